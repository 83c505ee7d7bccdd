"""Grids from scattered cells. Long empty stretches are cut short, so that a stray cell far away costs nothing."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.reading.sources.grid import Column, Grid, check_size

MOST_SHEET_CELLS = 30_000_000
_LONGEST_GAP, _SHORT_GAP = 50, 5

SHEET_TOO_LARGE = error(
    "sheet-too-large", "Sheet “{name}” spreads over more than {cells:,.0f} cells. Save it as CSV, or split it."
)


def check_sheet_size(name: str, cells: int, most: int | None = None) -> None:
    if cells > (most := most or MOST_SHEET_CELLS):
        raise InputError(SHEET_TOO_LARGE(name=name, cells=most))


def places_kept(filled: ArrayLike) -> Ints:
    """The rows, or columns, to hold so that these are among them: all but the far ends of long gaps."""
    used = np.unique(np.asarray(filled)).astype(np.int64)
    gaps = np.diff(used, prepend=-1) - 1
    sizes = np.where(gaps > _LONGEST_GAP, _SHORT_GAP, gaps) + 1
    ends = np.cumsum(sizes)
    return np.asarray(np.repeat(used + 1 - ends, sizes) + np.arange(sizes.sum()))


def at_places(grid: Grid, rows: Ints, columns: Ints) -> Grid:
    """The grid, knowing where in the file its rows and columns are."""
    rows, columns = rows[: grid.height], columns[: len(grid.columns)]
    return replace(
        grid,
        file_rows=rows + 1 if len(rows) and rows[-1] >= len(rows) else None,
        file_columns=columns if len(columns) and columns[-1] >= len(columns) else None,
    )


def grid_from_cells(name: str, rows: NDArray[np.int32], columns: NDArray[np.int32], cells: Column) -> Grid:
    """`cells` holds all of a sheet's cells in any order; `rows` and `columns` say where each is, from 0."""
    kept_rows, kept_columns = places_kept(rows[cells.filled]), places_kept(columns[cells.filled])
    check_size(len(kept_rows), len(kept_columns))
    check_sheet_size(name, len(kept_rows) * len(kept_columns))
    built = []
    for place in kept_columns.tolist():
        own = np.flatnonzero((columns == place) & cells.filled)
        at, found = np.searchsorted(kept_rows, rows[own]), cells.codes[own]
        texts = np.union1d(found[found > 0], [0])
        codes, numbers = np.zeros(len(kept_rows), np.int32), None
        codes[at] = np.where(found < 0, found, np.searchsorted(texts, found))
        if cells.numbers is not None and (found < 0).any():
            numbers = np.full(len(kept_rows), np.nan)
            numbers[at] = cells.numbers[own]
        built.append(Column(codes, [cells.texts[code] for code in texts.tolist()], numbers))
    return at_places(Grid(name, built), kept_rows, kept_columns)


def without_long_gaps(grid: Grid) -> Grid:
    filled = np.zeros(grid.height, dtype=bool)
    for column in grid.columns:
        filled |= column.filled
    rows = places_kept(np.flatnonzero(filled))
    places = places_kept([at for at, column in enumerate(grid.columns) if column.filled.any()])
    columns = [grid.columns[at] for at in places.tolist()]
    if len(rows) < grid.height:
        columns = [
            Column(one.codes[rows], one.texts, None if one.numbers is None else one.numbers[rows])
            for one in columns
        ]
    return at_places(Grid(grid.name, columns), rows, places)
