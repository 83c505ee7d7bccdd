"""Fit the model life tables, and show how near the fit comes: `python -m benchmarks.model_tables FOLDER [--write]`.

FOLDER holds model_life_tables.csv, model_child_mortality.csv, coale_demeny_1983.csv and coale_demeny_child.csv.
Without --write it judges the fit that ships. The exit status is 1 if any table misses a target.
"""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.models.fitted import (
    CHILD_AGES,
    FIT_FILE,
    ages_of,
    curves_from,
    fitted_tables,
    key_of,
    table_of,
)
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.table import LifeTable

# Of e0 in years, of the rates as a relative root mean square, and of any child q(x).
TARGETS = np.array([0.05, 0.01, 5e-5])
JUDGED_GROUPS = 18  # 0 to 80-84
# The error in each figure that the fit takes as one unit.
E0_UNIT, RATE_UNIT, OLD_RATE_UNIT, CHILD_UNIT, SHARE_UNIT = 0.005, 0.004, 0.02, 2e-5, 0.05
SOURCES = {
    "extended": ("model_life_tables.csv", "model_child_mortality.csv", "e0"),
    "classic": ("coale_demeny_1983.csv", "coale_demeny_child.csv", "level"),
}


@dataclass(frozen=True, eq=False)
class Published:
    """The tables of one edition, family and sex, one row a level."""

    edition: str
    family: str
    sex: Sex
    e0: Floats
    mx: Floats
    child: Floats
    child_e0: Floats

    def table(self, curve: Floats) -> tuple[LifeTable, Floats]:
        return table_of(curve, ages_of(self.edition), self.family, self.sex)

    def curves(self) -> Floats:
        first, last = self.child[:, :1], self.child[:, 3:4]
        return np.hstack((np.log(self.mx), (self.child[:, 1:3] - first) / (last - first)))

    def errors(self, tables: list[tuple[LifeTable, Floats]]) -> Floats:
        """For each level, the three figures of `TARGETS`."""
        e0, mx = np.array([table.ex[0] for table, _ in tables]), np.array([table.mx for table, _ in tables])
        rates = np.sqrt(np.mean((mx / self.mx - 1)[:, :JUDGED_GROUPS] ** 2, axis=1))
        child = np.abs(np.array([child for _, child in tables]) - self.child).max(axis=1)
        return np.column_stack((e0 - self.e0, rates, child))


def read(folder: Path) -> Iterator[Published]:
    for edition, (tables_file, child_file, level) in SOURCES.items():
        children = pd.read_csv(folder / child_file).groupby(["family", "sex"])
        for (family, sex), rows in pd.read_csv(folder / tables_file).groupby(["family", "sex"], sort=False):
            child = children.get_group((family, sex)).sort_values(level)
            yield Published(
                edition,
                str(family).replace("_", "-"),
                Sex(str(sex)),
                rows.groupby(level)["e0"].first().to_numpy(float),
                _closed_at(len(ages_of(edition)), rows.pivot_table("mx", level, "age").to_numpy(float)),
                child[[f"q{age}" for age in CHILD_AGES]].to_numpy(float),
                child["e0"].to_numpy(float),
            )


def _closed_at(groups: int, mx: Floats) -> Floats:
    """Join the last five-year groups into an open one. From the rates, since the printed survivors reach 0."""
    years = 1 / mx[:, -1]
    for rate in mx[:, groups - 1 : -1].T[::-1]:
        years = 1 / rate + np.exp(-5 * rate) * (years - 1 / rate)
    return np.column_stack((mx[:, : groups - 1], 1 / years))


