"""All that the core knows of threads: a callback that hears of progress and may stop the work."""

from collections.abc import Callable

Progress = Callable[[float], None]


class Cancelled(Exception):
    """Raised by a progress callback to stop the work."""


def unwatched(share_done: float) -> None:
    """The callback for work that nobody follows."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda share: progress(start + share * (end - start))
