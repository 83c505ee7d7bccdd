from dataclasses import replace

import numpy as np
import pytest

from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.progress import Cancelled, unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.aggregation.pooling import pooled
from lifetable_gui.document.batch import first_sight
from lifetable_gui.document.borrowing.loans import Lending, clearly_helps
from lifetable_gui.document.kept_figures import FigureBook, Saved
from lifetable_gui.document.project import Project
from tests.districts import (
    AGES,
    BORROWING,
    HAZARD,
    counted,
    expectancies,
    outcomes,
    place,
    total,
    villages,
    years_lived,
)

USUAL = years_lived(1).sum()


def rms(errors):
    return np.sqrt(np.mean(np.square(errors)))


def loan_of(outcome):
    return next((one.values for one in outcome.result.assumptions if one.code == "borrowed"), None)


def codes(outcome):
    return {one.code for one in outcome.notices}


def test_alike_villages_come_far_nearer_the_truth():
    district = villages(40)
    assert rms(expectancies(district) - USUAL) < 0.4 * rms(expectancies(district, Recipe()) - USUAL)


def test_the_advice_to_pool_gives_way_to_a_note():
    assert codes(outcomes(villages(6))[0]) & {"few-deaths", "few-own-deaths"} == {"few-own-deaths"}


def test_large_places_that_lie_far_apart_keep_their_own_narrow_intervals():
    random = np.random.default_rng(0)
    multiples = (0.4, 0.7, 1, 1.1, 2, 4)
    nations = [place({"country": f"C{times}"}, random, times, 5e7) for times in multiples]
    for one, times in zip(outcomes(nations), multiples, strict=True):
        assert one.table.ex[0] == pytest.approx(years_lived(times).sum(), abs=0.2)
        assert one.table.ex_band.high[0] - one.table.ex_band.low[0] < 0.6


def test_one_bad_year_in_one_village_is_kept():
    random = np.random.default_rng(6)
    district = [
        place({"village": name, "year": str(year)}, random, 2.5 if (name, year) == ("A", 2010) else 1, 5000)
        for name in "ABCDEFGH"
        for year in range(2010, 2018)
    ]
    assert expectancies(district)[:2] == pytest.approx([years_lived(2.5).sum(), USUAL], abs=3)


def test_villages_that_differ_widely_keep_their_differences_and_their_intervals_hold():
    random = np.random.default_rng(1)
    times = np.exp(random.normal(0, 0.4, 120))
    found = outcomes([place({"village": f"V{at}"}, random, one) for at, one in enumerate(times)])
    truth = np.array([years_lived(one).sum() for one in times])
    e0, low, high = np.array(
        [(t.ex[0], t.ex_band.low[0], t.ex_band.high[0]) for t in (one.table for one in found)]
    ).T
    assert np.mean((low < truth) & (truth < high)) > 0.9
    assert np.polyfit(truth, e0, 1)[0] > 0.75


def test_one_village_with_twice_the_mortality_stands_out_and_a_city_stays_where_it_is():
    random = np.random.default_rng(2)
    odd, city = place({"village": "Odd"}, random, 2, 8000), place({"village": "City"}, random, 0.8, 1e6)
    found = outcomes([odd, city, *villages(40)])
    assert found[0].table.ex[0] == pytest.approx(years_lived(2).sum(), abs=2)
    assert found[1].table.ex[0] == pytest.approx(expectancies([city], Recipe())[0], abs=0.05)
    assert loan_of(found[1])["own"] > 95 and loan_of(found[2])["own"] < 50 and loan_of(found[2])["places"] == 42


def test_a_village_without_deaths_and_others_with_other_age_groups_take_part():
    random = np.random.default_rng(3)
    empty = counted({"village": "Empty"}, 0 * AGES, np.add.reduceat(years_lived(1), AGES))
    schemes = usual_groups(65), [0, 5, 15, 45, 65], range(101), range(20, 90, 5)
    others = [place({"village": f"W{at}"}, random, ages=np.array(ages)) for at, ages in enumerate(schemes)]
    found = outcomes([empty, *others, *villages(20)])
    assert all(loan_of(one)["places"] == 25 for one in found)
    assert [one.table.ex[0] for one in found[:4]] == pytest.approx([USUAL] * 4, abs=2)


def test_the_open_group_of_growing_villages_is_still_corrected():
    ages, people = np.array(usual_groups(65)), years_lived(1) * np.exp(-0.03 * np.arange(131))
    columns = np.add.reduceat([people * HAZARD, people], ages, axis=1)
    found = outcomes([counted({"village": f"V{at}"}, *columns * (900 + 7**at % 97), ages) for at in range(8)])
    assert found[0].source.table.ex[0] > USUAL + 1.5
    assert found[0].table.ex[0] == pytest.approx(USUAL, abs=0.5)


def test_periods_borrow_from_their_neighbours_and_a_shock_to_all_is_kept():
    random, course = np.random.default_rng(4), {2017: 1, 2018: 1, 2019: 1, 2020: 1.5, 2021: 1}
    district = [
        place({"village": f"V{at}", "year": str(year)}, random, times * own)
        for at, own in enumerate(np.exp(random.normal(0, 0.3, 16)))
        for year, times in course.items()
    ]
    by_year = expectancies(district).reshape(16, 5)
    assert by_year[:, 2].mean() - by_year[:, 3].mean() == pytest.approx(USUAL - years_lived(1.5).sum(), abs=1.2)
    each_alone = np.array([expectancies(district[year::5]) for year in (0, 1)])
    assert rms(by_year[:, 0] - by_year[:, 1]) < 0.6 * rms(each_alone[0] - each_alone[1])


