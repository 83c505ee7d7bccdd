"""What can be said of one population in the data panel, or of many at once. A line in `DETAILS` adds both."""

from dataclasses import replace
from typing import Any

from lifetable_gui.core.methods.declaration import Option, OptionValue
from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.document.population import Population
from lifetable_gui.language import phrase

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
        "completeness",
        phrase("Deaths registered (%)"),
        phrase("If deaths are under-registered, the rates are raised to make up for it."),
        100.0,
        5,
        100,
    ),
)


def detail_of(population: Population, key: str) -> OptionValue:
    """As its control shows it."""
    value: OptionValue = getattr(population, key)
    return round(100 * population.completeness, 3) if key == "completeness" else value


def with_detail(population: Population, key: str, shown: Any) -> Population:
    value: Any = Sex(shown) if key == "sex" else shown / 100 if key == "completeness" else shown
    return replace(population, **{key: value})
