from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from lifetable_gui.core.notices import Severity
from lifetable_gui.core.progress import unwatched
from lifetable_gui.document.dimensions import Kind, dimensions_in
from lifetable_gui.ui.populations import glances
from lifetable_gui.ui.populations.describe_dialog import DescribeDialog
from lifetable_gui.ui.populations.listing import listing_of
from tests.samples import DEATHS, changed
from tests.ui.samples import district, village


def cells(user, column):
    rows = user.workspace.populations.rows
    return [rows.index(row, column % rows.columnCount()).data() for row in range(rows.rowCount())]


def worked_out(user):
    user.qtbot.waitUntil(lambda: all(user.workspace.populations.glances.known), timeout=60_000)
    return user.workspace.populations.glances.known


def click_header(user, column):
    header = user.workspace.populations.view.horizontalHeader()
    place = QPoint(header.sectionViewportPosition(column) + 8, 8)
    QTest.mouseClick(header.viewport(), Qt.MouseButton.LeftButton, pos=place)


def describe_all(user):
    user.workspace.populations.view.setFocus()
    user.press("Ctrl+A", "Ctrl+I")
    return user.shown(DescribeDialog)


@pytest.fixture
def computed(monkeypatch):
    names, real = [], glances.work_through

    def counting(populations, *rest):
        outcomes = list(real(populations, *rest))
        names.extend(one.name for one in populations)
        return outcomes

    monkeypatch.setattr(glances, "work_through", counting)
    return names


@pytest.mark.parametrize(
    ("names", "shared", "columns"),
    [
        (["A", "B"], "", {"Name": ["A", "B"]}),
        (["X / male / 2019", "X / female / 2019"], "X / 2019", {"Sex": ["male", "female"]}),
        (
            ["X / Y / 2019", "Z / 2020", "Mine"],
            "",
            {"Name": ["X / Y", "Z", "Mine"], "Period": ["2019", "2020", ""]},
        ),
        (["a / b / c / d / e", "v / w / x / y / z"], "", {"Name": ["a / b / c / d / e", "v / w / x / y / z"]}),
    ],
)
def test_the_columns_are_what_tells_populations_apart(names, shared, columns):
    listing = listing_of([village(name) for name in names])
    assert (listing.shared, {one.title: one.values for one in listing.columns}) == (shared, columns)


def test_a_name_of_its_own_is_always_shown():
    listing = listing_of([village("X / 2019"), replace(village("Revised"), dimensions=dimensions_in("X / 2020"))])
    assert [one.values for one in listing.columns] == [["X / 2019", "Revised"], ["2019", "2020"]]


def test_each_row_has_the_headlines_figure_and_a_mark_and_follows_the_method(user):
    large = village("Large", [30 * deaths + 9 for deaths in DEATHS], 30)
    user.open([village("Small"), large, village("Bad", changed(DEATHS, at0="x"))])
    marks = [[one.severity for one in glance.problems[:1]] for glance in worked_out(user)]
    assert marks == [[Severity.WARNING], [], [Severity.ERROR]] and cells(user, -2)[::2] == ["68.4", "–"]
    rows = user.workspace.populations.rows
    assert "not a number" in rows.index(2, 2).data(Qt.ItemDataRole.AccessibleTextRole)
    for left in (["Small", "Bad"], ["Small", "Large", "Bad"]):
        user.click(user.workspace.populations.filters.flagged)
        assert cells(user, 0) == left
    before = worked_out(user)[0].expectancy
    user.document.choose_method("hp8")
    assert cells(user, -2) == ["…"] * 3
    assert worked_out(user)[0].expectancy == user.table.ex[0] != before


def test_those_in_sight_come_first_and_an_edit_works_out_only_its_own(user, computed):
    user.open(district(30), current=119)
    worked_out(user)
    names = [one.name for one in user.document.project.populations]
    assert computed.index(names[119]) < computed.index(names[60]) and len(set(computed)) == 120
    computed.clear()
    user.document.edit_population(name="Renamed", notes="Checked")
    worked_out(user)
    assert computed == []
    user.document.edit_population(years=2.0)
    assert worked_out(user)[119].expectancy == user.table.ex[0] and computed == ["Renamed"]
    user.window.commands["remove"].trigger()
    assert len(worked_out(user)) == 119 and computed == ["Renamed"]


def test_a_fault_in_one_does_not_stop_the_others(user, monkeypatch):
    real = glances.work_through
    monkeypatch.setattr(
        glances,
        "work_through",
        lambda some, *rest: 1 / 0 if "B" in [one.name for one in some] else real(some, *rest),
    )
    user.open([village(name) for name in "ABC"])
    codes, project = ["few-deaths", "unexpected", "few-deaths"], user.document.project
    assert [glance.problems[0].code for glance in worked_out(user)] == codes
    together = glances.glances_at(list(project.populations), project, unwatched)
    assert [glance.problems[0].code for glance in together] == codes


