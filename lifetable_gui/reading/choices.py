"""The sheet and the columns that the user names."""

from collections.abc import Mapping

from lifetable_gui.core.notices import InputError, error, warning
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.loading import Source

NO_SUCH_SHEET = error("no-such-sheet", "There is no sheet “{name}”. The sheets are: {sheets}.")
NO_SUCH_COLUMN = error("no-such-column", "There is no column “{name}”. Give a column's header or its letter.")

HIDDEN_SHEETS = warning(
    "hidden-sheets", "Hidden sheets were left out: {sheets}. Choose one by name to read it (--sheet)."
)


def chosen_grids(source: Source, sheet: str | None) -> list[Grid]:
    """A hidden sheet is read only if it is named, or if there is no other."""
    if sheet is None:
        return [grid for grid in source.grids if not grid.hidden] or source.grids
    grids = [grid for grid in source.grids if grid.name == sheet]
    if not grids and sheet.isdigit() and 0 < int(sheet) <= len(source.grids):
        return [source.grids[int(sheet) - 1]]
    if not grids:
        raise InputError(NO_SUCH_SHEET(name=sheet, sheets=", ".join(grid.name for grid in source.grids) or "–"))
    return grids


def given_roles(
    grid: Grid, columns: Mapping[str, str], page: str = "", takes_letters: bool = True
) -> dict[int, str]:
    """The user's choices by column position. 'B' is a column's letter, and 'Deaths!B' one on the page of that name."""
    top = [grid.row(row) for row in range(min(grid.height, 40))] if columns else []
    letters = {grid.letter(index): index for index in range(len(grid.columns))}
    roles: dict[int, str] = {}
    for name, role in columns.items():
        own = name.removeprefix(f"{page}!")
        headed = [index for cells in top for index, cell in enumerate(cells) if cell.casefold() == own.casefold()]
        if own in letters:
            roles |= {letters[own]: role} if takes_letters or own != name else {}
        elif headed:
            roles[headed[0]] = role
    return roles
