"""King's (1914) pivotal values and osculatory interpolation."""

import numpy as np

from lifetable_gui.core.arrays import Floats, probability_of
from lifetable_gui.core.methods.declaration import (
    Curve,
    Method,
    Option,
    Parameter,
    Task,
    even_rows,
    need_counts,
    on_all_ages,
)
from lifetable_gui.core.methods.six_term import by_panels, everett_weights, extended
from lifetable_gui.core.methods.standards import NO_OVERLAP, STANDARD_OPTIONS, standard_of
from lifetable_gui.core.notices import InputError
from lifetable_gui.language import phrase

KING_WEIGHTS = everett_weights(np.arange(5) / 5, np.zeros_like, lambda s: s**2 * (s - 1) / 2)


def single_ages(totals: Floats) -> Floats:
    """Split five-year totals. The first and last groups only lend their values, so the result starts five ages in."""
    pivots = totals[1:-1] / 5 - np.diff(totals, 2) / 125
    # Pivots stand at the groups' middle ages; the two ages beyond each outer one need the pivots carried on.
    return by_panels(extended(pivots, 2, 3), KING_WEIGHTS)[3:-3]


def _rows(task: Task) -> slice:
    if task.options["basis"] == "counts":
        need_counts(task)
    if task.options["regress"]:
        standard_of(task)
    return even_rows(task, 5)


def king(task: Task) -> Curve:
    table, counts, rows = task.source.table, task.source.counts, _rows(task)
    if task.options["basis"] == "counts" and counts is not None:
        deaths, exposure = single_ages(counts.deaths[rows]), single_ages(counts.exposure[rows])
        values = np.where(exposure > 0, probability_of(deaths / exposure), 1.0)
    else:
        values = single_ages(table.qx[rows])
    qx = on_all_ages(int(table.ages[rows.start]) + 5, values)
    return _regressed(task, qx) if task.options["regress"] else Curve(qx)


def _regressed(task: Task, qx: Floats) -> Curve:
    """Ibrahim and Siri's last step: q' = a q(standard) + c by least squares."""
    hazard, description = standard_of(task)
    standard = np.where(np.isnan(qx), np.nan, probability_of(hazard))
    both = ~np.isnan(standard)
    if both.sum() < 5:
        raise InputError(NO_OVERLAP(name=task.reference.name if task.reference else ""))
    (slope, constant), covariance = np.polyfit(standard[both], qx[both], 1, cov=True)
    errors = np.sqrt(np.diag(covariance))
    parameters = (
        Parameter("a", float(slope), float(errors[0]), phrase("Factor on the standard's q")),
        Parameter("c", float(constant), float(errors[1]), phrase("Constant added to q")),
    )
    return Curve(slope * standard + constant, parameters, assumptions=(description,))


KING = Method(
    "king",
    phrase("King's osculatory method"),
    phrase("A pivotal value for the middle of each group, joined by smooth cubic pieces."),
    "u₀ = w₀/5 − Δ²w₋₁/125;   u(s) = F(s) u₁ + F(1 − s) u₀,   F(s) = s + s²(s − 1)/2 δ²",
    "King (1914); Ibrahim and Siri (2011); Panousis (2001), 4.8.1",
    phrase("The five-year groups but the first and last"),
    king,
    (
        Option(
            "basis",
            phrase("Apply to"),
            phrase(
                "King split deaths and population separately. Ibrahim and Siri split nqx, which runs low at old ages."
            ),
            "probabilities",
            choices={
                "probabilities": phrase("Probabilities of dying (nqx)"),
                "counts": phrase("Deaths and population"),
            },
        ),
        Option(
            "regress",
            phrase("Regress on a standard"),
            phrase("Replace the result by the straight-line function of a standard table that is nearest to it."),
            False,
        ),
        *STANDARD_OPTIONS,
    ),
    _rows,
    takes_reference=True,
)
