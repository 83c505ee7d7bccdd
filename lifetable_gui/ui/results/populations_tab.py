"""The Compare populations tab: years, sexes or places side by side."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from lifetable_gui.core.decomposition import arriaga, can_be_compared
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.table import LifeTable
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.result_columns import populations_side_by_side
from lifetable_gui.language import tr
from lifetable_gui.report.charts import QUANTITIES, gap_chart, gap_sentence, overlay_chart
from lifetable_gui.ui.results.plot import Plot, plot_tabs
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.worker import Urgency, Worker
from lifetable_gui.ui.widgets.controls import Chooser, column, holder, label, named, row
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS, TableView

CHANNEL = "populations"
_MOST_CURVES, _MOST_ROWS = 12, 500


class PopulationsTab(QWidget):
    def __init__(self, document: Document, worker: Worker) -> None:
        super().__init__()
        self._document, self._worker = document, worker
        self._inputs: object = None
        self._tables: list[tuple[str, LifeTable]] = []
        self._scope = ""
        self.sentence, self.plot, self.table = label(), Plot(), TableView(tr("Populations"), sortable=True)
        self.plot_choice, self.first, self.second = plot_tabs(tr("Gap by age")), Chooser(), Chooser()
        named(self.first, tr("First population"))
        named(self.second, tr("Second population"))
        self._pair = holder(row(self.first, self.second))
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.plot)
        splitter.addWidget(self.table)
        splitter.setSizes([700, 300])
        layout = column(self.plot_choice, self._pair, self.sentence, splitter, margin=6)
        layout.setStretch(3, 1)
        self.setLayout(layout)
        self.setProperty("help", "comparing")
        for signal in (self.plot_choice.currentChanged, self.first.chosen, self.second.chosen):
            signal.connect(self._draw)

    def refresh(self, is_shown: bool, selected: list[int], listed: list[int]) -> None:
        """The selected populations or, if only one is, the first few in the list."""
        if not is_shown:
            self._worker.cancel(CHANNEL)
            self._inputs = None
            return
        project = self._document.project
        positions = selected[:_MOST_ROWS] if len(selected) > 1 else listed[:_MOST_CURVES]
        chosen = [project.populations[at] for at in positions]
        inputs = (chosen, project.conventions, project.recipe)
        if inputs == self._inputs:
            return
        self._inputs = inputs
        counts = {"shown": len(chosen), "total": len(project.populations)}
        self._scope = tr(
            "{shown:,.0f} of {total:,.0f} populations. Select others in the list, with Ctrl or Shift.", **counts
        )
        if len(chosen) > _MOST_CURVES:
            self._scope += " " + tr("The plot shows the first {count}.", count=_MOST_CURVES)
        if len(project.populations) < 2:
            self._scope = tr("Open or type a second population to compare this one with.")
        self._clear(tr("Working…"))
        self._worker.submit(
            CHANNEL,
            Urgency.BACKGROUND,
            lambda job: list(work_through(chosen, project.conventions, project.recipe, job.progress)),
            self._done,
            self._failed,
        )

    def cancelled(self) -> None:
        self._inputs = None
        self._clear(tr("Cancelled."))

    def _clear(self, text: str) -> None:
        self._tables = []
        self.table.show_columns(NO_COLUMNS)
        self._draw()
        self.sentence.setText(text)

    def _failed(self, failure: InputError) -> None:
        self._clear(str(failure))

    def _done(self, outcomes: list[Outcome]) -> None:
        self._tables = [
            (outcome.population.name, outcome.table) for outcome in outcomes if outcome.table is not None
        ]
        self.table.show_columns(populations_side_by_side(outcomes))
        names = {str(index): name for index, (name, _) in enumerate(self._tables)}
        self.first.offer(names)
        self.second.offer(names)
        if self.first.key == self.second.key:
            self.second.show_key("0" if self.first.key == "1" else "1")
        self._draw()

    def _draw(self) -> None:
        quantity = [*QUANTITIES, None][self.plot_choice.currentIndex()]
        self._pair.setVisible(quantity is None and len(self._tables) > 1)
        self.sentence.setText(self._scope)
        if quantity is not None or len(self._tables) < 2:
            self.plot.show_chart(
                overlay_chart(self._tables[:_MOST_CURVES], quantity) if self._tables and quantity else None
            )
            return
        (first_name, first), (second_name, second) = (
            self._tables[int(chooser.key)] for chooser in (self.first, self.second)
        )
        gap = arriaga(first, second) if can_be_compared(first, second) else None
        self.plot.show_chart(gap_chart(gap) if gap else None)
        self.sentence.setText(
            gap_sentence(gap, first_name, second_name) if gap else tr("These two tables share too few ages.")
        )
