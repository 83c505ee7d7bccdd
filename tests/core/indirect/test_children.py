import numpy as np
import pytest

from lifetable_gui.core.indirect.children import child_mortality
from lifetable_gui.core.models.families import FAMILIES, Model
from lifetable_gui.core.models.matching import index_of, match
from lifetable_gui.core.models.single_ages import smooth_hazard, survivors
from lifetable_gui.core.notices import InputError, Severity
from lifetable_gui.core.observations import Sex
from tests.samples import codes, figures

AGES = np.arange(15, 50, 5)
CLASSIC = Model("west", Sex.BOTH, "classic")
# Panama in 1976: United Nations (1983), Manual X, table 49.
WOMEN = np.array(figures("2695 2095 1828 1605 1362 1128 930"))
BORN = np.array(figures("557 2633 4757 6085 6722 6367 5276"))
SURVIVING = np.array(figures("517 2503 4445 5650 6086 5681 4587"))


def panama(women=WOMEN, born=BORN, surviving=SURVIVING, model=CLASSIC, mean_age=None):
    return child_mortality(AGES[: len(women)], women, born, surviving, model, 1976.7, mean_age)


def but(values, row, value):
    return np.where(np.arange(len(values)) == row, value, values)


def test_mortpaks_published_sample():
    """United Nations, MortPak for Windows, QFIVE.MPL."""
    born = np.array(figures(".154 1.129 2.562 4.008 5.237 5.956 6.243"))
    surviving = np.array(figures(".138 .999 2.24 3.477 4.432 4.946 5.013"))
    found = child_mortality(AGES, np.ones(7), born, surviving, Model("latin-american", Sex.BOTH), 1974.042, 26)
    assert found.q1 == pytest.approx(figures(".10583 .09758 .09177 .0873 .09239 .09318 .10097"), abs=0.0003)
    assert found.date == pytest.approx(figures("1973 1971.9 1970.3 1968.2 1965.8 1962.9 1959.4"), abs=0.1)
    assert found.headline.dead_children is None


def test_the_published_sons_of_panama():
    """Manual X, table 53."""
    born = np.array(figures("278 1380 2395 3097 3444 3274 2682"))
    surviving = np.array(figures("254 1303 2223 2861 3096 2880 2328"))
    found = panama(WOMEN, born, surviving, Model("west", Sex.MALE))
    assert found.qx == pytest.approx(figures(".0952 .058 .0707 .0757 .1021 .1201 .1308"), abs=0.0001)


def test_panama_agrees_with_the_r_package_u5mr():
    found = panama()
    assert found.k == pytest.approx(figures("1.06643 1.04045 .99378 1.00418 1.02214 1.00998 1.00217"), abs=1e-5)
    assert found.years_before == pytest.approx(figures("1.048 2.365 4.315 6.637 9.194 11.924 14.856"), abs=0.001)
    assert found.q5 == pytest.approx(figures(".10682 .05824 .07022 .07179 .08856 .09365 .1033"), abs=0.0001)
    assert all(notice.severity is Severity.NOTE for notice in found.notices)


def test_bangladesh_agrees_with_the_r_package_u5mr():
    """The counts of 1974, from United Nations (1990)."""
    women = np.array(figures("3014706 2653155 2607009 2015663 1771680 1479575 1135129"))
    born = np.array(figures("1160919 4901382 9085852 9910256 10384001 9164329 6905673"))
    surviving = np.array(figures("945554 3903998 7147897 7649060 7893833 6749306 4946129"))
    found = child_mortality(AGES, women, born, surviving, Model("south", Sex.BOTH, "classic"), 1974.3, None)
    assert found.qx == pytest.approx(figures(".17012 .20257 .21131 .22988 .24685 .26602 .28299"), abs=1e-5)
    assert found.date == pytest.approx(figures("1973.1 1971.7 1969.7 1967.3 1964.7 1961.9 1958.8"), abs=0.06)
    assert np.delete(found.q5, 1) == pytest.approx(figures(".29368 .22982 .22988 .22917 .23734 .23918"), abs=0.0003)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("e0", [50, 70])
def test_a_known_table_comes_back_from_its_children(family, e0):
    """Women bear children by Brass's polynomial from age 15, and the children die by the table."""
    model, age = Model(family, Sex.BOTH), np.arange(15, 50, 0.1) + 0.05
    table = match(model, {"e0": e0}).table
    fertility = (age - 15) * np.maximum(48 - age, 0) ** 2
    fertility *= 5 / fertility.sum()
    since, lx = age[:, None] - age, survivors(smooth_hazard(table))
    # Most infants who die do so early in their first year.
    alive = np.where(since < 1, 1 - table.qx[0] * np.abs(since) ** 0.35, np.interp(since, np.arange(131), lx))
    born, surviving = (((since > 0) * share @ fertility).reshape(7, -1).mean(axis=1) for share in (1, alive))
    found = child_mortality(
        AGES, np.ones(7), born, surviving, model, None, np.average(age, weights=fertility * np.exp(-0.03 * age))
    )
    # The multipliers are regressions on other schedules of fertility, and run 1% to 4% high on this one.
    assert found.headline.q5 == pytest.approx(index_of(table, "5q0"), rel=0.05)
    assert found.headline.e0 == pytest.approx(e0, abs=1)
    assert np.isnan(found.date).all() and np.isnan(found.headline.date)


