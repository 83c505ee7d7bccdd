"""Our own output, opened again, gives the table that it holds."""

import numpy as np
import pytest

from lifetable_gui.core.records import ESTIMATORS
from tests.samples import DEATHS, LABELS, PEOPLE, csv_of

SETTINGS = [
    ("--years", 5),
    ("--births", 900),
    ("--completeness", 0.8),
    ("--radix", 1),
    ("--years", 3, "--births", 2500, "--completeness", 0.7, "--radix", 1000),
]
OUTPUTS = [
    ("out.csv",),
    ("out.csv", "--csv", "comma", "--language", "ms"),
    ("out.csv", "--csv", "semicolon", "--language", "id"),
    ("out.xlsx",),
    ("out.xlsx", "--language", "id"),
    ("out.xlsx", "--language", "ms"),
    ("out.txt", "--language", "id"),
]
PLACES = {
    "village": (DEATHS, PEOPLE),
    "no deaths in the open group": ([*DEATHS[:-1], 0], PEOPLE),
    "town": ([30 * deaths + 17 for deaths in DEATHS], [30 * people for people in PEOPLE]),
}


def assert_comes_back(lifetable, folder, command, outputs):
    made = lifetable(*command).rows
    for name, *flags in outputs:
        assert lifetable(*command, "-o", folder / name, *flags).status == 0
        again = lifetable("abridged", folder / name).rows[: len(made)]
        if name.endswith(".txt"):
            assert again["ex"][0] == pytest.approx(made["ex"][0], abs=0.02)
        else:
            # A complete table holds no counts from which its intervals could be worked out again.
            columns = made.columns[1 : 11 if command[0] == "expand" else None]
            np.testing.assert_allclose(again[columns], made[columns], rtol=1e-7, atol=1e-12)


@pytest.mark.parametrize("command", ["abridged", "expand"])
def test_every_format_in_every_language(lifetable, write, tmp_path, command):
    path = write(csv_of("age,deaths,population", LABELS, DEATHS, PEOPLE))
    assert_comes_back(lifetable, tmp_path, (command, path, *SETTINGS[-1]), OUTPUTS)


@pytest.mark.parametrize("settings", SETTINGS, ids=str)
@pytest.mark.parametrize("place", PLACES)
def test_an_abridged_table_comes_back_and_expands_as_its_data_did(lifetable, write, tmp_path, place, settings):
    path = write(csv_of("age,deaths,population", LABELS, *PLACES[place]))
    assert_comes_back(lifetable, tmp_path, ("abridged", path, *settings), OUTPUTS[:1])
    first, second = lifetable("expand", path, *settings).rows, lifetable("expand", tmp_path / "out.csv").rows
    assert second["ex"][0] == pytest.approx(first["ex"][0], abs=0.02)


def test_a_given_expectancy_in_the_open_group_comes_back(lifetable, write, tmp_path):
    path = write(csv_of("age,deaths,population", LABELS, DEATHS, PEOPLE))
    assert_comes_back(lifetable, tmp_path, ("abridged", path, "--open-expectancy", 9), OUTPUTS[:1])


@pytest.mark.parametrize("estimator", ESTIMATORS)
def test_a_registers_table_comes_back(lifetable, write, tmp_path, estimator):
    random, start = np.random.default_rng(1), np.datetime64("2014-01-01")
    ages = random.uniform(0, 92, 2000)
    lived = np.minimum(random.exponential(1 / (0.003 + 6e-5 * np.exp(0.09 * ages))), 9)
    born, died = (start + (365 * years).astype(int) for years in (-ages, lived))
    path = write(csv_of("birth,death", born.astype(str), np.where(lived < 5, died.astype(str), "")))
    command = ("records", path, "--from", "2014-01-01", "--to", "2018-12-31", "--estimator", estimator)
    assert_comes_back(lifetable, tmp_path, command, OUTPUTS[2:4])
