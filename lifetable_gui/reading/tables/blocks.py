"""Finding the tables in a grid: the age column, the rows of figures, and the headers and titles above them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import dropwhile, pairwise, takewhile
from operator import not_

import numpy as np

from lifetable_gui.core.ages import ranges_text
from lifetable_gui.core.arrays import Flags, Ints
from lifetable_gui.core.notices import Notice, warning
from lifetable_gui.document.notation.age_labels import AgeLabel, parse_age
from lifetable_gui.document.notation.numbers import parse_either
from lifetable_gui.document.notation.vocabulary import means, mentions, plain
from lifetable_gui.reading.sources.grid import Column, Grid, grid_from_rows
from lifetable_gui.reading.tables.headers import role_in

_MOST_HEADER_ROWS, _MOST_TITLE_ROWS = 4, 20
_SAMPLE_ROWS = 3000

ROWS_LEFT_OUT = warning("rows-left-out", "Rows {numbers} have figures but no age group, and were left out.")
AGE_NOT_STATED = warning("age-not-stated", "Figures for people of unknown age were left out (rows {numbers}).")


@dataclass(frozen=True, eq=False)
class Block:
    """Rows of figures under one header. They may hold many populations."""

    grid: Grid
    age_column: int
    rows: Ints
    # Each is a first row, and the labels that stand alone above it, outermost first.
    sections: list[tuple[int, tuple[str, ...]]]
    header: list[list[str]]  # for each column, its header cells from the top down
    titles: list[str]  # nearest first


def find_blocks(grid: Grid, age_column: int | None, notices: list[Notice]) -> list[Block]:
    scores = [_column_score(column) for column in grid.columns] if age_column is None else []
    if age_column is None and max(scores) < 4 and (long := _unpivoted(grid)):
        return _blocks(long, len(long.columns) - 2, notices)
    if age_column is None:
        if max(scores) < 0.9:
            return []
        age_column = scores.index(max(scores))
    return [
        block for panel, column in _panels(grid, age_column, scores) for block in _blocks(panel, column, notices)
    ]


def _is_age_header(text: str) -> bool:
    return len(text) < 60 and mentions(text, "age") and parse_age(text) is None and role_in(text) in (None, "age")


def _schedule_score(labels: list[AgeLabel]) -> float:
    """How much these distinct labels look like the ages of a life table. Row numbers and small counts score 0."""
    starts = sorted({label.start for label in labels})
    if len(starts) < 3:
        return 0
    steps = np.diff(starts)
    worded = sum(label.upper is not None or label.is_open for label in labels)
    score = 3.0 * (worded > len(labels) / 2) + 0.5 * (worded > 0) + 2.0 * (starts[:3] == [0, 1, 5])
    score += 1.0 * (len(starts) > 5 and np.mean((steps == 5) | (steps == 10)) > 0.7)
    return score + 1.0 * (len(starts) > 40 and starts[0] == 0 and np.mean(steps == 1) > 0.9)


def _column_score(column: Column) -> float:
    # A long file may be sorted by age, so the sample is spread over all of it.
    filled = np.flatnonzero(column.filled)
    spread = np.random.default_rng(0).choice(filled, _SAMPLE_ROWS) if len(filled) > _SAMPLE_ROWS else filled
    indexes, texts = column.distinct(np.union1d(filled[:200], spread))
    labels = [parse_age(text) for text in texts]
    is_age = np.array([label is not None for label in labels], dtype=bool)[indexes]
    if is_age.sum() < max(1, 0.25 * len(is_age)):
        return 0
    above = [texts[index] for index in indexes[: int(is_age.argmax())][-_MOST_HEADER_ROWS:]]
    roles = {role_in(text) for text in above[-1:]}
    schedule = _schedule_score([label for label in labels if label])
    # What stands above may be a title, so it does not outweigh labels such as 5-9.
    if roles - {None, "age"} and schedule < 3:
        return 0
    named = any(map(_is_age_header, above))
    return (schedule + 3 * named) * (0.9 + 0.1 * float(is_age.mean()))


def _panels(grid: Grid, age_column: int, scores: list[float]) -> Iterator[tuple[Grid, int]]:
    """Split a grid that holds tables side by side, each with ages of its own."""

    def starts(index: int) -> list[int | None]:
        texts = (grid.columns[index].text(row) for row in range(min(grid.height, 300)))
        return [label.start if (label := parse_age(text)) else None for text in texts]

    def top(index: int) -> list[str]:
        """The last header cell and the first ages."""
        first = next((row for row, start in enumerate(starts(index)) if start is not None), 0)
        return [grid.columns[index].text(row) for row in range(max(0, first - 1), min(first + 3, grid.height))]

    found = [index for index, score in enumerate(scores) if score >= 2.5 or index == age_column]
    apart = [index for index in found if index - 1 not in found]
    same_ages = all(starts(index) == starts(apart[0]) for index in apart[1:])
    # The same ages may be one table's second way of writing them, or have keys on their left that all share.
    if len(apart) < 2 or (same_ages and (apart[0] > 0 or any(top(index) != top(0) for index in apart))):
        yield grid, age_column
        return
    for start, end in pairwise([0, *apart[1:], len(grid.columns)]):
        yield replace(grid, columns=grid.columns[start:end], first_column=start), 0 if start else apart[0]


def _unpivoted(grid: Grid) -> Grid | None:
    """A table with ages across, rewritten with one row for each age. None if no row holds ages."""
    if len(grid.columns) < 6:
        return None
    rows: list[list[str | float]] = []
    numbers: list[int] = []
    across: dict[int, str] = {}
    first = 0
    for row in range(grid.height):
        if not across and row > 5 * _MOST_TITLE_ROWS:
            return None
        cells = grid.row(row)
        labels = {index: label for index, cell in enumerate(cells) if (label := parse_age(cell))}
        starts = [label.start for label in labels.values()]
        made: list[list[str | float]] = [[" ".join(cells).strip()]]
        if len(labels) >= 5 and starts == sorted(set(starts)) and _schedule_score(list(labels.values())) >= 1:
            first = first if across else min(labels)
            across = {index: cells[index] for index in labels}
            made = [[*(cell if not _is_age_header(cell) else "" for cell in cells[:first]), "age", "value"]]
        elif across and any(cells[index] for index in across):
            made = [[*cells[:first], label, _typed(grid.columns[index], row)] for index, label in across.items()]
        rows += made
        numbers += [row + 1] * len(made)
    return replace(grid_from_rows(grid.name, rows), file_rows=np.array(numbers)) if across else None


def _typed(column: Column, row: int) -> str | float:
    return float(column.numbers[row]) if column.numbers is not None and column.codes[row] < 0 else column.text(row)


def _rows_of_figures(grid: Grid, age_column: int) -> tuple[Flags, Flags]:
    """The rows that have an age, and those that have a number in another column."""
    indexes, texts = grid.columns[age_column].distinct(slice(None))
    aged = np.array([parse_age(text) is not None for text in texts])[indexes]
    figures = np.zeros(grid.height, dtype=bool)
    for index, column in enumerate(grid.columns):
        if index != age_column:
            figures |= column.numeric
    # An age without figures counts only in the midst of a table; elsewhere it is the number of a footnote.
    solid = aged & figures
    for row in np.flatnonzero(aged & ~figures).tolist():
        solid[row] = (row > 0 and solid[row - 1]) or (row + 1 < grid.height and solid[row + 1])
    for row in np.flatnonzero(solid & ~np.append(False, solid[:-1]))[:200].tolist():
        solid[row] = not _numbers_the_columns(grid.row(row))
        if solid[row] and row > 0 and not solid[max(0, row - 3) : row].any():
            solid[row - 1] = _is_misspelt_first_row(grid, age_column, row - 1)
    return solid, figures


def _is_misspelt_first_row(grid: Grid, age_column: int, row: int) -> bool:
    """Figures just above a table, under an age that cannot be read. Taken for a header, they would vanish."""
    others = [
        column for index, column in enumerate(grid.columns) if index != age_column and column.numeric[row + 1]
    ]
    cells, age = [column.text(row) for column in others], grid.columns[age_column].text(row)
    if not others or not all(column.numeric[row] for column in others) or _numbers_the_columns(grid.row(row)):
        return False
    is_years = all(cell.isdecimal() and 1500 < int(cell) < 2200 for cell in cells)
    is_named = any(mentions(cell, word) for cell in grid.row(row) for word in ("total", "not-stated"))
    return not (is_years or is_named or _is_age_header(age))


def _numbers_the_columns(cells: list[str]) -> bool:
    """As in (1) (2) (3) under a header."""
    filled = [plain(cell) for cell in cells if cell]
    return len(filled) > 2 and filled == [str(number) for number in range(1, len(filled) + 1)]


def _with_merged_ages_filled(grid: Grid, age_column: int, data: Flags, figures: Flags) -> Grid | None:
    """Where an age is written once over several rows, such as one for each sex."""
    ages = grid.columns[age_column]
    above = np.maximum.accumulate(np.where(~ages.filled & figures, 0, np.arange(grid.height)))
    under_an_age = ~ages.filled & figures & data[above]
    if len(np.unique(above[under_an_age])) < max(3, 0.8 * data.sum()):
        return None
    source = np.where(under_an_age, above, np.arange(grid.height))
    filled = Column(ages.codes[source], ages.texts, None if ages.numbers is None else ages.numbers[source])
    return replace(grid, columns=[filled if column is ages else column for column in grid.columns])


def _blocks(grid: Grid, age_column: int, notices: list[Notice]) -> list[Block]:
    data, figures = _rows_of_figures(grid, age_column)
    if merged := _with_merged_ages_filled(grid, age_column, data, figures):
        grid, (data, figures) = merged, _rows_of_figures(merged, age_column)
    rows = np.flatnonzero(data)
    if not (data & figures).any():
        return []
    ages = grid.columns[age_column]
    blocks = [_start_block(grid, age_column, -1, int(rows[0]))]
    left_out: list[int] = []
    unknown: list[int] = []
    after = np.append(rows[1:], grid.height)
    for last, following in zip(rows[after > rows + 1].tolist(), after[after > rows + 1].tolist(), strict=True):
        section, ended = tuple[str, ...](), False
        for row in range(last + 1, min(following, last + 200)):
            cells, age = grid.row(row), ages.text(row)
            filled = [cell for cell in cells if cell]
            if following < grid.height and _is_header(cells, age, bool(figures[row]), blocks[-1]):
                block = _start_block(grid, age_column, last, following)
                # Outer titles, such as a country over its years, are not repeated for each table.
                blocks.append(replace(block, titles=block.titles + blocks[-1].titles[len(block.titles) :]))
                section = ()
                break
            if len(filled) == 1 and (not figures[row] or not age):
                section += (filled[0],)
            elif not figures[row] or _numbers_the_columns(cells):
                ended = True
            elif any(mentions(cell, "not-stated") for cell in filled if cell == age or not age):
                unknown += [row] * any(parse_either(cell, ".") for cell in filled)
            elif any(mentions(cell, "total") for cell in filled if cell == age or not any(map(str.isalpha, age))):
                ended = True
            elif (any(map(str.isdigit, age)) and not ended and not section) or following == last + 2:
                data[row] = True  # it will be reported as an age that cannot be read
            elif not ended or following < grid.height:
                left_out.append(row)
        if section and following < grid.height:
            outer = blocks[-1].sections[-1][1] if blocks[-1].sections else section[-1:]
            blocks[-1].sections.append((following, (outer[: -len(section)] + section)[-len(outer) :]))
    for message, found in ((ROWS_LEFT_OUT, left_out), (AGE_NOT_STATED, unknown)):
        if found:
            notices.append(message(numbers=ranges_text(grid.row_numbers(np.array(found)), 5)))
    rows, ends = np.flatnonzero(data), [int(block.rows[0]) for block in blocks[1:]] + [grid.height]
    return [
        replace(block, rows=rows[(rows >= block.rows[0]) & (rows < end)])
        for block, end in zip(blocks, ends, strict=True)
    ]


def _is_header(cells: list[str], age: str, has_figures: bool, current: Block) -> bool:
    filled = [cell for cell in cells if cell]
    repeated = all(cell in parts for cell, parts in zip(cells, current.header, strict=True) if cell)
    return len(filled) > 1 and (
        repeated or not has_figures or means(age, "age") or age in current.header[current.age_column]
    )


def _start_block(grid: Grid, age_column: int, previous: int, first: int) -> Block:
    """Read upwards from the first row of figures, no further than the row after `previous`."""
    above = [grid.row(row) for row in range(first - 1, max(previous, first - 1 - 2 * _MOST_TITLE_ROWS), -1)]
    numeric = [column.numeric[first] for column in grid.columns]
    header: list[list[str]] = []
    lone: list[str] = []
    while above:
        cells = above[0]
        filled = [index for index, cell in enumerate(cells) if cell.strip("-=_ :")]
        is_summary = cells[age_column] and mentions(cells[age_column], "total") and len(filled) > 1
        if header and (not filled or len(header) == _MOST_HEADER_ROWS or _is_enough(header, numeric, age_column)):
            break
        if len(filled) == 1 and filled[0] <= age_column:
            if header:
                break
            lone += [cells[filled[0]]] * (not _is_age_header(cells[filled[0]]))
        elif filled and not _numbers_the_columns(cells) and not (is_summary and not header):
            header.insert(0, _spread(cells, header, age_column) if header else cells)
        above.pop(0)
    lines = [" ".join(filter(None, cells)) for cells in above[:_MOST_TITLE_ROWS]]
    # Beyond a blank row above a later table's titles are the footnotes of the one before.
    titles = list(filter(None, lines) if previous < 0 else takewhile(bool, dropwhile(not_, lines)))
    by_column = [[cells[index] for cells in header if cells[index]] for index in range(len(grid.columns))]
    sections = [(first, tuple(lone[::-1]))] if header and lone else []
    return Block(grid, age_column, np.array([first]), sections, by_column, titles if header else lone)


def _is_enough(header: list[list[str]], numeric: list[np.bool_], age_column: int) -> bool:
    """Whether these rows already tell the columns of figures apart and say what some of them hold."""
    names = [
        parts for index, parts in enumerate(zip(*header, strict=True)) if numeric[index] and index != age_column
    ]
    explained = any(
        len(part) > 1 and role_in(part) not in (None, "age", "rate") for parts in names for part in parts
    )
    letters = all(len(parts[-1]) == 1 for parts in names) and len(names) > 4
    return all(map(any, names)) and len(set(names)) == len(names) and (explained or letters)


def _spread(cells: list[str], below: list[list[str]], age_column: int) -> list[str]:
    """A merged header cell holds its text in its first column only."""
    spread, carried = [], ""
    for index, cell in enumerate(cells):
        carried = cell or carried
        spread.append(cell or (carried if any(row[index] for row in below) else ""))
        if index == age_column and (_is_age_header(cell) or not any(cells[index + 1 :]) or index == 0):
            carried = ""
    return spread
