"""95% intervals for qx and ex."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from lifetable_gui.core.arrays import (
    Floats,
    PerTable,
    group_sums,
    hazard_of,
    probability_of,
    ratio,
    sums_onwards,
    with_last,
)
from lifetable_gui.core.numerics.special import gamma_quantile
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.levels import LEVELS, longest_counted, national_levels, to_hazard
from lifetable_gui.core.table import Z_95, Band, Counts, LifeTable, exposure_to_hazard, years_lived

_FEW_DEATHS = 10


def with_chiang_bands(table: LifeTable, counts: Counts, open_doubt: PerTable = 0.0) -> LifeTable:
    """Chiang's variance of ex with Silcocks's term for the open group; exact Poisson limits for qx.

    The normal approximation for qx would give a group with no deaths an interval of no width.
    `open_doubt` is any variance in the log of the open group's rate beyond that of its deaths.
    """
    deaths, qx, lx = counts.deaths[..., :-1], table.qx[..., :-1], table.lx / table.lx[..., :1]
    weight = (lx[..., :-1] * (table.widths - table.ax[..., :-1] + table.ex[..., 1:])) ** 2
    # A law's rate for the open group is given the weight of one death, or of as many as it predicts.
    counted, open_rate = counts.deaths[..., -1], table.mx[..., -1]
    open_deaths = np.where(counted > 0, counted, np.maximum(1.0, counts.exposure[..., -1] * open_rate))
    terms = with_last(
        weight * ratio(qx**2 * (1 - qx), deaths, 0.0),
        (lx[..., -1] / open_rate) ** 2 * (1 / open_deaths + open_doubt),
    )
    margin = Z_95 * np.sqrt(sums_onwards(terms)) / lx

    exposure = exposure_to_hazard(counts, table.ages, table.hazards)
    fewest = np.where(deaths > 0, gamma_quantile(np.maximum(deaths, 1e-9), 0.025), 0.0)
    low, high = (with_last(probability_of(d / exposure), 1.0) for d in (fewest, gamma_quantile(deaths + 1, 0.975)))
    return replace(
        table, qx_band=Band(low, high), ex_band=Band(np.maximum(table.ex - margin, 0), table.ex + margin)
    )


def with_limit_for_few_deaths(table: LifeTable, counts: Counts, sex: Sex) -> LifeTable:
    """Chiang's variance has nothing from a group with no deaths, so with hardly any it is far too small.

    The lower limit of ex is then at most that of the standard that expects the exact upper limit of the deaths.
    """
    deaths = counts.deaths[:-1].sum()
    if deaths >= _FEW_DEATHS:
        return table
    assert table.ex_band is not None
    standards = to_hazard(national_levels().means[sex][::-1])
    expected = group_sums(standards, table.ages) @ (counts.exposure[:-1] / table.widths)
    most = gamma_quantile(deaths + 1, 0.975)
    level = float(np.interp(most, np.maximum.accumulate(expected), LEVELS[::-1]))
    years = years_lived(hazard := to_hazard(national_levels().mean(sex, level)))
    lowest = (sums_onwards(years) / np.exp(hazard - np.cumsum(hazard)))[table.ages]
    highest = np.maximum(table.open_age + longest_counted(table.open_age) - table.ages, table.ex)
    return replace(
        table, ex_band=Band(np.minimum(table.ex_band.low, lowest), np.minimum(table.ex_band.high, highest))
    )


def with_bands_from_draws(table: LifeTable, draws: Sequence[LifeTable], *, recentre: bool = False) -> LifeTable:
    """The 2.5th and 97.5th percentiles of tables drawn from a posterior or a bootstrap; they always hold `table`.

    A method that is run on tables drawn from its own result repeats its bias, so that the draws lie to one side
    of that result. `recentre` moves their median back to it.
    """

    def band(own: Floats, drawn: list[Floats]) -> Band:
        low, middle, high = np.percentile(drawn, [2.5, 50, 97.5], axis=0)
        # Where the median rests on a death or two, its ratio to the estimate is chance, not bias.
        shift = np.clip(ratio(own, middle, 1.0), 0.5, 2) if recentre else 1
        return Band(np.minimum(low * shift, own), np.maximum(high * np.where(own > 0, shift, 1), own))

    hazards = band(table.hazards, [draw.hazards for draw in draws])
    low, high = (np.append(probability_of(limit), 1.0) for limit in (hazards.low, hazards.high))
    qx = Band(np.minimum(low, table.qx), np.maximum(high, table.qx))
    return replace(table, qx_band=qx, ex_band=band(table.ex, [draw.ex for draw in draws]))


def with_limits_where_none_died(table: LifeTable, abridged: LifeTable) -> LifeTable:
    """Nobody dies in any simulation of a q of 0. Its upper limit is the group's exact one, spread over its years."""
    assert table.qx_band is not None and abridged.qx_band is not None
    yearly = np.append(probability_of(hazard_of(abridged.qx_band.high[:-1]) / abridged.widths), 1.0)
    limits = yearly[np.searchsorted(abridged.ages, table.ages, side="right") - 1]
    return replace(
        table, qx_band=Band(table.qx_band.low, np.where(table.qx_band.high > 0, table.qx_band.high, limits))
    )


@lru_cache(maxsize=4)
def _pairs_from_each_age(size: int) -> Floats:
    """How often each cell of a symmetric matrix counts, if a pair of ages belongs to the younger."""
    return np.asarray(2 * np.triu(np.ones((size, size))) - np.eye(size))


def with_bands_from_covariance(table: LifeTable, hazard: Floats, covariance: Floats) -> LifeTable:
    """From the covariance of the log hazard, by the delta method on the log scale.

    Both arguments are indexed by age. Ages beyond the covariance's last move with that one.
    """
    first, size, rows = table.first_age, len(covariance), len(table.ages)
    own = hazard[first:]
    position = np.minimum(np.arange(first, len(hazard)), size - 1)
    spread = np.exp(Z_95 * np.sqrt(np.maximum(covariance.diagonal(), 0)))[position[: rows - 1]]
    qx_low, qx_high = (with_last(probability_of(own[: rows - 1] * factor), 1.0) for factor in (1 / spread, spread))

    # Raising ln h at one age costs h × (the person-years from the middle of that age on).
    years = years_lived(own)
    remaining = sums_onwards(years)
    cost = own * (remaining - years / 2)
    by_age = covariance[first:, first:] if len(hazard) == size else covariance[position][:, position]
    from_each_age = cost * ((by_age * _pairs_from_each_age(len(cost))) @ cost)
    deviation = np.sqrt(np.maximum(sums_onwards(from_each_age), 0)) / remaining
    margin = np.exp(Z_95 * deviation[:rows])
    return replace(table, qx_band=Band(qx_low, qx_high), ex_band=Band(table.ex / margin, table.ex * margin))
