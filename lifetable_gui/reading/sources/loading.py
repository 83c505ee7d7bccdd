"""Opening a file of any kind as grids of cells. Its content decides the kind, not its name."""

import re
import struct
import warnings
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path, PurePosixPath
from typing import IO

from lifetable_gui.core.notices import CANNOT_OPEN, InputError, Notice, error, note, warning
from lifetable_gui.core.progress import Progress
from lifetable_gui.held_files import patiently
from lifetable_gui.reading.sources.actuarial import is_xml, read_xtbml, without_soa_layout
from lifetable_gui.reading.sources.archives import (
    ARCHIVE_TOO_LARGE,
    SWELLS,
    ZIP,
    Allowance,
    check_swelling,
    is_archive,
    members,
    opened_zip,
)
from lifetable_gui.reading.sources.grid import Grid, Needed, grid_from_rows
from lifetable_gui.reading.sources.refusals import DAMAGED, EMPTY_FILE, NO_MEMORY, NOT_TEXT, TOO_LARGE
from lifetable_gui.reading.sources.text import read_pasted, read_text_file
from lifetable_gui.reading.sources.workbooks.library import plain_rows
from lifetable_gui.reading.sources.workbooks.ods import read_ods
from lifetable_gui.reading.sources.workbooks.package import Package
from lifetable_gui.reading.sources.workbooks.xls import OLE, read_xls
from lifetable_gui.reading.sources.workbooks.xlsb import read_xlsb
from lifetable_gui.reading.sources.workbooks.xlsx import read_xlsx

LARGEST_FILE, LARGEST_UNPACKED = 2_000_000_000, 3_000_000_000
_OTHER_FORMATS = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"7z\xbc\xaf", b"Rar!\x1a")
_ZIPPED_WORKBOOKS = {"xl/workbook.xml": read_xlsx, "xl/workbook.bin": read_xlsb, "content.xml": read_ods}
_ABOUT_THE_DATA = re.compile(
    r"(?<![a-z])(read.?me|lisez.?moi|l[eé][ae]me|baca.?saya|licen[cs]e|citation|meta.?data|codebook)(?![a-z])"
    r"|\.(md|json|html?|rtf|do|sas|sps|r|py)$",
    re.IGNORECASE,
)

TOO_LARGE_UNPACKED = error(
    "too-large-unpacked", "The workbook unpacks to more than {limit:.0f} GB. Save parts of it as CSV."
)
MEMBERS_LEFT_OUT = note("members-left-out", "These files in the archive hold no table, and were left out: {names}.")
MEMBER_UNREADABLE = warning("member-unreadable", "“{name}” in the archive was left out. {reason}")


@dataclass(frozen=True, eq=False)
class Source:
    """A file's cells, before anything is made of them."""

    name: str
    grids: list[Grid]
    notices: tuple[Notice, ...] = ()


def load_file(path: Path, encoding: str | None, progress: Progress, needed: Needed | None = None) -> Source:
    try:
        if (size := path.stat().st_size) > LARGEST_FILE:
            raise InputError(TOO_LARGE(limit=LARGEST_FILE / 1e9))
        loader = _Loader(encoding, progress, needed, Allowance(size))
        with patiently(path, lambda: path.open("rb")) as file:
            grids = loader.grids(file, path.name, 0)
    except OSError as failure:
        raise InputError(CANNOT_OPEN(reason=failure.strerror or str(failure))) from None
    except MemoryError:
        raise InputError(NO_MEMORY()) from None
    name = path.stem if path.suffix.lower() in (".gz", ".bz2", ".xz") else path.name
    return Source(name, grids, tuple({str(notice): notice for notice in loader.notices}.values()))


def load_pasted(text: str) -> Source:
    notices: list[Notice] = []
    return Source("", _with_cells([read_pasted(text)], notices), tuple(notices))


def _with_cells(grids: list[Grid], notices: list[Notice]) -> list[Grid]:
    if not any(grid.columns for grid in grids):
        raise InputError(EMPTY_FILE())
    return [plain for grid in grids if grid.columns for plain in without_soa_layout(grid, notices)]


