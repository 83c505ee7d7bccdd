"""Small inputs of the kinds that have broken other life-table tools, through the command line."""

from types import SimpleNamespace

import numpy as np
import pytest

from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.methods.registry import METHODS
from tests.samples import (
    DEATHS,
    GEGELANG_LX,
    LABELS,
    MORTPAK_MX,
    PEOPLE,
    PHE_DEATHS,
    PHE_PEOPLE,
    ROMANIA_DEATHS,
    UN_MX,
    VILLAGE_CSV,
    abridged,
    assert_sound,
    changed,
    csv_of,
)


def counts(deaths=DEATHS, people=PEOPLE, labels=LABELS):
    return csv_of("age,deaths,population", labels, deaths, people)


def labels_to(open_age):
    return group_labels(usual_groups(open_age))


CASES = {
    "un": csv_of("sex,age,nMx", ["male"] * 19, LABELS, UN_MX),
    "mortpak": csv_of("sex,age,nMx", ["female"] * 18, labels_to(80), MORTPAK_MX),
    "phe": counts(PHE_DEATHS, PHE_PEOPLE, labels_to(90)),
    "gegelang": csv_of("x,lx", usual_groups(), GEGELANG_LX),
    "romania": csv_of(
        "class X,deaths", ["0—1", *(label.replace("-", "—") for label in labels_to(100)[1:])], ROMANIA_DEATHS
    ),
    "zero deaths": VILLAGE_CSV,
    "no infant deaths": counts(changed(DEATHS, at0=0, at1=0)),
    "no open deaths": counts(changed(DEATHS, at85=0)),
    "nobody on top": counts(changed(DEATHS, at80=0, at85=0), changed(PEOPLE, at80=0, at85=0)),
    "many deaths": counts(changed(DEATHS, at80=7), changed(PEOPLE, at80=14)),
    "high rates": csv_of("age,nMx", LABELS, changed(UN_MX, at75=0.35, at80=0.6, at85=0.75)),
    "tiny rate": csv_of("age,nMx", LABELS, changed(UN_MX, at20=1e-8)),
    "from 20": csv_of("age,nMx", LABELS[5:], UN_MX[5:]),
    "open at 65": csv_of("age,nMx", labels_to(65), [*MORTPAK_MX[:14], 0.0866]),
}


def table_of(run):
    assert run.status == 0, run.err
    columns = {name: column.to_numpy() for name, column in run.rows.items()}
    return SimpleNamespace(**columns, widths=columns["n"][:-1], open_age=columns["age"][-1], err=run.err)


@pytest.fixture
def case(lifetable, write):
    return lambda name, command="abridged", *flags: table_of(lifetable(command, write(CASES[name]), *flags))


@pytest.mark.parametrize("name", CASES)
def test_every_method_gives_a_sound_table_or_names_the_cause(name, lifetable, write):
    path = write(CASES[name])
    assert_sound(table_of(lifetable("abridged", path)))
    for key in METHODS:
        run = lifetable("expand", path, "--method", key)
        if run.status:
            assert key != "auto" and run.status == 2 and "error: This method needs" in run.err, run.err
        else:
            assert_sound(table_of(run), complete=True)


def test_published_values_come_through_the_flags(case):
    assert case("un", "abridged", "--a0-rule", "coale-demeny").ex[0] == pytest.approx(35.00, abs=0.005)
    assert case("mortpak", "abridged", "--a0-rule", "coale-demeny").ex[0] == pytest.approx(49.997, abs=0.002)
    assert case("phe", "abridged", "--a0", 0.1, "--ax-rule", "midpoint").ex_low[0] == pytest.approx(
        79.882691, abs=1e-6
    )
    gegelang = case("gegelang", "abridged", "--a0", 0.5, "--ax-rule", "midpoint", "--open-expectancy", 2.5)
    assert gegelang.ex[0] == pytest.approx(65.72, abs=0.005)
    assert "Infant mortality" in gegelang.err and "65-69, 80-84" in gegelang.err
    assert round(case("romania").lx[14]) == 69882 and "stationary" in case("romania").err


@pytest.mark.parametrize("flags", [(), ("--method", "hp8", "--adjust")])
def test_expanding_keeps_life_expectancy(case, flags):
    assert case("un", "expand", "--a0-rule", "coale-demeny", *flags).ex[0] == pytest.approx(35.00, abs=0.1)


