"""Counts in age groups, brought to the groups that two sources have in common."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import TOP_AGE, Floats, Ints
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.observed import NOT_A_NUMBER, NOT_AN_AGE, age_schedule
from lifetable_gui.document.population import Cell

_OPEN = TOP_AGE + 1

REGROUPED = note(
    "joined-groups",
    "Deaths and population have different age groups, so those that they share were used: {groups}.",
)
AGES_LEFT_OUT = warning(
    "joined-ages", "Deaths and population do not cover the same ages. Only ages {first} to {last} were used."
)
FEW_IN_COMMON = error("few-groups-in-common", "The deaths and the population have too few age groups in common.")


@dataclass(frozen=True, eq=False)
class Counted:
    bounds: Ints  # one more than there are counts; the last is past any age if the last group is open
    counts: Floats

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(group_labels(self.bounds[:-1], None if self.bounds[-1] == _OPEN else int(self.bounds[-1])))

    def within(self, bounds: Ints) -> "Counted":
        rows = np.searchsorted(self.bounds, bounds)
        return Counted(bounds, np.add.reduceat(self.counts[: rows[-1]], rows[:-1]))


def counted(ages: Sequence[str], cells: Sequence[Cell], name: str) -> Counted:
    """Raises an `InputError` unless every age and every count can be read."""
    for age, cell in zip(ages, cells, strict=True):
        if parse_age(age) is None:
            raise InputError(NOT_AN_AGE(text=age))
        if isinstance(cell, str):
            raise InputError(NOT_A_NUMBER(group=age, name=name, text=cell))
    if len(ages) < 3:
        raise InputError(FEW_IN_COMMON())
    counts = np.array(cells, dtype=float)
    starts, end = age_schedule(tuple(ages), False, False)
    # A last single age with no sign of being open is so only if it holds several years' worth.
    last = parse_age(ages[-1])
    if (
        end is None
        and last
        and not last.is_open
        and starts[-1] - starts[-2] == 1
        and starts[-1] < 95
        and counts[-1] < 1.5 * counts[-2]
    ):
        end = int(starts[-1]) + 1
    return Counted(np.append(starts, end or _OPEN), counts)


def in_common(parts: Sequence[Counted]) -> list[Counted]:
    """The ages that only some of them cover are left out."""
    if all(np.array_equal(part.bounds, parts[0].bounds) for part in parts):
        return list(parts)
    # A table that stops at 100 or later has left nobody out.
    if any(part.bounds[-1] == _OPEN for part in parts):
        parts = [
            Counted(np.append(part.bounds[:-1], _OPEN), part.counts) if part.bounds[-1] >= 100 else part
            for part in parts
        ]
    bounds = np.array(sorted(set.intersection(*(set(part.bounds.tolist()) for part in parts))))
    if len(bounds) < 4:
        raise InputError(FEW_IN_COMMON())
    return [part.within(bounds) for part in parts]


def added(parts: Sequence[Counted]) -> Counted:
    alike = in_common(parts)
    return Counted(alike[0].bounds, np.sum([part.counts for part in alike], axis=0))


def notices_on_groups(given: Sequence[Counted], common: Counted) -> list[Notice]:
    labels = common.labels
    if any(part.counts.sum() > part.within(common.bounds).counts.sum() * (1 + 1e-9) for part in given):
        return [AGES_LEFT_OUT(first=int(common.bounds[0]), last=labels[-1].rpartition("-")[2])]
    return [REGROUPED(groups=", ".join((*labels[:3], "…", labels[-1])))] * any(
        part.labels != labels for part in given
    )
