from dataclasses import replace

import numpy as np
import pytest

from benchmarks.completeness import chance_errors, rate_error
from benchmarks.made_censuses import STABLE, TRANSITION, groups_to, project
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.indirect.completeness import METHODS, Censuses, completeness, sensitivity
from lifetable_gui.core.notices import InputError, Severity
from lifetable_gui.core.observations import Sex


def numbers(text):
    return np.array(text.split(), dtype=float)


# Males, 2001 and 2007: Dorrington, in the IUSSP's Tools for Demographic Estimation (2013).
SOUTH_AFRICA = Censuses(
    groups_to(85),
    numbers(
        "36994.53 2909.75 2094.88 4761.46 10273.29 19216.21 27213.94 27272.24 25409.77 22619.67 20777.92 18104.43 "
        "16810.18 15485.33 13652.26 11938.97 9002.83 8635.09"
    ),
    numbers(
        "2223006 2425066 2518985 2453156 2099417 1899275 1594624 1441657 1233813 967744 769627 552402 444592 304835 "
        "232604 136466 90856 45920"
    ),
    numbers(
        "2505744 2560642 2452339 2553293 2362519 2033165 1875483 1548185 1306900 1104294 888042 708812 491871 394305 "
        "241976 163112 87698 70299"
    ),
    interval=1954 / 365.25,
    sex=Sex.MALE,
)
SOUTH_AFRICAN_MIGRANTS = numbers(
    "1982.36 532.45 963.18 3097.99 2767 881.16 2491.84 1811.83 1395.19 1629.82 1759.49 867.33 949.79 920.08 810.12 "
    "557.11 310.73 375.61"
)
# Females, 1961: United Nations (1983), Manual X, chapter V.
EL_SALVADOR = Censuses(
    groups_to(75),
    numbers("6909 610 214 266 291 271 315 349 338 357 385 387 647 449 504 1360"),
    numbers("214089 190234 149538 125040 113490 91663 77711 72936 56942 46205 38616 26154 29273 14964 11205 16193"),
    sex=Sex.FEMALE,
)
CHANGING, STEADY = project(TRANSITION), project(STABLE, 1)
TWO, ONE = CHANGING.two_censuses(0.7), STEADY.one_census(0.7)


def figures(data, *options, **named):
    return [one.completeness for one in completeness(data, *options, **named).estimates]


def codes(data, *options, least=Severity.WARNING, **named):
    return {one.code for one in completeness(data, *options, **named).notices if one.severity >= least}


def faults(data, *options, **named):
    with pytest.raises(InputError) as raised:
        completeness(data, *options, **named)
    return raised.value.notices


def with_value(data, field, rows, value):
    values = getattr(data, field).copy()
    values[rows] = value
    return replace(data, **{field: values})


@pytest.mark.parametrize(
    ("migrants", "expected"), [(None, (0.9333, 1.09, 0.94)), (SOUTH_AFRICAN_MIGRANTS, (0.9054, 1.03, 0.91))]
)
def test_south_africa_agrees_with_the_r_package_ddmethods(migrants, expected):
    found = completeness(replace(SOUTH_AFRICA, migrants=migrants), (25, 60), line_ages=(5, 80))
    ggb, seg, both = found.estimates
    # That package states GGB's figure relative to the better census, here the second.
    assert ggb.completeness * np.sqrt(ggb.coverage) == pytest.approx(expected[0], abs=0.001)
    assert [seg.completeness, both.completeness] == pytest.approx(expected[1:], abs=0.005)
    assert [(one.first_age, one.last_age) for one in found.estimates] == [(5, 80), (25, 60), (25, 60)]
    assert both.coverage == ggb.coverage and np.isnan(seg.coverage)


def test_el_salvador_agrees_with_the_textbooks_as_recalled():
    """These three figures were not checked against the printed page, and e(75) is an assumption."""
    line = completeness(EL_SALVADOR, (5, 70)).of("growth-balance")
    assert (line.slope, line.growth) == pytest.approx((1.0756, 0.031), abs=0.0001)
    found = completeness(EL_SALVADOR, (5, 60), growth=0.0287, open_expectancy=7.5)
    ratios = found.of("preston-coale")
    assert ratios.completeness == pytest.approx(0.825, abs=0.005) and found.recommended == "preston-coale"
    assert (ratios.growth, ratios.open_expectancy) == (0.0287, 7.5)


