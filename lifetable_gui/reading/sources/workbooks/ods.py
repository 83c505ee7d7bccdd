"""OpenDocument spreadsheets. They are read here, since the library writes out every repeat of an empty row."""

from array import array
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress
from lifetable_gui.reading.sources.grid import ColumnBuilder, Grid
from lifetable_gui.reading.sources.refusals import NOT_TEXT, PASSWORD
from lifetable_gui.reading.sources.safe_xml import parse
from lifetable_gui.reading.sources.sparse import check_sheet_size, grid_from_cells
from lifetable_gui.reading.sources.workbooks.package import Package

_CELLS = ("table:table-cell", "table:covered-table-cell")
_ASIDES = ("office:annotation", "draw:frame", "draw:custom-shape", "table:shapes", "table:dde-links")
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}


def read_ods(package: Package, progress: Progress) -> list[Grid]:
    manifest = "meta-inf/manifest.xml"
    if manifest in package and package.xml(manifest).find(".//encryption-data") is not None:
        raise InputError(PASSWORD())

    def blocks() -> Iterator[bytes]:
        for block in package.blocks("content.xml"):
            progress(0.5)
            yield block

    reader = _Reader()
    parse(blocks(), reader.start, reader.end, reader.text)
    if not reader.grids:
        raise InputError(NOT_TEXT())
    return reader.grids


class _Reader:
    def __init__(self) -> None:
        self.grids: list[Grid] = []
        self._hidden_styles: set[str] = set()
        self._style = ""
        self._asides = self._paragraphs = self._cells_in_all = 0
        self._texts: list[str] = []
        self._cell: dict[str, str] = {}
        self._begin_sheet({})

    def _begin_sheet(self, attributes: dict[str, str]) -> None:
        self._name = attributes.get("table:name", "")
        self._hidden = attributes.get("table:style-name") in self._hidden_styles
        self._rows, self._columns, self._values = array("i"), array("i"), ColumnBuilder(0)
        self._waiting: list[object] = []
        self._row = 0
        self._begin_row({})

    def _begin_row(self, attributes: dict[str, str]) -> None:
        self._repeats = max(int(attributes.get("table:number-rows-repeated", 1)), 1)
        self._column = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._asides or tag in _ASIDES:
            self._asides += 1
        elif tag in _CELLS:
            self._cell, self._texts = attributes, []
        elif tag == "text:p":
            self._paragraphs += 1
            if self._texts:
                self._texts.append("\n")
        elif tag == "table:table-row":
            self._begin_row(attributes)
        elif tag in _SPACES:
            self._texts.append(_SPACES[tag] * min(int(attributes.get("text:c", 1)), 100))
        elif tag == "table:table":
            self._begin_sheet(attributes)
        elif tag == "style:style":
            self._style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._paragraphs and not self._asides:
            self._texts.append(text)

    def end(self, tag: str) -> None:
        if self._asides:
            self._asides -= 1
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "text:p":
            self._paragraphs -= 1
            self._texts.append("")
        elif tag == "table:table-row":
            self._row += self._repeats
        elif tag == "table:table":
            self._values.add(self._waiting)
            rows, columns = np.frombuffer(self._rows, np.int32), np.frombuffer(self._columns, np.int32)
            grid = grid_from_cells(self._name, rows, columns, self._values.column())
            self.grids.append(replace(grid, hidden=self._hidden))

    def _end_cell(self) -> None:
        width = max(int(self._cell.get("table:number-columns-repeated", 1)), 1)
        if (value := self._value()) != "":
            count = width * self._repeats
            # Over all the sheets, since a few bytes can ask for any number of repeats.
            self._cells_in_all += count
            check_sheet_size(self._name, self._cells_in_all)
            if count == 1:
                self._rows.append(self._row)
                self._columns.append(self._column)
            else:
                rows, columns = np.indices((self._repeats, width), np.int32)
                self._rows.frombytes((rows + self._row).tobytes())
                self._columns.frombytes((columns + self._column).tobytes())
            self._waiting += [value] * count
            if len(self._waiting) > 50_000:
                self._values.add(self._waiting)
                self._waiting = []
        self._column += width

    def _value(self) -> str | float:
        cell, shown = self._cell, "".join(self._texts)
        if cell.get("calcext:value-type") == "error" or shown.startswith(("#N/A", "Err:")):
            return shown or "#N/A"
        if "office:value" in cell:
            return float(cell["office:value"])
        if "office:date-value" in cell:
            return cell["office:date-value"].partition("T")[0]
        if "office:boolean-value" in cell:
            return cell["office:boolean-value"].capitalize()
        if "table:formula" in cell and not self._texts and "office:value-type" not in cell:
            return "=" + cell["table:formula"].partition("=")[2]
        return cell.get("office:string-value") or shown
