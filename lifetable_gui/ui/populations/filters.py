"""The controls that narrow the list of populations."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QLineEdit, QToolButton, QWidget

from lifetable_gui.core.notices import Severity
from lifetable_gui.language import tr
from lifetable_gui.ui.populations.glances import Glance
from lifetable_gui.ui.populations.listing import Facet, natural_order
from lifetable_gui.ui.widgets.controls import Chooser, column, named, row, tab_through
from lifetable_gui.ui.widgets.icons import icon, severity_icon

_MOST_CHOOSERS = 6


class Filters(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.search, self.flagged = QLineEdit(), QToolButton()
        self.choosers: dict[str, Chooser] = {}
        self._facets: list[Facet] = []
        self._texts: list[str] = []
        self._sides = [0, 0]  # the widths that the two columns of choosers need
        self._grid = QGridLayout()
        self.flagged.setCheckable(True)
        self.search.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        # The style takes 70 ms to find an icon for Qt's own button, and the window would stand still meanwhile.
        clear = self.search.addAction(icon("x"), QLineEdit.ActionPosition.TrailingPosition)
        clear.setVisible(False)
        clear.triggered.connect(self.search.clear)
        self.search.textChanged.connect(lambda text: clear.setVisible(bool(text)))
        self.search.setPlaceholderText(tr("Search the populations"))
        self.flagged.setIcon(severity_icon(Severity.WARNING))
        named(self.search, tr("Search the populations"))
        named(self.flagged, tr("Only those with warnings or errors"), tr("Only those with warnings or errors"))
        layout = column(row(self.search, self.flagged), self._grid)
        layout.setSpacing(4)
        self.setLayout(layout)
        self.search.textChanged.connect(self.changed)
        self.flagged.toggled.connect(self.changed)

    def offer(self, names: Sequence[str], facets: list[Facet]) -> None:
        """A choice stays for as long as some population has that value."""
        self._texts = [
            " ".join(parts).casefold() for parts in zip(names, *(one.values for one in facets), strict=True)
        ]
        # Where no two share a value, the list itself is the chooser.
        self._facets = [one for one in facets if len(set(one.values)) < len(names)][:_MOST_CHOOSERS]
        if list(self.choosers) != [facet.key for facet in self._facets]:
            self._replace_choosers()
        for facet, chooser in zip(self._facets, self.choosers.values(), strict=True):
            values = sorted(set(facet.values) - {""}, key=natural_order)
            chooser.offer(
                {"": tr("{name}: all", name=facet.title), **{value: value for value in values}}, chooser.key
            )
            named(chooser, facet.title, facet.title)
        widths = [self.fontMetrics().horizontalAdvance(one.itemText(0)) + 36 for one in self.choosers.values()]
        self._sides = [max(widths[side::2], default=0) for side in (0, 1)]
        for side, width in enumerate(self._sides):
            self._grid.setColumnStretch(side, width)

    def _replace_choosers(self) -> None:
        for chooser in self.choosers.values():
            self._grid.removeWidget(chooser)
            chooser.hide()
            chooser.deleteLater()
        self.choosers = {facet.key: Chooser() for facet in self._facets}
        for index, chooser in enumerate(self.choosers.values()):
            alone = index == len(self.choosers) - 1 and index % 2 == 0
            self._grid.addWidget(chooser, *divmod(index, 2), 1, 1 + alone)
            chooser.setMinimumContentsLength(4)
            chooser.setStyleSheet("QComboBox { combobox-popup: 0 }")  # a list that scrolls, however long
            chooser.setMaxVisibleItems(24)
            chooser.chosen.connect(self.changed)
        tab_through(self.flagged, *self.choosers.values())

    def width_needed(self) -> int:
        """For each chooser to say which dimension it is for."""
        return sum(self._sides)

    def passing(self, glances: Sequence[Glance | None]) -> list[int]:
        """Positions in the project. One that is not worked out yet may have a warning, and so passes."""
        found = list(range(len(self._texts)))
        for word in self.search.text().casefold().split():
            found = [at for at in found if word in self._texts[at]]
        for facet, chooser in zip(self._facets, self.choosers.values(), strict=True):
            if wanted := chooser.key:
                found = [at for at in found if facet.values[at] == wanted]
        if self.flagged.isChecked():
            found = [at for at in found if (glance := glances[at]) is None or glance.problems]
        return found

    def clear(self) -> None:
        self.blockSignals(True)
        self.search.clear()
        self.flagged.setChecked(False)
        for chooser in self.choosers.values():
            chooser.show_key("")
        self.blockSignals(False)
