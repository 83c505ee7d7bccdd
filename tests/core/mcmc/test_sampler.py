import numpy as np
import pytest
from scipy import stats

from lifetable_gui.core.mcmc import sampler
from lifetable_gui.core.mcmc.mixture import Mixture
from lifetable_gui.core.mcmc.sampler import diagnostics, sample
from lifetable_gui.core.progress import unwatched

GUESS = np.zeros((1, 2)), np.eye(2)[None]


def drawn(log_density):
    found = sample(log_density, *GUESS, 16, np.random.default_rng(0), unwatched)
    assert found.converged
    return found.draws.reshape(-1, 2)


def test_the_sampler_finds_a_known_distribution_from_a_poor_guess_and_repeats():
    def ridge(x):
        return -0.5 * ((x[:, 0] - 3) ** 2 + ((x[:, 1] - x[:, 0]) / 0.1) ** 2)

    draws = drawn(ridge)
    assert (draws[:, 0].mean(), draws[:, 0].std(), np.diff(draws).std()) == pytest.approx((3, 1, 0.1), rel=0.06)
    assert np.array_equal(drawn(ridge), draws)


@pytest.mark.parametrize("fitted", [True, False])
def test_two_peaks_and_a_bound_get_their_true_shares_whether_or_not_the_mixture_fits(monkeypatch, fitted):
    def log_density(x):
        peaks = np.logaddexp(np.log(0.25) - (x[:, 0] + 2) ** 2 * 2, np.log(0.75) - (x[:, 0] - 2) ** 2 * 2)
        return np.where(x[:, 1] > 0, peaks - x[:, 1], -np.inf)

    if not fitted:
        monkeypatch.setattr(sampler, "_MOST_FITS", 0)
    draws = drawn(log_density)
    assert np.mean(draws[:, 0] > 0) == pytest.approx(0.75, abs=0.035)
    assert draws[:, 1].min() > 0 and stats.kstest(draws[:, 1], "expon").statistic < 0.04


def test_the_mixtures_density_is_scipys_and_its_draws_follow_it():
    shapes = np.array([[[1, 0.8], [0.8, 1]], [[4, -1], [-1, 0.5]]])
    mixture = Mixture(np.array([0.3, 0.7]), np.array([[0.0, 0], [3, 1]]), shapes)
    points = mixture.draw(20_000, np.random.default_rng(0))
    parts = [stats.multivariate_t(*one, df=6).pdf(points) for one in zip(mixture.centres, shapes, strict=True)]
    assert mixture.log_density(points) == pytest.approx(np.log(mixture.shares @ parts))
    # Weighed by any other density, true draws average 1.
    assert np.mean(parts / np.exp(mixture.log_density(points)), axis=1) == pytest.approx(1, abs=0.03)


def test_diagnostics_know_an_autoregression_and_chains_that_disagree():
    draws = np.random.default_rng(0).normal(size=(4000, 8, 1))
    for step in range(1, len(draws)):
        draws[step] += 0.8 * draws[step - 1]
    r_hat, effective = diagnostics(draws)
    assert r_hat[0] < 1.01
    assert effective[0] == pytest.approx(32_000 * (1 - 0.8) / (1 + 0.8), rel=0.15)
    draws[:, 0] += 4
    assert diagnostics(draws)[0][0] > 1.1
