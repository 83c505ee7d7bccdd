"""The manual, shown inside the application from the same Markdown files as in `docs`."""

from collections.abc import Iterator

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QKeySequence,
    QShortcut,
    QTextBlock,
    QTextBlockFormat,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QListWidget, QTextBrowser, QWidget

from lifetable_gui import language
from lifetable_gui.language import tr
from lifetable_gui.ui.dialogs.manual_pages import INDEX, Page, topics
from lifetable_gui.ui.widgets.controls import column, fit_on_screen, holder, named, row


def current_topic() -> str:
    """That of the pane that has the focus."""
    widget = QApplication.focusWidget()
    while widget is not None and not widget.property("help"):
        widget = widget.parentWidget()
    return str(widget.property("help")) if widget else INDEX


def add_help_key(dialog: QDialog, topic: str) -> None:
    """The main window's F1 does not reach into a modal dialog."""
    shortcut = QShortcut(QKeySequence("F1"), dialog)
    shortcut.activated.connect(lambda: (dialog.findChild(Manual) or Manual(dialog)).show_topic(topic))


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self._code, self._topics, self.shown = "en", list(topics()), Page(INDEX)
        self.search, self.contents, self.page = (
            QLineEdit(clearButtonEnabled=True),
            QListWidget(),
            QTextBrowser(openLinks=False),
        )
        self.search.setPlaceholderText(tr("Search"))
        self.page.document().setDocumentMargin(16)
        named(self.search, tr("Search"))
        named(self.contents, tr("Contents"))
        named(self.page, tr("Manual"))
        self._side = holder(column(self.search, self.contents))
        self._use(language.current().code)
        self.setLayout(column(row(self._side, self.page), margin=8))
        fit_on_screen(self, 1100, 760)
        self.contents.currentRowChanged.connect(self._load)
        self.page.anchorClicked.connect(self._follow)
        self.search.textChanged.connect(self._filter)

    def show_topic(self, topic: str) -> None:
        self.search.clear()
        self._select(topic)
        self.show()
        self.raise_()
        self.activateWindow()
        self.page.setFocus()

    def _use(self, code: str) -> None:
        self._code = code
        self.search.clear()
        self.contents.clear()
        self.contents.addItems(list(topics(code).values()))
        self._side.setFixedWidth(self.contents.sizeHintForColumn(0) + 24)

    def _select(self, topic: str) -> None:
        if topic in self._topics:
            self.contents.setCurrentRow(self._topics.index(topic))

    def _follow(self, link: QUrl) -> None:
        """Only a link to an index changes the language, so an English page leads back to the translated ones."""
        target = Page.named(link.path()) if link.path() else self.shown
        if target.topic not in self._topics:
            return
        if target.topic == INDEX:
            self._use(target.code)
        self._select(target.topic)
        if (number := target.heading_number(link.fragment())) is not None:
            document = self.page.document()
            heading = list(_headings(document))[number]
            top = document.documentLayout().blockBoundingRect(heading).top()
            self.page.verticalScrollBar().setValue(round(top))

    def _load(self, index: int) -> None:
        if index < 0:
            return
        self.shown = Page.best_for(self._topics[index], self._code)
        self.page.setMarkdown(self.shown.text())
        _space_out(self.page.document())
        self.page.moveCursor(QTextCursor.MoveOperation.Start)
        self.page.find(self.search.text())

    def _filter(self, text: str) -> None:
        for index, topic in enumerate(self._topics):
            page = Page.best_for(topic, self._code)
            self.contents.setRowHidden(index, text.casefold() not in page.text().casefold())
        self.page.moveCursor(QTextCursor.MoveOperation.Start)
        self.page.find(text)


def _headings(document: QTextDocument) -> Iterator[QTextBlock]:
    block = document.begin()
    while block.isValid():
        if block.blockFormat().headingLevel():
            yield block
        block = block.next()


def _space_out(document: QTextDocument) -> None:
    """Qt's Markdown leaves headings and tables cramped."""
    spaced = QTextBlockFormat()
    spaced.setTopMargin(18)
    spaced.setBottomMargin(6)
    for heading in list(_headings(document))[1:]:
        QTextCursor(heading).mergeBlockFormat(spaced)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            style = frame.format()
            style.setCellPadding(4)
            style.setBorderCollapse(True)
            style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
            style.setBorderBrush(Qt.GlobalColor.gray)
            style.setBottomMargin(10)
            frame.setFormat(style)
