"""Saving, closing and restoring the project."""

from collections.abc import Callable
from pathlib import Path

from lifetable_gui.document.project import Project
from lifetable_gui.language import tr
from lifetable_gui.ui.commands.host import Host
from lifetable_gui.ui.state.autosave import abandoned_work
from lifetable_gui.ui.state.places import remember_file
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.writing.project_file import SUFFIX, load_project, save_project


class Saving:
    def __init__(self, session: Host) -> None:
        self._session, self._window, self._document = session, session.window, session.document

    def save(self, rename: bool = False, then: Callable[[], None] | None = None) -> None:
        path, population = self._document.path, self._document.population
        if path is None or rename:
            name = path.stem if path else population.name if population else ""
            path = prompts.file_to_save(self._window, tr("Save project"), name, {SUFFIX: tr("Lifetable project")})
        if path is not None:
            self.save_to(path if path.suffix.lower() == SUFFIX else path.with_name(path.name + SUFFIX), then)

    def save_to(self, path: Path, then: Callable[[], None] | None = None) -> None:
        project = self._document.project

        def saved(_: None) -> None:
            self._document.mark_saved(project, path)
            remember_file(path)
            self._session.say(tr("Saved {path}", path=str(path)))
            if then is not None:
                self.when_safe(then)

        prompts.run_task(
            self._window,
            self._session.worker,
            tr("Saving…"),
            lambda progress: save_project(project, path, progress),
            saved,
        )

    def when_safe(self, action: Callable[[], None]) -> None:
        """Do something that drops the open project, once its changes are saved or given up."""
        if not self._document.is_modified:
            action()
            return
        answer = prompts.ask(
            self._window, tr("Save the changes to this project?"), [tr("Save"), tr("Discard"), tr("Cancel")]
        )
        if answer == 0:
            self.save(then=action)
        elif answer == 1:
            action()

    def close_project(self) -> None:
        self.when_safe(lambda: self._document.reset(Project(), None))

    def offer_restore(self) -> bool:
        """Whether unsaved work from an earlier run is being restored."""
        recovery = abandoned_work()
        if recovery is None:
            return False
        question = tr(
            "Lifetable closed without saving “{name}”. Restore the work as it was at {time}?",
            name=recovery.origin.name if recovery.origin else tr("Untitled"),
            time=f"{recovery.written:%Y-%m-%d %H:%M}",
        )
        answer = prompts.ask(self._window, question, [tr("Restore"), tr("Discard"), tr("Ask me next time")])
        if answer == 1:
            recovery.discard()
        if answer != 0:
            recovery.lock.unlock()
            return False

        def restored(project: Project) -> None:
            self._document.reset(project, recovery.origin, is_saved=False)
            self._session.autosaver.adopt(recovery)

        prompts.run_task(
            self._window,
            self._session.worker,
            tr("Opening…"),
            lambda progress: load_project(recovery.file, progress),
            restored,
            str(recovery.file),
        )
        return True
