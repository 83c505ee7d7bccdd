"""How near the truth the comparison's first choice is, and the record of the methods that it draws on.

`python -m benchmarks.ranking FOLDER`, where FOLDER holds the UN's tables; `--write` also rebuilds the shipped record.
Do that after any change to a method or to the calibration. Each table meets a calibration and a record that have
not seen its country.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from unittest.mock import patch

import numpy as np
from scipy.stats import rankdata

from benchmarks.calibrate import cleaned_hazard, roughness
from benchmarks.leave_one_out import GROWTH, judge, simulated_village
from benchmarks.national_tables import NationalTable, national_tables
from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.arrays import ALL_AGES, Floats, probability_of
from lifetable_gui.core.expansion import Expansion, expand_each
from lifetable_gui.core.judging.agreement import misfit, shape_error
from lifetable_gui.core.judging.comparison import Criteria, Score, compare
from lifetable_gui.core.judging.grounds import Grounds, Weights
from lifetable_gui.core.judging.record import DEATHS, RECORD_FILE, Record
from lifetable_gui.core.judging.trials import LOWEST_RATE, own_hazard
from lifetable_gui.core.methods.standards import scaled_to_groups
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.standards.countries import find_country
from lifetable_gui.core.standards.prior import Settings
from lifetable_gui.core.table import Abridged, years_lived

OPEN_AGE = 85
RECORDED, TRIED = 5, 3  # tables of each country, at most
CANDIDATES = [Weights(*three) for three in product((0.0, 0.25, 0.5, 0.75, 1.0), (0.0, 0.25, 1.0), (0.0, 0.25, 1.0))]
# Person-years, or 0 for exact nqx; whether at single ages; and whether as probabilities alone.
INPUTS = {
    "Exact nqx": (0, False, False),
    "1,000,000 person-years": (1_000_000, False, False),
    "100,000": (100_000, False, False),
    "25,000": (25_000, False, False),
    "5,000": (5_000, False, False),
    "25,000, counts at single ages": (25_000, True, False),
    "100,000, q at single ages": (100_000, True, True),
}


def sample(most: int) -> dict[str, list[NationalTable]]:
    """By country, spread over its tables. Those that are mostly noise from age to age are no truth."""
    tables = defaultdict(list)
    for table in national_tables():
        if roughness(table) < 0.03:
            tables[find_country(table.country).iso3].append(table)
    return {
        country: [own[at] for at in np.unique(np.linspace(0, len(own) - 1, most).round().astype(int))]
        for country, own in tables.items()
    }


@contextmanager
def calibrated_without(folder: Path, country: str) -> Iterator[None]:
    prior = judge(folder, Settings())(country)
    with (
        patch("lifetable_gui.core.methods.recommended.shipped_prior", lambda: prior),
        patch("lifetable_gui.core.methods.standards.national_levels", lambda: prior.levels),
    ):
        yield


def people_by_age(table: NationalTable) -> Floats:
    people = years_lived(cleaned_hazard(table)) * np.exp(-GROWTH * ALL_AGES)
    return np.asarray(people / people.sum())


def recorded_errors(tables: Sequence[NationalTable], random: np.random.Generator) -> dict[str, Floats]:
    """For each method: (table, plain or adjusted, size, age), with NaN at the ages that it left."""
    sources = []
    for table in tables:
        rate = (people_by_age(table) * cleaned_hazard(table))[:OPEN_AGE].sum()
        sources += [*(simulated_village(table, deaths / rate, random) for deaths in DEATHS), table.abridged()]
    truths = np.array([cleaned_hazard(table) for table in tables])[:, None, None]
    errors = {}
    for method in Criteria().methods:
        found = np.full((len(sources), 2, len(ALL_AGES)), np.nan)
        for row, result in enumerate(expand_each(sources, Recipe(method))):
            if isinstance(result, Expansion):
                adjusted = np.maximum(scaled_to_groups(result.hazard, result.source.table), LOWEST_RATE)
                found[row] = own_hazard(result)
                found[row, 1] = np.where(np.isnan(found[row, 0]), np.nan, adjusted)
        by_table = found.reshape(len(tables), -1, 2, len(ALL_AGES)).swapaxes(1, 2)
        errors[method] = np.abs(np.log(by_table / truths))[..., :OPEN_AGE]
    return errors


def record_of(by_country: Sequence[dict[str, Floats]]) -> Record:
    errors = {}
    for method in Criteria().methods:
        every = np.concatenate([own[method] for own in by_country])
        supplied = np.count_nonzero(~np.isnan(every), axis=0)
        mean = np.maximum(np.nansum(every, axis=0) / np.maximum(supplied, 1), 1e-4)
        errors[method] = np.where(supplied > len(every) / 4, mean, np.nan)
    return Record(errors)


def drawn(table: NationalTable, kind: str, random: np.random.Generator) -> Abridged:
    size, single, as_probabilities = INPUTS[kind]
    if not single:
        return simulated_village(table, size, random) if size else table.abridged()
    ages, people = ALL_AGES[: OPEN_AGE + 1], size * people_by_age(table)
    deaths = random.poisson(np.add.reduceat(people * cleaned_hazard(table), ages)).astype(float)
    people = np.add.reduceat(people, ages)
    if as_probabilities:
        qx = np.append(probability_of(deaths / people)[:-1], 1)
        return build_abridged(Observations(ages, Measure.QX, qx, sex=table.sex))
    return build_abridged(Observations(ages, Measure.COUNTS, deaths, people, sex=table.sex))


@dataclass(frozen=True, eq=False)
class Contest:
    """The methods that supply most ages of one table."""

    country: str
    kind: str
    methods: list[str]
    errors: Floats  # the root mean square error of ln μ against the truth
    grounds: list[Grounds]
    ranks_by: Floats
    released: Floats  # what release 1.0.0 ranks by

    def scores(self, weights: Weights) -> Floats:
        return np.array([grounds.score(weights) for grounds in self.grounds])


def released_score(score: Score) -> float:
    assert score.result is not None
    ages = score.result.source.table.open_age > ALL_AGES
    if np.isnan(score.sum_sq_rel):
        return float(np.hypot(misfit(score.result, ages), 2 * shape_error(score.result, ages)))
    return score.sum_sq_rel


def contest(country: str, table: NationalTable, kind: str, random: np.random.Generator) -> Contest:
    criteria = Criteria(first_age=1, last_age=OPEN_AGE - 1)
    scores = [one for one in compare(drawn(table, kind, random), Recipe(), criteria) if one.order[0] == 0]
    hazards = np.maximum([score.result.hazard for score in scores if score.result], LOWEST_RATE)
    return Contest(
        country,
        kind,
        [score.method for score in scores],
        np.sqrt(np.mean(np.log(hazards / cleaned_hazard(table))[:, 1:OPEN_AGE] ** 2, axis=1)),
        [score.grounds for score in scores],
        np.array([score.order[1] for score in scores]),
        np.array([released_score(score) for score in scores]),
    )


def regret(one: Contest, weights: Weights) -> float:
    """The log of how many times the best method's error is that of the first three, the first counting most."""
    return float(np.log(one.errors[one.scores(weights).argsort()[:3]] / one.errors.min()) @ [4 / 7, 2 / 7, 1 / 7])


