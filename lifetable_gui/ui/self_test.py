"""`lifetable-gui --self-test`: use the real window as a user would, and check what comes out.

It is what a support person runs, and what catches a module or a resource that packaging dropped. It works in a
temporary folder, and touches none of the user's settings or projects.
"""

import os
import platform
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from PySide6.QtCore import QEventLoop
from PySide6.QtGui import QImage
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication, QMessageBox

from lifetable_gui import __version__
from lifetable_gui.bundled import MANUAL, RESOURCES
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.table import LifeTable
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.examples import EXAMPLES
from lifetable_gui.document.processes import worker_starts
from lifetable_gui.language import LANGUAGES, tr
from lifetable_gui.reading.tables.reader import read_file
from lifetable_gui.ui.dialogs.about import ICON_SET, LIBRARIES, licence_of
from lifetable_gui.ui.dialogs.manual_pages import topics
from lifetable_gui.ui.shell.session import Session
from lifetable_gui.ui.shell.window import MainWindow
from lifetable_gui.ui.state.places import data_folder
from lifetable_gui.writing.project_file import load_project

_PATIENCE = 600  # seconds, for a slow method on an old computer
_Check = tuple[str, Callable[[], object]]


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise RuntimeError(fault)


class _Tester:
    def __init__(self, folder: Path) -> None:
        self.folder, self.window = folder, MainWindow()
        self.unexpected: list[BaseException] = []

    @property
    def session(self) -> Session:
        assert self.window.session is not None
        return self.window.session

    def wait(self, until: Callable[[], object] = lambda: True) -> None:
        deadline = time.monotonic() + _PATIENCE
        while True:
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.AllEvents, 20)
            if self.unexpected:
                raise self.unexpected.pop()
            if until() and not self.window.worker.is_busy():
                break
            _require(time.monotonic() < deadline, "no answer from the worker")
            time.sleep(0.005)
        for box in self.window.findChildren(QMessageBox):
            if box.isVisible():
                box.close()
                _require(box.icon() == QMessageBox.Icon.Information, box.text())

    def table(self) -> LifeTable:
        self.wait()
        outcome = self.session.workspace.outcome
        if outcome is None or outcome.table is None:
            raise RuntimeError(outcome.errors[0] if outcome else "no result")
        return outcome.table

    def checks(self) -> Iterator[_Check]:
        yield "the window opens", self.start
        for index, example in enumerate(EXAMPLES):
            yield f"example {example.file}", partial(self.example, index)
        for key in METHODS:
            yield f"method {key}", partial(self.method, key)
        for suffix in (".csv", ".xlsx", ".txt", ".tex"):
            yield f"table as {suffix}", partial(self.export, suffix)
        for suffix in (".png", ".svg"):
            yield f"plot as {suffix}", partial(self.plot, suffix)
        for suffix in (".pdf", ".docx", ".html"):
            yield f"report as {suffix}", partial(self.report, suffix)
        yield "comparing methods and populations", self.compare
        yield "indirect estimates", self.estimates
        yield "a model life table, with interest", self.model
        yield "a process to share batches with", lambda: _require(worker_starts(), "it did not start")
        yield "a Stata file", self.stata
        yield "saving and opening a project", self.project
        yield "the manual, the icon and the licences", self.help
        for code in LANGUAGES:
            yield f"language {code}", partial(self.language, code)

    def start(self) -> None:
        self.window.set_language("en")
        self.window.show()
        self.window.start()
        self.wait(lambda: self.window.session)

    def example(self, index: int) -> str:
        self.window.open_example(EXAMPLES[index])
        expectancy = float(self.table().ex[0])
        self.session.document.edit_population(notes="kept")  # or the next example would take its place
        _require(60 < expectancy < 80, f"e0 is {expectancy}")
        return f"e0 {expectancy:.2f}"

    def method(self, key: str) -> str:
        # The village has counts; New Zealand's women, whose complete table has an e0 of 75.5, suit every other method.
        self.session.document.select(0 if METHODS[key].slow else 3)
        self.session.document.choose_method(key)
        table = self.table()
        expected, tolerance = (68.3, 1.5) if METHODS[key].slow else (75.5, 0.6)
        _require(
            np.all((table.qx[:-1] >= 0) & (table.qx[:-1] < 1)) and abs(table.ex[0] - expected) < tolerance,
            f"e0 is {table.ex[0]}",
        )
        return f"e0 {table.ex[0]:.2f}"

    def export(self, suffix: str) -> None:
        self.session.document.choose_method("auto")
        table, path = self.table(), self.folder / f"table{suffix}"
        self.session.exports.table_to(path)
        self.wait()
        if suffix == ".tex":
            _require(f"{table.qx[50]:.6f}" in path.read_text(encoding="utf-8"), "q50 is missing")
        else:
            found = abridge(read_file(path).populations[0]).table.qx
            _require(
                np.allclose(found, table.qx, rtol=0, atol=1e-5 if suffix == ".txt" else 1e-12),
                "qx reads back differently",
            )

    def plot(self, suffix: str) -> None:
        path = self.folder / f"plot{suffix}"
        self.session.exports.plot_to(path)
        self.wait()
        _require(
            QImage(str(path)).width() > 1000 if suffix == ".png" else QSvgRenderer(str(path)).isValid(),
            "it cannot be read",
        )

    def report(self, suffix: str) -> None:
        dialog, path = self.session.exports.report(), self.folder / f"report{suffix}"
        assert dialog is not None
        self.wait()
        dialog.save_to(path)
        self.wait()
        pages, content = len(dialog.preview.pages), path.read_bytes()
        dialog.reject()
        if suffix == ".pdf":
            _require(
                content.count(b"/Type /Page\n") == pages > 2 and b"/FontFile" in content,
                "pages or fonts are missing",
            )
            return
        if suffix == ".docx":
            with zipfile.ZipFile(path) as archive:
                content = archive.read("word/document.xml")
        _require(f"{self.table().qx[50]:.6f}".encode() in content, "q50 is missing")

    def compare(self) -> None:
        for tab in (1, 2, 0):
            self.session.workspace.show_tab(tab)
            self.wait()
            _require(self.session.workspace.table.cells.columns.height > 5, f"tab {tab + 1} is empty")

    def estimates(self) -> str:
        """The example's censuses were made with 70% of deaths registered, and a life expectancy near 66."""
        document, workspace = self.session.document, self.session.workspace
        document.select(len(document.project.populations) - 1)
        for topic in ("families", "completeness"):
            workspace.show_estimate(topic)
            self.wait()
            _require(workspace.estimates.exhibit, workspace.estimates.finding.text())
        workspace.estimates.controls.apply_button.click()
        self.window.trigger("add-children")
        expectancy = float(self.table().ex[0])
        workspace.show_tab(0)
        _require(abs(expectancy - 66.3) < 0.5, f"e0 is {expectancy}")
        return f"e0 {expectancy:.2f}"

    def model(self) -> None:
        document = self.session.document
        self.window.trigger("new-model")
        document.edit_population(roles=("1q0",), columns=((0.026,),))
        document.edit_recipe(interest=0.0)
        table, shown = self.table(), self.session.workspace.results.complete
        _require(abs(table.ex[0] - 70.8) < 0.2, f"e0 is {table.ex[0]}")
        self.wait()
        annuity = float(shown.cells.columns.only("annuity_due").values[0][0])
        _require(abs(annuity - table.ex[0] - 0.5) < 0.05, f"the annuity is {annuity}")
        document.edit_recipe(interest=None)

    def stata(self) -> None:
        table, path = self.table(), self.folder / "table.dta"
        pd.DataFrame({"age": table.ages, "qx": table.qx}).to_stata(path, write_index=False)
        _require(
            np.allclose(abridge(read_file(path).populations[0]).table.qx, table.qx), "qx reads back differently"
        )

    def project(self) -> None:
        path = self.folder / "project.lifetable"
        self.session.saving.save_to(path)
        self.wait()
        _require(load_project(path) == self.session.document.project, "it reads back differently")

    def help(self) -> None:
        for topic in topics():
            self.session.show_help(topic)
            _require(
                self.session.manual and len(self.session.manual.page.toPlainText()) > 200,
                f"{MANUAL / topic} is empty",
            )
        _require(not QApplication.windowIcon().pixmap(32).isNull(), f"no icon in {RESOURCES}")
        _require(not self.window.commands["open"].icon().pixmap(32).isNull(), "the tool bar has no icons")
        _require(all(map(licence_of, (*LIBRARIES, ICON_SET))), "a licence is missing")

    def language(self, code: str) -> None:
        self.window.set_language(code)
        self.table()
        _require((tr("Complete table") == "Complete table") == (code == "en"), "the translation is missing")


def run_self_test() -> int:
    """Also writes what it prints to a file, since a window program on Windows may have no console."""
    record, home = data_folder() / "self-test.txt", os.environ.get("LIFETABLE_HOME")
    lines, faults = [], 0

    def say(line: str) -> None:
        lines.append(line)
        with suppress(OSError):
            print(line.encode("ascii", "replace").decode(), flush=True)

    say(
        f"Lifetable {__version__}, Python {platform.python_version()}, {platform.platform()}, Qt on {QApplication.platformName()}"
    )
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["LIFETABLE_HOME"] = folder
        tester = _Tester(Path(folder))
        sys.excepthook = lambda kind, failure, trace: tester.unexpected.append(failure)
        for name, check in tester.checks():
            try:
                say(f"ok    {name}" + (f": {detail}" if (detail := check()) else ""))
            except Exception:
                faults += 1
                say(f"FAULT {name}\n{traceback.format_exc()}")
                if tester.window.session is None:
                    break
        tester.window.close_now()
    os.environ["LIFETABLE_HOME"] = home or ""
    say(f"Self-test: {len(lines) - 1 - faults} passed, {faults} failed")
    with suppress(OSError):
        record.parent.mkdir(parents=True, exist_ok=True)
        record.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return 1 if faults else 0
