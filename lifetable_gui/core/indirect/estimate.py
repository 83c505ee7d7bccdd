"""What one method finds about the completeness of death registration."""

import math
from dataclasses import dataclass

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.language import Phrase, phrase

METHODS: dict[str, Phrase] = {
    "growth-balance": phrase("Brass growth balance"),
    "preston-coale": phrase("Preston-Coale"),
    "ggb": phrase("Generalized growth balance (GGB)"),
    "seg": phrase("Synthetic extinct generations (SEG)"),
    "ggb-seg": phrase("GGB-SEG"),
}


@dataclass(frozen=True, eq=False)
class Estimate:
    """deaths / (completeness × exposure) is the corrected rate. Where the method fails, `completeness` is NaN.

    The points are those of every usable age. The line y = intercept + slope x is fitted to those from `first_age` to
    `last_age`. For the methods of ratios x is the age, and the line is level at the completeness.
    """

    method: str
    completeness: float
    first_age: int
    last_age: int
    point_ages: Ints
    x: Floats
    y: Floats
    slope: float
    intercept: float
    exposure: Floats  # for each row of the data as they were given
    coverage: float = math.nan  # of the first census, relative to the second
    growth: float = math.nan  # a year, in the stable population
    open_expectancy: float = math.nan

    @property
    def failed(self) -> bool:
        return math.isnan(self.completeness)
