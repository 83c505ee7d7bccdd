"""The adult and old-age laws. All four are cases of one curve, μ(x) = (a + b c^x) / (1 + d c^x)."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints, membership
from lifetable_gui.core.numerics.fitting import Fit, Target, fit
from lifetable_gui.language import Phrase, phrase

# The parameters are fitted as: ln(b c^70), 10 ln c, 100 a, d / b. These are of like size and little correlated.
_PIVOT_AGE = 70
BOUNDS = (np.array([-12.0, 0.05, 0.0, 0.0]), np.array([2.0, 3.0, 20.0, 10.0]))
# Two-point Gauss-Legendre quadrature integrates a year of these curves to about 1e-8.
_NODES = 0.5 + np.array([-1, 1]) / np.sqrt(12)


@dataclass(frozen=True)
class Law:
    name: Phrase
    has_constant: bool
    damping: float | None  # d / b, or None where it is estimated

    @property
    def free(self) -> Flags:
        return np.array([True, True, self.has_constant, self.damping is None])


LAWS = {
    "kannisto": Law(phrase("Kannisto"), False, 1.0),
    "gompertz": Law(phrase("Gompertz"), False, 0.0),
    "makeham": Law(phrase("Makeham"), True, 0.0),
    "perks": Law(phrase("Perks"), True, None),
}


def natural_parameters(theta: Floats) -> Floats:
    """Rows of b, c, a, d."""
    slope = theta[:, 1] / 10
    b = np.exp(theta[:, 0] - slope * _PIVOT_AGE)
    return np.stack([b, np.exp(slope), theta[:, 2] / 100, theta[:, 3] * b], axis=1)


def fitted_parameters(a: float, b: float, c: float) -> Floats:
    """The inverse of `natural_parameters`, for Makeham's law."""
    return np.array([np.log(b) + _PIVOT_AGE * np.log(c), 10 * np.log(c), 100 * a, 0.0])


def yearly_hazard(theta: Floats, ages: Ints) -> tuple[Floats, Floats]:
    """μ integrated over each year of age (problem, age), and its derivatives (problem, parameter, age)."""
    offset = (ages[:, None] + _NODES - _PIVOT_AGE) / 10
    level, slope, constant, damping = (column[:, None, None] for column in theta.T)
    senescent = np.exp(level + slope * offset)
    divisor = 1 + damping * senescent
    force = (constant / 100 + senescent) / divisor
    by_level = senescent * (1 - damping * force) / divisor
    derivatives = np.stack([by_level, by_level * offset, 0.01 / divisor, -force * senescent / divisor], axis=1)
    return force.mean(axis=-1), derivatives.mean(axis=-1)


def _grouped(bounds: Ints, theta: Floats) -> tuple[Floats, Floats]:
    hazard, derivatives = yearly_hazard(theta, np.arange(bounds[0], bounds[-1]))
    members = membership(bounds)
    return hazard @ members, derivatives @ members


def fit_law(law: Law, bounds: Ints, hazards: Floats, exposure: Floats | None) -> Fit:
    """The best of three starts, for the groups between `bounds`."""
    middles = (bounds[:-1] + bounds[1:]) / 2
    rates = hazards / np.diff(bounds)
    starts = []
    for slope in (0.7, 1.0, 1.3):
        level = np.log(rates.sum() / np.exp(slope * (middles - _PIVOT_AGE) / 10).sum())
        constant = 50 * rates.min() * law.has_constant
        starts.append([level, slope, constant, 0.5 if law.damping is None else law.damping])
    target = Target(np.tile(hazards, (3, 1)), None if exposure is None else np.tile(exposure, (3, 1)))
    found = fit(partial(_grouped, bounds), np.array(starts), BOUNDS, target, free=law.free, tolerance=1e-12)
    best = [int(np.argmin(found.loss))]
    return Fit(found.theta[best], found.loss[best], found.converged[best], found.information[best])
