"""Notices as a list of sentences, the gravest first. One that has a remedy carries its button."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QAction, QPainter
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from lifetable_gui.core.notices import Notice
from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.appearance import severity_tint
from lifetable_gui.ui.widgets.controls import button, named
from lifetable_gui.ui.widgets.icons import severity_icon
from lifetable_gui.ui.widgets.item_models import Index

_MOST_SHOWN = 40
_PADDING, _ICON = 4, 16  # pixels
_INDENT = _ICON + 3 * _PADDING


class _Card(QStyledItemDelegate):
    """An icon, the wrapped sentence, and below it any button."""

    def __init__(self, view: "NoticeList") -> None:
        super().__init__(view)
        self._view = view

    def height_of(self, row: int, width: int) -> int:
        room = QRect(0, 0, max(width - _INDENT - _PADDING, 40), 10_000)
        text = self._view.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, self._view.item(row).text())
        remedy = self._view.buttons.get(row)
        return max(text.height(), _ICON) + 2 * _PADDING + (remedy.sizeHint().height() + _PADDING if remedy else 0)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        width = self._view.viewport().width() - 2 * self._view.spacing()
        return QSize(width, self.height_of(index.row(), width))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        severity, card = self._view.notices[index.row()].severity, self._view.visualRect(index)
        painter.save()
        painter.fillRect(card, severity_tint(severity))
        severity_icon(severity).paint(painter, card.left() + _PADDING + 2, card.top() + _PADDING, _ICON, _ICON)
        painter.setPen(self._view.palette().text().color())
        painter.drawText(card.adjusted(_INDENT, _PADDING, -_PADDING, 0), Qt.TextFlag.TextWordWrap, index.data())
        if self._view.hasFocus() and index.row() == self._view.currentRow():
            painter.setPen(self._view.palette().link().color())
            painter.drawRect(card.adjusted(0, 0, -1, -1))
        painter.restore()

    def updateEditorGeometry(self, remedy: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        size, card = remedy.sizeHint(), self._view.visualRect(index)
        remedy.setGeometry(
            card.left() + _INDENT, card.bottom() - _PADDING - size.height(), size.width(), size.height()
        )


class NoticeList(QListWidget):
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.notices: list[Notice] = []
        self.buttons: dict[int, QPushButton] = {}  # by row
        self._content: list[tuple[str, QAction | None]] = []
        self._cards = _Card(self)
        named(self, tr("Notices"))
        self.setWordWrap(True)
        self.setItemDelegate(self._cards)
        self.setSpacing(1)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        for signal in (self.itemClicked, self.itemActivated):
            signal.connect(self._pick)

    def show_notices(
        self, notices: Iterable[Notice], remedy_of: Callable[[Notice], QAction | None] = lambda _: None
    ) -> None:
        """A remedy that several notices share is offered once, by the first."""
        ordered = sorted(notices, key=lambda notice: -notice.severity)[:_MOST_SHOWN]
        content = [(str(notice), remedy_of(notice)) for notice in ordered]
        self.notices = ordered
        if content == self._content:
            return
        self.clear()
        self._content, self.buttons = content, {}
        offered: list[QAction] = []
        before: QWidget = self
        for row, (text, remedy) in enumerate(content):
            item = QListWidgetItem(text, self)
            if remedy is not None and remedy not in offered:
                offered.append(remedy)
                self.buttons[row] = button(remedy.text(), remedy.trigger)
                self.buttons[row].setAccessibleDescription(text)
                self.setItemWidget(item, self.buttons[row])
                QWidget.setTabOrder(before, before := self.buttons[row])
        self.scheduleDelayedItemsLayout()

    def height_needed(self, width: int) -> int:
        """To show every notice without scrolling."""
        frame, gap = 2 * self.frameWidth(), 2 * self.spacing()
        return (
            frame + gap + sum(self._cards.height_of(row, width - frame - gap) + gap for row in range(self.count()))
        )

    def _pick(self, item: QListWidgetItem) -> None:
        self.picked.emit(self.notices[self.row(item)])
