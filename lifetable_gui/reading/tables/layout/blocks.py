"""Finding the blocks of a sheet: runs of rows with ages and figures, each under one header."""

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from lifetable_gui.core.arrays import Flags, Ints
from lifetable_gui.core.notices import note, warning
from lifetable_gui.document.notation.numbers import DASHES
from lifetable_gui.document.notation.vocabulary import means, mentions
from lifetable_gui.reading.ledger import CLAIMED, HEADER, TITLE, set_aside
from lifetable_gui.reading.tables.layout.age_columns import column_score, is_age_header, panels, start_of
from lifetable_gui.reading.tables.layout.ages_across import unpivoted
from lifetable_gui.reading.tables.layout.captions import captions_below, carried, numbers_the_columns, read_caption
from lifetable_gui.reading.tables.layout.view import View, taken

_LONGEST_GAP = 200

NO_AGE = set_aside(warning("rows-left-out", "these rows have figures but no age group."))
AFTER_THE_TABLE = set_aside(note("after-the-table", "these rows follow the table's end and have no age group."))


class Row(IntEnum):
    OTHER = 0
    AGE = 1
    TOTAL = 2
    AGE_UNKNOWN = 3


@dataclass(frozen=True, eq=False)
class Block:
    """Rows of figures under one header. They may hold many populations."""

    view: View
    age_column: int
    rows: Ints
    kinds: NDArray[np.int8]  # a `Row` for each of them
    # Each is a first row, and the labels that stand alone above it, outermost first.
    sections: list[tuple[int, tuple[str, ...]]]
    header: list[list[str]]  # for each column, its header cells from the top down
    titles: list[str]  # nearest first

    @property
    def aged(self) -> Flags:
        return np.asarray(self.kinds == Row.AGE)


def find_blocks(view: View, age_column: int | None = None) -> list[Block]:
    scores = [column_score(column) for column in view.columns] if age_column is None else [0.0] * len(view.columns)
    if age_column is None and max(scores) < 4 and (long := unpivoted(view)):
        return _blocks(long, len(long.columns) - 2)
    if age_column is None and max(scores) < 0.85:
        return []
    blocks: list[Block] = []
    titles: list[str] = []
    for panel, column in panels(view, scores.index(max(scores)) if age_column is None else age_column, scores):
        found = _blocks(panel, column)
        # A title over neighbouring tables stands in the first one's columns.
        blocks += [replace(one, titles=list(carried(titles[::-1], one.titles[::-1])[::-1])) for one in found]
        titles = titles or (found[0].titles if found else [])
    return blocks if age_column is not None else _with_tables_around(view, blocks)


def _with_tables_around(view: View, blocks: list[Block]) -> list[Block]:
    """Above or below them, a sheet may hold tables with their ages in another column, or across."""
    if not blocks:
        return []
    first, last = min(int(block.rows[0]) for block in blocks), max(int(block.rows[-1]) for block in blocks)
    parts = []
    for start, end in ((0, first), (last + 1, view.height)):
        figures = sum(int(column.numeric[start:end].sum()) for column in view.columns)
        parts.append(find_blocks(view.between_rows(start, end)) if figures >= 10 else [])
    return [*parts[0], *blocks, *parts[1]]


def _kind(text: str) -> Row:
    if start_of(text) is not None:
        return Row.AGE
    return Row.AGE_UNKNOWN if mentions(text, "not-stated") else Row.TOTAL if mentions(text, "total") else Row.OTHER


def _classify(view: View, age_column: int) -> tuple[Ints, Flags]:
    """What each row is by its age cell, and which rows have a number in another column."""
    indexes, texts = view.columns[age_column].distinct(slice(None))
    kinds = np.array([_kind(text) for text in texts], dtype=np.int64)[indexes]
    figures = np.zeros(view.height, dtype=bool)
    for index, column in enumerate(view.columns):
        if index != age_column:
            figures |= column.numeric
    # An age without figures counts only in the midst of a table; elsewhere it is the number of a footnote.
    aged = kinds == Row.AGE
    solid = aged & figures
    for row in np.flatnonzero(aged & ~figures).tolist():
        solid[row] = (row > 0 and solid[row - 1]) or (row + 1 < view.height and solid[row + 1])
    for row in np.flatnonzero(solid & ~np.append(False, solid[:-1]))[:200].tolist():
        solid[row] = not numbers_the_columns(view.row(row))
        if solid[row] and row > 0 and not solid[max(0, row - 3) : row].any():
            solid[row - 1] = _is_misspelt_first_row(view, age_column, row - 1)
    return np.where(solid, Row.AGE, np.where(figures & ~aged, kinds, Row.OTHER)), figures


def _is_misspelt_first_row(view: View, age_column: int, row: int) -> bool:
    """Figures just above a table, under an age that cannot be read. Taken for a header, they would vanish."""
    others = [column for at, column in enumerate(view.columns) if at != age_column and column.numeric[row + 1]]
    cells, age = [column.text(row) for column in others], view.columns[age_column].text(row)
    if not others or not all(column.numeric[row] for column in others) or numbers_the_columns(view.row(row)):
        return False
    is_years = all(cell.isdecimal() and 1500 < int(cell) < 2200 for cell in cells)
    is_named = any(mentions(cell, word) for cell in view.row(row) for word in ("total", "not-stated"))
    return not (is_years or is_named or is_age_header(age) or (not age and DASHES.issuperset(cells)))


