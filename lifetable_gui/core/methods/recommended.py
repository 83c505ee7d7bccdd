"""The recommended method: the most probable curve, given the data and what national tables have in common.

The prior is a Gaussian process over single ages (`core.standards.prior`). Each age group is one observation of the log of
its summed hazard, and the open group one of the log of its rate. With counts they have Poisson noise; without,
none. Gauss-Newton steps find the mode, and the curvature there gives the intervals.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import chdtri

from lifetable_gui.core.arrays import HIGHEST_RATE, TOP_AGE, Floats, Ints, membership, probability_of
from lifetable_gui.core.closure import CEILING
from lifetable_gui.core.methods.criterion import NOT_CONVERGED
from lifetable_gui.core.methods.declaration import Curve, Method, Task
from lifetable_gui.core.methods.standards import scaled_to_groups
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.core.standards.prior import Prior, national_prior, to_hazard
from lifetable_gui.core.table import Abridged, years_lived
from lifetable_gui.language import phrase

_EXACT = 1e-12  # the variance of an exact observation, which keeps the system solvable
_SETTLED = 2e-4
_MOST_STEPS = 60
_OUTLIER = 6.0  # standard deviations from what the other groups predict
_MOST_OUTLIERS = 6
_UNUSUAL = 2.5  # how many times too narrow the prior must prove before the user is told

FOLLOWS_EXACTLY = note("follows-exactly", "The input is taken as exact: each age group adds up to its given nqx.")
SMOOTHS_COUNTS = note(
    "smooths-counts", "Deaths are taken as Poisson counts: the fewer there are, the more the curve is smoothed."
)
OWN_CLOSURE = note("own-closure", "From age {age} the curve follows the old-age pattern of the national tables.")
OWN_CLOSURE_WITH_RATE = note(
    "own-closure-with-rate",
    "From age {age} the curve follows the open group's rate and the old-age pattern of the national tables.",
)
UNUSUAL_TABLE = warning(
    "unusual-table",
    "This table is unlike the national tables that the method knows. The result follows the data, but its shape "
    "within the groups is less certain. A war, an epidemic or errors in the data can cause this.",
)
UNUSUAL_GROUPS = warning(
    "unusual-groups",
    "Mortality at {groups} is out of line with the other ages. It is kept, as a step in the curve.",
)


@dataclass(frozen=True, eq=False)
class _Data:
    """One entry for each closed group, then one for the open group."""

    bounds: Ints
    members: Floats  # (closed group, age)
    observed: Floats  # the summed hazard, or the open group's rate; 0 where nobody died or nothing is known
    exposure: Floats  # infinite for an exact value, and 0 where there is none

    def fitted(self, curve: Floats) -> tuple[Floats, Floats]:
        """What `curve` gives for each entry, and the derivatives of its logarithm (entry, age)."""
        hazard, open_age = to_hazard(curve), self.bounds[-1]
        years = years_lived(hazard[open_age:])
        remaining = np.cumsum(years[::-1])[::-1]
        fitted = np.append(self.members @ hazard, 1 / remaining[0])
        slopes = np.zeros((len(fitted), len(curve)))
        slopes[:-1] = self.members / fitted[:-1, None]
        slopes[-1, open_age:] = (remaining - years / 2) / remaining[0]
        slopes[-1, -1] = years[-1] / hazard[-1] / remaining[0]
        return fitted, slopes * (hazard * (1 - hazard / HIGHEST_RATE))

    def residuals(self, fitted: Floats) -> tuple[Floats, Floats]:
        """Working residuals on the log scale, and their variances.

        Poisson scoring would weight by the expected deaths. The logarithmic mean of expected and observed
        leads to the same mode, cannot overshoot, and becomes the exact step as the counts grow.
        """
        exact = np.isinf(self.exposure)
        size = np.where(exact, 1 / _EXACT / fitted, np.maximum(self.exposure, 1e-12))
        expected, deaths = size * fitted, size * self.observed
        gap = np.log(np.where(exact, deaths, np.maximum(deaths, np.minimum(expected, 1))) / expected)
        gap[np.abs(gap) < 1e-12] = 1e-12
        weight = expected * np.expm1(gap) / gap
        return (deaths - expected) / weight, np.where(exact, _EXACT, 1 / weight)


def _data(source: Abridged) -> _Data:
    table = source.table
    members = np.zeros((len(table.hazards), TOP_AGE + 1))
    members[:, table.first_age : table.open_age] = membership(table.ages).T
    observed = np.append(np.minimum(table.hazards, CEILING * table.widths), min(source.open_rate or 0, CEILING))
    exposure = np.where(observed > 0, np.inf, 0.0)
    if source.counts is not None and source.hazard_exposure is not None:
        exposure[:-1] = source.hazard_exposure
        if source.conventions.open_expectancy is None:
            exposure[-1] = source.counts.exposure[-1]
    return _Data(table.ages, members, observed, exposure)


@dataclass(frozen=True, eq=False)
class _Mode:
    curve: Floats
    settled: bool
    cross: Floats  # covariance of the entries with the curve
    system: Floats  # covariance of the entries, noise included
    noise: Floats
    distance: Floats  # of the entries from the prior mean


def _mode(data: _Data, mean: Floats, covariance: Floats, start: Floats) -> _Mode:
    curve, pace, previous = start, 1.0, np.inf
    for _ in range(_MOST_STEPS):
        fitted, slopes = data.fitted(curve)
        residuals, noise = data.residuals(fitted)
        cross = slopes @ covariance
        system = cross @ slopes.T + np.diag(noise)
        distance = residuals + slopes @ (curve - mean)
        step = mean + np.linalg.solve(system, distance) @ cross - curve
        size = float(np.abs(step).max())
        if size < _SETTLED:
            return _Mode(curve + step, True, cross, system, noise, distance)
        # Gauss-Newton can swing to and fro on a wild table; shorter steps bring it to rest.
        pace, previous = max(pace / 2, 0.2) if size > 0.9 * previous else pace, size
        curve = np.clip(curve + step * min(pace, 2 / size), -40, 12)
    return _Mode(curve, False, cross, system, noise, distance)


def _steps_for_outliers(mode: _Mode) -> Floats:
    """For each entry that the others cannot explain, the variance of a step of its own; else 0."""
    steps = np.zeros(len(mode.distance))
    for _ in range(_MOST_OUTLIERS):
        precision = np.linalg.inv(mode.system + np.diag(steps))
        variance = 1 / np.diag(precision)
        surprise = (precision @ mode.distance) * variance
        scores = surprise**2 / variance
        worst = int(scores.argmax())
        if scores[worst] <= _OUTLIER**2 or steps[worst]:
            break
        # It grows from nothing at the threshold, so that the result does not jump there.
        steps[worst] = surprise[worst] ** 2 * (1 - _OUTLIER**2 / scores[worst])
    return steps


def _widening(mode: _Mode, data: _Data, steps: Floats) -> float:
    """How many times wider the prior must be for this table not to lie in its outer 1%."""
    limit = float(chdtri(np.count_nonzero(data.exposure), 0.01))
    prior, noise, factor = mode.system - np.diag(mode.noise), np.diag(mode.noise + steps), 1.0
    for _ in range(8):
        excess = float(mode.distance @ np.linalg.solve(factor * prior + noise, mode.distance)) / limit
        if excess < 1.01:
            break
        factor *= excess
    return factor


def most_probable_curve(source: Abridged, prior: Prior) -> Curve:
    table, sex, data = source.table, source.observations.sex, _data(source)
    level = prior.level_of(table, sex)
    mean, covariance = prior.mean(sex, level), prior.covariance(sex, level)
    mode = _mode(data, mean, covariance, mean)

    # Heavier tails than a Gaussian's: a stray group gets a step of its own, and a strange table a wider prior.
    steps = _steps_for_outliers(mode)
    widening = _widening(mode, data, steps)
    if steps.any() or widening > 1:
        blocks: Floats = np.vstack([data.members, np.arange(TOP_AGE + 1) >= table.open_age])
        covariance = widening * covariance + (steps * blocks.T) @ blocks
        mode = _mode(data, mean, covariance, mode.curve)

    hazard = to_hazard(mode.curve)
    notices = _notices(source, steps, widening, mode.settled)
    closure = (OWN_CLOSURE_WITH_RATE if data.exposure[-1] else OWN_CLOSURE)(age=table.open_age)
    if np.isinf(data.exposure[-1]):
        hazard = to_hazard(_meeting_open_rate(data, mode.curve))
    if source.counts is None:
        return Curve(probability_of(scaled_to_groups(hazard, table)), (), notices, (FOLLOWS_EXACTLY(), closure))
    posterior = covariance - mode.cross.T @ np.linalg.solve(mode.system, mode.cross)
    to_log = 1 - hazard / HIGHEST_RATE
    curve = Curve(probability_of(hazard), (), notices, (SMOOTHS_COUNTS(), closure))
    return replace(curve, log_covariance=posterior * np.outer(to_log, to_log))


def _meeting_open_rate(data: _Data, curve: Floats) -> Floats:
    """Remove what little the last Gauss-Newton step left between the tail and an exact open rate."""
    curve = curve.copy()
    for _ in range(20):
        fitted, slopes = data.fitted(curve)
        gap = np.log(data.observed[-1] / fitted[-1])
        if abs(gap) < 1e-10:
            break
        curve[data.bounds[-1] :] += np.clip(gap / slopes[-1].sum(), -1, 1)
    return curve


def _notices(source: Abridged, steps: Floats, widening: float, settled: bool) -> tuple[Notice, ...]:
    notices = [] if settled else [NOT_CONVERGED()]
    if source.is_single_age:
        # Published single ages are often ungraduated, and there is no shape within them to be unsure of.
        return tuple(notices)
    if widening > _UNUSUAL:
        notices.append(UNUSUAL_TABLE())
    if steps.any():
        notices.append(UNUSUAL_GROUPS(groups=", ".join(source.table.labels[row] for row in np.flatnonzero(steps))))
    return tuple(notices)


def _run(task: Task) -> Curve:
    return most_probable_curve(task.source, national_prior())


AUTO = Method(
    "auto",
    phrase("Recommended"),
    phrase("Follows the data as far as they can be trusted, and the shape of national life tables for the rest."),
    "logit(μ(x) / 1.5) ~ GP(m, K);   H = Σ μ(x) = −ln(1 − nqx);   D ~ Poisson(E H)",
    "Lifetable manual, “The recommended method”",
    phrase("All ages"),
    _run,
    closes_itself=True,
    has_posterior=True,
)
