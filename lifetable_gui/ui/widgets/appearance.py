"""Themes and the language of Qt's own dialogs."""

from PySide6.QtCore import QLocale, Qt, QTranslator
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from lifetable_gui.core.notices import Severity
from lifetable_gui.language import LANGUAGES, phrase
from lifetable_gui.report.translation import use_language
from lifetable_gui.ui.state.places import settings

THEMES = {"system": phrase("As the system"), "light": phrase("Light"), "dark": phrase("Dark")}
_LOCALES = {"en": "en_GB", "id": "id_ID", "ms": "ms_MY"}
_Role = QPalette.ColorRole
_installed: list[QTranslator] = []


def saved_language() -> str:
    """The user's choice, else the first of the system's languages that there is."""
    wanted = [str(settings().value("language", "")), *(name[:2] for name in QLocale.system().uiLanguages())]
    return next((code for code in wanted if code in LANGUAGES), "en")


def apply_language(code: str) -> None:
    if _installed:
        QApplication.removeTranslator(_installed.pop())
    _installed.append(use_language(code))
    QApplication.installTranslator(_installed[0])
    QLocale.setDefault(QLocale(_LOCALES[code]))


def apply_theme(theme: str) -> None:
    if theme == "system":
        theme = "dark" if QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else "light"
    dark = theme == "dark"
    palette = QPalette(QColor("#3A3D41" if dark else "#F0F0F0"), QColor("#2B2D30" if dark else "#F3F3F3"))
    text, faint = QColor("#E8E8E8" if dark else "#1A1A1A"), QColor("#9A9A9A" if dark else "#707070")
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(role, text)
        palette.setColor(QPalette.ColorGroup.Disabled, role, faint)
    for role, on_light, on_dark in (
        (_Role.Base, "#FFFFFF", "#1E1F22"),
        (_Role.AlternateBase, "#F4F7FA", "#26282C"),
        (_Role.Highlight, "#1B6FA8", "#2F6F9F"),
        (_Role.HighlightedText, "#FFFFFF", "#FFFFFF"),
        (_Role.Link, "#0B5FA0", "#7CC0F0"),
        (_Role.PlaceholderText, "#707070", "#9A9A9A"),
    ):
        palette.setColor(role, QColor(on_dark if dark else on_light))
    QApplication.setPalette(palette)
    # Fusion outlines a tick box in a darker shade of the window, which vanishes on a dark one.
    palette.setColor(_Role.Window, QColor("#F3F3F3"))
    for kind in ("QCheckBox", "QListWidget"):
        QApplication.setPalette(palette, kind)  # type: ignore[arg-type]


def is_dark() -> bool:
    return QApplication.palette().base().color().lightness() < 128


def severity_tint(severity: Severity) -> QColor:
    tints = ("#2C3440", "#54451A", "#6B2626") if is_dark() else ("#EAF1F8", "#FFF3CD", "#FFD6D2")
    return QColor(tints[severity])
