"""Finding a country by typing any part of its name, or its code."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QCompleter

from lifetable_gui.core.standards.countries import country_called
from lifetable_gui.ui.widgets.controls import Chooser


class CountrySearch(QObject):
    def __init__(self, chooser: Chooser) -> None:
        super().__init__(chooser)
        self._chooser, self._matches = chooser, QCompleter(chooser.model(), chooser)
        self._matches.setFilterMode(Qt.MatchFlag.MatchContains)
        self._matches.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        chooser.setEditable(True)
        chooser.setInsertPolicy(Chooser.InsertPolicy.NoInsert)
        chooser.setCompleter(self._matches)
        for names in filter(None, (chooser.view(), self._matches.popup())):
            names.setMinimumWidth(chooser.widest_text() * 2 // 3)
        if field := chooser.lineEdit():
            field.setAccessibleName(chooser.accessibleName())
            field.editingFinished.connect(self.settle)
        chooser.currentIndexChanged.connect(self._show_start)
        chooser.installEventFilter(self)

    @property
    def name(self) -> str:
        """Of the country in use, whatever is being typed."""
        return self._chooser.itemText(self._chooser.currentIndex())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn and (field := self._chooser.lineEdit()):
            # After the click has placed the cursor, so that typing replaces the name.
            QTimer.singleShot(0, field, field.selectAll)
        return False

    def settle(self) -> None:
        """The field never keeps a text that is not the country in use."""
        chooser, text = self._chooser, self._chooser.currentText().strip()
        if text == self.name:
            return
        key: str | None = country.iso3 if (country := country_called(text)) else None if text else ""
        self._matches.setCompletionPrefix(text)
        if key is None and self._matches.completionCount() == 1:
            key = chooser.itemData(chooser.findText(self._matches.currentCompletion()))
        if key is not None:
            chooser.show_key(key)
            chooser.chosen.emit(key)
        chooser.setEditText(self.name)
        self._show_start()

    def _show_start(self) -> None:
        if field := self._chooser.lineEdit():
            field.setCursorPosition(0)
