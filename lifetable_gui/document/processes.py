"""Sharing long work with further processes, one for each spare core.

A worker is the `lifetable` command started afresh, so nothing is forked, and it is the same in every kind of
installation. Jobs and results go through its standard streams. This process works too, and does any job that no
worker has taken or finished, so workers that fail to start, or die, cost only time.
"""

import copyreg
import io
import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from lifetable_gui import language
from lifetable_gui.core.progress import Progress, part_of, unwatched

_Result = TypeVar("_Result")

_MOST_WORKERS = 5  # more would only wait for this process to write their results
_JOBS_AHEAD = 2  # for each process; their results are held in memory
_READY = b"ready"
_PATIENCE = 0.05  # seconds, between chances to cancel


@dataclass(eq=False)
class _Job(Generic[_Result]):
    work: Callable[[Progress], _Result]
    sent: Future[bytes | None] = field(default_factory=Future)  # gives None if its worker failed
    done_here: list[_Result] = field(default_factory=list)


def spare_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores - 1, _MOST_WORKERS)


def shared_out(
    works: Iterable[Callable[[Progress], _Result]], count: int, workers: int, progress: Progress
) -> Iterator[_Result]:
    """The result of each of the `count` works, in order. They and their results must be fit to pickle."""
    jobs, ahead = map(_Job, works), deque[_Job[_Result]]()
    with _working(workers) as queue:
        for index in range(count):
            for job in islice(jobs, _JOBS_AHEAD * (workers + 1) - len(ahead)):
                ahead.append(job)
                queue.put(job)
            yield _first_result(ahead, part_of(progress, index / count, (index + 1) / count))
            ahead.popleft()


def _first_result(ahead: deque[_Job[_Result]], progress: Progress) -> _Result:
    first = ahead[0]
    while not first.sent.cancel() and not first.sent.done():
        progress(0)
        if spare := next((job for job in ahead if not job.done_here and job.sent.cancel()), None):
            spare.done_here.append(spare.work(part_of(progress, 0, 0)))
        else:
            wait([first.sent], _PATIENCE)
    progress(0)
    if not first.sent.cancelled() and (answer := first.sent.result()):
        result: _Result = pickle.loads(answer)
        return result
    return first.done_here.pop() if first.done_here else first.work(progress)


@contextmanager
def _working(workers: int) -> Iterator[SimpleQueue[_Job[Any] | None]]:
    queue, started = SimpleQueue[_Job[Any] | None](), []
    try:
        with suppress(OSError):
            for _ in range(workers):
                started.append(_start())
                Thread(target=_feed, args=(started[-1], queue), daemon=True).start()
        yield queue
    finally:
        for process in started:
            process.kill()
            process.wait()
            queue.put(None)


def worker_command() -> list[str]:
    program = Path(sys.executable)
    is_installed = program.name.lower().startswith("lifetable")
    # -P, or a file in the user's folder could pass for a module.
    start = [program.with_stem("lifetable")] if is_installed else [program, "-P", "-m", "lifetable_gui.cli"]
    return [*map(str, start), "--worker", language.current().code]


def _start() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        worker_command(),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def worker_starts() -> bool:
    """For the self-test, since a batch would go on without its workers and say nothing."""
    return _start().communicate()[0] == _READY


def _feed(process: subprocess.Popen[bytes], queue: SimpleQueue[_Job[Any] | None]) -> None:
    assert process.stdin and process.stdout
    with suppress(OSError), process:
        is_well = process.stdout.read(len(_READY)) == _READY
        while is_well and (job := queue.get()):
            if job.sent.set_running_or_notify_cancel():
                answer = None
                try:
                    _send(process.stdin, job.work)
                    answer = _receive(process.stdout)
                finally:
                    job.sent.set_result(answer)
                is_well = answer is not None


def serve() -> None:
    """A worker's whole life. It ends with its input, and so with the process that started it."""
    jobs, results, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    results.write(_READY)
    results.flush()
    while job := _receive(jobs):
        _send(results, pickle.loads(job)(unwatched))


def _send(stream: IO[bytes], value: object) -> None:
    pickler = pickle.Pickler(content := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = copyreg.dispatch_table | {np.ndarray: _reduced}
    pickler.dump(value)
    stream.write(content.tell().to_bytes(8) + content.getvalue())
    stream.flush()


def _reduced(array: NDArray[Any]) -> Any:
    """A table is twenty small arrays, and numpy's own way takes three times as long."""
    return (
        (np.frombuffer, (bytearray(array.data),))
        if array.ndim == 1 and array.dtype == float and array.size
        else array.__reduce__()
    )


def _receive(stream: IO[bytes]) -> bytes | None:
    content = stream.read(size := int.from_bytes(stream.read(8)))
    return content if 0 < size == len(content) else None
