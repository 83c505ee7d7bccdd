"""A block of cells pasted into the editor."""

import csv
import io
from dataclasses import dataclass

from lifetable_gui.document.edits.editing import Position, typed_cell, with_cells, with_role
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.numbers import (
    Mark,
    decimal_mark,
    marks_shown,
    parse_either,
)
from lifetable_gui.document.population import ROLE_NAMES, Population
from lifetable_gui.reading.tables.headers import role_in

_ROLES_OF_LETTERS = {"l": "lx", "d": "dx", "D": "deaths", "P": "population", "e": "ex"}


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
