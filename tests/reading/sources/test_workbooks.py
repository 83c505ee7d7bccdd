import io
import random
import re
import struct
import zipfile
from datetime import date

import openpyxl
import pytest
import xlsxwriter
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from lifetable_gui.core.notices import InputError
from lifetable_gui.reading.sources import sparse

SHEET = "xl/worksheets/sheet1.xml"
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def changed(content, change, part=SHEET):
    with zipfile.ZipFile(io.BytesIO(content)) as old:
        return zipped({name: change(old.read(name)) if name == part else old.read(name) for name in old.namelist()})


def xlsx(values, prepare=lambda book: None):
    book, file = openpyxl.Workbook(), io.BytesIO()
    prepare(book)
    for address, value in values.items():
        book.worksheets[0][address] = value
    book.save(file)
    return file.getvalue()


def with_rows(rows):
    return changed(xlsx({"A1": 1}), lambda _: f"<worksheet><sheetData>{rows}</sheetData></worksheet>")


@pytest.mark.parametrize("stated", [None, b"", b'<dimension ref="A1:B2"/>'])
@pytest.mark.parametrize("far", ["A1048576", "XFD3", "XFD1048576", "CB1000000", "B900"])
def test_a_stray_cell_keeps_its_address_in_a_small_grid(load, cells, far, stated):
    content = xlsx({"A1": "age", "B2": 0.5, "A2": date(2020, 3, 4), far: "x"})
    if stated is not None:
        content = changed(content, lambda xml: re.sub(rb"<dimension[^>]*>", stated, xml))
    (grid,) = load(content).grids
    assert cells(grid) == {"A1": "age", "B2": "0.5", "A2": "2020-03-04", far: "x"}
    assert grid.height < 10 and len(grid.columns) < 10


@pytest.mark.parametrize("seed", range(10))
def test_scattered_cells_are_read_as_they_were_written(load, cells, seed):
    draw, file, written = random.Random(seed), io.BytesIO(), {}
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        for _ in range(700):
            row, column = (draw.randrange(draw.choice([20, 20, 20, most])) for most in (10 ** (2 + seed % 5), 300))
            value = draw.choice([draw.randrange(99), f"a<&>{draw.randrange(9)}", "e", 0.25])
            sheet.write(row, column, value)
            written[f"{get_column_letter(column + 1)}{row + 1}"] = str(value)
    assert cells(load(file.getvalue()).grids[0]) == written


def test_a_sheet_formatted_to_its_last_row(load, cells):
    rows = '<row r="1"><c r="A1"><v>7</v></c></row><row r="1048576" s="0"><c r="XFD1048576" s="0"/></row>'
    (grid,) = load(with_rows(rows)).grids
    assert (cells(grid), grid.height) == ({"A1": "7"}, 1)


def test_cells_without_addresses_and_tags_with_prefixes(load, cells):
    rows = '<row><c/><c><v>1</v></c></row><row r="900000"><c r="C900000"/><c t="n">\n <v>2</v>\n</c></row>'
    content = with_rows(rows + "<row><c t='n' r='Z900001'><v>3</v></c></row>")
    for form in (content, changed(content, lambda xml: re.sub(rb"<(/?)", rb"<\1x:", xml))):
        assert cells(load(form).grids[0]) == {"B1": "1", "D900000": "2", "Z900001": "3"}


def test_errors_and_formulas_without_results_are_text(load, cells):
    content = xlsx(
        {"A1": "#N/A", "B1": "#REF!", "A2": "=1<2", "B2": date(2001, 2, 3)},
        lambda book: setattr(book, "epoch", CALENDAR_MAC_1904),
    )
    assert cells(load(content).grids[0]) == {"A1": "#N/A", "B1": "#REF!", "A2": "=1<2", "B2": "2001-02-03"}


def test_a_formula_may_give_an_empty_text_or_zero(load, cells):
    formulas = ['t="str"><f>""</f><v></v>', "><f>0</f><v>0</v>", "><f>2</f><v>2</v>", '><f t="shared" si="0"/>']
    rows = "".join(f'<row r="{at}"><c r="A{at}" {cell}</c></row>' for at, cell in enumerate(formulas, 1))
    assert cells(load(with_rows(rows)).grids[0]) == {"A2": "0", "A3": "2", "A4": "=…"}


