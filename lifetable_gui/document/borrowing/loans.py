"""What a project's populations lend each other. The fit is kept, so that every table of the project shares it."""

import threading
from collections.abc import Generator, Sequence
from dataclasses import replace

import numpy as np

from lifetable_gui.core.areas.district_fit import FEWEST_PLACES, Loan, fit_district
from lifetable_gui.core.areas.hierarchy import Position
from lifetable_gui.core.notices import InputError, Notice, note, warning
from lifetable_gui.core.progress import Progress
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.aggregation.totals import is_pool
from lifetable_gui.document.borrowing.circles import Circle, circles_among, has_places
from lifetable_gui.document.population import Population

TOO_FEW_PLACES = note(
    "too-few-places",
    "Nothing is borrowed: that needs at least {fewest} places of one level, with deaths and population. This table "
    "rests on its own deaths.",
)
NOTHING_TO_BORROW_FOR = note(
    "borrowing-needs-counts", "Nothing is borrowed for this table: that needs its deaths and population."
)
POOL_STANDS_ALONE = note("pool-stands-alone", "Nothing is borrowed for a pooled table: it rests on its own deaths.")
FIT_FAILED = warning(
    "borrowing-failed", "Nothing is borrowed: the places could not be fitted together. Check their data for errors."
)

_MOST_KEPT = 3  # of finished fits, and of unfinished ones
_FEW_DEATHS = 400  # they fix life expectancy to within a year or so
_READING = 0.25  # of the work

Lent = Loan | Notice  # the notice says why there is no loan


class Lending:
    """The fit of one list of populations. Work that is cancelled goes on later from where it stopped."""

    def __init__(self, populations: Sequence[Population], conventions: Conventions) -> None:
        self.populations, self.conventions = tuple(populations), conventions
        self.is_done = False
        self._lent: dict[int, Lent] = {}
        self._steps, self._lock = self._fit(), threading.Lock()
        self._indexes = {id(one): index for index, one in enumerate(self.populations)}

    def finish(self, progress: Progress) -> None:
        while not self.is_done:
            with self._lock:
                try:
                    share = next(self._steps, 1.0)
                except BaseException:
                    self._steps = self._fit()  # a generator that has raised is spent
                    raise
            progress(share)

    def lent_to(self, population: Population) -> Lent:
        index = self._indexes.get(id(population))
        if index is None:
            index = [_same_inputs(population, one) for one in self.populations].index(True)
        return self.lent_at(index)

    def lent_at(self, index: int) -> Lent:
        if index in self._lent:
            return self._lent[index]
        if is_pool(self.populations[index]):
            return POOL_STANDS_ALONE()
        return NOTHING_TO_BORROW_FOR()

    def serves(self, populations: Sequence[Population], conventions: Conventions) -> bool:
        """If so, it knows them as its own from now on."""
        if conventions != self.conventions or len(populations) != len(self.populations):
            return False
        if populations is not self.populations:
            if not all(map(_same_inputs, populations, self.populations)):
                return False
            self.populations = tuple(populations)
            self._indexes = {id(one): index for index, one in enumerate(self.populations)}
        return True

    def _fit(self) -> Generator[float, None, None]:
        done = 0.0
        for circle in circles_among(self.populations):
            share = len(circle) / len(self.populations)
            yield from (done + share * part for part in self._fit_circle(circle))
            done += share
        self.is_done = True

    def _fit_circle(self, circle: Circle) -> Generator[float, None, None]:
        sources: dict[Position, Abridged] = {}
        counted = []
        for count, (index, position) in enumerate(circle.items()):
            yield _READING * count / len(circle)
            try:
                source = abridge(self.populations[index], self.conventions)
            except InputError:
                continue  # it is reported with that population's own results
            if source.counts is not None:
                sources.setdefault(position, source)
                counted.append(index)
        if len({position.place for position in sources}) < FEWEST_PLACES:
            self._lent |= dict.fromkeys(counted, TOO_FEW_PLACES(fewest=FEWEST_PLACES))
            return
        loans: list[Loan] = []
        try:
            for share in fit_district(list(sources.values()), list(sources), loans):
                yield _READING + (1 - _READING) * share
        except (InputError, np.linalg.LinAlgError):
            self._lent |= dict.fromkeys(counted, FIT_FAILED())
        else:
            by_position = dict(zip(sources, loans, strict=True))
            self._lent |= {index: by_position[circle[index]] for index in counted}


def clearly_helps(populations: Sequence[Population]) -> bool:
    """Whether these are surely places, and most have few deaths."""
    if not has_places(populations, surely=True):
        return False
    columns = (one.column("deaths") or () for one in populations if one.has_counts)
    deaths = [sum(cell for cell in column if not isinstance(cell, str)) for column in columns]
    return bool(np.median(deaths) < _FEW_DEATHS)


def _same_inputs(one: Population, other: Population) -> bool:
    return one is other or one == other or replace(one, source=other.source, notes=other.notes) == other


_kept: list[Lending] = []  # the latest first
_keeping = threading.Lock()


def lending_among(populations: Sequence[Population], conventions: Conventions) -> Lending:
    """It may still have to be finished."""
    if len(populations) < FEWEST_PLACES:
        return Lending(populations, conventions)
    with _keeping:
        found = next((one for one in _kept if one.serves(populations, conventions)), None)
        found = found or Lending(populations, conventions)
        latest = [found, *(one for one in _kept if one is not found)]
        _kept[:] = [
            one for done in (False, True) for one in [one for one in latest if one.is_done is done][:_MOST_KEPT]
        ]
        return found


def lent_before_edit(populations: Sequence[Population], conventions: Conventions, index: int) -> Loan | None:
    """What the latest finished fit of these places lent to one of them, for a first sight of an edit to its figures."""

    def standing(one: Population) -> object:
        return one.name, one.dimensions, one.sex, one.country

    with _keeping:
        finished = [one for one in _kept if one.is_done and one.conventions == conventions]
    for lending in finished:
        old = lending.populations
        edited = [(one, other) for one, other in zip(old, populations, strict=False) if one is not other]
        if len(old) == len(populations) > 2 * len(edited) and all(standing(a) == standing(b) for a, b in edited):
            lent = lending.lent_at(index)
            return lent if isinstance(lent, Loan) else None
    return None
