"""Nothing in a file that disagrees with the result, or is left out of it, goes untold."""

import numpy as np
import pytest

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Measure
from lifetable_gui.document.abridging import abridge
from lifetable_gui.reading.ledger import Fate
from lifetable_gui.reading.tables import block_reader
from tests.reading.tables.known import E0, GROUPED, SINGLE, D, N, expectancies, read, told
from tests.samples import DEATHS, LABELS, PEOPLE, changed, csv_of

COUNTS = csv_of("age,deaths,population", LABELS, D, N)
RATES = np.divide(D, N)
ONE = {"a": pytest.approx(E0, abs=0.15)}


def fates(reading):
    return {found.cells: (found.entry.fate, found.entry.role) for found in reading.pages[0].ranges()}


def test_the_ledger_of_a_table_with_redundant_and_foreign_columns():
    text = csv_of("Table 1\nage,deaths,population,mx,blind", LABELS, D, N, RATES.round(6), range(30, 11, -1))
    reading = read(f"{text}Total,{sum(D)},{sum(N)},,\n\n,,,,12\n")
    assert fates(reading) == {
        "A1": ("label", "title"),
        "A2:E2": ("label", "header"),
        "A3:A22": ("label", "age"),
        "B3:B21": ("used", "deaths"),
        "C3:C21": ("used", "population"),
        "D3:D21": ("confirmed", "mx"),
        "E3:E21": ("set-aside", ""),
        "B22:C22": ("set-aside", ""),
        "E24": ("set-aside", ""),
    }


def test_a_figure_that_the_reader_forgets_shows_as_a_fault(monkeypatch):
    monkeypatch.setattr(block_reader.BlockReader, "_set_aside", lambda *_: None)
    reading = read(csv_of("age,deaths,population,blind", LABELS, D, N, range(30, 11, -1)))
    assert [found.cells for found in reading.pages[0].ranges(Fate.UNACCOUNTED)] == ["D2:D20"]
    assert "D2:D20" in told(reading)["unaccounted"]


def test_an_own_e_that_disagrees_is_told_with_both_figures():
    reading = read(csv_of("age,deaths,population,ex", LABELS, D, N, (0.95 * GROUPED["ex"]).round(2)))
    built = abridge(reading.populations[0]).table.ex[0]
    assert f"it has {0.95 * E0:.2f}, and the table {built:.3f}" in told(reading)["column-disagrees"]


def test_one_mistyped_cell_of_a_redundant_column_is_found():
    reading = read(csv_of("age,deaths,population,mx", LABELS, D, N, changed(RATES.round(6), at40=0.09)))
    assert "At age 40 it has 0.09" in told(reading)["column-disagrees"] and fates(reading)["D11"][0] == "disagrees"


def test_rates_and_counts_that_give_different_tables_are_a_question():
    text = csv_of("age,deaths,population,mx", LABELS, D, N, (1.4 * RATES).round(6))
    (question,) = read(text).questions
    counts, rates = (expectancies(text, measure=measure)["a"] for measure in (Measure.COUNTS, Measure.MX))
    assert f"{counts:.2f}" in str(question.notice) and f"{rates:.2f}" in str(question.notice) and counts - rates > 3


def test_the_files_own_rates_show_the_years_covered():
    assert expectancies(csv_of("age,deaths,population,mx", LABELS, np.multiply(D, 3), N, RATES.round(6))) == ONE


def test_a_total_that_is_not_the_sum_is_told():
    assert f"{sum(D) + 500:,}" in told(read(f"{COUNTS}Total,{sum(D) + 500},{sum(N)}\n"))["total-differs"]
    assert "total-differs" not in told(read(f"{COUNTS}Unknown,500,0\nTotal,{sum(D) + 500},{sum(N)}\n"))


def test_a_total_proves_that_empty_cells_hold_no_deaths():
    text = csv_of("age,deaths", LABELS, changed(D, at10="."))
    assert read(f"{text}Total,{sum(D) - D[3]}\n").populations[0].column("deaths")[3] == 0
    assert read(f"{text}Total,{sum(D)}\n").populations[0].column("deaths")[3] == ""


@pytest.mark.parametrize(
    ("header", "values", "whole"),
    [("deaths", D, D[5] + D[6]), ("qx", GROUPED["qx"].round(6), 1 - GROUPED["px"][5:7].prod())],
)
def test_a_wide_row_is_left_out_only_if_it_is_the_sum(header, values, whole):
    text = csv_of(f"age,{header}", LABELS, values)
    assert read(f"{text}20-29,{whole}\n").populations[0].row_count == 19
    reading = read(f"{text}20-29,{2 * whole}\n")
    assert "20-29" in told(reading)["not-a-subtotal"]
    with pytest.raises(InputError, match="20-29"):
        abridge(reading.populations[0])


@pytest.mark.parametrize(
    "parts",
    [
        ("0-6 days", "7-27 days", "28-364 days"),
        ("Early Neonatal", "Late Neonatal", "Post Neonatal"),
        ("<1 minggu", "7-28 hari", "1-11 bulan"),
    ],
)
def test_the_parts_of_the_first_year_are_added_up(parts):
    text = csv_of(
        "age,deaths,population", [*parts, *LABELS[1:]], [100, 50, D[0] - 150, *D[1:]], [N[0], "", "", *N[1:]]
    )
    population = read(text).settled().populations[0]
    assert (population.column("deaths"), population.column("population")) == (tuple(D), tuple(N))


def test_a_first_year_with_a_part_missing_is_refused():
    text = csv_of(
        "age,deaths,population", ["0-6 days", "28-364 days", *LABELS[1:]], [100, 50, *D[1:]], [N[0], N[0], *N[1:]]
    )
    with pytest.raises(InputError, match="0-6 days"):
        expectancies(text)


def test_wild_oldest_rates_close_the_table():
    text = csv_of("age,mx", [*range(110), "110+"], [*SINGLE["mx"][:104].round(6), 0.9, 0, 2.4, 6, ".", ".", "."])
    assert expectancies(text) == ONE and "B107:B109" in told(read(text))["wild-oldest-rates"]


def test_columns_may_end_at_different_ages():
    q = SINGLE["qx"].round(6)
    reading = read(csv_of("age,qx male,qx female", range(111), [*q[:100], 1, *[""] * 10], q))
    assert [abridge(one).table.open_age for one in reading.populations] == [100, 110]


def test_an_error_cell_is_no_empty_cell():
    with pytest.raises(InputError, match="#N/A"):
        expectancies(csv_of("age,qx", range(111), [*SINGLE["qx"][:110].round(6), "#N/A"]))


@pytest.mark.parametrize(
    ("header", "years"),
    [
        ("age,Deaths 2019-2021,Population 2020", 3),
        ("Deaths 2019-2021 and mid-2020 population\nage,deaths,population", 3),
        ("Deaths January-June 2023\nage,deaths,population", 0.5),
    ],
)
def test_deaths_of_another_span_than_a_year_are_asked_about(header, years):
    text = csv_of(header, LABELS, np.multiply(D, years), N)
    assert read(text).questions[0].guess == years and expectancies(text, years=years) == ONE


def test_a_small_places_empty_cells_are_no_deaths():
    reading = read(csv_of("age,deaths,population", LABELS, [count or "" for count in DEATHS], PEOPLE))
    assert reading.populations[0].column("deaths") == tuple(DEATHS) and "blanks-are-none" in told(reading)
