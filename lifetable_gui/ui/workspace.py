"""Data on the left, choices in the middle, results on the right; the results follow each edit."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import QByteArray, Qt, QTimer
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QApplication, QProgressBar, QSplitter, QTabWidget, QWidget

from lifetable_gui.core.expansion import why_not
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError, Notice
from lifetable_gui.core.recipe import Choice
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.result_columns import Columns
from lifetable_gui.language import tr
from lifetable_gui.ui.data.data_panel import DataPanel
from lifetable_gui.ui.method.method_panel import MethodPanel
from lifetable_gui.ui.results import methods_tab, populations_tab
from lifetable_gui.ui.results.plot import Plot
from lifetable_gui.ui.results.results_panel import ResultsPanel
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.places import settings
from lifetable_gui.ui.state.worker import Job, Urgency, Worker
from lifetable_gui.ui.widgets.controls import button, column, holder, label, named, row, scrolling
from lifetable_gui.ui.widgets.notice_list import NoticeList
from lifetable_gui.ui.widgets.table_view import TableView

CHANNEL = "result"
_CHANNELS = (CHANNEL, methods_tab.CHANNEL, populations_tab.CHANNEL)
_SLOW_AFTER = 300  # milliseconds


class Workspace(QWidget):
    def __init__(self, document: Document, worker: Worker, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document, self._worker = document, worker
        self._inputs: object = None
        self._was_shown = False
        self._outcome: Outcome | None = None
        self.data, self.method_panel, self.notices = (
            DataPanel(document, commands),
            MethodPanel(document, commands),
            NoticeList(),
        )
        self.editor, self.populations = self.data.editor, self.data.populations
        self.results = ResultsPanel()
        self.methods, self.side_by_side = (
            methods_tab.MethodsTab(document, worker),
            populations_tab.PopulationsTab(document, worker),
        )
        self.tabs = QTabWidget()
        for page, title in (
            (self.results, tr("Results")),
            (self.methods, tr("Compare methods")),
            (self.side_by_side, tr("Compare populations")),
        ):
            self.tabs.addTab(page, title)
        self.progress, self.cancel_button = QProgressBar(), button(tr("Cancel"), self.cancel)
        self.again_button = button(tr("Run again"), self.refresh)
        named(self.progress, tr("Progress"))
        self._busy = holder(row(self.progress, self.cancel_button))
        self._busy.hide()
        self.again_button.hide()
        self._lay_out()

        self._slow = QTimer(self, singleShot=True, interval=_SLOW_AFTER)
        self._slow.timeout.connect(self._show_busy)
        document.changed.connect(self.refresh)
        self.tabs.currentChanged.connect(self.refresh)
        self.populations.selection_changed.connect(self._refresh_tabs)
        self.notices.picked.connect(self._go_to)
        worker.progressed.connect(self._progressed)
        worker.ended.connect(self._ended)
        self.refresh()

    def _lay_out(self) -> None:
        notices = holder(
            column(self._busy, self.again_button, label(tr("Notices"), bold=True), self.notices, margin=6)
        )
        notices.setProperty("help", "notices")
        middle, across = (
            QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False),
            QSplitter(childrenCollapsible=False),
        )
        middle.addWidget(scrolling(self.method_panel))
        middle.addWidget(notices)
        middle.setSizes([520, 480])
        for stretch, pane in ((0, scrolling(self.data)), (0, middle), (1, self.tabs)):
            across.addWidget(pane)
            across.setStretchFactor(across.count() - 1, stretch)
        unit = self.fontMetrics().horizontalAdvance("0")
        self.data.setMinimumHeight(20 * self.fontMetrics().height())
        narrow = self.screen().availableSize().width() < 150 * unit
        across.setSizes([width * unit for width in ((37, 30, 53) if narrow else (44, 37, 90))])
        self.setLayout(column(across))
        self._splitters = {"across": across, "middle": middle, "results": self.results.splitter}
        for name, splitter in self._splitters.items():
            if isinstance(saved := settings().value(f"layout/{name}"), QByteArray):
                splitter.restoreState(saved)

    def showEvent(self, event: QShowEvent) -> None:
        self._was_shown = True

    def retire(self) -> None:
        """Remember the layout, and stop following the document."""
        if self._was_shown:
            for name, splitter in self._splitters.items():
                settings().setValue(f"layout/{name}", splitter.saveState())
        self._document.changed.disconnect(self.refresh)
        for channel in _CHANNELS:
            self._worker.cancel(channel)

    @property
    def outcome(self) -> Outcome | None:
        """For the data and choices as they are now; None while it is being worked out."""
        population = self._document.population
        return replace(self._outcome, population=population) if self._outcome and population else None

    def refresh(self) -> None:
        self.again_button.hide()
        self.data.refresh()
        self.method_panel.refresh()
        self._compute()
        self._refresh_tabs()

    def _refresh_tabs(self) -> None:
        self.methods.refresh(self.tabs.currentWidget() is self.methods)
        self.side_by_side.refresh(self.tabs.currentWidget() is self.side_by_side, self.populations.selected())
        if any(map(self._worker.is_busy, _CHANNELS)) and not self._slow.isActive():
            self._slow.start()

    def _compute(self) -> None:
        project, population = self._document.project, self._document.population
        inputs = (population and population.without_words(), project.conventions, project.recipe)
        if inputs == self._inputs:
            self._mark_cells()
            return
        self._inputs, self._outcome = inputs, None
        if population is None:
            self._worker.cancel(CHANNEL)
            self.results.show_outcome(None)
            return
        recipe = project.recipe

        def work(job: Job) -> tuple[Outcome, dict[str, Notice]]:
            (outcome,) = work_through([population], project.conventions, recipe, job.progress)
            reasons = {}
            for key in METHODS if outcome.source else ():
                assert outcome.source is not None
                if reason := why_not(
                    outcome.source, recipe.choice if key == recipe.method else Choice(key), recipe
                ):
                    reasons[key] = reason
            return outcome, reasons

        self._worker.submit(CHANNEL, Urgency.PREVIEW, work, self._show, self._failed)

    def _show(self, found: tuple[Outcome, dict[str, Notice]]) -> None:
        self._outcome, reasons = found
        self.results.show_outcome(self._outcome)
        self.notices.show_notices(self._outcome.notices)
        self.method_panel.show_reasons(reasons)
        self._mark_cells()

    def _mark_cells(self) -> None:
        if self._outcome is not None:
            source = self._outcome.source
            self.editor.cells.mark(self._outcome.notices, source.observations.measure if source else None)

    def _failed(self, failure: InputError) -> None:
        self.results.show_outcome(None, str(failure))
        self.notices.show_notices(failure.notices)

    def _show_busy(self) -> None:
        if any(map(self._worker.is_busy, _CHANNELS)):
            self._busy.show()
        if self._outcome is None and self._worker.is_busy(CHANNEL):
            self.results.show_outcome(None, tr("Working…"))
            self.notices.show_notices(())

    def _progressed(self, channel: str, share: float) -> None:
        if channel in _CHANNELS:
            self.progress.setValue(round(100 * share))

    def _clear_if_stale(self) -> None:
        """After an unexpected error no result arrives, and the old one must not stay."""
        if self._outcome is None and self.results.headline.text() and not self._worker.is_busy(CHANNEL):
            self.results.show_outcome(None, tr("Unexpected error"))

    def _ended(self, channel: str) -> None:
        QTimer.singleShot(0, self, self._clear_if_stale)
        if not any(map(self._worker.is_busy, _CHANNELS)):
            self._slow.stop()
            self._busy.hide()
            self.progress.reset()

    def cancel(self) -> None:
        if self._worker.is_busy(CHANNEL):
            self._inputs = None
            self.results.show_outcome(None, tr("Cancelled."))
        for channel, tab in ((methods_tab.CHANNEL, self.methods), (populations_tab.CHANNEL, self.side_by_side)):
            if self._worker.is_busy(channel):
                tab.cancelled()
        for channel in _CHANNELS:
            self._worker.cancel(channel)
        self.again_button.show()

    def _go_to(self, notice: Notice) -> None:
        if positions := self.editor.cells.positions_of(notice):
            self.editor.go_to(*positions[0])

    @property
    def plot(self) -> Plot:
        return (self.results.plot, self.methods.plot, self.side_by_side.plot)[self.tabs.currentIndex()]

    @property
    def table(self) -> TableView:
        return (self.results.table, self.methods.table, self.side_by_side.table)[self.tabs.currentIndex()]

    def comparison_shown(self) -> Columns | None:
        return self.table.cells.columns if self.tabs.currentIndex() and self.table.cells.columns.height else None

    def show_tab(self, index: int) -> None:
        self.tabs.setCurrentIndex(index)

    def copy(self) -> None:
        (self.editor if self.editor.hasFocus() else self.table).copy()

    def copy_latex(self) -> None:
        self.table.copy_latex()

    def focus_next_pane(self) -> None:
        panes = [
            self.populations.view,
            self.editor,
            self.method_panel.method,
            self.notices,
            self.plot.view,
            self.table,
        ]
        panes, focused = [pane for pane in panes if pane.isVisible()], QApplication.focusWidget()
        panes[(panes.index(focused) + 1) % len(panes) if focused in panes else 0].setFocus(
            Qt.FocusReason.TabFocusReason
        )
