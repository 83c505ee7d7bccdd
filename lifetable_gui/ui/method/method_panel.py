"""Above the results: the method and its options, generated from the methods' declarations."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QCheckBox, QWidget

from lifetable_gui.core.methods.declaration import Option, OptionValue
from lifetable_gui.core.methods.registry import FAMILIES, METHODS
from lifetable_gui.core.notices import Notice, Severity
from lifetable_gui.core.recipe import (
    BOOTSTRAP,
    BORROW,
    CLOSURE,
    HIGHEST_INTEREST,
    JOIN_AGE,
    JOIN_BLEND,
    LAST_AGE,
    Choice,
    Join,
)
from lifetable_gui.core.separation import A0_RULES, AX_RULES, OPEN_RULES
from lifetable_gui.document.borrowing.circles import has_places
from lifetable_gui.language import phrase, tr
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.widgets.appearance import severity_tint
from lifetable_gui.ui.widgets.controls import (
    Chooser,
    Fold,
    captioned,
    column,
    holder,
    label,
    named,
    row,
    tab_through,
    tip,
)
from lifetable_gui.ui.widgets.layouts import Flow
from lifetable_gui.ui.widgets.options_form import OptionsForm

_OPEN_A_FILE = "open"
_INTEREST = Option(
    "interest",
    phrase("Interest rate (%)"),
    phrase("For insurers: it adds the commutation columns, the annuity due and the whole-life insurance."),
    0.0,
    0,
    100 * HIGHEST_INTEREST,
    blank=phrase("None"),
)
_CONVENTIONS = (
    Option(
        "a0_rule",
        phrase("a0 rule"),
        phrase("How long infants who die have lived, on average."),
        "",
        choices=A0_RULES,
    ),
    Option("a0", phrase("Fixed a0"), phrase("A value of your own, in place of the rule."), 0.0, 0, 0.99),
    Option(
        "ax_rule",
        phrase("ax rule"),
        phrase("How rates and probabilities are turned into each other."),
        "",
        choices=AX_RULES,
    ),
    Option(
        "radix",
        phrase("Radix"),
        phrase("The survivors at the first age. Automatic keeps the table's own, or takes 100,000."),
        0,
        0,
        1e9,
    ),
    Option(
        "open_rule",
        phrase("Open group"),
        phrase("The textbook rule, e = 1 / m, overstates life expectancy in a growing population."),
        "",
        choices=OPEN_RULES,
    ),
    Option(
        "open_expectancy",
        phrase("Open group's ex"),
        phrase("Life expectancy in the open group, in place of what the data give."),
        0.0,
        0,
        90,
    ),
)


def _method_chooser(none: str = "") -> Chooser:
    chooser = Chooser({"": none} if none else {})
    for family in FAMILIES:
        if chooser.count():
            chooser.insertSeparator(chooser.count())
        for method in family:
            chooser.addItem(tr(method.name), method.key)
    return chooser


class MethodPanel(QWidget):
    def __init__(self, document: Document, commands: Mapping[str, QAction]) -> None:
        super().__init__()
        self._document, self._open_reference = document, commands["open-reference"]
        self._reasons: Mapping[str, Notice] = {}
        self._tips: dict[str, str] = {}
        self.method, self.summary, self.reason = _method_chooser(), label(), label()
        self.options, self.reference = OptionsForm(), Chooser()
        self.adjust, self.intervals = (
            QCheckBox(tr("Kostaki's adjustment")),
            QCheckBox(tr("95% intervals by bootstrap")),
        )
        self.borrow = QCheckBox(tr(BORROW.label))
        self.join, self.join_ages, self.join_options = (
            _method_chooser(tr("None")),
            OptionsForm([JOIN_AGE, JOIN_BLEND]),
            OptionsForm(),
        )
        self.finishing, self.conventions = (
            OptionsForm([LAST_AGE, CLOSURE, BOOTSTRAP, _INTEREST]),
            OptionsForm(_CONVENTIONS),
        )
        named(self.method, tr("Method"), tr("How the age groups are split into single ages."))
        named(
            self.adjust,
            self.adjust.text(),
            tr("Scale the result so that each age group adds up exactly to the data."),
        )
        named(self.intervals, self.intervals.text(), tr(BOOTSTRAP.help))
        named(self.borrow, self.borrow.text(), tr(BORROW.help))
        self.reason.setAutoFillBackground(True)
        self.reason.setMargin(4)
        self.reason.setPalette(_tinted(self.reason.palette()))

        named(self.reference, tr("Reference"), tr("The complete table whose shape the method borrows."))
        named(
            self.join, tr("Second method, for older ages"), tr("Join two methods, as Ibrahim and Siri recommend.")
        )
        self._reference_row = holder(row(captioned(self.reference), None))
        advanced = column(
            self.finishing,
            row(captioned(self.join), None),
            self.join_ages,
            self.join_options,
            label(tr("Abridged table"), bold=True),
            self.conventions,
        )
        self.more = Fold(tr("More options"), advanced)
        first_line = holder(
            Flow(captioned(self.method, bold=True), self.borrow, self.adjust, self.intervals, self.more.toggle)
        )
        layout = column(first_line, self.summary, self.reason, self._reference_row, self.options, self.more)
        layout.setContentsMargins(6, 6, 6, 0)
        layout.setSpacing(4)
        self.setLayout(layout)
        self.setProperty("help", "methods")

        self.method.chosen.connect(document.choose_method)
        self.options.edited.connect(
            lambda key, value: document.edit_recipe(options={**document.project.recipe.options, key: value})
        )
        self.reference.chosen.connect(self._choose_reference)
        self.adjust.clicked.connect(lambda: document.edit_recipe(adjust=self.adjust.isChecked()))
        self.borrow.clicked.connect(lambda: document.edit_recipe(borrow=self.borrow.isChecked()))
        self.intervals.clicked.connect(
            lambda: document.edit_recipe(bootstrap=BOOTSTRAP.default if self.intervals.isChecked() else 0)
        )
        self.finishing.edited.connect(self._edit_finishing)
        self.conventions.edited.connect(self._edit_convention)
        self.join.chosen.connect(self._choose_second)
        self.join_ages.edited.connect(lambda key, value: self._edit_join(**{key.removeprefix("join-"): value}))
        self.join_options.edited.connect(self._edit_join_option)

    def refresh(self) -> None:
        project, population = self._document.project, self._document.population
        recipe, join = project.recipe, project.recipe.join
        method = METHODS[recipe.method]
        self.method.show_key(method.key)
        self.summary.setText(tr(method.summary))
        self._show_options(self.options, recipe.choice)
        self._reference_row.setVisible(
            any(self._uses_standard(choice) for choice in (recipe.choice, *([join.choice] if join else [])))
        )
        references = {str(index): reference.name for index, reference in enumerate(project.references)}
        current = str(project.references.index(recipe.reference)) if recipe.reference in project.references else ""
        self.reference.offer({"": tr("Built-in standard"), **references, _OPEN_A_FILE: tr("Open a file…")}, current)
        self.adjust.setChecked(recipe.adjust)
        self.borrow.setVisible(recipe.borrow or (recipe.can_borrow and has_places(project.populations)))
        self.borrow.setChecked(recipe.borrow)
        has_own = method.has_posterior and not recipe.adjust and join is None
        can_bootstrap = population is not None and population.has_counts and not has_own
        self.intervals.setVisible(can_bootstrap or (recipe.bootstrap > 0 and not has_own))
        self.intervals.setChecked(recipe.bootstrap > 0)
        self.finishing.show_values(
            {
                "last-age": recipe.last_age,
                "closure": recipe.closure,
                "bootstrap": recipe.bootstrap or None,
                "interest": recipe.interest and round(100 * recipe.interest, 3),
            }
        )
        self.finishing.show_only(
            ["last-age", "closure", "interest", *["bootstrap"] * (can_bootstrap and recipe.bootstrap > 0)]
        )
        self.conventions.show_values(asdict(project.conventions))
        self.join.show_key(join.method if join else "")
        self.join_ages.setVisible(join is not None)
        self.join_options.setVisible(join is not None)
        if join is not None:
            self.join_ages.show_values({"join-age": join.age, "join-blend": join.blend})
            self._show_options(self.join_options, join.choice)
        self._show_reason()
        # Generated controls would otherwise come last in the tab order.
        later = (self.options, self.finishing, self.join, self.join_ages, self.join_options, self.conventions)
        chain: list[QWidget] = [
            self.method,
            self.borrow,
            self.adjust,
            self.intervals,
            self.more.toggle,
            self.reference,
        ]
        for part in later:
            chain += part.controls.values() if isinstance(part, OptionsForm) else [part]
        tab_through(*chain)

    @staticmethod
    def _uses_standard(choice: Choice) -> bool:
        return METHODS[choice.method].takes_reference and choice.with_defaults().get("regress") is not False

    def _show_options(self, form: OptionsForm, choice: Choice) -> None:
        values = choice.with_defaults()
        form.declare(METHODS[choice.method].options)
        form.show_values(values)
        built_in = self._uses_standard(choice) and self._document.project.recipe.reference is None
        keys = [key for key in values if built_in or not key.startswith("standard-")]
        form.show_only(keys)
        form.setVisible(bool(keys))

    def show_reasons(self, reasons: Mapping[str, Notice]) -> None:
        """Fade the methods that cannot run on these data. They stay selectable, so that the reason can be read."""
        self._reasons = reasons
        faded = self.palette().color(QPalette.ColorRole.PlaceholderText)
        for key, method in METHODS.items():
            text = str(reasons.get(key) or tr(method.summary))
            if text != self._tips.get(key):
                at, self._tips[key] = self.method.findData(key), text
                self.method.setItemData(at, faded if key in reasons else None, Qt.ItemDataRole.ForegroundRole)
                self.method.setItemData(at, tip(text), Qt.ItemDataRole.ToolTipRole)
        self._show_reason()

    def _show_reason(self) -> None:
        reason = self._reasons.get(self._document.project.recipe.method)
        self.reason.setText(str(reason or ""))
        self.reason.setVisible(reason is not None)

    def _choose_reference(self, key: str) -> None:
        if key == _OPEN_A_FILE:
            self.refresh()
            self._open_reference.trigger()
        else:
            self._document.edit_recipe(reference=self._document.project.references[int(key)] if key else None)

    def _edit_finishing(self, key: str, value: Any) -> None:
        self._document.edit_recipe(**{key.replace("-", "_"): (value / 100 or None) if key == "interest" else value})

    def _edit_convention(self, key: str, value: OptionValue) -> None:
        change: dict[str, Any] = {key: value if isinstance(value, str) else float(value) or None}
        self._document.edit(conventions=replace(self._document.project.conventions, **change))

    def _choose_second(self, key: str) -> None:
        join = self._document.project.recipe.join or Join(key)
        self._document.edit_recipe(join=Join(key, join.age, join.blend) if key else None)

    def _edit_join(self, **changes: Any) -> None:
        if join := self._document.project.recipe.join:
            self._document.edit_recipe(join=replace(join, **changes))

    def _edit_join_option(self, key: str, value: OptionValue) -> None:
        if join := self._document.project.recipe.join:
            self._edit_join(options={**join.options, key: value})


def _tinted(palette: QPalette) -> QPalette:
    palette.setColor(QPalette.ColorRole.Window, severity_tint(Severity.ERROR))
    return palette
