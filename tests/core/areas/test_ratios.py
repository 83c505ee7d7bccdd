import numpy as np
import pytest
from scipy.stats import poisson

from lifetable_gui.core.areas.funnel import Finding, Funnel, funnel_for
from lifetable_gui.core.areas.ranks import rank_ranges
from lifetable_gui.core.areas.ratios import NO_END, Tally, added_up, expected_deaths, ratios_with_limits, regrouped

BOUNDS = np.array([0, 5, 15, 45, 65, NO_END])
RATES = np.array([0.01, 0.001, 0.002, 0.01, 0.08])
PEOPLE = np.array([500.0, 900, 2000, 800, 300])


def test_limits_agree_with_the_uk_health_security_agencys_workbook():
    exact = ratios_with_limits(np.array([9.0]), np.array([835.883561]))
    assert np.ravel(exact) == pytest.approx([0.010767, 0.004923, 0.020439], abs=1e-6)
    by_byar = ratios_with_limits(np.array([895.0]), np.array([835.88356]))
    assert np.ravel(by_byar) == pytest.approx([1.070723, 1.001715, 1.143233], abs=1e-5)


def test_no_deaths_have_an_upper_limit_and_none_expected_no_ratio():
    ratio, low, high = ratios_with_limits(np.array([0.0, 0]), np.array([2.0, 0]))
    assert (ratio[0], low[0], high[0]) == (0, 0, pytest.approx(-np.log(0.025) / 2)) and np.isnan(ratio[1])


def test_an_old_place_with_the_same_rates_is_not_taken_for_a_sick_one():
    places = [Tally(BOUNDS, RATES * people, people) for people in (PEOPLE, PEOPLE[::-1])]
    assert expected_deaths(places, added_up(places)) == pytest.approx([one.deaths.sum() for one in places])


def test_one_place_in_wide_groups_does_not_coarsen_the_standard_of_the_others():
    fine = [Tally(BOUNDS, RATES * people, people) for people in (PEOPLE, PEOPLE * [1, 1, 1, 1, 3])]
    wide = regrouped(added_up(fine), np.array([0, 15, 45, NO_END]))
    whole = added_up([*fine, wide])
    assert whole.deaths / whole.exposure == pytest.approx(RATES)
    assert expected_deaths([*fine, wide], whole) == pytest.approx([one.deaths.sum() for one in (*fine, wide)])


@pytest.mark.parametrize("bounds", [[0, 10, 50, NO_END], [15, 45, 65, 80, NO_END], [0, 5, 15, 45]])
def test_whatever_the_groups_nobody_is_lost_from_the_whole(bounds):
    odd = Tally(np.array(bounds), np.arange(1.0, len(bounds)), np.full(len(bounds) - 1, 400.0))
    whole = added_up([Tally(BOUNDS, RATES * PEOPLE, PEOPLE), odd])
    assert whole.deaths.sum() == pytest.approx(RATES @ PEOPLE + odd.deaths.sum())
    assert whole.exposure.sum() == pytest.approx(PEOPLE.sum() + odd.exposure.sum())


@pytest.mark.parametrize("expected", [0.4, 7.0, 12.0, 300.0])
def test_the_limits_are_those_of_the_poisson_distribution(expected):
    deaths = np.arange(500.0)
    fewest, most = Funnel(0.001).limits(np.full(500, expected))
    assert np.array_equal(deaths > most, poisson.sf(deaths - 1, expected) < 0.001)
    assert np.array_equal(deaths < fewest, poisson.cdf(deaths, expected) < 0.001)


@pytest.mark.parametrize("count", [3, 30, 300])
def test_chance_alone_marks_a_place_in_under_one_funnel_in_twenty(count):
    random, marked = np.random.default_rng(count), 0
    for _ in range(200):
        sizes = np.exp(random.normal(3, 1, count))
        deaths = random.poisson(sizes).astype(float)
        expected = sizes * deaths.sum() / sizes.sum()
        marked += any(funnel_for(deaths, expected).findings(deaths, expected))
    assert marked <= 10


@pytest.mark.parametrize(
    ("deaths", "found"),
    [
        ([300, 300, 900], ["", "", "high"]),
        ([300, 300, 60], ["", "", "under-registered"]),
        ([3000, 3000, 3000, 2400], ["", "", "", "low"]),
    ],
)
def test_one_extreme_place_does_not_make_the_others_look_extreme(deaths, found):
    deaths = np.array(deaths, dtype=float)
    expected = np.full(len(deaths), deaths.mean())
    assert funnel_for(deaths, expected).findings(deaths, expected) == list(map(Finding, found))


def test_clear_differences_give_single_ranks_and_an_unknown_place_widens_them():
    assert np.array_equal(rank_ranges(np.array([60.0, 80, 70]), np.ones(3)), [[3, 1, 2], [3, 1, 2]])
    assert np.array_equal(rank_ranges(np.array([60.0, np.nan, 70]), np.ones(3)), [[2, 1, 1], [3, 3, 2]])


@pytest.mark.parametrize("spread", [0.001, 1, 3, 30])
def test_ranges_hold_the_true_ranks(spread):
    random, held = np.random.default_rng(1), []
    for _ in range(20):
        truth, errors = np.sort(random.normal(70, spread, 200))[::-1], random.uniform(1, 4, 200)
        best, worst = rank_ranges(random.normal(truth, errors), errors)
        held.append((best <= np.arange(1, 201)) & (np.arange(1, 201) <= worst))
    assert np.mean(held) > 0.95
    assert np.median(worst - best) == 199 if spread < 1 else spread < 30 or np.median(worst - best) < 50
