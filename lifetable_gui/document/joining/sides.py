"""The tables of deaths and the tables of population, and how the dimensions of the one answer to the other's."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache

from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import Dimension, Kind, years_of
from lifetable_gui.document.notation.vocabulary import entries, mentions, plain
from lifetable_gui.document.population import Population

Span = tuple[int, int]


def _kinds_of_figures(population: Population) -> set[str]:
    pairs = zip(population.roles, population.columns, strict=True)
    return {role for role, cells in pairs if any(cell != "" for cell in cells)} & {
        "deaths",
        "population",
        "mx",
        "qx",
        "lx",
        "dx",
    }


def lacks_population(population: Population) -> bool:
    return (
        "deaths" in population.roles and _kinds_of_figures(population) == {"deaths"} and "age" in population.roles
    )


def lacks_deaths(population: Population) -> bool:
    return "population" in population.roles and _kinds_of_figures(population) == {"population"}


@lru_cache(maxsize=20_000)
def spelling(value: str) -> str:
    """'15 Pará', 'PARA' and 'Estado Pará' are one place."""
    words = plain(re.sub(r"^\d[\w.]*\W+(?=[^\W\d]{3})|^\w+: ", "", value)).split()
    while len(words) > 1 and words[0] in entries("place") and words[0] not in ("kota", "city"):
        words.pop(0)
    return "".join(word.lstrip("0") or "0" for word in words)


def dimension_of(population: Population, header: str) -> Dimension | None:
    return next((one for one in population.dimensions if one.header == header), None)


def value_of(population: Population, header: str) -> str:
    """Empty for a total."""
    dimension = dimension_of(population, header)
    return "" if dimension is None or dimension.is_total else spelling(dimension.value)


def period_of(population: Population) -> Span | None:
    """Two columns, such as a first and a last year, make one period."""
    spans = [span for one in population.dimensions if one.kind is Kind.PERIOD and (span := years_of(one.value))]
    return (min(spans)[0], max(span[1] for span in spans)) if spans else None


def period_text(spans: Sequence[Span]) -> str:
    return "-".join(map(str, dict.fromkeys((min(spans)[0], max(spans)[1]))))


class Side:
    def __init__(self, members: Iterable[Population], role: str) -> None:
        self.members, self.role = list(members), role
        self.values: dict[str, set[str]] = defaultdict(set)
        self.kinds: dict[str, Kind] = {}
        for one in self.members:
            for dimension in one.dimensions:
                if dimension.kind in (Kind.PLACE, Kind.OTHER):
                    self.values[dimension.header].add(value_of(one, dimension.header))
                    self.kinds[dimension.header] = dimension.kind
        self.sexes = {one.sex for one in self.members}
        self.periods = {period_of(one) for one in self.members}

    def size(self, population: Population) -> float:
        return sum(cell for cell in population.column(self.role) or () if isinstance(cell, float))

    def without_parts(self, group: list[Population], shared: Iterable[str]) -> list[Population]:
        """Of tables that the other side does not tell apart: the totals, wherever there are any."""
        if any(one.sex is Sex.BOTH for one in group):
            group = [one for one in group if one.sex is Sex.BOTH]
        for header in sorted(self.values.keys() - set(shared)):
            if len({value_of(one, header) for one in group}) > 1:
                group = [one for one in group if self._is_total(one, header, group)] or group
        # A line that says 'of which' repeats a part of another.
        return [
            one for one in group if not any(mentions(part.value, "of-which") for part in one.dimensions)
        ] or group

    def _is_total(self, one: Population, header: str, group: list[Population]) -> bool:
        dimension, size = dimension_of(one, header), self.size(one)
        if dimension is None or dimension.is_total or not dimension.value:
            return True
        others = [self.size(other) for other in group[:500] if other is not one and other.sex is one.sex]
        is_sum = len(others) > 1 and size > 50 and abs(size - sum(others)) <= 0.002 * size
        return is_sum or (mentions(dimension.value, "total") and size >= max(others, default=0))


def shared_headers(deaths: Side, people: Side) -> dict[str, str]:
    """Headers differ from file to file, so dimensions are matched by their values."""
    overlaps = [
        (
            plain(header) == plain(other) and not values.isdisjoint(others),
            len((values & others) - {""}),
            header,
            other,
        )
        for header, values in deaths.values.items()
        for other, others in people.values.items()
    ]
    shared: dict[str, str] = {}
    for _, count, header, other in sorted(overlaps, reverse=True):
        same_header = plain(header) == plain(other)
        are_places = deaths.kinds[header] is people.kinds[other] is Kind.PLACE
        # Lists of places with no name in common must not be added up as if they were the same whole.
        both_vary = min(len(deaths.values[header]), len(people.values[other])) > 1
        # Numbers alone match by chance, as those of an RT and an RW do.
        values, others = deaths.values[header] - {""}, people.values[other] - {""}
        is_chance = not same_header and values != others and all(len(value) < 3 for value in values & others)
        is_match = (count and not is_chance) or (both_vary and (same_header or (are_places and not shared)))
        if is_match and header not in shared and other not in shared.values():
            shared[header] = other
    return shared
