"""An unexpected error goes to a local log and to a dialog, and leaves the work open."""

import logging
import platform
import sys
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from types import TracebackType

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialog, QPlainTextEdit

from lifetable_gui import __version__
from lifetable_gui.language import tr
from lifetable_gui.ui.state.places import data_folder
from lifetable_gui.ui.widgets.controls import button, column, label, row

LOG_NAME = "lifetable.log"


class ErrorDialog(QDialog):
    def __init__(self, details: str) -> None:
        super().__init__(QApplication.activeWindow())
        self.setWindowTitle(tr("Unexpected error"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(640, 400)
        explanation = tr(
            "Something went wrong that should not have. Your work is still open; save it now. The details are below and in {path}.",
            path=str(data_folder() / LOG_NAME),
        )
        self.details = QPlainTextEdit(details, readOnly=True)
        self.details.setAccessibleName(tr("Details"))
        copy = button(tr("Copy the details"), lambda: QApplication.clipboard().setText(details))
        self.setLayout(
            column(label(explanation), self.details, row(copy, None, button(tr("Close"), self.accept)), margin=12)
        )


def report_error(kind: type[BaseException], failure: BaseException, trace: TracebackType | None) -> None:
    details = f"Lifetable {__version__}, Python {platform.python_version()}, {platform.platform()}\n"
    details += "".join(traceback.format_exception(kind, failure, trace))
    with suppress(OSError):
        data_folder().mkdir(parents=True, exist_ok=True)
        log = RotatingFileHandler(data_folder() / LOG_NAME, maxBytes=500_000, backupCount=1, encoding="utf-8")
        log.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        log.handle(logging.makeLogRecord({"msg": details}))
        log.close()
    # An error in a paint event repeats many times a second; one dialog is enough.
    if not any(isinstance(widget, ErrorDialog) and widget.isVisible() for widget in QApplication.topLevelWidgets()):
        _open[:] = [ErrorDialog(details)]
        _open[0].open()


_open: list[ErrorDialog] = []  # keeps a dialog that has no parent alive


def catch_unexpected_errors() -> None:
    sys.excepthook = report_error
