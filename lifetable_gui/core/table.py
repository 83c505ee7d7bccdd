"""The life table itself, abridged or complete."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import repeat

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import (
    Floats,
    Ints,
    PerTable,
    hazard_of,
    probability_of,
    ratio,
    sums_onwards,
    with_last,
)
from lifetable_gui.core.notices import Notice
from lifetable_gui.core.observations import Observations
from lifetable_gui.core.separation import Conventions, constant_hazard_share
from lifetable_gui.language import Phrase

Z_95 = 1.959963984540054


@dataclass(frozen=True, eq=False)
class Band:
    """A 95% interval for each row."""

    low: Floats
    high: Floats


@dataclass(frozen=True, eq=False)
class LifeTable:
    """`ages` are the groups' first ages. The last row is open. In a stack, each column is (table, row)."""

    ages: Ints
    mx: Floats
    qx: Floats
    ax: Floats
    lx: Floats
    dx: Floats
    Lx: Floats
    Tx: Floats
    ex: Floats
    qx_band: Band | None = None
    ex_band: Band | None = None

    @property
    def widths(self) -> Ints:
        """Of the closed groups."""
        return self.ages[1:] - self.ages[:-1]

    @property
    def labels(self) -> list[str]:
        return group_labels(self.ages)

    @property
    def first_age(self) -> int:
        return int(self.ages[0])

    @property
    def open_age(self) -> int:
        return int(self.ages[-1])

    @cached_property
    def hazards(self) -> Floats:
        """-ln(1 - nqx) of the closed groups."""
        return hazard_of(self.qx[..., :-1])

    def row_of(self, age: int) -> int | None:
        return self._rows.get(age)

    @cached_property
    def _rows(self) -> dict[int, int]:
        return _rows_by_age(tuple(self.ages.tolist()))

    def each(self) -> list["LifeTable"]:
        """The tables of a stack."""
        columns = (self.mx, self.qx, self.ax, self.lx, self.dx, self.Lx, self.Tx, self.ex)
        bands = (map(Band, band.low, band.high) if band else repeat(None) for band in (self.qx_band, self.ex_band))
        return [LifeTable(self.ages, *own) for own in zip(*columns, *bands, strict=False)]


@lru_cache(maxsize=64)
def _rows_by_age(ages: tuple[int, ...]) -> dict[int, int]:
    return {age: row for row, age in enumerate(ages)}


@dataclass(frozen=True, eq=False)
class Counts:
    """Deaths in each row of an abridged table, and the person-years that give its rates."""

    deaths: Floats
    exposure: Floats
    population: Floats  # as the user gave it


@dataclass(frozen=True)
class AgeStructure:
    """What the numbers of people say of the ages within the open group. See `core.closing.open_group`."""

    entering: PerTable  # the log of the people who enter it in a year, for each person in it
    trend: PerTable  # the log ratio of the cohorts 10-20 years short of it to those up to 10 years short


@dataclass(frozen=True, eq=False)
class Abridged:
    """An abridged table and how it was made."""

    table: LifeTable
    observations: Observations
    conventions: Conventions
    counts: Counts | None
    open_rate: float | None  # None where a law had to supply it
    notices: tuple[Notice, ...]
    structure: AgeStructure | None = None  # None unless the open group's rate is deaths over population
    estimated_from: Phrase | None = None  # the kind of data, where the observations are an indirect estimate

    @cached_property
    def hazard_exposure(self) -> Floats | None:
        """For each closed group, expected deaths per unit of summed hazard: deaths ~ Poisson(this × hazard)."""
        return None if self.counts is None else exposure_to_hazard(self.counts, self.table.ages, self.table.hazards)

    @property
    def is_smoothed(self) -> bool:
        """Whether figures that have no counts are to be taken as a small place's."""
        return self.counts is None and self.observations.wants_smoothing

    @property
    def is_single_age(self) -> bool:
        return self.table.open_age - self.table.first_age == len(self.table.ages) - 1


def exposure_to_hazard(counts: Counts, bounds: Ints, hazards: Floats) -> Floats:
    return ratio(counts.deaths[..., :-1], hazards, counts.exposure[..., :-1] / (bounds[1:] - bounds[:-1]))


def build_table(ages: Ints, mx: Floats, qx: Floats, ax: Floats, open_rate: PerTable, radix: PerTable) -> LifeTable:
    """From the closed groups' columns and the open group's rate."""
    all_qx, all_ax = with_last(qx, 1.0), with_last(ax, 1 / open_rate)
    lx = np.ones(all_qx.shape)
    lx[..., 1:] = (1 - qx).cumprod(axis=-1)
    lx *= np.asarray(radix)[..., None]
    dx = lx * all_qx
    Lx = dx * all_ax
    Lx[..., :-1] += (ages[1:] - ages[:-1]) * lx[..., 1:]
    Tx = sums_onwards(Lx)
    return LifeTable(ages, with_last(mx, open_rate), all_qx, all_ax, lx, dx, Lx, Tx, Tx / lx)


def years_lived(hazard: Floats) -> Floats:
    """Person-years at each age, for one person alive at the first. The last age's hazard goes on for ever."""
    alive = np.exp(hazard - hazard.cumsum(axis=-1))
    years: Floats = alive * ratio(probability_of(hazard), hazard, 1.0)
    years[..., -1] = alive[..., -1] / hazard[..., -1]
    return years


def complete_table(hazard: Floats, first_age: int, last_age: int, a0: PerTable, radix: PerTable) -> LifeTable:
    """From a hazard indexed by age, taken as constant within each year but the first of life."""
    closed = hazard[..., first_age:last_age]
    qx, ax, mx = probability_of(closed), constant_hazard_share(closed), closed.copy()
    if first_age == 0:
        ax[..., 0], mx[..., 0] = a0, qx[..., 0] / (1 - (1 - a0) * qx[..., 0])
    open_rate = 1 / years_lived(hazard[..., last_age:]).sum(axis=-1)
    return build_table(np.arange(first_age, last_age + 1), mx, qx, ax, open_rate, radix)


def regroup(table: LifeTable, starts: Ints) -> LifeTable:
    """The same table in wider groups. Every start must be one of its ages."""
    rows = np.searchsorted(table.ages, starts)
    lx = table.lx[rows]
    dx, Lx = np.add.reduceat(table.dx, rows), np.add.reduceat(table.Lx, rows)
    n = np.diff(starts)
    ax = ratio(Lx[:-1] - n * lx[1:], dx[:-1], n / 2)
    return build_table(starts, (dx / Lx)[:-1], (dx / lx)[:-1], ax, 1 / table.ex[rows[-1]], float(lx[0]))
