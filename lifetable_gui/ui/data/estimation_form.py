"""The choices that an indirect estimate needs. Each kind of data shows only its own, and ordinary data none."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QLineEdit, QWidget

from lifetable_gui.core.models.families import COALE_DEMENY, EDITIONS, FAMILIES, LOG_QUAD, LOG_QUAD_NAME
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.widgets.controls import Chooser, Form, NumberBox, button

_KEPT = "kept"


class EstimationForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._form = document, Form()
        self.family, self.edition, self.children_from = (
            Chooser(),
            Chooser({"": tr("Automatic"), **EDITIONS}),
            Chooser(),
        )
        self.date, self.first_date, self.second_date = (
            QLineEdit(placeholderText=tr("YYYY-MM-DD")) for _ in range(3)
        )
        self.mean_age = NumberBox(0, 60, 2, blank=tr("Not given"))
        self.for_all = button(
            tr("Use these choices for all"), self._use_for_all, tr("For every population with this kind of data.")
        )
        for name, control, explanation in (
            (tr("Family"), self.family, tr("The model life tables that supply what the data do not.")),
            (
                tr("Edition"),
                self.edition,
                tr("Automatic takes the classic tables for children ever born, and else the extended."),
            ),
            (tr("Date"), self.date, tr("Of the census or survey.")),
            (tr("First census"), self.first_date, tr("Of the census or survey.")),
            (tr("Second census"), self.second_date, tr("Of the census or survey.")),
            (
                tr("Mean age at births"),
                self.mean_age,
                tr("Of the mothers, or for the survival of fathers, theirs."),
            ),
            (tr("Under age 5"), self.children_from, tr("Children ever born and surviving can supply these ages.")),
        ):
            self._form.add(name, control, explanation)
        self._form.addRow(self.for_all)
        self.setLayout(self._form)
        self.setProperty("help", "indirect")
        self.controls = (
            *(self.family, self.edition, self.date, self.first_date, self.second_date, self.mean_age),
            *(self.children_from, self.for_all),
        )
        self.family.chosen.connect(lambda key: self._edit(family=key))
        self.edition.chosen.connect(lambda key: self._edit(edition=key or None))
        for field, name in ((self.date, "date"), (self.first_date, "date"), (self.second_date, "second_date")):
            field.textEdited.connect(lambda text, name=name: self._edit(typing=name, **{name: text}))
        self.mean_age.edited.connect(lambda age: self._edit(mean_age=age or None))
        self.children_from.chosen.connect(self._choose_children)

    def refresh(self, population: Population) -> None:
        kind, chosen, everyone = population.kind, population.estimation, self._document.project.populations
        is_enquiry, has_censuses = kind in (DataKind.CHILDREN, DataKind.ORPHANS), "population2" in population.roles
        offered = {
            str(at): one.name
            for at, one in enumerate(everyone * population.takes_children)
            if one.kind is DataKind.CHILDREN
        }
        is_estimated = kind is not DataKind.DIRECT or has_censuses
        applies = {
            self.family: kind is not DataKind.DIRECT,
            self.edition: kind is not DataKind.DIRECT and chosen.family in COALE_DEMENY,
            self.date: is_enquiry,
            self.first_date: has_censuses,
            self.second_date: has_censuses,
            self.mean_age: kind is DataKind.ORPHANS or (is_enquiry and chosen.family not in COALE_DEMENY),
            self.children_from: bool(offered or population.children),
            self.for_all: is_estimated and len(self._alike(population)) > 1,
        }
        self.setVisible(any(applies.values()))
        if self.isHidden():
            return
        for control, is_shown in applies.items():
            self._form.setRowVisible(control, is_shown)
        self.family.offer(FAMILIES | ({LOG_QUAD: LOG_QUAD_NAME} if kind is DataKind.INDICES else {}), chosen.family)
        self.edition.show_key(chosen.edition or "")
        for field, text in (
            (self.date, chosen.date),
            (self.first_date, chosen.date),
            (self.second_date, chosen.second_date),
        ):
            if field.text() != text:
                field.setText(text)
        self.mean_age.show_value(chosen.mean_age)
        self._offer_children(population, offered)

    def _offer_children(self, population: Population, offered: dict[str, str]) -> None:
        current = ""
        if (children := population.children) is not None:
            # Children whose own table was removed stay with those that draw on them.
            current = next((key for key, name in offered.items() if name == children.name), _KEPT)
            offered[current] = children.name
        own = tr("As registered") if population.kind is DataKind.DIRECT else tr("From the model")
        self.children_from.offer({"": own, **offered}, current)

    def _edit(self, typing: str = "", **changes: Any) -> None:
        if (population := self._document.population) is not None:
            self._document.edit_population(typing, estimation=replace(population.estimation, **changes))

    def _choose_children(self, key: str) -> None:
        if key != _KEPT:
            self._document.edit_population(children=self._document.project.populations[int(key)] if key else None)

    def _alike(self, population: Population) -> dict[int, Population]:
        """Mothers and fathers differ in age, and enquiries of other years in their dates."""

        def key(one: Population) -> object:
            return one.kind, "population2" in one.roles, one.kind is DataKind.ORPHANS and one.sex

        return {at: one for at, one in enumerate(self._document.project.populations) if key(one) == key(population)}

    def _use_for_all(self) -> None:
        if (population := self._document.population) is None:
            return
        changed = {}
        for at, one in self._alike(population).items():
            dates = population.estimation if one.year == population.year else one.estimation
            estimation = replace(population.estimation, date=dates.date, second_date=dates.second_date)
            changed[at] = replace(one, estimation=estimation)
        self._document.set_populations(changed)
