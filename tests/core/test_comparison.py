import numpy as np
import pytest

from benchmarks.national_tables import national_table
from lifetable_gui.core.comparison import Criteria, compare, ranked, verdict
from lifetable_gui.core.decomposition import arriaga
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.recipe import Recipe
from tests.samples import GEGELANG_LX, HP_QX, abridged, from_single_ages, village


def scores(source, **criteria):
    return {score.method: score for score in ranked(list(compare(source, Recipe(), Criteria(**criteria))))}


def test_a_complete_table_gets_the_thesiss_experiment():
    qx = national_table(559).qx
    found = scores(abridged("qx", [*qx, 1], list(range(len(qx) + 1))))
    assert (1e6 * found["hp8"].sum_sq_abs, found["hp8"].sum_sq_rel) == pytest.approx((21.94, 0.231), rel=0.02)
    best = next(iter(found.values()))
    assert best.sum_sq_rel == min(score.sum_sq_rel for score in found.values() if score.order[0] == 0)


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
    assert verdict(list(found.values()), Criteria()).code == "best-for-counts"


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
