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


def _stored_paths(key: str) -> list[Path]:
    stored = settings().value(key, [])
    return [
        Path(name) for name in ([stored] if isinstance(stored, str) else stored if isinstance(stored, list) else [])
    ]


def _put_first(key: str, path: Path, most: int) -> None:
    paths = dict.fromkeys([path.resolve(), *_stored_paths(key)])
    settings().setValue(key, [str(one) for one in paths][:most])


def recent_files() -> list[Path]:
    return _stored_paths("recent")


def input_files() -> list[Path]:
    """The files that data was read from, in this run and earlier ones."""
    return _stored_paths("inputs")


def remember_file(path: Path) -> None:
    _put_first("recent", path, 8)
    remember_input(path)


def remember_input(path: Path) -> None:
    if path.suffix.lower() != ".lifetable":
        _put_first("inputs", path, 200)
