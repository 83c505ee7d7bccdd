"""How far a schedule of death rates lies from those that human populations have had.

The centre and the spreads are round figures, wider than the UN's national tables need, so that insurers' tables and
historical ones pass too. They only have to tell m from q and one unit from another.
"""

from functools import cache

import numpy as np

from lifetable_gui.core.arrays import TOP_AGE, Floats, Ints

# A misfit is a chi-square on up to seven bands of age.
USUAL, IMPOSSIBLE = 25.0, 45.0

_CENTRE = {0: 0.022, 1: 0.003, 3: 0.0011, 8: 0.0006, 12: 0.0006, 17: 0.001, 22: 0.0015, 32: 0.0022, 42: 0.004}
_CENTRE |= {52: 0.0085, 62: 0.019, 72: 0.045, 82: 0.11, 92: 0.26, 102: 0.48, TOP_AGE: 1.0}
_BAND_STARTS = np.array([1, 15, 40, 60, 75, 90, 105])
_SPREADS = np.array([1.3, 1.45, 1.0, 0.72, 0.55, 0.4, 0.33])
_NEIGHBOURS_CORRELATE = 0.92
_LEAST_SLOPE = 0.05  # of the log of old people's rates, for each year of age
_OPEN_RATE_SPREAD = 0.017  # in a smooth table
_STEP = 0.25  # years


@cache
def _cumulative_hazard() -> Floats:
    rates = np.exp(np.interp(np.arange(TOP_AGE + 5), list(_CENTRE), np.log(list(_CENTRE.values()))))
    return np.append(0, np.cumsum(rates))


def _usual_rates(ages: Ints) -> Floats:
    return np.asarray(np.diff(_cumulative_hazard()[np.minimum(ages, TOP_AGE + 5)]) / np.diff(ages))


def _chi_square(gaps: dict[int, tuple[float, float]]) -> float:
    """From each band's log ratio to the centre, and the variance that chance adds to it."""
    if not gaps:
        return 0.0
    bands, (logs, noise) = np.array(list(gaps)), np.array(list(gaps.values())).T
    correlation = _NEIGHBOURS_CORRELATE ** np.abs(bands[:, None] - bands)
    covariance = correlation * np.outer(_SPREADS[bands], _SPREADS[bands]) + np.diag(noise)
    # No shape excuses rates at 60-89 that are far beyond any seen.
    old = (bands == 4) | (bands == 5)
    level, doubt = (float(logs[old].mean()), float(np.sqrt(noise[old].mean()))) if old.any() else (0, 0)
    is_beyond = not np.log(0.115) - 2 * doubt < level < np.log(6) + 2 * doubt
    return float(logs @ np.linalg.solve(covariance, logs)) + IMPOSSIBLE * is_beyond


def _bands(ages: Ints, known: Floats) -> dict[int, Ints]:
    bands = np.searchsorted(_BAND_STARTS, ages[:-1], side="right")
    rows = {band: np.flatnonzero((bands == band) & np.isfinite(known)) for band in range(len(_SPREADS))}
    return {band: found for band, found in rows.items() if len(found)}


def misfit_of_rates(ages: Ints, rates: Floats) -> float:
    """`rates` are yearly, one for each group but the last. Zeros show a small place, whose rates are noisy."""
    ratios = rates / _usual_rates(ages)
    noise = 0.5 if np.any(rates[ages[:-1] < 90] == 0) else 0.0
    gaps = {}
    for band, rows in _bands(ages, ratios).items():
        # The median forgives one mistyped cell.
        own = np.sort(ratios[rows])
        typical = own.mean() if own[0] <= 0 else np.sqrt(own[len(own) // 2] * own[(len(own) - 1) // 2])
        if typical > 0:
            gaps[band] = float(np.log(typical)), noise
    return _chi_square(gaps) if gaps or not np.isfinite(rates).any() else np.inf


def misfit_of_counts(ages: Ints, deaths: Floats, exposure: Floats) -> float:
    expected = exposure[:-1] * _usual_rates(ages)
    gaps = {}
    for band, rows in _bands(ages, expected + deaths[:-1]).items():
        found, usual = float(np.abs(deaths[rows]).sum()) + 0.5, float(np.abs(expected[rows]).sum()) + 0.5
        gaps[band] = float(np.log(found / usual)), 2 / found
    return _chi_square(gaps)


def misfit_of_open_rate(ages: Ints, rates: Floats) -> float:
    """How far the last rate lies from 1 / e, which an open group's m is, if the rise before it goes on (Gompertz)."""
    first = int(np.searchsorted(ages, ages[-1] - 15))
    if ages[-1] < 60 or first > len(ages) - 3 or not np.all(rates[[first, -2, -1]] > 0):
        return np.inf
    middles = (ages[:-1] + ages[1:]) / 2
    slope = np.log(rates[-2] / rates[first]) / (middles[-1] - middles[first])
    if slope < _LEAST_SLOPE:
        return np.inf
    force = rates[-2] * np.exp(slope * (ages[-1] - middles[-1]))
    expectancy = _STEP * np.exp(-force / slope * np.expm1(slope * np.arange(_STEP / 2, 60, _STEP))).sum()
    return float(np.log(rates[-1] * expectancy) / _OPEN_RATE_SPREAD) ** 2


def is_pyramid(ages: Ints, counts: Floats) -> bool:
    """Whether these are the living. Of the dead, few are of school age beside those in their sixties."""
    per_year = counts[:-1] / np.diff(ages)
    young, old = (per_year[(ages[:-1] >= first) & (ages[:-1] < end)] for first, end in ((5, 20), (55, 80)))
    if not np.isfinite(young).any() or not np.isfinite(old).any() or np.nansum(counts) < 100:
        return False
    at_school = float(np.nanmean(young))
    return bool(at_school > 0.45 * np.nanmean(old) and not per_year[0] > 1.9 * at_school)


def is_expectancy(ages: Ints, values: Floats) -> bool:
    """The age that people can expect to reach only rises, and by less than they age."""
    known = np.isfinite(values)
    reached, steps = (values + ages)[known], np.diff(ages[known])
    if len(reached) < 8 or not 20 < reached[0] < 100 or values[known][-1] > 25:
        return False
    gains = np.diff(reached) / steps
    return bool(np.all(gains > -0.11) and np.median(gains[: len(gains) // 2]) < 0.4)
