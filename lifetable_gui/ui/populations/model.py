"""The populations as a Qt table: their dimensions, then life expectancy and a mark for what is wrong."""

import math
from collections.abc import Iterable

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from lifetable_gui.language import number, tr
from lifetable_gui.ui.populations.glances import Glance, Glances
from lifetable_gui.ui.populations.listing import Facet, natural_order
from lifetable_gui.ui.widgets.controls import tip
from lifetable_gui.ui.widgets.icons import severity_icon
from lifetable_gui.ui.widgets.item_models import LEFT, RIGHT, ROOT, Index, Role

# Qt asks for seven roles of every cell that it paints, and looking up an enum's member is slow.
_TEXT, _ICON, _ALIGNMENT = Role.DisplayRole, Role.DecorationRole, Role.TextAlignmentRole
_TIP, _SPOKEN = Role.ToolTipRole, Role.AccessibleTextRole


def _expectancy_text(glance: Glance | None) -> str:
    if glance is None:
        return "…"
    text = number(glance.expectancy, ".1f") or "–"
    return f"e{glance.first_age} {text}" if glance.first_age else text


class PopulationsModel(QAbstractTableModel):
    def __init__(self, parent: QObject, glances: Glances) -> None:
        super().__init__(parent)
        self._glances = glances
        self.columns: list[Facet] = []  # the figure and the mark come after these
        self.positions: list[int] = []  # each row's, in the project
        self.names: list[str] = []

    def show_rows(self, columns: list[Facet], positions: list[int]) -> None:
        self.beginResetModel()
        self.columns, self.positions = columns, positions
        self.endResetModel()

    def in_order(self, positions: Iterable[int], columns: list[Facet], by: int, descending: bool) -> list[int]:
        """Those without a figure come last in either direction."""
        known = self._glances.known
        if by < len(columns):
            values = columns[by].values
            keys = {value: natural_order(value) for value in set(values)}
            return sorted(positions, key=lambda at: keys[values[at]], reverse=descending)

        def rank(at: int) -> float:
            if (glance := known[at]) is None:
                return math.inf
            gravity = glance.problems[0].severity if glance.problems else 0
            value = glance.expectancy if by == len(columns) else -gravity
            return math.inf if math.isnan(value) else -value if descending else value

        return sorted(positions, key=rank)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.positions)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns) + 2

    def data(self, index: Index, role: int = _TEXT) -> object:
        if role not in (_TEXT, _ICON, _ALIGNMENT, _TIP, _SPOKEN):
            return None
        at, beyond = self.positions[index.row()], index.column() - len(self.columns)
        if at >= len(self._glances.known):  # the rows are about to be replaced
            return None
        glance = self._glances.known[at]
        problems = glance.problems if glance else ()
        if role == _TIP:
            return tip("\n".join([self.names[at], *map(str, problems[:4])]))
        if role == _ALIGNMENT:
            return RIGHT if beyond == 0 else None
        if role == _ICON:
            return severity_icon(problems[0].severity) if beyond == 1 and problems else None
        if beyond == 1:
            return " ".join(map(str, problems)) if role == _SPOKEN else None
        return _expectancy_text(glance) if beyond == 0 else self.columns[index.column()].values[at]

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _TEXT) -> object:
        if orientation == Qt.Orientation.Vertical or not 0 <= section < len(self.columns) + 2:
            return None
        if role == _ALIGNMENT:
            return LEFT if section < len(self.columns) else Qt.AlignmentFlag.AlignCenter
        titles = [column.title for column in self.columns]
        if role == _TEXT:
            return [*titles, "e0", ""][section]
        meaning = [*titles, tr("Life expectancy at birth"), tr("Warnings and errors")][section]
        return tip(meaning) if role == _TIP else meaning if role == _SPOKEN else None
