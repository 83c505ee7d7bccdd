"""The About box: versions, how to cite, and the licences of the libraries."""

import platform
from importlib import metadata

from PySide6.QtCore import Qt, qVersion
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from lifetable_gui import __version__
from lifetable_gui.bundled import RESOURCES
from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.controls import Chooser, button, column, fit_on_screen, label, named, row

LIBRARIES = (
    "PySide6_Essentials",
    "shiboken6",
    "pyqtgraph",
    "numpy",
    "scipy",
    "pandas",
    "python-calamine",
    "XlsxWriter",
    "python-docx",
    "lxml",
    "charset-normalizer",
    "tqdm",
    "orjson",
    "python-dateutil",
    "typing_extensions",
    "colorama",
)
ICON_SET = "Lucide"


def licence_of(library: str) -> str:
    """The texts that the library itself ships. Qt's wheels ship none, so Lifetable carries those."""
    if library == ICON_SET:
        return (RESOURCES / "licences" / "Lucide.txt").read_text(encoding="utf-8")
    if library in ("PySide6_Essentials", "shiboken6"):
        return "\n\n".join(
            (RESOURCES / "licences" / name).read_text(encoding="utf-8")
            for name in ("Qt.txt", "LGPL-3.txt", "GPL-3.txt")
        )
    found = metadata.distribution(library)
    files = [
        file
        for file in found.files or ()
        if ".dist-info" in str(file) and file.name.upper().startswith(("LICEN", "COPYING"))
    ]
    texts = [file.read_binary().decode("utf-8", "replace") for file in files]
    return "\n\n".join(texts) or found.metadata["License"] or ""


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("About Lifetable"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        citation = label(
            f"Lifetable {__version__} (2026). Life tables from grouped mortality data [computer program]."
        )
        citation.setTextInteractionFlags(
            Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard
        )
        self.library, self.licence = (
            Chooser(
                {name: f"{name} {metadata.version(name)}" for name in LIBRARIES} | {ICON_SET: tr("Lucide (icons)")}
            ),
            QPlainTextEdit(readOnly=True),
        )
        named(self.library, tr("Library"))
        named(self.licence, tr("Licence"))
        self.library.chosen.connect(self._show_licence)
        self._show_licence(self.library.key)
        self.setLayout(
            column(
                label(f"Lifetable {__version__}", scale=1.5, bold=True),
                label(f"Python {platform.python_version()}, Qt {qVersion()}"),
                label(tr("It works offline and never sends your data anywhere.")),
                label(tr("How to cite"), bold=True),
                citation,
                label(tr("Cite the method too: its source is in the report and under How it was made.")),
                label(
                    tr(
                        "The countries' patterns are fitted to the United Nations' World Population Prospects 2024 (CC BY 3.0 IGO)."
                    )
                ),
                label(tr("Libraries and their licences"), bold=True),
                self.library,
                self.licence,
                row(None, button(tr("Close"), self.accept)),
                margin=14,
            )
        )
        fit_on_screen(self, 700, 560)

    def _show_licence(self, library: str) -> None:
        self.licence.setPlainText(licence_of(library))
