"""Only what has changed is drawn again. The outcome must be as if everything had been."""

from dataclasses import replace

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QApplication

from lifetable_gui.report.charts import Chart, Series
from lifetable_gui.ui.results.plot import Plot

X = np.arange(10.0)


def charts():
    for level in (1, 3):
        y = level * (X + 1) ** level / 1000
        band, line = Series("Band", "band", X, y / 2, y_end=2 * y), Series("Line", "line", X, y)
        chart = Chart("Age", "q", (band, line, Series("Steps", "steps", X, y, 1, x_end=X + 1)), True)
        yield chart
        yield replace(chart, series=(band, replace(line, y=1.5 * y, name="Renamed")), filled=((0.0, level),))
        yield replace(chart, series=(band, replace(line, shade=2)), logarithmic=False)
        for kind, more in (
            ("points", {}),
            ("bars", {"x_end": X + 0.5}),
            ("ranges", {"y_end": y + 1}),
            ("cells", {"x_end": X + 1, "y_end": y + 1}),
        ):
            yield Chart("Place", "e", (Series(kind, kind, X, y, **more),), x_labels=tuple("abcdefghij"))
            yield Chart("Place", "e", (Series(kind, kind, X, y[::-1], **more),), x_labels=tuple("0123456789"))


def shown(plot, chart):
    plot.show_chart(chart)
    for _ in range(4):  # an axis learns its width as it is painted
        QApplication.processEvents()
        picture = plot.grab().toImage()
    return picture


def new_plot(qtbot):
    qtbot.addWidget(plot := Plot())
    plot.resize(420, 300)
    for side in ("left", "bottom"):  # pyqtgraph lets an axis keep a little spare room from earlier labels
        plot.view.getAxis(side).setStyle(autoExpandTextSpace=False)
    plot.show()
    return plot


def test_a_plot_keeps_nothing_of_the_charts_before(qtbot):
    used, last = new_plot(qtbot), None
    for chart in charts():
        picture = shown(used, chart)
        assert picture == shown(new_plot(qtbot), chart)
        assert picture != last
        last = picture


def test_the_axes_stay_still_only_while_every_point_is_in_view(qtbot):
    plot, extents = new_plot(qtbot), set()
    for top in np.linspace(1, 1.3, 31):
        plot.show_chart(Chart("Age", "e", (Series("Line", "line", X, top * X),)))
        extents.add(plot.extent())
        assert 9 * top < plot.extent()[3] < 1.1 * 9 * top
    assert 5 < len(extents) < 15


def test_an_item_that_someone_else_has_added_stays(qtbot):
    plot, region = new_plot(qtbot), pg.LinearRegionItem((2, 3))
    plot.view.addItem(region)
    for chart in (*charts(), None):
        plot.show_chart(chart)
    assert plot.view.getViewBox().childGroup.childItems() == [region]


def test_after_each_edit_the_screen_is_what_a_full_repaint_gives(user):
    user.example()
    cells, window = user.editor.cells, user.window
    for row, column, text in ((15, 1, "9"), (4, 2, "many"), (4, 2, "500"), (3, 1, "40"), (3, 1, "0")):
        cells.setData(cells.index(row, column), text)
        user.settle()
        on_screen = window.screen().grabWindow(window.winId()).toImage()
        assert on_screen == window.grab().toImage().convertToFormat(on_screen.format())


def test_the_hidden_description_is_never_that_of_an_earlier_result(user):
    user.example()
    results = user.workspace.results
    for method, name in (("hp8", "Heligman"), ("auto", "Recommended")):
        user.document.choose_method(method)
        user.wait()
        assert not results.description.toPlainText()
        results.tables.setCurrentWidget(results.description)
        assert name in results.description.toPlainText()
        results.tables.setCurrentIndex(0)
