import numpy as np
import pytest

from benchmarks.national_tables import national_table, national_tables
from lifetable_gui.core.arrays import ALL_AGES
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.judging.chance import deaths_behind, deaths_from_roughness, is_noisy
from lifetable_gui.core.judging.comparison import Basis, Criteria, compare, ranked, verdict
from lifetable_gui.core.judging.record import shipped_record
from lifetable_gui.core.judging.trials import Trials, own_hazard
from lifetable_gui.core.measures.decomposition import arriaga
from lifetable_gui.core.methods.declaration import Reference, on_all_ages
from lifetable_gui.core.progress import Cancelled, unwatched
from lifetable_gui.core.recipe import Recipe
from tests.samples import AGES, DEATHS, GEGELANG_LX, HP_QX, PEOPLE, abridged, from_single_ages, village

HP_HAZARD = -np.log1p(-HP_QX)
FEW = ("auto", "hp8", "topals", "monotone-spline", "beers", "gompertz")


def scores(source, **criteria):
    return {score.method: score for score in ranked(list(compare(source, Recipe(), Criteria(**criteria))))}


def codes(found):
    return [notice.code for notice in verdict(list(found.values()), Criteria())]


def single_age_deaths(people, seed):
    """Of a stationary population that follows Heligman and Pollard's law, up to an open age of 90."""
    alive = np.exp(HP_HAZARD / 2 - np.cumsum(HP_HAZARD))
    alive *= people / alive.sum()
    expected, alive = np.add.reduceat([alive * HP_HAZARD, alive], np.arange(91), axis=1)
    return np.random.default_rng(seed).poisson(expected), alive


def grouped_counts(people, seed):
    deaths, alive = np.add.reduceat(single_age_deaths(people, seed), AGES, axis=1)
    return abridged("counts", deaths, population=alive)


def distance(score):
    return np.sqrt(np.mean(np.log(np.maximum(score.result.hazard[5:71], 1e-5) / HP_HAZARD[5:71]) ** 2))


def test_a_complete_table_gets_the_thesiss_experiment():
    qx = national_table(559).qx
    found = scores(abridged("qx", [*qx, 1], list(range(len(qx) + 1))))
    assert (1e6 * found["hp8"].sum_sq_abs, found["hp8"].sum_sq_rel) == pytest.approx((21.94, 0.231), rel=0.02)
    best = next(iter(found.values()))
    assert best.sum_sq_rel == min(score.sum_sq_rel for score in found.values() if score.order[0] == 0)
    assert best.basis is Basis.TRUTH and best.true_error == pytest.approx(100 * np.sqrt(best.sum_sq_rel / 66))


def test_criterion_6_3_is_a_chi_square():
    people = np.full(101, 50_000.0)
    deaths = np.random.default_rng(0).poisson(people * -np.log1p(-HP_QX[:101]))
    found = scores(abridged("counts", deaths, list(range(101)), people), methods=("hp8",))
    assert 35 < found["hp8"].sum_sq_weighted < 90  # 66 ages less 8 parameters


def test_adding_up_does_not_win_a_village():
    found = scores(village(), benchmark_e0=65)
    assert found["monotone-spline"].total_error < 1e-9
    assert list(found).index("monotone-spline") > max(list(found).index(key) for key in ("auto", "topals", "hp8"))
    assert found["auto"].rises and not found["monotone-spline"].rises
    assert found["auto"].benchmark_gap == pytest.approx(found["auto"].e0 - 65)
    assert codes(found)[0] == "best-for-counts"


@pytest.mark.parametrize("source", [from_single_ages(HP_QX), grouped_counts(1e11, 0)], ids=["exact", "counts"])
def test_the_law_behind_the_data_wins_in_spite_of_its_record(source):
    found = scores(source, methods=FEW)
    assert next(iter(found)) == "hp8" and found["hp8"].record > found["auto"].record


def test_a_reference_table_of_the_right_shape_wins_for_the_relational_method():
    table = national_table(559)
    recipe = Recipe(reference=Reference("", on_all_ages(0, 1 - (1 - table.qx) ** 0.7)))
    best = ranked(list(compare(table.abridged(), recipe, Criteria(("auto", "relational", "hp8")))))[0]
    assert best.method == "relational" and best.held_out < 1e-6


