"""The Heligman-Pollard curve, its derivatives, its starting values and the search for its best fit.

    q / (1 - q) = A^((x + B)^C) + D exp(-E (ln x - ln F)²) + G H^x

It is fitted in coordinates where the loss has no curved valleys:
ln A, C ln B, ln C, ln D, ln E, ln F, ln(G H^60), 10 ln H, and for nine parameters ln E2.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints, membership
from lifetable_gui.core.numerics.fitting import Fit, Target, fit
from lifetable_gui.core.progress import Progress, part_of, unwatched

A, B, C, D, E, F, G, H, E2 = range(9)
CHILD, HUMP = [A, B, C], [D, E, F]
ABSENT = -200.0  # the log of a term's level when the term is left out
_PIVOT_AGE = 60
LOWER = np.array([np.log(1e-7), -4, np.log(0.005), np.log(1e-7), np.log(0.2), np.log(10), -14, 0.1, np.log(0.2)])
UPPER = np.array([np.log(0.6), 0, np.log(1.0), np.log(0.5), np.log(100), np.log(70), 0, 3.0, np.log(100)])
# (E, F): a sharp youth hump, a broad one of young adults, and a swell in middle age.
_HUMP_STARTS = ((10.0, 20.0), (2.5, 28.0), (1.0, 55.0), (12.0, 50.0))
# Under the likelihood the hump must earn its three parameters by Akaike's criterion.
_HUMP_DEVIANCE = 6.0


def natural_parameters(theta: Floats) -> Floats:
    """Rows of A, B, C, D, E, F, G, H and perhaps E2."""
    values = np.exp(theta)
    values[:, B] = np.exp(theta[:, B] / values[:, C])
    values[:, G] = np.exp(theta[:, G] - theta[:, H] * _PIVOT_AGE / 10)
    values[:, H] = np.exp(theta[:, H] / 10)
    return values


@dataclass(frozen=True, eq=False)
class _Terms:
    child: Floats
    hump: Floats
    old: Floats
    log_age: Floats  # ln(x + B)
    power: Floats  # (x + B)^C
    distance: Floats  # ln x - ln F
    spread: Floats  # E, or E1 and E2 by age


def _terms(theta: Floats, ages: Ints) -> _Terms:
    column = theta.T[:, :, None]
    decline = np.exp(column[C])
    log_b = column[B] / decline
    log_age = np.log(np.maximum(ages, 1) + np.exp(log_b))
    distance = np.log(np.maximum(ages, 1)) - column[F]
    spread = np.exp(column[E])
    if theta.shape[1] > E2:
        spread = np.where(distance > 0, np.exp(column[E2]), spread)
    hump = np.exp(np.maximum(column[D] - spread * distance**2, ABSENT))
    if ages[0] == 0:
        log_age[:, :1], hump[:, 0] = log_b, 0
    power = np.exp(decline * log_age)
    child = np.exp(np.maximum(column[A] * power, ABSENT))
    old = np.exp(column[G] + column[H] * ((ages - _PIVOT_AGE) / 10))
    return _Terms(child, hump, old, log_age, power, distance, spread)


def yearly_hazard(theta: Floats, ages: Ints) -> Floats:
    terms = _terms(theta, ages)
    return np.log1p(terms.child + terms.hump + terms.old)


def grouped_hazard(ages: Ints, members: Floats, theta: Floats) -> tuple[Floats, Floats]:
    terms = _terms(theta, ages)
    odds = terms.child + terms.hump + terms.old
    survival = 1 / (1 + odds)
    decline, log_a = np.exp(theta[:, C, None]), theta[:, A, None]
    log_b = theta[:, B, None] / decline
    share_of_b = np.exp(log_b) / (np.maximum(ages, 1) + np.exp(log_b))
    if ages[0] == 0:
        share_of_b[:, 0] = 1

    slopes = np.empty((theta.shape[1], *odds.shape))
    slopes[A] = terms.child * survival * terms.power
    by_power = slopes[A] * log_a
    slopes[B] = by_power * share_of_b
    slopes[C] = by_power * decline * (terms.log_age - share_of_b * log_b)
    slopes[D] = terms.hump * survival
    slopes[F] = slopes[D] * (2 * terms.spread) * terms.distance
    slopes[E] = slopes[F] * terms.distance * -0.5
    slopes[G] = terms.old * survival
    slopes[H] = slopes[G] * ((ages - _PIVOT_AGE) / 10)
    if theta.shape[1] > E2:
        slopes[E2] = slopes[E] * (terms.distance > 0)
        slopes[E] -= slopes[E2]
    # A product for each table: one for the whole stack would round differently as the stack's size changes.
    return (np.log1p(odds)[:, None] @ members)[:, 0], slopes.transpose(1, 0, 2) @ members


def starting_values(bounds: Ints, hazards: Floats) -> Floats:
    """Read off each table: the old-age line, the child level, and what is left over for the hump.

    The result is indexed (table, start, parameter); the last start has no hump.
    """
    widths = np.diff(bounds)
    middles = bounds[:-1] + (widths - 1) / 2
    # A floor for the starts alone, so that groups with no deaths have a logarithm.
    rates = np.maximum(hazards / widths, np.maximum(hazards.max(axis=1, keepdims=True) * 1e-4, 1e-6))
    log_odds = np.log(np.expm1(rates))

    old = middles >= min(50, middles[-3])
    centred = (middles[old] - middles[old].mean()) / 10
    slope = np.clip((log_odds[:, old] * centred).sum(axis=1) / (centred @ centred), 0.6, 1.4)
    level = log_odds[:, old].mean(axis=1) + slope * (_PIVOT_AGE - middles[old].mean()) / 10
    base = np.zeros((len(hazards), 8))
    base[:, G], base[:, H], base[:, C] = level, slope, np.log(0.12)
    child = int(np.argmax(bounds[:-1] >= 1))
    base[:, A] = np.clip(log_odds[:, child] / middles[child] ** 0.12, -12, -1)
    base[:, B] = np.log(np.clip(log_odds[:, 0] / base[:, A], 0.1, 0.95)) if bounds[1] == 1 else np.log(0.62)

    starts = np.repeat(base[:, None], len(_HUMP_STARTS) + 1, axis=1)
    for index, (spread, peak) in enumerate(_HUMP_STARTS):
        near = int(np.abs(middles - peak).argmin())
        odds = np.exp(log_odds[:, near])
        excess = np.maximum(odds - np.exp(level + slope * (middles[near] - _PIVOT_AGE) / 10), 0.25 * odds)
        starts[:, index, D], starts[:, index, E], starts[:, index, F] = np.log(excess), np.log(spread), np.log(peak)
    starts[:, -1, HUMP] = ABSENT, 0, 3
    return starts


def free_parameters(bounds: Ints) -> Flags:
    """Those that these age groups can determine."""
    free = np.ones(8, dtype=bool)
    free[B] = bounds[:2].tolist() == [0, 1]
    free[[A, C]] = bounds[0] < 5
    free[HUMP] = bounds[0] < 35
    return free


def best_fits(bounds: Ints, target: Target, progress: Progress = unwatched) -> tuple[Fit, Flags]:
    """The eight-parameter fit of each table, and which parameters were estimated for it."""
    model = partial(grouped_hazard, np.arange(bounds[0], bounds[-1]), membership(bounds))
    limits = LOWER[:8], UPPER[:8]
    starts = starting_values(bounds, target.hazards)
    free = np.tile(free_parameters(bounds), (*starts.shape[:2], 1))
    free[:, -1, HUMP] = False
    if not free[0, 0, A]:
        starts[:, :, A], starts[:, :, B] = ABSENT, 0
    if not free[0, 0, D]:
        starts, free = starts[:, -1:], free[:, -1:]
    tables, tries = starts.shape[:2]
    owner = np.repeat(np.arange(tables), tries)
    free = free.reshape(-1, 8)

    # Every start gets a rough fit, and only the best is polished.
    rough = fit(
        model,
        starts.reshape(-1, 8),
        limits,
        target.rows(owner),
        free=free,
        steps=60,
        tolerance=1e-4,
        progress=part_of(progress, 0, 0.7),
    )
    losses = rough.loss.reshape(tables, tries).copy()
    losses[:, -1] -= 1e-4 * losses[:, -1] if target.exposure is None else _HUMP_DEVIANCE
    best = np.arange(tables) * tries + losses.argmin(axis=1)
    found = fit(model, rough.theta[best], limits, target, free=free[best], progress=part_of(progress, 0.7, 1))
    return found, free[best]


def split_hump(bounds: Ints, target: Target, eight: Fit, free: Flags, progress: Progress) -> tuple[Fit, Flags]:
    """The nine-parameter fit, from the eight-parameter one and from a lopsided variant of it."""
    model = partial(grouped_hazard, np.arange(bounds[0], bounds[-1]), membership(bounds))
    free = np.column_stack([free, free[:, E]])
    even = np.column_stack([eight.theta, eight.theta[:, E]])
    lopsided = even + free * np.array([0, 0, 0, 0, 0.7, -0.08, 0, 0, -0.5])
    owner = np.tile(np.arange(len(even)), 2)
    both = fit(
        model, np.vstack([even, lopsided]), (LOWER, UPPER), target.rows(owner), free=free[owner], progress=progress
    )
    best = np.arange(len(even)) + len(even) * both.loss.reshape(2, -1).argmin(axis=0)
    return Fit(both.theta[best], both.loss[best], both.converged[best], both.information[best]), free
