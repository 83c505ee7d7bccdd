"""Notices about the cells of five-year age groups."""

import numpy as np

from lifetable_gui.core.ages import group_label
from lifetable_gui.core.arrays import Flags, Ints
from lifetable_gui.core.notices import Message, Notice


def about_cells(message: Message, ages: Ints, flagged: Flags, column: str, **values: object) -> list[Notice]:
    """One notice that names every flagged group in its slot `group`, or none."""
    if not flagged.any():
        return []
    groups = ", ".join(group_label(age, age + 5) for age in ages[flagged].tolist())
    return [Notice(message, {"group": groups, **values}, tuple(np.flatnonzero(flagged).tolist()), column)]
