"""The command line's contract."""

import os
import subprocess
import sys

import numpy as np
import openpyxl
import pandas as pd
import pytest

from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.document.abridging import abridge
from lifetable_gui.reading.tables.reader import read_file
from lifetable_gui.writing import workbook
from tests.samples import (
    AGES,
    DEATHS,
    HP_QX,
    LABELS,
    PEOPLE,
    UN_MX,
    VILLAGE_CSV,
    changed,
    csv_of,
    nqx_of,
    register_csv,
)

COLUMNS = ["table", "age", "n", "mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"]
BANDS = ["qx_low", "qx_high", "ex_low", "ex_high"]
RATES = csv_of("age,nmx", LABELS, UN_MX)
COMPLETE = csv_of("age,qx", range(111), HP_QX)
KEYS = """auto hp8 hp9 hp5 hp-old-age hp8-bayes relational lagrange elandt-johnson sprague beers shovelton henderson jenkins sines
king natural-spline complete-spline quadratic-spline monotone-spline reed pollard gompertz makeham perks kannisto pclm topals"""


def villages(**deaths):
    rows = [(name, "female", *row) for name, own in deaths.items() for row in zip(LABELS, own, PEOPLE, strict=True)]
    return csv_of("area,sex,age,deaths,population", *zip(*rows, strict=True))


@pytest.mark.parametrize(
    ("command", "text", "more"),
    [
        ("abridged", RATES, []),
        ("expand", RATES, []),
        ("abridged", VILLAGE_CSV, ["deaths", "population", *BANDS]),
        ("expand", VILLAGE_CSV, BANDS),
    ],
)
def test_columns(lifetable, write, command, text, more):
    rows = lifetable(command, write(text)).rows
    assert list(rows) == COLUMNS + more
    assert rows["age"].tolist() == (AGES if command == "abridged" else list(range(111)))
    assert np.isnan(rows["n"].iloc[-1]) and rows["qx"].iloc[-1] == 1


def test_methods_lists_every_key_first(lifetable):
    assert {line.split()[0] for line in lifetable("methods").out.splitlines()} == set(KEYS.split())
    assert "--set growth=" in lifetable("methods", "pollard").out


def test_full_precision_and_the_adjustment(lifetable, write):
    nqx = nqx_of(HP_QX * (1 + 0.1 * np.cos(np.arange(111) / 5)))
    rows = lifetable(
        "expand", write(csv_of("age,nqx", LABELS, [*map(repr, map(float, nqx)), 1])), "--method", "hp8", "--adjust"
    ).rows
    np.testing.assert_allclose(nqx_of(rows["qx"]), nqx, rtol=0, atol=1e-13)


def test_a_bad_population_is_reported_and_the_others_are_written(lifetable, write, tmp_path):
    path = write(villages(North=DEATHS, South=changed(DEATHS, at5="x"), East=DEATHS))
    run = lifetable("expand", path, "--summary", tmp_path / "summary.csv")
    assert run.status == 2 and "South / female: row 23: error: Age 5-9, deaths" in run.err
    assert run.rows["table"].unique().tolist() == ["North / female", "East / female"]
    summary = pd.read_csv(tmp_path / "summary.csv")
    assert summary["e"].isna().tolist() == [False, True, False] and summary["e"][0] == run.rows["ex"][0]


def test_pooling_adds_deaths_and_person_years(lifetable, write):
    rows = lifetable("abridged", write(villages(North=DEATHS, Quiet=[0] * 19)), "--pool", "--years", 2).rows
    assert (rows["deaths"].tolist(), rows["population"].tolist()) == (DEATHS, [4 * size for size in PEOPLE])


def test_an_ambiguous_file_names_the_option_that_settles_it(lifetable, write):
    rates = HP_QX[:100].round(5).tolist()
    path = write(csv_of("age,value", range(100), rates))
    run = lifetable("abridged", path)
    assert (run.status, run.out) == (2, "") and "--measure mx " in run.err and "--measure qx " in run.err
    rows = lifetable("abridged", path, "--measure", "mx").rows
    assert rows["mx"].tolist() == rates and f"would be {rows['ex'][0]:.1f}" in run.err


def test_a_reference_gives_its_shape(lifetable, write):
    rows = lifetable(
        "expand", write(RATES), "--method", "relational", "--reference", write(COMPLETE, "standard.csv")
    ).rows
    ratios = np.log1p(-rows["qx"][15:20]) / np.log1p(-HP_QX[15:20])
    np.testing.assert_allclose(ratios, ratios.iloc[0])
    run = lifetable("expand", write(RATES), "--method", "relational", "--reference", write(RATES, "grouped.csv"))
    assert run.status == 2 and run.err.count("grouped.csv: error") == 1


def test_filled_ages_are_reported(lifetable, write):
    assert "Ages 75-84 do not come from the method" in lifetable("expand", write(RATES), "--method", "lagrange").err


def test_single_ages_can_be_abridged_and_compared(lifetable, write):
    path = write(COMPLETE)
    np.testing.assert_allclose(lifetable("abridged", path, "--regroup").rows["qx"][:-1], nqx_of(HP_QX), rtol=1e-9)
    rows = lifetable("compare", path).rows
    assert list(rows)[:2] == ["table", "method"] and set(rows["method"]) == METHODS.keys() - {"hp8-bayes"}
    assert rows["method"][0] in ("hp8", "hp9") and rows["sum_sq_rel"][0] < 1e-9 and rows["sum_sq_abs"].notna().all()


