"""Columns beside deaths whose headers do not say 'population': a census, the women, a second census, and migrants."""

import re
from collections.abc import Mapping

from lifetable_gui.core.notices import Notice, warning
from lifetable_gui.document.dimensions import periods_in, years_of
from lifetable_gui.document.joining.censuses import CENSUSES
from lifetable_gui.document.notation.vocabulary import means, mentions, sex_in
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.tables.enquiries.headers import headers_of_figures
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.blocks import Block

UNCLEAR_MIGRANTS = warning(
    "unclear-migrants",
    "“{header}” was not used. Migrants must be arrivals less departures, over the same years as the deaths. If these "
    "are, say so (--column {letter}=migrants).",
)


def roles_of_counts(
    block: Block, given: Mapping[int, str], options: ImportOptions
) -> tuple[dict[int, str], list[Notice]]:
    headers = headers_of_figures(block, given)
    said = {at: next(filter(None, map(role_in, parts[::-1])), None) for at, parts in headers.items()}
    deaths = [" ".join(headers[at]) for at, role in said.items() if role == "deaths"]
    wants_two, roles = options.partner == CENSUSES, dict[int, str]()
    if wants_two or "population" not in (*said.values(), *given.values()):
        censuses = [
            at for at, parts in headers.items() if any(means(re.sub(r"\d", "", part), "census") for part in parts)
        ]
        people = [at for at, parts in headers.items() if means(" ".join(parts), "people-of-a-sex")]
        is_lone = len(people) == len(deaths) == 1 and not sex_in(deaths[0]) and len(headers) == 2
        roles = dict.fromkeys(censuses or people * is_lone, "population")
    roles |= {
        at: "population2" for at, parts in headers.items() if any(means(part, "second-census") for part in parts)
    }
    notices = []
    for at, parts in headers.items() if wants_two or "population2" in (*given.values(), *roles.values()) else ():
        if mentions(header := " ".join(parts), "migrants"):
            if mentions(header, "one-way") or not all(_same_years(header, one, options.years) for one in deaths):
                notices.append(UNCLEAR_MIGRANTS(header=header, letter=block.view.letter(at)))
            else:
                roles[at] = "migrants"
    return roles, notices


def _same_years(migrants: str, deaths: str, years: float | None) -> bool:
    def is_of_several(header: str) -> bool:
        return any(span[1] > span[0] for text in periods_in(header) if (span := years_of(text)))

    are_summed = not mentions(deaths, "average") and (is_of_several(deaths) if years is None else years > 1)
    if mentions(migrants, "average"):
        return not are_summed
    return are_summed or not is_of_several(migrants)
