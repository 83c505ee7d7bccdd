"""Places against each other and against their whole: the ranking and the funnel."""

from collections.abc import Collection, Sequence

import numpy as np

from lifetable_gui.core.areas.funnel import Finding
from lifetable_gui.core.arrays import Floats
from lifetable_gui.document.district.profiles import FIGURES, RISKS, Estimate
from lifetable_gui.document.district.summary import FINDING_NAMES
from lifetable_gui.document.district.survey import Peers, Survey
from lifetable_gui.language import number, tr
from lifetable_gui.report.charts import Chart, Marker, Series, Spots

INK_SHADE = 6
_LOOKS: dict[Finding, tuple[int, Marker]] = {
    Finding.NONE: (0, "dot"),
    Finding.LOW: (2, "square"),
    Finding.HIGH: (1, "diamond"),
    Finding.UNDER_REGISTERED: (3, "cross"),
}
_MOST_TAGS = 12


def figure_title(key: str, first_age: int) -> str:
    if key != "e":
        return tr(FIGURES[key])
    return tr("Life expectancy at {age}", age=first_age) if first_age else tr("Life expectancy at birth")


def estimate_text(estimate: Estimate, spec: str = ".1f") -> str:
    """'71.2 (68.9–73.6)'"""
    value, low, high = (number(one, spec) for one in estimate)
    return f"{value} ({low}–{high})" if value and low and high else value


def rank_text(best: int, worst: int) -> str:
    return "–".join(number(rank, ",.0f") for rank in dict.fromkeys((best, worst)))


def padded(values: Floats, share: float = 0.06) -> tuple[float, float]:
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    margin = share * (high - low) or 1.0
    return low - margin, high + margin


def ranking_chart(
    survey: Survey, peers: Peers, key: str, shown: Collection[int] | None = None, current: int | None = None
) -> Chart | None:
    """The best first. Those whose deaths go unregistered would seem the best, so they stand apart at the end."""
    first_age = survey.first_age(peers.members)
    estimates = {
        at: survey.profiles[at].figure(key, first_age) for at in peers.members if shown is None or at in shown
    }
    members = sorted(
        (at for at, one in estimates.items() if np.isfinite(one.value)),
        key=lambda at: (
            survey.findings[at] is Finding.UNDER_REGISTERED,
            estimates[at].value * (1 if key in RISKS else -1),
        ),
    )
    if not members:
        return None
    x, (y, low, high) = np.arange(len(members), dtype=float), np.array([estimates[at] for at in members]).T
    names, findings = [survey.addresses[at].name for at in members], [survey.findings[at] for at in members]
    left, right = -0.6 - len(x) / 100, 1.01 * len(x) - 0.4
    series = []
    for finding, (shade, _) in _LOOKS.items():
        if (own := np.array([one is finding for one in findings]) & np.isfinite(low + high)).any():
            series.append(Series("", "ranges", x[own], low[own], shade, y_end=high[own]))
    whole = survey.whole_figure(peers, key)
    if np.isfinite(whole.value):
        name = f"{tr('All places together')}: {number(whole.value, '.1f')}"
        series.append(Series(name, "line", np.array([left, right]), np.full(2, whole.value), INK_SHADE))
    usual = tr("Estimate and 95% interval") if np.isfinite(low).any() else tr("Estimate")
    series += _points(x, y, findings, usual, members.index(current) if current in members else None)

    def read_out(row: int) -> str:
        text = f"{names[row]}: {estimate_text(estimates[members[row]])}."
        if key == "e" and (ranks := survey.ranks.get(members[row])):
            text += " " + tr(
                "Plausible ranks: {ranks} of {count:,.0f}.", ranks=rank_text(*ranks[:2]), count=ranks[2]
            )
        return text + f" {tr(FINDING_NAMES[findings[row]])}." if findings[row] else text

    # One tiny place's interval must not squeeze all the others into a line.
    ends = (
        [np.nanpercentile(np.fmin(low, y), 3), np.nanpercentile(np.fmax(high, y), 97)]
        if len(x) > 40
        else [*low, *high]
    )
    bottom, top = padded(np.array([*y, *ends, whole.value]))
    order = tr("from the lowest to the highest") if key in RISKS else tr("from the highest to the lowest")
    return Chart(
        f"{peers.title}, {order}",
        figure_title(key, first_age),
        tuple(series),
        x_names=tuple(names),
        tags=_tags(
            x, y, names, findings, np.abs(y - np.median(y)), members.index(current) if current in members else None
        ),
        spots=Spots(x, y, members, read_out),
        bounds=(left, right, max(bottom, 0), top),
    )


