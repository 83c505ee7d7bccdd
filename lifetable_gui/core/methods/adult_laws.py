"""Gompertz, Makeham, Perks and Kannisto as methods for the adult ages. `core.laws` has the curves."""

from dataclasses import replace
from functools import partial

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Floats, probability_of
from lifetable_gui.core.laws import BOUNDS, LAWS, fit_law, fitted_parameters, natural_parameters, yearly_hazard
from lifetable_gui.core.methods.criterion import CRITERION, doubts, exposure_for, how_fitted, residual_variance
from lifetable_gui.core.methods.declaration import (
    Curve,
    Method,
    Parameter,
    Task,
    age_options,
    bounds_of,
    on_all_ages,
    rows_in_age_options,
)
from lifetable_gui.core.methods.splines import monotone_survivors
from lifetable_gui.core.notices import InputError, error, note
from lifetable_gui.core.numerics.fitting import standard_errors
from lifetable_gui.language import Phrase, phrase

_MEANINGS = {
    "b": phrase("Base level of adult mortality"),
    "c": phrase("Yearly factor by which adult mortality rises"),
    "a": phrase("Mortality that does not depend on age"),
    "d": phrase("Slowing of the rise at the oldest ages"),
}
_BLOCK_LENGTHS = range(10, 24)

BY_KING_HARDY = note("by-king-hardy", "Fitted by King and Hardy's three sums, averaged over {count} block lengths.")
KING_HARDY_FAILS = error(
    "king-hardy-fails", "King and Hardy's sums need 30 years of age over which mortality rises ever faster."
)


def _rows(key: str, task: Task) -> slice:
    rows = rows_in_age_options(task, int(LAWS[key].free.sum()) + 1)
    exposure_for(task, rows)
    return rows


def _qx(task: Task, rows: slice, theta: Floats) -> Floats:
    bounds = bounds_of(task, rows)
    return on_all_ages(
        bounds[0], probability_of(yearly_hazard(theta[None], ALL_AGES[bounds[0] : bounds[-1]])[0][0])
    )


def _fitted(key: str, task: Task) -> Curve:
    rows, law = _rows(key, task), LAWS[key]
    if task.options["criterion"] == "king-hardy":
        return _king_hardy(task, rows)
    hazards, exposure = task.source.table.hazards[rows], exposure_for(task, rows)
    found = fit_law(law, bounds_of(task, rows), hazards, exposure)
    theta, names, by_likelihood = found.theta[0], list(_MEANINGS), exposure is not None
    on_bound = law.free & ((theta <= BOUNDS[0]) | (theta >= BOUNDS[1]))
    variance = residual_variance(found.loss[0], hazards, law.free, by_likelihood)
    errors = standard_errors(theta, found.information[0], law.free & ~on_bound, variance, natural_parameters)
    values = natural_parameters(found.theta)[0]
    parameters = [
        Parameter(names[at], values[at], errors[at], _MEANINGS[names[at]]) for at in np.flatnonzero(law.free)
    ]
    notices = doubts(
        hazards, by_likelihood, bool(found.converged[0]), [names[at] for at in np.flatnonzero(on_bound)]
    )
    parameters.sort(key=lambda parameter: parameter.name)
    return Curve(
        _qx(task, rows, theta), tuple(parameters), tuple(notices), (how_fitted(found.loss[0], by_likelihood),)
    )


def _king_hardy(task: Task, rows: slice) -> Curve:
    """The hazard summed over three blocks of n years is S(k) = n a + b c^(x + k n) (c^n - 1) / ln c."""
    bounds = bounds_of(task, rows)
    lx = task.source.table.lx[rows.start : rows.stop + 1]
    summed = -np.log(monotone_survivors(bounds, lx, np.arange(bounds[0], bounds[-1] + 1)))
    estimates = []
    for n in _BLOCK_LENGTHS:
        if 3 * n >= len(summed):
            break
        first, second, third = np.diff(summed[: 3 * n + 1 : n])
        if third - second > second - first > 0:
            growth = (third - second) / (second - first)
            c = growth ** (1 / n)
            b = (second - first) * np.log(c) / (c ** bounds[0] * (growth - 1) ** 2)
            estimates.append(((first - (second - first) / (growth - 1)) / n, np.log(b), np.log(c)))
    if not estimates:
        raise InputError(KING_HARDY_FAILS())
    # b and c trade off on the log scale; their plain means would give a curve above every one of the estimates.
    a, log_b, log_c = np.mean(estimates, axis=0)
    values = {"a": float(a), "b": float(np.exp(log_b)), "c": float(np.exp(log_c))}
    parameters = tuple(Parameter(name, value, np.nan, _MEANINGS[name]) for name, value in values.items())
    return Curve(
        _qx(task, rows, fitted_parameters(**values)), parameters, (), (BY_KING_HARDY(count=len(estimates)),)
    )


def _declared(key: str, first_age: int, summary: Phrase, formula: str, citation: str) -> Method:
    criterion = CRITERION
    if key == "makeham":
        criterion = replace(CRITERION, choices={**CRITERION.choices, "king-hardy": phrase("King-Hardy sums")})
    return Method(
        key,
        LAWS[key].name,
        summary,
        formula,
        citation,
        phrase("The chosen ages"),
        partial(_fitted, key),
        (criterion, *age_options(first_age)),
        partial(_rows, key),
        closure=key,
    )


ADULT_LAWS = (
    _declared(
        "gompertz",
        40,
        phrase("Adult mortality rises by the same factor each year."),
        "μ(x) = b c^x",
        "Gompertz (1825)",
    ),
    _declared(
        "makeham",
        15,
        phrase("Gompertz's law plus a risk that is the same at every age."),
        "μ(x) = a + b c^x",
        "Makeham (1860); Cipu and Dragnea",
    ),
    _declared(
        "perks",
        30,
        phrase("Makeham's law, with a rise that slows at the oldest ages."),
        "μ(x) = (a + b c^x)/(1 + d c^x)",
        "Perks (1932); Cipu and Dragnea",
    ),
    _declared(
        "kannisto",
        60,
        phrase("A logistic curve for old ages, as the Human Mortality Database uses."),
        "μ(x) = b c^x/(1 + b c^x)",
        "Thatcher, Kannisto and Vaupel (1998)",
    ),
)
