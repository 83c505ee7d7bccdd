"""One population's input as the user sees it: columns of cells, which may hold mistakes, and what they mean."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.notices import Notice
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.data_kinds import FURTHER_ROLES, KIND_OF_ROLE, DataKind, Estimation
from lifetable_gui.document.dimensions import Dimension, Kind, years_of
from lifetable_gui.document.notation.numbers import number_text
from lifetable_gui.document.packed_columns import ColumnsField
from lifetable_gui.language import phrase

Cell = float | str  # text is an age label, an empty cell, or something that is not a number

ROLE_NAMES = {
    "age": phrase("Age"),
    "deaths": phrase("Deaths"),
    "population": phrase("Population"),
    "mx": "nmx",
    "qx": "nqx",
    "lx": "lx",
    "dx": "dx",
    "ax": "nax",
    "ex": "ex",
    **{role: name for role, (name, _) in FURTHER_ROLES.items()},
    "ignore": phrase("Not used"),
}
ROLE_HELP = {
    "age": phrase("The age group, such as 0, 1-4, 5-9 and 85+, or just its first age."),
    "deaths": phrase("The number of deaths in the group, over all the years covered."),
    "population": phrase("The number of people in the group, on average or at mid-period."),
    "mx": phrase("The death rate: deaths per person a year."),
    "qx": phrase("The probability of dying before the next age in the table."),
    "lx": phrase("Survivors to this exact age, out of the radix."),
    "dx": phrase("Deaths in the group, out of the radix."),
    "ax": phrase("The average years lived in the group by those who die in it."),
    "ex": phrase("Life expectancy: the average years left at this age."),
    **{role: meaning for role, (_, meaning) in FURTHER_ROLES.items()},
    "ignore": phrase("This column is kept but not used."),
}
ROLES_OF_MEASURE = {
    Measure.COUNTS: ("deaths", "population"),
    Measure.QX: ("qx",),
    Measure.LX: ("lx",),
    Measure.MX: ("mx",),
    Measure.DX: ("dx",),
    Measure.DEATHS: ("deaths",),
}

_NO_CHOICES = Estimation()


@dataclass(frozen=True)
class Population:
    name: str
    roles: tuple[str, ...]
    columns: ColumnsField = ColumnsField()  # noqa: RUF009 (a descriptor, not a default)
    sex: Sex = Sex.BOTH
    years: float = 1.0
    births: float | None = None
    completeness: float = 1.0
    measure: Measure | None = None  # None picks the most informative
    source: str = ""
    notes: str = ""
    remarks: tuple[Notice, ...] = ()  # about how it was read
    dimensions: tuple[Dimension, ...] = ()
    file_rows: Sequence[int] = field(default=(), compare=False)  # where each row stood in its file
    country: str | None = None  # ISO 3 code
    smooth: bool = False  # figures without counts come from a small place
    size: float | None = None  # the people of that place; used only with `smooth`
    estimation: Estimation = _NO_CHOICES
    children: "Population | None" = None  # those ever born and surviving, which give its mortality under age 5

    @property
    def year(self) -> float | None:
        """The middle of its period."""
        spans = (years_of(one.value) for one in self.dimensions if one.kind is Kind.PERIOD)
        return next(((span[0] + span[1] + 1) / 2 for span in spans if span), None)

    @property
    def row_count(self) -> int:
        return len(self.columns[0]) if self.columns else 0

    def column(self, role: str) -> tuple[Cell, ...] | None:
        return self.columns[self.roles.index(role)] if role in self.roles else None

    @cached_property
    def filled_rows(self) -> list[int]:
        """The rows that hold anything. A notice's rows count along these."""
        used = [column for role, column in zip(self.roles, self.columns, strict=True) if role != "ignore"]
        return [row for row, cells in enumerate(zip(*used, strict=True)) if cells.count("") < len(cells)]

    def rows_of(self, notice: Notice) -> list[int]:
        if not notice.column and (self.kind is not DataKind.DIRECT or self.children is not None):
            return []  # it is about the estimated table, whose rows are not these
        return [self.filled_rows[row] for row in notice.rows if row < len(self.filled_rows)]

    def without_words(self) -> "Population":
        """All that its results depend on."""
        return replace(self, name="", source="", notes="")

    @property
    def is_estimated(self) -> bool:
        """Whether its table comes from an indirect estimate, and not from its figures as they stand."""
        is_corrected = self.estimation.correction is not None or self.children is not None
        return is_corrected or self.kind is not DataKind.DIRECT or self.has_figures("population2")

    @property
    def kind(self) -> DataKind:
        return _kind_of(self.roles)

    @property
    def takes_children(self) -> bool:
        return self.kind is DataKind.ORPHANS or (self.kind is DataKind.DIRECT and self.has_counts)

    def has_figures(self, role: str) -> bool:
        return any(cell != "" for cell in self.column(role) or ())

    @property
    def has_counts(self) -> bool:
        return Measure.COUNTS in self.measures and self.measure is not Measure.DEATHS

    @property
    def measures(self) -> list[Measure]:
        """Those that its columns allow."""
        return [*_measures_of(self.roles)]


@lru_cache(maxsize=256)
def _measures_of(roles: tuple[str, ...]) -> list[Measure]:
    return [measure for measure, needed in ROLES_OF_MEASURE.items() if set(needed) <= set(roles)]


@lru_cache(maxsize=256)
def _kind_of(roles: tuple[str, ...]) -> DataKind:
    return next((KIND_OF_ROLE[role] for role in roles if role in KIND_OF_ROLE), DataKind.DIRECT)


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else number_text(cell)


def cells_of(values: Floats) -> tuple[Cell, ...]:
    return tuple("" if np.isnan(value) else value for value in values.tolist())
