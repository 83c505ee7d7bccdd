"""How a result agrees with the table that it was shown, and what its curve is like. None of this ranks it."""

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Flags, Floats, group_sums
from lifetable_gui.core.expansion import Expansion
from lifetable_gui.core.judging.trials import TOLERATED_ERROR
from lifetable_gui.core.methods.standards import built_in_hazard
from lifetable_gui.core.numerics.fitting import poisson_deviance

_ADULT_AGE = 35


def groups_within(result: Expansion, ages: Flags) -> Flags:
    return np.asarray(group_sums(ages.astype(float), result.source.table.ages) > 0)


def deviances(result: Expansion) -> Floats | None:
    """Of each closed group, if there are counts."""
    exposure = result.source.hazard_exposure
    if exposure is None:
        return None
    expected = np.maximum(exposure * result.fitted_hazards, 1e-12)
    return poisson_deviance(exposure * result.source.table.hazards, expected)


def misfit(result: Expansion, ages: Flags) -> float:
    """The typical relative error of the groups at these ages, beyond chance."""
    groups, hazards, shares = groups_within(result, ages), result.source.table.hazards, deviances(result)
    if shares is None or result.source.counts is None:
        used = groups & (hazards > 0)
        return _typical(np.log(np.maximum(result.fitted_hazards[used], 1e-12) / hazards[used]))
    # A group's deviance is about its deaths times its squared relative error, plus 1 from chance.
    deaths = result.source.counts.deaths[:-1]
    weights = groups / (1 + TOLERATED_ERROR**2 * deaths)
    excess, weight = float(weights @ (shares - 1)), float(weights @ deaths)
    return float(np.sqrt(max(excess, 0.0) / weight)) if weight else np.nan


def roughness(result: Expansion, ages: Flags) -> float:
    return _typical(np.diff(_logs(result, ages, 3), 3))


def shape_error(result: Expansion, ages: Flags) -> float:
    return _typical(np.diff(_logs(result, ages, 1) - np.log(built_in_hazard(result.source))))


def rises(result: Expansion, ages: Flags) -> bool:
    return not np.any(np.diff(_logs(result, ages, _ADULT_AGE)) <= 0)


def _logs(result: Expansion, ages: Flags, first_age: int) -> Floats:
    return np.where(ages & (first_age <= ALL_AGES), np.log(np.maximum(result.hazard, 1e-8)), np.nan)


def _typical(values: Floats) -> float:
    """The root mean square of those that are known."""
    known = values[~np.isnan(values)]
    return float(np.sqrt(np.mean(known**2))) if len(known) else np.nan
