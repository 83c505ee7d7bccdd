"""How completely adult deaths are registered, judged by the age distributions of the deaths and of the living."""

from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.indirect.balance import FASTEST_GROWTH, generalized_balance, growth_balance
from lifetable_gui.core.indirect.censuses import WIDTH, Censuses, Groups, five_year_groups
from lifetable_gui.core.indirect.doubts import doubts
from lifetable_gui.core.indirect.estimate import METHODS, Estimate
from lifetable_gui.core.indirect.generations import adjusted_generations, extinct_generations, preston_coale
from lifetable_gui.core.notices import InputError, Notice, error, note

__all__ = ["METHODS", "Censuses", "Completeness", "Estimate", "completeness", "sensitivity"]

DEFAULT_AGES = (5, 65)
LEAST_SPAN = 15  # four points
_USUAL_AGES = (DEFAULT_AGES, (15, 55), (30, 65), (40, 70), (5, 80))
_PREFERRED = ("ggb-seg", "ggb", "seg", "growth-balance", "preston-coale")
_SHORTEST_EXPECTANCY, _LONGEST_EXPECTANCY = 0.5, 35.0
_FARTHEST_CENSUS = 15.0

BAD_RANGE = error(
    "bad-age-range",
    "The ages {first} to {last} cannot be used. Choose multiples of 5 from {low} to {high}, at least {span} years "
    "apart (--ages).",
)
BAD_GROWTH = error(
    "bad-growth", "The growth rate must lie between -{most} and {most}, not {value}. For 2% a year, give 0.02."
)
BAD_EXPECTANCY = error(
    "bad-open-expectancy", "Life expectancy in the open group must be from {least} to {most} years, not {value}."
)
FAR_CENSUS = error(
    "far-census", "The census must be within {most} years of the middle of the deaths' period, not {value:.3g}."
)
GROWTH_UNUSED = note("growth-unused", "The growth rate was not used: two censuses give their own.")


@dataclass(frozen=True, eq=False)
class Completeness:
    estimates: tuple[Estimate, ...]  # in the order of METHODS
    recommended: str
    usable: tuple[int, int]  # the first and last exact age that can be a point
    notices: tuple[Notice, ...]

    def of(self, method: str) -> Estimate:
        return {one.method: one for one in self.estimates}[method]


@dataclass(frozen=True)
class _Choices:
    ages: tuple[int, int]
    line_ages: tuple[int, int] | None
    growth: float | None
    open_expectancy: float | None
    census_offset: float


def completeness(
    data: Censuses,
    ages: tuple[int, int] | None = None,
    growth: float | None = None,
    open_expectancy: float | None = None,
    census_offset: float = 0,
    *,
    line_ages: tuple[int, int] | None = None,
) -> Completeness:
    """Growth balance and Preston-Coale from one census; GGB, SEG and GGB-SEG from two.

    `ages` are the first and last exact age used as a point; `line_ages` gives the growth balance a range of its own.
    `growth` is for Preston-Coale, which otherwise takes that of the growth balance. `census_offset` is the date of a
    lone census less the middle of the deaths' period.
    """
    groups = five_year_groups(data)
    choices = _Choices(ages or _cut(DEFAULT_AGES, groups), line_ages, growth, open_expectancy, census_offset)
    choices = _checked(groups, choices)
    estimates = _estimates(groups, choices)
    # Of the methods for one census, only Preston-Coale can use a rate of growth that the user knows.
    order = _PREFERRED if growth is None else ("preston-coale", *_PREFERRED)
    best = min(estimates, key=lambda one: (one.failed, order.index(one.method)))
    by_range = [found[best.method] for _, found in _by_range(groups, choices)]
    notices = [*groups.notices, *doubts(groups, estimates, best, by_range)]
    if growth is not None and groups.interval is not None:
        notices.append(GROWTH_UNUSED())
    notices.sort(key=lambda notice: -notice.severity)
    return Completeness(estimates, best.method, groups.usable, tuple(notices))


def sensitivity(
    data: Censuses,
    ages: tuple[int, int] | None = None,
    growth: float | None = None,
    open_expectancy: float | None = None,
    census_offset: float = 0,
    *,
    line_ages: tuple[int, int] | None = None,
) -> list[tuple[tuple[int, int], dict[str, float]]]:
    """Each method's completeness on the usual ranges, cut to what the data have, and then on `ages` if it is not one."""
    groups = five_year_groups(data)
    choices = _Choices(ages or _cut(DEFAULT_AGES, groups), line_ages, growth, open_expectancy, census_offset)
    return _by_range(groups, _checked(groups, choices))


def _cut(ages: tuple[int, int], groups: Groups) -> tuple[int, int]:
    return max(ages[0], groups.usable[0]), min(ages[1], groups.usable[1])


def _checked(groups: Groups, choices: _Choices) -> _Choices:
    def whole(ages: tuple[int, int]) -> tuple[int, int]:
        (first, last), (low, high) = ages, groups.usable
        if first % WIDTH or last % WIDTH or not low <= first <= last - LEAST_SPAN <= high - LEAST_SPAN:
            raise InputError(BAD_RANGE(first=first, last=last, low=low, high=high, span=LEAST_SPAN))
        return int(first), int(last)

    if choices.growth is not None and not abs(choices.growth) <= FASTEST_GROWTH:
        raise InputError(BAD_GROWTH(most=FASTEST_GROWTH, value=float(choices.growth)))
    expectancy = choices.open_expectancy
    if expectancy is not None and not _SHORTEST_EXPECTANCY <= expectancy <= _LONGEST_EXPECTANCY:
        raise InputError(
            BAD_EXPECTANCY(least=_SHORTEST_EXPECTANCY, most=_LONGEST_EXPECTANCY, value=float(expectancy))
        )
    if not abs(choices.census_offset) <= _FARTHEST_CENSUS:
        raise InputError(FAR_CENSUS(most=_FARTHEST_CENSUS, value=float(choices.census_offset)))
    return replace(choices, ages=whole(choices.ages), line_ages=choices.line_ages and whole(choices.line_ages))


def _estimates(groups: Groups, choices: _Choices) -> tuple[Estimate, ...]:
    ages, line_ages, expectancy = choices.ages, choices.line_ages or choices.ages, choices.open_expectancy
    # Censuses that have nothing to do with each other can overflow. The method then fails, and a notice says so.
    with np.errstate(all="ignore"):
        if groups.interval is None:
            line = growth_balance(groups, line_ages, choices.census_offset)
            growth = line.growth if choices.growth is None else choices.growth
            return line, preston_coale(groups, ages, growth, expectancy, choices.census_offset)
        line = generalized_balance(groups, line_ages, groups.interval)
        return (
            line,
            extinct_generations(groups, ages, groups.interval, expectancy),
            adjusted_generations(groups, ages, groups.interval, expectancy, line.coverage),
        )


def _by_range(groups: Groups, choices: _Choices) -> list[tuple[tuple[int, int], dict[str, float]]]:
    ranges = dict.fromkeys([*(_cut(ages, groups) for ages in _USUAL_AGES), choices.ages])
    return [
        (ages, {one.method: one.completeness for one in _estimates(groups, replace(choices, ages=ages))})
        for ages in ranges
        if ages[1] - ages[0] >= LEAST_SPAN
    ]
