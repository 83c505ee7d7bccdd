"""Heavier tails than a Gaussian's: a stray group gets a step of its own, and a strange table a wider prior.

Each grows from nothing, and slowly where deaths are few, so that one more death never makes a rate jump.
"""

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.inference.evidence import Evidence
from lifetable_gui.core.inference.laplace import Mode, inverted, plus_diagonal, solved
from lifetable_gui.core.numerics.special import gamma_quantile
from lifetable_gui.core.standards.prior import Gaussian

_OUTLIER = 6.0  # standard deviations from what the other groups predict
_MOST_OUTLIERS = 6
_MANY_DEATHS = 50.0
_BY_CHANCE, _FARTHEST = 2.0, 3.0


def _left_out(system: Floats, distance: Floats) -> tuple[Floats, Floats]:
    """How far each entry lies from what the others predict, and the variance of that."""
    precision = inverted(system)
    variance = 1 / np.diagonal(precision, axis1=1, axis2=2)
    return (precision @ distance[:, :, None])[:, :, 0] * variance, variance


def steps_for_strays(mode: Mode, evidence: Evidence, entries: Gaussian) -> Floats:
    """For each entry that the others cannot explain, the variance of a step of its own; else 0."""
    least = np.zeros(mode.noise.shape)
    if evidence.deaths.any():
        surprise, variance = _left_out(mode.system, mode.distance)
        least = _steps_to_limit(evidence.deaths, surprise, variance - mode.noise)
    system, distance = plus_diagonal(entries.covariance, mode.noise), mode.targets - entries.mean
    surprise, variance = _left_out(system, distance)
    steps = np.zeros_like(surprise)
    live: Ints = np.arange(len(surprise))
    usual = variance
    for _ in range(_MOST_OUTLIERS):
        scores = np.where(steps[live] > 0, 0, surprise**2 / variance)
        rows = np.flatnonzero(scores.max(axis=1) > _OUTLIER**2)
        if not len(rows):
            break
        live, worst = live[rows], scores[rows].argmax(axis=1)
        whole = surprise[rows, worst] ** 2 * (1 - _OUTLIER**2 / scores[rows, worst])
        steps[live, worst] = whole
        surprise, variance = _left_out(plus_diagonal(system[live], steps[live]), distance[live])
    # A step is given in full only where many died: with few, the next death would change it too much.
    share = 1 / (1 + (_MANY_DEATHS * mode.noise) ** 2)
    return np.asarray(np.maximum(usual * np.expm1(share * np.log1p(steps / usual)), least))


def _steps_to_limit(deaths: Floats, surprise: Floats, variance: Floats) -> Floats:
    """Limited translation (Efron and Morris 1971): D deaths are never fitted by fewer than (D - 2) exp(-3 / √D)."""
    many = deaths > _BY_CHANCE
    deaths = np.where(many, deaths, 2 * _BY_CHANCE)
    fewest = (deaths - _BY_CHANCE) * np.exp(-_FARTHEST / np.sqrt(deaths))
    # At the mode, the log rate lies (its prior variance) × (observed - fitted deaths) above its prior mean.
    needed = (surprise + np.log(fewest / deaths)) / (deaths - fewest)
    return np.where(many, np.maximum(needed - variance, 0), 0)


def widening(mode: Mode, evidence: Evidence, entries: Gaussian, steps: Floats) -> Floats:
    """How many times wider the prior must be for each table not to lie in its outer 1%."""
    limit = 2 * gamma_quantile(np.count_nonzero(evidence.exposure, axis=1) / 2, 0.99)  # of chi-squared
    prior, distance, noise = entries.covariance, mode.targets - entries.mean, mode.noise + steps
    # Few deaths cannot tell a strange table from a stray group, and they would move the factor in leaps.
    noise = noise * (1 + np.minimum(_MANY_DEATHS * mode.noise, 3))
    factor, live = np.ones(len(limit)), np.arange(len(limit))
    for _ in range(8):
        system = plus_diagonal(factor[live, None, None] * prior[live], noise[live])
        excess = (distance[live] * solved(system, distance[live])).sum(axis=1) / limit[live]
        live, excess = live[excess > 1.001], excess[excess > 1.001]
        if not len(live):
            break
        factor[live] *= excess
    return factor
