"""A header is only a hint."""

import numpy as np
import pytest

from lifetable_gui.core.observations import Measure
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.aggregation.pooling import pooled
from lifetable_gui.reading.options import ImportOptions
from tests.reading.tables.known import E0, GROUPED, SINGLE, D, N, expectancies, lines, read, told
from tests.samples import AGES, GEGELANG_LX, LABELS, csv_of

ONE = {"a": pytest.approx(E0, abs=0.15)}
MX, QX, LX = GROUPED["mx"].round(6), GROUPED["qx"].round(6), GROUPED["lx"].round()


def answered(text, number=0):
    (question,) = read(text).questions
    options = question.answers[number].given(ImportOptions())
    return question.notice.code, expectancies(text, **vars(options))


@pytest.mark.parametrize("header", ["deaths", "death_risk_x", "mx", "zzz"])
def test_values_that_end_in_1_are_q_whatever_their_header(header):
    text = csv_of(f"age,{header}", range(111), SINGLE["qx"].round(6))
    assert expectancies(text) == ONE and read(text).populations[0].roles == ("age", "qx")


def test_an_identity_overrules_swapped_headers_and_says_so():
    reading = read(csv_of("age,qx,mx", LABELS, MX, QX))
    assert (
        reading.populations[0].column("qx") == tuple(QX) and "C is headed “mx”" in told(reading)["against-header"]
    )


def test_survivors_and_deaths_of_the_table_are_no_counts():
    (population,) = read(csv_of("age,population,deaths", LABELS, LX, GROUPED["dx"].round())).populations
    assert population.roles == ("age", "lx", "dx")


@pytest.mark.parametrize(
    "text",
    [
        csv_of("age,qx", LABELS, MX),
        csv_of("age,population,deaths", LABELS, D, N),
        csv_of("age,deaths,population", LABELS, D, np.divide(N, 1000)),
    ],
    ids=["m headed q", "swapped counts", "population in thousands"],
)
def test_a_header_that_the_figures_belie_is_a_question_whose_first_answer_is_right(text):
    options = {"decimal": "."}
    (question,) = read(text, **options).questions
    assert expectancies(text, **vars(question.answers[0].given(ImportOptions(**options)))) == ONE


@pytest.mark.parametrize(("header", "rates"), [("qx", MX), ("deaths", (1e5 * MX).round().astype(int))])
def test_a_column_that_ends_as_only_m_should_is_asked_about_whatever_its_header(header, rates):
    text = csv_of(f"age,{header}", AGES, rates)
    (question,) = read(text).questions
    assert ONE in [expectancies(text, **vars(answer.given(ImportOptions()))) for answer in question.answers]


def test_one_column_of_deaths_among_several_may_end_as_m_by_chance():
    reading = read(
        csv_of(
            "age,Deaths 2018,Deaths 2019,Deaths 2020", LABELS, D, np.multiply(D, 2), (1e5 * MX).round().astype(int)
        )
    )
    assert [one.roles for one in reading.settled().populations] == [("age", "deaths")] * 3


def test_a_hamlets_deaths_that_begin_with_1_are_no_survivors():
    deaths = [1, 1, *[0] * 11, 1, 1, 2, 1, 1, 0]
    assert read(csv_of("age,deaths", LABELS, deaths)).settled().populations[0].column("deaths") == tuple(deaths)


def test_rates_that_no_population_has_had_need_the_users_word():
    text = csv_of("age,mx", LABELS, (MX / 40).round(8))
    assert answered(text)[0] == "not-human" and expectancies(text, measure=Measure.MX)["a"] > 110


def test_a_population_headed_deaths_is_asked_about():
    assert [question.notice.code for question in read(csv_of("age,deaths", LABELS, N)).questions] == ["not-human"]


def test_unnamed_abridged_rates_are_told_by_their_shape_with_a_warning():
    text = csv_of("age,2019", LABELS, (1000 * MX).round(4))
    assert expectancies(text) == ONE and {"guessed-measure", "guessed-unit"} <= told(read(text)).keys()


def test_an_odd_village_is_taken_at_its_word():
    assert read(csv_of("age,lx", LABELS, GEGELANG_LX)).settled().populations[0].column("lx") == tuple(GEGELANG_LX)


def test_a_column_that_looks_like_mortality_is_not_dropped_quietly():
    reading = read(csv_of("age,mx,kvet", LABELS, MX, (0.8 * MX).round(6)))
    assert "C2:C20" in told(reading)["looks-like-rates"]


def test_a_hamlet_where_nobody_died_is_still_a_population():
    reading = read(csv_of("Kematian\nUmur,Dusun A,Dusun B", LABELS, D, [0] * 19))
    assert [sum(one.column("deaths")) for one in reading.populations] == [sum(D), 0]


