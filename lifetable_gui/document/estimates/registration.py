"""The completeness of a population's registered deaths, from one census or two."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import isnan

from lifetable_gui.core.abridged import UNKNOWN_CHOICE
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
from lifetable_gui.document.estimates.cells import numbers_in
from lifetable_gui.document.estimates.choices import decimal_year
from lifetable_gui.document.observed import observations_of
from lifetable_gui.document.population import Population
from lifetable_gui.language import number, phrase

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
    if data.second is None:
        notices += [MIGRANTS_UNUSED()] * (data.migrants is not None)
        data = replace(data, migrants=None)
    elif all(dates):
        data = replace(data, interval=(years := decimal_year(dates[1]) - decimal_year(dates[0])))
        notices += [WHOLE_YEARS(years=years)] * all(map(str.isdecimal, dates))
    found = completeness(data, chosen.ages, chosen.growth, chosen.open_expectancy)
    return Registration(data, replace(found, notices=(*notices, *found.notices)), population)
