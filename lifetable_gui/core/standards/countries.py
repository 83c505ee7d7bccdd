"""The countries that have a pattern of their own. This module is light: it loads no calibration and no numpy."""

import csv
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.notices import InputError, Notice, error

UNKNOWN_COUNTRY = error(
    "unknown-country", "There is no country “{name}”. Give its English name or its ISO code, such as IDN."
)
MISSPELT_COUNTRY = error("misspelt-country", "There is no country “{name}”. Did you mean: {near}?")


@dataclass(frozen=True)
class Country:
    iso3: str
    iso2: str
    name: str
    other_names: tuple[str, ...]


@cache
def countries() -> Mapping[str, Country]:
    """By ISO 3 code, in the order of their names."""
    with (RESOURCES / "countries.csv").open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file)
    found = [Country(iso3, iso2, name, tuple(filter(None, others.split("|")))) for iso3, iso2, name, others in rows]
    return {country.iso3: country for country in sorted(found, key=lambda country: _plain(country.name))}


def country_called(text: str) -> Country | None:
    """From a name, an ISO 3 or an ISO 2 code, whatever its case, accents and punctuation."""
    return _spellings().get(_plain(text))


def find_country(text: str) -> Country:
    """As `country_called`, but raises an `InputError` that suggests other spellings."""
    if country := country_called(text):
        return country
    raise InputError(unknown_country(text))


def unknown_country(text: str) -> Notice:
    plain, spellings = _plain(text), _spellings()
    names = [spelling for spelling in spellings if len(spelling) > 3]
    near = [plain] if plain in spellings else []
    near += [name for name in names if len(plain) > 3 and plain in name] + get_close_matches(plain, names, 3, 0.75)
    shown = list(dict.fromkeys(f"{spellings[name].name} ({spellings[name].iso3})" for name in near))
    return MISSPELT_COUNTRY(name=text, near=", ".join(shown[:4])) if shown else UNKNOWN_COUNTRY(name=text)


@cache
def _spellings() -> dict[str, Country]:
    return {
        _plain(spelling): country
        for country in countries().values()
        for spelling in (country.iso3, country.iso2, country.name, *country.other_names)
    }


def _plain(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", text).casefold())
