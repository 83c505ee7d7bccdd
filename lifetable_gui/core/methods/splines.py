"""Splines through lx. They start at age 1: reaching across infancy makes the error a hundred times larger."""

import numpy as np
import scipy

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.methods.declaration import Curve, Method, Option, Task, rows_from_age
from lifetable_gui.core.methods.lagrange import with_infancy
from lifetable_gui.language import phrase


def _knots(task: Task) -> tuple[Ints, Floats, Ints]:
    """The tabular ages, their lx, and the single ages that they span."""
    table, first = task.source.table, rows_from_age(task, 1, 3).start
    return table.ages[first:], table.lx[first:], np.arange(table.ages[first], table.open_age + 1)


def natural_spline(task: Task) -> Curve:
    knots, lx, ages = _knots(task)
    return with_infancy(task, int(knots[0]), scipy.interpolate.CubicSpline(knots, lx, bc_type="natural")(ages))


def complete_spline(task: Task) -> Curve:
    """Each end's second derivative equals that at the next knot."""
    knots, lx, ages = _knots(task)
    # A spline is linear in its end conditions: add to the natural one the two that bend one end each.
    values = np.column_stack([lx, np.zeros((len(lx), 2))])
    parts = scipy.interpolate.CubicSpline(
        knots, values, bc_type=((2, np.array([0.0, 1, 0])), (2, np.array([0.0, 0, 1])))
    )
    inner = parts(knots[[1, -2]], 2)
    ends = np.linalg.solve(np.eye(2) - inner[:, 1:], inner[:, 0])
    return with_infancy(task, int(knots[0]), parts(ages) @ np.append(1, ends))


def monotone_survivors(knots: Ints, lx: Floats, ages: Ints) -> Floats:
    """A cubic spline through -ln lx, with its slopes limited by Hyman's filter so that it never turns back."""
    summed = -np.log(lx / lx[0])
    secants = np.diff(summed) / np.diff(knots)
    gentler = np.minimum(np.append(secants[0], secants), np.append(secants, secants[-1]))
    slopes = np.clip(scipy.interpolate.CubicSpline(knots, summed)(knots, 1), 0, 3 * gentler)
    return np.asarray(lx[0] * np.exp(-scipy.interpolate.CubicHermiteSpline(knots, summed, slopes)(ages)))


def monotone_spline(task: Task) -> Curve:
    knots, lx, ages = _knots(task)
    return with_infancy(task, int(knots[0]), monotone_survivors(knots, lx, ages))


def quadratic_spline(task: Task) -> Curve:
    """Fauzi et al.'s recursion for the slopes, z(i+1) = 2 (y(i+1) - y(i)) / (t(i+1) - t(i)) - z(i)."""
    knots, lx, ages = _knots(task)
    widths = np.diff(knots)
    secants = np.diff(lx) / widths
    slopes = np.empty(len(knots))
    slopes[0] = secants[0]
    for index, secant in enumerate(secants):
        slopes[index + 1] = 2 * secant - slopes[index]
    if task.options["first-slope"] == "smoothest":
        # A change in the first slope comes back at every knot with alternating sign. Choose the one that keeps
        # the slopes nearest, in proportion, to the mean of the secants on either side.
        signs, wanted = (-1.0) ** np.arange(len(knots))[1:-1], (secants[:-1] + secants[1:]) / 2
        weights = 1 / (np.abs(wanted) + 1e-3 * np.abs(secants).mean() + 1e-300) ** 2
        slopes += (-1.0) ** np.arange(len(knots)) * np.average(signs * (wanted - slopes[1:-1]), weights=weights)
    # The cubic with these values and slopes is the quadratic itself.
    return with_infancy(task, int(knots[0]), scipy.interpolate.CubicHermiteSpline(knots, lx, slopes)(ages))


_COVERS = phrase("From age 1 to the open group")
SPLINES = (
    Method(
        "natural-spline",
        phrase("Natural cubic spline"),
        phrase("The smoothest curve through lx, straight at both ends."),
        "l(x) ∈ C²,   l″(x₁) = l″(xₙ) = 0",
        "Panousis (2001), 5.3.2",
        _COVERS,
        natural_spline,
        check=_knots,
    ),
    Method(
        "complete-spline",
        phrase("Complete cubic spline"),
        phrase("A cubic spline through lx that keeps its curvature at both ends."),
        "l(x) ∈ C²,   l″(x₁) = l″(x₂),   l″(xₙ) = l″(xₙ₋₁)",
        "Hsieh (1991); Panousis (2001), 5.3.3",
        _COVERS,
        complete_spline,
        check=_knots,
    ),
    Method(
        "monotone-spline",
        phrase("Monotone cubic spline"),
        phrase("A spline through the log of lx that can never give a negative q."),
        "−ln l(x) ∈ C¹,   0 ≤ μ(xᵢ) ≤ 3 min(Δᵢ₋₁, Δᵢ)",
        "Hyman (1983)",
        _COVERS,
        monotone_spline,
        check=_knots,
    ),
    Method(
        "quadratic-spline",
        phrase("Quadratic spline"),
        phrase("Parabolas through lx with matching slopes. It tends to zigzag."),
        "l(x) = (zᵢ₊₁ − zᵢ)(x − xᵢ)²/(2(xᵢ₊₁ − xᵢ)) + zᵢ(x − xᵢ) + lᵢ",
        "Fauzi, Anggraeni and Ridwan",
        _COVERS,
        quadratic_spline,
        (
            Option(
                "first-slope",
                phrase("First slope"),
                phrase("The spline needs one slope to start from, and the paper leaves it open."),
                "smoothest",
                choices={"smoothest": phrase("Least zigzag"), "chord": phrase("That of the first group")},
            ),
        ),
        _knots,
    ),
)
