"""Deaths and population that came in different files."""

import numpy as np
import pytest

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Measure
from tests.reading.tables.known import D, N, lines, read, told
from tests.samples import AGES, LABELS, csv_of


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
        "03 Saribaye / L": (4, None),
    }
    assert "03 Saribaye" in told(reading)["no-partner-deaths"] and "Duman" in told(reading)["no-partner-population"]


def test_places_with_no_name_in_common_are_not_joined():
    reading = read(table("desa", "deaths", {"A1": 1, "B1": 2}), table("village", "population", {"C1": 1, "D1": 2}))
    assert multiples(reading) == {"A1": (1, None), "B1": (2, None)}


def test_a_year_is_never_given_another_years_population():
    reading = read(
        table("year", "deaths", {"2019": 1, "2020": 2}), table("year", "population", {"2020": 3, "2021": 4})
    )
    assert multiples(reading) == {"2019": (1, None), "2020": (2, 3)}


def test_a_span_of_years_takes_their_mean_population_and_warns():
    reading = read(
        table("period", "deaths", {"2019-2021": 3}),
        table("year", "population", {"2018": 9, "2019": 1, "2020": 2, "2021": 3}),
    )
    assert multiples(reading) == {"2019-2021": (3, 2)} and "years covered" in told(reading)["joined-period"]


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
    ) == {"male": (1, None), "Total": (2, 1)}


def test_two_estimates_of_one_population_are_not_added_up():
    reading = read(
        csv_of("age,deaths", LABELS, D), table("scenario", "population", {"medium variant": 1, "constant": 2})
    )
    assert multiples(reading) == {"a": (1, None)}


def test_a_population_alone_is_no_table():
    with pytest.raises(InputError, match="together with the file of deaths"):
        read(csv_of("age,population", LABELS, N)).settled()


AGES_AT_DEATH = np.random.default_rng(0).choice(100, 120, p=np.arange(1, 101) ** 3 / (np.arange(1, 101) ** 3).sum())
BY_GROUP = tuple(np.bincount(np.searchsorted(AGES, AGES_AT_DEATH, side="right") - 1, minlength=19))
PEOPLE = csv_of("Umur,Penduduk", LABELS, [size // 100 for size in N])


def test_a_list_of_the_dead_is_counted_and_a_row_with_no_age_is_named():
    written = [f"{age} th" if age else "3 bulan" for age in AGES_AT_DEATH]
    reading = read(csv_of("No,Nama,Umur", range(1, 122), ["=A1"] * 121, [*written, "?"]), PEOPLE)
    assert reading.populations[0].column("deaths") == BY_GROUP and "122" in told(reading)["no-age-in-list"]


def test_a_list_with_dates_gives_ages_sexes_and_the_years_covered():
    died = [(2017 + at % 3, 1 + at % 12) for at in range(120)]
    rows = [
        ["LP"[at % 2], f"{year - age - 1}-{month:02}-20", f"{year}-{month:02}-15"]
        for at, (age, (year, month)) in enumerate(zip(AGES_AT_DEATH, died, strict=True))
    ]
    reading = read(lines([["JK", "Tanggal lahir", "Tanggal meninggal"], *rows]))
    assert {one.sex.value: one.column("deaths")[:100] for one in reading.populations} == {
        sex: tuple(np.bincount(AGES_AT_DEATH[start::2], minlength=100))
        for start, sex in enumerate(("male", "female"))
    }
    assert {one.years for one in reading.populations} == {3}


def test_a_list_of_the_living_is_not_taken_for_the_dead():
    text = csv_of("No,Umur", range(1, 121), 99 - AGES_AT_DEATH)
    assert (
        not read(text).populations
        and sum(read(text, measure=Measure.DEATHS).populations[0].column("deaths")) == 120
    )


def test_a_register_with_survivors_is_not_a_list_of_the_dead():
    rows = [[f"{2019 - age}-01-20", "2019-06-15" * (at % 2)] for at, age in enumerate(AGES_AT_DEATH)]
    with pytest.raises(InputError, match="lifetable records"):
        read(lines([["birth date", "death date"], *rows]))
