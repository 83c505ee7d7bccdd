"""Where a complete table departs visibly from its input, or follows it too closely: both figures, and the reason."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from lifetable_gui.core.arrays import Floats, group_sums
from lifetable_gui.core.measures.headline import dying_between
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.core.table import Abridged, LifeTable
from lifetable_gui.language import phrase

_VISIBLE_YEARS = 0.5
_VISIBLE_PER_1000 = 2.0
_RISES_FROM_AGE, _ALWAYS_RISES = 35, slice(55, 90)

COUNTED_INFANTS = note(
    "counted-infants",
    "Of 1,000 newborns, {shown:.1f} die before age 1 in this table, but {counted:.1f} in the data. {why}",
)
COUNTED_CHILDREN = note(
    "counted-children",
    "Of 1,000 newborns, {shown:.1f} die before age 5 in this table, but {counted:.1f} in the data. {why}",
)
COUNTED_ADULTS = note(
    "counted-adults",
    "Of 1,000 people aged 15, {shown:.0f} die before 60 in this table, but {counted:.0f} in the data. {why}",
)
ABRIDGED_DIFFERS = note(
    "abridged-differs",
    "Life expectancy at age {age} is {shown:.1f} years in the complete table, but {counted:.1f} in the abridged one. {why}",
)
ABRIDGED_IS_TEXTBOOK = note(
    "abridged-is-textbook",
    "Life expectancy at age {age} is {shown:.1f} years in the complete table, but {counted:.1f} in the abridged one. "
    "That one closes {group} by the textbook rule, e = 1 / m, which ignores the ages within the group "
    "(--open-rule corrected).",
)
STAIRCASE = warning(
    "staircase",
    "The curve goes up and down because the figures are taken as exact. If they come from a small place, the steps "
    "are chance, and the table should be smoothed (--smooth).",
)
_CHANCE = phrase(
    "Few deaths leave much to chance, so the method also leans on the other ages and the usual pattern."
)
_NEIGHBOURS = phrase("Few deaths leave much to chance, so the table also leans on the other places.")
_LOOSE_FIT = phrase("The method does not follow each age group exactly.")
_CLOSURE = phrase("The two tables estimate the ages from the open group on in different ways.")

# The notice, its ages, and the ratio that is far.
_RISKS = ((COUNTED_INFANTS, 0, 1, 1.5), (COUNTED_CHILDREN, 0, 5, 1.5), (COUNTED_ADULTS, 15, 60, 1.25))


def departures(
    source: Abridged, table: LifeTable, *, smoothed: bool, borrowed: bool, textbook: bool
) -> Iterator[Notice]:
    """`textbook` says that the method corrected an open group that the abridged table was warned for."""
    why = _NEIGHBOURS if borrowed else _CHANCE if smoothed else _LOOSE_FIT
    for message, start, end, far in _RISKS:
        shown, counted = (1000 * dying_between(one, start, end) for one in (table, source.table))
        if abs(shown - counted) > _VISIBLE_PER_1000 and max(shown, counted) > far * min(shown, counted):
            yield message(shown=shown, counted=counted, why=why)
    age, shown, counted = table.first_age, float(table.ex[0]), float(source.table.ex[0])
    by_closure = _gap_from_closure(source.table, table)
    mostly_closure = abs(by_closure) > abs(shown - counted - by_closure)
    if textbook and mostly_closure:
        yield ABRIDGED_IS_TEXTBOOK(age=age, shown=shown, counted=counted, group=f"{source.table.open_age}+")
    elif abs(shown - counted) >= _VISIBLE_YEARS:
        yield ABRIDGED_DIFFERS(age=age, shown=shown, counted=counted, why=_CLOSURE if mostly_closure else why)


def _gap_from_closure(abridged: LifeTable, complete: LifeTable) -> float:
    row = complete.row_of(abridged.open_age)
    return 0.0 if row is None else float((complete.ex[row] - abridged.ex[-1]) * abridged.lx[-1] / abridged.lx[0])


def is_staircase(source: Abridged, hazard: Floats) -> bool:
    """Whether the curve has gaps, falls at old ages, or falls twice in adult life. HIV makes it fall once, earlier."""
    table = source.table
    if not table.hazards.all():
        return True
    if source.is_single_age:
        # From one single age to the next, even a nation's rates go up and down.
        starts = np.arange(
            max(table.first_age, _ALWAYS_RISES.start), min(table.open_age, _ALWAYS_RISES.stop) + 1, 5
        )
        return len(starts) > 2 and bool(np.any(np.diff(group_sums(hazard, starts)) < 0))
    closed = hazard[: min(table.open_age, _ALWAYS_RISES.stop)]
    falls = (closed[1:] < closed[:-1]).tolist()
    return any(falls[_ALWAYS_RISES]) or sum(is_fall for is_fall, _ in groupby(falls[_RISES_FROM_AGE:])) > 1
