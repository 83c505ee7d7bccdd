"""Learning how alike the places are, and which of them stand apart."""

from dataclasses import dataclass

import numpy as np
import scipy

from lifetable_gui.core.areas.hierarchy import LEVEL, Spread
from lifetable_gui.core.areas.tree import Steps
from lifetable_gui.core.arrays import Floats

# The usual variances count for this many places that were seen exactly. It keeps a variance from falling to zero.
_USUAL_COUNTS_FOR = 1.0
# The variances of the further step that takes a node far from the rest, and their shares among such nodes.
_FAR, _FAR_SHARES = np.array([0.0, 0.3, 0.8]) ** 2, np.array([0.6, 0.4])


@dataclass(frozen=True, eq=False)
class Likeness:
    """Of the nodes of one tier."""

    variances: Floats  # (coordinate,)
    apart: Floats  # (node,): a further variance of its level
    doubt: Floats  # (node,): what not knowing whether it stands apart adds to the posterior variance of its level

    def by_node(self) -> Floats:
        variances = np.tile(self.variances, (len(self.apart), 1))
        variances[:, LEVEL] += self.apart
        return variances


def before_the_data(spread: Spread, nodes: int) -> Likeness:
    return Likeness(spread.usual, np.zeros(nodes), np.zeros(nodes))


def improved(now: Likeness, spread: Spread, steps: Steps) -> Likeness:
    """One of MacKay's (1992) fixed-point steps towards the variances of greatest marginal posterior density."""

    def summed(by_node: Floats) -> Floats:
        return np.asarray(np.bincount(spread.shared, by_node.sum(axis=0))[spread.shared], dtype=float)

    squares, determined = summed((now.variances * steps.slope) ** 2), summed(now.variances * steps.curvature)
    variances = (squares + _USUAL_COUNTS_FOR * spread.usual) / (determined + _USUAL_COUNTS_FOR)
    if not spread.far:
        return Likeness(variances, now.apart, now.doubt)
    apart, doubt = _standing_apart(now, steps, spread.far)
    # Two places that are each other's only neighbour would otherwise take turns at being the odd one.
    return Likeness(variances, (now.apart + apart) / 2, doubt)


def _standing_apart(now: Likeness, steps: Steps, far: float) -> tuple[Floats, Floats]:
    """The variance of a Gaussian step that has the same posterior mean as the mixture of far steps; and the doubt."""
    curvature = np.maximum(steps.curvature[:, LEVEL], 1e-9)
    gap, noise = steps.slope[:, LEVEL] / curvature, np.maximum(1 / curvature - now.apart, 1e-9)
    totals = noise[:, None] + _FAR
    before = np.append(1 - far, far * _FAR_SHARES)
    shares = scipy.special.softmax(np.log(before) - (np.log(totals) + gap[:, None] ** 2 / totals) / 2, axis=1)
    kept = (shares * _FAR / totals).sum(axis=1)
    # The ordinary step takes up part of any gap that the far one leaves.
    left = np.clip(1 - now.variances[LEVEL] / noise, 0, 1) * gap
    return noise * kept / (1 - kept), (shares * (_FAR / totals - kept[:, None]) ** 2).sum(axis=1) * left**2
