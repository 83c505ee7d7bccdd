"""Locks that show whether a running Lifetable has something open."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile


def take_lock(file: Path) -> QLockFile:
    """Its `error()` is `LockFailedError` if another window holds it."""
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
    lock = QLockFile(str(file))
    lock.setStaleLockTime(0)  # never stale by age alone
    # Qt trusts a lock that is empty or names another computer. The system refuses to remove one that is really held.
    if not lock.tryLock(0) and lock.removeStaleLockFile():
        lock.tryLock(0)
    return lock
