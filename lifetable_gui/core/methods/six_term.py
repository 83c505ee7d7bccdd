"""The six-term interpolation formulas that Beers (1944) compared, applied to lx at equal steps.

Between u0 and u1, u(s) = F(s) u1 + F(1 - s) u0, with F(s) = s + B(s) δ² + C(s) δ⁴.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.methods.declaration import Curve, Method, Task, curve_from_survivors, even_rows
from lifetable_gui.language import Phrase, phrase

Coefficient = Callable[[Floats], Floats]

FOURTH_DIFFERENCE: dict[str, Coefficient] = {
    "sprague": lambda s: s**3 * (s - 1) * (5 * s - 7) / 24,
    "shovelton": lambda s: s**2 * (s - 1) * (s - 5) / 48,
    "henderson": lambda s: -s * (s**2 - 1) / 36,
    "jenkins": lambda s: -(s**3) * (s - 1) / 12,
    "sines": lambda s: (s + 1) * s * (s - 1) * (s - 2) * (1 - np.cos(np.pi * s)) / 48,
}
# Beers's ordinary weights on six points, at fifths of the first, the second and a middle interval.
_BEERS_FIRST = [
    [1, 0, 0, 0, 0, 0],
    [0.6667, 0.4969, -0.1426, -0.1006, 0.1079, -0.0283],
    [0.4072, 0.8344, -0.2336, -0.0976, 0.1224, -0.0328],
    [0.2148, 1.0204, -0.2456, -0.0536, 0.0884, -0.0244],
    [0.0819, 1.0689, -0.1666, -0.0126, 0.0399, -0.0115],
    [0, 1, 0, 0, 0, 0],
    [-0.0404, 0.8404, 0.2344, -0.0216, -0.0196, 0.0068],
    [-0.0497, 0.6229, 0.5014, -0.0646, -0.0181, 0.0081],
    [-0.0389, 0.3849, 0.7534, -0.1006, -0.0041, 0.0053],
    [-0.0191, 0.1659, 0.9354, -0.0906, 0.0069, 0.0015],
    [0, 0, 1, 0, 0, 0],
]
_BEERS_MIDDLE = [
    [0, 0, 1, 0, 0, 0],
    [0.0117, -0.0921, 0.9234, 0.1854, -0.0311, 0.0027],
    [0.0137, -0.1101, 0.7194, 0.4454, -0.0771, 0.0087],
    [0.0087, -0.0771, 0.4454, 0.7194, -0.1101, 0.0137],
    [0.0027, -0.0311, 0.1854, 0.9234, -0.0921, 0.0117],
]


def everett_weights(s: Floats, fourth: Coefficient, second: Coefficient = lambda s: s * (s**2 - 1) / 6) -> Floats:
    """The weights on u(-2) ... u(3), one row for each s."""

    def half(t: Floats) -> Floats:
        return np.column_stack([t, second(t), fourth(t)]) @ [
            [0, 0, 0, 1, 0, 0],
            [0, 0, 1, -2, 1, 0],
            [0, 1, -4, 6, -4, 1],
        ]

    return half(s) + half(1 - s)[:, ::-1]


def extended(values: Floats, degree: int, count: int) -> Floats:
    """`count` more values at each end, on the polynomial of that degree through the nearest ones."""
    signs = -np.diff(np.eye(degree + 2), degree + 1, axis=0)[0, :-1]
    for _ in range(count):
        values = np.concatenate([[signs @ values[degree::-1]], values, [signs @ values[-degree - 1 :]]])
    return values


def by_panels(values: Floats, weights: Floats) -> Floats:
    """Interpolate every interval that has two more values on each side; the last tabular value closes the run."""
    return np.append(sliding_window_view(values, 6) @ weights.T, values[-3])


def _six_term(key: str, task: Task) -> Curve:
    table, rows = task.source.table, even_rows(task, 5, None)
    width = int(table.widths[rows.start])
    weights = everett_weights(np.arange(width) / width, FOURTH_DIFFERENCE[key])
    # Holding the fourth difference constant at the ends is what Sprague's own end panels do.
    lx = by_panels(extended(table.lx[rows.start : rows.stop + 1], 4, 2), weights)
    return curve_from_survivors(int(table.ages[rows.start]), lx)


def beers(task: Task) -> Curve:
    table, rows = task.source.table, even_rows(task, 5)
    given, first = table.lx[rows.start : rows.stop + 1], np.array(_BEERS_FIRST)
    middle = by_panels(given, np.array(_BEERS_MIDDLE))
    lx = np.concatenate([(first @ given[:6])[:-1], middle[:-1], (first @ given[:-7:-1])[::-1]])
    return curve_from_survivors(int(table.ages[rows.start]), lx)


_COVERS = phrase("The groups of equal width, usually from age 5")


def _declared(key: str, name: Phrase, summary: Phrase, coefficient: str) -> Method:
    formula = f"l(s) = F(s) l₁ + F(1 − s) l₀,   F(s) = s + s(s² − 1)/6 δ² + C(s) δ⁴,   C(s) = {coefficient}"
    citation = "Beers (1944); Panousis (2001), 4.7.3"
    return Method(
        key,
        name,
        summary,
        formula,
        citation,
        _COVERS,
        partial(_six_term, key),
        (),
        lambda task: even_rows(task, 5, None),
    )


SIX_TERM = (
    _declared(
        "sprague",
        phrase("Sprague"),
        phrase("Osculatory interpolation of lx: slope and curvature match at each join."),
        "s³(s − 1)(5s − 7)/24",
    ),
    Method(
        "beers",
        phrase("Beers"),
        phrase("Interpolation of lx with the weights that make fifth differences smallest."),
        "l(s) = Σ wᵢ(s) lᵢ,   min Σ (Δ⁵ l)²",
        "Beers (1944); Panousis (2001), 4.7.3",
        _COVERS,
        beers,
        check=lambda task: even_rows(task, 5),
    ),
    _declared(
        "shovelton",
        phrase("Shovelton"),
        phrase("Tangential interpolation of lx: slopes match at each join."),
        "s²(s − 1)(s − 5)/48",
    ),
    _declared(
        "henderson",
        phrase("Henderson"),
        phrase("Near-osculatory interpolation of lx by cubic pieces."),
        "−s(s² − 1)/36",
    ),
    _declared(
        "jenkins",
        phrase("Jenkins"),
        phrase("Osculatory interpolation of lx by fourth-degree pieces."),
        "−s³(s − 1)/12",
    ),
    _declared(
        "sines",
        phrase("Curve of sines"),
        phrase("Two overlapping polynomials through lx, blended by a sine curve."),
        "(s + 1)s(s − 1)(s − 2)(1 − cos πs)/48",
    ),
)
