"""A Metropolis sampler that runs many chains side by side, and the diagnostics that say when to stop it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.progress import Progress

GOOD_R_HAT, GOOD_DRAWS = 1.05, 400
_WARM_UP_ROUNDS, _ROUND, _THINNING, _MOST_ROUNDS = 8, 500, 5, 60


@dataclass(frozen=True, eq=False)
class Sample:
    draws: Floats  # (step, chain, parameter)
    r_hat: float  # the worst of any parameter
    effective_draws: float  # likewise

    @property
    def converged(self) -> bool:
        return self.r_hat < GOOD_R_HAT and self.effective_draws >= GOOD_DRAWS


def diagnostics(draws: Floats) -> tuple[Floats, Floats]:
    """Rank-normalised split R-hat and bulk effective sample size of each parameter (Vehtari et al. 2021)."""
    half = len(draws) // 2
    split = np.concatenate([draws[:half], draws[half : 2 * half]], axis=1)
    flat = split.reshape(-1, split.shape[2])
    ranks = flat.argsort(axis=0).argsort(axis=0) + 1
    scores = scipy.special.ndtri((ranks - 0.375) / (len(flat) + 0.25)).reshape(split.shape)

    within = scores.var(axis=0, ddof=1).mean(axis=0)
    total = within * (half - 1) / half + scores.mean(axis=0).var(axis=0, ddof=1)
    power = np.abs(np.fft.rfft(scores - scores.mean(axis=0), 2 * half, axis=0)) ** 2
    autocovariance = np.fft.irfft(power, axis=0)[:half].mean(axis=1) / half
    correlation = 1 - (within - autocovariance) / total
    # Geyer's rule: sum pairs of lags while they stay positive and keep falling.
    pairs = correlation[: half // 2 * 2].reshape(half // 2, 2, -1).sum(axis=1)
    time = 2 * np.minimum.accumulate(np.maximum(pairs, 0), axis=0).sum(axis=0) - 1
    return np.sqrt(total / within), len(flat) / np.maximum(time, 1)


def sample(
    log_density: Callable[[Floats], Floats], starts: Floats, random: np.random.Generator, progress: Progress
) -> Sample:
    """One chain for each row of `starts`, run until the diagnostics are well past good or the limit is reached.

    A step is a multiple of the difference of two earlier states (differential evolution from an archive; ter Braak
    and Vrugt 2008). The archive is frozen after the warm-up, so from then on the chains are independent.
    """
    state, density = starts.copy(), log_density(starts)
    chains, size = starts.shape
    archive, kept = starts.copy(), []
    scales = np.array([0.1, 0.3, 0.6, 1.0, np.sqrt(2 * size) / 2.38]) * 2.38 / np.sqrt(2 * size)

    for done in range(_WARM_UP_ROUNDS + _MOST_ROUNDS):
        pairs = random.integers(len(archive), size=(2, _ROUND, chains))
        moves = (archive[pairs[0]] - archive[pairs[1]]) * random.choice(scales, (_ROUND, chains, 1))
        # Some steps move only a few parameters, which suits a posterior whose scales vary from place to place.
        moves *= (random.random((_ROUND, chains, 1)) < 0.7) | (random.random(moves.shape) < 0.35)
        thresholds = np.log(random.random((_ROUND, chains)))
        visited = []
        for step in range(_ROUND):
            if step % 50 == 0:
                progress(1 - np.exp(-(done + step / _ROUND) / 12))
            proposal = state + moves[step]
            proposed = log_density(proposal)
            accepted = thresholds[step] < proposed - density
            state[accepted], density[accepted] = proposal[accepted], proposed[accepted]
            if step % _THINNING == 0:
                visited.append(state.copy())
        if done < _WARM_UP_ROUNDS:
            archive = np.concatenate(visited[len(visited) // 2 :])
            # A chain caught far below the others would never rejoin them; it restarts from the best.
            lost = density < np.median(density) - 4 * size
            state[lost], density[lost] = state[density.argmax()], density.max()
            continue
        kept += visited
        if len(kept) * _THINNING % (4 * _ROUND) == 0:
            r_hat, effective = diagnostics(np.array(kept))
            if r_hat.max() < 1.03 and effective.min() > 2 * GOOD_DRAWS:
                break
    return Sample(np.array(kept), float(r_hat.max()), float(effective.min()))
