"""From observations of any kind to an abridged life table."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.ages import group_label
from lifetable_gui.core.arrays import HIGHEST_RATE, Floats, Ints, hazard_of, ratio
from lifetable_gui.core.closing.closure import tail_from_groups
from lifetable_gui.core.closing.open_rule import with_open_rule
from lifetable_gui.core.intervals import with_chiang_bands, with_limit_for_few_deaths
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.numerics.stacks import attempted, in_stacks, succeeded
from lifetable_gui.core.observations import (
    NO_DEATHS,
    NOT_POSITIVE,
    THIN_FROM_AGE,
    TOO_FEW_GROUPS,
    Measure,
    Observations,
    validate,
)
from lifetable_gui.core.separation import A0_RULES, AX_RULES, OPEN_RULES, Conventions, Separator, infant_a0_from_q
from lifetable_gui.core.standards.countries import countries, unknown_country
from lifetable_gui.core.table import (
    Abridged,
    Counts,
    build_table,
    exposure_to_hazard,
)
from lifetable_gui.language import phrase

USUAL_RADIX = 100_000.0
_AT_ONCE = 256

UNKNOWN_CHOICE = error("unknown-choice", "{name} cannot be “{value}”. Choose from: {choices}.")
OUT_OF_RANGE = error("out-of-range", "{name} must lie between {low} and {high}, not {value}.")
STATIONARY = warning(
    "stationary-population",
    "With deaths alone the table assumes a stationary population: as many births each year as deaths, and no "
    "migration. In a growing population it understates life expectancy. Add the population if you have it.",
)
OPEN_BY_LAW = note(
    "open-group-by-law", "The data give no death rate for {group}, so it is estimated from the younger groups."
)
NO_OPEN_DEATHS = warning(
    "no-deaths-in-open-group", "Nobody died at {group}, so that rate is estimated from the younger groups."
)
NONE_DIED = warning(
    "none-died",
    "Nobody died before the last age group. That says only that mortality is not very high: quote the interval, "
    "not the figure. If the deaths were left out by mistake, type them in.",
)
ENDS_CLOSED = warning(
    "no-open-group",
    "The data stop before age {age}, with no open group. Older ages are estimated from the younger groups.",
)
EMPTY_GROUPS = warning(
    "empty-groups", "There is nobody at ages {groups}, so the table is built from the other groups."
)
MERGED_GROUPS = warning(
    "merged-groups", "Too few people to give a rate: the groups within {group} were taken as one."
)
NO_SURVIVORS = note(
    "no-survivors", "Nobody outlives the group that starts at {age}, so it is taken as the open group."
)
AX_AS_FRACTIONS = note(
    "ax-as-fractions", "The ax column holds shares of each interval; they were turned into years."
)
BIRTHS_UNUSED = warning("births-unused", "Births were not used: they need deaths, population and a separate age 0.")
COMPLETENESS_UNUSED = warning(
    "completeness-unused", "Completeness was not used: it applies to counts and rates only."
)


@dataclass(frozen=True, eq=False)
class _Groups:
    """The closed groups between `bounds`, by rate or by probability, and what is known of the open one."""

    bounds: Ints
    values: Floats
    are_rates: bool
    open_rate: float | None = None
    radix: float = USUAL_RADIX
    counts: Counts | None = None
    notices: tuple[Notice, ...] = ()


@dataclass(frozen=True, eq=False)
class _Ready:
    """One table's input, past every check."""

    seen: Observations
    conventions: Conventions
    groups: _Groups
    ax: Floats | None
    notices: tuple[Notice, ...]

    def shape(self) -> Hashable:
        groups = self.groups
        lacks = groups.counts is None, self.ax is None
        return groups.bounds.tobytes(), groups.are_rates, lacks, self.seen.sex, self.conventions


def build_abridged(seen: Observations, conventions: Conventions | None = None) -> Abridged:
    return succeeded(build_each([(seen, conventions or Conventions())])[0])


