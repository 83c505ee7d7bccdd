"""The whole update: weigh the mixture's parts, blend them, find the mode, and make room for what does not fit."""

from dataclasses import dataclass, fields

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, Flags, Floats, Ints
from lifetable_gui.core.inference.evidence import Evidence
from lifetable_gui.core.inference.heavy_tails import steps_for_strays, widening
from lifetable_gui.core.inference.laplace import mode_of, solved
from lifetable_gui.core.inference.weighing import blend
from lifetable_gui.core.standards.prior import Gaussian, Mixture

_VISIBLE_STEP = 0.05  # in the log rate: enough to cancel the rise from one adult age to the next


@dataclass(frozen=True, eq=False)
class Posterior:
    """Each array's first axis is the table."""

    curve: Floats
    covariance: Floats | None  # None if all the evidence is exact
    settled: Flags
    strays: Flags  # the entries whose step of their own is large enough to see
    widening: Floats


def posterior_of(evidence: Evidence, mixture: Mixture) -> Posterior:
    blended = blend(evidence, mixture)
    prior, disagreement = blended.prior, blended.disagreement
    mode = mode_of(evidence, prior)
    steps = steps_for_strays(mode, evidence, blended.entries)
    wider = widening(mode, evidence, blended.entries, steps)
    strays = steps > np.minimum(mode.noise, 0.1)
    if len(odd := np.flatnonzero(steps.any(axis=1) | (wider > 1))):
        blended = blend(evidence.rows(odd), mixture, steps[odd])
        roomier = with_room(blended.prior, evidence.bounds, steps[odd], wider[odd])
        again = mode_of(evidence.rows(odd), roomier, mode.curve[odd])
        prior.covariance[odd], disagreement[odd] = roomier.covariance, blended.disagreement
        for part in fields(mode):
            getattr(mode, part.name)[odd] = getattr(again, part.name)
    strays |= np.abs(steps * solved(mode.system, mode.distance)) > _VISIBLE_STEP
    noisy = np.any(np.isfinite(evidence.exposure) & (evidence.exposure > 0))
    covariance = mode.covariance(prior, disagreement) if noisy else None
    return Posterior(mode.curve, covariance, mode.settled, strays, wider)


def with_room(prior: Gaussian, bounds: Ints, steps: Floats, wider: Floats) -> Gaussian:
    entry_of_age = np.searchsorted(bounds, ALL_AGES, side="right") - 1
    together = (entry_of_age[:, None] == entry_of_age) & (entry_of_age >= 0)
    return Gaussian(prior.mean, wider[:, None, None] * prior.covariance + steps[:, entry_of_age, None] * together)
