"""The Estimates tab: the evidence behind an indirect estimate, and the checks of an ordinary table against models."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from lifetable_gui.core.notices import InputError, Notice
from lifetable_gui.language import tr
from lifetable_gui.report.estimates.exhibits import TOPICS, Exhibit, exhibit, topics_of
from lifetable_gui.ui.results.completeness_controls import CompletenessControls
from lifetable_gui.ui.results.plot import Plot
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.worker import Urgency, Worker
from lifetable_gui.ui.widgets.controls import Chooser, captioned, column, holder, label, named
from lifetable_gui.ui.widgets.layouts import Flow
from lifetable_gui.ui.widgets.notice_list import NoticeList
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS, TableView

CHANNEL = "estimates"
_NOTICE_LINES = 5


class EstimatesTab(QWidget):
    def __init__(self, document: Document, worker: Worker) -> None:
        super().__init__()
        self._document, self._worker = document, worker
        self._inputs: object = None
        self._wanted = ""
        self.exhibit: Exhibit | None = None
        self.topic, self.which_chart, self.finding, self.plot = Chooser(), Chooser(), label(bold=True), Plot()
        named(self.topic, tr("Show"))
        named(self.which_chart, tr("Plot"))
        self._chart_row = captioned(self.which_chart)
        self.controls, self.notices = CompletenessControls(document, self.plot), NoticeList()
        self.notices.setFrameShape(NoticeList.Shape.NoFrame)
        self.notices.setMinimumHeight(1)
        self._tables, self._views = QTabWidget(), [TableView(tr("Estimates")) for _ in range(2)]
        for view in self._views:
            self._tables.addTab(view, "")
        splitter = self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.plot)
        splitter.addWidget(self._tables)
        splitter.setSizes([620, 380])
        choices = holder(Flow(captioned(self.topic), self._chart_row))
        layout = column(choices, self.finding, self.controls, splitter, self.notices, None, margin=6)
        layout.setStretch(3, 1)
        layout.setSpacing(4)
        self.setLayout(layout)
        self.setProperty("help", "indirect")
        self.topic.chosen.connect(self.show_topic)
        self.which_chart.chosen.connect(self._draw)
        self._show(None)

    @property
    def table(self) -> TableView:
        return self._views[self._tables.currentIndex()]

    def show_topic(self, topic: str) -> None:
        self._wanted = topic
        self.refresh(True)

    def refresh(self, is_shown: bool) -> None:
        population, conventions = self._document.population, self._document.project.conventions
        topics = topics_of(population) if population else [""]
        topic = self._wanted if self._wanted in topics else topics[0]
        inputs = (population and population.without_words(), conventions, topic)
        if inputs == self._inputs or (self._inputs is None and not is_shown):
            return
        self._worker.cancel(CHANNEL)
        if population is None or not is_shown:
            self._inputs = None
            self._show(None)
            return
        self._inputs = inputs
        self.topic.offer({key: TOPICS[key] for key in topics}, topic)
        self._worker.submit(
            CHANNEL, Urgency.PREVIEW, lambda _: exhibit(topic, population, conventions), self._show, self._failed
        )

    def cancelled(self) -> None:
        self._inputs = None
        self._show(None)
        self.finding.setText(tr("Cancelled."))

    def _failed(self, failure: InputError) -> None:
        self._show(None)
        self.finding.setText(str(failure.notices[0]))
        # A range that no longer suits the data can still be typed over.
        self.controls.setVisible(failure.notices[0].code == "bad-age-range")

    def _show(self, shown: Exhibit | None) -> None:
        self.exhibit = shown
        self._splitter.setVisible(bool(shown and shown.tables))
        self.finding.setText(shown.finding if shown else "")
        titles = list(shown.charts) if shown else []
        self.which_chart.offer({title: title for title in titles}, self.which_chart.key)
        self._chart_row.setVisible(len(titles) > 1)
        tables = list(shown.tables.items()) if shown else []
        for at, view in enumerate(self._views):
            title, columns = tables[at] if at < len(tables) else ("", NO_COLUMNS)
            view.show_columns(columns)
            self._tables.setTabText(at, title)
            self._tables.setTabVisible(at, bool(title))
        self._show_notices(shown.notices if shown else ())
        self._draw()

    def _show_notices(self, notices: tuple[Notice, ...]) -> None:
        """Those of an estimate that the table rests on stand beside the data already."""
        population = self._document.population
        is_check = self.topic.key == "families" or (
            self.topic.key == "completeness" and population is not None and population.estimation.correction is None
        )
        self.notices.show_notices(notices if is_check else ())
        self.notices.setVisible(self.notices.count() > 0)
        most = _NOTICE_LINES * self.fontMetrics().height()
        self.notices.setMaximumHeight(min(self.notices.height_needed(self.width() - 12), most))

    def _draw(self) -> None:
        shown, title = self.exhibit, self.which_chart.key
        self.plot.show_chart(shown.charts.get(title) if shown else None)
        registration = shown.registration if shown else None
        self.controls.setVisible(registration is not None)
        self.controls.show_estimate(registration, shown.estimates.get(title) if shown else None)
