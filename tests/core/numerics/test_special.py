import numpy as np
import pytest
from scipy.special import gammaincinv

from lifetable_gui.core.numerics.special import gamma_quantile, softmax


@pytest.mark.parametrize("share", [0.025, 0.975, 0.99])
def test_gamma_quantiles_are_scipys(share):
    shapes = np.concatenate([np.geomspace(1e-9, 1e14, 500), np.arange(1, 900) / 2])
    np.testing.assert_allclose(gamma_quantile(shapes, share), gammaincinv(shapes, share), rtol=1e-10, atol=1e-300)


def test_softmax_does_not_overflow():
    np.testing.assert_allclose(softmax(np.log([[1, 3], [1, 1]]) + 1000, axis=1), [[0.25, 0.75], [0.5, 0.5]])
