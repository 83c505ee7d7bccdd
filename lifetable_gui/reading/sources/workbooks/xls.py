"""Excel's older XLS: records in a stream, which is spread over the sectors of a compound file."""

import io
import struct
from array import array
from collections import defaultdict
from collections.abc import Iterator
from typing import IO

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.refusals import DAMAGED, NOT_TEXT, PASSWORD
from lifetable_gui.reading.sources.sparse import check_sheet_size, places_kept
from lifetable_gui.reading.sources.workbooks.binary import MOST_BINARY_CELLS, Squeezed, read_squeezed

OLE = b"\xd0\xcf\x11\xe0"
_END, _SHEET, _ENCRYPTED, _DIMENSIONS, _FORMULA, _FLAG_OR_ERROR, _NUMBERS = 0xA, 0x85, 0x2F, 0x200, 0x6, 0x205, 0xBD
_CELLS = {_FORMULA, _FLAG_OR_ERROR, _NUMBERS, 0x203, 0x204, 0x27E, 0xD6, 0xFD}
_SMALL_STREAM, _SMALL_SECTOR, _LAST_SECTOR = 4096, 64, 0xFFFFFFFA
_PAIR = struct.Struct("<HH")


def read_xls(file: IO[bytes], progress: Progress) -> list[Grid]:
    content = bytearray(file.read())
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise InputError(PASSWORD())
    try:
        starts, size = _workbook_sectors(content)
        stream = bytearray().join(content[start : start + size] for start in starts)
        sheets = _squeeze_sheets(stream, progress)
        for number, start in enumerate(starts):
            content[start : start + size] = stream[number * size : (number + 1) * size]
        return read_squeezed(io.BytesIO(content), sheets, progress)
    except (struct.error, IndexError, ValueError):
        raise InputError(DAMAGED()) from None


def _chain(first: int, following: "array[int]") -> list[int]:
    sectors = []
    while first < _LAST_SECTOR:
        sectors.append(first)
        first = following[first]
        if len(sectors) > len(following):
            raise InputError(DAMAGED())
    return sectors


def _workbook_sectors(content: bytearray) -> tuple[list[int], int]:
    """Where each sector of the workbook's stream starts, and their size."""
    (shift,) = struct.unpack_from("<H", content, 30)
    directory, _, _, small_table, _, more = struct.unpack_from("<6I", content, 48)
    if shift not in (9, 12):
        raise InputError(DAMAGED())
    size = 1 << shift

    def read(sectors: list[int]) -> bytes:
        if len(sectors) * size > len(content):
            raise InputError(DAMAGED())
        return b"".join(content[(at + 1) * size : (at + 2) * size] for at in sectors)

    table = array("I", content[76:512])
    while more < _LAST_SECTOR and len(table) * size < len(content):
        *listed, more = array("I", read([more]))
        table.extend(listed)
    following = array("I", read([at for at in table if at < _LAST_SECTOR]))
    entries = list(struct.iter_unpack("<64sH50xII4x", read(_chain(directory, following))))
    streams = {
        name[: max(length - 2, 0)].decode("utf-16-le", "replace").lower(): rest for name, length, *rest in entries
    }
    if not (found := streams.get("workbook") or streams.get("book")):
        raise InputError(NOT_TEXT())
    if found[1] >= _SMALL_STREAM:
        return [(at + 1) * size for at in _chain(found[0], following)], size
    holder = _chain(entries[0][2], following)
    small = _chain(found[0], array("I", read(_chain(small_table, following))))
    places = (divmod(at * _SMALL_SECTOR, size) for at in small)
    return [(holder[sector] + 1) * size + offset for sector, offset in places], _SMALL_SECTOR


def _records(stream: bytearray, at: int) -> Iterator[tuple[int, int, int]]:
    """The kind, start and length of each, up to the end of a sheet."""
    while at + 4 <= len(stream):
        kind, length = _PAIR.unpack_from(stream, at)
        if kind == _END:
            return
        yield kind, at + 4, length
        at += 4 + length


def _squeeze_sheets(stream: bytearray, progress: Progress) -> list[Squeezed]:
    sheets, area = [], 0
    for kind, at, _ in _records(stream, 0):
        if kind == _ENCRYPTED:
            raise InputError(PASSWORD())
        if kind == _SHEET:
            progress(0)
            sheets.append(sheet := _squeeze(stream, struct.unpack_from("<I", stream, at)[0]))
            # The library holds all the sheets of this format at once.
            area += len(sheet.rows) * len(sheet.columns)
            check_sheet_size(str(len(sheets)), area, MOST_BINARY_CELLS)
    return sheets


def _squeeze(stream: bytearray, start: int) -> Squeezed:
    rows, columns, errors = set[int](), set[int](), defaultdict[int, dict[int, int]](dict)
    for kind, at, length in _records(stream, start):
        if kind == _DIMENSIONS:
            stream[at : at + length] = bytes(length)  # the library would set aside room for all that it states
        elif kind in _CELLS:
            row, column = _PAIR.unpack_from(stream, at)
            rows.add(row)
            columns.update(range(column, column + ((length - 6) // 6 if kind == _NUMBERS else 1)))
            if kind == _FLAG_OR_ERROR and stream[at + 7]:
                errors[row][column] = stream[at + 6]
            elif kind == _FORMULA and stream[at + 6] == 2 and stream[at + 12 : at + 14] == b"\xff\xff":
                errors[row][column] = stream[at + 8]
    sheet = Squeezed(places_kept(list(rows)), places_kept(list(columns)), errors)
    if rows and (max(rows) >= len(sheet.rows) or max(columns) >= len(sheet.columns)):
        new_rows, new_columns = sheet.new_places()
        for kind, at, length in _records(stream, start):
            if kind in _CELLS:
                row, column = _PAIR.unpack_from(stream, at)
                _PAIR.pack_into(stream, at, new_rows[row], new_columns[column])
                if kind == _NUMBERS:
                    struct.pack_into("<H", stream, at + length - 2, new_columns[column] + (length - 6) // 6 - 1)
    return sheet
