"""What the dialogs for tables and for registers share: the file's cells, and a live preview of what they give."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QProgressBar, QTableWidget, QTableWidgetItem, QWidget

from lifetable_gui.core.notices import InputError
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.reading.choices import ColumnUse
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.loading import Source
from lifetable_gui.ui.dialogs.manual import add_help_key
from lifetable_gui.ui.state.worker import Job, Urgency, Worker
from lifetable_gui.ui.widgets.controls import (
    Chooser,
    Form,
    button,
    column,
    fit_on_screen,
    holder,
    label,
    named,
    row,
    scrolling,
)
from lifetable_gui.ui.widgets.notice_list import NoticeList
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS, TableView, compact

_T = TypeVar("_T")
_ROWS_SHOWN, _COLUMNS_SHOWN = 40, 60


class SourceDialog(QDialog):
    imported = Signal(object)

    def __init__(
        self, parent: QWidget, worker: Worker, source: Source, title: str, roles: Mapping[str, str], topic: str
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(" – ".join(filter(None, (title, source.name))))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._worker, self._channel, self._roles = worker, f"preview {id(self)}", roles
        self._grid: Grid | None = None
        self.source, self.chosen_roles = source, dict[str, str]()
        self.populations: list[Population] = []
        self.form, self.sheet = (
            Form(),
            Chooser({"": tr("Automatic"), **{grid.name: grid.name for grid in source.grids if grid.name}}),
        )
        if len(source.grids) > 1:
            self.form.add(tr("Sheet"), self.sheet, tr("Which sheet of the workbook to read."))
        self.cells, self.notices, self.caption, self.preview = (
            QTableWidget(),
            NoticeList(),
            label(bold=True),
            TableView(tr("Preview")),
        )
        self.role_choosers: dict[str, Chooser] = {}
        self.cells.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.cells.setTabKeyNavigation(False)
        named(self.cells, tr("The file"))
        compact(self.cells)
        self._progress = QProgressBar()
        self._progress.hide()
        named(self._progress, tr("Progress"))
        self.ok_button = button(tr("Import"), self.accept)
        self.ok_button.setDefault(True)
        left = holder(column(scrolling(holder(self.form)), self.notices))
        left.setFixedWidth(50 * self.fontMetrics().horizontalAdvance("0"))
        right = column(
            label(tr("The file, and what each column holds"), bold=True), self.cells, self.caption, self.preview
        )
        self.setLayout(
            column(
                row(left, right),
                row(self._progress, None, self.ok_button, button(tr("Cancel"), self.reject)),
                margin=10,
            )
        )
        fit_on_screen(self, 1120, 660)
        add_help_key(self, topic)
        self.sheet.chosen.connect(self._change_sheet)
        worker.progressed.connect(self._progressed)

    def refresh(self) -> None:
        """Read the source again with the present choices."""
        raise NotImplementedError

    def work_out(self, work: Callable[[Job], _T], done: Callable[[_T], None]) -> None:
        self.offer([])
        self._worker.submit(self._channel, Urgency.WAITED_FOR, work, done, self.show_failure)

    def offer(self, populations: list[Population]) -> None:
        self.populations = populations
        self.ok_button.setEnabled(bool(populations))
        self._progress.hide()

    def show_failure(self, failure: InputError) -> None:
        self.offer([])
        self.notices.show_notices(failure.notices)
        self.caption.clear()
        self.preview.show_columns(NO_COLUMNS)

    def show_cells(self, grid: Grid, uses: Sequence[ColumnUse]) -> None:
        """The first row holds a chooser for each column, set to what the reader made of it."""
        if grid is not self._grid:
            self._grid = grid
            rows, letters = (
                min(grid.height, _ROWS_SHOWN),
                [grid.letter(at) for at in range(min(len(grid.columns), _COLUMNS_SHOWN))],
            )
            self.cells.clear()
            self.cells.setRowCount(rows + 1)
            self.cells.setColumnCount(len(letters))
            self.cells.setHorizontalHeaderLabels(letters)
            self.cells.setVerticalHeaderLabels(["", *(str(number + 1) for number in range(rows))])
            self.role_choosers = {letter: self._add_chooser(at, letter) for at, letter in enumerate(letters)}
            for at in range(rows):
                for index, text in enumerate(grid.row(at)[:_COLUMNS_SHOWN]):
                    self.cells.setItem(at + 1, index, QTableWidgetItem(" ".join(text[:200].split())))
        found = {use.letter: use.role for use in uses}
        for letter, chooser in self.role_choosers.items():
            chooser.show_key(self.chosen_roles.get(letter) or found.get(letter, ""))

    def _add_chooser(self, index: int, letter: str) -> Chooser:
        chooser = Chooser({"": tr("Automatic"), **self._roles})
        named(chooser, tr("Column {letter}", letter=letter))
        chooser.chosen.connect(lambda role: self._change_role(letter, role))
        self.cells.setCellWidget(0, index, chooser)
        self.cells.setRowHeight(0, chooser.sizeHint().height())
        self.cells.setColumnWidth(index, max(chooser.widest_text() + 36, 150))
        return chooser

    def _change_role(self, letter: str, role: str) -> None:
        self.chosen_roles = {key: value for key, value in {**self.chosen_roles, letter: role}.items() if value}
        self.refresh()

    def _change_sheet(self) -> None:
        self.chosen_roles = {}
        self.refresh()

    def _progressed(self, channel: str, share: float) -> None:
        if channel == self._channel:
            self._progress.setValue(round(100 * share))
            self._progress.show()

    def done(self, result: int) -> None:
        self._worker.cancel(self._channel)
        super().done(result)
        if result == QDialog.DialogCode.Accepted:
            self.imported.emit(self.populations)
