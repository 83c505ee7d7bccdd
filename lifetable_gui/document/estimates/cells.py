"""The figures of an enquiry, out of cells that may hold mistakes."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.notices import InputError, Message, Notice, error, note
from lifetable_gui.document.data_kinds import KIND_OF_ROLE, KIND_TITLES
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.observed import (
    EMPTY_TABLE,
    NO_AGE,
    NO_AGE_COLUMN,
    NOT_A_NUMBER,
    NOT_AN_AGE,
    TWO_COLUMNS,
)
from lifetable_gui.document.population import ROLE_NAMES, Population, cell_text

WIDTH = 5

OTHER_KIND = error(
    "other-kind", "The column “{name}” does not belong with this kind of data: {kind}. Mark it as not used."
)
COLUMN_EMPTY = error("empty-table", "The column “{name}” has no figures yet.")
COLUMN_NEEDED = error("column-needed", "No column holds “{name}”. Add it, or say which one does.")
NOT_FIVE_YEARS = error(
    "not-five-years",
    "Age {group}: this method needs five-year groups in order, with none missing, such as {usual}.",
)
TOO_FEW_ROWS = error("too-few-rows", "This method needs figures for at least {count} age groups within {ages}.")
OTHER_AGES = note("other-ages", "The method uses only ages {ages}, so these rows were left out: {groups}.")


@dataclass(frozen=True, eq=False)
class Answers:
    """An enquiry's figures by five-year group, with NaN for an empty cell."""

    ages: Ints
    labels: list[str]
    columns: dict[str, Floats]
    rows: list[int]  # of each group among the population's filled rows
    notices: tuple[Notice, ...]

    def faults(self, message: Message, wrong: Flags, role: str, **columns: Floats) -> list[Notice]:
        """One for each wrong cell. Its rows count along the groups."""
        return [
            message(
                rows=(at,),
                column=role,
                group=self.labels[at],
                name=ROLE_NAMES[role],
                **{name: float(values[at]) for name, values in columns.items()},
            )
            for at in np.flatnonzero(wrong).tolist()
        ]

    def placed(self, notices: Iterable[Notice]) -> tuple[Notice, ...]:
        """With their rows counted along the population's."""
        return tuple(replace(one, rows=tuple(self.rows[at] for at in one.rows)) for one in notices)

    @contextmanager
    def placing(self) -> Iterator[None]:
        try:
            yield
        except InputError as failure:
            raise InputError(*self.placed(failure.notices)) from None


def refuse(faults: list[Notice]) -> None:
    if faults:
        raise InputError(*faults)


def needed(population: Population, role: str) -> Notice:
    return (COLUMN_EMPTY if role in population.roles else COLUMN_NEEDED)(name=ROLE_NAMES[role])


def check_roles(population: Population) -> None:
    for role in dict.fromkeys(population.roles):
        if role != "ignore" and population.roles.count(role) > 1:
            raise InputError(TWO_COLUMNS(name=ROLE_NAMES[role]))
        if role not in ("age", "ignore") and KIND_OF_ROLE.get(role) is not population.kind:
            raise InputError(OTHER_KIND(name=ROLE_NAMES[role], kind=KIND_TITLES[population.kind]))


def numbers_in(population: Population, role: str, rows: list[int], labels: list[str]) -> Floats:
    """`rows` count along the filled ones."""
    column = population.column(role) or ()
    cells = [column[population.filled_rows[row]] for row in rows]
    refuse(
        [
            NOT_A_NUMBER(group=label, name=ROLE_NAMES[role], text=cell, rows=(row,), column=role)
            for row, label, cell in zip(rows, labels, cells, strict=True)
            if isinstance(cell, str) and cell
        ]
    )
    return np.array([np.nan if isinstance(cell, str) else cell for cell in cells])


def answers_of(population: Population, first: int, end: int, fewest: int) -> Answers:
    """The groups from age `first` to just before `end`. Rows at either end that have only an age are no fault."""
    check_roles(population)
    if (ages := population.column("age")) is None:
        raise InputError(NO_AGE_COLUMN())
    roles = [role for role in population.roles if role not in ("age", "ignore")]
    texts = [cell_text(ages[row]) for row in population.filled_rows]
    has_figures = [
        any((population.column(role) or ())[row] != "" for role in roles) for row in population.filled_rows
    ]
    if not any(has_figures):
        raise InputError(EMPTY_TABLE())
    kept: list[tuple[int, int]] = []
    others = []
    for row in range(has_figures.index(True), len(texts) - has_figures[::-1].index(True)):
        if (label := parse_age(texts[row])) is None:
            raise InputError((NOT_AN_AGE if texts[row] else NO_AGE)(text=texts[row], rows=(row,), column="age"))
        if label.is_open or not first <= label.start < end:
            others.append(texts[row])
            continue
        follows = not kept or label.start == kept[-1][1] + WIDTH
        if (
            label.start % WIDTH
            or not follows
            or label.upper not in (None, label.start + WIDTH - 1, label.start + WIDTH)
        ):
            usual = f"{first}-{first + WIDTH - 1}, {first + WIDTH}-{first + 2 * WIDTH - 1}"
            raise InputError(NOT_FIVE_YEARS(group=texts[row], usual=usual, rows=(row,), column="age"))
        kept.append((row, label.start))
    span = f"{first}-{end - 1}"
    if len(kept) < fewest:
        raise InputError(TOO_FEW_ROWS(count=fewest, ages=span))
    rows, starts = [row for row, _ in kept], np.array([start for _, start in kept])
    labels = [texts[row] for row in rows]
    columns = {role: numbers_in(population, role, rows, labels) for role in roles}
    notices = (OTHER_AGES(ages=span, groups=", ".join(others)),) if others else ()
    return Answers(
        starts, labels, {role: one for role, one in columns.items() if np.isfinite(one).any()}, rows, notices
    )
