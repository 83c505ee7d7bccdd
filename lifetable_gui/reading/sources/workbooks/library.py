"""Reading cells with the workbook library, calamine."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from typing import IO

from python_calamine import (
    CalamineError,
    CalamineWorkbook,
    PasswordError,
    SheetMetadata,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from lifetable_gui.core.notices import InputError
from lifetable_gui.reading.sources.refusals import DAMAGED, PASSWORD


@contextmanager
def opened(file: IO[bytes]) -> Iterator[CalamineWorkbook]:
    file.seek(0)
    try:
        with CalamineWorkbook.from_filelike(file) as book:
            yield book
    except PasswordError:
        raise InputError(PASSWORD()) from None
    except BaseException as failure:
        # The library reports some damage as a Rust panic, which has no importable class.
        if isinstance(failure, CalamineError) or type(failure).__name__ == "PanicException":
            raise InputError(DAMAGED()) from None
        raise


def worksheets(book: CalamineWorkbook) -> dict[int, SheetMetadata]:
    """By position among all the sheets, of which some may be charts."""
    return {at: sheet for at, sheet in enumerate(book.sheets_metadata) if sheet.typ == SheetTypeEnum.WorkSheet}


def is_hidden(sheet: SheetMetadata) -> bool:
    return sheet.visible != SheetVisibleEnum.Visible


def rows_of(book: CalamineWorkbook, name: str) -> Iterator[list[object]]:
    """From cell A1."""
    sheet = book.get_sheet_by_name(name)
    return iter(()) if sheet.start is None else plain_rows(sheet.iter_rows(), sheet.start[1])


def plain_rows(rows: Iterable[Iterable[object]], empty_columns: int) -> Iterator[list[object]]:
    kept, before = {float, str}, list[object]([""] * empty_columns)
    for row in rows:
        yield before + [cell if type(cell) in kept else _plain(cell) for cell in row]


def _plain(cell: object) -> str | float:
    if type(cell) is date:
        return cell.isoformat()
    if isinstance(cell, datetime):
        return "" if cell != cell else cell.date().isoformat()
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell)
    return "" if cell is None else str(cell)
