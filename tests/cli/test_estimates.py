import numpy as np
import pytest

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.indirect.completeness import Censuses, completeness
from tools import make_census

CHILDREN, CENSUSES = (RESOURCES / "examples" / name for name in ("children.csv", "two-censuses.csv"))
DATES = ("--dates", "2010-09-15,2020-09-15")
MOTHERS = [f"{age}-{age + 4}" for age in range(15, 50, 5)]
RESPONDENTS = [f"{age}-{age + 4}" for age in range(5, 50, 5)]
# The United Nations' sample for MortPak's QFIVE, and the 1q0 that it prints.
BORN, SURVIVING = (
    [0.154, 1.129, 2.562, 4.008, 5.237, 5.956, 6.243],
    [0.138, 0.999, 2.24, 3.477, 4.432, 4.946, 5.013],
)
QFIVE = [0.10583, 0.09758, 0.09177, 0.0873, 0.09239, 0.09318, 0.10097]
# Iraq, 1997, and the 45q15 that Timaeus gives in the IUSSP's Tools for Demographic Estimation (2013).
ALIVE = np.array([0.9918, 0.9819, 0.9665, 0.9415, 0.9005, 0.8374, 0.7678, 0.638, 0.4941])
IRAQ = [0.072, 0.085, 0.096, 0.11, 0.126, 0.143, 0.137, 0.159, 0.167]
WOMEN = np.array([9000.0, 8000, 7000, 6000, 5000, 4000, 3000])
DEAD = np.subtract(BORN, SURVIVING).round(3)


def csv(header, *columns):
    return "\n".join([header, *(",".join(map(str, row)) for row in zip(*columns, strict=True))]) + "\n"


def true_expectancy(year):
    hazard = make_census.hazard(year)
    alive = np.exp(-np.append(0, np.cumsum(hazard)))
    return (alive[:-1] + alive[1:]).sum() / 2 - 0.35 * hazard[0]


def test_the_examples_are_what_their_script_writes():
    assert CHILDREN.read_text() == make_census.children_csv() and CENSUSES.read_text() == make_census.censuses_csv()


CHILD_LAYOUTS = {
    "means": csv("age,women,born,surviving", MOTHERS, [1] * 7, BORN, SURVIVING),
    "means alone": csv("Age of mother,Mean CEB,Mean CS", MOTHERS, BORN, SURVIVING),
    "means beside women": csv("Umur,Jumlah perempuan,Rata-rata ALH,Rata-rata AMH", MOTHERS, WOMEN, BORN, SURVIVING),
    "Indonesian": "Perempuan menurut umur\n"
    + csv("Umur ibu,Perempuan,Anak lahir hidup,Anak masih hidup", MOTHERS, WOMEN, WOMEN * BORN, WOMEN * SURVIVING),
    "dead": csv("age,children dead,children ever born,N", MOTHERS, WOMEN * DEAD, WOMEN * BORN, WOMEN),
    "share dead": csv("age,average parity,proportion dead", MOTHERS, BORN, DEAD / BORN),
    "with what follows": csv(
        "age,women,born,surviving,dead,mean CEB,proportion dead",
        *(MOTHERS, WOMEN, WOMEN * BORN, WOMEN * SURVIVING, WOMEN * DEAD, BORN, (DEAD / BORN).round(3)),
    ),
    "per 1,000 born": csv("age,mean CEB,Children dead per 1000 born", MOTHERS, BORN, (1000 * DEAD / BORN).round(1)),
    "per 1,000 women": csv(
        "age,women,Born per 1000 women,Surviving per 1000 women",
        MOTHERS,
        WOMEN,
        *(np.round(np.multiply(1000, one)) for one in (BORN, SURVIVING)),
    ),
    "percent surviving": csv("age,mean CEB,% surviving", MOTHERS, BORN, (100 - 100 * DEAD / BORN).round(2)),
    "the mothers' sex": csv("sex,age,born,surviving", ["female"] * 7, MOTHERS, BORN, SURVIVING),
    "at home and elsewhere": csv(
        "age,CEB,living at home,living elsewhere,dead", MOTHERS, BORN, np.subtract(SURVIVING, 0.1), [0.1] * 7, DEAD
    ),
    "living and dead": csv("age,children living,children dead", MOTHERS, SURVIVING, DEAD),
    "long": csv("age,indicator,value", MOTHERS * 2, ["Ever born"] * 7 + ["Surviving"] * 7, BORN + SURVIVING),
    "across": csv(
        "Age," + ",".join(MOTHERS), ["Children ever born", "Children surviving"], *zip(BORN, SURVIVING, strict=True)
    ),
    "other ages": csv("age,born,surviving", ["10-14", *MOTHERS, "50+"], [0, *BORN, 6], [0, *SURVIVING, 4.5]),
}


