import numpy as np
import pytest

from benchmarks.national_tables import national_tables
from lifetable_gui.core.checking.checks import data_checks
from lifetable_gui.core.checking.heaping import heaping_of
from tests.samples import GEGELANG_LX, HP_QX, PHE_DEATHS, PHE_PEOPLE, abridged, expected_counts, village


def found(source):
    return {notice.code: notice for notice in data_checks(source)}


def single_ages(people):
    return abridged("counts", people * HP_QX[: len(people)], list(range(len(people))), people)


def test_gegelang_has_too_few_infant_deaths_and_two_dips():
    notices = found(abridged("lx", GEGELANG_LX))
    assert "low-infant-mortality" in notices
    assert notices["falls-at-old-ages"].values["groups"] == "65-69, 80-84"


def test_national_tables_raise_few_alarms():
    assert np.mean([bool(found(table.abridged())) for table in national_tables()]) < 0.03


def test_a_villages_chance_ups_and_downs_are_not_called_errors():
    deaths, people = expected_counts(HP_QX, 5000)
    random = np.random.default_rng(0)
    alarms = [found(village(random.poisson(deaths), people)).keys() - {"few-deaths"} for _ in range(200)]
    assert np.mean(list(map(bool, alarms))) < 0.05
    assert "few-deaths" in found(village())


@pytest.mark.parametrize("years", [5, 10])
def test_several_years_of_deaths_are_noticed_until_they_are_declared(years):
    deaths = np.multiply(PHE_DEATHS, years)
    assert "several-years" in found(village(deaths, PHE_PEOPLE))
    assert "several-years" not in found(village(deaths, PHE_PEOPLE, years=years))


def test_one_year_declared_as_ten_is_noticed():
    assert "too-long-lived" in found(village(PHE_DEATHS, PHE_PEOPLE, years=10))


def test_a_level_population_has_no_heaping():
    heaping = heaping_of(single_ages(np.full(101, 1000.0)).observations)[0]
    assert (heaping.whipple, heaping.myers, heaping.bachi) == pytest.approx((100, 0, 0), abs=1e-9)


def test_a_falling_population_has_next_to_none():
    source = single_ages(10_000.0 - 80 * np.arange(101))
    heaping = heaping_of(source.observations)[0]
    assert (heaping.myers, heaping.bachi) == pytest.approx((0, 0), abs=0.05)
    assert "heaping-indexes" in found(source)


@pytest.mark.parametrize(("step", "expected"), [(5, (500, 80, 80)), (10, (500, 90, 90))])
def test_total_heaping_gives_each_index_its_known_maximum(step, expected):
    source = single_ages(np.where(np.arange(101) % step == 0, 1e6, 1e-6))
    heaping = heaping_of(source.observations)[0]
    assert (heaping.whipple, heaping.myers, heaping.bachi) == pytest.approx(expected)
    assert "age-heaping" in found(source)


def test_grouped_ages_have_no_indexes():
    assert heaping_of(village().observations) == []
