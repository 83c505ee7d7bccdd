"""Rebuild the calibration of the recommended method and the built-in standards, and the list of its sources."""

import csv
from collections import Counter
from collections.abc import Sequence
from functools import cache

import numpy as np

from benchmarks.national_tables import NationalTable, national_tables
from lifetable_gui.core.arrays import ALL_AGES, Floats, hazard_of
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.levels import CALIBRATION_FILE, LEVELS, Levels, to_curve, to_hazard
from lifetable_gui.core.table import years_lived

FACTORS = 20
LEVEL_BANDWIDTH = 4.5  # years of life expectancy
FAR_WEIGHT = 1e-3  # what is left of the weight of a table at quite another level
OTHER_SEX_WEIGHT = 0.05
EVEN_SHARE = 0.3  # of the levels' shares, so that a level with few tables is still expected
ROUGH = 0.02  # a table with this much noise from age to age counts half
LAST_TRUSTED_AGE = 95  # beyond it, published tables follow their authors' closing rules


@cache
def cleaned_hazard(table: NationalTable) -> Floats:
    """On all ages: Kannisto's law replaces the oldest, and isolated misprints are interpolated away."""
    hazard = hazard_of(table.qx)
    end = max(85, min(len(hazard) - 2, LAST_TRUSTED_AGE + 1))
    logits = np.log(hazard / (1 - np.minimum(hazard, 0.9)))[end - 14 : end]
    slope = np.clip(np.polyfit(np.arange(14), logits, 1)[0], 0.05, 0.14)
    past = ALL_AGES - (end - 4)
    law = -np.logaddexp(0, -(np.mean(logits[-7:]) + slope * past))
    # The table fades into the law over its last seven ages, so that the prior learns no kink there.
    share = (1 - np.cos(np.pi * np.clip((past + 4) / 8, 0, 1))) / 2
    logs = share * law
    logs[:end] += (1 - share[:end]) * np.log(hazard[:end])
    for _ in range(3):
        excess = np.diff(logs[2:], 4) / 6  # over the cubic through the two neighbours on each side
        worst = int(np.abs(excess).argmax())
        if abs(excess[worst]) > max(0.3, 12 * np.median(np.abs(excess[:60]))):
            logs[worst + 4] -= excess[worst]
    return np.asarray(np.exp(logs))


@cache
def roughness(table: NationalTable) -> float:
    """The standard deviation of the noise in ln μ that its fourth differences imply."""
    return float(np.sqrt(np.mean(np.diff(np.log(cleaned_hazard(table))[4:85], 4) ** 2) / 70))


def country_weights(tables: Sequence[NationalTable]) -> Floats:
    """A country's say grows only with the square root of its number of tables."""
    counts = Counter(table.country for table in tables)
    return np.array([counts[table.country] ** -0.5 for table in tables])


def calibrate(tables: Sequence[NationalTable]) -> Levels:
    hazards = np.array([cleaned_hazard(table) for table in tables])
    curves, expectancy = to_curve(hazards), years_lived(hazards).sum(axis=1)
    quality = country_weights(tables) / (1 + (np.array([roughness(table) for table in tables]) / ROUGH) ** 2)
    maleness = {Sex.FEMALE: 0.0, Sex.BOTH: 0.5, Sex.MALE: 1.0}
    means, factors = {}, {}
    for sex in Sex:
        likeness = OTHER_SEX_WEIGHT ** np.array([abs(maleness[table.sex] - maleness[sex]) for table in tables])
        moments = [_moments(curves, expectancy, quality * likeness, level) for level in LEVELS]
        means[sex], factors[sex] = (np.array(column) for column in zip(*moments, strict=True))
    nearness = (
        np.exp(-0.5 * ((expectancy - LEVELS[:, None]) / LEVEL_BANDWIDTH) ** 2) @ quality * np.gradient(LEVELS)
    )
    return Levels(means, factors, (1 - EVEN_SHARE) * nearness / nearness.sum() + EVEN_SHARE / len(LEVELS))


def _moments(curves: Floats, expectancy: Floats, weights: Floats, level: float) -> tuple[Floats, Floats]:
    weights = weights * (np.exp(-0.5 * ((expectancy - level) / LEVEL_BANDWIDTH) ** 2) + FAR_WEIGHT)
    weights /= weights.sum()
    mean, centred = weights @ curves, expectancy - weights @ expectancy
    trend = (weights * centred) @ curves / (weights @ centred**2)
    residuals = curves - mean - np.outer(centred, trend)
    _, sizes, directions = np.linalg.svd(residuals * np.sqrt(weights)[:, None], full_matrices=False)
    # Move the mean along the local regression on e0 until it has the level's own life expectancy.
    for _ in range(20):
        mean = mean + trend * (level - years_lived(to_hazard(mean)).sum())
    return mean, sizes[:FACTORS, None] * directions[:FACTORS]


def main() -> None:
    tables = national_tables()
    levels = calibrate(tables)
    arrays = {f"{sex}_means": levels.means[sex].astype(np.float32) for sex in Sex}
    factors = {f"{sex}_factors": levels.factors[sex].astype(np.float16) for sex in Sex}
    np.savez_compressed(CALIBRATION_FILE, allow_pickle=False, shares=levels.shares, **arrays, **factors)
    with CALIBRATION_FILE.with_name("calibration-sources.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["Society of Actuaries table", "country", "name", "source"])
        # The reference's first part names the work; the rest says where it was downloaded.
        writer.writerows([t.number, t.country, t.name, t.source.partition("Accessed")[0].strip()] for t in tables)
    print(f"{len(tables)} tables from {len({table.country for table in tables})} countries")


if __name__ == "__main__":
    main()
