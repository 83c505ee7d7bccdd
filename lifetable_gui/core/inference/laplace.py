"""Laplace's approximation: the mode of each curve under a Gaussian prior, and the curvature there."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.inference.evidence import Evidence, entries_of
from lifetable_gui.core.standards.prior import Gaussian

_SETTLED = 2e-4
_MOST_STEPS = 60


@dataclass(frozen=True, eq=False)
class Mode:
    """Each array's first axis is the table."""

    curve: Floats
    settled: Flags
    cross: Floats  # covariance of the entries with the curve
    system: Floats  # covariance of the entries, noise included
    noise: Floats
    distance: Floats  # of the entries from the prior mean
    targets: Floats  # the likelihood as Gaussian observations of the log entries

    def covariance(self, prior: Gaussian, added: Floats | None = None) -> Floats:
        """Of the curves, given the data; with A'A more for an `added` A. One product, since the result is large."""
        left, right = self.cross, -(inverted(self.system) @ self.cross)
        if added is not None:
            left, right = np.concatenate([left, added], axis=1), np.concatenate([right, added], axis=1)
        covariance: Floats = left.mT @ right
        covariance += prior.covariance
        return covariance


def plus_diagonal(matrices: Floats, diagonals: Floats) -> Floats:
    return np.asarray(matrices + diagonals[..., None] * np.eye(diagonals.shape[-1]))


def inverted(matrices: Floats) -> Floats:
    return np.asarray(np.linalg.inv(matrices), dtype=float)


def solved(matrices: Floats, vectors: Floats) -> Floats:
    return np.asarray(np.linalg.solve(matrices, vectors[..., None])[..., 0], dtype=float)


def _by_groups(slopes: Floats, covariance: Floats, bounds: Ints) -> Floats:
    """slopes @ covariance, without the zeros: each entry has slopes at its own ages only."""
    product = np.empty(slopes.shape)
    for entry, (first, end) in enumerate(pairwise([*bounds.tolist(), None])):
        np.matmul(slopes[:, entry, None, first:end], covariance[:, first:end], out=product[:, entry, None])
    return product


def mode_of(evidence: Evidence, prior: Gaussian, start: Floats | None = None) -> Mode:
    """By Gauss-Newton steps. A table leaves the stack as soon as it has settled."""
    (count, entries), ages = evidence.observed.shape, prior.mean.shape[1]
    found = Mode(
        (prior.mean if start is None else start).copy(),
        np.zeros(count, dtype=bool),
        *(np.empty((count, entries, *more)) for more in ((ages,), (entries,), (), (), ())),
    )
    live, mean, covariance = np.arange(count), prior.mean, prior.covariance
    pace: Floats = np.ones(count)
    previous = np.full(count, np.inf)
    for _ in range(_MOST_STEPS):
        curve = found.curve[live]
        fitted, slopes = entries_of(curve, evidence.bounds)
        residuals, noise = evidence.linearised(fitted)
        cross = _by_groups(slopes, covariance, evidence.bounds)
        system = plus_diagonal(cross @ slopes.mT, noise)
        distance = residuals + (slopes @ (curve - mean)[:, :, None])[:, :, 0]
        step = mean + (solved(system, distance)[:, None, :] @ cross)[:, 0] - curve
        size = np.abs(step).max(axis=1)
        # Gauss-Newton can swing to and fro on a wild table; shorter steps bring it to rest.
        pace, previous = np.where(size > 0.9 * previous, np.maximum(pace / 2, 0.2), pace), size
        settled = size < _SETTLED
        share = np.where(settled, 1, np.minimum(pace, 2 / np.maximum(size, _SETTLED)))
        found.curve[live], found.settled[live] = np.clip(curve + share[:, None] * step, -40, 12), settled
        found.cross[live], found.system[live] = cross, system
        found.noise[live], found.distance[live], found.targets[live] = noise, distance, fitted + residuals
        if settled.all():
            break
        if settled.any():
            going = ~settled
            live, mean, covariance, pace, previous = (
                one[going] for one in (live, mean, covariance, pace, previous)
            )
            evidence = evidence.rows(going)
    return found
