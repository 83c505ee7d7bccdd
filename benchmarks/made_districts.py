"""Districts whose true rates are known, drawn without any of the borrowing model's own shapes."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from benchmarks.world_tables import world_tables
from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.arrays import ALL_AGES, Floats, group_sums, hazard_of
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.levels import to_curve, to_hazard
from lifetable_gui.core.standards.world import world_model
from lifetable_gui.core.table import years_lived
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.population import Population

SEXES = (Sex.FEMALE, Sex.MALE)
_AGES = np.array(usual_groups(85))
_KNOTS = np.array([0, 5, 20, 40, 60, 80, 100])
_COUNTRIES = ("IDN", "PHL", "MEX", "ZAF", "POL", "EGY")
_GROWTH = 0.012  # a year
_VILLAGES_IN_A_SUBDISTRICT = 15


@dataclass(frozen=True, eq=False)
class Village:
    population: Population
    hazard: Floats  # the truth, by age

    @property
    def expectancy(self) -> float:
        return float(years_lived(self.hazard).sum())


def village(
    place: tuple[str, str], sex: Sex, year: int, curve: Floats, person_years: float, random: np.random.Generator
) -> Village:
    """Poisson deaths in a growing population."""
    hazard = to_hazard(curve)
    people = years_lived(hazard) * np.exp(-_GROWTH * ALL_AGES)
    people *= person_years / people.sum()
    deaths, people = (np.add.reduceat(column, _AGES) for column in (people * hazard, people))
    columns = (
        tuple(group_labels(_AGES)),
        tuple(random.poisson(deaths).astype(float).tolist()),
        tuple(people.tolist()),
    )
    dimensions = (
        Dimension("subdistrict", Kind.PLACE, place[0]),
        Dimension("village", Kind.PLACE, place[1]),
        Dimension("sex", Kind.SEX, sex),
        Dimension("year", Kind.PERIOD, str(year)),
    )
    name = " / ".join(one.value for one in dimensions)
    return Village(Population(name, ("age", "deaths", "population"), columns, sex, dimensions=dimensions), hazard)


def _difference(spread: float, random: np.random.Generator) -> Floats:
    """A level with this standard deviation, a tilt, and a broken line through random points."""
    level, tilt = random.normal(size=2)
    line = np.interp(ALL_AGES, _KNOTS, random.normal(size=len(_KNOTS)))
    return np.asarray(spread * (level + 0.5 * tilt * (60 - np.minimum(ALL_AGES, 100)) / 40 + 0.5 * line))


def _size(random: np.random.Generator) -> float:
    """Person-years of one sex."""
    return float(np.exp(random.uniform(np.log(750), np.log(7500))))


def made_district(
    villages: int, spread: float, seed: int, years: int = 1, odd_one: tuple[float, float] | None = None
) -> list[Village]:
    """`odd_one` gives the first village's mortality as a multiple of its subdistrict's, and its person-years."""
    random = np.random.default_rng([seed, villages])
    curves = {sex: world_model().country_curve(_COUNTRIES[seed % len(_COUNTRIES)], sex, 2015) for sex in SEXES}
    # Mortality falls by 2% a year, with an epidemic in the last year but one.
    course = -0.02 * np.arange(years) + 0.2 * (np.arange(years) == years - 2)
    made = []
    for number in range(villages):
        if number % _VILLAGES_IN_A_SUBDISTRICT == 0:
            wider = _difference(spread / 2, random)
        place = f"S{number // _VILLAGES_IN_A_SUBDISTRICT}", f"V{number}"
        own, size = wider + _difference(spread, random), _size(random)
        drift = np.cumsum([_difference(spread / 8, random) for _ in range(years)], axis=0)
        for sex in SEXES:
            curve = curves[sex] + own + _difference(spread / 3, random)
            if odd_one and number == 0:
                hazard = to_hazard(curves[sex] + wider)
                curve, size = to_curve(np.minimum(odd_one[0] * hazard, 1.4)), odd_one[1] / 2
            made += [
                village(place, sex, 2010 + year, curve + course[year] + drift[year], size, random)
                for year in range(years)
            ]
    return made


def countries_as_villages(folder: Path, share: float) -> Iterator[list[Village]]:
    """A district for each period, whose villages differ by `share` of what the world's countries do."""
    random = np.random.default_rng(7)
    for year in (1997.5, 2007.5, 2017.5):
        curves = _country_curves(folder, year)
        centre = {
            sex: np.mean([curve for (_, own), curve in curves.items() if own is sex], axis=0) for sex in SEXES
        }
        sizes = {place: _size(random) for place, _ in curves}
        yield [
            village(place, sex, int(year), centre[sex] + share * (curve - centre[sex]), sizes[place], random)
            for (place, sex), curve in curves.items()
        ]


@cache
def _country_curves(folder: Path, year: float) -> dict[tuple[tuple[str, str], Sex], Floats]:
    tables = [one for one in world_tables(folder) if one.year == year and one.sex in SEXES]
    return {((one.subregion, one.country), one.sex): to_curve(expand(one.abridged).hazard) for one in tables}


def rate_error(made: Village, qx: Floats) -> float:
    """The root mean square error of the closed groups' log rates."""
    return float(
        np.sqrt(np.mean(np.log(group_sums(hazard_of(qx[:-1]), _AGES) / group_sums(made.hazard, _AGES)) ** 2))
    )
