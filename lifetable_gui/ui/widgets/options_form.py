"""Controls generated from declared options."""

from collections.abc import Callable, Collection, Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from lifetable_gui.core.methods.declaration import Option, OptionValue
from lifetable_gui.language import phrase, tr
from lifetable_gui.ui.widgets.controls import Chooser, NumberBox, captioned, named
from lifetable_gui.ui.widgets.layouts import Flow

Control = QCheckBox | Chooser | NumberBox


def control_for(option: Option, edited: Callable[[str, OptionValue], object]) -> Control:
    """The kind that suits the option's type. `edited` gets the key and each value that the user gives."""

    def report(value: OptionValue) -> None:
        edited(option.key, type(option.default)(value))

    control: Control
    if isinstance(option.default, bool):
        control = QCheckBox(tr(option.label))
        control.clicked.connect(lambda checked=False: report(checked))
    elif isinstance(option.default, str):
        control = Chooser(option.choices)
        control.chosen.connect(report)
    else:
        blank = tr(option.blank or phrase("Automatic")) if option.default == option.low == 0 else ""
        decimals = 0 if isinstance(option.default, int) else 3
        control = NumberBox(option.low, option.high, decimals, blank, min(1, option.high / 10))
        control.edited.connect(report)
    named(control, tr(option.label), tr(option.help))
    return control


def show_in(control: Control, value: OptionValue | None) -> None:
    if isinstance(control, QCheckBox):
        control.setChecked(bool(value))
    elif isinstance(control, Chooser):
        control.show_key(str(value))
    else:
        control.show_value(None if value is None else float(value))


class OptionsForm(QWidget):
    """Options side by side, on as few lines as they need."""

    edited = Signal(str, object)

    def __init__(self, options: Sequence[Option] = ()) -> None:
        super().__init__()
        self._flow, self._options = Flow(), tuple[Option, ...]()
        self.controls: dict[str, Control] = {}
        self._parts: dict[str, QWidget] = {}
        self.setLayout(self._flow)
        self.declare(options)

    def declare(self, options: Sequence[Option]) -> None:
        if tuple(options) == self._options:
            return
        self._options = tuple(options)
        for part in self._parts.values():
            part.hide()
            part.deleteLater()
        self.controls = {option.key: control_for(option, self.edited.emit) for option in options}
        self._parts = {
            key: control if isinstance(control, QCheckBox) else captioned(control)
            for key, control in self.controls.items()
        }
        for part in self._parts.values():
            self._flow.addWidget(part)

    def show_values(self, values: Mapping[str, OptionValue | None]) -> None:
        for key, control in self.controls.items():
            show_in(control, values[key])

    def show_only(self, keys: Collection[str]) -> None:
        for key, part in self._parts.items():
            part.setVisible(key in keys)
