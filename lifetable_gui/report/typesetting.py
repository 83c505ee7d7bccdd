"""Fonts and line breaks for printed output. Lengths are in tenths of a point, whatever the device."""

import sys

from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QTextLayout, QTextOption

from lifetable_gui.core.notices import InputError, error

INK, FAINT, ACCENT = QColor("#1A1A1A"), QColor("#666666"), QColor("#0B4F7A")
_FAMILIES = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"]

NO_FONTS = error("no-fonts", "This computer has no fonts. Install some, such as the package fonts-dejavu-core.")


def need_qt() -> None:
    """Text can be drawn only inside a Qt application; on the command line there is none yet, and maybe no screen."""
    if QGuiApplication.instance() is None:
        # A report takes nothing from the desktop's theme, and under wine Qt crashes when it asks for it.
        QGuiApplication.setDesktopSettingsAware(False)
        QGuiApplication(["lifetable", "-platform", "offscreen"] if sys.platform == "linux" else ["lifetable"])
    if not QFontDatabase.families():
        raise InputError(NO_FONTS())


def font(points: float, bold: bool = False) -> QFont:
    chosen = QFont(_FAMILIES)
    chosen.setStyleHint(QFont.StyleHint.SansSerif)
    chosen.setPixelSize(round(10 * points))
    chosen.setBold(bold)
    chosen.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return chosen


def wrapped(text: str, face: QFont, width: float) -> list[str]:
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    lines = []
    for paragraph in text.splitlines() or [""]:
        layout, units = QTextLayout(paragraph, face), paragraph.encode("utf-16-le", "replace")  # Qt counts in these
        layout.setTextOption(option)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start = 2 * line.textStart()
            lines.append(units[start : start + 2 * line.textLength()].decode("utf-16-le", "replace").rstrip())
        layout.endLayout()
    return lines
