"""A chart on screen, by pyqtgraph: legend, zoom, reset, and a read-out under the pointer."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPalette
from PySide6.QtWidgets import QGridLayout, QTabBar, QWidget

from lifetable_gui.language import tr
from lifetable_gui.report.charts import QUANTITIES, Chart, Extent
from lifetable_gui.ui.results.legend import FILLED, Legend
from lifetable_gui.ui.results.plot_items import Axis, Drawn, Tags, look_of
from lifetable_gui.ui.widgets.appearance import is_dark
from lifetable_gui.ui.widgets.controls import button, label, named, tip

_PAN = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}
_LEEWAY = 0.03  # of the height; less than a chart's margin, so no point leaves the view
_REACH = 12  # pixels from a point, within which the pointer is on it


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


def _frame(chart: Chart) -> object:
    return chart.x_title, chart.y_title, chart.bounds


def _axes_of(chart: Chart) -> object:
    return chart.x_title, chart.y_title, chart.logarithmic, chart.x_labels, chart.x_ticks, chart.x_names


class Plot(QWidget):
    picked = Signal(int)  # the position in the project of the population whose point was clicked

    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self._zoomed = False
        self._drawn: list[Drawn] = []
        self._shaded: dict[tuple[float, float], Any] = {}
        self._axes = {side: Axis(side) for side in ("left", "bottom")}
        self.view = pg.PlotWidget(background=self.palette().base().color(), axisItems=self._axes, enableMenu=False)
        self._box = self.view.getViewBox()
        self._tags = Tags(self._box, self._axes["bottom"], self.palette().base().color())
        for signal in (self._box.sigResized, self._box.sigXRangeChanged):
            signal.connect(self._axes["bottom"].fit_names, Qt.ConnectionType.QueuedConnection)
        self._box.disableAutoRange()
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
        self.view.scene().sigMouseClicked.connect(self._click)
        self.view.installEventFilter(self)

    def show_chart(self, chart: Chart | None) -> None:
        """A zoom is kept for as long as the same quantity is shown. What others have added to `view` stays."""
        same = chart is not None and self.chart is not None and _frame(chart) == _frame(self.chart)
        before, self.chart = self.chart, chart
        self._axes["bottom"].chart = chart
        self._tags.update()
        self._read_out("")
        self.legend.show_chart(chart)
        self._shade(chart.filled if chart else ())
        self._draw(chart)
        if chart is None:
            return
        if before is None or _axes_of(before) != _axes_of(chart):
            self._label_axes(chart)
        if not (same and (self._zoomed or self._has_room_for(chart))):
            self.reset_zoom()

    def _has_room_for(self, chart: Chart) -> bool:
        """After a small edit the curve moves and the axes stay still, which is calmer and quicker."""
        shown, wanted = self.extent(), chart.extent()
        leeway = _LEEWAY * (wanted[3] - wanted[2])
        return wanted[:2] == shown[:2] and all(abs(wanted[side] - shown[side]) < leeway for side in (2, 3))

    def _label_axes(self, chart: Chart) -> None:
        self._axes["left"].logarithmic = chart.logarithmic
        self._axes["bottom"].fit_names()
        # Along a row of places only the row is zoomed, until their names have room.
        self._box.setMouseEnabled(y=not chart.x_names)
        for side, title in (("left", chart.y_title), ("bottom", chart.x_title)):
            self._axes[side].title = title
            self._axes[side].fit_title()

    def _shade(self, spans: tuple[tuple[float, float], ...]) -> None:
        if spans != tuple(self._shaded):
            for region in self._shaded.values():
                self._box.removeItem(region)
            self._shaded = {
                span: pg.LinearRegionItem(span, movable=False, brush=FILLED, pen=pg.mkPen(None)) for span in spans
            }
            for region in self._shaded.values():
                region.setZValue(-0.5)  # above a band, and below the curves
                self._box.addItem(region, ignoreBounds=True)

    def _draw(self, chart: Chart | None) -> None:
        """Items are kept up to the first that has to look different, so that later series still lie on top."""
        ratio, kept = self.devicePixelRatioF(), 0
        looks = [look_of(chart, series, ratio) for series in chart.series] if chart else []
        while kept < min(len(looks), len(self._drawn)) and looks[kept] == self._drawn[kept].look:
            kept += 1
        while len(self._drawn) > kept:
            self._box.removeItem(self._drawn.pop().item)
        if chart is None:
            return
        for series in chart.series[kept:]:
            self._drawn.append(Drawn(chart, series, ratio))
            self._box.addItem(self._drawn[-1].item, ignoreBounds=True)
        for drawn, series in zip(self._drawn, chart.series, strict=True):
            drawn.show(chart, series)

    def reset_zoom(self) -> None:
        self._zoomed = False
        self.reset_button.hide()
        if self.chart is not None:
            left, right, bottom, top = self.chart.extent()
            width, height = right - left, top - bottom
            limits = {"xMin": left - width, "xMax": right + width, "yMin": bottom - height, "yMax": top + height}
            self._box.setLimits(**limits, minXRange=min(width / 100, 5), minYRange=height / 1000)
            self._box.setRange(xRange=(left, right), yRange=(bottom, top), padding=0)
            self._box.updateMatrix()  # which would otherwise happen during the painting, and call for a second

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
            factor = 1.25 if event.text() == "-" else 0.8
            self._box.scaleBy((factor, 1 if self.chart and self.chart.x_names else factor))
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
        spots, spot = self.chart.spots, self._spot_at(position)
        self.view.viewport().setCursor(
            Qt.CursorShape.ArrowCursor if spot is None else Qt.CursorShape.PointingHandCursor
        )
        if spots is None:
            self._read_out(self.chart.values_at(point.x(), point.y()))
        else:
            self._read_out("" if spot is None else spots.read_out(spot))

    def _spot_at(self, position: QPointF) -> int | None:
        if self.chart is None or self.chart.spots is None or not self._box.sceneBoundingRect().contains(position):
            return None
        point, (across, up) = self._box.mapSceneToView(position), self._box.viewPixelSize()
        return self.chart.spots.nearest(point.x(), point.y(), _REACH * across, _REACH * up)

    def _click(self, event: Any) -> None:
        spot = self._spot_at(event.scenePos())
        if spot is not None and self.chart and self.chart.spots and event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(self.chart.spots.targets[spot])

    def _read_out(self, text: str) -> None:
        """In the legend's place, which it hides."""
        self.read_out.setText(text)
        self.read_out.setVisible(bool(text))
        self.read_out.setGeometry(
            0, 0, self.width(), max(self.read_out.heightForWidth(self.width()), self.view.y())
        )
