"""A sheet of cells, held by column and with each distinct text once, so that millions of rows stay cheap."""

import gc
from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import count, islice, repeat
from math import isfinite
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.document.notation.numbers import DASHES, number_text, parse_either
from lifetable_gui.reading.sources.numbering import numbered, numbered_texts

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 20_000_000, 2_000, 400_000_000
_CHUNK, _MOST_UNCLEANED = 5_000, 60_000
_NUMBER = -1
_Codes = NDArray[np.signedinteger[Any]]  # as narrow as the number of texts allows
_BLANKS = " \t\r\n\xa0\u200b\u202f\u2009\u3000\ufeff\x1a"

TOO_MANY_ROWS = error(
    "too-many-rows", "The file has more than {most:,.0f} rows or {cells:,.0f} cells. Split it into parts."
)
TOO_MANY_COLUMNS = error("too-many-columns", "The file has more than {columns:,.0f} columns. Split it into parts.")


@dataclass(frozen=True, eq=False)
class Column:
    """`codes` index `texts`, whose first is empty. A code of -1 means that the cell is the one in `numbers`."""

    codes: _Codes
    texts: list[str]
    numbers: Floats | None = None

    def text(self, row: int) -> str:
        code = self.codes[row]
        return number_text(float(self.numbers[row])) if code < 0 and self.numbers is not None else self.texts[code]

    def where(self, test: Callable[[str], object], for_numbers: bool = False) -> Flags:
        return np.array([*(bool(test(text)) for text in self.texts), for_numbers])[self.codes]

    @cached_property
    def filled(self) -> Flags:
        return np.asarray(self.codes != 0)

    @cached_property
    def numeric(self) -> Flags:
        return self.where(lambda text: text in DASHES or parse_either(text, ".") is not None, True)

    def distinct(self, rows: Ints | slice) -> tuple[Ints, list[str]]:
        """For these rows: each one's index into a list of their distinct cells as text, in order of appearance."""
        codes = self.codes[rows].astype(np.int64)
        values: Floats = np.empty(0)
        if self.numbers is not None:
            found, values = numbered(self.numbers[rows])
            codes = np.where(codes < 0, len(self.texts) + found, codes)
        indexes, used = numbered(codes)
        size = len(self.texts)
        texts = [
            self.texts[code] if code < size else number_text(float(values[code - size])) for code in used.tolist()
        ]
        if self.numbers is not None:
            merged, unique = numbered_texts(texts)
            return merged[indexes], unique
        return indexes, texts


@dataclass(frozen=True, eq=False)
class Grid:
    name: str
    columns: list[Column]
    file_rows: Ints | None = (
        None  # where rows were rearranged or empty ones left out: each one's number in the file
    )
    hidden: bool = False  # a sheet that the workbook does not show
    file_columns: Ints | None = None  # where empty columns were left out: each one's position in the file

    @property
    def height(self) -> int:
        return len(self.columns[0].codes) if self.columns else 0

    def row(self, row: int) -> list[str]:
        return [column.text(row) for column in self.columns]

    def row_numbers(self, rows: Ints) -> Ints:
        return rows + 1 if self.file_rows is None else self.file_rows[rows]

    def letter(self, column: int) -> str:
        return column_letter(column if self.file_columns is None else int(self.file_columns[column]))


@dataclass(frozen=True)
class Wanted:
    """The columns of a long text file that are worth reading."""

    kept: Container[int] = range(MOST_COLUMNS)
    compared: Container[int] = ()  # held only as numbers that are equal where the cells are
    header_rows: int = 0  # which keep their text in those columns too


# Decides from the top of the file.
Needed = Callable[[Grid], Wanted]


