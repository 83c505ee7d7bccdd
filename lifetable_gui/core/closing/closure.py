"""Closing a table: a law for the ages from the open group on, which agrees with that group's rate.

All of it works on stacks of tables.
"""

from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Flags, Floats, Ints, sums_onwards
from lifetable_gui.core.laws import LAWS, fit_law, natural_parameters
from lifetable_gui.core.numerics.roots import root
from lifetable_gui.core.standards.levels import expectancy_bounds
from lifetable_gui.core.table import years_lived

# Laws with no plateau of their own stop here, just under the highest rate of a sound table.
CEILING = 1.45
_USUAL_SLOPE, _SLOPE_SPREAD = 0.105, 0.015
_SLOPE_RANGE = (0.03, 0.2)
_MISFIT = 0.04  # how far a group's log rate may lie from the law, sampling noise aside
_ENOUGH_DEATHS = 25
_SLOPE_SPAN = 20
_ADULT_AGE = 40


@dataclass(frozen=True, eq=False)
class Tail:
    """μ = (constant + s) / (1 + damping × s), with s = exp(level + slope × (age - start)), for each table."""

    start: int
    level: Floats
    slope: Floats
    constant: Floats
    damping: Floats

    @classmethod
    def usual(cls, start: int, count: int, damping: float = 1.0) -> "Tail":
        return cls(start, np.zeros(count), np.full(count, _USUAL_SLOPE), np.zeros(count), np.full(count, damping))

    def at(self, ages: Floats, level: Floats) -> Floats:
        senescent: Floats = np.exp(level[..., None] + self.slope[..., None] * (ages - self.start))
        return np.asarray((self.constant[:, None] + senescent) / (1 + self.damping[:, None] * senescent))

    def hazard(self) -> Floats:
        """From `start` to the top age."""
        return np.minimum(self.at(ALL_AGES[self.start :] + 0.5, self.level), CEILING)

    def expectancy(self) -> Floats:
        return np.asarray(years_lived(self.hazard()).sum(axis=-1))

    def but_where(self, tables: Flags, other: "Tail") -> "Tail":
        own, others = ((one.level, one.slope, one.constant, one.damping) for one in (self, other))
        return Tail(self.start, *np.where(tables, others, own))


def tail_from_groups(bounds: Ints, hazards: Floats, exposure: Floats | None, law: str = "kannisto") -> Tail:
    """The law through the last closed groups, held to a life expectancy that people could have.

    A few deaths, or none, would otherwise carry on into an open group that lives for decades or not at all.
    """
    shortest, longest = expectancy_bounds(int(bounds[-1]))
    none_died = np.asarray(~hazards.any(axis=1))
    # Any hazards will do for those tables, whose tail is replaced.
    tail = _through_groups(bounds, np.where(none_died[:, None], 0.01, hazards), exposure, law)
    free = np.where(none_died, np.inf, tail.expectancy())
    held = np.clip(free, 0 if exposure is None else shortest, longest)
    if (held == free).all():
        return tail
    roomy = _with_room_for(tail, 1 / held).but_where(none_died, Tail.usual(tail.start, len(hazards)))
    return tail.but_where(held != free, _shifted_to(roomy, held))


def _shifted_to(tail: Tail, expectancy: Floats) -> Tail:
    tail = replace(tail, slope=np.maximum(tail.slope, _USUAL_SLOPE))
    level = root(lambda level: expectancy - replace(tail, level=level).expectancy(), -20, -np.log(expectancy), 5)
    return replace(tail, level=level)


