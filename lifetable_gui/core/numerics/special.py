"""The two special functions that every table needs. scipy.special takes longer to load than all else in a command."""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from lifetable_gui.core.arrays import Floats, PerTable

_LARGE_SHAPE = 400.0  # from here the expansion is right to twelve digits
_NORMAL_QUANTILES = {0.025: -1.959963984540054, 0.975: 1.959963984540054, 0.99: 2.3263478740408408}


def softmax(logs: Floats, axis: int | None = None) -> Floats:
    weights = np.exp(logs - logs.max(axis=axis, keepdims=True))
    return np.asarray(weights / weights.sum(axis=axis, keepdims=True))


def gamma_quantile(shape: ArrayLike, share: float) -> Floats:
    """The value below which lies `share` of a gamma distribution with scale 1. `share` is 0.025, 0.975 or 0.99."""
    shapes = np.asarray(shape, dtype=float)
    found, small = np.array(_expansion(np.maximum(shapes, 1), share)), shapes < _LARGE_SHAPE
    found[small] = [_by_newton(one, share) for one in shapes[small].tolist()]
    return found


def _expansion(a: PerTable, share: float) -> PerTable:
    """Fisher and Cornish (1960)."""
    z = _NORMAL_QUANTILES[share]
    terms = (
        z,
        (z**2 - 1) / 3,
        (z**3 - 7 * z) / 36,
        -(3 * z**4 + 7 * z**2 - 16) / 810,
        (9 * z**5 + 256 * z**3 - 433 * z) / 38_880,
        (12 * z**6 - 243 * z**4 - 923 * z**2 + 1472) / 204_120,
        -(3753 * z**7 + 4353 * z**5 - 289_517 * z**3 - 289_717 * z) / 146_966_400,
    )
    return a + sum(term * np.sqrt(a) ** (1 - power) for power, term in enumerate(terms))


@lru_cache(maxsize=4096)
def _by_newton(a: float, share: float) -> float:
    """On ln P against ln x, which is concave. P = x^a e^-x / Γ(a + 1) × (1 + x / (a + 1) + x² / (a + 1)(a + 2) + …)."""
    target = math.log(share) + math.lgamma(a + 1)
    log_x = target / a if a < 2 else math.log(_expansion(a, share))
    for _ in range(50):
        x, series, term, divisor = math.exp(log_x), 1.0, 1.0, a
        while term > 1e-17 * series:
            divisor += 1
            term *= x / divisor
            series += term
        step = (target - (a * log_x - x + math.log(series))) * series / a
        log_x += step
        if abs(step) < 1e-8:
            break
    return math.exp(log_x)