def _linearised(data: Published) -> tuple[Floats, Floats]:
    """For each level, the best curve y* and the metric M in which a curve's loss is (y - y*)' M (y - y*)."""
    units = np.full(data.mx.shape[1] + 2, OLD_RATE_UNIT)
    units[:JUDGED_GROUPS], units[-2:] = RATE_UNIT, SHARE_UNIT
    best, metrics = data.curves(), []

    def misses(curve: Floats, level: int) -> Floats:
        table, child = data.table(curve)
        return np.append((child - data.child[level]) / CHILD_UNIT, (table.ex[0] - data.e0[level]) / E0_UNIT)

    for level, curve in enumerate(best):
        miss, step = misses(curve, level), 1e-6
        slopes = np.array([misses(curve + nudge, level) - miss for nudge in step * np.eye(len(curve))]) / step
        metrics.append(slopes @ slopes.T + np.diag(units**-2))
        curve -= np.linalg.solve(metrics[-1], slopes @ miss)
    return best, np.array(metrics)


def _low_rank(best: Floats, metrics: Floats, rank: int) -> Floats:
    """A mean and `rank` components, by alternating least squares from the principal components."""
    levels, size = best.shape
    pulls = np.einsum("lab,lb->la", metrics, best)
    judged = best[:, :JUDGED_GROUPS]
    weights = np.column_stack((np.ones(levels), np.linalg.svd(judged - judged.mean(axis=0))[0][:, :rank]))
    for _ in range(300):
        pairs = weights[:, :, None] * weights[:, None, :]
        normal = np.tensordot(pairs, metrics, (0, 0)).transpose(0, 2, 1, 3).reshape((rank + 1) * size, -1)
        parts = np.linalg.solve(normal, (weights.T @ pulls).ravel()).reshape(rank + 1, size)
        rest = (pulls - metrics @ parts[0]) @ parts[1:].T
        weights[:, 1:] = np.linalg.solve(parts[1:] @ metrics @ parts[1:].T, rest[..., None])[..., 0]
    return np.hstack((weights.T, parts))


def fit(data: Published) -> Floats:
    """The fewest components that meet the targets."""
    best, metrics = _linearised(data)
    for rank in range(2, 8):
        factors = _low_rank(best, metrics, rank).astype(np.float32).astype(float)
        errors = data.errors([data.table(curve) for curve in curves_from(factors, len(best))])
        if np.all(np.abs(errors) <= TARGETS):
            break
    return factors


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--write", action="store_true", help="fit anew, and replace the fit that ships")
    arguments = parser.parse_args()
    published = list(read(arguments.folder))
    if arguments.write:
        fits = {key_of(data.edition, data.family, data.sex): fit(data).astype(np.float32) for data in published}
        np.savez_compressed(FIT_FILE, allow_pickle=False, **fits)

    print("edition,family,sex,e0,e0_error,rate_rms,child_q_error")
    found: dict[str, list[Floats]] = {edition: [] for edition in SOURCES}
    for data in published:
        errors = data.errors(fitted_tables(data.edition, data.family, data.sex))
        found[data.edition].extend(np.abs(errors))
        for e0, (miss, rates, child) in zip(data.e0, errors, strict=True):
            print(f"{data.edition},{data.family},{data.sex},{e0:g},{miss:.4f},{rates:.5f},{child:.6f}")
    missed = 0
    for edition, rows in found.items():
        (miss, rates, child), beyond = np.max(rows, axis=0), int(np.any(np.array(rows) > TARGETS, axis=1).sum())
        print(
            f"{edition}: {len(rows)} tables, {beyond} beyond a target; at worst e0 {miss:.3f} years,"
            f" rates {rates:.2%}, child q(x) {child:.6f}"
        )
        missed += beyond
    # The product has one e0 for a level, that of the whole table. The child tables print one of their own.
    apart = max(
        np.abs(
            [table.ex[0] for table, _ in fitted_tables(data.edition, data.family, data.sex)] - data.child_e0
        ).max()
        for data in published
    )
    print(f"e0 is up to {apart:.2f} years from that printed beside the child tables")
    with np.load(FIT_FILE) as stored:
        numbers = sum(stored[key].size for key in stored)
    given = sum(data.mx.size + data.child.size for data in published)
    print(f"{numbers} numbers in {FIT_FILE.stat().st_size} bytes stand for {given} rates and probabilities")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
