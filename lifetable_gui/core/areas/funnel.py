"""Which places have more or fewer deaths than chance can explain, even among so many (after Spiegelhalter 2005)."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np
import scipy

from lifetable_gui.core.arrays import Floats

_ANY_FALSE_MARK = 0.05  # in a whole funnel
_FALSE_MARK = 0.002  # for one place, however few there are: the customary 99.8% limits
_FAR_TOO_FEW = 2 / 3


class Finding(StrEnum):
    NONE = ""
    HIGH = "high"
    LOW = "low"
    UNDER_REGISTERED = "under-registered"


@dataclass(frozen=True)
class Funnel:
    """Exact Poisson limits, widened for the number of places by Bonferroni's rule.

    A few extreme places pull the whole with them, and would make ordinary ones look extreme the other way. So a
    place must stand out both from the whole, whose ratio is 1, and from the ordinary places.
    """

    tail: float  # the chance that one place passes one limit
    ordinary: float = 1.0  # the ratio of the ordinary places

    def limits(self, expected: Floats) -> tuple[Floats, Floats]:
        """The fewest and the most deaths that chance explains."""
        below, above = (np.maximum(expected * level, 1e-9) for level in sorted((1, self.ordinary)))
        return np.maximum(scipy.special.gdtrib(1, 1 - self.tail, below) - 1, 0) - 1e-9, scipy.special.gdtrib(
            1, self.tail, above
        )

    def findings(self, observed: Floats, expected: Floats) -> list[Finding]:
        fewest, most = self.limits(expected)
        too_few = observed < _FAR_TOO_FEW * min(1, self.ordinary) * expected
        kinds = np.select([expected <= 0, observed > most, observed >= fewest, too_few], [0, 1, 0, 3], 2)
        return list(map(list(Finding).__getitem__, kinds))


def funnel_for(observed: Floats, expected: Floats) -> Funnel:
    tail = min(_FALSE_MARK, _ANY_FALSE_MARK / len(observed)) / 2
    # The added death keeps the middle ratio from being 0 where most places have no deaths.
    middle = float(np.median((observed + 1) / (expected + 1)))
    fewest, most = Funnel(tail).limits(middle * expected)
    inside = (fewest <= observed) & (observed <= most)
    if inside.all() or len(observed) < 3:
        return Funnel(tail)
    return Funnel(
        tail, float(observed[inside].sum() / expected[inside].sum()) if observed[inside].any() else middle
    )
