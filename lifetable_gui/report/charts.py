"""What each chart shows. The window draws these with pyqtgraph, and `chart_painter` for files and paper."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from lifetable_gui.core.ages import group_labels, runs
from lifetable_gui.core.arrays import Floats, probability_of, ratio
from lifetable_gui.core.checking.heaping import Heaping
from lifetable_gui.core.expansion import Expansion
from lifetable_gui.core.measures.decomposition import Gap
from lifetable_gui.core.table import LifeTable
from lifetable_gui.language import number, phrase, tr

# Okabe and Ito's colours, which colour-blind readers can tell apart; then again with dashes.
_ON_LIGHT = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#444444")
_ON_DARK = ("#56B4E9", "#F0873C", "#2FC79C", "#E69AC4", "#F0E442", "#7F8CFF", "#DDDDDD")
FAINT = -1  # the shade for a background of many curves
QUANTITIES = {
    "qx": phrase("Probability of dying (qx)"),
    "lx": phrase("Survivors (lx)"),
    "dx": phrase("Life-table deaths (dx)"),
    "ex": phrase("Life expectancy (ex)"),
}
RESIDUALS = phrase("Residuals")

Marker = Literal["dot", "diamond", "square", "cross", "ring"]
Extent = tuple[float, float, float, float]


@dataclass(frozen=True, eq=False)
class Series:
    """'steps' and 'bars' run from each x to its `x_end`; a 'band' and 'ranges' from each y to its `y_end`; 'cells' both.

    One without a name is not in the legend.
    """

    name: str
    kind: Literal["line", "steps", "points", "band", "bars", "ranges", "cells"]
    x: Floats
    y: Floats
    shade: int = 0
    x_end: Floats | None = None
    y_end: Floats | None = None
    marker: Marker = "dot"
    tint: str = ""  # in place of a shade

    def colour(self, dark: bool) -> str:
        if self.tint:
            return self.tint
        if self.shade == FAINT:
            return "#5A5A5A" if dark else "#CCCCCC"
        return (_ON_DARK if dark else _ON_LIGHT)[self.shade % len(_ON_LIGHT)]

    @property
    def opacity(self) -> float:
        """Thousands of ranges side by side must not hide their points."""
        return {"band": 0.21, "ranges": min(max(100 / max(len(self.x), 1), 0.05), 0.7)}.get(self.kind, 1)

    @property
    def dashes(self) -> int:
        """0 for a solid line, and 1 to 3 for kinds of dashes."""
        return max(self.shade, 0) // len(_ON_LIGHT) % 4


@dataclass(frozen=True, eq=False)
class Spots:
    """The points that stand for populations."""

    x: Floats
    y: Floats
    targets: Sequence[int]  # positions in the project
    read_out: Callable[[int], str]  # of one of the points
    half_width: float = 0  # of each, where they are cells

    def nearest(self, x: float, y: float, reach_x: float, reach_y: float) -> int | None:
        across = np.maximum(np.abs(self.x - x) - self.half_width, 0)
        distances = np.nan_to_num(np.hypot(across / reach_x, (self.y - y) / reach_y), nan=np.inf)
        return int(distances.argmin()) if distances.min(initial=np.inf) <= 1 else None


@dataclass(frozen=True, eq=False)
class Chart:
    x_title: str
    y_title: str
    series: tuple[Series, ...]
    logarithmic: bool = False
    filled: tuple[tuple[float, float], ...] = ()  # spans of age that the method did not supply
    x_labels: tuple[str, ...] = ()  # for bars by category, at 0, 1, 2, ...
    x_ticks: tuple[
        tuple[float, str], ...
    ] = ()  # where they are not plain numbers; those that matter most come first
    x_names: tuple[str, ...] = ()  # of places, at 0, 1, 2, ...; shown only while all those in view have room
    tags: tuple[tuple[float, float, str], ...] = ()  # names beside points; those that matter most come first
    spots: Spots | None = None
    bounds: Extent | None = None

    @property
    def legend(self) -> list[Series]:
        return [series for series in self.series if series.name]

    def ticks_within(self, left: float, right: float, gap: float) -> list[tuple[float, str]]:
        """As many of `x_ticks` as can stand this far apart."""
        kept: list[tuple[float, str]] = []
        for x, label in self.x_ticks:
            if left <= x <= right and all(abs(x - other) >= gap for other, _ in kept):
                kept.append((x, label))
        return kept

    def scaled(self, values: Floats) -> Floats:
        """As plotted. A log axis cannot show zero, which becomes a gap."""
        return np.log10(np.where(values > 0, values, np.nan)) if self.logarithmic else values

    def extent(self) -> Extent:
        """Left, right, bottom and top, with a margin, as plotted."""
        if self.bounds:
            return self.bounds
        xs = np.concatenate([part for one in self.series for part in (one.x, one.x_end) if part is not None])
        ys = self.scaled(
            np.concatenate([part for one in self.series for part in (one.y, one.y_end) if part is not None])
        )
        ys = ys[np.isfinite(ys)] if self.logarithmic else np.append(ys[np.isfinite(ys)], 0)
        low, high = (float(ys.min()), float(ys.max())) if len(ys) else (0.0, 1.0)
        low = max(low, high - 7) if self.logarithmic else low
        margin = 0.04 * (high - low) or 1.0
        return float(xs.min()) - 0.5, float(xs.max()) + 0.5, low - margin * (low != 0), high + margin

    def values_at(self, x: float, y: float) -> str:
        """The read-out for a point as plotted: the values there of the three series nearest to it."""
        found: list[tuple[float, int, str]] = []
        place = round(x)
        for series in self.series:
            at = x if series.kind == "bars" else place
            inside = (
                np.abs(series.x - at) < 0.01 if series.x_end is None else (series.x <= at) & (at <= series.x_end)
            )
            if inside.any() and series.shade != FAINT:
                row = int(inside.argmax())
                ends = [
                    number(float(f"{part[row]:.5g}"), ",.9g")
                    for part in (series.y, series.y_end)
                    if part is not None
                ]
                distance = np.nan_to_num(abs(self.scaled(series.y)[row] - y), nan=np.inf)
                found.append((distance, len(found), f"{series.name}: {' – '.join(ends)}"))
        if not found:
            return ""
        name = self.x_labels[min(max(place, 0), len(self.x_labels) - 1)] if self.x_labels else place
        nearest = sorted(sorted(found)[:3], key=lambda one: one[1])
        return "   ".join([f"{self.x_title} {name}.", *(text for _, _, text in nearest)])


def log_ticks(low: float, high: float) -> list[float]:
    """Round values between two powers of ten, more of them the nearer the two are."""
    steps = (1,) if high - low > 2.5 else (1, 2, 5) if high - low > 0.9 else range(1, 10)
    powers = range(int(np.floor(max(low, -20))), int(np.ceil(min(high, 20))) + 1)
    ticks = [step * 10.0**power for power in powers for step in steps if low <= np.log10(step) + power <= high]
    return ticks if len(ticks) > 1 else linear_ticks(10 ** max(low, -20), 10 ** min(high, 20))


def linear_ticks(low: float, high: float, most: int = 7) -> list[float]:
    power = 10 ** np.floor(np.log10(max(high - low, 1e-300) / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= most)
    return [
        float(f"{index * step:.12g}") for index in range(int(np.ceil(low / step)), int(np.floor(high / step)) + 1)
    ]


def _given(table: LifeTable, quantity: str, shade: int) -> Series:
    """The abridged table, like for like: a group's q and d as their one-year equivalents, over its width."""
    ages, name = table.ages.astype(float), tr("Data (abridged)")
    if quantity in ("lx", "ex"):
        return Series(name, "points", ages, getattr(table, quantity), shade)
    yearly = probability_of(table.hazards / table.widths) if quantity == "qx" else table.dx[:-1] / table.widths
    if np.all(table.widths == 1):
        return Series(tr("Data"), "points", ages[:-1], yearly, shade)
    # A single age is drawn at its number, so a group reaches half a year beyond its first and last.
    return Series(name, "steps", ages[:-1] - 0.5, yearly, shade, x_end=ages[1:] - 0.5)


