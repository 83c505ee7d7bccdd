"""Villages that borrow from each other, beside the same villages alone.

python -m benchmarks.borrowing [spread] [odd] [large] [periods] [speed] [--world FOLDER]
"""

import argparse
import os
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.made_districts import Village, countries_as_villages, made_district, rate_error
from benchmarks.speed import process
from lifetable_gui.core.arrays import Floats, probability_of
from lifetable_gui.core.progress import unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import first_sight, work_through
from lifetable_gui.document.borrowing.loans import lending_among
from lifetable_gui.document.project import Project

BORROWING, ALONE = Recipe(borrow=True), Recipe()


def scores(district: Sequence[Village], recipe: Recipe, first: int | None = None) -> Floats:
    """For each table: the error of e0, its interval's width, whether that holds, how many of qx do, and their error."""
    populations, rows = [one.population for one in district], []
    outcomes = work_through(populations[:first], Conventions(), recipe, among=populations)
    for made, outcome in zip(district, outcomes, strict=False):
        table = outcome.table
        assert table is not None and table.ex_band is not None and table.qx_band is not None
        low, high, qx = table.ex_band.low[0], table.ex_band.high[0], probability_of(made.hazard[:85])
        held = np.mean((table.qx_band.low[:85] <= qx) & (qx <= table.qx_band.high[:85]))
        error = table.ex[0] - made.expectancy
        rows.append([error, high - low, low <= made.expectancy <= high, held, rate_error(made, table.qx)])
    return np.array(rows)


def report(title: str, districts: Iterable[Sequence[Village]], first: int | None = None) -> None:
    districts, words = list(districts), []
    for name, recipe in (("alone", ALONE), ("borrowing", BORROWING)):
        error, width, held, qx_held, rates = np.concatenate([scores(one, recipe, first) for one in districts]).T
        words.append(
            f"{name}: e0 error {np.sqrt(np.mean(error**2)):.2f}, bias {error.mean():+.2f}, width {width.mean():.1f}, "
            f"held {held.mean():.0%}, qx held {qx_held.mean():.0%}, log rates {rates.mean():.3f}"
        )
    print(f"{title:44}", " | ".join(words), flush=True)


def spread() -> None:
    for villages, repeats in ((5, 60), (30, 12), (300, 3)):
        for size in (0.0, 0.1, 0.2, 0.4):
            report(
                f"{villages} villages, spread {size}",
                (made_district(villages, size, seed) for seed in range(repeats)),
            )


def odd() -> None:
    for person_years in (2_000, 5_000, 15_000, 50_000):
        districts = [made_district(60, 0.05, seed, odd_one=(2, person_years)) for seed in range(30)]
        usual = [
            made_district(1, 0.05, seed, odd_one=(times, 1))[at]
            for times in (1, 2)
            for seed in range(30)
            for at in (0, 1)
        ]
        gap = np.mean([one.expectancy for one in usual[:60]]) - np.mean([one.expectancy for one in usual[60:]])
        report(f"twice the mortality ({gap:.1f} years), {person_years:,}", districts, first=2)


def large() -> None:
    districts = [made_district(30, 0.1, seed, odd_one=(0.8, 2e6)) for seed in range(12)]
    moved = np.concatenate([(scores(one, BORROWING, 2) - scores(one, ALONE, 2))[:, 0] for one in districts])
    print(
        f"A city of two million among villages: e0 moves by {np.abs(moved).mean():.3f}, at most {np.abs(moved).max():.3f}"
    )


def periods() -> None:
    for size in (0.1, 0.3):
        report(
            f"30 villages, 10 years, spread {size}", (made_district(30, size, seed, years=10) for seed in range(4))
        )


def write_district(path: Path, villages: int) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.write("subdistrict,village,sex,age,deaths,population\n")
        for made in made_district(villages, 0.15, 0):
            keys = ",".join(one.value for one in made.population.dimensions[:3])
            for age, deaths, people in zip(*made.population.columns, strict=True):
                file.write(f"{keys},{age},{deaths:.0f},{people:.1f}\n")


def worked(*words: object) -> tuple[float, float]:
    """The processor's seconds and the peak megabytes of a Python process."""
    before, (_, memory), after = os.times(), process(*words), os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system, memory


def speed() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for villages in (300, 2_000, 8_000):
            path = Path(folder) / "district.csv"
            process("-c", f"from benchmarks.borrowing import *; write_district(Path({str(path)!r}), {villages})")
            words = "-m", "lifetable_gui.cli", "expand", path, "--quiet"
            (base, _), (taken, memory) = worked(*words), worked(*words, "--borrow")
            print(
                f"{villages:,} villages by two sexes, from file to CSV: {taken:.1f} s, "
                f"{taken / base:.2f} times that without borrowing ({base:.1f} s), {memory:.0f} MB",
                flush=True,
            )
    editing()


def editing() -> None:
    populations, conventions = [one.population for one in made_district(300, 0.15, 0)], Conventions()
    lending_among(populations, conventions).finish(unwatched)
    populations[0] = replace(populations[0], years=2.0)
    start = time.process_time()
    assert first_sight(Project(tuple(populations), conventions, BORROWING), 0)
    at_once = time.process_time() - start
    list(work_through(populations[:1], conventions, BORROWING, among=populations))
    print(f"An edit among 300: {1000 * at_once:.0f} ms, and {time.process_time() - start:.1f} s to fit all again")


if __name__ == "__main__":
    parts = {"spread": spread, "odd": odd, "large": large, "periods": periods, "speed": speed}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--world", type=Path, help="the folder of the UN's tables")
    args = parser.parse_args()
    for name in args.parts or ([] if args.world else parts):
        parts[name]()
    for share in (0.25, 0.5, 1.0) if args.world else ():
        report(f"countries as villages, differences × {share}", countries_as_villages(args.world, share))
