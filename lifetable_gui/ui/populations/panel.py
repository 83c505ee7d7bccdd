"""The table of a project's populations, with its filters."""

from collections.abc import Collection, Mapping
from itertools import groupby

from PySide6.QtCore import (
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QObject,
    QPoint,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHeaderView, QMenu, QSizePolicy, QTableView, QWidget

from lifetable_gui.language import number, tr
from lifetable_gui.ui.populations.filters import Filters
from lifetable_gui.ui.populations.glances import Glances
from lifetable_gui.ui.populations.listing import listing_of
from lifetable_gui.ui.populations.model import PopulationsModel
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.worker import Worker
from lifetable_gui.ui.widgets.controls import button, column, label, named, row
from lifetable_gui.ui.widgets.table_view import compact

_CONTEXT_COMMANDS = ("describe", "pool", "duplicate", "remove")
_REARRANGE_EVERY = 700  # milliseconds, while figures that the order or a filter rests on are coming in
_MARK_WIDTH, _CELL_PADDING, _MARGIN = 24, 9, 6  # pixels
_Flag = QItemSelectionModel.SelectionFlag


class PopulationsPanel(QWidget):
    selection_changed = Signal()

    def __init__(self, document: Document, worker: Worker, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document, self._commands, self._following = document, commands, False
        self._described: list[object] = []
        self._listing, self._current, self._widths = listing_of(()), -1, list[int]()
        self.glances = Glances(self, worker, self._in_sight)
        self.filters, self.view, self.rows = Filters(), QTableView(), PopulationsModel(self, self.glances)
        self.count, self.shared = label(wrap=False), label()
        self.shared.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.describe_button = button(commands["describe"].text(), commands["describe"].trigger)
        self._set_up_view()
        heading = row(label(tr("Populations"), bold=True, wrap=False), None, self.count)
        heading.addStrut(self.describe_button.sizeHint().height())
        layout = column(heading, self.shared, self.filters, self.view, self.describe_button, margin=_MARGIN)
        layout.setSpacing(4)
        self.setLayout(layout)
        self.setProperty("help", "data")

        self._rearrange = QTimer(self, singleShot=True, interval=_REARRANGE_EVERY)
        self._rearrange.timeout.connect(lambda: self._arrange(self.selected()))
        self.filters.changed.connect(self._filtered)
        self.glances.arrived.connect(self._glances_arrived)
        self.view.horizontalHeader().sortIndicatorChanged.connect(self._sorted)
        self.view.verticalScrollBar().valueChanged.connect(self.glances.resume)
        self.view.selectionModel().currentChanged.connect(self._picked)
        self.view.selectionModel().selectionChanged.connect(self._selection_changed)
        self.view.customContextMenuRequested.connect(self._show_menu)

    def _set_up_view(self) -> None:
        view, header = self.view, self.view.horizontalHeader()
        named(view, tr("Populations"), tr("Select several, with Ctrl or Shift, to compare or pool them."))
        view.setModel(self.rows)
        compact(view)
        view.verticalHeader().hide()
        view.setShowGrid(False)
        view.setAlternatingRowColors(True)
        view.setTabKeyNavigation(False)
        view.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.viewport().installEventFilter(self)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setMinimumSectionSize(_MARK_WIDTH)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        # To paint itself a header would otherwise ask about every selected row.
        header.setSelectionModel(QItemSelectionModel(self.rows, self))

    def selected(self) -> list[int]:
        """Positions in the project; at least the current one."""
        spans, count = self.view.selectionModel().selection(), len(self._document.project.populations)
        picked = {
            position
            for span in (spans.at(at) for at in range(spans.size()))
            for position in self.rows.positions[span.top() : span.bottom() + 1]
        }
        return sorted(position for position in picked if position < count) or [self._document.current]

    def refresh(self) -> None:
        project, current = self._document.project, self._document.current
        described: list[object] = [(one.name, one.dimensions) for one in project.populations]
        moved = len(described) != len(self._described) or current != self._current
        self._current = current
        if self.glances.follow(project):
            self._glances_arrived([])
        if described != self._described:
            selected = [current] if moved else self.selected()
            self._described = described
            self._list_anew()
            self._arrange(selected, reveal=True)
        elif moved and self._position_under_cursor() != current:
            self._arrange([current], reveal=True)
        self.glances.resume()
        self.setVisible(len(described) > 1)

    def retire(self) -> None:
        self._rearrange.stop()
        self.glances.stop()

    def _list_anew(self) -> None:
        populations, before = self._document.project.populations, [one.key for one in self._listing.columns]
        self._listing, self.rows.names = listing_of(populations), [one.name for one in populations]
        self.filters.offer(self.rows.names, self._listing.filters)
        self.shared.setText(self._listing.shared)
        self.shared.setVisible(bool(self._listing.shared))
        if before != [one.key for one in self._listing.columns]:
            self._following = True
            self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
            self._following = False
        advance = self.fontMetrics().horizontalAdvance
        self._widths = [
            max(map(advance, [one.title + "  ", *sorted(set(one.values), key=len)[-5:]])) + _CELL_PADDING
            for one in self._listing.columns
        ]

    def _arrange(self, selected: Collection[int], reveal: bool = False) -> None:
        """Filter and sort. With `reveal`, filters that would hide the current population are lifted."""
        current, header, bar = self._document.current, self.view.horizontalHeader(), self.view.verticalScrollBar()
        positions = self.filters.passing(self.glances.known)
        if reveal and current not in positions:
            self.filters.clear()
            positions = self.filters.passing(self.glances.known)
        if header.sortIndicatorSection() >= 0:
            descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
            positions = self.rows.in_order(
                positions, self._listing.columns, header.sortIndicatorSection(), descending
            )
        self._following, scrolled = True, bar.value()
        if positions != self.rows.positions or self._listing.columns is not self.rows.columns:
            self.rows.show_rows(self._listing.columns, positions)
            self._share_width()
        self._select(set(selected))
        self.view.doItemsLayout()
        bar.setValue(scrolled)
        if reveal:
            # Once the filters above it have taken their room.
            QTimer.singleShot(0, self, lambda: self.view.scrollTo(self.view.currentIndex()))
        self._following = False
        self._show_count()
        self.glances.resume()

    def _select(self, wanted: set[int]) -> None:
        positions, spans, top = self.rows.positions, QItemSelection(), 0
        for is_wanted, run in groupby(positions, wanted.__contains__):
            end = top + len(list(run))
            if is_wanted:
                spans.select(self.rows.index(top, 0), self.rows.index(end - 1, self.rows.columnCount() - 1))
            top = end
        if self._document.current in positions:
            cursor = self.rows.index(positions.index(self._document.current), 0)
            self.view.selectionModel().setCurrentIndex(cursor, _Flag.NoUpdate)
        self.view.selectionModel().select(spans, _Flag.ClearAndSelect)

    def _filtered(self) -> None:
        """The first that is found is shown, unless the current one is among them."""
        self._arrange(self.selected())
        if self.rows.positions and self._document.current not in self.rows.positions:
            self._document.select(self.rows.positions[0])
        self.view.scrollTo(self.view.currentIndex())
        self.selection_changed.emit()

    def _sorted(self) -> None:
        if not self._following:
            self._arrange(self.selected())
            self.view.scrollToTop()

    def _glances_arrived(self, positions: list[int]) -> None:
        if not positions or not set(positions).isdisjoint(self._in_sight()):
            self._share_width()
            self.view.viewport().update()
        by_glance = self.view.horizontalHeader().sortIndicatorSection() >= len(self.rows.columns)
        if (by_glance or self.filters.flagged.isChecked()) and not self._rearrange.isActive():
            self._rearrange.start()

    def _in_sight(self) -> list[int]:
        top, height = max(self.view.rowAt(0), 0), self.view.verticalHeader().defaultSectionSize()
        rows = self.rows.positions[top : top + self.view.viewport().height() // height + 1]
        return [at for at in rows if at < len(self.glances.known)]

    def _position_under_cursor(self) -> int | None:
        cursor = self.view.currentIndex()
        return self.rows.positions[cursor.row()] if cursor.isValid() else None

    def _picked(self, index: QModelIndex) -> None:
        if index.isValid() and not self._following:
            self._document.select(self.rows.positions[index.row()])

    def _selection_changed(self) -> None:
        if not self._following:
            self._show_count()
            self.selection_changed.emit()

    def _show_count(self) -> None:
        shown, total, selected = len(self.rows.positions), len(self.rows.names), len(self.selected())
        if selected > 1:
            self.count.setText(tr("{count:,.0f} selected", count=selected))
        elif shown < total:
            self.count.setText(tr("{shown:,.0f} of {total:,.0f}", shown=shown, total=total))
        else:
            self.count.setText(number(total, ",.0f"))

    def _show_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.addActions([self._commands[key] for key in _CONTEXT_COMMANDS])
        menu.popup(self.view.viewport().mapToGlobal(point))

    def _figure_width(self) -> int:
        from_birth = not any(glance and glance.first_age for glance in self.glances.known)
        return self.fontMetrics().horizontalAdvance("100.0" if from_birth else "e20 100.0") + 8

    def width_needed(self) -> int:
        unit = self.fontMetrics().horizontalAdvance("0")
        around = self.view.verticalScrollBar().sizeHint().width() + 2 * (_MARGIN + self.view.frameWidth())
        table = sum(self._widths) + self._figure_width() + _MARK_WIDTH + around
        return min(max(30 * unit, table, self.filters.width_needed() + 2 * _MARGIN), 52 * unit)

    def _share_width(self) -> None:
        """The figure and the mark are always in sight. Where room is short, the widest columns give way."""
        figure = self._figure_width()
        room, left = self.view.viewport().width() - figure - _MARK_WIDTH, len(self._widths)
        spare = max(0, room - sum(self._widths)) // max(left, 1)
        for width, at in sorted((width, at) for at, width in enumerate(self._widths)):
            self.view.setColumnWidth(at, given := room if left == 1 else min(width + spare, room // left))
            room, left = room - given, left - 1
        self.view.setColumnWidth(len(self._widths), figure)
        self.view.setColumnWidth(len(self._widths) + 1, _MARK_WIDTH)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._share_width()
            self.glances.resume()
        return False
