"""Closing an abridged table that has counts: by the textbook rule, or corrected as in `core.closing.open_group`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, PerTable
from lifetable_gui.core.closing.closure import CEILING
from lifetable_gui.core.closing.open_group import Correction, age_structure, correction_at
from lifetable_gui.core.intervals import with_chiang_bands
from lifetable_gui.core.notices import Notice, note, warning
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


def with_open_rule(sources: list[Abridged], textbook: LifeTable, counts: Counts) -> Iterator[Abridged]:
    """`sources` are closed by the textbook rule. They stay so, with a warning if that matters, unless the user chose.

    `textbook` and `counts` are theirs, as stacks.
    """
    conventions, known = sources[0].conventions, np.array([source.open_rate or np.nan for source in sources])
    counted = _open_rate_is_counted(textbook, counts, known) & (conventions.open_expectancy is None)
    if not counted.any():
        yield from sources
        return
    with np.errstate(divide="ignore", invalid="ignore"):  # for the tables that are passed over below
        structure = age_structure(textbook, counts.exposure)
        rates, doubts = corrected_open_rate(textbook.open_age, known, structure)
        mx, qx, ax = (column[:, :-1] for column in (textbook.mx, textbook.qx, textbook.ax))
        corrected = build_table(textbook.ages, mx, qx, ax, rates, textbook.lx[:, 0])
        if is_chosen := conventions.open_rule == "corrected":
            corrected = with_chiang_bands(corrected, counts, doubts)
    structures = map(AgeStructure, *np.array([structure.entering, structure.trend]).tolist())
    for source, is_counted, own, table in zip(sources, counted, structures, corrected.each(), strict=True):
        if not is_counted:
            yield source
        elif source.open_rate is None:
            yield replace(source, structure=own)
        elif is_chosen:
            notices = (*source.notices, *_about_correction(source.table, table))
            yield replace(source, table=table, open_rate=float(table.mx[-1]), notices=notices, structure=own)
        else:
            differs = _differ_visibly(source.table, table)
            warnings = (OPEN_TEXTBOOK(**_both_figures(source.table, table)),) if differs else ()
            yield replace(source, notices=source.notices + warnings, structure=own)


def _open_rate_is_counted(table: LifeTable, counts: Counts, known: Floats) -> Flags:
    """A rate or an e that was given as a life table's own needs no correction."""
    deaths, exposure = counts.deaths[:, -1], counts.exposure[:, -1]
    is_whole = ((counts.exposure > 0) & (table.Lx > 0)).all(axis=1)
    return np.asarray(is_whole & (np.abs(np.nan_to_num(known) * exposure - deaths) <= 1e-12 * deaths))


def _about_correction(textbook: LifeTable, corrected: LifeTable) -> Iterator[Notice]:
    yield OPEN_CORRECTED(**_both_figures(textbook, corrected))
    if (rate := float(corrected.mx[-1])) <= 1 / longest_counted(corrected.open_age):
        yield OPEN_GROUP_HELD(age=corrected.open_age, years=1 / rate)


@cache
def _shipped_correction(open_age: int) -> Correction:
    return correction_at(world_model().open_group, open_age)


def corrected_open_rate(open_age: int, counted: PerTable, structure: AgeStructure) -> tuple[Floats, Floats]:
    """The life table's rate for an open group, and the variance that the correction leaves in its logarithm."""
    rate, doubt = _shipped_correction(open_age).life_table_rate(counted, structure)
    return np.clip(rate, 1 / longest_counted(open_age), np.maximum(counted, CEILING)), doubt


def _differ_visibly(textbook: LifeTable, corrected: LifeTable) -> bool:
    """By half a year, or by less if that is still more than a standard error."""
    assert textbook.ex_band is not None
    error_of_e = (textbook.ex_band.high[0] - textbook.ex[0]) / Z_95
    return bool(abs(textbook.ex[0] - corrected.ex[0]) > min(max(error_of_e, 0.2), 0.5))


def _both_figures(textbook: LifeTable, corrected: LifeTable) -> dict[str, Any]:
    figures = {"textbook": float(textbook.ex[0]), "corrected": float(corrected.ex[0])}
    return {"group": f"{textbook.open_age}+", "age": textbook.first_age, **figures}
