"""What national life tables have in common: a mean curve and a covariance for each sex and level of mortality.

Curves are on the scale y = logit(hazard / 1.5). That is the log hazard at all but the oldest ages, and it
keeps every curve below the highest rate. `benchmarks/calibrate.py` builds the figures.
"""

from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.arrays import ALL_AGES, HIGHEST_RATE, Floats
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.table import LifeTable

CALIBRATION_FILE = RESOURCES / "calibration.npz"
LEVELS = np.array([20.0, 30, 40, 50, 60, 65, 70, 75, 80, 85, 90])  # life expectancy at birth


def to_hazard(curve: Floats) -> Floats:
    return np.asarray(HIGHEST_RATE / (1 + np.exp(-curve)))


def to_curve(hazard: Floats) -> Floats:
    return np.log(hazard / (HIGHEST_RATE - hazard))


@dataclass(frozen=True)
class Kernel:
    """Room for shapes that the national tables lack. Lengths are on the scale ln(age + 0.2) + age / 9."""

    taper_length: float = 6.0
    local_size: float = 0.06
    youth_size: float = 0.1
    local_length: float = 0.8
    broad_size: float = 0.15
    broad_length: float = 6.0
    jitter: float = 0.003
    # The level is read off the data, so the prior must not claim to know it: this is its spread in years of e0.
    level_spread: float = 10.0

    def matrices(self) -> tuple[Floats, Floats]:
        """A taper, which fades the tables' chance correlations between distant ages, and a covariance to add."""
        position = np.log(ALL_AGES + 0.2) + ALL_AGES / 9
        distance = np.abs(position[:, None] - position)
        size = self.local_size + self.youth_size * np.exp(-0.5 * ((ALL_AGES - 17) / 10) ** 2)
        near = np.sqrt(5) * distance / self.local_length
        matern = np.outer(size, size) * (1 + near + near**2 / 3) * np.exp(-near)
        broad = self.broad_size**2 * np.exp(-0.5 * (distance / self.broad_length) ** 2)
        taper = np.exp(-0.5 * (distance / self.taper_length) ** 2)
        return taper, matern + broad + self.jitter**2 * np.eye(len(ALL_AGES))


@dataclass(frozen=True, eq=False)
class Prior:
    means: dict[Sex, Floats]  # (level, age)
    factors: dict[Sex, Floats]  # (level, factor, age); the covariance is F'F
    kernel: Kernel = field(default_factory=Kernel)

    @cached_property
    def _covariances(self) -> dict[Sex, Floats]:
        taper, added = self.kernel.matrices()
        covariances = {}
        for sex, rows in self.factors.items():
            trend = self.kernel.level_spread * np.gradient(self.means[sex], LEVELS, axis=0)
            covariances[sex] = (
                (rows.transpose(0, 2, 1) @ rows) * taper + added + trend[:, :, None] * trend[:, None, :]
            )
        return covariances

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
        return _at_level(self.means[sex], level)

    def covariance(self, sex: Sex, level: float) -> Floats:
        return _at_level(self._covariances[sex], level)


def _at_level(by_level: Floats, level: float) -> Floats:
    position = float(np.interp(level, LEVELS, np.arange(len(LEVELS))))
    below = min(int(position), len(LEVELS) - 2)
    share = position - below
    return np.asarray((1 - share) * by_level[below] + share * by_level[below + 1])


@cache
def national_prior() -> Prior:
    with np.load(CALIBRATION_FILE, allow_pickle=False) as stored:
        means = {sex: stored[f"{sex}_means"].astype(float) for sex in Sex}
        return Prior(means, {sex: stored[f"{sex}_factors"].astype(float) for sex in Sex})
