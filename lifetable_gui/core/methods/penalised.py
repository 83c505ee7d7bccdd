"""The penalised composite link model (Rizzi, Gampe and Eilers 2015), whose solver TOPALS shares."""

from dataclasses import dataclass

import numpy as np
import scipy

from lifetable_gui.core.arrays import ALL_AGES, Floats, Ints, membership, probability_of
from lifetable_gui.core.methods.criterion import doubts
from lifetable_gui.core.methods.declaration import (
    Curve,
    Method,
    Option,
    Parameter,
    Task,
    bounds_of,
    curve_from_survivors,
    need_deaths,
    on_all_ages,
    rows_from_age,
)
from lifetable_gui.core.numerics.fitting import poisson_deviance
from lifetable_gui.core.progress import Progress
from lifetable_gui.language import phrase

COHORT = 100_000.0
_KNOT_SPACING = 2
_SMOOTHING_GRID = 10.0 ** np.arange(5, -1.5, -0.5)
_USUAL_LAST_AGE = 110


@dataclass(frozen=True, eq=False)
class PenalisedFit:
    coefficients: Floats
    deviance: float
    dimension: float  # the effective number of parameters
    converged: bool


def penalised_poisson(
    counts: Floats, composition: Floats, basis: Floats, penalty: Floats, start: Floats | None = None
) -> PenalisedFit:
    """Minimise deviance + θ'Pθ, where counts ~ Poisson(composition @ exp(basis @ θ)), by scoring."""

    def objective(theta: Floats) -> float:
        return float(poisson_deviance(counts, composition @ np.exp(basis @ theta)).sum() + theta @ penalty @ theta)

    theta = np.full(basis.shape[1], np.log(counts.sum() / composition.sum())) if start is None else start
    value, converged = objective(theta), False
    for _ in range(200):
        latent = np.exp(basis @ theta)
        expected = composition @ latent
        slopes = (composition * latent) @ basis
        information = (slopes.T / expected) @ slopes
        score = slopes.T @ (counts / expected - 1) - penalty @ theta
        step = np.linalg.solve(information + penalty, score)
        if converged := bool(step @ score < 1e-7 * (1 + value) + 1e-13 * counts.sum()):
            break
        step /= max(1, np.abs(step).max() / 3)
        while not (trial := objective(theta + step)) <= value and np.abs(step).max() > 1e-12:
            step /= 2
        theta, value = theta + step, trial
    dimension = float(np.trace(np.linalg.solve(information + penalty, information)))
    return PenalisedFit(theta, float(poisson_deviance(counts, expected).sum()), dimension, converged)


def _ungroup(
    counts: Floats, bounds: Ints, offset: Floats | float, smoothing: float, progress: Progress
) -> tuple[Floats, float, bool]:
    """The smooth single-age sequence behind `counts`, the λ that was used, and whether the fit settled."""
    ages = ALL_AGES[bounds[0] : bounds[-1]]
    knots = bounds[0] + _KNOT_SPACING * np.arange(-3, len(ages) // _KNOT_SPACING + 5)
    basis = scipy.interpolate.BSpline.design_matrix(ages.astype(float), knots.astype(float), 3).toarray()
    differences = np.diff(np.eye(basis.shape[1]), 2, axis=0)
    composition = membership(bounds).T * offset
    fits: dict[float, PenalisedFit] = {}
    start = None
    for weight in [smoothing] if smoothing else _SMOOTHING_GRID.tolist():
        progress(len(fits) / len(_SMOOTHING_GRID))
        fits[weight] = penalised_poisson(counts, composition, basis, weight * differences.T @ differences, start)
        start = fits[weight].coefficients
    best = min(fits, key=lambda weight: fits[weight].deviance + np.log(len(counts)) * fits[weight].dimension)
    return np.exp(basis @ fits[best].coefficients), best, fits[best].converged


def _rows(task: Task) -> slice:
    rows = rows_from_age(task, 1, 4)
    need_deaths(task, rows, 3)
    return rows


def pclm(task: Task) -> Curve:
    """With counts, ungroup the exposures and then the rates; without, ungroup the life table's deaths.

    Age 0 stays out, since no smooth curve spans the drop after it.
    """
    table, counts, rows = task.source.table, task.source.counts, _rows(task)
    bounds, smoothing = bounds_of(task, rows), float(task.options["smoothing"])
    closed = int(bounds[-1] - bounds[0])
    with_open = np.append(bounds, min(max(_USUAL_LAST_AGE + 1, bounds[-1] + 5), len(ALL_AGES)))
    if counts is None:
        deaths = COHORT * table.dx[rows.start :] / table.lx[0]
        dx, weight, converged = _ungroup(deaths, with_open, 1.0, smoothing, task.progress)
        qx = curve_from_survivors(bounds[0], np.cumsum(dx[::-1])[::-1][: closed + 1]).qx
    else:
        exposure = _ungroup(counts.exposure[rows.start :], with_open, 1.0, 0, task.progress)[0][:closed]
        exposure *= np.repeat(counts.exposure[rows] / (exposure @ membership(bounds)), np.diff(bounds))
        rates, weight, converged = _ungroup(counts.deaths[rows], bounds, exposure, smoothing, task.progress)
        qx = on_all_ages(bounds[0], probability_of(rates))
    if table.ages[:2].tolist() == [0, 1]:
        qx[0] = table.qx[0]
    parameter = Parameter("λ", weight, np.nan, phrase("Weight of the roughness penalty"))
    return Curve(qx, (parameter,), tuple(doubts(table.hazards, True, converged, [])))


PCLM = Method(
    "pclm",
    phrase("Penalised composite link"),
    phrase("The smoothest curve whose group totals are plausible for the deaths."),
    "D ~ Poisson(C exp(Bθ));   min deviance + λ ‖Δ²θ‖²",
    "Rizzi, Gampe and Eilers (2015)",
    phrase("From age 1 to the open group"),
    pclm,
    (
        Option(
            "smoothing",
            phrase("Smoothing (λ)"),
            phrase(
                "The weight of the roughness penalty. With 0 it is chosen by the Bayesian information criterion."
            ),
            0.0,
            0,
            1e6,
        ),
    ),
    _rows,
)
