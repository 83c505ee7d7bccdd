"""One thread for all slow work. On each channel the latest request wins, and a stale result never lands."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Cancelled

_T = TypeVar("_T")
_REPORT_EVERY = 0.05  # seconds


class Urgency(IntEnum):
    """A more urgent job interrupts a less urgent one, which starts again afterwards."""

    WAITED_FOR = 0
    PREVIEW = 1
    BACKGROUND = 2
    IDLE = 3  # nobody is waiting for it


@dataclass(eq=False)
class Job:
    channel: str
    urgency: Urgency
    work: Callable[["Job"], Any]
    done: Callable[[Any], None]
    failed: Callable[[InputError], None]
    post: Callable[["Job", Callable[[], None]], None]
    on_progress: Callable[[float], None]
    cancelled: bool = False
    interrupted: bool = False
    _reported: float = field(default_factory=time.monotonic)

    def progress(self, share: float) -> None:
        """The callback that the core sees."""
        if self.cancelled or self.interrupted:
            raise Cancelled
        if time.monotonic() - self._reported > _REPORT_EVERY:
            self._reported = time.monotonic()
            self.in_window(partial(self.on_progress, share))

    def in_window(self, action: Callable[[], None]) -> None:
        """Run `action` on the window's thread, unless the job has been cancelled by then."""
        self.post(self, action)


class Worker(QObject):
    progressed = Signal(str, float)
    ended = Signal(str)  # however it ended
    _posted = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._latest: dict[str, Job] = {}
        self._waiting: list[Job] = []
        self._running: Job | None = None
        self._closed = False
        self._wake = threading.Condition()
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._thread = threading.Thread(target=self._serve, name="lifetable-worker", daemon=True)
        self._thread.start()

    def submit(
        self,
        channel: str,
        urgency: Urgency,
        work: Callable[[Job], _T],
        done: Callable[[_T], None],
        failed: Callable[[InputError], None],
    ) -> None:
        job = Job(channel, urgency, work, done, failed, self._posted.emit, partial(self.progressed.emit, channel))
        if previous := self._latest.get(channel):
            previous.cancelled = True
        self._latest[channel] = job
        with self._wake:
            self._waiting.append(job)
            if self._running is not None and self._running.urgency > urgency:
                self._running.interrupted = True
            self._wake.notify()

    def cancel(self, channel: str) -> None:
        if job := self._latest.pop(channel, None):
            job.cancelled = True
            self.ended.emit(channel)

    def is_busy(self, channel: str | None = None) -> bool:
        """On one channel or, if none is named, with anything that someone waits for."""
        if channel is None:
            return any(job.urgency < Urgency.IDLE for job in self._latest.values())
        return channel in self._latest

    def shut_down(self) -> None:
        for channel in list(self._latest):
            self.cancel(channel)
        with self._wake:
            self._closed = True
            self._wake.notify()
        self._thread.join(timeout=10)

    def _serve(self) -> None:
        while True:
            with self._wake:
                self._running = None
                self._wake.wait_for(lambda: self._waiting or self._closed)
                if self._closed:
                    return
                job = self._running = min(self._waiting, key=lambda waiting: waiting.urgency)
                self._waiting.remove(job)
                job.interrupted = False
            if not job.cancelled:
                self._run(job)

    def _run(self, job: Job) -> None:
        try:
            ending = partial(job.done, job.work(job))
        except Cancelled:
            if not job.cancelled:
                with self._wake:
                    self._waiting.insert(0, job)
            return
        except InputError as failure:
            ending = partial(job.failed, failure)
        except Exception as failure:
            ending = partial(_raise, failure)
        if not job.cancelled:
            job.in_window(partial(self._finish, job, ending))

    def _deliver(self, job: Job, action: Callable[[], None]) -> None:
        if not job.cancelled:
            action()

    def _finish(self, job: Job, ending: Callable[[], None]) -> None:
        del self._latest[job.channel]
        self.ended.emit(job.channel)
        ending()


def _raise(failure: Exception) -> None:
    """On the window's thread, where the application's error dialog takes it."""
    raise failure
