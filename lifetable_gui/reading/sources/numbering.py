"""Numbering distinct values in order of appearance, as `pandas.factorize` does. pandas is too slow to load for that."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lifetable_gui.core.arrays import Ints


def numbered(values: NDArray[Any]) -> tuple[Ints, NDArray[Any]]:
    """Each number's index into the distinct ones, and those."""
    size = len(values)
    is_compact = values.dtype.kind == "i" and size > 0 and values.min() >= 0 and values.max() < 2 * size
    codes = values if is_compact else np.unique(values, return_inverse=True)[1]
    firsts = np.full(int(codes.max(initial=0)) + 1, size, dtype=np.int32)
    np.minimum.at(firsts, codes, np.arange(size, dtype=np.int32))
    rows = np.sort(firsts[firsts < size])
    firsts[codes[rows]] = np.arange(len(rows))
    return firsts[codes].astype(np.int64), values[rows]


def numbered_texts(texts: Sequence[str]) -> tuple[Ints, list[str]]:
    indexes = dict(zip(dict.fromkeys(texts), range(len(texts)), strict=False))
    return np.fromiter(map(indexes.__getitem__, texts), np.int64, len(texts)), list(indexes)
