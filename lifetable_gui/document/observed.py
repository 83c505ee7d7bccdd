"""From a population's cells, which may hold mistakes, to observations and their abridged table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from lifetable_gui.core.abridged import build_each
from lifetable_gui.core.ages import group_label
from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.notices import InputError, Notice, error
from lifetable_gui.core.numerics.stacks import attempted, succeeded
from lifetable_gui.core.observations import MEASURE_NAMES, TOO_FEW_GROUPS, Measure, Observations, column_name
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.notation.age_labels import AgeLabel, parse_age
from lifetable_gui.document.population import ROLE_NAMES, ROLES_OF_MEASURE, Cell, Population, cell_text

EMPTY_TABLE = error("empty-table", "The table has no figures yet. Type or paste them beside the ages.")
NO_AGE_COLUMN = error("no-age-column", "No column holds the ages. Say which one does.")
NO_MEASURE = error("no-measure", "No column holds deaths, nmx, nqx, lx or dx. Say what the columns hold.")
MEASURE_ABSENT = error("measure-absent", "The table cannot be built from “{measure}”: no column holds that.")
TWO_COLUMNS = error("two-columns", "Two columns hold “{name}”. Mark one as not used.")
NOT_A_NUMBER = error("not-a-number", "Age {group}, {name}: “{text}” is not a number.")
NOT_AN_AGE = error("not-an-age", "“{text}” is not an age group. Write it like 0, 1-4 or 85+.")
NO_AGE = error("no-age", "A row has figures but no age.")
AGE_GAP = error("age-gap", "Ages {missing} are missing between {before} and {after}.")
LIKELY_GAP = error(
    "likely-age-gap",
    "Ages {missing} seem to be missing. Add that row, or write {wide} if the group really is wider.",
)
AGE_OVERLAP = error("age-overlap", "Age group {after} overlaps {before}, or is out of order.")


def abridge_as_given(population: Population, conventions: Conventions | None = None) -> Abridged:
    return succeeded(abridge_each_as_given([population], conventions or Conventions())[0])


def abridge_each_as_given(
    populations: Sequence[Population], conventions: Conventions
) -> list[Abridged | InputError]:
    built = build_each(attempted(_to_build, population, conventions) for population in populations)
    return [
        replace(made, notices=one.remarks + made.notices) if one.remarks and isinstance(made, Abridged) else made
        for one, made in zip(populations, built, strict=True)
    ]


def _to_build(population: Population, conventions: Conventions) -> tuple[Observations, Conventions]:
    seen = observations_of(population)
    if conventions.radix is None and (radix := _own_radix(population)):
        conventions = replace(conventions, radix=radix)
    return seen, conventions


def _own_radix(population: Population) -> float | None:
    """A whole table at full precision, as Lifetable writes one, keeps its radix whichever column it is built from."""
    if not {"mx", "qx", "ax", "lx", "dx", "ex"}.issubset(population.roles):
        return None
    lx, qx = (
        np.array([cell for cell in population.column(role) or () if not isinstance(cell, str)])
        for role in ("lx", "qx")
    )
    is_exact = len(lx) == len(qx) > 2 and np.allclose(lx[1:], (lx * (1 - qx))[:-1], rtol=1e-11, atol=0)
    return float(lx[0]) if is_exact and lx[0] > 0 else None


def observations_of(population: Population) -> Observations:
    """Raises an `InputError` that names every cell that cannot be read."""
    _check_roles(population)
    rows = population.filled_rows
    whole = len(rows) == population.row_count
    cells = {
        role: column if whole else tuple(column[row] for row in rows)
        for role, column in zip(population.roles, population.columns, strict=True)
        if role != "ignore"
    }
    texts, labels = _ages(cells.pop("age"))
    cells = {role: column for role, column in cells.items() if column.count("") < len(column)}
    if not cells:
        raise InputError(EMPTY_TABLE())
    faults = [
        (NOT_AN_AGE(text=text, rows=(row,), column="age") if text else NO_AGE(rows=(row,), column="age"))
        for row, (text, label) in enumerate(zip(texts, labels, strict=True))
        if label is None
    ]
    values = {role: _numbers(role, column, texts, faults) for role, column in cells.items()}
    if faults:
        raise InputError(*faults)
    if len(rows) < 3:
        raise InputError(TOO_FEW_GROUPS(count=len(rows)))

    measure = population.measure or _best_measure(population, values)
    for role in ROLES_OF_MEASURE[measure]:
        values.setdefault(role, np.full(len(rows), np.nan))
    main = values[ROLES_OF_MEASURE[measure][0]]
    ages, end_age = age_schedule(texts, measure is Measure.LX, _ends_closed(measure, values, labels[-2:]))
    counted = measure is Measure.COUNTS or _are_counts(values)
    # Where nobody died in the open group, the rate in our own table came from a law, and is no observation.
    is_by_law = counted and values["deaths"][-1] == 0 and _own_radix(population) is not None
    return Observations(
        ages,
        measure,
        main,
        values.get("population") if counted else None,
        values.get("deaths") if counted else None,
        values.get("ax"),
        end_age,
        _open_rate(values, counted, population.years) if end_age is None and not is_by_law else None,
        population.sex,
        population.years,
        population.births,
        population.completeness,
        population.country,
        population.year,
        population.smooth,
        population.size if population.smooth else None,
    )


@lru_cache(maxsize=64)
def _ages(cells: tuple[Cell, ...]) -> tuple[tuple[str, ...], list[AgeLabel | None]]:
    texts = tuple(map(cell_text, cells))
    return texts, [parse_age(text) for text in texts]


def _check_roles(population: Population) -> None:
    if "age" not in population.roles:
        raise InputError(NO_AGE_COLUMN())
    for role in set(population.roles) - {"ignore"}:
        if population.roles.count(role) > 1:
            raise InputError(TWO_COLUMNS(name=ROLE_NAMES[role]))
    if not population.measures:
        raise InputError(NO_MEASURE())
    if population.measure and population.measure not in population.measures:
        raise InputError(MEASURE_ABSENT(measure=MEASURE_NAMES[population.measure]))


def _numbers(role: str, cells: tuple[Cell, ...], groups: tuple[str, ...], faults: list[Notice]) -> Floats:
    for row, cell in enumerate(cells):
        if isinstance(cell, str) and cell:
            faults.append(
                NOT_A_NUMBER(group=groups[row], name=column_name(role), text=cell, rows=(row,), column=role)
            )
    return np.array([np.nan if isinstance(cell, str) else cell for cell in cells])


def _are_counts(values: dict[str, Floats]) -> bool:
    if not {"deaths", "population"} <= values.keys():
        return False
    return 2 * np.count_nonzero(values["deaths"] < values["population"]) > len(values["deaths"])


def _best_measure(population: Population, values: dict[str, Floats]) -> Measure:
    """Counts if there are any; else nqx, unless rounding has left another column much more precise."""
    present = [measure for measure in population.measures if set(ROLES_OF_MEASURE[measure]) <= values.keys()]
    table_columns = [measure for measure in present if measure not in (Measure.COUNTS, Measure.DEATHS)]
    if Measure.COUNTS in population.measures and (_are_counts(values) or not table_columns):
        return Measure.COUNTS
    if len(table_columns) < 2:
        return (table_columns or present or population.measures)[0]
    errors = {measure: _rounding_error(measure, values[measure.value]) for measure in table_columns}
    return next(measure for measure, found in errors.items() if found <= 3 * min(errors.values()))


_POWERS = 10.0 ** np.arange(8)[:, None]


def _rounding_error(measure: Measure, column: Floats) -> float:
    """How large a unit of the last digit is beside the groups' deaths, on average; infinite if cells are empty."""
    if np.isnan(column[:-1]).any():
        return np.inf
    shifted = column[:-1] * _POWERS
    whole = (np.abs(shifted - np.round(shifted)) < 1e-4).all(axis=1)
    unit = 1 / float(_POWERS[whole.argmax(), 0]) if whole.any() else 1e-8
    deaths = np.abs(np.diff(column)) if measure is Measure.LX else column[:-1]
    return float(np.mean(unit / np.fmax(deaths, unit))) + 1e-3


