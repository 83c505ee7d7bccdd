"""A block's columns are understood from one of its populations, and then read so for all."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.notices import Message
from lifetable_gui.document.notation.age_labels import AgeLabel, parse_age
from lifetable_gui.document.notation.vocabulary import mentions
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.tables.assembly.age_rows import plain_rows
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.blocks import Block
from lifetable_gui.reading.tables.layout.key_columns import Keys
from lifetable_gui.reading.tables.layout.number_columns import FigureReader
from lifetable_gui.reading.tables.layout.row_groups import AgeLabels, RowGroup
from lifetable_gui.reading.tables.meaning.actuarial import (
    COMMUTATION,
    SELECT_RATES,
    commutation_columns,
    ultimate_of,
)
from lifetable_gui.reading.tables.meaning.decision import Decision, decide
from lifetable_gui.reading.tables.meaning.fields import Field, with_context, with_headers_read
from lifetable_gui.reading.tables.meaning.proposals import Schedule
from lifetable_gui.reading.tables.meaning.series import A_COPY


@dataclass(frozen=True, eq=False)
class Understood:
    decision: Decision
    schedule: Schedule
    refused: dict[Field, Message]  # before any reading was tried
    years_on: int  # to add to each row's age


class Sampler:
    def __init__(
        self, block: Block, keys: Keys, ages: AgeLabels, groups: list[RowGroup], figures: FigureReader
    ) -> None:
        self._block, self._keys, self._ages, self._groups, self._figures = block, keys, ages, groups, figures

    def understand(self, given: dict[int, str], options: ImportOptions, scope: str) -> Understood:
        """From the largest population, whose figures say most; or, if that leaves a doubt, from a middling one."""
        largest, *others = self._samples()
        first = self._from(largest, given, options, scope)
        for group in others if first.decision.findings.questions else ():
            second = self._from(group, given, options, scope)
            if not second.decision.findings.questions and not second.decision.findings.notices:
                return second
        return first

    def _from(self, group: RowGroup, given: dict[int, str], options: ImportOptions, scope: str) -> Understood:
        block, (fields, labels, ages) = self._block, self._fields(group)
        sections = [label for _, path in block.sections[:1] for label in path[::-1]]
        titles = [*sections, *block.titles, block.view.page.grid.name]
        fields = with_headers_read(fields, given, titles)
        refused = dict.fromkeys(self._rounded_copies(fields), A_COPY) | dict.fromkeys(
            commutation_columns(fields, ages), COMMUTATION
        )
        asked = Findings()
        if ultimate := ultimate_of(fields, asked, scope):
            refused |= {one: SELECT_RATES for one in fields if one not in ultimate.fields}
        years_on = ultimate.years_on if ultimate else 0
        fields = with_context(
            [one for one in fields if one not in refused],
            titles,
            block.view.page.file,
            options,
            ages if scope else None,
        )
        are_points, last_is_open = (
            all(label.upper is None for label in labels),
            any(label.is_open for label in labels[-1:]),
        )
        schedule = Schedule(ages + years_on, are_points, last_is_open, options.years or 1.0, scope)
        decision = decide(fields, schedule)
        decision.findings.questions = asked.questions or decision.findings.questions
        return Understood(decision, schedule, refused, years_on)

    def _samples(self) -> list[RowGroup]:
        if len(self._groups) == 1:
            return self._groups
        values = [self._figures[column].values for column in self._keys.value_columns[:12]]
        owner = np.zeros(len(self._block.rows), dtype=np.int64) + len(self._groups)
        for number, group in enumerate(self._groups):
            for positions in group.positions.values():
                owner[positions] = number
        filled = sum(np.bincount(owner, np.isfinite(one), len(self._groups) + 1)[:-1] for one in values)
        size = sum(np.bincount(owner, np.nan_to_num(one), len(self._groups) + 1)[:-1] for one in values)
        full = np.flatnonzero(filled >= 0.8 * np.max(filled))
        ranked = full[np.argsort(np.asarray(size)[full], kind="stable")].tolist()
        return [self._groups[number] for number in dict.fromkeys((ranked[-1], ranked[len(ranked) // 2]))]

    def _fields(self, group: RowGroup) -> tuple[list[Field], list[AgeLabel], Ints]:
        """With the labels and the first ages of their samples. An indicator that the group lacks comes from another."""
        block, indicator = self._block, self._keys.indicator
        rows: dict[int | None, dict[str, int]] = {}
        for number in dict.fromkeys(number for one in self._groups for number in one.positions):
            positions = next(one.positions[number] for one in (group, *self._groups) if number in one.positions)
            texts = self._ages.of(positions)
            rows[number] = {texts[row]: positions[row] for row in plain_rows(texts)}
        fullest = max(rows.values(), key=len)
        labels = [label for text in fullest if (label := parse_age(text))]
        ages = np.array([label.start for label in labels] or [0])
        ages = np.append(ages, ages[-1] + np.arange(1, 5 - len(ages)))
        fields = []
        for column, number in self._field_places(list(rows)):
            own = rows.get(number, fullest)
            found = {at: own[text] for at, text in enumerate(fullest) if text in own}
            sample = np.full(len(ages), np.nan)
            sample[list(found)] = self._sample_values(column, np.array(list(found.values()), dtype=np.int64))
            said = (indicator.texts[number],) if indicator and number is not None else ()
            fields.append(Field(column, block.view.letter(column), number, (*said, *block.header[column]), sample))
        return fields, labels, ages

    def _sample_values(self, column: int, positions: Ints) -> Floats:
        figures = self._figures[column]
        values, dashes = figures.values[positions], figures.dashes[positions]
        # Dashes after a large figure are the end of the column, not zeros.
        last = np.flatnonzero(~dashes & np.isfinite(values)).max(initial=0)
        return np.where(dashes & (np.arange(len(values)) > last), np.nan, values)

    def _field_places(self, indicators: list[int | None]) -> Iterator[tuple[int, int | None]]:
        """In a long file, a column with a measure of its own, such as the population, is the same for every indicator."""
        columns = self._keys.value_columns
        own = [
            at
            for at in columns
            if any(role_in(part) in ("population", "births", "width") for part in self._block.header[at])
        ]
        for column in columns:
            yield from ((column, number) for number in ([None] if column in own and own != columns else indicators))

    def _rounded_copies(self, fields: list[Field]) -> list[Field]:
        """A long file may give its values twice. The precise column has more distinct ones."""
        valued = {
            one.column
            for one in fields
            if one.indicator is not None
            and one.role != "unused"
            and any(mentions(part, "value") for part in one.header[1:])
        }
        best = max(valued, key=lambda column: len(np.unique(self._figures[column].values)), default=None)
        return [
            one
            for one in fields
            if one.indicator is not None
            and best is not None
            and one.column != best
            and not one.sex
            and not one.period
        ]
