"""Notices as a list of sentences, the gravest first."""

from collections.abc import Iterable

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from lifetable_gui.core.notices import Notice
from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.appearance import severity_tint
from lifetable_gui.ui.widgets.controls import named

_ICONS = (
    QStyle.StandardPixmap.SP_MessageBoxInformation,
    QStyle.StandardPixmap.SP_MessageBoxWarning,
    QStyle.StandardPixmap.SP_MessageBoxCritical,
)
_MOST_SHOWN = 40


class _Wrapping(QStyledItemDelegate):
    """Qt's own size hint forgets the icon's width, and cuts off the last line."""

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        width = self._view.viewport().width() - 2 * self._view.spacing()
        room = QRect(0, 0, max(width - 36, 40), 10_000)
        text = self._view.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, str(index.data()))
        return QSize(width, text.height() + 10)


class NoticeList(QListWidget):
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.notices: list[Notice] = []
        named(self, tr("Notices"))
        self.setWordWrap(True)
        self.setItemDelegate(_Wrapping(self))
        self.setSpacing(2)
        self.setIconSize(QSize(16, 16))
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        for signal in (self.itemClicked, self.itemActivated):
            signal.connect(self._pick)

    def show_notices(self, notices: Iterable[Notice]) -> None:
        self.notices = sorted(notices, key=lambda notice: -notice.severity)[:_MOST_SHOWN]
        self.clear()
        for notice in self.notices:
            item = QListWidgetItem(self.style().standardIcon(_ICONS[notice.severity]), str(notice), self)
            item.setBackground(severity_tint(notice.severity))

    def _pick(self, item: QListWidgetItem) -> None:
        self.picked.emit(self.notices[self.row(item)])
