"""A Metropolis-Hastings sampler that runs many chains side by side, and the diagnostics that say when to stop it."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.mcmc.mixture import Mixture
from lifetable_gui.core.progress import Progress, part_of

GOOD_R_HAT, GOOD_DRAWS = 1.05, 400
_AIMED_R_HAT, _AIMED_DRAWS = 1.02, 1200
_SPARE_COMPONENTS, _FITTED_POINTS, _CAPPED = 3, 2000, 20
_FEWEST_FITS, _MOST_FITS, _GOOD_FIT = 8, 15, 0.4
_FEWEST_ROUNDS, _MOST_ROUNDS = 4, 150
_CYCLES, _JUMPS, _THINNING = 20, 8, 4
_WIDE_SHARE, _WIDE_VARIANCE = 0.15, 3.0
_STEP_SCALES = (0.1, 0.3, 0.6, 1.0)
_PIECE = 160

LogDensity = Callable[[Floats], Floats]  # of each row, up to a constant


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
    log_density: LogDensity,
    peaks: Floats,
    covariances: Floats,
    chains: int,
    random: np.random.Generator,
    progress: Progress,
) -> Sample:
    """Run the chains until the diagnostics are well past good or the limit is reached.

    `peaks` and their `covariances` are a first guess, the best first. A mixture is fitted from there and then
    frozen, so the chains are independent and their target is exact however poor the fit.
    """
    mixture = _fitted_mixture(log_density, peaks, covariances, random, part_of(progress, 0, 0.3))
    state = _starts(log_density, mixture, chains, random)
    kept, next_check = [], _FEWEST_ROUNDS
    for done in range(_MOST_ROUNDS + 1):
        progress(1 - 0.7 * np.exp(-done / 4))
        visited = _round(log_density, mixture, state, random)
        state = visited[-1]
        # The first round is the warm-up.
        kept += [visited] if done else []
        if done in (next_check, _MOST_ROUNDS):
            r_hat, effective = diagnostics(np.concatenate(kept))
            if r_hat.max() < _AIMED_R_HAT and effective.min() > _AIMED_DRAWS:
                break
            next_check += 1 + done // 2
    return Sample(np.concatenate(kept), float(r_hat.max()), float(effective.min()))


def _in_pieces(function: LogDensity, points: Floats) -> Floats:
    """Small pieces stay in the processor's cache."""
    return np.concatenate([function(points[start : start + _PIECE]) for start in range(0, len(points), _PIECE)])


def _fitted_mixture(
    log_density: LogDensity, peaks: Floats, covariances: Floats, random: np.random.Generator, progress: Progress
) -> Mixture:
    """Population Monte Carlo (Cappé et al. 2008): draw, weigh by importance, refit."""
    owner = np.append(np.zeros(_SPARE_COMPONENTS, dtype=int), np.arange(len(peaks)))
    apart = np.linalg.cholesky(covariances[owner]) @ random.standard_normal((len(owner), peaks.shape[1], 1))
    mixture = Mixture(np.full(len(owner), 1 / len(owner)), peaks[owner] + apart[:, :, 0] / 2, covariances[owner])
    for done in range(_MOST_FITS):
        progress(done / _MOST_FITS)
        points = mixture.draw(_FITTED_POINTS, random)
        log_weights = _in_pieces(log_density, points) - mixture.log_density(points)
        # Capping the largest weights keeps a few points from taking over while the fit is still poor.
        possible = np.isfinite(log_weights)
        if possible.sum() < _CAPPED:
            raise np.linalg.LinAlgError("The mixture lies outside the distribution")
        weights = np.where(
            possible, np.exp(np.minimum(log_weights - np.sort(log_weights[possible])[-_CAPPED], 0)), 0
        )
        weights *= weights.sum() / (weights @ weights)
        for _ in range(2):
            mixture = mixture.nearer_to(points, weights)
        if done + 1 >= _FEWEST_FITS and weights.sum() > _GOOD_FIT * _FITTED_POINTS:
            break
    # A chain sticks wherever the mixture is too thin, so the tails are covered generously.
    return mixture.with_wide_part(_WIDE_SHARE, _WIDE_VARIANCE)


def _starts(log_density: LogDensity, mixture: Mixture, chains: int, random: np.random.Generator) -> Floats:
    """Draws that are possible, and otherwise as scattered as the mixture."""
    points = mixture.draw(_FITTED_POINTS, random)
    return np.asarray(random.choice(points[np.isfinite(_in_pieces(log_density, points))], chains))


def _round(log_density: LogDensity, mixture: Mixture, state: Floats, random: np.random.Generator) -> Floats:
    """Cycles of jumps and one step. The result is indexed (draw, chain, parameter).

    A jump goes to a fresh draw from the mixture (Tierney 1994). It does not depend on where the chain is, so the
    densities of a whole round are worked out together. A step is a multiple of the difference of two draws (ter Braak
    and Vrugt 2008), which reaches, and leaves, places that the mixture fits badly.
    """
    chains, size = state.shape
    shape = (_CYCLES, _JUMPS, chains)
    points = mixture.draw(math.prod(shape), random)
    densities = _in_pieces(log_density, points)
    weights = (densities - _in_pieces(mixture.log_density, points)).reshape(shape)
    points, densities = points.reshape(*shape, size), densities.reshape(shape)
    # A jump is taken when this exceeds the log weight of the chain's state.
    bids = weights + random.standard_exponential(shape)
    pairs = mixture.draw(2 * _CYCLES * chains, random).reshape(2, _CYCLES, chains, size)
    steps = (pairs[0] - pairs[1]) * random.choice(_STEP_SCALES, (_CYCLES, chains, 1)) * 2.38 / np.sqrt(2 * size)
    thresholds = -random.standard_exponential((_CYCLES, chains))

    each, density, visited = np.arange(chains), log_density(state), []
    for cycle in range(_CYCLES):
        weight, latest = density - mixture.log_density(state), np.full(chains, -1)
        for jump in range(_JUMPS):
            taken = bids[cycle, jump] > weight
            weight, latest[taken] = np.where(taken, weights[cycle, jump], weight), jump
            if (jump + 1) % _THINNING == 0:
                visited.append(np.where(latest[:, None] < 0, state, points[cycle, latest, each]))
        state, density = visited.pop(), np.where(latest < 0, density, densities[cycle, latest, each])
        proposed = log_density(state + steps[cycle])
        taken = thresholds[cycle] < proposed - density
        state, density = state + steps[cycle] * taken[:, None], np.where(taken, proposed, density)
        visited.append(state)
    return np.array(visited)
