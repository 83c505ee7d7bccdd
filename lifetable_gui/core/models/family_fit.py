"""Which family fits a life table (the United Nations' COMPAR).

Each age group's rate implies a life expectancy in each family. A family that fits implies the same one at all ages.
"""

from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.ages import ranges_text
from lifetable_gui.core.arrays import Flags, Floats, group_sums
from lifetable_gui.core.models.families import FAMILIES, Model
from lifetable_gui.core.models.single_ages import ladder_of
from lifetable_gui.core.notices import InputError, Notice, error, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.table import LifeTable

LAST_AGE = 85  # beyond it the models are extrapolations, and ages are badly reported
_CHILDHOOD = 10
_FEWEST_GROUPS = 3

TOO_FEW = error(
    "too-few-to-compare",
    "To compare the families, the table needs deaths in at least three age groups under age 85.",
)
NONE_FITS = error(
    "no-family-fits",
    "Most of the death rates are outside the model life tables, so the families cannot be compared.",
)
BEYOND = warning(
    "rates-beyond-family",
    "At ages {ages} the rates are outside {model}. Its nearest table is used, which flatters its score.",
)
MOSTLY_BEYOND = warning("mostly-beyond-family", "Most of the death rates are outside {model}, so it has no score.")
ZERO_RATES = warning(
    "zero-rates-skipped",
    "Ages {ages} have no deaths and are left out. With so few deaths, chance may decide the ranking.",
)


@dataclass(frozen=True, eq=False)
class FamilyFit:
    """A score is the mean distance, in years, of the implied e0 from their median. NaN where there is none."""

    family: str
    score: float
    e0: float  # the median
    child_score: float  # under age 10
    adult_score: float
    gap: float  # the median under age 10, less the median above
    implied: Floats  # for each closed group; NaN where it is skipped
    beyond: Flags  # for each closed group: its rate is outside the family's tables
    notices: tuple[Notice, ...]


def family_fits(table: LifeTable, sex: Sex, edition: str) -> list[FamilyFit]:
    """The nine families, the best first."""
    groups = int(np.count_nonzero(table.ages[1:] <= LAST_AGE))
    if np.count_nonzero(table.mx[:groups]) < _FEWEST_GROUPS:
        raise InputError(TOO_FEW())
    fits = [_fit(table, groups, Model(family, sex, edition)) for family in FAMILIES]
    if all(np.isnan(fit.score) for fit in fits):
        raise InputError(NONE_FITS())
    return sorted(fits, key=lambda fit: np.inf if np.isnan(fit.score) else fit.score)


def _fit(table: LifeTable, groups: int, model: Model) -> FamilyFit:
    ladder, bounds = ladder_of(model), table.ages[: groups + 1]
    # Minus the log rates, which rise with the level, but for a ripple at a few old ages.
    scales = np.maximum.accumulate(np.log(group_sums(ladder.Lx, bounds) / -np.diff(ladder.lx[:, bounds]))).T
    implied, beyond = np.full(len(table.widths), np.nan), np.zeros(len(table.widths), dtype=bool)
    for row in np.flatnonzero(table.mx[:groups]):
        own, scale = -np.log(table.mx[row]), scales[row]
        implied[row], beyond[row] = np.interp(own, scale, ladder.e0), not scale[0] <= own <= scale[-1]

    used, young = ~np.isnan(implied), table.ages[:-1] + table.widths / 2 < _CHILDHOOD
    unscored = 2 * beyond.sum() > used.sum()
    (e0, score), (child_e0, child_score), (adult_e0, adult_score) = (
        _centre_and_score(implied[used & part & ~unscored]) for part in (used, young, ~young)
    )
    notices = []
    if unscored:
        notices.append(MOSTLY_BEYOND(model=model))
    elif beyond.any():
        notices.append(BEYOND(ages=_ages(table, beyond), model=model))
    if not used[:groups].all():
        notices.append(ZERO_RATES(ages=_ages(table, ~used[:groups])))
    gap = child_e0 - adult_e0
    return FamilyFit(model.family, score, e0, child_score, adult_score, gap, implied, beyond, tuple(notices))


def _centre_and_score(implied: Floats) -> tuple[float, float]:
    if not implied.size:
        return np.nan, np.nan
    median = float(np.median(implied))
    return median, float(np.abs(implied - median).mean())


def _ages(table: LifeTable, flagged: Flags) -> str:
    return ranges_text(age for row in np.flatnonzero(flagged) for age in range(*table.ages[row : row + 2]))
