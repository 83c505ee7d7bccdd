"""Reed's and Pollard's methods, which start from each group's central death rate."""

import numpy as np
import scipy

from lifetable_gui.core.arrays import ALL_AGES, Floats, probability_of
from lifetable_gui.core.methods.declaration import (
    Curve,
    Method,
    Option,
    Task,
    bounds_of,
    even_rows,
    need_deaths,
    on_all_ages,
    rows_from_age,
)
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.language import phrase

_REED_YOUNG, _REED_ADULT = 0.989943, 1.0251234
_POLLARD_SLOPE, _POLLARD_FROM_AGE = 0.09, 30

NEEDS_AGE_FIVE = error("needs-age-five", "This method needs five-year age groups from age 5.")
CORRECTION_FAILS = error("correction-fails", "The rates at the oldest ages are too high for Pollard's correction.")


def _reed_rows(task: Task) -> slice:
    rows = even_rows(task, 8)
    if task.source.table.ages[rows.start] != 5:
        raise InputError(NEEDS_AGE_FIVE())
    if task.options["weights"] == "relative":
        need_deaths(task, rows, rows.stop - rows.start)
    return rows


def reed(task: Task) -> Curve:
    """q / K^x is a cubic in age: one fitted to ages 7-22, one from 22 on, blended over ages 21-24."""
    table, rows = task.source.table, _reed_rows(task)
    middles, rates = table.ages[rows] + 2, table.mx[rows]
    pivots = 2 * rates / (2 + rates)
    ages = ALL_AGES[5 : table.ages[rows.stop]]

    def cubic(part: slice, base: float) -> Floats:
        scaled = pivots[part] / base ** middles[part]
        weights = 1 / scaled if task.options["weights"] == "relative" else None
        return np.asarray(np.polynomial.Polynomial.fit(middles[part], scaled, 3, w=weights)(ages) * base**ages)

    adult_share = np.clip((ages - 20) / 5, 0, 1)
    qx = (1 - adult_share) * cubic(slice(4), _REED_YOUNG) + adult_share * cubic(slice(3, None), _REED_ADULT)
    return Curve(on_all_ages(5, qx))


def _pollard_rows(task: Task) -> slice:
    """From age 5, or from age 1 where early childhood is given at single ages."""
    ages = task.source.table.ages
    rows = rows_from_age(task, 1 if {1, 2, 3, 4, 5} <= set(ages.tolist()) else 5, 3)
    need_deaths(task, rows, rows.stop - rows.start)
    return rows


def pollard(task: Task) -> Curve:
    """μ at each group's middle, corrected from age 30 for the slope of the population; ln μ is linear between."""
    rows = _pollard_rows(task)
    bounds, rates = bounds_of(task, rows), task.source.table.mx[rows]
    widths, growth = np.diff(bounds), float(task.options["growth"]) / 100
    correction = 1 + widths**2 / 12 * (_POLLARD_SLOPE**2 / 2 - (rates + growth) * _POLLARD_SLOPE)
    if np.any(correction <= 0):
        raise InputError(CORRECTION_FAILS())
    force = np.where(bounds[:-1] >= _POLLARD_FROM_AGE, rates / correction, rates)
    line = scipy.interpolate.make_interp_spline(bounds[:-1] + widths / 2, np.log(force), k=1)
    # The line bends only at whole or half ages, so each half-year has an exact integral.
    logs = line(np.arange(2 * bounds[0], 2 * bounds[-1] + 1) / 2)
    rise = np.where(np.diff(logs) == 0, 1e-300, np.diff(logs))
    halves = np.exp(logs[:-1]) * np.expm1(rise) / rise / 2
    return Curve(on_all_ages(bounds[0], probability_of(halves[::2] + halves[1::2])))


REED = Method(
    "reed",
    phrase("Reed"),
    phrase("Two cubic curves through the groups' middle ages. Of historical interest; poor in youth."),
    "q(x + 2) = 2m/(2 + m);   q(x)/K^x = a + bx + cx² + dx³,   K = 0.989943 (x ≤ 20), 1.0251234 (x ≥ 25)",
    "Valaoras (1984); Panousis (2001), 4.5",
    phrase("From age 5 to the open group"),
    reed,
    (
        Option(
            "weights",
            phrase("Least squares"),
            phrase(
                "Ordinary least squares lets the oldest ages decide the curve; relative gives each age a like say."
            ),
            "ordinary",
            choices={"ordinary": phrase("Ordinary"), "relative": phrase("Relative")},
        ),
    ),
    _reed_rows,
)
POLLARD = Method(
    "pollard",
    phrase("Pollard"),
    phrase("Gompertz pieces between the groups' middle ages, with a correction for population growth."),
    "μ(x + 2.5) = m / (1 − (25/12)(m + r) ln c + (25/24)(ln c)²),   ln c = 0.09",
    "Pollard (1989); Panousis (2001), 4.4",
    phrase("From age 5 to the open group"),
    pollard,
    (
        Option(
            "growth",
            phrase("Growth (% a year)"),
            phrase("The growth rate of the adult population. Leave it at 0 for rates from a life table."),
            0.0,
            -5,
            8,
        ),
    ),
    _pollard_rows,
)
