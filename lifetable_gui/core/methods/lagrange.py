"""Six-point Lagrange interpolation of lx, on whatever ages the table has."""

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.methods.declaration import Curve, Method, Task, curve_from_survivors, rows_from_age
from lifetable_gui.language import phrase

_GOMPERTZ_FROM_AGE = 75


def lagrange_weights(nodes: Ints | Floats, at: Ints | Floats) -> Floats:
    """One row for each point of `at`, one column for each node."""
    others = ~np.eye(len(nodes), dtype=bool)
    spans = np.where(others, nodes[:, None] - nodes, 1)
    return np.asarray(np.where(others, (at[:, None, None] - nodes) / spans, 1).prod(axis=2))


def _rows(task: Task) -> slice:
    return rows_from_age(task, 1, 5)


def _panel(task: Task, row: int, first: int, through_birth: bool) -> Floats:
    """lx at the single ages of one group, from the six nearest tabular ages from row `first` on."""
    table = task.source.table
    start = min(max(row - 2, first), len(table.ages) - 6)
    window = np.arange(start, start + 6)
    if (
        through_birth
        and table.ages[window].tolist() == [1, 5, 10, 15, 20, 25]
        and table.first_age == 0
        and row == 3
    ):
        window[0] = 0
    weights = lagrange_weights(table.ages[window], np.arange(table.ages[row], table.ages[row + 1]))
    return np.asarray(weights @ table.lx[window])


def _curve(task: Task, first: int, panels: list[Floats]) -> Curve:
    table = task.source.table
    return with_infancy(task, int(table.ages[first]), np.concatenate([*panels, [table.lx[first + len(panels)]]]))


def with_infancy(task: Task, first_age: int, lx: Floats) -> Curve:
    """The curve of an interpolated lx. Where that starts at age 1, q0 is simply the given one."""
    table = task.source.table
    if first_age == 1 and table.first_age == 0:
        return curve_from_survivors(0, np.append(table.lx[0], lx))
    return curve_from_survivors(first_age, lx)


def lagrange(task: Task) -> Curve:
    """As in Panousis: ages 11-14 use l0 rather than l1, and the last two groups are out of reach."""
    rows = _rows(task)
    return _curve(
        task, rows.start, [_panel(task, row, rows.start, True) for row in range(rows.start, rows.stop - 2)]
    )


def elandt_johnson(task: Task) -> Curve:
    """Lagrange up to age 75, and from there a Gompertz curve through each three tabular values."""
    rows = _rows(task)
    panels = []
    for row in range(rows.start, rows.stop):
        gompertz = _gompertz_panel(task, row) if task.source.table.ages[row] >= _GOMPERTZ_FROM_AGE else None
        panels.append(_panel(task, row, rows.start, False) if gompertz is None else gompertz)
    return _curve(task, rows.start, panels)


def _gompertz_panel(task: Task, row: int) -> Floats | None:
    """None where the two groups that fix the curve differ in width or lack deaths."""
    table = task.source.table
    first = min(row, len(table.hazards) - 2)
    earlier, later = table.hazards[first : first + 2]
    width = int(table.widths[row])
    if table.widths[first] != table.widths[first + 1] or earlier == 0 or later == 0:
        return None
    shares = (later / earlier) ** (np.arange(width) / width)
    return np.asarray(table.lx[row] * np.exp(-table.hazards[row] * (np.cumsum(shares) - shares) / shares.sum()))


_FORMULA = "l(x) = Σᵢ l(xᵢ) Πⱼ (x − xⱼ)/(xᵢ − xⱼ),   i, j = 1 … 6,  j ≠ i"
LAGRANGE = Method(
    "lagrange",
    phrase("Lagrange, six points"),
    phrase("A fifth-degree polynomial through the six nearest values of lx."),
    _FORMULA,
    "Panousis (2001), 4.7.2",
    phrase("All but the last two closed groups"),
    lagrange,
    check=_rows,
)
ELANDT_JOHNSON = Method(
    "elandt-johnson",
    phrase("Elandt-Johnson"),
    phrase("Six-point Lagrange up to age 75, and Gompertz curves from there."),
    _FORMULA + ";   x ≥ 75: l(x) = k g^(c^x)",
    "Elandt-Johnson and Johnson (1980)",
    phrase("All closed age groups"),
    elandt_johnson,
    check=_rows,
)
