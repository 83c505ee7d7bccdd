"""A mixture of multivariate t distributions, which can be drawn from and fitted to weighted points."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lifetable_gui.core.arrays import Floats

_FREEDOM = 6.0
# In a fit, each component's last shape counts for this many points, so that one with few points cannot collapse.
_MEMORY = 12.0
_LEAST_SHARE = 0.02


@dataclass(frozen=True, eq=False)
class Mixture:
    shares: Floats  # (component,)
    centres: Floats  # (component, parameter)
    shapes: Floats  # (component, parameter, parameter)

    def draw(self, count: int, random: np.random.Generator) -> Floats:
        steps = random.standard_normal((count, self.centres.shape[1]))
        steps *= np.sqrt(_FREEDOM / random.chisquare(_FREEDOM, (count, 1)))
        chosen = random.choice(len(self.shares), count, p=self.shares)
        for index, (centre, root) in enumerate(zip(self.centres, self._roots, strict=True)):
            own = np.flatnonzero(chosen == index)
            steps[own] = centre + steps[own] @ root.T
        return steps

    def log_density(self, points: Floats) -> Floats:
        parts = self._log_parts(self._distances(points))
        top = parts.max(axis=0)
        return np.asarray(top + np.log(np.exp(parts - top).sum(axis=0)))

    def nearer_to(self, points: Floats, weights: Floats) -> "Mixture":
        """One step of the EM algorithm. The weights are counts: they add up to the effective number of points."""
        distances = self._distances(points)
        parts = self._log_parts(distances)
        owned = np.exp(parts - parts.max(axis=0))
        owned *= weights / owned.sum(axis=0)
        pull = owned * (_FREEDOM + points.shape[1]) / (_FREEDOM + distances)
        centres = (pull @ points + self.centres) / (pull.sum(axis=1, keepdims=True) + 1)
        offsets = points.T - centres[:, :, None]
        scatter = (offsets * pull[:, None]) @ offsets.transpose(0, 2, 1)
        counts = owned.sum(axis=1)
        shares = np.maximum(counts / counts.sum(), _LEAST_SHARE)
        return Mixture(
            shares / shares.sum(), centres, (scatter + _MEMORY * self.shapes) / (counts + _MEMORY)[:, None, None]
        )

    def with_wide_part(self, share: float, factor: float) -> "Mixture":
        """With one more component, which has the whole mixture's centre and `factor` times its variance."""
        centre = self.shares @ self.centres
        offsets = self.centres - centre
        shape = np.tensordot(self.shares, self.shapes, 1) + offsets.T * self.shares @ offsets
        return Mixture(
            np.append((1 - share) * self.shares, share),
            np.vstack([self.centres, centre]),
            np.concatenate([self.shapes, factor * shape[None]]),
        )

    @cached_property
    def _roots(self) -> Floats:
        return np.asarray(np.linalg.cholesky(self.shapes))

    @cached_property
    def _whitening(self) -> Floats:
        return np.asarray(np.linalg.inv(self._roots))

    @cached_property
    def _log_heights(self) -> Floats:
        size = self.centres.shape[1]
        constant = (
            math.lgamma((_FREEDOM + size) / 2) - math.lgamma(_FREEDOM / 2) - size / 2 * math.log(_FREEDOM * math.pi)
        )
        return np.asarray(constant + np.log(self.shares) - np.linalg.slogdet(self._roots)[1])

    def _distances(self, points: Floats) -> Floats:
        """Squared, from each component (row) to each point (column), in the component's own units."""
        whitened = self._whitening @ (np.ascontiguousarray(points.T) - self.centres[:, :, None])
        return np.asarray(np.einsum("kpn,kpn->kn", whitened, whitened))

    def _log_parts(self, distances: Floats) -> Floats:
        power = (_FREEDOM + self.centres.shape[1]) / 2
        return np.asarray(self._log_heights[:, None] - power * np.log1p(distances / _FREEDOM))