@pytest.mark.parametrize("layout", CHILD_LAYOUTS)
def test_children_give_qfives_figures_however_they_are_written(lifetable, write, layout):
    flags = ("--date", "1974-01-15", "--family", "latin-american", "--mean-age", 26)
    rows = lifetable("children", write(CHILD_LAYOUTS[layout]), *flags).rows
    assert list(rows) == ["table", "family", "age", "x", "qx", "date", "q1", "q5", "e0"]
    assert rows.q1.tolist() == pytest.approx(QFIVE, abs=0.0003) and rows.date[2] == pytest.approx(1970.3, abs=0.05)


def test_sons_and_daughters_side_by_side_are_two_populations_of_those_sexes(lifetable, write):
    header = "Umur,Wanita,Anak lahir hidup,,Anak masih hidup,\n,,Laki-laki,Perempuan,Laki-laki,Perempuan"
    both = write(csv(header, MOTHERS, WOMEN, *[WOMEN * BORN / 2] * 2, *[WOMEN * SURVIVING / 2] * 2))
    rows = lifetable("children", both, "--family", "west").rows
    for name, sex in (("Laki-laki", "male"), ("Perempuan", "female")):
        alone = lifetable(
            "children", write(CHILD_LAYOUTS["means"], "one.csv"), "--family", "west", "--sex", sex
        ).rows
        assert rows.e0[rows.table == name].tolist() == pytest.approx(alone.e0.tolist())


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (
            csv("age,born,surviving", MOTHERS, BORN, [*SURVIVING[:3], 4.5, *SURVIVING[4:]]),
            "row 5: error: Age 30-34",
        ),
        (csv("age,born,surviving", MOTHERS, WOMEN * BORN, WOMEN * SURVIVING), "error: Age 15-"),
        (csv("age,born,surviving,dead", MOTHERS, BORN, SURVIVING, [*DEAD[:6], 0.2]), "row 8: error: Age 45-49"),
        (csv("age,born,surviving", MOTHERS[1:], BORN[1:], SURVIVING[1:]), "within 15-29"),
        (csv("age,born,surviving", [*MOTHERS[:6], "45-54"], BORN, SURVIVING), "row 8: error: Age 45-54"),
        (csv("age,a,b", MOTHERS, BORN, SURVIVING), "--column C=born"),
    ],
)
def test_impossible_children_are_refused_by_their_cell(lifetable, write, text, told):
    run = lifetable("children", write(text), "--family", "west")
    assert (run.status, run.out) == (2, "") and told in run.err


def test_a_mistyped_count_of_children_is_pointed_out(lifetable, write):
    assert "typing error" not in lifetable("children", CHILDREN).err
    run = lifetable("children", write(CHILDREN.read_text().replace("22474", "20474")), "--family", "west")
    assert [line.split(": ")[1] for line in run.err.splitlines() if "typing error" in line] == ["row 4"]


def test_a_batch_goes_on_past_a_bad_place_and_gives_each_census_its_own_date(lifetable, write):
    keys = [key for key in ("A,2010", "A,2020", "B,2020") for _ in MOTHERS]
    text = csv("district,year,age,born,surviving", keys, MOTHERS * 3, BORN * 3, [*SURVIVING, *SURVIVING, *[9] * 7])
    run = lifetable("children", write(text), "--date", "2020-09-15")
    assert run.status == 2 and "B / 2020" in run.err and run.rows.family.nunique() == 9
    dates = run.rows[(run.rows.family == "west") & (run.rows.age == 25)].date.tolist()
    assert dates[1] - dates[0] == pytest.approx(10.2, abs=0.01)


ASKED = np.arange(9, 0, -1) * 10_000
ORPHAN_LAYOUTS = {
    "shares": csv("age,mother_alive", RESPONDENTS, ALIVE),
    "percentages": csv("Age,Respondents,Mother alive (%)", RESPONDENTS, ASKED, (100 * ALIVE).round(2)),
    "counts": csv(
        "Umur,Ibu masih hidup,Ibu meninggal,Tidak tahu", RESPONDENTS, ASKED * ALIVE, ASKED * (1 - ALIVE), [700] * 9
    ),
    "not known": csv("Age,Total,Mother alive,Don't know", RESPONDENTS, ASKED + 700, ASKED * ALIVE, [700] * 9),
    "percent not known": csv("Age,Mother alive (%),Don't know (%)", RESPONDENTS, 97 * ALIVE, [3] * 9),
    "dead": csv("Age,Respondents,Mother dead", RESPONDENTS, ASKED, (ASKED * (1 - ALIVE)).round()),
    "percent dead": csv("Age,% mother dead", RESPONDENTS, (100 - 100 * ALIVE).round(2)),
    "orphaned": csv("age,proportion maternal orphans", RESPONDENTS, (1 - ALIVE).round(4)),
    "by title": "Survival of mothers\n"
    + csv("sex,age,asked,alive", ["male"] * 9, RESPONDENTS, ASKED, ASKED * ALIVE),
}


