"""Tables with the ages along a row, rewritten with one row for each figure."""

import re
from dataclasses import dataclass

import numpy as np

from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.vocabulary import mentions, sex_codes
from lifetable_gui.reading.ledger import AGE, HEADER
from lifetable_gui.reading.sources.grid import Column, grid_from_rows
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.age_columns import is_age_header, schedule_score, start_of
from lifetable_gui.reading.tables.layout.view import Origin, View

_FIRST_WITHIN = 100
# 'deaths_0_4', 'Male 5-9', 'P85+', '5-9 L'
_WORDS_THEN_AGE = re.compile(r"([^\W\d]\D*?)[ _.:]*([<>]?\d.*)")
_AGE_THEN_WORD = re.compile(r"(.*[\d+])[ _(]+([^\W\d]+)\)?")
_DECIMAL = re.compile(r"\d+[.,]\d*[1-9]\d*")
_LEVELS = 4  # two rows above the ages, a word beside each, and a row below


@dataclass(frozen=True)
class _Heading:
    """The row of ages, and what the rows round it say about each column."""

    ages: dict[int, str]
    keys: dict[int, list[str]]
    names: list[str]  # of the columns on the left
    rows: list[int]


def unpivoted(view: View) -> View | None:
    """None if no row holds ages."""
    if len(view.columns) < 6:
        return None
    headings: dict[int, _Heading] = {}
    for row in range(view.height):
        if not headings and row > _FIRST_WITHIN:
            return None
        if heading := _heading(view, row):
            headings[row] = heading
    if not headings:
        return None
    width = min(len(heading.names) for heading in headings.values())
    in_headings = {row for heading in headings.values() for row in heading.rows}
    made: list[tuple[int, int, list[str | float]]] = []
    current = None
    for row in range(view.height):
        cells = view.row(row)
        if row in headings:
            current = headings[row]
            made.append((row, min(current.ages), [*current.names[:width], *[""] * _LEVELS, "age", "value"]))
        elif row in in_headings:
            continue
        elif current and any(view.columns[at].numeric[row] for at in current.ages):
            made += [
                (row, at, [*cells[:width], *current.keys[at], age, _cell(view.columns[at], row)])
                for at, age in current.ages.items()
            ]
        else:
            made.append((row, min(next(iter(headings.values())).ages), [" ".join(cells).strip()]))
    for row, heading in headings.items():
        view.mark_rows(heading.rows, HEADER)
        for at in heading.ages:
            view.mark(np.array([row]), at, AGE)
    rows, columns, cells_made = zip(*made, strict=True)
    in_sheet = np.array([view.sheet_column(at) for at in range(len(view.columns))])
    origins: list[Origin] = [*view.origins[:width], *[None] * (_LEVELS + 1), in_sheet[list(columns)]]
    sheet_rows = np.array(rows) if view.sheet_rows is None else view.sheet_rows[list(rows)]
    return View(view.page, grid_from_rows("", cells_made).columns, origins, sheet_rows)


def _cell(column: Column, row: int) -> str | float:
    return float(column.numbers[row]) if column.numbers is not None and column.codes[row] < 0 else column.text(row)


def _may_be_an_age(column: Column, row: int) -> bool:
    """A quick first look, since most rows hold decimals."""
    cell = _cell(column, row)
    return cell.is_integer() if isinstance(cell, float) else bool(cell) and not _DECIMAL.fullmatch(cell)


def _word_and_age(text: str) -> tuple[str, str] | None:
    if (match := _AGE_THEN_WORD.fullmatch(text)) and _names_a_column(match[2]) and parse_age(match[1]):
        return match[2], match[1]
    if start_of(text) is not None:
        return "", text
    if (match := _WORDS_THEN_AGE.fullmatch(text)) and parse_age(match[2]):
        return match[1], match[2]
    return None


def _names_a_column(word: str) -> bool:
    return bool(role_in(word) not in (None, "age") or sex_codes([word]))


