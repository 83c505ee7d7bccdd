"""Deaths between two censuses, which stay apart so that the completeness of the deaths can be judged."""

import re
from collections.abc import Sequence
from dataclasses import replace

from lifetable_gui.core.notices import InputError, error, note
from lifetable_gui.document.dimensions import Kind
from lifetable_gui.document.joining.age_groups import counted, in_common
from lifetable_gui.document.joining.pairs import JOINED, joined, rows_of
from lifetable_gui.document.joining.sides import period_of, period_text
from lifetable_gui.document.joining.years import YEARS_IN_DOUBT
from lifetable_gui.document.population import ROLE_NAMES, Cell, Population, cells_of

CENSUSES = "censuses"

TWO_CENSUSES = note("two-censuses", "“{first}” was taken as the first census, and “{second}” as the second.")
AGES_DIFFER = error("census-ages-differ", "The two censuses and the deaths do not cover the same ages.")


def census_pair(offered: Sequence[Population]) -> tuple[Population, Population] | None:
    """The earlier first; without years, by their numbers or in the file's order. Two places are not two censuses."""
    if len(offered) != 2 or offered[0].sex is not offered[1].sex:
        return None
    first, second = sorted(offered, key=lambda one: period_of(one) or _numbers_in(one.name))
    places = [[part for part in one.dimensions if part.kind is Kind.PLACE] for one in offered]
    return (first, second) if places[0] == places[1] else None


def _numbers_in(name: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", name)))


def between_censuses(deaths: Population, first: Population, second: Population) -> Population:
    period, years = period_of(deaths), [span[0] for one in (first, second) if (span := period_of(one))]
    doubts = []
    if period and period[1] > period[0] and deaths.years == 1:
        # From census to census, the first year and the last are both only begun.
        covered = period[1] - period[0] + (list(period) != years)
        doubts.append(YEARS_IN_DOUBT(period=period_text([period]), years=float(covered)))
    made = joined([deaths], [first], 1, {deaths.sex}, doubts)
    sources = {"deaths": made, "population": made, "population2": second}
    sources |= {"migrants": deaths} if deaths.has_figures("migrants") else {}
    rows = {role: rows_of(one, role.removesuffix("2")) for role, one in sources.items()}
    columns: list[Sequence[Cell]]
    if len({tuple(ages) for ages, _ in rows.values()}) == 1:
        columns = [rows["deaths"][0], *(cells for _, cells in rows.values())]
    else:
        given = [counted(ages, cells, ROLE_NAMES[role]) for role, (ages, cells) in rows.items()]
        if len({(one.bounds[0], one.bounds[-1]) for one in given}) > 1:
            raise InputError(AGES_DIFFER())
        common = in_common(given)
        columns, made = [common[0].labels, *(cells_of(one.counts) for one in common)], replace(made, file_rows=())
    dates = [str(year) for year in years] if len(set(years)) == 2 else ["", ""]
    told = TWO_CENSUSES(first=first.name, second=second.name)
    return replace(
        made,
        remarks=tuple(told if one.message is JOINED else one for one in made.remarks),
        roles=("age", *rows),
        columns=tuple(map(tuple, columns)),
        estimation=replace(made.estimation, date=dates[0], second_date=dates[1]),
    )
