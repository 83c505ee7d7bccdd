"""Reasons to distrust an estimate of completeness. Each gives a notice; none changes a number."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from lifetable_gui.core.indirect.censuses import Groups
from lifetable_gui.core.indirect.estimate import METHODS, Estimate
from lifetable_gui.core.indirect.west_expectancy import beyond_west
from lifetable_gui.core.notices import Notice, note, warning

# These are judgement.
_LOWEST, _HIGHEST, _SUMMED_FROM = 0.6, 1.05, 1.4
_COVERAGE_GAP, _WIDE_SPREAD, _STEEP_RATIOS = 0.1, 0.1, 0.2
_OLD_ENOUGH_OPEN = 75
# These are measured by `benchmarks/completeness.py`. With fewer deaths, chance can move the result by 0.1.
_FEW_WITH_TWO, _FEW_WITH_ONE = 200, 500
_LONG_INTERVAL = 15.5

FAILED = warning(
    "completeness-failed",
    "{method} gives no result at ages {first} to {last}: the deaths and the population do not follow the pattern "
    "that it needs. Look at the plot, and try other ages.",
)
LOW = warning(
    "low-completeness",
    "Only {found:.0%} of deaths seem to be registered. Below 60%, the registered deaths may not be like the others, "
    "so the corrected rates are doubtful.",
)
HIGH = warning(
    "high-completeness",
    "The completeness is {found:.0%}: more deaths are registered than the population explains. People missed by the "
    "census, migration, overstated ages or deaths of non-residents are the usual causes.",
)
SUMMED_OVER_INTERVAL = warning(
    "deaths-summed",
    "A completeness of {found:.0%} is far too high. If the deaths are those of all {years:.1f} years between the "
    "censuses, give the years covered (--years).",
)
SUMMED = warning(
    "deaths-summed",
    "A completeness of {found:.0%} is far too high. If the deaths are those of several years, give the years "
    "covered (--years).",
)
UNEQUAL_CENSUSES = warning(
    "unequal-censuses",
    "The first census seems to have counted {coverage:.2f} times as fully as the second. So large a gap points to "
    "migration, changed boundaries or wrong dates.",
)
METHODS_DIFFER = warning(
    "methods-differ", "The methods disagree: they give a completeness from {low:.0%} to {high:.0%}."
)
RANGES_DIFFER = warning(
    "depends-on-ages",
    "The result depends much on the ages used: the usual ranges give from {low:.0%} to {high:.0%}. Choose ages at "
    "which the points lie on the line, and quote this spread.",
)
RATIOS_SLOPE = warning(
    "ratios-slope",
    "The ratios of {method} should be level, but they run from about {start:.2f} at age {first} to {end:.2f} at age "
    "{last}. Unequal censuses, migration, misstated ages, a wrong growth rate or completeness that changes with age "
    "can cause this.",
)
FEW_DEATHS = warning(
    "few-deaths-for-completeness",
    "There are only {deaths:,.0f} deaths from age {age} on. With fewer than {least}, chance alone can move the "
    "completeness by 10 percentage points or more. Pool neighbouring places.",
)
ASSUMES_STABLE = warning(
    "assumes-stable",
    "With one census, the methods assume that fertility and mortality have long been constant. Where fertility has "
    "fallen the result is too low: in a simulated population a true 70% came out as 52%, or about 60% on ages 30 to "
    "65. Use two censuses if you can.",
)
LONG_INTERVAL = warning(
    "long-census-interval",
    "The censuses are {years:.0f} years apart. Beyond 15 years the corrected rates can be 5% too high or more.",
)
BEYOND_WEST = warning(
    "beyond-west",
    "The ages of the deaths match no level of the West model, so life expectancy at age {age} was taken from the "
    "nearest: {expectancy:.1f} years. Give your own figure if you have one.",
)
YOUNG_OPEN_GROUP = note(
    "young-open-group",
    "The open group starts at only {age}, so {method} leans on the life expectancy assumed at that age, "
    "{expectancy:.1f} years.",
)
NO_MIGRATION = note(
    "assumes-no-migration",
    "The methods assume no migration. In a district or a city it can swamp the result: give the net migrants, or use "
    "ages 30 to 65.",
)
ADULTS_ONLY = note(
    "adults-only",
    "This is the completeness of adult deaths, taken to be the same at every age; the deaths of the old count most. "
    "Children's deaths are missed at another rate, so do not correct them by it.",
)


def doubts(
    groups: Groups, estimates: Sequence[Estimate], best: Estimate, by_range: Sequence[float]
) -> Iterator[Notice]:
    """`best` is the recommended estimate, and `by_range` is what its method gives on each of several ranges."""
    for one in estimates:
        if one.failed:
            yield FAILED(method=METHODS[one.method], first=one.first_age, last=one.last_age)
    yield from _few_deaths(groups)
    yield from _level(groups, best)
    if abs(estimates[0].coverage - 1) > _COVERAGE_GAP:
        yield UNEQUAL_CENSUSES(coverage=estimates[0].coverage)
    for message, figures in ((METHODS_DIFFER, [one.completeness for one in estimates]), (RANGES_DIFFER, by_range)):
        found = [figure for figure in figures if not math.isnan(figure)]
        if found and max(found) - min(found) > _WIDE_SPREAD * max(1, min(found)):
            yield message(low=min(found), high=max(found))
    if of_ratios := [one for one in estimates[:0:-1] if not one.failed]:
        # GGB-SEG's adjustment levels the ratios whatever tilted them, so those of SEG are looked at too.
        yield from [notice for one in of_ratios for notice in _sloping_ratios(groups, one)][:1]
        yield from _open_group(groups, of_ratios[0])
    if groups.interval is None:
        yield ASSUMES_STABLE()
    elif groups.interval > _LONG_INTERVAL:
        yield LONG_INTERVAL(years=float(groups.interval))
    if not groups.migrants.any():
        yield NO_MIGRATION()
    yield ADULTS_ONLY()


def _few_deaths(groups: Groups) -> Iterator[Notice]:
    """Deaths beside two censuses are taken to be the mean of all the years between them."""
    age, least = max(5, int(groups.ages[0])), _FEW_WITH_ONE if groups.interval is None else _FEW_WITH_TWO
    deaths = float(groups.deaths[groups.ages >= age].sum() * (groups.interval or 1))
    if deaths < least:
        yield FEW_DEATHS(deaths=deaths, age=age, least=least)


def _level(groups: Groups, best: Estimate) -> Iterator[Notice]:
    found, years = best.completeness, groups.interval
    if found < _LOWEST:
        yield LOW(found=found)
    elif found > _SUMMED_FROM and years is not None and found / years < _SUMMED_FROM:
        yield SUMMED_OVER_INTERVAL(found=found, years=float(years), column="deaths")
    elif found > _SUMMED_FROM:
        yield SUMMED(found=found, column="deaths")
    elif found > _HIGHEST:
        yield HIGH(found=found)


def _sloping_ratios(groups: Groups, ratios: Estimate) -> Iterator[Notice]:
    first, last = ratios.first_age, ratios.last_age
    used = groups.between((first, last))
    ages, values = ratios.x[used] - (first + last) / 2, ratios.y[used]
    rise, middle = float(ages @ values / (ages @ ages)) * (last - first), float(np.mean(values))
    if abs(rise) > _STEEP_RATIOS * middle:
        yield RATIOS_SLOPE(
            method=METHODS[ratios.method], first=first, last=last, start=middle - rise / 2, end=middle + rise / 2
        )


def _open_group(groups: Groups, ratios: Estimate) -> Iterator[Notice]:
    age, expectancy = int(groups.ages[-1]), ratios.open_expectancy
    if beyond_west(age, expectancy, groups.sex):
        yield BEYOND_WEST(age=age, expectancy=expectancy)
    elif age < _OLD_ENOUGH_OPEN:
        yield YOUNG_OPEN_GROUP(age=age, method=METHODS[ratios.method], expectancy=expectancy)
