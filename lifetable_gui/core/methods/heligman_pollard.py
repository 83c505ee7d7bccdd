"""The Heligman-Pollard methods that are fitted by optimisation. `hp_model` has the curve itself."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Flags, Floats, group_sums, probability_of
from lifetable_gui.core.methods import hp_model
from lifetable_gui.core.methods.criterion import CRITERION, doubts, exposure_for, how_fitted, residual_variance
from lifetable_gui.core.methods.declaration import (
    Curve,
    Method,
    Parameter,
    Task,
    age_options,
    bounds_of,
    need_deaths,
    on_all_ages,
    rows_from_age,
    rows_in_age_options,
)
from lifetable_gui.core.notices import note
from lifetable_gui.core.numerics.fitting import Fit, Target, standard_errors
from lifetable_gui.language import Phrase, phrase

MEANINGS = {
    "A": phrase("Level of child mortality, close to q at age 1"),
    "B": phrase("How far infant mortality stands above that at age 1"),
    "C": phrase("Pace at which mortality falls in childhood"),
    "D": phrase("Height of the accident hump"),
    "E": phrase("Sharpness of the accident hump"),
    "F": phrase("Age at the peak of the accident hump"),
    "G": phrase("Base level of adult mortality"),
    "H": phrase("Yearly factor by which adult mortality rises"),
    "E1": phrase("Sharpness of the hump before its peak"),
    "E2": phrase("Sharpness of the hump after its peak"),
}
_LATEST_ACCIDENT_PEAK = 40

NO_HUMP = note("no-hump", "The data show no accident hump, so that term was left out.")
LATE_HUMP = note(
    "late-hump", "The middle term peaks at age {age:.0f}: it describes middle age here, not an accident hump."
)
NO_CHILD_TERM = note("no-child-term", "The data start after early childhood, so the childhood term was left out.")
B_FIXED = note(
    "b-fixed",
    "Age 0 is not given on its own, so B is not estimated but set to give a usual share of infant deaths.",
)


def fitted_rows(first_age: int, parameters: int, task: Task) -> slice:
    rows = rows_from_age(task, first_age, 3)
    absent = 8 - int(hp_model.free_parameters(bounds_of(task, rows)).sum())
    fewest = max(3, parameters - absent)
    rows = rows_from_age(task, first_age, fewest)
    need_deaths(task, rows, fewest if exposure_for(task, rows) is None else 3)
    return rows


def _run_many(first_age: int, parameters: int, tasks: Sequence[Task]) -> list[Curve]:
    rows = fitted_rows(first_age, parameters, tasks[0])
    bounds, progress = bounds_of(tasks[0], rows), tasks[0].progress
    exposures = [exposure_for(task, rows) for task in tasks]
    hazards = np.array([task.source.table.hazards[rows] for task in tasks])
    target = Target(hazards, None if exposures[0] is None else np.array(exposures))
    found, free = hp_model.best_fits(bounds, target, progress)
    if parameters == 9:
        found, free = hp_model.split_hump(bounds, target, found, free, progress)
    qx = probability_of(hp_model.yearly_hazard(found.theta, ALL_AGES[bounds[0] : bounds[-1]]))
    return [
        _curve(on_all_ages(bounds[0], qx[index]), found, free[index], target, index, first_age == 0)
        for index in range(len(tasks))
    ]


def _curve(qx: Floats, found: Fit, free: Flags, target: Target, index: int, with_children: bool) -> Curve:
    theta, hazards, by_likelihood = found.theta[index], target.hazards[index], target.exposure is not None
    count = len(theta)
    names = ["A", "B", "C", "D", "E1" if count == 9 else "E", "F", "G", "H", "E2"][:count]
    on_bound = free & ((theta <= hp_model.LOWER[:count]) | (theta >= hp_model.UPPER[:count]))
    variance = residual_variance(found.loss[index], hazards, free, by_likelihood)
    errors = standard_errors(
        theta, found.information[index], free & ~on_bound, variance, hp_model.natural_parameters
    )
    values = hp_model.natural_parameters(theta[None])[0]
    shown = free.copy()
    shown[hp_model.B] = free[hp_model.A]
    parameters = [
        Parameter(names[at], float(values[at]), float(errors[at]), MEANINGS[names[at]])
        for at in np.flatnonzero(shown)
    ]

    notices = doubts(
        hazards, by_likelihood, bool(found.converged[index]), [names[at] for at in np.flatnonzero(on_bound)]
    )
    if not free[hp_model.D]:
        notices.append(NO_HUMP())
    elif values[hp_model.F] > _LATEST_ACCIDENT_PEAK:
        notices.append(LATE_HUMP(age=float(values[hp_model.F])))
    if with_children and not free[hp_model.B]:
        notices.append(B_FIXED() if free[hp_model.A] else NO_CHILD_TERM())
    parameters.sort(key=lambda parameter: parameter.name)
    return Curve(qx, tuple(parameters), tuple(notices), (how_fitted(found.loss[index], by_likelihood),))


def old_age_term(task: Task) -> Curve:
    """logit q = ln G + x ln H, by linear regression (Siran et al.).

    The paper regresses the logit of nqx itself, which gives five-year probabilities at every age. Here each
    group's value is moved until the fitted one-year probabilities add up to it, and the line is fitted again.
    """
    rows = rows_in_age_options(task, 3)
    bounds, hazards = bounds_of(task, rows), task.source.table.hazards[rows]
    used, widths = hazards > 0, np.diff(bounds)
    design = np.column_stack([np.ones(len(widths)), bounds[:-1] + (widths - 1) / 2])[used]
    inverse = np.linalg.inv(design.T @ design)
    observed = np.log(np.expm1(hazards / widths)[used])
    logits = observed
    for _ in range(8):
        line = inverse @ design.T @ logits
        hazard = np.logaddexp(0, line[0] + line[1] * ALL_AGES)
        logits = design @ line + observed - np.log(np.expm1(group_sums(hazard, bounds) / widths)[used])
    errors = np.sqrt(np.diag(inverse) * ((logits - design @ line) ** 2).sum() / (used.sum() - 2))
    values = np.exp(line)
    parameters = tuple(
        Parameter(name, values[at], values[at] * errors[at], MEANINGS[name]) for at, name in enumerate("GH")
    )
    qx = on_all_ages(bounds[0], probability_of(hazard[bounds[0] : bounds[-1]]))
    return Curve(qx, parameters, tuple(doubts(hazards, False, True, [])))


def _declared(
    first_age: int, parameters: int, key: str, name: Phrase, summary: Phrase, formula: str, citation: str
) -> Method:
    return Method(
        key,
        name,
        summary,
        formula,
        citation,
        phrase("From age 10 to the open group") if first_age else phrase("All closed age groups"),
        lambda task: _run_many(first_age, parameters, [task])[0],
        (CRITERION,),
        partial(fitted_rows, first_age, parameters),
        partial(_run_many, first_age, parameters),
    )


HP_FORMULA = "q/(1 − q) = A^((x + B)^C) + D exp(−E (ln x − ln F)²) + G H^x"
HP8 = _declared(
    0,
    8,
    "hp8",
    phrase("Heligman-Pollard, 8 parameters"),
    phrase("One smooth law for childhood, the accident hump and old age."),
    HP_FORMULA,
    "Heligman and Pollard (1980); Kostaki (1991); Panousis (2001), 4.2.2",
)
HP9 = _declared(
    0,
    9,
    "hp9",
    phrase("Heligman-Pollard, 9 parameters"),
    phrase("Kostaki's variant, whose accident hump may rise faster than it falls."),
    HP_FORMULA + ";   E = E1 (x ≤ F), E2 (x > F)",
    "Kostaki (1992); Panousis (2001), 4.2.3",
)
HP5 = _declared(
    10,
    8,
    "hp5",
    phrase("Heligman-Pollard, 5 parameters"),
    phrase("The accident hump and old age only, from age 10."),
    "q/(1 − q) = D exp(−E (ln x − ln F)²) + G H^x",
    "Ibrahim and Siri (2011)",
)
HP_OLD_AGE = Method(
    "hp-old-age",
    phrase("Heligman-Pollard, old-age term"),
    phrase("A straight line through the logit of q at older ages."),
    "ln(q/(1 − q)) = ln G + x ln H",
    "Siran, Yusuf, Yusoff and Basah",
    phrase("The chosen ages"),
    old_age_term,
    age_options(55, 84),
    lambda task: rows_in_age_options(task, 3),
)
