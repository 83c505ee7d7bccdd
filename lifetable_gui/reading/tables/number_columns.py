"""Turning a column's cells into numbers, once its decimal mark is settled."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.notices import error, note
from lifetable_gui.document.notation.numbers import (
    DASHES,
    Mark,
    decimal_mark,
    is_ambiguous,
    marks_shown,
    parse_either,
)
from lifetable_gui.document.notation.vocabulary import means
from lifetable_gui.document.population import Cell
from lifetable_gui.reading.options import Findings
from lifetable_gui.reading.sources.grid import Column
from lifetable_gui.reading.tables.blocks import Block

WHICH_DECIMAL = error(
    "which-decimal",
    "Column {letter}: “{text}” may be a decimal or a number in the thousands. Say which the decimal mark is "
    "(--decimal point or --decimal comma).",
)
READ_AS_THOUSANDS = note(
    "read-as-thousands", "Figures such as “{text}” were read as whole numbers in the thousands."
)


@dataclass(frozen=True, eq=False)
class Figures:
    """A column within a block. `values` is NaN where `unread` has the text, or where the cell is empty."""

    values: Floats
    unread: dict[int, str]

    def cells(self, positions: Ints, factor: float = 1.0, divisor: float = 1.0) -> tuple[Cell, ...]:
        values = self.values[positions]
        if factor != 1 or divisor != 1:
            # Through text, so that 87.7 per 1,000 is exactly the 0.0877 that its clean form would hold.
            values = np.array([float(f"{value:.15g}") for value in values * factor / divisor])
        if not np.isnan(values).any():
            return tuple(values.tolist())
        pairs = zip(positions.tolist(), values.tolist(), strict=True)
        return tuple(self.unread.get(position, "") if value != value else value for position, value in pairs)


class FigureReader:
    def __init__(self, block: Block, value_columns: list[int], decimal: Mark | None, findings: Findings) -> None:
        self._block, self._columns, self._decimal, self._findings = block, value_columns, decimal, findings
        self._read: dict[int, Figures] = {}
        self._doubts: dict[int, tuple[str, Mark, bool]] = {}

    def __getitem__(self, index: int) -> Figures:
        if index not in self._read:
            self._read[index] = self._figures(index)
        return self._read[index]

    def report_doubts(self, index: int) -> None:
        """Called for the columns that are used: a doubt about any other is no reason to ask."""
        if index in self._doubts:
            text, mark, settled = self._doubts.pop(index)
            if not settled:
                self._findings.ask(WHICH_DECIMAL(letter=self._block.grid.letter(index), text=text), "decimal", mark)
            elif all(notice.message is not READ_AS_THOUSANDS for notice in self._findings.notices):
                self._findings.tell(READ_AS_THOUSANDS(text=text))

    def _texts(self, index: int) -> tuple[Column, Ints, list[str]]:
        column = self._block.grid.columns[index]
        used = np.flatnonzero(np.bincount(column.codes[self._block.rows] + 1)[1:])
        return column, used, [column.texts[code] for code in used.tolist()]

    @cached_property
    def _marks_in_block(self) -> set[Mark]:
        return {mark for index in self._columns for mark in marks_shown(self._texts(index)[2])}

    def _figures(self, index: int) -> Figures:
        column, used, texts = self._texts(index)
        mark = self._decimal or self._mark(index, texts)
        by_code = np.full(len(column.texts) + 1, np.nan)
        # A mark that the user gave settles doubtful cells only: "0.05" is a decimal in any file.
        parsed = [0.0 if text in DASHES else parse_either(text, mark) for text in texts]
        by_code[used] = np.array(parsed, dtype=float)
        codes = column.codes[self._block.rows]
        values = by_code[codes]
        if column.numbers is not None:
            values = np.where(codes < 0, column.numbers[self._block.rows], values)
        empty = np.flatnonzero(np.isnan(values) & (codes > 0))
        unread = {position: column.texts[codes[position]] for position in empty.tolist()}
        return Figures(
            values, {at: text for at, text in unread.items() if text.strip(".…: ") and not means(text, "missing")}
        )

    def _mark(self, index: int, texts: list[str]) -> Mark:
        mark, certainty = decimal_mark(texts, lambda: self._marks_in_block)
        if certainty != "shown":
            self._doubts[index] = (next(filter(is_ambiguous, texts)), mark, certainty == "inferred")
        return mark
