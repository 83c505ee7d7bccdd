"""The edits that a spreadsheet allows, as functions from one population to the next."""

import csv
import io
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from lifetable_gui import language
from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.files.age_labels import parse_age
from lifetable_gui.files.headers import role_in
from lifetable_gui.files.numbers import DASHES, Mark, decimal_mark, is_ambiguous, marks_shown, parse_either
from lifetable_gui.files.population import ROLE_NAMES, Cell, Population
from lifetable_gui.language import phrase

AGE_TEMPLATES = {
    phrase("0, 1-4, 5-9, … 85+"): usual_groups(85),
    phrase("0, 1-4, 5-9, … 75+"): usual_groups(75),
    phrase("0, 1-4, 5-9, … 100+"): usual_groups(100),
    phrase("0-4, 5-9, … 75+"): list(range(0, 80, 5)),
    phrase("0, 1-4, 5-14, 15-24, … 85+"): [0, 1, *range(5, 95, 10)],
    phrase("Single ages, 0 to 100+"): list(range(101)),
}
_ROLES_OF_LETTERS = {"l": "lx", "d": "dx", "D": "deaths", "P": "population", "e": "ex"}

Position = tuple[int, int]  # row, column


def blank_population(name: str) -> Population:
    ages = tuple(group_labels(usual_groups()))
    return Population(name, ("age", "deaths", "population"), (ages, ("",) * len(ages), ("",) * len(ages)))


def typed_cell(text: str, role: str, mark: Mark | None = None) -> Cell:
    """What a typed text stands for. Text that is no number is kept as it is, to be marked as a mistake."""
    text = text.strip()
    if role == "age":
        return label.text if (label := parse_age(text)) and label.was_date else text
    if text in DASHES:
        return 0.0
    if mark is None and role in ("population", "lx") and is_ambiguous(text):
        # Nobody types people to three decimals, and 1.408 would look right while being a thousand times too small.
        mark = "," if "." in text else "."
    value = parse_either(text, mark or ("," if language.current().decimal == "," else "."))
    return text if value is None else value


def with_cells(population: Population, cells: Mapping[Position, Cell]) -> Population:
    """The table grows to take in any position."""
    written = [position for position, cell in cells.items() if cell != ""]
    height = max([population.row_count, *(row + 1 for row, _ in written)])
    width = max([len(population.roles), *(column + 1 for _, column in written)])
    columns = [list(column) + [""] * (height - len(column)) for column in population.columns]
    columns += [[""] * height for _ in range(width - len(columns))]
    for (row, column), cell in cells.items():
        if row < height and column < width:
            columns[column][row] = cell
    roles = population.roles + ("ignore",) * (width - len(population.roles))
    return replace(population, roles=roles, columns=tuple(map(tuple, columns)))


def with_rows_inserted(population: Population, before: int, count: int) -> Population:
    return replace(
        population, columns=tuple(cells[:before] + ("",) * count + cells[before:] for cells in population.columns)
    )


def without_rows(population: Population, rows: Collection[int]) -> Population:
    kept = [row for row in range(population.row_count) if row not in rows]
    return replace(population, columns=tuple(tuple(cells[row] for row in kept) for cells in population.columns))


def with_role(population: Population, column: int, role: str) -> Population:
    """A column that had this role before is set aside. One past the last column adds a column."""
    roles = ["ignore" if other == role else other for other in population.roles]
    roles[column : column + 1] = [role]
    columns = population.columns + (("",) * population.row_count,) * (len(roles) - len(population.roles))
    return _with_possible_measure(replace(population, roles=tuple(roles), columns=columns))


def without_column(population: Population, column: int) -> Population:
    roles, columns = population.roles, population.columns
    shorter = replace(
        population, roles=roles[:column] + roles[column + 1 :], columns=columns[:column] + columns[column + 1 :]
    )
    return _with_possible_measure(shorter)


def _with_possible_measure(population: Population) -> Population:
    return population if population.measure in population.measures else replace(population, measure=None)


def with_ages(population: Population, starts: list[int]) -> Population:
    if "age" not in population.roles:
        population = with_role(population, len(population.roles), "age")
    labels, column = group_labels(starts), population.roles.index("age")
    labels += [""] * (population.row_count - len(labels))
    changed = with_cells(population, {(row, column): label for row, label in enumerate(labels)})
    return without_rows(changed, range(max(changed.filled_rows) + 1, changed.row_count))


@dataclass(frozen=True)
class Clip:
    """A block from the clipboard. `roles` is what its header row says, if it has one."""

    rows: list[list[str]]
    roles: list[str | None]

    @property
    def columns(self) -> list[list[str]]:
        return [list(cells) for cells in zip(*self.rows, strict=True)]

    @property
    def is_whole_table(self) -> bool:
        """With headers and ages, or not cut by tabs at all, it is the reader's job."""
        untabbed = (
            len(self.columns) == 1
            and sum(";" in row[0] or "  " in row[0] or row[0].count(",") > 1 for row in self.rows) > 2
        )
        headed = any(role_in(cell) == "age" for row in self.rows[:5] for cell in row if parse_age(cell) is None)
        return (
            untabbed
            or (headed and len(self.columns) > 1 and len(self.rows) > 3)
            or ("age" in self.roles and len(self.roles) > 1)
        )

    def marks(self) -> list[tuple[Mark, bool]]:
        """Each column's decimal mark, and whether it is sure."""
        shown = marks_shown(cell for row in self.rows for cell in row)
        found = [decimal_mark(texts, lambda: shown) for texts in self.columns]
        return [(mark, certainty != "guessed") for mark, certainty in found]


def read_clip(text: str) -> Clip:
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t"))
    except csv.Error:
        rows = [line.split("\t") for line in text.splitlines()]
    width = max(map(len, rows), default=0)
    rows = [[cell.strip() for cell in row] + [""] * (width - len(row)) for row in rows]
    said = [role_in(cell) for cell in rows[0]] if len(rows) > 1 else []
    if not any(said) or any(parse_either(cell, ".") is not None or parse_age(cell) for cell in rows[0]):
        return Clip(rows, [])
    roles = [_ROLES_OF_LETTERS.get(role or "", role) for role in said]
    return Clip(rows[1:], [role if role in ROLE_NAMES else None for role in roles])


def with_clip(population: Population, clip: Clip, corner: Position, marks: list[Mark]) -> Population:
    top, left = corner
    for offset, role in enumerate(clip.roles):
        population = with_role(population, left + offset, role or "ignore")
    roles = population.roles + ("ignore",) * len(marks)
    cells = {
        (top + row, left + column): typed_cell(text, roles[left + column], marks[column])
        for row, texts in enumerate(clip.rows)
        for column, text in enumerate(texts)
    }
    return with_cells(population, cells)
