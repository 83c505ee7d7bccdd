"""A population beside all the families of model life tables."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TypeVar

from lifetable_gui.core.models.families import FAMILIES, LOG_QUAD_NAME, Model
from lifetable_gui.core.models.family_fit import FamilyFit, family_fits
from lifetable_gui.core.models.logit_fit import LogitFit, logit_fit
from lifetable_gui.core.notices import InputError, Notice, note, warning
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr

_T = TypeVar("_T")
Fit = tuple[FamilyFit, LogitFit | None]
_POOR_SCORE = 5.0  # years

BEST_FAMILY = note("best-family", "{model} fits best, at a life expectancy of about {e0:.1f}.")
NONE_FITS_WELL = warning(
    "none-fits-well", "No family fits well: even in the best, the ages disagree by {score:.1f} years on average."
)
BRASS = note("brass-logit", "Against Brass's general standard, α is {alpha:.5f} and β is {beta:.5f}.")


@dataclass(frozen=True, eq=False)
class Fits:
    ranked: list[Fit]
    brass: LogitFit | None
    findings: tuple[Notice, ...]
    notices: tuple[Notice, ...]


def family_name(key: str) -> str:
    return tr(FAMILIES.get(key, LOG_QUAD_NAME))


def with_family(population: Population, family: str) -> Population:
    return replace(population, estimation=replace(population.estimation, family=family))


def by_each_family(population: Population, estimate: Callable[[Population], _T]) -> dict[str, _T]:
    """Without those that give no estimate."""
    found = {}
    for key in FAMILIES:
        with suppress(InputError):
            found[key] = estimate(with_family(population, key))
    return found


def fits_of(source: Abridged, edition: str | None) -> Fits:
    sex, edition = source.observations.sex, edition or "extended"
    notices: list[Notice] = []

    def logit(standard: Model | None) -> LogitFit | None:
        try:
            return logit_fit(source.table, standard)
        except InputError as failure:
            notices.extend(one for one in failure.notices if one not in notices)
            return None

    ranked = [(fit, logit(Model(fit.family, sex, edition))) for fit in family_fits(source.table, sex, edition)]
    best, brass = ranked[0][0], logit(None)
    findings = [BEST_FAMILY(model=Model(best.family, sex, edition).title, e0=best.e0)]
    findings += [BRASS(alpha=brass.alpha, beta=brass.beta)] if brass else []
    notices += [NONE_FITS_WELL(score=best.score)] * (best.score > _POOR_SCORE)
    return Fits(ranked, brass, tuple(findings), (*best.notices, *(brass.notices if brass else ()), *notices))
