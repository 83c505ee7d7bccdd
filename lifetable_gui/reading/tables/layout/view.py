"""A part of a sheet, perhaps rearranged, that still knows where each of its cells stands in the file."""

from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import Ints
from lifetable_gui.reading.ledger import Entry, Page
from lifetable_gui.reading.sources.grid import Column

# A column's place in the sheet: one for all its rows, one for each, or none if it was made from headers.
Origin = int | Ints | None


@dataclass(frozen=True, eq=False)
class View:
    page: Page
    columns: list[Column]
    origins: list[Origin]
    sheet_rows: Ints | None = None  # where they are not the view's own

    @classmethod
    def of(cls, page: Page) -> "View":
        return cls(page, page.grid.columns, list(range(len(page.grid.columns))))

    @property
    def height(self) -> int:
        return len(self.columns[0].codes)

    def row(self, row: int) -> list[str]:
        return [column.text(row) for column in self.columns]

    def row_numbers(self, rows: Ints) -> Ints:
        return self.page.grid.row_numbers(self._in_sheet(rows))

    def sheet_column(self, column: int) -> int | None:
        origin = self.origins[column]
        return origin if isinstance(origin, int) else None

    def letter(self, column: int) -> str:
        """Such as 'B', or 'B:T' for figures that stood across the sheet."""
        origin = self.origins[column]
        ends = () if origin is None else dict.fromkeys((np.min(origin), np.max(origin)))
        return ":".join(self.page.grid.letter(int(end)) for end in ends)

    def mark(self, rows: Ints, column: int, entry: Entry) -> None:
        if (origin := self.origins[column]) is not None:
            self.page.mark(self._in_sheet(rows), origin if isinstance(origin, int) else origin[rows], entry)

    def mark_rows(self, rows: Ints | list[int], entry: Entry) -> None:
        for column in range(len(self.columns) if len(rows) else 0):
            self.mark(np.asarray(rows), column, entry)

    def between_columns(self, start: int, end: int) -> "View":
        return replace(self, columns=self.columns[start:end], origins=self.origins[start:end])

    def between_rows(self, start: int, end: int) -> "View":
        rows = np.arange(start, end)
        origins = [origin[rows] if isinstance(origin, np.ndarray) else origin for origin in self.origins]
        return View(self.page, [taken(column, rows) for column in self.columns], origins, self._in_sheet(rows))

    def _in_sheet(self, rows: Ints) -> Ints:
        return rows if self.sheet_rows is None else self.sheet_rows[rows]


def taken(column: Column, rows: Ints) -> Column:
    return Column(column.codes[rows], column.texts, None if column.numbers is None else column.numbers[rows])
