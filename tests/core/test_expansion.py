"""The steps that all methods share."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import CubicSpline

from benchmarks.national_tables import national_tables
from lifetable_gui.core.ages import ranges_text, usual_groups
from lifetable_gui.core.description import method_name
from lifetable_gui.core.expansion import expand, expand_each
from lifetable_gui.core.laws import LAWS
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Cancelled
from lifetable_gui.core.recipe import Join, Recipe
from tests.samples import (
    HP_QX,
    PHE_DEATHS,
    PHE_PEOPLE,
    UN_MX,
    abridged,
    assert_sound,
    codes,
    expected_counts,
    from_single_ages,
    nqx_of,
    village,
)

QUICK = [key for key, method in METHODS.items() if not method.slow]
GROUPINGS = [
    usual_groups(),
    usual_groups(65),
    usual_groups(85, 20),
    list(range(0, 85, 5)),
    [0, 1, *range(5, 95, 10)],
    list(range(86)),
]
# What may stand between a method and a table: anything else is a fault of ours.
REASONS = {
    "needs-groups",
    "needs-deaths",
    "needs-five-year-groups",
    "needs-age-five",
    "nothing-usable",
    "correction-fails",
}


@st.composite
def sources(draw):
    """A national table, roughened, in some grouping: exact, or as the Poisson deaths of a population of any size."""
    random = np.random.default_rng(draw(st.integers(0, 10**6)))
    table, ages = national_tables()[random.integers(len(national_tables()))], draw(st.sampled_from(GROUPINGS))
    hazards = -np.log1p(-np.array(nqx_of(table.qx, ages))) * random.lognormal(
        0, draw(st.sampled_from([0, 0.05, 0.4])), len(ages) - 1
    )
    size = draw(st.sampled_from([0, 30, 1000, 1e6]))
    if not size:
        return abridged(
            "qx",
            np.append(-np.expm1(-hazards), 1),
            ages,
            sex=table.sex,
            open_rate=draw(st.sampled_from([None, 0.1, 0.3])),
        )
    people = size * np.append(np.diff(ages), 3) * np.exp(-0.02 * np.array(ages))
    return abridged(
        "counts", random.poisson(people * np.append(hazards / np.diff(ages), 0.2)), ages, people, sex=table.sex
    )


@pytest.mark.parametrize("method", QUICK)
@settings(max_examples=25)
@given(source=sources(), adjust=st.booleans(), closure=st.sampled_from(["automatic", *LAWS]))
def test_every_result_is_sound_and_adjusted_ones_add_up(method, source, adjust, closure):
    (result,) = expand_each([source], Recipe(method, adjust=adjust, closure=closure))
    if isinstance(result, InputError):
        assert method != "auto" and set(codes(result)) <= REASONS
        return
    assert_sound(result.table, complete=True)
    assert result.table.open_age == 110
    if adjust:
        ages = source.table.ages - source.table.first_age
        np.testing.assert_allclose(nqx_of(result.table.qx, ages), source.table.qx[:-1], rtol=0, atol=1e-10)
    if source.open_rate and not (method == "auto" and source.counts):
        assert result.table.ex[source.table.open_age - source.table.first_age] == pytest.approx(
            1 / source.open_rate, rel=1e-7
        )


@pytest.mark.parametrize("last_age", [60, 85, 100, 130])
def test_the_last_age_does_not_change_life_expectancy(last_age):
    source = abridged("mx", UN_MX)
    table = expand(source, Recipe(last_age=last_age)).table
    assert (table.open_age, table.ex[0]) == (last_age, pytest.approx(expand(source).table.ex[0], rel=1e-12))


def test_an_impossible_q_is_named_and_its_group_filled():
    source = village()
    lx = CubicSpline(source.table.ages[1:], source.table.lx[1:], bc_type="natural")(np.arange(1, 86))
    negative = np.flatnonzero(np.diff(lx) > 0) + 1
    result = expand(source, Recipe("natural-spline"))
    notice = next(notice for notice in result.notices if notice.code == "impossible-q")
    assert notice.values["ages"] == ranges_text(negative)
    assert set(result.filled_ages) == {age for age in range(85) if age // 5 in negative // 5}


def test_an_open_rate_out_of_line_is_met_with_a_warning():
    result = expand(abridged("mx", [*UN_MX[:-1], 0.05]), Recipe("monotone-spline"))
    assert "open-rate-odd" in codes(result)
    assert result.table.ex[85] == pytest.approx(20)


def test_joined_methods_are_each_themselves_outside_the_blend():
    source = abridged("mx", UN_MX)
    young, old, both = (
        expand(source, recipe).table.qx
        for recipe in (Recipe("king"), Recipe("hp8"), Recipe("king", join=Join("hp8", 60, 4)))
    )
    np.testing.assert_allclose(both[:58], young[:58], rtol=1e-12)
    np.testing.assert_allclose(both[62:85], old[62:85], rtol=1e-12)
    np.testing.assert_allclose(
        both[58:62], young[58:62] + np.array([1, 3, 5, 7]) / 8 * (old - young)[58:62], rtol=1e-12
    )


def test_the_bootstrap_repeats_and_is_about_as_wide_as_chiangs_interval():
    source = village(PHE_DEATHS, PHE_PEOPLE)
    first, second = (expand(source, Recipe("monotone-spline", bootstrap=400)).table.ex_band for _ in range(2))
    assert np.array_equal(first.low, second.low)
    assert first.high[0] - first.low[0] == pytest.approx(80.456526 - 79.882691, rel=0.15)


@pytest.mark.parametrize(
    "recipe", [Recipe("monotone-spline", bootstrap=100), Recipe("topals", adjust=True, bootstrap=100)]
)
def test_a_bootstrap_is_not_certain_that_nobody_dies_where_nobody_died(recipe):
    high = expand(village(), recipe).table.qx_band.high
    # No deaths in 571 person-years at 5-9: the exact limit is the mean at which that has a chance of 2.5%.
    assert high[5:10] == pytest.approx(1 - 0.025 ** (1 / 571), rel=1e-3)
    assert np.all(high > 0)


@pytest.mark.parametrize("method", ["gompertz", "hp8", "pclm", "king", "quadratic-spline"])
@pytest.mark.parametrize("source", [village(), village(*expected_counts(HP_QX, 1e8))], ids=["village", "nation"])
def test_a_bootstrap_interval_holds_its_own_estimate(method, source):
    table = expand(source, Recipe(method, bootstrap=100)).table
    assert np.all((table.qx_band.low <= table.qx) & (table.qx <= table.qx_band.high))
    low, high = table.ex_band.low, table.ex_band.high
    assert np.all((low < table.ex) & (table.ex < high))
    assert 0.25 < (table.ex[0] - low[0]) / (high[0] - low[0]) < 0.75


@pytest.mark.parametrize(("first_row", "age", "used"), [(0, 85, "king"), (0, 100, "king"), (5, 10, "pclm")])
def test_a_join_outside_the_closed_ages_is_named_as_ignored_and_not_described(first_row, age, used):
    source = abridged("mx", UN_MX[first_row:], usual_groups()[first_row:])
    result = expand(source, Recipe("king", join=Join("pclm", age)))
    assert result.table.qx.tolist() == expand(source, Recipe(used)).table.qx.tolist()
    assert "join-ignored" in codes(result) and "joined" not in [one.code for one in result.assumptions]
    assert method_name(result.recipe) == METHODS[used].name


def test_a_bootstrap_without_counts_says_so():
    assert "bootstrap-needs-counts" in codes(expand(from_single_ages(HP_QX), Recipe("hp8", bootstrap=100)))


def test_a_batch_gives_what_single_runs_give_and_survives_a_bad_table():
    given_tables = [
        from_single_ages(HP_QX),
        abridged("mx", [0.1, 0.01, 0.05], [0, 1, 5]),
        village(*expected_counts(HP_QX, 1e6)),
        abridged("mx", UN_MX),
    ]
    results = list(expand_each(given_tables, Recipe("hp8")))
    assert codes(results[1]) == ["needs-groups"]
    for at in (0, 2, 3):
        np.testing.assert_allclose(
            results[at].table.qx, expand(given_tables[at], Recipe("hp8")).table.qx, rtol=1e-4
        )


@pytest.mark.parametrize(
    "recipe", [Recipe("hp8"), Recipe("hp8-bayes"), Recipe("pclm"), Recipe("beers", bootstrap=100)]
)
def test_work_can_be_cancelled_midway(recipe):
    calls = []

    def progress(share):
        calls.append(share)
        if len(calls) == 8:
            raise Cancelled

    with pytest.raises(Cancelled):
        expand(village(), recipe, progress)
    assert all(0 <= share <= 1 for share in calls)


@pytest.mark.parametrize(
    ("recipe", "code"),
    [
        (Recipe("spline"), "unknown-choice"),
        (Recipe("hp8", {"seed": 1}), "unknown-option"),
        (Recipe("gompertz", {"from-age": 4.5}), "out-of-range"),
        (Recipe("gompertz", {"from-age": "old"}), "option-not-a-number"),
        (Recipe(last_age=200), "out-of-range"),
        (Recipe("hp8-bayes"), "needs-counts"),
    ],
)
def test_a_bad_recipe_is_refused(recipe, code):
    with pytest.raises(InputError) as caught:
        expand(from_single_ages(HP_QX), recipe)
    assert codes(caught.value) == [code]