def test_a_zero_that_stands_in_for_a_result_is_not_believed(load, cells):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        book.add_worksheet().write_row(0, 0, [0, "=DATE(2017,5,4)"])
    assert cells(load(file.getvalue()).grids[0]) == {"A1": "0", "B1": "=DATE(2017,5,4)"}


def test_hidden_sheets(load):
    def add(book):
        for state in ("hidden", "veryHidden"):
            book.create_sheet(state).sheet_state = state
            book[state]["A1"] = 1

    assert [grid.hidden for grid in load(xlsx({"A1": 1}, add)).grids] == [False, True, True]


def test_limits(refusal, monkeypatch):
    texts = b'<sst uniqueCount="4000000000"><si><t>a</t></si></sst>'
    assert refusal(changed(xlsx({"A1": "a"}), lambda _: texts, "xl/styles.xml")) == "damaged-file"
    assert refusal(with_rows("<row/>" * 5_000_000)) == "swells"
    monkeypatch.setattr(sparse, "MOST_SHEET_CELLS", 100)
    assert refusal(xlsx({"A1": 1, "T20": 1, "A900000": 1})) == "sheet-too-large"


def ods(*sheets):
    hiding = '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>'
    tables = "".join(
        f'<table:table table:name="{name}" table:style-name="{name}">{rows}</table:table>' for name, rows in sheets
    )
    return zipped({"content.xml": f"<office:document-content>{hiding}{tables}</office:document-content>"})


def ods_row(*cells, times=1):
    return f'<table:table-row table:number-rows-repeated="{times}">{"".join(cells)}</table:table-row>'


def ods_cell(attributes="", content="", times=1):
    return f'<table:table-cell table:number-columns-repeated="{times}" {attributes}>{content}</table:table-cell>'


def test_an_open_document_with_repeats_errors_and_a_hidden_sheet(load, cells):
    comment = "<office:annotation><text:p>why</text:p></office:annotation>"
    top = ods_row(
        ods_cell("", comment + "<text:p>a<text:s/><text:span>b</text:span></text:p>"),
        ods_cell('office:value="0" calcext:value-type="error"', "<text:p>#DIV/0!</text:p>"),
        ods_cell('table:formula="of:=1+1"'),
        ods_cell('office:date-value="2020-03-04T00:00:00"'),
    )
    far = ods_row(ods_cell(times=16_000), ods_cell('office:value="2"', times=2), times=2)
    shown, hidden = load(ods(("s", top + ods_row(ods_cell(times=16_384), times=999_999) + far), ("h", top))).grids
    assert cells(shown) == {"A1": "a b", "B1": "#DIV/0!", "C1": "=1+1", "D1": "2020-03-04"} | {
        f"{get_column_letter(column)}{row}": "2" for column in (16_001, 16_002) for row in (1_000_001, 1_000_002)
    }
    assert (shown.hidden, hidden.hidden) == (False, True) and shown.height < 10


def test_a_filled_cell_repeated_over_a_whole_sheet_is_refused(refusal):
    row = ods_row(ods_cell('office:value="1"', times=16_384), times=1_048_576)
    assert refusal(ods(("s", row))) == "sheet-too-large"


def xls(*sheets):
    """Each sheet is its visibility and its records, as Microsoft's [MS-XLS] and [MS-CFB] lay them out."""

    def records(kind, *inner):
        first = (0x809, struct.pack("<HH12x", 0x600, kind))
        return b"".join(struct.pack("<HH", code, len(data)) + data for code, data in (first, *inner, (0xA, b"")))

    bodies, at, names = [records(0x10, *cells) for _, cells in sheets], 24 + 13 * len(sheets), []
    for number, body in enumerate(bodies):
        names.append((0x85, struct.pack("<IBxBxB", at, sheets[number][0], 1, 65 + number)))
        at += len(body)
    stream = (records(5, *names) + b"".join(bodies)).ljust(4096, b"\0")
    end, free = 0xFFFFFFFE, 0xFFFFFFFF
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H10x8I109I", 62, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, end, 0, end, 0, 0, *[free] * 108
    )
    table = struct.pack("<128I", 0xFFFFFFFD, end, *range(3, 10), end, *[free] * 118)
    directory = b"".join(
        struct.pack("<64sHBB3I36xIQ", name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, free, free, *rest)
        for name, kind, *rest in (("Root Entry", 5, 1, end, 0), ("Workbook", 2, free, 2, 4096))
    )
    return header + table + directory.ljust(512, b"\0") + stream


