"""The rows in which the dimensions of one population, or of many, are edited."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QGridLayout, QLineEdit, QMenu, QPushButton, QToolButton, QWidget

from lifetable_gui.document.dimensions import KIND_NAMES, Dimension, Kind, with_headers
from lifetable_gui.document.edits.describing import DimensionEdit
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.ui.widgets.controls import Chooser, column, icon_button, label, named, row, tab_through
from lifetable_gui.ui.widgets.icons import icon


@dataclass(eq=False)
class _Row:
    model: Dimension  # as it was when the row was made
    is_new: bool
    from_name: bool
    header: QLineEdit
    kind: Chooser
    value: QLineEdit
    up: QToolButton
    remove: QToolButton

    @property
    def widgets(self) -> tuple[QWidget, ...]:
        return self.header, self.kind, self.value, self.up, self.remove

    def edit(self) -> DimensionEdit:
        header, value = self.header.text().strip(), self.value.text().strip()
        return DimensionEdit(
            None if self.is_new else self.model.header,
            self.model.header if header in ("", self.model.title) else header,
            Kind(self.kind.key),
            None if value == self.model.value else value,
            self.from_name,
        )


class DimensionRows(QWidget):
    def __init__(self, populations: Sequence[Population]) -> None:
        super().__init__()
        self.rows: list[_Row] = []
        self._grid, self.add_button = (
            QGridLayout(),
            QPushButton(icon("plus"), tr("Add a dimension"), autoDefault=False),
        )
        self._titles = [label(title, wrap=False) for title in (tr("Dimension"), tr("Kind"), tr("Value"))]
        for at, title in enumerate(self._titles):
            self._grid.addWidget(title, 0, at)
        self._grid.setColumnStretch(0, 2)
        self._grid.setColumnStretch(2, 3)
        menu = QMenu(self.add_button)
        self.additions = {
            kind: menu.addAction(tr(name), partial(self._add, kind)) for kind, name in KIND_NAMES.items()
        }
        self.from_names = menu.addAction(tr("Place, from each one's name"), partial(self._add, Kind.PLACE, True))
        self.add_button.setMenu(menu)
        self.setLayout(column(self._grid, row(self.add_button, None), None))

        by_header: dict[str, list[Dimension]] = {}
        for population in populations:
            for dimension in population.dimensions:
                by_header.setdefault(dimension.header, []).append(dimension)
        for found in by_header.values():
            first = found[0]
            agreed = len(found) == len(populations) and len({one.value for one in found}) == 1
            self.rows.append(self._row(Dimension(first.header, first.kind, first.value * agreed), is_new=False))
        self._lay_out()
        self._at_first = self._edits()

    def edits(self) -> list[DimensionEdit] | None:
        """None if nothing was changed."""
        return None if self._edits() == self._at_first else self._edits()

    def _edits(self) -> list[DimensionEdit]:
        return [one.edit() for one in self.rows]

    def _row(self, model: Dimension, is_new: bool, from_name: bool = False) -> _Row:
        is_sex = model.kind is Kind.SEX
        kinds = Chooser({kind: name for kind, name in KIND_NAMES.items() if (kind is Kind.SEX) == is_sex})
        kinds.show_key(model.kind)
        made = _Row(
            model,
            is_new,
            from_name,
            QLineEdit(model.title),
            kinds,
            QLineEdit("" if is_sex else model.value),
            icon_button(icon("arrow-up"), tr("Move up"), lambda: self._move_up(made)),
            icon_button(icon("x"), tr("Remove this dimension"), lambda: self._remove(made)),
        )
        if is_sex:
            made.model = Dimension(model.header, model.kind, "")
        hint = (
            tr("As under Sex")
            if is_sex
            else tr("Each one's name")
            if from_name
            else ""
            if is_new or model.value
            else tr("Various")
        )
        made.value.setPlaceholderText(hint)
        made.value.setEnabled(not (is_sex or from_name))
        made.kind.setEnabled(not is_sex)
        for widget, title in zip(made.widgets, self._titles, strict=False):
            named(widget, f"{title.text()}: {model.title}")
        return made

    def _add(self, kind: Kind, from_name: bool = False) -> None:
        """A place that several share is taken to be the widest, and one from their names the narrowest."""
        *_, model = with_headers([*(one.model for one in self.rows), Dimension("", kind, "")])
        places = [at + 1 for at, one in enumerate(self.rows) if one.kind.key == Kind.PLACE]
        at = max(places, default=0) if from_name else 0 if kind is Kind.PLACE else len(self.rows)
        self.rows.insert(at, added := self._row(model, True, from_name))
        self._lay_out()
        (added.value if added.value.isEnabled() else added.header).setFocus()

    def _move_up(self, moved: _Row) -> None:
        at = self.rows.index(moved)
        self.rows.insert(at - 1, self.rows.pop(at))
        self._lay_out()

    def _remove(self, gone: _Row) -> None:
        self.rows.remove(gone)
        for widget in gone.widgets:
            widget.hide()
            widget.deleteLater()
        self._lay_out()
        self.add_button.setFocus()

    def _lay_out(self) -> None:
        for line, one in enumerate(self.rows, 1):
            one.up.setEnabled(line > 1)
            for at, widget in enumerate(one.widgets):
                self._grid.removeWidget(widget)
                self._grid.addWidget(widget, line, at)
                widget.show()
        for title in self._titles:
            title.setVisible(bool(self.rows))
        self.additions[Kind.SEX].setEnabled(all(one.model.kind is not Kind.SEX for one in self.rows))
        tab_through(self.add_button, *(widget for one in self.rows for widget in one.widgets))
