"""The tabs of results. In each, the plot or the table can take all the room."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSplitter, QTabWidget, QToolButton, QWidget

from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.controls import holder, named, row
from lifetable_gui.ui.widgets.icons import icon

_PARTS = ("plot", "table")  # in the order of each page's splitter


class ResultTabs(QTabWidget):
    _laid_out_for: object = None

    def __init__(self, pages: Mapping[str, QWidget], commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self.setDocumentMode(True)
        self.filled: str | None = None
        self._is_chosen = False
        self._splitters = [splitter for page in pages.values() for splitter in page.findChildren(QSplitter)]
        for title, page in pages.items():
            self.addTab(page, title)
        self.fill_buttons: dict[str, QToolButton] = {}
        for part, title in zip(_PARTS, (tr("Plot"), tr("Table")), strict=True):
            made = self.fill_buttons[part] = QToolButton(autoRaise=True)
            made.setCheckable(True)
            made.setText(title)
            made.setIcon(icon("maximize-2"))
            made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            command = commands[f"only-{part}"]
            named(made, command.text(), f"{command.text()} ({command.shortcut().toString()})")
            made.clicked.connect(command.trigger)
        corner = row(*self.fill_buttons.values())
        corner.setSpacing(0)
        self.setCornerWidget(holder(corner))

    def hasHeightForWidth(self) -> bool:
        """A wrapped headline would otherwise make a page's preferred height its least."""
        return False

    def event(self, event: QEvent) -> bool:
        """Each new headline asks for a new layout, after which Qt would paint the whole page a second time."""
        if event.type() == QEvent.Type.LayoutRequest:
            sizes = self.minimumSizeHint(), self.tabBar().sizeHint(), self.cornerWidget().sizeHint()
            if sizes == self._laid_out_for:
                return True
            self._laid_out_for = sizes
        return super().event(event)

    def toggle_fill(self, wanted: str) -> None:
        """Show only the plot or only the table; or both again, if it is already so."""
        self._is_chosen = True
        self._fill(None if self.filled == wanted else wanted)

    def suit(self, has_room_for_both: bool) -> None:
        """Until the user chooses, a low window shows only the plot."""
        if not self._is_chosen:
            self._fill(None if has_room_for_both else "plot")

    def _fill(self, filled: str | None) -> None:
        self.filled = filled
        for at, part in enumerate(_PARTS):
            self.fill_buttons[part].setChecked(self.filled == part)
            for splitter in self._splitters:
                splitter.widget(at).setVisible(self.filled in (None, part))
