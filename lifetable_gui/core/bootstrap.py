"""Tables drawn by chance from a result, for the intervals of a method that has none of its own."""

from dataclasses import replace

import numpy as np

from lifetable_gui.core.abridged import build_each
from lifetable_gui.core.arrays import Floats, group_sums
from lifetable_gui.core.closing.open_rule import corrected_open_rate
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.table import Abridged


def resampled(
    source: Abridged, hazard: Floats, count: int, random: np.random.Generator, *, corrected: bool
) -> list[Abridged]:
    """Poisson deaths from the fitted hazard, less any table that cannot be built.

    `corrected` says that the open group's rate is corrected for its ages, so that the draws must carry that doubt.
    """
    assert source.counts is not None and source.hazard_exposure is not None
    seen, ages, exposure = source.observations, source.table.ages, source.counts.exposure
    open_deaths = source.counts.deaths[-1] or exposure[-1] * source.table.mx[-1]
    expected = np.tile(np.append(source.hazard_exposure * group_sums(hazard, ages), open_deaths), (count, 1))
    if corrected and source.structure is not None:
        _, doubt = corrected_open_rate(source.table.open_age, open_deaths / exposure[-1], source.structure)
        expected[:, -1] *= random.lognormal(0, np.sqrt(doubt), count)
    conventions = replace(source.conventions, radix=float(source.table.lx[0]))
    drawn = (
        Observations(ages, Measure.COUNTS, deaths, exposure, sex=seen.sex, country=seen.country, year=seen.year)
        for deaths in random.poisson(expected).astype(float)
    )
    return [one for one in build_each((one, conventions) for one in drawn) if isinstance(one, Abridged)]
