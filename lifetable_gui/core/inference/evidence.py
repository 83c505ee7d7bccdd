"""What a stack of tables with the same age groups says about its curves: the likelihood."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import HIGHEST_RATE, Flags, Floats, Ints, group_sums
from lifetable_gui.core.closing.closure import CEILING
from lifetable_gui.core.closing.open_group import Correction
from lifetable_gui.core.standards.levels import longest_counted, to_hazard
from lifetable_gui.core.table import Abridged, years_lived

_EXACT = 1e-12  # the variance of an exact observation, which keeps the system solvable


def entries_of(curves: Floats, bounds: Ints) -> tuple[Floats, Floats]:
    """The log of each closed group's summed hazard and of the open group's rate, and their derivatives by age."""
    hazard, first, open_age = to_hazard(curves), bounds[0], bounds[-1]
    years = years_lived(hazard[:, open_age:])
    remaining = np.cumsum(years[:, ::-1], axis=1)[:, ::-1]
    sums, by_hazard = group_sums(hazard, bounds), hazard * (1 - hazard / HIGHEST_RATE)
    widths = bounds[1:] - bounds[:-1]
    groups, ages = np.arange(len(widths)).repeat(widths), np.arange(first, open_age)
    slopes = np.zeros((len(curves), len(bounds), curves.shape[1]))
    slopes[:, groups, ages] = by_hazard[:, first:open_age] / sums.repeat(widths, axis=1)
    lost = remaining - years / 2
    lost[:, -1] = years[:, -1] / hazard[:, -1]
    slopes[:, -1, open_age:] = lost / remaining[:, :1] * by_hazard[:, open_age:]
    return np.log(np.concatenate([sums, 1 / remaining[:, :1]], axis=1)), slopes


@dataclass(frozen=True, eq=False)
class Evidence:
    """Arrays are (table, entry): one entry for each closed group, then one for the open group."""

    bounds: Ints
    observed: Floats  # the summed hazard, or the open group's rate; 0 where nobody died or nothing is known
    exposure: Floats  # deaths are Poisson(exposure × entry); infinite for an exact value, and 0 for none
    structure: Floats  # (table, 2): the fields of `AgeStructure`; NaN where the open rate is a life table's own
    correction: Correction | None = None

    def rows(self, which: Ints | Flags | slice) -> "Evidence":
        return replace(
            self, observed=self.observed[which], exposure=self.exposure[which], structure=self.structure[which]
        )

    @property
    def deaths(self) -> Floats:
        """0 for an exact value."""
        return np.asarray(np.where(np.isinf(self.exposure), 0, self.exposure) * self.observed)

    def linearised(self, entries: Floats) -> tuple[Floats, Floats]:
        """The likelihood near these log entries, as Gaussian observations of them: residuals and their variances.

        Poisson scoring would weight by the expected deaths. The logarithmic mean of expected and observed
        leads to the same mode, cannot overshoot, and becomes the exact step as the counts grow.
        """
        counted, slope, doubt = self._as_counted(entries)
        fitted, exact = np.exp(counted), np.isinf(self.exposure)
        size = np.where(exact, 1 / _EXACT / fitted, np.maximum(self.exposure, 1e-12))
        expected, deaths = size * fitted, size * self.observed
        gap = np.log(np.where(exact, deaths, np.maximum(deaths, np.minimum(expected, 1))) / expected)
        gap[np.abs(gap) < 1e-12] = 1e-12
        weight = expected * np.expm1(gap) / gap
        return (deaths - expected) / weight / slope, (np.where(exact, _EXACT, 1 / weight) + doubt) / slope**2

    def _as_counted(self, entries: Floats) -> tuple[Floats, Floats, Floats]:
        """The log entries that the real population would show, their derivatives, and the variance about them."""
        counted, slope, doubt = entries.copy(), np.ones_like(entries), np.zeros_like(entries)
        known = ~np.isnan(self.structure[:, 0])
        if self.correction is not None and known.any():
            own, (entering, trend) = entries[known, -1], self.structure[known].T
            counted[known, -1], slope[known, -1] = self.correction.counted(own, entering, trend)
            doubt[known, -1] = self.correction.doubt(own, entering, trend)
        return counted, slope, doubt


def _lowest_open_rate(exposure: Floats, age: int) -> Floats:
    """Far fewer deaths than the longest life allows are an error, and a curve that chased them would be absurd."""
    counted = np.isfinite(exposure) & (exposure > 0)
    expected = np.where(counted, exposure, 0) / (2 * longest_counted(age))
    return np.asarray(np.maximum(expected - 3 * np.sqrt(expected), 0) / np.where(counted, exposure, 1))


def evidence_of(sources: Sequence[Abridged], correction: Correction | None = None) -> Evidence:
    """The tables must share their age groups."""
    bounds = sources[0].table.ages
    observed, exposure = np.zeros((2, len(sources), len(bounds)))
    structure = np.full((len(sources), 2), np.nan)
    for row, source in enumerate(sources):
        observed[row, :-1], observed[row, -1] = source.table.hazards, source.open_rate or 0
        exposure[row] = np.where(observed[row] > 0, np.inf, 0.0)
        if source.counts is not None and source.hazard_exposure is not None:
            exposure[row, :-1] = source.hazard_exposure
            if source.conventions.open_expectancy is None:
                exposure[row, -1] = source.counts.exposure[-1]
            if source.structure is not None:
                observed[row, -1] = source.counts.deaths[-1] / source.counts.exposure[-1]
                structure[row] = source.structure.entering, source.structure.trend
    observed[:, -1] = np.maximum(observed[:, -1], _lowest_open_rate(exposure[:, -1], int(bounds[-1])))
    highest = CEILING * np.append(np.diff(bounds), 1)
    return Evidence(bounds, np.minimum(observed, highest), exposure, structure, correction)