def _curve(name: str, table: LifeTable, quantity: str, shade: int) -> Series:
    rows = slice(-1 if quantity in ("qx", "dx") else None)  # the open row's q and d are not a year's
    return Series(name, "line", table.ages[rows].astype(float), getattr(table, quantity)[rows], shade)


def table_chart(result: Expansion, quantity: str) -> Chart:
    table = result.table
    curve = _curve(tr("Expanded"), table, quantity, 0)
    series = [curve, _given(result.source.table, quantity, 1)]
    if band := {"qx": table.qx_band, "ex": table.ex_band}.get(quantity):
        rows = slice(len(curve.x))
        series.insert(0, Series(tr("95% interval"), "band", curve.x, band.low[rows], y_end=band.high[rows]))
    given = series[-1]
    if quantity == "qx" and not given.y.all():
        # A log axis has no zero: these marks stand at its foot.
        floor = min(float(one.y[one.y > 0].min(initial=1)) for one in series) / 1.5
        middles = (given.x + (given.x if given.x_end is None else given.x_end))[given.y == 0] / 2
        series.append(Series(tr("No deaths"), "points", middles, np.full(len(middles), floor), 6))
    filled = tuple((first - 0.5, last + 0.5) for first, last in runs(result.filled_ages))
    return Chart(tr("Age"), tr(QUANTITIES[quantity]), tuple(series), quantity == "qx", filled)


