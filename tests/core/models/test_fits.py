"""A table against the models: the families, Brass's logit, and a model as the standard of a method."""

import numpy as np
import pytest

from lifetable_gui.core.arrays import HIGHEST_RATE, group_sums
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.methods.standards import STANDARD_OPTIONS
from lifetable_gui.core.models.families import FAMILIES, LOG_QUAD, Model
from lifetable_gui.core.models.family_fit import family_fits
from lifetable_gui.core.models.logit_fit import logit_fit
from lifetable_gui.core.models.matching import match
from lifetable_gui.core.models.single_ages import ladder_of, smooth_hazard, survivors
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.table import build_table, complete_table, regroup
from tests.samples import abridged, codes, figures

AGES = [0, 1, *range(5, 90, 5)]
# Austrian males in 1992: Preston, Heuveline and Guillot (2001), box 3.1.
AUSTRIA = figures(
    ".008743 .00037 .000153 .000193 .000976 .001285 .001135 .00136 .001882 .002935 .004849 .007133 .011263 .0186"
    " .028382 .041238 .071634 .112324 .190585"
)


def single(model, e0, first_age=0):
    table = match(model, {"e0": e0}).table
    return complete_table(smooth_hazard(table), first_age, 100, table.ax[0], 100_000)


def of_survivors(ages, lx):
    qx, n = 1 - lx[1:] / lx[:-1], np.diff(ages)
    return build_table(np.array(ages), qx / (n - n / 2 * qx), qx, n / 2, 0.2, lx[0])


def test_the_scores_agree_with_those_worked_on_the_full_tables():
    """Computed, and not MortPak's output."""
    fits = family_fits(abridged("mx", AUSTRIA, AGES).table, Sex.MALE, "extended")
    expected = dict(zip(FAMILIES, [2.55, 5.22, 2.38, 4.21, 3.15, 4.4, 2.77, 5.48, 2.49], strict=True))
    assert {fit.family: fit.score for fit in fits} == pytest.approx(expected, abs=0.02)
    assert [fit.family for fit in fits] == sorted(expected, key=expected.get)


@pytest.mark.parametrize(
    "starts", [AGES, range(0, 90, 5), range(0, 90, 10), range(101), range(15, 80, 5), [0, 3, 18, 42, 67, 90]]
)
def test_a_familys_own_table_is_known_in_any_groups(starts):
    for family in FAMILIES:
        table = regroup(single(Model(family, Sex.FEMALE), 62, starts[0]), np.array(starts))
        best = family_fits(table, Sex.FEMALE, "extended")[0]
        assert best.family == family and best.score < 0.15 and best.e0 == pytest.approx(62, abs=0.1)
        assert np.array_equal(np.isnan(best.implied), table.ages[1:] > 85)
        assert np.isnan(best.gap) == (starts[0] == 15)


def test_missed_deaths_of_children_show_in_the_gap():
    rates = match(Model("west", Sex.MALE), {"e0": 60}).table.mx[:19] * np.where(np.array(AGES) < 10, 0.5, 1)
    fits = family_fits(abridged("mx", rates, AGES).table, Sex.MALE, "extended")
    assert 5 < next(fit.gap for fit in fits if fit.family == "west") < 10


def test_zero_rates_are_skipped_and_rates_beyond_the_tables_flagged():
    rates = AUSTRIA.copy()
    rates[2], rates[3] = 0, 1e-7
    for fit in family_fits(abridged("mx", rates, AGES).table, Sex.MALE, "classic"):
        assert np.flatnonzero(np.isnan(fit.implied)).tolist() == [2] and fit.beyond[3]
        assert set(codes(fit)) == {"rates-beyond-family", "zero-rates-skipped"}


def test_a_family_that_cannot_reach_the_rates_does_not_win():
    fits = family_fits(match(Model("general", Sex.MALE), {"e0": 92}).table, Sex.MALE, "classic")
    assert fits[0].family == "general" and all(np.isnan(fit.score) for fit in fits[5:])


