"""Deaths and population that came in different files."""

import numpy as np
import pytest

from lifetable_gui.core.notices import InputError
from tests.reading.tables.known import D, N, lines, read, told
from tests.samples import AGES, DEATHS, LABELS, csv_of


def table(keys, measure, by_key, labels=LABELS):
    """`by_key` gives each population's figures as a multiple of the usual ones."""
    base = D if measure == "deaths" else N
    rows = [
        [*key.split(","), label, times * value]
        for key, times in by_key.items()
        for label, value in zip(labels, base, strict=True)
    ]
    return lines([[*keys.split(","), "age", measure], *rows])


def multiples(reading):
    """Of the usual deaths and population, by name."""
    return {
        one.name: (one.column("deaths")[5] / D[5], one.column("population") and one.column("population")[5] / N[5])
        for one in reading.populations
    }


def test_single_ages_are_added_up_to_the_groups_of_the_deaths_in_either_order():
    people = np.arange(9000, 0, -90)
    texts = csv_of("age,deaths", LABELS, D), csv_of("age,population", [*range(99), "99+"], people)
    for order in (1, -1):
        (population,) = read(*texts[::order]).populations
        assert population.columns == (tuple(LABELS), tuple(D), tuple(np.add.reduceat(people, AGES)))


def test_only_the_groups_that_both_have_are_kept():
    people = [N[0] + N[1], *N[2:16], sum(N[16:])]
    (population,) = read(
        csv_of("age,deaths", LABELS, D), csv_of("age,population", ["0-4", *LABELS[2:16], "75+"], people)
    ).populations
    assert population.column("deaths") == (D[0] + D[1], *D[2:16], sum(D[16:]))


def test_ages_that_one_side_lacks_are_told():
    reading = read(csv_of("age,deaths", LABELS, D), csv_of("age,population", LABELS[:-1], N[:-1]))
    assert "0 to 84" in told(reading)["joined-ages"] and reading.populations[0].column("age")[-1] == "80-84"


def test_dimensions_are_matched_by_their_values_however_they_are_spelt_and_the_rest_is_named():
    deaths = table(
        "Desa,JK", "deaths", {"01 Lingsar,L": 1, "01 Lingsar,P": 2, "02 Peteluan Indah,L": 3, "03 Saribaye,L": 4}
    )
    people = table(
        "sex,village",
        "population",
        {"male,PETELUAN  INDAH": 5, "female,Desa Lingsar": 6, "male,Desa Lingsar": 7, "male,Duman": 8},
    )
    reading = read(deaths, people)
    assert multiples(reading) == {
        "01 Lingsar / L": (1, 7),
        "01 Lingsar / P": (2, 6),
        "02 Peteluan Indah / L": (3, 5),
    }
    assert "03 Saribaye" in told(reading)["no-partner-deaths"] and "Duman" in told(reading)["no-partner-population"]


def test_places_with_no_name_in_common_are_not_joined():
    with pytest.raises(InputError, match="do not match"):
        read(table("desa", "deaths", {"A1": 1, "B1": 2}), table("village", "population", {"C1": 1, "D1": 2}))


def test_a_year_is_never_given_another_years_population():
    reading = read(
        table("year", "deaths", {"2019": 1, "2020": 2}), table("year", "population", {"2020": 3, "2021": 4})
    )
    assert multiples(reading) == {"2020": (2, 3)} and "2019" in told(reading)["no-partner-deaths"]


def test_a_span_of_years_takes_their_mean_population_and_asks_how_many_they_are():
    reading = read(
        table("period", "deaths", {"2019-2021": 3}),
        table("year", "population", {"2018": 9, "2019": 1, "2020": 2, "2021": 3}),
    )
    assert multiples(reading) == {"2019-2021": (3, 2)}
    assert [answer.changes for answer in reading.questions[0].answers] == [{"years": 3}, {"years": 1}]


