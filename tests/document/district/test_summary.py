import io

import numpy as np
import pandas as pd
import pytest

from lifetable_gui import api
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.aggregation.pooling import pooled
from lifetable_gui.document.district.summary import summary_columns
from lifetable_gui.document.district.survey import surveyed
from lifetable_gui.document.district.timelines import timelines_of
from lifetable_gui.document.population import Population
from tests.samples import DEATHS, LABELS, PEOPLE
from tools.make_district import EXAMPLE, district_csv

RELEASED = ["table", "first_age", "e", "e_low", "e_high", "e60", "e65", "q0", "q5", "q15_60", "deaths", "notices"]
STANDING = ["smr", "smr_low", "smr_high", "rank_low", "rank_high", "ranked_among", "expected_deaths", "finding"]


@pytest.fixture
def rows():
    return pd.read_csv(io.StringIO(district_csv(9, (2024,))))


@pytest.fixture
def summary(write):
    return lambda frame: api.overview(write(frame.to_csv(index=False))).set_index("table")


def typed(name, times=1, size=1, **facts):
    columns = (
        tuple(LABELS),
        tuple(float(times * one) for one in DEATHS),
        tuple(float(size * one) for one in PEOPLE),
    )
    return Population(name, ("age", "deaths", "population"), columns, **facts)


def summary_of(*populations, method="auto"):
    columns = summary_columns(surveyed(populations, Conventions(), Recipe(method))[1])
    return pd.DataFrame(dict(zip((one.key for one in columns.headings), columns.values, strict=True)))


def test_the_example_is_what_its_script_writes():
    assert EXAMPLE.read_text(encoding="utf-8") == district_csv()


def test_the_command_line_adds_columns_after_the_released_ones_and_finds_the_two_odd_villages(lifetable, tmp_path):
    lifetable("abridged", EXAMPLE, "--summary", tmp_path / "summary.csv")
    found = pd.read_csv(tmp_path / "summary.csv")
    assert list(found) == [*RELEASED, "subdistrict", "village", "year", "sex", *STANDING]
    marked = found[(found["village"] != "Total") & found["finding"].notna()]
    assert set(zip(marked["village"], marked["finding"], strict=True)) == {
        ("Bamboo", "high"),
        ("Almond", "under-registered"),
    }
    almond = found[found["village"] == "Almond"]
    assert set(almond["rank_low"]) == {1} and set(almond["rank_high"]) == {30}
    assert set(found[found["village"] == "Total"]["ranked_among"]) == {3}


def test_each_ratio_is_against_the_villages_of_its_own_sex_and_year(summary):
    rows = pd.read_csv(io.StringIO(district_csv(6, (2000, 2024))))
    standard = rows[rows["village"] != "Total"].groupby(["sex", "year", "age"])[["deaths", "population"]].sum()
    rows = rows.join((standard["deaths"] / standard["population"]).rename("rate"), on=["sex", "year", "age"])
    keys = ["subdistrict", "village", "sex", "year"]
    sums = rows.assign(expected=rows["rate"] * rows["population"]).groupby(keys)[["deaths", "expected"]].sum()
    found = summary(rows.drop(columns="rate")).astype({"year": int}).set_index(keys)["smr"].sort_index()
    np.testing.assert_allclose(found, sums["deaths"] / sums["expected"])


@pytest.mark.parametrize("headers", [("subdistrict", "village"), ("subdistrict", "gampong"), ("sagoe", "gampong")])
def test_headers_that_are_not_known_for_places_give_the_same(summary, rows, headers):
    other = summary(rows.rename(columns=dict(zip(("subdistrict", "village"), headers, strict=True))))
    pd.testing.assert_frame_equal(other[STANDING], summary(rows)[STANDING])
    assert set(other["ranked_among"]) == {3, 9}


def test_totals_that_only_their_figures_give_away_are_ranked_apart(summary, rows):
    flat = rows.assign(village=rows["village"].where(rows["village"] != "Total", rows["subdistrict"]))
    found = summary(flat.drop(columns="subdistrict"))
    np.testing.assert_allclose(found[STANDING[:-1]], summary(rows)[STANDING[:-1]])


def test_a_total_stands_in_for_villages_that_are_not_listed(summary, rows):
    some = summary(rows[~rows["village"].isin(["Bamboo", "Cacao", "Camphor", "Clove"])])
    np.testing.assert_allclose(some["smr"], summary(rows)["smr"][some.index])


def test_a_division_of_every_place_is_compared_within_itself(summary, rows):
    rows = rows[(rows["village"] != "Total") & (rows["sex"] == "Male")]
    found = summary(
        pd.concat([rows.assign(schooling="some"), rows.assign(schooling="little", deaths=3 * rows["deaths"])])
    )
    by_schooling = found.pivot(index="village", columns="schooling", values="smr")
    np.testing.assert_allclose(by_schooling["some"], by_schooling["little"])


def test_years_covered_and_completeness_are_allowed_for_in_tables_with_only_names():
    found = summary_of(typed("A"), typed("B", times=5, years=5), typed("C", size=2, completeness=0.5))
    assert list(found["smr"]) == pytest.approx([1, 1, 1]) and list(found["rank_high"]) == [3, 3, 3]


def test_sexes_are_not_compared_with_each_other():
    assert "smr" not in summary_of(typed("A", sex=Sex.MALE), typed("B", times=2, sex=Sex.FEMALE))


def test_a_place_without_deaths_has_a_ratio_and_counts_in_the_whole():
    found = summary_of(typed("A", times=2), typed("B", times=0))
    assert list(found["smr"]) == pytest.approx([2, 0]) and found["finding"][1] == "under-registered"


def test_a_pool_is_neither_counted_nor_ranked_with_its_parts():
    places = [typed("A"), typed("B", times=2, size=3), typed("C", times=4, size=5)]
    found = summary_of(*places, pooled(places[:2], "A and B"))
    pd.testing.assert_frame_equal(found[STANDING][:3], summary_of(*places)[STANDING], check_dtype=False)
    assert np.isnan(found["rank_low"][3])


def test_a_method_without_intervals_still_gets_honest_ranks():
    found = summary_of(typed("A", 10, 10), typed("B", 10, 10.2), typed("C", 30, 10), method="lagrange")
    assert found["e_low"].isna().all() and (list(found["rank_low"]), list(found["rank_high"])) == (
        [1, 1, 3],
        [2, 2, 3],
    )


def test_a_dimension_cannot_take_the_name_of_another_column(summary, rows):
    found = summary(rows.rename(columns={"subdistrict": "finding"}))
    assert set(found["finding 2"]) == {"Coast", "Hills", "Valley"} and "high" in set(found["finding"])


def test_a_span_of_years_is_not_a_step_among_its_own_years():
    populations = [
        typed(f"A / {period}", size=size) for size, period in enumerate(("2021", "2019-2021", "2019", "2020"), 2)
    ]
    (line,) = timelines_of(surveyed(populations, Conventions(), Recipe())[1])
    assert [step.period for step in line.steps] == ["2019", "2020", "2021"]


def test_causes_of_death_are_not_ranked_as_places(rows, summary):
    village = rows.query("village == 'Bamboo' and sex == sex.iloc[0]")[["age", "deaths", "population"]]
    causes = pd.concat(
        village.assign(cause=name, deaths=village["deaths"] * times)
        for times, name in ((1, "Heart"), (2, "Cancer"), (5, "Stroke"))
    )
    assert "smr" not in summary(causes).columns
    assert summary(causes.rename(columns={"cause": "hamlet"}))["smr"].tolist() == pytest.approx(
        [3 / 8, 6 / 8, 15 / 8]
    )
