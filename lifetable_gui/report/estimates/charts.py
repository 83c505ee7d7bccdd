"""The diagnostic charts of indirect estimates."""

from collections.abc import Mapping, Sequence

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.indirect.completeness import Estimate
from lifetable_gui.core.table import LifeTable
from lifetable_gui.document.estimates.cells import WIDTH
from lifetable_gui.document.estimates.families import Fits, family_name
from lifetable_gui.language import number, tr
from lifetable_gui.report.charts import FAINT, Chart, Extent, Series, Spots, linear_ticks

_NAMED_FAMILIES = 3


def _bounds(series: Sequence[Series], from_zero: bool = False) -> Extent:
    ends = []
    for values, least in (([one.x for one in series], []), ([one.y for one in series], [0.0] * from_zero)):
        known = np.concatenate([*values, least])
        low, high = (float(end(known[np.isfinite(known)].tolist() or [0])) for end in (np.min, np.max))
        margin = 0.07 * (high - low) or 1
        ends += [low - margin * (not least or low < 0), high + margin]
    return ends[0], ends[1], ends[2], ends[3]


def _spots(x: Floats, y: Floats, names: Sequence[str], x_spec: str, y_spec: str) -> Spots:
    return Spots(x, y, [0] * len(x), lambda at: f"{names[at]}: {number(x[at], x_spec)}; {number(y[at], y_spec)}")


def _tags(x: Floats, y: Floats, names: Sequence[str]) -> tuple[tuple[float, float, str], ...]:
    return tuple(one for one in zip(x.tolist(), y.tolist(), names, strict=True) if np.isfinite(one[:2]).all())


def trend_chart(
    ages: Ints, dates: Floats, risks: Mapping[str, Floats], others: Sequence[tuple[Floats, Floats]], used: range
) -> Chart:
    """Each age group's estimate at the time that it refers to. `others` are the first risk by the other families."""
    is_dated = bool(np.isfinite(dates).any())
    x: Floats = dates if is_dated else ages.astype(float) + WIDTH / 2
    labels = group_labels(ages, int(ages[-1]) + WIDTH)
    series = []
    if others:
        lines = np.hstack(
            [np.append([when if is_dated else x, 1000 * risk], [[x[0]], [np.nan]], 1) for when, risk in others]
        )
        series.append(Series(tr("Other families"), "line", lines[0], lines[1], FAINT))
    is_used, is_placed = np.isin(ages, used), np.isfinite(x)
    for shade, (name, risk) in enumerate(risks.items()):
        series.append(Series(name, "line", x[is_placed], 1000 * risk[is_placed], shade))
        series.append(Series("", "points", x[is_used & is_placed], 1000 * risk[is_used & is_placed], shade))
    rest = ~is_used & is_placed
    left_out = np.concatenate([1000 * risk[rest] for risk in risks.values()])
    series.append(Series(tr("Not in the mean"), "points", np.tile(x[rest], len(risks)), left_out, 6, marker="ring"))
    y, bounds = 1000 * next(iter(risks.values())), _bounds(series, from_zero=True)
    return Chart(
        tr("Year") if is_dated else tr("Age"),
        tr("Deaths per 1,000"),
        tuple(series),
        x_ticks=tuple((tick, number(tick, ".6g")) for tick in linear_ticks(*bounds[:2], 10)),
        tags=_tags(x, y, labels),
        spots=_spots(x, y, labels, ".1f", ".1f"),
        bounds=bounds,
    )


def spread_chart(by_family: Mapping[str, float], chosen: str) -> Chart:
    keys = sorted(by_family, key=by_family.__getitem__)
    x, y, own = (
        np.arange(len(keys), dtype=float),
        np.array([by_family[key] for key in keys]),
        np.array(keys) == chosen,
    )
    names = [family_name(key) for key in keys]
    series = (
        Series(tr("Other families"), "points", x[~own], y[~own], 6),
        Series(family_name(chosen), "points", x[own], y[own], 1, marker="diamond"),
    )
    return Chart(
        tr("Family"),
        tr("Life expectancy"),
        series,
        x_ticks=((-len(keys), ""),),
        tags=_tags(x, y, names),
        spots=Spots(x, y, [0] * len(x), lambda at: f"{names[at]}: {number(y[at], '.1f')}"),
        bounds=(-0.7, len(keys) + 0.7, float(y.min()) - 1, float(y.max()) + 1),
    )


def completeness_chart(found: Estimate) -> Chart:
    """The points should lie on the line: a slanting one for the growth balance, and a level one for the ratios."""
    is_balance = found.method in ("growth-balance", "ggb")
    x, y, labels = found.x, found.y, [str(age) for age in found.point_ages.tolist()]
    used = (found.point_ages >= found.first_age) & (found.point_ages <= found.last_age)
    ends = np.array([np.nanmin(x), np.nanmax(x)])
    series = (
        Series(tr("Ages used"), "points", x[used], y[used], 0),
        Series(tr("Other ages"), "points", x[~used], y[~used], 6, marker="ring"),
        Series(tr("Fitted line"), "line", ends, found.intercept + found.slope * ends, 1),
    )
    if not is_balance:
        spots = _spots(x, y, [tr("Age")] * len(x), ".0f", ".3f")
        left, right, bottom, top = _bounds(series)
        # Ratios that are nearly level must look so.
        return Chart(
            tr("Age"), tr("Completeness"), series, spots=spots, bounds=(left, right, bottom - 0.1, top + 0.1)
        )
    return Chart(
        tr("Registered death rate above each age"),
        tr("Entry rate less growth") if found.method == "ggb" else tr("Entry rate"),
        series,
        tags=_tags(x, y, labels)[::-1],
        spots=_spots(x, y, [f"{tr('Age')} {label}" for label in labels], ".4f", ".4f"),
        bounds=_bounds(series),
    )


def implied_chart(found: Fits, table: LifeTable) -> Chart:
    """A family that fits gives a level line."""
    ages, fits = table.ages[:-1].astype(float), [fit for fit, _ in found.ranked]
    rest = np.concatenate([np.append(fit.implied, np.nan) for fit in fits[_NAMED_FAMILIES:]] or [np.empty(0)])
    series = (
        Series(tr("Other families"), "line", np.resize(np.append(ages, ages[-1]), len(rest)), rest, FAINT),
        *(
            Series(family_name(fit.family), "line", ages, fit.implied, at)
            for at, fit in enumerate(fits[:_NAMED_FAMILIES])
        ),
    )
    return Chart(tr("Age"), tr("Implied life expectancy"), series, bounds=_bounds(series))


def logit_chart(found: Fits) -> Chart | None:
    if (fit := found.brass) is None:
        return None
    x, y, labels = fit.standard, fit.observed, [str(age) for age in fit.ages.tolist()]
    ends = np.array([x.min(), x.max()])
    series = (
        Series(tr("Data"), "points", x, y, 0),
        Series(tr("Fitted line"), "line", ends, fit.alpha + fit.beta * ends, 1),
    )
    return Chart(
        tr("Logit of Brass's general standard"),
        tr("Logit of the data"),
        series,
        tags=_tags(x, y, labels),
        spots=_spots(x, y, [f"{tr('Age')} {label}" for label in labels], ".3f", ".3f"),
        bounds=_bounds(series),
    )
