"""What can be wrong with counts of women, and of their children ever born and surviving."""

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.indirect.cells import about_cells
from lifetable_gui.core.notices import InputError, Notice, error, warning
from lifetable_gui.language import phrase

_NEEDED = 3  # groups, whose parities give the multipliers
_MOST_CHILDREN = 15
_FEWEST_CHILDREN = 0.1  # a woman, in the group that has most
_HIGHEST_R1 = 0.4
_FAR_APART = 1.6
_PARITY_NOISE = 0.98
_NAMES = {"women": phrase("women"), "born": phrase("children born"), "surviving": phrase("children surviving")}

EMPTY = error(
    "children-empty", "Age {group}, {name}: the cell is empty. The method needs the groups from 15 to 29."
)
NO_COUNT = error("children-bad-count", "Age {group}, {name}: the value must be a number, 0 or more.")
NO_WOMEN = error(
    "no-women", "Age {group}, women: the number must be above 0. Type 1 if the children are means per woman."
)
NO_BIRTHS = error(
    "no-births", "Age {group}, children born: there are none. The method needs births in each group from 15 to 29."
)
MORE_SURVIVING = error("more-surviving", "Age {group}, children surviving: there are more than were born.")
TOTALS_AS_MEANS = error(
    "totals-as-means",
    "Age {group}, women: 1 stands for means per woman, but the children are totals. Type the number of women.",
)
MEANS_AS_TOTALS = error(
    "means-as-totals",
    "Age {group}, children born: these look like means per woman, but the women are counted. Type total children,"
    " or 1 for the women.",
)
TOO_MANY_CHILDREN = error(
    "too-many-children",
    "Age {group}, children born: that is over 15 for each woman. Check that women and children are in the same unit.",
)
FALLING_PARITY = warning(
    "falling-parity",
    "Age {group}, children born: these women report fewer children than younger women do. Some were probably left out.",
)
EARLY_BIRTHS = warning(
    "early-births",
    "Age {group}, women: they have unusually many children for their age. The women must be all women, married or not.",
)
MOSTLY_DEAD = warning(
    "mostly-dead",
    "Age {group}, children surviving: under half survive. Check that the column is not of dead children.",
)
OUT_OF_LINE = warning(
    "children-out-of-line",
    "Age {group}, children surviving: the estimate is far from those of the nearest age groups. Check for a typing error.",
)


def check_counts(ages: Ints, women: Floats, born: Floats, surviving: Floats) -> bool:
    """Raise an `InputError` for what cannot be. Returns whether the children are means per woman."""
    needed = np.arange(len(ages)) < _NEEDED
    faults = []
    for column, values in {"women": women, "born": born, "surviving": surviving}.items():
        faults += about_cells(EMPTY, ages, needed & np.isnan(values), column, name=_NAMES[column])
        faults += about_cells(NO_COUNT, ages, (values < 0) | np.isinf(values), column, name=_NAMES[column])
    faults += about_cells(NO_WOMEN, ages, women == 0, "women")
    faults += about_cells(NO_BIRTHS, ages, needed & (born == 0), "born")
    faults += about_cells(MORE_SURVIVING, ages, (surviving > born) & (born >= 0), "surviving")
    if faults:
        raise InputError(*faults)

    parity = born / women
    are_means = bool(np.all(women[~np.isnan(women)] == 1))
    if are_means:
        faults = about_cells(TOTALS_AS_MEANS, ages, born > _MOST_CHILDREN, "women")
    elif np.nanmax(born) <= _MOST_CHILDREN and (
        np.nanmax(parity) < _FEWEST_CHILDREN or (_fractional(born).any() and not _fractional(women).any())
    ):
        faults = about_cells(MEANS_AS_TOTALS, ages, ~np.isnan(born), "born")
    else:
        faults = about_cells(TOO_MANY_CHILDREN, ages, parity > _MOST_CHILDREN, "born")
    if faults:
        raise InputError(*faults)
    return are_means


def doubts_about(ages: Ints, women: Floats, born: Floats, surviving: Floats) -> list[Notice]:
    parity = born / women
    early = (np.arange(len(ages)) == 0) & (parity[0] > _HIGHEST_R1 * parity[1])
    return [
        *about_cells(EARLY_BIRTHS, ages, early, "women"),
        *about_cells(FALLING_PARITY, ages, parity < _PARITY_NOISE * np.fmax.accumulate(parity), "born"),
        *about_cells(MOSTLY_DEAD, ages, surviving < born / 2, "surviving"),
    ]


def out_of_line(ages: Ints, q5: Floats, dead: Floats | None) -> list[Notice]:
    """Those far to one side of both their nearest groups, and by more than chance. The youngest often are."""
    known, flagged = 1 + np.flatnonzero(q5[1:] > 0), np.zeros(len(ages), dtype=bool)
    for row in known.tolist() if len(known) > 2 else ():
        nearest = known[np.argsort(np.abs(known - row), kind="stable")[1:3]]
        chance = 0.0 if dead is None else 3.5 * np.sqrt(1 / dead[row] + 1 / dead[nearest])
        gaps = np.log(q5[row] / q5[nearest])
        flagged[row] = gaps.prod() > 0 and np.all(np.abs(gaps) > np.maximum(np.log(_FAR_APART), chance))
    return about_cells(OUT_OF_LINE, ages, flagged, "surviving")


def _fractional(values: Floats) -> Flags:
    return values % 1 > 0
