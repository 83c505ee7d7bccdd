"""The ways in which tables of one district can differ: by age, by place at each level, by sex and by period.

A table's curve is the whole's plus `SHAPES` times some coefficients. A place's state holds those that all its tables
share, the gap between its sexes, its trend, and its swings from period to period.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.areas.tree import Tier
from lifetable_gui.core.arrays import ALL_AGES, Floats, Ints
from lifetable_gui.core.observations import Sex

_SMOOTH_CURVES, _MOST_SWINGS = 7, 24
_SWING_YEARS, _TREND_YEARS = 3.0, 10.0


def _leading_factors(covariance: Floats, count: int) -> Floats:
    values, vectors = np.linalg.eigh(covariance)
    return np.asarray((vectors * np.sqrt(np.maximum(values, 0))).T[::-1][:count])


def _shapes() -> Floats:
    ages = np.minimum(ALL_AGES, 100)
    fading = 1 / (1 + np.exp((ages - 72) / 11))
    children = np.exp(-ages / 7)
    young_adults = np.exp(-0.5 * (np.log((ages + 1) / 26) / 0.38) ** 2)
    position = np.sqrt(ages + 4) + ages / 12
    smooth = _leading_factors(np.exp(-0.5 * ((position[:, None] - position) / 2.8) ** 2), _SMOOTH_CURVES)
    return np.vstack([np.ones(len(ages)), fading, children, young_adults, smooth])


SHAPES = _shapes()  # (shape, age)
LEVEL = 0  # the shape that moves all ages alike, and its coordinate in a state
_NAMED = len(SHAPES) - _SMOOTH_CURVES
_FAMILY = np.minimum(np.arange(len(SHAPES)), _NAMED)  # the smooth curves share one variance

# Standard deviations, by family of shape: between places, until the data say otherwise; and of the whole.
_USUAL = np.array([0.07, 0.10, 0.10, 0.10, 0.05])
_OF_THE_WHOLE = np.array([0.3, 0.3, 0.3, 0.3, 0.1])
# The other differences, as shares of the usual ones between places.
_BY_SEX, _BY_TREND, _BY_SWING, _BY_TABLE = 0.35, 0.5, 0.35, 0.4
_FAR_PLACES, _FAR_TABLES = 0.05, 0.01  # the latter for one bad year in one place
_SIDE = {Sex.FEMALE: -1.0, Sex.BOTH: 0.0, Sex.MALE: 1.0}


@dataclass(frozen=True)
class Position:
    """Where a table stands among the others."""

    place: tuple[str, ...]  # the wider first; equally many for all
    sex: Sex
    time: float = 0.0  # the middle of its period, in years


@dataclass(frozen=True, eq=False)
class Spread:
    """Of one tier's steps, by coordinate."""

    usual: Floats  # the variance before the data
    shared: Ints  # coordinates with the same number have one variance
    far: float = 0.0  # the share of its nodes that lie far from the rest at all ages


@dataclass(frozen=True, eq=False)
class Hierarchy:
    """The whole, then each level of place, then the tables."""

    tiers: list[Tier]
    spreads: list[Spread]


def hierarchy_of(positions: Sequence[Position]) -> Hierarchy:
    sexes, times = sorted({one.sex for one in positions}), sorted({one.time for one in positions})
    views, families, parts = _state(sexes, np.array(times))
    usual = (_USUAL[families] * np.array([1, _BY_SEX, _BY_TREND, _BY_SWING])[parts]) ** 2
    shared = parts * len(_USUAL) + families

    def tier(parents: Ints) -> Tier:
        return Tier(parents, [(np.arange(len(parents)), np.eye(len(usual)))])

    nodes: Ints = np.zeros(len(positions), dtype=np.int64)
    whole = np.where(parts == 3, usual, _OF_THE_WHOLE[families] ** 2)
    tiers, spreads = [tier(nodes[:1])], [Spread(whole, shared)]
    for depth in range(1, len(positions[0].place) + 1):
        numbers = {place: at for at, place in enumerate(sorted({one.place[:depth] for one in positions}))}
        if len(numbers) > len(tiers[-1].parents):
            own, parents = np.array([numbers[one.place[:depth]] for one in positions]), np.zeros(len(numbers), int)
            parents[own], nodes = nodes, own
            tiers.append(tier(parents))
            spreads.append(Spread(usual, shared, _FAR_PLACES))

    kinds: dict[tuple[Sex, float], list[int]] = {}
    for index, one in enumerate(positions):
        kinds.setdefault((one.sex, one.time), []).append(index)
    tiers.append(Tier(nodes, [(np.array(kinds[kind]), views[kind]) for kind in sorted(kinds)]))
    spreads.append(Spread((_BY_TABLE * _USUAL[_FAMILY]) ** 2, _FAMILY, _FAR_TABLES * (len(times) > 1)))
    if len(times) == 1:
        # The gap between a village's sexes is then just its two tables' own steps.
        spreads[-2] = Spread(np.where(parts == 0, usual, 0), shared, _FAR_PLACES)
    return Hierarchy(tiers, spreads)


def _state(sexes: list[Sex], times: Floats) -> tuple[dict[tuple[Sex, float], Floats], Ints, Ints]:
    """How a table of each sex and time sees a place's state; and each coordinate's family of shape, and its part."""
    each, has_times = np.eye(len(SHAPES)), len(times) > 1
    trend = (times - times.mean()) / max(_TREND_YEARS, float(np.ptp(times)) / 2)
    swings = _leading_factors(np.exp(-np.abs(times[:, None] - times) / _SWING_YEARS), _MOST_SWINGS * has_times)

    def parts(sex: Sex, at: int) -> list[Floats]:
        by_sex, by_trend = each[:, : len(each) * (len(sexes) > 1)], each[:, : len(each) * has_times]
        return [
            each,
            _SIDE[sex] * by_sex,
            trend[at] * by_trend,
            np.kron(each[:, :_NAMED], swings[:, at]).astype(float),
        ]

    views = {(sex, time): np.hstack(parts(sex, at)) for sex in sexes for at, time in enumerate(times.tolist())}
    widths = [part.shape[1] for part in parts(sexes[0], 0)]
    families = np.concatenate(
        [*(_FAMILY[:width] for width in widths[:3]), np.repeat(np.arange(_NAMED), len(swings))]
    )
    return views, families, np.repeat(np.arange(len(widths)), widths)
