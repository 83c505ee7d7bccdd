"""From an abridged table to a complete one: a method, then the steps that all methods share."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.arrays import Floats, group_sums, probability_of
from lifetable_gui.core.checks import data_checks
from lifetable_gui.core.finishing import Finished, finish, joined
from lifetable_gui.core.intervals import (
    with_bands_from_covariance,
    with_bands_from_draws,
    with_limits_where_none_died,
)
from lifetable_gui.core.methods.declaration import Curve, Parameter, Task
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.core.recipe import Choice, Recipe, checked
from lifetable_gui.core.table import Abridged, LifeTable

_SEED = 20010401
_BATCH = 256

ENDS_TOO_SOON = error("ends-too-soon", "The table cannot end at age {last}: the data start at age {first}.")
NO_RESULT = error(
    "no-result", "The method broke down on these data. Check them for errors, or choose another method."
)
BANDS_FROM_MODEL = note("bands-from-model", "The 95% intervals come from the method's own posterior distribution.")
BANDS_FROM_BOOTSTRAP = note(
    "bands-from-bootstrap",
    "The 95% intervals come from {count} tables with Poisson deaths drawn from this one. They show chance, "
    "not a wrong choice of method.",
)
BOOTSTRAP_NEEDS_COUNTS = note("bootstrap-needs-counts", "There are no intervals: they need deaths and population.")
TOO_SLOW_TO_BOOTSTRAP = error(
    "too-slow-to-bootstrap", "A Bayesian fit cannot be bootstrapped. Used on its own, it gives intervals."
)
BOOTSTRAP_FAILURES = warning(
    "bootstrap-failures", "The method failed on {failed} of {count} simulated tables, so intervals are not given."
)


@dataclass(frozen=True, eq=False)
class Expansion:
    """A complete table and how it was made. The screen, the exports and the report all show this."""

    table: LifeTable
    source: Abridged
    recipe: Recipe
    hazard: Floats  # indexed by age
    parameters: tuple[Parameter, ...]
    filled_ages: tuple[int, ...]  # below the open age, but not from the method
    assumptions: tuple[Notice, ...]
    notices: tuple[Notice, ...]  # the input's included

    @property
    def fitted_hazards(self) -> Floats:
        """The result abridged again to the input's closed groups."""
        return group_sums(self.hazard, self.source.table.ages)

    @property
    def fitted_nqx(self) -> Floats:
        return probability_of(self.fitted_hazards)


def expand(source: Abridged, recipe: Recipe | None = None, progress: Progress = unwatched) -> Expansion:
    (outcome,) = expand_each([source], recipe or Recipe(), progress)
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def expand_each(
    sources: Sequence[Abridged], recipe: Recipe, progress: Progress = unwatched
) -> Iterator[Expansion | InputError]:
    """One outcome for each table, in order. A table that fails does not stop the others."""
    recipe = checked(recipe)
    for start in range(0, len(sources), _BATCH):
        batch = sources[start : start + _BATCH]
        watch = part_of(progress, start / len(sources), (start + len(batch)) / len(sources))
        fitting = 0.05 if recipe.bootstrap and not METHODS[recipe.method].slow else 1.0
        curves = _curves(batch, recipe, part_of(watch, 0, fitting))
        for index, (source, curve) in enumerate(zip(batch, curves, strict=True)):
            share = (1 - fitting) / len(batch)
            rest = part_of(watch, fitting + index * share, fitting + (index + 1) * share)
            rest(0)
            try:
                yield curve if isinstance(curve, InputError) else _expansion(source, recipe, curve, rest)
            except InputError as failure:
                yield failure


def gives_intervals(recipe: Recipe) -> bool:
    """Whether tables with counts get them."""
    own = METHODS[recipe.method].has_posterior and not recipe.adjust and recipe.join is None
    return own or recipe.bootstrap > 0


def why_not(source: Abridged, choice: Choice, recipe: Recipe) -> Notice | None:
    """Why a method cannot run on this table, found without running it."""
    try:
        METHODS[choice.method].check(Task(source, choice.with_defaults(), recipe.reference))
    except InputError as failure:
        return failure.notices[0]
    return None


def _curves(sources: Sequence[Abridged], recipe: Recipe, progress: Progress) -> list[Curve | InputError]:
    if recipe.join is None:
        return _run(sources, recipe.choice, recipe, progress)
    younger = _run(sources, recipe.choice, recipe, part_of(progress, 0, 0.5))
    older = _run(sources, recipe.join.choice, recipe, part_of(progress, 0.5, 1))
    outcomes: list[Curve | InputError] = []
    for source, first, second in zip(sources, younger, older, strict=True):
        if isinstance(first, InputError) or isinstance(second, InputError):
            outcomes.append(first if isinstance(first, InputError) else second)
        else:
            outcomes.append(joined(source, first, second, recipe.join))
    return outcomes


