"""The dialog that shows how files were read, and settles what they leave open."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from pathlib import Path

from PySide6.QtWidgets import QWidget

from lifetable_gui.core.measures.headline import headline, main_sentence
from lifetable_gui.core.observations import MEASURE_NAMES, SEX_NAMES, Measure, Sex
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.population import ROLE_NAMES
from lifetable_gui.document.results.result_columns import life_columns
from lifetable_gui.language import number, phrase, tr
from lifetable_gui.reading.ledger import FATE_NAMES, Fate, Page
from lifetable_gui.reading.options import COLUMN_ROLES, ImportOptions, Question
from lifetable_gui.reading.sources.loading import Source
from lifetable_gui.reading.tables.layout.number_columns import MARK_NAMES
from lifetable_gui.reading.tables.meaning.questions import ROLE_WORDS
from lifetable_gui.reading.tables.previews import preview
from lifetable_gui.reading.tables.reader import Reading, load_files, pages_of, read_sources
from lifetable_gui.ui.dialogs.answers import Answers
from lifetable_gui.ui.dialogs.sheet_view import Sheet, legend
from lifetable_gui.ui.dialogs.source_dialog import SourceDialog
from lifetable_gui.ui.state.worker import Job, Worker
from lifetable_gui.ui.widgets.controls import Chooser, NumberBox, named
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS

_HEADINGS = ROLE_NAMES | {"births": phrase("Births"), "key": phrase("Name"), "width": "n"}
_ENCODINGS = (
    "utf-8",
    "utf-16",
    "cp1252",
    "cp1250",
    "cp1253",
    "cp850",
    "mac-roman",
    "cp1251",
    "cp949",
    "shift-jis",
    "gb18030",
)


@dataclass(frozen=True, eq=False)
class _Found:
    sources: Sequence[Source]
    reading: Reading
    first: Outcome | None
    question: Question | None  # the next to put
    previews: list[str]


class ImportDialog(SourceDialog):
    def __init__(
        self,
        parent: QWidget,
        worker: Worker,
        sources: Sequence[Source],
        paths: Sequence[Path],
        options: ImportOptions,
    ) -> None:
        """`options` are those to begin with."""
        roles = {role: ROLE_WORDS.get(role) or _HEADINGS[role] for role in COLUMN_ROLES}
        super().__init__(parent, worker, sources, tr("Import a table"), roles, "files")
        self.options, self._paths, self._encoding = options, paths, options.encoding
        self.chosen_roles, self._pages = dict(options.columns), tuple[Page, ...]()
        self.answers, self.page = Answers(), Chooser()
        named(self.page, tr("Sheet shown"))
        self.choices.insertWidget(0, self.answers)
        self.above_cells.addWidget(self.page)
        self.right.insertWidget(2, legend())
        self._add_options(options, bool(paths) and any(not source.grids[0].name for source in sources))
        self.page.chosen.connect(self._show_page)
        self.answers.changed.connect(self._read)
        self._show_pages(pages_of(sources, options.sheet), are_read=False)
        self._read()

    def _add_options(self, options: ImportOptions, has_text: bool) -> None:
        automatic = {"": tr("Automatic")}
        self.measure = Chooser(automatic | {measure.value: name for measure, name in MEASURE_NAMES.items()})
        self.per = Chooser(
            automatic | {str(unit): number(unit, ",.0f") for unit in (1, 100, 1000, 10_000, 100_000)}
        )
        self.decimal = Chooser(automatic | MARK_NAMES)
        self.sex = Chooser(automatic | {sex.value: name for sex, name in SEX_NAMES.items()})
        self.encoding, self.years = (
            Chooser(automatic | {name: name for name in _ENCODINGS}),
            NumberBox(0, 200, 2, blank=tr("Automatic")),
        )
        self.form.add(
            tr("The figures are"),
            self.measure,
            tr("Automatic takes counts if there are any, else the most precise column."),
        )
        self.form.add(tr("Rates are per"), self.per, tr("The unit of nmx or nqx."))
        self.form.add(
            tr("Decimal mark"),
            self.decimal,
            tr("It decides whether 1.408 is a decimal or a number in the thousands."),
        )
        self.form.add(tr("Sex"), self.sex, tr("It sets a0 and the standard that some methods lean on."))
        self.form.add(
            tr("Years covered"), self.years, tr("How many years of deaths are set against one year's population.")
        )
        if has_text:
            self.form.add(tr("Encoding"), self.encoding, tr("Change it if letters with accents look wrong."))
        self.sheet.show_key(options.sheet or "")
        self.years.show_value(options.years)
        self.years.edited.connect(self.refresh)
        for chooser, value in (
            (self.measure, options.measure),
            (self.per, options.per and f"{options.per:.0f}"),
            (self.decimal, options.decimal),
            (self.sex, options.sex),
            (self.encoding, options.encoding),
        ):
            chooser.show_key(str(value or ""))
            chooser.chosen.connect(self.refresh)

    def change_role(self, letter: str, role: str) -> None:
        page = self._pages[self.page.currentIndex()].name
        super().change_role(f"{page}!{letter}" if page else letter, role)

    def refresh(self) -> None:
        """The user's own choice may settle a question, or raise another."""
        self.answers.keep(0)
        self._read()

    def _read(self) -> None:
        chosen = replace(
            self.options,
            sheet=self.sheet.key or None,
            columns=self.chosen_roles,
            measure=Measure(self.measure.key) if self.measure.key else None,
            per=float(self.per.key) if self.per.key else None,
            decimal=None if not self.decimal.key else "," if self.decimal.key == "," else ".",
            encoding=self.encoding.key or None,
            sex=Sex(self.sex.key) if self.sex.key else None,
            years=self.years.value() or None,
            partner=None,
        )
        options = reduce(lambda so_far, answer: answer.given(so_far), self.answers.chosen, chosen)
        known, paths, answered = (
            self.sources,
            self._paths if options.encoding != self._encoding else (),
            list(self.answers.questions),
        )

        def work(job: Job) -> _Found:
            sources = load_files(paths, options.encoding, job.progress) if paths else known
            reading = read_sources(sources, options, job.progress)
            question = next((one for one in reading.questions if one.answers and one not in answered), None)
            previews = (
                [preview(sources, options, answer, job.progress) for answer in question.answers] if question else []
            )
            return _Found(
                sources,
                reading,
                next(work_through(reading.populations[:1], Conventions(), None), None),
                question,
                previews,
            )

        def done(found: _Found) -> None:
            self.sources, self.options, self._encoding = found.sources, options, options.encoding
            if found.question:
                self.answers.add(found.question, found.previews)
                self._read()
            else:
                self._show(found.reading, found.first)

        pages = pages_of(known, options.sheet)
        if {page.grid for page in pages} != {page.grid for page in self._pages}:
            self._show_pages(pages, are_read=False)
        self.work_out(work, done)

    def _show_pages(self, pages: Sequence[Page], are_read: bool) -> None:
        shown = self.page.currentText()
        self._pages, self._are_read = tuple(pages), are_read
        names = [page.name for page in pages]
        with_tables = (at for at, page in enumerate(pages) if are_read and page.has_table)
        current = names.index(shown) if shown in names and self.chosen_roles else next(with_tables, 0)
        self.page.offer({str(at): name for at, name in enumerate(names)}, str(current))
        self.page.setMinimumWidth(min(self.page.widest_text() + 40, 400))
        self.page.setVisible(len(pages) > 1)
        self._show_page()

    def _show_page(self) -> None:
        page = self._pages[self.page.currentIndex()]
        self.cells.chosen = {name.removeprefix(f"{page.name}!"): role for name, role in self.chosen_roles.items()}
        if self._are_read:
            self.cells.show_sheet(
                Sheet(page.grid, [_heading(page, at) for at in range(len(page.grid.columns))], page.entry_at)
            )
        else:
            self.cells.show_sheet(Sheet(page.grid))

    def _show(self, reading: Reading, first: Outcome | None) -> None:
        self._show_pages(reading.pages, are_read=True)
        own = (*first.errors[:3], *first.population.remarks) if first else ()
        self.notices.show_notices([*(question.notice for question in reading.questions), *own, *reading.notices])
        self.offer([] if reading.questions else reading.with_remarks())
        found = reading.populations or reading.people
        caption = tr(
            "Populations found: {count:,.0f}. The first is “{name}”.", count=len(found), name=found[0].name
        )
        self.caption.setText(
            f"{caption} {main_sentence(headline(first.table))}" if first and first.table else caption
        )
        self.preview.show_columns(
            life_columns(first.source, labelled=True).only("age", "deaths", "population", "mx", "qx", "lx", "ex")
            if first and first.source
            else NO_COLUMNS
        )


def _heading(page: Page, column: int) -> str:
    entry, roles = page.main_entry(column), page.roles_in(column)
    if len(roles) > 1:
        return tr("Several measures")
    if entry is None or entry.role in ("text", "header", "title", "empty"):
        return ""
    if entry.fate not in (Fate.USED, Fate.CONFIRMED, Fate.DISAGREES, Fate.LABEL):
        return tr(FATE_NAMES[Fate.SET_ASIDE])
    name = tr(_HEADINGS.get(entry.role, entry.role))
    return {Fate.CONFIRMED: f"{name} ✓", Fate.DISAGREES: f"{name} ≠"}.get(entry.fate, name)
