import io
import zipfile

import numpy as np
import pandas as pd
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.core.progress import Cancelled
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.observed import observations_of
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.sources import grid, loading
from lifetable_gui.reading.sources.loading import load_pasted
from lifetable_gui.reading.tables.reader import read_file, read_source
from tests.samples import (
    AGES,
    DEATHS,
    HP_QX,
    LABELS,
    PEOPLE,
    PHE_DEATHS,
    PHE_PEOPLE,
    UN_MX,
    VILLAGE_CSV,
    abridged,
    codes,
    csv_of,
)

TABLE = abridged("mx", UN_MX).table
WORDS = {
    "en": ("Age group", "Deaths", "Population", "Males", "Females", "Total", "{} and over"),
    "id": ("Kelompok umur", "Kematian", "Penduduk", "Laki-laki", "Perempuan", "Jumlah", "{} tahun ke atas"),
    "ms": ("Kumpulan umur", "Bilangan kematian", "Penduduk", "Lelaki", "Perempuan", "Jumlah", "{} dan lebih"),
    "es": ("Edad", "Defunciones", "Población", "Hombres", "Mujeres", "Total", "{} y más"),
    "pt": ("Idade", "Óbitos", "População", "Homens", "Mulheres", "Total", "{} anos e mais"),
    "fr": ("Âge", "Décès", "Population", "Hommes", "Femmes", "Ensemble", "{} ans et plus"),
    "ro": ("Vârsta", "Decese", "Populaţie", "Masculin", "Feminin", "Total", "{} ani şi peste"),
    "el": ("Ηλικία", "Θάνατοι", "Πληθυσμός", "Άνδρες", "Γυναίκες", "Σύνολο", "{} και άνω"),
}
CODE_PAGES = {"ro": "cp1250", "el": "cp1253"}


def read(text, **options):
    return read_source(load_pasted(text), ImportOptions(**options))


def only(text, **options):
    reading = read(text, **options)
    assert not reading.questions
    (population,) = reading.populations
    return observations_of(population)


