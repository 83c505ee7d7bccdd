import re

import numpy as np
import pytest

from lifetable_gui import api
from lifetable_gui.bundled import MANUAL
from tests.samples import AGES, DEATHS, HP_PARAMETERS, HP_QX, UN_MX, VILLAGE_CSV, nqx_of


def test_the_manuals_examples_run(write, monkeypatch):
    monkeypatch.chdir(write(VILLAGE_CSV, "villages.csv").parent)
    scope = {}
    for code in re.findall(r"```python\n(.*?)```", (MANUAL / "python.md").read_text(encoding="utf-8"), re.DOTALL):
        exec(code, scope)
    assert scope["complete"].table["ex"][0] == pytest.approx(68.4, abs=0.05)


def test_the_public_names():
    assert api.__all__ == ["InputError", "Result", "abridged", "expand", "overview", "read"]


def test_published_and_known_values_come_through():
    assert api.abridged(AGES, mx=UN_MX, sex="male", a0_rule="coale-demeny").table["ex"][0] == pytest.approx(
        35, abs=0.005
    )
    grouped = api.abridged(AGES, qx=[*nqx_of(HP_QX), 1])
    assert api.expand(grouped, "hp8").parameters["F"][0] == pytest.approx(HP_PARAMETERS[5], rel=1e-5)
    borrowed = api.expand(grouped, "relational", reference=api.abridged(range(111), qx=HP_QX))
    np.testing.assert_allclose(borrowed.table["qx"][:85], HP_QX[:85])


@pytest.mark.parametrize(
    "arguments",
    [
        {},
        {"mx": UN_MX, "qx": UN_MX},
        {"mx": UN_MX[1:]},
        {"mx": UN_MX, "sex": "f"},
        {"deaths": DEATHS, "population": [1]},
        {"mx": UN_MX, "years": 0},
    ],
)
def test_bad_arguments_raise_input_error(arguments):
    with pytest.raises(api.InputError):
        api.abridged(AGES, **arguments)
