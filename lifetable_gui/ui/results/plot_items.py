"""What a plot is made of, in pyqtgraph's terms: its axes, its series, and the names beside its points."""

import re
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QFontMetricsF, QPainter
from PySide6.QtWidgets import QGraphicsPathItem

from lifetable_gui.language import number
from lifetable_gui.report.chart_marks import draw_names, draw_tags, marker_path, room_for_names
from lifetable_gui.report.charts import Chart, Series, linear_ticks, log_ticks
from lifetable_gui.ui.results.legend import brush_of, pen_of, style_of


class Axis(pg.AxisItem):  # type: ignore[misc]
    """Its labels are plain numbers in the current language: 0.001, not 1e-3 or -3."""

    logarithmic = False
    chart: Chart | None = None  # only for the axis at the foot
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

    def fit_names(self) -> None:
        metrics = QFontMetricsF(self.label.font())
        room = room_for_names(self.chart, self.range[0], self.range[1], self.width(), metrics) if self.chart else 0
        self.setHeight(room + 1.3 * metrics.height() if room else None)

    def boundingRect(self) -> QRectF:
        """The first slanting name starts to the left of the axis."""
        bounds: QRectF = super().boundingRect()
        return bounds.adjusted(-80, 0, 0, 0) if self.chart and self.chart.x_names else bounds

    def paint(self, painter: QPainter, *options: object) -> None:
        super().paint(painter, *options)
        if self.chart is not None:
            painter.setPen(self.textPen())
            painter.setFont(self.label.font())
            draw_names(painter, self.chart, self.range[0], self.range[1], QRectF(0, 0, self.width(), 0))

    def tickValues(self, low: float, high: float, pixels: float) -> list[tuple[float, list[float]]]:
        chart, per_pixel = self.chart, (high - low) / max(pixels, 1)
        if chart and chart.x_labels:
            return [(1, list(range(0, len(chart.x_labels), int(45 * per_pixel) + 1)))]
        if chart and (chart.x_ticks or chart.x_names):
            advance = QFontMetricsF(self.label.font()).horizontalAdvance
            gap = max((advance(label) for _, label in chart.x_ticks), default=0) + 14
            return [(1, [x for x, _ in chart.ticks_within(low, high, gap * per_pixel)])]
        if self.logarithmic:
            return [(1, [float(np.log10(value)) for value in log_ticks(low, high) if value > 0])]
        return [(1, linear_ticks(low, high, max(3, min(12, int(pixels / 45)))))]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self.chart and (labels := dict(self.chart.x_ticks) or dict(enumerate(self.chart.x_labels))):
            return [labels[value] for value in values]
        return [number(10**value if self.logarithmic else value, ",.9g") for value in values]


class Drawn:
    """The item for one series. It can go on to show any other series of the same `look`."""

    def __init__(self, chart: Chart, series: Series, pixel_ratio: float) -> None:
        self.look = look_of(chart, series, pixel_ratio)
        self.item: Any
        if series.kind in ("cells", "bars"):
            self.item = pg.BarGraphItem(x0=[], x1=[], y0=[], y1=[], brush=brush_of(series), pen=pg.mkPen(None))
        elif series.kind == "band":
            self.item = QGraphicsPathItem()
            self.item.setBrush(brush_of(series))
            self.item.setPen(pg.mkPen(None))
            self.item.setZValue(-1)
        elif series.kind == "points":
            # pyqtgraph wants a symbol to fit within a unit square.
            shape = {"symbol": marker_path(series.marker, 0.22), "size": _point_size(chart, series) / 0.44}
            self.item = pg.ScatterPlotItem(**shape, brush=brush_of(series), pen=None)
        else:
            self.item = pg.PlotCurveItem(pen=pen_of(series, pixel_ratio), antialias=series.kind == "line")

    def show(self, chart: Chart, series: Series) -> None:
        y = chart.scaled(series.y)
        shown = np.isfinite(y)
        if series.kind == "ranges" and series.y_end is not None:
            self.item.setData(np.repeat(series.x, 2), np.column_stack([y, series.y_end]).ravel(), connect="pairs")
        elif series.kind in ("cells", "bars"):
            low, high = (np.zeros(len(y)), y) if series.y_end is None else (y, series.y_end)
            self.item.setOpts(x0=series.x, x1=series.x_end, y0=low, y1=high)
        elif series.y_end is not None:
            around = np.nan_to_num(np.concatenate([y, chart.scaled(series.y_end)[::-1]]), nan=-12)
            self.item.setPath(pg.arrayToQPath(np.concatenate([series.x, series.x[::-1]]), around))
        elif series.x_end is not None:
            x = np.column_stack([series.x, series.x_end])[shown].ravel()
            self.item.setData(x, np.repeat(y[shown], 2), connect="pairs")
        elif series.kind == "points":
            self.item.setData(series.x[shown], y[shown])
        else:
            self.item.setData(series.x, y, connect="finite")


def _point_size(chart: Chart, series: Series) -> int:
    return 7 if len(series.y) < (100 if chart.spots else 40) else 4


def look_of(chart: Chart, series: Series, pixel_ratio: float) -> object:
    return style_of(series), _point_size(chart, series), pixel_ratio


class Tags(pg.GraphicsWidget):  # type: ignore[misc]
    """Lies over the view box, and draws in its pixels."""

    def __init__(self, box: Any, axis: Axis, paper: QColor) -> None:
        super().__init__(box)
        self._box, self._axis, self._paper = box, axis, paper
        self.setZValue(100)
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        box.sigResized.connect(self._fit)

    def _fit(self) -> None:
        self.setGeometry(self._box.rect())

    def paint(self, painter: QPainter, *_: object) -> None:
        if self._axis.chart is not None:
            painter.setPen(self._axis.textPen())
            draw_tags(
                painter,
                self._axis.chart,
                lambda x, y: self._box.mapFromView(QPointF(x, y)),
                self.rect(),
                self._paper,
            )
