"""Trials in which a method is shown part of a table, and must predict the rest.

Held-out deaths: the deaths are dealt at random into lots. The method is fitted without each lot in turn, and
predicts it. The lots of a Poisson count are independent, so following chance earns nothing.

Merged groups: neighbouring groups are shown as one, and the method predicts how their deaths divide. This tests
the shape within groups, which the first trial cannot see.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import scipy

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.arrays import ALL_AGES, Floats, Ints, group_sums, probability_of
from lifetable_gui.core.expansion import Expansion, expand_each
from lifetable_gui.core.judging.chance import Deaths
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.numerics.fitting import poisson_deviance
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.progress import Progress
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.table import Abridged

# Below that of any population. A method that predicts no deaths is held to this, so that its error is finite.
LOWEST_RATE = 2e-5
TOLERATED_ERROR = 0.05  # rows whose sampling error is far above this count for less
_LOTS = 4
_SEED = 20010402
_MERGED_FROM_AGE = 5  # no method is asked to find infancy within a wider group


def own_hazard(result: Expansion) -> Floats:
    """By age, with NaN wherever the filling step or the closure supplies it."""
    table = result.source.table
    own = (table.first_age <= ALL_AGES) & (table.open_age > ALL_AGES)
    own[list(result.filled_ages)] = False
    return np.where(own, np.maximum(result.hazard, LOWEST_RATE), np.nan)


@dataclass(frozen=True, eq=False)
class Trials:
    """Methods see tables in the groups of `shown`, and predict the rows of `whole`, which may be single ages."""

    shown: Abridged
    whole: Abridged
    deaths: Deaths | None  # in the rows of `whole`

    @cached_property
    def weights(self) -> Floats:
        """Of each row: its loss is about this times its squared relative error."""
        if self.deaths is None:
            return (self.whole.table.hazards > 0).astype(float)
        return self.deaths.count * self._damping

    @cached_property
    def _damping(self) -> Floats:
        assert self.deaths is not None
        return 1 / (1 + TOLERATED_ERROR**2 * self.deaths.count)

    def predictions(self, recipe: Recipe, progress: Progress) -> Floats:
        """The method's own hazard (table, age), from the table without each lot, and then from each merged one."""
        hazards = np.full((len(self._tables), len(ALL_AGES)), np.nan)
        built = {row: table for row, table in enumerate(self._tables) if table is not None}
        for row, result in zip(built, expand_each(list(built.values()), recipe, progress), strict=True):
            if isinstance(result, Expansion):
                hazards[row] = own_hazard(result)
        return hazards

    def losses(self, hazard: Floats, predictions: Floats) -> tuple[Floats, Floats]:
        """In the rows' levels, and in the division of merged groups: (table, row), with NaN for no prediction."""
        ages, lots = self.whole.table.ages, len(self._lots)
        predicted = group_sums(np.where(np.isnan(hazard), np.nan, predictions), ages)
        if self.deaths is None:
            # An exact table's rows are the truth, so to miss one is an error, shown or not.
            levels = self._loss(group_sums(hazard, ages))[None]
        else:
            held, observed = self._lots[:, :-1], self.whole.table.hazards
            expected = self.deaths.exposure * predicted[:lots] / lots
            levels = 2 * self._damping * (scipy.special.xlogy(held, observed / predicted[:lots]) - held + expected)
        divisions = [self._division_loss(*one) for one in zip(self._mergers, predicted[lots:], strict=True)]
        return levels, np.reshape(divisions, (-1, len(ages) - 1))

    def _loss(self, predicted: Floats) -> Floats:
        if self.deaths is not None:
            return self._damping * poisson_deviance(self.deaths.count, self.deaths.exposure * predicted)
        observed = self.whole.table.hazards
        gaps: Floats = np.log(np.maximum(predicted, LOWEST_RATE) / np.maximum(observed, LOWEST_RATE))
        return self.weights * gaps**2

    def _division_loss(self, starts: Ints, predicted: Floats) -> Floats:
        """The predicted rows are first scaled to their merged group's total, which the method was shown."""
        size = 1.0 if self.deaths is None else self.deaths.exposure
        totals = np.add.reduceat(size * np.array([self.whole.table.hazards, predicted]), starts[:-1], axis=1)
        return self._loss(predicted * np.repeat(totals[0] / totals[1], np.diff(starts)))

    @cached_property
    def _lots(self) -> Floats:
        """Deaths (lot, row), the open row included."""
        if self.deaths is None:
            return np.zeros((0, len(self.whole.table.ages)))
        deaths = self._all_deaths
        whole = np.maximum(np.round(deaths), 1).astype(np.int64)
        dealt = np.random.default_rng(_SEED).multinomial(whole, np.full(_LOTS, 1 / _LOTS))
        return np.asarray(dealt.T / whole * deaths)

    @property
    def _all_deaths(self) -> Floats:
        assert self.deaths is not None
        return np.append(self.deaths.count, 0 if self.whole.counts is None else self.whole.counts.deaths[-1])

    @cached_property
    def _mergers(self) -> list[Ints]:
        """The rows that start each group, for both ways to pair them. Single ages are already shown merged."""
        ages = self.whole.table.ages
        if len(ages) > len(self.shown.table.ages):
            return []
        rows, first = np.arange(len(ages)), np.searchsorted(ages, _MERGED_FROM_AGE)
        ways = [rows[(rows <= first) | ((rows - first) % 2 == way) | (rows == rows[-1])] for way in (0, 1)]
        return [starts for starts in ways if len(starts) < len(rows)]

    @cached_property
    def _tables(self) -> list[Abridged | None]:
        starts = np.searchsorted(self.whole.table.ages, self.shown.table.ages)
        tables = [self._table(starts, lot, 1 - 1 / _LOTS) for lot in self._lots]
        return tables + [self._table(merger, 0.0, 1.0) for merger in self._mergers]

    def _table(self, starts: Ints, held_out: Floats | float, share: float) -> Abridged | None:
        """Of the same kind as the user's, since methods treat counts and exact figures differently."""
        whole, seen, deaths = self.whole, self.shown.observations, self.deaths
        # Probabilities, since counts would have to be turned into them by a rule that is rough for wide groups.
        hazards, size = whole.table.hazards, None
        if deaths is not None:
            kept = np.maximum(self._all_deaths - held_out, 0)
            hazards, size = (
                kept[:-1] / (share * deaths.exposure),
                deaths.person_years and share * deaths.person_years,
            )
        qx = np.append(probability_of(np.add.reduceat(hazards, starts[:-1])), 1)
        part = Observations(whole.table.ages[starts], Measure.QX, qx, open_rate=self.shown.open_rate, size=size)
        if whole.counts is not None:
            died, lived = np.add.reduceat([kept, share * whole.counts.exposure], starts, axis=1)
            open_rate = float(died[-1] / lived[-1]) if died[-1] > 0 and lived[-1] > 0 else None
            part = replace(part, deaths=died, population=lived, open_rate=open_rate)
        try:
            part = replace(part, sex=seen.sex, country=seen.country, year=seen.year)
            return build_abridged(part, self.shown.conventions)
        except InputError:
            return None
