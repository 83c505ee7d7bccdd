import pytest

from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.own_country import countries_named, may_be_abroad
from lifetable_gui.document.population import Population


@pytest.mark.parametrize(
    ("header", "values", "expected"),
    [
        ("Country code", ["ID", "MYS", "World"], ["IDN", "MYS", ""]),
        ("Location", ["Kenya", "Georgia"], ["KEN", "GEO"]),
        ("Location", ["404 Kenya", "752 Sweden"], ["KEN", "SWE"]),
        ("Desa", ["01 Ben", "02 Sur"], [None] * 2),
        ("Place", ["Australia"], ["AUS"]),
        ("State", ["Georgia"], [None]),
        ("State", ["Georgia", "Ohio", "Utah"], [None] * 3),
        ("State", ["GA", "ID", "AL"], [None] * 3),
    ],
)
def test_a_column_is_judged_as_a_whole(header, values, expected):
    populations = [Population(one, (), (), dimensions=(Dimension(header, Kind.PLACE, one),)) for one in values]
    assert countries_named(populations) == expected


@pytest.mark.parametrize(
    ("places", "abroad"),
    [
        (["00 Sweden"] * 2, True),
        (["Indonesia"], False),
        (["Mali", "Gegelang"], False),
        (["Ben"], False),
        ([], False),
    ],
)
def test_a_file_about_another_country_is_not_taken_for_home(places, abroad):
    populations = [Population(one, (), (), dimensions=(Dimension("region", Kind.PLACE, one),)) for one in places]
    assert may_be_abroad(populations, "IDN") == abroad
