from collections import Counter

import pytest

from tests.reading.tables.random_layouts import make, verdict


@pytest.mark.parametrize("first", range(0, 300, 100))
def test_a_known_table_in_any_layout_is_read_rightly_or_asked_about(first, tmp_path):
    verdicts = {seed: verdict(seed, tmp_path) for seed in range(first, first + 100)}
    assert {
        seed: (found, make(seed).story) for seed, found in verdicts.items() if found not in ("right", "asked")
    } == {}
    assert Counter(verdicts.values())["right"] >= 90


# fmt: off
EASILY_MISREAD = [
    44, 137, 213, 1444, 1992, 10743, 11376, 11859, 20200, 20294, 20443, 20655, 21031, 30645, 31418, 33089, 33536,
    40054, 40256, 40464, 50628, 52519,
    # A lone column of m, headed "deaths", "qx" or a word that is not known
    50568, 51291, 70746, 33876, 52059, 53288, 60303, 63621, 60018, 102108, 102710,
    # Survivors of a very long-lived people, headed "population"
    63011, 105195,
]
# fmt: on


@pytest.mark.parametrize("seed", EASILY_MISREAD)
def test_layouts_that_are_easily_misread(seed, tmp_path):
    assert verdict(seed, tmp_path) in ("right", "asked")


@pytest.mark.parametrize("seed", [30782, 32525, 60993, 63312, 66429, 82484, 107189])
def test_counts_stay_with_their_population_and_its_table(seed, tmp_path):
    assert verdict(seed, tmp_path) == "right"