def residual_chart(result: Expansion) -> Chart:
    table, exposure, fitted = result.source.table, result.source.hazard_exposure, result.fitted_hazards
    if exposure is None:
        title, values = tr("Data above the fit (%)"), 100 * (ratio(table.qx[:-1], result.fitted_nqx, 1.0) - 1)
    else:
        title = tr("Data above the fit (standard errors)")
        values = ratio(exposure * (table.hazards - fitted), np.sqrt(exposure * fitted), 0.0)
    ages = table.ages.astype(float)
    bars = Series(tr(RESIDUALS), "bars", ages[:-1] - 0.4, values.round(6) + 0.0, x_end=ages[1:] - 0.6)
    return Chart(tr("Age"), title, (bars,))


def overlay_chart(tables: Sequence[tuple[str, LifeTable]], quantity: str, given: LifeTable | None = None) -> Chart:
    series = [
        _curve(name, table, quantity, shade + (given is not None and shade >= 6))
        for shade, (name, table) in enumerate(tables)
    ]
    if given is not None:
        series.append(_given(given, quantity, 6))
    return Chart(tr("Age"), tr(QUANTITIES[quantity]), tuple(series), quantity == "qx")


def methods_chart(named: Sequence[tuple[str, LifeTable]], others: Sequence[LifeTable], given: LifeTable) -> Chart:
    """A few methods by name, over all the others in a faint line."""
    chart = overlay_chart(named, "qx", given)
    if not others:
        return chart
    x = np.concatenate([table.ages for table in others]).astype(float)
    y = np.concatenate([np.append(table.qx[:-1], np.nan) for table in others])
    return replace(chart, series=(Series(tr("Other methods"), "line", x, y, FAINT), *chart.series))


def gap_chart(gap: Gap) -> Chart:
    places = np.arange(len(gap.ages), dtype=float)
    bars = Series(tr("Years"), "bars", places - 0.4, gap.years, x_end=places + 0.4)
    return Chart(tr("Age group"), tr("Share of the gap (years)"), (bars,), x_labels=tuple(group_labels(gap.ages)))


def gap_sentence(gap: Gap, first: str, second: str) -> str:
    total, largest = float(gap.years.sum()), int(np.abs(gap.years).argmax())
    return tr(
        "At age {age}, life expectancy is {years:.2f} years higher in “{higher}” than in “{lower}”. The age group "
        "that matters most is {group}, with {part:.2f} years. Bars above zero favour “{second}”.",
        age=int(gap.ages[0]),
        years=abs(total),
        higher=second if total >= 0 else first,
        lower=first if total >= 0 else second,
        group=group_labels(gap.ages)[largest],
        part=abs(float(gap.years[largest])),
        second=second,
    )


def digit_chart(found: Sequence[Heaping]) -> Chart:
    digits, width = np.arange(10.0), 0.8 / len(found)
    series = [
        Series(
            tr(one.name),
            "bars",
            digits - 0.4 + at * width,
            one.digit_shares,
            at,
            x_end=digits - 0.4 + (at + 1) * width,
        )
        for at, one in enumerate(found)
    ]
    series.append(Series(tr("No heaping"), "line", np.array([-0.5, 9.5]), np.full(2, 10.0), 6))
    return Chart(
        tr("Last digit of age"),
        tr("Share (%), blended by Myers's method"),
        tuple(series),
        x_labels=tuple("0123456789"),
    )
