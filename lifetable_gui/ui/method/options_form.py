"""Controls generated from declared options."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from lifetable_gui.core.methods.declaration import Option, OptionValue
from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.controls import Chooser, Form, NumberBox, named


class OptionsForm(QWidget):
    edited = Signal(str, object)

    def __init__(self, options: Sequence[Option] = ()) -> None:
        super().__init__()
        self._form, self._options = Form(), tuple[Option, ...]()
        self.controls: dict[str, QCheckBox | Chooser | NumberBox] = {}
        self.setLayout(self._form)
        self.declare(options)

    def declare(self, options: Sequence[Option]) -> None:
        if tuple(options) == self._options:
            return
        self._options = tuple(options)
        while self._form.rowCount():
            self._form.removeRow(0)
        self.controls = {option.key: self._add(option) for option in options}

    def _add(self, option: Option) -> QCheckBox | Chooser | NumberBox:
        def report(value: OptionValue) -> None:
            self.edited.emit(option.key, type(option.default)(value))

        if isinstance(option.default, bool):
            box = QCheckBox(tr(option.label))
            named(box, tr(option.label), tr(option.help))
            box.clicked.connect(lambda: report(box.isChecked()))
            self._form.addRow(box)
            return box
        control: Chooser | NumberBox
        if isinstance(option.default, str):
            control = Chooser(option.choices)
            control.chosen.connect(report)
        else:
            # A range that starts at a default of 0 stands for "automatic" there.
            blank = tr("Automatic") if option.default == option.low == 0 else ""
            control = NumberBox(
                option.low,
                option.high,
                0 if isinstance(option.default, int) else 3,
                blank,
                min(1, option.high / 10),
            )
            control.edited.connect(report)
        self._form.add(tr(option.label), control, tr(option.help))
        return control

    def show_values(self, values: Mapping[str, OptionValue | None]) -> None:
        for key, control in self.controls.items():
            value = values[key]
            if isinstance(control, QCheckBox):
                control.setChecked(bool(value))
            elif isinstance(control, Chooser):
                control.show_key(str(value))
            else:
                control.show_value(None if value is None else float(value))

    def show_only(self, keys: Sequence[str]) -> None:
        for key, control in self.controls.items():
            self._form.setRowVisible(control, key in keys)
