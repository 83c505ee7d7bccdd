"""Change over time: a line for each place or sex, and a surface of rates by age and period."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from lifetable_gui.core.ages import runs
from lifetable_gui.core.table import LifeTable
from lifetable_gui.document.district.profiles import Estimate, Profile
from lifetable_gui.document.district.timelines import Timeline
from lifetable_gui.language import number, tr
from lifetable_gui.report.charts import FAINT, Chart, Series, Spots
from lifetable_gui.report.district.place_charts import INK_SHADE, estimate_text, figure_title, padded

MOST_LINES = 12
FEWEST_FOR_A_SURFACE = 5  # periods
_MOST_WITH_INTERVALS = 4
_RATE_STEPS = (0.0003, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3)
# Viridis, by Smith and van der Walt: it darkens evenly, in grey and for colour-blind readers too.
_RATE_TINTS = ("#FDE725", "#A0DA39", "#4AC16D", "#1FA187", "#277F8E", "#365C8D", "#46327E", "#440154")


def trend_chart(
    key: str,
    first_age: int,
    named: Sequence[Timeline],
    wholes: Sequence[Timeline] = (),
    others: Sequence[Timeline] = (),
) -> Chart | None:
    """The named lines in colour, over the others in a faint line."""

    def estimate(profile: Profile) -> Estimate:
        return profile.figure(key, first_age)

    every = [(line, step) for line in (*named, *wholes, *others) for step in line.steps]
    years = sorted({step.year for _, step in every})
    values = np.array([estimate(step.profile).value for _, step in every])
    if len(years) < 2 or not np.isfinite(values).any():
        return None
    series, limits = [], list(values)
    if others:
        gap = [(np.nan, np.nan)]
        faint = [xy for one in others for xy in [(s.year, estimate(s.profile).value) for s in one.steps] + gap]
        x, y = np.array(faint).T
        series.append(Series(tr("Other places"), "line", x, y, FAINT))
    shades = [shade + (bool(wholes) and shade >= INK_SHADE) for shade in range(len(named))]
    shades += [INK_SHADE + 7 * dashes for dashes in range(len(wholes))]
    lines, spot_x = [*named, *wholes], []
    for order, (line, shade) in enumerate(zip(lines, shades, strict=True)):
        y, low, high = np.array([estimate(step.profile) for step in line.steps]).T
        x = np.array([step.year for step in line.steps])
        if len(named) <= _MOST_WITH_INTERVALS and line in named and (known := np.isfinite(low + high)).any():
            # Side by side, or the intervals would hide each other.
            x = x + (order - (len(named) - 1) / 2) * min(0.012 * (years[-1] - years[0]), min(np.diff(years)) / 6)
            series.append(Series("", "ranges", x[known], low[known], shade, y_end=high[known]))
            limits += [*low, *high]
        series += [Series(line.name, "line", x, y, shade), Series("", "points", x, y, shade)]
        spot_x += x.tolist()
    spot_x += [step.year for line in others for step in line.steps]
    opening = [at for at, (_, step) in enumerate(every) if step.position is not None]

    def read_out(spot: int) -> str:
        line, step = every[opening[spot]]
        return f"{line.name}, {step.period}: {estimate_text(estimate(step.profile))}"

    return Chart(
        tr("Period"),
        figure_title(key, first_age),
        tuple(series),
        x_ticks=_period_ticks({step.year: step.period for _, step in every}),
        spots=Spots(
            np.array(spot_x)[opening], values[opening], [every[at][1].position or 0 for at in opening], read_out
        ),
        bounds=(*padded(np.array(years), 0.08), *padded(np.array(limits))),
    )


def _period_ticks(periods: Mapping[float, str]) -> tuple[tuple[float, str], ...]:
    """Of many years, only the round ones."""
    rounder = {year: period for year, period in periods.items() if year % 5 == 0}
    return tuple(sorted((rounder if len(periods) > 12 and len(rounder) > 2 else periods).items()))


def surface_chart(line: Timeline, tables: Mapping[int, LifeTable]) -> Chart | None:
    """`tables` are by position in the project."""
    steps = [(step, step.position) for step in line.steps if step.position is not None and step.position in tables]
    if len(steps) < 2:
        return None
    years = np.array([step.year for step, _ in steps])
    # A period reaches halfway to its neighbours, but not across years that have no data.
    reach = float(np.median(np.diff(years))) / 2
    halfway = (years[1:] + years[:-1]) / 2
    starts, ends = np.maximum(years - reach, [-np.inf, *halfway]), np.minimum(years + reach, [*halfway, np.inf])
    cells: list[list[tuple[float, ...]]] = [[] for _ in _RATE_TINTS]
    spots = []
    for (step, position), start, end in zip(steps, starts, ends, strict=True):
        table = tables[position]
        bands = np.digitize(table.mx[:-1], _RATE_STEPS)
        for band, own in enumerate(cells):
            own += [(start, table.ages[a], end, table.ages[b + 1]) for a, b in runs(np.flatnonzero(bands == band))]
        spots += [
            (step, position, int(age), float(rate)) for age, rate in zip(table.ages[:-1], table.mx, strict=False)
        ]
    limits = [number(1000 * step) for step in _RATE_STEPS]
    names = [f"< {limits[0]}", *map("–".join, pairwise(limits)), f"≥ {limits[-1]}"]
    series = []
    for name, tint, own in zip(names, _RATE_TINTS, cells, strict=True):
        if own:
            x, y, x_end, y_end = np.array(own, dtype=float).T
            series.append(Series(name, "cells", x, y, x_end=x_end, y_end=y_end, tint=tint))
    series[-1] = replace(series[-1], name=tr("{range} deaths per 1,000 a year", range=series[-1].name))

    def read_out(spot: int) -> str:
        step, _, age, rate = spots[spot]
        return f"{step.period}, {tr('Age')} {age}: " + tr(
            "{range} deaths per 1,000 a year", range=number(1000 * rate, ".3g")
        )

    ages = np.array([age + 0.5 for _, _, age, _ in spots])
    return Chart(
        f"{tr('Period')} ({line.name})" if line.name else tr("Period"),
        tr("Age"),
        tuple(series),
        x_ticks=_period_ticks({step.year: step.period for step, _ in steps}),
        spots=Spots(np.array([one[0].year for one in spots]), ages, [one[1] for one in spots], read_out, reach),
        bounds=(float(starts[0]), float(ends[-1]), float(ages.min()) - 0.5, float(ages.max()) + 0.5),
    )
