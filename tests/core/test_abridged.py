import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.separation import AX_RULES
from tests.samples import (
    DEATHS,
    GEGELANG_LX,
    HP_QX,
    MORTPAK_MX,
    PEOPLE,
    PHE_DEATHS,
    PHE_PEOPLE,
    ROMANIA_DEATHS,
    UN_MX,
    abridged,
    assert_sound,
    changed,
    codes,
    from_single_ages,
    village,
)

COALE_DEMENY = {"a0_rule": "coale-demeny"}


def test_e0_is_that_of_the_un_model_table():
    assert abridged("mx", UN_MX, sex=Sex.MALE, conventions=COALE_DEMENY).table.ex[0] == pytest.approx(
        35.00, abs=0.005
    )


def test_e0_is_that_of_the_mortpak_manual():
    """The manual prints its rates to five decimals, which leaves e0 open by 0.007 either way."""
    low, found, high = (
        abridged("mx", np.add(MORTPAK_MX, shift), sex=Sex.FEMALE, conventions=COALE_DEMENY).table.ex[0]
        for shift in (5e-6, 0, -5e-6)
    )
    assert low < 49.997 < high
    assert found == pytest.approx(49.997, abs=0.002)


def test_e0_and_its_limits_are_those_of_public_health_england():
    table = village(PHE_DEATHS, PHE_PEOPLE, conventions={"a0": 0.1, "ax_rule": "midpoint"}).table
    found = table.ex[0], table.ex_band.low[0], table.ex_band.high[0]
    assert found == pytest.approx((80.169608, 79.882691, 80.456526), abs=1e-6)


def test_gegelang_under_the_papers_convention():
    table = abridged(
        "lx", GEGELANG_LX, conventions={"a0": 0.5, "ax_rule": "midpoint", "open_expectancy": 2.5}
    ).table
    assert (table.ex[0], table.ex[14]) == pytest.approx((65.72, 13.75), abs=0.005)


def test_romania_from_deaths_alone():
    made = abridged("deaths", ROMANIA_DEATHS, conventions={"a0": 0.5, "ax_rule": "midpoint"})
    assert (round(made.table.lx[1]), round(made.table.lx[14])) == (98647, 69882)
    assert made.table.ex[0] == pytest.approx(69.29, abs=0.005)
    assert "stationary-population" in codes(made)


@pytest.mark.parametrize(
    ("sex", "m0", "a0"),
    [
        (Sex.MALE, 0.01, 0.1293355),
        (Sex.MALE, 0.05, 0.1913305),
        (Sex.FEMALE, 0.05, 0.2407145),
        (Sex.FEMALE, 0.1, 0.31411),
    ],
)
def test_andreev_kingkade(sex, m0, a0):
    assert abridged("mx", [m0, *UN_MX[1:]], sex=sex).table.ax[0] == pytest.approx(a0)


@pytest.mark.parametrize(
    ("rule", "formula"),
    [
        ("midpoint", lambda m: 5 * m / (1 + 2.5 * m)),
        ("constant-hazard", lambda m: 1 - np.exp(-5 * m)),
        ("reed-merrell", lambda m: 1 - np.exp(-5 * m - 0.008 * 125 * m**2)),
    ],
)
def test_each_rule_has_its_closed_form(rule, formula):
    table = abridged("mx", UN_MX, conventions={"ax_rule": rule}).table
    np.testing.assert_allclose(table.qx[2:-1], formula(np.array(UN_MX[2:-1])), rtol=1e-9)


@pytest.mark.parametrize("rule", AX_RULES)
@pytest.mark.parametrize("measure", ["qx", "lx", "dx"])
def test_every_measure_gives_the_same_table(measure, rule):
    first = abridged("mx", UN_MX, conventions={"ax_rule": rule}).table
    again = abridged(measure, getattr(first, measure), open_rate=UN_MX[-1], conventions={"ax_rule": rule}).table
    np.testing.assert_allclose(again.mx, UN_MX, rtol=1e-7)
    np.testing.assert_allclose(getattr(again, measure), getattr(first, measure), rtol=1e-13)