@pytest.mark.parametrize("growth", [-0.01, 0, 0.03])
def test_a_stable_population_in_closed_form(growth):
    """With one death rate m at every age, N(x+) = exp(-(r + m) x): every ratio is known, and the line is a point."""
    ages, rate = groups_to(100), 0.06
    people = -np.diff(1e9 * np.exp(-(growth + rate) * ages), append=0)
    found = completeness(Censuses(ages, 0.8 * rate * people, people), growth=growth, open_expectancy=1 / rate)
    # The method takes the mean of a group's two ends, which overstates an exponential by this factor.
    trapezoid = 2.5 * (growth + rate) / np.tanh(2.5 * (growth + rate))
    assert found.of("preston-coale").y[:10] == pytest.approx(0.8 * trapezoid, rel=0.01)
    assert found.of("growth-balance").failed and "completeness-failed" in {one.code for one in found.notices}


@pytest.mark.parametrize("history", [STABLE, TRANSITION, replace(TRANSITION, sex=Sex.BOTH)])
@pytest.mark.parametrize("interval", [2, 5.25, 10])
def test_two_censuses_find_the_truth_with_any_open_group(history, interval):
    made = project(history, interval)
    for open_age in (65, 75, 85, 100):
        data = made.two_censuses(0.7, ages=groups_to(open_age))
        assert figures(data) == pytest.approx([0.7] * 3, abs=0.02)
        assert not codes(data)


@pytest.mark.parametrize("coverage", [(0.97, 1), (1, 0.97), (0.9, 0.95)])
def test_unequal_censuses_mislead_seg_alone_and_the_exposure_gives_the_true_rates(coverage):
    data = CHANGING.two_censuses(0.7, coverage)
    ggb, seg, both = completeness(data).estimates
    assert ggb.coverage == pytest.approx(coverage[0] / coverage[1], abs=0.003)
    assert ggb.completeness == pytest.approx(0.7 / np.sqrt(np.prod(coverage)), abs=0.005)
    assert both.completeness == pytest.approx(0.7 / coverage[1], abs=0.005)
    assert [rate_error(CHANGING, data, one) for one in (ggb, both)] == pytest.approx([0, 0], abs=0.012)
    assert abs(rate_error(CHANGING, data, seg)) > 0.08


@pytest.mark.parametrize("rate", [-0.01, 0.01])
def test_migration_misleads_unless_it_is_given(rate):
    made = project(replace(TRANSITION, migration=rate))
    data = made.two_censuses(0.7)
    known = replace(data, migrants=np.add.reduceat(made.migrants, data.ages))
    assert figures(known) == pytest.approx([0.7] * 3, abs=0.01)
    assert abs(figures(data)[2] - 0.7) > 0.05 > 0.025 > abs(figures(data, (30, 65))[2] - 0.7)
    assert codes(data, least=Severity.NOTE) - codes(known, least=Severity.NOTE) >= {"assumes-no-migration"}


@pytest.mark.parametrize("offset", [-3, 0, 2.5])
def test_one_census_finds_the_truth_in_a_stable_population_at_any_date(offset):
    growth = np.log(STEADY.second.sum() / STEADY.first.sum())
    data = replace(ONE, first=ONE.first * np.exp(growth * offset))
    for one in completeness(data, census_offset=offset).estimates:
        assert one.completeness == pytest.approx(0.7, abs=0.01) and one.growth == pytest.approx(growth, abs=0.0005)
        assert one.exposure == pytest.approx(ONE.first, rel=0.002)
    assert codes(data, census_offset=offset) == {"assumes-stable"}


def test_the_bias_of_one_census_is_what_its_notice_says():
    data = project(TRANSITION, 1).one_census(0.7)
    assert figures(data) == pytest.approx([0.52] * 2, abs=0.006)
    assert figures(data, (30, 65)) == pytest.approx([0.6] * 2, abs=0.015)
    assert any("true 70% came out as 52%, or about 60%" in str(one) for one in completeness(data).notices)


def test_chance_matters_below_the_warning_and_not_far_above_it():
    chance = np.random.default_rng(5)
    for people, low, high in ((2e4, 0.1, np.inf), (2e6, 0, 0.04)):
        assert low < np.quantile(chance_errors(people, 1, 40, chance)[1], 0.9, method="higher") < high
    for data, few, enough in ((ONE, 0.08, 0.15), (TWO, 0.004, 0.007)):
        for share in (few, enough):
            columns = {name: getattr(data, name) for name in ("deaths", "first", "second")}
            small = replace(data, **{name: share * one for name, one in columns.items() if one is not None})
            assert ("few-deaths-for-completeness" in codes(small)) == (share == few)


