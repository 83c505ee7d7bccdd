"""The recommended method: the most probable curve, given the data and what the world's life tables have in common.

The prior is over single ages (`core.standards.prior`). Each age group is one observation of the log of its summed
hazard, and the open group one of the log of its rate. With counts they have Poisson noise; without, none, unless
the user says that they come from a small place. `core.inference` finds the mode and the curvature there.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from lifetable_gui.core.arrays import HIGHEST_RATE, Floats, Ints, probability_of
from lifetable_gui.core.closing.open_group import correction_at
from lifetable_gui.core.closing.open_rule import OPEN_GROUP_HELD
from lifetable_gui.core.inference.evidence import entries_of, evidence_of
from lifetable_gui.core.inference.posterior import Posterior, posterior_of
from lifetable_gui.core.inference.size import as_small_place
from lifetable_gui.core.methods.criterion import NOT_CONVERGED
from lifetable_gui.core.methods.declaration import Curve, Method, Task
from lifetable_gui.core.methods.standards import scaled_to_groups
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.core.numerics.stacks import in_stacks, succeeded
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.core.standards.countries import countries
from lifetable_gui.core.standards.levels import expectancy_bounds, longest_counted, to_hazard
from lifetable_gui.core.standards.prior import Prior, shipped_prior
from lifetable_gui.core.standards.world import pattern_year
from lifetable_gui.core.table import Abridged, years_lived
from lifetable_gui.language import phrase

_AT_ONCE = 32  # their covariances then stay in the processor's cache
_UNUSUAL = 2.5  # how many times too narrow the prior must prove before the user is told

FOLLOWS_EXACTLY = note("follows-exactly", "The input is taken as exact: each age group adds up to its given nqx.")
SMOOTHS_COUNTS = note(
    "smooths-counts", "Deaths are taken as Poisson counts: the fewer there are, the more the curve is smoothed."
)
OWN_CLOSURE = note("own-closure", "From age {age} the curve follows the old-age pattern of the national tables.")
OWN_CLOSURE_WITH_RATE = note(
    "own-closure-with-rate",
    "From age {age} the curve follows the open group's rate and the old-age pattern of the national tables.",
)
UNUSUAL_TABLE = warning(
    "unusual-table",
    "This table is unlike the national tables that the method knows. The result follows the data, but its shape "
    "within the groups is less certain. A war, an epidemic or errors in the data can cause this.",
)
UNUSUAL_GROUPS = warning(
    "unusual-groups",
    "Mortality at {groups} is out of line with the other ages. It is kept, as a step in the curve.",
)
SMOOTHED_TO_SIZE = note(
    "smoothed-to-size", "The figures are smoothed as those of a small place, with {size:,.0f} person-years."
)
SMOOTHED_BY_ROUGHNESS = note(
    "smoothed-by-roughness",
    "The figures are smoothed as those of a small place. They are as rough as about {size:,.0f} person-years would "
    "make them; the intervals rest on that estimate, so give the population size if you know it (--size).",
)
AGES_WITHIN = note(
    "ages-within-open-group",
    "The rate at {age}+ is read with the ages within that group in mind, as the numbers of people suggest them.",
)
COUNTRY_PATTERN = note(
    "country-pattern",
    "Where the data say little, the curve leans on the pattern of {country} around {year}, fitted to the United "
    "Nations' World Population Prospects 2024.",
)


def most_probable_curves(sources: Sequence[Abridged], prior: Prior, progress: Progress = unwatched) -> list[Curve]:
    """Tables that share their age groups and their prior are worked as one stack."""
    return list(map(succeeded, in_stacks(sources, _shape, lambda stack: _stack(stack, prior), _AT_ONCE, progress)))


def _shape(source: Abridged) -> Hashable:
    seen = source.observations
    period = seen.country and pattern_year(seen.year)
    return source.table.ages.tobytes(), source.counts is None, source.is_smoothed, seen.sex, seen.country, period


def _stack(sources: list[Abridged], prior: Prior) -> Iterator[Curve]:
    first, seen = sources[0], sources[0].observations
    mixture = prior.mixture(seen.sex, seen.country, seen.year)
    evidence = evidence_of(sources, correction_at(prior.world.open_group, first.table.open_age))
    noise = [FOLLOWS_EXACTLY() if first.counts is None else SMOOTHS_COUNTS()] * len(sources)
    if first.is_smoothed:
        for row, source in enumerate(sources):
            own, size, estimated = as_small_place(source, mixture)
            evidence.exposure[row] = own.exposure[0]
            noise[row] = (
                SMOOTHED_BY_ROUGHNESS(size=float(f"{size:.2g}")) if estimated else SMOOTHED_TO_SIZE(size=size)
            )
    posterior = posterior_of(evidence, mixture)
    for row, source in enumerate(sources):
        curve = curve_from_posterior(source, posterior, row, evidence.observed[row, -1], evidence.exposure[row, -1])
        yield replace(curve, assumptions=(noise[row], *curve.assumptions))


def curve_from_posterior(
    source: Abridged, posterior: Posterior, row: int, open_rate: float, open_exposure: float
) -> Curve:
    table, curve, notices = source.table, posterior.curve[row], _notices(source, posterior, row)
    longest = longest_counted(table.open_age) if source.open_rate else expectancy_bounds(table.open_age)[1]
    if np.isinf(open_exposure):
        curve = _with_open_rate(curve, table.ages, open_rate)
    elif posterior.covariance is not None and years_lived(to_hazard(curve[table.open_age :])).sum() > longest:
        curve = _with_open_rate(curve, table.ages, 1 / longest)
        notices.append(OPEN_GROUP_HELD(age=table.open_age, years=longest))
    hazard, assumptions = to_hazard(curve), tuple(_assumptions(source, open_exposure > 0))
    if posterior.covariance is None:
        return Curve(probability_of(scaled_to_groups(hazard, table)), (), tuple(notices), assumptions)
    to_log = 1 - hazard / HIGHEST_RATE
    covariance = posterior.covariance[row] * to_log
    covariance *= to_log[:, None]
    return Curve(probability_of(hazard), (), tuple(notices), assumptions, log_covariance=covariance)


def _with_open_rate(curve: Floats, bounds: Ints, rate: float) -> Floats:
    """The curve with its tail shifted until that has exactly this rate."""
    curve = curve.copy()
    for _ in range(40):
        entries, slopes = entries_of(curve[None], bounds)
        gap = np.log(rate) - entries[0, -1]
        if abs(gap) < 1e-10:
            break
        curve[bounds[-1] :] += np.clip(gap / slopes[0, -1].sum(), -1, 1)
    return curve


def _assumptions(source: Abridged, has_open_rate: bool) -> Iterator[Notice]:
    seen, open_age = source.observations, source.table.open_age
    if seen.country is not None:
        yield COUNTRY_PATTERN(country=countries()[seen.country].name, year=pattern_year(seen.year))
    if source.structure is not None:
        yield AGES_WITHIN(age=open_age)
    yield (OWN_CLOSURE_WITH_RATE if has_open_rate else OWN_CLOSURE)(age=open_age)


def _notices(source: Abridged, posterior: Posterior, row: int) -> list[Notice]:
    notices = [] if posterior.settled[row] else [NOT_CONVERGED()]
    if source.is_single_age:
        # Published single ages are often ungraduated, and there is no shape within them to be unsure of.
        return notices
    if posterior.widening[row] > _UNUSUAL:
        notices.append(UNUSUAL_TABLE())
    if strays := np.flatnonzero(posterior.strays[row]).tolist():
        notices.append(UNUSUAL_GROUPS(groups=", ".join(source.table.labels[stray] for stray in strays)))
    return notices


def _run_many(tasks: Sequence[Task]) -> list[Curve]:
    return most_probable_curves([task.source for task in tasks], shipped_prior(), tasks[0].progress)


AUTO = Method(
    "auto",
    phrase("Recommended"),
    phrase("Follows the data as far as they can be trusted, and the shape of national life tables for the rest."),
    "logit(μ(x) / 1.5) ~ GP(m, K);   H = Σ μ(x) = −ln(1 − nqx);   D ~ Poisson(E H)",
    "Lifetable manual, “The recommended method”",
    phrase("All ages"),
    lambda task: _run_many([task])[0],
    run_many=_run_many,
    closes_itself=True,
    has_posterior=True,
)
