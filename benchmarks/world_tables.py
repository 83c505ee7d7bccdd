"""The United Nations' death rates and populations (World Population Prospects 2024), from a folder of three files.

`countries.csv` has `code,iso3,subregion`; `wpp_rates.csv` has `code,sex,period_start,0,1,5,...,100,projected`, with
central death rates for five-year periods; `wpp_population.csv` has `code,sex,year,0,5,...,100`, in thousands.
"""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.observations import Measure, Observations, Sex
from lifetable_gui.core.table import Abridged

AGES = np.array(usual_groups(100))
PERIOD = 5
_KOSOVO = "XKX"  # ISO 3166 has no code for it; this one is in common use


@dataclass(frozen=True, eq=False)
class WorldTable:
    country: str
    subregion: str
    sex: Sex
    year: float  # the middle of the period
    rates: Floats
    people: Floats  # thousands

    @cached_property
    def abridged(self) -> Abridged:
        return build_abridged(Observations(AGES, Measure.MX, self.rates, sex=self.sex))

    def counts(self, open_age: int) -> tuple[Floats, Floats]:
        """The expected deaths and the people, in the usual groups up to `open_age`."""
        rows = np.flatnonzero(open_age >= AGES)
        return np.add.reduceat(self.rates * self.people, rows), np.add.reduceat(self.people, rows)


@cache
def world_tables(folder: Path) -> tuple[WorldTable, ...]:
    """Each sex and both together, for every period that is not projected."""
    places = pd.read_csv(folder / "countries.csv", index_col="code").fillna({"iso3": _KOSOVO})
    rates = pd.read_csv(folder / "wpp_rates.csv", index_col=[0, 1, 2]).query("projected == 0")
    population = pd.read_csv(folder / "wpp_population.csv", index_col=[0, 1, 2])
    rates_of = dict(zip(rates.index, rates[list(map(str, AGES))].to_numpy(), strict=True))
    people_of = dict(zip(population.index, population.to_numpy(), strict=True))
    tables = []
    for code, start in sorted({(code, start) for code, _, start in rates_of}):
        columns = {}
        for sex in (Sex.FEMALE, Sex.MALE):
            # Populations are rounded to one person, which leaves some of the oldest groups empty.
            people = np.maximum((people_of[code, sex, start] + people_of[code, sex, start + PERIOD]) / 2, 1e-5)
            own = rates_of[code, sex, start]
            infants = 1 / (1 + 4 * np.exp(-0.3 * own[0] - 2 * own[1]))
            columns[sex] = own, np.concatenate([people[0] * np.array([infants, 1 - infants]), people[1:]])
        everyone = np.sum([people for _, people in columns.values()], axis=0)
        columns[Sex.BOTH] = np.sum([own * people for own, people in columns.values()], axis=0) / everyone, everyone
        country, subregion = (str(places.at[code, name]) for name in ("iso3", "subregion"))
        tables += [WorldTable(country, subregion, sex, start + PERIOD / 2, *pair) for sex, pair in columns.items()]
    return tuple(tables)
