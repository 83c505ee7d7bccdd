from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.records import ESTIMATORS, tally
from lifetable_gui.core.separation import Conventions
from lifetable_gui.reading.registers.layout import RegisterOptions, find_layout, is_register
from lifetable_gui.reading.registers.lives import read_register
from lifetable_gui.reading.registers.tallies import from_register
from lifetable_gui.reading.sources.loading import Source, load_pasted
from tests.samples import VILLAGE_CSV, codes, register_csv

PERIOD = {"start": date(2014, 1, 1), "end": date(2018, 12, 31)}


def read(text, **options):
    chosen = RegisterOptions(**PERIOD | options)
    return read_register(find_layout(load_pasted(text), chosen), chosen)


def test_the_six_estimators_give_the_worked_example():
    register = read("entry age,exit age,age at death\n58,63,-\n61,66,62.5\n63,68,-\n59,64,63\n60,65,-\n")
    counted = tally(register.lives, np.array([55, 60, 65]))
    expected = {"general": 2.9, "a": 5, "b": 4.2, "c": 4.4, "hoem": 3.6, "actuarial": 3.8}
    assert {key: 2 / counted.probabilities(key)[1] for key in expected} == pytest.approx(expected)
    assert (counted.deaths.tolist(), counted.person_years.tolist()) == ([0, 2, 0], [3, 14.5, 3])


@pytest.mark.parametrize(
    "spelling",
    [
        "%Y-%m-%d",
        "%d/%m/%Y",
        "%m/%d/%Y",
        "%d.%m.%Y",
        "%d-%b-%Y",
        "%B %d, %Y",
        "%Y%m%d",
        "%d%m%Y",
        "%d%m%Y.0",
        "%Y-%m-%d 00:00:00",
        "%d/%m/%y",
        "serial",
    ],
)
def test_date_spellings(spelling):
    def written(day):
        return str((day - date(1899, 12, 30)).days) if spelling == "serial" else day.strftime(spelling)

    people = [
        (date(1940, 3, 15), date(2016, 3, 15)),
        (date(1950, 1, 1), None),
        (date(2015, 2, 3), date(2015, 2, 3)),
    ]
    register = read(
        "born;died\n" + "".join(f"{written(born)};{written(died) if died else ''}\n" for born, died in people)
    )
    assert not register.questions
    np.testing.assert_allclose(register.lives.exit, [76, 69, 0], atol=0.002)
    assert register.lives.died.tolist() == [True, False, True]
    assert register.lives.entry[1] == 64


@pytest.mark.parametrize(
    "text",
    [
        "Nama;Tanggal Lahir;;;Tanggal Meninggal;;\n;Tgl;Bln;Thn;Tgl;Bln;Thn\nA;15;3;1940;15;3;2016\nB;1;1;1950;-;-;-\n",
        "Tgl lahir;Bln lahir;Thn lahir;Tgl wafat;Bln wafat;Thn wafat\n15;Maret;1940;15;Maret;2016\n1;Januari;1950;;;\n",
        "birth_year,birth_month,birth_day,death_year,death_month,death_day\n1940,03,15,2016,03,15\n1950,01,01,0,0,0\n",
        "birth_day,birth_month,birth_year,death_day,death_month,death_year\n15,3,1940,15.0,3.0,2016.0\n1,1,1950,,,\n",
        "birth month,birth day,birth year,date of death\n3,15,1940,2016-03-15\n1,1,1950,\n",
    ],
)
def test_dates_over_three_columns(text):
    assert is_register(load_pasted(text))
    register = read(text)
    assert not register.questions and codes(register) == ["records-used"]
    np.testing.assert_allclose(register.lives.exit, [76, 69], atol=0.002)
    assert register.lives.died.tolist() == [True, False]


def test_a_year_written_with_a_decimal_is_not_a_spreadsheets_day_number():
    assert read("born,died\n1940,2016.0\n1950,\n").lives.exit == pytest.approx([76, 68.5], abs=0.002)


def test_codes_written_with_a_decimal():
    register = read("entry,exit,death,sex\n60,65,1.0,1.0\n61,70,0.0,2.0\n")
    assert register.lives.died.tolist() == register.sexes["male"].tolist() == [True, False]


def test_a_split_date_with_only_its_year_is_placed_at_mid_year():
    register = read("born,,,died\n15,3,1940,2016-03-15\n,,1950,\n")
    assert register.lives.exit[1] == pytest.approx(68.5, abs=0.002) and "years-only" in codes(register)


