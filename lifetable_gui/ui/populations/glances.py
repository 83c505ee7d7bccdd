"""Each population's life expectancy and gravest notice, worked out while the window has nothing else to do."""

import math
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields, replace
from itertools import chain, islice

from PySide6.QtCore import QObject, QTimer, Signal

from lifetable_gui.core.notices import Notice, Severity, error
from lifetable_gui.core.progress import Cancelled, Progress
from lifetable_gui.core.recipe import uses_slow_method
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Project
from lifetable_gui.ui.state.worker import Job, Urgency, Worker

CHANNEL = "glances"
# The window asks for each slice anew, so while it is busy painting, the worker does not compete with it.
_SLICE = 0.06  # seconds
_FEWEST_AT_ONCE, _MOST_AT_ONCE = 8, 256
_WORDS = ("name", "source", "notes", "dimensions")
_INPUTS = [field.name for field in fields(Population) if field.compare and field.name not in _WORDS]
UNEXPECTED = error("unexpected", "Unexpected error")


@dataclass(frozen=True)
class Glance:
    expectancy: float  # at `first_age`; NaN without a table
    first_age: int
    problems: tuple[Notice, ...]  # errors, then warnings


def glances_at(populations: list[Population], project: Project, progress: Progress) -> list[Glance]:
    # Simulated tables change only the intervals.
    recipe = replace(project.recipe, bootstrap=0)
    try:
        outcomes = work_through(populations, project.conventions, recipe, progress, project.populations)
        return [_glance_of(outcome) for outcome in outcomes]
    except Cancelled:
        raise
    except Exception:
        # Reported in full when the user turns to that population; until then it must not stop the others.
        if len(populations) == 1:
            return [Glance(math.nan, 0, (UNEXPECTED(),))]
        return [glance for one in populations for glance in glances_at([one], project, progress)]


def _glance_of(outcome: Outcome) -> Glance:
    table, grave = outcome.table, (one for one in outcome.notices if one.severity > Severity.NOTE)
    problems = tuple(sorted(grave, key=lambda one: -one.severity))
    return Glance(float(table.ex[0]) if table else math.nan, table.first_age if table else 0, problems)


def _inputs_of(population: Population) -> tuple[object, ...]:
    """Edits share the parts that they leave alone, so those are known by their identity. Packed columns have none."""
    values = (getattr(population, name) for name in _INPUTS if name != "columns")
    return population.columns, *(one if isinstance(one, str | float | int | None) else id(one) for one in values)


class Glances(QObject):
    arrived = Signal(list)  # positions in the project

    def __init__(self, parent: QObject, worker: Worker, in_sight: Callable[[], Iterable[int]]) -> None:
        super().__init__(parent)
        self._worker, self._in_sight, self._project = worker, in_sight, Project()
        self.known: list[Glance | None] = []  # by position in the project
        # After an edit to a place that they borrow from, these stay in sight until they are worked out again.
        self.dated: set[int] = set()
        self._at_once = _FEWEST_AT_ONCE
        self._next = QTimer(self, singleShot=True, interval=0)
        self._next.timeout.connect(self._submit)

    def follow(self, project: Project) -> bool:
        """Forget only what the change has touched, and say whether that may be anything."""
        old, self._project = self._project, project
        if (old.conventions, old.recipe) != (project.conventions, project.recipe):
            self.known, self.dated = [None] * len(project.populations), set()
            self._at_once = _FEWEST_AT_ONCE
        elif old.populations is not project.populations:
            self.known = self._carried_over(old.populations, project.populations)
            self.dated = set(range(len(self.known) * project.recipe.borrows))
        else:
            return False
        self._worker.cancel(CHANNEL)
        self.resume()
        return True

    def _carried_over(self, old: tuple[Population, ...], new: tuple[Population, ...]) -> list[Glance | None]:
        same, staying = dict(zip(map(id, old), self.known, strict=True)), set(map(id, new))
        alike = {
            _inputs_of(one): glance
            for one, glance in zip(old, self.known, strict=True)
            if glance and id(one) not in staying
        }
        return [same[id(one)] if id(one) in same else alike.get(_inputs_of(one)) if alike else None for one in new]

    def resume(self) -> None:
        self._next.start()

    def pause(self) -> None:
        self._next.stop()
        self._worker.cancel(CHANNEL)
        dated, self.dated = list(self.dated), set()
        for at in dated:
            self.known[at] = None
        if dated:
            self.arrived.emit(dated)

    def stop(self) -> None:
        self.dated.clear()
        self.pause()
        self._project, self.known = Project(), []

    def _submit(self) -> None:
        project, known = self._project, self.known
        if len(known) < 2 or self._worker.is_busy(CHANNEL):
            return
        # A method that takes seconds for each would keep the computer busy for hours on those out of sight.
        is_slow = uses_slow_method(project.recipe)
        candidates = chain(self._in_sight(), () if is_slow else range(len(known)))
        lacking = (at for at in candidates if known[at] is None or at in self.dated)
        wanted = dict.fromkeys(islice(lacking, 1 if is_slow else self._at_once))

        def work(job: Job) -> tuple[dict[int, Glance], float]:
            start = time.perf_counter()
            found = glances_at([project.populations[at] for at in wanted], project, job.progress)
            return dict(zip(wanted, found, strict=True)), time.perf_counter() - start

        if wanted:
            self._worker.submit(CHANNEL, Urgency.IDLE, work, lambda result: self._take(*result), lambda _: None)

    def _take(self, found: dict[int, Glance], seconds: float) -> None:
        # Many at once cost far less each, but an edit may have to wait for the slice.
        fitting = int(len(found) * _SLICE / seconds)
        self._at_once = max(_FEWEST_AT_ONCE, min(fitting, _MOST_AT_ONCE))
        for at, glance in found.items():
            self.known[at] = glance
        self.dated -= found.keys()
        self.arrived.emit(list(found))
        self.resume()
