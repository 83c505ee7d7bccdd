"""Unpacking ZIP, gzip, bzip2, xz and tar within limits. What a header says about a size is never relied on."""

import bz2
import gzip
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass
from pathlib import PurePosixPath
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from lifetable_gui.core.notices import InputError, error
from lifetable_gui.core.progress import Progress
from lifetable_gui.reading.sources.refusals import DAMAGED, NOT_TEXT, PASSWORD

LARGEST_CONTENT, MOST_MEMBERS, DEEPEST = 1_000_000_000, 1_000, 3
# Real tables pack to a fiftieth at best, so a file that swells far more is refused before it fills the disk.
MOST_SWELLING, _ALWAYS_ALLOWED = 200, 20_000_000
ZIP = (b"PK\x03\x04", b"PK\x05\x06")
BROKEN = (
    zipfile.BadZipFile,
    tarfile.TarError,
    gzip.BadGzipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    UnicodeError,
)
_STREAMS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh\d1AY&SY": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
_LITTER = re.compile(r"(^|/)(__MACOSX/|\._|~\$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)")
_ZIP_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_BLOCK, _HELD_IN_MEMORY = 1 << 20, 1 << 23

ARCHIVE_TOO_LARGE = error(
    "archive-too-large",
    "The archive holds more than {limit:.0f} GB or {files:,.0f} files, or archives more than {depth} deep. "
    "Unpack it and open the file that you need.",
)
RARE_METHOD = error(
    "rare-packing", "The archive is packed in a rare way. Unpack it and open the file that you need."
)
SWELLS = error(
    "swells", "The file unpacks to more than {times} times its size, which no real table does. It was not read."
)


def check_swelling(packed: int, unpacked: int) -> None:
    if unpacked > max(_ALWAYS_ALLOWED, MOST_SWELLING * packed):
        raise InputError(SWELLS(times=MOST_SWELLING))


@dataclass
class Allowance:
    """What one file has unpacked to so far, with all the archives inside it."""

    packed: int
    unpacked: int = 0
    members: int = 0

    def spend(self, size: int = 0, members: int = 0, depth: int = 0) -> None:
        self.unpacked += size
        self.members += members
        self.foresee(0)
        if self.members > MOST_MEMBERS or depth > DEEPEST:
            raise self._exceeded()

    def foresee(self, size: int) -> None:
        check_swelling(self.packed, self.unpacked + size)
        if self.unpacked + size > LARGEST_CONTENT:
            raise self._exceeded()

    def _exceeded(self) -> InputError:
        return InputError(ARCHIVE_TOO_LARGE(limit=LARGEST_CONTENT / 1e9, files=MOST_MEMBERS, depth=DEEPEST))


def is_archive(start: bytes) -> bool:
    return start.startswith(ZIP) or _is_tar(start) or any(re.match(mark, start) for mark in _STREAMS)


def _is_tar(start: bytes) -> bool:
    return start[257:263] in (b"ustar\0", b"ustar ") and b"\0" in start[:257]


@contextmanager
def opened_zip(file: IO[bytes]) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(file) as archive:
            if any(member.flag_bits & 1 for member in archive.infolist()):
                raise InputError(PASSWORD())
            # With the other methods, the library unpacks all that it reads at one go, however much that makes.
            if any(member.compress_type not in _ZIP_METHODS for member in archive.infolist()):
                raise InputError(RARE_METHOD())
            yield archive
    except (*BROKEN, NotImplementedError):
        raise InputError(DAMAGED()) from None


def blocks_of(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """A member's content. One that is longer than its header says fails its checksum here."""
    longer = copy(member)
    longer.file_size += 1
    with archive.open(longer) as content:
        yield from _blocks(content)


def members(
    file: IO[bytes], name: str, allowance: Allowance, progress: Progress
) -> Iterator[tuple[str, IO[bytes]]]:
    """Each file inside, by its path. Nothing is ever written under that path."""
    for path, blocks in _packed(file, name, allowance):
        with SpooledTemporaryFile(_HELD_IN_MEMORY) as content:
            for block in _undamaged(blocks):
                allowance.spend(len(block))
                content.write(block)
                progress(0)
            content.seek(0)
            yield path, content


def _undamaged(blocks: Iterator[bytes]) -> Iterator[bytes]:
    try:
        yield from blocks
    except (*BROKEN, OSError, NotImplementedError):
        raise InputError(DAMAGED()) from None


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    return iter(lambda: stream.read(_BLOCK), b"")


def _packed(file: IO[bytes], name: str, allowance: Allowance) -> Iterator[tuple[str, Iterator[bytes]]]:
    start = file.read(512)
    file.seek(0)
    if start.startswith(ZIP):
        with opened_zip(file) as archive:
            if "[Content_Types].xml" in archive.namelist():
                raise InputError(NOT_TEXT())  # a Word document or a presentation
            inside = [one for one in archive.infolist() if not one.is_dir() and not _LITTER.search(one.filename)]
            allowance.spend(members=len(inside))
            allowance.foresee(sum(member.file_size for member in inside))
            yield from ((member.filename, blocks_of(archive, member)) for member in inside)
    elif _is_tar(start):
        try:
            with tarfile.open(fileobj=file, mode="r:") as tar:
                for entry in tar:
                    allowance.spend(members=1)
                    if entry.isfile() and not _LITTER.search(entry.name) and (content := tar.extractfile(entry)):
                        yield entry.name, _blocks(content)
        except BROKEN:
            raise InputError(DAMAGED()) from None
    else:
        with next(opener for mark, opener in _STREAMS.items() if re.match(mark, start))(file) as stream:
            yield PurePosixPath(name).stem, _blocks(stream)
