"""Standardised mortality ratios: each place's deaths over those that the death rates of the whole would give it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from lifetable_gui.core.abridged import exposure_of
from lifetable_gui.core.arrays import Floats, Ints, ratio
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.separation import Conventions

NO_END = 1000  # the last bound of a tally whose last group is open
_MOST_STEPS, _SETTLED = 200, 1e-9


@dataclass(frozen=True, eq=False)
class Tally:
    """Registered deaths between each two bounds, and the person-years that give them their true rates."""

    bounds: Ints
    deaths: Floats
    exposure: Floats


def tally_of(seen: Observations, conventions: Conventions) -> Tally | None:
    """None without counts. Years covered, births and completeness are all in the exposure."""
    deaths = seen.values if seen.measure is Measure.COUNTS else seen.deaths
    if deaths is None or seen.population is None:
        return None
    exposure = exposure_of(seen, conventions)
    if not (np.all(deaths >= 0) and np.all(exposure >= 0) and exposure.any()):
        return None
    return Tally(np.append(seen.ages, seen.end_age or NO_END), deaths, exposure)


def added_up(tallies: Sequence[Tally]) -> Tally:
    """The whole, in the finest age groups that any part has.

    A part's wider group is split as the other parts' people and deaths are split, by the EM algorithm.
    """
    sums: dict[bytes, Tally] = {}
    for one in tallies:
        known = sums.get(key := one.bounds.tobytes())
        sums[key] = Tally(one.bounds, known.deaths + one.deaths, known.exposure + one.exposure) if known else one
    kinds = list(sums.values())
    if len(kinds) == 1:
        return kinds[0]
    bounds = np.unique(np.concatenate([one.bounds for one in kinds]))
    starts, ends = (np.concatenate([one.bounds[part] for one in kinds]) for part in (slice(-1), slice(1, None)))
    inside = ((starts[:, None] <= bounds[:-1]) & (bounds[:-1] < ends[:, None])).astype(float)  # (group, fine group)
    kind = np.repeat(np.arange(len(kinds)), [len(one.deaths) for one in kinds])
    deaths, exposure = (
        np.concatenate([one.deaths for one in kinds]),
        np.concatenate([one.exposure for one in kinds]),
    )

    def split(amounts: Floats, weights: Floats) -> Floats:
        return weights * ratio(amounts, weights.sum(axis=1), 0.0)[:, None]

    shape = np.minimum(np.diff(bounds), 10).astype(float)
    for _ in range(_MOST_STEPS):
        years = split(exposure, inside * shape)
        sizes = np.bincount(kind, exposure) / np.bincount(kind, inside @ shape)
        # Never quite nothing: some part may have people only where the others have none.
        shape, before = np.maximum(ratio(years.sum(axis=0), sizes[kind] @ inside, 0.0), 1e-12), shape
        if np.abs(shape - before).max() < _SETTLED:
            break
    rates: Floats = np.ones(len(shape))
    for _ in range(_MOST_STEPS):
        died = split(deaths, (years + 1e-12 * inside) * rates).sum(axis=0)
        rates, before = ratio(died, years.sum(axis=0) + 1e-12, 0.0), rates
        if np.abs(rates - before).max() < _SETTLED:
            break
    return Tally(bounds, died, years.sum(axis=0))


def regrouped(whole: Tally, bounds: Ints) -> Tally:
    """Between other bounds. Where one of them is not the whole's, the groups beside it share what lies across it."""
    inside = (bounds[:-1, None] < whole.bounds[1:]) & (whole.bounds[:-1] < bounds[1:, None])
    return Tally(bounds, inside @ whole.deaths, inside @ whole.exposure)


def in_common_groups(whole: Tally, parts: Sequence[Tally]) -> Tally:
    """Only at the bounds that half of the person-years were counted at, so that no one small part shapes it."""
    counted = np.zeros(NO_END + 1)
    for part in parts:
        counted[part.bounds] += part.exposure.sum()
    return regrouped(whole, np.flatnonzero(counted >= counted.max() / 2))


def expected_deaths(places: Sequence[Tally], whole: Tally) -> Floats:
    """E = Σ person-years × the whole's death rate, over each place's own age groups."""
    rates: dict[bytes, Floats] = {}
    for place in places:
        if (key := place.bounds.tobytes()) not in rates:
            standard = regrouped(whole, place.bounds)
            rates[key] = np.where(standard.exposure > 1e-6, ratio(standard.deaths, standard.exposure, 0.0), 0.0)
    return np.array([place.exposure @ rates[place.bounds.tobytes()] for place in places])


def ratios_with_limits(observed: Floats, expected: Floats) -> tuple[Floats, Floats, Floats]:
    """O / E and its exact 95% limits (Garwood 1936), with E taken as known. NaN where no deaths are expected."""
    fewest: Floats = np.where(observed > 0, scipy.special.gammaincinv(np.maximum(observed, 1e-9), 0.025), 0.0)
    most: Floats = scipy.special.gammaincinv(observed + 1, 0.975).astype(float)
    return ratio(observed, expected, np.nan), ratio(fewest, expected, np.nan), ratio(most, expected, np.nan)
