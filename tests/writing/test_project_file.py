import json
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from lifetable_gui.core.judging.comparison import Criteria
from lifetable_gui.core.methods.declaration import Reference, on_all_ages
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.core.recipe import Join, Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import work_through
from lifetable_gui.document.data_kinds import Estimation
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Credits, Project
from lifetable_gui.language import phrase
from lifetable_gui.reading.registers.tallies import ESTIMATOR_USED
from lifetable_gui.writing.project_file import VERSION, load_project, save_project
from tests.samples import DEATHS, HP_QX, LABELS, PEOPLE, codes

SAVED = Path(__file__).parent / "projects"
REFERENCE = Reference("New Zealand", on_all_ages(0, HP_QX.round(6)))
REMARK = ESTIMATOR_USED(name=phrase("Hoem"), caveat="")
VILLAGE = Population(
    "Désa <b>",
    ("age", "deaths", "population"),
    (tuple(LABELS), tuple(DEATHS), tuple(PEOPLE)),
    Sex.FEMALE,
    1.5,
    170.0,
    0.9,
    Measure.COUNTS,
    "A source",
    "Two\nlines",
    (REMARK,),
    (Dimension("Kecamatan", Kind.PLACE, "Lingsar"), Dimension("Tahun", Kind.PERIOD, "2015-19")),
    country="IDN",
    smooth=True,
    size=6000.0,
)
UNFINISHED = Population(
    "=1+1", ("age", "qx", "ignore"), (("0", "1-4", ""), (0.1 + 0.2, "oops", ""), ("", 7.0, "kept"))
)
CHILDREN = Population(
    "Children",
    ("age", "born", "surviving"),
    (("15-19", "20-24", "25-29"), (0.1, 0.9, 2.0), (0.095, 0.85, 1.87)),
    estimation=Estimation("general", "extended", "2020-09", mean_age=26.5),
)
CORRECTED = replace(
    VILLAGE,
    name="Corrected",
    estimation=Estimation(
        date="2010", second_date="2020-0", correction="seg", ages=(15, 55), growth=0.01, open_expectancy=4.5
    ),
    children=CHILDREN,
)
PROJECT = Project(
    (VILLAGE, UNFINISHED, CHILDREN, CORRECTED),
    Conventions("coale-demeny", 0.2, "midpoint", 1000.0, 4.5, "corrected"),
    Recipe(
        "topals",
        {"penalty": 2.5},
        True,
        "gompertz",
        105,
        REFERENCE,
        Join("gompertz", 65, 4, {"from-age": 50}),
        100,
        True,
        0.035,
    ),
    (REFERENCE,),
    Criteria(("auto", "hp8"), 65.1, 10, 80, REFERENCE),
    Credits("Title", "Office", "Author"),
)


def assert_same(found, expected):
    (reference,) = found.references
    assert reference.name == REFERENCE.name and np.array_equal(reference.qx, REFERENCE.qx, equal_nan=True)
    assert found == replace(
        expected,
        references=(reference,),
        recipe=replace(expected.recipe, reference=reference),
        criteria=replace(expected.criteria, truth=reference),
    )


def test_saving_and_opening_gives_the_same_inputs_options_and_results(tmp_path):
    save_project(PROJECT, tmp_path / "a.lifetable")
    again = load_project(tmp_path / "a.lifetable")
    assert_same(again, PROJECT)
    first, second = (
        next(work_through(one.populations, one.conventions, one.recipe)).table for one in (PROJECT, again)
    )
    assert np.array_equal(first.qx, second.qx) and np.array_equal(first.ex_band.low, second.ex_band.low)


def test_the_saved_file_of_every_format_version_opens_whole():
    village = replace(VILLAGE, dimensions=(), country=None, smooth=False, size=None)
    conventions = replace(PROJECT.conventions, open_rule="textbook")
    recipe = replace(PROJECT.recipe, borrow=False, interest=None)
    expected = {
        1: replace(PROJECT, populations=(village, UNFINISHED), conventions=conventions, recipe=recipe),
        2: replace(PROJECT, populations=(VILLAGE, UNFINISHED), recipe=replace(PROJECT.recipe, interest=None)),
        3: PROJECT,
    }
    for version in range(1, VERSION + 1):
        assert_same(load_project(SAVED / f"version-{version}.lifetable"), expected[version])


def test_a_name_in_format_1_gives_the_dimensions(write):
    text = TEXT.replace("Désa <b>", "Lingsar / Gegelang / Perempuan / 2014-18")
    village = load_project(write(text, "old.lifetable")).populations[0]
    assert village.name == "Lingsar / Gegelang / Perempuan / 2014-18"
    assert [(one.header, one.kind, one.value) for one in village.dimensions] == [
        ("Group", "other", "Lingsar"),
        ("Group 2", "other", "Gegelang"),
        ("Sex", "sex", "Perempuan"),
        ("Period", "period", "2014-18"),
    ]


TEXT = (SAVED / "version-1.lifetable").read_text(encoding="utf-8")
FAULTY = {
    "newer": (TEXT.replace('"version": 1', '"version": 99'), "newer-project"),
    "cut": (TEXT[:-200], "damaged-project"),
    "other JSON": ("[1, 2]", "damaged-project"),
    "wrong type": (TEXT.replace('"years": 1.5', '"years": "1.5"'), "damaged-project"),
    "unknown method": (TEXT.replace('"topals"', '"magic"'), "damaged-project"),
    "ragged": (TEXT.replace("112.0, ", ""), "damaged-project"),
    "not a number": (TEXT.replace("112.0", "NaN"), "damaged-project"),
}


@pytest.mark.parametrize("name", FAULTY)
def test_a_faulty_file_gets_a_message_and_is_never_overwritten(write, name):
    text, code = FAULTY[name]
    path = write(text, "a.lifetable")
    with pytest.raises(InputError) as caught:
        load_project(path)
    assert codes(caught.value) == [code]
    with pytest.raises(InputError, match="will not be overwritten"):
        save_project(PROJECT, path)
    assert path.read_text(encoding="utf-8") == text


SAVING = """
import os, resource, signal, sys
from dataclasses import replace
from pathlib import Path
from lifetable_gui.writing.project_file import load_project, save_project
path = Path(sys.argv[1])
project = load_project(path)
larger = replace(project, populations=project.populations * 500)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals and limits")
@pytest.mark.parametrize(
    ("mishap", "status", "message"),
    [
        ("save_project(larger, path, lambda share: share > 0.5 and os.kill(os.getpid(), signal.SIGKILL))", -9, ""),
        (
            "resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)); save_project(larger, path)",
            1,
            "cannot be written",
        ),
    ],
    ids=["killed", "no room"],
)
def test_the_last_save_survives_a_mishap_during_the_next(write, mishap, status, message):
    path = write(TEXT, "a.lifetable")
    done = subprocess.run(
        [sys.executable, "-c", SAVING + mishap, path], capture_output=True, text=True, check=False
    )
    assert done.returncode == status and message in done.stderr
    assert json.loads(path.read_bytes()) == json.loads(TEXT)
