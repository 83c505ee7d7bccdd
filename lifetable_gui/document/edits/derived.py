"""A population that is made from another, by grouping its single ages."""

from dataclasses import replace

from lifetable_gui.core.judging.comparison import in_usual_groups
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.core.observations import Measure
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.data_kinds import Estimation
from lifetable_gui.document.population import Population, cells_of

CANNOT_REGROUP = error("cannot-regroup", "Only deaths with one population, or a life table, can be abridged.")
ALREADY_GROUPED = error("already-grouped", "Only a table at single ages, over 20 years or more, can be abridged.")


def regrouped(population: Population, conventions: Conventions) -> Population:
    """A table at single ages in the groups 0, 1-4, 5-9, ..., 85+."""
    # Any correction stays a choice of the new population, and must not also be in its figures.
    plain = replace(population, estimation=Estimation(), children=None)
    if plain.is_estimated:
        raise InputError(CANNOT_REGROUP())
    source = abridge(plain, conventions)
    if not source.is_single_age or len(source.table.ages) <= 20:
        raise InputError(ALREADY_GROUPED())
    seen = in_usual_groups(source)
    labels = tuple(seen.labels)
    size = population.size and population.size * population.years
    base = replace(population, size=size, years=1.0, births=None, completeness=1.0, measure=None, file_rows=())
    if source.observations.measure is Measure.COUNTS and seen.deaths is not None and seen.population is not None:
        return replace(
            base,
            roles=("age", "deaths", "population"),
            columns=(labels, cells_of(seen.deaths), cells_of(seen.population)),
        )
    expectancy = ("",) * (len(labels) - 1) + (1 / seen.open_rate if seen.open_rate else "",)
    return replace(base, roles=("age", "qx", "ex"), columns=(labels, cells_of(seen.values), expectancy))
