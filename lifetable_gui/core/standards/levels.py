"""The built-in standards: the mean curve of the national tables, and their variation, by sex and level of mortality.

Curves are on the scale y = logit(hazard / 1.5). That is the log hazard at all but the oldest ages, and it
keeps every curve below the highest rate. `benchmarks/calibrate.py` builds the figures.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.arrays import HIGHEST_RATE, Floats
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.table import LifeTable, years_lived

CALIBRATION_FILE = RESOURCES / "calibration.npz"
LEVELS = np.array([20.0, 30, 40, 50, 60, 65, 70, 75, 80, 85, 90])  # life expectancy at birth
_BEYOND_THE_BEST = 1.1


def to_hazard(curve: Floats) -> Floats:
    return np.asarray(HIGHEST_RATE / (1 + np.exp(-curve)))


def to_curve(hazard: Floats) -> Floats:
    return np.log(hazard / (HIGHEST_RATE - hazard))


@dataclass(frozen=True, eq=False)
class Levels:
    means: dict[Sex, Floats]  # (level, age)
    factors: dict[Sex, Floats]  # (level, factor, age); the covariance is F'F
    shares: Floats  # (level,): how common each is

    @cached_property
    def _summed_hazards(self) -> dict[Sex, Floats]:
        hazards = {sex: to_hazard(means) for sex, means in self.means.items()}
        return {sex: np.cumsum(hazard, axis=1) - hazard for sex, hazard in hazards.items()}

    def level_of(self, table: LifeTable, sex: Sex) -> float:
        """The level whose mean curve gives as many years of life over the table's closed ages."""
        summed = self._summed_hazards[sex][:, table.ages]
        alive = np.exp(summed[:, :1] - summed)
        own = table.lx / table.lx[0]
        years = (alive[:, 1:] + alive[:, :-1]) @ table.widths
        return float(np.interp((own[1:] + own[:-1]) @ table.widths, np.maximum.accumulate(years), LEVELS))

    def mean(self, sex: Sex, level: float) -> Floats:
        position = float(np.interp(level, LEVELS, np.arange(len(LEVELS))))
        below = min(int(position), len(LEVELS) - 2)
        share = position - below
        return np.asarray((1 - share) * self.means[sex][below] + share * self.means[sex][below + 1])


@cache
def national_levels() -> Levels:
    with np.load(CALIBRATION_FILE, allow_pickle=False) as stored:
        means = {sex: stored[f"{sex}_means"].astype(float) for sex in Sex}
        return Levels(means, {sex: stored[f"{sex}_factors"].astype(float) for sex in Sex}, stored["shares"])


@cache
def expectancy_bounds(age: int) -> tuple[float, float]:
    """The shortest and longest life expectancy at `age` that is believable: a tenth beyond that of any standard."""
    hazards = to_hazard(np.concatenate(list(national_levels().means.values())))
    expectancies = years_lived(hazards[:, age:]).sum(axis=1)
    return float(expectancies.min()) / _BEYOND_THE_BEST, float(expectancies.max()) * _BEYOND_THE_BEST


def longest_counted(age: int) -> float:
    """The longest life expectancy that counted deaths can argue for. Overstated ages do take some offices this far."""
    longest = expectancy_bounds(age)[1]
    return longest + min(longest / 2, 5.0)
