"""The dialog that settles what a file leaves open, with the best guess filled in."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from lifetable_gui.core.headline import headline, main_sentence
from lifetable_gui.core.notices import warning
from lifetable_gui.core.observations import MEASURE_NAMES, SEX_NAMES, Measure, Sex
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.population import ROLE_NAMES
from lifetable_gui.document.result_columns import life_columns
from lifetable_gui.language import number, phrase, tr
from lifetable_gui.reading.choices import chosen_grids
from lifetable_gui.reading.options import COLUMN_ROLES, ImportOptions, Question
from lifetable_gui.reading.sources.loading import Source, load_file
from lifetable_gui.reading.tables.reader import Reading, read_source
from lifetable_gui.ui.dialogs.source_dialog import SourceDialog
from lifetable_gui.ui.state.worker import Job, Worker
from lifetable_gui.ui.widgets.controls import Chooser, NumberBox
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS

CHECK_THE_GUESS = warning(
    "check-the-guess", "{question} The likeliest answer is filled in; check it against the preview."
)
_ROLES = ROLE_NAMES | {"births": phrase("Births"), "key": phrase("Name")}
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


class ImportDialog(SourceDialog):
    def __init__(
        self, parent: QWidget, worker: Worker, source: Source, path: Path | None, questions: Sequence[Question]
    ) -> None:
        super().__init__(
            parent, worker, source, tr("Import a table"), {role: _ROLES[role] for role in COLUMN_ROLES}, "files"
        )
        self._path, self._encoding, self._asked = path, "", {question.option: question for question in questions}
        automatic = {"": tr("Automatic")}
        self.measure = Chooser(automatic | {measure.value: name for measure, name in MEASURE_NAMES.items()})
        self.per = Chooser(
            automatic | {str(unit): number(unit, ",.0f") for unit in (1, 100, 1000, 10_000, 100_000)}
        )
        self.decimal = Chooser(automatic | {".": tr("Point (0.5)"), ",": tr("Comma (0,5)")})
        self.sex = Chooser(automatic | {sex.value: name for sex, name in SEX_NAMES.items()})
        self.encoding, self.years = (
            Chooser(automatic | {name: name for name in _ENCODINGS}),
            NumberBox(0.01, 200, 2),
        )
        self.years.show_value(1)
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
        if path is not None and not source.grids[0].name:
            self.form.add(tr("Encoding"), self.encoding, tr("Change it if letters with accents look wrong."))
        self._answers = {"measure": self.measure, "per": self.per, "decimal": self.decimal}
        self._fill_in(questions)
        for chooser in (self.measure, self.per, self.decimal, self.sex, self.encoding):
            chooser.chosen.connect(self.refresh)
        self.years.edited.connect(self.refresh)
        self.refresh()

    def _fill_in(self, questions: Sequence[Question]) -> bool:
        """Put each guess into its control. Whether there was any to put."""
        open_ones = [
            question
            for question in questions
            if question.option in self._answers and not self._answers[question.option].key
        ]
        for question in open_ones:
            self._answers[question.option].show_key(
                f"{question.guess:.0f}" if question.option == "per" else str(question.guess)
            )
            self._answers[question.option].setFocus()
        return bool(open_ones)

    def refresh(self) -> None:
        options = ImportOptions(
            self.sheet.key or None,
            self.chosen_roles,
            Measure(self.measure.key) if self.measure.key else None,
            float(self.per.key) if self.per.key else None,
            None if not self.decimal.key else "," if self.decimal.key == "," else ".",
            sex=Sex(self.sex.key) if self.sex.key else None,
            years=self.years.value(),
        )
        known, path, encoding = self.source, self._path, self.encoding.key
        reload = path is not None and encoding != self._encoding
        self.show_cells(chosen_grids(known, options.sheet)[0], ())

        def work(job: Job) -> tuple[Source, Reading, Outcome]:
            source = load_file(path, encoding or None, job.progress) if path and reload else known
            reading = read_source(source, options, job.progress)
            return source, reading, next(work_through(reading.populations[:1], Conventions(), None))

        def done(found: tuple[Source, Reading, Outcome]) -> None:
            self.source, reading, first = found
            self._encoding = encoding
            self._asked |= {question.option: question for question in reading.questions}
            if self._fill_in(reading.questions):
                self.refresh()
            else:
                self._show(reading, first)

        self.work_out(work, done)

    def _show(self, reading: Reading, first: Outcome) -> None:
        self.show_cells(reading.grid, reading.columns)
        # A question that has been answered with a guess stays in view, as something to check.
        to_check = [
            CHECK_THE_GUESS(question=str(question.notice))
            for option, question in self._asked.items()
            if option in self._answers
        ]
        self.notices.show_notices(
            [*(question.notice for question in reading.questions), *to_check, *first.errors[:3], *reading.notices]
        )
        caption = tr(
            "Populations found: {count:,.0f}. The first is “{name}”.",
            count=len(reading.populations),
            name=first.population.name,
        )
        self.caption.setText(f"{caption} {main_sentence(headline(first.table))}" if first.table else caption)
        self.preview.show_columns(
            life_columns(first.source, labelled=True).only("age", "deaths", "population", "mx", "qx", "lx", "ex")
            if first.source
            else NO_COLUMNS
        )
        self.offer([] if reading.questions else reading.with_remarks())
