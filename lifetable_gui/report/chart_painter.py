"""Drawing a chart with QPainter: as vectors in PDF and SVG, and as pixels in PNG and Word."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QLineF, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QPainter, QPainterPath, QPen
from PySide6.QtSvg import QSvgGenerator

from lifetable_gui.core.ages import runs
from lifetable_gui.core.arrays import Floats
from lifetable_gui.language import number, tr
from lifetable_gui.report.chart_marks import Place, draw_marker, draw_names, draw_tags, room_for_names
from lifetable_gui.report.charts import FAINT, Chart, Extent, Series, linear_ticks, log_ticks
from lifetable_gui.report.typesetting import INK, font, need_qt
from lifetable_gui.writing.atomic import write_bytes
from lifetable_gui.writing.export import format_of

# In tenths of a point: 17 cm by 8.5 cm.
WIDTH, HEIGHT = 4820, 2400
DASHES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine, Qt.PenStyle.DashDotLine)
IMAGE_FORMATS = (".png", ".svg")
_FILLED = QColor("#EBEBEB")
_LINE = 130


def paint_chart(painter: QPainter, chart: Chart, extent: Extent | None = None) -> None:
    """Into the rectangle from the origin to `WIDTH` and `HEIGHT`."""
    left, right, bottom, top = extent or chart.extent()
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(font(8))
    metrics = QFontMetricsF(painter.font())
    legend_height = _legend(painter, chart, metrics)
    values = log_ticks(bottom, top) if chart.logarithmic else linear_ticks(bottom, top)
    labels = [number(value, ",.9g") for value in values]
    margin = 190 + max(map(metrics.horizontalAdvance, labels), default=0)
    area = QRectF(margin, legend_height + 50, WIDTH - margin - 80, HEIGHT - legend_height - 350)
    names_room = room_for_names(chart, left, right, area.width(), QFontMetricsF(font(7.5)))
    area.setHeight(area.height() - max(0, names_room - _LINE))

    def place(x: float, y: float) -> QPointF:
        across, up = (x - left) / (right - left), (y - bottom) / (top - bottom)
        return QPointF(area.left() + across * area.width(), area.bottom() - up * area.height())

    for start, end in chart.filled:
        painter.fillRect(QRectF(place(start, top), place(end, bottom)).intersected(area), _FILLED)
    grid, centred = QPen(QColor("#D5D5D5"), 4), Qt.AlignmentFlag.AlignCenter
    for height, label in zip(chart.scaled(np.array(values)).tolist(), labels, strict=True):
        painter.setPen(grid)
        painter.drawLine(place(left, height), place(right, height))
        painter.setPen(INK)
        box = QRectF(0, place(left, height).y() - _LINE, margin - 35, 2 * _LINE)
        painter.drawText(box, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, label)
    painter.setFont(font(6.3 if len(chart.x_labels) > 12 else 8))
    categories = [(float(x), label) for x, label in enumerate(chart.x_labels)]
    ticks = categories or [(x, number(x)) for x in linear_ticks(left, right, 12)]
    if chart.x_ticks or chart.x_names:
        widest = max((metrics.horizontalAdvance(label) for _, label in chart.x_ticks), default=0)
        ticks = chart.ticks_within(left, right, (widest + 80) * (right - left) / area.width())
    for x, label in ticks:
        if left <= x <= right:
            foot = place(x, bottom)
            painter.drawLine(foot, foot + QPointF(0, 25))
            painter.drawText(QRectF(foot.x() - 300, foot.y() + 25, 600, _LINE), centred, label)

    painter.setFont(font(7.5))
    draw_names(painter, chart, left, right, area)

    painter.save()
    painter.setClipRect(area)
    for series in chart.series:
        _draw(painter, chart, series, place, bottom)
    painter.setPen(INK)
    draw_tags(painter, chart, place, area, QColor("white"))
    painter.restore()
    painter.setPen(QPen(INK, 6))
    painter.drawPolyline([area.topLeft(), area.bottomLeft(), area.bottomRight()])
    painter.setFont(font(8.5))
    painter.drawText(QRectF(area.left(), HEIGHT - _LINE - 10, area.width(), _LINE), centred, chart.x_title)
    painter.rotate(-90)
    painter.drawText(QRectF(-area.center().y() - HEIGHT / 2, 0, HEIGHT, _LINE), centred, chart.y_title)
    painter.restore()


def _legend(painter: QPainter, chart: Chart, metrics: QFontMetricsF) -> float:
    """Above the plot, where it can cover nothing. Returns its height."""
    entries: list[tuple[str, Series | None]] = [(series.name, series) for series in chart.legend]
    entries += [(tr("Filled from the standard"), None)] * bool(chart.filled)
    if len(entries) < 2:
        return 0
    x, y = 200.0, 0.0
    for name, series in entries:
        text = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, WIDTH / 2 - 500)
        width = 330 + metrics.horizontalAdvance(text)
        if x + width > WIDTH:
            x, y = 200, y + _LINE
        key = QRectF(x, y + 25, 180, 80)
        if series is None or series.kind in ("band", "bars", "cells"):
            painter.fillRect(key, _fill(series) if series else _FILLED)
        else:
            painter.setPen(_pen(series))
            middle = key.center()
            if series.kind == "points":
                draw_marker(painter, series.marker, middle, 19, _fill(series))
            else:
                painter.drawLine(QLineF(key.left(), middle.y(), key.right(), middle.y()))
        painter.setPen(INK)
        painter.drawText(QRectF(x + 220, y, width, _LINE), Qt.AlignmentFlag.AlignVCenter, text)
        x += width
    return y + _LINE


def _pen(series: Series) -> QPen:
    return QPen(
        QColor(series.colour(False)),
        17 if series.kind == "steps" else 6 if series.shade == FAINT else 13,
        DASHES[series.dashes],
        Qt.PenCapStyle.FlatCap,
    )


def _fill(series: Series) -> QColor:
    colour = QColor(series.colour(False))
    colour.setAlphaF(series.opacity)
    return colour


def _path(points: list[QPointF]) -> QPainterPath:
    path = QPainterPath(points[0])
    for point in points[1:]:
        path.lineTo(point)
    return path


def _draw(painter: QPainter, chart: Chart, series: Series, place: Place, bottom: float) -> None:
    x, y = series.x, chart.scaled(series.y)
    shown = np.flatnonzero(np.isfinite(y))

    def points(heights: Floats, first: int, last: int) -> list[QPointF]:
        return [place(x[at], heights[at]) for at in range(first, last + 1)]

    if series.kind == "ranges" and series.y_end is not None:
        painter.setPen(QPen(_fill(series), 9, c=Qt.PenCapStyle.FlatCap))
        painter.drawLines([QLineF(place(x[at], y[at]), place(x[at], series.y_end[at])) for at in shown])
    elif series.x_end is not None and series.y_end is not None:
        for at in shown:
            # A little over its edges, or smoothing would leave a pale seam between two cells.
            cell = QRectF(place(x[at], series.y_end[at]), place(series.x_end[at], y[at]))
            painter.fillRect(cell.adjusted(-2, -2, 2, 2), _fill(series))
    elif series.y_end is not None:
        low, high = (np.nan_to_num(limit, nan=bottom) for limit in (y, chart.scaled(series.y_end)))
        painter.fillPath(_path(points(low, 0, len(x) - 1) + points(high, 0, len(x) - 1)[::-1]), _fill(series))
    elif series.kind == "line":
        for first, last in runs(shown):
            painter.strokePath(_path(points(y, first, last)), _pen(series))
    for at in shown if series.kind in ("points", "steps", "bars") else ():
        if series.x_end is None:
            radius = 12 if chart.spots and len(x) > 100 else 19
            draw_marker(painter, series.marker, place(x[at], y[at]), radius, _fill(series))
        elif series.kind == "bars":
            painter.fillRect(QRectF(place(x[at], 0), place(series.x_end[at], y[at])).normalized(), _fill(series))
        else:
            painter.strokePath(_path([place(x[at], y[at]), place(series.x_end[at], y[at])]), _pen(series))


def chart_png(chart: Chart, extent: Extent | None = None) -> bytes:
    """At 300 dots an inch."""
    need_qt()
    scale = 300 / 720
    image = QImage(round(WIDTH * scale), round(HEIGHT * scale), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        paint_chart(painter, chart, extent)
    image.setDotsPerMeterX(11811)
    image.setDotsPerMeterY(11811)
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def chart_svg(chart: Chart, extent: Extent | None = None) -> bytes:
    need_qt()
    buffer, drawing = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the older version cannot clip
    drawing.setOutputDevice(buffer)
    drawing.setResolution(720)
    drawing.setSize(QSize(WIDTH, HEIGHT))
    drawing.setViewBox(QRect(0, 0, WIDTH, HEIGHT))
    drawing.setTitle(chart.y_title)
    drawing.setDescription("")
    with QPainter(drawing) as painter:
        painter.fillRect(0, 0, WIDTH, HEIGHT, Qt.GlobalColor.white)
        paint_chart(painter, chart, extent)
    return bytes(buffer.data().data())


def save_chart(chart: Chart, path: Path, extent: Extent | None = None) -> None:
    write_bytes(path, (chart_png if format_of(path, IMAGE_FORMATS) == ".png" else chart_svg)(chart, extent))
