"""The gap in life expectancy between two tables, split by age (Arriaga 1984)."""

from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.table import LifeTable, regroup


@dataclass(frozen=True, eq=False)
class Gap:
    """The years that each age group adds to the second table's life expectancy over the first's."""

    ages: Ints
    years: Floats


def can_be_compared(first: LifeTable, second: LifeTable) -> bool:
    return max(first.first_age, second.first_age) + 5 < min(85, first.open_age, second.open_age)


def arriaga(first: LifeTable, second: LifeTable) -> Gap:
    """From the first age that both tables have, in the usual groups up to 85 or over."""
    shared = np.intersect1d(first.ages, second.ages)
    starts = np.intersect1d(shared, usual_groups(min(85, int(shared[-1])), int(shared[0])))
    one, two = regroup(first, starts), regroup(second, starts)
    # Each group's direct, indirect and interaction effects together are the step in l1 (e2 - e1).
    ahead = one.lx / one.lx[0] * (two.ex - one.ex)
    return Gap(starts, -np.diff(ahead, append=0))
