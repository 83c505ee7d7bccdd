import numpy as np
import pytest

from lifetable_gui.core.indirect.orphans import orphanhood
from lifetable_gui.core.models.families import EDITIONS, Model
from lifetable_gui.core.models.matching import index_of, match
from lifetable_gui.core.models.single_ages import smooth_hazard
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Sex
from tests.samples import codes, figures

AGES = np.arange(5, 50, 5)
MOTHERS, FATHERS = Model("west", Sex.FEMALE), Model("west", Sex.MALE)
IRAQ = np.array(figures(".9918 .9819 .9665 .9415 .9005 .8374 .7678 .638 .4941"))


def simulated(model, e0, decline=0.0):
    """The shares with the parent alive, and the parents' mean age, if the hazard falls by `decline` a year."""
    table = match(model, {"e0": e0}).table
    first, span, early = (15, 33, 0) if model.sex is Sex.FEMALE else (19, 42, 1)
    at_birth, hazard = np.arange(first, first + span), smooth_hazard(table)
    births = (at_birth + 0.5 - first) * (first + span - at_birth - 0.5) ** 2 * np.exp(-0.025 * at_birth)

    def alive(years):
        ago = np.arange(years + early)[::-1]
        met = hazard[at_birth[:, None] + years - 1 - ago] * np.exp(decline * (ago + 0.5))
        return np.average(np.exp(-met.sum(axis=1)), weights=births)

    exact = np.array([alive(years) for years in range(5, 51)])
    shares = ((exact[1:] + exact[:-1]) / 2).reshape(9, 5).mean(axis=1)
    return shares, np.average(at_birth, weights=births), index_of(table, "45q15")


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_published_mothers_of_iraq(edition):
    """1997: Timaeus, in the IUSSP's Tools for Demographic Estimation (2013)."""
    found = orphanhood(AGES, IRAQ, Model("west", Sex.FEMALE, edition), 1997.79, 28.28)
    assert found.q45_15 == pytest.approx(figures(".072 .085 .096 .11 .126 .143 .137 .159 .167"), abs=0.001)
    assert found.date[:7] == pytest.approx(figures("1994.2 1992.1 1990.1 1988.5 1987 1985.9 1985.5"), abs=0.1)
    assert np.isnan(found.date[7:]).all()
    assert (found.headline.first_age, found.headline.last_age) == (15, 34)
    assert found.headline.q45_15 == pytest.approx(0.119, abs=0.001)


@pytest.mark.parametrize("model", [MOTHERS, FATHERS, Model("general", Sex.FEMALE), Model("general", Sex.MALE)])
@pytest.mark.parametrize("e0", [50, 60, 70])
def test_a_known_table_comes_back_from_its_orphans(model, e0):
    alive, mean_age, truth = simulated(model, e0)
    assert orphanhood(AGES, alive, model, None, mean_age).headline.q45_15 == pytest.approx(truth, rel=0.05)


@pytest.mark.parametrize("model", [MOTHERS, FATHERS])
def test_the_headlines_dates_are_when_a_falling_mortality_had_that_level(model):
    steady, falling = (
        orphanhood(AGES, alive, model, 2020, mean_age)
        for alive, mean_age, _ in (simulated(model, 62), simulated(model, 62, 0.015))
    )
    years = np.log(np.log1p(-falling.q45_15) / np.log1p(-steady.q45_15)) / 0.015
    assert falling.date[2:6] == pytest.approx(2020 - years[2:6], abs=1.5)


@pytest.mark.parametrize("model", [MOTHERS, FATHERS])
def test_groups_need_not_start_at_five(model):
    whole, part = (orphanhood(AGES[rows], IRAQ[rows], model, 2000, 31) for rows in (slice(None), slice(2, 7)))
    assert part.q45_15[:4] == pytest.approx(whole.q45_15[2:6]) and part.headline == whole.headline
    assert np.isnan(part.q45_15[4]) == ("orphans-need-next" in codes(part)) == (model is FATHERS)


@pytest.mark.parametrize(
    ("alive", "model", "mean_age", "code", "column"),
    [
        (IRAQ * 100, MOTHERS, 27, "not-a-share", "mother_alive"),
        (-IRAQ, FATHERS, 33, "not-a-share", "father_alive"),
        (IRAQ, MOTHERS, 60, "orphans-mean-age", ""),
        (IRAQ, Model("west", Sex.BOTH), 27, "orphans-need-parent", ""),
    ],
)
def test_impossible_input_is_refused(alive, model, mean_age, code, column):
    with pytest.raises(InputError) as refused:
        orphanhood(AGES, alive, model, None, mean_age)
    assert [(notice.code, notice.column) for notice in refused.value.notices] == [(code, column)]


def test_doubtful_shares_get_notices():
    assert "orphans-rising" in codes(orphanhood(AGES, 1 - IRAQ, MOTHERS, None, 27))
    assert "orphans-other-ages" in codes(orphanhood(AGES[:2], IRAQ[:2], MOTHERS, None, 27))
    nobody_died = orphanhood(AGES, np.ones(9), MOTHERS, 2000, 28)
    assert nobody_died.headline is None and "orphans-impossible" in codes(nobody_died)


def test_every_blank_has_its_reason():
    random = np.random.default_rng(3)
    for model in (MOTHERS, FATHERS) * 100:
        alive = random.binomial(8, IRAQ ** random.uniform(0.5, 6)) / 8
        alive[random.random(9) < 0.1] = np.nan
        found = orphanhood(AGES, alive, model, 2000, random.uniform(20, 40))
        blank = np.isnan(found.q45_15) | np.isnan(found.date)
        assert set(np.flatnonzero(blank)) <= {row for notice in found.notices for row in notice.rows}
        assert not np.any((found.q45_15 <= 0) | (found.q45_15 >= 1) | (found.date >= 2000))
