"""One table from a family, its child mortality and its adult mortality, after the United Nations' COMBIN."""

from collections.abc import Mapping

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.models.coefficients import coefficients
from lifetable_gui.core.models.families import Model
from lifetable_gui.core.models.fitted import RADIX, young_ax
from lifetable_gui.core.models.indices import ADULT_INDICES, CHILD_INDICES, index_of, solve
from lifetable_gui.core.models.series import BOYS_SHARE, at, matched_level, series_of
from lifetable_gui.core.notices import Notice, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.table import LifeTable, build_table

_ANCHOR = 5  # the row of ages 20-24
_JOIN = 4  # the row of ages 15-19
_ABRUPT = 2
_FAR_APART = 10  # years of e0

ABRUPT_JOIN = warning(
    "abrupt-join",
    "Child and adult mortality join abruptly, so the rates at ages 5-14 are doubtful. Compare the log-quadratic model.",
)
LEVELS_APART = warning(
    "levels-apart",
    "In this family the child mortality goes with a life expectancy of {child:.0f}, and the adult mortality with"
    " {adult:.0f}. Check both figures, or try another family.",
)


def combined_table(model: Model, indices: Mapping[str, float]) -> tuple[LifeTable, list[Notice]]:
    """For two or three indices that `matching` has checked."""
    series = series_of(model)
    levels = {index: matched_level(model, index, value) for index, value in indices.items() if index != "e0"}
    adult_level = next((levels[index] for index in ADULT_INDICES if index in levels), None)
    child_level = next((levels[index] for index in reversed(CHILD_INDICES) if index in levels), None)

    def joined(child: float, adult: float) -> LifeTable:
        q1, _, _, q5 = at(series.child, child)[:4]
        if "1q0" in indices:
            return _join(series.table(adult), model.sex, indices["1q0"], indices.get("5q0"))
        return _join(series.table(adult), model.sex, q1, q5)

    def figure(level: float) -> float:
        child, adult = (level if known is None else known for known in (child_level, adult_level))
        return index_of(joined(child, adult), "e0")

    if child_level is None or adult_level is None:
        found = solve(figure, (0, len(series.lx) - 1), "e0", indices["e0"], model, False)
        child_level, adult_level = (found if known is None else known for known in (child_level, adult_level))
    table, young, old = joined(child_level, adult_level), series.table(child_level), series.table(adult_level)

    notices = []
    child_e0, adult_e0 = float(young.ex[0]), float(old.ex[0])
    if abs(child_e0 - adult_e0) > _FAR_APART:
        notices.append(LEVELS_APART(child=child_e0, adult=adult_e0))
    # The steps into ages 5-9 and 15-19, beside the family's own at each side's level.
    steps = [np.diff(np.log(table.qx / own.qx))[row - 1] for own, row in ((young, 2), (old, _JOIN))]
    if np.abs(steps).max() > np.log(_ABRUPT):
        notices.append(ABRUPT_JOIN())
    return table, notices


def _join(adult: LifeTable, sex: Sex, q1: float, q5: float | None) -> LifeTable:
    """Bend the adult table's own childhood along the UN's two components, through the child's q and its 5q20."""
    qx, ax, n = adult.qx[:-1].copy(), adult.ax[:-1].copy(), adult.widths
    pattern, components = _logit(qx[: _ANCHOR + 1]), _components(sex)

    def through(row: int, q: float) -> Floats:
        weights = np.linalg.solve(components[[row, _ANCHOR]], [_logit(np.array(q)) - pattern[row], 0.0])
        return np.asarray(1 / (1 + np.exp(-2 * (pattern + components @ weights)[:_JOIN])))

    qx[:_JOIN] = through(0, q1)
    if q5 is not None:
        qx[1] = 1 - (1 - q5) / (1 - q1)
        qx[2:_JOIN] = (qx[2:_JOIN] + through(1, qx[1])[2:]) / 2
    ax[:2] = young_ax(q1, sex)
    return build_table(adult.ages, qx / (n - (n - ax) * qx), qx, ax, adult.mx[-1], RADIX)


def _logit(q: Floats) -> Floats:
    return np.asarray(0.5 * np.log(q / (1 - q)))


def _components(sex: Sex) -> Floats:
    if sex is Sex.BOTH:
        return BOYS_SHARE * _components(Sex.MALE) + (1 - BOYS_SHARE) * _components(Sex.FEMALE)
    return np.column_stack(list(coefficients("components", sex).values()))
