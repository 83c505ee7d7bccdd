"""The ranks that each place could plausibly hold."""

import numpy as np
import scipy

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.progress import Progress, unwatched

_PAIRS_AT_ONCE = 500_000


def rank_ranges(values: Floats, errors: Floats, progress: Progress = unwatched) -> tuple[Ints, Ints]:
    """The best and the worst plausible rank of each, where the highest value ranks first.

    A place ranks after all that are clearly higher and before all that are clearly lower (as in Mogstad, Romano,
    Shaikh and Wilhelm 2024). "Clearly" is a test of the difference against both standard errors, at 5% over all of
    the place's comparisons by Benjamini and Hochberg's rule. A place with a NaN may rank anywhere.
    """
    count = len(values)
    best, worst = np.ones(count, dtype=np.int64), np.full(count, count, dtype=np.int64)
    known = np.flatnonzero(np.isfinite(values + errors))
    if len(known) < 2:
        return best, worst
    value, variance = values[known].astype(np.float32), np.maximum(errors[known] ** 2, 1e-12).astype(np.float32)
    needed = -scipy.special.ndtri(
        0.025 * np.arange(len(known) - 1, 0, -1) / (len(known) - 1)
    )  # of the smallest score first
    step = max(1, _PAIRS_AT_ONCE // len(known))
    for start in range(0, len(known), step):
        progress(start / len(known))
        rows = slice(start, start + step)
        scores = (value - value[rows, None]) / np.sqrt(variance + variance[rows, None])
        passing = np.sort(np.abs(scores), axis=1)[:, 1:] >= needed
        clear = np.where(passing.any(axis=1), needed[passing.argmax(axis=1)], np.inf)[:, None]
        best[known[rows]] += (scores >= clear).sum(axis=1)
        worst[known[rows]] -= (scores <= -clear).sum(axis=1)
    return best, worst
