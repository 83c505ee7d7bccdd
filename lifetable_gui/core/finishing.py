"""The steps after any method: replace impossible values, fill the ages it left, adjust, and close the table."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.ages import ranges_text
from lifetable_gui.core.arrays import (
    ALL_AGES,
    HIGHEST_RATE,
    Flags,
    Floats,
    Ints,
    group_sums,
    hazard_of,
    probability_of,
)
from lifetable_gui.core.closing.closure import CEILING, meet_open_rate, tail_from_groups
from lifetable_gui.core.laws import LAWS
from lifetable_gui.core.methods.declaration import Curve, Method
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.methods.standards import built_in_hazard, scaled_to_groups
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.numerics.stacks import attempted, in_stacks
from lifetable_gui.core.progress import Progress
from lifetable_gui.core.recipe import Join, Recipe
from lifetable_gui.core.separation import infant_a0_from_q
from lifetable_gui.core.table import Abridged, LifeTable, complete_table, years_lived

# A step at the open age of more than this factor is worth a warning.
_LARGE_STEP = 1.6
_SPECK, _HIGHEST_Q = 1e-15, -np.expm1(-HIGHEST_RATE)
_AT_ONCE = 32  # few enough to be cancelled soon, where a closing law is fitted to each

IMPOSSIBLE = warning(
    "impossible-q",
    "The method gave an impossible probability of dying at ages {ages}. Those age groups were filled from the "
    "standard table instead.",
)
NOTHING_USABLE = error(
    "nothing-usable", "The method gives no possible probability of dying at any age of this table."
)
ZERO_Q = warning(
    "zero-q",
    "The table has no deaths at all at ages {ages}, because the data have none. The true risk is above zero.",
)
FILLED = note(
    "filled-ages", "Ages {ages} do not come from the method: they follow the standard table, scaled to each group."
)
ADJUSTED = note(
    "adjusted", "Kostaki's adjustment scales the hazard in each group so that it adds up to the given nqx."
)
CLOSED_TO_RATE = note(
    "closed-to-rate", "From age {age} the table follows the {law} law, made to agree with the open group's rate."
)
CLOSED_FREELY = note(
    "closed-freely", "From age {age} the table follows the {law} law, carried on from the younger ages."
)
CAPPED = warning("capped", "From age {age} the law passes {ceiling} deaths per person a year, and is held there.")
OPEN_RATE_ODD = warning(
    "open-rate-odd",
    "The death rate at {age}+ is out of line with the ages before it, so the curve has a step there. Misstated "
    "ages or small numbers are the usual causes.",
)
OPEN_RATE_UNMET = warning("open-rate-unmet", "The death rate at {age}+ is too high for any closing law to reach.")
JOINED = note("joined", "From age {age} the curve is that of the {method} method, blended in over {blend} years.")


@dataclass(frozen=True, eq=False)
class Finished:
    table: LifeTable
    hazard: Floats
    filled_ages: tuple[int, ...]
    assumptions: tuple[Notice, ...]
    notices: tuple[Notice, ...]


@dataclass(frozen=True, eq=False)
class _Draft:
    """A curve that is sound below the open age. Closing it adds to its hazard and its notices."""

    source: Abridged
    hazard: Floats
    law: str | None  # None if the method has closed it
    last_age: int
    filled_ages: tuple[int, ...]
    assumptions: tuple[Notice, ...]
    notices: list[Notice]

    def shape(self) -> Hashable:
        source = self.source
        table = source.table.ages.tobytes(), source.counts is None, source.observations.sex, source.conventions
        return table, self.law, self.last_age


def last_method(recipe: Recipe) -> Method:
    """The one that gives the oldest ages."""
    return METHODS[recipe.join.method if recipe.join else recipe.method]


def finish_each(
    curves: Iterable[tuple[Abridged, Recipe, Floats] | InputError], progress: Progress
) -> list[Finished | InputError]:
    """From each table's qx by age, as a method gave it."""
    drafts = [one if isinstance(one, InputError) else attempted(_draft, *one) for one in curves]
    return in_stacks(drafts, _Draft.shape, _finished, _AT_ONCE, progress)


def _draft(source: Abridged, recipe: Recipe, qx: Floats) -> _Draft:
    abridged = source.table
    bounds, closed = abridged.ages, slice(abridged.first_age, abridged.open_age)
    assumptions: list[Notice] = []
    notices: list[Notice] = []

    hazard, impossible = _possible_hazard(qx, bounds)
    if impossible.any():
        notices.append(IMPOSSIBLE(ages=ranges_text(np.flatnonzero(impossible))))
    missing = np.isnan(hazard[closed]).nonzero()[0] + closed.start
    if len(missing) == closed.stop - closed.start:
        raise InputError(NOTHING_USABLE())
    if len(missing):
        hazard[missing] = scaled_to_groups(built_in_hazard(source), abridged)[missing]
        assumptions.append(FILLED(ages=ranges_text(missing)))
    if recipe.adjust:
        hazard = scaled_to_groups(hazard, abridged)
        assumptions.append(ADJUSTED())
    if not hazard[closed].all():
        notices.append(ZERO_Q(ages=ranges_text(np.flatnonzero(hazard[closed] == 0) + closed.start)))

    method, law = last_method(recipe), None
    has_tail = method.closes_itself and (hazard[closed.stop :] > 0).all()
    if not (recipe.closure == "automatic" and has_tail):
        if has_tail and (source.structure is not None or (source.is_smoothed and source.open_rate is not None)):
            # Another law changes the tail's shape, but keeps what the method made of a rate that is not exact.
            source = replace(source, open_rate=1 / float(years_lived(hazard[closed.stop :]).sum()))
        law = method.closure if recipe.closure == "automatic" else recipe.closure
        closure = CLOSED_FREELY if source.open_rate is None else CLOSED_TO_RATE
        assumptions.append(closure(age=closed.stop, law=LAWS[law].name))
    return _Draft(source, hazard, law, recipe.last_age, tuple(missing.tolist()), tuple(assumptions), notices)


