"""The searchable list of a project's populations."""

from PySide6.QtCore import QModelIndex, QSortFilterProxyModel, QStringListModel, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QListView, QSizePolicy, QWidget

from lifetable_gui.language import tr
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.widgets.controls import column, named


class PopulationList(QWidget):
    selection_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._following = document, False
        self._names = QStringListModel(self)
        self._found = QSortFilterProxyModel(self)
        self._found.setSourceModel(self._names)
        self._found.setFilterCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.search, self.view = QLineEdit(clearButtonEnabled=True), QListView()
        named(self.search, tr("Search the populations"))
        named(self.view, tr("Populations"), tr("Select several, with Ctrl or Shift, to compare or pool them."))
        self.view.setModel(self._found)
        self.view.setUniformItemSizes(True)
        self.view.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.view.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.view.setFixedHeight(5 * self.fontMetrics().height() + 10)
        self.setLayout(column(self.search, self.view))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.search.textChanged.connect(self._filter)
        self.view.selectionModel().currentChanged.connect(self._picked)
        self.view.selectionModel().selectionChanged.connect(self.selection_changed)
        self._shown: list[str] = []

    def selected(self) -> list[int]:
        """Positions in the project; at least the current one."""
        spans = self._found.mapSelectionToSource(self.view.selectionModel().selection())
        rows = {
            row
            for span in (spans.at(at) for at in range(spans.size()))
            for row in range(span.top(), span.bottom() + 1)
        }
        return sorted(row for row in rows if row < len(self._document.project.populations)) or [
            self._document.current
        ]

    def refresh(self) -> None:
        names = [population.name for population in self._document.project.populations]
        self._following = True
        if names != self._shown:
            self._shown = names
            self._names.setStringList(names)
        self.search.setPlaceholderText(tr("Search {count:,.0f} populations", count=len(names)))
        current = self._found.mapFromSource(self._names.index(self._document.current))
        if current != self.view.currentIndex():
            self.view.setCurrentIndex(current)
        self._following = False
        self.setVisible(len(names) > 1)

    def _filter(self, text: str) -> None:
        self._following = True
        self._found.setFilterFixedString(text)
        self.refresh()

    def _picked(self, index: QModelIndex) -> None:
        if index.isValid() and not self._following:
            self._document.select(self._found.mapToSource(index).row())
