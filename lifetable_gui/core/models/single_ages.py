"""Model life tables at single ages, so that they can be set beside a table in any age groups."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import TOP_AGE, Floats, group_sums, membership, probability_of
from lifetable_gui.core.models.families import LOG_QUAD, Model
from lifetable_gui.core.models.log_quad import UNDER_FIVE_RANGE, log_quad_table
from lifetable_gui.core.models.series import series_of
from lifetable_gui.core.standards.levels import to_curve, to_hazard
from lifetable_gui.core.table import LifeTable

_LOG_QUAD_LEVELS = 40
_ROUNDS = 12


@cache
def _smoother(open_age: int) -> Floats:
    """(group, age): the least bent curve with given group means, on a scale of age that is stretched in childhood."""
    bounds, middles = np.array(usual_groups(open_age)), np.arange(open_age) + 0.5
    steps = np.diff(np.log(middles) + middles / 10)
    slopes = np.diff(np.eye(open_age), axis=0) / steps[:, None]
    bends = np.diff(slopes, axis=0) / np.sqrt(steps[1:] + steps[:-1])[:, None]
    means = membership(bounds) / np.diff(bounds)
    groups = means.shape[1]
    system = np.block([[bends.T @ bends, means], [means.T, np.zeros((groups, groups))]])
    return np.linalg.inv(system)[open_age:, :open_age].astype(float)


def smooth_hazard(table: LifeTable) -> Floats:
    """A model table's hazard at every age. It sums to the table's own in each closed group."""
    smoother, wanted = _smoother(table.open_age), np.log(table.hazards)
    means = wanted - np.log(table.widths)
    for _ in range(_ROUNDS):
        means += wanted - np.log(group_sums(np.exp(means @ smoother), table.ages))
    hazard = np.exp(means @ smoother)
    before, last = to_curve(hazard[-2:])
    beyond = last + max(last - before, 0) * np.arange(1, TOP_AGE + 2 - table.open_age)
    return np.concatenate((hazard, to_hazard(beyond)))


def survivors(hazard: Floats) -> Floats:
    """l(x) of one birth, at every age."""
    return np.exp(hazard - np.cumsum(hazard))


@dataclass(frozen=True, eq=False)
class Ladder:
    """A model's levels, from the highest mortality to the lowest."""

    e0: Floats
    lx: Floats  # (level, age)
    Lx: Floats  # (level, age), under the open age


@lru_cache(maxsize=64)
def ladder_of(model: Model) -> Ladder:
    if model.family == LOG_QUAD:
        levels = np.geomspace(*UNDER_FIVE_RANGE, _LOG_QUAD_LEVELS)[::-1]
        tables = [log_quad_table(model, {"5q0": level})[0] for level in levels]
    else:
        series = series_of(model)
        tables = [series.table(level) for level in range(len(series.lx))]
    lx, Lx = [], []
    for table in tables:
        hazard = smooth_hazard(table)
        lx.append(survivors(hazard))
        years = (lx[-1] * probability_of(hazard) / hazard)[: table.open_age]
        # Scaled so that the rates of the table's own groups come back exactly.
        Lx.append(years * np.repeat(table.Lx[:-1] / table.lx[0] / group_sums(years, table.ages), table.widths))
    return Ladder(np.array([table.ex[0] for table in tables]), np.array(lx), np.array(Lx))


def nearest_e0(model: Model, table: LifeTable) -> float:
    """The level of `model` that gives as many years of life over the table's closed ages, or its first or last."""
    ladder = ladder_of(model)
    alive = np.vstack((table.lx, ladder.lx[:, table.ages]))
    years = (alive[:, 1:] + alive[:, :-1]) @ table.widths / alive[:, 0]
    # Just inside the ends, so that rounding cannot put the result outside the tables.
    inside = np.clip(ladder.e0, ladder.e0[0] + 1e-6, ladder.e0[-1] - 1e-6)
    return float(np.interp(years[0], np.maximum.accumulate(years[1:]), inside))
