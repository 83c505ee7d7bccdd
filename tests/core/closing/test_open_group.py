"""Against stable populations, whose deaths and life table both follow exactly from one hazard."""

import numpy as np
import pytest

from benchmarks.baseline import heligman_pollard
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.standards.levels import national_levels, to_hazard
from lifetable_gui.core.table import years_lived
from tests.samples import DEATHS, HP_PARAMETERS, PEOPLE, abridged, assert_sound, codes, village

QX = heligman_pollard(HP_PARAMETERS, np.arange(131))
LX = np.append(1, np.cumprod(1 - QX))[:-1]
YEARS = LX * (1 - QX * np.where(np.arange(131), 0.5, 0.88))
CORRECTED = {"open_rule": "corrected"}


def true_expectancy(age):
    return YEARS[age:].sum() / LX[age]


def stable(ages, growth, size=1e7, **facts):
    weight = np.exp(-growth * np.arange(131))
    deaths, people = (size * np.add.reduceat(one * weight, ages) / (YEARS @ weight) for one in (LX * QX, YEARS))
    return abridged("counts", deaths, list(ages), people, **facts)


def notice(made, code):
    return next(one for one in made.notices if one.code == code)


@pytest.mark.parametrize("growth", [-0.01, 0, 0.015, 0.03])
@pytest.mark.parametrize(
    "ages",
    [
        *(usual_groups(open_age) for open_age in (60, 65, 70, 75, 85)),
        usual_groups(65, 20),
        range(0, 70, 5),
        [0, 1, *range(5, 70, 10)],
        range(66),
    ],
    ids=lambda ages: f"{ages[0]}-{ages[-1]} in {len(ages)}",
)
def test_the_recommended_method_and_the_corrected_closure_find_the_true_life_expectancy(ages, growth):
    true, table = true_expectancy(ages[0]), expand(stable(ages, growth)).table
    corrected = stable(ages, growth, conventions=CORRECTED).table
    assert_sound(corrected)
    for found in (table, corrected):
        assert found.ex[0] == pytest.approx(true, abs=0.6)
        assert found.ex_band.low[0] < true < found.ex_band.high[0]


def test_a_stationary_population_needs_no_correction():
    textbook, corrected = (stable(usual_groups(65), 0, conventions=rule) for rule in ({}, CORRECTED))
    assert corrected.table.ex[0] == pytest.approx(textbook.table.ex[0], abs=0.02)
    assert "open-group-textbook" not in codes(textbook)


def test_the_abridged_table_keeps_the_textbook_rule_and_gives_both_figures():
    source = stable(usual_groups(65), 0.03)
    assert source.table.ex[-1] == pytest.approx(source.counts.exposure[-1] / source.counts.deaths[-1])
    figures = notice(source, "open-group-textbook").values
    assert figures["textbook"] == source.table.ex[0] > true_expectancy(0) + 1
    assert figures["corrected"] == stable(usual_groups(65), 0.03, conventions=CORRECTED).table.ex[0]


def test_the_warning_stays_only_with_a_method_that_follows_the_textbook_rule():
    source = stable(usual_groups(65), 0.03)
    assert "open-group-textbook" in codes(expand(source, Recipe("pclm")))
    for recipe in (Recipe(), Recipe(closure="gompertz"), Recipe(adjust=True)):
        result = expand(source, recipe)
        assert result.table.ex[0] == pytest.approx(true_expectancy(0), abs=0.5)
        assert "open-group-textbook" not in codes(result)
        assert notice(result, "abridged-is-textbook").values["counted"] == source.table.ex[0]


def test_the_corrected_closure_reaches_every_method_and_its_bootstrap():
    source = stable(usual_groups(65), 0.03, conventions=CORRECTED)
    table = expand(source, Recipe("monotone-spline", bootstrap=100)).table
    assert table.ex[65] == pytest.approx(source.table.ex[-1])
    assert table.ex_band.low[0] < true_expectancy(0) < table.ex_band.high[0]
    assert expand(source).table.ex[0] == expand(stable(usual_groups(65), 0.03)).table.ex[0]


def test_a_life_tables_own_rate_or_expectancy_is_followed():
    counted = stable(usual_groups(65), 0.03)
    given = stable(usual_groups(65), 0.03, conventions={"open_expectancy": 17.0, **CORRECTED})
    assert (given.table.ex[-1], expand(given).table.ex[65]) == pytest.approx((17, 17))
    rates = abridged("mx", counted.table.mx, conventions=CORRECTED)
    assert expand(rates).table.ex[65] == pytest.approx(counted.table.ex[-1])


def test_counts_beside_qx_are_corrected_only_where_they_give_the_open_rate():
    counted = stable(usual_groups(65), 0.03)
    facts = {"population": counted.counts.exposure, "deaths": counted.counts.deaths}
    from_counts, own = (
        abridged("qx", counted.table.qx, open_rate=m, **facts) for m in (counted.table.mx[-1], 1 / 17)
    )
    assert expand(from_counts).table.ex[0] == pytest.approx(true_expectancy(0), abs=0.5)
    assert expand(own).table.ex[65] == pytest.approx(17, abs=0.1)


def test_a_long_lived_population_whose_largest_cohorts_have_just_entered_the_open_group():
    """Like Japan's women in the 2010s: the ages before 65 look stationary, and those beyond it thin out fast."""
    ages, hazard = np.array(usual_groups(65)), to_hazard(national_levels().mean(Sex.FEMALE, 87))
    years = years_lived(hazard)
    people = 1e4 * years * np.exp(-0.015 * np.maximum(np.arange(131) - 70, 0))
    source = village(*np.add.reduceat([people * hazard, people], ages, axis=1), sex=Sex.FEMALE)
    table = expand(source).table
    assert source.table.ex[0] > years.sum() + 3
    assert table.ex_band.low[0] < years.sum() < table.ex_band.high[0]


@pytest.mark.parametrize("open_age", [60, 75, 85])
@pytest.mark.parametrize("died", [1, 2])
def test_a_death_or_two_in_the_open_group_give_both_figures_and_a_bounded_correction(open_age, died):
    deaths, people = np.add.reduceat([DEATHS, PEOPLE], np.arange(len(usual_groups(open_age))), axis=1)
    deaths[-1], people[-1] = died, max(people[-1], 300)
    textbook, corrected = (village(deaths, people, conventions=rule) for rule in ({}, CORRECTED))
    figures = notice(textbook, "open-group-textbook").values
    assert textbook.table.ex[-1] == pytest.approx(people[-1] / died)
    assert (figures["textbook"], figures["corrected"]) == (textbook.table.ex[0], corrected.table.ex[0])
    assert notice(corrected, "open-group-held").values["years"] == pytest.approx(corrected.table.ex[-1])
    for table in (corrected.table, expand(textbook).table, expand(textbook, Recipe(closure="gompertz")).table):
        assert open_age + table.ex[table.row_of(open_age)] < 102
    assert codes(expand(corrected)).count("open-group-held") == codes(expand(textbook)).count("open-group-held")
