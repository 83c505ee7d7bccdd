"""The ages of the people inside the open group, which set its counted rate apart from a life table's.

e = 1 / m holds in a stationary population. In a growing one the open group is younger, so its counted rate M is
lower than the life table's m. The groups before it show by how much: people enter the open group at a rate b, and
b = m only if it is stationary. With x = ln(b / m), ln m - ln M is a regression on x that is 0 for a stationary
population. The idea is that of Horiuchi and Coale (1982), with the growth read off the age structure.
"""

from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Floats, PerTable
from lifetable_gui.core.standards.world import OPEN_AGES
from lifetable_gui.core.table import AgeStructure, LifeTable

_BAND = 10  # years; it spans both favoured last digits, so that age heaping cancels
# Beyond what countries have shown the regression levels off, since exposures need not be a population at all.
_MOST_GROWTH, _MOST_DECLINE, _MOST_LEVEL = 1.0, 0.5, 0.6


def age_structure(table: LifeTable, exposure: Floats) -> AgeStructure:
    """From the person-years of each row, which must all be above zero. Of the open row, only lx is used."""
    cohorts = np.log(exposure[..., :-1] / table.Lx[..., :-1]).repeat(table.widths, axis=-1)
    last, before = cohorts[..., -_BAND:].mean(axis=-1), cohorts[..., -2 * _BAND : -_BAND]
    trend = before.mean(axis=-1) - last if before.size else 0 * last
    return AgeStructure(last + np.log(table.lx[..., -1] / exposure[..., -1]), trend)


def regressors(log_rate: Floats, usual: float, entering: Floats, trend: Floats) -> tuple[Floats, Floats, Floats]:
    """The growth of the open group, its level of mortality, and the growth of the ages before it."""
    growth = entering - log_rate
    most = np.where(growth > 0, _MOST_GROWTH, _MOST_DECLINE)
    growth = most * np.tanh(growth / most)
    return growth, _MOST_LEVEL * np.tanh((log_rate - usual) / _MOST_LEVEL), np.tanh(trend)


def sources_of_doubt(growth: Floats, level: Floats) -> tuple[Floats, Floats]:
    """A long-lived open group holds many cohorts, whose sizes the ages before it do not show."""
    return growth**2, np.minimum(level, 0) ** 2


@dataclass(frozen=True)
class Correction:
    """The regression for one open age. Its methods take a value for each table, or a stack of them."""

    usual: float  # ln m
    by_growth: float
    by_level: float
    by_trend: float
    variance: float
    variance_by_growth: float
    variance_by_longevity: float

    def counted(self, log_rate: Floats, entering: Floats, trend: Floats) -> tuple[Floats, Floats]:
        """ln M for the life table's ln m, and its derivative."""
        nudge = 1e-5
        both = np.array([log_rate, log_rate + nudge])
        growth, level, before = regressors(both, self.usual, entering, trend)
        # The longer people live in the group, the more its growth matters.
        gain = self.by_growth * np.exp(self.by_level * level)
        counted = both - gain * growth - self.by_trend * before
        return counted[0], np.maximum((counted[1] - counted[0]) / nudge, 0.5)

    def doubt(self, log_rate: Floats, entering: Floats, trend: Floats) -> Floats:
        """The variance of ln M about the regression."""
        growth, level, _ = regressors(log_rate, self.usual, entering, trend)
        by_growth, by_longevity = sources_of_doubt(growth, level)
        return self.variance + self.variance_by_growth * by_growth + self.variance_by_longevity * by_longevity

    def life_table_rate(self, counted_rate: PerTable, structure: AgeStructure) -> tuple[Floats, Floats]:
        """m for a counted M, and the variance that the regression leaves in ln m."""
        entering, trend = np.array(structure.entering), np.array(structure.trend)
        log_rate = target = np.log(np.array(counted_rate))
        moving, slope = np.ones(target.shape, dtype=bool), np.ones(target.shape)
        for _ in range(30):
            counted, latest = self.counted(log_rate, entering, trend)
            slope, step = np.where(moving, latest, slope), np.where(moving, (target - counted) / latest, 0)
            log_rate = log_rate + step.clip(-0.3, 0.3)
            moving &= np.abs(step) >= 1e-4
            if not moving.any():
                break
        return np.exp(log_rate), self.doubt(log_rate, entering, trend) / slope**2


def correction_at(coefficients: Floats, open_age: int) -> Correction:
    return Correction(*(float(np.interp(open_age, OPEN_AGES, column)) for column in coefficients.T))
