"""A table without counts that comes from a small place: the counts that it stands for."""

from dataclasses import replace

import numpy as np

from lifetable_gui.core.arrays import Floats, ratio
from lifetable_gui.core.inference.evidence import Evidence, evidence_of
from lifetable_gui.core.inference.weighing import log_likelihood
from lifetable_gui.core.numerics.special import softmax
from lifetable_gui.core.observations import Measure
from lifetable_gui.core.standards.prior import Mixture
from lifetable_gui.core.table import Abridged

_GROWTH = 0.01  # a year, of the stable population that stands in for the unknown one
_SIZES = np.geomspace(300, 3e6, 21, dtype=float)  # person-years


def as_small_place(source: Abridged, mixture: Mixture) -> tuple[Evidence, float, bool]:
    """The table as Poisson counts, their person-years, and whether those had to be estimated from its roughness."""
    seen, table = source.observations, source.table
    if seen.measure is Measure.DEATHS and seen.size is None:
        person_years = float(seen.values.sum() * table.ex[0])
        return _as_counts(source, np.array([person_years]), 0.0), person_years, False
    if seen.size is not None:
        person_years = seen.size * seen.years
    else:
        likelihood = log_likelihood(_as_counts(source, _SIZES, _GROWTH), mixture)
        person_years = float(np.exp(softmax(likelihood) @ np.log(_SIZES)))
    return _as_counts(source, np.array([person_years]), _GROWTH), person_years, seen.size is None


def _as_counts(source: Abridged, person_years: Floats, growth: float) -> Evidence:
    """One row for each size."""
    table, exact = source.table, evidence_of([source]).rows(np.zeros(len(person_years), dtype=np.int64))
    people = table.Lx * np.exp(-growth * (table.ages + np.append(table.widths / 2, table.ex[-1])))
    people /= people.sum()
    per_hazard = people[:-1] * ratio(table.mx[:-1], table.hazards, 1 / table.widths)
    exposure = np.outer(person_years, np.append(per_hazard, people[-1]))
    if source.open_rate is None or source.conventions.open_expectancy is not None:
        exposure[:, -1] = exact.exposure[:, -1]
    return replace(exact, exposure=exposure)