def test_following_chance_costs_what_theory_says():
    """Raw rates from three lots in four have a held-out deviance of 7/3 a group, to second order."""
    losses, recipe = [], Recipe("monotone-spline")
    for seed in range(25):
        source = grouped_counts(1e6, seed)
        trials = Trials(source, source, deaths_behind(source))
        levels, _ = trials.losses(own_hazard(expand(source, recipe)), trials.predictions(recipe, unwatched))
        losses.append(levels.sum(axis=0) * source.counts.deaths[:-1] / trials.weights)
    assert np.mean(losses) == pytest.approx(7 / 3, rel=0.15)


def test_filled_ages_are_no_part_of_a_methods_figures(monkeypatch):
    source = national_table(559).abridged()
    before = scores(source, methods=("gompertz",))["gompertz"]
    monkeypatch.setattr("lifetable_gui.core.finishing.built_in_hazard", lambda _: 0.01 + 0.009 * np.sin(ALL_AGES))
    after = scores(source, methods=("gompertz",))["gompertz"]
    assert not np.allclose(before.result.hazard[:40], after.result.hazard[:40])
    for figure in ("score", "held_out", "record", "misfit", "roughness", "shape_error", "rises", "total_error"):
        assert getattr(after, figure) == pytest.approx(getattr(before, figure)), figure
    own = slice(AGES.index(40), None)
    gaps = np.log(before.result.fitted_hazards / source.table.hazards)[own]
    assert before.misfit == pytest.approx(100 * np.sqrt(np.mean(gaps**2)))
    assert np.isnan(before.group_errors[: own.start]).all() and np.all(before.group_errors[own] > 0)


def test_keeping_to_easy_ages_wins_nothing():
    found = scores(national_table(559).abridged(), methods=("kannisto", "pclm"))
    assert found["kannisto"].held_out < found["pclm"].held_out and found["kannisto"].record < found["pclm"].record
    assert found["kannisto"].score > found["pclm"].score and found["kannisto"].partial


def test_a_law_for_adults_can_win_at_adult_ages():
    qx = np.where(np.arange(100) < 40, HP_QX[:100], -np.expm1(-5e-5 * 1.1 ** np.arange(100)))
    found = scores(abridged("qx", [*qx, 1], list(range(101))), methods=FEW, first_age=45, last_age=80)
    assert next(iter(found)) == "gompertz" and found["gompertz"].true_error < 0.01


@pytest.mark.parametrize("measure", ["counts", "qx"])
def test_noisy_single_ages_are_not_the_truth(measure):
    first, by_criterion = [], []
    for seed in range(6):
        deaths, alive = single_age_deaths(30_000, seed)
        columns = {"counts": (deaths, list(range(91)), alive), "qx": (-np.expm1(-deaths / alive), list(range(91)))}
        found = scores(abridged(measure, *columns[measure]), methods=FEW[:-1])
        assert codes(found)[-1] == "not-the-truth" and found["hp8"].basis is Basis.DEATHS
        first.append(distance(next(iter(found.values()))))
        by_criterion.append(distance(min(found.values(), key=lambda score: score.sum_sq_rel)))
    assert np.mean(first) < 0.8 * np.mean(by_criterion)


def test_a_noisy_true_table_is_measured_against_but_does_not_rank():
    deaths, alive = single_age_deaths(30_000, 0)
    source, truth = grouped_counts(30_000, 0), Reference("", on_all_ages(0, -np.expm1(-deaths / alive)[:90]))
    found = scores(source, methods=FEW, truth=truth)
    assert list(found) == list(scores(source, methods=FEW))
    assert found["hp8"].sum_sq_rel > 0 and codes(found)[-1] == "not-the-truth"


def test_roughness_tells_the_number_of_deaths():
    deaths, alive = single_age_deaths(200_000, 1)
    source = abridged("qx", -np.expm1(-deaths / alive), list(range(91)))
    assert deaths_from_roughness(source).count.sum() == pytest.approx(deaths[:-1].sum(), rel=0.4)
    assert is_noisy(source.table.qx[:71]) and not is_noisy(HP_QX) and not is_noisy(national_table(559).qx)


