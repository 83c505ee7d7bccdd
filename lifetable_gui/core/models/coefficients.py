"""The published coefficients. The file credits each set."""

import tomllib
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.arrays import Floats


@cache
def _published() -> dict[str, Any]:
    return tomllib.loads((RESOURCES / "model-coefficients.toml").read_text(encoding="utf-8"))


@cache
def coefficients(*path: str) -> dict[str, Floats]:
    section = _published()
    for name in path:
        section = section[name]
    return {term: np.array(values, dtype=float) for term, values in section.items()}


def regression(terms: Mapping[str, float | Floats], *path: str) -> Floats:
    """For each age group, the sum of the published coefficients times their terms."""
    return np.asarray(np.sum([terms[term] * values for term, values in coefficients(*path).items()], axis=0))
