import numpy as np
import pytest

from lifetable_gui.core.areas.hierarchy import SHAPES, Position, hierarchy_of
from lifetable_gui.core.areas.tree import Information, solve
from lifetable_gui.core.observations import Sex


def test_the_two_passes_agree_with_one_dense_gaussian():
    random, size = np.random.default_rng(0), len(SHAPES)
    positions = [
        Position((district, village), sex, year)
        for district, village in ("Aa", "Ab", "Ba", "Bc", "Cd")
        for sex in (Sex.FEMALE, Sex.MALE)
        for year in (2010, 2011, 2015)
        if random.random() < 0.7
    ]
    hierarchy = hierarchy_of(positions)
    variances = [
        spread.usual * random.uniform(0.5, 2, (len(tier.parents), 1))
        for tier, spread in zip(hierarchy.tiers, hierarchy.spreads, strict=True)
    ]
    factors = random.normal(size=(len(positions), size, 4))
    seen = Information(factors @ factors.mT, (factors @ random.normal(size=(len(positions), 4, 1)))[:, :, 0])
    known, steps = solve(hierarchy.tiers, variances, seen)

    # Every leaf as a linear function of all the steps.
    flat = np.concatenate([one.ravel() for one in variances])
    each, used = np.eye(len(flat)), 0
    states = np.zeros((1, variances[0].shape[1], len(flat)))
    for tier, variance in zip(hierarchy.tiers, variances, strict=True):
        below = each[used : (used := used + variance.size)].reshape(*variance.shape, -1).copy()
        for nodes, view in tier.views:
            below[nodes] += view @ states[tier.parents[nodes]]
        states = below

    def dense(leaves):
        precision = sum(states[at].T @ seen.precision[at] @ states[at] for at in leaves)
        covariance = np.linalg.inv(np.diag(1 / flat) + precision)
        return covariance @ sum(seen.pull[at] @ states[at] for at in leaves), covariance

    mean, covariance = dense(range(len(positions)))
    assert known.mean == pytest.approx(states @ mean)
    assert np.allclose(known.covariance, states @ covariance @ states.mT)
    assert np.allclose(np.concatenate([one.slope.ravel() for one in steps]), mean / flat)
    curvatures = np.concatenate([one.curvature.ravel() for one in steps])
    assert np.allclose(curvatures, (1 - np.diag(covariance) / flat) / flat)
    (mean, covariance), others = dense(range(1, len(positions))), seen.taken_from(known)
    assert np.allclose(others.mean[0], states[0] @ mean)
    assert np.allclose(others.covariance[0], states[0] @ covariance @ states[0].T)
