"""A model life table from one index, or from a child's and an adult's."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.models.combining import combined_table
from lifetable_gui.core.models.families import COALE_DEMENY, FAMILIES, LOG_QUAD, Model
from lifetable_gui.core.models.indices import CHILD_INDICES, INDICES, index_of
from lifetable_gui.core.models.log_quad import log_quad_table
from lifetable_gui.core.models.series import at, matched_level, series_of, tied_sexes
from lifetable_gui.core.notices import InputError, Message, Notice, error, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.table import LifeTable

__all__ = ["INDICES", "Matched", "for_sex", "index_of", "match", "spread"]

LIFELIKE_GAP = 4
_USUAL_INFANT_SHARE = (0.4, 0.96)
_EDITIONS_AGREE = 0.5  # years of e0

NO_INDEX = error("no-index", "Give at least one of 1q0, 5q0, 45q15, 35q15 and e0.")
UNKNOWN_INDEX = error("unknown-index", "“{index}” is not one of 1q0, 5q0, 45q15, 35q15 and e0.")
NOT_POSITIVE = error("index-not-positive", "{index} must be a number above 0.")
PER_THOUSAND = error(
    "index-per-thousand", "{index} is a probability, between 0 and 1. If {value} is per thousand, give {meant}."
)
INFANTS_EXCEED = error(
    "infants-exceed-under-five", "1q0 = {q1} must be less than 5q0 = {q5}, which includes the deaths of infants."
)
CHILDREN_ONLY = error(
    "indices-of-children-only",
    "1q0 and 5q0 together say no more about adults than one of them. Give only one, or add 45q15, 35q15 or e0.",
)
TOO_MANY = error("too-many-indices", "{index} and {other} would both fix adult mortality. Leave one out.")
ODD_INFANT_SHARE = warning("odd-infant-share", "1q0 is {share:.0%} of 5q0, which is unusual. Check both figures.")
EDITIONS_DIFFER = warning(
    "editions-differ",
    "At this level the editions of the Coale-Demeny tables differ: {model} gives a life expectancy of {e0:.1f}.",
)


@dataclass(frozen=True, eq=False)
class Matched:
    table: LifeTable
    model: Model
    notices: tuple[Notice, ...]


def match(model: Model, indices: Mapping[str, float]) -> Matched:
    """The table of `model` that has every one of `indices`."""
    indices = _checked(indices)
    _check_together(indices)
    table, notices = _table(model, indices)
    if "1q0" in indices and "5q0" in indices:
        share = indices["1q0"] / indices["5q0"]
        if not _USUAL_INFANT_SHARE[0] <= share <= _USUAL_INFANT_SHARE[1]:
            notices.append(ODD_INFANT_SHARE(share=share))
    if model.family in COALE_DEMENY:
        other = replace(model, edition="extended" if model.is_classic else "classic")
        if "e0" not in indices and abs((e0 := _e0(other, indices)) - table.ex[0]) > _EDITIONS_AGREE:
            notices.append(EDITIONS_DIFFER(model=other, e0=e0))
    return Matched(table, model, tuple(notices))


def spread(model: Model, indices: Mapping[str, float]) -> dict[str, float]:
    """e0 under each family and the log-quadratic model; NaN where one cannot match."""
    indices = _checked(indices)
    _check_together(indices)
    return {family: _e0(replace(model, family=family), indices) for family in (*FAMILIES, LOG_QUAD)}


def for_sex(model: Model, indices: Mapping[str, float], sex: Sex) -> dict[str, float]:
    """One sex's 1q0 and 5q0, from either or both of those of the two sexes together.

    The log-quadratic model does not tie its sexes, so it borrows the differences of the extended West tables.
    """
    child = _checked({index: indices[index] for index in CHILD_INDICES if index in indices})
    both = Model("west", Sex.BOTH) if model.family == LOG_QUAD else replace(model, sex=Sex.BOTH)
    both = replace(both, gap=LIFELIKE_GAP)
    series = series_of(both)
    own = series if sex is Sex.BOTH else tied_sexes(both)[sex is Sex.MALE]
    levels = [matched_level(both, index, value) for index, value in child.items()]
    q1 = float(at(own.lx[:, 0] - own.lx[:, 1], levels[0]))
    later = float(at(own.lx[:, 1] - own.lx[:, 2], levels[-1]))
    if len(child) == 2:
        later *= (child["5q0"] - child["1q0"]) / float(at(series.lx[:, 1] - series.lx[:, 2], levels[-1]))
    return {"1q0": q1, "5q0": q1 + later}


def _table(model: Model, indices: Mapping[str, float]) -> tuple[LifeTable, list[Notice]]:
    if model.family == LOG_QUAD:
        return log_quad_table(model, indices)
    if len(indices) > 1:
        return combined_table(model, indices)
    ((index, value),) = indices.items()
    return series_of(model).table(matched_level(model, index, value)), []


def _e0(model: Model, indices: Mapping[str, float]) -> float:
    try:
        return float(_table(model, indices)[0].ex[0])
    except InputError:
        return np.nan


def _fault(message: Message, index: str, **values: object) -> Notice:
    return Notice(message, {"index": index, **values}, (0,), index)


def _checked(indices: Mapping[str, float]) -> dict[str, float]:
    """As floats, in the order of `INDICES`."""
    faults = [] if indices else [NO_INDEX(rows=(0,))]
    for index, value in indices.items():
        if index not in INDICES:
            faults.append(_fault(UNKNOWN_INDEX, index))
        elif not 0 < value < np.inf:
            faults.append(_fault(NOT_POSITIVE, index))
        elif index != "e0" and value >= 1:
            faults.append(_fault(PER_THOUSAND, index, value=float(value), meant=value / 1000))
    if not faults and indices.get("1q0", 0) >= indices.get("5q0", 1):
        faults.append(_fault(INFANTS_EXCEED, "1q0", q1=float(indices["1q0"]), q5=float(indices["5q0"])))
    if faults:
        raise InputError(*faults)
    return {index: float(indices[index]) for index in INDICES if index in indices}


def _check_together(indices: Mapping[str, float]) -> None:
    others = [index for index in indices if index not in CHILD_INDICES]
    if len(indices) == 2 and not others:
        raise InputError(_fault(CHILDREN_ONLY, "5q0"))
    # With no child index, e0 may stand in for one.
    if len(others) > 1 and not (len(indices) == 2 and "e0" in indices):
        raise InputError(_fault(TOO_MANY, others[1], other=others[0]))
