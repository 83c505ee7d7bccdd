"""Tables that have been worked out already, so that an edit or an interruption does not start thousands again."""

from collections.abc import Sequence

from lifetable_gui.core.progress import Progress
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.district.profiles import Profile, profile_of
from lifetable_gui.document.project import Project


class Worked:
    """For one thread only."""

    def __init__(self) -> None:
        self._settings: object = None
        self._known: dict[int, tuple[Outcome, Profile]] = {}  # by the identity of a population, which each holds

    def count_missing(self, project: Project) -> int:
        self._follow(project)
        return sum(id(population) not in self._known for population in project.populations)

    def of(self, project: Project, positions: Sequence[int], progress: Progress) -> list[tuple[Outcome, Profile]]:
        self._follow(project)
        wanted = [project.populations[at] for at in positions]
        missing = [population for population in wanted if id(population) not in self._known]
        for outcome in work_through(missing, project.conventions, project.recipe, progress, project.populations):
            self._known[id(outcome.population)] = outcome, profile_of(outcome, project.conventions)
        return [self._known[id(population)] for population in wanted]

    def _follow(self, project: Project) -> None:
        # Where places borrow from each other, an edit to one changes them all.
        settings = (project.conventions, project.recipe, project.recipe.borrows and project.populations)
        staying = map(id, project.populations) if settings == self._settings else ()
        self._settings, self._known = settings, {key: self._known[key] for key in staying if key in self._known}
