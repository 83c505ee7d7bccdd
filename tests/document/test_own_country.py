import pytest

from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.own_country import countries_named
from lifetable_gui.document.population import Population


@pytest.mark.parametrize(
    ("header", "values", "expected"),
    [
        ("Country code", ["ID", "MYS", "World"], ["IDN", "MYS", ""]),
        ("Location", ["Kenya", "Georgia"], ["KEN", "GEO"]),
        ("Place", ["Australia"], ["AUS"]),
        ("State", ["Georgia"], [None]),
        ("State", ["Georgia", "Ohio", "Utah"], [None] * 3),
        ("State", ["GA", "ID", "AL"], [None] * 3),
    ],
)
def test_a_column_is_judged_as_a_whole(header, values, expected):
    populations = [Population(one, (), (), dimensions=(Dimension(header, Kind.PLACE, one),)) for one in values]
    assert countries_named(populations) == expected
