"""Populations that are made from others: by pooling, or by grouping single ages."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from lifetable_gui.core.abridged import exposure_of
from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.comparison import in_usual_groups
from lifetable_gui.core.notices import InputError, error, note
from lifetable_gui.core.observations import Measure, Sex, validate
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.population import Population, abridge, cells_of, observations_of

POOL_NEEDS_COUNTS = error("pool-needs-counts", "“{name}” has no deaths and population, so it cannot be pooled.")
POOL_MEMBER_FAULTY = error("pool-member-faulty", "“{name}” cannot be pooled: {reason}")
POOL_AGES_DIFFER = error(
    "pool-ages-differ", "These populations do not start at one age or share too few age groups."
)
POOLED = note("pooled", "Pooled from {count} populations. The population column holds person-years.")
ALREADY_GROUPED = error("already-grouped", "Only a table at single ages, over 20 years or more, can be abridged.")


def pooled(populations: Sequence[Population], name: str) -> Population:
    """Add up deaths and person-years, in the age groups that all the populations share."""
    members = []
    for population in populations:
        try:
            seen = observations_of(population)
            # A village with no deaths at all has no table of its own, but its person-years still count.
            validate(seen)
        except InputError as failure:
            raise InputError(POOL_MEMBER_FAULTY(name=population.name, reason=str(failure.notices[0]))) from None
        if seen.measure is not Measure.COUNTS:
            raise InputError(POOL_NEEDS_COUNTS(name=population.name))
        members.append(seen)
    ages = reduce(np.intersect1d, (seen.ages for seen in members))
    if len(ages) < 3 or any(seen.ages[0] != ages[0] or seen.end_age != members[0].end_age for seen in members):
        raise InputError(POOL_AGES_DIFFER())
    deaths, person_years = np.zeros(len(ages)), np.zeros(len(ages))
    for seen in members:
        rows = np.searchsorted(seen.ages, ages)
        deaths += np.add.reduceat(seen.values, rows)
        person_years += np.add.reduceat(exposure_of(seen, Conventions()) / seen.completeness, rows)
    completeness = (
        deaths.sum() / sum(seen.values.sum() / seen.completeness for seen in members) if deaths.any() else 1
    )
    sexes = {seen.sex for seen in members}
    return Population(
        name,
        ("age", "deaths", "population"),
        (tuple(group_labels(ages, members[0].end_age)), cells_of(deaths), cells_of(person_years)),
        sexes.pop() if len(sexes) == 1 else Sex.BOTH,
        completeness=min(float(completeness), 1.0),
        source="; ".join(population.name for population in populations[:20]) + "; …" * (len(populations) > 20),
        remarks=(POOLED(count=len(members)),),
    )


def regrouped(population: Population, conventions: Conventions) -> Population:
    """A table at single ages in the groups 0, 1-4, 5-9, ..., 85+."""
    source = abridge(population, conventions)
    if not source.is_single_age or len(source.table.ages) <= 20:
        raise InputError(ALREADY_GROUPED())
    seen = in_usual_groups(source)
    labels = tuple(seen.labels)
    base = replace(population, years=1.0, births=None, completeness=1.0, measure=None, file_rows=())
    if source.observations.measure is Measure.COUNTS and seen.deaths is not None and seen.population is not None:
        return replace(
            base,
            roles=("age", "deaths", "population"),
            columns=(labels, cells_of(seen.deaths), cells_of(seen.population)),
        )
    expectancy = ("",) * (len(labels) - 1) + (1 / seen.open_rate if seen.open_rate else "",)
    return replace(base, roles=("age", "qx", "ex"), columns=(labels, cells_of(seen.values), expectancy))
