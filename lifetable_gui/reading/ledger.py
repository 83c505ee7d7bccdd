"""What became of every cell of a file. The import dialog's colours and the notices are both made from this."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

import numpy as np

from lifetable_gui.core.arrays import Flags, Ints
from lifetable_gui.core.notices import Message, Notice, note, warning
from lifetable_gui.document.results.result_columns import Columns, Heading, Value, from_rows
from lifetable_gui.language import Phrase, phrase, tr
from lifetable_gui.reading.sources.grid import Grid

_MOST_RANGES_NAMED = 4
_UNREMARKABLE = ("by-choice", "totals")
_SET_ASIDE = phrase("Not used ({cells}): {reason}")


class Fate(StrEnum):
    LABEL = "label"
    USED = "used"
    CONFIRMED = "confirmed"
    DISAGREES = "disagrees"
    SET_ASIDE = "set-aside"
    UNACCOUNTED = "unaccounted"


FATE_NAMES = {
    Fate.LABEL: phrase("Ages, names and headers"),
    Fate.USED: phrase("Used"),
    Fate.CONFIRMED: phrase("Agrees with the result"),
    Fate.DISAGREES: phrase("Disagrees with the result"),
    Fate.SET_ASIDE: phrase("Not used"),
    Fate.UNACCOUNTED: phrase("Not accounted for"),
}


@dataclass(frozen=True)
class Entry:
    """`reason` is the evidence for a reading, or why a cell was set aside."""

    fate: Fate
    role: str = ""
    reason: Message | None = None

    @property
    def explanation(self) -> str:
        return tr(self.reason.text) if self.reason else ""


def set_aside(reason: Message) -> Entry:
    return Entry(Fate.SET_ASIDE, "", reason)


AGE, KEY = Entry(Fate.LABEL, "age"), Entry(Fate.LABEL, "key")
HEADER, TITLE, TEXT = Entry(Fate.LABEL, "header"), Entry(Fate.LABEL, "title"), Entry(Fate.LABEL, "text")
# A table claims its cells with this before it reads them, so that any which it then forgets will show.
CLAIMED = Entry(
    Fate.UNACCOUNTED,
    reason=warning(
        "unaccounted", "Lifetable lost track of these figures, which is its own fault. Check the result."
    ),
)
BY_CHOICE = set_aside(note("by-choice", "you chose to leave them out."))
OUTSIDE = set_aside(note("outside-tables", "they stand outside any table."))
MANY_OUTSIDE = set_aside(
    warning(
        "no-table-there",
        "no table by age was found among these figures. If there is one, say which column holds its ages.",
    )
)


@dataclass(frozen=True)
class Range:
    """A rectangle of cells with one fate."""

    page: "Page"
    cells: str
    entry: Entry
    figures: int

    @property
    def place(self) -> str:
        return f"{self.page.name}!{self.cells}" if self.page.name else self.cells


class Page:
    """One sheet's part of the ledger. Rows and columns are positions in its grid."""

    def __init__(self, file: str, grid: Grid, name: str) -> None:
        self.file, self.grid, self.name = file, grid, name
        self._numbers: dict[Entry, int] = {Entry(Fate.LABEL): 0}
        self._marks = np.zeros((len(grid.columns), grid.height), dtype=np.uint16)

    def mark(self, rows: Ints | slice | int, columns: Ints | slice | int, entry: Entry) -> None:
        self._marks[columns, rows] = self._numbers.setdefault(entry, len(self._numbers))

    def entry_at(self, row: int, column: int) -> Entry | None:
        return self._entries[self._marks[column, row]] if self.grid.columns[column].filled[row] else None

    @property
    def has_table(self) -> bool:
        return any(entry.fate is Fate.USED for entry in self._entries)

    def main_entry(self, column: int) -> Entry | None:
        """What most of a column's figures, or else of its cells, were read as."""
        cells = self.grid.columns[column]
        counts = np.bincount(self._marks[column], cells.filled + 4.0 * cells.numeric, len(self._entries))
        weights = [
            count * (1 + 9 * (entry.role not in ("", "header", "title", "text", "empty")))
            for entry, count in zip(self._entries, counts, strict=True)
        ]
        return self._entries[int(np.argmax(weights))] if any(weights) else None

    def roles_in(self, column: int) -> set[str]:
        return {
            self._entries[mark].role
            for mark in np.unique(self._marks[column])
            if self._entries[mark].fate in (Fate.USED, Fate.CONFIRMED)
        }

    def close(self) -> None:
        """Figures that no table claimed stand outside them all."""
        loose = [np.flatnonzero((marks == 0) & self._figures(at)) for at, marks in enumerate(self._marks)]
        in_row = np.bincount(np.concatenate(loose), minlength=1)
        could_be_a_table = np.count_nonzero(in_row) >= 8 or in_row.max() >= 8
        for column, rows in enumerate(loose):
            self.mark(rows, column, MANY_OUTSIDE if could_be_a_table else OUTSIDE)

    @cached_property
    def _entries(self) -> list[Entry]:
        return list(self._numbers)

    def _figures(self, column: int) -> Flags:
        return self.grid.columns[column].numeric

    def ranges(self, *fates: Fate) -> list[Range]:
        """Each column's runs of one entry, with neighbouring columns that have the same run taken together."""
        wanted = np.array([not fates or entry.fate in fates for entry in self._entries])
        runs: dict[tuple[int, int, int], list[list[int]]] = defaultdict(list)
        for column, marks in enumerate(self._marks):
            for first, last, figures in self._runs(column, wanted):
                spans = runs[first, last, int(marks[first])]
                if spans and spans[-1][1] == column - 1:
                    spans[-1][1:] = column, spans[-1][2] + figures
                else:
                    spans.append([column, column, figures])
        found = sorted((first, *span, last, mark) for (first, last, mark), spans in runs.items() for span in spans)
        return [
            Range(self, self._address(first, left, last, right), self._entries[mark], figures)
            for first, left, right, figures, last, mark in found
        ]

    def _runs(self, column: int, wanted: Flags) -> Iterator[tuple[int, int, int]]:
        rows = np.flatnonzero(self.grid.columns[column].filled)
        marks = self._marks[column, rows]
        if wanted[marks].any():
            starts = np.flatnonzero(np.diff(marks, prepend=-1))
            figures = np.add.reduceat(self._figures(column)[rows].astype(np.int32), starts)
            runs = np.array([rows[starts], rows[np.append(starts[1:], len(rows)) - 1], figures])
            yield from zip(*runs[:, wanted[marks[starts]]].tolist(), strict=True)

    def _address(self, first: int, left: int, last: int, right: int) -> str:
        top, bottom = self.grid.row_numbers(np.array([first, last])).tolist()
        start, end = f"{self.grid.letter(left)}{top}", f"{self.grid.letter(right)}{bottom}"
        return start if start == end else f"{start}:{end}"


