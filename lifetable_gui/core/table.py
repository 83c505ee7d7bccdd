"""The life table itself, abridged or complete."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import Floats, Ints, hazard_of, probability_of, ratio
from lifetable_gui.core.notices import Notice
from lifetable_gui.core.observations import Observations
from lifetable_gui.core.separation import Conventions, constant_hazard_share

Z_95 = 1.959963984540054


@dataclass(frozen=True, eq=False)
class Band:
    """A 95% interval for each row."""

    low: Floats
    high: Floats


@dataclass(frozen=True, eq=False)
class LifeTable:
    """`ages` are the groups' first ages. The last row is open."""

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
        return hazard_of(self.qx[:-1])

    def row_of(self, age: int) -> int | None:
        row = int(self.ages.searchsorted(age))
        return row if row < len(self.ages) and self.ages[row] == age else None


@dataclass(frozen=True, eq=False)
class Counts:
    """Deaths in each row of an abridged table, and the person-years that give its rates."""

    deaths: Floats
    exposure: Floats
    population: Floats  # as the user gave it


@dataclass(frozen=True)
class AgeStructure:
    """What the numbers of people say of the ages within the open group. See `core.open_group`."""

    entering: float  # the log of the people who enter it in a year, for each person in it
    trend: float  # the log ratio of the cohorts 10-20 years short of it to those up to 10 years short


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
        return bool(np.all(self.table.widths == 1))


def exposure_to_hazard(counts: Counts, bounds: Ints, hazards: Floats) -> Floats:
    return ratio(counts.deaths[:-1], hazards, counts.exposure[:-1] / np.diff(bounds))


def build_table(ages: Ints, mx: Floats, qx: Floats, ax: Floats, open_rate: float, radix: float) -> LifeTable:
    """From the closed groups' columns and the open group's rate."""
    lx = radix * np.concatenate(([1.0], np.cumprod(1 - qx)))
    all_qx = np.concatenate((qx, [1.0]))
    all_ax = np.concatenate((ax, [1 / open_rate]))
    dx = lx * all_qx
    Lx = dx * all_ax
    Lx[:-1] += (ages[1:] - ages[:-1]) * lx[1:]
    Tx = np.cumsum(Lx[::-1])[::-1]
    return LifeTable(ages, np.concatenate((mx, [open_rate])), all_qx, all_ax, lx, dx, Lx, Tx, Tx / lx)


def years_lived(hazard: Floats) -> Floats:
    """Person-years at each age, for one person alive at the first. The last age's hazard goes on for ever."""
    alive = np.exp(hazard - np.cumsum(hazard, axis=-1))
    years: Floats = alive * ratio(probability_of(hazard), hazard, 1.0)
    years[..., -1] = alive[..., -1] / hazard[..., -1]
    return years


def complete_table(hazard: Floats, first_age: int, last_age: int, a0: float, radix: float) -> LifeTable:
    """From a hazard indexed by age, taken as constant within each year but the first of life."""
    closed = hazard[first_age:last_age]
    qx, ax, mx = probability_of(closed), constant_hazard_share(closed), closed.copy()
    if first_age == 0:
        ax[0], mx[0] = a0, qx[0] / (1 - (1 - a0) * qx[0])
    open_rate = 1 / float(years_lived(hazard[last_age:]).sum())
    return build_table(np.arange(first_age, last_age + 1), mx, qx, ax, open_rate, radix)


def regroup(table: LifeTable, starts: Ints) -> LifeTable:
    """The same table in wider groups. Every start must be one of its ages."""
    rows = np.searchsorted(table.ages, starts)
    lx = table.lx[rows]
    dx, Lx = np.add.reduceat(table.dx, rows), np.add.reduceat(table.Lx, rows)
    n = np.diff(starts)
    ax = ratio(Lx[:-1] - n * lx[1:], dx[:-1], n / 2)
    return build_table(starts, (dx / Lx)[:-1], (dx / lx)[:-1], ax, 1 / table.ex[rows[-1]], float(lx[0]))
