import sys

import pytest
from PySide6.QtCore import QObject, QTimer

from lifetable_gui.language import tr
from lifetable_gui.ui.shell import loading
from lifetable_gui.ui.shell.window import MainWindow
from lifetable_gui.ui.workspace import Workspace


@pytest.fixture
def half_way(monkeypatch):
    """Has something happen when the first part of the workspace has been built."""
    build, actions = Workspace.build, []

    def interrupted(workspace):
        for _ in build(workspace):
            if actions:
                QTimer.singleShot(0, actions.pop())
            yield

    monkeypatch.setattr(Workspace, "build", interrupted)
    monkeypatch.setattr(loading, "_SLICE", -1)
    monkeypatch.setattr("lifetable_gui.ui.shell.window.prepare_qt", lambda: iter(()))
    return actions.append


def test_a_language_chosen_while_the_window_loads_holds_throughout(newcomer, half_way):
    half_way(lambda: newcomer.window.set_language("id"))
    newcomer.start()
    assert newcomer.workspace.populations.filters.search.placeholderText() == tr("Search the populations")
    assert tr("Search the populations") != "Search the populations"


def test_a_window_closed_while_it_loads_goes_no_further(newcomer, half_way, qtbot):
    window = newcomer.window = MainWindow()
    half_way(window.close)
    window.show()
    window.start()
    qtbot.waitUntil(window.isHidden, timeout=60_000)
    qtbot.wait(100)
    assert window.session is None


def test_no_module_holds_a_qt_object_which_would_belong_to_the_worker():
    loading.import_the_rest()
    held = [
        f"{name}.{key}"
        for name, module in list(sys.modules.items())
        if name.startswith(("lifetable_gui", "pyqtgraph"))
        for key, value in vars(module).items()
        if isinstance(value, QObject) and key != "QAPP"
    ]
    assert not held