def digests(texts: Iterable[str]) -> Floats:
    """A number for each text, the same for the same text while the program runs, and 0 for an empty one."""
    return (np.fromiter(map(hash, texts), np.int64) >> 11).astype(float)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def check_size(rows: int, columns: int) -> None:
    if columns > MOST_COLUMNS:
        raise InputError(TOO_MANY_COLUMNS(columns=MOST_COLUMNS))
    if rows > MOST_ROWS or rows * columns > MOST_CELLS:
        raise InputError(TOO_MANY_ROWS(most=MOST_ROWS, cells=MOST_CELLS))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Rows are lists, so reading sets off collections, each of which walks all the texts read so far."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def grid_from_rows(
    name: str,
    rows: Iterable[Sequence[object]],
    after_chunk: Callable[[], None] = lambda: None,
    needed: Needed | None = None,
) -> Grid:
    """Rows may differ in length. A cell is text or a float."""
    builders: list[ColumnBuilder] = []
    height, remaining = 0, iter(rows)
    wanted = Wanted()
    while chunk := list(islice(remaining, _CHUNK)):
        width = max(map(len, chunk))
        check_size(height + len(chunk), max(width, len(builders)))
        builders += [ColumnBuilder(height) for _ in range(width - len(builders))]
        if min(map(len, chunk)) < width:
            chunk = [row if len(row) == width else [*row, *[""] * (width - len(row))] for row in chunk]
        if needed is not None and not height and len(chunk) == _CHUNK and width:
            wanted = needed(Grid(name, [column_from([cells]) for cells in zip(*chunk, strict=True)]))
        for index, builder in enumerate(builders):
            cells = map(itemgetter(index), chunk)
            if index < width and index in wanted.compared:
                builder.add(islice(cells, 0 if height else wanted.header_rows))
                builder.add_digests(cells)
            elif index < width and (index in wanted.kept or not height):
                builder.add(cells)
            else:
                builder.add_empty(len(chunk))
        height += len(chunk)
        after_chunk()
    columns = [builders.pop(0).column() for _ in range(len(builders))]
    while columns and not columns[-1].filled.any():
        columns.pop()
    return Grid(name, columns)


@_collector_paused()
def column_from(batches: Iterable[Iterable[object]]) -> Column:
    builder = ColumnBuilder(0)
    for cells in batches:
        builder.add(cells)
    return builder.column()


class ColumnBuilder:
    """Numbers each distinct cell as it comes, and cleans the distinct ones in batches."""

    def __init__(self, empty_rows: int) -> None:
        self._texts: list[str] = [""]
        self._codes: list[_Codes] = [np.zeros(empty_rows, np.int8)]
        self._numbers: list[Floats | None] = [None]
        self._seen: dict[object, int] = defaultdict(count().__next__)
        self._pending: list[_Codes] = []

    def add(self, cells: Iterable[object]) -> None:
        self._pending.append(_narrowed(np.fromiter(map(self._seen.__getitem__, cells), np.int32)))
        if len(self._seen) > _MOST_UNCLEANED:
            self._clean()

    def add_empty(self, rows: int) -> None:
        self._pending.append(np.broadcast_to(np.int32(self._seen[""]), rows))

    def add_digests(self, cells: Iterable[Any]) -> None:
        self._clean()
        numbers = digests(map(str.strip, cells, repeat(_BLANKS)))
        self._codes.append(np.where(numbers == 0, 0, _NUMBER).astype(np.int32))
        self._numbers.append(numbers)

    def _clean(self) -> None:
        if not self._pending:
            return
        indexes, cleaned = np.concatenate(self._pending), list[Any](self._seen)
        self._seen, self._pending = defaultdict(count().__next__), []
        if set(map(type, cleaned)) == {str} and "." not in "".join(cleaned):
            texts = cleaned = list(map(str.strip, cleaned, repeat(_BLANKS)))
        else:
            cleaned = [_text_or_long_decimal(cell) if isinstance(cell, str) else cell for cell in cleaned]
            texts = [cell for cell in cleaned if isinstance(cell, str)]
        codes: NDArray[np.int32] = np.arange(len(self._texts), len(self._texts) + len(cleaned), dtype=np.int32)
        numbers = None
        if len(texts) < len(cleaned):
            values = np.array([np.nan if isinstance(cell, str) else cell for cell in cleaned], dtype=float)
            is_text = np.array([isinstance(cell, str) for cell in cleaned])
            codes = np.where(np.isfinite(values), _NUMBER, 0).astype(np.int32)
            codes[is_text] = np.arange(len(self._texts), len(self._texts) + len(texts))
            numbers = values[indexes]
        self._texts += texts
        self._codes.append(_narrowed(codes)[indexes])
        self._numbers.append(numbers)

    def column(self) -> Column:
        self._clean()
        merged, texts = numbered_texts(self._texts)
        final = _narrowed(np.append(merged, _NUMBER))
        codes = np.concatenate([final[part] for part in self._codes])
        if all(part is None for part in self._numbers):
            return Column(codes, texts)
        parts = zip(self._codes, self._numbers, strict=True)
        return Column(codes, texts, np.concatenate([np.full(len(c), np.nan) if n is None else n for c, n in parts]))


def _narrowed(codes: _Codes) -> _Codes:
    """With room to add one."""
    return codes.astype(np.min_scalar_type(-2 - int(codes.max(initial=0))))


def _text_or_long_decimal(cell: str) -> str | float:
    """A long decimal can be read in only one way, and is far smaller as a number than as text."""
    text = cell.strip(_BLANKS)
    if len(text) > 9 and text.count(".") == 1 and "_" not in text:
        try:
            return number if isfinite(number := float(text)) else text
        except ValueError:
            return text
    return text
