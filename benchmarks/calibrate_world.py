"""Rebuild the model of the world's mortality from the UN's tables: `python -m benchmarks.calibrate_world FOLDER`."""

import argparse
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields
from pathlib import Path

import numpy as np
from scipy.optimize import least_squares, nnls
from scipy.special import softmax

from benchmarks.world_tables import AGES, WorldTable, world_tables
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.closing.open_group import age_structure, regressors, sources_of_doubt
from lifetable_gui.core.inference.evidence import evidence_of
from lifetable_gui.core.inference.laplace import mode_of
from lifetable_gui.core.inference.weighing import blend
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.levels import Levels, national_levels, to_hazard
from lifetable_gui.core.standards.prior import Kernel, Settings, national_mixture
from lifetable_gui.core.standards.world import OPEN_AGES, WORLD_FILE, Patterns, Shapes, World, year_weights
from lifetable_gui.core.table import AgeStructure, regroup, years_lived

LEVEL_CLASSES, SHAPE_CLASSES = 6, 3  # the kinds of curve start as these classes of level, each split by shape
FACTORS = 14
DIRECTIONS = 12
HALF_LIFE = 14.0  # years: users' data are mostly recent, so older tables count for less
FEWEST_PEOPLE = 200.0  # thousands; below this, rounding spoils the numbers of the oldest
# The UN's populations are smoothed estimates. A count has errors of age and coverage too, taken to be this large.
COUNT_ERROR = 0.05
_MARKS = np.array([0, *range(2, 100, 5)])


def single_ages(tables: Sequence[WorldTable], levels: Levels) -> Floats:
    """Curves that add up to the tables' groups, with the national tables' shape within them."""
    curves = np.empty((len(tables), levels.means[Sex.BOTH].shape[1]))
    for sex in Sex:
        mixture, rows = national_mixture(levels, sex, Settings()), _rows_of(tables, sex)
        for start in range(0, len(rows), 32):
            evidence = evidence_of([tables[row].abridged for row in rows[start : start + 32]])
            # Rates at 100+ are capped, and five-year groups are too wide for a rule to give q at 95-99.
            evidence.exposure[:, -2:] = 0
            curves[rows[start : start + 32]] = mode_of(evidence, blend(evidence, mixture).prior).curve
    return curves


def _rows_of(tables: Sequence[WorldTable], sex: Sex) -> list[int]:
    return [row for row, table in enumerate(tables) if table.sex is sex]


def _recency(tables: Sequence[WorldTable]) -> Floats:
    weights = 2 ** ((np.array([table.year for table in tables]) - 2020) / HALF_LIFE)
    return np.asarray(weights / weights.sum())


def _factors(residuals: Floats, weights: Floats, count: int) -> Floats:
    """F, with F'F the leading part of the weighted covariance. Each row's sign is fixed, so that builds repeat."""
    sizes, directions = np.linalg.eigh((residuals.T * weights) @ residuals / weights.sum())
    rows = (np.sqrt(np.maximum(sizes, 1e-12)) * directions).T[::-1][:count]
    return np.asarray(rows * np.sign(rows.sum(axis=1, keepdims=True)))


