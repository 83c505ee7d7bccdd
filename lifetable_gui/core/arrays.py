"""Array types, and the grid of single ages on which every curve is computed."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
PerTable = float | Floats  # one table's figure, or one for each table of a stack

TOP_AGE = 130
ALL_AGES = np.arange(TOP_AGE + 1)
# No human population has been seen to die faster than this, per person-year.
HIGHEST_RATE = 1.5


def hazard_of(qx: Floats) -> Floats:
    """The hazard summed over an interval, from the probability of dying in it."""
    return -np.log1p(-qx)


def probability_of(hazard: Floats) -> Floats:
    return -np.expm1(-hazard)


def ratio(top: Floats, bottom: Floats, otherwise: Floats | float) -> Floats:
    """`top / bottom`, with `otherwise` where `bottom` is zero."""
    zero = bottom == 0
    return np.where(zero, otherwise, top / np.where(zero, 1.0, bottom))


def sums_onwards(values: Floats) -> Floats:
    """Along the last axis, the sum from each place to the end."""
    return values[..., ::-1].cumsum(axis=-1)[..., ::-1]


def with_last(closed: Floats, last: PerTable) -> Floats:
    """The closed groups' column with the open group's figure after it."""
    whole = np.empty((*closed.shape[:-1], closed.shape[-1] + 1))
    whole[..., :-1], whole[..., -1] = closed, last
    return whole


def group_sums(by_age: Floats, bounds: Ints) -> Floats:
    """Sum the last axis, which is indexed by age, over the groups between consecutive `bounds`."""
    return np.add.reduceat(by_age[..., : bounds[-1]], bounds[:-1], axis=-1)


def membership(bounds: Ints) -> Floats:
    """One row for each age from the first bound to the last, with a 1 in its group's column."""
    return np.repeat(np.eye(len(bounds) - 1), np.diff(bounds), axis=0)
