"""The right side: the headline, the plots, the tables and how they were made."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTabBar, QTabWidget, QTextBrowser, QWidget

from lifetable_gui.core.checking.heaping import heaping_of
from lifetable_gui.core.description import assumption_sentences, input_facts, method_facts
from lifetable_gui.core.expansion import Expansion
from lifetable_gui.core.measures.commutation import COMMUTATION_KEYS
from lifetable_gui.core.measures.headline import headline, main_sentence, other_sentences
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.results.result_columns import BAND_KEYS, life_columns, parameter_columns
from lifetable_gui.language import tr
from lifetable_gui.report.charts import QUANTITIES, RESIDUALS, digit_chart, residual_chart, table_chart
from lifetable_gui.report.counted import counted_sentences
from lifetable_gui.ui.results.plot import Plot, plot_tabs
from lifetable_gui.ui.widgets.controls import column, holder, label, named
from lifetable_gui.ui.widgets.layouts import tighten
from lifetable_gui.ui.widgets.table_view import NO_COLUMNS, TableView

_PLOTS = (*QUANTITIES, "residuals", "digits")
_SHOWN = ("age", "qx", "lx", "dx", "Lx", "Tx", "ex", *COMMUTATION_KEYS, "mx", "ax", "origin", *BAND_KEYS)


class _Description(QTextBrowser):
    """It is written only when someone can read it, and is empty until then."""

    def __init__(self) -> None:
        super().__init__()
        self._unwritten: Expansion | None = None

    def show_result(self, result: Expansion | None) -> None:
        self._unwritten = None if self.isVisible() else result
        if result is not None and self.isVisible():
            self.setHtml(_description(result))
        elif not self.document().isEmpty():
            self.clear()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._unwritten is not None:
            self.show_result(self._unwritten)


class ResultsPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._result: Expansion | None = None
        self.headline, self.details, self.problem = label(scale=1.2, bold=True), label(), label(scale=1.1)
        self.counted = label()
        self.problem.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.problem.setMargin(24)
        self.plot, self.plot_choice = Plot(), plot_tabs(tr(RESIDUALS), tr("Last digits"))
        self.plot_choice.currentChanged.connect(self._draw)
        self._plot_or_problem = QStackedWidget()
        self._plot_or_problem.addWidget(holder(column(self.plot_choice, self.plot)))
        self._plot_or_problem.addWidget(self.problem)

        self.complete, self.abridged = TableView(tr("Complete table")), TableView(tr("Abridged table"))
        self.parameters, self.description = TableView(tr("Parameters")), _Description()
        named(self.description, tr("How it was made"))
        for table in (self.complete, self.abridged, self.parameters):
            tighten(table)
        self.tables = QTabWidget()
        for page in (self.complete, self.abridged, self.parameters, self.description):
            self.tables.addTab(page, page.accessibleName())
        self.splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self.splitter.addWidget(self._plot_or_problem)
        self.splitter.addWidget(self.tables)
        self.splitter.setSizes([550, 450])
        layout = column(self.headline, self.details, self.counted, self.splitter, margin=6)
        layout.setStretch(3, 1)
        layout.setSpacing(4)
        self.setLayout(layout)
        self.setProperty("help", "results")

    def resizeEvent(self, event: QResizeEvent) -> None:
        """With room for the table's main columns beside the plot, both get the whole height."""
        is_wide = self.width() > max(110 * self.fontMetrics().horizontalAdvance("0"), 1.3 * self.height())
        self.splitter.setOrientation(Qt.Orientation.Horizontal if is_wide else Qt.Orientation.Vertical)

    @property
    def table(self) -> TableView:
        page = self.tables.currentWidget()
        return page if isinstance(page, TableView) else self.complete

    def show_outcome(self, outcome: Outcome | None, message: str = "") -> None:
        """Without a result nothing of an earlier one stays: old figures beside new data would look right."""
        result, source = (outcome.result, outcome.source) if outcome else (None, None)
        self._result = result
        figures = result and headline(result.table)
        self.headline.setText(main_sentence(figures) if figures else "")
        self.details.setText(other_sentences(figures) if figures else "")
        self.counted.setText(counted_sentences(result.notices) if result else "")
        self.counted.setVisible(bool(self.counted.text()))
        self.problem.setText(message or "\n\n".join(map(str, outcome.errors[:3] if outcome else ())))
        self._plot_or_problem.setCurrentIndex(result is None)
        self.complete.show_columns(life_columns(result, labelled=True).only(*_SHOWN) if result else NO_COLUMNS)
        self.abridged.show_columns(life_columns(source, labelled=True).only(*_SHOWN) if source else NO_COLUMNS)
        self.parameters.show_columns(parameter_columns(result.parameters if result else ()))
        _offer_tab(self.tables, self.tables.indexOf(self.parameters), bool(result and result.parameters))
        self.description.show_result(result)
        _offer_tab(self.plot_choice, _PLOTS.index("digits"), bool(source and heaping_of(source.observations)))
        self._draw()

    def _draw(self) -> None:
        result, key = self._result, _PLOTS[self.plot_choice.currentIndex()]
        if result is None:
            self.plot.show_chart(None)
        elif key == "digits" and (heaping := heaping_of(result.source.observations)):
            self.plot.show_chart(digit_chart(heaping))
        else:
            self.plot.show_chart(table_chart(result, key) if key in QUANTITIES else residual_chart(result))


def _offer_tab(tabs: QTabWidget | QTabBar, index: int, is_offered: bool) -> None:
    if tabs.isTabVisible(index) != is_offered:  # or Qt lays out and paints them all again
        tabs.setTabVisible(index, is_offered)


def _description(result: Expansion) -> str:
    facts = [
        *method_facts(result.recipe),
        *((tr("Assumption"), text) for text in assumption_sentences(result)),
        *input_facts(result.source),
    ]
    rows = "".join(f"<tr><td><b>{escape(name)}</b>&nbsp;</td><td>{escape(text)}</td></tr>" for name, text in facts)
    return f"<table cellpadding=1>{rows}</table>"
