"""Heligman-Pollard by Bayesian inference (after Dellaportas, Smith and Stavropoulos).

Each group's deaths are Poisson, with the hazard summed over its single ages, so the paper's unobserved
single-age counts need no sampling.
"""

import numpy as np

from lifetable_gui.core.arrays import ALL_AGES, TOP_AGE, Flags, Floats, Ints, membership, probability_of
from lifetable_gui.core.mcmc.sampler import sample
from lifetable_gui.core.methods import hp_model
from lifetable_gui.core.methods.declaration import (
    Curve,
    Method,
    Option,
    Parameter,
    Task,
    bounds_of,
    need_counts,
    on_all_ages,
)
from lifetable_gui.core.methods.heligman_pollard import HP_FORMULA, MEANINGS, fitted_rows
from lifetable_gui.core.notices import note, warning
from lifetable_gui.core.numerics.fitting import Target, fit
from lifetable_gui.language import phrase

# Independent normal priors in the coordinates of `hp_model`, cut off at its bounds.
PRIOR_MEAN = np.array(
    [np.log(0.002), -0.45, np.log(0.13), np.log(0.0008), np.log(7), np.log(22), np.log(0.012), 0.98]
)
PRIOR_SPREAD = np.array([1.6, 0.25, 0.4, 1.2, 0.8, 0.2, 1.0, 0.2])
_LOWER, _UPPER = hp_model.LOWER[:8], hp_model.UPPER[:8]
_BAND_DRAWS = 1000
_FAINT_HUMP = (-8.6, PRIOR_MEAN[hp_model.E], PRIOR_MEAN[hp_model.F])
_NEGLIGIBLE_PEAK = 30.0  # in deviance, below the highest

PRIORS = note(
    "priors",
    "Priors are normal, with mean and standard deviation: ln A −6.2 (1.6), C ln B −0.45 (0.25), ln C −2.0 (0.4), "
    "ln D −7.1 (1.2), ln E 1.9 (0.8), ln F 3.1 (0.2), ln(G H^60) −4.4 (1.0), ln H 0.098 (0.02).",
)
CHAINS = note(
    "chains",
    "{chains} chains from seed {seed}: the worst R-hat is {r_hat:.3f}, and the fewest effective draws {draws:,.0f}. "
    "Values are posterior medians; standard errors are posterior standard deviations.",
)
UNMIXED = warning(
    "chains-unmixed", "The chains did not agree well enough (R-hat {r_hat:.2f}). Do not rely on the intervals."
)


def _check(task: Task) -> slice:
    need_counts(task)
    return fitted_rows(0, 8, task)


def posterior(task: Task) -> Curve:
    rows, exposure = _check(task), task.source.hazard_exposure
    assert exposure is not None
    bounds, hazards = bounds_of(task, rows), task.source.table.hazards
    ages, members, deaths = ALL_AGES[bounds[0] : bounds[-1]], membership(bounds), exposure * hazards

    def log_density(theta: Floats) -> Floats:
        expected = exposure * (hp_model.yearly_hazard(np.clip(theta, _LOWER, _UPPER), ages) @ members)
        value = (
            np.log(expected) @ deaths
            - expected.sum(axis=1)
            - (((theta - PRIOR_MEAN) / PRIOR_SPREAD) ** 2).sum(axis=1) / 2
        )
        return np.where(((theta >= _LOWER) & (theta <= _UPPER)).all(axis=1), value, -np.inf)

    chains, seed = int(task.options["chains"]), int(task.options["seed"])
    random = np.random.default_rng(seed)
    found = sample(log_density, *_peaks(bounds, hazards, exposure), chains, random, task.progress)

    draws = found.draws.reshape(-1, 8)
    values = hp_model.natural_parameters(draws)
    parameters = tuple(
        Parameter(name, float(np.median(column)), float(column.std()), MEANINGS[name])
        for name, column in zip("ABCDEFGH", values.T, strict=True)
    )
    curves = np.full((_BAND_DRAWS, TOP_AGE + 1), np.nan)
    curves[:, ages] = hp_model.yearly_hazard(random.choice(draws, _BAND_DRAWS, replace=False), ages)
    return Curve(
        on_all_ages(bounds[0], probability_of(np.median(curves[:, ages], axis=0))),
        parameters,
        () if found.converged else (UNMIXED(r_hat=found.r_hat),),
        (PRIORS(), CHAINS(chains=chains, seed=seed, r_hat=found.r_hat, draws=found.effective_draws)),
        hazard_draws=curves,
    )