@pytest.mark.parametrize(("total", "joined"), [({}, (3, 1)), ({"Total": 3}, (3, 1))])
def test_what_the_population_does_not_tell_apart_is_counted_once(total, joined):
    reading = read(
        table("hamlet name", "deaths", {"North": 1, "South": 2} | total), csv_of("age,population", LABELS, N)
    )
    assert [pair for pair in multiples(reading).values() if pair[1]] == [joined]


def test_sexes_are_added_up_but_one_is_never_set_against_both():
    both = csv_of("age,deaths", LABELS, D)
    assert multiples(read(both, table("sex", "population", {"male": 1, "female": 2}))) == {"a": (1, 3)}
    assert multiples(
        read(table("sex", "deaths", {"male": 1, "Total": 2}), csv_of("age,population", LABELS, N))
    ) == {"Total": (2, 1)}


@pytest.mark.parametrize(("partner", "times"), [("mean", 2), ("sum", 4), ("constant", 3)])
def test_which_of_several_populations_is_a_question(partner, times):
    texts = csv_of("age,deaths", LABELS, D), table("scenario", "population", {"medium variant": 1, "constant": 3})
    assert partner in [answer.changes["partner"] for answer in read(*texts).questions[0].answers]
    assert multiples(read(*texts, partner=partner).settled()) == {"a": (1, times)}


def test_the_populations_at_the_start_and_the_end_of_the_year_are_averaged_if_the_user_agrees():
    text = csv_of(
        "Umur,Penduduk Awal,Kematian,Penduduk Akhir",
        LABELS,
        [size - 10 for size in N],
        D,
        [size + 10 for size in N],
    )
    assert read(text).questions[0].guess == "mean" and multiples(read(text, partner="mean").settled()) == {
        "a": (1, 1)
    }


def test_a_title_picks_its_place_among_the_populations():
    people = table("area", "population", {"England and Wales": 3, "England": 2, "Wales": 1})
    assert multiples(read(csv_of("Deaths in Wales\nage,deaths", LABELS, D), people).settled()) == {"a": (1, 1)}


def test_the_numbers_of_two_kinds_of_neighbourhood_are_not_matched_by_chance():
    deaths = table("RT,RW", "deaths", {"1,1": 1, "2,1": 2, "3,2": 4})
    people = csv_of("Penduduk\nUmur,RW 01,RW 02", LABELS, N, np.multiply(N, 2))
    assert sorted(multiples(read(deaths, people).settled()).values()) == [(3, 1), (4, 2)]


def test_lines_that_say_of_which_are_not_added_again():
    deaths = table("cause", "deaths", {"Cancer": 2, "of which lung": 1, "Other": 5})
    assert multiples(read(deaths, csv_of("age,population", LABELS, N))) == {"a": (7, 1)}


def test_one_sex_against_a_population_of_no_stated_sex_is_told():
    assert "joined-no-sex" in told(read(table("sex", "deaths", {"female": 1}), csv_of("age,population", LABELS, N)))


def test_a_population_in_thousands_is_told_by_its_deaths():
    reading = read(
        csv_of("age,deaths", LABELS, D), csv_of("age,population", LABELS, [f"{size / 1000:.4f}" for size in N])
    )
    assert multiples(reading) == {"a": (1, 1)} and "joined-thousands" in told(reading)


def test_unnamed_counts_beside_a_population_are_its_deaths():
    assert multiples(read(csv_of("age,OBS_VALUE", LABELS, D), csv_of("age,OBS_VALUE", LABELS, N)).settled()) == {
        "a": (1, 1)
    }


def test_a_small_place_may_leave_out_the_groups_where_nobody_died():
    rows = [(label, count) for label, count in zip(LABELS, DEATHS, strict=True) if count]
    reading = read(lines([("age", "deaths"), *rows]), csv_of("age,population", LABELS, N))
    assert (
        reading.populations[0].column("deaths") == tuple(DEATHS) and "5-9, 10-14" in told(reading)["joined-absent"]
    )


def test_a_population_alone_is_no_table():
    with pytest.raises(InputError, match="together with the file of deaths"):
        read(csv_of("age,population", LABELS, N)).settled()
