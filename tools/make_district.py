"""Writes the made-up district among the examples: `python -m tools.make_district`.

Every village has the same Siler curve, times a small factor of its own. In one village twice as many die, and
another registers a third of its deaths. The names are those of trees.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import Floats

EXAMPLE = Path(__file__).parents[1] / "resources" / "examples" / "district.csv"
AGES = np.array([0, 1, *range(5, 90, 5)])
SUBDISTRICTS = ("Coast", "Hills", "Valley")
TREES = (
    *("Acacia", "Almond", "Bamboo", "Banyan", "Cacao", "Camphor", "Cashew", "Cedar", "Clove", "Coconut"),
    *("Durian", "Ebony", "Fig", "Guava", "Jackfruit", "Kapok", "Lime", "Mahogany", "Mango", "Mangrove"),
    *("Nutmeg", "Palm", "Papaya", "Pine", "Rambutan", "Rattan", "Sago", "Sandalwood", "Tamarind", "Teak"),
)
DIFFERENT, UNDER_REGISTERED = "Bamboo", "Almond"
_MIDDLES = np.append((AGES[:-1] + AGES[1:]) / 2, 89)
_SHARES = np.append(np.diff(AGES), 6) * np.exp(-0.008 * _MIDDLES - (_MIDDLES / 72) ** 5)


def _rates(sex: str) -> Floats:
    rates = 0.04 * np.exp(-1.5 * _MIDDLES) + 0.0006 + 0.00007 * np.exp(0.089 * _MIDDLES)
    return np.asarray(rates * (1.18 if sex == "Male" else 0.85))


def district_csv(
    villages: int = len(TREES), years: Sequence[int] = (2022, 2023, 2024), spread: float = 0.04, seed: int = 1
) -> str:
    """With the totals of each subdistrict, if it has several villages."""
    random = np.random.default_rng(seed)
    names = [TREES[at % len(TREES)] + f" {at // len(TREES) + 1}" * (at >= len(TREES)) for at in range(villages)]
    sizes = np.exp(random.normal(np.log(4500), 0.55, villages))
    levels = np.exp(random.normal(0, spread, villages))
    for name, level in ((DIFFERENT, 2), (UNDER_REGISTERED, 1 / 3)):
        levels[names.index(name)], sizes[names.index(name)] = level, 7500
    lines = ["subdistrict,village,sex,year,age,deaths,population"]
    for number, subdistrict in enumerate(SUBDISTRICTS):
        own = np.arange(number, villages, len(SUBDISTRICTS))
        people = np.outer(sizes[own] / 2, _SHARES / _SHARES.sum()) * random.uniform(
            0.85, 1.15, (len(own), len(AGES))
        )
        tables: dict[str, list[str]] = {}
        for sex in ("Female", "Male"):
            for passed, year in enumerate(years):
                living = np.ceil(people * 1.01**passed * random.uniform(0.96, 1.04, people.shape)).astype(int)
                deaths = random.poisson(living * np.outer(levels[own], _rates(sex)) * 0.98**passed)
                rows = [(names[at], *counts) for at, *counts in zip(own, deaths, living, strict=True)]
                for name, died, alive in rows + [("Total", deaths.sum(axis=0), living.sum(axis=0))] * (
                    len(own) > 1
                ):
                    tables.setdefault(name, []).extend(
                        f"{subdistrict},{name},{sex},{year},{age},{one},{other}"
                        for age, one, other in zip(group_labels(AGES), died, alive, strict=True)
                    )
        lines += [line for table in tables.values() for line in table]
    return "\n".join([*lines, ""])


if __name__ == "__main__":
    EXAMPLE.write_text(district_csv(), encoding="utf-8", newline="\n")
