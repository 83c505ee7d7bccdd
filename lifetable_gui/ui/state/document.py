"""The open project and its history. Every edit is one command on one undo stack."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from lifetable_gui.document.borrowing.loans import clearly_helps
from lifetable_gui.document.edits.describing import with_added, with_replaced
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Project


@dataclass(frozen=True)
class _State:
    project: Project
    current: int


class _Edit(QUndoCommand):
    """Projects are immutable and share their unchanged parts, so a command simply holds the states on each side."""

    def __init__(self, document: "Document", before: _State, after: _State, typing: str) -> None:
        super().__init__()
        self._document, self._before, self._after, self._typing = document, before, after, typing

    def redo(self) -> None:
        self._document._enter(self._after)

    def undo(self) -> None:
        self._document._enter(self._before)

    def id(self) -> int:
        return 1 if self._typing else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        """Keystrokes in one text field are undone together."""
        if not isinstance(other, _Edit) or (other._typing, other._after.current) != (
            self._typing,
            self._after.current,
        ):
            return False
        self._after = other._after
        return True


class Document(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.project, self.current = Project(), 0
        self.path: Path | None = None
        self._saved: Project | None = self.project
        self._example: Project | None = None

    @property
    def population(self) -> Population | None:
        return self.project.populations[self.current] if self.project.populations else None

    @property
    def is_modified(self) -> bool:
        return self.project is not self._saved and bool(self.project.populations or self.path)

    def reset(self, project: Project, path: Path | None, is_saved: bool = True) -> None:
        self.history.clear()
        self.path, self._saved = path, project if is_saved else None
        self._enter(_State(project, 0))

    def mark_saved(self, project: Project, path: Path | None) -> None:
        self.path, self._saved = path, project
        self.changed.emit()

    def select(self, index: int) -> None:
        if index != self.current:
            self._enter(_State(self.project, index))

    def edit(self, *, current: int | None = None, typing: str = "", **changes: Any) -> None:
        """Change fields of the project. `typing` names the text field that the change comes from."""
        is_new = "populations" in changes and not any(one.has_counts for one in self.project.populations)
        if is_new and self.project.recipe.can_borrow and clearly_helps(changes["populations"]):
            changes.setdefault("recipe", replace(self.project.recipe, borrow=True))
        if any(getattr(self.project, name) != value for name, value in changes.items()):
            after = _State(replace(self.project, **changes), self.current if current is None else current)
            self.history.push(_Edit(self, _State(self.project, self.current), after, typing))

    def set_population(self, population: Population, typing: str = "") -> None:
        self.set_populations({self.current: population}, typing)

    def set_populations(self, changed: Mapping[int, Population], typing: str = "") -> None:
        """By position, as one step."""
        self.edit(populations=with_replaced(self.project.populations, changed), typing=typing)

    def edit_population(self, typing: str = "", **changes: Any) -> None:
        if self.population is not None:
            self.set_population(replace(self.population, **changes), typing)

    def edit_recipe(self, **changes: Any) -> None:
        self.edit(recipe=replace(self.project.recipe, **changes))

    def choose_method(self, key: str) -> None:
        if key != self.project.recipe.method:
            self.edit_recipe(method=key, options={})

    def add(self, populations: Sequence[Population]) -> None:
        self.edit(
            populations=with_added(self.project.populations, populations), current=len(self.project.populations)
        )

    def add_own(self, populations: Sequence[Population]) -> None:
        """What the user brings takes the place of an example that was only looked at."""
        if self.project is self._example and self.path is None:
            self.reset(Project(), None)
        self.add(populations)

    def show_example(self, populations: Sequence[Population]) -> None:
        is_alone = self.path is None and (self.project is self._example or not self.project.populations)
        self.add_own(populations)
        if is_alone:
            self._example = self.project
            self.mark_saved(self.project, None)

    def _enter(self, state: _State) -> None:
        self.project, self.current = state.project, max(0, min(state.current, len(state.project.populations) - 1))
        self.changed.emit()
