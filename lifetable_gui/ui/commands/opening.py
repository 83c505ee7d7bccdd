"""Opening files, examples and pasted tables."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QApplication

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.progress import Progress
from lifetable_gui.document.data_kinds import Estimation
from lifetable_gui.document.examples import Example
from lifetable_gui.document.joining.sides import lacks_deaths, lacks_population
from lifetable_gui.document.kept_figures import Saved
from lifetable_gui.document.own_country import COUNTRY_GUESSED
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.sources.loading import load_file
from lifetable_gui.reading.tables.reader import Reading, read_file
from lifetable_gui.ui.commands.host import Host
from lifetable_gui.ui.commands.importing import Importing, Origin
from lifetable_gui.ui.commands.saving import Saving
from lifetable_gui.ui.commands.table_commands import TableCommands
from lifetable_gui.ui.state.places import remember_file
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.writing.project_file import SUFFIX, load_saved

_T = TypeVar("_T")


class Opening:
    def __init__(self, session: Host, saving: Saving, tables: TableCommands) -> None:
        self._saving, self._tables, self.importing = saving, tables, Importing(session)
        self._session, self._window, self._document = session, session.window, session.document

    def choose(self, ask: bool = False) -> None:
        self.open_all(prompts.files_to_open(self._window, tr("Open a file")), ask)

    def add_population(self) -> None:
        """For the tables that have only deaths."""

        def received(populations: list[Population]) -> None:
            if not any(map(lacks_deaths, populations)):
                prompts.tell(
                    self._window,
                    tr("This file holds more than a population, so it was added as it is."),
                    is_error=False,
                )
            self.importing.add(populations)

        if paths := prompts.files_to_open(self._window, tr("Add the population")):
            self._read(Origin(tuple(paths), options=ImportOptions(is_population=True)), received)

    def open_all(self, paths: Sequence[Path], ask: bool = False) -> None:
        """Tables that come together are read together, so that deaths find their population."""
        projects = [path for path in paths if path.suffix.lower() == SUFFIX]
        if projects:
            self.open(projects[0])
        if len(paths) > 1 and projects:
            self._session.say(tr("A project opens alone. Open the other files after it."))
        elif paths and not projects:
            self._read(Origin(tuple(paths)), self.importing.add, ask)

    def _read(self, origin: Origin, receive: Callable[[list[Population]], None], ask: bool = False) -> None:
        def received(populations: list[Population]) -> None:
            for path in origin.paths:
                remember_file(path)
            receive(populations)

        self.importing.read(origin, received, ask)

    def choose_register(self) -> None:
        for path in prompts.files_to_open(self._window, tr("Open a register"), several=False):
            self._run(
                path.name,
                partial(load_file, path, None),
                lambda source: self.importing.ask_about_register(source, self.importing.add),
            )

    def choose_reference(self) -> None:
        for path in prompts.files_to_open(self._window, tr("Open a reference table"), several=False):
            self.importing.read(Origin((path,)), self._tables.add_references)

    def open(self, path: Path) -> None:
        """A table joins the open project. A project takes its place."""

        def opened(saved: Saved) -> None:
            remember_file(path)
            self._saving.when_safe(lambda: self._saving.take_up(saved, path))

        if path.suffix.lower() != SUFFIX:
            self.open_all([path])
        elif self._document.path and path.resolve() == self._document.path.resolve():
            # Saving on the way would make what was just read out of date.
            self._saving.when_safe(
                lambda: self._run(
                    path.name, partial(load_saved, path), lambda saved: self._saving.take_up(saved, path)
                )
            )
        else:
            self._run(path.name, partial(load_saved, path), opened)

    def example(self, example: Example) -> None:
        def opened(reading: Reading) -> None:
            named = [replace(one, name=tr(example.name)) if example.name else one for one in reading.populations]
            dated = Estimation(date=example.dates[0], second_date=example.dates[1])
            self._document.show_example(
                [replace(one, source=tr(example.source), smooth=example.smooth, estimation=dated) for one in named]
            )
            self._session.workspace.editor.setFocus()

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
            if (
                over_current
                and current is not None
                and len(populations) == 1
                and not (lacks_deaths(first) and lacks_population(current))
            ):
                pasted = replace(
                    current,
                    roles=first.roles,
                    columns=first.columns,
                    measure=first.measure,
                    remarks=first.remarks
                    + tuple(one for one in current.remarks if one.code == COUNTRY_GUESSED.code),
                    source=current.source or first.source,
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
                self.importing.add([replace(one, name=one.name or tr("Pasted table")) for one in populations])

        self.importing.read(Origin(pasted=text), received)

    def _run(self, name: str, work: Callable[[Progress], _T], done: Callable[[_T], None]) -> None:
        prompts.run_task(self._window, self._session.worker, tr("Opening…"), work, done, name)