class _WithPrior(Target):
    """Its loss is -2 ln of the posterior, for a model that gives the parameters themselves after the hazards."""

    def rows(self, which: Ints | Flags) -> Target:
        chosen = super().rows(which)
        return _WithPrior(chosen.hazards, chosen.exposure)

    def compare(self, fitted: Floats) -> tuple[Floats, Floats, Floats]:
        deviance, residuals, slopes = super().compare(fitted[:, :-8])
        scores = (fitted[:, -8:] - PRIOR_MEAN) / PRIOR_SPREAD
        slopes = np.hstack([slopes, np.broadcast_to(1 / PRIOR_SPREAD, scores.shape)])
        return deviance + (scores**2).sum(axis=1), np.hstack([residuals, scores]), slopes


def _peaks(bounds: Ints, hazards: Floats, exposure: Floats) -> tuple[Floats, Floats]:
    """The posterior's high points, one from each kind of hump and the highest first, and the covariances that they imply."""
    ages, members = ALL_AGES[bounds[0] : bounds[-1]], membership(bounds)

    def model(theta: Floats) -> tuple[Floats, Floats]:
        fitted, slopes = hp_model.grouped_hazard(ages, members, theta)
        return np.hstack([fitted, theta]), np.dstack([slopes, np.tile(np.eye(8), (len(theta), 1, 1))])

    starts = hp_model.starting_values(bounds, hazards[None])[0]
    # Where the hump may be too faint to see, its parameters spread over a plateau that no peak would show.
    starts[-1, hp_model.HUMP] = _FAINT_HUMP
    free = np.ones(starts.shape, dtype=bool)
    free[-1, hp_model.HUMP] = False
    target = _WithPrior(np.tile(hazards, (len(starts), 1)), np.tile(exposure, (len(starts), 1)))
    found = fit(model, starts, (_LOWER, _UPPER), target, free=free, steps=200, tolerance=1e-7)
    order = found.loss.argsort()
    high = order[found.loss[order] <= found.loss[order[0]] + _NEGLIGIBLE_PEAK]
    # From a bound the posterior falls as exp(-slope × distance), so its mean and its spread there are 1 / slope.
    fitted, derivatives = model(found.theta)
    _, residuals, weights = target.compare(fitted)
    on_bound = (found.theta <= _LOWER) | (found.theta >= _UPPER)
    slopes = (derivatives @ (weights * residuals)[:, :, None] * on_bound[:, :, None])[high]
    covariances = np.linalg.inv(found.information[high] + np.eye(8) * slopes**2)
    return found.theta[high] + (covariances @ slopes)[:, :, 0], covariances


HP8_BAYES = Method(
    "hp8-bayes",
    phrase("Heligman-Pollard, Bayesian"),
    phrase(
        "The eight-parameter law with priors, sampled by MCMC. It gives credible intervals, and is the slowest method."
    ),
    HP_FORMULA + ";   D ~ Poisson",
    "Dellaportas, Smith and Stavropoulos (2001); Panousis (2001), 4.2.4",
    phrase("All closed age groups"),
    posterior,
    (
        Option("chains", phrase("Chains"), phrase("How many Markov chains to run side by side."), 24, 12, 64),
        Option("seed", phrase("Seed"), phrase("The same seed gives the same result."), 1, 0, 999_999),
    ),
    _check,
    has_posterior=True,
    slow=True,
)
