"""Brass's relational logit: Y(x) = α + β Yˢ(x), where Y = 0.5 ln((1 - l) / l), by least squares."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from lifetable_gui.core.arrays import TOP_AGE, Floats, Ints
from lifetable_gui.core.models.coefficients import coefficients
from lifetable_gui.core.models.families import Model
from lifetable_gui.core.models.matching import match
from lifetable_gui.core.models.single_ages import smooth_hazard, survivors
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.table import LifeTable

STANDARD_E0 = 60
_LAST_AGE = 99  # of Brass's standard
_FEWEST_POINTS = 3
_USUAL_BETA = (0.8, 1.25)

TOO_FEW = error(
    "too-few-logits", "The logit fit needs at least three ages under 100 by which some, but not all, have died."
)
POOR_STANDARD = warning(
    "poor-logit-standard",
    "β is {beta:.2f}, outside 0.8 to 1.25: the standard's age pattern is not like this table's.",
)
BIRTHS_ASSUMED = note(
    "logit-births", "The table starts at age {age}. Its survivors are taken to be out of {births:,.0f} born."
)
FROM_FIRST_AGE = note(
    "logit-from-first-age",
    "The table starts at age {age}, so survival is counted from that age, in the standard too. α and β cannot be"
    " compared with those of a table from birth.",
)


@dataclass(frozen=True, eq=False)
class LogitFit:
    alpha: float  # the higher, the higher is mortality
    beta: float  # above 1, mortality leans towards adults
    ages: Ints
    observed: Floats
    standard: Floats
    notices: tuple[Notice, ...]


def logit_fit(table: LifeTable, standard: Model | None) -> LogitFit:
    """Against a model at e0 = 60, or with None against Brass's general standard.

    A table that starts after birth is counted from its first age if its first l(x) is a round radix, such as
    100,000 or 5,000. Otherwise, as with l(1) = 0.9641, the births are the next power of ten.
    """
    first, start, notices = table.first_age, float(table.lx[0]), []
    model = _survivors(standard)[table.ages]
    if first > 0 and not np.isclose(start, float(f"{start:.1g}"), rtol=1e-9, atol=0):
        start = float(10 ** np.ceil(np.log10(start)))
        notices.append(BIRTHS_ASSUMED(age=first, births=start))
    elif first > 0:
        model = model / model[0]
        notices.append(FROM_FIRST_AGE(age=first))
    own = table.lx / start
    used = (own > 0) & (own < 1) & (table.ages <= _LAST_AGE)
    if len(np.unique(own[used])) < _FEWEST_POINTS:
        raise InputError(TOO_FEW())
    observed, expected = (0.5 * np.log(1 / lx[used] - 1) for lx in (own, model))
    beta, alpha = map(float, np.polyfit(expected, observed, 1))
    if not _USUAL_BETA[0] <= beta <= _USUAL_BETA[1]:
        notices.append(POOR_STANDARD(beta=beta))
    return LogitFit(alpha, beta, table.ages[used], observed, expected, tuple(notices))


@lru_cache(maxsize=64)
def _survivors(standard: Model | None) -> Floats:
    if standard is not None:
        return survivors(smooth_hazard(match(standard, {"e0": STANDARD_E0}).table))
    lx = 1 / (1 + np.exp(2 * coefficients("brass")["logits"]))
    return np.concatenate(([1.0], lx, np.full(TOP_AGE - _LAST_AGE, np.nan)))
