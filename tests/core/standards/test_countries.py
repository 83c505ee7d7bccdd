import subprocess
import sys

import numpy as np
import pytest

from lifetable_gui.core.description import input_facts
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.countries import countries, find_country
from lifetable_gui.core.standards.levels import to_hazard
from lifetable_gui.core.standards.world import world_model
from lifetable_gui.core.table import years_lived
from tests.samples import HP_QX, PEOPLE, codes, expected_counts, village


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("indonesia", "IDN"),
        (" my ", "MYS"),
        ("NA", "NAM"),
        ("Cote d’Ivoire", "CIV"),
        ("Turkey", "TUR"),
        ("niger", "NER"),
    ],
)
def test_a_country_is_found_by_name_or_code(text, code):
    assert find_country(text).iso3 == code


def test_every_spelling_finds_its_own_country_and_every_country_has_a_pattern():
    for country in countries().values():
        for spelling in (country.iso3, country.iso2, country.name, *country.other_names):
            assert find_country(spelling) is country
    assert sorted(countries()) == list(world_model().countries)


@pytest.mark.parametrize(
    ("text", "hint"),
    [("Indonisia", "Indonesia (IDN)"), ("Korea", "South Korea (KOR)"), ("", "ISO code"), ("QQQ", "ISO code")],
)
def test_an_unknown_country_is_refused_with_near_matches(text, hint):
    for attempt in (find_country, lambda text: village(country=text)):
        with pytest.raises(InputError) as caught:
            attempt(text)
        assert hint in str(caught.value)


def test_the_list_of_countries_needs_no_numpy():
    program = "import sys, lifetable_gui.core.standards.countries as c; c.find_country('ID'); print('numpy' in sys.modules)"
    assert (
        subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
        == "False\n"
    )


@pytest.mark.parametrize(
    ("country", "male", "female"),
    [("IDN", 68.0, 72.2), ("MYS", 73.4, 78.5), ("NGA", 53.8, 54.4), ("JPN", 81.6, 87.6)],
)
def test_a_countrys_pattern_has_the_life_expectancy_that_the_un_gives_for_2020_to_2025(country, male, female):
    curves = np.array([world_model().country_curve(country, sex, 2022.5) for sex in (Sex.MALE, Sex.FEMALE)])
    assert years_lived(to_hazard(curves)).sum(axis=1) == pytest.approx([male, female], abs=1)


def test_a_hamlet_leans_on_its_own_country_and_period():
    deaths, people = [0] * 17 + [1, 0], np.multiply(PEOPLE, 0.005)
    places = (("JPN", 2020), ("JPN", 1955), ("NGA", 2020), ("ZWE", 2003), ("ZWE", 1980))
    japan, old_japan, nigeria, epidemic, before = (
        expand(village(deaths, people, country=country, year=year)).table for country, year in places
    )
    assert 3 * japan.qx[0] < min(old_japan.qx[0], nigeria.qx[0])
    assert epidemic.qx[35] > 3 * before.qx[35]


def test_many_deaths_overrule_a_wrong_country():
    source = village(*expected_counts(HP_QX, 3e6), country="LSO", year=2005)
    result = expand(source)
    np.testing.assert_allclose(result.table.qx[35:85], HP_QX[35:85], rtol=0.04)
    assert "unusual-table" not in codes(result)
    assert ("Country", "Lesotho") in input_facts(source)
    assert any("Lesotho around 2005" in str(notice) for notice in result.assumptions)
