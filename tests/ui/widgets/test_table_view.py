import math

import pytest
from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtWidgets import QTableView

from lifetable_gui.document.results.result_columns import Columns, Heading
from lifetable_gui.ui.widgets.appearance import apply_theme
from lifetable_gui.ui.widgets.table_view import TableView

COLUMNS = Columns(
    (
        Heading("name", "Name"),
        Heading("age", "Age", ".0f"),
        Heading("lx", "lx", ",.0f"),
        Heading("rate", "Rate", ".4g"),
    ),
    (
        [f"Village {'long ' * (row % 4 + 9 * (row == 190))}{row}" for row in range(200)],
        [*map(str, range(199)), "199 and over"],
        [math.nan if row == 3 else -(1.1**row) for row in range(200)],
        [1 / (row + 1) for row in range(200)],
    ),
)


class PaintedByQt(TableView):
    paintEvent = QTableView.paintEvent


def select(view):
    span = QItemSelection(view.cells.index(2, 1), view.cells.index(5, 2))
    view.selectionModel().select(span, QItemSelectionModel.SelectionFlag.Select)
    view.selectionModel().setCurrentIndex(view.cells.index(8, 0), QItemSelectionModel.SelectionFlag.NoUpdate)


def embolden(view):
    view.cells.bold_row = 4
    view.show_columns(COLUMNS)


CHANGES = {
    "as it opens": lambda view: None,
    "selected": select,
    "a bold row": embolden,
    "sorted": lambda view: view.sortByColumn(3, Qt.SortOrder.AscendingOrder),
    "too narrow for its figures": lambda view: (view.setColumnWidth(2, 40), view.scrollToBottom()),
    "scrolled": lambda view: (view.scrollToBottom(), view.horizontalScrollBar().setValue(33)),
}


@pytest.mark.parametrize("theme", ["dark", "light"])
@pytest.mark.parametrize("change", CHANGES)
def test_a_table_looks_exactly_as_qt_would_paint_it(qtbot, theme, change):
    apply_theme(theme)
    pictures = []
    for kind in (TableView, PaintedByQt):
        qtbot.addWidget(view := kind("Table", sortable=True))
        view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        view.show_columns(COLUMNS)
        view.resize(380, 300)
        view.show()
        CHANGES[change](view)
        pictures.append(view.viewport().grab().toImage())
    assert pictures[0] == pictures[1]


def test_a_table_that_was_filled_while_hidden_has_room_for_every_figure(qtbot):
    qtbot.addWidget(view := TableView("Table"))
    view.show_columns(COLUMNS)
    view.show()
    for column in (1, 2):
        widest = max(view.fontMetrics().horizontalAdvance(COLUMNS.shown(row, column)) for row in range(200))
        assert widest < view.columnWidth(column) < widest + 20
