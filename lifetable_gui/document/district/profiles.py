"""The little that must be kept of each population to compare it with thousands of others."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lifetable_gui.core.areas.ratios import Tally, tally_of
from lifetable_gui.core.measures.headline import dying_between
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import validate
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.table import LifeTable
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.observed import observations_of
from lifetable_gui.document.population import Population
from lifetable_gui.document.results.result_columns import Value, summary_row
from lifetable_gui.language import phrase

FIGURES = {
    "e": phrase("Life expectancy"),
    "e60": phrase("Life expectancy at 60"),
    "e65": phrase("Life expectancy at 65"),
    "q0": phrase("Deaths before age 1, per 1,000"),
    "q5": phrase("Deaths before age 5, per 1,000"),
    "q15_60": phrase("Deaths from 15 to 60, per 1,000"),
}
RISKS = {"q0": (0, 1), "q5": (0, 5), "q15_60": (15, 60)}


class Estimate(NamedTuple):
    value: float = np.nan
    low: float = np.nan
    high: float = np.nan


@dataclass(frozen=True, eq=False)
class Profile:
    population: Population
    row: list[Value]  # of the summary
    first_age: int | None  # None without a table
    figures: dict[str, Estimate]
    tally: Tally | None

    def figure(self, key: str, first_age: int) -> Estimate:
        """Life expectancies at different ages cannot be compared."""
        return Estimate() if key == "e" and first_age != self.first_age else self.figures.get(key, Estimate())


def profile_of(outcome: Outcome, conventions: Conventions) -> Profile:
    table, figures = outcome.table, {}
    if table is not None:
        figures = {key: _estimate(table, key) for key in FIGURES}
        if table.ex_band is None and outcome.source is not None:
            figures = {
                key: _with_margins(one, _estimate(outcome.source.table, key)) for key, one in figures.items()
            }
    first_age = table.first_age if table else None
    return Profile(outcome.population, summary_row(outcome), first_age, figures, _tally(outcome, conventions))


def _tally(outcome: Outcome, conventions: Conventions) -> Tally | None:
    if outcome.source is not None:
        return tally_of(outcome.source.observations, conventions)
    if outcome.population.is_estimated:
        return None
    # A village with no deaths may have no table, but it has a ratio, and its people count in the whole.
    try:
        validate(seen := observations_of(outcome.population))
    except InputError:
        return None
    return tally_of(seen, conventions)


def _estimate(table: LifeTable, key: str) -> Estimate:
    if key in RISKS:
        risk = dying_between(table, *RISKS[key])
        if table.qx_band is None or np.isnan(risk):
            return Estimate(1000 * risk)
        # Every age at its limit at once, which errs on the wide side.
        rows = slice(*map(table.row_of, RISKS[key]))
        low, high = (1 - float(np.prod(1 - limit[rows])) for limit in (table.qx_band.low, table.qx_band.high))
        return Estimate(1000 * risk, 1000 * low, 1000 * high)
    row = 0 if key == "e" else table.row_of(int(key[1:]))
    if row is None:
        return Estimate()
    limits = (table.ex_band.low, table.ex_band.high) if table.ex_band else ()
    return Estimate(*(float(column[row]) for column in (table.ex, *limits)))


def _with_margins(own: Estimate, abridged: Estimate) -> Estimate:
    """A method that gives no intervals is no surer than the abridged table that it started from."""
    shift = own.value - abridged.value
    return Estimate(own.value, float(np.maximum(abridged.low + shift, 0)), abridged.high + shift)
