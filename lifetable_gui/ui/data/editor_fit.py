"""How large the editor's rows and columns are."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QHeaderView

from lifetable_gui.ui.data.editor import Editor
from lifetable_gui.ui.widgets.layouts import tighten

ROWS_IN_SIGHT, COLUMNS_IN_SIGHT = 19, 5  # the usual age groups, up to 85+
_CELL_PADDING = 9  # pixels


class EditorFit(QObject):
    """Each column is as wide as its figures, and they share any room that is left."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor, self._widths = editor, list[int]()
        tighten(editor)
        editor.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        editor.horizontalHeader().setMinimumSectionSize(1)
        editor.viewport().installEventFilter(self)

    def measure(self) -> None:
        cells, advance = self._editor.cells, self._editor.fontMetrics().horizontalAdvance
        self._widths = []
        for column in range(cells.columnCount()):
            texts = sorted((cells.text(row, column) for row in range(min(cells.rowCount(), 131))), key=len)[-3:]
            title = str(cells.headerData(column, Qt.Orientation.Horizontal))
            widest = max(advance(text) for text in (*texts, title, "00000"))
            self._widths.append(min(widest, advance("0" * 16)) + _CELL_PADDING)
        self._share()

    def width_needed(self) -> int:
        editor = self._editor
        around = editor.verticalHeader().sizeHint().width() + editor.verticalScrollBar().sizeHint().width()
        return sum(self._widths[:COLUMNS_IN_SIGHT]) + around + 2 * editor.frameWidth()

    def height_needed(self) -> int:
        editor = self._editor
        scrolls = sum(self._widths) > editor.viewport().width()
        around = (
            editor.horizontalHeader().sizeHint().height()
            + scrolls * editor.horizontalScrollBar().sizeHint().height()
        )
        rows = min(ROWS_IN_SIGHT, editor.cells.rowCount())
        return rows * editor.verticalHeader().defaultSectionSize() + around + 2 * editor.frameWidth()

    def _share(self) -> None:
        """Among the columns that fit whole, so that none is cut at the edge."""
        room, whole = self._editor.viewport().width(), len(self._widths)
        while whole and sum(self._widths[:whole]) > room:
            whole -= 1
        each, rest = divmod(room - sum(self._widths[:whole]), whole or 1)
        for column, width in enumerate(self._widths):
            self._editor.setColumnWidth(column, width + (each + (column < rest)) * (column < whole))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._share()
        return False