@pytest.mark.parametrize("layout", ORPHAN_LAYOUTS)
def test_orphans_give_the_published_figures_however_they_are_written(lifetable, write, layout):
    flags = ("--date", "1997-10-16", "--mean-age", 28.28, "--family", "west", "--sex", "male")
    rows = lifetable("orphans", write(ORPHAN_LAYOUTS[layout]), *flags).rows
    assert list(rows) == ["table", "family", "age", "survival", "date", "q45_15"]
    assert rows.q45_15.tolist() == pytest.approx(IRAQ, abs=0.001) and rows.date[0] == pytest.approx(
        1994.2, abs=0.05
    )


def test_fathers_never_take_the_mothers_age(lifetable, write):
    path = write(csv("age,mother alive,father alive", RESPONDENTS, ALIVE, ALIVE**2))
    run = lifetable("abridged", path, "--mean-age", 28)
    assert run.status == 2 and "--fathers-age" in run.err and set(run.rows.table) == {"female"}
    assert lifetable("abridged", path, "--mean-age", 28, "--fathers-age", 34).rows.table.nunique() == 2


def test_orphans_and_children_make_one_table_that_has_both_figures(lifetable, write):
    run = lifetable("abridged", write(ORPHAN_LAYOUTS["shares"]), CHILDREN, "--mean-age", 28.28)
    lx = run.rows.set_index("age").lx
    assert run.rows.table.nunique() == 1 and "ages 5-14, 60+ is assumed" in run.err
    assert 1 - lx[60] / lx[15] == pytest.approx(np.mean(IRAQ[2:6]), abs=0.001)
    both = lifetable("abridged", CHILDREN).rows.qx[0]
    assert 0.8 * both < run.rows.qx[0] < 0.95 * both, "girls die less"


def census_layouts(write):
    ages, deaths, first, second = zip(
        *(line.split(",") for line in CENSUSES.read_text().splitlines()[1:]), strict=True
    )
    total = [10 * int(one) for one in deaths]
    return {
        "numbered": [write(csv("age,population1,population2,deaths", ages, first, second, deaths))],
        "numbered backwards": [
            write(csv("age,deaths,population2,population1", ages, deaths, second, first), "n.csv")
        ],
        "later first": [write(csv("age,Pop 2020,Pop 2010,deaths", ages, second, first, deaths), "a.csv")],
        "named": [write(csv("Umur,SP2010,SP2020,Kematian", ages, first, second, total), "b.csv"), "--years", 10],
        "by hand": [
            write(csv("age,deaths,x,y", ages, deaths, second, first), "c.csv"),
            "--column",
            "C=population2",
            "--column",
            "D=population",
        ],
        "apart": [
            write(csv("age,deaths", ages, deaths), "deaths.csv"),
            write(csv("year,age,population", [2010] * 18 + [2020] * 18, ages * 2, first + second), "people.csv"),
        ],
    }


def test_two_censuses_give_the_true_completeness_however_they_are_written(lifetable, write):
    for name, words in census_layouts(write).items():
        rows = lifetable("completeness", *words, *DATES).rows
        assert rows.method.tolist() == ["ggb", "seg", "ggb-seg"], name
        assert rows.completeness.tolist() == pytest.approx([make_census.REGISTERED] * 3, abs=0.01), name


def test_migrants_are_used_and_stay_with_their_ages(lifetable, write):
    lines = CENSUSES.read_text().splitlines()
    text = "\n".join([f"{lines[0]},Net migrants", *(f"{line},-40" for line in lines[1:])])
    run = lifetable("completeness", write(text), *DATES)
    deaths, first, second = np.loadtxt(lines[1:], delimiter=",", usecols=(1, 2, 3)).T
    direct = completeness(Censuses(np.arange(0, 90, 5), deaths, first, second, np.full(18, -40.0), 10))
    assert "Not used" not in run.err
    assert run.rows.completeness.tolist() == pytest.approx([one.completeness for one in direct.estimates], abs=1e-4)


