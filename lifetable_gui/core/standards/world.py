"""The model fitted to the United Nations' World Population Prospects 2024, by `benchmarks/calibrate_world.py`."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.observations import Sex

WORLD_FILE = RESOURCES / "calibration-world.npz"
# A country's pattern runs in a straight line from each of these years to the next.
PATTERN_YEARS = np.array([1952.5, 1975, 1990, 2003, 2013, 2022.5])
OPEN_AGES = np.arange(20, 100, 5)


@dataclass(frozen=True, eq=False)
class Shapes:
    """The kinds of curve that the world's tables of one sex fall into."""

    shares: Floats  # (kind,)
    means: Floats  # (kind, age)
    factors: Floats  # (kind, factor, age); the covariance is F'F


@dataclass(frozen=True, eq=False)
class Patterns:
    """The countries' own curves for one sex."""

    centre: Floats  # (age,)
    directions: Floats  # (direction, age)
    scores: Floats  # (country, pattern year, direction)
    departures: Floats  # (factor, age): how neighbouring countries differ in one period


@dataclass(frozen=True, eq=False)
class World:
    shapes: dict[Sex, Shapes]
    countries: tuple[str, ...]  # ISO 3 codes, in the order of the patterns' scores
    patterns: dict[Sex, Patterns]
    open_group: Floats  # (open age, coefficient), for `core.closing.open_group`

    def country_curve(self, country: str, sex: Sex, year: float) -> Floats:
        patterns = self.patterns[sex]
        scores = patterns.scores[self.countries.index(country)]
        return np.asarray(patterns.centre + year_weights(year) @ scores @ patterns.directions)


def year_weights(year: float) -> Floats:
    return np.array([np.interp(year, PATTERN_YEARS, row) for row in np.eye(len(PATTERN_YEARS))])


def pattern_year(year: float | None) -> int:
    """The year whose pattern stands for `year`: the nearest that is known, and the latest if none is given."""
    return int(PATTERN_YEARS[-1] if year is None else min(max(year, PATTERN_YEARS[0]), PATTERN_YEARS[-1]))


@cache
def world_model() -> World:
    with np.load(WORLD_FILE, allow_pickle=False) as stored:

        def parts(kind: type[Shapes | Patterns], sex: Sex) -> dict[str, Floats]:
            return {name: stored[f"{sex}_{name}"].astype(float) for name in kind.__annotations__}

        return World(
            {sex: Shapes(**parts(Shapes, sex)) for sex in Sex},
            tuple(stored["countries"].tolist()),
            {sex: Patterns(**parts(Patterns, sex)) for sex in Sex},
            stored["open_group"],
        )
