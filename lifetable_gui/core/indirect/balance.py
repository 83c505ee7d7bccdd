"""Growth balance: above any age, the rate of entry less the rate of growth is the true death rate."""

import math

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.indirect.censuses import Groups
from lifetable_gui.core.indirect.estimate import Estimate

# No population grows or shrinks faster for long; a line that says so has failed.
FASTEST_GROWTH = 0.2


def growth_balance(groups: Groups, ages: tuple[int, int], census_offset: float) -> Estimate:
    """Brass (1975). In a stable population, n(x) / N(x+) = r + D(x+) / (c N(x+))."""
    x, y = _entries_and_deaths(groups)
    slope, growth = _line(x, y, groups.between(ages))
    found = _holds(slope, growth)
    since_deaths = math.exp(growth * census_offset) if found else math.nan
    return Estimate(
        "growth-balance",
        since_deaths / slope if found else math.nan,
        *ages,
        groups.point_ages,
        x,
        y,
        slope,
        growth,
        groups.mean_by_row / since_deaths if found else groups.mean_by_row,
        growth=growth if found else math.nan,
    )


def generalized_balance(groups: Groups, ages: tuple[int, int], interval: float) -> Estimate:
    """Hill (1987). n(x) / N(x+) - r(x+) = ln(k1 / k2) / t + D(x+) / (c N(x+)), for censuses of coverage k1 and k2."""
    x, entries = _entries_and_deaths(groups)
    y = entries - np.log(_above(groups.second) / _above(groups.first)) / interval
    slope, intercept = _line(x, y, groups.between(ages))
    found = _holds(slope, intercept)
    return Estimate(
        "ggb",
        1 / slope if found else math.nan,
        *ages,
        groups.point_ages,
        x,
        y,
        slope,
        intercept,
        groups.mean_by_row,
        coverage=math.exp(interval * intercept) if found else math.nan,
    )


def _above(by_group: Floats) -> Floats:
    """The sum from each point's age upward."""
    return np.cumsum(by_group[::-1])[-2:0:-1]


def _entries_and_deaths(groups: Groups) -> tuple[Floats, Floats]:
    """The rates above each age: of registered deaths, and of entry by birthday or by migration."""
    people = np.sqrt(_above(groups.first) * _above(groups.second))
    return _above(groups.deaths) / people, (groups.birthdays + _above(groups.migrants)) / people


def _line(x: Floats, y: Floats, used: slice) -> tuple[float, float]:
    """The slope is sd(y) / sd(x), since both are in error, with the sign of their correlation."""
    across, up = x[used] - x[used].mean(), y[used] - y[used].mean()
    if across @ across <= 1e-20 * (x[used] @ x[used]):
        return math.nan, math.nan
    slope = math.copysign(math.sqrt((up @ up) / (across @ across)), across @ up)
    return slope, float(y[used].mean() - slope * x[used].mean())


def _holds(slope: float, intercept: float) -> bool:
    return slope > 1e-6 and abs(intercept) <= FASTEST_GROWTH
