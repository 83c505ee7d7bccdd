"""Finding a register in a file, and which of its columns hold what."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from itertools import filterfalse, islice

import numpy as np

from lifetable_gui.core.arrays import TOP_AGE, Ints
from lifetable_gui.core.notices import InputError, Notice, warning
from lifetable_gui.document.notation.numbers import parse_either, without_zero_decimals
from lifetable_gui.document.notation.vocabulary import concepts_in, means, mentions, plain
from lifetable_gui.language import phrase
from lifetable_gui.reading.choices import NO_SUCH_COLUMN, chosen_grids, given_roles
from lifetable_gui.reading.registers.dates import Order, read_dates
from lifetable_gui.reading.registers.failed_cells import has_failed
from lifetable_gui.reading.registers.people import identifier_among
from lifetable_gui.reading.registers.split_dates import hold_one_date, joined
from lifetable_gui.reading.sources.grid import Grid, Wanted
from lifetable_gui.reading.sources.loading import Source

REGISTER_ROLES = {
    "birth": phrase("Date of birth"),
    "death": phrase("Death (date or age)"),
    "entry": phrase("Moving in (date or age)"),
    "exit": phrase("Moving out (date or age)"),
    "event": phrase("Died (yes or no)"),
    "sex": phrase("Sex"),
    "ignore": phrase("Not used"),
}
_CONCEPTS = {
    "birth-date": "birth",
    "death-date": "death",
    "entry": "entry",
    "exit": "exit",
    "sex": "sex",
    "event": "event",
}
_HEADER_WITHIN = 30

OTHER_REGISTERS = warning(
    "other-registers",
    "Only “{name}” was read. These hold a register too: {sheets}. Choose one at a time (--sheet).",
)


@dataclass(frozen=True)
class RegisterOptions:
    start: date | None = None
    end: date | None = None  # this day is included
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    dates: Order | None = None
    age_unit: str | None = None
    died: str | None = None


@dataclass(frozen=True, eq=False)
class RegisterLayout:
    grid: Grid
    header: list[str]
    columns: dict[str, int]
    rows: Ints
    split: frozenset[str]  # the roles whose dates run on over the next two columns
    notices: tuple[Notice, ...] = ()

    @property
    def identifier(self) -> int | None:
        """The column that says whose row it is."""
        return identifier_among(
            ["" if at in self.columns.values() else text for at, text in enumerate(self.header)]
        )

    @property
    def has_dates(self) -> bool:
        return "birth" in self.columns

    @property
    def is_complete(self) -> bool:
        roles = self.columns.keys()
        by_ages = {"entry", "exit"} <= roles and not roles.isdisjoint(("event", "death"))
        return {"birth", "death"} <= roles or by_ages or {"birth", "exit", "event"} <= roles

    def role_of(self, column: int) -> str:
        spans = ((role, range(at, at + (3 if role in self.split else 1))) for role, at in self.columns.items())
        return next((role for role, span in spans if column in span), "ignore")

    def distinct(self, role: str, most_rows: int | None = None) -> tuple[Ints, list[str]]:
        first, rows = self.columns[role], self.rows[:most_rows]
        if role in self.split:
            return joined(self.grid.columns[first : first + 3], rows)
        indexes, texts = self.grid.columns[first].distinct(rows)
        return indexes, [without_zero_decimals(text) for text in texts]

    def letter(self, role: str) -> str:
        return self.grid.letter(self.columns[role])


def find_layout(source: Source, options: RegisterOptions) -> RegisterLayout:
    """The sheet and header row that name the most of a register's columns."""
    grids = chosen_grids(source, options.sheet)
    candidates = [
        (grid, row, _roles_in(grid, row))
        for grid in [grid for grid in grids if not grid.hidden] or grids
        for row in range(min(grid.height, _HEADER_WITHIN))
    ]
    grid, row, columns = max(candidates, key=lambda candidate: len(candidate[2]))
    core = columns.keys() - {"sex", "entry", "exit"}
    alike = (one for one, _, roles in candidates if one is not grid and len(roles) > 1 and roles.keys() >= core)
    others = ", ".join(dict.fromkeys(one.name for one in alike))
    notices = (*source.notices, *([OTHER_REGISTERS(name=grid.name, sheets=others)] if others else []))
    for name, role in options.columns.items():
        if not (given := given_roles(grid, {name: role})):
            raise InputError(NO_SUCH_COLUMN(name=name))
        index = next(iter(given))
        columns = {known: at for known, at in columns.items() if at != index} | (
            {role: index} if role != "ignore" else {}
        )
    header = grid.row(row)
    is_header = not any(text[:1].isdigit() for at, text in enumerate(header) if at in columns.values())
    header = header if is_header else [""] * len(header)
    below = np.arange(row + is_header, grid.height)
    split = frozenset(
        role
        for role, at in _with_room_for_parts(header, columns).items()
        if hold_one_date(grid.columns[at : at + 3], below)
    )
    used = np.zeros(grid.height, dtype=bool)
    for role, index in columns.items():
        # Totals and footnotes have nothing in these columns; a person with every date missing still has a sex.
        used |= grid.columns[index].filled if index or role in ("birth", "entry") else False
        if role in split:
            used |= grid.columns[index + 2].filled
    used[: row + is_header] = False
    # A second header row may name the parts.
    if split and not any(character.isdigit() for cell in grid.row(below[0]) for character in cell):
        used[below[0]] = False
    return RegisterLayout(grid, header, columns, np.flatnonzero(used), split, notices)


