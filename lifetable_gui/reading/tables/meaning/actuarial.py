"""Insurers' columns that look like a life table's: select rates, and commutation functions."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.notices import error, note, warning
from lifetable_gui.document.notation.vocabulary import mentions
from lifetable_gui.language import tr
from lifetable_gui.reading.options import Answer, Findings, Question
from lifetable_gui.reading.tables.headers import is_symbol
from lifetable_gui.reading.tables.meaning.fields import Field, Voice

_AT_SELECTION = re.compile(r"\[ ?x ?(?:[-−] ?\d+ ?)?\]")
_YEARS_ON = re.compile(r"(?<![^\W\d_])[qlmd][ _(]?x ?(?:\+ ?(\d+))?", re.IGNORECASE)

SELECT_RATES = warning(
    "select-rates", "these are a select table's rates for newly insured lives. The ultimate column was taken."
)
COMMUTATION = note("commutation", "these are an actuary's commutation columns, not counts of people.")
WHICH_DURATION = error(
    "which-duration",
    "This is a select table, with a column for each duration. Say which column to use, at the ages in its rows "
    "(--column {letter}=qx, say).",
)


@dataclass(frozen=True)
class Ultimate:
    fields: list[Field]
    years_on: int = 0  # to add to each row's age


def ultimate_of(fields: Sequence[Field], findings: Findings, scope: str) -> Ultimate | None:
    """None unless this is a select table."""
    bracketed = [one for one in fields if any(map(_AT_SELECTION.search, one.header))]
    worded = [one for one in fields if any(mentions(part, "select") for part in one.header)]
    has_later_years = any(
        re.search(r"\] ?\+ ?\d|x ?\+ ?\d+$", part) for one in bracketed or () for part in one.header
    )
    plain_ones = {
        one: match
        for one in fields
        if one not in bracketed and one.header and (match := _YEARS_ON.search(one.header[-1]))
    }
    # Square brackets alone may be only a programmer's way to write q(x).
    if not (
        has_later_years
        or (bracketed and plain_ones and any(one.role == other.role for one in bracketed for other in plain_ones))
        or len(worded) > 1
    ):
        return None
    shifts = {one: int(match[1] or 0) for one, match in plain_ones.items()}
    if chosen := [one for one in fields if one.voice is Voice.USER]:
        return Ultimate(chosen, shifts.get(chosen[0], 0))
    if bracketed and len(set(shifts.values())) == 1:
        return Ultimate(list(shifts), next(iter(shifts.values())))
    last = (worded or bracketed)[-1]
    answer = Answer(tr("Column {letter}", letter=last.letter), {"columns": {scope + last.letter: "qx"}})
    findings.pose(
        Question(WHICH_DURATION(letter=scope + last.letter), "columns", answer.changes["columns"], (answer,))
    )
    return Ultimate([last])


def commutation_columns(fields: Sequence[Field], ages: Ints) -> list[Field]:
    """D(x), N(x) and M(x) only ever fall with age, as no count of deaths does; and a(x) is longer than its group."""
    symbols = [
        one
        for one in fields
        if one.voice is Voice.HEADER
        and one.header
        and len(one.header[-1]) < 8
        and is_symbol(one.header[-1])
        and len(one.known) > 3
    ]
    falling = [
        one
        for one in symbols
        if one.role in ("deaths", "mx", "population")
        and np.all(np.diff(one.known) <= 0)
        and one.known[0] > one.known[-1]
    ]
    annuities = [one for one in symbols if one.role == "ax" and np.mean(one.sample[:-1] > np.diff(ages)) > 0.5]
    return annuities + falling * any(one.role != "population" for one in falling)
