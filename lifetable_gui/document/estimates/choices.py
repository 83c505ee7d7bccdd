"""What the choices about an estimate come to: its dates and its model life tables."""

import re
from calendar import isleap
from datetime import date

from lifetable_gui.core.abridged import UNKNOWN_CHOICE
from lifetable_gui.core.models.families import EDITIONS, FAMILIES, LOG_QUAD, Model
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.document.population import Population
from lifetable_gui.language import phrase

_DATE = re.compile(r"(1[5-9]\d\d|2[01]\d\d)(?:[-/](\d\d?)(?:[-/](\d\d?))?)?")

NOT_A_DATE = error("not-a-date", "“{text}” is not a date. Write it like 2020-09-15, or 2020-09.")
DATE_FROM_PERIOD = note(
    "date-from-period", "No date was given for this enquiry, so its own year was taken: {date:.1f} (--date)."
)
OTHER_YEAR = warning(
    "date-of-other-year", "The enquiry is dated {text}, but the table says that it is of {year:.0f}."
)


def decimal_year(text: str) -> float:
    """The middle of a day, a month or a year."""
    if (parts := _DATE.fullmatch(text.strip())) is None:
        raise InputError(NOT_A_DATE(text=text))
    year, month, day = (int(part) if part else None for part in parts.groups())
    assert year is not None
    try:
        start = date(year, 1 if month is None else month, 1 if day is None else day)
    except ValueError:
        raise InputError(NOT_A_DATE(text=text)) from None
    if day is not None:
        return year + (start.timetuple().tm_yday - 0.5) / (365 + isleap(year))
    return year + (0.5 if month is None else (month - 0.5) / 12)


def enquiry_date(population: Population) -> tuple[float | None, list[Notice]]:
    text, year = population.estimation.date.strip(), population.year
    if not text:
        return year, [DATE_FROM_PERIOD(date=year)] if year else []
    given = decimal_year(text)
    return given, [OTHER_YEAR(text=text, year=year - 0.5)] if year and abs(given - year) > 1.5 else []


def model_of(population: Population, sex: Sex | None = None) -> Model:
    chosen = population.estimation
    edition = chosen.edition or ("classic" if population.kind is DataKind.CHILDREN else "extended")
    families = [*FAMILIES, *[LOG_QUAD] * (population.kind is DataKind.INDICES)]
    for name, value, choices in (
        (phrase("Family"), chosen.family, families),
        (phrase("Edition"), edition, EDITIONS),
    ):
        if value not in choices:
            raise InputError(UNKNOWN_CHOICE(name=name, value=value, choices=", ".join(choices)))
    return Model(chosen.family, sex or population.sex, edition)
