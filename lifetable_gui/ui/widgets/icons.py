"""Lucide's icons, drawn in the theme's colours."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.notices import Severity
from lifetable_gui.ui.widgets.appearance import is_dark

FOLDER = RESOURCES / "icons" / "lucide"
_SCALES = (1, 1.25, 1.5, 2, 3)  # of the screens on which no pixel has to be resampled
# Each has its own shape, so that colour is never the only sign. Then its colours on light and on dark.
_SEVERITIES = {
    Severity.NOTE: ("info", "#1B6FA8", "#7CC0F0"),
    Severity.WARNING: ("triangle-alert", "#A86400", "#F2C14E"),
    Severity.ERROR: ("circle-x", "#B3261E", "#FF9A90"),
}


def icon(name: str, size: int = 16, role: QPalette.ColorRole = QPalette.ColorRole.ButtonText) -> QIcon:
    return _drawn(name, size, QApplication.palette().color(role).name())


def severity_icon(severity: Severity) -> QIcon:
    name, on_light, on_dark = _SEVERITIES[severity]
    return _drawn(name, 16, on_dark if is_dark() else on_light)


@cache
def _drawn(name: str, size: int, colour: str) -> QIcon:
    drawing, made = (FOLDER / f"{name}.svg").read_bytes(), QIcon()
    for mode, ink in (
        (QIcon.Mode.Normal, colour),
        (QIcon.Mode.Selected, "#FFFFFF"),
        (QIcon.Mode.Disabled, "#909090"),
    ):
        renderer = QSvgRenderer(drawing.replace(b"currentColor", ink.encode()))
        for scale in _SCALES:
            picture = QPixmap(round(size * scale), round(size * scale))
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                renderer.render(painter)
            made.addPixmap(picture, mode)
    return made
