"""The input table, which behaves as a spreadsheet does."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QEvent, QModelIndex, QObject, QPoint, QSize, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QHeaderView,
    QLineEdit,
    QMenu,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from lifetable_gui.document.data_kinds import CENSUS_ROLES, KIND_OF_ROLE, DataKind
from lifetable_gui.document.edits import editing
from lifetable_gui.document.edits.editing import AGE_TEMPLATES, Position
from lifetable_gui.document.notation.numbers import Mark, is_ambiguous, other_mark, parse_number
from lifetable_gui.document.population import ROLE_HELP, ROLE_NAMES, Population
from lifetable_gui.language import number, tr
from lifetable_gui.reading.clipboard import Clip, read_clip, with_clip
from lifetable_gui.ui.data.editor_model import EditorModel
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.ui.widgets.controls import named, shown, tip
from lifetable_gui.ui.widgets.table_view import compact, copied_mark, copy_cells

Key = Qt.Key
_STEPS = {Key.Key_Up: (-1, 0), Key.Key_Down: (1, 0), Key.Key_Left: (0, -1), Key.Key_Right: (0, 1)}
_ENTER = (Key.Key_Return, Key.Key_Enter)
_CONTEXT_COMMANDS = ("cut", "copy", "paste", "fill-down", "insert-rows", "delete-rows", "column", "ages")


class _CellDelegate(QStyledItemDelegate):
    """Enter and the arrows finish a cell and move on, as in a spreadsheet."""

    def __init__(self, editor: "Editor") -> None:
        super().__init__(editor)
        self._editor = editor

    def eventFilter(self, field: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and isinstance(field, QLineEdit):
            sideways = event.key() in (Key.Key_Left, Key.Key_Right)
            if event.key() in _ENTER or (event.key() in _STEPS and (self._editor.typed_over or not sideways)):
                self._editor.finish_typing()
                self._editor.move_on(event)
                return True
        return super().eventFilter(field, event)


class Editor(QTableView):
    table_pasted = Signal(str)

    def __init__(self, document: Document, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document, self._commands = document, commands
        self.cells = EditorModel(document, self)
        self.typed_over = False  # the open cell was started by typing, not by F2 or a double click
        self._row_start: Position | None = None  # where a run of Tabs began
        self.setModel(self.cells)
        self.setItemDelegate(_CellDelegate(self))
        self.setSelectionMode(QTableView.SelectionMode.ContiguousSelection)
        self.setIconSize(QSize(12, 12))
        named(self, tr("Input table"))
        compact(self)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setMinimumSectionSize(self.fontMetrics().horizontalAdvance("0.000000000"))
        self.horizontalHeader().sectionClicked.connect(self.choose_role)

    @property
    def _population(self) -> Population:
        return self.cells.population

    def show_population(self, population: Population | None) -> None:
        row, column = self.currentIndex().row(), self.currentIndex().column()
        self.cells.show_population(population)
        if not self.currentIndex().isValid():
            self._place_cursor(row, column)

    def go_to(self, row: int, column: int) -> None:
        self._place_cursor(row, column)
        self.setFocus()

    def _place_cursor(self, row: int, column: int) -> None:
        index = self.cells.index(
            max(0, min(row, self.cells.rowCount() - 1)), max(0, min(column, self.cells.columnCount() - 1))
        )
        self.selectionModel().setCurrentIndex(index, self.selectionModel().SelectionFlag.ClearAndSelect)

    def finish_typing(self) -> None:
        if self.state() == QTableView.State.EditingState and (field := self.indexWidget(self.currentIndex())):
            self.commitData(field)
            self.closeEditor(field, QAbstractItemDelegate.EndEditHint.NoHint)

    def move_on(self, event: QKeyEvent) -> None:
        row, column = self.currentIndex().row(), self.currentIndex().column()
        backwards = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        down, across = _STEPS.get(Key(event.key()), (-1 if backwards else 1, 0))
        if event.key() in _ENTER and self._row_start and self._row_start[0] == row:
            column = self._row_start[1]
        self._row_start = None
        self.go_to(row + down, column + across)

    def moveCursor(self, action: QTableView.CursorAction, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        here = self.currentIndex()
        if action != QTableView.CursorAction.MoveNext:
            self._row_start = None
        elif self._row_start is None or self._row_start[0] != here.row():
            self._row_start = (here.row(), here.column())
        return super().moveCursor(action, modifiers)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        """Tab leaves the table from its last cell, so that the keyboard is never trapped in it."""
        here = self.currentIndex()
        edge = (self.cells.rowCount() - 1, self.cells.columnCount() - 1) if forwards else (0, 0)
        if (here.row(), here.column()) == edge:
            return QWidget.focusNextPrevChild(self, forwards)
        return super().focusNextPrevChild(forwards)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _ENTER:
            self.move_on(event)
        elif event.key() in (Key.Key_Delete, Key.Key_Backspace):
            self.clear_cells()
        else:
            self.typed_over = bool(event.text())
            super().keyPressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.typed_over = False
        super().mouseDoubleClickEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self._menu()
        menu.addActions([self._commands[key] for key in _CONTEXT_COMMANDS])
        menu.popup(event.globalPos())

    def _menu(self) -> QMenu:
        menu = QMenu(self, toolTipsVisible=True)
        menu.aboutToHide.connect(menu.deleteLater)
        return menu

    def _selection(self) -> tuple[range, range]:
        indexes = self.selectedIndexes() or [self.currentIndex()]
        rows, columns = [max(0, index.row()) for index in indexes], [max(0, index.column()) for index in indexes]
        return range(min(rows), max(rows) + 1), range(min(columns), max(columns) + 1)

    def copy(self) -> None:
        rows, columns = self._selection()
        copy_cells([[self.cells.cell(row, column) for column in columns] for row in rows])

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def clear_cells(self) -> None:
        rows, columns = self._selection()
        self._document.set_population(
            editing.with_cells(self._population, {(row, column): "" for row in rows for column in columns})
        )

    def fill_down(self) -> None:
        """From the selection's top row or, for a single row, from the row above."""
        rows, columns = self._selection()
        top = max(0, rows[0] - (len(rows) == 1))
        filled = {(row, column): self.cells.cell(top, column) for row in rows for column in columns}
        self._document.set_population(editing.with_cells(self._population, filled))

    def insert_rows(self) -> None:
        rows, _ = self._selection()
        self._document.set_population(editing.with_rows_inserted(self._population, rows[0], len(rows)))

    def delete_rows(self) -> None:
        self._document.set_population(editing.without_rows(self._population, self._selection()[0]))

    def paste(self) -> None:
        text = QApplication.clipboard().text()
        clip = read_clip(text)
        if clip.is_whole_table or len(clip.rows) > 1000:
            self.table_pasted.emit(text)
            return
        marks = self._decimal_marks(clip)
        if not marks:
            return
        rows, columns = self._selection()
        if len(clip.rows) == len(marks) == 1:
            clip, marks = Clip([clip.rows[0] * len(columns)] * len(rows), clip.roles), marks * len(columns)
        self._document.set_population(with_clip(self._population, clip, (rows[0], columns[0]), marks))

    def _decimal_marks(self, clip: Clip) -> list[Mark]:
        """For each column, asking once if any is in doubt. Empty if the user gives up."""
        if own := copied_mark():
            return [own] * len(clip.columns)
        found = clip.marks()
        unsure = next((index for index, (_, sure) in enumerate(found) if not sure), None)
        if unsure is None:
            return [mark for mark, _ in found]
        text, options = (
            next(filter(is_ambiguous, clip.columns[unsure])),
            [found[unsure][0], other_mark(found[unsure][0])],
        )
        large, small = (parse_number(text, mark) or 0.0 for mark in options)
        answers = [
            tr("The whole number {value}", value=number(large, ".0f")),
            tr("A decimal, between {low} and {high}", low=int(small), high=int(small) + 1),
        ]
        answer = prompts.ask(
            self, tr("What does “{text}” mean in the pasted cells?", text=text), [*answers, tr("Cancel")]
        )
        return [mark if sure else options[answer] for mark, sure in found] if answer < 2 else []

    def choose_role(self, column: int | None = None) -> QMenu:
        column = max(0, self.currentIndex().column()) if column is None else column
        menu, population = self._menu(), self._population
        # The columns of other kinds of data are a step away.
        others = QMenu(tr("Other kinds of data"), menu, toolTipsVisible=True)
        for role, name in ROLE_NAMES.items():
            is_usual = role in ("age", "ignore") or KIND_OF_ROLE.get(role, DataKind.DIRECT) is population.kind
            is_usual &= role not in CENSUS_ROLES or "population2" in population.roles
            action = (menu if is_usual else others).addAction(
                shown(name), partial(self._document.set_population, editing.with_role(population, column, role))
            )
            action.setCheckable(True)
            action.setChecked(population.roles[column] == role)
            action.setToolTip(tip(tr(ROLE_HELP[role])))
        menu.addMenu(others)
        menu.addSeparator()
        menu.addAction(
            tr("Add a column"),
            partial(self._document.set_population, editing.with_role(population, len(population.roles), "ignore")),
        )
        if len(population.roles) > 1:
            menu.addAction(
                tr("Remove this column"),
                partial(self._document.set_population, editing.without_column(population, column)),
            )
        header = self.horizontalHeader()
        menu.popup(header.mapToGlobal(QPoint(header.sectionViewportPosition(column), header.height())))
        return menu

    def choose_ages(self) -> QMenu:
        menu = self._menu()
        for name, starts in AGE_TEMPLATES.items():
            menu.addAction(
                tr(name), partial(self._document.set_population, editing.with_ages(self._population, starts))
            )
        menu.popup(self.viewport().mapToGlobal(QPoint()))
        return menu
