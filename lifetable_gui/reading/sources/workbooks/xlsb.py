"""Excel's XLSB: the parts of an XLSX, each as binary records."""

import struct
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from tempfile import TemporaryFile

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.refusals import DAMAGED
from lifetable_gui.reading.sources.sparse import check_sheet_size, places_kept
from lifetable_gui.reading.sources.workbooks.binary import MOST_BINARY_CELLS, Squeezed, read_squeezed
from lifetable_gui.reading.sources.workbooks.package import Package

_ROW, _DIMENSIONS, _SHEET = 0, 0x94, 0x9C
_CELLS, _ERRORS = range(2, 12), (3, 11)
_NUMBER = struct.Struct("<I")


def read_xlsb(package: Package, progress: Progress) -> list[Grid]:
    package.check_shared_parts()
    targets, index = package.targets("xl/_rels/workbook.bin.rels"), bytearray(package.content("xl/workbook.bin"))
    sheets = []
    with TemporaryFile() as file:
        try:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as squeezed:
                package.copy(
                    squeezed,
                    "_rels/.rels",
                    "xl/_rels/workbook.bin.rels",
                    "xl/workbook.bin",
                    "xl/styles.bin",
                    "xl/sharedstrings.bin",
                )
                for at in (at for kind, at in _records(index) if kind == _SHEET):
                    progress(0)
                    reference, after = _text(index, at + 8)
                    content = bytearray(package.content(targets[reference]))
                    sheets.append(_squeeze(_text(index, after)[0], content))
                    squeezed.writestr(package.name_of(targets[reference]), content)
            return read_squeezed(file, sheets, progress)
        except (struct.error, LookupError):
            raise InputError(DAMAGED()) from None


def _text(content: bytearray, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * _NUMBER.unpack_from(content, at)[0]
    return content[at + 4 : end].decode("utf-16-le"), end


def _records(content: bytearray) -> Iterator[tuple[int, int]]:
    """The kind and start of each. Kind and length are written seven bits to a byte."""
    at = 0
    while at < len(content):
        kind, at = content[at], at + 1
        if kind > 127:
            kind, at = kind - 128 + (content[at] << 7), at + 1
        length = 0
        for shift in (0, 7, 14, 21):
            length, at = length + ((content[at] & 127) << shift), at + 1
            if content[at - 1] < 128:
                break
        yield kind, at
        at += length


def _squeeze(name: str, content: bytearray) -> Squeezed:
    rows, columns, errors, row = set(), set(), defaultdict[int, dict[int, int]](dict), 0
    for kind, at in _records(content):
        if kind == _DIMENSIONS:
            struct.pack_into("<4I", content, at, 0, 0, 0, 0)
        elif kind == _ROW:
            (row,) = _NUMBER.unpack_from(content, at)
        elif kind in _CELLS:
            (column,) = _NUMBER.unpack_from(content, at)
            rows.add(row)
            columns.add(column)
            if kind in _ERRORS:
                errors[row][column] = content[at + 8]
    sheet = Squeezed(places_kept(list(rows)), places_kept(list(columns)), errors)
    check_sheet_size(name, len(sheet.rows) * len(sheet.columns), MOST_BINARY_CELLS)
    if rows and (max(rows) >= len(sheet.rows) or max(columns) >= len(sheet.columns)):
        new_rows, new_columns = sheet.new_places()
        for kind, at in _records(content):
            if kind == _ROW or kind in _CELLS:
                places = new_rows if kind == _ROW else new_columns
                _NUMBER.pack_into(content, at, places.get(_NUMBER.unpack_from(content, at)[0], 0))
    return sheet
