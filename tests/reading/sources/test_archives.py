import bz2
import gzip
import io
import lzma
import struct
import tarfile
import zipfile
import zlib

import openpyxl
import pandas as pd
import pytest

from lifetable_gui.reading.sources import archives
from tests.samples import VILLAGE_CSV, codes

TABLE = VILLAGE_CSV.encode()


def zipped(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def tarred(content):
    file, entry = io.BytesIO(), tarfile.TarInfo("../table.csv")
    entry.size = len(content)
    with tarfile.open(fileobj=file, mode="w:gz") as tar:
        tar.addfile(entry, io.BytesIO(content))
    return file.getvalue()


@pytest.mark.parametrize(
    "pack",
    [gzip.compress, bz2.compress, lzma.compress, tarred, lambda data: zipped({"a/b.gz": gzip.compress(data)})],
)
def test_any_kind_is_read_as_the_file_inside(load, refusal, cells, pack):
    book, sheet, stata = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["age", 1, "#N/A"])
    book.save(sheet)
    pd.DataFrame({"age": [0, 1]}).to_stata(stata)
    for content in (TABLE, VILLAGE_CSV.encode("utf-16"), sheet.getvalue(), stata.getvalue()):
        assert [cells(grid) for grid in load(pack(content)).grids] == [cells(load(content).grids[0])]
    assert refusal(pack(TABLE)[:-30]) == "damaged-file"


def test_members_are_named_and_none_is_dropped_in_silence(load):
    source = load(
        zipped(
            {
                "x/men.csv": TABLE,
                "2019/women.csv": TABLE,
                "2020/women.csv": TABLE,
                "README.txt": "Version 2\nMade in 2020\n",
                "12_MetaData.csv": "code,name\n1,Men\n2,Women\n",
                "notes.pdf": "%PDF-1.4",
                "cut.xlsx": b"PK\x03\x04",
                "__MACOSX/x/._men.csv": b"\0\5\26\7",
            }
        )
    )
    assert [grid.name for grid in source.grids] == ["men", "2019/women.csv", "2020/women.csv"]
    assert codes(source) == ["member-unreadable", "members-left-out"]
    assert source.notices[0].values["name"] == "cut.xlsx"
    assert source.notices[1].values["names"] == "README.txt, 12_MetaData.csv, notes.pdf"


def test_what_is_refused(refusal, monkeypatch):
    bomb, nested = b"0" * 30_000_000, TABLE
    for _ in range(4):
        nested = zipped({"a.zip": nested, "b.csv": TABLE})
    assert refusal(gzip.compress(bomb)) == refusal(zipped({"a.csv": TABLE, "b": bomb})) == "swells"
    assert refusal(nested) == refusal(zipped({f"{at}": "" for at in range(1001)})) == "archive-too-large"
    assert refusal(zipped({"a.csv": TABLE}, zipfile.ZIP_BZIP2)) == "rare-packing"
    assert refusal(zipped({"README": "Nothing here."})) == refusal(zipped({})) == "not-a-table-file"
    monkeypatch.setattr(archives, "LARGEST_CONTENT", 10)
    assert refusal(gzip.compress(TABLE)) == "archive-too-large"


def test_a_header_that_understates_the_size_does_not_cut_the_table_short(refusal):
    content = bytearray(zipped({"a.csv": TABLE}))
    entry = content.rindex(b"PK\x01\x02")
    struct.pack_into("<I", content, entry + 16, zlib.crc32(TABLE[:100]))
    struct.pack_into("<I", content, entry + 24, 100)
    assert refusal(bytes(content)) == "damaged-file"
