"""What XLS and XLSB share: their cells are moved together in place before the library reads them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, repeat
from typing import IO

from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.progress import Progress
from lifetable_gui.reading.sources.grid import Grid, grid_from_rows
from lifetable_gui.reading.sources.sparse import at_places
from lifetable_gui.reading.sources.workbooks.library import is_hidden, opened, rows_of, worksheets

MOST_BINARY_CELLS = 10_000_000
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


@dataclass(frozen=True, eq=False)
class Squeezed:
    """A sheet's rows and columns that were kept, and the code of each error cell by its row and column in the file."""

    rows: Ints
    columns: Ints
    errors: dict[int, dict[int, int]]

    def new_places(self) -> tuple[dict[int, int], dict[int, int]]:
        rows, columns = ({old: new for new, old in enumerate(kept.tolist())} for kept in (self.rows, self.columns))
        return rows, columns


def read_squeezed(file: IO[bytes], sheets: list[Squeezed], progress: Progress) -> list[Grid]:
    grids = []
    with opened(file) as book:
        for at, sheet in worksheets(book).items():
            rows = _with_errors(rows_of(book, sheet.name), sheets[at])
            grid = grid_from_rows(sheet.name, rows, partial(progress, at / len(sheets)))
            grids.append(replace(at_places(grid, sheets[at].rows, sheets[at].columns), hidden=is_hidden(sheet)))
    return grids


def _with_errors(rows: Iterable[list[object]], sheet: Squeezed) -> Iterator[list[object]]:
    for number, cells in zip(sheet.rows.tolist(), chain(rows, repeat([])), strict=False):
        if errors := sheet.errors.get(number):
            padded = zip(sheet.columns.tolist(), chain(cells, repeat("")), strict=False)
            yield [_ERRORS.get(errors[at], "#N/A") if at in errors else cell for at, cell in padded]
        else:
            yield cells
