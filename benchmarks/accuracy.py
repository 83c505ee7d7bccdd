"""Panousis's experiment for every method on every national table."""

from dataclasses import replace

import numpy as np

from benchmarks.national_tables import NationalTable, national_tables
from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.arrays import Floats, probability_of
from lifetable_gui.core.expansion import expand_each
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.table import Abridged

SCORED = slice(5, 71)
COHORT = 10_000_000  # hp8-bayes needs counts: it is given the table's own deaths for this many person-years


def criteria(table: NationalTable, qx: Floats) -> tuple[float, float]:
    true, found = table.qx[SCORED], qx[SCORED]
    return 1e6 * float(np.sum((found - true) ** 2)), float(np.sum((found / true - 1) ** 2))


def with_counts(source: Abridged) -> Abridged:
    exposure = COHORT * source.table.Lx / source.table.Tx[0]
    return build_abridged(replace(source.observations, deaths=exposure * source.table.mx, population=exposure))


def experiment(recipe: Recipe) -> str:
    tables = national_tables()
    sources = [
        with_counts(table.abridged()) if METHODS[recipe.method].slow else table.abridged() for table in tables
    ]
    rows, filled, doubtful = [], [], 0
    for table, result in zip(tables, expand_each(sources, recipe), strict=True):
        if not isinstance(result, InputError):
            rows.append(criteria(table, probability_of(result.hazard)))
            filled.append(sum(SCORED.start <= age < SCORED.stop for age in result.filled_ages))
            doubtful += any(
                notice.code in ("impossible-q", "not-converged", "chains-unmixed") for notice in result.notices
            )
    absolute, relative = np.median(rows, axis=0)
    name = f"`{recipe.method}`" + " adjusted" * recipe.adjust
    return f"| {name} | {absolute:.2f} | {relative:.3f} | {np.median(filled):.0f} | {doubtful} | {len(tables) - len(rows)} |"


def main() -> None:
    print("| Method | 6.1 × 10⁶ | 6.2 | Ages filled | Warned | Failed |\n|---|---:|---:|---:|---:|---:|")
    for key in sorted(METHODS, key=lambda key: METHODS[key].slow):
        for adjust in (False, True) if key in ("hp8", "hp9", "reed") else (False,):
            print(experiment(Recipe(key, adjust=adjust)), flush=True)


if __name__ == "__main__":
    main()