@pytest.mark.parametrize(("name", "row"), [("zero deaths", 2), ("no infant deaths", 0)])
def test_no_deaths_is_zero_when_abridged_and_positive_when_expanded(case, name, row):
    assert case(name).qx[row] == 0
    table = case(name, "expand")
    assert (table.qx_low > 0).all() and table.ex_low[0] < table.ex[0] < table.ex_high[0]
    assert np.abs(np.diff(np.log(table.qx[25:100]), 2)).max() < 0.02


def test_no_deaths_in_the_open_group(case):
    table = case("no open deaths")
    assert 2 < table.ex[-1] < 8 and "Nobody died at 85+" in table.err


def test_nobody_in_the_top_groups(case):
    table = case("nobody on top")
    assert table.open_age == 80 and "nobody at ages 80-84, 85+" in table.err


def test_high_rates_leave_survivors_and_stay_as_given(case):
    assert case("many deaths").lx[-1] > 0
    assert case("high rates").mx[-3:].tolist() == [0.35, 0.6, 0.75]


def test_a_tiny_rate_is_marked(case):
    assert "row 7: warning: The death rate at 20-24" in case("tiny rate").err


def test_a_late_start_gets_no_infant_rule(case):
    assert case("from 20").ax[0] == pytest.approx(2.5, abs=0.1)
    assert case("from 20", "expand").age[0] == 20


def test_a_low_open_age_keeps_its_rate(case):
    assert case("open at 65", "expand").ex[65] == pytest.approx(1 / 0.0866)


def test_ages_that_became_dates(case, lifetable, write):
    table = table_of(lifetable("abridged", write(counts(labels=["0", "04-Jan", "09-May", "Oct-14", *LABELS[4:]]))))
    assert table.ex.tolist() == case("zero deaths").ex.tolist() and "dates" in table.err


def test_a_village_sheet_in_indonesian(lifetable, write):
    ages = ["< 1 tahun", *(f"{label.replace('-', ' – ')} tahun" for label in LABELS[1:-1]), "85 tahun ke atas"]
    men, women = ([f"{int(size * factor):,}".replace(",", ".") for size in PEOPLE] for factor in (3, 4))
    deaths = [f"{count:g}" if count else "-" for count in DEATHS]
    header = "Data Desa;;;;;\n;;;;;\nNo;Kelompok Umur;Penduduk Laki-laki;Penduduk Perempuan;Kematian Laki-laki;Kematian Perempuan"
    text = (
        csv_of(header, range(1, 20), ages, men, women, deaths, deaths, separator=";")
        + ";Jumlah;18.000;24.000;55;55\nSumber: contoh;;;;;\n"
    )
    rows = lifetable("abridged", write(text, encoding="cp1252")).rows
    assert rows["table"].tolist() == ["Laki-laki"] * 19 + ["Perempuan"] * 19
    assert rows["population"].tolist() == [size * factor for factor in (3, 4) for size in PEOPLE]
    assert rows["deaths"].tolist() == DEATHS * 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (csv_of("x,lx", LABELS, changed(GEGELANG_LX, at35=96925)), "row 10: error: Age 35-39, lx: survivors rise"),
        (VILLAGE_CSV.replace("30-34,1,447\n", ""), "Ages 30-34 are missing"),
        (counts(labels=usual_groups()).replace("30,1,447\n", ""), "Ages 30-34 seem to be missing"),
        (VILLAGE_CSV.replace("30-34", "28-34"), "row 9: error: Age group 28-34 overlaps 25-29"),
        (VILLAGE_CSV.replace("30-34,1", "30-34,one"), "row 9: error: Age 30-34, deaths: “one” is not a number"),
        (
            csv_of("age,qx", LABELS, changed(abridged("mx", UN_MX).table.qx, at40=1.2)),
            "Age 40-44, qx: 1.2 is above 1",
        ),
        ("age,deaths,population\n", "No table was found"),
    ],
)
def test_bad_input_exits_2_and_names_the_place(lifetable, write, text, message):
    run = lifetable("expand", write(text))
    assert (run.status, run.out) == (2, "")
    assert message in run.err and "table.csv" in run.err
