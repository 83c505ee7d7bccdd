"""One population: what is known about it, its figures, and the notices about them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QAction, QFocusEvent
from PySide6.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit, QWidget

from lifetable_gui.core.methods.declaration import OptionValue
from lifetable_gui.core.notices import Notice, Severity
from lifetable_gui.core.observations import MEASURE_NAMES, Measure
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.language import tr
from lifetable_gui.report.counted import is_told_in_full
from lifetable_gui.ui.data import remedies
from lifetable_gui.ui.data.country_search import CountrySearch
from lifetable_gui.ui.data.details import DETAILS, detail_of, with_detail
from lifetable_gui.ui.data.editor import Editor
from lifetable_gui.ui.data.editor_fit import EditorFit
from lifetable_gui.ui.data.estimation_form import EstimationForm
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.home_country import remember_country
from lifetable_gui.ui.widgets.appearance import is_dark
from lifetable_gui.ui.widgets.controls import (
    Chooser,
    Fold,
    Form,
    NumberBox,
    captioned,
    column,
    holder,
    label,
    named,
    row,
    tab_through,
)
from lifetable_gui.ui.widgets.layouts import Snug
from lifetable_gui.ui.widgets.notice_list import NoticeList
from lifetable_gui.ui.widgets.options_form import control_for, show_in

_MARGIN, _SPACING = 6, 4
_IN_SIGHT = ("sex", "years")  # the other details are folded away


class _NameField(QLineEdit):
    def focusInEvent(self, event: QFocusEvent) -> None:
        """A name that the user did not give is typed over, not added to."""
        super().focusInEvent(event)
        is_stand_in = self.text().rstrip("0123456789() ") in (tr("New table"), tr("Pasted table"))
        if is_stand_in and event.reason() is Qt.FocusReason.MouseFocusReason:
            QTimer.singleShot(0, self, self.selectAll)  # after the click has placed the cursor


def _as_shown(notice: Notice) -> Notice:
    """A table that has yet to be typed is no mistake."""
    is_blank = notice.code in ("empty-table", "no-index")
    return replace(notice, message=replace(notice.message, severity=Severity.NOTE)) if is_blank else notice


class DataPanel(QWidget):
    def __init__(self, document: Document, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document, self._commands = document, commands
        self.editor, self.notices = Editor(document, commands), NoticeList()
        self._fit, self._notices_heading = EditorFit(self.editor), label(tr("Notices"), bold=True, wrap=False)
        self.name, self.source, self.notes = _NameField(), QLineEdit(), QPlainTextEdit(tabChangesFocus=True)
        self.details = {option.key: control_for(option, self._edit_detail) for option in DETAILS}
        self.measure, self.births = Chooser(), NumberBox(0, 1e10, blank=tr("Not given"))
        self.notes.setFixedHeight(3 * self.fontMetrics().height())
        named(self.name, tr("Name"), tr("The name of the population."))
        country = self.details["country"]
        assert isinstance(country, Chooser)
        self.country_search, self.country_name = CountrySearch(country), label(wrap=False)
        self.country_name.setMinimumWidth(1)  # a long name must not widen the pane
        self.estimation = EstimationForm(document)
        self.more = Fold(tr("More about the data"), self._more_form())

        self._years = captioned(self.details["years"])
        self._basics = row(captioned(self.details["sex"]), None, self._years)
        head = column(
            row(label(tr("Data"), bold=True, wrap=False), self.country_name, None, self.more.toggle),
            captioned(self.name),
            self._basics,
            self.estimation,
            self.more,
        )
        head.setSpacing(_SPACING)
        self._head = Snug(holder(head))
        layout = column(self._head, self.editor, self._notices_heading, self.notices, margin=_MARGIN)
        layout.setSpacing(_SPACING)
        layout.setStretch(1, 1)
        layout.setStretch(3, 100)  # up to the height that `_fit_notices` allows
        self.setLayout(layout)
        further = [control for key, control in self.details.items() if key not in _IN_SIGHT]
        tab_through(
            self.name,
            *(self.details[key] for key in _IN_SIGHT),
            *self.estimation.controls,
            self.more.toggle,
            self.measure,
            self.births,
            *further,
            self.source,
            self.notes,
            self.editor,
        )
        self.setProperty("help", "data")
        if is_dark():  # Fusion's own grid vanishes there, and an empty table shows no cells
            self.editor.setStyleSheet("QTableView { gridline-color: #43464B }")
        self.notices.setFrameShape(NoticeList.Shape.NoFrame)
        self.notices.viewport().setAutoFillBackground(False)
        self.notices.setProperty("help", "notices")

        edit = document.edit_population
        self.name.textEdited.connect(lambda text: edit("name", name=text))
        self.source.textEdited.connect(lambda text: edit("source", source=text))
        self.notes.textChanged.connect(lambda: edit("notes", notes=self.notes.toPlainText()))
        self.measure.chosen.connect(lambda key: edit(measure=Measure(key) if key else None))
        self.births.edited.connect(lambda value: edit(births=value or None))
        self.notices.picked.connect(self._go_to)
        self.show_notices(())

    def choose_country(self) -> None:
        if not self.more.toggle.isChecked():
            self.more.toggle.click()
        self.details["country"].setFocus()

    def _more_form(self) -> Form:
        form = Form()
        form.add(
            tr("Built from"),
            self.measure,
            tr("Automatic takes counts if there are any, else the most precise column."),
        )
        form.add(
            tr("Births"),
            self.births,
            tr("Live births over the same years. If given, infant deaths are divided by them."),
        )
        for key, control in self.details.items():
            if isinstance(control, QCheckBox):
                form.addRow(control)
            elif key not in _IN_SIGHT:
                form.add(control.accessibleName(), control, control.accessibleDescription())
        form.add(tr("Source"), self.source, tr("Where the figures come from. It is printed in the report."))
        form.add(tr("Notes"), self.notes, tr("Your own notes. They are printed in the report."))
        return form

    def refresh(self) -> None:
        population = self._document.population
        self.editor.show_population(population)
        self._fit.measure()
        if population is None:
            return
        for field, text in ((self.name, population.name), (self.source, population.source)):
            if field.text() != text:
                field.setText(text)
                field.setCursorPosition(0)
        if self.notes.toPlainText() != population.notes:
            self.notes.blockSignals(True)
            self.notes.setPlainText(population.notes)
            self.notes.blockSignals(False)
        for key, control in self.details.items():
            show_in(control, detail_of(population, key))
        self.country_name.setText(self.country_search.name if population.country else "")
        measures = {measure.value: MEASURE_NAMES[measure] for measure in population.measures}
        self.measure.offer({"": tr("Automatic"), **measures}, population.measure or "")
        self.births.show_value(population.births)
        self.details["years"].setEnabled(population.has_counts or (population.smooth and bool(population.size)))
        self.births.setEnabled(population.has_counts)
        is_direct = population.kind is DataKind.DIRECT
        self._years.setVisible(is_direct)
        self.details["sex"].setEnabled(population.kind is not DataKind.ORPHANS)
        self.details["completeness"].setEnabled(is_direct)
        self.estimation.refresh(population)
        self.details["smooth"].setEnabled(population.smooth or (is_direct and not population.has_counts))
        self.details["size"].setEnabled(population.smooth)

    def show_notices(self, notices: Iterable[Notice]) -> None:
        remarks = self._document.population.remarks if self._document.population else ()
        self.notices.show_notices(
            remedies.in_order(_as_shown(one) for one in notices if not is_told_in_full(one)),
            lambda notice: remedies.remedy_of(notice, remarks, self._commands),
        )
        for part in (self._notices_heading, self.notices):
            part.setVisible(self.notices.count() > 0)
        self._fit_notices()

    def width_needed(self) -> int:
        least = 44 * self.fontMetrics().horizontalAdvance("0")  # for the notices' sentences
        return max(self._fit.width_needed(), self._basics.sizeHint().width(), least) + 2 * _MARGIN

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit_notices()
        return super().event(event)

    def _fit_notices(self) -> None:
        """They take what they need of the room that the editor's usual rows leave."""
        above = (
            self._head.sizeHint().height() + self._fit.height_needed() + self._notices_heading.sizeHint().height()
        )
        room, line = self.height() - above - 2 * _MARGIN - 3 * _SPACING, self.fontMetrics().height()
        if room < 4 * line:
            room = 9 * line  # both have to scroll, so a whole notice with its button comes first
        self.notices.setMaximumHeight(min(self.notices.height_needed(self.width() - 2 * _MARGIN), room))

    def _edit_detail(self, key: str, value: OptionValue) -> None:
        if key == "country":
            remember_country(str(value))
        if (population := self._document.population) is not None:
            self._document.set_population(with_detail(population, key, value))

    def _go_to(self, notice: Notice) -> None:
        if positions := self.editor.cells.positions_of(notice):
            self.editor.go_to(*positions[0])