def _finished(drafts: list[_Draft]) -> Iterator[Finished]:
    first, sources = drafts[0], [draft.source for draft in drafts]
    hazards = np.array([draft.hazard for draft in drafts])
    if first.law is not None:
        _close(hazards, drafts, first.law)
    radices = np.array([source.table.lx[0] for source in sources])
    tables = complete_table(hazards, first.source.table.first_age, first.last_age, _a0(sources, hazards), radices)
    for draft, table, hazard in zip(drafts, tables.each(), hazards, strict=True):
        yield Finished(table, hazard, draft.filled_ages, draft.assumptions, tuple(draft.notices))


def _possible_hazard(qx: Floats, bounds: Ints) -> tuple[Floats, Flags]:
    """The hazard, with NaN throughout any group that has an impossible q; and the ages that had one."""
    if bounds[0] == 0 and qx.min() >= _SPECK and qx.max() <= _HIGHEST_Q:
        return hazard_of(qx), np.zeros(len(qx), dtype=bool)
    # Rounding leaves specks of either sign where an interpolated lx is level.
    qx = np.where(np.abs(qx) < _SPECK, 0.0, qx)
    impossible = (qx < 0) | (qx > _HIGHEST_Q)
    hazard = hazard_of(np.where(impossible, np.nan, qx))
    hazard[: bounds[0]] = np.nan
    impossible[: bounds[0]] = impossible[bounds[-1] :] = False
    if impossible.any():
        spoilt = np.repeat(group_sums(impossible.astype(float), bounds) > 0, np.diff(bounds))
        hazard[bounds[0] : bounds[-1]][spoilt] = np.nan
    return hazard, impossible


def _close(hazards: Floats, drafts: list[_Draft], law: str) -> None:
    sources = [draft.source for draft in drafts]
    bounds, open_age = sources[0].table.ages, sources[0].table.open_age
    fitted = group_sums(hazards, bounds)
    fitted = np.where(fitted.any(axis=1, keepdims=True), fitted, [source.table.hazards for source in sources])
    exposure = None if sources[0].counts is None else np.array([source.hazard_exposure for source in sources])
    free = tail = tail_from_groups(bounds, fitted, exposure, law)
    rates = np.array([source.open_rate or np.nan for source in sources])
    if (known := ~np.isnan(rates)).any():
        tail = free.but_where(known, meet_open_rate(free, np.where(known, rates, 1 / free.expectancy())))
    hazards[:, open_age:] = tail.hazard()

    unmet, steps = tail.expectancy() * rates > 1.001, hazards[:, open_age] / free.hazard()[:, 0]
    for draft, hazard, is_unmet, step in zip(drafts, hazards, unmet, steps, strict=True):
        if is_unmet:
            draft.notices.append(OPEN_RATE_UNMET(age=open_age))
        elif not 1 / _LARGE_STEP < step < _LARGE_STEP:
            draft.notices.append(OPEN_RATE_ODD(age=open_age))
        if capped := np.flatnonzero(hazard[: draft.last_age + 1] == CEILING).tolist():
            draft.notices.append(CAPPED(age=capped[0], ceiling=CEILING))


def _a0(sources: list[Abridged], hazards: Floats) -> Floats:
    first = sources[0]
    by_rule = infant_a0_from_q(probability_of(hazards[:, 0]), first.observations.sex, first.conventions)
    may_be_given = first.conventions.ax_rule == "given" and first.table.ages[:2].tolist() == [0, 1]
    given = [may_be_given and source.observations.ax is not None for source in sources]
    return np.where(given, [source.table.ax[0] for source in sources], by_rule)


def joined(younger: Curve, older: Curve, join: Join) -> Curve:
    """One curve fades into the other in a straight line. Within the blend, either stands in for the other's gaps."""
    share = np.clip((ALL_AGES + 0.5 - join.age) / max(join.blend, 1e-9) + 0.5, 0, 1)
    # An impossible q is passed on whole, since blending would hide it.
    first, second = younger.qx, older.qx
    blended = np.where(np.fmin(first, second) < 0, np.fmin(first, second), (1 - share) * first + share * second)
    blended = np.where(np.isnan(blended), np.fmax(first, second), blended)
    qx = np.where(share == 0, first, np.where(share == 1, second, blended))
    how = JOINED(age=join.age, method=METHODS[join.method].name, blend=join.blend)
    notices = (*younger.notices, *(notice for notice in older.notices if notice not in younger.notices))
    return Curve(
        qx, younger.parameters + older.parameters, notices, (*younger.assumptions, how, *older.assumptions)
    )
