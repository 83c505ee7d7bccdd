import re

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from lifetable_gui.document.edits.editing import with_role
from lifetable_gui.document.examples import EXAMPLES
from lifetable_gui.ui.dialogs.manual_pages import Page
from lifetable_gui.writing.project_file import load_project, save_project

CHILDREN, CENSUSES = (
    next(at for at, one in enumerate(EXAMPLES) if one.file == name) for name in ("children.csv", "two-censuses.csv")
)


def press_remedy(user, text):
    user.settle()
    user.click(next(one for one in user.workspace.notices.buttons.values() if one.text() == text))
    user.settle()


def test_the_census_walk_through_gives_its_figures_and_follows_edits(user, tmp_path):
    text = " ".join(Page("census-walk-through").text().split())
    user.click(user.window.start_screen.buttons["new-children"])
    user.wait()
    user.type("".join("\t".join(row) + "\n" for row in re.findall(r"\| (\d+) \| (\d+) \| (\d+) \|", text)))
    user.workspace.data.estimation.date.setFocus()
    user.type("2020-09-15")
    assert f"is {1000 * user.table.qx[0]:.1f} per 1,000, and life expectancy {user.table.ex[0]:.1f}" in text
    assert "depending on the family" in user.workspace.results.counted.text()

    user.example(CENSUSES)
    assert f"life expectancy of {user.table.ex[0]:.1f}" in text
    press_remedy(user, "Check the completeness of the deaths")
    assert "About 71%" in user.workspace.estimates.finding.text()
    user.click(user.workspace.estimates.controls.apply_button)
    press_remedy(user, "Add children ever born")
    assert f"is now {user.table.ex[0]:.1f}" in text

    save_project(user.document.project, tmp_path / "a.lifetable")
    user.open(load_project(tmp_path / "a.lifetable").populations)
    before = user.table.qx[0]
    user.document.edit_population(name="Renamed")
    user.editor.go_to(2, 3)
    user.type("22000\n")
    edited = user.table.qx[0]
    user.document.select(1)
    assert user.table.qx[0] == pytest.approx(edited, rel=0.02) and edited > 1.1 * before
    user.document.edit(populations=user.document.project.populations[1:])
    assert (
        user.table.qx[0] > 1.1 * before and user.workspace.data.estimation.children_from.currentText() == "Renamed"
    )


def test_dragging_the_band_chooses_the_ages(user):
    user.example(CENSUSES)
    user.workspace.show_estimate("completeness")
    user.settle()
    view = user.workspace.estimates.plot.view
    start, *path = (
        view.mapFromScene(view.getViewBox().mapViewToScene(QPointF(age, 0.66))) for age in (5, 10, 20, 31)
    )
    QTest.mouseMove(view.viewport(), start)
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=start)
    for point in path:
        user.qtbot.wait(20)
        QTest.mouseMove(view.viewport(), point)
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=path[-1])
    user.settle()
    assert user.document.population.estimation.ages == (30, 65)
    assert user.workspace.estimates.controls.band.getRegion() == (30, 65)
    user.workspace.estimates.controls.last_age.setValue(35)
    user.settle()
    assert user.document.population.estimation.ages == (20, 35)


def test_an_index_outside_the_tables_marks_its_cell_and_leaves_no_old_result(user):
    user.click(user.window.start_screen.buttons["new-model"])
    user.wait()
    user.type("0.026\n")
    assert user.table.ex[0] == pytest.approx(70.77, abs=0.06)
    user.workspace.show_tab(3)
    user.editor.go_to(0, 0)
    user.type("0.9\n")
    assert user.table is None and user.workspace.estimates.plot.chart is None
    assert "1q0" in user.editor.cells.index(0, 0).data(Qt.ItemDataRole.AccessibleDescriptionRole)


def test_the_mothers_age_is_typed_over_its_placeholder_and_not_kept_for_fathers(user):
    user.click(user.window.start_screen.buttons["new-orphans"])
    user.wait()
    box = user.workspace.data.estimation.mean_age
    user.click(box.lineEdit())
    user.settle()
    user.type("27\t")
    assert user.document.population.estimation.mean_age == 27
    assert with_role(user.document.population, 2, "father_alive").estimation.mean_age is None


def test_choices_can_be_used_for_all_of_a_kind(user):
    user.example(CHILDREN)
    user.window.trigger("duplicate")
    user.window.trigger("new-table")
    user.document.select(1)
    form = user.workspace.data.estimation
    user.choose(form.family, "south")
    user.click(form.for_all)
    assert [one.estimation.family for one in user.document.project.populations] == ["south", "south", "west"]
    user.document.select(2)
    assert form.family.isHidden() and not form.children_from.isHidden()


def test_an_interest_rate_adds_its_columns(user):
    user.example()
    user.workspace.method_panel.finishing.controls["interest"].setValue(6)
    user.settle()
    assert user.document.project.recipe.interest == 0.06
    assert user.workspace.results.complete.cells.columns.only("Dx").values[0][1] == pytest.approx(
        user.table.lx[1] / 1.06
    )
