"""What the dialogs for tables and for registers share: the file's cells, and a live preview of what they give."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from lifetable_gui.core.notices import InputError
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.reading.sources.loading import Source
from lifetable_gui.ui.dialogs.manual import add_help_key
from lifetable_gui.ui.dialogs.sheet_view import SheetView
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
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS, TableView

_T = TypeVar("_T")


class SourceDialog(QDialog):
    imported = Signal(object)

    def __init__(
        self,
        parent: QWidget,
        worker: Worker,
        sources: Sequence[Source],
        title: str,
        roles: Mapping[str, str],
        topic: str,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(" – ".join(filter(None, (title, ", ".join(source.name for source in sources)))))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._worker, self._channel = worker, f"preview {id(self)}"
        self.sources, self.chosen_roles = sources, dict[str, str]()
        self.populations: list[Population] = []
        sheets = {grid.name: grid.name for source in sources if len(source.grids) > 1 for grid in source.grids}
        self.form, self.sheet = Form(), Chooser({"": tr("Automatic"), **sheets})
        if sheets:
            self.form.add(tr("Sheet"), self.sheet, tr("Which sheet of the workbook to read."))
        self.cells, self.notices = SheetView(roles), NoticeList()
        self.caption, self.preview = label(bold=True), TableView(tr("Preview"))
        self._progress = QProgressBar()
        self._progress.hide()
        named(self._progress, tr("Progress"))
        self.ok_button = button(tr("Import"), self.accept)
        self.ok_button.setDefault(True)
        self.choices = column(self.form, None)
        panes = column(scrolling(holder(self.choices)), self.notices)
        panes.setStretch(0, 2)
        panes.setStretch(1, 1)
        left = holder(panes)
        left.setFixedWidth(50 * self.fontMetrics().horizontalAdvance("0"))
        self.above_cells = row(
            label(tr("The file. Click a column to change what it holds."), bold=True, wrap=False), None
        )
        self.right = column(self.above_cells, self.cells, self.caption, self.preview)
        self.right.setStretchFactor(self.cells, 5)
        self.right.setStretchFactor(self.preview, 2)
        buttons = row(self._progress, None, self.ok_button, button(tr("Cancel"), self.reject))
        self.setLayout(column(row(left, self.right), buttons, margin=10))
        fit_on_screen(self, 1200, 680)
        add_help_key(self, topic)
        self.sheet.chosen.connect(self._change_sheet)
        self.cells.role_chosen.connect(self.change_role)
        worker.progressed.connect(self._progressed)

    def refresh(self) -> None:
        """Read the sources again with the present choices."""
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

    def change_role(self, letter: str, role: str) -> None:
        self.chosen_roles = {key: value for key, value in {**self.chosen_roles, letter: role}.items() if value}
        self.cells.chosen = self.chosen_roles
        self.refresh()

    def _change_sheet(self) -> None:
        self.cells.chosen = self.chosen_roles = {}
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
