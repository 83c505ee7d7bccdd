"""What the window shows when there is no table yet."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtGui import QIcon, QPalette
from PySide6.QtWidgets import QCommandLinkButton, QGridLayout, QLabel, QMenu, QPushButton, QWidget

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.language import tr
from lifetable_gui.ui.state.places import recent_files
from lifetable_gui.ui.widgets.controls import button, column, holder, label, row, scrolling
from lifetable_gui.ui.widgets.icons import icon

_ICONS = {"example": "lightbulb", "open": "folder-open", "paste-table": "clipboard-paste", "new-table": "pencil"}
_ICON_SIZE = 24


class StartScreen(QWidget):
    def __init__(self, trigger: Callable[[str], None], examples: QMenu, open_file: Callable[[Path], None]) -> None:
        super().__init__()
        logo = QLabel()
        logo.setPixmap(QIcon(str(RESOURCES / "icons" / "lifetable.svg")).pixmap(56, 56))
        grid = QGridLayout()
        self.buttons: dict[str, QPushButton] = {}
        for index, (key, title, explanation) in enumerate(
            (
                ("example", tr("Try an example"), tr("A village, or a published national table.")),
                ("open", tr("Open a file"), tr("Excel, CSV, text or Stata: a table, a register or a project.")),
                ("paste-table", tr("Paste from a spreadsheet"), tr("Copy the table with its headers first.")),
                (
                    "new-table",
                    tr("Type a new table"),
                    tr("Deaths and population by age, or any life-table column."),
                ),
            )
        ):
            choice = self.buttons[key] = QCommandLinkButton(title, explanation)
            choice.setIcon(icon(_ICONS[key], _ICON_SIZE, QPalette.ColorRole.Link))
            choice.setIconSize(QSize(_ICON_SIZE, _ICON_SIZE))
            choice.setMinimumSize(330, 76)
            choice.setAutoDefault(True)
            # Fusion draws no focus on a command link.
            choice.setStyleSheet(
                "QCommandLinkButton:focus { border: 2px solid palette(highlight); border-radius: 4px }"
            )
            if key == "example":
                choice.clicked.connect(lambda *, at=choice: examples.popup(at.mapToGlobal(at.rect().center())))
            else:
                choice.clicked.connect(lambda *, name=key: trigger(name))
            grid.addWidget(choice, *divmod(index, 2))

        enquiries = QGridLayout()
        for index, (key, title, explanation) in enumerate(
            (
                (
                    "new-children",
                    tr("Children ever born and surviving"),
                    tr("From a census or survey, by age of mother."),
                ),
                (
                    "new-censuses",
                    tr("Two censuses and the deaths between"),
                    tr("Find how many deaths are registered."),
                ),
                (
                    "new-orphans",
                    tr("Mothers or fathers alive"),
                    tr("From a census or survey, by age of respondent."),
                ),
                ("new-model", tr("An infant rate or a life expectancy"), tr("Match a model life table to it.")),
            )
        ):
            enquiries.addWidget(made := button(title, partial(trigger, key), explanation), *divmod(index, 2))
            self.buttons[key] = made
        unregistered = column(label(tr("Not all deaths are registered? Say what you have:"), wrap=False), enquiries)
        unregistered.setSpacing(6)

        recent = [path for path in recent_files() if path.is_file()][:5]
        links = [button(path.name.replace("&", "&&"), partial(open_file, path), str(path)) for path in recent]
        for link in links:
            link.setFlat(True)
        heading = column(
            label("Lifetable", scale=2, bold=True),
            label(tr("From age groups to a complete life table."), wrap=False),
        )
        guide = button(tr("Ten-minute walk-through"), lambda: trigger("walk-through"))
        blank = button(tr("Save a blank workbook to fill in…"), lambda: trigger("blank-workbook"))
        content = column(row(logo, heading, None), grid, unregistered, row(guide, blank, None))
        content.setSpacing(18)
        if links:
            content.addLayout(column(label(tr("Recent files"), bold=True), *(row(link, None) for link in links)))
        self.setLayout(column(scrolling(holder(row(None, column(None, content, None, None, margin=12), None)))))
