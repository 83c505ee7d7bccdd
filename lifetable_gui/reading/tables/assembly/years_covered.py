"""What a table's own words say of the time over which its deaths were counted."""

import re

import numpy as np

from lifetable_gui.core.notices import InputError, Notice, warning
from lifetable_gui.document.dimensions import periods_in, years_of
from lifetable_gui.document.joining.sides import period_of, period_text
from lifetable_gui.document.joining.years import YEARS_IN_DOUBT
from lifetable_gui.document.notation.vocabulary import mentions, month_number, plain
from lifetable_gui.document.observed import observations_of
from lifetable_gui.document.population import Population
from lifetable_gui.reading.tables.assembly.pieces import Piece
from lifetable_gui.reading.tables.meaning.human import misfit_of_counts

_CLEARLY = 10  # of misfit
_MONTHS = re.compile(
    r"([^\W\d_]{3,})\.?(?: (\d{4}))? ?(?:[-–—]|to|s[./]?d\.?|sampai|hingga|a|à) ?([^\W\d_]{3,})\.? (\d{4})",
    re.IGNORECASE,
)

SEVERAL_YEARS = warning(
    "period-of-years",
    "The figures are of {period}. If the population is one year's, and not the sum over them, set the years covered (--years).",
)


def doubt_about_years(piece: Piece, population: Population) -> Notice | None:
    if piece.strands.keys() & {"deaths", "mx", "qx", "lx"} != {"deaths"}:
        return None
    block = piece.block
    deaths, people = (
        " ".join(block.header[strand.places[0].column]) if (strand := piece.strands.get(role)) else ""
        for role in ("deaths", "population")
    )
    for text in (deaths, *block.titles[:2]):
        if (
            (match := _MONTHS.search(text))
            and (first := month_number(plain(match[1])))
            and (last := month_number(plain(match[3])))
        ):
            months = (
                last - first + 1 + 12 * (int(match[4]) - int(match[2] or match[4]) if match[2] else last < first)
            )
            return YEARS_IN_DOUBT(period=match[0], years=months / 12) if months > 0 and months != 12 else None
    titles = " ".join(block.titles[:2])
    spans = [span for text in periods_in(f"{deaths} {titles}") if (span := years_of(text)) and span[1] > span[0]]
    period = period_of(population) or next(iter(spans), None)
    if (
        "population" not in piece.strands
        or period is None
        or period[0] == period[1]
        or mentions(f"{deaths} {titles}", "average")
        or mentions(people, "person-years")
    ):
        return None
    years, text = float(period[1] - period[0] + 1), period_text([period])
    of_one_year = any(
        span[0] == span[1] for one in periods_in(f"{people} {titles}") if (span := years_of(one))
    ) or mentions(deaths, "period")
    try:
        seen = observations_of(population)
    except InputError:
        return None
    if seen.population is None:
        return None
    with np.errstate(all="ignore"):
        gain = misfit_of_counts(seen.ages, seen.values, seen.population) - misfit_of_counts(
            seen.ages, seen.values, years * seen.population
        )
    if gain < -_CLEARLY:
        return None
    return (
        YEARS_IN_DOUBT(period=text, years=years) if of_one_year or gain > _CLEARLY else SEVERAL_YEARS(period=text)
    )
