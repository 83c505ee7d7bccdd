"""Writes the made-up censuses among the examples: `python -m tools.make_census`.

A district is projected a year at a time, with Siler's mortality, which falls slowly, and steady fertility. Nothing here
uses the methods that the examples are for, so the tests can hold those to the truth.
"""

from pathlib import Path

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import Floats

EXAMPLES = Path(__file__).parents[1] / "resources" / "examples"
FIRST, SECOND = 2010.7, 2020.7
REGISTERED, REGISTERED_UNDER_5 = 0.7, 0.4
_AGES = np.arange(111)
_PEOPLE, _CHILDREN_EACH, _YEARS = 400_000, 2.9, 160


def hazard(year: float) -> Floats:
    """By single age."""
    young = np.append(0.038, 0.0052 * np.exp(-0.62 * _AGES[:-1])) * np.exp(-0.025 * (max(year, 1985) - 2015))
    adult = (0.0007 + 0.00011 * np.exp(0.0855 * (_AGES + 0.5))) * np.exp(-0.004 * (year - 2015))
    return np.asarray(young + adult)


def _fertility() -> Floats:
    since = np.clip(_AGES + 0.5 - 15, 0, None) * (_AGES < 50)
    shape = since**2.4 * np.exp(-since / 3.7)
    return np.asarray(_CHILDREN_EACH * shape / shape.sum())


def _projected() -> tuple[Floats, Floats]:
    """The people on each anniversary of the second census, up to it, and the deaths in the year before each."""
    people, deaths = [np.exp(-0.03 * _AGES)], [np.zeros(len(_AGES))]
    for year in SECOND - np.arange(_YEARS, 0, -1) + 0.5:
        rates, alive = hazard(year), people[-1]
        # Most infants who die do so before they could be counted.
        steps = np.append(0.85 * rates[0], np.append(0.15 * rates[0], rates[1:-1] / 2) + rates[1:] / 2)
        start = np.append(alive @ _fertility() / 2.05, alive[:-1])
        people.append(start * np.exp(-steps))
        died = start - people[-1]
        earlier = died[1:] * np.append(0.15 * rates[0], rates[1:-1] / 2) / steps[1:]
        deaths.append(np.append(died[0], died[1:] - earlier) + np.append(earlier, 0))
    scale = _PEOPLE / people[-1].sum()
    return scale * np.array(people), scale * np.array(deaths)


def _csv(header: str, labels: list[str], *columns: Floats) -> str:
    rows = (
        ",".join([label, *(f"{value:.0f}" for value in values)])
        for label, *values in zip(labels, *columns, strict=True)
    )
    return "\n".join([header, *rows, ""])


def censuses_csv() -> str:
    people, deaths = _projected()
    starts = np.arange(0, 90, 5)
    registered = deaths[-10:].mean(axis=0) * np.where(_AGES < 5, REGISTERED_UNDER_5, REGISTERED)
    columns = (np.add.reduceat(one, starts) for one in (registered, people[-11], people[-1]))
    return _csv("Age,Deaths per year,First census,Second census", group_labels(starts), *columns)


def children_csv() -> str:
    women, fertility, starts = _projected()[0][-1] / 2.05, _fertility(), np.arange(15, 50, 5)
    born, surviving = np.zeros((2, 50))
    for age in range(15, 50):
        for ago in range(age - 14):
            # A woman is half-way through her present year of age.
            births, lived = (fertility[age] / 2, 0.25) if ago == 0 else (fertility[age - ago], float(ago))
            risk = sum(hazard(SECOND - ago + at + 0.5)[at] for at in range(ago)) or 0.7 * hazard(SECOND - lived)[0]
            born[age] += women[age] * births
            surviving[age] += women[age] * births * np.exp(-risk)
    columns = (np.add.reduceat(one[:50], starts) for one in (women, born, surviving))
    return _csv("Age of mother,Women,Children ever born,Children surviving", group_labels(starts, 50), *columns)


if __name__ == "__main__":
    for name, text in (("two-censuses.csv", censuses_csv()), ("children.csv", children_csv())):
        (EXAMPLES / name).write_text(text, encoding="utf-8", newline="\n")
