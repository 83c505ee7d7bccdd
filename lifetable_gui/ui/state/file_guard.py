"""Noticing that the project's file is open in another window, or is no longer what this window read."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, Signal

from lifetable_gui.core.notices import InputError
from lifetable_gui.document.project import Project
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.locks import take_lock
from lifetable_gui.ui.state.places import data_folder
from lifetable_gui.writing.atomic import clear_leftovers
from lifetable_gui.writing.project_file import fingerprint_of


def _lock_for(path: Path) -> QLockFile:
    """Among the settings, so that nothing is left in the user's folders, or copied by a backup."""
    name = hashlib.sha256(os.fsencode(os.path.normcase(path.resolve()))).hexdigest()[:32]
    return take_lock(data_folder() / "open" / f"{name}.lock")


class FileGuard(QObject):
    shared = Signal(str)  # the name of a file that was just opened here, and is open elsewhere too

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._path: Path | None = None
        self._lock: QLockFile | None = None
        self._project: Project | None = None
        self.fingerprint = ""  # of the file, as this window last read or wrote it
        document.changed.connect(self._follow)

    def is_own(self, path: Path) -> bool:
        return self._path is not None and path.resolve() == self._path.resolve()

    def is_open_elsewhere(self, path: Path) -> bool:
        lock = _lock_for(path)
        is_held = lock.error() == QLockFile.LockError.LockFailedError
        lock.unlock()
        return is_held and not (self.is_own(path) and self._lock is not None and self._lock.isLocked())

    def watch(self, path: Path | None, project: Project | None, fingerprint: str) -> None:
        """`project` is what the file holds, if that is known."""
        self.release()
        self._path, self._project, self.fingerprint = path, project, fingerprint
        self._lock = _lock_for(path) if path else None

    def release(self) -> None:
        if self._lock is not None:
            self._lock.unlock()

    def _follow(self) -> None:
        path, project = self._document.path, self._document.project
        was_read_again = not self._document.is_modified and project is not self._project
        if path is None:
            self.watch(None, None, "")
        elif path != self._path or was_read_again:
            self.watch(path, project, "")
            with suppress(InputError):
                self.fingerprint = fingerprint_of(path)
            clear_leftovers(path)
            if self.is_open_elsewhere(path):
                self.shared.emit(path.name)
        elif self._lock is not None and not self._lock.isLocked():
            self._lock = _lock_for(path)  # the other window may have closed
