"""Settings for a process that does nothing but run one command."""

import atexit
import ctypes
import gc
import sys

_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3  # as glibc numbers them


def tune_process() -> None:
    # Frequent collections would walk every population again and again, and find nothing.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    # glibc would keep the room of a large file's columns after their use, yet give that of a stack's covariances
    # back to the system after each one. Both the other way round save memory and time.
    _ask_glibc("mallopt", _MMAP_THRESHOLD, 8 << 20)
    _ask_glibc("mallopt", _TRIM_THRESHOLD, 64 << 20)


def release_memory() -> None:
    """Give back what reading a large file has left free, to make room for the workers."""
    _ask_glibc("malloc_trim", 0)


def _ask_glibc(name: str, *values: int) -> None:
    if sys.platform == "linux" and (function := getattr(ctypes.CDLL(None), name, None)):
        function(*values)
