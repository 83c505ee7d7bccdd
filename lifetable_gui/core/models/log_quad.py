"""The log-quadratic model: ln m(x) = a + b h + c h² + v k, where h = ln 5q0 (Wilmoth and others 2012)."""

from collections.abc import Callable, Mapping

import numpy as np

from lifetable_gui.core.arrays import Floats, probability_of
from lifetable_gui.core.models.coefficients import coefficients
from lifetable_gui.core.models.families import LOG_QUAD, Model
from lifetable_gui.core.models.fitted import COALE_DEMENY_RULES, RADIX, ages_of, young_ax
from lifetable_gui.core.models.indices import ADULT_INDICES, SPANS, index_of, refusal, solve
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.separation import constant_hazard_share, infant_a0
from lifetable_gui.core.table import LifeTable, build_table

AGES = ages_of("extended")
# Below this range the parabolas turn, and adult mortality rises as child mortality falls.
UNDER_FIVE_RANGE = (0.001, 0.6)
_H_RANGE = (float(np.log(UNDER_FIVE_RANGE[0])), float(np.log(UNDER_FIVE_RANGE[1])))
_K_RANGE = (-10.0, 10.0)
_USUAL_K = 4

NO_HUMP = note("log-quad-no-hump", "The log-quadratic model knows no excess of deaths from AIDS or war.")
UNUSUAL_K = warning(
    "log-quad-unusual",
    "Adult mortality is far from what usually goes with this child mortality (k = {k:.1f}, usually within ±4)."
    " Check both figures.",
)


def _rates(sex: Sex, h: float, k: float) -> Floats:
    """Of ages 0, 5-9, 10-14, ..."""
    terms = coefficients(LOG_QUAD, sex)
    return np.exp(terms["a"] + h * (terms["b"] + h * terms["c"]) + k * terms["v"])


def _infant(sex: Sex, h: float) -> float:
    m0 = float(_rates(sex, h, 0)[0])
    return float(m0 / (1 + (1 - infant_a0(m0, sex, COALE_DEMENY_RULES)) * m0))


def _tables(sex: Sex, h: float, q1: float | None = None) -> Callable[[float], LifeTable]:
    """The table for each k. From age 5 the hazard is constant within a group, as in the authors' own tables."""
    q1 = _infant(sex, h) if q1 is None else q1
    young_q, young_a, n = np.array([q1, 1 - (1 - np.exp(h)) / (1 - q1)]), young_ax(q1, sex), np.diff(AGES)

    def table(k: float) -> LifeTable:
        rates = _rates(sex, h, k)
        hazards = 5 * rates[1:-1]
        qx = np.concatenate((young_q, probability_of(hazards)))
        ax = np.concatenate((young_a, 5 * constant_hazard_share(hazards)))
        return build_table(AGES, qx / (n - (n - ax) * qx), qx, ax, rates[-1], RADIX)

    return table


def _adult(sex: Sex, h: float, k: float, index: str) -> float:
    first, last = SPANS[index]
    return float(-np.expm1(-5 * _rates(sex, h, k)[first // 5 : last // 5].sum()))


def log_quad_table(model: Model, indices: Mapping[str, float]) -> tuple[LifeTable, list[Notice]]:
    """For a set of indices that `matching` has checked."""
    sex = model.sex
    adult = next((index for index in ADULT_INDICES if index in indices), None)

    def k_at(h: float, index: str) -> float:
        return solve(lambda k: _adult(sex, h, k, index), _K_RANGE, index, indices[index], model, False)

    k = 0.0
    if "5q0" in indices or "1q0" in indices:
        h = _child_level(model, indices)
        table_at = _tables(sex, h, indices.get("1q0"))
        if adult:
            k = k_at(h, adult)
        elif "e0" in indices:
            k = solve(lambda k: float(table_at(k).ex[0]), _K_RANGE, "e0", indices["e0"], model, False)
    else:
        if adult and "e0" in indices:
            bounds = _levels_that_allow(model, adult, indices[adult])
            h = solve(
                lambda h: float(_tables(sex, h)(k_at(h, adult)).ex[0]), bounds, "e0", indices["e0"], model, False
            )
            k = k_at(h, adult)
        else:
            ((index, value),) = indices.items()
            h = solve(lambda h: index_of(_tables(sex, h)(0), index), _H_RANGE, index, value, model, True)
        table_at = _tables(sex, h)
    return table_at(k), [NO_HUMP(), *([UNUSUAL_K(k=k)] if abs(k) > _USUAL_K else [])]


def _child_level(model: Model, indices: Mapping[str, float]) -> float:
    if "5q0" not in indices:
        return solve(lambda h: _infant(model.sex, h), _H_RANGE, "1q0", indices["1q0"], model, True)
    if not UNDER_FIVE_RANGE[0] <= indices["5q0"] <= UNDER_FIVE_RANGE[1]:
        raise refusal("5q0", indices["5q0"], UNDER_FIVE_RANGE, model)
    return float(np.log(indices["5q0"]))


def _levels_that_allow(model: Model, index: str, value: float) -> tuple[float, float]:
    """The range of h in which some k gives this adult index."""
    levels = np.linspace(*_H_RANGE, 40)
    least, most = (np.array([_adult(model.sex, h, k, index) for h in levels]) for k in _K_RANGE)
    allowed = levels[(least < value) & (value < most)]
    if not allowed.size:
        raise refusal(index, value, (least.min(), most.max()), model)
    return float(allowed[0]), float(allowed[-1])
