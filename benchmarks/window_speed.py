"""The window's speed: starting, following an edit, and a large project. Run it on a screen, or under Xvfb."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

from benchmarks.speed import write_tables
from lifetable_gui.document.dimensions import dimensions_in
from lifetable_gui.document.examples import EXAMPLES
from lifetable_gui.document.project import Project
from lifetable_gui.reading.tables.reader import read_file
from lifetable_gui.ui.app import configure
from lifetable_gui.ui.shell.window import MainWindow
from lifetable_gui.writing.project_file import save_project

_MANY = 8000
_UNTIL_PAINTED = """
import os
from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QApplication
class Watcher(QObject):
    def eventFilter(self, widget, event):
        return event.type() == QEvent.Type.Paint and os._exit(0)
def until_painted(window):
    window.installEventFilter(Watcher(window))
"""
_EMPTY_WINDOW = """
import pyqtgraph
from PySide6.QtWidgets import QMainWindow
application = QApplication([])
window = QMainWindow()
window.setCentralWidget(pyqtgraph.PlotWidget())
until_painted(window.centralWidget().viewport())
window.show()
application.exec()
"""
_OUR_WINDOW = """
from lifetable_gui.ui import app
from lifetable_gui.ui.shell import window
start = window.MainWindow.start
window.MainWindow.start = lambda self, path: (until_painted(self.start_screen.buttons["open"]), start(self, path))
app.main([])
"""


def starting() -> None:
    times: dict[str, list[float]] = {_EMPTY_WINDOW: [], _OUR_WINDOW: []}
    for _ in range(7):
        for program, found in times.items():
            start = time.perf_counter()
            subprocess.run([sys.executable, "-c", _UNTIL_PAINTED + program], check=True, timeout=60)
            found.append(time.perf_counter() - start)
    empty, ours = (np.median(found) for found in times.values())
    print(f"first paint: {ours:.2f} s, {ours / empty:.2f} times an empty window with one plot ({empty:.2f} s)")


def watch(
    window: MainWindow, action: Callable[[], object], until: Callable[[], bool] = lambda: True
) -> tuple[float, float]:
    """The milliseconds until the result is painted, and the longest that the window did not respond meanwhile."""
    loop, timer, ticks = QEventLoop(), QTimer(interval=2), [time.perf_counter()]

    def tick() -> None:
        ticks.append(time.perf_counter())
        if not window.worker.is_busy() and window.session is not None and until():
            loop.quit()

    timer.timeout.connect(tick)
    action()
    timer.start()
    loop.exec()
    timer.stop()
    QApplication.processEvents()
    ticks.append(time.perf_counter())
    return 1000 * (ticks[-1] - ticks[0]), 1000 * float(np.diff(ticks).max())


def using(folder: Path) -> None:
    QApplication([])
    configure()
    window = MainWindow()
    window.show()
    print("ready for a table after {:.0f} ms more; longest pause {:.0f} ms".format(*watch(window, window.start)))
    assert window.session is not None
    document, workspace = window.session.document, window.session.workspace
    watch(window, lambda: window.open_example(EXAMPLES[0]))
    repaint = np.median([watch(window, window.repaint)[0] for _ in range(10)])
    cells, values = workspace.editor.cells, iter(range(10, 1000))

    def edit() -> None:
        cells.setData(cells.index(15, 1), str(next(values) % 9 + 3))

    for key in ("auto", "hp8"):
        watch(window, lambda key=key: document.choose_method(key))  # type: ignore[misc]
        # By turns, since a shared machine's pace drifts.
        edits, repaints = np.transpose(
            [(watch(window, edit)[0], watch(window, window.repaint)[0]) for _ in range(60)]
        )
        print(
            f"an edit with {key}: median {np.median(edits):.0f} ms "
            f"({np.median(edits / repaints):.1f} bare repaints), slowest {max(edits):.0f} ms"
        )

    write_tables(folder / "tables.csv", _MANY)
    populations = [
        replace(one, name=name, dimensions=dimensions_in(name))
        for at, one in enumerate(read_file(folder / "tables.csv").populations)
        for name in [f"District {at // 400} / Village {at // 10} / {2010 + at % 10}"]
    ]
    save_project(replace(Project(), populations=tuple(populations)), path := folder / "large.lifetable")
    document.reset(Project(), None)
    print(
        "{:,} populations open and their saved figures are checked in {:.0f} ms; longest pause {:.0f} ms".format(
            _MANY, *watch(window, lambda: window.open_file(path))
        )
    )
    bar = workspace.populations.view.verticalScrollBar()
    scrolls = [watch(window, lambda: bar.setValue(bar.value() + 97))[0] for _ in range(50)]
    picks = [watch(window, lambda: document.select(document.current + 311))[0] for _ in range(15)]
    print(
        f"scrolling the list: slowest step {max(scrolls):.0f} ms; showing another population: slowest {max(picks):.0f} ms"
    )
    listed = workspace.populations
    for name, action in (
        ("an edit among them", lambda: cells.setData(cells.index(5, 1), "0.002")),
        ("a new name", lambda: document.edit_population(name="Renamed")),
        ("a search", lambda: listed.filters.search.setText("village 7")),
        ("ending it", listed.filters.search.clear),
        ("sorting", lambda: listed.view.horizontalHeader().setSortIndicator(0, Qt.SortOrder.DescendingOrder)),
        ("selecting all", listed.view.selectAll),
    ):
        taken = watch(window, action)[0]
        print(f"{name}: {taken:.0f} ms ({taken / repaint:.1f} bare repaints)")
    print(
        "the rest of the list's figures: {:.0f} ms; longest pause {:.0f} ms".format(
            *watch(window, lambda: None, lambda: all(listed.glances.known))
        )
    )
    for name, action in (
        ("comparing them all", lambda: workspace.show_tab(2)),
        ("comparing again after an edit", lambda: cells.setData(cells.index(5, 1), "0.003")),
    ):
        print("{}: {:.0f} ms; longest pause {:.0f} ms".format(name, *watch(window, action)))
    exports = window.session.exports
    print(
        "expanding all to CSV: {:.0f} ms; longest pause {:.0f} ms".format(
            *watch(window, lambda: exports.everything_to(folder / "all.csv"))
        )
    )
    window.close_now()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["LIFETABLE_HOME"] = home
        starting()
        using(Path(home))