def test_a_split_date_of_death_is_found_below_the_top_of_a_long_file(lifetable, write):
    living = "".join(f"A,{year}-01-01,,,\n" for year in range(1925, 2018))
    path = write("name,born,died,,\n" + living * 200 + "B,1950-01-01,15,3,2016\n" * 7)
    run = lifetable("records", path, "--from", "2014-01-01", "--to", "2018-12-31")
    assert "18,607 people give 7 deaths" in run.err


def test_month_names_in_indonesian():
    register = read("Tanggal Lahir;Tanggal Meninggal\n17 Agustus 1945;17 Agt 2015\n1 Mei 1950;\n")
    assert register.lives.exit[0] == pytest.approx(70, abs=0.002)


def test_day_and_month_that_cannot_be_told_apart_are_asked_about():
    text = "birth,death\n01/02/1950,03/04/2015\n05/06/1960,\n"
    assert [question.option for question in read(text).questions] == ["dates"]
    first, second = (read(text, dates=order).lives.exit[0] for order in ("dmy", "mdy"))
    assert (first, second) == pytest.approx((65 + 62.5 / 366, 65 + 62.5 / 366))
    assert read(text, dates="mdy").lives.entry[0] - read(text, dates="dmy").lives.entry[0] == pytest.approx(
        30 / 366
    )


def test_a_birthday_decides_the_age_group():
    register = read("birth,death\n2015-06-10,2016-06-09\n2015-06-10,2016-06-10\n")
    assert tally(register.lives, np.array([0, 1, 5])).deaths.tolist() == [1, 1, 0]


def test_moving_and_the_period_limit_the_time_at_risk():
    text = "birth,death,moved in,moved out\n1950-01-01,,2016-01-01,2017-01-01\n1950-01-01,2019-01-01,,\n"
    text += "1950-01-01,2017-06-01,,2017-01-01\n1900-01-01,1990-01-01,,\n"
    register = read(text)
    assert (register.lives.exit - register.lives.entry).tolist() == [1, 5, 3]
    assert not register.lives.died.any() and "outside-period" in codes(register)


def test_impossible_rows_are_listed_by_number_and_counted():
    rows = [
        "1950-01-01,,,",
        "1950-01-01,1940-01-01,,",
        "1950-01-01,,2016-01-01,2015-01-01",
        "1950-02-30,,,",
        "1850-01-01,,,",
    ]
    notices = {
        notice.code: notice.values for notice in read("\n".join(["birth,death,moved in,moved out", *rows])).notices
    }
    listed = [
        notices[code]["numbers"]
        for code in ("death-before-birth", "exit-before-entry", "unreadable-rows", "too-old")
    ]
    assert listed == ["3", "4", "5", "6"]
    assert notices["records-left-out"] == {"count": 4, "total": 5}


def test_ages_in_months_with_an_event_flag():
    register = read(
        "rownames,sex,entry,exit,time,cens\n1,Male,780,900,120,1\n2,Female,840,840,0,0\n3,Female,960,912,53,1\n4,Male,852,912,60,0\n"
    )
    assert (register.lives.exit.tolist(), register.lives.died.tolist()) == ([75, 76], [True, False])
    assert {"guessed-age-unit", "no-time-at-risk", "exit-before-entry"} <= set(codes(register))


def test_a_censoring_flag_is_asked_about():
    text = "entry,exit,censored\n60,65,1\n61,63,0\n"
    assert [question.option for question in read(text).questions] == ["died"]
    assert read(text, died="0").lives.died.tolist() == [False, True]


def test_a_simulated_register_gives_its_true_life_expectancy_and_no_names():
    (tables,) = from_register(read(register_csv(20_000)), "village", False, 85, False)
    found = tables.expectancies(Conventions())
    assert found.keys() == ESTIMATORS.keys()
    for key in ("rate", "actuarial", "hoem"):
        assert found[key][1] == pytest.approx(69.0, abs=1), key
    assert found["a"][1] > found["rate"][1] + 3
    assert "Person" not in repr(tables) and "5201" not in repr(tables.by_estimator["rate"].remarks)


def test_a_register_is_told_from_a_table():
    assert is_register(load_pasted(register_csv(20)))
    assert not is_register(load_pasted(VILLAGE_CSV.replace("deaths,population", "kelahiran,kematian")))