@pytest.mark.parametrize(
    ("ages", "lx", "code"),
    [
        ([80, 85, 90, 95], [9, 6, 3, 1], "too-few-to-compare"),
        ([5, 10, 15, 20], [1000, 100, 10, 1], "no-family-fits"),
    ],
)
def test_a_table_that_cannot_be_compared_is_refused(ages, lx, code):
    with pytest.raises(InputError) as refused:
        family_fits(of_survivors(ages, np.array(lx, dtype=float)), Sex.MALE, "extended")
    assert codes(refused.value) == [code]


def test_the_logit_of_seychelles_is_as_published():
    """Males, 1971-75: Rodríguez, Relational Logit Models."""
    lx = figures(".9641 .9409 .9366 .9343 .9227 .9108 .8981 .8843 .8655 .8424 .8045 .7584 .6967 .6028 .477 .3451")
    fit = logit_fit(abridged("lx", lx, AGES[1:17]).table, None)
    assert (fit.alpha, fit.beta) == pytest.approx((-0.68515, 1.19376), abs=0.0005)
    assert fit.ages.tolist() == AGES[1:17] and codes(fit) == ["logit-births"]


@pytest.mark.parametrize(("alpha", "beta", "expected"), [(-0.4, 1.1, []), (0.2, 1.5, ["poor-logit-standard"])])
def test_known_logit_parameters_come_back(alpha, beta, expected):
    model = Model("north", Sex.MALE)
    lx = match(model, {"e0": 60}).table.lx[1:19] / 100_000
    fit = logit_fit(of_survivors(AGES, np.append(1, 1 / (1 + np.exp(2 * alpha) * (1 / lx - 1) ** beta))), model)
    assert (fit.alpha, fit.beta) == pytest.approx((alpha, beta), abs=1e-5) and codes(fit) == expected


def test_a_table_with_its_radix_at_a_later_age_is_fitted_from_there():
    model = Model("west", Sex.MALE)
    fit = logit_fit(single(model, 60, 20), model)
    assert (fit.alpha, fit.beta) == pytest.approx((0, 1), abs=1e-6) and codes(fit) == ["logit-from-first-age"]
    with pytest.raises(InputError):
        logit_fit(single(model, 60, 98), None)


@pytest.mark.parametrize(
    "model",
    [
        Model("west", Sex.MALE),
        Model("north", Sex.MALE, "classic"),
        Model("south-asian", Sex.BOTH),
        Model(LOG_QUAD, Sex.MALE),
    ],
)
def test_single_ages_are_smooth_and_sum_to_the_groups(model):
    for e0 in np.linspace(ladder_of(model).e0[0] + 0.01, ladder_of(model).e0[-1] - 0.01, 9):
        table = match(model, {"e0": e0}).table
        hazard = smooth_hazard(table)
        assert group_sums(hazard, table.ages) == pytest.approx(table.hazards, rel=1e-6)
        assert np.all((hazard > 0) & (hazard < HIGHEST_RATE))
        assert np.abs(np.diff(np.log(hazard[25:]), 2)).max() < 0.05


def test_single_ages_come_near_the_published_q2_and_q3():
    """West females of e0 = 60 in the United Nations' single-year tables, which the smoothing does not use."""
    lx = survivors(smooth_hazard(match(Model("west", Sex.FEMALE), {"e0": 60}).table))
    assert 1 - lx[2:4] == pytest.approx([0.08593, 0.09375], abs=0.002)


@pytest.mark.parametrize("key", [key for key in STANDARD_OPTIONS[0].choices if key != "built-in"])
def test_a_model_as_the_standard_finds_its_own_level_and_shape(key):
    model = Model(key.removesuffix("-classic"), Sex.MALE, "classic" if "classic" in key else "extended")
    truth = single(model, 63)
    source = abridged("qx", regroup(truth, np.array(AGES)).qx, AGES, sex=Sex.MALE)
    found = expand(source, Recipe("relational", {"standard-family": key}))
    assert found.table.qx[:85] == pytest.approx(truth.qx[:85], rel=0.002)
    (said,) = (str(notice) for notice in found.assumptions if notice.code == "model-standard")
    assert model.title in said and "63.0" in said


def test_a_level_that_the_family_lacks_is_refused():
    options = {"standard-family": "west-classic", "standard-level": "90"}
    with pytest.raises(InputError) as refused:
        expand(abridged("mx", AUSTRIA, AGES), Recipe("topals", options))
    assert codes(refused.value) == ["no-such-standard-level"]
