import subprocess
import sys

import numpy as np
import pytest
from PySide6.QtWidgets import QApplication

from lifetable_gui.ui.shell import crashes
from lifetable_gui.ui.state.autosave import abandoned_work
from lifetable_gui.ui.state.places import data_folder, recent_files
from lifetable_gui.writing.project_file import load_project


def edit(user, text):
    user.click_cell(user.editor, 0, 1)
    user.type(text + "\n")


def test_save_close_and_reopen(user, tmp_path):
    user.example()
    edit(user, "8")
    user.choose(user.workspace.method_panel.method, "topals")
    user.activate()
    qx, user.files = user.table.qx, [tmp_path / "work"]
    user.press("Ctrl+S")
    user.wait()
    assert not user.window.isWindowModified() and user.window.windowTitle().startswith("work.lifetable")
    user.press("Ctrl+W")
    assert user.window.start_screen.isVisible()
    user.window.open_file(recent_files()[0])
    assert np.array_equal(user.table.qx, qx)


def test_closing_asks_and_saves(user, tmp_path):
    user.example()
    edit(user, "8")
    user.answers, user.files = ["Cancel", "Save"], [tmp_path / "work.lifetable"]
    assert not user.window.close() and user.window.isVisible()
    user.window.close()
    user.qtbot.waitUntil(lambda: not user.window.isVisible())
    assert load_project(tmp_path / "work.lifetable").populations[0].column("deaths")[0] == 8
    assert abandoned_work() is None


def test_a_failed_save_keeps_the_window_open(user, tmp_path):
    user.example()
    edit(user, "8")
    user.answers, user.files = ["Save"], [tmp_path / "gone" / "work.lifetable"]
    user.window.close()
    assert "cannot be written" in user.message()
    assert user.window.isVisible() and user.window.isWindowModified()


def test_a_damaged_project_leaves_the_open_one_alone(user, write):
    user.example()
    user.window.open_file(write('{"format": "lifetable-project", "ver', "bad.lifetable"))
    assert "not a whole Lifetable project" in user.message()
    assert user.table is not None


EDITING = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from lifetable_gui.ui.shell.window import MainWindow
application = QApplication([])
window = MainWindow()
window.start(Path(sys.argv[1]))
def edit():
    if window.session and window.session.document.population:
        timer.stop()
        cells = window.session.workspace.editor.cells
        cells.setData(cells.index(0, 1), "11")
        print("edited", flush=True)
timer = QTimer(interval=20, timeout=edit)
timer.start()
application.exec()
"""


def test_edits_come_back_after_the_process_is_killed(newcomer, request):
    saved = request.config.rootpath / "tests" / "writing" / "projects" / "version-1.lifetable"
    before = saved.read_bytes()
    with subprocess.Popen([sys.executable, "-c", EDITING, saved], stdout=subprocess.PIPE) as child:
        try:
            assert child.stdout.readline().strip() == b"edited"
            newcomer.qtbot.waitUntil(lambda: any((data_folder() / "recovery").glob("*.lifetable")), timeout=60_000)
            assert abandoned_work() is None, "work that is still open elsewhere must not be offered"
        finally:
            child.kill()
    newcomer.answers = ["Restore"]
    newcomer.start()
    assert newcomer.document.population.column("deaths")[0] == 11
    assert newcomer.document.path == saved and newcomer.window.isWindowModified()
    assert saved.read_bytes() == before


def test_an_unexpected_error_is_shown_and_logged_and_the_work_stays(user, monkeypatch):
    user.example()
    monkeypatch.setattr(sys, "excepthook", crashes.report_error)
    monkeypatch.setattr("lifetable_gui.ui.workspace.work_through", lambda *_: 1 / 0)
    edit(user, "8")
    dialog = user.shown(crashes.ErrorDialog)
    assert "ZeroDivisionError" in dialog.details.toPlainText()
    assert "ZeroDivisionError" in (data_folder() / crashes.LOG_NAME).read_text(encoding="utf-8")
    assert user.document.population.column("deaths")[0] == 8
    assert user.workspace.results.headline.text() == "", "the figures for the old data must go"
    dialog.accept()


def test_the_layout_is_remembered(user):
    user.example()
    user.workspace.results.splitter.setSizes([200, 300])
    sizes = user.workspace.results.splitter.sizes()
    user.window.set_theme("dark")
    user.wait()
    assert user.workspace.results.splitter.sizes() == pytest.approx(sizes, abs=25)
    assert QApplication.palette().base().color().lightness() < 60
