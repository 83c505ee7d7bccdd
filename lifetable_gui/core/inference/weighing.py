"""How well each part of a mixture explains each table. The work is on the groups alone, which keeps it quick."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.inference.evidence import Evidence, entries_of
from lifetable_gui.core.inference.laplace import plus_diagonal, solved
from lifetable_gui.core.numerics.special import softmax
from lifetable_gui.core.standards.prior import Gaussian, Mixture

_STEPS, _BLOCK = 4, 8
_UNKNOWN = 1e13  # the variance of an entry that nothing was observed of
# No part is quite true of any table, so they are weighed as Student's t, and with less than the full likelihood.
# The more precise the data, the more of a part's misfit is its own fault and not chance, and the less it counts.
_FREEDOM = 20.0
_TRUST_EXACT, _TRUST_NOISY, _NOISY = 0.35, 0.9, 0.01


@dataclass(frozen=True, eq=False)
class Blend:
    """One Gaussian for each table that stands in for the mixture, given that table's evidence."""

    prior: Gaussian
    entries: (
        Gaussian  # of the log entries, by the parts as they are: a stray group has not bent it, as it has `prior`
    )
    disagreement: Floats  # (table, part, age); D'D is what the parts' differences add to the posterior covariance


@dataclass(frozen=True, eq=False)
class _Trial:
    targets: Floats  # (table, entry): the likelihood as Gaussian observations of the log entries
    noise: Floats
    # With the entries first, each step of a substitution runs over all tables and parts at once.
    factor: Floats  # (entry, entry, table, part): Cholesky's, of the entries' covariance
    whitened: Floats  # (entry, table, part): the gap between the data and the part's mean, divided by the factor

    @property
    def distances(self) -> Floats:
        return np.asarray(sum(self.whitened**2))

    @property
    def volumes(self) -> Floats:
        """The log determinants."""
        return np.asarray(2 * sum(np.log(np.einsum("iitp->itp", self.factor).copy())))

    def pulls(self) -> Floats:
        """(table, part, entry): the gaps divided by the covariance."""
        return (
            _substituted(self.factor.swapaxes(0, 1)[::-1, ::-1], self.whitened[::-1])[::-1]
            .transpose(1, 2, 0)
            .copy()
        )


def _substituted(lower: Floats, values: Floats) -> Floats:
    """Divided by a lower triangle. numpy has no triangular solver for stacks."""
    values = values.copy()
    for entry in range(len(values)):
        values[entry] /= lower[entry, entry]
        values[entry + 1 :] -= values[entry] * lower[entry + 1 :, entry]
    return values


@lru_cache(maxsize=8)
def _in_groups(mixture: Mixture, bounds: tuple[int, ...]) -> tuple[Floats, Floats, Floats]:
    """For each part, the mean and covariance of the log entries, and their covariance with the curve."""
    means, slopes = entries_of(mixture.means, np.array(bounds))
    cross = slopes @ mixture.covariances
    return means, cross @ slopes.mT, cross


def _trial(evidence: Evidence, mixture: Mixture, slack: Floats | float = 0.0) -> _Trial:
    """All parts share one Gaussian likelihood: that at the mode under the whole mixture's mean and covariance."""
    means, covariances, _ = _in_groups(mixture, tuple(evidence.bounds.tolist()))
    mean = mixture.shares @ means
    covariance = np.tensordot(mixture.shares, covariances, 1) + (mixture.shares * (means - mean).T) @ (means - mean)
    entries = np.tile(mean, (len(evidence.observed), 1))
    for _ in range(_STEPS):
        residuals, noise = evidence.linearised(entries)
        pull = solved(plus_diagonal(covariance, noise + slack), entries + residuals - mean)
        entries = mean + (covariance @ pull[:, :, None])[:, :, 0]
    residuals, noise = evidence.linearised(entries)

    # Exact tables all have the same noise, and so need one factor between them.
    noise = np.where(evidence.exposure > 0, noise, _UNKNOWN)
    numbers: dict[bytes, int] = {}
    which = [numbers.setdefault(row.tobytes(), len(numbers)) for row in noise + slack]
    distinct = (noise + slack)[np.unique(which, return_index=True)[1]]
    factors = np.asarray(np.linalg.cholesky(plus_diagonal(covariances, distinct[:, None])), dtype=float)
    factor = factors.transpose(2, 3, 0, 1).take(which, axis=2)
    gaps = (entries + residuals).T[:, :, None] - means.T[:, None, :]
    return _Trial(entries + residuals, noise, factor, _substituted(factor, gaps))


def blend(evidence: Evidence, mixture: Mixture, slack: Floats | float = 0.0) -> Blend:
    """The mixture at each table's own level and kind of mortality. `slack` is any further variance of the entries."""
    trial, known = _trial(evidence, mixture, slack), np.count_nonzero(evidence.exposure, axis=1)[:, None]
    misfit = (_FREEDOM + known) * np.log1p(trial.distances / _FREEDOM)
    noisiness = np.where(evidence.exposure > 0, trial.noise / (trial.noise + _NOISY), 0).sum(axis=1, keepdims=True)
    trust = _TRUST_EXACT + (_TRUST_NOISY - _TRUST_EXACT) * noisiness / known
    shares = softmax(np.log(mixture.shares) - trust * (misfit + trial.volumes) / 2, axis=1)
    means, covariances, cross = _in_groups(mixture, tuple(evidence.bounds.tolist()))
    pulls, rows = trial.pulls(), shares[:, None, :]
    modes = mixture.means + (pulls[:, :, None, :] @ cross)[:, :, 0]
    mode, covariance = rows @ modes, _mixed(shares, mixture.covariances)
    # Take back what the data pull the blend by, so that updating it leads to the mean of the parts' own modes.
    pulled = rows @ pulls @ entries_of(mode[:, 0], evidence.bounds)[1] @ covariance
    entries = Gaussian(_mixed(shares, means), _mixed(shares, covariances))
    return Blend(Gaussian((mode - pulled)[:, 0], covariance), entries, (modes - mode) * np.sqrt(shares)[:, :, None])


def _mixed(shares: Floats, parts: Floats) -> Floats:
    """Always the same number of tables to a product, so that a table's rounding does not depend on its stack."""
    blocks = np.resize(shares, (-(-len(shares) // _BLOCK), _BLOCK, len(parts)))
    return np.asarray((blocks @ parts.reshape(len(parts), -1)).reshape(-1, *parts.shape[1:])[: len(shares)])


def log_likelihood(evidence: Evidence, mixture: Mixture) -> Floats:
    """Of each table's observed rates, with the curve integrated out; for comparing exposures on the same rates.

    Counts need not be whole here, so a rate above zero has Poisson's formula as its density, times the exposure.
    """
    from scipy.special import gammaln, logsumexp, xlogy  # slow to load

    trial, counted = _trial(evidence, mixture), np.isfinite(evidence.exposure)
    pulls, noise, deaths = trial.pulls(), trial.noise[:, None], evidence.deaths[:, None]
    modes = trial.targets[:, None] - noise * pulls
    expected = np.where(counted, evidence.exposure, 0)[:, None] * np.exp(modes)
    poisson = xlogy(deaths, expected) - expected - gammaln(np.where(deaths > 0, deaths, 1))
    prior = -(trial.distances - (noise * pulls**2).sum(axis=2) + trial.volumes - np.log(noise).sum(axis=2)) / 2
    return np.asarray(logsumexp(np.log(mixture.shares) + poisson.sum(axis=2) + prior, axis=1))
