"""The Compare methods tab."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QMenu,
    QPushButton,
    QSplitter,
    QTabWidget,
    QWidget,
    QWidgetAction,
)

from lifetable_gui.core.description import COMPARED_ALONE
from lifetable_gui.core.judging.comparison import NO_TRUTH_IN_RANGE, Score, compare, ranked, verdict
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.results.comparison_columns import group_error_columns, ranking_columns
from lifetable_gui.language import tr
from lifetable_gui.report.charts import methods_chart
from lifetable_gui.report.content import Comparison
from lifetable_gui.ui.results.plot import Plot
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.worker import Job, Urgency, Worker
from lifetable_gui.ui.widgets.controls import Chooser, NumberBox, button, column, holder, label, named, row
from lifetable_gui.ui.widgets.table_view import TableView

CHANNEL = "methods"
_NAMED_CURVES = 4
_REDRAW_EVERY = 150  # milliseconds


class MethodsTab(QWidget):
    def __init__(self, document: Document, worker: Worker) -> None:
        super().__init__()
        self._document, self._worker = document, worker
        self._inputs: object = None
        self._complete = False
        self.scores: list[Score] = []
        self._listed: list[Score] = []  # as the tables have them, which may lag behind
        self.ticks, self.truth = QListWidget(), Chooser()
        for key, method in METHODS.items():
            QListWidgetItem(tr(method.name), self.ticks).setData(Qt.ItemDataRole.UserRole, key)
        self.benchmark = NumberBox(0, 100, 2, tr("None"))
        self.first_age, self.last_age = NumberBox(0, 129), NumberBox(1, 130)
        named(self.ticks, tr("Methods to compare"))
        named(self.benchmark, tr("Benchmark e0"), tr("A life expectancy that you trust, such as the district's."))
        named(self.truth, tr("True table"), tr("A complete table to score each method against."))
        named(self.first_age, tr("From age"), tr("The youngest age that is scored against the complete table."))
        named(self.last_age, tr("To age"), tr("The oldest age that is scored against the complete table."))
        self._truth_row = holder(row(label(tr("True table"), wrap=False), self.truth))
        self._age_row = holder(row(label(tr("Ages"), wrap=False), self.first_age, self.last_age))
        self._age_row.hide()
        self.verdict, self.plot = label(bold=True), Plot()
        self._alone = label(tr(COMPARED_ALONE))
        self.ranking, self.errors = (
            TableView(tr("Ranking"), sortable=True),
            TableView(tr("Error by age group"), sortable=True),
        )
        self._tables = QTabWidget()
        for table in (self.ranking, self.errors):
            self._tables.addTab(table, table.accessibleName())
            table.clicked.connect(self._use)
            table.activated.connect(self._use)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.plot)
        splitter.addWidget(self._tables)
        splitter.setSizes([560, 440])
        controls = row(self._ticks_button(), label(tr("Benchmark e0"), wrap=False), self.benchmark, None)
        layout = column(
            controls, row(self._truth_row, self._age_row, None), self._alone, self.verdict, splitter, margin=6
        )
        layout.setStretch(4, 1)
        self.setLayout(layout)
        self.setProperty("help", "comparing")

        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_EVERY)
        self._redraw.timeout.connect(self._show)
        self.ticks.itemChanged.connect(self._ticked)
        self.benchmark.edited.connect(lambda value: self._edit(benchmark_e0=value or None))
        self.first_age.edited.connect(lambda value: self._edit(first_age=int(value)))
        self.last_age.edited.connect(lambda value: self._edit(last_age=int(value)))
        self.truth.chosen.connect(
            lambda key: self._edit(truth=document.project.references[int(key)] if key else None)
        )

    def _ticks_button(self) -> QPushButton:
        chooser = QPushButton(tr("Methods to compare"))
        menu = QMenu(chooser)
        panel = QWidgetAction(menu)
        shortcuts = row(
            button(tr("All"), partial(self._edit, methods=tuple(METHODS))),
            button(tr("None"), partial(self._edit, methods=())),
        )
        self.ticks.setMinimumSize(self.ticks.sizeHintForColumn(0) + 60, 360)
        panel.setDefaultWidget(holder(column(self.ticks, shortcuts, margin=4)))
        menu.addAction(panel)
        menu.aboutToShow.connect(self.ticks.setFocus)
        chooser.setMenu(menu)
        return chooser

    @property
    def table(self) -> TableView:
        return (self.ranking, self.errors)[self._tables.currentIndex()]

    @property
    def finished(self) -> Comparison | None:
        """The comparison, if it has been run to its end on the present data."""
        return Comparison(self.scores, self._document.project.criteria) if self._complete and self.scores else None

    def refresh(self, is_shown: bool) -> None:
        project, population = self._document.project, self._document.population
        recipe, criteria = project.recipe, project.criteria
        self._alone.setVisible(recipe.borrows)
        self.ticks.blockSignals(True)
        for index, key in enumerate(METHODS):
            self.ticks.item(index).setCheckState(
                Qt.CheckState.Checked if key in criteria.methods else Qt.CheckState.Unchecked
            )
        self.ticks.blockSignals(False)
        self.benchmark.show_value(criteria.benchmark_e0)
        self.first_age.show_value(criteria.first_age)
        self.last_age.show_value(criteria.last_age)
        current = str(project.references.index(criteria.truth)) if criteria.truth in project.references else ""
        self.truth.offer(
            {"": tr("None"), **{str(at): one.name for at, one in enumerate(project.references)}}, current
        )
        self._truth_row.setVisible(bool(project.references))

        # Picking a row changes the method, which is no reason to compare again.
        shared = replace(recipe, method=recipe.method if recipe.options else "", join=None, bootstrap=0)
        inputs = (population and population.without_words(), project.conventions, shared, criteria)
        if inputs != self._inputs:
            self._worker.cancel(CHANNEL)
            self._inputs, self._complete, self.scores = None, False, []
        if is_shown and population is not None and self._inputs is None:
            self._inputs = inputs

            def work(job: Job) -> list[Score]:
                scores: list[Score] = []
                for score in compare(abridge(population, project.conventions), recipe, criteria, job.progress):
                    scores = [*scores, score]
                    job.in_window(partial(self._arrived, scores))
                return scores

            self._worker.submit(CHANNEL, Urgency.BACKGROUND, work, self._done, self._failed)
        if is_shown:
            self._show()

    def cancelled(self) -> None:
        self._inputs = None
        self._redraw.stop()
        self._show()
        self.verdict.setText(tr("Cancelled. The ranking is incomplete."))

    def _arrived(self, scores: list[Score]) -> None:
        self.scores = scores
        if not self._redraw.isActive():
            self._redraw.start()

    def _done(self, scores: list[Score]) -> None:
        self.scores, self._complete = scores, True
        self._redraw.stop()
        self._show()

    def _failed(self, failure: InputError) -> None:
        self._inputs = None
        self._age_row.setVisible(failure.notices[0].message is NO_TRUTH_IN_RANGE)
        self.verdict.setText(str(failure.notices[0]))

    def _show(self) -> None:
        criteria, current = self._document.project.criteria, self._document.project.recipe.method
        self.scores = self._listed = ranked(self.scores)
        best = " ".join(map(str, verdict(self.scores, criteria))) or (
            tr("None of these methods can run on the data.") if self.scores else tr("Tick the methods to compare.")
        )
        self.verdict.setText(best if self._complete else tr("Comparing…"))
        if self.scores:
            self._age_row.setVisible(any(score.sum_sq_abs >= 0 for score in self.scores))
        for table, columns in (
            (self.ranking, ranking_columns(self.scores)),
            (self.errors, group_error_columns(self.scores, for_people=True)),
        ):
            table.cells.bold_row = next(
                (at for at, score in enumerate(self.scores) if score.method == current), None
            )
            table.show_columns(columns)
        results = [score.result for score in self.scores if score.result]
        chosen = [
            result
            for at, result in enumerate(results)
            if at < _NAMED_CURVES or result.recipe.method == current or len(results) < 7
        ]
        curves = [(tr(METHODS[result.recipe.method].name), result.table) for result in chosen]
        others = [result.table for result in results if result not in chosen]
        self.plot.show_chart(methods_chart(curves, others, results[0].source.table) if results else None)

    def _use(self, index: QModelIndex) -> None:
        score = self._listed[self.table.cells.order[index.row()]]
        if score.result is not None:
            self._document.choose_method(score.method)

    def _ticked(self) -> None:
        self._edit(
            methods=tuple(
                key for at, key in enumerate(METHODS) if self.ticks.item(at).checkState() == Qt.CheckState.Checked
            )
        )

    def _edit(self, **changes: Any) -> None:
        self._document.edit(criteria=replace(self._document.project.criteria, **changes))
