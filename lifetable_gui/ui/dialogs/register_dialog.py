"""From a register of individuals to a table, with each estimator's life expectancy side by side."""

from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
from PySide6.QtCore import QDate, QModelIndex
from PySide6.QtWidgets import QCheckBox, QDateEdit, QLineEdit, QWidget

from lifetable_gui.core.notices import Notice, warning
from lifetable_gui.core.observations import SEX_NAMES
from lifetable_gui.core.records import ESTIMATORS
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.results.result_columns import Columns, Heading, Value
from lifetable_gui.language import tr
from lifetable_gui.reading.ledger import HEADER, Entry, Fate
from lifetable_gui.reading.registers.layout import (
    REGISTER_ROLES,
    RegisterLayout,
    RegisterOptions,
    find_layout,
    years_of_deaths,
)
from lifetable_gui.reading.registers.lives import UNIT_NAMES, Register, read_register
from lifetable_gui.reading.registers.tallies import RegisterTables, from_register
from lifetable_gui.reading.sources.loading import Source
from lifetable_gui.ui.dialogs.sheet_view import Sheet
from lifetable_gui.ui.dialogs.source_dialog import SourceDialog
from lifetable_gui.ui.state.worker import Job, Worker
from lifetable_gui.ui.widgets.controls import Chooser, named

_Expectancies = dict[str, tuple[int, float] | Notice]


CHECK_THE_GUESS = warning(
    "check-the-guess", "{question} The likeliest answer is filled in; check it against the preview."
)


def _sheet_of(layout: RegisterLayout) -> Sheet:
    first = int(layout.rows[0]) if len(layout.rows) else 0
    roles = [layout.role_of(column) for column in range(len(layout.header))]

    def entry_at(row: int, column: int) -> Entry | None:
        if roles[column] == "ignore":
            return None
        return HEADER if row < first else Entry(Fate.USED, roles[column])

    return Sheet(layout.grid, [tr(REGISTER_ROLES[role]) for role in roles], entry_at)