def test_filters_find_one_and_are_lifted_for_a_population_that_they_would_hide(user):
    user.open(district(11))
    panel = user.workspace.populations
    for chooser, value in zip(panel.filters.choosers.values(), ("Village 10", "women", "2020"), strict=True):
        user.choose(chooser, value)
    assert (user.document.population.name, panel.count.text()) == ("Village 10 / women / 2020", "1 of 44")
    assert panel.selected() == [user.document.current]
    user.window.commands["new-table"].trigger()
    assert (len(cells(user, 0)), panel.selected()) == (45, [44])


def test_the_comparison_follows_the_filters(user):
    user.open(district(5))
    user.press("Ctrl+3")
    user.choose(user.workspace.populations.filters.choosers["sex"], "women")
    user.wait()
    names = user.workspace.side_by_side.table.cells.columns.values[0]
    assert len(names) == 10 and all("women" in name for name in names)


def test_commands_act_on_the_rows_that_are_picked_in_a_sorted_list(user):
    user.open([village(f"RW {number}", changed(DEATHS, at0=number)) for number in (10, 2, 30, 1)])
    worked_out(user)
    click_header(user, 0)
    assert cells(user, 0) == ["RW 1", "RW 2", "RW 10", "RW 30"]
    click_header(user, 1)
    assert cells(user, 0) == ["RW 30", "RW 10", "RW 2", "RW 1"]
    view = user.workspace.populations.view
    user.click_cell(view, 0, 0)
    user.click_cell(view, 2, 0, Qt.KeyboardModifier.ControlModifier)
    user.window.commands["remove"].trigger()
    assert [one.name for one in user.document.project.populations] == ["RW 10", "RW 1"]


def test_only_what_is_changed_is_set_for_many_and_one_undo_takes_it_back(user):
    first, *others = district(1)
    user.open([replace(first, years=3.0, completeness=0.8), *others])
    before = user.document.project
    describe_all(user).accept()
    assert user.document.project is before
    user.activate()
    dialog = describe_all(user)
    assert (dialog.details["sex"].currentIndex(), dialog.details["years"].text()) == (-1, "Various")
    user.qtbot.keyClick(dialog.details["years"], Qt.Key.Key_Up)
    assert dialog.details["years"].text() == "1"
    dialog.details["years"].selectAll()
    user.qtbot.keyClicks(dialog.details["years"], "5")
    user.qtbot.keyClick(dialog.details["years"], Qt.Key.Key_Return)
    after = user.document.project.populations
    assert after == tuple(replace(one, years=5.0) for one in before.populations)
    assert user.workspace.populations.selected() == [0, 1, 2, 3]
    user.document.history.undo()
    assert user.document.project is before


def test_typed_tables_form_a_district(user):
    user.open([village("North"), village("South")])
    dialog = describe_all(user)
    user.choose(dialog.details["sex"], "female")
    dialog.dimensions.from_names.trigger()
    for kind in (Kind.SEX, Kind.PLACE):
        dialog.dimensions.additions[kind].trigger()
    wider = dialog.dimensions.rows[0]
    wider.header.setText("District")
    user.qtbot.keyClicks(wider.value, "Lingsar")
    user.click(dialog.ok_button)
    south = user.document.project.populations[1]
    assert (south.name, south.sex, [(one.header, one.kind, one.value) for one in south.dimensions]) == (
        "South",
        "female",
        [("District", "place", "Lingsar"), ("Place", "place", "South"), ("Sex", "sex", "Female")],
    )
    assert (user.workspace.populations.shared.text(), cells(user, 0)) == ("Lingsar / Female", ["North", "South"])


def test_dimensions_are_moved_and_removed_and_each_keeps_its_own_values(user):
    user.open([village("A / men / 2019"), village("B / women / 2019"), village("Mine")])
    dialog = describe_all(user)
    _, sex, period = dialog.dimensions.rows
    user.click(sex.up)
    user.click(period.remove)
    user.click(dialog.ok_button)
    assert [one.name for one in user.document.project.populations] == ["men / A", "women / B", "Mine"]


def test_the_sex_field_changes_the_dimension_and_the_name(user):
    user.open([village("A / men"), village("B / women")])
    user.choose(user.workspace.data.details["sex"], "female")
    assert (user.workspace.data.name.text(), user.workspace.populations.shared.text()) == ("A / women", "women")