def _through_groups(bounds: Ints, hazards: Floats, exposure: Floats | None, law: str) -> Tail:
    tail = _shape(bounds, hazards, exposure, law)
    tail = replace(tail, slope=_slope(tail, bounds, hazards, exposure))

    # The level comes from the last five years of age, or from as many more as it takes to gather some deaths.
    weights, groups = np.ones(hazards.shape) if exposure is None else exposure, np.arange(len(bounds) - 1)
    gathered = sums_onwards(weights * hazards)
    enough = (gathered > (0 if exposure is None else _ENOUGH_DEATHS)) & (bounds[:-1] <= bounds[-1] - 5)
    adult = np.minimum(bounds[:-1].searchsorted(_ADULT_AGE), (groups * (gathered > 0)).max(axis=1))
    first = np.maximum((groups * enough).max(axis=1), adult)
    deaths = gathered[np.arange(len(first)), first]
    by_age = (weights * (groups >= first[:, None])).repeat(np.diff(bounds), axis=1)
    ages, rate = np.arange(bounds[0], bounds[-1]) + 0.5, deaths / by_age.sum(axis=1)
    tail = _with_room_for(tail, rate)
    # At this level the law has that rate at the open age, and at `reach` more it has it at the youngest age used.
    lowest = np.log((rate - tail.constant) / (1 - tail.damping * rate))
    reach = tail.slope * (bounds[-1] - bounds[first])
    level = root(
        lambda level: (by_age * tail.at(ages, level)).sum(axis=-1) - deaths,
        lowest,
        lowest + reach / 2,
        lowest + reach,
    )
    return replace(tail, level=level)


def _slope(shape: Tail, bounds: Ints, hazards: Floats, exposure: Floats | None) -> Floats:
    """Of a law that a link makes straight. Where the groups say little about it, it is the usual one."""
    widths = np.diff(bounds)
    rates, middles, damping = hazards / widths, bounds[:-1] + widths / 2, shape.damping[:, None]
    used = (bounds[1:] > max(bounds[-1] - _SLOPE_SPAN, _ADULT_AGE)) & (rates > 0) & (rates * damping < 0.9)
    with np.errstate(divide="ignore", invalid="ignore"):
        noise = 0 if exposure is None else 1 / (hazards * exposure)
        weight = np.where(used, 1 / (_MISFIT**2 * np.maximum(1, 5 / widths) + noise), 0)
        ages = middles - (weight * middles).sum(axis=1, keepdims=True) / weight.sum(axis=1, keepdims=True)
        linked = np.where(used, np.log(rates / (1 - damping * rates)), 0)
    slope = ((weight * ages * linked).sum(axis=1) + _USUAL_SLOPE / _SLOPE_SPREAD**2) / (
        (weight * ages**2).sum(axis=1) + 1 / _SLOPE_SPREAD**2
    )
    is_straight = (shape.constant == 0) & ((shape.damping == 0) | (shape.damping == 1))
    return np.where(is_straight & (used.sum(axis=1) > 1), slope.clip(*_SLOPE_RANGE), shape.slope)


def meet_open_rate(tail: Tail, open_rate: Floats) -> Tail:
    """The nearest tail whose life expectancy is 1 / `open_rate`.

    Its slope gives way first, which keeps the curve unbroken, and its level only once the slope is at a limit.
    """
    roomy = _with_room_for(tail, open_rate)

    def bent(change: Floats) -> Tail:
        slope = (tail.slope + change).clip(*_SLOPE_RANGE)
        return replace(roomy, slope=slope, level=roomy.level + 10 * (tail.slope + change - slope))

    return bent(root(lambda change: np.log(1 / bent(change).expectancy() / open_rate), -1.5, 0 * open_rate, 3))


def _shape(bounds: Ints, hazards: Floats, exposure: Floats | None, key: str) -> Tail:
    """The law's constant and plateau, which only a wide span of ages can show."""
    law = LAWS[key]
    tail = Tail.usual(int(bounds[-1]), len(hazards), 1.0 if law.damping is None else law.damping)
    if not law.has_constant:
        return tail
    first = int(np.searchsorted(bounds[:-1], 30))
    for row in np.flatnonzero(np.count_nonzero(hazards[:, first:], axis=1) > law.free.sum()):
        own = None if exposure is None else exposure[row, first:]
        theta = fit_law(law, bounds[first:], hazards[row, first:], own).theta
        _, c, tail.constant[row], _ = natural_parameters(theta)[0]
        tail.slope[row], tail.damping[row] = np.clip(np.log(c), *_SLOPE_RANGE), min(theta[0, 3], 2.0)
    return tail


def _with_room_for(tail: Tail, rate: Floats) -> Tail:
    """Lift the plateau and lower the constant, if need be, so that `rate` lies between them."""
    return replace(tail, damping=np.minimum(tail.damping, 0.8 / rate), constant=np.minimum(tail.constant, rate / 2))
