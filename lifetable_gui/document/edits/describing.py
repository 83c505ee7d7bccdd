"""Edits to what populations are known by, which keep their names, dimensions and sexes in step."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.document.dimensions import SEPARATOR, Dimension, Kind, name_from, with_headers
from lifetable_gui.document.joining.children import following
from lifetable_gui.document.notation.vocabulary import sex_in
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr

_COPY_NUMBER = re.compile(r" \(\d+\)$")


@dataclass(frozen=True)
class DimensionEdit:
    """What becomes of one dimension, in each population that is edited."""

    was: str | None  # its header until now; None for a new one
    header: str
    kind: Kind
    value: str | None = None  # None keeps each one's own, and an empty one removes it
    from_name: bool = False


def with_dimensions_edited(population: Population, edits: Sequence[DimensionEdit]) -> Population:
    """It gets these dimensions, in this order, and no others. A name that was made from the old ones follows."""
    old = {dimension.header: dimension.value for dimension in population.dimensions}
    new: list[tuple[str | None, Dimension]] = []
    for edit in edits:
        if edit.kind is Kind.SEX and edit.was is None:
            value = tr(SEX_NAMES[population.sex])
        elif edit.from_name:
            value = population.name
        else:
            value = old.get(edit.was or "", "") if edit.value is None else edit.value
        if value:
            new.append((edit.was, Dimension(edit.header, edit.kind, value)))
    named_by = _headers_in_name(population)
    in_full = bool(named_by) and len(named_by) == sum(map(bool, old.values()))
    name = name_from(dimension for was, dimension in new if in_full or was in named_by)
    if any(edit.from_name for edit in edits):
        name = ""  # it would hold the old name twice
    return replace(population, name=name or population.name, dimensions=with_headers(one for _, one in new))


def _headers_in_name(population: Population) -> list[str]:
    """Those of the dimensions that its name is made from; none if it has a name of its own."""
    for name in (population.name, _COPY_NUMBER.sub("", population.name)):
        rest, headers = name + SEPARATOR, []
        for dimension in population.dimensions:
            if dimension.value and rest.startswith(dimension.value + SEPARATOR):
                rest = rest.removeprefix(dimension.value + SEPARATOR)
                headers.append(dimension.header)
        if not rest:
            return headers
    return []


def _stands_for(dimension: Dimension, sex: Sex) -> bool:
    """A code that nobody could read is filed under both sexes, but does not mean that."""
    return dimension.is_total if sex is Sex.BOTH else sex_in(dimension.value) in (sex, None)


def _sex_words(populations: Iterable[Population]) -> dict[tuple[str, Sex], str]:
    """The word that stands for each sex under each header, such as a file's 'men' and 'women'."""
    return {
        (dimension.header, population.sex): dimension.value
        for population in populations
        for dimension in population.dimensions
        if dimension.kind is Kind.SEX and _stands_for(dimension, population.sex)
    }


def _with_sex_told(population: Population, words: Mapping[tuple[str, Sex], str]) -> Population:
    if all(dimension.kind is not Kind.SEX for dimension in population.dimensions):
        return population
    sex, edits = population.sex, []
    for one in population.dimensions:
        word = words.get((one.header, sex), tr(SEX_NAMES[sex])) if one.kind is Kind.SEX else None
        edits.append(DimensionEdit(one.header, one.header, one.kind, word))
    return with_dimensions_edited(population, edits)


def _named_apart(population: Population, taken: dict[str, int]) -> Population:
    """Results are told apart by name. `taken` gains the name, and holds the last number tried after each."""
    name = population.name
    while name in taken:
        taken[population.name] += 1
        name = f"{population.name} ({taken[population.name]})"
    taken[name] = 1
    return population if name == population.name else replace(population, name=name)


def with_added(populations: Sequence[Population], added: Iterable[Population]) -> tuple[Population, ...]:
    taken = dict.fromkeys((population.name for population in populations), 1)
    renamed = [(population, _named_apart(population, taken)) for population in added]
    return (*populations, *following((new for _, new in renamed), renamed))


def with_replaced(populations: Sequence[Population], changed: Mapping[int, Population]) -> tuple[Population, ...]:
    """A sex dimension follows a change of sex, and a name that follows its dimensions stays unlike the others.

    The tables that draw on edited children follow them.
    """
    result = list(populations)
    words = _sex_words(populations) if any(one.sex != populations[at].sex for at, one in changed.items()) else {}
    for at, population in changed.items():
        result[at] = population if population.sex == populations[at].sex else _with_sex_told(population, words)
    if moved := {at for at in changed if result[at].dimensions != populations[at].dimensions}:
        taken = {population.name: 1 for at, population in enumerate(result) if at not in moved}
        for at in sorted(moved):
            result[at] = _named_apart(result[at], taken)
    return following(result, ((populations[at], result[at]) for at in changed))
