"""The few figures that sum a table up."""

from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.table import LifeTable
from lifetable_gui.language import tr


@dataclass(frozen=True)
class Headline:
    """NaN where the table does not reach the ages that a figure needs."""

    first_age: int
    expectancy: float  # at the first age
    low: float
    high: float
    e60: float
    e65: float
    q0: float
    under_five: float
    adult: float  # 45q15


def expectancy_at(table: LifeTable, age: int) -> float:
    row = table.row_of(age)
    return np.nan if row is None else float(table.ex[row])


def dying_between(table: LifeTable, start: int, end: int) -> float:
    first, last = table.row_of(start), table.row_of(end)
    return np.nan if first is None or last is None else float(1 - table.lx[last] / table.lx[first])


def headline(table: LifeTable) -> Headline:
    band = table.ex_band
    low, high = (float(band.low[0]), float(band.high[0])) if band else (np.nan, np.nan)
    older = (expectancy_at(table, age) for age in (60, 65))
    risks = (dying_between(table, *ages) for ages in ((0, 1), (0, 5), (15, 60)))
    return Headline(table.first_age, float(table.ex[0]), low, high, *older, *risks)


def main_sentence(figures: Headline) -> str:
    if figures.first_age == 0:
        text = tr("Life expectancy at birth is {years:.1f} years", years=figures.expectancy)
    else:
        text = tr(
            "Life expectancy at age {age} is {years:.1f} years", age=figures.first_age, years=figures.expectancy
        )
    if not np.isnan(figures.low):
        text += " " + tr("(95% interval {low:.1f} to {high:.1f})", low=figures.low, high=figures.high)
    return text + "."


def other_sentences(figures: Headline) -> str:
    sentences = []
    if not np.isnan(figures.e65) and figures.first_age < 65:
        sentences.append(tr("At 65 it is {years:.1f} years.", years=figures.e65))
    if not np.isnan(figures.under_five + figures.q0):
        infants, children = 1000 * figures.q0, 1000 * figures.under_five
        sentences.append(
            tr(
                "Of 1,000 newborns, {infants:.1f} die before age 1 and {children:.1f} before age 5.",
                infants=infants,
                children=children,
            )
        )
    if not np.isnan(figures.adult):
        sentences.append(
            tr("Of 1,000 people aged 15, {adults:.0f} die before 60 (45q15).", adults=1000 * figures.adult)
        )
    return " ".join(sentences)
