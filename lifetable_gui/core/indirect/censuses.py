"""Deaths beside one census or two: their checks, and the five-year groups that the methods of completeness need."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.ages import group_label, group_labels
from lifetable_gui.core.arrays import HIGHEST_RATE, TOP_AGE, Floats, Ints, ratio
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.observations import (
    BAD_AGES,
    HUGE_VALUE,
    MISSING_VALUE,
    MISSING_VALUES,
    NEGATIVE_VALUE,
    RATE_TOO_HIGH,
    THIN_FROM_AGE,
    UNEQUAL_COLUMNS,
    Sex,
    whole_ages,
)
from lifetable_gui.language import phrase

WIDTH = 5
_OLDEST_START, _YOUNGEST_OPEN = 30, 60
_MAY_BE_EMPTY_FROM = 80
_LARGEST_COUNT = 1e15
_SHORTEST_INTERVAL, _LONGEST_INTERVAL = 0.5, 50.0
_COLUMN_NAMES = {
    "deaths": phrase("deaths"),
    "population": phrase("population"),
    "population2": phrase("population at the second census"),
    "migrants": phrase("net migrants"),
}

STARTS_LATE = error(
    "census-starts-late", "The first age group is {group}. These methods need the ages from {age} or younger."
)
ENDS_EARLY = error(
    "census-ends-early", "The last age group is {group}. These methods need an open group of {age}+ or older."
)
NOT_FIVE_YEARS = error(
    "not-five-year-groups",
    "Age {group}: this cannot be part of a five-year group such as 30-34. These methods need such groups, or single "
    "ages, at least from age {first} to {last}.",
)
NOBODY = error(
    "nobody-counted", "Age {group}, {name}: nobody was counted, but these methods need people at every age."
)
NO_ADULT_DEATHS = error(
    "no-adult-deaths", "There are no deaths from age {age} on, so their completeness cannot be found."
)
TOO_MANY_MIGRANTS = error(
    "too-many-migrants", "Age {group}, {name}: {value} a year is more than the whole population of that age."
)
NO_INTERVAL = error("no-census-dates", "Two censuses need the dates on which they were taken (--dates).")
BAD_INTERVAL = error(
    "bad-census-interval",
    "The second census must follow the first by {least} to {most} years, not by {years:.3g}. Check their dates (--dates).",
)
YOUNG_LEFT_OUT = note("young-left-out", "The ages under {age} are not in five-year groups, so they were not used.")
OLD_MERGED = note(
    "old-merged", "The ages from {age} on were taken as one open group, since they do not fill five-year groups."
)


@dataclass(frozen=True, eq=False)
class Censuses:
    """One value for each age group, the last of which is open. Deaths and net migrants are those of one year."""

    ages: Ints
    deaths: Floats
    first: Floats
    second: Floats | None = None
    migrants: Floats | None = None
    interval: float | None = None  # years from the first census to the second
    sex: Sex = Sex.BOTH


@dataclass(frozen=True, eq=False)
class Groups:
    """Five-year groups and an open one. A lone census stands as both `first` and `second`, with no `interval`."""

    ages: Ints
    deaths: Floats
    first: Floats
    second: Floats
    migrants: Floats
    interval: float | None
    sex: Sex
    mean_by_row: Floats  # the mean population of each row as it was given
    notices: tuple[Notice, ...]

    @property
    def point_ages(self) -> Ints:
        """The exact ages with a closed group on each side."""
        return self.ages[1:-1]

    @property
    def usable(self) -> tuple[int, int]:
        return int(self.ages[1]), int(self.ages[-2])

    @property
    def birthdays(self) -> Floats:
        """How many reach each of `point_ages` in a year."""
        return np.asarray(np.sqrt(self.first[:-2] * self.second[1:-1]) / WIDTH)

    def between(self, ages: tuple[int, int]) -> slice:
        """The positions in `point_ages` from the first of `ages` to the last."""
        first, last = ((age - self.usable[0]) // WIDTH for age in ages)
        return slice(first, last + 1)


def five_year_groups(data: Censuses) -> Groups:
    """Raises an `InputError` that names every impossible cell."""
    ages = whole_ages(data.ages)
    given = {"deaths": data.deaths, "population": data.first, "population2": data.second, "migrants": data.migrants}
    columns = {role: np.asarray(values, dtype=float) for role, values in given.items() if values is not None}
    _refuse(_shape_faults(ages, columns, data.interval))
    _refuse(_cell_faults(group_labels(ages), columns))
    first, second = columns["population"], columns.get("population2", columns["population"])
    edges = _without_empty_top(_five_year_edges(ages), ages, first, second)
    summed = {role: np.add.reduceat(values, edges) for role, values in columns.items()}
    _refuse(_group_faults(ages, edges, summed))
    notices = [YOUNG_LEFT_OUT(age=int(ages[edges[0]]))] if edges[0] else []
    if ages[-1] >= ages[edges[-1]] + WIDTH:
        notices.append(OLD_MERGED(age=int(ages[edges[-1]])))
    return Groups(
        ages=ages[edges],
        deaths=summed["deaths"],
        first=summed["population"],
        second=summed.get("population2", summed["population"]),
        migrants=summed.get("migrants", np.zeros(len(edges))),
        interval=None if data.second is None else data.interval,
        sex=data.sex,
        mean_by_row=_mean_by_row(first, second, edges),
        notices=tuple(notices),
    )


def _refuse(faults: Iterator[Notice]) -> None:
    if found := list(faults):
        raise InputError(*found)


def _shape_faults(ages: Ints, columns: dict[str, Floats], interval: float | None) -> Iterator[Notice]:
    if not len(ages) or np.any(np.diff(ages) <= 0):
        yield BAD_AGES(top=TOP_AGE)
    for role, values in columns.items():
        if values.shape != ages.shape:
            yield UNEQUAL_COLUMNS(name=_COLUMN_NAMES[role], count=len(ages))
    if "population2" not in columns:
        return
    if interval is None or np.isnan(interval):
        yield NO_INTERVAL()
    elif not _SHORTEST_INTERVAL <= interval <= _LONGEST_INTERVAL:
        yield BAD_INTERVAL(least=_SHORTEST_INTERVAL, most=_LONGEST_INTERVAL, years=float(interval))


def _cell_faults(labels: list[str], columns: dict[str, Floats]) -> Iterator[Notice]:
    for role, values in columns.items():
        name, empty = _COLUMN_NAMES[role], np.isnan(values)
        tests = [(NEGATIVE_VALUE, (values < 0) & (role != "migrants")), (HUGE_VALUE, abs(values) > _LARGEST_COUNT)]
        rows = tuple(np.flatnonzero(empty).tolist())
        if 1 < len(rows) == rows[-1] - rows[0] + 1:
            yield MISSING_VALUES(rows=rows, column=role, group=labels[rows[0]], name=name, count=len(rows))
        else:
            tests.insert(0, (MISSING_VALUE, empty))
        for message, wrong in tests:
            for row in np.flatnonzero(wrong).tolist():
                yield message(rows=(row,), column=role, group=labels[row], name=name, value=float(values[row]))


def _five_year_edges(ages: Ints) -> Ints:
    """The rows at which the groups start: the unbroken run of five-year steps through the adult ages."""
    labels, rows = group_labels(ages), {age: row for row, age in enumerate(ages.tolist())}
    if ages[0] > _OLDEST_START:
        raise InputError(STARTS_LATE(rows=(0,), group=labels[0], age=_OLDEST_START))
    if ages[-1] < _YOUNGEST_OPEN:
        raise InputError(ENDS_EARLY(rows=(len(ages) - 1,), group=labels[-1], age=_YOUNGEST_OPEN))
    low, high = _OLDEST_START, _YOUNGEST_OPEN
    if missing := [age for age in range(low, high + 1, WIDTH) if age not in rows]:
        row = int(np.searchsorted(ages, missing[0])) - 1
        raise InputError(NOT_FIVE_YEARS(rows=(row,), group=labels[row], first=low, last=high - 1))
    while low - WIDTH in rows:
        low -= WIDTH
    while high + WIDTH in rows:
        high += WIDTH
    return np.array([rows[age] for age in range(low, high + 1, WIDTH)])


def _without_empty_top(edges: Ints, ages: Ints, first: Floats, second: Floats) -> Ints:
    """A small place may have nobody at the oldest ages. Those groups join the last one with people in it."""
    empty = np.minimum(np.add.reduceat(first, edges), np.add.reduceat(second, edges)) == 0
    empty &= ages[edges] >= _MAY_BE_EMPTY_FROM
    return edges[: np.argmax(empty)] if empty.any() else edges


def _group_faults(ages: Ints, edges: Ints, summed: dict[str, Floats]) -> Iterator[Notice]:
    def place(group: int) -> tuple[tuple[int, ...], str]:
        last = group == len(edges) - 1
        label = group_label(int(ages[edges[group]]), None if last else int(ages[edges[group + 1]]))
        return tuple(range(edges[group], len(ages) if last else edges[group + 1])), label

    people = np.maximum(summed["population"], summed.get("population2", 0.0))
    rates = ratio(summed["deaths"], people, 0.0)
    tests = [
        (NOBODY, role, values == 0, values) for role, values in summed.items() if role.startswith("population")
    ]
    tests.append((RATE_TOO_HIGH, "deaths", (rates > HIGHEST_RATE) & (ages[edges] < THIN_FROM_AGE), rates))
    if (migrants := summed.get("migrants")) is not None:
        tests.append((TOO_MANY_MIGRANTS, "migrants", ratio(abs(migrants), people, 0.0) > 1, migrants))
    for message, role, wrong, values in tests:
        for group in np.flatnonzero(wrong).tolist():
            rows, label = place(group)
            yield message(rows=rows, column=role, group=label, name=_COLUMN_NAMES[role], value=float(values[group]))
    if not summed["deaths"][ages[edges] >= _OLDEST_START].any():
        rows = tuple(np.flatnonzero(ages >= _OLDEST_START).tolist())
        yield NO_ADULT_DEATHS(rows=rows, column="deaths", age=_OLDEST_START)


def _mean_by_row(first: Floats, second: Floats, edges: Ints) -> Floats:
    """Each group's geometric mean, shared among its rows.

    The rows' own geometric means would add up to less, and to far less where ages are heaped.
    """
    starts = np.union1d(np.arange(edges[0]), edges)
    one, other = np.add.reduceat(first, starts), np.add.reduceat(second, starts)
    scale = ratio(np.sqrt(one * other), one + other, 0.0)
    return np.asarray((first + second) * np.repeat(scale, np.diff(starts, append=len(first))))
