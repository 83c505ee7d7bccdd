from functools import partial

import numpy as np
import pytest

from benchmarks.baseline import heligman_pollard, relative_errors
from benchmarks.national_tables import national_tables
from lifetable_gui.core.arrays import membership
from lifetable_gui.core.expansion import expand, expand_each
from lifetable_gui.core.methods import hp_model
from lifetable_gui.core.methods.hp_bayes import PRIOR_MEAN, PRIOR_SPREAD
from lifetable_gui.core.recipe import Recipe
from tests.core.methods import scipy_losses
from tests.samples import (
    AGES,
    HP_PARAMETERS,
    HP_QX,
    abridged,
    codes,
    expected_counts,
    from_single_ages,
    nqx_of,
    village,
)


def values(result):
    return [parameter.value for parameter in result.parameters]


def test_hp8_is_no_worse_than_scipy_on_every_national_table():
    tables, losses = national_tables(), scipy_losses.recorded()
    assert len(tables) > 400
    for table, result in zip(
        tables, expand_each([table.abridged() for table in tables], Recipe("hp8")), strict=True
    ):
        bounds, nqx = np.array(AGES), np.array(nqx_of(table.qx))
        assert "not-converged" not in codes(result), table.name
        ours = np.sum(relative_errors(result.table.qx, bounds, nqx) ** 2)
        assert ours <= losses[table.number] * (1 + 1e-6), table.name


def test_the_recorded_losses_are_those_that_scipy_finds():
    for table in national_tables()[::40]:
        assert scipy_losses.recorded()[table.number] == pytest.approx(scipy_losses.best_of(table), rel=1e-5)


@pytest.mark.parametrize("count", [8, 9])
def test_derivatives_agree_with_differences(count):
    model = partial(hp_model.grouped_hazard, np.arange(85), membership(np.array(AGES)))
    theta = np.array([[-6, -0.4, -2, -6.5, 2.3, 3.02, -4, 1, 1.5][:count]])
    steps = 1e-6 * np.eye(count)
    np.testing.assert_allclose(
        model(theta)[1][0], (model(theta + steps)[0] - model(theta - steps)[0]) / 2e-6, rtol=1e-4, atol=1e-9
    )


def test_known_parameters_come_back():
    np.testing.assert_allclose(values(expand(from_single_ages(HP_QX), Recipe("hp8"))), HP_PARAMETERS, rtol=1e-5)


def test_hp5_recovers_its_five_parameters():
    qx = heligman_pollard(np.array([1e-30, 1, 1, *HP_PARAMETERS[3:]]), np.arange(111))
    result = expand(from_single_ages(qx), Recipe("hp5"))
    np.testing.assert_allclose(values(result), HP_PARAMETERS[3:], rtol=1e-5)
    assert result.filled_ages == tuple(range(10))


def test_the_old_age_term_gives_one_year_probabilities():
    odds = 4e-5 * 1.1001 ** np.arange(111)
    result = expand(from_single_ages(odds / (1 + odds)), Recipe("hp-old-age"))
    np.testing.assert_allclose(values(result), [4e-5, 1.1001], rtol=1e-8)
    assert result.filled_ages == tuple(range(55))


def test_a_hump_that_is_not_there_is_dropped():
    parameters = HP_PARAMETERS * [1, 1, 1, 0, 1, 1, 1, 1]
    result = expand(from_single_ages(heligman_pollard(parameters, np.arange(111))), Recipe("hp8"))
    assert "no-hump" in codes(result)
    np.testing.assert_allclose(values(result), parameters[[0, 1, 2, 6, 7]], rtol=1e-5)


def test_a_late_start_leaves_out_the_childhood_term():
    ages = list(range(15, 90, 5))
    result = expand(abridged("qx", [*nqx_of(HP_QX, ages), 1], ages), Recipe("hp8"))
    assert "no-child-term" in codes(result)
    assert [parameter.name for parameter in result.parameters] == list("DEFGH")


def test_standard_errors_match_the_spread_of_simulated_fits():
    deaths, people = expected_counts(HP_QX, 3e7)
    random = np.random.default_rng(3)
    results = list(expand_each([village(random.poisson(deaths), people) for _ in range(200)], Recipe("hp8")))
    stated = np.median(
        [[parameter.standard_error for parameter in result.parameters] for result in results], axis=0
    )
    np.testing.assert_allclose(stated, np.std([values(result) for result in results], axis=0), rtol=0.2)


def test_the_posterior_covers_the_true_parameters_and_curve():
    deaths, people = expected_counts(HP_QX, 2e6)
    source = village(np.random.default_rng(5).poisson(deaths), people)
    result = expand(source, Recipe("hp8-bayes"))
    chains = next(notice for notice in result.assumptions if notice.code == "chains").values
    assert chains["r_hat"] < 1.05 and chains["draws"] > 400
    for parameter, true in zip(result.parameters, HP_PARAMETERS, strict=True):
        assert abs(parameter.value - true) < 2.5 * parameter.standard_error, parameter.name
    band, e0 = result.table.qx_band, 0.5 + np.cumprod(1 - HP_QX).sum()
    assert np.mean((band.low <= HP_QX)[:85] & (band.high >= HP_QX)[:85]) > 0.85
    assert result.table.ex_band.low[0] < e0 < result.table.ex_band.high[0] < result.table.ex_band.low[0] + 0.6


def test_the_chains_mix_where_the_data_press_the_posterior_into_a_corner_of_the_bounds():
    people = np.full(len(AGES), 5e7)
    result = expand(village(0.01 * people, people), Recipe("hp8-bayes"))
    assert "chains-unmixed" not in codes(result)
    assert result.table.qx[:80] == pytest.approx(0.01, rel=0.04)


def test_a_small_places_posterior_is_the_prior_weighed_by_the_likelihood():
    """With no sampler, and the law written out apart from the product's."""
    deaths, people = expected_counts(HP_QX, 4000)
    source, random = village(np.random.default_rng(2).poisson(deaths), people), np.random.default_rng(0)
    theta = random.normal(PRIOR_MEAN, PRIOR_SPREAD, (60_000, 8))
    theta = theta[((theta > hp_model.LOWER[:8]) & (theta < hp_model.UPPER[:8])).all(axis=1)]
    a, b, c, d, e, f, g, h = hp_model.natural_parameters(theta).T[:, :, None]
    x = np.arange(source.table.open_age)
    hazard = np.log1p(a ** ((x + b) ** c) + (x > 0) * d * np.exp(-e * np.log(np.maximum(x, 1) / f) ** 2) + g * h**x)
    expected = source.hazard_exposure * (hazard @ membership(source.table.ages))
    likelihood = np.log(expected) @ (source.hazard_exposure * source.table.hazards) - expected.sum(axis=1)
    weights = np.exp(likelihood - likelihood.max())
    assert weights.sum() ** 2 / (weights @ weights) > 400
    logs = np.log(hazard[random.choice(len(theta), 20_000, p=weights / weights.sum())][:, [0, 5, 20, 40, 70]])
    band = (table := expand(source, Recipe("hp8-bayes")).table).qx_band
    found = np.log(-np.log1p(-np.array([band.low, table.qx, band.high])[:, [0, 5, 20, 40, 70]]))
    errors = np.abs(found - np.quantile(logs, [0.025, 0.5, 0.975], axis=0)) / logs.std(axis=0)
    assert errors[1].max() < 0.2 and errors.max() < 0.4
