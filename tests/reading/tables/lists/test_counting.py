import numpy as np
import pytest

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Measure
from tests.reading.tables.known import N, lines, read, told
from tests.samples import AGES, LABELS, csv_of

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


def test_a_title_about_deaths_and_the_informants_age_do_not_mislead():
    text = csv_of("DAFTAR KEMATIAN TAHUN 2023\nNama,Umur Pelapor,Umur", ["A"] * 120, [30, 41] * 60, AGES_AT_DEATH)
    assert read(text, PEOPLE).settled().populations[0].column("deaths") == BY_GROUP


def test_ages_in_years_months_and_days_with_ticks_for_the_sexes():
    rows = [
        ["A", *["v", ""][:: 1 - 2 * (at % 2)], age or "", 3, 20] for at, age in enumerate([0, 0, *AGES_AT_DEATH])
    ]
    reading = read(
        lines([["Nama", "Jenis Kelamin", "", "Umur", "", ""], ["", "L", "P", "Tahun", "Bulan", "Hari"], *rows])
    )
    assert {one.sex.value: one.column("deaths")[:100] for one in reading.populations} == {
        sex: tuple(np.bincount([0, *AGES_AT_DEATH[start::2]], minlength=100))
        for start, sex in enumerate(("male", "female"))
    }
