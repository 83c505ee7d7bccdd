"""The words above a table: its header rows and its titles."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from lifetable_gui.document.dimensions import periods_in
from lifetable_gui.document.notation.vocabulary import mentions, plain, sex_in
from lifetable_gui.reading.ledger import HEADER, TITLE
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.age_columns import is_age_header
from lifetable_gui.reading.tables.layout.view import View

_MOST_HEADER_ROWS, _MOST_ROWS_ABOVE = 8, 40


@dataclass(frozen=True)
class Caption:
    header: list[list[str]]  # for each column, its header cells from the top down
    titles: list[str]  # nearest first
    section: tuple[str, ...]  # labels between the header and the figures, outermost first


def numbers_the_columns(cells: list[str]) -> bool:
    """As in (1) (2) (3) under a header."""
    filled = [cell for cell in cells if cell]
    if len(filled) > 2 and all(cell[0] in "([" and cell[1:2].isdigit() and len(cell) < 7 for cell in filled):
        return True
    return len(filled) > 2 and list(map(plain, filled)) == [str(number) for number in range(1, len(filled) + 1)]


def read_caption(view: View, age_column: int, previous: int, first: int) -> Caption:
    """Read upwards from the first row of figures, no further than the row after `previous`."""
    above = list(range(first - 1, max(previous, first - 1 - _MOST_ROWS_ABOVE), -1))
    figures = [
        at for at, column in enumerate(view.columns) if at != age_column and column.numeric[first : first + 3].any()
    ]
    header: list[list[str]] = []
    lone: list[str] = []
    past_blank = False
    while above and len(header) < _MOST_HEADER_ROWS:
        cells = view.row(above[0])
        filled = [at for at, cell in enumerate(cells) if cell.strip("-=_ :")]
        is_lone = (
            len(filled) == 1
            and (filled[0] <= age_column or not header)
            and not (len(figures) == 1 and filled == figures)
        )
        if not filled:
            past_blank = bool(header)
        elif numbers_the_columns(cells) or (
            is_lone
            and filled[0] == age_column
            and is_age_header(cells[age_column])
            and len(cells[age_column]) < 25
            and not past_blank
        ):
            view.mark_rows(above[:1], HEADER)
        elif is_lone and not header and (filled[0] <= age_column or _has_header_above(view, above)):
            lone.append(cells[filled[0]])
            view.mark_rows(above[:1], TITLE)
        elif header and (is_lone or not _adds_to_header(cells, header, figures, past_blank)):
            break
        else:
            header.insert(0, _spread(cells, header, age_column) if header else cells)
            view.mark_rows(above[:1], HEADER)
        above.pop(0)
    titles = _titles(view, above, previous >= 0)
    by_column = [[cells[at] for cells in header if cells[at]] for at in range(len(view.columns))]
    return Caption(by_column, titles if header else lone, tuple(lone[::-1]) if header else ())


def _has_header_above(view: View, above: list[int]) -> bool:
    """Whether a lone label over the figures, such as 'Males', stands between them and their header."""
    return any(sum(map(bool, view.row(row))) > 1 for row in above[1:4])


def _adds_to_header(cells: list[str], header: list[list[str]], figures: list[int], past_blank: bool) -> bool:
    over_figures = [cell for cell in cells[min(figures, default=0) :] if cell]
    if any(cell.endswith(":") for cell in cells):
        return False
    names = [tuple(row[at] for row in header) for at in figures]
    distinct = all(map(any, names)) and len(set(names)) == len(names)
    if past_blank:
        return not distinct and len(over_figures) > 1
    explained = any(
        len(part) > 1 and role_in(part) not in (None, "age", "rate") for parts in names for part in parts
    )
    letters = all(len(parts[-1]) == 1 for parts in names) and len(names) > 4
    return len(over_figures) > 1 or not (distinct and (explained or letters))


def _spread(cells: list[str], below: list[list[str]], age_column: int) -> list[str]:
    """A merged header cell holds its text in one column only: its first, or in plain text its middle."""
    headed = [at for at in range(age_column + 1, len(cells)) if below[-1][at] and not is_age_header(below[-1][at])]
    said = [at for at in range(age_column + 1, len(cells)) if cells[at] and not is_age_header(cells[at])]
    names, size = [below[-1][at] for at in headed], len(headed) // max(1, len(said))
    if len(said) > 1 and size > 1 and names == names[:size] * len(said):
        owners = {at: said[number // size] for number, at in enumerate(headed)}
        if all(owners.get(at, at) == at for at in said):
            return [cells[owners[at]] if at in owners else cell * (at not in said) for at, cell in enumerate(cells)]
    spread, carried = [], ""
    for index, cell in enumerate(cells):
        carried = cell or carried
        spread.append(cell or (carried if any(row[index] for row in below) else ""))
        if index == age_column and (is_age_header(cell) or not any(cells[index + 1 :]) or index == 0):
            carried = ""
    return spread


def _titles(view: View, rows: list[int], follows_a_table: bool) -> list[str]:
    lines = [(row, " ".join(filter(None, view.row(row)))) for row in rows]
    paragraphs = [list(group) for has_text, group in groupby(lines, lambda line: bool(line[1])) if has_text]
    if follows_a_table and len(paragraphs) > 1 and paragraphs[-1][-1] == lines[-1]:
        # What touches the table before is its footnotes, unless it can only be a heading.
        paragraphs[-1] = [line for line in paragraphs[-1] if _subject(line[1]) and len(line[1]) < 20]
    kept = [
        (row, text)
        for paragraph in paragraphs
        for row, text in paragraph
        if not mentions(text[:20], "footnote") and sum(column.numeric[row] for column in view.columns) < 2
    ]
    view.mark_rows([row for row, _ in kept], TITLE)
    return [text for _, text in kept]


def captions_below(view: View, first_titles: list[str], last_rows: list[int]) -> list[str]:
    """Where the first of several tables has no title, and a line of its own follows each of them, the last too."""
    if first_titles or len(last_rows) < 2:
        return []
    found = {}
    for last in last_rows:
        row = next((row for row in range(last + 1, min(last + 3, view.height)) if any(view.row(row))), None)
        cells = [] if row is None else list(filter(None, view.row(row)))
        if row is None or len(cells) != 1 or mentions(cells[0][:20], "footnote"):
            return []
        found[row] = cells[0]
    view.mark_rows(list(found), TITLE)
    return list(found.values())


def _subject(label: str) -> str:
    if len(label.split()) > 4:
        return ""
    return "sex" if sex_in(label) else "period" if periods_in(label) else ""


def carried(before: Sequence[str], said: Sequence[str]) -> tuple[str, ...]:
    """The labels in force, outermost first, once `said` is read. An outer one, such as a year, is not repeated."""
    subjects = [_subject(label) for label in said]
    if not before or len(said) >= len(before):
        return tuple(said)
    labels = list(before)
    free = list(range(len(labels)))
    for label, subject in zip(said[::-1], subjects[::-1], strict=True):
        at = next((at for at in free[::-1] if _subject(before[at]) == subject), free[-1])
        labels[at] = label
        free.remove(at)
    return tuple(labels)
