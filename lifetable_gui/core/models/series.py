"""A family's tables from the highest mortality to the lowest, and those between them.

Between two levels the survivors and the person-years are blended linearly, so every index is met without a search.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.models.families import Model
from lifetable_gui.core.models.fitted import RADIX, ages_of, fitted_tables
from lifetable_gui.core.models.indices import SPANS, refusal
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.table import LifeTable, build_table

BOYS_SHARE = 1.05 / 2.05
EXTENDED_STEP = 2.5  # years of e0 between levels
# The fit misses the end levels by a little, and their published figures must still be found. In levels.
_SLACK = 0.01


def at(columns: Floats, level: float) -> Floats:
    """The row at a fractional position."""
    below = min(max(int(level), 0), len(columns) - 2)
    return np.asarray(columns[below] + (level - below) * (columns[below + 1] - columns[below]))


def level_where(top: Floats, bottom: Floats, value: float) -> float:
    """The position at which the rising ratio of two blended columns equals `value`; NaN beyond them."""
    below = min(max(int(np.searchsorted(top / bottom, value)) - 1, 0), len(top) - 2)
    first, second = (top - value * bottom)[below : below + 2]
    level = below + float(first / (first - second))
    return level if -_SLACK <= level <= len(top) - 1 + _SLACK else np.nan


@dataclass(frozen=True, eq=False)
class Series:
    """One row a level, for one birth."""

    ages: Ints
    lx: Floats
    Lx: Floats
    child: Floats  # q(x) at `CHILD_AGES`

    @property
    def e0(self) -> Floats:
        return np.asarray(self.Lx.sum(axis=1))

    def level_of(self, index: str, value: float) -> float:
        """NaN beyond the tables."""
        if index == "e0":
            return level_where(self.e0, self.lx[:, 0], value)
        first, last = self._ends(index)
        return level_where(last, first, 1 - value)

    def values(self, index: str) -> Floats:
        if index == "e0":
            return self.e0
        first, last = self._ends(index)
        return 1 - last / first

    def table(self, level: float) -> LifeTable:
        lx, Lx = at(self.lx, level), at(self.Lx, level)
        dx = -np.diff(lx)
        ax = (Lx[:-1] - np.diff(self.ages) * lx[1:]) / dx
        return build_table(self.ages, dx / Lx[:-1], dx / lx[:-1], ax, lx[-1] / Lx[-1], RADIX)

    def _ends(self, index: str) -> tuple[Floats, Floats]:
        first, last = self.ages.searchsorted(SPANS[index])
        return self.lx[:, first], self.lx[:, last]


def matched_level(model: Model, index: str, value: float) -> float:
    series = series_of(model)
    level = series.level_of(index, value)
    if np.isnan(level):
        values = series.values(index)
        raise refusal(index, value, (values[0], values[-1]), model)
    return level


@lru_cache(maxsize=256)
def series_of(model: Model) -> Series:
    if model.sex is Sex.BOTH:
        female, male = tied_sexes(model)
        pairs = (female.lx, male.lx), (female.Lx, male.Lx), (female.child, male.child)
        return Series(female.ages, *(girls + BOYS_SHARE * (boys - girls) for girls, boys in pairs))
    edition = "classic" if model.is_classic else "extended"
    tables, child = zip(*fitted_tables(edition, model.family, model.sex), strict=True)
    lx, Lx = np.array([table.lx for table in tables]), np.array([table.Lx for table in tables])
    return Series(ages_of(edition), lx / RADIX, Lx / RADIX, np.array(child))


@lru_cache(maxsize=64)
def tied_sexes(model: Model) -> tuple[Series, Series]:
    """The female and male tables that are joined row by row: of one level if classic, else `gap` years apart."""
    female, male = (series_of(Model(model.family, sex, model.edition)) for sex in (Sex.FEMALE, Sex.MALE))
    if model.is_classic or model.gap == 0:
        return female, male
    shift, own = model.gap / EXTENDED_STEP, np.arange(len(male.lx))
    levels = np.unique(np.round(np.concatenate((own, own - shift)), 6))
    levels = levels[(levels >= max(0, -shift) - 1e-6) & (levels <= own[-1] - max(0, shift) + 1e-6)]
    return _rows(female, levels + shift), _rows(male, levels)


def _rows(series: Series, levels: Floats) -> Series:
    columns = series.lx, series.Lx, series.child
    return Series(series.ages, *(np.array([at(column, level) for level in levels]) for column in columns))
