"""What was observed in one population, and the checks that make it fit to build a table from."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import ArrayLike

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import HIGHEST_RATE, TOP_AGE, Flags, Floats, Ints
from lifetable_gui.core.notices import InputError, Message, Notice, error
from lifetable_gui.language import phrase


class Sex(StrEnum):
    BOTH = "both"
    FEMALE = "female"
    MALE = "male"


class Measure(StrEnum):
    """The column that a table is built from."""

    COUNTS = "counts"
    MX = "mx"
    QX = "qx"
    LX = "lx"
    DX = "dx"
    DEATHS = "deaths"


SEX_NAMES = {Sex.BOTH: phrase("Both sexes"), Sex.FEMALE: phrase("Female"), Sex.MALE: phrase("Male")}
MEASURE_NAMES = {
    Measure.COUNTS: phrase("Deaths and population"),
    Measure.MX: phrase("Death rates (nmx)"),
    Measure.QX: phrase("Probabilities of dying (nqx)"),
    Measure.LX: phrase("Survivors (lx)"),
    Measure.DX: phrase("Life-table deaths (dx)"),
    Measure.DEATHS: phrase("Deaths alone"),
}
# From this age a group can be so thinly peopled that chance alone gives it a wild rate.
THIN_FROM_AGE = 70
_LARGEST_VALUE = 1e15

TOO_FEW_GROUPS = error(
    "too-few-groups", "A life table needs at least three age groups with data; there are {count}."
)
BAD_AGES = error("bad-ages", "Ages must be whole numbers from 0 to {top} that rise from row to row.")
UNEQUAL_COLUMNS = error("unequal-columns", "Column {name} must have one value for each of the {count} age groups.")
MISSING_VALUE = error(
    "missing-value", "Age {group}, {name}: the cell is empty. Type a number (0 if there are none)."
)
MISSING_VALUES = error(
    "missing-value",
    "From age {group}, {name}: {count} cells are empty. Type a number in each (0 if there are none).",
)
NEGATIVE_VALUE = error("negative-value", "Age {group}, {name}: {value} is negative.")
HUGE_VALUE = error("huge-value", "Age {group}, {name}: {value} is too large to be right.")
Q_ABOVE_ONE = error(
    "q-above-one", "Age {group}, {name}: {value} is above 1, but a probability lies between 0 and 1."
)
ALL_DIE_EARLY = error(
    "all-die-early", "Age {group}, {name}: a probability of 1 leaves nobody alive, yet older groups have values."
)
LX_RISES = error("lx-rises", "Age {group}, {name}: survivors rise to {value}, but they can only fall with age.")
RATE_TOO_HIGH = error(
    "rate-too-high",
    "Age {group}, {name}: this gives {value:.3g} deaths per person a year, which is impossible. "
    "Check the unit, the years covered, and that the columns are not swapped.",
)
DEATHS_WITHOUT_PEOPLE = error("deaths-without-people", "Age {group}, {name}: there are deaths but no population.")
AX_OUTSIDE = error("ax-outside", "Age {group}, {name}: {value} lies outside the width of the group.")
NO_DEATHS = error("no-deaths", "Nobody dies before the last age group, so there is no mortality to describe.")
NOT_POSITIVE = error("not-positive", "{name} must be a number above 0, not {value}.")
BAD_COMPLETENESS = error("bad-completeness", "Completeness is a share from 0.05 to 1, not {value}.")
FEW_BIRTHS = error("few-births", "There are {births} births but {deaths} infant deaths. Births must be the larger.")


@dataclass(frozen=True, eq=False)
class Observations:
    """One value for each age group. The last group is open unless `end_age` closes it.

    With `Measure.COUNTS`, `values` are the deaths. With another measure, `deaths` and `population` may still
    be given: they then say only how precise the values are.
    """

    ages: Ints
    measure: Measure
    values: Floats
    population: Floats | None = None
    deaths: Floats | None = None
    ax: Floats | None = None
    end_age: int | None = None
    open_rate: float | None = None
    sex: Sex = Sex.BOTH
    years: float = 1.0
    births: float | None = None  # over the same years as the deaths
    completeness: float = 1.0
    country: str | None = None  # ISO 3 code
    year: float | None = None  # the middle of the period: 2016.5 or 2016 for that calendar year
    smooth: bool = False  # figures without counts come from a small place, and are not to be taken as exact
    size: float | None = None  # the people of that place, who were observed for `years`; it implies `smooth`

    @property
    def labels(self) -> list[str]:
        return group_labels(self.ages, self.end_age)

    @property
    def closed_count(self) -> int:
        return len(self.ages) - (self.end_age is None)

    @property
    def wants_smoothing(self) -> bool:
        return self.smooth or self.size is not None

    @property
    def uses_births(self) -> bool:
        return self.births is not None and self.measure is Measure.COUNTS and self.ages[:2].tolist() == [0, 1]


def whole_ages(ages: ArrayLike) -> Ints:
    given = np.asarray(ages, dtype=float)
    if given.ndim != 1 or not np.all((given >= 0) & (given <= TOP_AGE) & (given == np.round(given))):
        raise InputError(BAD_AGES(top=TOP_AGE))
    return given.astype(np.int64)


def validate(seen: Observations) -> None:
    """Raise an `InputError` that names every impossible cell."""
    for check in (_shape_faults, _number_faults, _meaning_faults):
        if faults := list(check(seen)):
            raise InputError(*faults)


def _shape_faults(seen: Observations) -> Iterator[Notice]:
    if len(seen.ages) < 3:
        yield TOO_FEW_GROUPS(count=len(seen.ages))
        return
    bounds = np.append(seen.ages, seen.end_age) if seen.end_age is not None else seen.ages
    if bounds[0] < 0 or bounds[-1] > TOP_AGE or (bounds[1:] <= bounds[:-1]).any():
        yield BAD_AGES(top=TOP_AGE)
    for name, column in ((_role(seen), seen.values), ("population", seen.population), ("ax", seen.ax)):
        required = name == "population" and seen.measure is Measure.COUNTS
        if required if column is None else column.shape != seen.ages.shape:
            yield UNEQUAL_COLUMNS(name=name, count=len(seen.ages))
    for name, value in (
        (phrase("Years covered"), seen.years),
        (phrase("Births"), seen.births),
        (phrase("The open group's rate"), seen.open_rate),
        (phrase("Population size"), seen.size),
        (phrase("Year"), seen.year),
    ):
        if value is not None and not 0 < value < _LARGEST_VALUE:
            yield NOT_POSITIVE(name=name, value=float(value))
    if not 0.05 <= seen.completeness <= 1:
        yield BAD_COMPLETENESS(value=float(seen.completeness))


def _number_faults(seen: Observations) -> Iterator[Notice]:
    needed: Flags = np.ones(len(seen.ages), dtype=bool)
    if seen.measure in (Measure.QX, Measure.MX):
        needed[seen.closed_count :] = False
    if seen.measure is Measure.QX and (seen.values == 1).any():
        needed[(seen.values == 1).argmax() :] = False
    columns = [(_role(seen), seen.values, needed)]
    if seen.measure is Measure.COUNTS and seen.population is not None:
        columns.append(("population", seen.population, np.arange(len(needed)) >= seen.uses_births))
    for role, column, required in columns:
        if all(0 <= value <= _LARGEST_VALUE for value in column.tolist()):
            continue
        yield from _empty_cells(seen, np.isnan(column) & required, role, column)
        yield from _cells(seen, NEGATIVE_VALUE, column < 0, role, column)
        yield from _cells(seen, HUGE_VALUE, column > _LARGEST_VALUE, role, column)


def _meaning_faults(seen: Observations) -> Iterator[Notice]:
    values, role = seen.values, _role(seen)
    young = seen.ages < THIN_FROM_AGE
    if seen.measure is Measure.QX:
        yield from _cells(seen, Q_ABOVE_ONE, values > 1, role, values)
        last_with_survivors = max(((values > 0) & (values < 1)).nonzero()[0].tolist(), default=0)
        yield from _cells(seen, ALL_DIE_EARLY, (values == 1)[:last_with_survivors], role, values)
    elif seen.measure is Measure.LX:
        yield from _cells(seen, LX_RISES, np.diff(values, prepend=np.inf) > 0, role, values)
    elif seen.measure is Measure.MX:
        yield from _cells(seen, RATE_TOO_HIGH, values > np.where(young, 1, 2) * HIGHEST_RATE, role, values)
    elif seen.measure is Measure.COUNTS and seen.population is not None:
        young[0] &= not seen.uses_births
        exposure = seen.population * seen.years * seen.completeness
        rates = values / np.where(exposure > 0, exposure, np.inf)
        yield from _cells(seen, DEATHS_WITHOUT_PEOPLE, young & (exposure == 0) & (values > 0), "population", values)
        yield from _cells(seen, RATE_TOO_HIGH, young & (rates > HIGHEST_RATE), role, rates)
        if seen.uses_births and seen.births is not None and seen.births * seen.completeness <= values[0]:
            yield FEW_BIRTHS(births=float(seen.births), deaths=float(values[0]), rows=(0,), column=role)
    if seen.ax is not None:
        widths = np.diff(seen.ages, append=seen.end_age or np.inf)
        outside = ((seen.ax < 0) | (seen.ax > widths))[: seen.closed_count]
        yield from _cells(seen, AX_OUTSIDE, outside, "ax", seen.ax)


def column_name(role: str) -> str:
    """As it is written within a sentence."""
    return {"deaths": phrase("deaths"), "population": phrase("population")}.get(role, role)


def _role(seen: Observations) -> str:
    return "deaths" if seen.measure is Measure.COUNTS else seen.measure.value


def _empty_cells(seen: Observations, empty: Flags, role: str, values: Floats) -> Iterator[Notice]:
    """An unbroken run, as in a column that is still being typed, is told once."""
    rows = tuple(empty.nonzero()[0].tolist())
    if 1 < len(rows) == rows[-1] - rows[0] + 1:
        yield MISSING_VALUES(
            rows=rows, column=role, group=seen.labels[rows[0]], name=column_name(role), count=len(rows)
        )
    else:
        yield from _cells(seen, MISSING_VALUE, empty, role, values)


def _cells(seen: Observations, message: Message, wrong: Flags, role: str, values: Floats) -> Iterator[Notice]:
    for row in wrong.nonzero()[0].tolist():
        yield message(
            rows=(row,), column=role, group=seen.labels[row], name=column_name(role), value=float(values[row])
        )