def _ends_closed(measure: Measure, values: dict[str, Floats], last_two: list[AgeLabel | None]) -> bool:
    """Whether the figures show that a last age with no + or range is not the open group."""
    if measure is Measure.QX:
        return bool(0 <= values["qx"][-1] < 1)
    before, last = (label.start if label else 0 for label in last_two)
    # An open group holds several years' people, and has a far higher rate than the year before it.
    if last - before != 1 or last >= 95:
        return False
    if measure is Measure.COUNTS:
        return bool(values["population"][-1] < 1.5 * values["population"][-2])
    return measure is Measure.MX and bool(values["mx"][-1] < 1.25 * values["mx"][-2])


def _open_rate(values: dict[str, Floats], counted: bool, years: float) -> float | None:
    last = {role: float(column[-1]) for role, column in values.items()}
    if last.get("mx", 0) > 0:
        return last["mx"]
    if counted and last["deaths"] > 0 and last["population"] > 0 and years > 0:
        return last["deaths"] / last["population"] / years
    return 1 / last["ex"] if last.get("ex", 0) > 0 else None


@lru_cache(maxsize=64)
def age_schedule(texts: tuple[str, ...], are_points: bool, ends_closed: bool) -> tuple[Ints, int | None]:
    """The groups' first ages, and the age at which the last ends if it is not open."""
    labels = [label for text in texts if (label := parse_age(text))]
    if labels[-1].exclusive and labels[-2].upper == labels[-1].start and labels[-3].upper != labels[-2].start:
        labels[-1] = AgeLabel(labels[-1].start + 1, is_open=True)
    if faults := list(_gaps_and_overlaps(labels, are_points)):
        raise InputError(*faults)
    ages, last = np.array([label.start for label in labels]), labels[-1]
    ages.flags.writeable = False
    if last.upper is not None:
        return ages, last.upper + (labels[-2].upper != last.start)
    return ages, 2 * last.start - labels[-2].start if ends_closed and not last.is_open else None


def _gaps_and_overlaps(labels: list[AgeLabel], are_points: bool) -> Iterator[Notice]:
    # Among ranges a lone number is a single year. Among lone numbers it is where a group starts.
    ranged = 2 * sum(label.upper is not None for label in labels) >= len(labels) - 2
    widths = np.diff([label.start for label in labels]).tolist()
    for row in range(1, len(labels)):
        before, after = labels[row - 1], labels[row]
        upper = before.start if before.upper is None else before.upper
        if before.is_open or after.start <= before.start or after.start < upper:
            yield AGE_OVERLAP(before=before.text, after=after.text, rows=(row,), column="age")
        elif (ranged or before.upper is not None) and after.start > upper + 1:
            exclusive = row > 1 and labels[row - 2].upper == before.start > 1
            missing = group_label(upper + (not exclusive), after.start)
            yield AGE_GAP(missing=missing, before=before.text, after=after.text, rows=(row,), column="age")
        elif before.upper is None and not ranged and not are_points and 2 <= row < len(widths):
            usual, own = widths[row], widths[row - 1]
            if own > usual > 0 and own % usual == 0 and widths[row - 2] == usual:
                missing, wide = (
                    group_label(before.start + usual, after.start),
                    group_label(before.start, after.start),
                )
                yield LIKELY_GAP(missing=missing, wide=wide, rows=(row,), column="age")
