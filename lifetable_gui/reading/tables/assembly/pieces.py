"""A piece: one population's figures from one block, with the place of each in the file."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.notices import Notice
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import Dimension
from lifetable_gui.document.population import Cell
from lifetable_gui.reading.ledger import Entry
from lifetable_gui.reading.tables.layout.blocks import Block
from lifetable_gui.reading.tables.layout.view import View


@dataclass(frozen=True, eq=False, slots=True)
class Cells:
    """Where a stretch of figures stands."""

    view: View
    column: int
    rows: Ints

    def mark(self, entry: Entry, only: Flags | Ints | list[int] | slice = slice(None)) -> None:
        self.view.mark(self.rows[only], self.column, entry)


@dataclass(frozen=True, eq=False, slots=True)
class Strand:
    """One measure's figures, by age label. `values` is NaN where a cell is empty or `unread` has its text."""

    ages: tuple[str, ...]
    values: Floats
    dashes: Flags
    unread: dict[str, str]
    places: tuple[Cells, ...]  # in the order of `ages`; several if the table runs over pages
    read_as: Entry
    totals: tuple[float, ...] = ()  # the file's own
    of_unknown_age: float = 0.0

    @property
    def cells(self) -> tuple[Cell, ...]:
        if not np.isnan(self.values).any():
            return tuple(self.values.tolist())
        pairs = zip(self.ages, self.values.tolist(), strict=True)
        return tuple(self.unread.get(age, "") if value != value else value for age, value in pairs)

    @property
    def sum(self) -> float:
        return float(self.values[self.values > 0].sum())

    @property
    def file_rows(self) -> Sequence[int]:
        numbers = [number for place in self.places for number in place.view.row_numbers(place.rows).tolist()]
        run = range(numbers[0], numbers[-1] + 1) if numbers else range(0)
        # A range takes a tenth of the memory.
        return run if len(run) == len(numbers) and list(run) == numbers else tuple(numbers)

    def mark(self, entry: Entry, rows: Ints | list[int] | None = None) -> None:
        start = 0
        for place in self.places:
            own = (
                slice(None) if rows is None else [row - start for row in rows if 0 <= row - start < len(place.rows)]
            )
            place.mark(entry, own)
            start += len(place.rows)

    def only(self, rows: Ints | list[int]) -> "Strand":
        kept, start, places = np.asarray(rows, dtype=np.int64), 0, []
        for place in self.places:
            places.append(
                replace(place, rows=place.rows[kept[(kept >= start) & (kept < start + len(place.rows))] - start])
            )
            start += len(place.rows)
        ages = tuple(self.ages[row] for row in kept)
        return replace(self, ages=ages, values=self.values[kept], dashes=self.dashes[kept], places=tuple(places))

    def followed_by(self, other: "Strand") -> "Strand":
        return replace(
            self,
            ages=self.ages + other.ages,
            values=np.append(self.values, other.values),
            dashes=np.append(self.dashes, other.dashes),
            unread=self.unread | other.unread,
            places=self.places + other.places,
            totals=self.totals + other.totals,
            of_unknown_age=self.of_unknown_age + other.of_unknown_age,
        )


@dataclass(eq=False, slots=True)
class Piece:
    block: Block
    name: tuple[str, ...]
    dimensions: tuple[Dimension, ...]
    sex: Sex | None
    strands: dict[str, Strand]  # by role
    seconds: list[tuple[str, Strand]] = field(default_factory=list)
    header: str = ""  # of its first column, which may be all that tells it from a table beside it
    remarks: list[Notice] = field(default_factory=list)

    def mark(self, entry: Entry) -> None:
        for strand in (*self.strands.values(), *(strand for _, strand in self.seconds)):
            strand.mark(entry)
