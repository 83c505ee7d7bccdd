"""The figures by which a model life table is picked, and the search for the table that has one."""

from collections.abc import Callable

import numpy as np

from lifetable_gui.core.models.families import Model
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.core.table import LifeTable

INDICES = ("1q0", "5q0", "45q15", "35q15", "e0")
CHILD_INDICES = ("1q0", "5q0")
ADULT_INDICES = ("45q15", "35q15")
SPANS = {"1q0": (0, 1), "5q0": (0, 5), "45q15": (15, 60), "35q15": (15, 50)}

OUTSIDE = error(
    "index-outside", "{index} = {value} is outside {model}, where it runs from {low:.3g} to {high:.3g}."
)
OUT_OF_REACH = error(
    "index-out-of-reach",
    "{index} = {value} does not go with the other figures: with them, {model} allows {low:.3g} to {high:.3g}.",
)


def index_of(table: LifeTable, index: str) -> float:
    """NaN if the table lacks the ages."""
    if index == "e0":
        return float(table.ex[0]) if table.first_age == 0 else np.nan
    first, last = (table.row_of(age) for age in SPANS[index])
    return np.nan if first is None or last is None else float(1 - table.lx[last] / table.lx[first])


def refusal(index: str, value: float, ends: tuple[float, float], model: Model, alone: bool = True) -> InputError:
    message = OUTSIDE if alone else OUT_OF_REACH
    low, high = sorted(map(float, ends))
    return InputError(message(rows=(0,), column=index, index=index, value=value, model=model, low=low, high=high))


def solve(
    figure: Callable[[float], float],
    bounds: tuple[float, float],
    index: str,
    value: float,
    model: Model,
    alone: bool,
) -> float:
    """Where a monotonic `figure` equals `value`. `alone` says that no other index narrows its range."""
    from scipy.optimize import brentq  # slow to import, and most matches need no search

    ends = figure(bounds[0]), figure(bounds[1])
    if not min(ends) <= value <= max(ends):
        raise refusal(index, value, ends, model, alone)
    return float(brentq(lambda x: figure(x) - value, *bounds, xtol=1e-11))
