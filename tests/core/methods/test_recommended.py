import numpy as np
import pytest

from benchmarks.calibrate import calibrate, cleaned_hazard
from benchmarks.leave_one_out import levels_without, simulated_village
from benchmarks.national_tables import national_table, national_tables
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.expansion import expand, expand_each
from lifetable_gui.core.methods.recommended import most_probable_curves
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.standards.countries import find_country
from lifetable_gui.core.standards.levels import national_levels
from lifetable_gui.core.standards.prior import Prior
from lifetable_gui.core.standards.world import world_model
from tests.samples import (
    AGES,
    DEATHS,
    GEGELANG_LX,
    HP_QX,
    PEOPLE,
    UN_MX,
    abridged,
    assert_sound,
    changed,
    codes,
    expected_counts,
    figures,
    from_single_ages,
    nqx_of,
    village,
)


def error(found, true, ages=slice(1, 85)):
    return np.sqrt(np.mean((found[ages] / true[ages] - 1) ** 2))


def test_the_shipped_calibration_is_what_the_script_builds():
    rebuilt = calibrate(national_tables())
    for sex in Sex:
        np.testing.assert_allclose(national_levels().means[sex], rebuilt.means[sex], atol=1e-5)
        shipped, built = national_levels().factors[sex][4:6], rebuilt.factors[sex][4:6]
        np.testing.assert_allclose(shipped.mT @ shipped, built.mT @ built, atol=5e-4)
    np.testing.assert_allclose(national_levels().shares, rebuilt.shares)


@pytest.mark.parametrize("country", ["Switzerland", "Japan", "Austria"])
def test_it_beats_adjusted_hp8_on_a_country_that_it_has_not_seen(country):
    tables = [table for table in national_tables() if table.country == country]
    # The UN's tables of the country stay in, but they are in groups and say nothing of single ages.
    prior = Prior(levels_without(frozenset([find_country(country).iso3])), world_model())
    curves = most_probable_curves([table.abridged() for table in tables], prior)
    ours = [error(curve.qx, table.qx) for curve, table in zip(curves, tables, strict=True)]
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
    # Counts leave the ages within the open group in doubt however many they are, so its e is given.
    closed = {"open_expectancy": people[-1] / deaths[-1]}
    exact = expand(abridged("mx", deaths / people)).table.qx
    gaps = [
        np.abs(np.log(expand(village(deaths * size, people * size, conventions=closed)).table.qx / exact)).max()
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
    random, covered, tables = np.random.default_rng(2), [], 3 * national_tables()
    results = expand_each([simulated_village(table, size, random) for table in tables], Recipe())
    for table, result in zip(tables, results, strict=True):
        band = result.table.ex_band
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
    results = expand_each([table.abridged() for table in national_tables()], Recipe())
    flagged = [bool({"unusual-table", "unusual-groups"} & set(codes(result))) for result in results]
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


def test_a_table_is_the_same_alone_as_in_a_batch():
    random = np.random.default_rng(5)
    sources = [
        village(random.poisson(np.add(DEATHS, 0.2) * size), np.multiply(PEOPLE, size)) for size in range(1, 40)
    ]
    sources += [
        village(changed(DEATHS, at10=40)),
        village([0] * 19),
        village(country="IDN", year=1990),
        village(country="IDN"),
        village(sex=Sex.MALE),
        abridged("mx", UN_MX),
        abridged("lx", GEGELANG_LX),
        abridged("lx", GEGELANG_LX, smooth=True),
        abridged("mx", UN_MX, size=900),
    ]
    for source, together in zip(sources, expand_each(sources, Recipe()), strict=True):
        alone = expand(source)
        assert alone.table.qx.tolist() == together.table.qx.tolist()
        assert list(map(str, alone.notices + alone.assumptions)) == list(
            map(str, together.notices + together.assumptions)
        )
        if alone.table.ex_band:
            assert alone.table.ex_band.low.tolist() == together.table.ex_band.low.tolist()


@pytest.mark.parametrize("seed", range(12))
def test_from_eight_deaths_up_one_more_moves_no_rate_by_more_than_a_third(seed):
    random = np.random.default_rng(seed)
    size, row = (1, 3) if seed == 0 else (random.choice([0.5, 1, 4]), random.integers(16))
    deaths = np.array(DEATHS) if seed == 0 else random.poisson(np.multiply(DEATHS, size * random.uniform(0.3, 1.5)))
    people = np.multiply(PEOPLE, size)
    counts = np.arange(8, min(50, people[row] / 4))
    sources = [village(np.where(np.arange(19) == row, count, deaths), people) for count in counts]
    rates = np.array([result.table.mx for result in expand_each(sources, Recipe())])
    assert np.abs(np.diff(np.log(rates), axis=0)).max() < np.log(4 / 3)
    assert np.all(np.diff(rates[:, AGES[row] : AGES[row + 1]].sum(axis=1)) > 0)


def test_many_deaths_in_one_group_of_a_village_are_shown_and_named():
    result = expand(village(changed(DEATHS, at10=30)))
    assert 15 < result.table.mx[10:15].mean() * PEOPLE[3] < 30
    assert next(notice for notice in result.notices if notice.code == "unusual-groups").values["groups"] == "10-14"


@pytest.mark.parametrize("size", [5_000, 25_000])
def test_an_hiv_epidemic_is_a_shape_that_the_intervals_expect(size):
    """Zimbabwe's women in 2000-2005 (United Nations, World Population Prospects 2024), in deaths per 1,000."""
    rates = np.array(figures("57 8.4 2.4 2.3 4.7 9.3 16 22 27 29 32 35 40 49 62 73 87 113 200")) / 1000
    people, random = np.multiply(PEOPLE, size / sum(PEOPLE)), np.random.default_rng(6)
    sources = [village(random.poisson(rates * people), people, sex=Sex.FEMALE) for _ in range(100)]
    bands = [result.table.qx_band for result in expand_each(sources, Recipe())]
    true, middles = -np.expm1(-rates[5:9]), [22, 27, 32, 37]
    assert np.mean([(band.low[middles] < true) & (true < band.high[middles]) for band in bands]) > 0.9
