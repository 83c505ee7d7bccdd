"""The country, smoothing, the open group's rule and the figures beside the headline, in the window."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QLocale, QTimeZone

from lifetable_gui.core.ages import group_labels
from lifetable_gui.document.batch import work_through
from lifetable_gui.document.project import Project
from lifetable_gui.report.blocks import Paragraph
from lifetable_gui.report.content import describe
from lifetable_gui.ui.populations.describe_dialog import DescribeDialog
from lifetable_gui.ui.state import home_country
from lifetable_gui.writing.project_file import save_project
from tests.document.test_kept_figures import PROJECT, VILLAGE, saved_with_another_figure
from tests.samples import AGES, DEATHS, LABELS, PEOPLE, csv_of
from tests.writing.test_project_file import SAVED

GROWING = replace(
    VILLAGE,
    columns=(
        tuple(group_labels(AGES[:15])),
        *(tuple(100.0 * one for one in (*column[:14], sum(column[14:]))) for column in (DEATHS, PEOPLE)),
    ),
)
NO_INFANT_DIED = replace(VILLAGE, columns=(tuple(LABELS), (0.0, *DEATHS[1:]), tuple(PEOPLE)))


@pytest.fixture
def in_indonesia(monkeypatch):
    monkeypatch.setattr(home_country, "guess_from", lambda *_: "IDN")


def open_file(user, path):
    user.session.opening.open(path)
    user.settle()
    user.activate()


def press_remedy(user, text):
    user.settle()
    user.click(next(one for one in user.workspace.notices.buttons.values() if one.text() == text))
    user.settle()


@pytest.mark.parametrize(
    ("locale", "zone", "code"),
    [
        ("id_ID", "UTC", "IDN"),
        ("en_KE", "Africa/Nairobi", "KEN"),
        ("en_US", "Asia/Jakarta", None),
        ("C", "UTC", None),
    ],
)
def test_the_guess(locale, zone, code):
    assert home_country.guess_from(QLocale(locale), QTimeZone(zone.encode())) == code


def test_a_guess_is_told_and_a_typed_country_is_remembered(in_indonesia, user, write):
    path = write(csv_of("age,deaths,population", LABELS, DEATHS, PEOPLE))
    open_file(user, path)
    chooser = user.workspace.data.details["country"]
    assert user.workspace.data.country_name.text() == "Indonesia"
    press_remedy(user, "Choose the country…")
    assert chooser.isVisible() and chooser.hasFocus()
    guessed = user.table.qx
    for typed, name in (("ken", "Kenya"), ("nowhere", "Kenya"), ("laysi", "Malaysia")):
        chooser.setFocus()
        chooser.lineEdit().setText(typed)
        user.press("Return")
        assert chooser.currentText() == name
    assert user.document.population.country == "MYS" and not np.allclose(user.table.qx, guessed)
    open_file(user, path)
    assert [(one.country, one.remarks) for one in user.document.project.populations] == [("MYS", ())] * 2


def test_examples_projects_and_files_with_countries_take_no_guess(in_indonesia, user, write, tmp_path):
    user.example(2)
    assert {one.country for one in user.document.project.populations} == {None}
    save_project(PROJECT, tmp_path / "a.lifetable")
    open_file(user, tmp_path / "a.lifetable")
    names = ["Kenya"] * 19 + ["World"] * 19
    open_file(user, write(csv_of("country,age,deaths,population", names, LABELS * 2, DEATHS * 2, PEOPLE * 2)))
    assert [one.country for one in user.document.project.populations] == [None, None, "KEN", None]


def test_a_file_whose_one_place_is_another_country_takes_no_guess(in_indonesia, user, write):
    open_file(user, write(csv_of("region,age,deaths,population", ["00 Sweden"] * 19, LABELS, DEATHS, PEOPLE)))
    assert (user.document.population.country, user.document.population.remarks) == (None, ())


def test_the_country_is_set_for_many_at_once(user):
    user.open(PROJECT.populations)
    user.workspace.populations.view.selectAll()
    user.window.commands["describe"].trigger()
    dialog = user.shown(DescribeDialog)
    user.choose(dialog.details["country"], "GHA")
    dialog.accept()
    user.window.commands["new-table"].trigger()
    assert [one.country for one in user.document.project.populations] == ["GHA"] * 3


def test_the_example_is_smoothed_and_one_click_smooths_a_staircase(user):
    user.example(1)
    assert np.all(np.diff(user.table.qx[35:]) > 0)
    user.workspace.data.details["smooth"].click()
    assert np.any(np.diff(user.table.qx[35:]) < 0)
    press_remedy(user, "Smooth as a small place")
    assert np.all(np.diff(user.table.qx[35:]) > 0)


def test_the_abridged_figure_stands_beside_the_headline_until_one_click_corrects_it(user):
    user.open([GROWING])
    textbook = user.workspace.outcome.source.table.ex[0]
    assert f"The abridged table gives {textbook:.1f} years." in user.workspace.results.counted.text()
    press_remedy(user, "Correct the open group")
    assert user.workspace.outcome.source.table.ex[0] < textbook
    assert user.workspace.method_panel.conventions.controls["open_rule"].key == "corrected"


def test_the_counted_figure_stands_beside_the_headline_in_the_window_and_the_report(user):
    user.open([NO_INFANT_DIED])
    text = user.workspace.results.counted.text()
    assert "In the data, 0.0 of 1,000 die before age 1." in text and text.count("Few deaths") == 1
    project = Project()
    outcomes = list(work_through([NO_INFANT_DIED], project.conventions, project.recipe))
    assert describe(outcomes, project.credits, {}).blocks[3] == Paragraph(text)


def test_opening_tells_of_figures_that_have_changed(user, tmp_path):
    now = saved_with_another_figure(tmp_path / "a.lifetable", "1.0.9")
    user.session.opening.open(tmp_path / "a.lifetable")
    assert f"61.23 → {now:.2f}" in user.message()
    user.session.opening.open(SAVED / "version-1.lifetable")
    assert "kept no results" in user.message()
