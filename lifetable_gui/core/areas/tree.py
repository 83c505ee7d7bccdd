"""A Gaussian tree: each node's state is its parent's plus a step of its own, and only the leaves are observed.

One pass up and one down give the exact posterior, in time that grows in proportion to the nodes.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.inference.laplace import plus_diagonal
from lifetable_gui.core.standards.prior import Gaussian


@dataclass(frozen=True, eq=False)
class Information:
    """A stack of likelihoods, exp(x'pull - x'precision x / 2)."""

    precision: Floats
    pull: Floats

    def before_step(self, variances: Floats) -> "Information":
        """What it says of a state from which x lies a random step away."""
        system = np.eye(self.pull.shape[1]) + self.precision * variances[:, None, :]
        both = np.linalg.solve(system, np.concatenate([self.precision, self.pull[:, :, None]], axis=2))
        return Information(np.asarray(both[:, :, :-1], dtype=float), np.asarray(both[:, :, -1], dtype=float))

    def taken_from(self, posterior: Gaussian) -> Gaussian:
        """What would be known without it."""
        system = np.eye(self.pull.shape[1]) - posterior.covariance @ self.precision
        mean = posterior.mean[:, :, None] - posterior.covariance @ self.pull[:, :, None]
        both = np.asarray(
            np.linalg.solve(system, np.concatenate([posterior.covariance, mean], axis=2)), dtype=float
        )
        return Gaussian(both[:, :, -1], (both[:, :, :-1] + both[:, :, :-1].mT) / 2)


@dataclass(frozen=True, eq=False)
class Tier:
    """The nodes at one depth. Those of the first tier hang from a state of zero."""

    parents: Ints  # for each node, a position in the tier above
    # Sets of nodes, each with the matrix that takes a parent's state to theirs.
    views: Sequence[tuple[Ints, Floats]]


@dataclass(frozen=True, eq=False)
class Steps:
    """For each node and coordinate, the log likelihood's slope and curvature in the mean of its step."""

    slope: Floats
    curvature: Floats


def solve(tiers: Sequence[Tier], variances: Sequence[Floats], seen: Information) -> tuple[Gaussian, list[Steps]]:
    """The leaves' states, and each tier's steps. `variances` are those of the steps: (node, coordinate) by tier."""
    messages = [seen.before_step(variances[-1])]
    for depth in reversed(range(1, len(tiers))):
        gathered = _gathered(messages[0], tiers[depth], len(tiers[depth - 1].parents))
        messages.insert(0, gathered.before_step(variances[depth - 1]))
    size = variances[0].shape[1]
    known, steps = Gaussian(np.zeros((1, size)), np.zeros((1, size, size))), []
    for tier, variance, message in zip(tiers, variances, messages, strict=True):
        above, precision = _handed_down(known, tier), message.precision
        slope = message.pull - (precision @ above.mean[:, :, None])[:, :, 0]
        curvature = np.einsum("nii->ni", precision) - ((precision @ above.covariance) * precision).sum(axis=2)
        kept = plus_diagonal(-variance[:, :, None] * precision, np.ones_like(variance))
        known = Gaussian(above.mean + variance * slope, kept @ plus_diagonal(above.covariance @ kept.mT, variance))
        steps.append(Steps(slope, curvature))
    return known, steps


def _gathered(messages: Information, tier: Tier, count: int) -> Information:
    from scipy.sparse import csr_array  # slow to load

    size = tier.views[0][1].shape[1]
    precision, pull = np.zeros((count, size * size)), np.zeros((count, size))
    for nodes, view in tier.views:
        adding = csr_array((np.ones(len(nodes)), (tier.parents[nodes], np.arange(len(nodes)))), (count, len(nodes)))
        precision += np.asarray(adding @ (view.T @ messages.precision[nodes] @ view).reshape(len(nodes), -1))
        pull += np.asarray(adding @ (messages.pull[nodes] @ view))
    return Information(precision.reshape(count, size, size), pull)


def _handed_down(known: Gaussian, tier: Tier) -> Gaussian:
    count, size = len(tier.parents), len(tier.views[0][1])
    mean, covariance = np.empty((count, size)), np.empty((count, size, size))
    for nodes, view in tier.views:
        mean[nodes] = (known.mean @ view.T)[tier.parents[nodes]]
        covariance[nodes] = (view @ known.covariance @ view.T)[tier.parents[nodes]]
    return Gaussian(mean, covariance)