def _with_merged_ages_filled(view: View, age_column: int, kinds: Ints, figures: Flags) -> View | None:
    """Where an age is written once over several rows, such as one for each sex."""
    ages = view.columns[age_column]
    above = np.maximum.accumulate(np.where(~ages.filled & figures, 0, np.arange(view.height)))
    under_an_age = ~ages.filled & figures & (kinds[above] != Row.OTHER)
    if len(np.unique(above[under_an_age])) < max(3, 0.8 * np.sum(kinds == Row.AGE)):
        return None
    filled = taken(ages, np.where(under_an_age, above, np.arange(view.height)))
    return replace(view, columns=[filled if column is ages else column for column in view.columns])


def _blocks(view: View, age_column: int) -> list[Block]:
    kinds, figures = _classify(view, age_column)
    if merged := _with_merged_ages_filled(view, age_column, kinds, figures):
        view, (kinds, figures) = merged, _classify(merged, age_column)
    aged = np.flatnonzero(kinds == Row.AGE)
    if not figures[aged].any():
        return []
    # A total belongs to a table only if it touches one; elsewhere it may be a header's cell.
    runs = np.cumsum(kinds == Row.OTHER)
    kinds = np.where(np.bincount(runs, kinds == Row.AGE)[runs] > 0, kinds, Row.OTHER)
    rows = np.flatnonzero(kinds)
    blocks = [_start_block(view, age_column, -1, int(rows[0]))]
    after = np.append(rows[1:], view.height)
    for last, following in zip(rows[after > rows + 1].tolist(), after[after > rows + 1].tolist(), strict=True):
        gap = range(last + 1, min(following, last + _LONGEST_GAP))
        header = next(
            (
                row
                for row in gap
                if following < view.height and _is_header(view, row, bool(figures[row]), blocks[-1])
            ),
            None,
        )
        if header is None:
            _read_gap(view, gap, kinds, figures, blocks[-1], following)
            continue
        tail = range(gap.start, next((row for row in gap if not figures[row] or row == header), header))
        _read_gap(view, tail, kinds, figures, blocks[-1], view.height)
        block = _start_block(view, age_column, tail.stop - 1, following)
        blocks.append(replace(block, titles=list(carried(blocks[-1].titles[::-1], block.titles[::-1])[::-1])))
    rows, ends = np.flatnonzero(kinds), [int(block.rows[0]) for block in blocks[1:]] + [view.height]
    view.mark_rows(rows, CLAIMED)
    lasts = [int(rows[rows < end][-1]) for end in ends]
    if below := captions_below(view, blocks[0].titles, lasts):
        blocks = [replace(block, titles=[text]) for block, text in zip(blocks, below, strict=True)]
    own = [rows[(rows >= block.rows[0]) & (rows < end)] for block, end in zip(blocks, ends, strict=True)]
    return [
        replace(block, rows=its, kinds=kinds[its].astype(np.int8)) for block, its in zip(blocks, own, strict=True)
    ]


def _read_gap(view: View, gap: range, kinds: Ints, figures: Flags, block: Block, following: int) -> None:
    """The rows between two rows of one block, or after its last. Those that belong to it are added to `kinds`."""
    section: list[str] = []
    ended = bool(kinds[gap.start - 1] == Row.TOTAL) and following == view.height
    for row in gap:
        cells, age = view.row(row), view.columns[block.age_column].text(row)
        filled = [cell for cell in cells if cell]
        said = {_kind(cell) for cell in filled if cell == age or not any(map(str.isalpha, age))} - {Row.AGE}
        if len(filled) == 1 and (not figures[row] or (not age and following < view.height)):
            if following < view.height and not mentions(filled[0][:20], "footnote"):
                section.append(filled[0])
                view.mark_rows([row], TITLE)
        elif numbers_the_columns(cells):
            view.mark_rows([row], HEADER)
        elif not figures[row]:
            ended = True
        elif max(said, default=Row.OTHER) and (row - gap.start < 3 or following - row < 3):
            kinds[row] = max(said)
            ended |= kinds[row] == Row.TOTAL
        elif (any(map(str.isdigit, age)) and not ended and not section) or (
            len(gap) == 1 and following < view.height
        ):
            kinds[row] = Row.AGE  # it will be reported as an age that cannot be read
        elif not ended or following < view.height:
            view.mark_rows([row], NO_AGE)
        elif row - gap.start < 3:
            view.mark_rows([row], AFTER_THE_TABLE)
    if section:
        before = block.sections[-1][1] if block.sections else ()
        start = next((row for row in gap[::-1] if not kinds[row]), gap.start) + 1
        block.sections.append((start, carried(before, section)[-max(1, len(before)) :]))


def _is_header(view: View, row: int, has_figures: bool, current: Block) -> bool:
    cells = view.row(row)
    age = cells[current.age_column]
    repeated = all(cell in parts for cell, parts in zip(cells, current.header, strict=True) if cell)
    return sum(map(bool, cells)) > 1 and (
        repeated or not has_figures or means(age, "age") or age in current.header[current.age_column]
    )


def _start_block(view: View, age_column: int, previous: int, first: int) -> Block:
    caption = read_caption(view, age_column, previous, first)
    sections = [(first, caption.section)] if caption.section else []
    return Block(view, age_column, np.array([first]), np.array([Row.AGE]), sections, caption.header, caption.titles)
