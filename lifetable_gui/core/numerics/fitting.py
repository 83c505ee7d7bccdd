"""The fitter behind every mortality law: bounded Levenberg-Marquardt, on many problems at once.

scipy's `least_squares` solves one problem a call and spends most of that call in Python. Here each step is
taken for all starts of all tables together, which is what makes batches and bootstraps fast.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from lifetable_gui.core.arrays import Flags, Floats, Ints, probability_of, ratio
from lifetable_gui.core.progress import Progress, unwatched

# From parameters (problem, parameter) to each group's summed hazard (problem, group) and its derivatives
# (problem, parameter, group).
Model = Callable[[Floats], tuple[Floats, Floats]]


def poisson_deviance(deaths: Floats, expected: Floats) -> Floats:
    """Each group's share of the deviance."""
    return np.asarray(
        2 * (scipy.special.xlogy(deaths, deaths) - scipy.special.xlogy(deaths, expected) - deaths + expected)
    )


@dataclass(frozen=True, eq=False)
class Target:
    """The observed hazards (problem, group). With `exposure` the loss is the Poisson deviance; without, it is
    the sum of (fitted nqx / nqx - 1)² over the groups that have deaths."""

    hazards: Floats
    exposure: Floats | None = None

    def rows(self, which: Ints | Flags) -> "Target":
        return Target(self.hazards[which], None if self.exposure is None else self.exposure[which])

    def compare(self, fitted: Floats) -> tuple[Floats, Floats, Floats]:
        """The loss, the residuals, and the residuals' derivatives by the fitted hazard."""
        if self.exposure is None:
            observed = probability_of(self.hazards)
            weight = ratio(np.ones_like(observed), observed, 0.0)
            qx = probability_of(fitted)
            residuals = (qx - observed) * weight
            return (residuals**2).sum(axis=1), residuals, (1 - qx) * weight
        deaths, expected = self.exposure * self.hazards, self.exposure * fitted
        root = np.sqrt(expected)
        return poisson_deviance(deaths, expected).sum(axis=1), (expected - deaths) / root, self.exposure / root


@dataclass(frozen=True, eq=False)
class Fit:
    """One row a problem."""

    theta: Floats
    loss: Floats
    converged: Flags
    information: Floats  # J'J at the solution


def fit(
    model: Model,
    starts: Floats,
    bounds: tuple[Floats, Floats],
    target: Target,
    *,
    free: Flags | None = None,
    steps: int = 400,
    tolerance: float = 1e-10,
    progress: Progress = unwatched,
) -> Fit:
    """Minimise each problem's loss from its start. Parameters that are not `free` keep their starting value."""
    lower, upper = bounds
    free = np.broadcast_to(True if free is None else free, starts.shape)
    theta = np.where(free, np.clip(starts, lower, upper), starts)
    loss, gradient, information = _linearise(model, theta, target)
    damping, growth = np.full(len(theta), 1e-2), np.full(len(theta), 2.0)
    converged = np.zeros(len(theta), dtype=bool)
    diagonal = np.arange(theta.shape[1])

    for _ in range(steps):
        live = np.flatnonzero(~converged)
        if not len(live):
            break
        progress(1 - len(live) / len(theta))
        at, slope, before = theta[live], gradient[live], loss[live]
        moving = free[live] & ~((at <= lower) & (slope > 0)) & ~((at >= upper) & (slope < 0))
        slope = slope * moving
        curvature = information[live] * (moving[:, :, None] & moving[:, None, :])
        scale = curvature[:, diagonal, diagonal]
        damped = curvature.copy()
        floor = 1e-6 * scale.mean(axis=1, keepdims=True) + 1e-12
        damped[:, diagonal, diagonal] += damping[live, None] * (scale + floor)
        step = -np.linalg.solve(damped, slope[:, :, None])[:, :, 0]
        unbounded_gain = -(step * slope).sum(axis=1)
        step /= np.maximum(1, np.abs(step).max(axis=1, keepdims=True) / 2)
        trial = np.where(moving, np.clip(at + step, lower, upper), at)
        step = trial - at
        promised = -(step * (2 * slope + (curvature @ step[:, :, None])[:, :, 0])).sum(axis=1)

        new_loss, new_gradient, new_information = _linearise(model, trial, target.rows(live))
        better = new_loss < before
        quality = np.clip(np.where(better, before - new_loss, 0) / np.maximum(promised, 1e-300), 0, 1)
        factor = np.where(better, np.maximum(0.2, 1 - (2 * quality - 1) ** 3), growth[live])
        damping[live] = np.maximum(damping[live] * factor, 1e-12)
        growth[live] = np.where(better, 2, growth[live] * 2)
        kept = live[better]
        theta[kept], loss[kept] = trial[better], new_loss[better]
        gradient[kept], information[kept] = new_gradient[better], new_information[better]
        converged[live] = unbounded_gain <= tolerance * (before + 1e-8)
    return Fit(theta, loss, converged, information)


def _linearise(model: Model, theta: Floats, target: Target) -> tuple[Floats, Floats, Floats]:
    fitted, derivatives = model(theta)
    loss, residuals, weight = target.compare(fitted)
    jacobian = derivatives * weight[:, None, :]
    return loss, (jacobian @ residuals[:, :, None])[:, :, 0], jacobian @ jacobian.transpose(0, 2, 1)


def standard_errors(
    theta: Floats, information: Floats, estimated: Flags, variance: float, natural: Callable[[Floats], Floats]
) -> Floats:
    """Of `natural(theta)`, by the delta method; NaN for what the data do not determine.

    `natural` maps rows of parameters to rows of the values that users know.
    """
    block = information[estimated][:, estimated]
    scale = np.sqrt(np.diag(block))
    if not len(block) or not np.all(scale > 0):
        return np.full(len(theta), np.nan)
    values, vectors = np.linalg.eigh(block / np.outer(scale, scale))
    if values[0] < 1e-13:
        return np.full(len(theta), np.nan)
    shifts = 1e-6 * np.eye(len(theta))[estimated]
    derivatives = (natural(theta + shifts) - natural(theta - shifts)) / 2e-6 / scale[:, None]
    spread = np.sqrt(variance * ((vectors.T @ derivatives) ** 2 / values[:, None]).sum(axis=0))
    return np.where(estimated, spread, np.nan)