def test_records(lifetable, write):
    words = ("records", write(register_csv(12_000)), "--from", "2014-01-01", "--to", "2018-12-31")
    together, apart = lifetable(*words), lifetable(*words, "--by-sex")
    assert (
        together.rows["deaths"].sum()
        == apart.rows["deaths"].sum()
        == sum(not line.endswith(",") for line in register_csv(12_000).splitlines()[1:])
    )
    assert "Person" not in together.out + together.err
    side_by_side = lifetable(*words, "--side-by-side").rows.set_index("estimator")["ex"]
    assert side_by_side["hoem"] == lifetable(*words, "--estimator", "hoem").rows["ex"][0] != side_by_side["rate"]


@pytest.mark.parametrize(("suffix", "tolerance"), [(".csv", 1e-15), (".xlsx", 1e-15), (".txt", 6e-6)])
def test_our_own_output_reads_back(lifetable, write, tmp_path, suffix, tolerance):
    source, out = write(villages(North=DEATHS)), tmp_path / f"out{suffix}"
    assert lifetable("expand", source, "-o", out).status == 0
    table = abridge(read_file(out).populations[0]).table
    np.testing.assert_allclose(table.qx, lifetable("expand", source).rows["qx"], rtol=0, atol=tolerance)


def test_the_workbook_has_numbers_formats_a_chart_and_how_it_was_made(lifetable, write, tmp_path):
    lifetable("expand", write(villages(**{"=1+1": DEATHS})), "--method", "hp8", "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    sheet = book["Complete table"]
    assert (sheet.freeze_panes, len(sheet._charts), sheet["E2"].data_type, sheet["E2"].number_format) == (
        "A2",
        1,
        "n",
        "0.000000",
    )
    assert sheet["A2"].value == "=1+1 / female"
    assert not any(cell.data_type == "f" for one in book for row in one.iter_rows() for cell in row)
    assert "Heligman and Pollard (1980)" in str(list(book["How it was made"].values))


def test_a_full_sheet_goes_on_in_another(lifetable, write, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "EXCEL_ROWS", 250)
    lifetable("expand", write(villages(A=DEATHS, B=DEATHS, C=DEATHS)), "-o", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert (book["Complete table"].max_row, book["Complete table 2"].max_row, book["Summary"].max_row) == (
        223,
        112,
        4,
    )


@pytest.mark.parametrize("name", ["=1+1", "+cmd", "-x", "@SUM(A1)"])
def test_a_name_is_never_a_formula_in_csv(lifetable, write, name):
    assert lifetable("abridged", write(villages(**{name: DEATHS}))).rows["table"][0] == f"'{name} / female"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("-o", "missing/out.csv"), "cannot be written"),
        (("-o", "table.csv/out.xlsx"), "cannot be written"),
        (("-o", "out.doc"), "must end in"),
        (("-o", "table.csv"), "already in use"),
        (("--method", "spline"), "Choose from: auto"),
        (("--set", "x=1"), "no option “x”"),
        (("--years", "nan"), "not a number above 0"),
        (("--completeness", "85"), "share from 0.05 to 1"),
        (("--sheet", "Data"), "no sheet “Data”"),
        (("--encoding", "klingon"), "cannot be read as klingon"),
        (("--table", "West"), "no population “West”"),
    ],
)
def test_a_bad_flag_exits_2_and_harms_nothing(lifetable, write, monkeypatch, words, message):
    path = write(VILLAGE_CSV)
    monkeypatch.chdir(path.parent)
    run = lifetable("expand", path, *words)
    assert run.status == 2 and message in run.err
    assert path.read_text() == VILLAGE_CSV and list(path.parent.iterdir()) == [path]


def test_a_failed_run_leaves_an_older_output_alone(lifetable, write):
    older = write("older", "out.xlsx")
    assert lifetable("expand", write(RATES), "--method", "hp8-bayes", "-o", older).status == 2
    assert older.read_text() == "older"


def test_output_is_utf8_and_reports_need_no_screen_in_a_bare_process(write, tmp_path):
    path = write(villages(Δήμος=DEATHS))
    environment = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, "-m", "lifetable_gui.cli"]
    done = subprocess.run(
        [*command, "abridged", path],
        capture_output=True,
        env=environment | {"PYTHONIOENCODING": "ascii"},
        check=True,
    )
    assert "Δήμος / female,0," in done.stdout.decode()
    subprocess.run([*command, "report", path, "-o", tmp_path / "out.pdf"], env=environment, check=True)
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")


def test_a_pool_leaves_out_the_total_and_has_its_births_once(lifetable, write):
    path = write(villages(North=DEATHS, South=DEATHS[::-1], Total=np.add(DEATHS, DEATHS[::-1]).tolist()))
    done = lifetable("abridged", path, "--pool", "--births", 500)
    assert done.rows["deaths"].sum() == 2 * sum(DEATHS)
    assert done.rows["qx"][0] == pytest.approx((DEATHS[0] + DEATHS[-1]) / 500, rel=0.01)


def test_the_options_of_a_join_are_not_ignored_silently(lifetable, write):
    path = write(VILLAGE_CSV)
    assert "(--join)" in lifetable("expand", path, "--join-age", 50).err
    assert "(--join)" not in lifetable("expand", path).err
