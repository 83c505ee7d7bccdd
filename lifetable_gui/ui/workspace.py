"""Populations and data on the left, the method and its results on the right; the results follow each edit."""

import threading
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QByteArray, Qt, QTimer
from PySide6.QtGui import QAction, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QProgressBar, QSplitter, QWidget

from lifetable_gui.core.expansion import why_not
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError, Notice
from lifetable_gui.core.recipe import Choice
from lifetable_gui.document.batch import Outcome, first_sight, work_through
from lifetable_gui.document.results.result_columns import Columns
from lifetable_gui.language import tr
from lifetable_gui.ui.data.data_panel import DataPanel
from lifetable_gui.ui.method.method_panel import MethodPanel
from lifetable_gui.ui.populations.panel import PopulationsPanel
from lifetable_gui.ui.results import estimates_tab, methods_tab, populations_tab
from lifetable_gui.ui.results.plot import Plot
from lifetable_gui.ui.results.result_tabs import ResultTabs
from lifetable_gui.ui.results.results_panel import ResultsPanel
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.places import settings
from lifetable_gui.ui.state.worker import Job, Urgency, Worker
from lifetable_gui.ui.widgets.controls import button, column, holder, named, row
from lifetable_gui.ui.widgets.layouts import Snug
from lifetable_gui.ui.widgets.table_view import TableView

CHANNEL = "result"
_CHANNELS = (CHANNEL, methods_tab.CHANNEL, populations_tab.CHANNEL, estimates_tab.CHANNEL)
_SLOW_AFTER = 300  # milliseconds
_TIME_TO_DRAW = 0.3  # seconds
_MOST_FOR_THE_LEFT = 0.62  # of the width


