"""The country, smoothing and the open group's rule reach the tables, from the command line and from Python alike."""

import numpy as np
import pytest

from lifetable_gui import api
from lifetable_gui.bundled import RESOURCES
from tests.samples import AGES, DEATHS, LABELS, PEOPLE, csv_of

GEGELANG = RESOURCES / "examples" / "gegelang.csv"


def test_a_country_and_the_files_period_choose_the_pattern(lifetable, write):
    deaths, people = [1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 0, 1], [size // 8 for size in PEOPLE]
    path = write(csv_of("country,year,age,deaths,population", ["Zambia"] * 19, [2000] * 19, LABELS, deaths, people))
    plain, named, own = (
        lifetable("expand", path, *flags).rows["qx"]
        for flags in ([], ["--country", "zmb"], ["--country", "from-file"])
    )
    village = api.abridged(AGES, deaths=deaths, population=people)
    then, now = (api.expand(village, country="Zambia", year=year).table["qx"] for year in (2000.5, None))
    assert np.allclose(named, then) and np.allclose(own, then)
    assert then[35] > 1.05 * max(plain[35], now[35])  # the height of the AIDS epidemic


def test_a_misspelt_or_missing_country_is_refused(lifetable):
    misspelt, missing = (lifetable("expand", GEGELANG, "--country", name) for name in ("Indonesa", "from-file"))
    assert misspelt.status == missing.status == 2
    assert "Indonesia (IDN)" in misspelt.err and "No column" in missing.err


def test_smoothing_takes_the_staircase_away(lifetable):
    exact, smooth, sized = (lifetable("expand", GEGELANG, *flags) for flags in ([], ["--smooth"], ["--size", 9000]))
    assert "--smooth" in exact.err and "--smooth" not in smooth.err + sized.err
    first = smooth.rows[: len(exact.rows) // exact.rows["table"].nunique()]
    assert np.all(np.diff(first["qx"][35:]) > 0) and first["ex"][0] == pytest.approx(exact.rows["ex"][0], abs=1.5)
    assert first["ex_low"][0] < first["ex"][0] < first["ex_high"][0]
    table = api.expand(next(iter(api.read(GEGELANG).values())), size=9000).table
    assert np.allclose(table["qx"], sized.rows["qx"][: len(table)])


def test_the_corrected_closure_shortens_life_in_a_growing_population(lifetable, write):
    deaths, people = ([*column[:14], sum(column[14:])] for column in (DEATHS, PEOPLE))
    path = write(csv_of("age,deaths,population", AGES[:15], deaths, people))
    textbook, corrected = (lifetable("abridged", path, *flags).rows for flags in ([], ["--open-rule", "corrected"]))
    assert textbook["ex"][14] == pytest.approx(people[-1] / deaths[-1]) and corrected["ex"][14] < textbook["ex"][14]
    table = api.abridged(AGES[:15], deaths=deaths, population=people, open_rule="corrected").table
    assert np.allclose(table["ex"], corrected["ex"])
