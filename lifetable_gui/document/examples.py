"""The examples in the File menu."""

from dataclasses import dataclass

from lifetable_gui.language import Phrase, phrase


@dataclass(frozen=True)
class Example:
    file: str
    title: Phrase
    source: Phrase
    name: Phrase | None = None  # for a population that the file does not name
    smooth: bool = False
    dates: tuple[str, str] = ("", "")  # of its enquiry, or of its two censuses


EXAMPLES = (
    Example(
        "village.csv",
        phrase("A small village (deaths and population)"),
        phrase("Made-up figures for one year in a village of 6,000 people."),
        phrase("Example village"),
    ),
    Example(
        "gegelang.csv",
        phrase("Gegelang village, Lombok, 2014-18 (lx)"),
        phrase("Fauzi, Anggraeni and Ridwan, “Quadratic Spline and Heligman-Pollard Methods …”, Table 3."),
        smooth=True,
    ),
    Example(
        "romania-2002.csv",
        phrase("Romania, 2002 (deaths alone)"),
        phrase(
            "National Institute of Statistics of Romania, in Cipu and Dragnea, “Life Tables for Romania”, Table 2."
        ),
    ),
    Example(
        "new-zealand.csv",
        phrase("New Zealand, 1975-77 and 1980-82 (nqx)"),
        phrase(
            "New Zealand Department of Statistics, period life tables; abridged from Society of Actuaries tables 558-561."
        ),
    ),
    Example(
        "district.csv",
        phrase("A made-up district of 30 villages (deaths and population)"),
        phrase("Made-up figures. Twice as many die in Bamboo, and Almond registers a third of its deaths."),
    ),
    Example(
        "children.csv",
        phrase("A made-up census (children ever born and surviving)"),
        phrase("Made-up figures for a district where child mortality is falling."),
        phrase("Example district"),
        dates=("2020-09-15", ""),
    ),
    Example(
        "two-censuses.csv",
        phrase("Two made-up censuses, and the deaths between them"),
        phrase("Made-up figures for the same district. It registers 70% of adults' deaths, and 40% of children's."),
        phrase("Example district, deaths"),
        dates=("2010-09-15", "2020-09-15"),
    ),
)
