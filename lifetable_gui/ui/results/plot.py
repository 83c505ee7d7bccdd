"""A chart on screen, by pyqtgraph: legend, zoom, reset, and a read-out under the pointer."""

import re
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent, QPalette
from PySide6.QtWidgets import QGridLayout, QTabBar, QWidget

from lifetable_gui.language import number, tr
from lifetable_gui.report.chart_painter import Extent
from lifetable_gui.report.charts import QUANTITIES, Chart, Series, linear_ticks, log_ticks
from lifetable_gui.ui.results.legend import FILLED, Legend, brush_of, pen_of
from lifetable_gui.ui.widgets.appearance import is_dark
from lifetable_gui.ui.widgets.controls import button, label, named, tip

_PAN = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}


class _Axis(pg.AxisItem):  # type: ignore[misc]
    """Its labels are plain numbers in the current language: 0.001, not 1e-3 or -3."""

    logarithmic = False
    categories: tuple[str, ...] = ()
    title = ""

    def fit_title(self) -> None:
        """Where the axis is too short for "Probability of dying (qx)", it shows "qx"."""
        room, metrics = max(self.width(), self.height()), QFontMetrics(self.label.font())
        shown = self.title
        if metrics.horizontalAdvance(shown) > room:
            symbol = re.search(r"\((\w*x)\)", shown)
            shown = symbol[1] if symbol else metrics.elidedText(shown, Qt.TextElideMode.ElideRight, int(room))
        self.setLabel(escape(shown), color=self.textPen().color().name())
        self.resizeEvent()  # which centres it

    def tickValues(self, low: float, high: float, pixels: float) -> list[tuple[float, list[float]]]:
        if self.categories:
            return [(1, list(range(0, len(self.categories), int(45 * (high - low) / max(pixels, 1)) + 1)))]
        if self.logarithmic:
            return [(1, [float(np.log10(value)) for value in log_ticks(low, high) if value > 0])]
        return [(1, linear_ticks(low, high, max(3, min(12, int(pixels / 45)))))]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self.categories:
            return [self.categories[int(value)] for value in values]
        return [number(10**value if self.logarithmic else value, ",.9g") for value in values]


def _item(chart: Chart, series: Series, pixel_ratio: float) -> Any:
    y = chart.scaled(series.y)
    if series.y_end is not None:
        edges = (
            pg.PlotCurveItem(series.x, np.nan_to_num(edge, nan=-12)) for edge in (y, chart.scaled(series.y_end))
        )
        return pg.FillBetweenItem(*edges, brush=brush_of(series))
    if series.kind == "bars":
        return pg.BarGraphItem(x0=series.x, x1=series.x_end, height=y, brush=brush_of(series), pen=pg.mkPen(None))
    shown = np.isfinite(y)
    if series.x_end is not None:
        x = np.column_stack([series.x, series.x_end])[shown].ravel()
        return pg.PlotCurveItem(x, np.repeat(y[shown], 2), connect="pairs", pen=pen_of(series, pixel_ratio))
    if series.kind == "points":
        return pg.ScatterPlotItem(
            series.x[shown], y[shown], size=7 if len(y) < 40 else 4, brush=brush_of(series), pen=None
        )
    return pg.PlotCurveItem(series.x, y, connect="finite", pen=pen_of(series, pixel_ratio), antialias=True)


def plot_tabs(*further: str) -> QTabBar:
    """One tab for each of a table's quantities, and then those named."""
    tabs = QTabBar(expanding=False, drawBase=False)
    named(tabs, tr("Which plot"))
    for key, title in QUANTITIES.items():
        tabs.setTabToolTip(tabs.addTab(key), tip(tr(title)))
    for name in further:
        tabs.addTab(name)
    # Without a frame Fusion shades tabs from the window's colour, and on a dark one the chosen tab is lost.
    palette = tabs.palette()
    palette.setColor(QPalette.ColorRole.Window, palette.button().color().lighter(130 if is_dark() else 104))
    tabs.setPalette(palette)
    return tabs