@pytest.mark.parametrize("header", ["Out-migrants", "Migrasi keluar", "Net migrants 2010-2020"])
def test_migrants_that_may_not_be_yearly_net_arrivals_are_left_out_aloud(lifetable, write, header):
    lines = CENSUSES.read_text().splitlines()
    run = lifetable(
        "completeness", write("\n".join([f"{lines[0]},{header}", *(f"{line},400" for line in lines[1:])])), *DATES
    )
    assert f"warning: “{header}” was not used" in run.err
    assert run.rows.completeness[1] == pytest.approx(make_census.REGISTERED, abs=0.01)


def test_deaths_of_the_last_year_or_of_ten_are_not_taken_for_the_yearly_mean(lifetable, write):
    ages, (deaths, first, second) = (
        [*range(0, 85, 5), "85+"],
        np.loadtxt(CENSUSES, delimiter=",", skiprows=1, usecols=(1, 2, 3)).T,
    )
    late = write(
        csv(
            "age,Deaths 2020,First census,Second census",
            ages,
            (deaths * (second / first) ** 0.48).round(1),
            first,
            second,
        )
    )
    assert lifetable("completeness", late, *DATES).rows.completeness[2] == pytest.approx(
        make_census.REGISTERED, abs=0.01
    )
    summed = write(csv("age,Deaths 2010-2019,SP2010,SP2020", ages, 10 * deaths, first, second), "ten.csv")
    assert "--years 10 " in lifetable("completeness", summed, *DATES).err


def test_a_given_sex_is_that_of_the_deaths_and_not_of_the_children_beside_them(lifetable):
    girls, both = (
        lifetable("abridged", CENSUSES, CHILDREN, *flags).rows.qx[0] for flags in (("--sex", "female"), ())
    )
    assert 0.8 * both < girls < 0.95 * both


def test_women_beside_deaths_are_their_population_and_a_years_births_are_no_enquiry(lifetable, write):
    village = (RESOURCES / "examples" / "village.csv").read_text().splitlines()[1:]
    women, plain = (
        write("\n".join([f"Age,Deaths,{word}", *village]), f"{word}.csv") for word in ("Women", "Population")
    )
    assert lifetable("abridged", women).rows.mx.tolist() == lifetable("abridged", plain).rows.mx.tolist()
    births = write(
        csv("Age,Population,Live births,Deaths", MOTHERS, WOMEN, [90, 700, 800, 600, 300, 90, 20], range(8, 15))
    )
    assert lifetable("abridged", births).rows.mx[0] == pytest.approx(8 / 9000)


def test_orphans_of_both_parents_are_not_dropped(lifetable, write):
    text = csv("Age,Total,Maternal orphans,Double orphans", RESPONDENTS, ASKED, range(90, 99), range(9))
    run = lifetable("orphans", write(text), "--mean-age", 27)
    assert run.status == 2 and "both parents" in run.err


def test_corrected_deaths_and_children_give_the_true_table(lifetable):
    run = lifetable("expand", CENSUSES, CHILDREN, *DATES, "--date", "2020-09-15", "--correct")
    assert run.rows.table.nunique() == 1 and run.rows.ex[0] == pytest.approx(true_expectancy(2015.7), abs=0.3)
    groups = lifetable("abridged", CENSUSES, *DATES, "--correct").rows.mx[1:17]
    assert groups.tolist() == pytest.approx(make_census.hazard(2015.7)[5:85].reshape(16, 5).mean(axis=1), rel=0.05)
    assert lifetable("expand", CENSUSES).rows.ex[0] > true_expectancy(2015.7) + 5


def test_a_correction_spares_children_and_shows_the_people_as_counted(lifetable):
    plain, run = (lifetable("abridged", CENSUSES, *DATES, *flags) for flags in ((), ("--correct", "seg")))
    share = lifetable("completeness", CENSUSES, *DATES).rows.completeness[1]
    assert (plain.rows.mx / run.rows.mx).tolist() == pytest.approx([1, *[share] * 17], rel=0.006)
    assert run.rows.population.tolist() == pytest.approx(plain.rows.population.tolist(), rel=0.006)
    assert "under age 5 are taken as registered" in run.err


