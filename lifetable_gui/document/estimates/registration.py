"""The completeness of a population's registered deaths, from one census or two."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import isnan

import numpy as np

from lifetable_gui.core.abridged import UNKNOWN_CHOICE
from lifetable_gui.core.arrays import Floats, ratio
from lifetable_gui.core.indirect.completeness import (
    METHODS,
    Censuses,
    Completeness,
    Estimate,
    completeness,
    sensitivity,
)
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.observations import Measure, Observations, validate
from lifetable_gui.document.data_kinds import CENSUS_ROLES, RECOMMENDED, DataKind
from lifetable_gui.document.estimates.cells import WIDTH, numbers_in
from lifetable_gui.document.estimates.choices import decimal_year
from lifetable_gui.document.observed import observations_of
from lifetable_gui.document.population import Population
from lifetable_gui.language import number, phrase

_NEAR = 1.0  # years

NEEDS_COUNTS = error(
    "completeness-needs-counts", "Completeness can be judged only from deaths and population by age."
)
NEEDS_OPEN_GROUP = error(
    "completeness-needs-open-group", "Completeness can be judged only if the last age group is open, such as 75+."
)
NO_COMPLETENESS = error(
    "no-completeness", "The method found no completeness, so the deaths cannot be corrected by it."
)
WHOLE_YEARS = warning(
    "census-years-only",
    "Only the years of the censuses are known, so they were taken as {years:.0f} years apart. Give their dates (--dates).",
)
BY_RANGE = note("by-age-range", "By the ages used, {method} gives {figures}.")
OFF_CENTRE = warning(
    "deaths-off-centre",
    "The deaths are of about {year:.1f}, and the middle of the interval is {middle:.1f}. They were scaled by the growth of "
    "each age group. If mortality changed meanwhile, the result is biased.",
)
OUTSIDE_INTERVAL = error(
    "deaths-outside-interval", "The deaths are of about {year:.1f}, which is not between the censuses."
)
ONE_CENSUS = warning(
    "one-census-only",
    "Two dates were given, but this table has one census. Say which column holds the second (--column C=population2).",
)
MIGRANTS_UNUSED = note("migrants-unused", "The migrants were not used: that needs two censuses.")


@dataclass(frozen=True, eq=False)
class Registration:
    data: Censuses
    found: Completeness
    population: Population

    @property
    def chosen(self) -> Estimate:
        """That of the method which corrects the deaths, or would."""
        method = self.population.estimation.correction or RECOMMENDED
        offered = {one.method: one for one in self.found.estimates}
        if method != RECOMMENDED and method not in offered:
            raise InputError(UNKNOWN_CHOICE(name=phrase("Method"), value=method, choices=", ".join(offered)))
        return offered[self.found.recommended if method == RECOMMENDED else method]

    @cached_property
    def by_range(self) -> list[tuple[tuple[int, int], dict[str, float]]]:
        chosen = self.population.estimation
        return sensitivity(self.data, chosen.ages, chosen.growth, chosen.open_expectancy)

    @property
    def spread(self) -> Notice | None:
        method = self.chosen.method
        known = {ages: found[method] for ages, found in self.by_range if not isnan(found[method])}
        if len(known) < 2:
            return None
        figures = "; ".join(f"{first}-{last}: {number(share, '.2f')}" for (first, last), share in known.items())
        return BY_RANGE(method=METHODS[method], figures=figures)


def counts_of(population: Population) -> Observations:
    """The deaths and the first census, as they were given."""
    if population.kind is not DataKind.DIRECT or not population.has_counts:
        raise InputError(NEEDS_COUNTS())
    seen = observations_of(replace(population, measure=Measure.COUNTS, completeness=1.0))
    validate(seen)
    return seen


def censuses_of(population: Population, seen: Observations) -> Censuses:
    """With no interval yet."""
    assert seen.population is not None
    rows = list(range(len(seen.ages)))
    second, migrants = (
        numbers_in(population, role, rows, seen.labels) if population.has_figures(role) else None
        for role in CENSUS_ROLES
    )
    migrants = None if migrants is None else migrants / seen.years
    return Censuses(seen.ages, seen.values / seen.years, seen.population, second, migrants, None, seen.sex)


def registration_of(population: Population) -> Registration:
    seen, chosen = counts_of(population), population.estimation
    if seen.end_age is not None:
        raise InputError(NEEDS_OPEN_GROUP())
    data, notices = censuses_of(population, seen), list[Notice]()
    dates = [text.strip() for text in (chosen.date, chosen.second_date)]
    grown: Floats = np.ones(len(data.ages))
    if data.second is None:
        notices += [MIGRANTS_UNUSED()] * (data.migrants is not None)
        notices += [ONE_CENSUS()] * bool(dates[1])
        data = replace(data, migrants=None)
    elif all(dates):
        first, second = map(decimal_year, dates)
        data = replace(data, interval=second - first)
        notices += [WHOLE_YEARS(years=second - first)] * all(map(str.isdecimal, dates))
        offset = (population.year or (first + second) / 2) - (first + second) / 2
        if second > first and _NEAR < abs(offset) < (second - first) / 2 + 2 * _NEAR:
            grown = _grown(data, offset / (second - first))
            data = replace(data, deaths=data.deaths / grown)
            notices.append(OFF_CENTRE(year=population.year, middle=(first + second) / 2))
        elif second > first and abs(offset) > _NEAR:
            raise InputError(OUTSIDE_INTERVAL(year=population.year))
    found = completeness(data, chosen.ages, chosen.growth, chosen.open_expectancy)
    estimates = tuple(replace(one, exposure=one.exposure * grown) for one in found.estimates)
    return Registration(data, replace(found, estimates=estimates, notices=(*notices, *found.notices)), population)


def _grown(data: Censuses, share: float) -> Floats:
    """How each row's five-year group grows over this share of the interval."""
    assert data.second is not None
    group = np.unique(data.ages // WIDTH, return_inverse=True)[1]
    first, second = (
        np.bincount(group, np.nan_to_num(people)).astype(float) for people in (data.first, data.second)
    )
    return np.asarray(np.where((first > 0) & (second > 0), ratio(second, first, 1.0), 1)[group] ** share)