def test_the_result_is_laid_out_for_plotting():
    one, two = completeness(ONE), completeness(TWO, (15, 55))
    assert [each.method for each in one.estimates + two.estimates] == list(METHODS)
    assert (one.recommended, two.recommended, two.usable) == ("growth-balance", "ggb-seg", (5, 80))
    ggb, seg, _ = two.estimates
    assert ggb.point_ages.tolist() == seg.x.tolist() == list(range(5, 85, 5))
    assert ggb.y[2:11].mean() == pytest.approx(ggb.intercept + ggb.x[2:11].mean() / ggb.completeness)
    assert (seg.slope, seg.intercept) == (0, pytest.approx(seg.y[2:11].mean()))


@pytest.mark.parametrize("ages", [usual_groups(85), range(86), range(89), [*range(20), *range(20, 90, 5)]])
def test_finer_groups_give_the_same_result_and_exposures_that_add_up(ages):
    ages = np.array(ages)
    data = CHANGING.two_censuses(0.7, ages=ages)
    for fine, coarse in zip(completeness(data).estimates, completeness(TWO).estimates, strict=True):
        assert fine.completeness == pytest.approx(coarse.completeness)
        assert np.add.reduceat(fine.exposure, np.searchsorted(ages, TWO.ages)) == pytest.approx(coarse.exposure)


@pytest.mark.parametrize(
    ("ages", "usable", "notes"),
    [
        (range(5, 90, 5), (10, 80), set()),
        (range(15, 90, 5), (20, 80), set()),
        (range(0, 65, 5), (5, 55), {"young-open-group"}),
        ([0, 1, 5, *range(15, 90, 5)], (20, 80), {"young-left-out"}),
        ([*range(0, 80, 5), 85], (5, 70), {"old-merged"}),
        (range(111), (5, 105), set()),
    ],
)
def test_tables_that_start_late_or_end_coarsely(ages, usable, notes):
    data = CHANGING.two_censuses(0.7, ages=np.array(ages))
    found = completeness(data)
    assert found.usable == usable and figures(data) == pytest.approx([0.7] * 3, abs=0.01)
    assert (found.estimates[0].first_age, found.estimates[0].last_age) == (usable[0], min(65, usable[1]))
    assert codes(data, least=Severity.NOTE) == notes | {"adults-only", "assumes-no-migration"}
    assert found.estimates[0].exposure == pytest.approx(np.sqrt(data.first * data.second), rel=0.1)


def test_empty_groups_at_the_oldest_ages_join_the_open_group():
    data = with_value(CHANGING.two_censuses(0.7, ages=groups_to(100)), "first", -1, 0)
    assert completeness(data).usable == (5, 90) and "old-merged" in codes(data, least=Severity.NOTE)


def test_sensitivity_repeats_the_estimates_on_the_ranges_that_the_data_allow():
    found = dict(sensitivity(SOUTH_AFRICA, (25, 60)))
    assert list(found) == [(5, 65), (15, 55), (30, 65), (40, 70), (5, 80), (25, 60)]
    assert all(list(by_method.values()) == figures(SOUTH_AFRICA, ages) for ages, by_method in found.items())
    short = CHANGING.two_censuses(ages=groups_to(60)[3:])
    assert [ages for ages, _ in sensitivity(short)] == [(20, 55), (30, 55), (40, 55)]


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (CHANGING.two_censuses(0.5), "low-completeness"),
        (CHANGING.two_censuses(1.15), "high-completeness"),
        (CHANGING.two_censuses(0.7, (0.85, 1)), "unequal-censuses"),
        (CHANGING.two_censuses(0.7, (0.95, 1)), "methods-differ"),
        (project(TRANSITION, 20).two_censuses(0.7), "long-census-interval"),
        (CHANGING.two_censuses(0.7, (1, 0.92)), "ratios-slope"),
        (replace(TWO, deaths=TWO.deaths * np.where(TWO.ages < 40, 0.1, 1)), "beyond-west"),
        (SOUTH_AFRICA, "depends-on-ages"),
        (EL_SALVADOR, "depends-on-ages"),
    ],
)
def test_doubts_are_told(data, code):
    assert code in codes(data)