def build_each(given: Iterable[tuple[Observations, Conventions] | InputError]) -> list[Abridged | InputError]:
    """One outcome for each, in order."""
    ready = [one if isinstance(one, InputError) else attempted(_ready, *one) for one in given]
    return in_stacks(ready, _Ready.shape, _built, _AT_ONCE)


def _ready(seen: Observations, conventions: Conventions) -> _Ready:
    check_conventions(conventions)
    validate(seen)
    if seen.country is not None and seen.country not in countries():
        raise InputError(unknown_country(seen.country))
    groups = _from_counts(seen, conventions) if seen.measure is Measure.COUNTS else _from_table_column(seen)
    if len(groups.bounds) < 3:
        raise InputError(TOO_FEW_GROUPS(count=len(groups.bounds)))
    if groups.counts is None and not groups.values.any():
        raise InputError(NO_DEATHS())
    notices = [*groups.notices, *_unused_settings(seen)]
    ax = _given_ax(seen, groups.bounds, conventions, notices)
    if conventions.open_expectancy:
        groups = replace(groups, open_rate=1 / conventions.open_expectancy)
    if groups.open_rate is None:
        notices.append(_why_by_law(seen, groups))
    if groups.counts is not None and not groups.values.any():
        notices.append(NONE_DIED())
    return _Ready(seen, conventions, groups, ax, tuple(notices))


def _built(stack: list[_Ready]) -> Iterator[Abridged]:
    first, groups = stack[0], [one.groups for one in stack]
    bounds, sex, conventions = first.groups.bounds, first.seen.sex, first.conventions
    values = np.array([one.values for one in groups])
    separator = Separator(
        bounds, sex, conventions, None if first.ax is None else np.array([one.ax for one in stack])
    )
    if first.groups.are_rates:
        mx, (qx, ax) = values, separator.from_rates(values)
    else:
        qx, (mx, ax) = values, separator.from_probabilities(values)

    own_counts = [
        _with_exposure_from_rates(one.counts, rates) if one.counts and not one.are_rates else one.counts
        for one, rates in zip(groups, mx, strict=True)
    ]
    counts = _stacked(own_counts)
    open_rates = np.array([one.open_rate or np.nan for one in groups])
    if (by_law := np.isnan(open_rates)).any():
        hazards = hazard_of(qx)
        exposure = None if counts is None else exposure_to_hazard(counts, bounds, hazards)[by_law]
        open_rates[by_law] = 1 / tail_from_groups(bounds, hazards[by_law], exposure).expectancy()

    tables = build_table(
        bounds, mx, qx, ax, open_rates, conventions.radix or np.array([one.radix for one in groups])
    )
    tables = tables if counts is None else with_chiang_bands(tables, counts)
    made = [
        Abridged(table, one.seen, conventions, own, one.groups.open_rate, one.notices)
        for one, table, own in zip(stack, tables.each(), own_counts, strict=True)
    ]
    for one in made if counts is None else with_open_rule(made, tables, counts):
        yield (
            one if one.counts is None else replace(one, table=with_limit_for_few_deaths(one.table, one.counts, sex))
        )


def _stacked(counts: list[Counts | None]) -> Counts | None:
    columns = [(one.deaths, one.exposure, one.population) for one in counts if one]
    return Counts(*map(np.array, zip(*columns, strict=True))) if columns else None


