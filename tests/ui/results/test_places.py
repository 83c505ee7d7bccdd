from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from lifetable_gui.ui.results import populations_tab
from lifetable_gui.ui.results.populations_tab import VIEWS
from tools.make_district import district_csv


@pytest.fixture
def tab(user, write):
    user.window.open_file(write(district_csv(6, range(2020, 2025))))
    user.settle()
    user.workspace.show_tab(2)
    user.settle()
    return user.workspace.side_by_side


def show(user, tab, view):
    tab.plot_choice.setCurrentIndex(VIEWS.index(view))
    user.settle()
    return tab.plot.chart


def click(tab, x, y):
    view = tab.plot.view
    point = view.mapFromScene(view.getViewBox().mapViewToScene(QPointF(x, y)))
    QTest.mouseMove(view.viewport(), point)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)


def test_many_places_open_on_a_ranking_in_which_missing_deaths_do_not_come_first(user, tab):
    chart = tab.plot.chart
    assert (tab.view, len(chart.x_names), chart.x_names[-2:]) == ("ranking", 6, ("Bamboo", "Almond"))
    assert list(chart.spots.y[:-1]) == sorted(chart.spots.y[:-1], reverse=True)
    user.choose(tab.figure, "q15_60")
    assert list(tab.plot.chart.spots.y[:-1]) == sorted(tab.plot.chart.spots.y[:-1])


@pytest.mark.parametrize("view", ["ranking", "funnel", "trend", "surface"])
def test_a_plot_is_saved_and_a_click_opens_the_population_under_it(user, tab, tmp_path, view):
    chart = show(user, tab, view)
    user.session.exports.plot_to(tmp_path / "plot.svg")
    user.wait()
    assert chart.y_title in "".join(ElementTree.parse(tmp_path / "plot.svg").getroot().itertext())
    spot = len(chart.spots.x) - 3 if view == "surface" else int(chart.spots.y.argmax())
    click(tab, chart.spots.x[spot], chart.spots.y[spot])
    assert user.workspace.tabs.currentWidget() is user.workspace.results
    name = user.document.population.name
    assert {"funnel": "Bamboo", "surface": "Acacia / Female / 2024"}.get(view, "Almond") in name


def test_a_filter_narrows_the_points_but_not_what_they_are_compared_with(user, tab):
    before = show(user, tab, "funnel").spots
    user.qtbot.keyClicks(user.workspace.populations.filters.search, "Valley")
    user.wait()
    after = tab.plot.chart.spots
    assert len(after.y) == 2 and set(after.y) < set(before.y)


def test_the_ratios_follow_an_edit(user, tab):
    def ratios():
        return tab.table.cells.columns.only("smr").values[0]

    before = ratios()
    user.document.edit_population(completeness=0.5)
    assert tab.plot.chart is None
    user.wait()
    assert ratios()[0] > 1.5 * before[0]


def test_the_report_from_this_tab_is_the_overview(user, tab):
    dialog = user.session.exports.report()
    user.wait()
    pages = len(dialog.preview.pages)
    assert dialog.report.title == "Mortality by place: 2024"
    user.click(dialog.with_pages)
    user.qtbot.waitUntil(lambda: dialog.report is not None, timeout=60_000)
    assert len(dialog.preview.pages) == pages + 9
    dialog.reject()


def test_a_few_curves_are_shown_while_many_populations_are_worked_out(user, write, monkeypatch):
    monkeypatch.setattr(populations_tab, "_WORTH_A_FIRST_SIGHT", 15)
    user.window.open_file(write(district_csv(9, (2024,))))
    user.settle()
    tab, shown = user.workspace.side_by_side, []
    monkeypatch.setattr(tab.table, "show_columns", lambda columns: shown.append((tab.view, columns.height)))
    user.workspace.show_tab(2)
    user.wait()
    assert shown == [("qx", 0), ("qx", 12), ("ranking", 24)]
