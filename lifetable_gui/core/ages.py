"""Names for age groups and for sets of ages."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from lifetable_gui.core.arrays import Ints


def group_label(start: int, end: int | None) -> str:
    """'0', '1-4' or '85+'. `end` is the first age past the group, or None for an open group."""
    if end is None:
        return f"{start}+"
    return str(start) if end == start + 1 else f"{start}-{end - 1}"


def group_labels(starts: Sequence[int] | Ints, end: int | None = None) -> list[str]:
    ages = [int(age) for age in starts]
    return [group_label(start, after) for start, after in zip(ages, [*ages[1:], end], strict=True)]


def runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last number of each unbroken run."""
    pairs = groupby(enumerate(sorted(map(int, numbers))), lambda pair: pair[1] - pair[0])
    members = [[number for _, number in run] for _, run in pairs]
    return [(run[0], run[-1]) for run in members]


def ranges_text(numbers: Iterable[int], most: int = 40) -> str:
    """'1-4, 9, 75-84'."""
    found = runs(numbers)
    shown = [group_label(first, last + 1) for first, last in found[:most]]
    return ", ".join(shown + ["…"] * (len(found) > most))


def usual_groups(open_age: int = 85, first_age: int = 0) -> list[int]:
    """The starts of 0, 1-4, 5-9, ..., from `first_age` to the open group."""
    return sorted({first_age, open_age} | {age for age in (1, *range(5, open_age, 5)) if age > first_age})
