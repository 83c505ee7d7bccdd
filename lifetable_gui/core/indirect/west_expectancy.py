"""Life expectancy in the open group, read from the classic West tables by the ages at which adults die.

Bennett and Horiuchi (1984): the ratio of deaths at 10-39 to deaths at 40-59 falls with the level of mortality, and
does not depend on how many of them are registered.
"""

from functools import cache

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.models.fitted import fitted_tables
from lifetable_gui.core.observations import Sex

_YOUNG, _MIDDLE, _OLD = 10, 40, 60
_WEIGHTS = {
    Sex.FEMALE: {Sex.FEMALE: 1.0},
    Sex.MALE: {Sex.MALE: 1.0},
    Sex.BOTH: {Sex.FEMALE: 1.0, Sex.MALE: 1.05},
}


def west_expectancy(ages: Ints, deaths: Floats, sex: Sex) -> float:
    """At the last of `ages`, from life-table `deaths` in the closed groups. It stops at the end levels."""
    starts, young = ages[:-1], max(_YOUNG, int(ages[0]))
    early = deaths[(starts >= young) & (starts < _MIDDLE)].sum()
    late = deaths[(starts >= _MIDDLE) & (starts < _OLD)].sum()
    lx = {age: _by_level(age, sex)[0] for age in (young, _MIDDLE, _OLD)}
    ratios = (lx[young] - lx[_MIDDLE]) / (lx[_MIDDLE] - lx[_OLD])
    return float(np.interp(-early / late, -ratios, _by_level(int(ages[-1]), sex)[1]))


def beyond_west(age: int, expectancy: float, sex: Sex) -> bool:
    """Whether `west_expectancy` stopped at an end level to give this."""
    return expectancy in _by_level(age, sex)[1][[0, -1]]


@cache
def _by_level(age: int, sex: Sex) -> tuple[Floats, Floats]:
    """lx and ex at each level. The tables' own open group stands for any older age."""
    lx, years = np.sum([weight * _survivors_and_years(age, one) for one, weight in _WEIGHTS[sex].items()], axis=0)
    return lx, years / lx


def _survivors_and_years(age: int, sex: Sex) -> Floats:
    tables = [table for table, _ in fitted_tables("classic", "west", sex)]
    row = np.searchsorted(tables[0].ages, age, side="right") - 1
    return np.array([(table.lx[row], table.lx[row] * table.ex[row]) for table in tables]).T