def notices_from(pages: Sequence[Page]) -> list[Notice]:
    """One for each reason for which figures went unused."""
    places: dict[Message, list[str]] = defaultdict(list)
    for page in pages:
        for found in page.ranges(Fate.SET_ASIDE, Fate.UNACCOUNTED):
            reason = found.entry.reason
            if reason and reason.code not in _UNREMARKABLE and (found.figures or reason.code.endswith("-in-list")):
                places[reason].append(found.place)
    return [
        Message(reason.code, reason.severity, _SET_ASIDE)(
            cells=", ".join(cells[:_MOST_RANGES_NAMED] + ["…"] * (len(cells) > _MOST_RANGES_NAMED)),
            reason=Phrase(reason.text),
        )
        for reason, cells in places.items()
    ]


def ledger_columns(pages: Sequence[Page]) -> Columns:
    """One row for each range of cells."""
    keys = ("file", "sheet", "cells", "fate", "role", "figures", "evidence")
    rows: list[list[Value]] = [
        [
            page.file,
            page.grid.name,
            found.cells,
            found.entry.fate.value,
            found.entry.role,
            found.figures,
            found.entry.explanation,
        ]
        for page in pages
        for found in page.ranges()
    ]
    return from_rows([Heading(key, key, ".0f" if key == "figures" else "") for key in keys], rows)
