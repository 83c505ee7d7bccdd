import numpy as np
import pytest

from lifetable_gui.core.models.families import COALE_DEMENY, FAMILIES, LOG_QUAD, Model
from lifetable_gui.core.models.matching import INDICES, for_sex, index_of, match, spread
from lifetable_gui.core.models.series import series_of
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.observations import Sex
from tests.samples import assert_sound, codes, figures

SERIES = [Model(family, sex) for family in FAMILIES for sex in Sex]
SERIES += [Model(family, sex, "classic") for family in COALE_DEMENY for sex in Sex]
SERIES += [Model("west", Sex.BOTH, gap=4), Model("chilean", Sex.BOTH, gap=-2.5)]
MODELS = SERIES + [Model(LOG_QUAD, sex) for sex in Sex]
WEST, QUAD = Model("west", Sex.BOTH), Model(LOG_QUAD, Sex.FEMALE)


def e0_of(model, indices):
    return match(model, indices).table.ex[0]


@pytest.mark.parametrize(
    ("model", "e0", "q1", "q5", "q20"),
    [
        # Coale and Demeny's levels 13 and 22, as printed in United Nations (1990).
        (Model("west", Sex.FEMALE, "classic"), 50, 0.11831, 0.18152, 0.23010),
        (Model("west", Sex.FEMALE, "classic"), 72.5, 0.02262, 0.02714, 0.03386),
        # United Nations, Extended Model Life Tables (2011).
        (Model("west", Sex.FEMALE), 60, 0.07138, 0.10262, 0.13127),
        (Model("west", Sex.FEMALE), 80, 0.01004, 0.01202, 0.01500),
    ],
)
def test_the_fit_gives_back_published_tables(model, e0, q1, q5, q20):
    table = match(model, {"5q0": q5}).table
    assert 1 - table.lx[[1, 5]] / 100_000 == pytest.approx([q1, q20], abs=1e-4)
    # The classic tables are rebuilt from their regressions, and close a little differently from the printed ones.
    assert table.ex[0] == pytest.approx(e0, abs=0.15 if model.is_classic else 0.05)


@pytest.mark.parametrize(
    ("family", "sex", "index", "expected"),
    [
        ("west", Sex.FEMALE, "1q0", (72.97, 0.022, 0.02653, 0.1194)),
        ("general", Sex.MALE, "5q0", (68.24, 0.03981, 0.05, 0.1746)),
        ("far-eastern", Sex.MALE, "45q15", (64.54, 0.03421, 0.04282, 0.25)),
        ("south-asian", Sex.FEMALE, "e0", (66.0, 0.06935, 0.09851, 0.1402)),
    ],
)
def test_one_index_agrees_with_interpolation_in_the_full_tables(family, sex, index, expected):
    """Computed from the UN's tables, and not MortPak's output."""
    expected = dict(zip(("e0", "1q0", "5q0", "45q15"), expected, strict=True))
    table = match(Model(family, sex), {index: expected[index]}).table
    for name, tolerance in {"e0": 0.06, "1q0": 0.0003, "5q0": 0.0003, "45q15": 0.001}.items():
        assert index_of(table, name) == pytest.approx(expected[name], abs=tolerance)


def test_combining_agrees_with_the_components_worked_on_the_full_tables():
    """Computed, and not MortPak's output."""
    found = match(Model("general", Sex.FEMALE), {"1q0": 0.05, "5q0": 0.07, "45q15": 0.2})
    assert found.table.qx[2:5] == pytest.approx([0.00733, 0.00441, 0.00658], abs=1e-4)


def test_indonesias_censuses_lie_on_classic_west():
    """1980 to 2010, as recalled; not checked against BPS's pages."""
    found = [e0_of(Model("west", Sex.BOTH, "classic"), {"1q0": q}) for q in (0.109, 0.071, 0.047, 0.026)]
    assert found == pytest.approx([52.2, 59.8, 65.5, 70.7], abs=0.2)