class Workspace(QWidget):
    def __init__(self, document: Document, worker: Worker, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document, self._worker, self._commands = document, worker, commands
        self._inputs: object = None
        self._was_shown = False
        self._outcome: Outcome | None = None
        self._has_first_sight = False
        self._shape, self._widths = "", [0, 0]

    def build(self) -> Iterator[None]:
        """In steps, so that the window responds meanwhile. Nothing works until the last."""
        document, worker, commands = self._document, self._worker, self._commands
        self.populations = PopulationsPanel(document, worker, commands)
        yield
        self.data, self.method_panel = DataPanel(document, commands), MethodPanel(document, commands)
        self.editor, self.notices = self.data.editor, self.data.notices
        yield
        self.results = ResultsPanel()
        yield
        self.methods = methods_tab.MethodsTab(document, worker)
        yield
        self.side_by_side = populations_tab.PopulationsTab(document, worker)
        yield
        self.estimates = estimates_tab.EstimatesTab(document, worker)
        yield
        self.tabs = ResultTabs(
            {
                tr("Results"): self.results,
                tr("Compare methods"): self.methods,
                tr("Compare populations"): self.side_by_side,
                tr("Estimates"): self.estimates,
            },
            commands,
        )
        self.progress, self.cancel_button = QProgressBar(), button(tr("Cancel"), self.cancel)
        self.again_button = button(tr("Run again"), self.refresh)
        named(self.progress, tr("Progress"))
        self._busy = holder(row(self.progress, self.cancel_button))
        self._busy.setContentsMargins(6, 0, 6, 6)
        self._busy.hide()
        self.again_button.hide()
        self._lay_out()

        self._slow = QTimer(self, singleShot=True, interval=_SLOW_AFTER)
        self._slow.timeout.connect(self._show_busy)
        document.changed.connect(self.refresh)
        self.tabs.currentChanged.connect(self.refresh)
        self.populations.selection_changed.connect(self._refresh_tabs)
        self.side_by_side.opened.connect(lambda: self.tabs.setCurrentWidget(self.results))
        worker.progressed.connect(self._progressed)
        worker.ended.connect(self._ended)
        self.refresh()

    def _lay_out(self) -> None:
        right = column(Snug(self.method_panel), self.tabs, self._busy, self.again_button)
        right.setStretch(1, 1)
        self.across = QSplitter(childrenCollapsible=False)
        for pane in (self.populations, self.data, holder(right)):
            self.across.addWidget(pane)
        self.across.setStretchFactor(2, 1)
        self.across.splitterMoved.connect(
            lambda: settings().setValue(f"layout/{self._shape}", self.across.saveState())
        )
        self.setLayout(column(self.across))
        if isinstance(saved := settings().value("layout/results"), QByteArray):
            self.results.splitter.restoreState(saved)

    def _fit_panes(self) -> None:
        """The left panes get what their content needs, or the widths that the user has dragged for such content."""
        populations = self._document.project.populations
        needed = [self.populations.width_needed() * (len(populations) > 1), self.data.width_needed()]
        shape = f"across-{len(self.populations.rows.columns) * (len(populations) > 1)}-{self.editor.cells.columnCount()}"
        if shape == self._shape:
            # Never narrower for one population than for the last, or the panes would jump at each click.
            needed = list(map(max, needed, self._widths))
        self._shape, self._widths = shape, needed
        if isinstance(saved := settings().value(f"layout/{shape}"), QByteArray):
            self.across.restoreState(saved)
        else:
            room = self.width() - self.across.handleWidth() * sum(map(bool, needed))
            squeeze = min(1, _MOST_FOR_THE_LEFT * room / sum(needed))
            left = [round(width * squeeze) for width in needed]
            self.across.setSizes([*left, room - sum(left)])

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_panes()
        self.tabs.suit(has_room_for_both=self.height() > 34 * self.fontMetrics().height())

    def showEvent(self, event: QShowEvent) -> None:
        self._was_shown = True

    def retire(self) -> None:
        """Remember the layout, and stop following the document."""
        if self._was_shown:
            settings().setValue("layout/results", self.results.splitter.saveState())
        self.populations.retire()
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
        self.populations.refresh()
        self.data.refresh()
        self._fit_panes()
        self.method_panel.refresh()
        self._compute()
        self._refresh_tabs()

    def _refresh_tabs(self) -> None:
        self.methods.refresh(self.tabs.currentWidget() is self.methods)
        self.side_by_side.refresh(
            self.tabs.currentWidget() is self.side_by_side,
            self.populations.selected(),
            self.populations.rows.positions,
        )
        self.estimates.refresh(self.tabs.currentWidget() is self.estimates)
        if any(map(self._worker.is_busy, _CHANNELS)) and not self._slow.isActive():
            self._slow.start()

    def _compute(self) -> None:
        project, population = self._document.project, self._document.population
        current = self._document.current
        lenders = project.recipe.borrows and (project.populations, current)
        inputs = (population and population.without_words(), project.conventions, project.recipe, lenders)
        if inputs == self._inputs:
            # Later, once the window has said which commands apply: a remedy may have come or gone.
            QTimer.singleShot(0, self, self._show_notices)
            return
        self._inputs, self._outcome, self._has_first_sight = inputs, None, False
        if population is None:
            self._worker.cancel(CHANNEL)
            self.results.show_outcome(None)
            return
        recipe = project.recipe

        def work(job: Job) -> tuple[Outcome, dict[str, Notice]]:
            if early := first_sight(project, current):
                drawn = threading.Event()
                job.in_window(partial(self._show_first_sight, early))
                job.in_window(drawn.set)
                drawn.wait(_TIME_TO_DRAW)  # the fit would compete with the drawing
            (outcome,) = work_through([population], project.conventions, recipe, job.progress, project.populations)
            reasons = {}
            for key in METHODS if outcome.source else ():
                assert outcome.source is not None
                if reason := why_not(
                    outcome.source, recipe.choice if key == recipe.method else Choice(key), recipe
                ):
                    reasons[key] = reason
            return outcome, reasons

        self._worker.submit(CHANNEL, Urgency.PREVIEW, work, self._show, self._failed)

    def _show_first_sight(self, outcome: Outcome) -> None:
        """It is only shown: whatever is exported waits for the new fit."""
        self._has_first_sight = True
        self.results.show_outcome(outcome)
        self._show_notices_of(outcome)

    def _show(self, found: tuple[Outcome, dict[str, Notice]]) -> None:
        self._outcome, reasons = found
        self.results.show_outcome(self._outcome)
        self.method_panel.show_reasons(reasons)
        self._show_notices()

    def _show_notices(self) -> None:
        if self._outcome is not None:
            self._show_notices_of(self._outcome)

    def _show_notices_of(self, outcome: Outcome) -> None:
        source = outcome.source
        # How a file was read matters most where no table came of it.
        remarks = () if source else outcome.population.remarks
        self.data.show_notices((*outcome.notices, *(one for one in remarks if one not in outcome.notices)))
        self.editor.cells.mark(outcome.notices, source.observations.measure if source else None)

    def _failed(self, failure: InputError) -> None:
        self.results.show_outcome(None, str(failure))
        self.data.show_notices(failure.notices)

    def _show_busy(self) -> None:
        if any(map(self._worker.is_busy, _CHANNELS)):
            self._busy.show()
        if self._outcome is None and not self._has_first_sight and self._worker.is_busy(CHANNEL):
            self.results.show_outcome(None, tr("Working…"))
            self.data.show_notices(())
            self.method_panel.show_reasons({})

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
        tabs = (self.methods.cancelled, self.side_by_side.cancelled, self.estimates.cancelled)
        for channel, cancelled in zip(_CHANNELS[1:], tabs, strict=True):
            if self._worker.is_busy(channel):
                cancelled()
        for channel in _CHANNELS:
            self._worker.cancel(channel)
        self.populations.glances.pause()
        self.again_button.show()

    @property
    def plot(self) -> Plot:
        return (self.results.plot, self.methods.plot, self.side_by_side.plot, self.estimates.plot)[
            self.tabs.currentIndex()
        ]

    @property
    def table(self) -> TableView:
        return (self.results.table, self.methods.table, self.side_by_side.table, self.estimates.table)[
            self.tabs.currentIndex()
        ]

    def comparison_shown(self) -> Columns | None:
        return self.table.cells.columns if self.tabs.currentIndex() and self.table.cells.columns.height else None

    def show_tab(self, index: int) -> None:
        self.tabs.setCurrentIndex(index)

    def show_estimate(self, topic: str) -> None:
        self.estimates.show_topic(topic)
        self.tabs.setCurrentWidget(self.estimates)

    def copy(self) -> None:
        (self.editor if self.editor.hasFocus() else self.table).copy()

    def copy_latex(self) -> None:
        self.table.copy_latex()

    def focus_next_pane(self) -> None:
        panes = [
            self.populations.view,
            self.editor,
            self.notices,
            self.method_panel.method,
            self.plot.view,
            self.table,
        ]
        panes, focused = [pane for pane in panes if pane.isVisible()], QApplication.focusWidget()
        panes[(panes.index(focused) + 1) % len(panes) if focused in panes else 0].setFocus(
            Qt.FocusReason.TabFocusReason
        )
