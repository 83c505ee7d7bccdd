"""Every way of asking for one village gives the figure that it has in the whole batch."""

import numpy as np
import pandas as pd
import pytest

from lifetable_gui import api
from lifetable_gui.document.project import Project
from lifetable_gui.writing.project_file import save_project
from tests.districts import AGES, BORROWING, as_csv, expectancies, place, villages

DISTRICT = villages(6, sex="female") + villages(6, seed=1, sex="male")
NAME = DISTRICT[2].name


@pytest.fixture
def path(write):
    return write(as_csv(DISTRICT))


def at_birth(run):
    return run.rows.query("age == 0")["ex"].tolist()


def test_the_command_line_borrows_from_the_whole_file(lifetable, path, tmp_path):
    expected = expectancies(DISTRICT)
    assert at_birth(lifetable("expand", path, "--borrow")) == pytest.approx(expected)
    assert at_birth(lifetable("expand", path))[2] != pytest.approx(expected[2], abs=0.01)
    chosen = "--borrow", "--table", NAME
    assert at_birth(lifetable("expand", path, *chosen, "--summary", tmp_path / "s.csv")) == pytest.approx(
        expected[2:3]
    )
    assert pytest.approx(expected[2]) in pd.read_csv(tmp_path / "s.csv").iloc[0].tolist()
    lifetable("report", path, *chosen, "--compare", "--methods", "auto,king", "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert (
        f"{expected[2]:.1f} years" in page and "comes from its own deaths" in page and "without borrowing" in page
    )


def test_one_regrouped_table_borrows_from_the_regrouped_others(lifetable, write):
    random = np.random.default_rng(0)
    path = write(as_csv([place({"village": name}, random, ages=np.arange(91)) for name in "ABCDEF"]))
    words = "expand", path, "--borrow", "--regroup"
    assert at_birth(lifetable(*words, "--table", "C")) == pytest.approx(at_birth(lifetable(*words))[2:3])


def test_a_saved_project_keeps_its_choice_unless_a_flag_overrides_it(lifetable, path, tmp_path):
    save_project(Project(tuple(DISTRICT), recipe=BORROWING), saved := tmp_path / "a.lifetable")
    assert at_birth(lifetable("expand", saved)) == pytest.approx(expectancies(DISTRICT))
    assert at_birth(lifetable("expand", saved, "--no-borrow")) == pytest.approx(at_birth(lifetable("expand", path)))


def test_python_gives_the_same(lifetable, path):
    expected, read = expectancies(DISTRICT)[2], api.read(path)
    typed = {
        one.name: api.abridged(AGES, deaths=one.columns[1], population=one.columns[2], sex=one.sex)
        for one in DISTRICT
    }
    for tables in (read, typed):
        assert api.expand(tables[NAME], among=tables).table["ex"][0] == pytest.approx(expected)
    named = api.expand(read[NAME], among=read, country="IDN").table["ex"][0]
    assert named == pytest.approx(at_birth(lifetable("expand", path, "--borrow", "--country", "IDN"))[2])
    assert pytest.approx(expected) in api.overview(path, borrow=True).iloc[2].tolist()
    with pytest.raises(api.InputError, match="one of those"):
        api.expand(typed[NAME], among=read)
