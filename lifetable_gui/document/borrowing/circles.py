"""Which populations may borrow from each other: those that differ only in place, sex and period, and share nobody."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from lifetable_gui.core.areas.district_fit import FEWEST_PLACES
from lifetable_gui.core.areas.hierarchy import Position
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.aggregation.totals import find_totals, is_pool
from lifetable_gui.document.dimensions import SEPARATOR, Dimension, Kind, dimensions_in, years_of
from lifetable_gui.document.notation.vocabulary import mentions
from lifetable_gui.document.population import Population

_NAME = "\0name"  # no file has this header
# A column names places only if few of its values share their people, and few places come under several of them.
_SHARING, _CROSSED = 1.25, 1.5

Circle = dict[int, Position]  # by index; two with one position are copies, and only the first counts


@dataclass(frozen=True)
class _Label:
    headers: tuple[str, ...]  # of its places
    place: tuple[str, ...]
    sex: Sex
    period: str  # empty unless it names years
    rest: tuple[object, ...]  # nothing is borrowed across these


def circles_among(populations: Sequence[Population]) -> list[Circle]:
    """Totals are in circles of their own kind, such as all districts, or all villages with both sexes together."""
    described = list(map(_dimensions_of, populations))
    headers = _place_headers(populations, described)
    labels = [_label_of(*pair, headers) for pair in zip(populations, described, strict=True)]
    sums = _summed_over(labels, find_totals(populations))
    alike: dict[object, list[int]] = defaultdict(list)
    for index, (population, label) in enumerate(zip(populations, labels, strict=True)):
        if population.has_counts and not is_pool(population):
            alike[label.headers, label.rest, bool(label.period), sums.get(index)].append(index)
    known = {one.header for own in described for one in own if one.kind is Kind.PLACE}
    return [
        _circle(members, populations, labels, known)
        for indexes in alike.values()
        for members in _without_overlaps(indexes, labels)
    ]


def has_places(populations: Sequence[Population], *, surely: bool = False) -> bool:
    """Whether there may be enough with counts to borrow. It is quick. `surely` asks for a column known for places."""
    kinds, places = (Kind.PLACE,) if surely else (Kind.PLACE, Kind.OTHER), set()
    for population in populations:
        if population.has_counts:
            places.add(tuple(one for one in _dimensions_of(population) if one.kind in kinds and not one.is_total))
        if len(places - {()}) >= FEWEST_PLACES:
            return True
    return False


def _dimensions_of(population: Population) -> list[Dimension]:
    """Where nothing else could be its place, its name is."""
    dimensions = [one for one in population.dimensions or dimensions_in(population.name) if one.value]
    if any(one.kind in (Kind.PLACE, Kind.OTHER) for one in dimensions):
        return dimensions
    said = {one.value for one in dimensions}
    name = SEPARATOR.join(part for part in population.name.split(SEPARATOR) if part not in said)
    return [Dimension(_NAME, Kind.OTHER, name), *dimensions]


def _place_headers(populations: Sequence[Population], described: Sequence[list[Dimension]]) -> list[str]:
    """The wider first. Causes of death and scenarios give themselves away by having the same people."""
    kinds = {one.header: one.kind for own in sorted(described, key=len, reverse=True) for one in own}
    rows = [
        (hash(population.column("population")), {one.header: one.value for one in own if not one.is_total})
        for population, own in zip(populations, described, strict=True)
        if population.has_counts
    ]

    def variety(headers: Sequence[str], having: str) -> int:
        return len({tuple(map(row.get, headers)) for _, row in rows if having in row})

    places = [header for header, kind in kinds.items() if kind is Kind.PLACE]
    unknown = [header for header, kind in kinds.items() if kind is Kind.OTHER and not mentions(header, "not-place")]
    for header in sorted(unknown, key=lambda header: -variety([header], header)):
        pairs = {(people, row[header]) for people, row in rows if header in row}
        own, others = variety([header], header), variety(places, header)
        together = variety([*places, header], header)
        if len(pairs) <= _SHARING * len({people for people, _ in pairs}) and together < _CROSSED * max(own, others):
            wider = sum(variety(places[: at + 1], header) <= own for at in range(len(places)))
            places.insert(wider, header)
    return places


def _label_of(population: Population, dimensions: list[Dimension], headers: list[str]) -> _Label:
    stated = {one.header: one for one in dimensions if not one.is_total}
    places = [stated.pop(header) for header in headers if header in stated]
    dated = next((one for one in stated.values() if one.kind is Kind.PERIOD and years_of(one.value)), None)
    # A code for a sex that nobody could read is filed under both sexes, but does not mean that.
    rest = [
        one
        for one in stated.values()
        if one != dated and (one.kind, population.sex is Sex.BOTH) != (Kind.SEX, False)
    ]
    return _Label(
        tuple(one.header for one in places),
        tuple(one.value for one in places),
        population.sex,
        dated.value if dated else "",
        (population.country, *rest),
    )


def _summed_over(labels: Sequence[_Label], totals: dict[int, frozenset[int]]) -> dict[int, tuple[int, bool, bool]]:
    """For each total: how many levels of place it stands above the narrowest, and if it adds up sexes, and periods."""
    sums: dict[int, tuple[int, bool, bool]] = {}
    for total in sorted(totals, key=lambda total: len(totals[total])):
        own = labels[total]
        parts = {part: labels[part] for part in totals[total] if labels[part].rest == own.rest}
        # Places with other headers are in other circles as it is.
        below = [
            sums.get(at, (0,))[0]
            for at, one in parts.items()
            if one.headers == own.headers and one.place != own.place
        ]
        height = max(below, default=-1) + 1
        sexes, periods = ({getattr(one, name) for one in (own, *parts.values())} for name in ("sex", "period"))
        if height or len(sexes) > 1 or len(periods) > 1:
            sums[total] = height, len(sexes) > 1, len(periods) > 1
    return sums


def _without_overlaps(indexes: list[int], labels: Sequence[_Label]) -> Iterator[list[int]]:
    """Where a place's periods share years, as moving averages do, each period stands alone."""
    by_period: dict[str, list[int]] = defaultdict(list)
    periods: dict[object, set[str]] = defaultdict(set)
    for index in indexes:
        by_period[labels[index].period].append(index)
        periods[labels[index].place].add(labels[index].period)
    spans = (sorted(filter(None, map(years_of, own))) for own in periods.values())
    # 2010-2015 and 2015-2020 is a way of writing periods that only touch.
    overlap = any(
        later[0] <= earlier[1] and not earlier[0] < earlier[1] == later[0] < later[1]
        for own in spans
        for earlier, later in pairwise(own)
    )
    yield from by_period.values() if overlap else [indexes]


def _circle(
    members: list[int], populations: Sequence[Population], labels: Sequence[_Label], known: set[str]
) -> Circle:
    """Of two that are called alike, the second is a copy if it has the same people, and otherwise another place."""
    circle: Circle = {}
    firsts: dict[object, Position] = {}
    taken: set[Position] = set()
    for index in members:
        label, span = labels[index], years_of(labels[index].period)
        position = Position(label.place or ("",), label.sex, sum(span) / 2 if span else 0.0)
        # A copy of a table that has only a name gets another name.
        place = label.place if known.issuperset(label.headers) else None
        identity = place, position.sex, position.time, populations[index].column("population")
        if identity not in firsts:
            while position in taken:
                position = Position((*position.place[:-1], position.place[-1] + "\0"), position.sex, position.time)
            taken.add(firsts.setdefault(identity, position))
        circle[index] = firsts[identity]
    return circle
