"""A file's own cells, coloured by what each was read as. A click on a column changes what it holds."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPalette
from PySide6.QtWidgets import QApplication, QLabel, QMenu, QTableView, QWidget

from lifetable_gui.document.data_kinds import FURTHER_ROLES
from lifetable_gui.language import number, tr
from lifetable_gui.reading.ledger import FATE_NAMES, Entry, Fate
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.ui.widgets.appearance import is_dark
from lifetable_gui.ui.widgets.controls import holder, label, named, row, shown, tip
from lifetable_gui.ui.widgets.item_models import RIGHT, ROOT, Index, Role
from lifetable_gui.ui.widgets.table_view import compact

# Light and dark. Blue, sand and orange stay apart for colour-blind readers, and each header also says it in words.
_TINTS = {
    Fate.USED: ("#B9D9F7", "#1F4E79"),
    Fate.CONFIRMED: ("#DDF1EA", "#24453C"),
    Fate.LABEL: ("#FBF3D5", "#463F27"),
    Fate.DISAGREES: ("#FFB38A", "#8A3A12"),
    Fate.SET_ASIDE: ("#E4E4E4", "#383838"),
    Fate.UNACCOUNTED: ("#FFB38A", "#8A3A12"),
}
_ROWS_MEASURED, _WIDEST = 60, 24  # the second in letters


def _tint(fate: Fate) -> QColor:
    return QColor(_TINTS[fate][is_dark()])


@dataclass(frozen=True, eq=False)
class Sheet:
    grid: Grid
    headings: Sequence[str] = ()  # what each column holds, in words
    entry_at: Callable[[int, int], Entry | None] = lambda row, column: None


class _SheetModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = Sheet(Grid("", []))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.sheet.grid.height

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.sheet.grid.columns)

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        at, cells = index.row(), self.sheet.grid.columns[index.column()]
        if role == Role.DisplayRole:
            if cells.numbers is not None and cells.codes[at] < 0:
                return number(float(cells.numbers[at]), ".10g")
            return " ".join(cells.text(at)[:200].split())
        if role == Role.TextAlignmentRole:
            return RIGHT if cells.numeric[at] else None
        if (entry := self.sheet.entry_at(at, index.column())) is None:
            return None
        if role == Role.BackgroundRole:
            return _tint(entry.fate)
        if role == Role.ForegroundRole and entry.fate is Fate.SET_ASIDE:
            return QApplication.palette().color(QPalette.ColorRole.PlaceholderText)
        if role in (Role.ToolTipRole, Role.AccessibleDescriptionRole):
            said = ": ".join(filter(None, (tr(FATE_NAMES[entry.fate]), entry.explanation)))
            return tip(said) if role == Role.ToolTipRole else said
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if role != Role.DisplayRole:
            return None
        grid, headings = self.sheet.grid, self.sheet.headings
        if orientation is Qt.Orientation.Vertical:
            return str(grid.row_numbers(np.array([section]))[0])
        return f"{grid.letter(section)} ▾\n{headings[section] if section < len(headings) else ''}"


class SheetView(QTableView):
    role_chosen = Signal(str, str)  # the column's letter, and its role or nothing

    def __init__(self, roles: Mapping[str, str]) -> None:
        super().__init__()
        self._roles, self._model = roles, _SheetModel(self)
        self.chosen: Mapping[str, str] = {}
        self.setModel(self._model)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        named(self, tr("The file"), tr("Click a column, or press Space in it, to change what it holds."))
        compact(self)
        self.horizontalHeader().sectionClicked.connect(self.offer_roles)
        self.clicked.connect(lambda index: self.offer_roles(index.column()))

    @property
    def sheet(self) -> Sheet:
        return self._model.sheet

    def show_sheet(self, sheet: Sheet) -> None:
        if sheet.grid is self.sheet.grid:
            self._model.sheet = sheet
            self.horizontalHeader().viewport().update()
            self.viewport().update()
        else:
            self._model.beginResetModel()
            self._model.sheet = sheet
            self._model.endResetModel()
        self._fit_columns()

    def _fit_columns(self) -> None:
        """To the figures and the heading. A long title is cut short, or it would push the figures out of sight."""
        measure, grid = self.fontMetrics().horizontalAdvance, self.sheet.grid
        for at in range(len(grid.columns)):
            rows = range(min(grid.height, _ROWS_MEASURED if at < 100 else 5))
            lengths = sorted(min(len(str(self._model.index(one, at).data())), _WIDEST) for one in rows)
            usual = max(
                (size for size in lengths if size <= max(12, 2 * lengths[len(lengths) * 3 // 4])), default=0
            )
            heading = self.horizontalHeader().sectionSizeHint(at)
            self.setColumnWidth(at, max(heading, measure("0" * max(usual, 6)) + 14))

    def offer_roles(self, column: int) -> QMenu:
        letter, menu = self.sheet.grid.letter(column), QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        others = QMenu(tr("Other kinds of data"), menu)
        for role, name in {"": tr("Automatic"), **self._roles}.items():
            is_usual = role not in FURTHER_ROLES
            action = (menu if is_usual else others).addAction(
                shown(name), partial(self.role_chosen.emit, letter, role)
            )
            action.setCheckable(True)
            action.setChecked(role == self.chosen.get(letter, ""))
            action.setData(role)
        if not others.isEmpty():
            menu.addMenu(others)
        header = self.horizontalHeader()
        menu.popup(header.mapToGlobal(QPoint(header.sectionViewportPosition(column), header.height())))
        return menu

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Menu) and self.currentIndex().isValid():
            self.offer_roles(self.currentIndex().column())
        else:
            super().keyPressEvent(event)


def legend() -> QWidget:
    def key(fate: Fate) -> QLabel:
        one = label(tr(FATE_NAMES[fate]), wrap=False)
        one.setStyleSheet(f"background: {_tint(fate).name()}; padding: 2px 6px")
        return one

    return holder(row(*(key(fate) for fate in _TINTS if fate is not Fate.UNACCOUNTED), None))
