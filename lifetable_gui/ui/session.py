"""Ties the open project to the workspace and to the commands that act on it."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QAbstractSpinBox, QApplication

from lifetable_gui.language import tr
from lifetable_gui.ui.about import AboutDialog
from lifetable_gui.ui.autosave import Autosaver
from lifetable_gui.ui.document import Document
from lifetable_gui.ui.exporting import Exporting
from lifetable_gui.ui.manual import Manual, current_topic
from lifetable_gui.ui.opening import Opening
from lifetable_gui.ui.saving import Saving
from lifetable_gui.ui.table_commands import TableCommands
from lifetable_gui.ui.worker import Worker
from lifetable_gui.ui.workspace import Workspace

if TYPE_CHECKING:
    from lifetable_gui.ui.window import MainWindow


class Session(QObject):
    window: "MainWindow"
    worker: Worker
    document: Document
    workspace: Workspace
    opening: Opening
    saving: Saving
    exports: Exporting
    tables: TableCommands

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self.window, self.worker = window, window.worker
        self.document = Document(self)
        self.autosaver = Autosaver(self.document)
        self.opening, self.saving = Opening(self), Saving(self)
        self.exports, self.tables = Exporting(self), TableCommands(self)
        self.manual: Manual | None = None
        self.workspace = self._new_workspace()
        self.document.changed.connect(window.refresh)
        self.document.history.canUndoChanged.connect(window.refresh)
        self.document.history.canRedoChanged.connect(window.refresh)
        self.autosaver.failed.connect(self._autosave_failed)

    def _new_workspace(self) -> Workspace:
        workspace = Workspace(self.document, self.worker, self.window.commands)
        workspace.editor.table_pasted.connect(lambda text: self.opening.paste(text, over_current=True))
        return workspace

    def begin(self, path: Path | None) -> None:
        if not self.saving.offer_restore() and path is not None:
            self.opening.open(path)

    def rebuild(self) -> None:
        """After a change of language or theme."""
        tab = self.workspace.tabs.currentIndex()
        self.workspace.retire()
        self.workspace.deleteLater()
        self.workspace = self._new_workspace()
        self.workspace.show_tab(tab)
        if self.manual is not None:
            self.manual.deleteLater()
            self.manual = None

    def end(self) -> None:
        self.workspace.retire()
        self.autosaver.stop()
        self.document.history.blockSignals(True)
        if self.manual is not None:
            self.manual.close()

    def say(self, text: str) -> None:
        self.window.statusBar().showMessage(text, 15_000)

    def _autosave_failed(self, reason: str) -> None:
        self.say(tr("Autosave is not working ({reason}). Save your project by hand.", reason=reason))

    def finish_typing(self) -> None:
        """A command must act on what the user sees, including a cell or a number that is still being typed."""
        self.workspace.editor.finish_typing()
        if isinstance(focused := QApplication.focusWidget(), QAbstractSpinBox):
            focused.interpretText()

    def paste(self) -> None:
        if self.document.population is None:
            self.opening.paste()
        else:
            self.workspace.editor.paste()

    def show_help(self, topic: str = "") -> None:
        topic = topic or current_topic()
        self.manual = self.manual or Manual(self.window)
        self.manual.show_topic(topic)

    def show_about(self) -> None:
        AboutDialog(self.window).open()
