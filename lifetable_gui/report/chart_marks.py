"""The markers and names on a chart of places, drawn in the same way on screen and on paper."""

import math
from collections.abc import Callable
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QTransform

from lifetable_gui.report.charts import Chart, Marker

Place = Callable[[float, float], QPointF]  # from the chart's units to the painter's

_SLANT = 55  # degrees
_LONGEST_NAME = 7.5  # in heights of a line


@lru_cache(maxsize=64)
def marker_path(marker: Marker, radius: float) -> QPainterPath:
    """About the origin. `radius` is a dot's; the other markers are larger, to stand out among dots."""
    path = QPainterPath()
    if marker == "cross":
        path.setFillRule(Qt.FillRule.WindingFill)
        path.addRect(-1.8, -0.45, 3.6, 0.9)
        path.addRect(-0.45, -1.8, 0.9, 3.6)
    elif marker in ("square", "diamond"):
        path.addRect(-1.15, -1.15, 2.3, 2.3)
    else:
        for size in (2.2, 1.7) if marker == "ring" else (1,):
            path.addEllipse(QPointF(), size, size)
    return QTransform().scale(radius, radius).rotate(45 * (marker in ("cross", "diamond"))).map(path)


def draw_marker(painter: QPainter, marker: Marker, centre: QPointF, radius: float, colour: QColor) -> None:
    painter.fillPath(marker_path(marker, radius).translated(centre), colour)


def _names(
    chart: Chart, left: float, right: float, width: float, metrics: QFontMetricsF
) -> tuple[dict[int, str], bool]:
    """Those in view if they all have room, and whether they must slant for it."""
    step = width / max(right - left, 1e-9)
    if step < metrics.height():
        return {}, False
    shown = range(max(0, math.ceil(left)), min(len(chart.x_names), math.floor(right) + 1))
    if all(metrics.horizontalAdvance(f"{chart.x_names[at]}  ") < step for at in shown):
        return {at: chart.x_names[at] for at in shown}, False
    longest = _LONGEST_NAME * metrics.height()
    return {at: metrics.elidedText(chart.x_names[at], Qt.TextElideMode.ElideMiddle, longest) for at in shown}, True


def room_for_names(chart: Chart, left: float, right: float, width: float, metrics: QFontMetricsF) -> float:
    names, slanted = _names(chart, left, right, width, metrics)
    rise = max(map(metrics.horizontalAdvance, names.values())) * math.sin(math.radians(_SLANT)) if slanted else 0
    return rise + 1.2 * metrics.height() if names else 0


def draw_names(painter: QPainter, chart: Chart, left: float, right: float, area: QRectF) -> None:
    """Beneath `area`."""
    metrics = QFontMetricsF(painter.font())
    names, slanted = _names(chart, left, right, area.width(), metrics)
    for at, name in names.items():
        length = metrics.horizontalAdvance(name)
        painter.save()
        painter.translate(
            area.left() + (at - left) / (right - left) * area.width(), area.bottom() + metrics.height() / 3
        )
        painter.rotate(-_SLANT * slanted)
        painter.drawText(
            QPointF(-length, metrics.xHeight() / 2) if slanted else QPointF(-length / 2, metrics.ascent()), name
        )
        painter.restore()


def draw_tags(painter: QPainter, chart: Chart, place: Place, area: QRectF, paper: QColor) -> None:
    """Each beside its point, where it covers no other. One that finds no room is left out."""
    metrics = QFontMetricsF(painter.font())
    line = metrics.height()
    if chart.x_names and place(1, 0).x() - place(0, 0).x() >= line:
        return  # the axis names them all
    points = [place(x, y) for x, y, _ in chart.tags]
    taken = [QRectF(point.x() - line / 3, point.y() - line / 3, line / 1.5, line / 1.5) for point in points]
    for point, (_, _, name) in zip(points, chart.tags, strict=True):
        text = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, 2 * _LONGEST_NAME * line)
        length = metrics.horizontalAdvance(text)
        corners = [(x, y * line) for y in (-0.5, -1.2, 0.2) for x in (0.7 * line, -0.7 * line - length)]
        for box in (QRectF(point.x() + x, point.y() + y, length, line) for x, y in corners):
            if area.contains(box) and not any(map(box.intersects, taken)):
                painter.fillRect(box, QColor(paper.red(), paper.green(), paper.blue(), 190))
                painter.drawText(QPointF(box.left(), box.top() + metrics.ascent()), text)
                taken.append(box)
                break
