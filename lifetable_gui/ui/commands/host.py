"""What a command may use of the session that runs it."""

from typing import Protocol

from PySide6.QtWidgets import QMainWindow

from lifetable_gui.ui.state.autosave import Autosaver
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.worker import Worker
from lifetable_gui.ui.workspace import Workspace


class Host(Protocol):
    window: QMainWindow
    worker: Worker
    document: Document
    autosaver: Autosaver
    workspace: Workspace

    def say(self, text: str) -> None: ...
