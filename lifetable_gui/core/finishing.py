"""The steps after any method: replace impossible values, fill the ages it left, adjust, and close the table."""

from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.ages import ranges_text
from lifetable_gui.core.arrays import ALL_AGES, HIGHEST_RATE, Flags, Floats, Ints, group_sums, hazard_of
from lifetable_gui.core.closure import CEILING, meet_open_rate, tail_from_groups
from lifetable_gui.core.laws import LAWS
from lifetable_gui.core.methods.declaration import Curve, Method
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.methods.standards import built_in_hazard, scaled_to_groups
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.recipe import Join, Recipe
from lifetable_gui.core.separation import infant_a0_from_q
from lifetable_gui.core.table import Abridged, LifeTable, complete_table, years_lived

# A step at the open age of more than this factor is worth a warning.
_LARGE_STEP = 1.6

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


def last_method(recipe: Recipe) -> Method:
    """The one that gives the oldest ages."""
    return METHODS[recipe.join.method if recipe.join else recipe.method]


def finish(source: Abridged, recipe: Recipe, qx: Floats) -> Finished:
    abridged = source.table
    bounds, closed = abridged.ages, slice(abridged.first_age, abridged.open_age)
    assumptions: list[Notice] = []
    notices: list[Notice] = []

    hazard, impossible = _possible_hazard(qx, bounds)
    if impossible.any():
        notices.append(IMPOSSIBLE(ages=ranges_text(np.flatnonzero(impossible))))
    missing = np.flatnonzero(np.isnan(hazard[closed])) + closed.start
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

    method = last_method(recipe)
    has_tail = method.closes_itself and np.all(hazard[closed.stop :] > 0)
    if not (recipe.closure == "automatic" and has_tail):
        if has_tail and (source.structure is not None or (source.is_smoothed and source.open_rate is not None)):
            # Another law changes the tail's shape, but keeps what the method made of a rate that is not exact.
            source = replace(source, open_rate=1 / float(years_lived(hazard[closed.stop :]).sum()))
        law = method.closure if recipe.closure == "automatic" else recipe.closure
        hazard[closed.stop :] = _closing_hazard(source, hazard, law, notices)
        closure = CLOSED_FREELY if source.open_rate is None else CLOSED_TO_RATE
        assumptions.append(closure(age=closed.stop, law=LAWS[law].name))
        if capped := np.flatnonzero(hazard[: recipe.last_age + 1] == CEILING).tolist():
            notices.append(CAPPED(age=capped[0], ceiling=CEILING))

    table = complete_table(hazard, closed.start, recipe.last_age, _a0(source, hazard), float(abridged.lx[0]))
    return Finished(table, hazard, tuple(missing.tolist()), tuple(assumptions), tuple(notices))


def _possible_hazard(qx: Floats, bounds: Ints) -> tuple[Floats, Flags]:
    """The hazard, with NaN throughout any group that has an impossible q; and the ages that had one."""
    # Rounding leaves specks of either sign where an interpolated lx is level.
    qx = np.where(np.abs(qx) < 1e-15, 0.0, qx)
    impossible = (qx < 0) | (qx > -np.expm1(-HIGHEST_RATE))
    hazard = hazard_of(np.where(impossible, np.nan, qx))
    hazard[: bounds[0]] = np.nan
    impossible[: bounds[0]] = impossible[bounds[-1] :] = False
    if impossible.any():
        spoilt = np.repeat(group_sums(impossible.astype(float), bounds) > 0, np.diff(bounds))
        hazard[bounds[0] : bounds[-1]][spoilt] = np.nan
    return hazard, impossible


def _closing_hazard(source: Abridged, hazard: Floats, law: str, notices: list[Notice]) -> Floats:
    bounds, open_age = source.table.ages, source.table.open_age
    fitted = group_sums(hazard, bounds)
    free = tail_from_groups(bounds, fitted if fitted.any() else source.table.hazards, source.hazard_exposure, law)
    if source.open_rate is None:
        return free.hazard()
    closing = meet_open_rate(free, source.open_rate).hazard()
    if years_lived(closing).sum() * source.open_rate > 1.001:
        notices.append(OPEN_RATE_UNMET(age=open_age))
    elif not 1 / _LARGE_STEP < closing[0] / free.hazard()[0] < _LARGE_STEP:
        notices.append(OPEN_RATE_ODD(age=open_age))
    return closing


def _a0(source: Abridged, hazard: Floats) -> float:
    given = source.observations.ax is not None and source.conventions.ax_rule == "given"
    if given and source.table.ages[:2].tolist() == [0, 1]:
        return float(source.table.ax[0])
    q0 = float(-np.expm1(-hazard[0])) if source.table.first_age == 0 else 0.0
    return infant_a0_from_q(q0, source.observations.sex, source.conventions)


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