@pytest.mark.parametrize("level", [0.4, 0.6, 1, 2])
@pytest.mark.parametrize("rows", [16, 17, 18])
def test_q_that_stops_before_the_open_group_is_not_asked_about(level, rows):
    assert not read(csv_of("age,qx", AGES[:rows], (1 - (1 - QX[:rows]) ** level).round(6))).questions


def test_q_so_low_that_it_would_be_more_usual_as_m_is_asked_about():
    assert read(csv_of("age,qx", AGES[:18], (1 - (1 - QX[:18]) ** 0.3).round(6))).questions


def test_one_year_q_at_sample_ages():
    ages = list(range(20, 101, 10))
    text = csv_of("age,qx", ages, SINGLE["qx"][ages].round(6))
    assert expectancies(text) == {"a": pytest.approx(SINGLE["ex"][20], abs=0.2)}
    assert "from-sample-ages" in told(read(text))


def test_a_select_table_gives_its_ultimate_column_at_its_own_ages():
    q = SINGLE["qx"].round(6)
    text = csv_of(
        "x,q[x],q[x]+1,qx+2", range(20, 108), (0.6 * q[20:108]).round(6), (0.8 * q[21:109]).round(6), q[22:110]
    )
    table = abridge(read(text).settled().populations[0]).table
    assert (table.first_age, table.qx[0]) == (22, q[22])


def test_a_select_table_with_no_such_header_is_asked_about():
    q = SINGLE["qx"][20:100].round(6)
    text = csv_of(
        "Age,Duration 0,Duration 1,Durations 2+", range(20, 100), (0.6 * q).round(6), (0.8 * q).round(6), q
    )
    (question, *_) = read(text).questions
    assert "select table" in str(question.notice)
    assert read(text, columns={"D": "qx"}).settled().populations[0].column("qx") == tuple(q)


@pytest.mark.parametrize(("ages", "truth"), [(range(111), SINGLE), (AGES, GROUPED)])
def test_life_expectancy_alone_is_given_back(ages, truth):
    table = abridge(read(csv_of("age,ex", ages, truth["ex"].round(2))).settled().populations[0]).table
    np.testing.assert_allclose(table.ex[:19], truth["ex"][:19], atol=0.1)


def test_px_alone():
    assert expectancies(csv_of("age,px", range(111), SINGLE["px"].round(6))) == ONE


def test_the_limits_of_a_tight_interval_are_no_tables():
    low, high = (np.minimum(factor * QX, 1).round(7) for factor in (0.999, 1.001))
    text = csv_of("age,qx,lx,qx_low,qx_high,ex_low", LABELS, QX, LX, low, high, (GROUPED["ex"] - 0.01).round(2))
    assert [one.roles for one in read(text).settled().populations] == [("age", "qx", "lx")]


def test_any_radix_will_do():
    reading = read(
        csv_of(
            "age,deaths,population,dx,Lx",
            LABELS,
            D,
            N,
            (GROUPED["dx"] / 20).round(2),
            (GROUPED["Lx"] / 20).round(1),
        )
    )
    assert len(reading.populations) == 1 and "column-disagrees" not in told(reading)


@pytest.mark.parametrize(
    "headers", ["qx_low,qx_medium,qx_high", "qx SE,qx NO,qx DK", "qx Healthy,qx Disabled,qx All"]
)
def test_a_word_that_may_mark_a_limit_does_not_lose_a_population(headers):
    columns = [[*(factor * QX[:-1]).round(6), 1] for factor in (0.8, 1, 1.2)]
    assert len(read(csv_of(f"age,{headers}", LABELS, *columns)).settled().populations) == 3


def test_row_numbers_are_not_the_ages():
    text = csv_of(",umri,qx", range(91), range(20, 111), SINGLE["qx"][20:].round(6))
    assert abridge(read(text).settled().populations[0]).table.first_age == 20


def test_unnamed_life_expectancies_are_no_deaths():
    assert expectancies(csv_of("age,2019", range(111), SINGLE["ex"].round(2))) == ONE


def test_counts_of_two_populations_in_an_unknown_language():
    text = csv_of("Tuổi,Nam,,Nữ,\n,Dân số,Số chết,Dân số,Số chết", LABELS, N, D, np.multiply(N, 2), D)
    assert [one.column("population")[0] / N[0] for one in read(text).settled().populations] == [1, 2]


@pytest.mark.parametrize("total", [{}, {"All causes": 3}])
def test_parts_of_the_deaths_are_told_and_pool_to_the_whole(total):
    rows = [
        [cause, age, times * deaths, people]
        for cause, times in ({"Cancer": 1, "Other": 2} | total).items()
        for age, deaths, people in zip(LABELS, D, N, strict=True)
    ]
    reading = read(lines([["cause", "age", "deaths", "population"], *rows]))
    whole = pooled(reading.populations, "whole")
    assert "one-population" in told(reading) and whole.columns[1:] == (tuple(np.multiply(D, 3)), tuple(N))
