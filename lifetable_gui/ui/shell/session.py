"""Ties the open project to the workspace and to the commands that act on it."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QMainWindow

from lifetable_gui.language import tr
from lifetable_gui.ui.commands.exporting import Exporting
from lifetable_gui.ui.commands.opening import Opening
from lifetable_gui.ui.commands.saving import Saving
from lifetable_gui.ui.commands.table_commands import TableCommands
from lifetable_gui.ui.dialogs.about import AboutDialog
from lifetable_gui.ui.dialogs.manual import Manual, current_topic
from lifetable_gui.ui.state.autosave import Autosaver
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.file_guard import FileGuard
from lifetable_gui.ui.state.worker import Worker
from lifetable_gui.ui.workspace import Workspace


class Session(QObject):
    window: QMainWindow
    worker: Worker
    document: Document
    workspace: Workspace
    opening: Opening
    saving: Saving
    exports: Exporting
    tables: TableCommands

    def __init__(
        self,
        window: QMainWindow,
        worker: Worker,
        commands: Mapping[str, QAction],
        refresh: Callable[[], None],
        document: Document,
        workspace: Workspace,
    ) -> None:
        super().__init__(window)
        self.window, self.worker, self._commands = window, worker, commands
        self.document = document
        self._guard = FileGuard(self.document)
        self.autosaver = Autosaver(self.document, self._guard)
        self.saving, self.exports, self.tables = Saving(self, self._guard), Exporting(self), TableCommands(self)
        self.opening = Opening(self, self.saving, self.tables)
        self.manual: Manual | None = None
        self._adopt(workspace)
        self.document.changed.connect(refresh)
        self.document.history.indexChanged.connect(refresh)
        self.autosaver.failed.connect(self._autosave_failed)

    def _adopt(self, workspace: Workspace) -> None:
        self.workspace = workspace
        workspace.editor.table_pasted.connect(lambda text: self.opening.paste(text, over_current=True))

    def begin(self, path: Path | None) -> None:
        def open_asked_file() -> None:
            # Restored work on that very project is newer than its file.
            if path is not None and not self._guard.is_own(path):
                self.opening.open(path)

        self.saving.offer_restore(open_asked_file)

    def rebuild(self) -> None:
        """After a change of language or theme."""
        tab = self.workspace.tabs.currentIndex()
        self.workspace.retire()
        self.workspace.deleteLater()
        workspace = Workspace(self.document, self.worker, self._commands)
        list(workspace.build())
        self._adopt(workspace)
        self.workspace.show_tab(tab)
        if self.manual is not None:
            self.manual.deleteLater()
            self.manual = None

    def end(self) -> None:
        self.workspace.retire()
        self.autosaver.stop()
        self._guard.release()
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
        self.workspace.data.country_search.settle()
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
