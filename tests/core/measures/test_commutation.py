import numpy as np
import pytest

from lifetable_gui import api
from lifetable_gui.core.measures.commutation import commutation
from lifetable_gui.core.table import complete_table
from tests.samples import DEATHS, PEOPLE

AGES = [0, 1, *range(5, 90, 5)]


def illustrative_table():
    """The Illustrative Life Table of Bowers et al. (1997) follows this law of Makeham's from age 13 on."""
    ages, c = np.arange(13, 121), 10**0.04
    lx = np.exp(-0.0007 * ages - 0.00005 * c**ages / np.log(c))
    return api.abridged(ages, lx=1e5 * lx / lx[0])


def test_the_values_are_those_published_for_the_illustrative_life_table():
    table = api.expand(illustrative_table(), interest=0.06).table.set_index("age")
    assert table.annuity_due[65] == pytest.approx(9.89693, abs=1e-5)
    assert table.insurance[30] == pytest.approx(0.1024835, abs=1e-6)


@pytest.mark.parametrize("interest", [0, 0.04])
def test_a_constant_hazard_gives_the_closed_form_at_every_age(interest):
    hazard, p, v = np.full(131, 0.02), np.exp(-0.02), 1 / (1 + interest)
    found = commutation(complete_table(hazard, 20, 85, 0.1, 1000), hazard, interest)
    assert found["annuity_due"] == pytest.approx(np.full(66, 1 / (1 - v * p)))
    assert found["insurance"] == pytest.approx(np.full(66, v * (1 - p) / (1 - v * p)))
    assert found["Dx"][0] == pytest.approx(1000 * v**20)


@pytest.mark.parametrize("method", ["auto", "hp8", "pclm"])
def test_the_columns_follow_the_table_and_do_not_depend_on_where_it_ends(method):
    village = api.abridged(AGES, deaths=DEATHS, population=PEOPLE)
    short, long = (api.expand(village, method, last_age=age, interest=0.05).table for age in (85, 110))
    assert short.annuity_due.to_numpy() == pytest.approx(long.annuity_due[:86].to_numpy())
    assert long.Dx.to_numpy() == pytest.approx((long.lx / 1.05**long.age).to_numpy())
    assert long.Cx[:-1].to_numpy() == pytest.approx((long.dx / 1.05 ** (long.age + 1))[:-1].to_numpy())
    assert short.insurance.to_numpy() == pytest.approx((1 - 0.05 / 1.05 * short.annuity_due).to_numpy())


@pytest.mark.parametrize("interest", [6, -0.01, float("nan")])
def test_a_percentage_is_not_taken_for_a_share(interest):
    with pytest.raises(api.InputError, match=r"Write 6% as 0\.06"):
        api.expand(illustrative_table(), interest=interest)