def test_totals_and_copies_change_nothing_for_their_parts():
    women, men = villages(6, sex="female"), villages(6, seed=1, sex="male")
    both = [
        total({"village": f"V{at}", "sex": "total"}, pair) for at, pair in enumerate(zip(women, men, strict=True))
    ]
    wholes = [
        total({"village": "Total", "sex": "female"}, women),
        total({"village": "Lingsar", "sex": "male"}, men),
    ]
    found = outcomes([*women, *men, *both, *wholes, pooled(women[:2], "Pool", women), replace(men[0], name="Copy")])
    assert [one.table.ex[0] for one in found[:12]] == expectancies(women + men).tolist()
    assert all(loan_of(one)["places"] == 6 for one in found[12:18])
    assert "too-few-places" in codes(found[18]) & codes(found[19]) and "pool-stands-alone" in codes(found[20])
    assert found[21].table.ex[0] == found[6].table.ex[0]


def test_overlapping_periods_do_not_lend_each_other_the_same_deaths():
    first, second = villages(6, period="2015-2017"), villages(6, seed=1, period="2016-2018")
    assert expectancies(first + second)[:6].tolist() == expectancies(first).tolist()


def test_nothing_is_borrowed_across_causes_or_scenarios():
    heart = villages(6, cause="heart")
    cancer = [
        counted({"village": f"V{at}", "cause": "cancer"}, AGES // 40, one.columns[2])
        for at, one in enumerate(heart)
    ]
    assert expectancies(heart + cancer)[:6].tolist() == expectancies(heart).tolist()
    same_people = [counted({"kind": f"K{at}"}, one.columns[1], heart[0].columns[2]) for at, one in enumerate(heart)]
    for populations in (same_people, villages(6, "scenario")):
        assert all("too-few-places" in codes(one) for one in outcomes(populations))


def test_places_may_have_an_unknown_header_or_only_names():
    named = [replace(one, dimensions=()) for one in villages(6)]
    for populations in (villages(6, "barangay"), named):
        assert expectancies(populations).tolist() == expectancies(villages(6)).tolist()
        assert not clearly_helps(populations)
    assert clearly_helps(villages(6)) and not clearly_helps(
        [place({"state": s}, np.random.default_rng(0), size=1e6) for s in "ABCDEF"]
    )


def test_what_cannot_borrow_says_why_and_stops_nothing():
    few = villages(4)
    assert expectancies(few).tolist() == expectancies(few, Recipe()).tolist()
    assert "too-few-places" in codes(outcomes(few)[0]) and not outcomes(few)[0].result.recipe.borrow
    assert "only-recommended-borrows" in codes(outcomes(villages(6), replace(BORROWING, adjust=True))[0])
    *sound, broken, bare = villages(8)
    broken = replace(broken, columns=(broken.columns[0], ("x",) * len(AGES), broken.columns[2]))
    found = outcomes([*sound, broken, replace(bare, roles=("age", "deaths", "ignore"))])
    assert loan_of(found[0])["places"] == 6 and found[6].errors and "borrowing-needs-counts" in codes(found[7])


def test_a_table_is_the_same_alone_in_the_batch_and_in_any_order():
    district = villages(8, sex="female") + villages(8, seed=1, sex="male")
    whole = expectancies(district)
    assert expectancies(district[3:4], among=district)[0] == pytest.approx(whole[3], abs=1e-10)
    assert expectancies(district[::-1])[::-1] == pytest.approx(whole, abs=1e-8)


def test_a_cancelled_fit_goes_on_to_the_same_result():
    def cancel(share):
        raise Cancelled

    stopped, whole = (Lending(villages(6), Conventions()) for _ in range(2))
    for _ in range(20):
        with pytest.raises(Cancelled):
            stopped.finish(cancel)
    for lending in (stopped, whole):
        lending.finish(unwatched)
    assert np.array_equal(stopped.lent_at(0).mean, whole.lent_at(0).mean)


def test_an_edit_is_seen_at_once_and_then_reaches_the_others_and_the_kept_figures():
    district, book = villages(30, seed=5), FigureBook()
    project = Project(tuple(district), recipe=BORROWING)
    before = book.figures(project, 60)
    edited = replace(project, populations=(replace(district[0], years=0.9), *district[1:]))
    early = first_sight(edited, 0).table.ex[0]
    after = book.figures(edited, 60)
    assert early < before[0]["e"] and early == pytest.approx(after[0]["e"], abs=0.2)
    assert after[9]["e"] != before[9]["e"] and first_sight(edited, 0) is None
    assert [one["e"] for one in after] == pytest.approx(expectancies(edited.populations), abs=1e-7)
    assert not FigureBook().changes(Saved(edited, "0.9", [None] * 20 + after[20:]))


@pytest.mark.parametrize("recipe", [BORROWING, Recipe()], ids=["borrowing", "alone"])
@pytest.mark.parametrize("typed", [0, 10])
def test_deaths_lost_from_a_large_open_group_do_not_bend_the_oldest_ages(typed, recipe):
    random, ages = np.random.default_rng(0), np.array(usual_groups(75))
    first, *others = (place({"district": f"D{number}"}, random, size=600_000, ages=ages) for number in range(12))
    slipped = counted({"district": "D0"}, [*first.columns[1][:-1], typed], first.columns[2], ages)
    outcome = outcomes([slipped, *others], recipe)[0]
    assert np.all(np.diff(outcome.table.ex[75:]) < 0) and "open-group-held" in codes(outcome)
