"""Sex, years and dimensions, for one population or for many at once."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QWidget

from lifetable_gui.core.methods.declaration import Option, OptionValue
from lifetable_gui.document.edits.describing import with_dimensions_edited
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.ui.data.details import DETAILS, detail_of, with_detail
from lifetable_gui.ui.populations.dimension_rows import DimensionRows
from lifetable_gui.ui.widgets.controls import Chooser, Form, column, fit_on_screen, label, ok_and_cancel, scrolling
from lifetable_gui.ui.widgets.options_form import Control, control_for, show_in


class DescribeDialog(QDialog):
    """Only what the user changes is set; the rest stays as each population has it."""

    def __init__(self, parent: QWidget, populations: Sequence[Population]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Describe the selected…").rstrip("…"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._populations, self._changes = populations, dict[str, OptionValue]()
        self.details, form = dict[str, Control](), Form()
        for option in DETAILS:
            control = self.details[option.key] = self._control(option)
            form.addRow(control) if isinstance(control, QCheckBox) else form.add(
                tr(option.label), control, tr(option.help)
            )
        self.dimensions = DimensionRows(populations)
        buttons, self.ok_button = ok_and_cancel(self)
        several = tr("{count:,.0f} populations", count=len(populations))
        layout = column(
            label(populations[0].name if len(populations) == 1 else several, bold=True, scale=1.1),
            form,
            label(tr("Dimensions"), bold=True),
            label(tr("Give villages the same wider place, and they form a district. Wider places come first.")),
            scrolling(self.dimensions),
            buttons,
            margin=14,
        )
        layout.setSpacing(8)
        self.setLayout(layout)
        self.setProperty("help", "data")
        fit_on_screen(self, 580, 430)

    def _control(self, option: Option) -> Control:
        control = control_for(option, self._changes.__setitem__)
        values = {detail_of(one, option.key) for one in self._populations}
        if len(values) == 1:
            show_in(control, values.pop())
        elif isinstance(control, QCheckBox):
            control.setCheckState(Qt.CheckState.PartiallyChecked)
            control.clicked.connect(lambda: control.setTristate(False))
        elif isinstance(control, Chooser):
            control.setPlaceholderText(tr("Various"))
            control.setCurrentIndex(-1)
        else:
            control.show_blank(tr("Various"), float(option.default))
        return control

    def described(self) -> list[Population]:
        populations = list(self._populations)
        for key, value in self._changes.items():
            populations = [with_detail(one, key, value) for one in populations]
        edits = self.dimensions.edits()
        return populations if edits is None else [with_dimensions_edited(one, edits) for one in populations]
