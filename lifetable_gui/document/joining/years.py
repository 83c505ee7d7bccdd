"""Deaths of several years, or of part of one, against one year's population."""

from collections.abc import Sequence
from dataclasses import replace

from lifetable_gui.core.notices import Notice, error, warning
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr

# Until it is answered, a population carries this among its remarks. It has a further value, `years`.
YEARS_IN_DOUBT = warning(
    "years-in-doubt",
    "The deaths are of {period}, and the population seems to be one year's. Check the years covered (--years).",
)
HOW_MANY_YEARS = error(
    "how-many-years",
    "The deaths are of {period}, and the population seems to be one year's. How many years of deaths are these?",
)
YEARS_FROM_PERIOD = warning(
    "years-from-period",
    "The deaths are of {period}, so the years covered were taken as {years:.3g}. Change that if it is wrong (--years).",
)


def _doubt(population: Population) -> Notice | None:
    return next((one for one in population.remarks if one.message is YEARS_IN_DOUBT), None)


def years_question(populations: Sequence[Population]) -> tuple[Notice, dict[float, str]] | None:
    """If one answer would serve for all that are in doubt: the question, and its answers in words."""
    doubts = list(filter(None, map(_doubt, populations)))
    if len({doubt.values["years"] for doubt in doubts}) != 1:
        return None
    years = float(str(doubts[0].values["years"]))
    # '2015-2020' may run from mid-year to mid-year.
    likely = [years, years - 1] if years in (6, 11) else [years]
    answers = {one: tr("{years:.3g} years", years=one) for one in likely} | {
        1.0: tr("One year, or a yearly average")
    }
    return HOW_MANY_YEARS(period=doubts[0].values["period"]), answers


def with_years_settled(population: Population, years: float | None) -> Population:
    """With no answer, the years are those of the population's own period."""
    if (doubt := _doubt(population)) is None:
        return population
    remarks = tuple(one for one in population.remarks if one is not doubt)
    if years is not None:
        return replace(population, years=years, remarks=remarks)
    return replace(
        population,
        years=float(str(doubt.values["years"])),
        remarks=(*remarks, Notice(YEARS_FROM_PERIOD, doubt.values)),
    )
