"""Each method against something that it did not produce."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import minimize

from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.methods import king, six_term
from lifetable_gui.core.methods.declaration import Reference, on_all_ages
from lifetable_gui.core.methods.lagrange import lagrange_weights
from lifetable_gui.core.methods.penalised import penalised_poisson
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.standards.levels import national_levels, to_hazard
from tests.samples import AGES, HP_QX, abridged, codes, expected_counts, figures, from_single_ages, village

X = np.arange(111)
OWN = Reference("own", on_all_ages(0, HP_QX))


def qx_of(source, method, **options):
    return expand(source, Recipe(method, options, reference=OWN)).table.qx


def under(force):
    """One-year probabilities, by numerical integration of a force of mortality."""
    return np.array([-np.expm1(-quad(force, age, age + 1)[0]) for age in X])


@pytest.mark.parametrize(
    ("weights", "published"),
    [
        (king.KING_WEIGHTS[1], "0 -.064 .912 .168 -.016 0"),
        (
            six_term.everett_weights(np.array([0.2]), six_term.FOURTH_DIFFERENCE["sprague"])[0],
            ".0128 -.0976 .9344 .1744 -.0256 .0016",
        ),
        (
            six_term.everett_weights(np.array([0.2]), six_term.FOURTH_DIFFERENCE["shovelton"])[0],
            ".0112 -.0896 .9184 .1904 -.0336 .0032",
        ),
        (lagrange_weights(np.arange(-2, 4), np.array([0.2]))[0], ".008064 -.07392 .88704 .22176 -.04928 .006336"),
        (
            lagrange_weights(np.array([1, 5, 10, 15, 20, 25]), np.array([6]))[0].round(3),
            "-.042 .798 .355 -.152 .048 -.007",
        ),
    ],
)
def test_published_weights(weights, published):
    np.testing.assert_allclose(weights, figures(published), atol=1e-12)


@pytest.mark.parametrize(
    ("method", "published"),
    [("beers", ".0117 -.0921 .9234 .1854 -.0311 .0027"), ("sprague", ".0128 -.0976 .9344 .1744 -.0256 .0016")],
)
def test_the_weights_are_applied_to_the_right_ages(method, published):
    source = from_single_ages(HP_QX)
    assert expand(source, Recipe(method)).table.lx[41] == pytest.approx(source.table.lx[7:13] @ figures(published))


def test_hendersons_and_jenkinss_formulas_as_the_thesis_writes_them():
    source, s = from_single_ages(HP_QX), 0.4
    d = [np.diff(source.table.lx[7:13], order) for order in range(6)]  # from u(-2), around age 40
    start = d[0][2] + s * d[1][2]
    henderson = start + s * (s - 1) / 2 * (d[2][1] - d[4][0] / 6) + (s**3 - s) / 6 * (d[3][1] - d[5][0] / 6)
    jenkins = (
        start
        + s * (s - 1) / 2 * d[2][1]
        + (s**3 - s) / 6 * d[3][1]
        - s**3 * (s - 1) / 12 * d[4][1]
        - s * (s - 1) ** 3 / 12 * d[4][0]
    )
    assert expand(source, Recipe("henderson")).table.lx[42] == pytest.approx(henderson, rel=1e-12)
    assert expand(source, Recipe("jenkins")).table.lx[42] == pytest.approx(jenkins, rel=1e-12)


def test_the_curve_of_sines_blends_two_quartics():
    source = from_single_ages(HP_QX)
    left, right = (
        np.polyval(np.polyfit(np.array(AGES[at : at + 5]) - 42, source.table.lx[at : at + 5], 4), 0)
        for at in (7, 8)
    )
    expected = left + (right - left) * (1 - np.cos(0.4 * np.pi)) / 2
    assert expand(source, Recipe("sines")).table.lx[42] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("method", "degree", "ages"),
    [
        *((method, 4, slice(5, 86)) for method in ("sprague", "shovelton", "sines", "beers")),
        *((method, 3, slice(5, 86)) for method in ("henderson", "jenkins")),
        ("lagrange", 5, slice(76)),
        ("elandt-johnson", 5, slice(76)),
        ("natural-spline", 1, slice(86)),
        ("complete-spline", 2, slice(86)),
        ("quadratic-spline", 2, slice(5, 86)),
    ],
)
def test_exact_on_a_polynomial(method, degree, ages):
    lx = 1e5 - 200 * X - 7e4 * (X / 100) ** degree
    groups = AGES if method != "quadratic-spline" else list(range(5, 90, 5))
    table = expand(abridged("lx", lx[groups], groups), Recipe(method)).table
    np.testing.assert_allclose(
        table.lx[: 86 - groups[0]][ages.start - groups[0] if ages.start else 0 : ages.stop - groups[0]],
        lx[ages],
        rtol=1e-9,
    )


def test_the_quadratic_spline_follows_the_papers_recursion():
    lx = expand(
        abridged("lx", [1000, 900, 700, 300], [50, 60, 70, 80]),
        Recipe("quadratic-spline", {"first-slope": "chord"}),
    ).table.lx
    # The slopes are -10, -10, -30 and -50.
    np.testing.assert_allclose(lx[[5, 15, 25]], [950, 825, 525])


def test_elandt_johnson_is_exact_on_gompertz_from_75():
    qx = under(lambda x: 5e-5 * 1.1**x)
    ages = usual_groups(100)
    np.testing.assert_allclose(qx_of(from_single_ages(qx, ages), "elandt-johnson")[75:100], qx[75:100], rtol=1e-9)


def test_the_monotone_spline_is_exact_on_a_quadratic_hazard_and_never_negative():
    qx = under(lambda x: 0.002 + 1e-5 * x**2)
    np.testing.assert_allclose(qx_of(from_single_ages(qx), "monotone-spline")[:85], qx[:85], rtol=1e-9)
    assert "impossible-q" not in codes(expand(village(), Recipe("monotone-spline")))
    assert "impossible-q" in codes(expand(village(), Recipe("natural-spline")))


def test_king_is_exact_on_a_quadratic():
    def quadratic(x):
        return 50 + 2 * x + 0.1 * x**2

    deaths, people = quadratic(X[:90]), 1e5 - 5 * X[:90] ** 2
    source = village(np.add.reduceat(deaths, AGES), np.add.reduceat(people, AGES))
    np.testing.assert_allclose(
        qx_of(source, "king", basis="counts")[10:80], -np.expm1(-deaths / people)[10:80], rtol=1e-9
    )
    qx = quadratic(X[:90]) / 1e5
    np.testing.assert_allclose(
        qx_of(abridged("qx", np.add.reduceat(qx, AGES)), "king")[10:80], qx[10:80], rtol=1e-9
    )


def test_kings_regression_recovers_a_line_through_the_standard():
    standard = (50 + 0.1 * X**2) / 1e5
    source = abridged("qx", np.add.reduceat(1.3 * standard[:90] + 2e-4, AGES))
    result = expand(source, Recipe("king", {"regress": True}, reference=Reference("", on_all_ages(0, standard))))
    np.testing.assert_allclose([parameter.value for parameter in result.parameters], [1.3, 2e-4], rtol=1e-8)


@pytest.mark.parametrize("weights", ["ordinary", "relative"])
def test_reed_is_exact_on_its_own_curves(weights):
    adult = (2e-4 + 1e-8 * X**3) * 1.0251234**X
    young = (1e-5 * X + 1e-4) * 0.989943**X
    young *= adult[22] / young[22]
    pivots = np.where(X < 22, young, adult)[np.array(AGES) + 2]
    found = qx_of(abridged("mx", 2 * pivots / (2 - pivots)), "reed", weights=weights)
    np.testing.assert_allclose(found[5:21], young[5:21], rtol=1e-8)
    np.testing.assert_allclose(found[25:85], adult[25:85], rtol=1e-8)
    assert found[23] == pytest.approx(0.4 * young[23] + 0.6 * adult[23])


def test_pollards_correction_recovers_gompertz_in_a_growing_population():
    def force(x):
        return 8e-5 * np.exp(0.09 * x)

    def people(x):
        return np.exp(-0.03 * x - force(x) / 0.09)

    rates = [quad(lambda x: people(x) * force(x), age, age + 5)[0] / quad(people, age, age + 5)[0] for age in AGES]
    errors = [
        np.abs(qx_of(abridged("mx", rates), "pollard", growth=growth) / under(force) - 1)[35:80].max()
        for growth in (3.0, 0.0)
    ]
    assert errors[0] < 0.001 < 0.005 < errors[1]


@pytest.mark.parametrize(
    ("method", "options", "parameters"),
    [
        ("gompertz", {}, {"b": 4e-5, "c": 1.1}),
        ("makeham", {}, {"a": 8e-4, "b": 4e-5, "c": 1.1}),
        ("makeham", {"criterion": "king-hardy"}, {"a": 8e-4, "b": 4e-5, "c": 1.1}),
        ("perks", {}, {"a": 8e-4, "b": 4e-5, "c": 1.1, "d": 6e-5}),
        ("kannisto", {}, {"b": 4e-5, "c": 1.1}),
    ],
)
def test_a_law_recovers_its_parameters_and_closes_the_table(method, options, parameters):
    a, b, c = parameters.get("a", 0), parameters["b"], parameters["c"]
    d = b if method == "kannisto" else parameters.get("d", 0)
    qx = under(lambda x: (a + b * c**x) / (1 + d * c**x))
    result = expand(from_single_ages(qx), Recipe(method, options))
    assert {one.name: one.value for one in result.parameters} == pytest.approx(parameters, rel=1e-3)
    closed = expand(from_single_ages(qx), Recipe("monotone-spline", closure=method)).table.qx
    np.testing.assert_allclose(closed[85:101], qx[85:101], rtol=0.03)


def test_a_law_by_likelihood_is_the_poisson_maximum():
    source = village()
    exposure, deaths = source.hazard_exposure[9:], source.counts.deaths[9:-1]

    def minus_log_likelihood(logs):
        expected = exposure * np.diff(np.exp(logs[0] + logs[1] * (np.array(AGES[9:]) - 70))) / logs[1]
        return np.sum(expected - deaths * np.log(expected))

    level, slope = minimize(minus_log_likelihood, [-3, 0.1], method="Nelder-Mead", tol=1e-12).x
    found = [parameter.value for parameter in expand(source, Recipe("gompertz")).parameters]
    np.testing.assert_allclose(found, [np.exp(level - 70 * slope), np.exp(slope)], rtol=1e-4)


def test_topals_recovers_a_spline_over_its_standard():
    qx = 1 - (1 - HP_QX) ** np.exp(np.interp(X, [0, 1, 10, 20, 40, 70, 100], [0.5, 0.8, 0.3, -0.2, 0.1, 0.2, -0.1]))
    np.testing.assert_allclose(qx_of(village(*expected_counts(qx, 1e9)), "topals")[:85], qx[:85], rtol=0.02)


def test_relational_is_exact_on_a_multiple_of_its_standard():
    qx = 1 - (1 - HP_QX) ** 1.7
    np.testing.assert_allclose(qx_of(from_single_ages(qx), "relational")[:85], qx[:85], rtol=1e-10)


def test_the_penalised_solver_agrees_with_a_general_optimiser():
    random = np.random.default_rng(0)
    composition, basis = np.kron(np.eye(4), np.ones(3)) * 20, random.random((12, 5))
    counts, penalty = np.array([40.0, 0, 75, 130]), 3 * np.eye(5)

    def objective(theta):
        expected = composition @ np.exp(basis @ theta)
        return 2 * np.sum(expected - counts * np.log(expected)) + theta @ penalty @ theta

    np.testing.assert_allclose(
        penalised_poisson(counts, composition, basis, penalty).coefficients,
        minimize(objective, np.zeros(5)).x,
        atol=5e-3,
    )


def test_pclm_recovers_a_smooth_curve_from_counts():
    qx = under(lambda x: 5e-4 + 4e-5 * 1.1**x)
    np.testing.assert_allclose(qx_of(village(*expected_counts(qx, 1e9)), "pclm")[1:83], qx[1:83], rtol=0.02)


def test_pclm_is_exact_where_its_penalty_is_zero():
    dx = 10 * 1.04**X
    table = expand(abridged("dx", np.add.reduceat(dx, AGES)), Recipe("pclm")).table
    np.testing.assert_allclose(table.dx[:85], dx[:85], rtol=1e-4)


@pytest.mark.parametrize("sex", Sex)
@pytest.mark.parametrize("level", [20, 50, 75, 90])
def test_a_built_in_standard_has_its_life_expectancy(sex, level):
    assert 0.5 + np.exp(-np.cumsum(to_hazard(national_levels().mean(sex, level)))).sum() == pytest.approx(
        level, abs=0.1
    )