def funnel_chart(
    survey: Survey, peers: Peers, shown: Collection[int] | None = None, current: int | None = None
) -> Chart | None:
    """The limits are those of all the peers, however few of them are shown."""
    paths = None if shown is None else {survey.addresses[at].path for at in shown}
    addresses = [survey.addresses[at] for at in peers.members]
    rows = [
        row for row in peers.counted if peers.expected[row] > 0 and (paths is None or addresses[row].path in paths)
    ]
    if not rows or peers.funnel is None:
        return None
    x, y = np.log10(peers.expected[rows]), peers.ratios[0][rows]
    names, findings = [addresses[row].name for row in rows], [peers.findings[row] for row in rows]
    own = survey.addresses[current].path if current is not None else None
    picked = next((at for at, row in enumerate(rows) if addresses[row].path == own), None)
    margin = max(0.06 * float(np.ptp(x)), 0.35 - float(np.ptp(x)) / 2)
    left, right = float(x.min()) - margin, float(x.max()) + margin
    across = np.linspace(left, right, 120, dtype=np.float64)
    fewest, most = (limit / 10**across for limit in peers.funnel.limits(10**across))
    series = [
        Series(tr("What chance can explain"), "band", across, fewest, 5, y_end=most),
        Series(tr("All places together"), "line", across[[0, -1]], np.ones(2), INK_SHADE),
        *_points(x, y, findings, tr("Within chance"), picked),
    ]

    def read_out(at: int) -> str:
        row = rows[at]
        return tr(
            "{name}: {deaths:,.0f} deaths where {expected:,.1f} were expected. SMR {ratio}.",
            name=names[at],
            deaths=peers.observed[row],
            expected=peers.expected[row],
            ratio=estimate_text(Estimate(*(column[row] for column in peers.ratios)), ".2f"),
        )

    bottom, top = padded(np.array([*y, fewest[60], most[60]]), 0.08)
    ticks = [step * 10.0**power for step in (1, 5, 2, 3, 7, 4, 6, 8, 1.5) for power in range(-2, 9)]
    return Chart(
        f"{tr('Expected deaths')} ({peers.stratum.title})",
        tr("Deaths ÷ expected deaths (SMR)"),
        tuple(series),
        x_ticks=tuple((float(np.log10(tick)), number(tick, ",.9g")) for tick in ticks),
        tags=_tags(x, y, names, findings, np.abs(np.sqrt(y) - 1) * 10 ** (x / 2), picked, everyone=len(rows) <= 8),
        spots=Spots(x, y, [peers.members[row] for row in rows], read_out),
        bounds=(left, right, max(bottom, -0.03 * top), top),
    )


def _points(x: Floats, y: Floats, findings: Sequence[Finding], usual: str, picked: int | None) -> list[Series]:
    series = [
        Series(tr(FINDING_NAMES[finding]) if finding else usual, "points", x[own], y[own], shade, marker=marker)
        for finding, (shade, marker) in _LOOKS.items()
        if (own := np.array([one is finding for one in findings])).any()
    ]
    if picked is not None:
        series.append(Series("", "points", x[[picked]], y[[picked]], INK_SHADE, marker="ring"))
    return series


def _tags(
    x: Floats,
    y: Floats,
    names: Sequence[str],
    findings: Sequence[Finding],
    extremity: Floats,
    picked: int | None,
    everyone: bool = False,
) -> tuple[tuple[float, float, str], ...]:
    marked = [int(row) for row in np.argsort(-extremity, kind="stable") if findings[row] or everyone]
    rows = dict.fromkeys(([] if picked is None else [picked]) + marked[:_MOST_TAGS])
    return tuple((float(x[row]), float(y[row]), names[row]) for row in rows)
