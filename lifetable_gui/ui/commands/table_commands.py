"""Commands on whole populations."""

from collections.abc import Iterator
from dataclasses import replace

from lifetable_gui.core.methods.declaration import Reference
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.methods.standards import reference_from
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.aggregation.pooling import pooled
from lifetable_gui.document.dimensions import SEPARATOR, Kind
from lifetable_gui.document.edits.derived import regrouped
from lifetable_gui.document.edits.describing import with_added
from lifetable_gui.document.edits.editing import blank_enquiry, blank_population
from lifetable_gui.document.joining.children import with_children
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.ui.commands.host import Host
from lifetable_gui.ui.populations.describe_dialog import DescribeDialog
from lifetable_gui.ui.populations.pool_dialog import PoolDialog
from lifetable_gui.ui.state.home_country import remember_country, with_countries
from lifetable_gui.ui.widgets import prompts


class TableCommands:
    def __init__(self, session: Host) -> None:
        self._session, self._window, self._document = session, session.window, session.document

    def add_blank(self) -> None:
        self._document.add_own(with_countries([blank_population(tr("New table"))]))
        self._session.workspace.editor.go_to(0, 1)

    def add_enquiry(self, key: str) -> None:
        population = blank_enquiry(tr("New table"), key)
        self._document.add_own(with_countries([population]))
        self._session.workspace.editor.go_to(0, int("age" in population.roles))

    def can_add_children(self) -> bool:
        population = self._document.population
        return population is not None and population.takes_children and population.children is None

    def add_children(self) -> None:
        """Every table gets those of the project that match it. If this one finds none, a table to type them in."""
        everyone, current = self._document.project.populations, self._document.current
        linked, _ = with_children(everyone)
        if linked[current].children is not None:
            self._document.edit(populations=tuple(linked))
            return
        adults = everyone[current]
        blank = blank_enquiry(f"{adults.name}{SEPARATOR}{tr('children')}", "children")
        places = tuple(one for one in adults.dimensions if one.kind is Kind.PLACE)
        *_, children = with_added(everyone, [replace(blank, dimensions=places, country=adults.country)])
        linked = [replace(one, children=children) if at == current else one for at, one in enumerate(everyone)]
        self._document.edit(populations=(*linked, children), current=len(everyone))
        self._session.workspace.editor.go_to(0, 1)

    def duplicate(self) -> None:
        self._document.add(list(filter(None, [self._document.population])))

    def remove(self) -> None:
        gone = set(self._session.workspace.populations.selected())
        kept = tuple(one for index, one in enumerate(self._document.project.populations) if index not in gone)
        self._document.edit(populations=kept, current=min(gone))

    def pool(self) -> None:
        selected = self._session.workspace.populations.selected()
        if len(selected) < 2:
            self.pool_with()
        else:
            self._pool([self._document.project.populations[index] for index in selected])

    def can_pool(self) -> bool:
        population = self._document.population
        return population is not None and population.has_counts and any(self._others_with_counts())

    def _others_with_counts(self) -> Iterator[Population]:
        everyone = enumerate(self._document.project.populations)
        return (one for index, one in everyone if index != self._document.current and one.has_counts)

    def pool_with(self) -> None:
        if (population := self._document.population) is not None:
            dialog = PoolDialog(self._window, population, list(self._others_with_counts()))
            dialog.accepted.connect(lambda: self._pool([population, *dialog.chosen()]))
            dialog.open()

    def _pool(self, members: list[Population]) -> None:
        everyone = self._document.project.populations

        def work(_: Progress) -> list[Population]:
            pool = pooled(members, "", everyone)
            return [replace(pool, name=tr("{count} populations pooled", count=pool.remarks[0].values["count"]))]

        prompts.run_task(self._window, self._session.worker, tr("Working…"), work, self._document.add)

    def describe(self) -> None:
        selected = self._session.workspace.populations.selected()
        dialog = DescribeDialog(self._window, [self._document.project.populations[index] for index in selected])

        def accepted() -> None:
            before = self._document.project.populations
            described = dict(zip(selected, dialog.described(), strict=True))
            for code in {one.country for at, one in described.items() if one.country != before[at].country}:
                remember_country(code)
            self._document.set_populations(described)

        dialog.accepted.connect(accepted)
        dialog.open()

    def can_smooth(self) -> bool:
        population = self._document.population
        return population is not None and not (
            population.has_counts or population.smooth or population.is_estimated
        )

    def smooth(self) -> None:
        everyone = self._document.project.populations
        selected = {self._document.current, *self._session.workspace.populations.selected()}
        self._document.set_populations(
            {at: replace(everyone[at], smooth=True) for at in selected if not everyone[at].has_counts}
        )

    def can_correct_open_group(self) -> bool:
        population, rule = self._document.population, self._document.project.conventions.open_rule
        return population is not None and population.has_counts and rule != "corrected"

    def correct_open_group(self) -> None:
        self._document.edit(conventions=replace(self._document.project.conventions, open_rule="corrected"))

    def regroup(self) -> None:
        if (population := self._document.population) is not None:
            try:
                grouped = regrouped(population, self._document.project.conventions)
            except InputError as failure:
                prompts.tell_failure(self._window, failure)
            else:
                self._document.add([replace(grouped, name=tr("{name}, abridged", name=population.name))])

    def use_as_reference(self) -> None:
        self.add_references(list(filter(None, [self._document.population])))

    def add_references(self, populations: list[Population]) -> None:
        """Keep the tables at single ages, and make the first the standard."""

        def work(progress: Progress) -> list[Reference]:
            references, failures = [], []
            for index, population in enumerate(populations):
                progress(index / len(populations))
                try:
                    references.append(reference_from(population.name, abridge(population)))
                except InputError as failure:
                    failures.append(failure)
            if not references:
                raise failures[0]
            return references

        def done(references: list[Reference]) -> None:
            project = self._document.project
            self._document.edit(
                references=(*project.references, *references),
                recipe=replace(project.recipe, reference=references[0]),
            )
            users = ", ".join(tr(method.name) for method in METHODS.values() if method.takes_reference)
            self._session.say(
                tr("“{name}” is now the reference for: {methods}.", name=references[0].name, methods=users)
            )

        prompts.run_task(self._window, self._session.worker, tr("Working…"), work, done)
