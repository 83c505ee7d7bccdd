import threading

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from lifetable_gui.document.examples import EXAMPLES
from lifetable_gui.document.project import Project
from lifetable_gui.ui.shell.window import MainWindow
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.ui.widgets.appearance import apply_language, apply_theme


class User:
    """Works the real window with keys and clicks. Only the system's file chooser and modal questions are stood in for."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot, self.files, self.answers, self.questions = qtbot, [], [], []
        monkeypatch.setattr(prompts, "files_to_open", lambda *_, **__: list(filter(None, [self.files.pop(0)])))
        monkeypatch.setattr(prompts, "file_to_save", lambda *_: self.files.pop(0))
        monkeypatch.setattr(prompts, "ask", self._answer)

    def _answer(self, parent, text, answers):
        self.questions.append(text)
        return answers.index(self.answers.pop(0))

    def start(self):
        self.window = MainWindow()
        self.window.showNormal()
        self.window.resize(1366, 696)  # what a title bar and a task bar leave of 768
        self.window.start()
        self.qtbot.waitUntil(lambda: self.window.session is not None, timeout=60_000)
        self.session, self.document = self.window.session, self.window.session.document
        self.wait()

    @property
    def workspace(self):
        return self.session.workspace

    @property
    def editor(self):
        return self.workspace.editor

    @property
    def table(self):
        self.wait()
        return self.workspace.outcome.table

    def wait(self):
        self.qtbot.waitUntil(lambda: not self.window.worker.is_busy(), timeout=120_000)
        QApplication.processEvents()

    def activate(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    def example(self, index=0):
        self.window.open_example(EXAMPLES[index])
        self.wait()
        self.activate()

    def open(self, populations, current=0):
        self.document.reset(Project(tuple(populations)), None)
        self.document.select(current)
        self.settle()
        self.activate()

    def settle(self):
        """Until the layouts have followed too."""
        self.wait()
        self.qtbot.wait(50)

    def type(self, text):
        keys = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}
        for letter in text:
            QTest.keyClick(QApplication.focusWidget(), keys.get(letter, letter))

    def press(self, *sequences):
        for sequence in sequences:
            QTest.keySequence(QApplication.focusWidget(), sequence)

    def click(self, widget):
        middle = widget.rect().center()
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=QPoint(min(middle.x(), 10), middle.y()))

    def click_cell(self, view, row, column, modifier=Qt.KeyboardModifier.NoModifier):
        index = view.model().index(row, column)
        view.scrollTo(index)
        view.setFocus()
        QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, modifier, view.visualRect(index).center())

    def choose(self, chooser, key):
        chooser.showPopup()
        chooser.view().setCurrentIndex(chooser.model().index(chooser.findData(key), 0))
        QTest.keyClick(chooser.view(), Qt.Key.Key_Return)

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")
        self.wait()

    def shown(self, kind):
        self.wait()
        return next(widget for widget in self.window.findChildren(kind) if widget.isVisible())

    def message(self):
        box = self.shown(QMessageBox)
        text = box.text()
        box.accept()
        self.activate()
        return text


@pytest.fixture
def newcomer(qtbot, monkeypatch):
    """Before the window is opened. Afterwards no thread may be left."""
    apply_language("en")
    apply_theme("light")
    threads, user = threading.active_count(), User(qtbot, monkeypatch)
    yield user
    user.window.close_now()
    user.window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QApplication.clipboard().clear()
    assert threading.active_count() == threads


@pytest.fixture
def user(newcomer):
    newcomer.start()
    newcomer.activate()
    return newcomer
