"""The parts of a zipped workbook."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element

from lifetable_gui.core.notices import InputError, error
from lifetable_gui.reading.sources.archives import blocks_of
from lifetable_gui.reading.sources.refusals import DAMAGED
from lifetable_gui.reading.sources.safe_xml import parsed

LARGEST_TEXTS, _LARGEST_INDEX = 250_000_000, 20_000_000
_HELD_WHOLE = re.compile(r"xl/(sharedstrings|styles|workbook|_rels/workbook\.\w+)\.\w+|_rels/\.rels")

TOO_MUCH_TEXT = error(
    "too-much-text", "The workbook holds more than {limit:.0f} MB of text and styles. Save parts of it as CSV."
)


class Package:
    """Parts are named in lower case and with forward slashes, whatever the program that saved them wrote."""

    def __init__(self, file: IO[bytes], archive: zipfile.ZipFile) -> None:
        self.file, self._archive = file, archive
        self._members = {member.filename.replace("\\", "/").lower(): member for member in archive.infolist()}

    def __contains__(self, part: str) -> bool:
        return part in self._members

    def blocks(self, part: str) -> Iterator[bytes]:
        if part not in self:
            raise InputError(DAMAGED())
        return blocks_of(self._archive, self._members[part])

    def content(self, part: str) -> bytes:
        return b"".join(self.blocks(part))

    def xml(self, part: str) -> Element:
        if part in self and self._members[part].file_size > _LARGEST_INDEX:
            raise InputError(DAMAGED())
        return parsed(self.content(part))

    def targets(self, relations: str) -> dict[str, str]:
        """The part that each of the workbook's references leads to."""
        return {
            link.get("Id", ""): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:].lower()
            for link in self.xml(relations)
        }

    def check_shared_parts(self) -> None:
        """The library holds these whole, and believes the sizes and counts that they state."""
        shared = {part: member.file_size for part, member in self._members.items() if _HELD_WHOLE.fullmatch(part)}
        if sum(shared.values()) > LARGEST_TEXTS:
            raise InputError(TOO_MUCH_TEXT(limit=LARGEST_TEXTS / 1e6))
        for part in shared:
            for number, block in enumerate(self.blocks(part)):
                stated = None if number else re.search(rb'uniqueCount="(\d{1,30})"', block[:2000])
                if stated and int(stated[1]) > max(shared[part] // 5, 1_000_000):
                    raise InputError(DAMAGED())

    def copy(self, target: zipfile.ZipFile, *parts: str) -> None:
        """Those of them that there are."""
        for part in filter(self.__contains__, parts):
            with target.open(self.name_of(part), "w") as copied:
                copied.writelines(self.blocks(part))

    def name_of(self, part: str) -> str:
        return self._members[part].filename
