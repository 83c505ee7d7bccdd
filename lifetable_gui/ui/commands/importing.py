"""Reading tables into the project: asking where they leave a doubt, and joining deaths to their population."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeVar

from lifetable_gui.core.notices import InputError, Notice
from lifetable_gui.core.progress import Progress, part_of
from lifetable_gui.document.edits.describing import with_added
from lifetable_gui.document.joining.partners import join
from lifetable_gui.document.joining.sides import lacks_deaths, lacks_population
from lifetable_gui.document.joining.years import with_years_settled, years_question
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.registers.layout import is_register
from lifetable_gui.reading.sources.loading import Source, load_pasted
from lifetable_gui.reading.tables.lists.counting import LIST_OF_DEAD
from lifetable_gui.reading.tables.reader import Reading, load_files, read_sources
from lifetable_gui.ui.commands.host import Host
from lifetable_gui.ui.dialogs.import_dialog import ImportDialog
from lifetable_gui.ui.dialogs.register_dialog import RegisterDialog
from lifetable_gui.ui.state.home_country import with_countries
from lifetable_gui.ui.widgets import prompts

_T = TypeVar("_T")
Receiver = Callable[[list[Population]], None]


@dataclass(frozen=True)
class Origin:
    """Enough to read something again."""

    paths: tuple[Path, ...] = ()
    pasted: str = ""
    options: ImportOptions = field(default_factory=ImportOptions)

    def load(self, progress: Progress) -> list[Source]:
        return load_files(self.paths, self.options.encoding, progress) if self.paths else [load_pasted(self.pasted)]


class Importing:
    def __init__(self, session: Host) -> None:
        self._session, self._window, self._document = session, session.window, session.document
        self._origins: dict[str, Origin] = {}

    def read(self, origin: Origin, receive: Receiver, ask: bool = False) -> None:
        def work(progress: Progress) -> tuple[list[Source], Reading | None, bool]:
            sources = origin.load(part_of(progress, 0, 0.6))
            try:
                reading = read_sources(sources, origin.options, part_of(progress, 0.6, 1))
            except InputError:
                reading = None  # the dialog shows why, with the means to mend it
            is_known = reading is not None and (
                any(one.message is LIST_OF_DEAD for one in reading.notices)
                or any(one.is_estimated for one in reading.populations)
            )
            return sources, reading, len(sources) == 1 and not is_known and is_register(sources[0])

        def done(found: tuple[list[Source], Reading | None, bool]) -> None:
            sources, reading, register = found
            if register:
                self.ask_about_register(sources[0], receive)
            elif reading is None or reading.questions or ask:
                self._ask(sources, origin, receive)
            else:
                self._hand_over(origin, reading.with_remarks(), receive)

        names = origin.paths[0].name if len(origin.paths) == 1 else ""
        prompts.run_task(self._window, self._session.worker, tr("Opening…"), work, done, names)

    def ask_about_register(self, source: Source, receive: Receiver) -> None:
        dialog = RegisterDialog(self._window, self._session.worker, source, self._document.project.conventions)
        dialog.imported.connect(receive)
        dialog.open()

    def _ask(self, sources: Sequence[Source], origin: Origin, receive: Receiver) -> None:
        dialog = ImportDialog(self._window, self._session.worker, sources, origin.paths, origin.options)
        dialog.imported.connect(
            lambda found: self._hand_over(replace(origin, options=dialog.options), found, receive)
        )
        dialog.open()

    def _hand_over(self, origin: Origin, populations: list[Population], receive: Receiver) -> None:
        """A population's source is the key to its origin, so each paste gets one of its own."""
        if not origin.paths:
            source = tr("Pasted table {number}", number=1 + sum(not one.paths for one in self._origins.values()))
            populations = [replace(one, source=source) for one in populations]
        self._origins |= {population.source: origin for population in populations}
        receive(populations)

    def add(self, added: list[Population]) -> None:
        """Deaths meet their population, whichever of them came first."""
        known, added = self._document.project.populations, with_countries(added)
        is_half = any(map(lacks_deaths, added)) and any(map(lacks_population, known))
        if is_half or (any(map(lacks_population, added)) and any(map(lacks_deaths, known))):
            self._join(known, added)
            return
        self._document.add_own(added)
        self._session.workspace.editor.setFocus()
        if any(map(lacks_deaths, added)):
            self._session.say(tr("This is a population. Now open its deaths, and the two will be joined."))
        elif len(added) > 1:
            self._session.say(tr("{count:,.0f} populations were added.", count=len(added)))

    def _join(self, known: Sequence[Population], added: list[Population]) -> None:
        joined = join([*known, *added])
        if joined.doubt:
            if (choice := self._choose(*joined.doubt)) is None:
                return
            joined = join([*known, *added], choice)
        if question := years_question(joined.populations):
            if (years := self._choose(*question)) is None:
                return
            joined.populations = [with_years_settled(one, years) for one in joined.populations]
        joined.populations = [with_years_settled(one, None) for one in joined.populations]
        # What was already in the project stays there, even if it found no partner.
        waiting = [one for one in joined.unused if any(one is other for other in known)]
        before = set(map(id, known))
        changed = [at for at, one in enumerate(joined.populations) if id(one) not in before]
        if changed:
            current = self._document.current if self._document.current in changed else changed[0]
            self._document.edit(populations=with_added((), (*joined.populations, *waiting)), current=current)
            self._session.say(tr("Tables joined to their population: {count:,.0f}.", count=joined.count))
        if joined.notices:
            prompts.tell(self._window, "\n\n".join(map(str, joined.notices)), is_error=not joined.count)

    def _choose(self, question: Notice, answers: Mapping[_T, str]) -> _T | None:
        chosen = prompts.ask(
            self._window, str(question), [*(text.replace("&", "&&") for text in answers.values()), tr("Cancel")]
        )
        return next(iter(list(answers)[chosen:]), None)

    def _origin(self) -> Origin | None:
        """Of the current population. One that was joined later has two."""
        source = self._document.population.source if self._document.population else ""
        parts = [self._origins.get(source) or self._origins.get(part) for part in source.split("; ")]
        known = list(filter(None, parts))
        if not known or not all(one.paths for one in known):
            return next(iter(known), None)
        return replace(known[0], paths=tuple(dict.fromkeys(path for one in known for path in one.paths)))

    def has_reading(self) -> bool:
        return self._origin() is not None

    def show_reading(self) -> None:
        """Importing from the dialog replaces the tables that came from the same files."""
        if (origin := self._origin()) is None:
            return
        sources = {
            source for source, one in self._origins.items() if one is origin or set(one.paths) & set(origin.paths)
        }

        def replace_tables(found: list[Population]) -> None:
            known = self._document.project.populations
            kept = [
                one for one in known if one.source not in sources and not sources.issuperset(one.source.split("; "))
            ]
            named = [replace(one, name=one.name or tr("Pasted table")) for one in with_countries(found)]
            self._document.edit(populations=with_added(kept, named), current=len(kept))

        self.read(origin, replace_tables, ask=True)
