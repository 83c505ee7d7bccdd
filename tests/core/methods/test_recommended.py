import numpy as np
import pytest

from benchmarks.calibrate import calibrate, cleaned_hazard
from benchmarks.leave_one_out import prior_without, simulated_village
from benchmarks.national_tables import national_table, national_tables
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.methods.recommended import most_probable_curve
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.standards.prior import national_prior
from tests.samples import (
    AGES,
    HP_QX,
    abridged,
    assert_sound,
    codes,
    expected_counts,
    from_single_ages,
    nqx_of,
    village,
)


def error(found, true, ages=slice(1, 85)):
    return np.sqrt(np.mean((found[ages] / true[ages] - 1) ** 2))


def test_the_shipped_calibration_is_what_the_script_builds():
    rebuilt = calibrate(national_tables())
    for sex in Sex:
        np.testing.assert_allclose(national_prior().mean(sex, 62), rebuilt.mean(sex, 62), atol=1e-5)
        np.testing.assert_allclose(national_prior().covariance(sex, 62), rebuilt.covariance(sex, 62), atol=5e-4)


@pytest.mark.parametrize("country", ["Switzerland", "Japan", "Austria"])
def test_it_beats_adjusted_hp8_on_a_country_that_it_has_not_seen(country):
    tables = [table for table in national_tables() if table.country == country]
    ours = [error(most_probable_curve(table.abridged(), prior_without(country)).qx, table.qx) for table in tables]
    theirs = [error(expand(table.abridged(), Recipe("hp8", adjust=True)).table.qx, table.qx) for table in tables]
    assert np.mean(ours) < 0.9 * np.mean(theirs)


@pytest.mark.parametrize(
    "ages", [AGES, usual_groups(60), usual_groups(85, 30), list(range(0, 90, 5)), list(range(0, 90, 10))]
)
@pytest.mark.parametrize("power", [0.15, 1, 25])
def test_any_grouping_and_level_adds_up_and_has_no_steps(ages, power):
    qx = 1 - (1 - HP_QX) ** np.interp(np.arange(111), [0, 90], [power, power**0.25])
    source = from_single_ages(qx, ages)
    found = np.append(np.zeros(ages[0]), expand(source).table.qx)
    np.testing.assert_allclose(nqx_of(found, ages), source.table.qx[:-1], rtol=0, atol=1e-10)
    assert np.abs(np.diff(np.log(found[30:100]), 2)).max() < 0.03
    assert error(found, qx, slice(30, ages[-1])) < 0.04


def test_growing_counts_pass_smoothly_to_the_exact_result():
    deaths, people = expected_counts(HP_QX * (1 + 0.1 * np.sin(np.arange(111) / 4)), 1)
    exact = expand(abridged("mx", deaths / people)).table.qx
    gaps = [
        np.abs(np.log(expand(village(deaths * size, people * size)).table.qx / exact)).max()
        for size in 10.0 ** np.arange(5, 13)
    ]
    assert (np.diff(gaps) < 0).all()
    assert gaps[-1] < 1e-3 < 0.05 < gaps[0]


def test_a_village_gets_a_positive_smooth_curve_with_bands():
    table = expand(village()).table
    assert np.abs(np.diff(np.log(table.qx[25:100]), 2)).max() < 0.02
    for band, values in ((table.qx_band, table.qx), (table.ex_band, table.ex)):
        assert ((band.low > 0) & (band.low < values) & (values < band.high))[:-1].all()


@pytest.mark.parametrize("size", [5_000, 100_000])
def test_intervals_cover_the_truth_about_95_times_in_100(size):
    random, covered = np.random.default_rng(2), []
    for table in national_tables():
        band = expand(simulated_village(table, size, random)).table.ex_band
        covered.append(band.low[0] < 0.5 + np.exp(-np.cumsum(cleaned_hazard(table))).sum() < band.high[0])
    assert 0.92 <= np.mean(covered) <= 0.98


def test_a_war_is_followed_and_noticed():
    qx = HP_QX + 0.05 * np.exp(-0.5 * ((np.arange(111) - 26) / 5) ** 2)
    for source in (from_single_ages(qx), village(*expected_counts(qx, 1e6))):
        result = expand(source)
        assert {"unusual-table", "unusual-groups"} & set(codes(result))
        np.testing.assert_allclose(result.fitted_nqx[4:9], nqx_of(qx)[4:9], rtol=0.06)
        assert_sound(result.table, complete=True)


def test_a_typing_error_is_kept_named_and_does_not_bend_its_neighbours():
    table = national_table(559)
    nqx = [*nqx_of(table.qx), 1]
    nqx[10] *= 10
    result = expand(abridged("qx", nqx, sex=Sex.FEMALE))
    assert next(notice for notice in result.notices if notice.code == "unusual-groups").values["groups"] == "45-49"
    assert error(result.table.qx, table.qx, np.r_[35:45, 50:60]) < 0.04


def test_ordinary_tables_are_rarely_called_unusual():
    flagged = [
        bool({"unusual-table", "unusual-groups"} & set(codes(expand(table.abridged()))))
        for table in national_tables()
    ]
    assert np.mean(flagged) < 0.05


def test_the_open_groups_rate_shapes_the_old_ages():
    ages = usual_groups(65)
    qx = HP_QX * np.interp(np.arange(111), [65, 80], [1, 0.7])
    e65 = 0.5 + np.cumprod(1 - qx[65:]).sum()
    without, with_rate = (
        expand(abridged("qx", [*nqx_of(qx, ages), 1], ages, open_rate=rate)).table for rate in (None, 1 / e65)
    )
    assert with_rate.ex[65] == pytest.approx(e65, rel=1e-9)
    assert error(with_rate.qx, qx, slice(65, 90)) < error(without.qx, qx, slice(65, 90)) / 2
