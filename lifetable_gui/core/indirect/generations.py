"""Extinct generations: those who reach an age are those who will die above it, which growth gives from today's deaths."""

import math
from dataclasses import replace

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.indirect.censuses import WIDTH, Groups
from lifetable_gui.core.indirect.estimate import Estimate
from lifetable_gui.core.indirect.west_expectancy import west_expectancy


def preston_coale(
    groups: Groups, ages: tuple[int, int], growth: float, expectancy: float | None, census_offset: float
) -> Estimate:
    """Preston, Coale, Trussell and Weinstein (1980): the median of 2.5 (H(x) + H(x+5)) / N(x to x+5)."""
    since_deaths = math.exp(growth * census_offset) if math.isfinite(growth) else 1.0
    people = groups.first / since_deaths
    birthdays, expectancy = _birthdays_from_deaths(groups, growth - groups.migrants / people, expectancy)
    ratios = WIDTH / 2 * (birthdays[1:-1] + birthdays[2:]) / people[1:-1]
    level = float(np.median(ratios[groups.between(ages)]))
    found = _estimate("preston-coale", groups, ages, ratios, level, expectancy)
    return replace(found, growth=growth, exposure=groups.mean_by_row / since_deaths)


def extinct_generations(
    groups: Groups, ages: tuple[int, int], interval: float, expectancy: float | None
) -> Estimate:
    """Bennett and Horiuchi (1981, 1984): the mean of H(x) / n(x), with each group's own rate of growth."""
    growth = np.log(groups.second / groups.first) / interval
    growth -= groups.migrants / np.sqrt(groups.first * groups.second)
    birthdays, expectancy = _birthdays_from_deaths(groups, growth, expectancy)
    ratios = birthdays[1:-1] / groups.birthdays
    return _estimate("seg", groups, ages, ratios, float(ratios[groups.between(ages)].mean()), expectancy)


def adjusted_generations(
    groups: Groups, ages: tuple[int, int], interval: float, expectancy: float | None, coverage: float
) -> Estimate:
    """Hill, You and Choi (2009): the same, once the first census is brought to the coverage of the second."""
    found = extinct_generations(replace(groups, first=groups.first / coverage), ages, interval, expectancy)
    exposure = groups.mean_by_row / (math.sqrt(coverage) if math.isfinite(coverage) else 1.0)
    return replace(found, method="ggb-seg", coverage=coverage, exposure=exposure)


def _birthdays_from_deaths(groups: Groups, growth: Floats, expectancy: float | None) -> tuple[Floats, float]:
    """H(x) at the start of every group, and the life expectancy in the open group that it rests on."""
    grown = np.exp(WIDTH * (np.cumsum(growth) - growth))
    # In proportion to the life table's own deaths.
    stationary = groups.deaths[:-1] * grown[:-1] * np.exp(WIDTH / 2 * growth[:-1])
    if expectancy is None:
        expectancy = west_expectancy(groups.ages, stationary, groups.sex)
    rise = growth[-1] * expectancy
    beyond = groups.deaths[-1] * grown[-1] * (np.exp(rise) - rise**2 / 6)
    return np.cumsum(np.append(stationary, beyond)[::-1])[::-1] / grown, expectancy


def _estimate(
    method: str, groups: Groups, ages: tuple[int, int], ratios: Floats, level: float, expectancy: float
) -> Estimate:
    level = level if 0 < level < math.inf else math.nan
    points = groups.point_ages
    return Estimate(
        method,
        level,
        *ages,
        points,
        points.astype(float),
        ratios,
        0.0,
        level,
        groups.mean_by_row,
        open_expectancy=expectancy,
    )
