"""Our compact fit of the model life tables, which `benchmarks/model_tables.py` builds.

Each family, sex and edition is a mean curve plus a few components, whose weights change with the level. A curve
holds ln m for each age group, and then the two shares that place q(2) and q(3) between q(1) and q(5).
"""

from functools import cache

import numpy as np

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.separation import Conventions, Separator, infant_a0_from_q
from lifetable_gui.core.table import LifeTable, build_table

FIT_FILE = RESOURCES / "model-tables.npz"
RADIX = 100_000.0
CHILD_AGES = (1, 2, 3, 5, 10, 15, 20)
COALE_DEMENY_RULES = Conventions(a0_rule="coale-demeny")
# In the East family infants die earlier in their first year.
_EAST_A0 = -0.04


def ages_of(edition: str) -> Ints:
    return np.array(usual_groups(100 if edition == "classic" else 110))


def _separated(ages: Ints, mx: Floats, family: str, sex: Sex) -> tuple[Floats, Floats]:
    """qx and ax of the closed groups, by Coale and Demeny's rules under age 5 and Greville's from 15."""
    qx, ax = Separator(ages, sex, COALE_DEMENY_RULES).from_rates(mx)
    if family == "east":
        ax[0] += _EAST_A0
        qx[0] = mx[0] / (1 + (1 - ax[0]) * mx[0])
    return qx, ax


def young_ax(q1: float, sex: Sex) -> Floats:
    """Coale and Demeny's a(0) and 4a1, from 1q0."""
    m0 = q1 / (1 - (1 - infant_a0_from_q(q1, sex, COALE_DEMENY_RULES)) * q1)
    return Separator(np.array([0, 1, 5]), sex, COALE_DEMENY_RULES).from_rates(np.array([m0, 0.0]))[1]


def table_of(curve: Floats, ages: Ints, family: str, sex: Sex) -> tuple[LifeTable, Floats]:
    """The life table, and q(x) at `CHILD_AGES`."""
    mx, shares = np.exp(curve[:-2]), curve[-2:]
    table = build_table(ages, mx[:-1], *_separated(ages, mx[:-1], family, sex), mx[-1], RADIX)
    dead = 1 - table.lx[1:6] / RADIX
    return table, np.concatenate((dead[:1], dead[0] + shares * (dead[1] - dead[0]), dead[1:]))


def key_of(edition: str, family: str, sex: Sex) -> str:
    return f"{edition}_{family}_{sex}"


def curves_from(factors: Floats, levels: int) -> Floats:
    """One curve a level. Each row of `factors` is a component's weights, then the component; the first is the mean."""
    return factors[:, :levels].T @ factors[:, levels:]


@cache
def fitted_tables(edition: str, family: str, sex: Sex) -> list[tuple[LifeTable, Floats]]:
    """Every level of one sex, from the highest mortality to the lowest."""
    with np.load(FIT_FILE, allow_pickle=False) as stored:
        factors = stored[key_of(edition, family, sex)].astype(float)
    ages = ages_of(edition)
    return [table_of(curve, ages, family, sex) for curve in curves_from(factors, factors.shape[1] - len(ages) - 2)]