def _with_room_for_parts(header: list[str], columns: dict[str, int]) -> dict[str, int]:
    """The columns of dates whose next two have no header, as under a merged cell, or name the same event."""
    return {
        role: at
        for role, at in columns.items()
        if role not in ("sex", "event")
        and at + 2 < len(header)
        and {at + 1, at + 2}.isdisjoint(columns.values())
        and all(
            concepts_in(text, _CONCEPTS)[:1] == concepts_in(header[at], _CONCEPTS)[:1] or not text
            for text in header[at + 1 : at + 3]
        )
    }


def columns_used(options: RegisterOptions, top: Grid) -> Wanted:
    """Names and ID numbers are most of a register's bulk, and need not be held."""
    layout = find_layout(Source("", [top]), options)
    # The top of the file may have no death to show that its date is split.
    parts = {at + step for at in _with_room_for_parts(layout.header, layout.columns).values() for step in (1, 2)}
    compared = () if layout.identifier is None else (layout.identifier,)
    return Wanted(set(layout.columns.values()) | parts, compared, int(layout.rows.min(initial=top.height)))


def _may_be_a_date(cell: str) -> bool:
    """Or a sign that there is none."""
    return any(map(str.isdigit, cell)) or not plain(cell) or means(cell, "no") or means(cell, "missing")


def _roles_in(grid: Grid, row: int) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, text in enumerate(grid.row(row)):
        found = concepts_in(text, _CONCEPTS) if len(text) < 60 and not text[:1].isdigit() else []
        if "entry" in found and len(found) > 1 and " in " in plain(text):
            found.remove("entry")  # the "in" of "exit age in months"
        if not found:
            continue
        role = _CONCEPTS[found[0]]
        below = [
            cell for at in range(row + 1, min(row + 2000, grid.height)) if (cell := grid.columns[index].text(at))
        ]
        below = list(islice(filterfalse(has_failed, below), 50))
        if (
            role == "death"
            and below
            and all(
                without_zero_decimals(cell) in ("0", "1") or means(cell, "yes") or means(cell, "no")
                for cell in below
            )
        ):
            role = "event"
        # "Place of birth" and "cause of death" hold words, not dates.
        has_digits = sum(map(_may_be_a_date, below)) >= len(below) / 2
        if role in ("sex", "event") or (
            has_digits and not (role == "death" and "birth" in columns and mentions(text, "age"))
        ):
            columns.setdefault(role, index)
    return columns


def is_register(source: Source) -> bool:
    """A table by age can have columns of births and deaths too, but they hold no dates."""
    layout = find_layout(source, RegisterOptions())
    if not layout.is_complete or not len(layout.rows):
        return False
    if not layout.has_dates:
        return "event" in layout.columns or len(layout.rows) > TOP_AGE
    sample = layout.distinct("birth", 50)[1]
    return len(layout.rows) > TOP_AGE or any(
        parse_either(text, ".") is None for text in sample if text[:1].isdigit()
    )


def years_of_deaths(layout: RegisterLayout) -> tuple[int, int] | None:
    """The first and last year with a death, as a first guess at the observation period."""
    if not layout.has_dates or "death" not in layout.columns:
        return None
    dates = read_dates(layout.distinct("death", 20_000)[1])
    points = dates.on_year_scale(min(dates.orders_shown(), default="dmy"), date.today().year)
    points = points[np.isfinite(points)]
    if not len(points):
        return None
    # Not the extremes, which one mistyped year would set.
    first, last = np.quantile(points, [0.03, 0.97], method="nearest")
    return int(first), int(last)
