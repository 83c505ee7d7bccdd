"""Messages, questions, file choosers and the progress dialog. All their text is plain."""

import os
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QStandardPaths, Qt, QTimer
from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QMessageBox, QProgressBar, QWidget
from shiboken6 import isValid

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress
from lifetable_gui.language import tr
from lifetable_gui.ui.state.file_names import free_name, is_input, with_ending
from lifetable_gui.ui.state.places import remember_input, settings
from lifetable_gui.ui.state.worker import Urgency, Worker
from lifetable_gui.ui.widgets.controls import button, column, label, row

_T = TypeVar("_T")
_SHOW_PROGRESS_AFTER = 300  # milliseconds
_RENAME, _REPLACE = 0, 1


def message_box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Lifetable", text, QMessageBox.StandardButton.NoButton, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def tell(parent: QWidget, text: str, is_error: bool = True) -> None:
    box = message_box(parent, QMessageBox.Icon.Warning if is_error else QMessageBox.Icon.Information, text)
    box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def tell_failure(parent: QWidget, failure: InputError, about: str = "") -> None:
    tell(parent, "\n\n".join(filter(None, [about, *map(str, failure.notices[:6])])))


def ask(parent: QWidget, text: str, answers: Sequence[str]) -> int:
    """The position of the answer. The first is the default, and Escape gives the last."""
    box = message_box(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.ActionRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return next((index for index, one in enumerate(buttons) if one is clicked), len(buttons) - 1)


def _chooser(parent: QWidget, title: str, filters: Sequence[str]) -> QFileDialog:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (str(settings().value("folder", "")), documents)
    start = next((folder for folder in folders if folder and Path(folder).is_dir()), str(Path.home()))
    dialog = QFileDialog(parent, title, start)
    dialog.setNameFilters(filters)
    return dialog


def _chosen(dialog: QFileDialog) -> list[Path]:
    paths = list(map(Path, dialog.selectedFiles())) if dialog.exec() else []
    dialog.deleteLater()
    if paths:
        settings().setValue("folder", str(paths[0].parent))
    return paths


def files_to_open(parent: QWidget, title: str, several: bool = True) -> list[Path]:
    known = "*.lifetable *.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.xls *.ods *.dta *.xlsb *.xml *.zip *.gz *.bz2 *.xz *.tgz *.tar"
    dialog = _chooser(parent, title, [f"{tr('Tables and projects')} ({known})", f"{tr('All files')} (*)"])
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if several else QFileDialog.FileMode.ExistingFile)
    paths = _chosen(dialog)
    for path in paths:
        remember_input(path)
    return paths


def file_to_save(
    parent: QWidget, title: str, name: str, formats: Mapping[str, str], sources: Collection[str]
) -> Path | None:
    """`formats` maps each extension to its description; the first is the default. `sources` are the project's."""
    suffixes = {f"{description} (*{suffix})": suffix for suffix, description in formats.items()}
    chosen = next(iter(suffixes))
    while True:
        dialog = _chooser(parent, title, list(suffixes))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        # The dialog would ask about the name as typed, which may still lack its ending.
        dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
        dialog.selectNameFilter(chosen)
        dialog.setDefaultSuffix(suffixes[chosen])
        dialog.selectFile(free_name(Path(dialog.directory().path()), name, formats, sources) + suffixes[chosen])
        _follow_format(dialog, suffixes)
        if not (paths := _chosen(dialog)):
            return None
        chosen = dialog.selectedNameFilter() if dialog.selectedNameFilter() in suffixes else chosen
        path = with_ending(paths[0], formats, suffixes[chosen])
        answer = _ask_before_replacing(parent, path, sources) if os.access(path, os.F_OK) else _REPLACE
        if answer != _RENAME:
            return path if answer == _REPLACE else None


def _follow_format(dialog: QFileDialog, suffixes: Mapping[str, str]) -> None:
    """On a change of format, Qt's own dialog would turn 'Kec. Gegelang' into 'Kec.csv'."""
    field, typed = dialog.findChild(QLineEdit, "fileNameEdit"), ["", ""]

    def note(text: str) -> None:
        typed[:] = typed[1], text

    def follow(chosen: str) -> None:
        dialog.setDefaultSuffix(suffixes[chosen])
        before, now = typed
        was_cut = now == before.rpartition(".")[0] + suffixes[chosen]
        if field is not None and was_cut and not before.lower().endswith(tuple(suffixes.values())):
            field.setText(before + suffixes[chosen])

    if field is not None:
        field.textChanged.connect(note)
    dialog.filterSelected.connect(follow)


def _ask_before_replacing(parent: QWidget, path: Path, sources: Collection[str]) -> int:
    """Enter and Escape both keep the file."""
    if is_input(path, sources):
        text = tr(
            "“{name}” is a file that your data came from. If you replace it, the original figures are lost for good.",
            name=path.name,
        )
        replace = tr("Replace my data file")
    else:
        text, replace = tr("“{name}” already exists. Replace it?", name=path.name), tr("Replace")
    return ask(parent, text, [tr("Choose another name"), replace, tr("Cancel")])


class ProgressDialog(QDialog):
    """Runs one job that the user waits for. It shows itself only if the job takes a while."""

    def __init__(self, parent: QWidget, worker: Worker, text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle("Lifetable")
        self.setMinimumWidth(380)
        self.worker, self.channel, self._bar = worker, f"task {id(self)}", QProgressBar()
        self._bar.setAccessibleName(text)
        self.setLayout(column(label(text), self._bar, row(None, button(tr("Cancel"), self.reject)), margin=14))
        self._timer = QTimer(self, singleShot=True, interval=_SHOW_PROGRESS_AFTER)
        self._timer.timeout.connect(self.open)
        self._timer.start()
        worker.progressed.connect(self._advance)
        worker.ended.connect(self._end)

    def reject(self) -> None:
        self.worker.cancel(self.channel)

    def _advance(self, channel: str, share: float) -> None:
        if channel == self.channel:
            self._bar.setValue(max(self._bar.value(), round(100 * share)))

    def _end(self, channel: str) -> None:
        if channel == self.channel:
            self._timer.stop()
            self.hide()
            self.deleteLater()


def run_task(
    parent: QWidget,
    worker: Worker,
    text: str,
    work: Callable[[Progress], _T],
    done: Callable[[_T], None],
    about: str = "",
) -> None:
    """A failure is shown to the user, under the heading `about`."""
    channel = ProgressDialog(parent, worker, text).channel
    owner = parent.parentWidget() or parent

    def failed(failure: InputError) -> None:
        # The user may have closed a dialog while its job ran.
        tell_failure(parent if isValid(parent) else owner, failure, about)

    worker.submit(channel, Urgency.WAITED_FOR, lambda job: work(job.progress), done, failed)
