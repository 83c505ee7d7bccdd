"""Running many methods on one table, and ranking them by how well they predict what they were not shown."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import ALL_AGES, Flags, Floats, probability_of
from lifetable_gui.core.expansion import Expansion, expand
from lifetable_gui.core.judging import agreement
from lifetable_gui.core.judging.chance import deaths_behind, deaths_from_roughness, is_noisy
from lifetable_gui.core.judging.grounds import Grounds, Judge, Weights
from lifetable_gui.core.judging.trials import Trials, own_hazard
from lifetable_gui.core.measures.headline import expectancy_at
from lifetable_gui.core.methods.declaration import Reference
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.methods.standards import reference_from
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.table import Abridged, regroup

_MOSTLY_OWN = 0.75  # a method must supply this share of the scored ages to be recommended
_FEWEST_SINGLE_AGES = 20

NO_TRUTH_IN_RANGE = error("no-truth-in-range", "The complete table has no values at ages {first} to {last}.")
BEST_BY_TRUTH = note(
    "best-by-truth",
    "The method that suits these data best is “{method}”: it comes nearest to the complete table at ages {first} to {last}.",
)
BEST_FOR_COUNTS = note(
    "best-for-counts",
    "The method that suits these data best is “{method}”, judged by how well it predicts deaths that it was not "
    "shown, and by its record on other places with about {deaths:,.0f} deaths.",
)
BEST_FOR_EXACT = note(
    "best-for-exact",
    "The method that suits these data best is “{method}”, judged by how well it divides age groups that it was "
    "shown as one, and by its record on national tables.",
)
BEST_FOR_NOISY = note(
    "best-for-noisy",
    "The method that suits these data best is “{method}”, judged by how well it predicts deaths that it was not "
    "shown. Their number is estimated from the roughness of the table.",
)
NOT_THE_TRUTH = note(
    "not-the-truth", "The single ages hold chance as well as mortality, so they are not taken as the truth."
)
CLOSE_SECOND = note("close-second", "“{method}” does about as well.")
_CLOSE = 1.05


class Basis(StrEnum):
    """What a ranking goes by."""

    TRUTH = "truth"
    DEATHS = "held-out-deaths"
    GROUPS = "merged-groups"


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
    basis: Basis | None = None
    deaths: float = np.nan  # behind the trials
    grounds: Grounds = field(default_factory=Grounds)  # on all the scored ages
    partial: bool = False  # it supplies too few of the scored ages to be recommended
    true_error: float = np.nan  # per cent
    own_share: float = np.nan
    e0: float = np.nan
    e65: float = np.nan
    benchmark_gap: float = np.nan
    # On the method's own ages:
    held_out: float = np.nan  # per cent
    record: float = np.nan  # per cent
    group_errors: Floats | None = None  # 100 |fitted nqx - nqx|, as in Ibrahim and Siri's tables
    total_error: float = np.nan
    misfit: float = np.nan  # per cent, beyond chance
    roughness: float = np.nan  # per cent
    shape_error: float = np.nan  # per cent
    rises: bool = False
    deviance: float = np.nan
    # Criteria 6.1, 6.2 and 6.3 of Panousis, for the whole table that the user gets:
    sum_sq_abs: float = np.nan
    sum_sq_rel: float = np.nan
    sum_sq_weighted: float = np.nan

    @property
    def score(self) -> float:
        """Lower is better."""
        return 100 * self.grounds.score(Weights())

    @property
    def order(self) -> tuple[int, float]:
        if self.result is None:
            return 2, 0
        return int(self.partial), self.true_error if self.basis is Basis.TRUTH else self.score


def in_usual_groups(source: Abridged) -> Observations:
    """A table at single ages, abridged to 0, 1-4, 5-9, ... with its counts if it has any."""
    table, counts, given = source.table, source.counts, source.observations
    starts = np.array(usual_groups(min(85, table.open_age // 5 * 5), table.first_age))
    grouped, rows = regroup(table, starts), starts - table.first_age
    known = source.open_rate is not None or table.open_age >= 100
    seen = Observations(
        starts,
        Measure.QX,
        grouped.qx,
        open_rate=float(grouped.mx[-1]) if known else None,
        sex=given.sex,
        country=given.country,
        year=given.year,
        smooth=given.smooth,
        size=given.size and given.size * given.years,
    )
    if counts is None:
        return seen
    return replace(
        seen, deaths=np.add.reduceat(counts.deaths, rows), population=np.add.reduceat(counts.exposure, rows)
    )


@dataclass(frozen=True, eq=False)
class _Contest:
    trials: Trials
    basis: Basis
    scored: Flags  # by age
    true_qx: Floats | None  # the complete table at the chosen ages, whether or not it can serve as the truth
    at_risk: Floats | None
    with_record: bool


def _contest(source: Abridged, criteria: Criteria) -> _Contest:
    table, truth, at_risk = source.table, criteria.truth, None
    single = source.is_single_age and table.open_age - table.first_age >= _FEWEST_SINGLE_AGES
    shown = build_abridged(in_usual_groups(source), source.conventions) if single else source
    closed = (table.first_age <= ALL_AGES) & (shown.table.open_age > ALL_AGES)
    grouped = Trials(shown, shown, deaths_behind(shown))
    basis = Basis.GROUPS if grouped.deaths is None else Basis.DEATHS
    if truth is None and not single:
        return _Contest(grouped, basis, closed, None, None, with_record=True)

    chosen = (max(criteria.first_age, table.first_age) <= ALL_AGES) & (criteria.last_age >= ALL_AGES)
    true_qx = np.where(chosen, (truth or reference_from("", source)).qx, np.nan)
    if not np.any(true_qx > 0):
        raise InputError(NO_TRUTH_IN_RANGE(first=criteria.first_age, last=criteria.last_age))
    # Beyond the open age there are only the closing laws to compare.
    scored = chosen & closed if np.any(true_qx[closed] > 0) else true_qx > 0
    deaths = None if truth else deaths_behind(source)
    if deaths is None and not is_noisy(true_qx):
        return _Contest(grouped, Basis.TRUTH, scored, true_qx, None, with_record=True)
    if truth is not None:
        return _Contest(grouped, basis, closed, true_qx, None, with_record=True)
    if source.counts is not None:
        at_risk = np.full(len(ALL_AGES), np.nan)
        at_risk[table.ages] = source.counts.exposure + (1 - table.ax) * source.counts.deaths
    # No record describes methods that take noisy figures as exact.
    trials = Trials(shown, source, deaths or deaths_from_roughness(source))
    scored = scored if np.any(scored & closed) else closed
    return _Contest(trials, Basis.DEATHS, scored, true_qx, at_risk, with_record=deaths is not None)


def compare(source: Abridged, base: Recipe, criteria: Criteria, progress: Progress = unwatched) -> Iterator[Score]:
    """One score for each method, the quick ones first. A complete table is abridged before the methods see it."""
    contest = _contest(source, criteria)
    judge = Judge(contest.trials, contest.scored, contest.with_record, part_of(progress, 0, 0))
    keys = sorted(criteria.methods, key=lambda key: METHODS[key].slow)
    for index, key in enumerate(keys):
        options = base.options if key == base.method else {}
        recipe = replace(base, method=key, options=options, join=None, bootstrap=0)
        watch = part_of(progress, index / len(keys), (index + 1) / len(keys))
        fitting = 0.95 if METHODS[key].slow else 0.2
        try:
            result = expand(contest.trials.shown, recipe, part_of(watch, 0, fitting))
        except InputError as failure:
            yield Score(key, failure=failure.notices[0])
        else:
            yield _judged(_described(result, criteria), contest, judge, part_of(watch, fitting, 1))


def _described(result: Expansion, criteria: Criteria) -> Score:
    table, own = result.source.table, ~np.isnan(own_hazard(result))
    groups, deviances = agreement.groups_within(result, own), agreement.deviances(result)
    errors = np.where(groups, 100 * np.abs(result.fitted_nqx - table.qx[:-1]), np.nan)
    e0 = float(result.table.ex[0]) if table.first_age == 0 else np.nan
    return Score(
        result.recipe.method,
        result,
        own_share=float(own.sum()) / (table.open_age - table.first_age),
        e0=e0,
        e65=expectancy_at(result.table, 65),
        benchmark_gap=e0 - (criteria.benchmark_e0 or np.nan),
        group_errors=errors,
        total_error=float(np.nansum(errors)),
        misfit=100 * agreement.misfit(result, own),
        roughness=100 * agreement.roughness(result, own),
        shape_error=100 * agreement.shape_error(result, own),
        rises=agreement.rises(result, own),
        deviance=np.nan if deviances is None else float(deviances[groups].sum()),
    )


def _judged(score: Score, contest: _Contest, judge: Judge, progress: Progress) -> Score:
    result, deaths = score.result, contest.trials.deaths
    assert result is not None
    own, grounds = judge.grounds(result, progress)
    score = replace(
        score,
        basis=contest.basis,
        deaths=np.nan if deaths is None else float(deaths.count.sum()),
        grounds=grounds,
        partial=bool(np.isin(np.flatnonzero(contest.scored), result.filled_ages).mean() > 1 - _MOSTLY_OWN),
        held_out=100 * own.held_out(Weights()),
        record=100 * float(np.sqrt(own.record)),
    )
    if contest.true_qx is None:
        return score
    if contest.basis is Basis.TRUTH:
        score = replace(score, true_error=100 * float(np.sqrt(judge.against_truth(result, contest.true_qx))))
    return _with_sums(score, result, contest.true_qx, contest.at_risk)


def _with_sums(score: Score, result: Expansion, true_qx: Floats, at_risk: Floats | None) -> Score:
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


def verdict(scores: Sequence[Score], criteria: Criteria) -> list[Notice]:
    """Which method is best and why, in a sentence or a few. Empty if none could run."""
    done = [score for score in ranked(scores) if score.result is not None]
    if not done:
        return []
    best, name = done[0], METHODS[done[0].method].name
    if best.basis is Basis.TRUTH:
        said = [BEST_BY_TRUTH(method=name, first=criteria.first_age, last=criteria.last_age)]
    elif best.basis is Basis.GROUPS:
        said = [BEST_FOR_EXACT(method=name)]
    elif np.isnan(best.grounds.record):
        said = [BEST_FOR_NOISY(method=name)]
    else:
        said = [BEST_FOR_COUNTS(method=name, deaths=best.deaths)]
    if len(done) > 1 and done[1].order <= (best.order[0], _CLOSE * best.order[1]):
        said.append(CLOSE_SECOND(method=METHODS[done[1].method].name))
    if best.basis is not Basis.TRUTH and not np.isnan(best.sum_sq_abs):
        said.append(NOT_THE_TRUTH())
    return said
