"""Choosing the populations to pool one with."""

from collections.abc import Sequence

from PySide6.QtCore import QItemSelection, Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QWidget

from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.controls import column, fit_on_screen, label, named, ok_and_cancel


class PoolDialog(QDialog):
    def __init__(self, parent: QWidget, population: Population, others: Sequence[Population]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Pool with others…").rstrip("…"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        own = set(population.dimensions)
        # The nearest first: the same sex, and then as many of the same dimensions as can be.
        self._others = sorted(
            others, key=lambda one: (one.sex != population.sex, -len(own.intersection(one.dimensions)))
        )
        self.ticks = QListWidget()
        # The ticks show the selection, so that a click anywhere in a row, a drag or Ctrl+A sets them.
        self.ticks.setSelectionMode(QListWidget.SelectionMode.MultiSelection)
        self.ticks.setUniformItemSizes(True)
        named(self.ticks, tr("Populations"))
        for other in self._others:
            item = QListWidgetItem(other.name, self.ticks)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
            item.setCheckState(Qt.CheckState.Unchecked)
        buttons, self.ok_button = ok_and_cancel(self)
        self.ok_button.setEnabled(False)
        advice = tr(
            "Tick the years or places to add to “{name}”. The sum becomes a new table. A total is never added to its own parts.",
            name=population.name,
        )
        self.setLayout(column(label(advice), self.ticks, buttons, margin=14))
        self.setProperty("help", "data")
        self.ticks.selectionModel().selectionChanged.connect(self._tick)
        fit_on_screen(self, 460, 420)

    def _tick(self, gained: QItemSelection, lost: QItemSelection) -> None:
        for change, state in ((gained, Qt.CheckState.Checked), (lost, Qt.CheckState.Unchecked)):
            for index in change.indexes():
                self.ticks.item(index.row()).setCheckState(state)
        self.ok_button.setEnabled(self.ticks.selectionModel().hasSelection())

    def chosen(self) -> list[Population]:
        return [self._others[row] for row in sorted(index.row() for index in self.ticks.selectedIndexes())]