XLS_CELLS = [
    (0x200, struct.pack("<IIHH2x", 0, 65_536, 0, 256)),
    (0x203, struct.pack("<3Hd", 0, 0, 0, 1.5)),
    (0x205, struct.pack("<3HBB", 0, 1, 0, 42, 1)),
    (0x6, struct.pack("<3HBxB3xH6xHBB", 1, 0, 0, 2, 7, 0xFFFF, 2, 0x1C, 7)),
    (0xBD, struct.pack("<2HHIHIH", 65_535, 254, 0, 4 * 7 + 2, 0, 4 * 8 + 2, 255)),
]


def test_an_older_workbook_with_stray_cells_errors_and_hidden_sheets(load, cells):
    grids = load(xls((0, XLS_CELLS), (1, XLS_CELLS), (2, XLS_CELLS))).grids
    assert [grid.hidden for grid in grids] == [False, True, True]
    for grid in grids:
        assert cells(grid) == {"A1": "1.5", "B1": "#N/A", "A2": "#DIV/0!", "IU65536": "7", "IV65536": "8"}
        assert grid.height < 10


def xlsb():
    def records(*inner):
        return b"".join(
            bytes([kind] if kind < 128 else [kind % 128 + 128, kind // 128]) + bytes([len(data)]) + data
            for kind, data in inner
        )

    def text(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    def links(kind, target):
        return f'<Relationships><Relationship Id="r" Type="{KINDS}/{kind}" Target="{target}"/></Relationships>'

    sheet = records(
        (0x81, b""),
        (0x94, struct.pack("<4I", 0, 1_048_575, 0, 16_383)),
        (0x91, b""),
        (0, struct.pack("<I13x", 0)),
        (5, struct.pack("<I4xd", 0, 1.5)),
        (3, struct.pack("<I4xB", 1, 42)),
        (0, struct.pack("<I13x", 1_048_575)),
        (5, struct.pack("<I4xd", 16_383, 7)),
        (0x92, b""),
    )
    index = records((0x9C, struct.pack("<II", 0, 1) + text("r") + text("S")), (0x90, b""), (0x9D, b""), (0x84, b""))
    return zipped(
        {
            "_rels/.rels": links("officeDocument", "xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": links("worksheet", "worksheets/sheet1.bin"),
            "xl/workbook.bin": index,
            "xl/worksheets/sheet1.bin": sheet,
        }
    )


def test_a_binary_workbook_with_a_stray_cell_and_an_error(load, cells):
    assert cells(load(xlsb()).grids[0]) == {"A1": "1.5", "B1": "#N/A", "XFD1048576": "7"}


def test_a_damaged_workbook_gives_cells_or_a_message(load):
    draw, refused = random.Random(0), 0

    def spoilt(content):
        content = bytearray(content)
        for _ in range(3):
            content[draw.randrange(min(len(content), 1900))] = draw.randrange(256)
        return bytes(content)

    stray, sheet = xlsx({"A1": "a", "B900000": "#N/A"}), ods(("s", ods_row(ods_cell('office:value="2"'))))
    for _ in range(40):
        for content in (
            spoilt(xls((0, XLS_CELLS))),
            spoilt(stray),
            changed(stray, spoilt),
            changed(sheet, spoilt, "content.xml"),
            changed(xlsb(), spoilt, "xl/worksheets/sheet1.bin"),
        ):
            try:
                assert load(content).grids
            except InputError:
                refused += 1
    assert refused > 50