@pytest.mark.parametrize(
    ("options", "code"),
    [({"start": None}, "needs-period"), ({"end": PERIOD["start"] - timedelta(1)}, "backward-period")],
)
def test_the_period_is_checked(options, code):
    with pytest.raises(InputError) as caught:
        read(register_csv(20), **options)
    assert codes(caught.value) == [code]


@pytest.mark.parametrize("alive", ["12/31/9999 12:00:00 AM", "9999-12-31", "masih hidup", ".", "-"])
def test_ways_of_saying_that_someone_is_alive(alive):
    register = read(
        f"Tempat, Tanggal Lahir;Meninggal\nMataram, 1950-01-15;{alive}\nSleman, 1950-01-15;2015-01-15\n"
    )
    assert register.lives.died.tolist() == [False, True]


def test_too_many_unreadable_rows_stop_the_work():
    with pytest.raises(InputError, match="too many to leave out"):
        read("birth,death\n" + "1950-01-15,2015-01-15\n" * 60 + "1950-01-15,2015-13-45\n" * 20)


@pytest.mark.parametrize(("last_death", "warned"), [("2016-06-10", True), ("", False)])
def test_a_list_of_the_dead_alone_gets_a_warning(last_death, warned):
    register = read(f"birth,death\n1940-06-20,2015-06-19\n1950-06-20,{last_death}\n")
    assert ("only-the-dead" in [notice.code for notice in register.notices]) == warned


def said(register, code):
    return next(notice for notice in register.notices if notice.code == code)


@pytest.mark.parametrize("failed", ["#N/A", "#VALUE!", "#NV", "########", "Err:502", "=B2", "=DATE(2017,5,4)"])
@pytest.mark.parametrize(
    "text",
    [
        "birth;death\n1950-01-15;2015-01-15\n1950-01-15;{}\n1950-01-15;\n",
        "birth;death;;\n1950-01-15;15;1;2015\n1950-01-15;{0};{0};{0}\n1950-01-15;;;\n",
        "entry;exit;age at death\n60;65;62.5\n60;65;{}\n60;65;\n",
        "entry;exit;died\n60;65;1\n60;65;{}\n60;65;\n",
    ],
)
def test_a_failed_cell_is_unreadable_and_no_survivor(text, failed):
    register = read(text.format(failed))
    assert said(register, "unreadable-rows").values["numbers"] == "3" and not register.questions
    assert register.lives.died.tolist() == [True, False]


def test_unreadable_deaths_are_set_beside_those_counted():
    register = read("birth,death\n1950-01-15,2015-01-15\n1950-01-15,#N/A\n#N/A,\n1950-01-15,\n")
    assert said(register, "deaths-left-out").values == {"count": 1, "deaths": 1}


SPELLS = """{},birth,death,moved in,moved out
K7,1950-01-15,2018-01-15,2014-01-01,2015-01-01
K8,1960-01-15,,2014-01-01,
K7,1950-01-15,2018-01-15,{},
K8,1990-01-15,,2014-01-01,
"""


@pytest.mark.parametrize(
    ("header", "start"), [("NIK", "3 people in 4 rows"), ("person_id", "3 people in 4 rows"), ("house", "4 rows")]
)
def test_spells_of_one_person_are_not_several_people(header, start):
    register = read(SPELLS.format(header, "2016-01-01"))
    assert str(said(register, "records-used")).startswith(f"{start} give 1 deaths")
    assert codes(register) == ["records-used"] and "K7" not in repr(register)


def test_spells_that_overlap_are_named():
    assert said(read(SPELLS.format("id", "2014-06-01")), "counted-twice").values["numbers"] == "4"


def test_spells_far_apart_in_a_long_file(lifetable, write):
    spells = ("2014-01-01,2015-01-01", "2016-01-01,")
    lines = [f"{10**15 + at},{1925 + at % 89}-01-01,,{spell}\n" for spell in spells for at in range(4000)]
    path = write("Village\nNIK,birth,death,moved in,moved out\n" + "".join(lines))
    assert (
        "4,000 people in 8,000 rows" in lifetable("records", path, "--from", "2014-01-01", "--to", "2018-12-31").err
    )


def test_a_hidden_register_is_not_read_and_a_second_one_is_named():
    (grid,) = load_pasted(register_csv(20)).grids
    source = Source("", [replace(grid, name="old", hidden=True), replace(grid, name="a"), replace(grid, name="b")])
    layout = find_layout(source, RegisterOptions())
    assert said(layout, "other-registers").values == {"name": "a", "sheets": "b"}
    assert find_layout(source, RegisterOptions(sheet="old")).grid.name == "old"
