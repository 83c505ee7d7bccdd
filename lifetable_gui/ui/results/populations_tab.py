"""The Compare populations tab: years, sexes or places side by side."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QWidget

from lifetable_gui.core.progress import part_of
from lifetable_gui.core.recipe import uses_slow_method
from lifetable_gui.document.district.profiles import FIGURES
from lifetable_gui.document.district.worked import Worked
from lifetable_gui.document.project import Project
from lifetable_gui.language import phrase, tr
from lifetable_gui.report.charts import QUANTITIES
from lifetable_gui.ui.results import population_views as views
from lifetable_gui.ui.results.plot import Plot, plot_tabs
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.worker import Job, Urgency, Worker
from lifetable_gui.ui.widgets.controls import Chooser, column, label, named, row
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS, TableView

CHANNEL = "populations"
_MOST_TO_PICK_FROM, _WORTH_A_FIRST_SIGHT = 500, 300  # populations
_BY_DIMENSIONS = {
    "ranking": phrase("Ranking"),
    "funnel": phrase("Funnel"),
    "trend": phrase("Trend"),
    "surface": phrase("Surface"),
}
VIEWS = (*QUANTITIES, "gap", *_BY_DIMENSIONS)


class PopulationsTab(QWidget):
    opened = Signal()  # the user has picked a population, which is now the current one

    def __init__(self, document: Document, worker: Worker) -> None:
        super().__init__()
        self._document, self._worker = document, worker
        self._inputs: object = None
        self._compared: views.Compared | None = None
        self._scope: list[int] = []
        self._worked = Worked()
        self._current, self._chosen_peers, self._chosen_view = -1, "", ""
        self.sentence, self.plot, self.table = label(), Plot(), TableView(tr("Populations"), sortable=True)
        self.plot_choice = plot_tabs(tr("Gap by age"), *map(tr, _BY_DIMENSIONS.values()))
        self.first, self.second, self.figure, self.peers = Chooser(), Chooser(), Chooser(FIGURES), Chooser()
        named(self.first, tr("First population"))
        named(self.second, tr("Second population"))
        named(self.figure, tr("Which figure"))
        named(self.peers, tr("Which places, sex and period"))
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.plot)
        splitter.addWidget(self.table)
        splitter.setSizes([750, 250])
        choosers = (self.first, self.second, self.peers, self.figure)
        layout = column(self.plot_choice, row(*choosers), self.sentence, splitter, margin=6)
        layout.setStretch(3, 1)
        self.setLayout(layout)
        self._offer_views()
        self.peers.chosen.connect(self._choose_peers)
        self.plot_choice.currentChanged.connect(self._choose_view)
        for chooser in choosers:
            chooser.chosen.connect(self._draw)
            chooser.hide()
        self.plot.picked.connect(self._open)
        self.table.activated.connect(lambda index: self._open(self._rows[self.table.cells.order[index.row()]]))

    @property
    def view(self) -> str:
        return VIEWS[self.plot_choice.currentIndex()]

    @property
    def _rows(self) -> list[int]:
        return [at for at in self._scope if self._compared and at in self._compared.names]

    def refresh(self, is_shown: bool, selected: list[int], listed: list[int]) -> None:
        """All are worked out. The selected are shown or, if only one is, those in the list."""
        project, scope = self._document.project, list(selected if len(selected) > 1 else listed)
        # A method that takes seconds for each would need hours for them all.
        is_slow = uses_slow_method(project.recipe)
        first = scope[: _MOST_TO_PICK_FROM if len(selected) > 1 else views.MOST_CURVES]
        only = first if is_slow and len(first) < len(project.populations) else None
        inputs = (project.populations, project.conventions, project.recipe, only)
        if not is_shown:
            if inputs != self._inputs or self._worker.is_busy(CHANNEL):
                self._worker.cancel(CHANNEL)
                self._inputs = self._compared = None
            return
        is_moved = scope != self._scope or self._current != self._document.current
        self._scope, self._current = scope, self._document.current
        if inputs != self._inputs or (is_moved and self._worker.is_busy(CHANNEL)):
            self._inputs = inputs
            self._submit(project, only, None if only or self.view in _BY_DIMENSIONS else first)
        elif is_moved:
            self._chosen_peers = ""
            self._show()

    def _submit(self, project: Project, only: list[int] | None, first: list[int] | None) -> None:
        """The curves of `first` are shown meanwhile, if the rest will take long."""
        worked = self._worked

        def work(job: Job) -> views.Compared:
            if first and worked.count_missing(project) > _WORTH_A_FIRST_SIGHT:
                early = views.compare_populations(worked, project, first, part_of(job.progress, 0, 0))
                job.in_window(partial(self._done, early))
            return views.compare_populations(worked, project, only, job.progress)

        self._clear(tr("Working…"))
        self._worker.submit(
            CHANNEL, Urgency.BACKGROUND, work, self._done, lambda failure: self._clear(str(failure))
        )

    def cancelled(self) -> None:
        self._inputs = None
        self._clear(tr("Cancelled."))

    def _clear(self, text: str) -> None:
        self._compared = None
        self.table.show_columns(NO_COLUMNS)
        self.plot.show_chart(None)
        self.sentence.setText(text)

    def _done(self, compared: views.Compared) -> None:
        self._compared = compared
        self._offer_views()
        self._show()

    def _offer_views(self) -> None:
        """Until the user chooses one, too many populations for their curves are shown by their dimensions."""
        offered = [view for view in _BY_DIMENSIONS if self._compared and self._compared.has(view)]
        is_many = len(self._scope) > views.MOST_CURVES
        usual = offered[0] if offered and is_many else VIEWS[0]
        wanted = self._chosen_view if self._chosen_view in (*QUANTITIES, "gap", *offered) else usual
        self.plot_choice.blockSignals(True)
        for view in _BY_DIMENSIONS:
            self.plot_choice.setTabVisible(VIEWS.index(view), view in offered)
        self.plot_choice.setCurrentIndex(VIEWS.index(wanted))
        self.plot_choice.blockSignals(False)
        self.plot_choice.updateGeometry()

    def _choose_view(self) -> None:
        self._chosen_view = self.view
        self._draw()

    def _choose_peers(self, key: str) -> None:
        self._chosen_peers = key

    def _open(self, position: int) -> None:
        if self._compared is not None:
            chosen = self.peers.key
            self._document.select(position)
            self._chosen_peers = chosen
            self.opened.emit()

    def _show(self) -> None:
        if self._compared is not None:
            self.table.show_columns(self._compared.rows(self._scope))
            self._draw()

    def _draw(self) -> None:
        compared, view = self._compared, self.view
        self.setProperty("help", "districts" if view in _BY_DIMENSIONS else "comparing")
        if compared is None:
            return
        with_tables = [at for at in self._scope if at in compared.tables]
        for chooser in (self.first, self.second):
            chooser.setVisible(view == "gap" and len(with_tables) > 1)
        self.figure.setVisible(view in ("ranking", "trend"))
        self.peers.setVisible(view in ("ranking", "funnel") and len(compared.peers_for(view)) > 1)
        chart, sentence = self._view_of(compared, with_tables)
        self.plot.show_chart(chart)
        self.sentence.setText(sentence)

    def _view_of(self, compared: views.Compared, with_tables: list[int]) -> views.View:
        view, survey, scope, current = self.view, compared.survey, self._scope, self._current
        if view == "gap" and len(with_tables) > 1:
            names = {str(at): compared.names[at] for at in with_tables[:_MOST_TO_PICK_FROM]}
            self.first.offer(names)
            self.second.offer(names)
            if self.first.key == self.second.key:
                self.second.show_key(next(key for key in names if key != self.first.key))
            return views.gap_view(compared, int(self.first.key), int(self.second.key))
        if survey is None or view not in _BY_DIMENSIONS:
            total = len(self._document.project.populations)
            chart, sentence = views.curves_view(compared, view if view in QUANTITIES else "qx", self._rows, total)
            return chart if view in QUANTITIES else None, sentence
        if view == "trend":
            return views.trend_view(compared, survey, self.figure.key, scope, current)
        if view == "surface":
            return views.surface_view(compared, current)
        offered = compared.peers_for(view)
        key = self._chosen_peers if self._chosen_peers in offered else compared.usual_peers(view, current)
        self.peers.offer({key: peers.title for key, peers in offered.items()}, key)
        if view == "funnel":
            return views.funnel_view(survey, offered[key], scope, current)
        return views.ranking_view(survey, offered[key], self.figure.key, scope, current)
