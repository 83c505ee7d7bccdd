"""Adding populations together, with nobody counted twice."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from lifetable_gui.core.abridged import exposure_of
from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.notices import InputError, Notice, error, warning
from lifetable_gui.core.observations import Measure, Observations, Sex, validate
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.aggregation.totals import POOLED, find_totals, overlap_among
from lifetable_gui.document.dimensions import Dimension, Kind, years_of
from lifetable_gui.document.notation.vocabulary import mentions
from lifetable_gui.document.observed import observations_of
from lifetable_gui.document.population import Population, cells_of

POOL_NEEDS_COUNTS = error("pool-needs-counts", "“{name}” has no deaths and population, so it cannot be pooled.")
POOL_OF_ESTIMATES = error(
    "pool-of-estimates", "“{name}” rests on an indirect estimate, so it cannot be pooled. Add up its figures first."
)
POOL_MEMBER_FAULTY = error("pool-member-faulty", "“{name}” cannot be pooled: {reason}")
POOL_AGES_DIFFER = error(
    "pool-ages-differ", "These populations do not start at one age or share too few age groups."
)
POOL_OVERLAPS = error(
    "pool-overlaps",
    "“{one}” and “{other}” cannot be pooled: some people are in both, and would be counted twice. Choose "
    "populations that do not overlap (--table NAME).",
)
TOTALS_LEFT_OUT = warning(
    "pool-totals-left-out", "Left out of the pool as totals of the others ({count:,.0f}): {names}."
)
PARTS_LEFT_OUT = warning(
    "pool-parts-left-out", "Left out of the pool as parts of a total that is in it ({count:,.0f}): {names}."
)
_WHOLE = 0.995  # parts that hold this share of a total stand in for it


ONE_POPULATION = warning(
    "one-population",
    "These deaths seem to be a part, such as one cause or one quarter, set against the whole population. Only their "
    "total gives a life table. Pooling the parts counts the population once (--pool).",
)


def _with_parts_added(populations: Sequence[Population]) -> list[Population]:
    """Parts of the deaths that share one population become one table, unless their total is among them."""
    groups: dict[object, list[Population]] = defaultdict(list)
    for one in populations:
        is_part = any(remark.code == ONE_POPULATION.code for remark in one.remarks)
        periods = tuple(
            dimension for dimension in one.dimensions if dimension.kind is Kind.PERIOD and years_of(dimension.value)
        )
        groups[(one.sex, periods, one.column("age"), one.column("population")) if is_part else id(one)].append(one)
    return [group[0] if len(group) == 1 else _whole_of(group) for group in groups.values()]


def _whole_of(parts: list[Population]) -> Population:
    deaths = [_counts_of(one).values for one in parts]
    largest = parts[int(np.argmax(np.sum(deaths, axis=1)))]
    shared = tuple(one for one in largest.dimensions if all(one in other.dimensions for other in parts))
    if any(mentions(one.value, "total") for one in largest.dimensions if one not in shared):
        return replace(largest, dimensions=shared)
    ages, people = (
        [(largest.column(role) or ())[row] for row in largest.filled_rows] for role in ("age", "population")
    )
    columns = (tuple(ages), cells_of(np.sum(deaths, axis=0)), tuple(people))
    return replace(largest, roles=("age", "deaths", "population"), columns=columns, dimensions=shared)


def pooled(populations: Sequence[Population], name: str, among: Sequence[Population] = ()) -> Population:
    """Add up deaths and person-years, in the age groups that all the populations share.

    `among` holds the rest of their file or project, whose figures may show that one of them is a total.
    """
    wholes = _with_parts_added(populations)
    populations, left_out = _each_person_once(wholes, among if len(wholes) == len(populations) else ())
    members = list(map(_counts_of, populations))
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
    sexes, countries = {seen.sex for seen in members}, {seen.country for seen in members}
    return Population(
        name,
        ("age", "deaths", "population"),
        (tuple(group_labels(ages, members[0].end_age)), cells_of(deaths), cells_of(person_years)),
        sexes.pop() if len(sexes) == 1 else Sex.BOTH,
        completeness=min(float(completeness), 1.0),
        source=_names(populations, 20),
        remarks=(POOLED(count=len(members), parts="\n".join(one.name for one in populations)), *left_out),
        dimensions=_shared_dimensions(populations),
        country=countries.pop() if len(countries) == 1 else None,
    )


def _counts_of(population: Population) -> Observations:
    if population.is_estimated:
        raise InputError(POOL_OF_ESTIMATES(name=population.name))
    try:
        seen = observations_of(population)
        validate(seen)
    except InputError as failure:
        raise InputError(POOL_MEMBER_FAULTY(name=population.name, reason=str(failure.notices[0]))) from None
    if seen.measure is not Measure.COUNTS:
        raise InputError(POOL_NEEDS_COUNTS(name=population.name))
    return seen


def _names(populations: Sequence[Population], most: int) -> str:
    return "; ".join(population.name for population in populations[:most]) + "; …" * (len(populations) > most)


def _each_person_once(
    chosen: Sequence[Population], among: Sequence[Population]
) -> tuple[list[Population], list[Notice]]:
    """A total gives way to its parts if they make it up. If some are missing, the parts give way to the total."""
    everyone = list({id(one): one for one in (*among, *chosen)}.values())
    wanted = set(map(id, chosen))
    kept = {index for index, one in enumerate(everyone) if id(one) in wanted}
    totals, sizes = find_totals(everyone), {index: _size_of(everyone[index]) for index in kept}
    spare_totals, spare_parts = set[int](), set[int]()
    for total in sorted(kept & totals.keys(), key=lambda total: len(totals[total])):
        if parts := totals[total] & kept:
            if np.all(sum(sizes[part] for part in parts) >= _WHOLE * sizes[total]):
                spare_totals.add(total)
            else:
                spare_parts |= parts
            kept -= spare_totals | spare_parts
    members = [everyone[index] for index in sorted(kept)]
    holders: dict[int, int] = {}
    pair = overlap_among(members)
    for at, index in enumerate(sorted(kept)):
        for part in totals.get(index, ()):
            if holders.setdefault(part, at) != at:
                pair = holders[part], at
    if pair:
        raise InputError(POOL_OVERLAPS(one=members[pair[0]].name, other=members[pair[1]].name))
    return members, [
        message(count=len(spare), names=_names([everyone[index] for index in sorted(spare)], 8))
        for message, spare in ((TOTALS_LEFT_OUT, spare_totals), (PARTS_LEFT_OUT, spare_parts))
        if spare
    ]


def _size_of(population: Population) -> Floats:
    deaths, people = (
        sum(cell for cell in population.column(role) or () if not isinstance(cell, str))
        for role in ("deaths", "population")
    )
    return np.array([deaths, people * population.years])


def _shared_dimensions(populations: Sequence[Population]) -> tuple[Dimension, ...]:
    """Years that follow each other become one period."""
    shared = []
    for dimension in populations[0].dimensions:
        values = {
            next((one.value for one in population.dimensions if one.header == dimension.header), "")
            for population in populations
        }
        if len(values) == 1:
            shared.append(dimension)
        elif dimension.kind is Kind.PERIOD and all(spans := list(map(years_of, values))):
            years = {year for span in spans if span for year in range(span[0], span[1] + 1)}
            if len(years) == max(years) - min(years) + 1:
                period = "-".join(map(str, dict.fromkeys((min(years), max(years)))))
                shared.append(Dimension(dimension.header, dimension.kind, period))
    return tuple(shared)