@pytest.mark.parametrize(
    ("data", "words"), [(CHANGING.two_censuses(7), "10.0 years"), (STEADY.one_census(3), "several")]
)
def test_deaths_of_several_years_are_noticed(data, words):
    (notice,) = [one for one in completeness(data).notices if one.code == "deaths-summed"]
    assert words in str(notice) and notice.with_flags().endswith(" (--years).")


def test_a_line_that_falls_is_a_failure_and_not_a_completeness():
    data = replace(TWO, deaths=TWO.first * np.linspace(0.02, 0.001, 18))
    found = completeness(data)
    ggb, _, both = found.estimates
    assert ggb.slope < 0 and np.isnan([ggb.completeness, ggb.coverage, both.completeness]).all()
    assert found.recommended == "seg" and [one.code for one in found.notices].count("completeness-failed") == 2


@pytest.mark.parametrize(
    ("field", "column", "value", "code"),
    [
        ("deaths", "deaths", -1, "negative-value"),
        ("deaths", "deaths", 1e7, "rate-too-high"),
        ("first", "population", np.nan, "missing-value"),
        ("first", "population", 0, "nobody-counted"),
        ("second", "population2", 0, "nobody-counted"),
        ("second", "population2", np.inf, "huge-value"),
        ("migrants", "migrants", np.nan, "missing-value"),
        ("migrants", "migrants", -1e7, "too-many-migrants"),
    ],
)
def test_an_impossible_cell_is_named(field, column, value, code):
    data = replace(CHANGING.two_censuses(0.7, ages=np.array(usual_groups())), migrants=np.full(19, -5.0))
    (fault,) = faults(with_value(data, field, 7, value))
    assert (fault.code, fault.rows, fault.column) == (code, (7,), column) and "30-34" in str(fault)


@pytest.mark.parametrize(
    ("data", "options", "code", "words"),
    [
        (CHANGING.two_censuses(ages=np.arange(0, 90, 10)), {}, "not-five-year-groups", "30-39"),
        (CHANGING.two_censuses(ages=groups_to(50)), {}, "census-ends-early", "50+"),
        (CHANGING.two_censuses(ages=groups_to(85)[8:]), {}, "census-starts-late", "40-44"),
        (replace(TWO, ages=TWO.ages[::-1]), {}, "bad-ages", "rise"),
        (replace(TWO, second=TWO.second[1:]), {}, "unequal-columns", "second census"),
        (replace(TWO, interval=None), {}, "no-census-dates", "dates"),
        (replace(TWO, interval=-10), {}, "bad-census-interval", "-10"),
        (replace(TWO, deaths=TWO.deaths * 0), {}, "no-adult-deaths", "no deaths"),
        (with_value(TWO, "deaths", slice(4, None), np.nan), {}, "missing-value", "14 cells"),
        *[
            (TWO, {"ages": ages}, "bad-age-range", "5 to 80")
            for ages in ((0, 65), (5, 85), (15, 59), (40, 50), (65, 5))
        ],
        (TWO, {"line_ages": (5, 85)}, "bad-age-range", "5 to 80"),
        (ONE, {"growth": 2.1}, "bad-growth", "0.02"),
        (ONE, {"open_expectancy": 90}, "bad-open-expectancy", "90"),
        (ONE, {"census_offset": np.nan}, "far-census", "15 years"),
    ],
)
def test_unusable_input_is_refused_with_its_cause(data, options, code, words):
    (fault,) = faults(data, **options)
    assert fault.code == code and words in str(fault)


def test_any_counts_give_a_figure_or_say_why_not():
    chance, outcomes = np.random.default_rng(3), set()
    for _ in range(150):
        size, spread = 10 ** chance.uniform(-3.5, 0), chance.choice([0.05, 0.5, 3])
        deaths, first, second = (
            chance.poisson(column * size * chance.lognormal(0, spread, 18))
            for column in (TWO.deaths, TWO.first, TWO.second)
        )
        data = Censuses(
            TWO.ages, deaths, first, second if chance.random() < 0.5 else None, interval=chance.uniform(1, 20)
        )
        try:
            found = completeness(data)
        except InputError:
            outcomes.add("refused")
            continue
        failures = [one.failed for one in found.estimates]
        outcomes.update(failures)
        assert sum(failures) == [one.code for one in found.notices].count("completeness-failed")
        assert all(one.failed or 0 < one.completeness < np.inf for one in found.estimates)
        assert all(np.isfinite(one.exposure).all() for one in found.estimates)
    assert outcomes == {"refused", True, False}
