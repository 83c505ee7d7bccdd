"""The sheet and the columns that the user names."""

from collections.abc import Mapping
from dataclasses import dataclass

from lifetable_gui.core.notices import InputError, error
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.loading import Source

NO_SUCH_SHEET = error("no-such-sheet", "There is no sheet “{name}”. The sheets are: {sheets}.")
NO_SUCH_COLUMN = error("no-such-column", "There is no column “{name}”. Give a column's header or its letter.")


@dataclass(frozen=True, eq=False)
class ColumnUse:
    letter: str
    header: str
    role: str


def chosen_grids(source: Source, sheet: str | None) -> list[Grid]:
    grids = [grid for grid in source.grids if sheet in (None, grid.name)]
    if not grids and sheet is not None and sheet.isdigit() and 0 < int(sheet) <= len(source.grids):
        return [source.grids[int(sheet) - 1]]
    if not grids:
        raise InputError(NO_SUCH_SHEET(name=sheet, sheets=", ".join(grid.name for grid in source.grids) or "–"))
    return grids


def given_roles(grid: Grid, columns: Mapping[str, str]) -> dict[int, str]:
    """The user's choices by column position. A name that is a column's letter means that column."""
    top = [grid.row(row) for row in range(min(grid.height, 40))] if columns else []
    letters = {grid.letter(index): index for index in range(len(grid.columns))}
    roles = {}
    for name, role in columns.items():
        headed = [index for cells in top for index, cell in enumerate(cells) if cell.casefold() == name.casefold()]
        if name in letters or headed:
            roles[letters[name] if name in letters else headed[0]] = role
    return roles
