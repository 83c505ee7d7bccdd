"""From an abridged table to a complete one: a method, then the steps that all methods share."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import Floats, group_sums, probability_of
from lifetable_gui.core.bootstrap import resampled
from lifetable_gui.core.checking.checks import data_checks
from lifetable_gui.core.checking.departures import STAIRCASE, departures, is_staircase
from lifetable_gui.core.closing.open_rule import OPEN_GROUP_HELD, OPEN_TEXTBOOK
from lifetable_gui.core.finishing import Finished, finish_each, joined, last_method
from lifetable_gui.core.intervals import (
    with_bands_from_covariance,
    with_bands_from_draws,
    with_limits_where_none_died,
)
from lifetable_gui.core.methods.declaration import NEEDS_DEATHS, Curve, Parameter, Task
from lifetable_gui.core.methods.registry import DEFAULT_METHOD, METHODS
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.numerics.stacks import attempted, succeeded
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.core.recipe import Choice, Recipe, checked, uses_slow_method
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
JOIN_IGNORED = warning(
    "join-ignored",
    "The join at age {age} was not made: it must lie between ages {first} and {last}, where the data have closed "
    "groups. Only the {method} method was used. To set the oldest ages, choose a closing law (--closure).",
)
NOT_SMOOTHED = warning(
    "not-smoothed",
    "The table was not smoothed: only the recommended method does that, and not when it is adjusted.",
)
SIZE_UNUSED = note("size-unused", "The population size was not used: the table has its own deaths and population.")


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
    return succeeded(next(expand_each([source], recipe or Recipe(), progress)))


def expand_each(
    sources: Sequence[Abridged], recipe: Recipe, progress: Progress = unwatched
) -> Iterator[Expansion | InputError]:
    """One outcome for each table, in order, from its own data alone. A table that fails does not stop the others."""
    recipe = replace(checked(recipe), borrow=False)
    for start in range(0, len(sources), _BATCH):
        batch = sources[start : start + _BATCH]
        watch = part_of(progress, start / len(sources), (start + len(batch)) / len(sources))
        fitting = 0.05 if recipe.bootstrap and not METHODS[recipe.method].slow else 1.0
        curves = _curves(batch, recipe, part_of(watch, 0, fitting))
        yield from expansions_from(batch, recipe, curves, part_of(watch, fitting, 1))


def gives_intervals(recipe: Recipe) -> bool:
    """Whether tables with counts get them."""
    own = METHODS[recipe.method].has_posterior and not recipe.adjust and recipe.join is None
    return own or recipe.bootstrap > 0


def why_not(source: Abridged, choice: Choice, recipe: Recipe) -> Notice | None:
    """Why a method cannot run on this table, found without running it."""
    if choice.method != DEFAULT_METHOD and not source.table.hazards.any():
        return NEEDS_DEATHS(count=1)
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
        if not source.table.first_age < recipe.join.age < source.table.open_age:
            outcomes.append(first if recipe.join.age >= source.table.open_age else second)
        elif isinstance(first, InputError) or isinstance(second, InputError):
            outcomes.append(first if isinstance(first, InputError) else second)
        else:
            outcomes.append(joined(first, second, recipe.join))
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
        # An optimiser may overflow on a trial step; whatever survives is checked by `finish_each`.
        with np.errstate(all="ignore"):
            return method.run_many(tasks) if method.run_many else [method.run(tasks[0])]
    except (InputError, np.linalg.LinAlgError) as failure:
        if len(tasks) > 1:
            return [outcome for task in tasks for outcome in _attempt([task], choice)]
        return [failure if isinstance(failure, InputError) else InputError(NO_RESULT())]


def expansions_from(
    sources: Sequence[Abridged], recipe: Recipe, curves: Sequence[Curve | InputError], progress: Progress
) -> Iterator[Expansion | InputError]:
    pairs = list(zip(sources, curves, strict=True))
    finished = finish_each((_to_finish(source, recipe, curve) for source, curve in pairs), part_of(progress, 0, 0))
    for index, ((source, curve), done) in enumerate(zip(pairs, finished, strict=True)):
        rest = part_of(progress, index / len(pairs), (index + 1) / len(pairs))
        rest(0)
        if isinstance(done, InputError):
            yield done
        else:
            yield attempted(_expansion, source, recipe, succeeded(curve), done, rest)


def _to_finish(
    source: Abridged, recipe: Recipe, curve: Curve | InputError
) -> tuple[Abridged, Recipe, Floats] | InputError:
    if isinstance(curve, InputError):
        return curve
    if recipe.last_age <= source.table.first_age:
        return InputError(ENDS_TOO_SOON(last=recipe.last_age, first=source.table.first_age))
    return source, _without_idle_join(source, recipe)[0], curve.qx


def _expansion(source: Abridged, recipe: Recipe, curve: Curve, done: Finished, progress: Progress) -> Expansion:
    recipe, unjoined = _without_idle_join(source, recipe)
    table, remarks = _with_bands(source, recipe, curve, done, progress)
    # The warnings about the abridged table's open group do not apply to a method that has allowed for it.
    outdated = (OPEN_TEXTBOOK, OPEN_GROUP_HELD) if last_method(recipe).closes_itself else ()
    kept = [one for one in source.notices if one.message not in outdated]
    smoothed = curve.log_covariance is not None and not recipe.adjust
    notices = (
        *kept,
        *data_checks(source, recipe.borrows),
        *unjoined,
        *curve.notices,
        *done.notices,
        *_about_smoothing(source, recipe, done),
        *departures(
            source, table, smoothed=smoothed, borrowed=recipe.borrows, textbook=len(kept) < len(source.notices)
        ),
    )
    assumptions = (*curve.assumptions, *done.assumptions)
    if table.ex_band is None:
        notices += remarks
    else:
        assumptions += remarks
    return Expansion(table, source, recipe, done.hazard, curve.parameters, done.filled_ages, assumptions, notices)


def _without_idle_join(source: Abridged, recipe: Recipe) -> tuple[Recipe, tuple[Notice, ...]]:
    """A join outside the closed ages leaves one of the methods nothing to do, and the result must not name it."""
    join, table = recipe.join, source.table
    if join is None or table.first_age < join.age < table.open_age:
        return recipe, ()
    used = recipe.choice if join.age >= table.open_age else join.choice
    notice = JOIN_IGNORED(
        age=join.age, first=table.first_age, last=table.open_age, method=METHODS[used.method].name
    )
    return replace(recipe, method=used.method, options=used.options, join=None), (notice,)


def _about_smoothing(source: Abridged, recipe: Recipe, done: Finished) -> Iterator[Notice]:
    if source.counts is not None:
        if source.observations.size is not None:
            yield SIZE_UNUSED()
    elif recipe.adjust or DEFAULT_METHOD not in (recipe.method, last_method(recipe).key):
        if source.is_smoothed:
            yield NOT_SMOOTHED()
    elif not source.is_smoothed and is_staircase(source, done.hazard):
        yield STAIRCASE()


def _with_bands(
    source: Abridged, recipe: Recipe, curve: Curve, done: Finished, progress: Progress
) -> tuple[LifeTable, tuple[Notice, ...]]:
    # The adjustment undoes a model's smoothing, so its posterior no longer describes the result.
    if curve.log_covariance is not None and not recipe.adjust:
        return with_bands_from_covariance(done.table, done.hazard, curve.log_covariance), (BANDS_FROM_MODEL(),)
    if source.counts is None:
        return done.table, (BOOTSTRAP_NEEDS_COUNTS(),) if recipe.bootstrap else ()
    random = np.random.default_rng(_SEED)
    if curve.hazard_draws is not None and not recipe.adjust:
        drawn, open_deaths = [], source.counts.deaths[-1]
        for hazard in curve.hazard_draws:
            rate = source.open_rate
            if rate is not None and source.conventions.open_expectancy is None:
                rate *= random.gamma(open_deaths) / open_deaths
            drawn.append((replace(source, open_rate=rate), recipe, probability_of(hazard)))
        draws = [succeeded(one).table for one in finish_each(drawn, part_of(progress, 1, 1))]
        return with_bands_from_draws(done.table, draws), (BANDS_FROM_MODEL(),)
    if not recipe.bootstrap:
        return done.table, ()
    draws = _bootstrap(source, recipe, done, random, progress)
    if len(draws) < 0.95 * recipe.bootstrap:
        return done.table, (BOOTSTRAP_FAILURES(failed=recipe.bootstrap - len(draws), count=recipe.bootstrap),)
    table = with_limits_where_none_died(with_bands_from_draws(done.table, draws, recentre=True), source.table)
    return table, (BANDS_FROM_BOOTSTRAP(count=len(draws)),)


def _bootstrap(
    source: Abridged, recipe: Recipe, done: Finished, random: np.random.Generator, progress: Progress
) -> list[LifeTable]:
    if uses_slow_method(recipe):
        raise InputError(TOO_SLOW_TO_BOOTSTRAP())
    corrected = source.conventions.open_rule == "corrected" or last_method(recipe).closes_itself
    samples = resampled(source, done.hazard, recipe.bootstrap, random, corrected=corrected)
    curves = _curves(samples, recipe, part_of(progress, 0, 0.7)) if samples else []
    drawn = (_to_finish(sample, recipe, curve) for sample, curve in zip(samples, curves, strict=True))
    return [one.table for one in finish_each(drawn, part_of(progress, 0.7, 1)) if isinstance(one, Finished)]
