"""Small widgets that the panels share."""

from collections.abc import Callable, Mapping
from html import escape
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QIcon, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDialog,
    QDoubleSpinBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from lifetable_gui.language import fill, number, tr


def shown(text: str) -> str:
    """A phrase translated, and any other text as it is."""
    return fill("{text}", {"text": text})


def tip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so it is always given markup, with the text escaped."""
    return f"<qt>{escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def label(text: str = "", *, scale: float = 1, bold: bool = False, wrap: bool = True) -> QLabel:
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    face = made.font()
    face.setPointSizeF(face.pointSizeF() * scale)
    face.setBold(bold)
    made.setFont(face)
    return made


def button(text: str, action: Callable[[], object], explanation: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.setToolTip(tip(explanation))
    made.clicked.connect(lambda: action())
    return made


def icon_button(picture: QIcon, name: str, action: Callable[[], object]) -> QToolButton:
    made = QToolButton(autoRaise=True)
    made.setIcon(picture)
    named(made, name, name)
    made.clicked.connect(lambda: action())
    return made


def ok_and_cancel(dialog: QDialog) -> tuple[QHBoxLayout, QPushButton]:
    """The row, and its OK button."""
    ok = button(tr("OK"), dialog.accept)
    ok.setDefault(True)
    return row(None, ok, button(tr("Cancel"), dialog.reject)), ok


def tab_through(*widgets: QWidget) -> None:
    for first, second in pairwise(widgets):
        QWidget.setTabOrder(first, second)


def named(widget: QWidget, name: str, explanation: str = "") -> None:
    widget.setAccessibleName(name)
    widget.setAccessibleDescription(explanation)
    widget.setToolTip(tip(explanation))


def _filled(layout: QBoxLayout, items: tuple[QWidget | QLayout | None, ...]) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)


def row(*items: QWidget | QLayout | None) -> QHBoxLayout:
    """None is stretching space."""
    _filled(layout := QHBoxLayout(), items)
    return layout


def column(*items: QWidget | QLayout | None, margin: int = 0) -> QVBoxLayout:
    _filled(layout := QVBoxLayout(), items)
    layout.setContentsMargins(margin, margin, margin, margin)
    return layout


def holder(layout: QLayout) -> QWidget:
    made = QWidget()
    made.setLayout(layout)
    return made


def captioned(control: QWidget, bold: bool = False) -> QWidget:
    """A named control with its name before it."""
    caption = label(control.accessibleName(), bold=bold, wrap=False)
    caption.setToolTip(control.toolTip())
    caption.setBuddy(control)
    if isinstance(control, QComboBox):
        control.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        control.setMinimumWidth(80)
    layout = row(caption, control)
    layout.setStretch(1, 1)
    return holder(layout)


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area


class Form(QFormLayout):
    def __init__(self, stacked: bool = False) -> None:
        super().__init__()
        self.setContentsMargins(0, 0, 0, 0)
        self.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.setRowWrapPolicy(
            QFormLayout.RowWrapPolicy.WrapAllRows if stacked else QFormLayout.RowWrapPolicy.WrapLongRows
        )
        self.setVerticalSpacing(4)

    def add(self, name: str, widget: QWidget, explanation: str = "") -> None:
        named(widget, name, explanation)
        caption = label(name, wrap=False)
        caption.setToolTip(tip(explanation))
        caption.setBuddy(widget)
        self.addRow(caption, widget)


class Chooser(QComboBox):
    """Holds string keys. `chosen` fires only for the user's own choices."""

    chosen = Signal(str)

    def __init__(self, choices: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(9)
        self.setMaxVisibleItems(40)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.offer(choices or {})
        self.activated.connect(lambda: self.chosen.emit(self.key))

    @property
    def key(self) -> str:
        return str(self.currentData() or "")

    def offer(self, choices: Mapping[str, str], current: str | None = None) -> None:
        wanted = [(str(key), shown(text)) for key, text in choices.items()]
        if wanted != [(self.itemData(at), self.itemText(at)) for at in range(self.count())]:
            self.clear()
            for key, text in wanted:
                self.addItem(text, key)
        if current is not None:
            self.show_key(current)

    def show_key(self, key: str) -> None:
        self.setCurrentIndex(max(0, self.findData(str(key))))

    def widest_text(self) -> int:
        metrics = self.fontMetrics()
        return max((metrics.horizontalAdvance(self.itemText(at)) for at in range(self.count())), default=0)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(600, self.widest_text() + 60))
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling past a control must not change it.
        event.ignore()


class NumberBox(QDoubleSpinBox):
    """Shows no needless zeros. With `blank`, its lowest value means 'not given'."""

    edited = Signal(float)

    def __init__(self, low: float, high: float, decimals: int = 0, blank: str = "", step: float = 1) -> None:
        super().__init__()
        self._first_step: float | None = None
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setSingleStep(step)
        self.setSpecialValueText(blank)
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumWidth(64)
        self.valueChanged.connect(self.edited)

    def show_value(self, value: float | None) -> None:
        if self.value() != (self.minimum() if value is None else value):
            self.blockSignals(True)
            self.setValue(self.minimum() if value is None else value)
            self.blockSignals(False)

    def show_blank(self, text: str, first_step: float) -> None:
        """No value at all, until the user types one, or an arrow gives `first_step`."""
        lowest, self._first_step = self.minimum(), first_step
        self.setMinimum(lowest - 10 ** -self.decimals())
        self.setSpecialValueText(text)
        self.show_value(None)

        def given() -> None:
            self._first_step = None
            self.setSpecialValueText("")
            self.setMinimum(lowest)

        self.valueChanged.connect(given)

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Words that stand for no value are typed over, since a digit could not be put among them."""
        super().focusInEvent(event)
        QTimer.singleShot(0, self, self._select_blank)  # after a click has placed the cursor

    def _select_blank(self) -> None:
        if self.text() == self.specialValueText():
            self.selectAll()

    def stepBy(self, steps: int) -> None:
        if self._first_step is None:
            super().stepBy(steps)
        else:
            self.setValue(self._first_step)

    def textFromValue(self, value: float) -> str:
        return number(value, ".12g")

    def fixup(self, text: str) -> str:
        return text.strip() or self.textFromValue(self.minimum() if self.specialValueText() else self.value())

    def validate(self, text: str, position: int) -> object:
        # Either key on the keyboard gives the decimal mark; Qt would drop the "wrong" one and read 2.5 as 25.
        if self.decimals() and text != self.specialValueText():
            text = text.replace(self.locale().groupSeparator(), self.locale().decimalPoint())
        return super().validate(text, position)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Fold(QWidget):
    """Options that most people never touch. Its `toggle` is placed apart, so that it can share a line."""

    def __init__(self, title: str, content: QLayout) -> None:
        super().__init__()
        self.toggle = QToolButton()
        self.toggle.setText(title)
        self.toggle.setCheckable(True)
        self.toggle.setAutoRaise(True)
        self.toggle.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.toggle.toggled.connect(self._unfold)
        self.setLayout(content)
        self._unfold(False)

    def _unfold(self, is_open: bool) -> None:
        self.toggle.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self.setVisible(is_open)


def fit_on_screen(window: QWidget, width: int, height: int) -> None:
    room = window.screen().availableSize()
    window.resize(min(width, room.width() - 40), min(height, room.height() - 60))
