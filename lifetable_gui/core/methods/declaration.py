"""A method is declared once. The panel, the command line, the manual and the report all read this."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from lifetable_gui.core.arrays import TOP_AGE, Floats, Ints
from lifetable_gui.core.notices import InputError, Notice, error
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.core.table import Abridged
from lifetable_gui.language import Phrase, phrase

OptionValue = bool | int | float | str

NEEDS_COUNTS = error("needs-counts", "This method needs deaths and population.")
NEEDS_GROUPS = error("needs-groups", "This method needs at least {count} closed age groups from age {age} on.")
NEEDS_DEATHS = error("needs-deaths", "This method needs deaths in at least {count} of the age groups that it fits.")
NEEDS_FIVE_YEARS = error(
    "needs-five-year-groups", "This method needs at least {count} five-year age groups in a row."
)


@dataclass(frozen=True)
class Option:
    """The default's type is the option's type."""

    key: str
    label: Phrase
    help: Phrase
    default: OptionValue
    low: float = 0
    high: float = 0
    choices: Mapping[str, Phrase] = field(default_factory=dict)
    blank: Phrase | None = None  # what a default of 0 at the foot of the range stands for, if not "automatic"


@dataclass(frozen=True)
class Parameter:
    name: str
    value: float
    standard_error: float  # NaN where there is none
    meaning: Phrase


@dataclass(frozen=True, eq=False)
class Reference:
    """A complete table that serves as a standard. `qx` is indexed by age, with NaN where it has no value."""

    name: str
    qx: Floats


@dataclass(frozen=True, eq=False)
class Task:
    source: Abridged
    options: Mapping[str, OptionValue]
    reference: Reference | None = None
    progress: Progress = unwatched


@dataclass(frozen=True, eq=False)
class Curve:
    """What a method returns. `qx` is indexed by age, with NaN at the ages that it does not cover."""

    qx: Floats
    parameters: tuple[Parameter, ...] = ()
    notices: tuple[Notice, ...] = ()
    assumptions: tuple[Notice, ...] = ()
    hazard_draws: Floats | None = None  # (draw, age), from a posterior
    log_covariance: Floats | None = None  # of ln hazard, by age


@dataclass(frozen=True)
class Method:
    key: str
    name: Phrase
    summary: Phrase
    formula: str
    citation: str
    covers: Phrase
    run: Callable[[Task], Curve]
    options: tuple[Option, ...] = ()
    # Raises an `InputError` if the method cannot run on this table. It must be quick.
    check: Callable[[Task], object] = lambda task: None
    # For tasks that passed `check` and share their age groups and options; much faster than one by one.
    run_many: Callable[[Sequence[Task]], list[Curve]] | None = None
    takes_reference: bool = False
    closes_itself: bool = False  # its curve runs to the top age and has already heeded the open group
    closure: str = "kannisto"  # the law that closes it otherwise, unless the user picks another
    has_posterior: bool = False  # with counts it gives intervals of its own
    slow: bool = False


def on_all_ages(first_age: int, qx: Floats) -> Floats:
    by_age = np.full(TOP_AGE + 1, np.nan)
    by_age[first_age : first_age + len(qx)] = qx
    return by_age


def curve_from_survivors(first_age: int, lx: Floats) -> Curve:
    """A value of lx at or below zero gives an impossible q, for the shared steps to report."""
    return Curve(on_all_ages(first_age, np.where(lx[:-1] > 0, 1 - lx[1:] / np.where(lx[:-1] > 0, lx[:-1], 1), 1.0)))


def rows_from_age(task: Task, age: int, fewest: int, last_age: int = TOP_AGE) -> slice:
    """The closed groups that lie within `age` to `last_age`."""
    ages = task.source.table.ages
    first, end = int(np.searchsorted(ages, age)), int(np.searchsorted(ages, last_age + 1, side="right")) - 1
    if end - first < fewest:
        raise InputError(NEEDS_GROUPS(count=fewest, age=age))
    return slice(first, end)


def bounds_of(task: Task, rows: slice) -> Ints:
    return task.source.table.ages[rows.start : rows.stop + 1]


def even_rows(task: Task, fewest: int, width: int | None = 5) -> slice:
    """The longest run of equally wide groups that does not reach across infancy."""
    table = task.source.table
    best, start = slice(0, 0), int(table.first_age == 0)
    widths = table.widths.tolist()
    for row in range(start, len(widths) + 1):
        if row == len(widths) or widths[row] != widths[start]:
            if row - start > best.stop - best.start and width in (None, widths[start]):
                best = slice(start, row)
            start = row
    if best.stop - best.start < fewest:
        raise InputError(NEEDS_FIVE_YEARS(count=fewest))
    return best


def need_counts(task: Task) -> None:
    if task.source.counts is None:
        raise InputError(NEEDS_COUNTS())


def need_deaths(task: Task, rows: slice, fewest: int) -> None:
    if np.count_nonzero(task.source.table.hazards[rows]) < fewest:
        raise InputError(NEEDS_DEATHS(count=fewest))


def age_options(first: int, last: int = TOP_AGE) -> tuple[Option, Option]:
    return (
        Option("from-age", phrase("From age"), phrase("The youngest age that is fitted."), first, 5, 110),
        Option("to-age", phrase("To age"), phrase("The oldest age that is fitted."), last, 20, TOP_AGE),
    )


def rows_in_age_options(task: Task, fewest: int) -> slice:
    rows = rows_from_age(task, int(task.options["from-age"]), fewest, int(task.options["to-age"]))
    need_deaths(task, rows, fewest)
    return rows