class Plot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self._zoomed = False
        self._axes = {side: _Axis(side) for side in ("left", "bottom")}
        self.view = pg.PlotWidget(background=self.palette().base().color(), axisItems=self._axes, enableMenu=False)
        self._box = self.view.getViewBox()
        self.view.hideButtons()
        self.view.showGrid(x=True, y=True, alpha=0.18)
        self.view.getPlotItem().layout.setContentsMargins(2, 8, 10, 2)
        self.view.setMinimumHeight(90)
        for axis in self._axes.values():
            axis.enableAutoSIPrefix(False)
            self._box.sigResized.connect(axis.fit_title, Qt.ConnectionType.QueuedConnection)
            axis.setPen(self.palette().text().color())
            axis.setTextPen(self.palette().text().color())
        hint = tr("Point to read values. Drag to move; scroll, or press + and −, to zoom.")
        self.view.setAccessibleName(tr("Plot"))
        self.view.setAccessibleDescription(hint)
        self.legend, self.read_out = Legend(), label()
        self.reset_button = button(tr("Reset zoom"), self.reset_zoom)
        named(self.legend, tr("Legend"), hint)
        self.read_out.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.read_out.setAutoFillBackground(True)
        self.read_out.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        # These two lie over the plot, and only while they have a use.
        layout = QGridLayout(self)
        layout.setSpacing(3)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.legend, 0, 0)
        layout.addWidget(self.view, 1, 0)
        layout.addWidget(self.reset_button, 1, 0, Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignRight)
        layout.setRowStretch(1, 1)
        self.read_out.setParent(self)
        for overlay in (self.read_out, self.reset_button):
            overlay.raise_()
            overlay.hide()
        self._box.sigRangeChangedManually.connect(self._mark_zoomed)
        self.view.scene().sigMouseMoved.connect(self._point)
        self.view.installEventFilter(self)

    def show_chart(self, chart: Chart | None) -> None:
        """A zoom is kept for as long as the same quantity is shown."""
        same = chart is not None and self.chart is not None and chart.y_title == self.chart.y_title
        self.chart = chart
        self.view.clear()
        self._read_out("")
        self.legend.show_chart(chart)
        if chart is None:
            return
        self._axes["left"].logarithmic, self._axes["bottom"].categories = chart.logarithmic, chart.x_labels
        for side, title in (("left", chart.y_title), ("bottom", chart.x_title)):
            self._axes[side].title = title
            self._axes[side].fit_title()
        for span in chart.filled:
            self.view.addItem(pg.LinearRegionItem(span, movable=False, brush=FILLED, pen=pg.mkPen(None)))
        for series in chart.series:
            self.view.addItem(_item(chart, series, self.devicePixelRatioF()))
        if not (same and self._zoomed):
            self.reset_zoom()

    def reset_zoom(self) -> None:
        self._zoomed = False
        self.reset_button.hide()
        if self.chart is not None:
            left, right, bottom, top = self.chart.extent()
            width, height = right - left, top - bottom
            limits = {"xMin": left - width, "xMax": right + width, "yMin": bottom - height, "yMax": top + height}
            self._box.setLimits(**limits, minXRange=width / 100, minYRange=height / 1000)
            self._box.setRange(xRange=(left, right), yRange=(bottom, top), padding=0)

    def extent(self) -> Extent:
        (left, right), (bottom, top) = self._box.viewRange()
        return left, right, bottom, top

    def _mark_zoomed(self, *_: object) -> None:
        self._zoomed = True
        self.reset_button.show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._read_out("")
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        left, right, bottom, top = self.extent()
        if event.text() in ("+", "=", "-"):
            self._box.scaleBy((1.25, 1.25) if event.text() == "-" else (0.8, 0.8))
        elif step := _PAN.get(Qt.Key(event.key())):
            self._box.translateBy(x=step[0] * (right - left) / 10, y=step[1] * (top - bottom) / 10)
        else:
            return False
        self._mark_zoomed()
        return True

    def _point(self, position: QPointF) -> None:
        if self.chart is None or not self._box.sceneBoundingRect().contains(position):
            self._read_out("")
            return
        point = self._box.mapSceneToView(position)
        self._read_out(self.chart.values_at(point.x(), point.y()))

    def _read_out(self, text: str) -> None:
        """In the legend's place, which it hides."""
        self.read_out.setText(text)
        self.read_out.setVisible(bool(text))
        self.read_out.setGeometry(
            0, 0, self.width(), max(self.read_out.heightForWidth(self.width()), self.view.y())
        )
