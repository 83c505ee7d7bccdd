"""Solving one equation for each table of a stack."""

from collections.abc import Callable

import numpy as np

from lifetable_gui.core.arrays import Floats

_NUDGE, _TOLERANCE = 1e-7, 1e-11
_NEWTON_STEPS, _MOST_STEPS = 20, 70


def root(rising: Callable[[Floats], Floats], low: Floats | float, start: Floats, high: Floats | float) -> Floats:
    """Where a rising function is zero, or the nearer end if it never is. `rising` is given (trial, table) arrays.

    By Newton's steps, or by halving where one would leave the bracket. A table stays put once it has settled.
    """
    ends = np.array(np.broadcast_arrays(low, start, high), dtype=float)[::2]
    (below, above), (at_low, at_high) = ends, rising(ends)
    moving = (at_low < 0) & (at_high > 0)
    found = np.where(moving, start, np.where(at_low >= 0, below, above))
    for step in range(_MOST_STEPS):
        if not moving.any():
            break
        value, nudged = rising(np.array([found, found + _NUDGE]))
        below, above = np.where(value < 0, found, below), np.where(value > 0, found, above)
        newton = found - value * _NUDGE / np.maximum(nudged - value, 1e-100)
        trusted = (below <= newton) & (newton <= above) & (step < _NEWTON_STEPS)
        found, previous = np.where(moving, np.where(trusted, newton, (below + above) / 2), found), found
        moving &= np.abs(found - previous) > _TOLERANCE
    return found
