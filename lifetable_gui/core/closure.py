"""Closing a table: a law for the ages from the open group on, which agrees with that group's rate."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import scipy

from lifetable_gui.core.arrays import ALL_AGES, Floats, Ints
from lifetable_gui.core.laws import LAWS, fit_law, natural_parameters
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


@dataclass(frozen=True)
class Tail:
    """μ = (constant + s) / (1 + damping × s), with s = exp(level + slope × (age - start))."""

    start: int
    level: float
    slope: float
    constant: float = 0.0
    damping: float = 1.0

    def at(self, ages: Floats, level: float) -> Floats:
        senescent: Floats = np.exp(level + self.slope * (ages - self.start))
        return np.asarray((self.constant + senescent) / (1 + self.damping * senescent))

    def hazard(self) -> Floats:
        """From `start` to the top age."""
        return np.minimum(self.at(ALL_AGES[self.start :] + 0.5, self.level), CEILING)

    def expectancy(self) -> float:
        return float(years_lived(self.hazard()).sum())


def tail_from_groups(bounds: Ints, hazards: Floats, exposure: Floats | None, law: str = "kannisto") -> Tail:
    """The law through the last closed groups, held to a life expectancy that people could have.

    A few deaths, or none, would otherwise carry on into an open group that lives for decades or not at all.
    """
    shortest, longest = expectancy_bounds(int(bounds[-1]))
    if not hazards.any():
        return _shifted_to(Tail(int(bounds[-1]), 0.0, _USUAL_SLOPE), longest)
    tail = _through_groups(bounds, hazards, exposure, law)
    if tail.expectancy() > longest:
        return _shifted_to(_with_room_for(tail, 1 / longest), longest)
    if exposure is not None and tail.expectancy() < shortest:
        return _shifted_to(_with_room_for(tail, 1 / shortest), shortest)
    return tail


def _shifted_to(tail: Tail, expectancy: float) -> Tail:
    tail = replace(tail, slope=max(tail.slope, _USUAL_SLOPE))
    return replace(tail, level=_root(lambda level: expectancy - replace(tail, level=level).expectancy(), -20, 5))


def _through_groups(bounds: Ints, hazards: Floats, exposure: Floats | None, law: str) -> Tail:
    """Where the groups say little about the law's slope, it has the usual one."""
    tail = _shape(bounds, hazards, exposure, law)
    widths = np.diff(bounds)
    rates, middles = hazards / widths, bounds[:-1] + widths / 2

    if tail.constant == 0 and tail.damping in (0, 1):
        used = (bounds[1:] > max(bounds[-1] - _SLOPE_SPAN, _ADULT_AGE)) & (rates > 0) & (rates * tail.damping < 0.9)
        if used.sum() > 1:
            noise = 0 if exposure is None else 1 / (hazards * exposure)[used]
            weight = 1 / (_MISFIT**2 * np.maximum(1, 5 / widths[used]) + noise)
            ages = middles[used] - weight @ middles[used] / weight.sum()
            linked = np.log(rates[used] / (1 - tail.damping * rates[used]))
            slope = (weight @ (ages * linked) + _USUAL_SLOPE / _SLOPE_SPREAD**2) / (
                weight @ ages**2 + 1 / _SLOPE_SPREAD**2
            )
            tail = replace(tail, slope=min(max(float(slope), _SLOPE_RANGE[0]), _SLOPE_RANGE[1]))

    # The level comes from the last five years of age, or from as many more as it takes to gather some deaths.
    weights = np.ones(len(hazards)) if exposure is None else exposure
    gathered = np.cumsum((weights * hazards)[::-1])[::-1]
    enough = (gathered > (0 if exposure is None else _ENOUGH_DEATHS)) & (bounds[:-1] <= bounds[-1] - 5)
    adult = min(int(np.searchsorted(bounds[:-1], _ADULT_AGE)), int(np.flatnonzero(gathered > 0)[-1]))
    first = max(int(np.flatnonzero(enough).max(initial=0)), adult)
    by_age, ages = np.repeat(weights[first:], widths[first:]), np.arange(bounds[first], bounds[-1]) + 0.5
    rate = float(gathered[first] / by_age.sum())
    tail = _with_room_for(tail, rate)
    # At this level the law has that rate at the open age, and at `reach` more it has it at the youngest age used.
    lowest = float(np.log((rate - tail.constant) / (1 - tail.damping * rate)))
    reach = tail.slope * float(bounds[-1] - bounds[first])
    level = _root(lambda level: float(by_age @ tail.at(ages, level)) - gathered[first], lowest, lowest + reach)
    return replace(tail, level=level)


def meet_open_rate(tail: Tail, open_rate: float) -> Tail:
    """The nearest tail whose life expectancy is 1 / `open_rate`.

    Its slope gives way first, which keeps the curve unbroken, and its level only once the slope is at a limit.
    """
    roomy = _with_room_for(tail, open_rate)

    def bent(change: float) -> Tail:
        slope = min(max(tail.slope + change, _SLOPE_RANGE[0]), _SLOPE_RANGE[1])
        return replace(roomy, slope=slope, level=roomy.level + 10 * (tail.slope + change - slope))

    return bent(_root(lambda change: 1 / bent(change).expectancy() - open_rate, -1.5, 3))


def _shape(bounds: Ints, hazards: Floats, exposure: Floats | None, key: str) -> Tail:
    """The law's constant and plateau, which only a wide span of ages can show."""
    law = LAWS[key]
    tail = Tail(int(bounds[-1]), 0.0, _USUAL_SLOPE, 0.0, 1.0 if law.damping is None else law.damping)
    first = int(np.searchsorted(bounds[:-1], 30))
    if not law.has_constant or np.count_nonzero(hazards[first:]) <= law.free.sum():
        return tail
    theta = fit_law(law, bounds[first:], hazards[first:], None if exposure is None else exposure[first:]).theta
    _, c, a, _ = natural_parameters(theta)[0]
    slope = float(np.clip(np.log(c), *_SLOPE_RANGE))
    return replace(tail, slope=slope, constant=float(a), damping=min(float(theta[0, 3]), 2.0))


def _with_room_for(tail: Tail, rate: float) -> Tail:
    """Lift the plateau and lower the constant, if need be, so that `rate` lies between them."""
    return replace(tail, damping=min(tail.damping, 0.8 / rate), constant=min(tail.constant, rate / 2))


def _root(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function is zero, or the nearer end if it never is."""
    try:
        return float(scipy.optimize.brentq(rising, low, high, xtol=1e-12))
    except ValueError:
        return low if rising(low) > 0 else high