class RegisterDialog(SourceDialog):
    def __init__(self, parent: QWidget, worker: Worker, source: Source, conventions: Conventions) -> None:
        super().__init__(parent, worker, [source], tr("Import a register"), REGISTER_ROLES, "registers")
        self.source, self._conventions = source, conventions
        self._tables: list[RegisterTables] = []
        self._asked: dict[str, Notice] = {}
        automatic = {"": tr("Automatic")}
        first, last = years_of_deaths(find_layout(source, RegisterOptions())) or (
            date.today().year - 5,
            date.today().year - 1,
        )
        self.start, self.end = QDateEdit(QDate(first, 1, 1)), QDateEdit(QDate(last, 12, 31))
        for field in (self.start, self.end):
            field.setDisplayFormat("yyyy-MM-dd")
            field.setMaximumDate(QDate(2200, 1, 1))
        self.dates = Chooser(
            automatic | {"dmy": tr("Day first (31/12/2018)"), "mdy": tr("Month first (12/31/2018)")}
        )
        self.unit, self.died = Chooser(automatic | UNIT_NAMES), QLineEdit(placeholderText=tr("Automatic"))
        self.estimator = Chooser({key: estimator.name for key, estimator in ESTIMATORS.items()})
        self.open_age = Chooser({str(age): f"{age}+" for age in range(60, 105, 5)})
        self.open_age.show_key("85")
        self.by_sex, self.single_ages = QCheckBox(tr("One table for each sex")), QCheckBox(tr("Single ages"))
        self.form.add(
            tr("Observed from"), self.start, tr("The first day on which every death was being registered.")
        )
        self.form.add(tr("Observed to"), self.end, tr("The last such day."))
        self.form.add(tr("Dates"), self.dates, tr("Whether day or month comes first."))
        self.form.add(tr("Ages are in"), self.unit, tr("The unit of the ages at entry and exit."))
        self.form.add(tr("Code for a death"), self.died, tr("The value in the outcome column that marks a death."))
        self.form.add(
            tr("Estimator"), self.estimator, tr("How time at risk is counted. The rate needs no assumption.")
        )
        self.form.add(tr("Open group"), self.open_age, tr("The age from which everyone is taken together."))
        for box, explanation in (
            (self.by_sex, tr("It needs a column for the sex.")),
            (self.single_ages, tr("In place of five-year groups.")),
        ):
            named(box, box.text(), explanation)
            self.form.addRow(box)
        changes = (
            self.start.dateChanged,
            self.end.dateChanged,
            self.dates.chosen,
            self.unit.chosen,
            self.died.textEdited,
        )
        for signal in (*changes, self.open_age.chosen, self.by_sex.clicked, self.single_ages.clicked):
            signal.connect(self.refresh)
        self.estimator.chosen.connect(self._offer_chosen)
        self.preview.clicked.connect(self._pick)
        self.preview.cells.bold_row = 0
        self.preview.wrap_last_column()
        self.refresh()

    def refresh(self) -> None:
        start, end = (
            date(*(getattr(field.date(), part)() for part in ("year", "month", "day")))
            for field in (self.start, self.end)
        )
        options = RegisterOptions(
            start,
            end,
            self.sheet.key or None,
            self.chosen_roles,
            None,
            self.unit.key or None,
            self.died.text() or None,
        )
        if self.dates.key:
            options = replace(options, dates="mdy" if self.dates.key == "mdy" else "dmy")
        layout = find_layout(self.source, options)
        self.cells.show_sheet(_sheet_of(layout))
        for field in (self.start, self.end, self.dates):
            self.form.setRowVisible(field, layout.has_dates)
        self.form.setRowVisible(self.unit, not layout.has_dates)
        self.form.setRowVisible(self.died, "event" in layout.columns and "death" not in layout.columns)
        self.by_sex.setEnabled("sex" in layout.columns)
        grouping = (
            self.by_sex.isChecked() and self.by_sex.isEnabled(),
            int(self.open_age.key),
            self.single_ages.isChecked(),
        )
        name = Path(self.source.name).stem or tr("Pasted table")
        self._tables = []

        def work(job: Job) -> tuple[Register, list[RegisterTables], list[_Expectancies]]:
            register = read_register(layout, options, job.progress)
            tables = from_register(register, name, *grouping)
            return register, tables, [table.expectancies(self._conventions) for table in tables]

        self.work_out(work, self._show)

    def _show(self, found: tuple[Register, list[RegisterTables], list[_Expectancies]]) -> None:
        register, self._tables, expectancies = found
        for question in register.questions:
            self._asked[question.option] = CHECK_THE_GUESS(question=str(question.notice))
            (self.dates.show_key if question.option == "dates" else self.died.setText)(str(question.guess))
        self.notices.show_notices([*self._asked.values(), *register.notices])
        self.caption.setText(tr("Life expectancy by each estimator"))
        headings = [Heading("estimator", tr("Estimator"))]
        values: list[list[Value]] = [[tr(estimator.name) for estimator in ESTIMATORS.values()]]
        remarks = {key: tr(estimator.caveat) for key, estimator in ESTIMATORS.items()}
        for table, figures in zip(self._tables, expectancies, strict=True):
            age = next((figure[0] for figure in figures.values() if isinstance(figure, tuple)), 0)
            sex = table.by_estimator["rate"].sex
            headings.append(Heading(sex, f"e{age}" + f", {tr(SEX_NAMES[sex])}" * (len(self._tables) > 1), ".2f"))
            values.append([figure[1] if isinstance(figure, tuple) else np.nan for figure in figures.values()])
            remarks |= {key: str(figure) for key, figure in figures.items() if isinstance(figure, Notice)}
        self.preview.show_columns(
            Columns((*headings, Heading("remark", tr("Note"))), (*values, list(remarks.values())))
        )
        self._offer_chosen()

    def _pick(self, index: QModelIndex) -> None:
        self.estimator.setCurrentIndex(index.row())
        self._offer_chosen()

    def _offer_chosen(self) -> None:
        self.preview.cells.bold_row = self.estimator.currentIndex()
        self.preview.resizeRowsToContents()
        self.preview.viewport().update()
        period = f" ({self.start.text()} – {self.end.text()})" * self.form.isRowVisible(self.start)
        self.offer(
            [
                replace(table.by_estimator[self.estimator.key], source=self.source.name + period)
                for table in self._tables
            ]
        )