def test_years_and_completeness_scale_the_rates():
    np.testing.assert_allclose(village(years=5, completeness=0.8).table.mx, np.divide(DEATHS, PEOPLE) / 4)


def test_births_give_the_infant_probability():
    assert village(people=changed(PEOPLE, at0=np.nan), births=150).table.qx[0] == pytest.approx(3 / 150, rel=1e-8)


def test_radix():
    assert abridged("lx", np.divide(GEGELANG_LX, 100)).table.lx[0] == 1000
    assert abridged("lx", GEGELANG_LX, conventions={"radix": 1}).table.lx[1] == pytest.approx(0.99807)


def test_given_ax_comes_back_even_as_shares():
    years = np.array([0.2, 1.2, *[2.2] * 16, np.nan])
    shares = years / np.array([1, 4, *[5] * 17])
    for given_ax in (years, shares):
        np.testing.assert_allclose(abridged("mx", UN_MX, ax=given_ax).table.ax[:-1], years[:-1])


@pytest.mark.parametrize("ages", [list(range(0, 90, 5)), [0, 1, *range(5, 95, 10)], list(range(0, 100, 10))])
def test_wide_groups_keep_life_expectancy(ages):
    true = 0.5 + np.cumprod(1 - HP_QX).sum()
    assert from_single_ages(HP_QX, ages).table.ex[0] == pytest.approx(true, abs=0.12)


def test_a_group_with_no_deaths_has_the_exact_poisson_limit():
    band = village().table.qx_band
    assert (band.low[2], band.high[2]) == pytest.approx((0, 1 - np.exp(5 * np.log(0.025) / 571)))


def test_a_thin_old_group_is_merged_not_refused():
    made = village(changed(DEATHS, at80=2), changed(PEOPLE, at80=0))
    assert (made.table.open_age, made.table.mx[-1]) == (80, pytest.approx(7 / 22))
    assert "merged-groups" in codes(made)


@pytest.mark.parametrize(
    ("build", "code", "row", "column"),
    [
        (lambda: abridged("qx", changed(UN_MX, at20=1.2)), "q-above-one", 5, "qx"),
        (lambda: abridged("qx", changed(UN_MX, at20=1)), "all-die-early", 5, "qx"),
        (lambda: abridged("lx", changed(GEGELANG_LX, at35=96925)), "lx-rises", 8, "lx"),
        (lambda: abridged("mx", changed(UN_MX, at1=46.7)), "rate-too-high", 1, "mx"),
        (lambda: village(changed(DEATHS, at5=-1)), "negative-value", 2, "deaths"),
        (lambda: village(people=changed(PEOPLE, at5=np.nan)), "missing-value", 2, "population"),
        (lambda: village(people=changed(PEOPLE, at15=0)), "deaths-without-people", 4, "population"),
        (lambda: village(PEOPLE, [deaths + 1 for deaths in DEATHS]), "rate-too-high", 0, "deaths"),
        (lambda: village(births=2), "few-births", 0, "deaths"),
    ],
)
def test_an_impossible_cell_is_named(build, code, row, column):
    with pytest.raises(InputError) as caught:
        build()
    notice = caught.value.notices[0]
    assert (notice.code, notice.rows, notice.column) == (code, (row,), column)


@pytest.mark.parametrize(("empty", "told"), [([16, 17, 18], [(16, 17, 18)]), ([2, 9], [(2,), (9,)])])
def test_a_run_of_empty_cells_is_one_error(empty, told):
    with pytest.raises(InputError) as caught:
        village(people=[np.nan if row in empty else people for row, people in enumerate(PEOPLE)])
    assert [notice.rows for notice in caught.value.notices] == told


@given(
    st.lists(st.sampled_from([0, 1e-9, 1e-4, 0.01, 0.2, 0.45, 1.4]), min_size=19, max_size=19),
    st.sampled_from(list(AX_RULES)),
)
def test_any_rates_give_a_sound_table_with_those_rates(rates, rule):
    rates[10] = rates[10] or 0.01
    table = abridged("mx", rates, conventions={"ax_rule": rule}).table
    assert_sound(table)
    assert table.mx[:-1].tolist() == rates[:-1]
