"""Turning a column's cells into numbers, once its decimal mark is settled."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.notices import error, note
from lifetable_gui.document.notation.numbers import (
    DASHES,
    Mark,
    decimal_mark,
    is_ambiguous,
    marks_shown,
    other_mark,
    parse_either,
)
from lifetable_gui.document.notation.vocabulary import means
from lifetable_gui.language import phrase, tr
from lifetable_gui.reading.options import Answer, Findings, Question
from lifetable_gui.reading.sources.grid import Column
from lifetable_gui.reading.tables.layout.blocks import Block

MARK_NAMES: dict[str, str] = {".": phrase("Point (0.5)"), ",": phrase("Comma (0,5)")}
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
    dashes: Flags  # read as 0, though after a table's end they mean that there is no figure

    def dashes_at(self, positions: Ints) -> Flags:
        dashes = self.dashes[positions]
        return dashes if np.count_nonzero(dashes) else _no_dashes(len(dashes))


@lru_cache(maxsize=64)
def _no_dashes(count: int) -> Flags:
    """Shared by a large file's populations, and so read-only."""
    return np.broadcast_to(False, count)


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
                answers = tuple(Answer(tr(MARK_NAMES[one]), {"decimal": one}) for one in (mark, other_mark(mark)))
                notice = WHICH_DECIMAL(letter=self._block.view.letter(index), text=text)
                self._findings.pose(Question(notice, "decimal", mark, answers))
            else:
                self._findings.tell_once(READ_AS_THOUSANDS(text=text))

    def _texts(self, index: int) -> tuple[Column, Ints, list[str]]:
        column = self._block.view.columns[index]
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
        unread = {
            at: text
            for at, text in unread.items()
            if text.startswith("#") or (text.strip(".…: ") and not means(text, "missing"))
        }
        is_dash = np.zeros(len(by_code), dtype=bool)
        is_dash[used] = [text in DASHES for text in texts]
        values.flags.writeable = False  # populations hold views of it
        return Figures(values, unread, is_dash[codes])

    def _mark(self, index: int, texts: list[str]) -> Mark:
        mark, certainty = decimal_mark(texts, lambda: self._marks_in_block)
        if certainty == "guessed" and any(
            decimal_mark(self._texts(other)[2], set) == (mark, "inferred") for other in self._columns[:20]
        ):
            certainty = "inferred"
        if certainty != "shown":
            self._doubts[index] = (next(filter(is_ambiguous, texts)), mark, certainty == "inferred")
        return mark
