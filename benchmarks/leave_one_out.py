"""Judge the recommended method with calibrations that have not seen the country.

`python -m benchmarks.leave_one_out FOLDER`, where FOLDER holds the UN's tables. Use this, and no outside test set,
to decide on any change to the method or to `core.standards.prior.Settings`.
"""

import argparse
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from benchmarks.calibrate import calibrate, cleaned_hazard, country_weights, roughness
from benchmarks.calibrate_world import calibrate_world
from benchmarks.national_tables import NationalTable, national_tables
from benchmarks.world_tables import world_tables
from benchmarks.world_trials import Judge, world_report
from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import ALL_AGES, Floats, hazard_of, probability_of
from lifetable_gui.core.expansion import expand
from lifetable_gui.core.intervals import with_bands_from_covariance
from lifetable_gui.core.methods.declaration import Curve
from lifetable_gui.core.methods.recommended import most_probable_curves
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.standards.countries import countries, find_country
from lifetable_gui.core.standards.levels import Levels
from lifetable_gui.core.standards.prior import Prior, Settings
from lifetable_gui.core.standards.world import World
from lifetable_gui.core.table import Abridged, complete_table, years_lived

FOLDS = 8  # fitting the world's model takes seconds, so its countries are left out this many lots at a time
VILLAGE_SIZES = (5_000, 25_000, 100_000)
GROWTH = 0.01


@dataclass(frozen=True, eq=False)
class Case:
    table: NationalTable
    abridged: Abridged
    villages: tuple[Abridged, ...]


def simulated_village(table: NationalTable, person_years: float, random: np.random.Generator) -> Abridged:
    """Poisson deaths in a stable population with this table's mortality."""
    hazard, starts = cleaned_hazard(table), np.array(usual_groups())
    people = years_lived(hazard) * np.exp(-GROWTH * ALL_AGES)
    people *= person_years / people.sum()
    deaths = random.poisson(np.add.reduceat(people * hazard, starts)).astype(float)
    return build_abridged(
        Observations(starts, Measure.COUNTS, deaths, np.add.reduceat(people, starts), sex=table.sex)
    )


@cache
def cases() -> list[Case]:
    """Tables that are mostly noise from age to age cannot tell methods apart, so they are not scored."""
    random = np.random.default_rng(1)
    tables = [table for table in national_tables() if roughness(table) < 0.03]
    starts = np.array(usual_groups())
    found = []
    for table in tables:
        nqx = np.append(probability_of(np.add.reduceat(cleaned_hazard(table), starts)[:-1]), 1)
        villages = tuple(simulated_village(table, size, random) for size in VILLAGE_SIZES)
        found.append(Case(table, build_abridged(Observations(starts, Measure.QX, nqx, sex=table.sex)), villages))
    return found


@cache
def levels_without(left_out: frozenset[str]) -> Levels:
    return calibrate([table for table in national_tables() if find_country(table.country).iso3 not in left_out])


def lot_of(country: str) -> frozenset[str]:
    codes = sorted(countries())
    return frozenset(codes[codes.index(country) % FOLDS :: FOLDS])


@cache
def world_without(folder: Path, left_out: frozenset[str]) -> World:
    tables = [table for table in world_tables(folder) if table.country not in left_out]
    return calibrate_world(tables, levels_without(left_out))


def prior_without(folder: Path, country: str, settings: Settings) -> Prior:
    return Prior(levels_without(frozenset([country])), world_without(folder, lot_of(country)), settings)


def judge(folder: Path, settings: Settings) -> Judge:
    return lambda country: _prior_for_lot(folder, lot_of(country), settings)


@cache
def _prior_for_lot(folder: Path, lot: frozenset[str], settings: Settings) -> Prior:
    return Prior(levels_without(lot), world_without(folder, lot), settings)


def errors(case: Case, qx: Floats) -> list[float]:
    """Root mean square relative error at ages 1-84 and 85-94, in per cent."""
    relative = qx / probability_of(cleaned_hazard(case.table)) - 1
    tail = 100 * np.sqrt(np.mean(relative[85:95] ** 2)) if len(case.table.qx) >= 97 else np.nan
    return [100 * np.sqrt(np.mean(relative[1:85] ** 2)), tail]


def village_errors(case: Case, curve: Curve) -> list[float]:
    """The error of ln μ at ages 0-89, the squared error of e0, and the coverage of e0 and of qx."""
    true = cleaned_hazard(case.table)
    assert curve.log_covariance is not None
    hazard = hazard_of(curve.qx)
    table = with_bands_from_covariance(complete_table(hazard, 0, 110, 0.5, 1), hazard, curve.log_covariance)
    assert table.ex_band is not None and table.qx_band is not None
    e0, qx = years_lived(true).sum(), probability_of(true[:90])
    return [
        np.sqrt(np.mean(np.log(hazard / true)[:90] ** 2)),
        (table.ex[0] - e0) ** 2,
        table.ex_band.low[0] <= e0 <= table.ex_band.high[0],
        float(np.mean((table.qx_band.low[:90] <= qx) & (qx <= table.qx_band.high[:90]))),
    ]


def weighted_means(rows: list[list[float]]) -> Floats:
    weights = country_weights([case.table for case in cases()])
    figures = np.array(rows, dtype=float)
    known = np.isfinite(figures)
    return np.asarray(weights @ np.where(known, figures, 0) / (weights @ known))


def scores(folder: Path, settings: Settings) -> Floats:
    by_country: dict[str, list[Case]] = defaultdict(list)
    for case in cases():
        by_country[find_country(case.table.country).iso3].append(case)
    rows = {}
    for country, own in by_country.items():
        sources = [source for case in own for source in (case.abridged, *case.villages)]
        curves = iter(most_probable_curves(sources, prior_without(folder, country, settings)))
        for case in own:
            rows[case] = errors(case, next(curves).qx)
            rows[case] += [figure for _ in case.villages for figure in village_errors(case, next(curves))]
    return weighted_means([rows[case] for case in cases()])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="as benchmarks/world_tables.py describes it")
    folder = parser.parse_args().folder
    found = scores(folder, Settings())
    recipe = Recipe("hp8", adjust=True)
    peer = weighted_means([errors(case, probability_of(expand(case.abridged, recipe).hazard)) for case in cases()])
    print(f"{len(cases())} tables, each country left out in turn")
    print(f"ages 1-84: {found[0]:.2f}% (adjusted hp8 {peer[0]:.2f}%); 85-94: {found[1]:.2f}% ({peer[1]:.2f}%)")
    for size, (rates, squared, e0, qx) in zip(VILLAGE_SIZES, found[2:].reshape(-1, 4), strict=True):
        print(
            f"{size:>7,} person-years: ln m {rates:.3f}, e0 {squared**0.5:.2f}; covered: e0 {e0:.0%}, qx {qx:.0%}"
        )
    print(*world_report(world_tables(folder), judge(folder, Settings())), sep="\n")


if __name__ == "__main__":
    main()
