"""Few deaths or none, smoothing, and the counted figures beside the fitted ones."""

import numpy as np
import pytest

from benchmarks.national_tables import national_tables
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.expansion import expand, expand_each
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from tests.samples import (
    DEATHS,
    GEGELANG_LX,
    HP_QX,
    PEOPLE,
    abridged,
    assert_sound,
    changed,
    codes,
    expected_counts,
    village,
)

TRUE_E0 = 0.5 + np.cumprod(1 - HP_QX).sum()


def values(made, code):
    return next(notice.values for notice in made.notices if notice.code == code)


@pytest.mark.parametrize("seed", range(40))
def test_any_village_with_few_deaths_or_none_gets_a_bounded_table_whose_interval_holds_its_estimate(seed):
    random = np.random.default_rng(seed)
    open_age = int(random.choice([60, 65, 75, 85]))
    rows = np.arange(len(usual_groups(open_age)))
    people = np.add.reduceat(PEOPLE, rows) * random.choice([0.05, 0.3, 1, 10])
    deaths = np.bincount(random.choice(rows[:-1], seed % 4), minlength=len(rows))
    source = village(deaths, people, sex=list(Sex)[seed % 3])
    for table in (source.table, expand(source).table):
        assert_sound(table)
        assert 20 < table.ex[0] < 97
        assert np.all((table.ex_band.low <= table.ex) & (table.ex <= table.ex_band.high))
        assert np.all((table.qx_band.low <= table.qx) & (table.qx <= table.qx_band.high))


def test_a_hamlet_where_nobody_died_gets_the_wide_interval_that_is_the_truth():
    """With 150 people and an e0 of 69, a year with no death before 85 comes about one time in five."""
    people = expected_counts(HP_QX, 150)[1] * np.exp(-0.02 * np.array(usual_groups()))
    source = village([0] * 18 + [1], people * 150 / people.sum())
    assert "none-died" in codes(source)
    for table in (source.table, expand(source).table):
        assert table.ex_band.low[0] < TRUE_E0 < table.ex_band.high[0]


@pytest.mark.parametrize("open_deaths", [0, 3])
@pytest.mark.parametrize("method", METHODS)
def test_where_nobody_died_the_other_methods_say_that_they_need_deaths(method, open_deaths):
    (result,) = expand_each([village([0] * 18 + [open_deaths])], Recipe(method))
    if method == "auto":
        assert_sound(result.table, complete=True)
        assert result.table.ex[0] < 97
    else:
        assert codes(result) == ["needs-deaths"]


@pytest.mark.parametrize("closure", ["automatic", "gompertz", "makeham", "perks"])
def test_a_closing_law_is_bounded_when_the_old_did_not_die(closure):
    """Japanese women, the longest-lived, can expect under 9 years at 85."""
    source = village([1, *[0] * 9, 1, *[0] * 8])
    assert source.table.ex[-1] < 11
    for method in ("auto", "monotone-spline"):
        assert expand(source, Recipe(method, closure=closure)).table.ex[85] < 11


def test_without_counts_a_column_of_zeros_is_still_refused():
    with pytest.raises(InputError) as caught:
        abridged("mx", [0] * 18 + [0.2])
    assert codes(caught.value) == ["no-deaths"]


@pytest.mark.parametrize(
    "facts", [{"smooth": True}, {"smooth": True, "country": "IDN"}, {"size": 4000, "years": 5}]
)
def test_gegelang_is_a_staircase_until_it_is_smoothed(facts):
    exact, smooth = (expand(abridged("lx", GEGELANG_LX, **own)) for own in ({}, facts))
    assert "staircase" in codes(exact) and "staircase" not in codes(smooth)
    assert np.all(np.diff(smooth.table.qx[35:]) > 0)
    assert smooth.table.ex[0] == pytest.approx(65.72, abs=1.5)
    assert smooth.table.ex_band.low[0] < 65.72 < smooth.table.ex_band.high[0]


@pytest.mark.parametrize("size", [3_000, 30_000])
@pytest.mark.parametrize("measure", ["lx", "mx"])
def test_smoothing_finds_the_size_and_the_truth_from_the_table_alone(size, measure):
    random, (deaths, people) = np.random.default_rng(8), expected_counts(HP_QX, 1)
    younger = np.exp(-0.01 * np.array(usual_groups()))
    deaths, people = (size * column * younger / (people @ younger) for column in (deaths, people))
    columns = [getattr(village(random.poisson(deaths), people).table, measure) for _ in range(30)]
    results = list(expand_each([abridged(measure, column, smooth=True) for column in columns], Recipe()))
    assert size / 1.6 < np.median([result.assumptions[0].values["size"] for result in results]) < size * 1.6
    assert np.mean([one.table.ex_band.low[0] < TRUE_E0 < one.table.ex_band.high[0] for one in results]) > 0.8
    assert np.mean([np.abs(np.log(result.table.qx / HP_QX)[:90]) for result in results]) < 0.3


def test_a_given_size_smooths_as_the_counts_would():
    counted = village()
    sized = expand(abridged("mx", counted.table.mx, size=sum(PEOPLE) / 5, years=5))
    assert sized.assumptions[0].values["size"] == pytest.approx(sum(PEOPLE))
    np.testing.assert_allclose(sized.table.qx[:90], expand(counted).table.qx[:90], rtol=0.3)


def test_deaths_alone_are_their_own_size():
    result = expand(abridged("deaths", DEATHS, smooth=True))
    assert result.assumptions[0].values["size"] == pytest.approx(sum(DEATHS) * result.source.table.ex[0])


def test_a_wish_to_smooth_that_is_not_met_is_said():
    source = abridged("lx", GEGELANG_LX, smooth=True)
    for recipe in (Recipe("hp8"), Recipe(adjust=True)):
        assert "not-smoothed" in codes(expand(source, recipe))
    assert "size-unused" in codes(expand(village(size=100)))


def test_nations_are_seldom_called_staircases_and_villages_mostly():
    nations = expand_each([table.abridged() for table in national_tables()], Recipe())
    assert np.mean(["staircase" in codes(result) for result in nations]) < 0.02
    random, (deaths, people) = np.random.default_rng(9), expected_counts(HP_QX, 15_000)
    sources = [abridged("lx", village(random.poisson(deaths), people).table.lx) for _ in range(50)]
    assert np.mean(["staircase" in codes(result) for result in expand_each(sources, Recipe())]) > 0.9


def test_a_headline_far_from_the_count_comes_with_the_count():
    result = expand(village(changed(np.multiply(DEATHS, 2), at0=1, at1=4), changed(PEOPLE, at0=117)))
    figures = values(result, "counted-infants")
    assert figures["counted"] == pytest.approx(8.5, abs=0.05)
    assert figures["shown"] == pytest.approx(1000 * result.table.qx[0])


def test_two_life_expectancies_that_differ_visibly_are_both_given():
    result = expand(village(changed(DEATHS, at1=5)))
    figures = values(result, "abridged-differs")
    assert (figures["shown"], figures["counted"]) == (result.table.ex[0], result.source.table.ex[0])


def test_a_large_population_has_nothing_to_explain():
    assert codes(expand(village(*expected_counts(HP_QX, 1e6)))) == []


@pytest.mark.parametrize("size", [10_000, 30_000, 40_000, 50_000, 70_000, 200_000])
def test_a_fall_that_smoothing_keeps_as_too_deep_for_chance_is_named(size):
    result = expand(abridged("lx", GEGELANG_LX, size=size))
    rises = np.all(np.diff(result.table.qx[35:]) > 0)
    assert rises or (size > 30_000 and "75-79" in values(result, "unusual-groups")["groups"])
