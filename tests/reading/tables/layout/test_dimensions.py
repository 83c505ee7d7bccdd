"""Wherever a file says who its figures are about, that becomes a dimension."""

import io

import pytest
import xlsxwriter

from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.tables.reader import read_file
from tests.reading.tables.known import GROUPED, D, N, lines, read, told
from tests.samples import LABELS, csv_of

QX = GROUPED["qx"].round(6)
TABLE = csv_of("age,qx", LABELS, QX)


def described(reading):
    return {
        one.name: (one.sex.value, [(d.header, d.kind.value, d.value) for d in one.dimensions])
        for one in reading.settled().populations
    }


def test_key_columns_keep_their_headers_and_wider_places_come_first():
    places = (("Gegelang", "Lingsar"), ("Sigerongan", "Lingsar"), ("Suranadi", "Narmada"))
    rows = [[*place, 2019, "P", "Islam", *row] for place in places for row in zip(LABELS, D, N, strict=True)]
    found = described(
        read(lines([["Desa", "Kecamatan", "Tahun", "JK", "Agama", "Umur", "Kematian", "Penduduk"], *rows]))
    )
    assert found["Suranadi / Narmada / 2019 / P / Islam"] == (
        "female",
        [
            ("Kecamatan", "place", "Narmada"),
            ("Desa", "place", "Suranadi"),
            ("Agama", "other", "Islam"),
            ("Tahun", "period", "2019"),
            ("JK", "sex", "P"),
        ],
    )


def test_a_year_named_once_holds_for_the_blocks_below():
    text = "".join(f"{year}\nMales\n{TABLE}\nFemales\n{TABLE}\n" for year in (2019, 2022))
    assert list(described(read(text))) == ["2019 / Males", "2019 / Females", "2022 / Males", "2022 / Females"]


def test_a_title_gives_sex_and_period_but_not_the_date_of_the_file():
    found = described(read(f"Utopia 2015-2019; Females   Last modified: 18 Dec 2023\n\n{TABLE}"))
    assert found == {"a": ("female", [("Period", "period", "2015-2019"), ("Sex", "sex", "Females")])}


def test_a_sex_above_a_tall_header_with_empty_rows():
    header = ",Males,,Females,\nAge,Chance,Number,Chance,Number\n,of it,left,of it,left\n,,,,\n,,,,\nx,nqx,lx,nqx,lx\n,,,,"
    lx = GROUPED["lx"].round()
    assert [sex for sex, _ in described(read(csv_of(header, LABELS, QX, lx, QX, lx))).values()] == [
        "male",
        "female",
    ]


def test_a_label_centred_over_its_columns():
    columns = [QX, GROUPED["lx"].round(), GROUPED["ex"].round(2)]
    reading = read(csv_of(",,Males,,,Females,\nx,qx,lx,ex,qx,lx,ex", LABELS, *columns, *columns))
    assert [(one.sex.value, one.roles) for one in reading.populations] == [
        (sex, ("age", "qx", "lx", "ex")) for sex in ("male", "female")
    ]


def test_neighbouring_tables_are_named_by_their_own_headers():
    assert list(described(read(csv_of("age,qx urban,,age,qx rural", LABELS, QX, [""] * 19, LABELS, QX)))) == [
        "qx urban",
        "qx rural",
    ]


def test_ages_across_with_the_sexes_under_each():
    header = [["Desa", *(cell for label in LABELS for cell in (label, ""))], ["", *["L", "P"] * 19]]
    body = [[name, *(count for deaths in D for count in (deaths, deaths + 1))] for name in ("Satu", "Dua")]
    reading = read(lines([["Jumlah kematian"], [], *header, *body]))
    assert {one.name: (one.sex.value, one.column("deaths")[0]) for one in reading.populations} == {
        f"{name} / {code}": (sex, D[0] + (code == "P"))
        for name in ("Satu", "Dua")
        for code, sex in (("L", "male"), ("P", "female"))
    }


def test_ages_within_the_headers_of_a_wide_file():
    names = [f"{measure}_{label}" for measure in ("deaths", "pop") for label in LABELS]
    (population,) = read(lines([["village", *names], ["Satu", *D, *N]])).settled().populations
    assert (population.column("deaths"), population.column("population")) == (tuple(D), tuple(N))


@pytest.mark.parametrize("coded", ["A{0:02}: {1}", "{0:02}. {1}", "Y{1}:{1} years"])
def test_the_code_before_a_label_is_not_the_age(coded):
    labels = ["<1", *LABELS[1:]]
    text = csv_of(
        "age,deaths,population",
        [coded.format(at, label).replace("Y<1", "Y_LT1") for at, label in enumerate(labels)],
        D,
        N,
    )
    assert read(text).settled().populations[0].column("age") == tuple(LABELS)


def test_sheets_name_their_tables_and_a_hidden_one_is_left_out_unless_named(write):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        for name in ("2019 Laki-laki", "2019 Perempuan", "Draft"):
            sheet = book.add_worksheet(name)
            for number, row in enumerate([("age", "qx"), *zip(LABELS, QX, strict=True)]):
                sheet.write_row(number, 0, row)
        sheet.hide()
    path = write(file.getvalue(), "book.xlsx")
    reading = read_file(path)
    assert described(reading)["2019 Perempuan"] == (
        "female",
        [("Period", "period", "2019"), ("Sex", "sex", "Perempuan")],
    )
    assert len(reading.populations) == 2 and "Draft" in told(reading)["hidden-sheets"]
    assert len(read_file(path, ImportOptions(sheet="Draft")).populations) == 1


def test_captions_below_their_tables():
    other = csv_of("age,qx", LABELS, [*(0.7 * QX[:-1]).round(6), 1])
    reading = read(f"{TABLE}Table 1: Males\n\n{other}Table 2: Females\n")
    assert [(one.sex.value, one.column("qx")[0] == QX[0]) for one in reading.populations] == [
        ("male", True),
        ("female", False),
    ]
