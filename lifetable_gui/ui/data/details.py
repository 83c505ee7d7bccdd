"""What can be said of one population in the data panel, or of many at once. A line in `DETAILS` adds both."""

from dataclasses import replace
from typing import Any

from lifetable_gui.core.methods.declaration import Option, OptionValue
from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.core.standards.countries import countries
from lifetable_gui.document.own_country import with_country
from lifetable_gui.document.population import Population
from lifetable_gui.language import Phrase, phrase

# Each key is a field of `Population`.
DETAILS = (
    Option(
        "sex",
        phrase("Sex"),
        phrase("It sets a0 and the standard that some methods lean on."),
        Sex.BOTH.value,
        choices={sex.value: name for sex, name in SEX_NAMES.items()},
    ),
    Option(
        "years",
        phrase("Years covered"),
        phrase("How many years of deaths are set against one year's population."),
        1.0,
        0.01,
        200,
    ),
    Option(
        "country",
        phrase("Country"),
        phrase("Where the data say little, the recommended method leans on this country's pattern."),
        "",
        choices={"": phrase("None"), **{code: Phrase(country.name) for code, country in countries().items()}},
    ),
    Option(
        "completeness",
        phrase("Deaths registered (%)"),
        phrase("If deaths are under-registered, the rates are raised to make up for it."),
        100.0,
        5,
        100,
    ),
    Option(
        "smooth",
        phrase("Smooth as a small place"),
        phrase("For figures without deaths and population: they owe much to chance, and are not taken as exact."),
        False,
    ),
    Option(
        "size",
        phrase("Population size"),
        phrase("The people of the small place. Automatic estimates it from how rough the figures are."),
        0,
        0,
        1e9,
    ),
)


def detail_of(population: Population, key: str) -> OptionValue:
    """As its control shows it."""
    shown: dict[str, OptionValue] = {
        "completeness": round(100 * population.completeness, 3),
        "country": population.country or "",
        "size": population.size or 0,
    }
    return shown[key] if key in shown else getattr(population, key)


def with_detail(population: Population, key: str, shown: Any) -> Population:
    if key == "country":
        return with_country(population, shown)
    if key == "size":
        return replace(population, size=float(shown) or None, smooth=population.smooth or shown > 0)
    value: Any = Sex(shown) if key == "sex" else shown / 100 if key == "completeness" else shown
    return replace(population, **{key: value})