def check_conventions(conventions: Conventions) -> None:
    for name, value, choices in (
        ("a0", conventions.a0_rule, A0_RULES),
        ("ax", conventions.ax_rule, AX_RULES),
        (phrase("Open group"), conventions.open_rule, OPEN_RULES),
    ):
        if value not in choices:
            raise InputError(UNKNOWN_CHOICE(name=name, value=value, choices=", ".join(choices)))
    if conventions.radix is not None and not 0 < conventions.radix < 1e15:
        raise InputError(NOT_POSITIVE(name=phrase("Radix"), value=float(conventions.radix)))
    for name, number, low, high in (
        ("a0", conventions.a0, 0.01, 0.99),
        (phrase("Life expectancy in the open group"), conventions.open_expectancy, 0.7, 90.0),
    ):
        if number is not None and not low <= number <= high:
            raise InputError(OUT_OF_RANGE(name=name, low=low, high=high, value=float(number)))


def _bounds(seen: Observations) -> Ints:
    return seen.ages if seen.end_age is None else np.append(seen.ages, seen.end_age)


def _with_exposure_from_rates(counts: Counts, mx: Floats) -> Counts:
    """The years and the completeness behind a table show as one factor, which also holds where nobody died."""
    factors = (counts.deaths[:-1] / counts.exposure[:-1])[mx > 0] / mx[mx > 0]
    factor = float(np.sort(factors)[len(factors) // 2]) if len(factors) else 1.0
    is_common = 2 * np.isclose(factors, factor, rtol=1e-9, atol=0).sum() > max(len(factors), 2)
    exposure = counts.exposure * (factor if is_common else 1)
    return replace(counts, exposure=np.append(ratio(counts.deaths[:-1], mx, exposure[:-1]), exposure[-1]))


def _from_table_column(seen: Observations) -> _Groups:
    bounds, closed = _bounds(seen), seen.closed_count
    if seen.measure is Measure.MX:
        rates = seen.values / seen.completeness
        given = closed < len(rates) and rates[-1] > 0
        return _Groups(bounds, rates[:closed], True, float(rates[-1]) if given else seen.open_rate)

    radix, notices = USUAL_RADIX, []
    if seen.measure is Measure.QX:
        qx = seen.values[:closed]
    else:
        lx = seen.values if seen.measure is Measure.LX else np.cumsum(seen.values[::-1])[::-1]
        if lx[0] == 0:
            raise InputError(NO_DEATHS())
        # The last value of lx starts the open group, whatever its label says.
        bounds, qx = seen.ages, ratio(lx[:-1] - lx[1:], lx[:-1], 1.0)
        if seen.measure is Measure.DEATHS:
            notices.append(STATIONARY())
        else:
            radix = float(lx[0])
    open_rate = seen.open_rate if bounds[-1] == seen.ages[-1] else None
    if (qx == 1).any():
        last = int(np.argmax(qx == 1))
        bounds, qx, open_rate = bounds[: last + 1], qx[:last], None
        notices.append(NO_SURVIVORS(age=int(bounds[-1]), rows=(last,)))
    counts = None
    if seen.deaths is not None and seen.population is not None and bounds[-1] == seen.ages[-1]:
        exposure = seen.population * seen.years
        if (
            np.all(exposure[:-1] > 0)
            and np.all((seen.deaths[:-1] > 0) == (qx > 0))
            and np.isfinite(seen.deaths[-1])
        ):
            counts = Counts(seen.deaths, np.nan_to_num(exposure), seen.population)
    return _Groups(bounds, qx, False, open_rate, radix, counts, tuple(notices))


def exposure_of(seen: Observations, conventions: Conventions) -> Floats:
    """The person-years that give the registered deaths their true rates. Births set those at age 0."""
    assert seen.population is not None
    exposure = seen.population * seen.years * seen.completeness
    if seen.uses_births and seen.births is not None:
        at_risk = seen.births * seen.completeness
        q0 = float(seen.values[0]) / at_risk
        own = seen.ax is not None and conventions.ax_rule == "given" and conventions.a0 is None and seen.ax[0] >= 0
        a0 = seen.ax[0] if seen.ax is not None and own else infant_a0_from_q(q0, seen.sex, conventions)
        exposure[0] = at_risk * (1 - (1 - a0) * q0)
    return exposure


def _from_counts(seen: Observations, conventions: Conventions) -> _Groups:
    bounds = _bounds(seen)
    columns = np.zeros((3, len(bounds)))
    columns[:, : len(seen.ages)] = np.array([seen.values, exposure_of(seen, conventions), seen.population])

    bounds, (deaths, exposure, population), notices = _without_thin_groups(seen, bounds, columns)
    open_rate = float(deaths[-1] / exposure[-1]) if deaths[-1] > 0 and exposure[-1] > 0 else None
    counts = Counts(deaths, exposure, population)
    return _Groups(bounds, deaths[:-1] / exposure[:-1], True, open_rate, counts=counts, notices=tuple(notices))


def _without_thin_groups(seen: Observations, bounds: Ints, columns: Floats) -> tuple[Ints, Floats, list[Notice]]:
    """Drop empty groups at either end, and merge those that have too few people to give a rate."""
    deaths, exposure = columns[0], columns[1]
    used = ((exposure > 0) | (deaths > 0)).nonzero()[0]
    if len(used) < 3:
        raise InputError(TOO_FEW_GROUPS(count=len(used)))
    notices = []
    first, last = int(used[0]), min(int(used[-1]) + 1, len(bounds) - 1)
    if empty := (*range(first), *range(int(used[-1]) + 1, len(seen.ages))):
        notices.append(EMPTY_GROUPS(groups=", ".join(seen.labels[row] for row in empty), rows=empty))

    open_row = last
    wild = ((deaths > HIGHEST_RATE * exposure) & (bounds >= THIN_FROM_AGE)).nonzero()[0]
    if len(wild):
        open_row = int(wild[0])
        while open_row > first and deaths[open_row:].sum() > HIGHEST_RATE * exposure[open_row:].sum():
            open_row -= 1
    starts = [row for row in range(first, open_row + 1) if row in (first, open_row) or exposure[row] > 0]
    for start, end in zip(starts, [*starts[1:], last + 1], strict=True):
        if end > start + 1:
            label = group_label(int(bounds[start]), int(bounds[end]) if start < open_row else None)
            notices.append(MERGED_GROUPS(group=label, rows=tuple(range(start, min(end, len(seen.ages))))))
    return bounds[starts], np.add.reduceat(columns, starts, axis=1), notices


def _given_ax(seen: Observations, bounds: Ints, conventions: Conventions, notices: list[Notice]) -> Floats | None:
    if seen.ax is None or conventions.ax_rule != "given":
        return None
    widths = np.diff(bounds)
    rows = np.searchsorted(seen.ages, bounds[:-1])
    ax = np.where(np.diff(_bounds(seen))[rows] == widths, seen.ax[rows], np.nan)
    wide = ax[(widths > 1) & ~np.isnan(ax)]
    if len(wide) > 1 and np.all(wide <= 1):
        ax = ax * widths
        notices.append(AX_AS_FRACTIONS())
    if conventions.a0 is not None and bounds[:2].tolist() == [0, 1]:
        ax[0] = np.nan
    return ax


def _unused_settings(seen: Observations) -> list[Notice]:
    notices = [BIRTHS_UNUSED()] if seen.births is not None and not seen.uses_births else []
    if seen.completeness < 1 and seen.measure not in (Measure.COUNTS, Measure.MX):
        notices.append(COMPLETENESS_UNUSED())
    return notices


def _why_by_law(seen: Observations, groups: _Groups) -> Notice:
    open_age = int(groups.bounds[-1])
    if open_age == seen.end_age:
        return ENDS_CLOSED(age=open_age)
    observed = (
        groups.counts.exposure[-1] > 0 if groups.counts else seen.measure is Measure.MX and seen.values[-1] == 0
    )
    if observed:
        return NO_OPEN_DEATHS(group=f"{open_age}+", rows=(len(seen.ages) - 1,))
    return OPEN_BY_LAW(group=f"{open_age}+")