def _run(
    sources: Sequence[Abridged], choice: Choice, recipe: Recipe, progress: Progress
) -> list[Curve | InputError]:
    method, options = METHODS[choice.method], choice.with_defaults()
    outcomes: dict[int, Curve | InputError] = {}
    alike: dict[object, list[int]] = defaultdict(list)
    for index, source in enumerate(sources):
        if reason := why_not(source, choice, recipe):
            outcomes[index] = InputError(reason)
        else:
            alike[(source.table.ages.tobytes(), source.counts is None) if method.run_many else index].append(index)
    for indexes in alike.values():
        watch = part_of(progress, len(outcomes) / len(sources), (len(outcomes) + len(indexes)) / len(sources))
        watch(0)
        tasks = [Task(sources[index], options, recipe.reference, watch) for index in indexes]
        outcomes.update(zip(indexes, _attempt(tasks, choice), strict=True))
    return [outcomes[index] for index in range(len(sources))]


def _attempt(tasks: list[Task], choice: Choice) -> Sequence[Curve | InputError]:
    method = METHODS[choice.method]
    try:
        # An optimiser may overflow on a trial step; whatever survives is checked by `finish`.
        with np.errstate(all="ignore"):
            return method.run_many(tasks) if method.run_many else [method.run(tasks[0])]
    except (InputError, np.linalg.LinAlgError) as failure:
        if len(tasks) > 1:
            return [outcome for task in tasks for outcome in _attempt([task], choice)]
        return [failure if isinstance(failure, InputError) else InputError(NO_RESULT())]


def _expansion(source: Abridged, recipe: Recipe, curve: Curve, progress: Progress) -> Expansion:
    if recipe.last_age <= source.table.first_age:
        raise InputError(ENDS_TOO_SOON(last=recipe.last_age, first=source.table.first_age))
    done = finish(source, recipe, curve.qx)
    table, remarks = _with_bands(source, recipe, curve, done, progress)
    notices = (*source.notices, *data_checks(source), *curve.notices, *done.notices)
    assumptions = (*curve.assumptions, *done.assumptions)
    if table.ex_band is None:
        notices += remarks
    else:
        assumptions += remarks
    return Expansion(table, source, recipe, done.hazard, curve.parameters, done.filled_ages, assumptions, notices)


def _with_bands(
    source: Abridged, recipe: Recipe, curve: Curve, done: Finished, progress: Progress
) -> tuple[LifeTable, tuple[Notice, ...]]:
    if source.counts is None:
        return done.table, (BOOTSTRAP_NEEDS_COUNTS(),) if recipe.bootstrap else ()
    # The adjustment undoes a model's smoothing, so its posterior no longer describes the result.
    if curve.log_covariance is not None and not recipe.adjust:
        return with_bands_from_covariance(done.table, done.hazard, curve.log_covariance), (BANDS_FROM_MODEL(),)
    random = np.random.default_rng(_SEED)
    if curve.hazard_draws is not None and not recipe.adjust:
        draws, open_deaths = [], source.counts.deaths[-1]
        for hazard in curve.hazard_draws:
            progress(1)
            rate = source.open_rate
            if rate is not None and source.conventions.open_expectancy is None:
                rate *= random.gamma(open_deaths) / open_deaths
            draws.append(finish(replace(source, open_rate=rate), recipe, probability_of(hazard)).table)
        return with_bands_from_draws(done.table, draws), (BANDS_FROM_MODEL(),)
    if not recipe.bootstrap:
        return done.table, ()
    draws = _bootstrap(source, recipe, done, random, progress)
    if len(draws) < 0.95 * recipe.bootstrap:
        return done.table, (BOOTSTRAP_FAILURES(failed=recipe.bootstrap - len(draws), count=recipe.bootstrap),)
    table = with_limits_where_none_died(with_bands_from_draws(done.table, draws), source.table)
    return table, (BANDS_FROM_BOOTSTRAP(count=len(draws)),)


def _bootstrap(
    source: Abridged, recipe: Recipe, done: Finished, random: np.random.Generator, progress: Progress
) -> list[LifeTable]:
    assert source.counts is not None and source.hazard_exposure is not None
    if any(METHODS[choice.method].slow for choice in (recipe, recipe.join or recipe)):
        raise InputError(TOO_SLOW_TO_BOOTSTRAP())
    ages, exposure = source.table.ages, source.counts.exposure
    expected = np.append(source.hazard_exposure * group_sums(done.hazard, ages), exposure[-1] * source.table.mx[-1])
    conventions = replace(source.conventions, radix=float(source.table.lx[0]))
    samples = []
    for deaths in random.poisson(expected, (recipe.bootstrap, len(ages))).astype(float):
        progress(0)
        seen = Observations(ages, Measure.COUNTS, deaths, exposure, sex=source.observations.sex)
        try:
            samples.append(build_abridged(seen, conventions))
        except InputError:
            continue
    curves = _curves(samples, recipe, part_of(progress, 0, 0.7)) if samples else []
    tables = []
    for index, (sample, curve) in enumerate(zip(samples, curves, strict=True)):
        progress(0.7 + 0.3 * index / len(samples))
        if isinstance(curve, Curve):
            try:
                tables.append(finish(sample, recipe, curve.qx).table)
            except InputError:
                continue
    return tables