@pytest.mark.parametrize(
    ("sex", "q5", "adult", "e0", "q1", "e60"),
    [
        (Sex.FEMALE, 0.0474309, 0.12905887, 70.295, 0.037146, 18.02),
        (Sex.MALE, 0.0511399, 0.21096256, 65.426, 0.041194, 15.59),
        (Sex.FEMALE, 0.0888473, 0.21669601, 62.622, 0.064936, 16.39),
        (Sex.MALE, 0.0801154, 0.27144051, 60.65, 0.062228, 14.71),
    ],
)
def test_log_quad_gives_the_published_tables_of_india(sex, q5, adult, e0, q1, e60):
    """Gupta and Sudharsanan's replication files, made with the routines of the model's authors."""
    table = match(Model(LOG_QUAD, sex), {"5q0": q5, "45q15": adult}).table
    assert table.ex[0] == pytest.approx(e0, abs=0.002)
    assert table.qx[0] == pytest.approx(q1, abs=1e-6)
    assert table.ex[table.row_of(60)] == pytest.approx(e60, abs=0.006)


def test_log_quad_gives_the_published_rates_of_indian_women():
    published = figures(
        ".038341 .002689 .000619 .000428 .000622 .000772 .000956 .001275 .001836 .002702 .004056 .006134 .009284"
        " .015406 .02599 .045864 .079528 .130265 .202935 .297824 .42014 .549928 .674532 .7675"
    )
    assert match(QUAD, {"5q0": 0.0474309, "45q15": 0.12905887}).table.mx == pytest.approx(published, abs=1e-5)


def test_every_index_is_monotonic_in_the_level():
    for model in SERIES:
        series = series_of(model)
        assert np.all(np.diff(series.child, axis=0) < 0) and np.all(np.diff(series.child, axis=1) > 0), model
        for index in INDICES:
            assert np.all(np.diff(series.values(index)) * (1 if index == "e0" else -1) > 0), (model, index)
    for sex in Sex:
        tables = [match(Model(LOG_QUAD, sex), {"5q0": q}).table for q in np.geomspace(0.6, 0.001, 80)]
        for index in INDICES:
            steps = np.diff([index_of(table, index) for table in tables])
            assert np.all(steps * (1 if index == "e0" else -1) > 0), (sex, index)


def test_the_end_levels_can_be_matched():
    for model in (Model(family, sex) for family in FAMILIES for sex in Sex):
        for e0 in (20, 100):
            assert_sound(table := match(model, {"e0": e0}).table)
            assert table.ex[0] == pytest.approx(e0)


@pytest.mark.parametrize(
    "names",
    [*INDICES, "1q0 45q15", "5q0 35q15", "1q0 e0", "5q0 e0", "45q15 e0", "1q0 5q0 45q15", "1q0 5q0 e0"],
)
def test_every_given_index_is_met_by_a_sound_table(names):
    random = np.random.default_rng(1)
    for model in MODELS:
        other = match(Model(random.choice(["west", "general"]), model.sex), {"e0": random.uniform(45, 68)}).table
        indices = {name: index_of(other, name) for name in names.split()}
        table = match(model, indices).table
        assert {name: index_of(table, name) for name in indices} == pytest.approx(indices, rel=1e-8), model
        assert_sound(table)
        assert table.lx[0] == 100_000 and np.all((table.qx[:-1] > 0) & (table.qx[:-1] < 1))
        assert table.mx == pytest.approx(table.dx / table.Lx)


def test_combining_a_tables_own_indices_gives_it_back():
    for model in SERIES:
        own = match(model, {"e0": 74}).table
        found = match(model, {name: index_of(own, name) for name in ("1q0", "45q15")})
        assert found.table.qx == pytest.approx(own.qx, rel=1e-6)
        assert not {"abrupt-join", "levels-apart"} & set(codes(found))


def test_both_sexes_are_a_cohort_of_boys_and_girls():
    both = match(Model("west", Sex.BOTH, gap=4), {"1q0": 0.026}).table
    girls, boys = (
        match(Model("west", sex), {"1q0": for_sex(WEST, {"1q0": 0.026}, sex)["1q0"]}).table
        for sex in (Sex.FEMALE, Sex.MALE)
    )
    assert girls.ex[0] - boys.ex[0] == pytest.approx(4, abs=0.02)
    assert both.lx == pytest.approx((1.05 * boys.lx + girls.lx) / 2.05)
    assert both.Lx == pytest.approx((1.05 * boys.Lx + girls.Lx) / 2.05)


