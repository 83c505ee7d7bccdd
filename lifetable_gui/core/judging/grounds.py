"""A method's errors in the trials and on its record, on its own ages, and the score that they make.

Whatever a method does not predict itself is charged at the error of a plain spline there. So it gains only by
doing better than that on its own ages: nothing by keeping to easy ones, and nothing from the filling step.
"""

from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Flags, Floats, group_sums, probability_of
from lifetable_gui.core.expansion import Expansion, expand_each
from lifetable_gui.core.judging.record import shipped_record
from lifetable_gui.core.judging.trials import LOWEST_RATE, Trials, own_hazard
from lifetable_gui.core.progress import Progress
from lifetable_gui.core.recipe import Recipe

# It uses no standard table, covers every age, and cannot give an impossible q.
PLAIN_METHOD = "monotone-spline"
# Six more Bayesian fits would take too long, so the same law's quick fit takes the trials and lends its record.
STAND_INS = {"hp8-bayes": "hp8"}
_EXACT_ENOUGH = 1e-4  # among methods that predict this well, the record decides
_USUAL_BEND = 0.1  # the third differences of ln μ in a real population seldom pass this after infancy


@dataclass(frozen=True)
class Weights:
    """The constants that `benchmarks/ranking.py` judges."""

    record: float = 0.5  # against the trials
    division: float = 1.0  # of the errors in dividing merged groups, against those in the levels
    kinks: float = 0.25


@dataclass(frozen=True)
class Grounds:
    """Mean squared errors in ln μ. NaN where there is nothing to go by."""

    levels: float = np.nan
    division: float = np.nan
    record: float = np.nan
    kinks: float = 0.0  # a curve can swing within its groups and yet predict every group well

    def held_out(self, weights: Weights) -> float:
        return float(np.sqrt(self.levels + weights.division * self.division))

    def score(self, weights: Weights) -> float:
        """A geometric mean, so that a method that predicts this table perfectly wins whatever its record."""
        found = float(np.sqrt(self.held_out(weights) ** 2 + weights.kinks * self.kinks + _EXACT_ENOUGH**2))
        usual = float(np.sqrt(self.record))
        if np.isnan(found) or np.isnan(usual):
            return float(np.fmax(found, usual))
        return float(found ** (1 - weights.record) * usual**weights.record)


def _kinks(hazard: Floats) -> Floats:
    """By age: the square of what the third difference of ln μ has beyond the usual. NaN near an unknown age."""
    excess = np.abs(np.diff(np.log(np.maximum(hazard[1:], LOWEST_RATE)), 3)) - _USUAL_BEND
    return np.pad(np.maximum(excess, 0) ** 2, 2)


def _charged(own: Floats, plain: Floats) -> Floats:
    return np.where(np.isnan(own), np.nan_to_num(plain), own)


class Judge:
    """Of the methods on one table, at the `scored` ages."""

    def __init__(self, trials: Trials, scored: Flags, with_record: bool, progress: Progress) -> None:
        self._trials, self._scored, self._with_record = trials, scored, with_record
        self._rows = group_sums(scored.astype(float), trials.whole.table.ages) > 0
        recipe, table = Recipe(PLAIN_METHOD), trials.shown.table
        (result,) = expand_each([trials.shown], recipe, progress)
        level = np.full(len(ALL_AGES), np.nan)
        level[table.first_age : table.open_age] = np.repeat(table.hazards / table.widths, table.widths)
        # On too few groups for a spline, the plain curve is level within each.
        self._plain = result.hazard if isinstance(result, Expansion) else level
        self._plain_losses = trials.losses(
            np.maximum(self._plain, LOWEST_RATE), trials.predictions(recipe, progress)
        )
        self._plain_record = self._record(recipe)
        self._plain_kinks = _kinks(np.where(np.isnan(level), np.nan, self._plain))

    def grounds(self, result: Expansion, progress: Progress) -> tuple[Grounds, Grounds]:
        """On the method's own ages; and on all the scored ages, with the plain spline's errors at the others."""
        recipe, hazard = result.recipe, own_hazard(result)
        if recipe.method in STAND_INS:
            recipe = replace(recipe, method=STAND_INS[recipe.method], options={})
        predictions = self._trials.predictions(recipe, progress)
        losses = self._trials.losses(hazard, predictions)
        levels, division = map(_charged, losses, self._plain_losses)
        kinks = _charged(_kinks(hazard), self._plain_kinks)
        record = np.where(np.isnan(hazard), np.nan, self._record(recipe))
        charged = np.where(np.isnan(record), self._plain_record, record)

        def over(rows: Flags, ages: Flags) -> Grounds:
            weight = max(float(self._trials.weights[rows].sum()), 1.0) if rows.any() else np.nan
            return Grounds(
                max(float(levels[:, rows].sum()), 0.0) / weight,
                max(float(division[:, rows].sum()), 0.0) / weight,
                float(np.mean(charged[ages])) if ages.any() else np.nan,
                float(np.mean(kinks[ages])) if ages.any() else 0.0,
            )

        own_rows = ~np.isnan(group_sums(hazard, self._trials.whole.table.ages)) & ~np.isnan(predictions).all()
        return over(self._rows & own_rows, self._scored & ~np.isnan(record)), over(self._rows, self._scored)

    def against_truth(self, result: Expansion, true_qx: Floats) -> float:
        """The mean squared relative error of q, with the plain spline's at the ages that are not the method's."""
        hazard = np.where(np.isnan(own_hazard(result)), self._plain, result.hazard)
        ages = self._scored & (true_qx > 0)
        return float(np.mean((probability_of(hazard[ages]) / true_qx[ages] - 1) ** 2))

    def _record(self, recipe: Recipe) -> Floats:
        if not self._with_record:
            return np.full(len(ALL_AGES), np.nan)
        deaths = None if self._trials.deaths is None else float(self._trials.deaths.count.sum())
        return shipped_record().by_age(recipe.method, deaths, recipe.adjust) ** 2