def _classes(values: Floats, weights: Floats, count: int) -> Floats:
    """Which of `count` classes of equal weight each value falls in."""
    order = np.argsort(values)
    classes = np.empty(len(values))
    classes[order] = np.minimum(np.cumsum(weights[order]) / weights.sum() * count // 1, count - 1)
    return classes


def fit_shapes(curves: Floats, weights: Floats) -> Shapes:
    """A mixture of Gaussians by expectation-maximisation, on every fifth age."""
    level = _classes(years_lived(to_hazard(curves)).sum(axis=1), weights, LEVEL_CLASSES)
    young_adults = curves[:, 25:40].mean(axis=1) - (curves[:, 1:5].mean(axis=1) + curves[:, 60:75].mean(axis=1)) / 2
    kinds = level * SHAPE_CLASSES
    for one in range(LEVEL_CLASSES):
        kinds[level == one] += _classes(young_adults[level == one], weights[level == one], SHAPE_CLASSES)
    members = (kinds == np.arange(LEVEL_CLASSES * SHAPE_CLASSES)[:, None]) * weights
    # The room that the prior adds keeps a kind from shrinking onto one of the UN's model schedules.
    marks, room = curves[:, _MARKS], Kernel().covariance(np.zeros((1, curves.shape[1])))[np.ix_(_MARKS, _MARKS)]
    for _ in range(40):
        shares = members.sum(axis=1)
        gaps = marks - (members @ marks / shares[:, None])[:, None]
        covariances = (gaps.mT * members[:, None]) @ gaps / shares[:, None, None] + room / 10
        distances = ((gaps @ np.linalg.inv(covariances)) * gaps).sum(axis=2)
        priors = np.log(shares) - np.linalg.slogdet(covariances)[1] / 2
        members = softmax(priors[:, None] - distances / 2, axis=0) * weights
    means = members @ curves / members.sum(axis=1, keepdims=True)
    factors = [_factors(curves - mean, own, FACTORS) for mean, own in zip(means, members, strict=True)]
    return Shapes(members.sum(axis=1) / members.sum(), means, np.array(factors))


def fit_patterns(tables: Sequence[WorldTable], curves: Floats, countries: Sequence[str]) -> Patterns:
    """Each country's path through the leading principal components, with years of crisis played down."""
    weights = _recency(tables)
    centre = weights @ curves
    directions = _factors(curves - centre, weights, DIRECTIONS)
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    own_scores, design = (curves - centre) @ directions.T, np.array([year_weights(table.year) for table in tables])
    rows_of, neighbours = defaultdict(list), defaultdict(list)
    for row, table in enumerate(tables):
        rows_of[table.country].append(row)
        neighbours[table.subregion, table.year].append(row)
    scores = []
    for country in countries:
        rows = rows_of[country]
        trust = np.ones((len(rows), 1))
        for _ in range(6):
            path = np.linalg.lstsq(trust * design[rows], trust * own_scores[rows])[0]
            misfit = np.linalg.norm(own_scores[rows] - design[rows] @ path, axis=1, keepdims=True)
            trust = 1 / np.hypot(1, misfit / (2 * np.median(misfit) + 1e-9))
        scores.append(path)
    apart = curves.copy()
    for rows in neighbours.values():
        apart[rows] -= curves[rows].mean(axis=0)
    return Patterns(centre, directions, np.array(scores), _factors(apart, weights, FACTORS))


def open_group_case(table: WorldTable, open_age: int) -> tuple[float, float, AgeStructure]:
    """The life table's rate for the open group, the rate that the population would show, and its structure."""
    (deaths, people), grouped = table.counts(open_age), regroup(table.abridged.table, AGES[open_age >= AGES])
    return float(grouped.mx[-1]), float(deaths[-1] / people[-1]), age_structure(grouped, people)


def fit_open_group(tables: Sequence[WorldTable]) -> Floats:
    """For each open age, the fields of `core.closing.open_group.Correction`."""
    tables = [table for table in tables if table.people.sum() > FEWEST_PEOPLE and table.sex is not Sex.BOTH]
    weights = _recency(tables)
    return np.array([_regression([open_group_case(t, age) for t in tables], weights) for age in OPEN_AGES.tolist()])


def _regression(cases: Sequence[tuple[float, float, AgeStructure]], weights: Floats) -> list[float]:
    true, counted = np.log([case[:2] for case in cases]).T
    entering, trend = np.array([[case[2].entering, case[2].trend] for case in cases]).T
    usual, root = float(weights @ true), np.sqrt(weights)
    growth, level, before = regressors(true, usual, entering, trend)

    def gaps(slopes: Floats, scale: Floats | float = 1.0) -> Floats:
        fitted = slopes[0] * np.exp(slopes[1] * level) * growth + slopes[2] * before
        return np.asarray(scale * (true - counted - fitted))

    slopes = least_squares(gaps, np.array([0.3, -1, 0]), args=(root,)).x
    squares, sizes = gaps(slopes) ** 2, np.column_stack([np.ones(len(true)), *sources_of_doubt(growth, level)])
    variance, *by_source = nnls(root[:, None] * sizes, root * squares)[0]
    return [usual, *slopes, max(variance, weights @ squares / 4) + 2 * (slopes[0] * COUNT_ERROR) ** 2, *by_source]


def calibrate_world(tables: Sequence[WorldTable], levels: Levels) -> World:
    curves, countries = single_ages(tables, levels), tuple(sorted({table.country for table in tables}))
    shapes, patterns = {}, {}
    for sex in Sex:
        rows = _rows_of(tables, sex)
        own = [tables[row] for row in rows]
        shapes[sex], patterns[sex] = (
            fit_shapes(curves[rows], _recency(own)),
            fit_patterns(own, curves[rows], countries),
        )
    return World(shapes, countries, patterns, fit_open_group(tables))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="as benchmarks/world_tables.py describes it")
    tables = world_tables(parser.parse_args().folder)
    world = calibrate_world(tables, national_levels())
    coarse = ("factors", "scores", "departures")
    arrays = {
        f"{sex}_{part.name}": getattr(model, part.name).astype(np.float16 if part.name in coarse else np.float32)
        for sex in Sex
        for model in (world.shapes[sex], world.patterns[sex])
        for part in fields(model)
    }
    np.savez_compressed(
        WORLD_FILE, allow_pickle=False, countries=np.array(world.countries), open_group=world.open_group, **arrays
    )
    print(f"{len(tables)} tables from {len(world.countries)} countries")


if __name__ == "__main__":
    main()
