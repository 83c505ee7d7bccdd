"""Closing an abridged table that has counts: by the textbook rule, or corrected as in `core.open_group`."""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from lifetable_gui.core.closure import CEILING
from lifetable_gui.core.intervals import with_chiang_bands
from lifetable_gui.core.notices import note, warning
from lifetable_gui.core.open_group import Correction, age_structure, correction_at
from lifetable_gui.core.standards.levels import longest_counted
from lifetable_gui.core.standards.world import world_model
from lifetable_gui.core.table import Z_95, Abridged, AgeStructure, Counts, LifeTable, build_table

OPEN_TEXTBOOK = warning(
    "open-group-textbook",
    "Life expectancy at age {age} is {textbook:.1f} years by the textbook rule for {group}, e = 1 / m, which assumes "
    "a stationary population. Allowing for the ages within that group gives {corrected:.1f} (--open-rule corrected).",
)
OPEN_CORRECTED = note(
    "open-group-corrected",
    "The rate at {group} is corrected for the ages within that group. Life expectancy at age {age} is then "
    "{corrected:.1f} years in the abridged table; the textbook rule, e = 1 / m, gives {textbook:.1f}.",
)
OPEN_GROUP_HELD = warning(
    "open-group-held",
    "So few died at {age}+ that people would live longer there than anywhere known. Life expectancy at that age is "
    "held at {years:.1f} years. Deaths may be missing, or ages overstated.",
)


def with_open_rule(source: Abridged, counts: Counts) -> Abridged:
    """`source` is closed by the textbook rule. It stays so, with a warning if that matters, unless the user chose."""
    table = source.table
    if not _open_rate_is_counted(source, counts):
        return source
    structure = age_structure(table, counts.exposure)
    if source.open_rate is None:
        return replace(source, structure=structure)
    rate, doubt = corrected_open_rate(table.open_age, source.open_rate, structure)
    corrected = build_table(table.ages, table.mx[:-1], table.qx[:-1], table.ax[:-1], rate, float(table.lx[0]))
    figures = _both_figures(table, corrected)
    if source.conventions.open_rule == "corrected":
        notices, table = (*source.notices, OPEN_CORRECTED(**figures)), with_chiang_bands(corrected, counts, doubt)
        if rate <= 1 / longest_counted(table.open_age):
            notices += (OPEN_GROUP_HELD(age=table.open_age, years=1 / rate),)
        return replace(source, table=table, open_rate=rate, notices=notices, structure=structure)
    warnings = (OPEN_TEXTBOOK(**figures),) if _differ_visibly(table, corrected) else ()
    return replace(source, notices=source.notices + warnings, structure=structure)


def _open_rate_is_counted(source: Abridged, counts: Counts) -> bool:
    """A rate or an e that was given as a life table's own needs no correction."""
    if source.conventions.open_expectancy is not None or not np.all((counts.exposure > 0) & (source.table.Lx > 0)):
        return False
    return bool(abs((source.open_rate or 0) * counts.exposure[-1] - counts.deaths[-1]) <= 1e-12 * counts.deaths[-1])


@cache
def _shipped_correction(open_age: int) -> Correction:
    return correction_at(world_model().open_group, open_age)


def corrected_open_rate(open_age: int, counted: float, structure: AgeStructure) -> tuple[float, float]:
    """The life table's rate for an open group, and the variance that the correction leaves in its logarithm."""
    rate, doubt = _shipped_correction(open_age).life_table_rate(counted, structure)
    return min(max(rate, 1 / longest_counted(open_age)), max(counted, CEILING)), doubt


def _differ_visibly(textbook: LifeTable, corrected: LifeTable) -> bool:
    """By half a year, or by less if that is still more than a standard error."""
    assert textbook.ex_band is not None
    error_of_e = (textbook.ex_band.high[0] - textbook.ex[0]) / Z_95
    return bool(abs(textbook.ex[0] - corrected.ex[0]) > min(max(error_of_e, 0.2), 0.5))


def _both_figures(textbook: LifeTable, corrected: LifeTable) -> dict[str, Any]:
    figures = {"textbook": float(textbook.ex[0]), "corrected": float(corrected.ex[0])}
    return {"group": f"{textbook.open_age}+", "age": textbook.first_age, **figures}
