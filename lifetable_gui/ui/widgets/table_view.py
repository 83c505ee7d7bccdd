"""A read-only table of results, which can be sorted and copied."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QMimeData, QObject, Qt
from PySide6.QtGui import QContextMenuEvent, QFont, QFontMetrics
from PySide6.QtWidgets import QApplication, QHeaderView, QMenu, QTableView

from lifetable_gui.document.notation.numbers import Mark
from lifetable_gui.document.result_columns import Columns, Value, title_of
from lifetable_gui.language import tr
from lifetable_gui.ui.state.region import spreadsheet_style
from lifetable_gui.ui.widgets.controls import named, shown, tip
from lifetable_gui.ui.widgets.item_models import RIGHT, ROOT, Index, Role
from lifetable_gui.writing.clipboard import clipboard_html, clipboard_text
from lifetable_gui.writing.latex import latex

NO_COLUMNS = Columns((), ())
_ROW_PADDING = 6
_OWN_MARK = "application/x-lifetable-decimal-mark"


def compact(view: QTableView) -> None:
    view.verticalHeader().setMinimumSectionSize(1)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + _ROW_PADDING)
    view.horizontalHeader().setHighlightSections(False)
    view.setWordWrap(False)
    view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)


def copy_cells(rows: Sequence[Sequence[Value]]) -> None:
    content, decimal = QMimeData(), spreadsheet_style().decimal
    content.setText(clipboard_text(rows, decimal))
    content.setHtml(clipboard_html(rows, decimal))
    content.setData(_OWN_MARK, decimal.encode())
    QApplication.clipboard().setMimeData(content)


def copied_mark() -> Mark | None:
    """The clipboard's decimal mark, if Lifetable itself copied the cells."""
    content = QApplication.clipboard().mimeData()
    if content is None or not content.hasFormat(_OWN_MARK):
        return None
    return "," if content.data(_OWN_MARK).data() == b"," else "."


def _to_copy(columns: Columns, row: int, column: int) -> Value:
    """A single age goes as a number, so that a spreadsheet can look it up and plot against it."""
    value = columns.values[column][row]
    return float(value) if columns.headings[column].key == "age" and str(value).isdecimal() else value


class ColumnsModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.columns, self.order = NO_COLUMNS, list[int]()  # the rows of `columns`, as they are shown
        self.bold_row: int | None = None
        self._sorted_by: tuple[str, bool] | None = None

    def show_columns(self, columns: Columns) -> None:
        same_shape = columns.headings == self.columns.headings and columns.height == self.columns.height
        if not same_shape:
            self.beginResetModel()
        self.columns, self.order = columns, self._order_of(columns)
        if not same_shape:
            self.endResetModel()
        elif columns.height:
            self.dataChanged.emit(self.index(0, 0), self.index(columns.height - 1, len(columns.headings) - 1))

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self.columns.headings):
            self._sorted_by = self.columns.headings[column].key, order == Qt.SortOrder.DescendingOrder
            self.show_columns(self.columns)

    def _order_of(self, columns: Columns) -> list[int]:
        """Empty cells come last in either direction."""
        rows = list(range(columns.height))
        if self._sorted_by is None or not (by := columns.only(self._sorted_by[0])).values:
            return rows
        values = by.values[0]
        filled = [row for row in rows if values[row] == values[row] and values[row] != ""]
        return sorted(filled, key=values.__getitem__, reverse=self._sorted_by[1]) + sorted(set(rows) - set(filled))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.columns.height

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns.headings)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if role == Role.DisplayRole:
            return self.columns.shown(self.order[index.row()], index.column())
        if role == Role.TextAlignmentRole and self.columns.headings[index.column()].spec:
            return RIGHT
        if role == Role.ToolTipRole and not self.columns.headings[index.column()].spec:
            return tip(self.columns.shown(self.order[index.row()], index.column()))
        if role == Role.FontRole and self.order[index.row()] == self.bold_row:
            bold = QFont()
            bold.setBold(True)
            return bold
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if orientation == Qt.Orientation.Vertical or section >= len(self.columns.headings):
            return None
        heading = self.columns.headings[section]
        return (
            title_of(heading)
            if role == Role.DisplayRole
            else tip(shown(heading.help))
            if role == Role.ToolTipRole
            else None
        )


class TableView(QTableView):
    def __init__(self, name: str, sortable: bool = False) -> None:
        super().__init__()
        self.cells = ColumnsModel(self)
        self.setModel(self.cells)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(sortable)
        named(self, name)
        compact(self)

    def show_columns(self, columns: Columns) -> None:
        self.cells.show_columns(columns)
        # From the longest texts, which is far quicker than Qt's own way of asking the model for every cell.
        face = self.font()
        face.setBold(self.cells.bold_row is not None)
        metrics = QFontMetrics(face)
        for index, heading in enumerate(columns.headings):
            texts = sorted((columns.shown(row, index) for row in range(min(columns.height, 150))), key=len)[-2:]
            title = self.fontMetrics().horizontalAdvance(title_of(heading)) + 10 * self.isSortingEnabled()
            widest = max(
                title,
                *(metrics.horizontalAdvance(text) for text in texts),
                20,
            )
            self.setColumnWidth(index, min(widest + 14, 280 if self.wordWrap() else 620))

    def wrap_last_column(self) -> None:
        """For a short table that ends in sentences."""
        self.setWordWrap(True)
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def sizeHintForRow(self, row: int) -> int:
        return super().sizeHintForRow(row) + _ROW_PADDING

    def copy(self) -> None:
        """The selected cells or, if there is at most one, the whole table with its headers."""
        indexes, columns = self.selectedIndexes(), self.cells.columns
        rows, picked = sorted({index.row() for index in indexes}), sorted({index.column() for index in indexes})
        if len(indexes) < 2:
            rows, picked = list(range(columns.height)), list(range(len(columns.headings)))
        body = [[_to_copy(columns, self.cells.order[row], column) for column in picked] for row in rows]
        header: list[Value] = [title_of(columns.headings[column]) for column in picked]
        copy_cells([header, *body] if len(rows) == columns.height else body)

    def copy_latex(self) -> None:
        QApplication.clipboard().setText(latex(self.cells.columns))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.addAction(tr("Copy"), self.copy)
        menu.addAction(tr("Copy the result as LaTeX"), self.copy_latex)
        menu.popup(event.globalPos())
