"""The country that new tables get: their file's own, else the one last chosen, else a guess."""

from collections.abc import Sequence

from PySide6.QtCore import QLocale, QTimeZone

from lifetable_gui.core.standards.countries import countries, country_called
from lifetable_gui.document.own_country import countries_named, may_be_abroad, with_country
from lifetable_gui.document.population import Population
from lifetable_gui.ui.state.places import settings


def remember_country(code: str | None) -> None:
    """Choosing none is remembered too, and ends the guessing."""
    settings().setValue("country", code or "")


def guess_from(locale: QLocale, zone: QTimeZone) -> str | None:
    # Many computers are left in American or British English wherever they stand, and only their clock is set.
    if locale.language() is QLocale.Language.English and zone.territory() not in (
        locale.territory(),
        QLocale.Country.AnyCountry,
    ):
        return None
    country = country_called(QLocale.territoryToCode(locale.territory()))
    return country.iso3 if country else None


def with_countries(populations: Sequence[Population]) -> list[Population]:
    chosen = settings().value("country")
    if chosen is None:
        usual = guess_from(QLocale.system(), QTimeZone.systemTimeZone())
    else:
        usual = str(chosen) if str(chosen) in countries() else None
    if may_be_abroad(populations, usual):
        usual = None
    return [
        with_country(one, usual, is_guess=chosen is None) if named is None else with_country(one, named)
        for one, named in zip(populations, countries_named(populations), strict=True)
    ]
