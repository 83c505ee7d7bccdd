"""Which country a population is in: the one that its file names, or one that is guessed or chosen."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from lifetable_gui.core.notices import note
from lifetable_gui.core.standards.countries import countries, country_called
from lifetable_gui.document.dimensions import KIND_NAMES, Dimension, Kind
from lifetable_gui.document.notation.vocabulary import plain
from lifetable_gui.document.population import Population

_HEADER_WORDS = {"country", "countries", "negara", "pais", "pays", "nation", "iso", "cntry", "popname"}
_MOST = 0.7  # of a column's values; the rest are regions and totals


COUNTRY_GUESSED = note(
    "country-guessed", "The country, {country}, was guessed from the computer's region. Change it if that is wrong."
)


def with_country(population: Population, code: str | None, is_guess: bool = False) -> Population:
    remarks = tuple(one for one in population.remarks if one.code != COUNTRY_GUESSED.code)
    guessed = (COUNTRY_GUESSED(country=countries()[code].name),) if code and is_guess else ()
    return replace(population, country=code or None, remarks=remarks + guessed)


def countries_named(populations: Sequence[Population]) -> list[str | None]:
    """For each, an ISO 3 code; empty where a column of countries holds something else; None without such a column.

    Georgia among the states of the USA is no country, so a column is judged as a whole.
    """
    columns: dict[str, set[Dimension]] = defaultdict(set)
    for population in populations:
        for dimension in population.dimensions:
            if dimension.kind in (Kind.PLACE, Kind.OTHER) and dimension.value:
                columns[dimension.header].add(dimension)
    headers = {header for header, dimensions in columns.items() if _holds_countries(header, dimensions)}
    return [
        next((_code_of(one.value) for one in population.dimensions if one.header in headers), None)
        for population in populations
    ]


def may_be_abroad(populations: Sequence[Population], home: str | None) -> bool:
    """Whether all share a place with another country's name: too little to go by, but enough not to assume home."""
    places = [{one.value for one in each.dimensions if one.kind is Kind.PLACE} for each in populations]
    shared = set.intersection(*places) if places else set()
    named = {_code_of(place) for place in shared if _is_countrys_name(place)}
    return bool(named) and home not in named


@lru_cache(maxsize=1024)
def _code_of(text: str) -> str:
    unnumbered = re.sub(r"^\d+\W+", "", text)  # as in "00 Sweden"
    return country.iso3 if (country := country_called(unnumbered)) else ""


def _is_countrys_name(text: str) -> bool:
    # Nearly any two letters are some country's code, and a village may be called Ben or Sur.
    letters = "".join(filter(str.isalpha, text))
    return (len(letters) > 3 or (len(letters) == 3 and letters.isupper())) and bool(_code_of(text))


def _holds_countries(header: str, dimensions: set[Dimension]) -> bool:
    if _HEADER_WORDS.intersection(plain(header).split()):
        return True
    values = [one.value for one in dimensions if not one.is_total]
    is_unheaded = header.partition(" ")[0] in KIND_NAMES.values()
    return sum(map(_is_countrys_name, values)) > max(_MOST * len(values), 0 if is_unheaded else 1)
