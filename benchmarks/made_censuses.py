"""Censuses and registered deaths of a population that is projected cohort by cohort, so that the truth is known."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Floats, Ints
from lifetable_gui.core.indirect.censuses import Censuses
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.levels import national_levels, to_hazard

STEPS = 4  # a year, in both age and time
_AGES = (np.arange(120 * STEPS) + 0.5) / STEPS
_CHILDBEARING = np.maximum(_AGES - 15, 0) ** 2 * np.maximum(50 - _AGES, 0) ** 4
_MOVING = np.exp(-(((_AGES - 25) / 9) ** 2)) + 0.3 * np.exp(-_AGES / 25)


@dataclass(frozen=True)
class History:
    """Stable until `years` before the first census. Then e0 and fertility move in a line, and go on doing so."""

    expectancy: tuple[float, float] = (60.0, 60.0)  # before, and at the first census
    fertility: tuple[float, float] = (5.0, 5.0)  # children a woman
    years: int = 40
    migration: float = 0.0  # net, a year, as a share of the people aged 25; from the first census on
    sex: Sex = Sex.FEMALE

    def hazard(self, time: float) -> Floats:
        """At the exact ages 0, 1 / STEPS, ..., with `time` counted from the first census."""
        level = self.expectancy[1] + (self.expectancy[1] - self.expectancy[0]) * time / self.years
        by_age = national_levels().mean(self.sex, level)
        return to_hazard(np.interp(_AGES - 0.5 / STEPS, ALL_AGES + 0.5, by_age))

    def births(self, time: float) -> Floats:
        """Children of the same sex, for each person and step."""
        children = self.fertility[1] + (self.fertility[1] - self.fertility[0]) * time / self.years
        return np.asarray(max(children, 1.5) / 2.05 * _CHILDBEARING / _CHILDBEARING.sum())


STABLE = History()
FALLING_MORTALITY = History(expectancy=(50, 70))
FALLING_FERTILITY = History(fertility=(5.6, 2.4))
TRANSITION = History(expectancy=(50, 70), fertility=(5.6, 2.4))


@dataclass(frozen=True, eq=False)
class Made:
    """True counts by single age. Deaths, migrants and exposure are those of an average year."""

    first: Floats
    second: Floats
    deaths: Floats
    migrants: Floats
    exposure: Floats
    interval: float
    sex: Sex

    def two_censuses(
        self, registered: float = 1.0, coverage: tuple[float, float] = (1, 1), ages: Ints | None = None
    ) -> Censuses:
        ages = groups_to(85) if ages is None else ages
        columns = (self.deaths * registered, self.first * coverage[0], self.second * coverage[1])
        deaths, first, second = (np.add.reduceat(column, ages) for column in columns)
        return Censuses(ages, deaths, first, second, None, self.interval, self.sex)

    def one_census(self, registered: float = 1.0, ages: Ints | None = None) -> Censuses:
        """With the census at the middle of the deaths' period."""
        both = replace(self, first=self.exposure).two_censuses(registered, ages=ages)
        return replace(both, second=None, interval=None)


def groups_to(open_age: int) -> Ints:
    return np.arange(0, open_age + 1, 5)


def project(
    history: History, interval: float = 10, people: float = 1e6, chance: np.random.Generator | None = None
) -> Made:
    """With `chance`, the first census, each birth and each death are drawn at random."""
    alive = people * _at_first_census(history)
    alive = chance.poisson(alive).astype(float) if chance else alive
    first, steps = alive, round(interval * STEPS)
    deaths, migrants, exposure = np.zeros((3, len(_AGES)))
    for step in range(steps):
        arriving = history.migration / STEPS * _MOVING * alive
        before, (alive, dying) = alive, _step(history, (step + 0.5) / STEPS, alive + arriving / 2, chance)
        # Migrants come evenly through the step, half before its deaths and half after.
        alive = alive + arriving / 2
        deaths, migrants, exposure = deaths + dying, migrants + arriving, exposure + (before + alive) / 2 / STEPS
    columns = (first, alive, deaths / interval, migrants / interval, exposure / interval)
    first, second, deaths, migrants, exposure = (column.reshape(-1, STEPS).sum(axis=1) for column in columns)
    return Made(first, second, deaths, migrants, exposure, interval, history.sex)


def _step(
    history: History, time: float, alive: Floats, chance: np.random.Generator | None
) -> tuple[Floats, Floats]:
    """The living one step later, and the deaths by age. A cohort spends half of the step on each side of an edge."""
    births = history.births(time) @ alive
    entering = np.append(chance.poisson(births) if chance else births, alive[:-1])
    risk = -np.expm1(-history.hazard(time) / STEPS * np.append(0.5, np.ones(len(_AGES) - 1)))
    dying = chance.binomial(entering.astype(int), risk) if chance else entering * risk
    younger = np.append(0, chance.binomial(dying[1:], 0.5) if chance else dying[1:] / 2)
    return entering - dying, dying - younger + np.append(younger[1:], 0)


@cache
def _at_first_census(history: History) -> Floats:
    """Shares of the population, projected from the stable one that solves Lotka's equation."""
    hazard = history.hazard(-history.years) / STEPS
    survivors = np.exp(hazard[0] / 2 - np.cumsum(hazard))
    rates = np.linspace(-0.05, 0.06, 1101)
    offspring = np.exp(-np.outer(rates, _AGES + 0.5 / STEPS)) @ (survivors * history.births(-history.years))
    alive = survivors * np.exp(-np.interp(0, -np.log(offspring), rates) * _AGES)
    for step in range(-history.years * STEPS, 0):
        alive, _ = _step(history, (step + 0.5) / STEPS, alive, None)
    return np.asarray(alive / alive.sum())
