"""A read-only table of results, which can be sorted and copied."""

import math
from collections.abc import Sequence
from typing import cast

from PySide6.QtCore import QAbstractTableModel, QMimeData, QObject, QRect, Qt
from PySide6.QtGui import QContextMenuEvent, QFont, QFontMetrics, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QMenu, QStyle, QTableView

from lifetable_gui.document.notation.numbers import Mark
from lifetable_gui.document.results.result_columns import Columns, Heading, Value, title_of
from lifetable_gui.language import number, tr
from lifetable_gui.ui.state.region import spreadsheet_style
from lifetable_gui.ui.widgets.controls import named, shown, tip
from lifetable_gui.ui.widgets.item_models import LEFT, RIGHT, ROOT, Index, Role
from lifetable_gui.writing.clipboard import clipboard_html, clipboard_text
from lifetable_gui.writing.latex import latex

NO_COLUMNS = Columns((), ())
_ROW_PADDING = 6
_ELIDE = Qt.TextElideMode.ElideRight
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


def _has_fixed_decimals(heading: Heading) -> bool:
    return heading.spec.endswith("f")


def _longest_texts(columns: Columns, column: int) -> list[str]:
    heading, values = columns.headings[column], columns.values[column]
    kinds = set(map(type, values))
    if kinds == {str}:
        return sorted(cast("Sequence[str]", values), key=len)[-2:]
    if _has_fixed_decimals(heading) and kinds <= {float, int}:
        numbers = list(filter(math.isfinite, cast("Sequence[float]", values)))
        return [number(end(numbers), heading.spec) for end in (min, max) if numbers]
    # Texts of that kind are trusted to fit, so none may be passed over.
    rows = range(columns.height if _has_fixed_decimals(heading) else min(columns.height, 150))
    return sorted((columns.shown(row, column) for row in rows), key=len)[-2:]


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
        self._needed: list[int] | None = None  # each column's width; not worked out while the table is hidden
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
        self._needed = None
        if self.isVisible():
            self._fit_columns()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._needed is None:
            self._fit_columns()

    def _fit_columns(self) -> None:
        """From the longest texts, which is far quicker than Qt's own way of asking the model for every cell."""
        columns, metrics = self.cells.columns, QFontMetrics(self._face(self.cells.bold_row is not None))
        self._needed = []
        for index, heading in enumerate(columns.headings):
            title = self.fontMetrics().horizontalAdvance(title_of(heading)) + 10 * self.isSortingEnabled()
            widest = max(title, *map(metrics.horizontalAdvance, _longest_texts(columns, index)), 20)
            self._needed.append(widest + 14)
            self.setColumnWidth(index, min(widest + 14, 280 if self.wordWrap() else 620))

    def _face(self, bold: bool) -> QFont:
        face = self.font()
        face.setBold(bold)
        return face

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt takes four times as long over a cell, so it paints only those that are wrapped, selected or current."""
        if self.wordWrap() or not self._needed:
            super().paintEvent(event)
            return
        marked = self.visualRegionForSelection(self.selectionModel().selection())
        marked = marked.united(self.visualRect(self.currentIndex())).intersected(event.region())
        with QPainter(self.viewport()) as painter:
            painter.setClipRegion(event.region().subtracted(marked))
            self._paint_plain(painter, event.rect(), self._needed)
        if not marked.isEmpty():
            super().paintEvent(QPaintEvent(marked))

    def _paint_plain(self, painter: QPainter, area: QRect, needed: Sequence[int]) -> None:
        cells, columns, height = self.cells, self.cells.columns, self.verticalHeader().defaultSectionSize()
        margin = self.style().pixelMetric(QStyle.PixelMetric.PM_FocusFrameHMargin) + 1
        in_sight = []
        for column, heading in enumerate(columns.headings):
            left, width = self.columnViewportPosition(column), self.columnWidth(column)
            if left <= area.right() and left + width > area.left():
                # A number that is merely cut off would read as another number.
                may_not_fit = width < needed[column] or not _has_fixed_decimals(heading)
                flags = (RIGHT if heading.spec else LEFT).value | Qt.TextFlag.TextSingleLine.value
                in_sight.append((column, left + margin, width - 2 * margin, flags, may_not_fit))
        right, stripe = self.horizontalHeader().length() - self.horizontalOffset(), self.palette().alternateBase()
        faces = {bold: self._face(bold) for bold in (False, True)}
        painter.setPen(self.palette().text().color())
        first = self.rowAt(area.top())
        for row in range(first, min(first + area.height() // height + 2, columns.height) if first >= 0 else 0):
            top, source = self.rowViewportPosition(row), cells.order[row]
            if row % 2:
                painter.fillRect(0, top, right, height, stripe)
            painter.setFont(faces[source == cells.bold_row])
            metrics = painter.fontMetrics()
            for column, left, width, flags, may_not_fit in in_sight:
                text = columns.shown(source, column)
                text = metrics.elidedText(text, _ELIDE, width) if may_not_fit else text
                painter.drawText(left, top, width, height, flags, text)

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
