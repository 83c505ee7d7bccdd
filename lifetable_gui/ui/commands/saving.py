"""Saving, closing and restoring the project."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from lifetable_gui.core.notices import InputError, Notice
from lifetable_gui.core.progress import Progress, part_of
from lifetable_gui.document.kept_figures import SECONDS_TO_SAVE, FigureBook, Saved
from lifetable_gui.document.project import Project
from lifetable_gui.language import tr
from lifetable_gui.ui.commands.host import Host
from lifetable_gui.ui.state.autosave import Recovery, abandoned_work
from lifetable_gui.ui.state.file_guard import FileGuard
from lifetable_gui.ui.state.file_names import sources_of, with_ending
from lifetable_gui.ui.state.places import remember_file
from lifetable_gui.ui.state.worker import Urgency
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.writing.project_file import SUFFIX, fingerprint_of, load_project, save_project

_MOST_LINES = 6  # of a message; the rest are under its details


class Saving:
    def __init__(self, session: Host, guard: FileGuard) -> None:
        self._session, self._window, self._document = session, session.window, session.document
        self._guard = guard
        self._restored: Project | None = None
        self._figures = FigureBook()  # used only on the worker's thread
        guard.shared.connect(self._tell_shared)

    def take_up(self, saved: Saved, path: Path) -> None:
        """Show a project that was just read, and tell if its figures are no longer those that it was saved with."""

        def tell(changes: list[Notice]) -> None:
            if changes:
                lines = [path.name, *map(str, changes)]
                box = prompts.message_box(self._window, QMessageBox.Icon.Warning, "\n\n".join(lines[:_MOST_LINES]))
                if len(lines) > _MOST_LINES:
                    box.setDetailedText("\n".join(lines[2:]))
                box.setEscapeButton(box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole))
                box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
                box.open()

        self._document.reset(saved.project, path)
        self._session.worker.submit(
            "kept-figures",
            Urgency.BACKGROUND,
            lambda job: self._figures.changes(saved, job.progress),
            tell,
            lambda failure: prompts.tell_failure(self._window, failure, path.name),
        )

    def _tell_shared(self, name: str) -> None:
        text = tr(
            "“{name}” is already open in another Lifetable window. Changes made in one do not show in the other.",
            name=name,
        )
        prompts.tell(self._window, text)

    def save(self, rename: bool = False, then: Callable[[], None] | None = None) -> None:
        path, population = self._document.path, self._document.population
        if path is None or rename:
            name = path.stem if path else population.name if population else ""
            formats, sources = {SUFFIX: tr("Lifetable project")}, sources_of(self._document.project)
            path = prompts.file_to_save(self._window, tr("Save project"), name, formats, sources)
        if path is not None:
            self.save_to(with_ending(path, [SUFFIX], SUFFIX), then)

    def save_to(self, path: Path, then: Callable[[], None] | None = None) -> None:
        if self._guard.is_own(path):
            self._write(path, then, self._guard.fingerprint)
        elif self._guard.is_open_elsewhere(path):
            self._settle(tr("“{name}” is open in another Lifetable window.", name=path.name), path, then)
        else:
            self._write(path, then)

    def _settle(self, conflict: str, path: Path, then: Callable[[], None] | None) -> None:
        question = f"{conflict} {tr('Save your work under another name to keep both.')}"
        answer = prompts.ask(self._window, question, [tr("Choose another name"), tr("Replace"), tr("Cancel")])
        if answer == 0:
            self.save(rename=True, then=then)
        elif answer == 1:
            self._write(path, then)

    def _write(self, path: Path, then: Callable[[], None] | None, expected: str | None = None) -> None:
        """With `expected`, only over a file that has this fingerprint."""
        project, without_figures = self._document.project, 0

        def work(progress: Progress) -> str | None:
            nonlocal without_figures
            # First, since it can take long, and the file must be checked just before it is replaced.
            figures = self._figures.figures(project, SECONDS_TO_SAVE, part_of(progress, 0, 0.9))
            without_figures = figures.count(None)
            if expected is not None and fingerprint_of(path) not in (expected, ""):
                return None
            save_project(project, path, part_of(progress, 0.9, 1), figures)
            return fingerprint_of(path)

        def saved(fingerprint: str | None) -> None:
            if fingerprint is None:
                self._settle(
                    tr("“{name}” was changed by another window or program after you opened it.", name=path.name),
                    path,
                    then,
                )
                return
            self._guard.watch(path, project, fingerprint)
            self._document.mark_saved(project, path)
            remember_file(path)
            lacking = tr("(with no headline figures yet for {count:,.0f} populations)", count=without_figures)
            self._session.say(tr("Saved {path}", path=str(path)) + f" {lacking}" * bool(without_figures))
            if then is not None:
                self.when_safe(then)

        prompts.run_task(self._window, self._session.worker, tr("Saving…"), work, saved)

    def when_safe(self, action: Callable[[], None]) -> None:
        """Do something that drops the open project, once its changes are saved or given up."""
        if not self._document.is_modified:
            action()
            return
        is_restored = self._document.project is self._restored
        question = tr("Save the restored work first?") if is_restored else tr("Save the changes to this project?")
        answer = prompts.ask(self._window, question, [tr("Save"), tr("Discard"), tr("Cancel")])
        if answer == 0:
            self.save(then=action)
        elif answer == 1:
            action()

    def close_project(self) -> None:
        self.when_safe(lambda: self._document.reset(Project(), None))

    def offer_restore(self, then: Callable[[], None]) -> None:
        """Offer unsaved work from earlier runs, the latest first. `then` follows, whatever comes of it."""
        recovery = abandoned_work()
        if recovery is None:
            then()
            return
        question = tr(
            "Lifetable closed without saving “{name}”. Restore the work as it was at {time}?",
            name=recovery.origin.name if recovery.origin else tr("Untitled"),
            time=f"{recovery.written:%Y-%m-%d %H:%M}",
        )
        answer = prompts.ask(self._window, question, [tr("Restore"), tr("Discard"), tr("Ask me next time")])
        if answer == 0:
            self._restore(recovery, then)
        elif answer == 1 and recovery.discard():
            recovery.lock.unlock()
            self.offer_restore(then)
        else:
            recovery.lock.unlock()
            then()

    def _restore(self, recovery: Recovery, then: Callable[[], None]) -> None:
        def work(progress: Progress) -> Project | InputError:
            try:
                return load_project(recovery.file, progress)
            except InputError as failure:
                return failure

        def done(found: Project | InputError) -> None:
            if isinstance(found, InputError):
                recovery.lock.unlock()
                prompts.tell_failure(self._window, found, str(recovery.file))
            else:
                self._restored = found
                self._guard.watch(recovery.origin, None, recovery.fingerprint)
                self._document.reset(found, recovery.origin, is_saved=False)
                self._session.autosaver.adopt(recovery)
            then()

        prompts.run_task(self._window, self._session.worker, tr("Opening…"), work, done)
