"""Keeping unsaved work on the disk, so that it survives a crash or a power cut."""

import secrets
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from lifetable_gui.core.notices import InputError
from lifetable_gui.document.project import Project
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.file_guard import FileGuard
from lifetable_gui.ui.state.locks import take_lock
from lifetable_gui.ui.state.places import data_folder
from lifetable_gui.ui.state.worker import Job, Urgency, Worker
from lifetable_gui.writing.atomic import write_bytes
from lifetable_gui.writing.project_file import SUFFIX, write_project

_INTERVAL = 2000  # milliseconds


@dataclass(frozen=True)
class Recovery:
    """An autosave. Its lock shows whether the program that wrote it is still running."""

    file: Path
    lock: QLockFile

    @property
    def origin_file(self) -> Path:
        return self.file.with_suffix(".origin")

    @property
    def origin(self) -> Path | None:
        """The project file that the work belongs to, if it was ever saved."""
        with suppress(OSError, UnicodeError):
            return Path(name) if (name := self.origin_file.read_text(encoding="utf-8")) else None
        return None

    @property
    def fingerprint(self) -> str:
        """Of that file, when the work began."""
        with suppress(OSError, UnicodeError):
            return self.file.with_suffix(".base").read_text(encoding="ascii")
        return ""

    @property
    def written(self) -> datetime:
        return datetime.fromtimestamp(self.file.stat().st_mtime)

    def discard(self) -> bool:
        """Whether it is gone."""
        for path in (
            self.file,
            self.origin_file,
            self.file.with_suffix(".base"),
            *self.file.parent.glob(f".{self.file.stem}.*.part"),
        ):
            with suppress(OSError):
                path.unlink()
        return not self.file.exists()


def _claim(file: Path) -> Recovery | None:
    lock = take_lock(file.with_suffix(".lock"))
    return Recovery(file, lock) if lock.isLocked() else None


def abandoned_work() -> Recovery | None:
    """The latest autosave whose program is no longer running. What is left of unfinished ones is removed."""
    folder, found = data_folder() / "recovery", []
    names = {path.name.lstrip(".").partition(".")[0] for path in folder.glob("*.*")} - {""}
    for recovery in filter(None, (_claim(folder / f"{name}{SUFFIX}") for name in names)):
        if recovery.file.is_file():
            found.append(recovery)
        else:
            recovery.discard()
            recovery.lock.unlock()
    found.sort(key=lambda recovery: recovery.written)
    for older in found[:-1]:
        older.lock.unlock()
    return found[-1] if found else None


class Autosaver(QObject):
    """It has a thread of its own, so that a long batch cannot delay it."""

    failed = Signal(str)

    def __init__(self, document: Document, guard: FileGuard) -> None:
        super().__init__(document)
        self._document, self._guard, self._worker = document, guard, Worker(self)
        self._own: Recovery | None = None
        self._written: Project | None = None
        self._timer = QTimer(self, interval=_INTERVAL)
        self._timer.timeout.connect(self._tick)
        self._timer.start()

    def adopt(self, recovery: Recovery) -> None:
        """Go on in the restored autosave, which stays until the work is saved."""
        self._release()
        self._own = recovery

    def stop(self) -> None:
        self._timer.stop()
        self._worker.shut_down()
        self._release()

    def _release(self) -> None:
        if self._own is not None:
            self._own.discard()
            self._own.lock.unlock()
        self._own = self._written = None

    def _tick(self) -> None:
        project, path, fingerprint = self._document.project, self._document.path, self._guard.fingerprint
        if self._worker.is_busy():
            return
        if not self._document.is_modified:
            self._release()
        elif project is not self._written:
            folder = data_folder() / "recovery"
            file = self._own.file if self._own else folder / f"{secrets.token_hex(8)}{SUFFIX}"
            self._own = self._own or _claim(file)

            def write(job: Job) -> Project:
                write_bytes(file.with_suffix(".origin"), str(path or "").encode("utf-8", "replace"))
                write_bytes(file.with_suffix(".base"), fingerprint.encode("ascii"))
                write_project(project, file, job.progress)
                return project

            self._worker.submit("autosave", Urgency.BACKGROUND, write, self._done, self._failed)

    def _done(self, project: Project) -> None:
        self._written = project

    def _failed(self, failure: InputError) -> None:
        self.failed.emit(str(failure.notices[0].values.get("reason", failure)))
