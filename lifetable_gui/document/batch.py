"""Working through many populations, so that one bad one never stops the others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lifetable_gui.core.checks import data_checks
from lifetable_gui.core.expansion import Expansion, expand_each
from lifetable_gui.core.notices import InputError, Notice
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.table import Abridged, LifeTable
from lifetable_gui.document.population import Population, abridge

_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class Outcome:
    """As far as the work on one population got."""

    population: Population
    source: Abridged | None = None
    result: Expansion | None = None
    errors: tuple[Notice, ...] = ()

    @property
    def table(self) -> LifeTable | None:
        """The table that was asked for."""
        return None if self.errors or self.source is None else (self.result or self.source).table

    @property
    def notices(self) -> tuple[Notice, ...]:
        if self.result is not None:
            return self.result.notices
        return self.errors + ((*self.source.notices, *data_checks(self.source)) if self.source else ())


def work_through(
    populations: Sequence[Population],
    conventions: Conventions,
    recipe: Recipe | None,
    progress: Progress = unwatched,
) -> Iterator[Outcome]:
    """Abridged tables, and with a recipe complete ones, a few at a time so that memory stays level."""
    for start in range(0, len(populations), _AT_ONCE):
        part = populations[start : start + _AT_ONCE]
        watch = part_of(progress, start / len(populations), (start + len(part)) / len(populations))
        watch(0)
        outcomes = [_abridged(population, conventions) for population in part]
        if recipe is None:
            yield from outcomes
            continue
        results = expand_each([outcome.source for outcome in outcomes if outcome.source], recipe, watch)
        for outcome in outcomes:
            if outcome.source is None:
                yield outcome
            elif isinstance(result := next(results), InputError):
                yield Outcome(outcome.population, outcome.source, errors=result.notices)
            else:
                yield Outcome(outcome.population, outcome.source, result)


def _abridged(population: Population, conventions: Conventions) -> Outcome:
    try:
        return Outcome(population, abridge(population, conventions))
    except InputError as failure:
        return Outcome(population, errors=failure.notices)