def report(contests: Sequence[Contest]) -> Iterator[str]:
    regrets = np.array([[regret(one, weights) for weights in CANDIDATES] for one in contests])
    countries = np.array([one.country for one in contests])
    chosen = {own: CANDIDATES[regrets[countries != own].mean(axis=0).argmin()] for own in countries.tolist()}
    yield f"Weights chosen without each country: {dict(Counter(chosen.values()))}; shipped: {Weights()}"
    yield "| Input | First | Gain on 1.0.0's rule | 1.0.0's rule | No record | Best | Order | 1.0.0's order | `auto` first |"
    for kind in INPUTS:
        rows = []
        for one in (one for one in contests if one.kind == kind):
            now, alone = one.scores(chosen[one.country]), one.scores(Weights(record=0.0))
            picks = [one.errors[by.argmin()] for by in (now, one.released, alone, one.errors)]
            orders = [np.corrcoef(rankdata(by), rankdata(one.errors))[0, 1] for by in (now, one.released)]
            rows.append([*picks, *orders, one.methods[now.argmin()] == "auto"])
        first, released, *others = np.array(rows).mean(axis=0)
        gains = np.diff(np.array(rows)[:, :2])
        gain = f"{gains.mean():+.4f} ± {gains.std() / np.sqrt(len(gains)):.4f}"
        yield "| {} | {:.3f} | {} | {:.3f} | {:.3f} | {:.3f} | {:.2f} | {:.2f} | {:.0%} |".format(
            kind, first, gain, released, *others
        )


def run(folder: Path, write: bool) -> list[Contest]:
    random, errors, contests = np.random.default_rng(7), {}, []
    for country, tables in sample(RECORDED).items():
        with calibrated_without(folder, country):
            errors[country] = recorded_errors(tables, random)
    if write:
        stored = {key: own.astype(np.float16) for key, own in record_of(list(errors.values())).errors.items()}
        np.savez_compressed(RECORD_FILE, allow_pickle=False, **stored)
    print(f"The record: {sum(map(len, sample(RECORDED).values()))} tables of {len(errors)} countries", flush=True)
    random = np.random.default_rng(8)
    for country, tables in sample(TRIED).items():
        record = record_of([own for other, own in errors.items() if other != country])
        with (
            calibrated_without(folder, country),
            patch("lifetable_gui.core.judging.grounds.shipped_record", return_value=record),
        ):
            contests += [contest(country, table, kind, random) for table in tables for kind in INPUTS]
    return contests


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="as benchmarks/world_tables.py describes it")
    parser.add_argument("--write", action="store_true", help="rebuild the record that the product ships")
    args = parser.parse_args()
    contests = run(args.folder, args.write)
    print(f"The trial: {len(contests) // len(INPUTS)} tables", *report(contests), sep="\n")


if __name__ == "__main__":
    main()
