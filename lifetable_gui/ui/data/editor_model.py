"""The current population's cells as a Qt table, with the notices about them."""

from collections.abc import Iterable, Sequence
from itertools import product

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QAbstractItemView, QApplication

from lifetable_gui.core.notices import Notice, Severity
from lifetable_gui.core.observations import Measure
from lifetable_gui.document.edits.editing import Position, typed_cell, with_cells
from lifetable_gui.document.population import ROLE_HELP, ROLE_NAMES, ROLES_OF_MEASURE, Cell, Population
from lifetable_gui.language import number, tr
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.widgets.appearance import severity_tint
from lifetable_gui.ui.widgets.controls import shown, tip
from lifetable_gui.ui.widgets.icons import severity_icon
from lifetable_gui.ui.widgets.item_models import RIGHT, ROOT, Index, Role

_NOBODY = Population("", (), ())
_FEW_CELLS = 20


class EditorModel(QAbstractTableModel):
    """It always ends in one empty row, in which the table can be carried on."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self.population = document, _NOBODY
        self._marks: dict[Position, list[Notice]] = {}
        self._unused: set[str] = set()

    def show_population(self, population: Population | None) -> None:
        old, new = self.population, population or _NOBODY
        if new is old:
            return
        marked, self._marks = self._marks, {}
        if len(new.roles) != len(old.roles):
            self.beginResetModel()
            self.population = new
            self.endResetModel()
            return
        # Rows are added and removed rather than reset, which would lose the cursor in mid-typing.
        before, after = old.row_count + 1, new.row_count + 1
        if after > before:
            self.beginInsertRows(ROOT, before, after - 1)
        elif after < before:
            self.beginRemoveRows(ROOT, after, before - 1)
        self.population = new
        if after > before:
            self.endInsertRows()
        elif after < before:
            self.endRemoveRows()
        if new.roles == old.roles and after == before:
            cells = product(range(new.row_count), range(len(new.roles)))
            self._repaint(
                [*marked, *((row, at) for row, at in cells if old.columns[at][row] != new.columns[at][row])]
            )
        else:
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, max(0, len(new.roles) - 1))
            self._repaint()

    def mark(self, notices: Iterable[Notice], measure: Measure | None) -> None:
        """Tint the cells that the notices are about, and fade the columns that the table is not built from."""
        marked, unused, self._marks = self._marks, self._unused, {}
        for notice in notices:
            for position in self.positions_of(notice):
                self._marks.setdefault(position, []).append(notice)
        self._unused = {"ignore"} | (
            {"mx", "qx", "lx", "dx"} - set(ROLES_OF_MEASURE[measure]) if measure else set()
        )
        self._repaint([*marked, *self._marks] if unused == self._unused else None)

    def positions_of(self, notice: Notice) -> list[Position]:
        roles = self.population.roles
        role = notice.column if notice.column in roles else "age"
        return [(row, roles.index(role)) for row in self.population.rows_of(notice) if role in roles]

    def _repaint(self, only: Sequence[Position] | None = None) -> None:
        # Not `dataChanged`, which would overwrite what is being typed in an open cell.
        if not isinstance(view := self.parent(), QAbstractItemView):
            return
        if only is None or len(only) > _FEW_CELLS:
            view.viewport().update()
        else:
            for position in only:
                view.viewport().update(view.visualRect(self.index(*position)))

    def cell(self, row: int, column: int) -> Cell:
        return self.population.columns[column][row] if row < self.population.row_count else ""

    def text(self, row: int, column: int, in_full: bool = False) -> str:
        cell = self.cell(row, column)
        return cell if isinstance(cell, str) else number(cell, ".15g" if in_full or cell >= 1e7 else ".7g")

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.population.row_count + 1

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.population.roles)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if not index.isValid():
            return None
        notices = self._marks.get((index.row(), index.column()))
        if role in (Role.DisplayRole, Role.EditRole):
            return self.text(index.row(), index.column(), role == Role.EditRole)
        if role == Role.TextAlignmentRole:
            return RIGHT
        if role == Role.ForegroundRole and self.population.roles[index.column()] in self._unused:
            return QApplication.palette().color(QPalette.ColorRole.PlaceholderText)
        if not notices:
            return None
        worst = max(notice.severity for notice in notices)
        if role == Role.DecorationRole and worst is Severity.ERROR:
            return severity_icon(worst)
        if role in (Role.ToolTipRole, Role.AccessibleDescriptionRole):
            reasons = "\n".join(map(str, notices))
            return tip(reasons) if role == Role.ToolTipRole else reasons
        return severity_tint(worst) if role == Role.BackgroundRole else None

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        if value != self.data(index, Role.EditRole):
            cell = typed_cell(str(value), self.population.roles[index.column()])
            self._document.set_population(with_cells(self.population, {(index.row(), index.column()): cell}))
        return True

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if orientation == Qt.Orientation.Vertical or section >= len(self.population.roles):
            return section + 1 if role == Role.DisplayRole else None
        held = self.population.roles[section]
        if role == Role.ToolTipRole:
            return tip(f"{tr(ROLE_HELP[held])}\n{tr('Click to say what this column holds.')}")
        return f"{shown(ROLE_NAMES[held])} ▾" if role == Role.DisplayRole else None
