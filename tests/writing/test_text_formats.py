import csv
import io

import numpy as np
import pandas as pd
import pytest

from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.batch import work_through
from lifetable_gui.document.results.result_columns import NAME, Heading, from_rows
from lifetable_gui.reading.tables.reader import read_file
from lifetable_gui.writing.delimited import CSV_STYLES, CsvStyle, csv_life_table, csv_text
from lifetable_gui.writing.export import save_life_tables
from tests.samples import DEATHS, LABELS, PEOPLE, VILLAGE_CSV


def keyed(header, *keys):
    """A village for each key, each with more deaths than the last."""
    rows = (
        f"{key},{age},{deaths + extra},{people}\n"
        for extra, key in enumerate(keys)
        for age, deaths, people in zip(LABELS, DEATHS, PEOPLE, strict=True)
    )
    return f"{header},age,deaths,population\n" + "".join(rows)


def test_the_command_line_writes_plain_csv_unless_told(lifetable, write):
    source = write(VILLAGE_CSV, "Désa; Ω.csv")
    plain, local = lifetable("abridged", source), lifetable("abridged", source, "--csv", "semicolon")
    assert plain.out.startswith("table,age,n,") and "\nDésa; Ω,0,1,0.0267" in plain.out
    assert local.out.startswith("\ufefftable;age;n;") and '\n"Désa; Ω";0;1;0,0267' in local.out
    pd.testing.assert_frame_equal(pd.read_csv(io.StringIO(local.out), sep=";", decimal=","), plain.rows)


@pytest.mark.parametrize("style", CSV_STYLES.values(), ids=CSV_STYLES)
@pytest.mark.parametrize("last", [3.0, np.inf, -np.inf])
def test_every_number_reads_back_as_itself(style, last):
    drawn = np.random.default_rng(0).integers(0, 2**63 - 2**52, 2000).view(float).tolist()
    values = [*drawn, 5e-324, -0.1, 1e-5, 1e16, last]
    text = csv_life_table("a", np.arange(len(values)), {"x": np.array(values)}, ["x", "absent"], style)
    _, ages, widths, cells, absent = zip(*(line.split(style.separator) for line in text.splitlines()), strict=True)
    assert [float(cell.replace(style.decimal, ".")) for cell in cells] == values
    assert ages[:2] == ("0", "1") and widths[-2:] == ("1", "") and set(absent) == {""}


def test_the_style_reaches_every_csv_file(lifetable, write, tmp_path):
    source, files = write(VILLAGE_CSV), [tmp_path / f"{name}.csv" for name in ("out", "summary", "scores")]
    lifetable("abridged", source, "--csv", "semicolon", "-o", files[0], "--summary", files[1])
    lifetable("compare", source, "--methods", "king", "--csv", "semicolon", "-o", files[2])
    assert [file.read_bytes()[:9] for file in files] == [b"\xef\xbb\xbftable;"] * 3


@pytest.mark.parametrize("recipe", [None, Recipe()], ids=["abridged", "complete"])
@pytest.mark.parametrize(
    "style", [*CSV_STYLES.values(), CsvStyle(";", "."), CsvStyle("|", ","), CsvStyle("\t", ",")]
)
def test_every_style_reads_back(write, tmp_path, style, recipe):
    populations = read_file(write(keyed("village", '"Désa;=1+1;"', '"Kec. Gegelang, Barat"'))).populations
    outcomes = list(work_through(populations, Conventions(), recipe))
    save_life_tables(tmp_path / "out.csv", outcomes, populations, recipe, style)
    reading = read_file(tmp_path / "out.csv")
    name = "Désa;'=1+1;" if style.for_spreadsheet and style.separator != ";" else "Désa;=1+1;"
    assert not reading.questions
    assert [one.name for one in reading.populations] == [name, "Kec. Gegelang, Barat"]
    for again, outcome in zip(reading.populations, outcomes, strict=True):
        np.testing.assert_allclose(abridge(again).table.qx, outcome.table.qx, rtol=1e-12)


@pytest.mark.parametrize(
    "text", ["Desa;=1+1;", "Desa,=1+1,", "=1+1", "a\t@SUM(A1)", 'a;"=1+1";', "a\n+1+1", "a; -1+1"]
)
@pytest.mark.parametrize("written", ["comma", "semicolon"])
@pytest.mark.parametrize("cut_at", ",;\t")
def test_no_cell_is_a_formula_whichever_separator_the_spreadsheet_expects(text, written, cut_at):
    columns = from_rows([NAME, Heading("e", "e", ".2f"), Heading(text, "")], [[text, 70.5, text]])
    content = csv_text(columns, CSV_STYLES[written]).removeprefix("\ufeff")
    cells = [cell for row in csv.reader(io.StringIO(content, newline=""), delimiter=cut_at) for cell in row]
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]


@pytest.mark.parametrize(
    ("header", "keys", "title", "years", "names"),
    [
        ("village", ["Desa Baru"], "Life tables made", ["."], None),
        ("year", ["2018", "2019"], "Life tables made", ["2018", "2019"], None),
        ("village,period", ["A,2010-14", "B c,2015-19"], "Life", ["2010-2014", "2015-2019"], ["A", "B_c"]),
        ("village", ["North", "South"], "Life tables made", [".", "."], ["North", "South"]),
    ],
)
def test_the_hmd_layout_has_only_years_under_year(lifetable, write, tmp_path, header, keys, title, years, names):
    source, out = write(keyed(header, *keys)), tmp_path / "out.txt"
    assert lifetable("abridged", source, "-o", out).status == 0
    rows = pd.read_csv(out, sep=r"\s+", skiprows=2, dtype=str).query("Age == '0'")
    assert title in out.read_text(encoding="utf-8").splitlines()[0] and list(rows["Year"]) == years
    assert (list(rows["PopName"]) if "PopName" in rows else None) == names
    again, first = lifetable("abridged", out), lifetable("abridged", source)
    assert again.rows["table"].nunique() == len(keys)
    np.testing.assert_allclose(again.rows["qx"], first.rows["qx"], atol=3e-5)


def test_the_hmd_title_names_a_lone_population(lifetable, write, tmp_path):
    lifetable("abridged", write(VILLAGE_CSV, "Desa Baru.csv"), "-o", tmp_path / "out.txt")
    assert (tmp_path / "out.txt").read_text(encoding="utf-8").startswith("Desa Baru, Life tables")
