"""How many deaths stand behind a table, and so how much of it is chance."""

from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Floats, hazard_of
from lifetable_gui.core.inference.size import as_small_place
from lifetable_gui.core.standards.prior import shipped_prior
from lifetable_gui.core.table import Abridged

# The typical noise in ln μ from age to age above which a complete table cannot serve as the truth. It is what 100
# deaths at each age would leave.
_NOISY = 0.1
_SMOOTH_FROM_AGE = 3


@dataclass(frozen=True, eq=False)
class Deaths:
    """In each closed row of a table: `count` ~ Poisson(`exposure` × the summed hazard)."""

    count: Floats
    exposure: Floats
    person_years: float | None = None  # of a small place whose figures are smoothed


def deaths_behind(source: Abridged) -> Deaths | None:
    """Those counted, or those that a small place's figures stand for. None if the table is exact."""
    table, seen = source.table, source.observations
    if source.counts is not None and source.hazard_exposure is not None:
        return Deaths(source.counts.deaths[:-1], source.hazard_exposure)
    if source.is_smoothed:
        evidence, person_years, _ = as_small_place(source, shipped_prior().mixture(seen.sex))
        return Deaths(evidence.exposure[0, :-1] * table.hazards, evidence.exposure[0, :-1], person_years)
    return None


def is_noisy(qx: Floats) -> bool:
    """Of probabilities indexed by age, with NaN at the ages that do not count."""
    known = qx[_SMOOTH_FROM_AGE:][~np.isnan(qx[_SMOOTH_FROM_AGE:])]
    if np.any(known == 0):
        return True
    # Independent noise gives third differences 20 times its own variance.
    return len(known) > 3 and bool(np.mean(np.diff(np.log(hazard_of(known)), 3) ** 2) / 20 > _NOISY**2)


def deaths_from_roughness(source: Abridged) -> Deaths:
    """For a table at single ages: those of the stationary population that chance would make as rough."""
    table = source.table
    alive = table.Lx[:-1] / table.lx[0]
    # Twice the root of a Poisson count has a variance near 1, whatever its mean.
    roots = 2 * np.sqrt(table.hazards * alive)[_SMOOTH_FROM_AGE:]
    exposure = alive * 20 / max(float(np.mean(np.diff(roots, 3) ** 2)), 1e-12)
    return Deaths(exposure * table.hazards, exposure)
