"""Panousis (2001), Tables 1, 2, C2 and C3, on New Zealand's tables in pymort."""

import numpy as np
import pytest

from benchmarks.national_tables import national_table
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.methods.declaration import Reference, on_all_ages
from lifetable_gui.core.recipe import Recipe
from tests.samples import HP_PARAMETERS, figures

TABLES = (559, 558, 561, 560)
OTHER_SEX = {559: 558, 558: 559, 561: 560, 560: 561}
# Criterion 6.1 x 10^6 / criterion 6.2, as printed.
PRINTED = {
    "hp8": "21.94/0.231 10.79/0.171 6.75/0.240 22.64/0.254",
    "hp8 adjusted": "2.263/0.055 1.405/0.066 0.994/0.102 2.720/0.063",
    "hp9": "21.92/0.230 - 6.724/0.240 -",
    "lagrange": "0.42/0.468 2.28/1.582 0.38/0.705 1.81/1.691",
    "relational": "1.94/0.421 6.67/0.584 1.80/0.300 5.40/0.328",
    "natural-spline": "0.30/0.378 1.64/0.743 0.28/0.479 1.34/0.737",
    "complete-spline": "0.23/0.244 1.78/0.681 0.25/0.306 1.47/0.633",
}
CASES = [
    (name, number, cell)
    for name, row in PRINTED.items()
    for number, cell in zip(TABLES, row.split(), strict=True)
    if cell != "-"
]


@pytest.mark.parametrize(("name", "number", "printed"), CASES)
def test_tables_1_and_2(name, number, printed):
    table = national_table(number)
    reference = Reference("", on_all_ages(0, national_table(OTHER_SEX[number]).qx))
    found = expand(
        table.abridged(), Recipe(name.split()[0], adjust="adjusted" in name, reference=reference)
    ).table.qx[5:71]
    criteria = 1e6 * np.sum((found - table.qx[5:71]) ** 2), np.sum((found / table.qx[5:71] - 1) ** 2)
    for value, text in zip(criteria, printed.split("/"), strict=True):
        assert value == pytest.approx(float(text), rel=0.02, abs=10 ** -len(text.partition(".")[2]))


def parameters(number, method):
    return expand(national_table(number).abridged(), Recipe(method)).parameters


def test_table_c2_parameters():
    np.testing.assert_allclose([one.value for one in parameters(558, "hp8")], HP_PARAMETERS, rtol=0.01)


def test_the_standard_errors_of_table_c2_are_variances():
    errors = {one.name: one.standard_error for one in parameters(558, "hp8")}
    assert (errors["E"] ** 2, errors["F"] ** 2) == pytest.approx((4.208808, 0.054534), rel=0.02)


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (558, ".001443426 .009184438 .101234675 .001702436 25.285255 9.840330 18.71712 5.3209e-5 1.102966"),
        (560, ".001276326 .019514239 .110580101 .001521659 21.920184 6.563069 19.35785 3.96739e-5 1.106421"),
    ],
)
def test_table_c3_parameters(number, printed):
    np.testing.assert_allclose([one.value for one in parameters(number, "hp9")], figures(printed), rtol=0.01)