def _heading(view: View, row: int) -> _Heading | None:
    if sum(_may_be_an_age(column, row) for column in view.columns) < 5:
        return None
    cells = view.row(row)
    found = {at: pair for at, cell in enumerate(cells) if (pair := _word_and_age(cell))}
    if len(found) < 5:
        return None
    # A name such as '15 Pará' or 'Table 2' on the left is not the first of the ages.
    starts = {at: start_of(age) or 0 for at, (_, age) in found.items()}
    first = min(starts, key=starts.__getitem__)
    found = {at: pair for at, pair in found.items() if at >= first}
    steps = np.diff([starts[at] for at in found])
    labels = [label for _, age in found.values() if (label := parse_age(age))]
    restarts_only = all(
        starts[at] == starts[first] for at, step in zip(list(found)[1:], steps, strict=True) if step < 0
    )
    is_worded = any(not age.isdigit() for _, age in found.values())
    # A row of small counts may rise too, but not by even steps.
    rises = steps[steps > 0].astype(int)
    is_even = (
        len(rises) > 5
        and np.bincount(rises).max() >= 0.7 * len(rises)
        and len(found) >= 0.8 * sum(map(bool, cells[first:]))
    )
    if not (restarts_only or (is_worded and np.mean(steps < 0) < 0.2)) or schedule_score(labels) < 0.9:
        return None
    if not is_worded and not is_even:
        return None
    return _described(view, row, cells, found)


def _described(view: View, row: int, cells: list[str], found: dict[int, tuple[str, str]]) -> _Heading:
    blank = [""] * len(cells)
    above = [view.row(at) if at >= 0 else blank for at in (row - 2, row - 1)]
    below = view.row(row + 1) if row + 1 < view.height else blank
    first = min(found)
    while first > 1 and _is_summary(cells[first - 1]):
        first -= 1
    has_subheads = sum(bool(below[at]) and not view.columns[at].numeric[row + 1] for at in found if below[at]) > 4
    ages, words = {}, {}
    for at in range(first, len(cells)):
        # A label may be broken over two rows, as '85 and' above 'Over'.
        whole = f"{above[1][at]} {cells[at]}".strip()
        if at in found:
            words[at], ages[at] = found[at]
        elif cells[at] and (_is_summary(cells[at]) or start_of(whole) is not None or at < max(found) + 2):
            words[at], ages[at] = words.get(at - 1, ""), whole if start_of(whole) is not None else cells[at]
            above[1][at] = "" if whole != cells[at] and at > max(found) else above[1][at]
        elif not cells[at] and has_subheads and below[at] and at - 1 in ages:
            words[at], ages[at] = words[at - 1], ages[at - 1]
    spanning = [any(line[first:]) for line in above]
    spanning[0] &= spanning[1]
    levels = [
        _carried_right(line, first) if is_header else blank for line, is_header in zip(above, spanning, strict=True)
    ]
    keys = {at: [levels[0][at], levels[1][at], words[at], below[at] if has_subheads else ""] for at in ages}
    rows = [
        at
        for at, is_header in zip(range(row - 2, row + 2), [*spanning, True, has_subheads], strict=True)
        if is_header
    ]
    names = [cells[at] or above[1][at] * spanning[1] for at in range(first)]
    return _Heading(ages, keys, ["" if is_age_header(name) else name for name in names], rows)


def _is_summary(text: str) -> bool:
    return mentions(text, "total") or mentions(text, "not-stated")


def _carried_right(line: list[str], first: int) -> list[str]:
    """A merged cell holds its text in its first column only; a lone text, wherever it stands, is over them all."""
    filled = [cell for cell in line[first:] if cell]
    carried, spread = filled[0], [""] * first
    for cell in line[first:]:
        carried = cell or carried
        spread.append("" if is_age_header(carried) else carried)
    return spread
