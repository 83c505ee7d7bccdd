"""Opening files, examples and pasted tables."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QApplication

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress, part_of
from lifetable_gui.document.examples import Example
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Project
from lifetable_gui.language import tr
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.registers.layout import is_register
from lifetable_gui.reading.sources.loading import Source, load_file, load_pasted
from lifetable_gui.reading.tables.reader import Reading, read_file, read_source
from lifetable_gui.ui.commands.host import Host
from lifetable_gui.ui.commands.saving import Saving
from lifetable_gui.ui.commands.table_commands import TableCommands
from lifetable_gui.ui.dialogs.import_dialog import ImportDialog
from lifetable_gui.ui.dialogs.register_dialog import RegisterDialog
from lifetable_gui.ui.state.places import remember_file
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.writing.project_file import SUFFIX, load_project

_T = TypeVar("_T")
_Receiver = Callable[[list[Population]], None]


class Opening:
    def __init__(self, session: Host, saving: Saving, tables: TableCommands) -> None:
        self._saving, self._tables = saving, tables
        self._session, self._window, self._document = session, session.window, session.document

    def choose(self, ask: bool = False) -> None:
        self.open_all(prompts.files_to_open(self._window, tr("Open a file")), ask)

    def add_population(self) -> None:
        """For the tables that have only deaths."""
        self.open_all(prompts.files_to_open(self._window, tr("Add the population")))

    def open_all(self, paths: Sequence[Path], ask: bool = False) -> None:
        for path in paths:
            self.open(path, ask)

    def choose_register(self) -> None:
        for path in prompts.files_to_open(self._window, tr("Open a register"), several=False):
            self._run(
                path.name,
                partial(load_file, path, None),
                lambda source: self._ask_about_register(source, self._add),
            )

    def choose_reference(self) -> None:
        for path in prompts.files_to_open(self._window, tr("Open a reference table"), several=False):
            self._read(path, "", False, self._tables.add_references)

    def open(self, path: Path, ask: bool = False) -> None:
        """A table joins the open project. A project takes its place."""

        def opened(project: Project) -> None:
            remember_file(path)
            self._saving.when_safe(lambda: self._document.reset(project, path))

        def received(populations: list[Population]) -> None:
            remember_file(path)
            self._add(populations)

        if path.suffix.lower() != SUFFIX:
            self._read(path, "", ask, received)
        elif self._document.path and path.resolve() == self._document.path.resolve():
            # Saving on the way would make what was just read out of date.
            self._saving.when_safe(
                lambda: self._run(
                    path.name, partial(load_project, path), lambda project: self._document.reset(project, path)
                )
            )
        else:
            self._run(path.name, partial(load_project, path), opened)

    def example(self, example: Example) -> None:
        def opened(reading: Reading) -> None:
            was_empty = not self._document.project.populations and self._document.path is None
            named = [replace(one, name=tr(example.name)) if example.name else one for one in reading.populations]
            self._add([replace(one, source=tr(example.source)) for one in named])
            if was_empty:
                self._document.mark_saved(self._document.project, None)

        self._run(
            example.file, lambda progress: read_file(RESOURCES / "examples" / example.file, None, progress), opened
        )

    def paste(self, text: str | None = None, over_current: bool = False) -> None:
        text = QApplication.clipboard().text() if text is None else text
        if not text.strip():
            prompts.tell(
                self._window,
                tr(
                    "There is nothing to paste. Select the table in your spreadsheet, with its headers, and copy it."
                ),
            )
            return

        def received(populations: list[Population]) -> None:
            current, first = self._document.population, populations[0]
            if over_current and current is not None and len(populations) == 1:
                pasted = replace(
                    current, roles=first.roles, columns=first.columns, measure=first.measure, remarks=first.remarks
                )
                # What the pasted table or the dialog said counts; what they left open stays as it was.
                blank = Population("", (), ())
                said = {
                    name: value
                    for name in ("sex", "years", "births")
                    if (value := getattr(first, name)) != getattr(blank, name)
                }
                self._document.set_population(replace(pasted, **said))
            else:
                self._add([replace(one, name=one.name or tr("Pasted table")) for one in populations])

        self._read(None, text, False, received)

    def _add(self, populations: list[Population]) -> None:
        self._document.add(populations)
        self._session.workspace.editor.setFocus()
        if len(populations) > 1:
            self._session.say(tr("{count:,.0f} populations were added.", count=len(populations)))

    def _run(self, name: str, work: Callable[[Progress], _T], done: Callable[[_T], None]) -> None:
        prompts.run_task(self._window, self._session.worker, tr("Opening…"), work, done, name)

    def _read(self, path: Path | None, text: str, ask: bool, receive: _Receiver) -> None:
        def work(progress: Progress) -> tuple[Source, Reading | None, bool]:
            source = load_pasted(text) if path is None else load_file(path, None, part_of(progress, 0, 0.6))
            if is_register(source):
                return source, None, True
            try:
                return source, read_source(source, ImportOptions(), part_of(progress, 0.6, 1)), False
            except InputError:
                return source, None, False  # the dialog shows why, with the means to mend it

        def done(found: tuple[Source, Reading | None, bool]) -> None:
            source, reading, register = found
            if register:
                self._ask_about_register(source, receive)
            elif reading is None or reading.questions or ask:
                dialog = ImportDialog(
                    self._window, self._session.worker, source, path, reading.questions if reading else ()
                )
                dialog.imported.connect(receive)
                dialog.open()
            else:
                receive(reading.with_remarks())

        self._run(path.name if path else "", work, done)

    def _ask_about_register(self, source: Source, receive: _Receiver) -> None:
        dialog = RegisterDialog(self._window, self._session.worker, source, self._document.project.conventions)
        dialog.imported.connect(receive)
        dialog.open()