def test_a_correction_is_made_once_after_regrouping_or_pooling(lifetable, write):
    people, deaths = (one[-1] for one in make_census._projected())
    columns = (
        [*range(100), "100+"],
        *(np.add.reduceat(one, np.arange(101)).round(3) for one in (0.7 * deaths, people)),
    )
    path = write(csv("age,deaths,population", *columns))
    single, grouped = (
        lifetable("abridged", path, "--correct", *flags).rows.ex[0] for flags in ((), ("--regroup",))
    )
    assert grouped == pytest.approx(single, abs=0.3)
    twice = write(
        csv("place,age,deaths,population", ["A"] * 101 + ["B"] * 101, *(list(one) * 2 for one in columns)), "b.csv"
    )
    assert lifetable("abridged", twice, "--correct", "--pool").rows.ex[0] == pytest.approx(single)


def test_a_model_names_its_edition_and_the_spread(lifetable):
    classic, extended = (
        lifetable("model", "--family", "west", "--sex", "female", "--match", "1q0=0.012", *flags)
        for flags in (("--edition", "classic"), ())
    )
    assert classic.rows.qx[0] == extended.rows.qx[0] == pytest.approx(0.012)
    assert extended.rows.ex[0] - classic.rows.ex[0] == pytest.approx(2, abs=0.3)
    assert "(classic tables)" in classic.err and "UN Chilean" in extended.err


@pytest.mark.parametrize(
    "words", [(), ("--match", "1q0=26"), ("--match", "e0=150"), ("--match", "e0=60", "--match", "e0=70")]
)
def test_a_model_that_cannot_be_matched_is_refused(lifetable, words):
    run = lifetable("model", *words)
    assert (run.status, run.out) == (2, "") and "error" in run.err


def test_each_row_of_a_file_of_infant_rates_gets_its_model(lifetable, write):
    path = write("Kabupaten;Tahun;AKB laki-laki;AKB perempuan\nAceh;2020;30,5;22\nBali;2020;18;900\n")
    run = lifetable("abridged", path)
    infants = run.rows[run.rows.age == 0]
    assert infants.table.tolist() == ["Aceh / 2020 / male", "Aceh / 2020 / female", "Bali / 2020 / male"]
    assert infants.qx.tolist() == pytest.approx([0.0305, 0.022, 0.018]) and infants.ex.iloc[1] == pytest.approx(
        72.97, abs=0.06
    )
    assert run.status == 2 and "row 3: error" in run.err


def test_a_title_may_name_the_rate_and_a_place_without_one_is_told(lifetable, write):
    run = lifetable(
        "abridged", write("Angka Kematian Bayi per 1000\nProvinsi,2010,2020\nAceh,28,19.4\nBali,x,x\nSumber: BPS\n")
    )
    assert run.rows.qx[run.rows.age == 0].tolist() == pytest.approx([0.028, 0.0194]) and "Bali / 2020" in run.err


@pytest.mark.parametrize("family", ["north", "chilean"])
def test_a_model_table_is_found_to_be_of_its_own_family(lifetable, write, family):
    made = lifetable("model", "--family", family, "--sex", "male", "--match", "e0=61")
    rows = lifetable("families", write(made.out), "--sex", "male").rows
    assert (
        list(rows)[:4] == ["table", "family", "score", "e0"]
        and len(rows) == 9
        and rows.score.is_monotonic_increasing
    )
    assert rows.family[0] == family and rows.e0[0] == pytest.approx(61, abs=0.05)
    assert (rows.alpha[0], rows.beta[0]) == pytest.approx((-0.04, 1), abs=0.05)


def test_a_report_on_many_places_says_that_their_adults_are_assumed(lifetable, write, tmp_path):
    places = [place for place in "ABC" for _ in MOTHERS]
    surviving = [round(one * share, 3) for share in (1, 1.01, 1.02) for one in SURVIVING]
    path = write(csv("district,age,born,surviving", places, MOTHERS * 3, BORN * 3, surviving))
    lifetable("report", path, "--overview", "-o", tmp_path / "a.html")
    text = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "3 of the tables rest on indirect estimates" in text and "5+ is assumed" in text


def test_the_report_says_what_was_measured_and_what_assumed(lifetable, write, tmp_path):
    lifetable(
        "report",
        write(ORPHAN_LAYOUTS["shares"]),
        CHILDREN,
        "--mean-age",
        28,
        "--date",
        "2020-09-15",
        "-o",
        tmp_path / "a.html",
    )
    text = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(
        part in text
        for part in ("0-4: Measured", "15-59: Measured", "5-14, 60+: Assumed", "over time", "2020-09-15")
    )
    lifetable("report", RESOURCES / "examples" / "village.csv", "--checks", "-o", tmp_path / "b.html")
    text = (tmp_path / "b.html").read_text(encoding="utf-8")
    assert "Which family fits" in text and "Preston-Coale" in text and "Assumed" not in text
