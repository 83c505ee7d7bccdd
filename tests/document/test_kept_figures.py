import json
from dataclasses import replace

import pytest

from lifetable_gui import __version__
from lifetable_gui.document import kept_figures
from lifetable_gui.document.kept_figures import FigureBook
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Project
from lifetable_gui.writing.project_file import load_saved, save_project
from tests.samples import DEATHS, LABELS, PEOPLE
from tests.writing.test_project_file import SAVED

VILLAGE = Population("Desa", ("age", "deaths", "population"), (tuple(LABELS), tuple(DEATHS), tuple(PEOPLE)))
PROJECT = Project((replace(VILLAGE, name="Other", years=2.0), VILLAGE))


def saved_with_another_figure(path, release):
    save_project(PROJECT, path)
    content = json.loads(path.read_text(encoding="utf-8"))
    figures = content["populations"][1]["figures"]
    now, figures["e"], content["saved_by"] = figures["e"], 61.23, release
    path.write_text(json.dumps(content), encoding="utf-8")
    return now


@pytest.mark.parametrize("release", [__version__, "1.0.9"])
def test_another_figure_is_told_with_both(lifetable, tmp_path, release):
    now = saved_with_another_figure(tmp_path / "a.lifetable", release)
    run = lifetable("expand", tmp_path / "a.lifetable")
    assert run.status == 0 and run.rows.groupby("table")["ex"].first()["Desa"] == pytest.approx(now)
    assert f"“Desa”, as saved → now: Life expectancy 61.23 → {now:.2f}." in run.err
    assert "for 1 of its populations" in run.err


def test_other_choices_are_no_change(lifetable, tmp_path):
    save_project(PROJECT, tmp_path / "a.lifetable")
    assert "saved" not in lifetable("expand", tmp_path / "a.lifetable", "--years", 3, "--method", "king").err


def test_format_1_is_warned_of_once_and_no_more_after_saving(tmp_path):
    old = load_saved(SAVED / "version-1.lifetable")
    assert [notice.code for notice in FigureBook().changes(old)] == ["no-figures-kept"]
    save_project(old.project, tmp_path / "a.lifetable")
    assert FigureBook().changes(load_saved(tmp_path / "a.lifetable")) == []


def test_only_what_was_edited_is_worked_out_again():
    book = FigureBook()
    before = book.figures(PROJECT, 60)
    edited = replace(PROJECT, populations=(PROJECT.populations[0], replace(VILLAGE, years=2.0)))
    after = book.figures(edited, 60)
    assert after[0] is before[0] and after[1] == pytest.approx(before[0])
    other = book.figures(replace(edited, recipe=replace(edited.recipe, method="king")), 60)
    assert other[0]["e"] != after[0]["e"]


def test_a_save_that_runs_out_of_time_is_continued_by_the_next():
    book, project = FigureBook(), Project(tuple(replace(VILLAGE) for _ in range(20)))
    assert [book.figures(project, 0).count(None) for _ in range(2)] == [4, 0]


def test_a_fault_in_a_method_does_not_stop_a_save(tmp_path, monkeypatch):
    monkeypatch.setattr(kept_figures, "work_through", lambda *_: 1 / 0)
    save_project(PROJECT, tmp_path / "a.lifetable")
    assert load_saved(tmp_path / "a.lifetable").project == PROJECT