@pytest.mark.parametrize("model", [WEST, Model("south", Sex.BOTH, "classic"), Model(LOG_QUAD, Sex.BOTH)])
def test_the_sexes_of_two_child_indices_average_to_them(model):
    given = {"1q0": 0.04, "5q0": 0.047}
    girls, boys = (for_sex(model, given, sex) for sex in (Sex.FEMALE, Sex.MALE))
    assert {name: (1.05 * boys[name] + girls[name]) / 2.05 for name in given} == pytest.approx(given)
    assert girls["1q0"] < boys["1q0"] < boys["5q0"]


def test_the_spread_is_that_of_the_full_tables():
    found = spread(WEST, {"1q0": 0.026})
    assert [found[family] for family in FAMILIES] == pytest.approx(
        [70.8, 71.8, 72.2, 78.3, 74.3, 76.1, 77.2, 77.2, 70.0], abs=0.06
    )
    beyond = spread(Model("west", Sex.BOTH, "classic"), {"1q0": 0.003})
    assert {family for family, e0 in beyond.items() if np.isnan(e0)} == set(COALE_DEMENY)


@pytest.mark.parametrize(
    ("model", "indices", "code", "column", "words"),
    [
        (WEST, {"1q0": 26}, "index-per-thousand", "1q0", "0.026"),
        (WEST, {"e0": 120}, "index-outside", "e0", "20 to 100"),
        (WEST, {"e0": np.nan}, "index-not-positive", "e0", "above 0"),
        (WEST, {"2q0": 0.1}, "unknown-index", "2q0", "2q0"),
        (Model("west", Sex.FEMALE, "classic"), {"1q0": 0.002}, "index-outside", "1q0", "classic"),
        (WEST, {"1q0": 0.05, "5q0": 0.04, "e0": 60}, "infants-exceed-under-five", "1q0", "0.04"),
        (QUAD, {"1q0": 0.03, "5q0": 0.04}, "indices-of-children-only", "5q0", "45q15"),
        (WEST, {"45q15": 0.2, "35q15": 0.1}, "too-many-indices", "35q15", "45q15"),
        (WEST, {"5q0": 0.05, "45q15": 0.2, "e0": 60}, "too-many-indices", "e0", "45q15"),
        (WEST, {"5q0": 0.3, "e0": 90}, "index-out-of-reach", "e0", "allows"),
        (QUAD, {"5q0": 0.9}, "index-outside", "5q0", "0.001 to 0.6"),
        (QUAD, {"5q0": 0.01, "45q15": 0.9}, "index-out-of-reach", "45q15", "allows"),
        (QUAD, {"45q15": 0.5, "e0": 90}, "index-out-of-reach", "e0", "allows"),
    ],
)
def test_what_cannot_be_met_is_refused(model, indices, code, column, words):
    with pytest.raises(InputError) as refused:
        match(model, indices)
    (notice,) = refused.value.notices
    assert (notice.code, notice.column, notice.rows) == (code, column, (0,)) and words in str(notice)


@pytest.mark.parametrize(
    ("model", "indices", "expected"),
    [
        (WEST, {"1q0": 0.04}, set()),
        (WEST, {"1q0": 0.01}, {"editions-differ"}),
        (WEST, {"45q15": 0.2}, set()),
        (WEST, {"e0": 60}, set()),
        (WEST, {"5q0": 0.02, "45q15": 0.5}, {"levels-apart", "abrupt-join"}),
        (QUAD, {"1q0": 0.02, "5q0": 0.1, "45q15": 0.2}, {"log-quad-no-hump", "odd-infant-share"}),
        (QUAD, {"5q0": 0.02, "45q15": 0.3}, {"log-quad-no-hump", "log-quad-unusual"}),
    ],
)
def test_notices_say_what_is_doubtful(model, indices, expected):
    assert set(codes(match(model, indices))) == expected


def test_only_coale_demeny_titles_name_an_edition():
    titles = [Model(family, Sex.MALE, "classic").title for family in ("west", "general", LOG_QUAD)]
    assert titles == ["Coale-Demeny West (classic tables)", "UN General", "Log-quadratic"]
