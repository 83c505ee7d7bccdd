"""Joining what the files held apart, and asking where that leaves a doubt."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from lifetable_gui.core.notices import InputError, error
from lifetable_gui.document.dimensions import Kind, with_headers
from lifetable_gui.document.joining.children import with_children
from lifetable_gui.document.joining.partners import join
from lifetable_gui.document.joining.sides import lacks_deaths, lacks_population
from lifetable_gui.document.joining.years import with_years_settled, years_question
from lifetable_gui.document.notation.vocabulary import plain
from lifetable_gui.document.population import Population
from lifetable_gui.reading.options import Answer, Findings, ImportOptions, Question

NOTHING_JOINS = error(
    "nothing-joins",
    "The deaths and the population do not match in place, sex or period. Mend the names, or open the deaths alone.",
)


def joined_up(
    populations: Sequence[Population], titles: Mapping[str, str], options: ImportOptions, findings: Findings
) -> list[Population]:
    """Deaths that find no partner, where a population was given, are left out: alone they would mislead."""
    joined = join(_with_places_from_titles(populations, titles), options.partner)
    lonely = set(map(id, joined.lonely))
    kept = [one for one in joined.populations if id(one) not in lonely]
    if not kept:
        raise InputError(NOTHING_JOINS(), *joined.notices)
    for notice in joined.notices:
        findings.tell(notice)
    if joined.doubt:
        notice, choices = joined.doubt
        findings.pose(
            Question(
                notice,
                "partner",
                next(iter(choices)),
                tuple(Answer(text, {"partner": key}) for key, text in choices.items()),
            )
        )
    if options.years is None and (question := years_question(kept)):
        notice, spans = question
        findings.pose(
            Question(
                notice,
                "years",
                next(iter(spans)),
                tuple(Answer(text, {"years": key}) for key, text in spans.items()),
            )
        )
    linked, doubts = with_children([with_years_settled(one, options.years) for one in kept])
    for notice in doubts:
        findings.tell(notice)
    return linked


def _with_places_from_titles(populations: Sequence[Population], titles: Mapping[str, str]) -> list[Population]:
    """Deaths under the title 'Deaths, Northshire' belong to the Northshire among the populations. `titles` are by name."""
    known = {
        one
        for population in populations
        if lacks_deaths(population)
        for one in population.dimensions
        if one.kind in (Kind.PLACE, Kind.OTHER)
    }
    spelt = {one: f" {plain(one.value)} " for one in known if len(one.value) > 3 and not one.is_total}

    def placed(population: Population) -> Population:
        if (
            not spelt
            or not lacks_population(population)
            or any(one.kind is Kind.PLACE for one in population.dimensions)
        ):
            return population
        title = f" {plain(titles.get(population.name, ''))} "
        named = [one for one, text in spelt.items() if text in title]
        # 'England and Wales' also holds 'England'.
        named = [one for one in named if not any(spelt[one] in spelt[other] != spelt[one] for other in named)]
        if len(named) != 1:
            return population
        return replace(population, dimensions=with_headers((named[0], *population.dimensions)))

    return list(map(placed, populations))
