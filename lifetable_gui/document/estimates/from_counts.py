"""The table of registered deaths that are corrected, or whose childhood comes from children ever born."""

from dataclasses import replace

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.indirect.completeness import METHODS
from lifetable_gui.core.notices import InputError, Notice, Severity, error, note, warning
from lifetable_gui.core.observations import MISSING_VALUE, NEGATIVE_VALUE, Observations
from lifetable_gui.core.separation import Conventions, Separator
from lifetable_gui.document.estimates.cells import refuse
from lifetable_gui.document.estimates.parts import (
    CHILDHOOD,
    MEASURED,
    Estimated,
    Span,
    linked_part,
)
from lifetable_gui.document.estimates.registration import NO_COMPLETENESS, censuses_of, counts_of, registration_of
from lifetable_gui.document.population import ROLE_NAMES, Population

CORRECTED = note(
    "corrected-deaths",
    "From age {age}, the registered deaths are corrected for a completeness of {share:.1%}, by {method} on ages "
    "{first} to {last}. The intervals do not allow for error in that figure.",
)
AS_REGISTERED = note("as-registered", "From age {age}, the deaths are taken as they were registered.")
NOT_CORRECTED = warning(
    "not-corrected", "The deaths are set against the mean of the two censuses, and taken as complete (--correct)."
)
CHILDREN_UNCORRECTED = warning(
    "children-uncorrected",
    "Deaths under age 5 are taken as registered. They are usually missed more often than adults', which makes life "
    "expectancy too high. Add children ever born and surviving, if you have them.",
)
CHILD_DEATHS_ESTIMATED = note(
    "child-deaths-estimated",
    "In the abridged table, the deaths under age 5 are those that the estimate implies, not those registered.",
)
TYPED_SHARE_UNUSED = warning(
    "typed-completeness-unused", "The completeness that was typed is not used: the estimate takes its place."
)
NO_ROOM_FOR_CHILDREN = error(
    "no-room-for-children",
    "Child mortality can be joined only to a table that starts at age 0 and has a group from 5.",
)


def from_counts(population: Population, conventions: Conventions) -> Estimated:
    seen = counts_of(population)
    adults = seen.ages >= CHILDHOOD
    people, share, span, notices = _adults(population, seen, int(seen.ages[adults].min(initial=200)))
    spans, deaths = [span], seen.values
    shares = np.where(adults, share, population.completeness if population.estimation.correction is None else 1)
    if population.children is not None:
        if seen.ages[0] != 0 or CHILDHOOD not in seen.ages:
            raise InputError(NO_ROOM_FOR_CHILDREN())
        part = linked_part(population.children, seen.sex)
        young, rates = _under_five(seen, people, part.indices, conventions)
        seen = replace(seen, ages=np.array([0, 1, *seen.ages[adults]]), births=None, ax=None)
        deaths = np.append(rates * young * seen.years, deaths[adults])
        people, shares = np.append(young, people[adults]), np.append([1, 1], shares[adults])
        spans.insert(0, part.span)
        notices += [CHILD_DEATHS_ESTIMATED(), *part.notices]
    elif population.estimation.correction is not None and not adults.all():
        spans.insert(0, Span(f"0-{seen.ages[adults][0] - 1}", MEASURED, CHILDREN_UNCORRECTED()))
    # The registered deaths keep their Poisson error if it is the people at risk who are scaled.
    births = seen.births and seen.births * float(shares[0])
    seen = replace(seen, values=deaths, deaths=deaths, population=people * shares, births=births, open_rate=None)
    source = build_abridged(seen, conventions)
    assert source.counts is not None
    shown = np.add.reduceat(np.append(people, 0), np.searchsorted(seen.ages, source.table.ages))
    source = replace(source, counts=replace(source.counts, population=shown), notices=(*notices, *source.notices))
    return Estimated(source, tuple(spans), {})


def _adults(population: Population, seen: Observations, age: int) -> tuple[Floats, float, Span, list[Notice]]:
    """The people at each age, the share of adults' deaths that is registered, and how those were found."""
    if population.estimation.correction is None:
        data = censuses_of(population, seen)
        if data.second is None:
            return data.first, population.completeness, Span(f"{age}+", MEASURED, AS_REGISTERED(age=age)), []
        name = ROLE_NAMES["population2"]
        for message, wrong in ((MISSING_VALUE, np.isnan(data.second)), (NEGATIVE_VALUE, data.second < 0)):
            refuse(
                [
                    message(
                        group=seen.labels[row], name=name, value=data.second[row], rows=(row,), column="population2"
                    )
                    for row in np.flatnonzero(wrong).tolist()
                ]
            )
        return (
            (data.first + data.second) / 2,
            population.completeness,
            Span(f"{age}+", MEASURED, NOT_CORRECTED()),
            [],
        )
    registration = registration_of(population)
    chosen, notices = registration.chosen, list(registration.found.notices)
    if chosen.failed:
        raise InputError(NO_COMPLETENESS(), *(one for one in notices if one.severity > Severity.NOTE))
    how = CORRECTED(
        age=age,
        share=chosen.completeness,
        method=METHODS[chosen.method],
        first=chosen.first_age,
        last=chosen.last_age,
    )
    notices += [TYPED_SHARE_UNUSED()] * (population.completeness != 1)
    return chosen.exposure, chosen.completeness, Span(f"{age}+", MEASURED, how), notices


def _under_five(
    seen: Observations, people: Floats, indices: dict[str, float], conventions: Conventions
) -> tuple[Floats, Floats]:
    """The people at 0 and at 1-4, and the rates that give these probabilities under these conventions."""
    q1, q5 = indices["1q0"], indices["5q0"]
    qx = np.array([q1, 1 - (1 - q5) / (1 - q1)])
    rates, _ = Separator(np.array([0, 1, CHILDHOOD]), seen.sex, conventions).from_probabilities(qx)
    young, lived = np.nan_to_num(people[seen.ages < CHILDHOOD]), np.array([q1, q5 - q1]) / rates
    infants = young[0] if seen.ages[1] == 1 and young[0] > 0 else young.sum() * lived[0] / lived.sum()
    return np.array([infants, young.sum() - infants]), rates
