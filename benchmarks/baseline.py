"""Heligman-Pollard by plain `scipy.optimize.least_squares`: the yardstick for our fitter's loss and speed.

It shares no code with the product. It has the same bounds, numerical derivatives, and scipy's default tolerances.
"""

import numpy as np
from scipy.optimize import least_squares

from lifetable_gui.core.arrays import Floats, Ints

# A to H. The first start is near Heligman and Pollard's own values for Australia.
STARTS = (
    (0.0016, 0.01, 0.11, 0.001, 10, 20, 5e-5, 1.1),
    (0.02, 0.1, 0.3, 0.003, 2, 30, 1e-4, 1.09),
    (0.005, 0.03, 0.15, 0.002, 1, 50, 1e-5, 1.12),
)
_LOWER = np.log([1e-7, 1e-12, 0.005, 1e-7, 0.2, 10, 1e-12, 1.01])
_UPPER = np.log([0.6, 1, 1, 0.5, 100, 70, 0.1, 1.35])


def heligman_pollard(parameters: Floats, ages: Ints) -> Floats:
    a, b, c, d, e, f, g, h = parameters
    hump = np.where(ages > 0, d * np.exp(-e * np.log(np.maximum(ages, 1) / f) ** 2), 0)
    odds = a ** ((ages + b) ** c) + hump + g * h**ages
    return np.asarray(odds / (1 + odds))


def relative_errors(qx: Floats, bounds: Ints, nqx: Floats) -> Floats:
    return np.asarray((1 - np.multiply.reduceat(1 - qx[: bounds[-1]], bounds[:-1])) / nqx - 1)


def scipy_loss(bounds: Ints, nqx: Floats, start: tuple[float, ...] = STARTS[0]) -> float:
    ages = np.arange(bounds[-1])

    def residuals(logs: Floats) -> Floats:
        return relative_errors(heligman_pollard(np.exp(logs), ages), bounds, nqx)

    return float(2 * least_squares(residuals, np.log(start), bounds=(_LOWER, _UPPER)).cost)
