"""Small made-up districts whose true rates are known."""

import numpy as np

from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import work_through
from lifetable_gui.document.dimensions import Dimension, kind_of
from lifetable_gui.document.population import Population

AGES = np.array(usual_groups(85))
_YEARS = np.arange(131) + 0.5
HAZARD = np.minimum(0.05 * np.exp(-2 * _YEARS) + 0.0008 + 5e-5 * np.exp(0.095 * _YEARS), 1)  # Siler's law
BORROWING = Recipe(borrow=True)


def years_lived(times):
    return np.exp(-np.cumsum(times * HAZARD) + times * HAZARD) * -np.expm1(-times * HAZARD) / (times * HAZARD)


def counted(keys, deaths, people, ages=AGES):
    dimensions = tuple(Dimension(header, kind_of(header, [value]), value) for header, value in keys.items())
    columns = tuple(group_labels(ages)), tuple(map(float, deaths)), tuple(map(float, people))
    sex = Sex(keys["sex"]) if keys.get("sex") in list(Sex) else Sex.BOTH
    return Population(
        " / ".join(keys.values()), ("age", "deaths", "population"), columns, sex, dimensions=dimensions
    )


def place(keys, random, times=1.0, size=3000, ages=AGES):
    """A stationary population, whose mortality is `times` the usual."""
    people = years_lived(times) * size * random.uniform(0.8, 1.2) / years_lived(times).sum()
    deaths = random.poisson(np.add.reduceat(people * times * HAZARD, ages))
    return counted(keys, deaths, np.add.reduceat(people, ages).round(2), ages)


def villages(count, header="village", seed=0, **keys):
    random = np.random.default_rng(seed)
    return [place({header: f"V{number}", **keys}, random) for number in range(count)]


def total(keys, parts):
    return counted(keys, *np.sum([one.columns[1:] for one in parts], axis=0))


def outcomes(populations, recipe=BORROWING, among=None):
    return list(work_through(populations, Conventions(), recipe, among=among))


def expectancies(populations, recipe=BORROWING, among=None):
    return np.array([one.table.ex[0] for one in outcomes(populations, recipe, among)])


def as_csv(populations):
    lines = [",".join([*(one.header for one in populations[0].dimensions), *populations[0].roles])]
    for one in populations:
        keys = [dimension.value for dimension in one.dimensions]
        lines += [",".join([*keys, *map(str, row)]) for row in zip(*one.columns, strict=True)]
    return "\n".join(lines)
