"""How far from the truth each method has been on national tables, with the table's own country left out.

`benchmarks/ranking.py` builds the figures.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.arrays import ALL_AGES, Floats

RECORD_FILE = RESOURCES / "method-record.npz"
DEATHS = np.array([25.0, 150, 1_000, 10_000, 100_000])  # in the closed groups of the simulated places


@dataclass(frozen=True, eq=False)
class Record:
    """For each method, its mean absolute error in ln μ: (plain or adjusted, each of `DEATHS` and then exact, age).

    It is NaN at the ages that the method seldom supplies.
    """

    errors: dict[str, Floats]

    def by_age(self, method: str, deaths: float | None, adjusted: bool) -> Floats:
        """On all ages, for a table with this many deaths, or an exact one. The oldest age stands for those above."""
        if method not in self.errors:
            return np.full(len(ALL_AGES), np.nan)
        errors = self.errors[method][int(adjusted)].take(ALL_AGES, axis=1, mode="clip")
        if deaths is None:
            return np.asarray(errors[-1])
        position = float(np.interp(np.log(max(deaths, 1)), np.log(DEATHS), np.arange(len(DEATHS))))
        below, above = errors[int(position)], errors[int(np.ceil(position))]
        return np.asarray(below * (above / below) ** (position % 1))


@cache
def shipped_record() -> Record:
    with np.load(RECORD_FILE, allow_pickle=False) as stored:
        return Record({method: stored[method].astype(float) for method in stored.files})
