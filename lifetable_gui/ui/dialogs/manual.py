"""The manual, shown inside the application from the same Markdown files as in `docs`."""

import re

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QKeySequence,
    QShortcut,
    QTextBlockFormat,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QListWidget, QTextBrowser, QWidget

from lifetable_gui import language
from lifetable_gui.bundled import MANUAL
from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.controls import column, fit_on_screen, holder, named, row


def topics() -> dict[str, str]:
    """Each page's title by its name, in the order of the index."""
    index = (MANUAL / "index.md").read_text(encoding="utf-8")
    return {"index": "Lifetable"} | {
        name: title for title, name in re.findall(r"\[([^]]+)\]\(([\w.-]+)\.md\)", index)
    }


def current_topic() -> str:
    """That of the pane that has the focus."""
    widget = QApplication.focusWidget()
    while widget is not None and not widget.property("help"):
        widget = widget.parentWidget()
    return str(widget.property("help")) if widget else "index"


def add_help_key(dialog: QDialog, topic: str) -> None:
    """The main window's F1 does not reach into a modal dialog."""
    shortcut = QShortcut(QKeySequence("F1"), dialog)
    shortcut.activated.connect(lambda: (dialog.findChild(Manual) or Manual(dialog)).show_topic(topic))


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self._topics, self.topic = topics(), ""
        self.search, self.contents, self.page = (
            QLineEdit(clearButtonEnabled=True),
            QListWidget(),
            QTextBrowser(openLinks=False),
        )
        self.search.setPlaceholderText(tr("Search"))
        self.contents.addItems(list(self._topics.values()))
        self.page.document().setDocumentMargin(16)
        named(self.search, tr("Search"))
        named(self.contents, tr("Contents"))
        named(self.page, tr("Manual"))
        side = holder(column(self.search, self.contents))
        side.setFixedWidth(self.contents.sizeHintForColumn(0) + 24)
        self.setLayout(column(row(side, self.page), margin=8))
        fit_on_screen(self, 1100, 760)
        self.contents.currentRowChanged.connect(self._load)
        self.page.anchorClicked.connect(self._follow)
        self.search.textChanged.connect(self._filter)

    def show_topic(self, topic: str) -> None:
        translated = f"{topic}.{language.current().code}"
        self.search.clear()
        self._select(translated if translated in self._topics else topic)
        self.show()
        self.raise_()
        self.activateWindow()
        self.page.setFocus()

    def _select(self, topic: str) -> None:
        if topic in self._topics:
            self.contents.setCurrentRow(list(self._topics).index(topic))

    def _follow(self, link: QUrl) -> None:
        self._select(link.path().removesuffix(".md"))

    def _text(self, topic: str) -> str:
        return (MANUAL / f"{topic}.md").read_text(encoding="utf-8")

    def _load(self, index: int) -> None:
        self.topic = list(self._topics)[index]
        self.page.setMarkdown(self._text(self.topic))
        _space_out(self.page.document())
        self.page.moveCursor(QTextCursor.MoveOperation.Start)
        self.page.find(self.search.text())

    def _filter(self, text: str) -> None:
        for index, topic in enumerate(self._topics):
            self.contents.setRowHidden(index, text.casefold() not in self._text(topic).casefold())
        self.page.moveCursor(QTextCursor.MoveOperation.Start)
        self.page.find(text)


def _space_out(document: QTextDocument) -> None:
    """Qt's Markdown leaves headings and tables cramped."""
    block = document.begin()
    while block.isValid():
        if block.blockFormat().headingLevel() > 1:
            spaced = QTextBlockFormat()
            spaced.setTopMargin(18)
            spaced.setBottomMargin(6)
            QTextCursor(block).mergeBlockFormat(spaced)
        block = block.next()
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            style = frame.format()
            style.setCellPadding(4)
            style.setBorderCollapse(True)
            style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
            style.setBorderBrush(Qt.GlobalColor.gray)
            style.setBottomMargin(10)
            frame.setFormat(style)