@dataclass(frozen=True)
class _Loader:
    encoding: str | None
    progress: Progress
    needed: Needed | None
    allowance: Allowance
    notices: list[Notice] = field(default_factory=list)

    def grids(self, file: IO[bytes], name: str, depth: int) -> list[Grid]:
        start = file.read(512)
        file.seek(0)
        if not start:
            raise InputError(EMPTY_FILE())
        if start.startswith(_OTHER_FORMATS):
            raise InputError(NOT_TEXT())
        if start.startswith(OLE):
            grids = read_xls(file, self.progress)
        elif start.startswith(ZIP) and (sheets := self._zipped_workbook(file)) is not None:
            grids = sheets
        elif is_archive(start):
            return self._archive(file, name, depth + 1)
        elif start.startswith(b"<stata_dta>") or (102 <= start[0] <= 115 and start[1:3] in (b"\1\1", b"\2\1")):
            grids = [_stata(file, self.progress)]
        elif is_xml(start):
            grids = read_xtbml(file, self.notices)
        else:
            grids = [read_text_file(file, self.encoding, self.notices, self.progress, self.needed)]
        return _with_cells(grids, self.notices)

    def _zipped_workbook(self, file: IO[bytes]) -> list[Grid] | None:
        with opened_zip(file) as archive:
            package = Package(file, archive)
            read = next((read for part, read in _ZIPPED_WORKBOOKS.items() if part in package), None)
            if read is None:
                file.seek(0)
                return None
            size = sum(member.file_size for member in archive.infolist())
            if size > LARGEST_UNPACKED:
                raise InputError(TOO_LARGE_UNPACKED(limit=LARGEST_UNPACKED / 1e9))
            check_swelling(self.allowance.packed, size)
            return read(package, self.progress)

    def _archive(self, file: IO[bytes], name: str, depth: int) -> list[Grid]:
        self.allowance.spend(depth=depth)
        found: list[tuple[PurePosixPath, list[Grid]]] = []
        failed: dict[str, InputError] = {}
        left_out = []
        for path, content in members(file, name, self.allowance, self.progress):
            inner = replace(self, notices=[])
            try:
                grids = inner.grids(content, path, depth)
            except InputError as failure:
                if failure.notices[0].message in (ARCHIVE_TOO_LARGE, SWELLS):
                    raise
                failed[path] = failure
                continue
            if _describes(path, grids):
                left_out.append(path)
            else:
                found.append((PurePosixPath(path), grids))
                self.notices.extend(inner.notices)
        if not found and len(failed) == 1:
            raise next(iter(failed.values()))
        for path, reason in failed.items():
            if reason.notices[0].message in (NOT_TEXT, EMPTY_FILE) or _ABOUT_THE_DATA.search(path):
                left_out.append(path)
            else:
                self.notices.append(MEMBER_UNREADABLE(name=path, reason=str(reason)))
        if left_out:
            self.notices.append(MEMBERS_LEFT_OUT(names=", ".join(left_out)))
        if not found:
            raise InputError(NOT_TEXT(), *self.notices)
        return found[0][1] if len(found) == 1 else _named_by_member(found)


def _describes(path: str, grids: list[Grid]) -> bool:
    """Whether a member is prose. One that is named like a readme must show many figures to count as data."""
    if _ABOUT_THE_DATA.search(PurePosixPath(path).name):
        return not any(sum(column.numeric.mean() > 0.8 for column in grid.columns) > 1 for grid in grids)
    tops = (grid.row(row) for grid in grids for row in range(min(grid.height, 500)))
    return not any(cell[:1].isdigit() or cell[-1:].isdigit() for cells in tops for cell in cells)


def _named_by_member(found: list[tuple[PurePosixPath, list[Grid]]]) -> list[Grid]:
    stems = Counter(path.stem for path, _ in found)
    named = []
    for path, grids in found:
        member = path.stem if stems[path.stem] == 1 else str(path)
        named += [replace(grid, name=f"{member} / {grid.name}" if len(grids) > 1 else member) for grid in grids]
    return named


def _stata(file: IO[bytes], progress: Progress) -> Grid:
    import pandas as pd  # slow to load

    try:
        with warnings.catch_warnings(action="ignore"):
            frame = pd.read_stata(file)
    except (ValueError, struct.error, IndexError, KeyError, StopIteration, OverflowError):
        raise InputError(DAMAGED()) from None
    for name in frame.select_dtypes("float32"):
        # By way of text, so that a single-precision 0.0737 does not become 0.07370000332.
        frame[name] = frame[name].astype(str).astype(float)
    rows = plain_rows(frame.itertuples(index=False, name=None), 0)
    return grid_from_rows("", chain([list(frame.columns)], rows), lambda: progress(0.5))
