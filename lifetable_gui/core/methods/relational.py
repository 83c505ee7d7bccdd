"""Methods that borrow their shape from a standard table."""

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, group_sums, membership, probability_of
from lifetable_gui.core.methods.criterion import doubts
from lifetable_gui.core.methods.declaration import Curve, Method, Option, Task, need_deaths, on_all_ages
from lifetable_gui.core.methods.penalised import COHORT, penalised_poisson
from lifetable_gui.core.methods.standards import STANDARD_OPTIONS, scaled_to_groups, standard_of
from lifetable_gui.core.notices import InputError, error, note
from lifetable_gui.language import phrase

TOPALS_KNOTS = np.array([0, 1, 10, 20, 40, 70, 100])

AS_COHORT = note("as-cohort", "With no counts given, the table's deaths are taken as those of a cohort of 100,000.")
ZERO_IN_REFERENCE = error("zero-in-reference", "This method needs a reference table with deaths at every age.")


def relational(task: Task) -> Curve:
    """Within each group the hazard is a constant multiple of the standard's (Kostaki 2000)."""
    hazard, standard = standard_of(task)
    return Curve(probability_of(scaled_to_groups(hazard, task.source.table)), assumptions=(standard,))


def _check_topals(task: Task) -> None:
    need_deaths(task, slice(None), 1)
    if np.any(standard_of(task)[0][task.source.table.first_age : task.source.table.open_age] == 0):
        raise InputError(ZERO_IN_REFERENCE())


def topals(task: Task) -> Curve:
    """ln μ is the standard's plus a linear spline, fitted by penalised Poisson likelihood."""
    table, exposure = task.source.table, task.source.hazard_exposure
    hazard, standard = standard_of(task)
    assumptions = [standard]
    if exposure is None:
        exposure = COHORT * table.Lx[:-1] / table.lx[0] / table.widths
        assumptions.append(AS_COHORT())
    covered = np.flatnonzero(~np.isnan(group_sums(hazard, table.ages)))
    rows, bounds = slice(covered[0], covered[-1] + 1), table.ages[covered[0] : covered[-1] + 2]
    ages = ALL_AGES[bounds[0] : bounds[-1]]

    basis = np.column_stack([np.interp(ages, TOPALS_KNOTS, unit) for unit in np.eye(len(TOPALS_KNOTS))])
    differences = np.diff(np.eye(len(TOPALS_KNOTS)), axis=0)
    # Gonzaga and Schmertmann subtract the sum of squared differences from the log likelihood.
    penalty = 2 * float(task.options["penalty"]) * differences.T @ differences
    composition = (membership(bounds) * exposure[rows]).T * hazard[ages]
    found = penalised_poisson((exposure * table.hazards)[rows], composition, basis, penalty)
    qx = on_all_ages(bounds[0], probability_of(hazard[ages] * np.exp(basis @ found.coefficients)))
    return Curve(qx, (), tuple(doubts(table.hazards, True, found.converged, [])), tuple(assumptions))


RELATIONAL = Method(
    "relational",
    phrase("Kostaki's relational method"),
    phrase("Takes the shape of a standard table and scales it to each age group."),
    "q(x) = 1 − (1 − qˢ(x))^K,   K = ln(1 − nqx) / Σ ln(1 − qˢ(x))",
    "Kostaki (2000); Panousis (2001), 4.6",
    phrase("The ages of the standard"),
    relational,
    STANDARD_OPTIONS,
    standard_of,
    takes_reference=True,
)
TOPALS = Method(
    "topals",
    phrase("TOPALS"),
    phrase("A standard table times a gently bending line. Made for small areas."),
    "ln μ(x) = ln μˢ(x) + Σ αₖ Bₖ(x),   k = 0, 1, 10, 20, 40, 70, 100",
    "de Beer (2012); Gonzaga and Schmertmann (2016)",
    phrase("The ages of the standard"),
    topals,
    (
        *STANDARD_OPTIONS,
        Option(
            "penalty",
            phrase("Penalty"),
            phrase("A larger value keeps closer to the standard's shape."),
            1.0,
            0.01,
            1000,
        ),
    ),
    _check_topals,
    takes_reference=True,
)
