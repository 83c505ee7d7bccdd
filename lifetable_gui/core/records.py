"""From individual lives to deaths and exposures, by the six moment estimators of Fauzi et al. (after London 1997)
and by the plain rate."""

from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints, ratio
from lifetable_gui.language import Phrase, phrase


@dataclass(frozen=True)
class Estimator:
    name: Phrase
    caveat: Phrase


ESTIMATORS = {
    "rate": Estimator(
        phrase("Rate (recommended)"), phrase("Deaths over person-years, turned into q like any other rate.")
    ),
    "general": Estimator(
        phrase("General case"), phrase("Takes a rate for a probability: q is too high at old ages, and can pass 1.")
    ),
    "a": Estimator(
        phrase("Special case A"),
        phrase("Gives too low a q unless everyone is watched through the whole age group."),
    ),
    "b": Estimator(
        phrase("Special case B"), phrase("Gives too low a q unless everyone stays to the end of the age group.")
    ),
    "c": Estimator(
        phrase("Special case C"), phrase("Gives too low a q unless everyone enters at the start of the age group.")
    ),
    "hoem": Estimator(phrase("Hoem"), phrase("Exposes each person to the planned end of observation.")),
    "actuarial": Estimator(
        phrase("Actuarial"), phrase("Exposes each person who dies to the end of the age group.")
    ),
}


@dataclass(frozen=True, eq=False)
class Lives:
    """Exact ages in years, one entry a person."""

    entry: Floats
    scheduled_exit: Floats  # infinite where it is not known for someone who died
    exit: Floats  # the death, or else the scheduled exit
    died: Flags

    def only(self, which: Flags) -> "Lives":
        at = np.flatnonzero(which)
        return Lives(self.entry[at], self.scheduled_exit[at], self.exit[at], self.died[at])


@dataclass(frozen=True, eq=False)
class Tally:
    """One entry for each age group; the last is open, and has no moment estimates."""

    ages: Ints
    deaths: Floats
    person_years: Floats
    exposures: dict[str, Floats]  # by estimator, in whole groups' worth of lives

    def probabilities(self, estimator: str) -> Floats:
        exposure = self.exposures[estimator]
        return ratio(self.deaths, exposure, np.nan)


def tally(lives: Lives, ages: Ints) -> Tally:
    """Scaled to a group, a person enters at r, is scheduled to leave at s, and leaves at t."""
    deaths, person_years = np.zeros(len(ages)), np.zeros(len(ages))
    exposures: dict[str, Floats] = {key: np.zeros(len(ages)) for key in ESTIMATORS if key != "rate"}
    for row, (start, end) in enumerate(zip(ages, np.append(ages[1:], np.inf), strict=True)):
        seen = lives.only((lives.entry < end) & ((lives.exit > start) | (lives.died & (lives.exit == start))))
        died = seen.died & (seen.exit < end)
        deaths[row] = died.sum()
        person_years[row] = (np.minimum(seen.exit, end) - np.maximum(seen.entry, start)).sum()
        if end < np.inf:
            r, s, t = (
                np.clip((age - start) / (end - start), 0, 1) for age in (seen.entry, seen.scheduled_exit, seen.exit)
            )
            sums = {
                "general": t - r,
                "a": np.ones_like(r),
                "b": 1 - r,
                "c": s,
                "hoem": s - r,
                "actuarial": s - r + (1 - s) * died,
            }
            for key, terms in sums.items():
                exposures[key][row] = terms.sum()
    return Tally(ages, deaths, person_years, exposures)
