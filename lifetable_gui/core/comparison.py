"""Running many methods on one table, and ranking them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import ALL_AGES, Floats, probability_of
from lifetable_gui.core.expansion import Expansion, expand
from lifetable_gui.core.fitting import poisson_deviance
from lifetable_gui.core.headline import expectancy_at
from lifetable_gui.core.methods.declaration import Reference
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.methods.standards import built_in_hazard, reference_from
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.table import Abridged, regroup

_ADULT_AGE = 35
_TOLERATED_MISFIT = 0.05  # groups whose sampling error is far above this count for less
_SHAPE_WEIGHT = 2
_MOSTLY_OWN = 0.75  # a method must supply this share of the ages to be recommended

NO_TRUTH_IN_RANGE = error("no-truth-in-range", "The complete table has no values at ages {first} to {last}.")
BEST_BY_TRUTH = note(
    "best-by-truth",
    "The method that suits these data best is “{method}”: it comes nearest to the complete table at ages {first} to {last}.",
)
BEST_FOR_COUNTS = note(
    "best-for-counts",
    "The method that suits these data best is “{method}”: it has the best balance of a plausible shape and agreement with the "
    "{deaths:,.0f} deaths, once chance is allowed for.",
)
BEST_FOR_EXACT = note(
    "best-for-exact",
    "The method that suits these data best is “{method}”: it has the best balance of a plausible shape and agreement with the age groups, "
    "which it misses by {misfit:.1f}%.",
)


@dataclass(frozen=True)
class Criteria:
    """What a comparison runs, and what it measures against."""

    methods: tuple[str, ...] = tuple(key for key, method in METHODS.items() if not method.slow)
    benchmark_e0: float | None = None
    first_age: int = 5
    last_age: int = 70
    truth: Reference | None = None


@dataclass(frozen=True, eq=False)
class Score:
    """Figures are NaN where they do not apply. A method that failed has only its `failure`."""

    method: str
    result: Expansion | None = None
    failure: Notice | None = None
    group_errors: Floats | None = None  # 100 |fitted nqx - nqx|, as in Ibrahim and Siri's tables
    total_error: float = np.nan
    misfit: float = np.nan  # per cent, beyond chance
    roughness: float = np.nan  # per cent
    shape_error: float = np.nan  # per cent
    rises: bool = False
    own_share: float = np.nan
    e0: float = np.nan
    e65: float = np.nan
    benchmark_gap: float = np.nan
    deviance: float = np.nan
    sum_sq_abs: float = np.nan  # criteria 6.1, 6.2 and 6.3 of Panousis
    sum_sq_rel: float = np.nan
    sum_sq_weighted: float = np.nan

    @property
    def score(self) -> float:
        """Lower is better. Adding up to the input earns nothing unless the curve also has a human shape.

        Roughness is left out: in trials on national tables, ranking by it chose curves with twice the error.
        """
        return float(np.hypot(self.misfit, _SHAPE_WEIGHT * self.shape_error))

    @property
    def order(self) -> tuple[int, float]:
        if self.result is None:
            return 2, 0
        return int(self.own_share < _MOSTLY_OWN), self.score if np.isnan(self.sum_sq_rel) else self.sum_sq_rel


def in_usual_groups(source: Abridged) -> Observations:
    """A table at single ages, abridged to 0, 1-4, 5-9, ... with its counts if it has any."""
    table, counts = source.table, source.counts
    starts = np.array(usual_groups(min(85, table.open_age // 5 * 5), table.first_age))
    grouped, rows = regroup(table, starts), starts - table.first_age
    known = source.open_rate is not None or table.open_age >= 100
    seen = Observations(
        starts,
        Measure.QX,
        grouped.qx,
        open_rate=float(grouped.mx[-1]) if known else None,
        sex=source.observations.sex,
    )
    if counts is None:
        return seen
    return replace(
        seen, deaths=np.add.reduceat(counts.deaths, rows), population=np.add.reduceat(counts.exposure, rows)
    )


def compare(source: Abridged, base: Recipe, criteria: Criteria, progress: Progress = unwatched) -> Iterator[Score]:
    """One score for each method, the quick ones first. A complete table is abridged and serves as the truth."""
    truth, at_risk = criteria.truth, None
    if source.is_single_age and source.table.open_age - source.table.first_age >= 20:
        truth = truth or reference_from("", source)
        if source.counts is not None and criteria.truth is None:
            at_risk = np.full(len(ALL_AGES), np.nan)
            at_risk[source.table.ages] = source.counts.exposure + (1 - source.table.ax) * source.counts.deaths
        source = build_abridged(in_usual_groups(source), source.conventions)
    true_qx = None
    if truth is not None:
        scored = (max(criteria.first_age, source.table.first_age) <= ALL_AGES) & (criteria.last_age >= ALL_AGES)
        true_qx = np.where(scored, truth.qx, np.nan)
        if not np.any(true_qx > 0):
            raise InputError(NO_TRUTH_IN_RANGE(first=criteria.first_age, last=criteria.last_age))

    keys = sorted(criteria.methods, key=lambda key: METHODS[key].slow)
    for index, key in enumerate(keys):
        recipe = replace(
            base, method=key, options=base.options if key == base.method else {}, join=None, bootstrap=0
        )
        try:
            result = expand(source, recipe, part_of(progress, index / len(keys), (index + 1) / len(keys)))
        except InputError as failure:
            yield Score(key, failure=failure.notices[0])
        else:
            score = _scored(result, criteria)
            yield score if true_qx is None else _against_truth(score, result, true_qx, at_risk)


def _scored(result: Expansion, criteria: Criteria) -> Score:
    table, exposure, fitted = result.source.table, result.source.hazard_exposure, result.fitted_hazards
    errors = 100 * np.abs(result.fitted_nqx - table.qx[:-1])
    deviance = np.nan
    if exposure is None:
        used = table.hazards > 0
        misfit = np.mean(np.log(np.maximum(fitted[used], 1e-12) / table.hazards[used]) ** 2)
    else:
        deaths = exposure * table.hazards
        deviances = poisson_deviance(deaths, np.maximum(exposure * fitted, 1e-12))
        deviance = float(deviances.sum())
        # A group's deviance is about its deaths times its squared relative error, plus 1 from chance.
        weights = 1 / (1 + _TOLERATED_MISFIT**2 * deaths)
        misfit = max(0.0, float(weights @ (deviances - 1))) / float(weights @ deaths)
    logs = np.log(np.maximum(result.hazard[max(table.first_age, 3) : table.open_age], 1e-8))
    over_standard = np.log(np.maximum(result.hazard, 1e-8) / built_in_hazard(result.source))
    e0 = float(result.table.ex[0]) if table.first_age == 0 else np.nan
    return Score(
        result.recipe.method,
        result,
        group_errors=errors,
        total_error=float(errors.sum()),
        misfit=100 * float(np.sqrt(misfit)),
        roughness=100 * float(np.sqrt(np.mean(np.diff(logs, 3) ** 2))) if len(logs) > 3 else 0.0,
        shape_error=100
        * float(np.sqrt(np.mean(np.diff(over_standard[max(table.first_age, 1) : table.open_age]) ** 2))),
        rises=bool(np.all(np.diff(result.hazard[max(table.first_age, _ADULT_AGE) : table.open_age]) > 0)),
        own_share=1 - len(result.filled_ages) / (table.open_age - table.first_age),
        e0=e0,
        e65=expectancy_at(result.table, 65),
        benchmark_gap=e0 - (criteria.benchmark_e0 or np.nan),
        deviance=deviance,
    )


def _against_truth(score: Score, result: Expansion, true_qx: Floats, at_risk: Floats | None) -> Score:
    """Ages with no deaths in the truth have no relative error, and count only in the absolute one."""
    squares = (probability_of(result.hazard) - true_qx) ** 2
    positive = np.where(true_qx > 0, true_qx, np.nan)
    weighted = np.nan if at_risk is None else float(np.nansum(at_risk * squares / (positive * (1 - positive))))
    return replace(
        score,
        sum_sq_abs=float(np.nansum(squares)),
        sum_sq_rel=float(np.nansum(squares / positive**2)),
        sum_sq_weighted=weighted,
    )


def ranked(scores: Sequence[Score]) -> list[Score]:
    """Best first; then the methods that cover only some ages; then those that failed."""
    return sorted(scores, key=lambda score: score.order)


def verdict(scores: Sequence[Score], criteria: Criteria) -> Notice | None:
    best = min(scores, key=lambda score: score.order, default=None)
    if best is None or best.result is None:
        return None
    name, counts = METHODS[best.method].name, best.result.source.counts
    if not np.isnan(best.sum_sq_rel):
        return BEST_BY_TRUTH(method=name, first=criteria.first_age, last=criteria.last_age)
    if counts is not None:
        return BEST_FOR_COUNTS(method=name, deaths=float(counts.deaths.sum()))
    return BEST_FOR_EXACT(method=name, misfit=best.misfit)
