"""The headline figures that a project keeps, so that a later release cannot change them unnoticed."""

import math
import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, replace

from lifetable_gui import __version__
from lifetable_gui.core.measures.headline import headline
from lifetable_gui.core.notices import Notice, warning
from lifetable_gui.core.progress import Cancelled, Progress, part_of, unwatched
from lifetable_gui.core.recipe import uses_slow_method
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Project
from lifetable_gui.language import number, phrase, tr

Figures = Mapping[str, float]  # empty for a population that has no table

# Each one's key in the project file, its name, and the decimals to which it is compared.
FIGURES = {
    "e": (phrase("Life expectancy"), 2),
    "e_low": (phrase("ex low"), 2),
    "e_high": (phrase("ex high"), 2),
    "e60": ("e60", 2),
    "e65": ("e65", 2),
    "q0": ("q0", 5),
    "q5": ("5q0", 5),
    "q15_60": ("45q15", 4),
    "abridged_e": (phrase("Life expectancy in the abridged table"), 2),
}
SECONDS_TO_SAVE, _SECONDS_TO_SAMPLE = 30.0, 2.0

FIGURES_CHANGED = warning(
    "figures-changed",
    "This project was saved by Lifetable {then}. From the same data, Lifetable {now} computes other figures for "
    "{count:,.0f} of its populations. Check any that you have published: saving again keeps only the new ones.",
)
FIGURE_CHANGED = warning("figure-changed", "“{name}”, as saved → now: {changes}.")
NO_FIGURES_KEPT = warning(
    "no-figures-kept",
    "This project was saved by Lifetable 1.0.0, which kept no results in it. The recommended method and the closing "
    "of tables at old ages have changed since, so the figures may differ from those that it gave. Check any that you "
    "have published.",
)


@dataclass(frozen=True)
class Saved:
    """A project as its file has it."""

    project: Project
    release: str
    figures: Sequence[Figures | None] | None  # by population; None in format 1


class FigureBook:
    """Remembers what it has worked out, so that saving again costs only the populations that were edited."""

    def __init__(self) -> None:
        self._settings: object = None
        self._known: dict[int, tuple[Population, Figures]] = {}  # holding the population keeps its id its own

    def figures(self, project: Project, seconds: float, progress: Progress = unwatched) -> list[Figures | None]:
        """None for those that there was no time for."""
        # Simulated tables change only the intervals, and take long.
        recipe = replace(project.recipe, bootstrap=0)
        settings = project.conventions, recipe, recipe.borrows and project.everyone
        known, self._settings = self._known if self._settings == settings else {}, settings
        self._known = {id(one): known[id(one)] for one in project.populations if id(one) in known}
        missing = [one for one in project.populations if id(one) not in self._known]
        is_slow = uses_slow_method(recipe)
        done, until = 0, time.monotonic() + seconds
        while done < len(missing) and (not done or time.monotonic() < until):
            part = missing[done : done + (1 if is_slow else min(max(done, 16), 256))]
            watch = part_of(progress, done / len(missing), (done + len(part)) / len(missing))
            self._work_out(
                replace(project, populations=tuple(part), recipe=recipe, chosen_from=project.everyone), watch
            )
            done += len(part)
        return [self._known[id(one)][1] if id(one) in self._known else None for one in project.populations]

    def _work_out(self, project: Project, progress: Progress) -> None:
        try:
            for outcome in work_through(
                project.populations, project.conventions, project.recipe, progress, project.everyone
            ):
                self._known[id(outcome.population)] = outcome.population, _figures_of(outcome)
        except Cancelled:
            raise
        except Exception:
            return  # a fault in a method is reported with that population's results, and must never stop a save

    def changes(self, saved: Saved, progress: Progress = unwatched) -> list[Notice]:
        """Compares the project as it was saved, so no later edit can show up here."""
        project, kept = saved.project, saved.figures
        if kept is None:
            return [NO_FIGURES_KEPT()] if project.populations else []
        compared = [(one, then) for one, then in zip(project.populations, kept, strict=True) if then]
        project = replace(project, populations=tuple(one for one, _ in compared), chosen_from=project.everyone)

        def found_within(seconds: float) -> list[Notice]:
            return [
                FIGURE_CHANGED(name=population.name, changes=changes)
                for (population, then), now in zip(compared, self.figures(project, seconds, progress), strict=True)
                if now is not None and (changes := "; ".join(_differences(then, now)))
            ]

        # The release that saved it computes the same, and a sample shows that.
        if saved.release == __version__ and not found_within(_SECONDS_TO_SAMPLE):
            self._known = {id(one): (one, then) for one, then in compared} | self._known
            return []
        found = found_within(math.inf)
        return [FIGURES_CHANGED(then=saved.release, now=__version__, count=len(found)), *found] if found else []


def _figures_of(outcome: Outcome) -> Figures:
    figures = (
        dict(zip(FIGURES, astuple(headline(outcome.result.table))[1:], strict=False)) if outcome.result else {}
    )
    if outcome.source is not None:
        figures["abridged_e"] = float(outcome.source.table.ex[0])
    return {key: round(value, 8) for key, value in figures.items() if math.isfinite(value)}


def _differences(then: Figures, now: Figures) -> Iterator[str]:
    for key, (name, places) in FIGURES.items():
        if key in then and not abs(then[key] - now.get(key, math.nan)) < 10.0**-places:
            new = number(now[key], f".{places}f") if key in now else "–"
            yield f"{tr(name)} {number(then[key], f'.{places}f')} → {new}"
