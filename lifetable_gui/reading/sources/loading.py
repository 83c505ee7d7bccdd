"""Opening a file of any kind as grids of cells. Its content decides the kind, not its name."""

import re
import struct
import warnings
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import partial
from itertools import chain
from pathlib import Path

import pandas as pd
from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from lifetable_gui.core.notices import CANNOT_OPEN, InputError, Notice, error
from lifetable_gui.core.progress import Progress
from lifetable_gui.reading.sources.grid import Grid, Needed, check_size, grid_from_rows
from lifetable_gui.reading.sources.text import NOT_TEXT, read_pasted, read_text_file

LARGEST_FILE, LARGEST_UNPACKED = 2_000_000_000, 3_000_000_000
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OTHER_FORMATS = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")
_DIMENSION = re.compile(rb'<(?:\w+:)?dimension ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"')

EMPTY_FILE = error("empty-file", "The file is empty.")
TOO_LARGE = error("too-large", "The file is larger than {limit:.0f} GB. Split it into parts.")
TOO_LARGE_UNPACKED = error(
    "too-large-unpacked", "The workbook unpacks to more than {limit:.0f} GB. Save parts of it as CSV."
)
DAMAGED = error("damaged-file", "The file is damaged or cut short. Copy or download it again.")
PASSWORD = error("password", "The workbook is protected by a password. Save a copy without one and open that.")


@dataclass(frozen=True, eq=False)
class Source:
    """A file's cells, before anything is made of them."""

    name: str
    grids: list[Grid]
    notices: tuple[Notice, ...] = ()


def load_file(path: Path, encoding: str | None, progress: Progress, needed: Needed | None = None) -> Source:
    notices: list[Notice] = []
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(TOO_LARGE(limit=LARGEST_FILE / 1e9))
        with path.open("rb") as file:
            start = file.read(16)
        if not start:
            raise InputError(EMPTY_FILE())
        if start.startswith(_OTHER_FORMATS):
            raise InputError(NOT_TEXT())
        if start.startswith((_ZIP, _OLE)):
            grids = _workbook(path, start.startswith(_ZIP), progress)
        elif start.startswith(b"<stata_dta>") or (102 <= start[0] <= 115 and start[1:3] in (b"\1\1", b"\2\1")):
            grids = [_stata(path, progress)]
        else:
            grids = [read_text_file(path, encoding, notices, progress, needed)]
    except OSError as failure:
        raise InputError(CANNOT_OPEN(reason=failure.strerror or str(failure))) from None
    return _source(path.name, grids, notices)


def load_pasted(text: str) -> Source:
    return _source("", [read_pasted(text)], [])


def _source(name: str, grids: list[Grid], notices: list[Notice]) -> Source:
    if not any(grid.columns for grid in grids):
        raise InputError(EMPTY_FILE())
    return Source(name, [grid for grid in grids if grid.columns], tuple(notices))


def _workbook(path: Path, zipped: bool, progress: Progress) -> list[Grid]:
    grids = []
    try:
        if zipped:
            _check_unpacked_size(path)
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as book:
            names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
            shown = {sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible}
            for index, name in enumerate(names):
                progress(index / len(names))
                sheet = book.get_sheet_by_name(name)
                if sheet.start is not None and sheet.end is not None:
                    check_size(sheet.end[0] + 1, sheet.end[1] + 1)
                    rows = _plain_rows(sheet.iter_rows(), sheet.start[1])
                    grid = grid_from_rows(name, rows, partial(progress, index / len(names)))
                    grids.append(replace(grid, hidden=name not in shown))
    except PasswordError:
        raise InputError(PASSWORD()) from None
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError):
        raise InputError(PASSWORD() if not zipped and _is_encrypted(path) else DAMAGED()) from None
    except BaseException as failure:
        # The workbook library reports some damage as a Rust panic, which has no importable class.
        if type(failure).__name__ == "PanicException":
            raise InputError(DAMAGED()) from None
        raise
    return grids


def _is_encrypted(path: Path) -> bool:
    with path.open("rb") as file:
        return "EncryptedPackage".encode("utf-16-le") in file.read(1 << 24)


def _check_unpacked_size(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > LARGEST_UNPACKED:
            raise InputError(TOO_LARGE_UNPACKED(limit=LARGEST_UNPACKED / 1e9))
        if not any(member.filename.startswith(("xl/", "xl\\", "content.xml")) for member in members):
            raise InputError(NOT_TEXT())
        for member in members:
            if member.flag_bits & 1 or (
                member.filename.endswith("manifest.xml") and b"encryption-data" in archive.read(member)
            ):
                raise InputError(PASSWORD())
            if member.filename.startswith("xl/worksheets/"):
                # A sheet is loaded as one rectangle, so a stray cell far away would take all memory.
                with archive.open(member) as sheet:
                    if size := _DIMENSION.search(sheet.read(4096)):
                        columns = sum((letter - 64) * 26**power for power, letter in enumerate(size[3][::-1]))
                        check_size(int(size[4]), columns if int(size[4]) * columns > 1e7 else 1)


def _plain_rows(rows: Iterable[Iterable[object]], empty_columns: int) -> Iterator[list[object]]:
    for row in rows:
        yield [""] * empty_columns + [cell if type(cell) in (float, str) else _plain(cell) for cell in row]


def _plain(cell: object) -> str | float:
    if isinstance(cell, date):
        return "" if cell != cell else (cell.date() if isinstance(cell, datetime) else cell).isoformat()
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell)
    return "" if cell is None else str(cell)


def _stata(path: Path, progress: Progress) -> Grid:
    try:
        with warnings.catch_warnings(action="ignore"):
            frame = pd.read_stata(path)
    except (ValueError, struct.error, IndexError, KeyError, StopIteration, OverflowError):
        raise InputError(DAMAGED()) from None
    for name in frame.select_dtypes("float32"):
        # By way of text, so that a single-precision 0.0737 does not become 0.07370000332.
        frame[name] = frame[name].astype(str).astype(float)
    rows = _plain_rows(frame.itertuples(index=False, name=None), 0)
    return grid_from_rows("", chain([list(frame.columns)], rows), lambda: progress(0.5))
