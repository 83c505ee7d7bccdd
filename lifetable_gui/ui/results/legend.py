"""How each series of a chart is drawn on screen, and the legend that says so."""

from html import escape

from PySide6.QtCore import QBuffer, QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import QLabel

from lifetable_gui.language import tr
from lifetable_gui.report.chart_marks import draw_marker
from lifetable_gui.report.chart_painter import DASHES
from lifetable_gui.report.charts import FAINT, Chart, Series
from lifetable_gui.ui.widgets.appearance import is_dark

FILLED = QColor(128, 128, 128, 45)
_SWATCH_WIDTH, _LONGEST_NAME = 22, 40


def pen_of(series: Series, pixel_ratio: float) -> QPen:
    """A cosmetic pen's width is in the device's pixels, which Qt does not scale."""
    pen = QPen(
        brush_of(series),
        (3 if series.kind == "steps" else 1 if series.kind == "ranges" or series.shade == FAINT else 2)
        * pixel_ratio,
        DASHES[series.dashes],
        Qt.PenCapStyle.FlatCap,
    )
    pen.setCosmetic(True)
    return pen


def brush_of(series: Series) -> QColor:
    colour = QColor(series.colour(is_dark()))
    colour.setAlphaF(series.opacity)
    return colour


def style_of(series: Series) -> object:
    """All that its pen, its brush and its swatch depend on."""
    return series.kind, series.shade, series.marker, series.colour(is_dark()), series.opacity


def _swatch(series: Series | None) -> str:
    key = QImage(44, 20, QImage.Format.Format_ARGB32)
    key.fill(Qt.GlobalColor.transparent)
    with QPainter(key) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if series is None or series.kind in ("band", "bars", "cells"):
            painter.fillRect(key.rect(), brush_of(series) if series else FILLED)
        elif series.kind == "points":
            radius = 7 if series.marker == "dot" else 4.5 if series.marker == "ring" else 6
            draw_marker(painter, series.marker, QPointF(22, 10), radius, brush_of(series))
        else:
            painter.setPen(pen_of(series, key.width() / _SWATCH_WIDTH))
            painter.drawLine(0, 10, 44, 10)
    buffer = QBuffer()
    key.save(buffer, "PNG")  # type: ignore[call-overload]
    picture = bytes(buffer.data().toBase64().data()).decode()
    return f'<img width={_SWATCH_WIDTH} height=10 src="data:image/png;base64,{picture}">'


class Legend(QLabel):
    """It breaks its own lines, because Qt would part a swatch from its name."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self._entries: list[tuple[str, str]] = []
        self._shown: object = None

    def show_chart(self, chart: Chart | None) -> None:
        shown = chart and ([(series.name, style_of(series)) for series in chart.legend], bool(chart.filled))
        if shown == self._shown:
            return
        self._shown = shown
        self._entries = [
            (_swatch(series), series.name[:_LONGEST_NAME] + "…" * (len(series.name) > _LONGEST_NAME))
            for series in (chart.legend if chart else ())
        ]
        if chart and chart.filled:
            self._entries.append((_swatch(None), tr("Filled from the standard")))
        self._lay_out()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._lay_out()

    def _lay_out(self) -> None:
        text, used = "", 0
        for swatch, name in self._entries:
            width = _SWATCH_WIDTH + self.fontMetrics().horizontalAdvance(f" {name}   ")
            if used and used + width > self.width():
                text, used = f"{text}<br>", 0
            text, used = f"{text}{swatch}&nbsp;{escape(name)} &nbsp; ", used + width
        self.setText(text)