def workbook(**named_sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        for name, rows in named_sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return file.getvalue()


def laid_out(layout, words, labels, data):
    """`data` is indexed by sex, measure and age."""
    age, deaths, people, *sexes, total, _ = words
    measures, rows = (deaths, people), range(len(labels))
    if layout == "side by side":
        body = [[labels[at], *data[:, :, at].T.ravel()] for at in rows]
        return [[age, deaths, "", people, ""], ["", *sexes, *sexes], *body, [total, *data.sum(axis=2).T.ravel()]]
    if layout == "stacked":
        return [
            [age, *measures],
            *(row for s in (0, 1) for row in [[sexes[s]], *([labels[at], *data[s, :, at]] for at in rows)]),
        ]
    if layout == "blocks":
        return [
            row
            for m in (0, 1)
            for row in [[measures[m]], [age, *sexes], *([labels[at], *data[:, m, at]] for at in rows), []]
        ]
    if layout == "across":
        return [["", "", *labels], *([sexes[s], measures[m], *data[s, m]] for s in (0, 1) for m in (0, 1))]
    long = [[measures[m], sexes[s], labels[at], data[s, m, at]] for s in (0, 1) for m in (0, 1) for at in rows]
    return [
        ["Indicator", "Dim1", age, "Value"],
        *(long[at] for at in np.random.default_rng(0).permutation(len(long))),
    ]


@settings(max_examples=300)
@given(
    seed=st.integers(0, 99),
    language=st.sampled_from(list(WORDS)),
    layout=st.sampled_from(["side by side", "stacked", "blocks", "across", "long"]),
    container=st.sampled_from(["xlsx", ",", ";", "\t"]),
    thousands=st.sampled_from(["", ",", ".", " "]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "legacy"]),
    case=st.sampled_from([str, str.upper, str.lower]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    framed=st.booleans(),
)
def test_any_layout_reads_back(
    tmp_path_factory, seed, language, layout, container, thousands, encoding, case, line_end, framed
):
    random, words = np.random.default_rng(seed), [case(word) for word in WORDS[language]]
    data = random.poisson(np.array([[DEATHS, PEOPLE]] * 2) * 4)
    rows = laid_out(layout, words, [*LABELS[:-1], words[-1].format(85)], data)
    if framed:
        rows = [["Table 3"], [], *rows, [], ["Source: an office, 2020"]]
    path = tmp_path_factory.mktemp("layout") / "data"
    if container == "xlsx":
        path.write_bytes(
            workbook(
                Cover=[["About this file"]],
                Data=[[int(c) if isinstance(c, np.integer) else c for c in row] for row in rows],
            )
        )
    else:
        cells = [
            [f"{c:,}".replace(",", thousands) if isinstance(c, np.integer) else c for c in row] for row in rows
        ]
        text = line_end.join(container.join(f'"{c}"' if container in c else c for c in row) for row in cells)
        path.write_bytes(text.encode(CODE_PAGES.get(language, "cp1252") if encoding == "legacy" else encoding))
    reading = read_file(path)
    found = {population.sex: observations_of(population) for population in reading.populations}
    assert not reading.questions and len(reading.populations) == 2
    for sex, (deaths, people) in zip((Sex.MALE, Sex.FEMALE), data, strict=True):
        assert (found[sex].ages.tolist(), found[sex].end_age) == (AGES, None)
        assert (found[sex].values.tolist(), found[sex].population.tolist()) == (deaths.tolist(), people.tolist())


def test_columns_with_no_known_header_are_told_by_the_identities():
    columns = [
        TABLE.ex.round(2),
        TABLE.Lx.round(),
        TABLE.qx.round(5),
        TABLE.Tx.round(),
        TABLE.lx.round(),
        TABLE.dx.round(),
    ]
    for header in ("연령,가,나,다,라,마,바", ""):
        population = read(csv_of(header, AGES, *columns)).populations[0]
        assert (population.column("qx"), population.column("lx")) == (tuple(columns[2]), tuple(columns[4]))
        assert abridge(population).table.ex[0] == pytest.approx(TABLE.ex[0], abs=0.01)


@pytest.mark.parametrize("header", ["age,Lx,lx", "AGE,LX,LX", "age,lx,lx", "x,L,l"])
def test_lx_is_never_confused_with_person_years(header):
    assert (
        only(csv_of(header, LABELS, TABLE.Lx.round(), TABLE.lx.round())).values.tolist()
        == TABLE.lx.round().tolist()
    )


def test_person_years_alone_are_no_table():
    with pytest.raises(InputError, match="No table"):
        read(csv_of("age,nLx", LABELS, TABLE.Lx.round()))


def test_the_more_precise_column_is_used():
    assert only(csv_of("age,qx,lx", LABELS, TABLE.qx.round(2), TABLE.lx.round())).measure is Measure.LX


@pytest.mark.parametrize(
    ("header", "factor"), [("age,death rate per 1000", 1e3), ("age,Taux (‰)", 1e3), ("age,mx", 1e5)]
)
def test_scaled_rates_equal_their_clean_form(header, factor):
    assert only(csv_of(header, LABELS, np.multiply(UN_MX, factor))).values.tolist() == UN_MX


def test_unlabelled_rates_are_asked_about_and_an_option_settles_it():
    text = csv_of("age,2019,2020", range(90), HP_QX[:90].round(5), (0.9 * HP_QX[:90]).round(5))
    (question,) = read(text).questions
    assert {answer.changes["measure"] for answer in question.answers} == {Measure.MX, Measure.QX}
    reading = read(text, measure=Measure.MX)
    assert not reading.questions and [population.name for population in reading.populations] == ["2019", "2020"]


def test_a_doubtful_decimal_mark_is_asked_about_and_an_option_settles_it():
    text = csv_of(
        "age;deaths;population", LABELS, DEATHS, [f"{1 + size / 1000:.3f}" for size in PEOPLE], separator=";"
    )
    assert [question.option for question in read(text).questions] == ["decimal"]
    assert only(text, decimal=",").population[0] == 1112


def test_unquoted_commas_in_numbers_are_refused():
    with pytest.raises(InputError, match="Row 3 has more cells"):
        read(VILLAGE_CSV.replace(",438", ",1,438"))


def test_an_unreadable_first_or_last_age_is_an_error_not_a_lost_row():
    for text in (VILLAGE_CSV.replace("\n0,", "\nnewborn,"), VILLAGE_CSV.replace("85+", "from 85 on")):
        with pytest.raises(InputError, match="is not an age group"):
            only(text)


def test_an_empty_population_column_does_not_turn_into_deaths_alone():
    with pytest.raises(InputError, match="population: 19 cells are empty"):
        abridge(read(csv_of("age,deaths,population", LABELS, DEATHS, [""] * 19)).populations[0])


def test_subtotals_unknown_ages_and_column_numbers_are_left_out():
    text = VILLAGE_CSV.replace("\n0,", "\n1,2,3\n0-4,4,550\n0,") + "65+,31,439\nNot stated,2,9\nAll ages,57,6009\n"
    assert only(text).values.tolist() == DEATHS
    assert {"subtotals", "age-not-stated"} <= set(codes(read(text)))


def test_space_aligned_text_with_words_in_the_labels_and_a_hole():
    labels = ["Under 1", *LABELS[1:-1], "85 and over"]
    lines = [
        f"{label:<14}{d:>6.0f}{p:>12.0f}{'' if at == 3 else at:>8}"
        for at, (label, d, p) in enumerate(zip(labels, DEATHS, PEOPLE, strict=True))
    ]
    seen = only("\n".join(["Some district, 2019", "", "Age group     Deaths  Population   Other", *lines]))
    assert (seen.ages.tolist(), seen.population.tolist()) == (AGES, PEOPLE)


def test_r_row_names_and_a_title_that_gives_the_sex():
    text = '"age" "mx"\n' + "".join(
        f'"{row}" {age} {rate}\n' for row, (age, rate) in enumerate(zip(AGES, UN_MX, strict=True), 1)
    )
    assert only(text).values.tolist() == UN_MX
    assert only("Utopia, life tables, Females\n\n" + VILLAGE_CSV).sex is Sex.FEMALE


def test_a_headerless_pair_of_counts():
    seen = only(csv_of("", [*AGES, 90], PHE_PEOPLE, PHE_DEATHS, separator="  "))
    assert (seen.values.tolist(), seen.population.tolist()) == (PHE_DEATHS, PHE_PEOPLE)


def test_a_table_folded_into_two_halves():
    seen = only(csv_of("age,qx,age,qx", range(50), HP_QX[:50], range(50, 100), HP_QX[50:100]))
    np.testing.assert_allclose(seen.values, HP_QX[:100])
    assert seen.end_age == 100


def test_key_columns_name_the_populations_and_slips_are_mended():
    rows = [
        (area, sex, *row)
        for area in ("007", "N.A.")
        for sex in ("M", "F")
        for row in zip(LABELS, DEATHS, PEOPLE, strict=True)
    ]
    text = csv_of("area,sex,age,deaths,population", *zip(*rows, strict=True)).replace("007,M,5-9", "007,m,5-9")
    found = [(population.name, population.sex, population.row_count) for population in read(text).populations]
    assert found == [
        (f"{area} / {code}", sex, 19)
        for area in ("007", "N.A.")
        for code, sex in (("M", Sex.MALE), ("F", Sex.FEMALE))
    ]


def test_columns_can_be_named_by_option():
    text = csv_of("v,w,y,z", DEATHS, AGES, PEOPLE, PEOPLE[::-1])
    assert only(text, columns={"A": "deaths", "w": "age", "y": "population"}).population.tolist() == PEOPLE


def test_births_in_a_column():
    assert only(csv_of("age,deaths,population,births", LABELS, DEATHS, PEOPLE, [120, *[""] * 18])).births == 120


def test_deaths_and_population_on_two_sheets(write):
    def sheet(values):
        return [
            ["Age", 2019, 2020],
            *([label, value, value + 1] for label, value in zip(LABELS, values, strict=True)),
        ]

    populations = read_file(write(workbook(Deaths=sheet(DEATHS), Population=sheet(PEOPLE)), "two.xlsx")).populations
    assert [(one.name, one.column("deaths")[0], one.column("population")[0]) for one in populations] == [
        ("2019", 3, 112),
        ("2020", 4, 113),
    ]


def test_stata(tmp_path):
    frame = pd.DataFrame({"female": 1.0, "age_group": AGES, "nmx": np.float32(UN_MX), "nmx_lci": np.nan})
    frame.to_stata(tmp_path / "rates.dta", write_index=False)
    seen = observations_of(read_file(tmp_path / "rates.dta").populations[0])
    assert (seen.values.tolist(), seen.sex) == (UN_MX, Sex.FEMALE)


@pytest.mark.parametrize("name", ["village.xls", "village.ods"])
def test_older_and_open_workbooks(name, request):
    seen = observations_of(read_file(request.path.parent / "workbooks" / name).populations[0])
    assert (seen.ages.tolist(), seen.values.tolist(), seen.population.tolist()) == (AGES, DEATHS, PEOPLE)


def with_member(content, name, data):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for member in {*old.namelist(), name}:
            new.writestr(member, data if member == name else old.read(member))
    return file.getvalue()


BOOK = workbook(Data=[["age", "mx"], *zip(AGES, UN_MX, strict=True)])
UNREADABLE = {
    "empty": (b"", "empty-file"),
    "blank": (b"\n\n  \n", "empty-file"),
    "binary": (bytes(range(256)) * 9, "not-a-table-file"),
    "pdf": (b"%PDF-1.4 1 2 3", "not-a-table-file"),
    "cut workbook": (BOOK[: len(BOOK) // 2], "damaged-file"),
    "broken sheet": (
        with_member(BOOK, "xl/worksheets/sheet1.xml", b"<worksheet><sheetData><row><c"),
        "damaged-file",
    ),
    "cut Stata": (b"<stata_dta><header><release>118</release>", "damaged-file"),
    "password": (b"\xd0\xcf\x11\xe0" + bytes(600) + "EncryptedPackage".encode("utf-16-le"), "password"),
    "sheet cut after its stated size": (
        with_member(BOOK, "xl/worksheets/sheet1.xml", b'<worksheet><dimension ref="A1:XFD1048576"/>'),
        "damaged-file",
    ),
    "wide": (b"1," * 3000, "too-many-columns"),
}


@pytest.mark.parametrize("name", UNREADABLE)
def test_an_unreadable_file_gets_a_message(write, name):
    with pytest.raises(InputError) as caught:
        read_file(write(UNREADABLE[name][0], "file.xlsx"))
    assert codes(caught.value) == [UNREADABLE[name][1]]


@pytest.mark.parametrize(
    ("module", "limit", "code"),
    [
        (loading, "LARGEST_FILE", "too-large"),
        (loading, "LARGEST_UNPACKED", "too-large-unpacked"),
        (grid, "MOST_ROWS", "too-many-rows"),
    ],
)
def test_the_limits_are_held(write, monkeypatch, module, limit, code):
    monkeypatch.setattr(module, limit, 10)
    with pytest.raises(InputError) as caught:
        read_file(write(BOOK, "file.xlsx"))
    assert codes(caught.value) == [code]


def test_reading_can_be_cancelled(write):
    def stop(share):
        raise Cancelled

    with pytest.raises(Cancelled):
        read_file(write(VILLAGE_CSV), progress=stop)


@settings(max_examples=300)
@given(
    st.lists(
        st.tuples(st.integers(0, 400), st.integers(0, 30), st.text(',;\t"\n -+.01x%é', max_size=4)), max_size=6
    ),
    st.booleans(),
)
def test_a_mangled_file_gives_a_table_or_a_message_never_a_crash(edits, wide):
    text = (
        csv_of("sex,age,qx,lx,Lx", ["f"] * 19, AGES, TABLE.qx.round(4), TABLE.lx.round(), TABLE.Lx.round())
        if wide
        else VILLAGE_CSV
    )
    for start, length, inserted in edits:
        text = text[:start] + inserted + text[start + length :]
    try:
        tables = [abridge(population).table for population in read(text).populations]
    except InputError as failure:
        assert "{" not in str(failure)
    else:
        assert all(np.isfinite(table.ex).all() for table in tables)


@pytest.mark.parametrize("written", ["{}", "{}.0"])
def test_sexes_by_number(written):
    rows = [
        f"{written.format(sex)},{age},{rate}\n" for sex in (1, 2) for age, rate in zip(LABELS, UN_MX, strict=False)
    ]
    reading = read_source(load_pasted("sex,age,nmx\n" + "".join(rows)), ImportOptions())
    assert [population.sex for population in reading.populations] == [Sex.MALE, Sex.FEMALE]
    assert "sex-by-number" in codes(reading)