def test_the_headline_is_the_table_that_its_infant_mortality_matches():
    found = panama()
    headline, table = found.headline, match(CLASSIC, {"1q0": found.q1[1:4].mean()}).table
    assert (headline.q1, headline.q5, headline.e0) == pytest.approx(
        [index_of(table, i) for i in ("1q0", "5q0", "e0")]
    )
    assert (headline.first_age, headline.last_age, headline.dead_children) == (20, 34, 877)
    assert headline.date == pytest.approx(found.date[1:4].mean())


def test_totals_and_means_agree():
    assert panama(np.ones(7), BORN / WOMEN, SURVIVING / WOMEN).q5 == pytest.approx(panama().q5)


def test_a_group_with_no_deaths_is_blank_but_lowers_the_headline():
    found = panama(surviving=but(SURVIVING, 1, BORN[1]))
    assert found.qx[1] == 0 and np.isnan(found.e0[1]) and "no-dead-children" in codes(found)
    assert found.headline.q1 == pytest.approx(found.q1[2:4].sum() / 3)
    assert panama(surviving=BORN).headline is None


def test_the_classic_tables_give_way_to_the_extended_beyond_their_last_level():
    found, extended = (panama(surviving=BORN * 0.997, model=model) for model in (CLASSIC, Model("west", Sex.BOTH)))
    assert found.e0 == pytest.approx(extended.e0) and "beyond-classic" in codes(found)
    assert match(found.headline.model, {"5q0": found.headline.q5}).table.ex[0] == pytest.approx(found.headline.e0)


@pytest.mark.parametrize(
    ("changes", "code", "rows", "column"),
    [
        ({"surviving": but(SURVIVING, 4, 7000)}, "more-surviving", (4,), "surviving"),
        ({"surviving": but(SURVIVING, 4, -1)}, "children-bad-count", (4,), "surviving"),
        ({"women": but(WOMEN, 5, 0)}, "no-women", (5,), "women"),
        ({"women": but(WOMEN, 1, np.nan)}, "children-empty", (1,), "women"),
        ({"born": but(BORN, 0, 0), "surviving": but(SURVIVING, 0, 0)}, "no-births", (0,), "born"),
        ({"women": np.ones(7)}, "totals-as-means", tuple(range(7)), "women"),
        ({"born": BORN / WOMEN, "surviving": SURVIVING / WOMEN}, "means-as-totals", tuple(range(7)), "born"),
        ({"women": but(WOMEN, 6, 93)}, "too-many-children", (6,), "born"),
        ({"women": but(WOMEN, 0, 269)}, "odd-parities", (0, 1, 2), "born"),
        ({"women": but(WOMEN, 0, 500)}, "odd-parities", (0, 1, 2), "born"),
        ({"mean_age": 2.7}, "children-mean-age", (), ""),
    ],
)
def test_impossible_input_is_refused_at_its_cells(changes, code, rows, column):
    with pytest.raises(InputError) as refused:
        panama(**changes)
    (notice,) = refused.value.notices
    assert (notice.code, notice.rows, notice.column) == (code, rows, column)
    assert not rows or str(AGES[rows[0]]) in str(notice)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"women": but(WOMEN, 6, 1200)}, "falling-parity"),
        ({"women": but(WOMEN, 0, 1000)}, "early-births"),
        ({"women": but(WOMEN, 0, 900)}, "odd-youngest"),
        ({"born": but(BORN, 5, np.nan)}, "children-no-data"),
        ({"surviving": BORN - SURVIVING}, "mostly-dead"),
        ({"surviving": BORN - SURVIVING}, "children-beyond-tables"),
        ({"women": WOMEN / 20, "born": BORN / 20, "surviving": SURVIVING / 20}, "few-dead-children"),
        ({"women": WOMEN[:3], "born": BORN[:3], "surviving": SURVIVING[:3]}, "part-headline"),
        ({"model": Model("general", Sex.BOTH)}, "assumed-mean-age"),
    ],
)
def test_doubtful_input_gets_a_notice(changes, code):
    assert code in codes(panama(**changes)) and code not in codes(panama())


def test_every_blank_of_a_small_place_has_its_reason():
    random, worked = np.random.default_rng(2), 0
    for _ in range(300):
        women = random.integers(1, 60, 7)
        born = random.poisson(women * BORN / WOMEN / 2)
        counts = (column.astype(float) for column in (women, born, random.binomial(born, 0.96)))
        try:
            found = panama(*counts, Model(random.choice(list(FAMILIES)), Sex.BOTH, "classic"))
        except InputError:
            continue
        worked += 1
        assert set(np.flatnonzero(np.isnan(found.e0))) <= {row for notice in found.notices for row in notice.rows}
        assert not np.any(found.q1 >= found.q5) and not np.any(found.qx < 0)
    assert worked > 150
