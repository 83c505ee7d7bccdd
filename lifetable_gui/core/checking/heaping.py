"""Age heaping: people's liking for ages that end in 0 or 5. It shows only in counts at single ages."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.table import Abridged
from lifetable_gui.language import Phrase, phrase

_ROUGH = 125  # where the United Nations' scale for Whipple's index starts to call data rough

INDEXES = note(
    "heaping-indexes",
    "Age heaping ({name}): Whipple {whipple:.0f} (ages 23-62; 100 means none), Myers {myers:.1f} (ages 10-{myers_end}), "
    "Bachi {bachi:.1f} (ages 23-{bachi_end}).",
)
HEAPING = warning(
    "age-heaping", "Too many ages end in 0 or 5 ({name}). Group the table into five-year ages before you expand it."
)


@dataclass(frozen=True, eq=False)
class Heaping:
    name: Phrase
    whipple: float
    myers: float
    myers_end: int
    bachi: float
    bachi_end: int
    digit_shares: Floats  # Myers's blended per cent for each last digit
    whipple_error: float  # the standard error that chance alone gives


def whipple(counts: Floats) -> float:
    return float(500 * counts[25:61:5].sum() / counts[23:63].sum())


def myers_shares(counts: Floats, end: int) -> Floats:
    """Per cent for each last digit, blending ten counts that start at ages 10 to 19. `end` is 69, 79 or 89."""
    decades = counts[10 : end + 1].reshape(-1, 10)
    digits = np.arange(10)
    blended = (digits + 1) * decades[:-1].sum(axis=0) + (9 - digits) * decades[1:].sum(axis=0)
    return np.asarray(100 * blended / blended.sum())


def bachi_shares(counts: Floats, end: int) -> Floats:
    """Per cent for each last digit, among ages that lie evenly around that digit's. `end` is 67 or 77."""
    decades = (end - 27) // 10
    shares = []
    for digit in range(10):
        first = 28 + (digit - 8) % 10
        ages = first + 10 * np.arange(decades)
        # The base runs from five years below the first such age to five above the last, with half of each end.
        base = counts[first - 5 : ages[-1] + 6]
        shares.append(100 * counts[ages].sum() / (base.sum() - (base[0] + base[-1]) / 2))
    return np.array(shares)


def heaping_of(seen: Observations) -> list[Heaping]:
    """For the population and for the deaths, where they are given at single ages from 10 to at least 72."""
    if len(seen.ages) < 60 or seen.measure not in (Measure.COUNTS, Measure.DEATHS):
        return []
    ends = np.append(seen.ages[1:], seen.end_age or -1)
    single = seen.ages[ends == seen.ages + 1]
    if len(single) < 60:
        return []
    top = next(age for age in range(10, 132) if age not in single) - 1
    found = []
    for name, column in ((phrase("population"), seen.population), (phrase("deaths"), seen.values)):
        if column is None or top < 72:
            continue
        counts = np.zeros(131)
        counts[seen.ages] = np.nan_to_num(column)
        if counts[33:63].sum() == 0:
            continue
        myers_end, bachi_end = min(89, (top + 1) // 10 * 10 - 1), 77 if top >= 82 else 67
        shares = myers_shares(counts, myers_end)
        myers = float(np.abs(shares - 10).sum() / 2)
        bachi = float(np.abs(bachi_shares(counts, bachi_end) - 10).sum() / 2)
        chance = float(200 / np.sqrt(counts[23:63].sum()))
        found.append(Heaping(name, whipple(counts), myers, myers_end, bachi, bachi_end + 5, shares, chance))
    return found


def heaping_notices(source: Abridged) -> Iterator[Notice]:
    for found in heaping_of(source.observations):
        yield INDEXES(
            name=found.name,
            whipple=found.whipple,
            myers=found.myers,
            myers_end=found.myers_end,
            bachi=found.bachi,
            bachi_end=found.bachi_end,
        )
        if found.whipple > max(_ROUGH, 100 + 2.5 * found.whipple_error):
            yield HEAPING(name=found.name)
