"""Where the application keeps its settings, its log and its autosaves."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

from lifetable_gui.bundled import RESOURCES

PORTABLE_MARKER = "portable.txt"


def data_folder() -> Path:
    """`LIFETABLE_HOME` if set; beside a portable copy; else the user's application data."""
    if chosen := os.environ.get("LIFETABLE_HOME"):
        return Path(chosen)
    for folder in RESOURCES.parents[:4]:
        if (folder / PORTABLE_MARKER).is_file():
            return folder / "settings"
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)) / "Lifetable"


def settings() -> QSettings:
    return QSettings(str(data_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recent_files() -> list[Path]:
    stored = settings().value("recent", [])
    return [
        Path(name) for name in ([stored] if isinstance(stored, str) else stored if isinstance(stored, list) else [])
    ]


def remember_file(path: Path) -> None:
    paths = [path.resolve(), *(other for other in recent_files() if other != path.resolve())]
    settings().setValue("recent", [str(one) for one in paths[:8]])
