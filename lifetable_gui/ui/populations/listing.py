"""Which columns tell a project's populations apart."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from lifetable_gui.document.dimensions import SEPARATOR, Dimension, Kind, name_from
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr

_MOST_COLUMNS = 4
_LINED_UP = (Kind.SEX, Kind.PERIOD)  # in one column, whatever each file calls them


@dataclass(frozen=True)
class Facet:
    key: str
    title: str
    values: list[str]  # by position in the project; empty where a population lacks it


@dataclass(frozen=True)
class Listing:
    columns: list[Facet]
    filters: list[Facet]
    shared: str  # what all have in common, which needs no column


def natural_order(text: str) -> list[str]:
    """A key under which 'RW 2' comes before 'RW 10'."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", text.casefold())]


def _key(dimension: Dimension) -> str:
    return dimension.kind if dimension.kind in _LINED_UP else f"#{dimension.header.casefold()}"


def _facets(populations: Sequence[Population]) -> list[Facet]:
    facets: dict[str, Facet] = {}
    for at, population in enumerate(populations):
        for dimension in population.dimensions:
            key = _key(dimension)
            if key in facets and facets[key].values[at]:
                key += dimension.header
            if key not in facets:
                facets[key] = Facet(key, dimension.title, [""] * len(populations))
            facets[key].values[at] = dimension.value
    return list(facets.values())


def _adds_nothing(population: Population) -> bool:
    """Whether its dimensions say all that its name does."""
    name, dimensions = population.name, population.dimensions
    return name == name_from(dimensions) or set(name.split(SEPARATOR)) <= {one.value for one in dimensions}


def listing_of(populations: Sequence[Population]) -> Listing:
    facets, names = _facets(populations), Facet("name", tr("Name"), [one.name for one in populations])
    varying = [facet for facet in facets if len(set(facet.values)) > 1]
    shared = SEPARATOR.join(facet.values[0] for facet in facets if facet not in varying and facet.values[0])
    told = list(map(_adds_nothing, populations))
    if varying and all(told):
        columns = varying
    else:
        # Beside names of their own, a name that is made of dimensions keeps all but its sex and period.
        own = [at for at, is_told in enumerate(told) if not is_told]
        apart = [one for one in varying if one.key in _LINED_UP or any(one.values[at] for at in own)]
        joined = [facet.values for facet in varying if facet not in apart]
        rests = [
            (told[at] and SEPARATOR.join(values[at] for values in joined if values[at])) or name
            for at, name in enumerate(names.values)
        ]
        columns = [Facet(names.key, names.title, rests), *apart]
    return Listing(columns if len(columns) <= _MOST_COLUMNS else [names], varying, shared)
