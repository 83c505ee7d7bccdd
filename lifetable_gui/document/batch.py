"""Working through many populations, so that one bad one never stops the others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import repeat

import numpy as np

from lifetable_gui.core.areas.borrowing import borrowed_curves
from lifetable_gui.core.areas.district_fit import Loan
from lifetable_gui.core.checking.checks import data_checks
from lifetable_gui.core.expansion import Expansion, expand_each, expansions_from, gives_intervals
from lifetable_gui.core.notices import InputError, Notice, warning
from lifetable_gui.core.numerics.stacks import attempted
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.core.recipe import Recipe, checked, uses_slow_method
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.table import Abridged, LifeTable
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.borrowing.loans import NOTHING_TO_BORROW_FOR, Lent, lending_among, lent_before_edit
from lifetable_gui.document.observed import abridge_each_as_given
from lifetable_gui.document.population import Population
from lifetable_gui.document.processes import shared_out, spare_cores
from lifetable_gui.document.project import Project

_AT_ONCE, _SLOW_AT_ONCE = 256, 2
_PARTS_FOR_A_WORKER = 3  # fewer are done before it has started
_FITTING = 3  # the district's fit takes about as long as one in this many of its tables

_Made = tuple[Abridged | None, Expansion | None, tuple[Notice, ...]]

ONLY_RECOMMENDED_BORROWS = warning(
    "only-recommended-borrows",
    "Nothing is borrowed: only the recommended method does that, and not when it is adjusted or joined to another.",
)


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
    among: Sequence[Population] | None = None,
    *,
    every_core: bool = False,
) -> Iterator[Outcome]:
    """Abridged tables, and with a recipe complete ones, a few at a time so that memory stays level.

    If `populations` are only some of a project's, `among` must be all of them, since they may borrow from the rest.
    `every_core` lets a long batch start further processes.
    """
    lending = None
    if recipe is not None and recipe.borrows and populations:
        lending = lending_among(populations if among is None else among, conventions)
        if not lending.is_done:
            fitting = len(lending.populations) / (len(lending.populations) + _FITTING * len(populations))
            lending.finish(part_of(progress, 0, fitting))
            progress = part_of(progress, fitting, 1)
    size = _SLOW_AT_ONCE if recipe and _is_slow(checked(recipe)) else _AT_ONCE
    parts = [populations[start : start + size] for start in range(0, len(populations), size)]
    works = (
        partial(_made, part, [lending.lent_to(one) if lending else None for one in part], conventions, recipe)
        for part in parts
    )
    workers = min(spare_cores(), len(parts) // _PARTS_FOR_A_WORKER) if every_core else 0
    for index, made in enumerate(shared_out(works, len(parts), workers, progress)):
        for population, own in zip(parts[index], made, strict=True):
            progress((index + 1) / len(parts))  # a chance to cancel, since writing a table may be the slow step
            yield Outcome(population, *own)


def _is_slow(recipe: Recipe) -> bool:
    is_simulated = recipe.bootstrap > 0 and not gives_intervals(replace(recipe, bootstrap=0))
    return is_simulated or uses_slow_method(recipe)


def first_sight(project: Project, index: int) -> Outcome | None:
    """One population under the district's fit from before an edit, while the new fit has yet to be made."""
    populations, conventions = project.populations, project.conventions
    if not project.recipe.borrows or lending_among(populations, conventions).is_done:
        return None
    if (loan := lent_before_edit(populations, conventions, index)) is None:
        return None
    (made,) = _made([populations[index]], [loan], conventions, project.recipe, unwatched)
    return Outcome(populations[index], *made)


def _made(
    populations: Sequence[Population],
    lent: Sequence[Lent | None],
    conventions: Conventions,
    recipe: Recipe | None,
    progress: Progress,
) -> list[_Made]:
    """Each outcome but for its population, of which a worker has only a copy."""
    sources = list(_abridged(populations, conventions, part_of(progress, 0, 0)))
    pairs = [(source, loan) for source, loan in zip(sources, lent, strict=True) if isinstance(source, Abridged)]
    results = expansions_with(pairs, recipe, progress) if recipe else repeat(None)
    made: list[_Made] = []
    for source in sources:
        if isinstance(source, InputError):
            made.append((None, None, source.notices))
        elif isinstance(result := next(results), InputError):
            made.append((source, None, result.notices))
        else:
            made.append((source, result, ()))
    return made


def expansions_with(
    pairs: Sequence[tuple[Abridged, Lent | None]], recipe: Recipe, progress: Progress
) -> Iterator[Expansion | InputError]:
    """A table without a loan is expanded alone, and says why if borrowing was asked for."""
    recipe = checked(recipe)
    loans = {source: loan for source, loan in pairs if isinstance(loan, Loan) and source.counts is not None}
    share = len(loans) / max(len(pairs), 1)
    with np.errstate(all="ignore"):
        curves = borrowed_curves(list(loans), list(loans.values()), part_of(progress, 0, share))
    borrowed = expansions_from(list(loans), recipe, curves, unwatched)
    alone = expand_each([source for source, _ in pairs if source not in loans], recipe, part_of(progress, share, 1))
    for source, lent in pairs:
        if source in loans:
            yield next(borrowed)
        elif isinstance(result := next(alone), Expansion) and recipe.borrow:
            reason = lent if isinstance(lent, Notice) else NOTHING_TO_BORROW_FOR()
            yield replace(
                result, notices=(*result.notices, reason if recipe.borrows else ONLY_RECOMMENDED_BORROWS())
            )
        else:
            yield result


def _abridged(
    populations: Sequence[Population], conventions: Conventions, progress: Progress
) -> Iterator[Abridged | InputError]:
    as_given = iter(abridge_each_as_given([one for one in populations if not one.is_estimated], conventions))
    for population in populations:
        progress(0)
        yield attempted(abridge, population, conventions) if population.is_estimated else next(as_given)
