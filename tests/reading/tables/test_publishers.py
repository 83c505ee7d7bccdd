"""Layouts in the manner of particular publishers and offices, with our own figures."""

import numpy as np
import pytest

from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.observed import observations_of
from tests.reading.tables.test_reader import TABLE, only, read
from tests.samples import AGES, DEATHS, HP_QX, LABELS, PEOPLE, UN_MX, codes, csv_of, village

QX, LX = TABLE.qx.round(6), TABLE.lx.round()
CODES = ["Y_LT1", *(f"Y{label}" for label in LABELS[1:-1]), "Y_GE85"]
MORE = [2 * size for size in PEOPLE]


def found(text):
    reading = read(text)
    assert not reading.questions
    return {population.name: observations_of(population) for population in reading.populations}


def lines(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def test_keys_packed_in_one_cell_with_flags_on_the_figures():
    kinds = {"PROBDEATH": QX, "PROBSURV": 1 - QX}
    rows = [
        [f"A,{code},F,{age},BE", f"{value} p"]
        for code, values in kinds.items()
        for age, value in zip(CODES, values, strict=True)
    ]
    seen = only(lines([["freq,indic_de,sex,age,geo\\TIME_PERIOD", "2019"], *sorted(rows)], "\t"))
    assert (seen.values.tolist(), seen.sex) == (QX.tolist(), Sex.FEMALE)


def test_a_metric_column_qualifies_the_indicator():
    kinds = {"Number": DEATHS, "Percent": [1] * 19, "Rate": np.multiply(UN_MX, 1e5).round()}
    rows = [
        ["Deaths", age, metric, value]
        for metric, values in kinds.items()
        for age, value in zip(LABELS, values, strict=True)
    ]
    assert only(lines([["measure", "age", "metric", "val"], *rows])).values.tolist() == UN_MX


def test_a_margin_of_error_is_no_table():
    kinds = {"Death probability (qx)": QX, "Margin of error of the death probability (m.e.(qx))": QX / 20}
    rows = [[age, name, value] for name, values in kinds.items() for age, value in zip(LABELS, values, strict=True)]
    assert only(lines([["Age group", "Element", "VALUE"], *rows])).values.tolist() == QX.tolist()


def test_commutation_columns_are_not_deaths_and_population():
    discounted = LX * 1.03 ** -np.array(AGES, dtype=float)
    summed = np.cumsum(discounted[::-1])[::-1] * 5
    seen = only(csv_of("x,q(x),l(x),D(x),N(x),a(x)", AGES, QX, LX, discounted, summed, summed / discounted))
    assert (seen.measure, seen.population, seen.ax) == (Measure.QX, None, None)


def test_tables_side_by_side_under_their_own_titles():
    both = found(
        csv_of(
            "Males,,,,Females\nAge,Deaths,Population,,Age,Deaths,Population",
            LABELS,
            DEATHS,
            PEOPLE,
            [""] * 19,
            LABELS,
            DEATHS,
            MORE,
        )
    )
    assert {name: (seen.sex, seen.population[0]) for name, seen in both.items()} == {
        "Males": (Sex.MALE, 112),
        "Females": (Sex.FEMALE, 224),
    }


def test_sexes_over_repeated_symbols():
    text = csv_of(
        "Âge;Hommes;;Femmes;\n;S(x);Q(x, x+1);S(x);Q(x, x+1)",
        AGES,
        LX,
        (1e5 * QX).round(),
        LX,
        (1e5 * QX).round(),
        separator=";",
    )
    assert [seen.sex for seen in found(text).values()] == [Sex.MALE, Sex.FEMALE]


def test_columns_headed_only_by_sex_are_the_population_beside_deaths():
    both = found(csv_of("Umur,Pria,Wanita,Kematian Pria,Kematian Wanita", LABELS, PEOPLE, MORE, DEATHS, DEATHS))
    assert [seen.population.tolist() for seen in both.values()] == [PEOPLE, MORE]


def test_blocks_with_letters_for_the_sexes():
    text = csv_of("Jumlah Penduduk\nUmur,L,P", LABELS, PEOPLE, MORE) + csv_of(
        "\nJumlah Kematian\nUmur,L,P", LABELS, DEATHS, DEATHS
    )
    assert [(seen.sex, seen.population[0]) for seen in found(text).values()] == [(Sex.MALE, 112), (Sex.FEMALE, 224)]


def test_merged_cells_for_the_age_or_the_sex():
    down = [
        row
        for age, d, p in zip(LABELS, DEATHS, PEOPLE, strict=True)
        for row in ([age, "Male", d, p], ["", "Female", d, 2 * p])
    ]
    across = [
        ["Sex", "Item", *LABELS],
        ["Male", "Population", *PEOPLE],
        ["", "Deaths", *DEATHS],
        ["Female", "Population", *MORE],
        ["", "Deaths", *DEATHS],
    ]
    for text in (lines([["Age", "Sex", "Deaths", "Population"], *down]), lines(across)):
        assert {name: seen.population.tolist() for name, seen in found(text).items()} == {
            "Male": PEOPLE,
            "Female": MORE,
        }


def test_outer_titles_carry_on_to_later_tables():
    table = csv_of("Edad,qx", LABELS, QX)
    text = f"Norte\nHombres\n{table}\nMujeres\n{table}\nSur\nHombres\n{table}"
    assert list(found(text)) == ["Norte / Hombres", "Norte / Mujeres", "Sur / Hombres"]


def test_a_table_over_two_pages():
    lx = 1e5 * np.append(1, np.cumprod(1 - HP_QX))
    pages = [
        csv_of(
            f"Tábua\n{word}\nIdade,Q (Por Mil) qx,Óbitos,lx",
            ages,
            (1000 * HP_QX[ages]).round(3),
            -np.diff(lx)[ages].round(),
            lx[ages].round(),
        )
        for word, ages in (("(Continua)", range(40)), ("(Conclusão)", range(40, 80)))
    ]
    assert only("\n".join(pages)).ages.tolist() == list(range(80))


@pytest.mark.parametrize("tail", ["", "85,900,Not Applicable\n86,800,Not Applicable\n"])
def test_single_ages_that_stop_at_84_have_no_open_group(tail):
    reading = read(csv_of("age,deaths,population", range(85), (9000 * HP_QX[:85]).round(), [9000] * 85) + tail)
    source = abridge(reading.populations[0])
    assert source.table.open_age == 85 and "no-open-group" in codes(source)


def test_dot_leaders():
    rows = [[label, ". . . . .", q, f"{alive:,.0f}"] for label, q, alive in zip(LABELS, QX, LX, strict=True)]
    assert only(lines([["Age", "nqx", "lx"], *rows], " ")).values.tolist() == QX.tolist()


def test_a_second_column_of_ages_is_not_a_second_table():
    text = csv_of(
        "Grupo de idade,População,Óbitos,x,Q(x)", LABELS, PEOPLE, DEATHS, AGES, village().table.qx.round(5)
    )
    assert only(text).population.tolist() == PEOPLE
