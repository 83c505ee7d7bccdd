"""Which rows of a block belong to one population, and in what order of age."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from lifetable_gui.core.arrays import Flags, Ints
from lifetable_gui.core.notices import note
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.vocabulary import means
from lifetable_gui.reading.ledger import set_aside
from lifetable_gui.reading.tables.layout.age_columns import start_of
from lifetable_gui.reading.tables.layout.blocks import Block
from lifetable_gui.reading.tables.layout.key_columns import Keys, combined

OVER_POPULATIONS = set_aside(
    note("totals-of-populations", "these rows are marked as totals, and name no population.")
)


@dataclass(frozen=True, eq=False)
class AgeLabels:
    indexes: Ints  # into `texts`, for each row of the block
    texts: list[str]  # in the usual spelling, where they can be read
    starts: NDArray[np.float32]  # for each row
    were_dates: list[str]
    _lists: dict[bytes, tuple[str, ...]] = field(default_factory=dict)

    def of(self, positions: Ints, years_on: int = 0) -> tuple[str, ...]:
        indexes = self.indexes[positions]
        # Thousands of populations share one list of ages.
        if (texts := self._lists.get(key := indexes.tobytes())) is None:
            texts = self._lists[key] = tuple(map(self.texts.__getitem__, indexes.tolist()))
        return tuple(str(int(text) + years_on) if text.isdigit() else text for text in texts) if years_on else texts


def age_labels(block: Block) -> AgeLabels:
    indexes, written = block.view.columns[block.age_column].distinct(block.rows)
    labels = [parse_age(text) for text in written]
    starts = np.array([-1 if (start := start_of(text)) is None else start for text in written], dtype=np.float32)[
        indexes
    ]
    # An age that cannot be read keeps its place after the row before it.
    starts = starts[np.maximum.accumulate(np.where(starts < 0, 0, np.arange(len(starts))))]
    texts = [label.text if label else text for label, text in zip(labels, written, strict=True)]
    return AgeLabels(indexes, texts, starts, [label.text for label in labels if label and label.was_date])


@dataclass(eq=False, slots=True)
class RowGroup:
    """One population's positions in a block, for each indicator; None where there is no column of indicators."""

    first: int
    positions: dict[int | None, Ints] = field(default_factory=dict)  # in order of age
    others: dict[int | None, Ints] = field(default_factory=dict)  # its totals and its rows of unknown age


def as_run(positions: Ints) -> Ints | slice:
    """A slice where one will do, since what it picks out needs no memory of its own."""
    listed = positions.tolist()
    return slice(listed[0], listed[-1] + 1) if listed == [*range(listed[0], listed[0] + len(listed))] else positions


def row_groups(block: Block, keys: Keys, ages: AgeLabels) -> list[RowGroup]:
    owners: Ints = np.zeros(len(block.rows), dtype=np.int64)
    for key in keys.naming:
        owners = combined(owners, key.indexes)
    strands = combined(owners, keys.indicator.indexes) if keys.indicator else owners
    order, aged = np.argsort(strands, kind="stable"), block.aged
    groups: dict[tuple[int, int], RowGroup] = {}
    for start, end in pairwise([0, *(np.flatnonzero(np.diff(strands[order])) + 1).tolist(), len(order)]):
        positions = order[start:end]
        if _adds_up_others(block, keys, int(positions[0])):
            for column in keys.value_columns:
                block.view.mark(block.rows[positions], column, OVER_POPULATIONS)
            continue
        indicator = int(keys.indicator.indexes[positions[0]]) if keys.indicator else None
        for repeat, part in enumerate(_repeats(positions, aged[positions], ages)):
            own = part[aged[part]]
            group = groups.setdefault((int(owners[own[0]]), repeat), RowGroup(int(own[0])))
            group.positions[indicator] = own[ages.starts[own].argsort(kind="stable")]
            if len(own) < len(part):
                group.others[indicator] = part[~aged[part]]
    return list(groups.values())


def _adds_up_others(block: Block, keys: Keys, position: int) -> bool:
    """A row that leaves a key empty, and says 'Total' somewhere else."""
    if all(key.texts[key.indexes[position]] for key in keys.naming):
        return False
    return any(means(cell, "total") for cell in block.view.row(int(block.rows[position])))


def _repeats(positions: Ints, aged: Flags, ages: AgeLabels) -> list[Ints]:
    """Tables stacked with nothing between them show only as the ages starting over."""
    if not aged[lead := int(aged.argmax())]:
        return []
    labels = ages.indexes[positions]
    restarts = (labels == labels[lead]).nonzero()[0]
    if len(restarts) == 1 or np.diff(restarts, append=len(positions)).min() < 4:
        return [positions]
    # Where the first table has its total on top, so have the others.
    cuts = [start - lead if not aged[start - lead : start].any() else start for start in restarts[1:].tolist()]
    return np.split(positions, cuts)