def test_a_smoothed_table_is_judged_as_a_small_place():
    found = scores(abridged("lx", GEGELANG_LX, smooth=True), methods=FEW)
    assert found["auto"].basis is Basis.DEATHS and found["auto"].held_out < found["monotone-spline"].held_out


def test_a_score_is_the_same_every_time_and_in_any_company():
    alone, together = scores(village(), methods=("pclm",)), scores(village(), methods=(*FEW, "pclm"))
    assert alone["pclm"].score == together["pclm"].score


def test_progress_runs_forward_and_can_cancel_within_a_method():
    heard = []
    list(compare(village(), Recipe(), Criteria(FEW), heard.append))
    assert (
        min(heard) >= 0
        and 0.9 < max(heard) <= 1
        and np.diff(np.maximum.accumulate(heard)).max() < 0.5 / len(FEW) + 0.1
    )

    def stop(share):
        if share > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        next(compare(village(), Recipe(), Criteria(("pclm",)), stop))


@pytest.mark.parametrize(
    "source",
    [
        abridged("counts", [3, 2, 9], [0, 15, 60], [300, 600, 100]),
        abridged("qx", [0.05, 0.1, 0.3, 1], [0, 15, 45, 65]),
        from_single_ages(HP_QX, [0, 1, *range(10, 90, 10)]),
        abridged("counts", DEATHS[13:], AGES[13:], PEOPLE[13:]),
        abridged("qx", [0.5, 0.65, 0.8, 0.9, 1], [85, 90, 95, 100, 105]),
        village([0] * 18 + [2]),
        village([0] * 17 + [1, 0]),
        village(np.array(DEATHS) / 3),
        village(births=120, completeness=0.8, years=3),
        village(end_age=90),
        abridged("deaths", DEATHS, smooth=True),
    ],
)
def test_every_method_that_runs_on_an_odd_table_gets_a_score(source):
    done = [score for score in scores(source, methods=FEW).values() if score.result is not None]
    assert done and all(0 < score.score < np.inf for score in done)


def test_the_record_is_that_of_the_methods_as_they_are():
    record, tables = shipped_record(), national_tables()[::12]
    assert record.errors.keys() == set(Criteria().methods)
    for method in ("beers", "hp8", "lagrange", "topals"):
        gaps = [
            expand(table.abridged(), Recipe(method)).hazard[5:71] / -np.log1p(-table.qx[5:71]) for table in tables
        ]
        recorded = record.by_age(method, None, adjusted=False)[5:71]
        assert recorded.mean() == pytest.approx(np.abs(np.log(gaps)).mean(), rel=0.3), method


def test_a_failure_stops_nothing_and_comes_last():
    found = scores(village())
    assert list(found)[-1] == "pollard" and found["pollard"].failure.code == "needs-deaths"
    assert sum(score.result is not None for score in found.values()) == len(found) - 1


def test_errors_by_group_are_ibrahim_and_siris_measure():
    source = abridged("lx", GEGELANG_LX)
    score = scores(source, methods=("hp8",))["hp8"]
    lx = score.result.table.lx
    assert score.group_errors[14] == pytest.approx(100 * abs(49131 / 53808 - lx[70] / lx[65]))


def test_arriaga_agrees_with_the_textbook_formula():
    one, two = (expand(national_table(number).abridged()).table for number in (558, 559))
    gap = arriaga(one, two)
    x, n = 60, 5
    direct = one.lx[x] / one.lx[0] * (two.Lx[x : x + n].sum() / two.lx[x] - one.Lx[x : x + n].sum() / one.lx[x])
    indirect = two.Tx[x + n] / one.lx[0] * (one.lx[x] / two.lx[x] - one.lx[x + n] / two.lx[x + n])
    assert gap.years[13] == pytest.approx(direct + indirect)
    assert gap.years.sum() == pytest.approx(two.ex[0] - one.ex[0])


def test_arriaga_puts_a_single_difference_in_its_own_group():
    worse = HP_QX * np.where((np.arange(111) >= 40) & (np.arange(111) < 45), 3, 1)
    gap = arriaga(*(from_single_ages(qx, list(range(101))).table for qx in (worse, HP_QX)))
    assert np.flatnonzero(np.abs(gap.years) > 1e-3).tolist() == [9]
