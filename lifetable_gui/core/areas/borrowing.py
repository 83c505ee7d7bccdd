"""One table's curve, from what its district lends it and its own deaths."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lifetable_gui.core.areas.district_fit import Loan, counted_evidence, stacks_of
from lifetable_gui.core.areas.hierarchy import SHAPES
from lifetable_gui.core.arrays import HIGHEST_RATE, Floats
from lifetable_gui.core.inference.evidence import Evidence, entries_of
from lifetable_gui.core.inference.heavy_tails import steps_for_strays, widening
from lifetable_gui.core.inference.laplace import mode_of, solved
from lifetable_gui.core.inference.posterior import Posterior, with_room
from lifetable_gui.core.methods.declaration import Curve
from lifetable_gui.core.methods.recommended import SMOOTHS_COUNTS, UNUSUAL_TABLE, curve_from_posterior
from lifetable_gui.core.notices import note, warning
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.core.standards.levels import to_hazard
from lifetable_gui.core.standards.prior import Gaussian
from lifetable_gui.core.table import Abridged, years_lived

_AT_ONCE = 32

BORROWED = note(
    "borrowed",
    "This table borrows from the others, of {places:,.0f} places in all. About {own:.0f}% of what is known of its life "
    "expectancy comes from its own deaths, and the rest from the other tables.",
)
UNLIKE_THE_OTHERS = warning(
    "unlike-the-others",
    "The pattern of deaths by age is unlike that of the other places, so this table borrows less from them. Check its "
    "data for errors.",
)


def borrowed_curves(
    sources: Sequence[Abridged], loans: Sequence[Loan], progress: Progress = unwatched
) -> list[Curve]:
    """A table comes out the same whichever others are worked out with it."""
    curves: dict[int, Curve] = {}
    for stack in stacks_of(sources, _AT_ONCE):
        progress(len(curves) / len(sources))
        evidence = counted_evidence([sources[index] for index in stack])
        prior = _prior_of([loans[index] for index in stack])
        posterior, carried = _updated(prior, evidence)
        assert posterior.covariance is not None
        for row, index in enumerate(stack):
            source, loan = sources[index], loans[index]
            own = _own_share(posterior.curve[row], prior.covariance[row], posterior.covariance[row], source)
            posterior.covariance[row] += loan.doubt * np.outer(carried[row], carried[row])
            curve = curve_from_posterior(
                source, posterior, row, evidence.observed[row, -1], evidence.exposure[row, -1]
            )
            curves[index] = replace(
                curve,
                notices=tuple(
                    UNLIKE_THE_OTHERS() if one.message is UNUSUAL_TABLE else one for one in curve.notices
                ),
                assumptions=(BORROWED(places=loan.places, own=100 * own), SMOOTHS_COUNTS(), *curve.assumptions),
            )
    return [curves[index] for index in range(len(sources))]


def _prior_of(loans: Sequence[Loan]) -> Gaussian:
    return Gaussian(
        np.array([loan.whole.mean[0] + loan.mean @ SHAPES for loan in loans]),
        np.array([loan.whole.covariance[0] + SHAPES.T @ loan.covariance @ SHAPES for loan in loans]),
    )


def _updated(prior: Gaussian, evidence: Evidence) -> tuple[Posterior, Floats]:
    """With the recommended method's heavy tails. Any room that they make is added to `prior`.

    Also how far each curve would follow a shift of its prior at all ages.
    """
    mode = mode_of(evidence, prior)
    means, slopes = entries_of(prior.mean, evidence.bounds)
    entries = Gaussian(means, slopes @ prior.covariance @ slopes.mT)
    steps = steps_for_strays(mode, evidence, entries)
    wider, strays = widening(mode, evidence, entries, steps), steps > np.minimum(mode.noise, 0.1)
    if steps.any() or (wider > 1).any():
        prior.covariance[:] = with_room(prior, evidence.bounds, steps, wider).covariance
        mode = mode_of(evidence, prior)
    resisted = solved(mode.system, entries_of(mode.curve, evidence.bounds)[1].sum(axis=2))[:, None, :] @ mode.cross
    return Posterior(mode.curve, mode.covariance(prior), mode.settled, strays, wider), 1 - resisted[:, 0]


def _own_share(curve: Floats, before: Floats, after: Floats, source: Abridged) -> float:
    """How much of the variance of its life expectancy its own deaths take away."""
    ages = slice(source.table.first_age, None)
    hazard = to_hazard(curve[ages])
    years = years_lived(hazard)
    cost = hazard * (1 - hazard / HIGHEST_RATE) * (np.cumsum(years[::-1])[::-1] - years / 2)
    return max(1 - float(cost @ after[ages, ages] @ cost / (cost @ before[ages, ages] @ cost)), 0.0)
