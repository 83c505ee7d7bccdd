"""The insurer's columns of a complete table, at a fixed rate of interest (Bowers et al. 1997)."""

import numpy as np

from lifetable_gui.core.arrays import Floats, probability_of
from lifetable_gui.core.table import LifeTable

COMMUTATION_KEYS = ("Dx", "Nx", "Cx", "Mx", "annuity_due", "insurance")


def commutation(table: LifeTable, hazard: Floats, interest: float) -> dict[str, Floats]:
    """D = vˣ l and C = vˣ⁺¹ d, with v = 1 / (1 + interest); N and M are their sums from each age up.

    `hazard` is indexed by age. The open row's N, C and M cover all the later years, or every pension would be
    undervalued by a table that ends early. The last age's hazard goes on for ever.
    """
    v, later = 1 / (1 + interest), hazard[table.first_age :]
    q = probability_of(later)
    D = table.lx[0] * v ** (table.first_age + np.arange(len(q))) * np.exp(later - np.cumsum(later))
    C = v * q * D
    for_ever = np.append(np.ones(len(q) - 1), 1 / (1 - v * (1 - q[-1])))
    rows = len(table.ages)
    N, M = (np.cumsum((column * for_ever)[::-1])[::-1][:rows] for column in (D, C))
    columns = (D[:rows], N, np.append(C[: rows - 1], M[-1]), M, N / D[:rows], M / D[:rows])
    return dict(zip(COMMUTATION_KEYS, columns, strict=True))
