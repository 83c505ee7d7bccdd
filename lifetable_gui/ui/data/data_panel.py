"""The left side: which population, what is known about it, and its figures."""

from collections.abc import Mapping

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from lifetable_gui.core.observations import MEASURE_NAMES, SEX_NAMES, Measure, Sex
from lifetable_gui.language import tr
from lifetable_gui.ui.data.editor import Editor
from lifetable_gui.ui.data.population_list import PopulationList
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.widgets.controls import Chooser, Fold, Form, NumberBox, column, label


class DataPanel(QWidget):
    def __init__(self, document: Document, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document = document
        self.populations, self.editor = PopulationList(document), Editor(document, commands)
        self.name, self.source, self.notes = QLineEdit(), QLineEdit(), QPlainTextEdit(tabChangesFocus=True)
        self.sex, self.measure = Chooser({sex.value: name for sex, name in SEX_NAMES.items()}), Chooser()
        self.years, self.completeness = NumberBox(0.01, 200, 2), NumberBox(5, 100, 1)
        self.births = NumberBox(0, 1e10, blank=tr("Not given"))
        self.notes.setFixedHeight(3 * self.fontMetrics().height())

        basics = Form()
        basics.add(tr("Name"), self.name, tr("The name of the population."))
        basics.add(tr("Sex"), self.sex, tr("It sets a0 and the standard that some methods lean on."))
        basics.add(
            tr("Years covered"), self.years, tr("How many years of deaths are set against one year's population.")
        )
        details = Form()
        details.add(
            tr("Built from"),
            self.measure,
            tr("Automatic takes counts if there are any, else the most precise column."),
        )
        details.add(
            tr("Births"),
            self.births,
            tr("Live births over the same years. If given, infant deaths are divided by them."),
        )
        details.add(
            tr("Deaths registered (%)"),
            self.completeness,
            tr("If deaths are under-registered, the rates are raised to make up for it."),
        )
        details.add(tr("Source"), self.source, tr("Where the figures come from. It is printed in the report."))
        details.add(tr("Notes"), self.notes, tr("Your own notes. They are printed in the report."))
        self.more = Fold(tr("More about the data"), details)
        self.setLayout(
            column(label(tr("Data"), bold=True), self.populations, basics, self.editor, self.more, margin=6)
        )
        self.setProperty("help", "data")

        edit = document.edit_population
        self.name.textEdited.connect(lambda text: edit("name", name=text))
        self.source.textEdited.connect(lambda text: edit("source", source=text))
        self.notes.textChanged.connect(lambda: edit("notes", notes=self.notes.toPlainText()))
        self.sex.chosen.connect(lambda key: edit(sex=Sex(key)))
        self.measure.chosen.connect(lambda key: edit(measure=Measure(key) if key else None))
        self.years.edited.connect(lambda value: edit(years=value))
        self.births.edited.connect(lambda value: edit(births=value or None))
        self.completeness.edited.connect(lambda value: edit(completeness=value / 100))

    def refresh(self) -> None:
        population = self._document.population
        self.populations.refresh()
        self.editor.show_population(population)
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
        self.sex.show_key(population.sex)
        measures = {measure.value: MEASURE_NAMES[measure] for measure in population.measures}
        self.measure.offer({"": tr("Automatic"), **measures}, population.measure or "")
        self.years.show_value(population.years)
        self.births.show_value(population.births)
        self.completeness.show_value(round(100 * population.completeness, 1))
        for counts_only in (self.years, self.births):
            counts_only.setEnabled(population.has_counts)
