"""Excel's XLSX. A compact sheet goes straight to the library; any other is first rewritten as a list of its cells."""

import re
import zipfile
from array import array
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import chain, islice, repeat
from tempfile import TemporaryFile

import numpy as np

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress
from lifetable_gui.reading.sources.grid import Grid, column_from, column_letter, grid_from_rows
from lifetable_gui.reading.sources.refusals import DAMAGED
from lifetable_gui.reading.sources.sparse import check_sheet_size, grid_from_cells, without_long_gaps
from lifetable_gui.reading.sources.workbooks.library import is_hidden, opened, rows_of, worksheets
from lifetable_gui.reading.sources.workbooks.package import Package

# The library takes about 100 bytes for each cell of a sheet's rectangle.
_ALWAYS_DIRECT, _MOST_DIRECT, _LONGEST_ROW, _LIST_WIDTH = 200_000, 8_400_000, 50_000_000, 500
_PREFIX = re.compile(rb"<(\w+:)worksheet\b")
_ROW_NUMBER = re.compile(rb'<row r="(\d{1,9})"')
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,3})(\d{1,9})["']""")
_ONLY_FORMATTED = re.compile(rb'(?:<c r="[^<>]*+(?<=/)>)++(?=<c r="|</row>)')
_ROW_OR_CELL = re.compile(
    rb'<(?:c r="([A-Z]{1,3})(\d{1,9})"|(c|row)(?=[\s/>]))([^<>]*+)>'  # its address if plainly given, tag, attributes
    rb"((?:\s*+<(?!/?c[\s/>]|/?row[\s/>])[^<]*+)*+)"  # its content
)
_ERROR_TYPE = re.compile(rb'e"(?<="e")')  # from the letter, which is rarer than a quotation mark
_TYPE = re.compile(rb"""\st=["'](\w+)["']""")
_FORMULA = re.compile(rb"<f(?:\s[^<>]*+)?/?>([^<]*)")
_VALUE = re.compile(rb"<v(?:\s[^<>]*+)?/?>([^<]*)")
_FORMULA_END = rb"(?:</f>|<f/>|<f\s[^<>]*+(?<=/)>)\s*+"
_NO_RESULT = re.compile(_FORMULA_END + rb"(?!<v>[^<\s])")
_RESULT = re.compile(_FORMULA_END + rb"<v>(?!0?<)")


def read_xlsx(package: Package, progress: Progress) -> list[Grid]:
    package.check_shared_parts()
    index, targets = package.xml("xl/workbook.xml"), package.targets("xl/_rels/workbook.xml.rels")
    parts = {sheet.get("name"): targets.get(sheet.get("id", ""), "") for sheet in index.iterfind("sheets/sheet")}
    settings = {key for element in index for key, value in element.items() if value in ("1", "true")}
    grids = []
    with opened(package.file) as book:
        sheets = worksheets(book).values()
        for number, sheet in enumerate(sheets):
            tick = partial(progress, number / len(sheets))
            pieces = partial(_pieces, package, parts.get(sheet.name, ""), tick)
            # Programs that cannot calculate save 0 for every formula, and ask Excel to calculate on opening.
            false_zeros = "fullCalcOnLoad" in settings and _all_formulas_give_zero(pieces())
            if not false_zeros and _is_compact_and_sound(pieces()):
                grid = without_long_gaps(grid_from_rows(sheet.name, rows_of(book, sheet.name), tick))
            else:
                grid = _by_listing(package, sheet.name, pieces(), "date1904" in settings, false_zeros, tick)
            grids.append(replace(grid, hidden=is_hidden(sheet)))
    return grids


def _pieces(package: Package, part: str, tick: Callable[[], None]) -> Iterator[bytes]:
    """A sheet's XML in pieces of whole rows, without prefixes on its tags."""
    rest, prefix = b"", None
    for block in package.blocks(part):
        tick()
        if prefix is None:
            prefix = found[1] if (found := _PREFIX.search(block)) else b""
        rest += block
        if prefix:
            rest = rest.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
        if (end := rest.find(b"</sheetData>")) >= 0:
            yield rest[:end]
            return
        cut = max(rest.rfind(b"<row"), 0)
        yield rest[:cut]
        if len(rest := rest[cut:]) > _LONGEST_ROW:
            break
    if not re.search(rb"<sheetData\s*/>|</worksheet>", rest):
        raise InputError(DAMAGED())


def _has_errors(piece: bytes) -> bool:
    return _ERROR_TYPE.search(piece) is not None or (b"'" in piece and b"'e'" in piece)


def _has_formulas(piece: bytes) -> bool:
    return b"f" in piece and _FORMULA.search(piece) is not None  # one byte is far quicker to look for


def _all_formulas_give_zero(pieces: Iterator[bytes]) -> bool:
    found = False
    for piece in filter(_has_formulas, pieces):
        if _RESULT.search(piece):
            return False
        found = True
    return found


@cache
def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(letters.upper()[::-1]))


def _cell_outside(width: int, height: int) -> re.Pattern[bytes]:
    last = column_letter(width - 1)
    letters = f"[A-{last}]" if len(last) == 1 else f"(?:[A-{last[0]}]?[A-Z])"
    digits = str(height)
    rows = rf"[1-{digits[0]}]?\d{{0,{len(digits) - 1}}}"
    return re.compile(rf'<c(?! r="{letters}{rows}")[\s>]'.encode())


