"""Jobs for the tests of workers, which must be able to import them."""

import os
import time

from lifetable_gui.language import tr


def in_a_worker_first(mark, parent, work, progress):
    """The parent holds back until a worker has taken a job, or it might do them all itself."""
    if os.getpid() != parent:
        mark.touch()
    deadline = time.monotonic() + 60
    while not mark.exists():
        assert time.monotonic() < deadline, "no worker took a job"
        time.sleep(0.01)
    return work(progress)


def in_workers_only(parent, action, value, progress):
    if os.getpid() != parent:
        action(value)
    return value


def say(text, progress):
    return tr(text)
