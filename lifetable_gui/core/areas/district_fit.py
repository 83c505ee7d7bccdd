"""Fitting a whole district, to find what all the other tables say of each one."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.areas.hierarchy import SHAPES, Position, hierarchy_of
from lifetable_gui.core.areas.likeness import before_the_data, improved
from lifetable_gui.core.areas.tree import Information, solve
from lifetable_gui.core.arrays import ALL_AGES, Floats, Ints
from lifetable_gui.core.closing.open_group import correction_at
from lifetable_gui.core.inference.evidence import Evidence, entries_of, evidence_of
from lifetable_gui.core.inference.posterior import posterior_of
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.standards.prior import Gaussian, Kernel, shipped_prior
from lifetable_gui.core.table import Abridged

FEWEST_PLACES = 5
# Fixed numbers, so that one more death never changes where the fit stops.
_ROUNDS, _PASSES = 9, 2
_AT_ONCE = 256
# Room for what the shapes cannot draw, such as a place's own age heaping: in a curve, and so in a group's log rate.
_ROOM, _ROOM_IN_A_GROUP = Kernel(local_size=0.04, youth_size=0.04, broad_size=0.0), 0.04**2


@dataclass(frozen=True, eq=False)
class Loan:
    """What is known of one table's curve without its own deaths."""

    whole: Gaussian  # a stack of one: all places together, for its sex
    mean: Floats  # of the coefficients of `SHAPES`
    covariance: Floats
    doubt: float  # see `Likeness`
    places: int


def fit_district(sources: Sequence[Abridged], positions: Sequence[Position], loans: list[Loan]) -> Iterator[float]:
    """Adds a loan for each table, which must have counts. Yields the share done, so that the work can be laid aside."""
    sexes = [position.sex for position in positions]
    wholes = {
        sex: _whole([source for source, own in zip(sources, sexes, strict=True) if own is sex])
        for sex in set(sexes)
    }
    stacks = [(rows, counted_evidence([sources[row] for row in rows])) for rows in stacks_of(sources, _AT_ONCE)]
    hierarchy = hierarchy_of(positions)
    tiers, spreads = hierarchy.tiers, hierarchy.spreads
    likeness = [before_the_data(spread, len(tier.parents)) for tier, spread in zip(tiers, spreads, strict=True)]
    coefficients = np.zeros((len(sources), len(SHAPES)))
    seen = Information(np.empty((*coefficients.shape, len(SHAPES))), np.empty_like(coefficients))
    for done in range(_ROUNDS):
        for rows, evidence in stacks:
            yield done / _ROUNDS
            base = np.concatenate([wholes[sexes[row]].mean for row in rows])
            seen.precision[rows], seen.pull[rows] = _information(evidence, base, coefficients[rows])
        for _ in range(_PASSES):
            yield done / _ROUNDS
            known, steps = solve(tiers, [one.by_node() for one in likeness], seen)
            likeness = list(map(improved, likeness, spreads, steps))
        # Scoring overshoots where far more died than expected.
        step = known.mean - coefficients
        coefficients += step / np.maximum(np.abs(step @ SHAPES).max(axis=1, keepdims=True), 1)
    others, doubts = seen.taken_from(known), (likeness[-2].doubt[tiers[-1].parents] + likeness[-1].doubt).tolist()
    loans += [
        Loan(wholes[sex], mean, covariance, doubt, len(tiers[-2].parents))
        for sex, mean, covariance, doubt in zip(sexes, others.mean, others.covariance, doubts, strict=True)
    ]


def stacks_of(sources: Sequence[Abridged], most: int) -> Iterator[list[int]]:
    """The indexes of tables that share their age groups."""
    alike: dict[bytes, list[int]] = defaultdict(list)
    for index, source in enumerate(sources):
        alike[source.table.ages.tobytes()].append(index)
    for indexes in alike.values():
        yield from (indexes[start : start + most] for start in range(0, len(indexes), most))


def counted_evidence(sources: Sequence[Abridged]) -> Evidence:
    return evidence_of(sources, correction_at(shipped_prior().world.open_group, sources[0].table.open_age))


def _information(evidence: Evidence, base: Floats, coefficients: Floats) -> tuple[Floats, Floats]:
    """The likelihood of the coefficients near these values.

    Its weights are the expected deaths. Weights that heed the observed ones overstate what sparse counts tell, and
    the places would seem more alike than they are.
    """
    entries, slopes = entries_of(base + coefficients @ SHAPES, evidence.bounds)
    residuals, noise = evidence.linearised(entries)
    expected_noise = replace(evidence, observed=np.exp(entries)).linearised(entries)[1]
    design = slopes @ SHAPES.T
    targets = residuals * expected_noise / noise + (design @ coefficients[:, :, None])[:, :, 0]
    weighted = design.mT / (expected_noise + _ROOM_IN_A_GROUP)[:, None, :]
    return weighted @ design, (weighted @ targets[:, :, None])[:, :, 0]


def _whole(sources: Sequence[Abridged]) -> Gaussian:
    """The recommended method on the pooled counts. It gives the fine shape; the tree moves it to fit all tables."""
    ages = _common_ages(sources)
    deaths, exposure = np.zeros((2, len(ages)))
    for source in _divisible(sources, ages):
        assert source.counts is not None
        rows = np.searchsorted(source.table.ages, ages)
        deaths += np.add.reduceat(source.counts.deaths, rows)
        exposure += np.add.reduceat(source.counts.exposure, rows)
    seen, years = sources[0].observations, [year for one in sources if (year := one.observations.year)]
    pooled = build_abridged(
        Observations(ages, Measure.COUNTS, deaths, exposure, sex=seen.sex), sources[0].conventions
    )
    mixture = shipped_prior().mixture(seen.sex, seen.country, float(np.mean(years)) if years else None)
    posterior = posterior_of(counted_evidence([pooled]), mixture)
    assert posterior.covariance is not None
    return Gaussian(posterior.curve, posterior.covariance + _ROOM.covariance(np.zeros((1, len(ALL_AGES)))))


def _divisible(sources: Sequence[Abridged], ages: Ints) -> list[Abridged]:
    """Those whose groups add up to these."""
    needed = set(ages.tolist())
    return [one for one in sources if needed.issubset(one.table.ages.tolist())]


def _common_ages(sources: Sequence[Abridged]) -> Ints:
    """Among the commonest sets of groups, the one that best combines many people with many groups."""
    counts = Counter(tuple(source.table.ages.tolist()) for source in sources)

    def worth(ages: Ints) -> float:
        people = sum(float(one.counts.exposure.sum()) for one in _divisible(sources, ages) if one.counts)
        return people * min(len(ages), 20) ** 3

    return max((np.array(ages) for ages in sorted(counts, key=lambda ages: (-counts[ages], ages))[:8]), key=worth)