def _is_compact_and_sound(pieces: Iterator[bytes]) -> bool:
    """By the cells' own addresses, since the size that a sheet states may be false or missing."""
    width, height, size = 1, 1, 0
    for piece in pieces:
        if _has_errors(piece) or (_has_formulas(piece) and _NO_RESULT.search(piece)):
            return False
        size, at = size + len(piece), 0
        if last_row := _ROW_NUMBER.match(piece, max(piece.rfind(b"<row"), 0)):
            height = max(height, int(last_row[1]))
        while cell := _cell_outside(width, height).search(piece, at):
            address = _ADDRESS.match(piece, cell.start() + 2)
            if not address or not 0 < len(address[1]) < 3:
                return False
            width, height, at = max(width, _column_number(address[1])), max(height, int(address[2])), cell.end()
        if width * height > min(_MOST_DIRECT, max(_ALWAYS_DIRECT, size // 10)):
            return False
    return True


def _by_listing(
    package: Package,
    name: str,
    pieces: Iterator[bytes],
    from_1904: bool,
    false_zeros: bool,
    tick: Callable[[], None],
) -> Grid:
    """The library still decodes texts and dates, from a workbook whose small sheets hold these cells side by side."""
    rows, columns, counts = array("i"), array("i"), list[int]()
    with TemporaryFile() as file:
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as listed:
            for cells in filter(None, _cells(pieces, rows, columns, false_zeros)):
                check_sheet_size(name, len(rows))
                lines = (b"".join(cells[at : at + _LIST_WIDTH]) for at in range(0, len(cells), _LIST_WIDTH))
                content = b"<worksheet><sheetData><row>%b</row></sheetData></worksheet>" % b"</row><row>".join(
                    lines
                )
                listed.writestr(f"xl/worksheets/{len(counts)}.xml", content)
                counts.append(len(cells))
            _write_index(package, listed, len(counts), from_1904)

        def batches() -> Iterator[Iterator[object]]:
            with opened(file) as book:
                for number, count in enumerate(counts):
                    tick()
                    full = (row + [""] * (_LIST_WIDTH - len(row)) for row in rows_of(book, str(number)))
                    yield islice(chain(chain.from_iterable(full), repeat("")), count)

        values = column_from(batches())
    return grid_from_cells(name, np.frombuffer(rows, np.int32) - 1, np.frombuffer(columns, np.int32) - 1, values)


def _cells(
    pieces: Iterator[bytes], rows: "array[int]", columns: "array[int]", false_zeros: bool
) -> Iterator[list[bytes]]:
    """Each piece's filled cells without their addresses, which are added to `rows` and `columns`."""
    row = column = 0
    for piece in pieces:
        cells = []
        for letters, digits, tag, attributes, content in _ROW_OR_CELL.findall(_ONLY_FORMATTED.sub(b"", piece)):
            if tag and (address := _ADDRESS.search(attributes)):
                letters, digits, attributes = address[1], address[2], attributes.replace(address[0], b"")
            if tag == b"row":
                row, column = int(digits) if digits else row + 1, 0
                continue
            row, column = (int(digits), _column_number(letters)) if letters else (row, column + 1)
            if content and not attributes.endswith(b"/"):
                if row < 1:
                    raise InputError(DAMAGED())
                rows.append(row)
                columns.append(column)
                if (b"<f" in content or b"e" in attributes) and (
                    text := _failure(attributes, content, false_zeros)
                ):
                    attributes, content = b' t="inlineStr"', b"<is><t>%b</t></is>" % text
                cells.append(b"<c%b>%b</c>" % (attributes, content))
        yield cells


def _failure(attributes: bytes, content: bytes, false_zeros: bool) -> bytes:
    """The error that a cell shows, or its formula if no result was saved. A result may be an empty text."""
    kind = found[1] if (found := _TYPE.search(attributes)) else b""
    value, formula = _VALUE.search(content), _FORMULA.search(content)
    result = value[1].strip() if value else b""
    if kind == b"e":
        return result or b"#N/A"
    is_text = (kind == b"str" and value) or b"<is>" in content
    if formula and not is_text and (not result or (false_zeros and result == b"0")):
        return b"=" + (formula[1] or "…".encode())
    return b""


def _write_index(package: Package, listed: zipfile.ZipFile, sheets: int, from_1904: bool) -> None:
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    names = "".join(f'<sheet name="{at}" sheetId="{at + 1}" r:id="s{at}"/>' for at in range(sheets))
    listed.writestr(
        "xl/workbook.xml",
        f'<workbook xmlns:r="{kinds}"><workbookPr date1904="{from_1904:d}"/><sheets>{names}</sheets></workbook>',
    )
    links = "".join(
        f'<Relationship Id="s{at}" Type="{kinds}/worksheet" Target="worksheets/{at}.xml"/>' for at in range(sheets)
    )
    listed.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
    package.copy(listed, "_rels/.rels", "xl/sharedstrings.xml", "xl/styles.xml")
