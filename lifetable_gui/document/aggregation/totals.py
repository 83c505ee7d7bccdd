"""Which populations are totals of which others: by what they are called, and by their figures."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.notices import note
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.aggregation.sums import covers_the_others, sums_among
from lifetable_gui.document.dimensions import Dimension, Kind, periods_in, years_of
from lifetable_gui.document.notation.vocabulary import mentions, sex_in
from lifetable_gui.document.population import Population

# It also has a value `parts`, with their names, one a line.
POOLED = note("pooled", "Pooled from {count} populations. The population column holds person-years.")

_SEX, _PERIOD, _NAME = "\0sex", "\0period", "\0name"  # no file has these headers
_Span = tuple[int, int]


def find_totals(populations: Sequence[Population]) -> dict[int, frozenset[int]]:
    """For the index of each total, those of all the populations within it, at any depth.

    The parts need not make up the whole: the list may hold a district and only one of its villages.
    """
    labels = list(map(_label_of, populations))
    parts: dict[int, set[int]] = defaultdict(set)
    for one, other, holds in _meetings(labels):
        if holds:
            parts[one].add(other)
    by_name = {population.name: index for index, population in enumerate(populations)}
    for index, population in enumerate(populations):
        if named := {by_name[name] for name in _pooled_from(population) if name in by_name} - {index}:
            parts[index] |= named
    # Named totals of one kind, such as every place's both sexes together, can have a total among themselves too.
    kinds: dict[_Shape | None, list[int]] = defaultdict(list)
    for index, label in enumerate(labels):
        if not _pooled_from(populations[index]) or index not in parts:
            kinds[label.shape if index in parts else None].append(index)
    only_named = set(parts)
    for indexes in kinds.values():
        for total, within in _by_figures(populations, labels, indexes):
            parts[total].update(within)
            only_named.discard(total)
    found = {total: _at_any_depth(total, parts) for total in sorted(parts)}
    return _with_subtotals(found, only_named) if len(found) > len(only_named) else found


def is_pool(population: Population) -> bool:
    return any(remark.code == POOLED.code for remark in population.remarks)


def overlap_among(populations: Sequence[Population]) -> tuple[int, int] | None:
    """Two that are called so that they share people, such as 2015-17 and 2016-18, or all men and a whole village."""
    return next(((one, other) for one, other, _ in _meetings(list(map(_label_of, populations)))), None)


def _at_any_depth(total: int, parts: dict[int, set[int]]) -> frozenset[int]:
    within, new = set[int](), parts[total]
    while new:
        within |= new
        new = {deeper for part in new if part in parts for deeper in parts[part]} - within
    return frozenset(within - {total})


def _with_subtotals(totals: dict[int, frozenset[int]], named: set[int]) -> dict[int, frozenset[int]]:
    """Figures tie a total to its smallest parts. The totals of some of those are within it too."""
    leaves = {total: frozenset(one for one in within if one not in totals) for total, within in totals.items()}
    by_first_leaf: dict[int, list[int]] = defaultdict(list)
    for total, own in leaves.items():
        by_first_leaf[min(own, default=-1)].append(total)
    return {
        total: totals[total].union(
            other
            for leaf in own
            for other in by_first_leaf.get(leaf, ())
            if not {total, other} <= named
            and (leaves[other] < own or (leaves[other] == own and total < other and total not in totals[other]))
        )
        for total, own in leaves.items()
    }


def _pooled_from(population: Population) -> list[str]:
    pools = (remark for remark in population.remarks if remark.code == POOLED.code)
    return [name for remark in pools for name in str(remark.values.get("parts", "")).split("\n")]


@dataclass(frozen=True)
class _Shape:
    """The headers under which a population names one value, and those under which it says that it is the total."""

    stated: frozenset[str]
    summed: frozenset[str]
    is_placed: bool  # so that a district with no village or sex named is all of that district

    def spans(self, other: "_Shape") -> bool:
        unsaid = other.stated - self.stated - self.summed
        return not unsaid or (self.is_placed and not unsaid & {_PERIOD, _NAME})


@dataclass(frozen=True)
class _Label:
    shape: _Shape
    values: dict[str, str]
    years: _Span | None


@lru_cache(maxsize=20_000)
def _reading_of(dimension: Dimension) -> tuple[str, str | None, _Span | None]:
    """Its header, its value (None for a total), and its years if it is only years."""
    value = None if dimension.is_total else dimension.value
    if dimension.kind is Kind.SEX:
        sex = sex_in(dimension.value)
        return _SEX, None if sex is Sex.BOTH else value and (sex or value), None
    if dimension.kind is Kind.PERIOD:
        return _PERIOD, value, years_of(value) if value and periods_in(value) == [value] else None
    return dimension.header, value, None


def _label_of(population: Population) -> _Label:
    dimensions = [one for one in population.dimensions if one.value]
    if not dimensions or _pooled_from(population):
        # A pool of two villages has only their district for a dimension, and yet is not that district.
        dimensions = [Dimension(_NAME, Kind.OTHER, population.name)]
    read: dict[str, str | None] = {}
    years = None
    for dimension in dimensions:
        header, value, span = _reading_of(dimension)
        if header in read:
            header, span = dimension.header, None
        read[header], years = value, span or years
    if population.sex is not Sex.BOTH:
        read.setdefault(_SEX, population.sex)
    values = {header: value for header, value in read.items() if value is not None}
    is_placed = bool(read.keys() - {_SEX, _PERIOD, _NAME})
    return _Label(_Shape(frozenset(values), frozenset(read.keys() - values.keys()), is_placed), values, years)


def _meetings(labels: Sequence[_Label]) -> Iterator[tuple[int, int, bool]]:
    """Pairs that share people, and whether the first holds all of the second. Two that are called alike are none."""
    by_shape: dict[_Shape, list[int]] = defaultdict(list)
    for index, label in enumerate(labels):
        by_shape[label.shape].append(index)
    spans = {label.years for label in labels if label.years}

    @cache
    def meeting(years: _Span | None) -> list[_Span | None]:
        return [one for one in spans if one[0] <= years[1] and years[0] <= one[1]] if years else [None]

    for wide, narrow in product(by_shape, repeat=2):
        common, is_within = wide.stated & narrow.stated, wide.stated <= narrow.stated
        if not (wide.spans(narrow) and narrow.spans(wide)) or narrow.stated < wide.stated:
            continue
        if not _of_one_family(wide, narrow):
            continue
        keyed: dict[object, list[int]] = defaultdict(list)
        for index in by_shape[wide]:
            keyed[_key(labels[index], common)].append(index)
        for index in by_shape[narrow]:
            values, own = _key(labels[index], common)
            for years in meeting(own):
                if years != own or wide.stated != narrow.stated:
                    holds = is_within and (not years or not own or years[0] <= own[0] <= own[1] <= years[1])
                    yield from ((other, index, holds) for other in keyed.get((values, years), ()))


def _of_one_family(one: _Shape, other: _Shape) -> bool:
    """Places under quite different headers come from different files, and nothing says how they are related."""
    first, second = ((shape.stated | shape.summed) - {_SEX, _PERIOD} for shape in (one, other))
    return first <= second or second <= first


def _key(label: _Label, headers: frozenset[str]) -> tuple[tuple[str, ...], _Span | None]:
    years = label.years if _PERIOD in headers else None
    return tuple(label.values[one] for one in sorted(headers) if not (years and one == _PERIOD)), years


def _by_figures(
    populations: Sequence[Population], labels: Sequence[_Label], indexes: Sequence[int]
) -> Iterator[tuple[int, list[int]]]:
    counts = {index: found for index in indexes if (found := _counts_of(populations[index])) is not None}
    headers = {header for index in counts for header in labels[index].values}
    # Totals are sought along each header alone, along all the places at once, and among all.
    axes = [*({header} for header in sorted(headers)), headers - {_SEX, _PERIOD}, headers]
    seen = set()
    for axis in axes:
        groups: dict[object, list[int]] = defaultdict(list)
        for index in counts:
            rest = tuple(item for item in labels[index].values.items() if item[0] not in axis)
            groups[rest, populations[index].column("age")].append(index)
        for group in groups.values():
            if len(group) > 2 and tuple(group) not in seen:
                seen.add(tuple(group))
                own = np.array([counts[index] for index in group])
                sums = sums_among(own) or _widest_by_name(own, [labels[index] for index in group], axis)
                for total, parts in sums.items():
                    yield group[total], [group[part] for part in parts]


def _widest_by_name(counts: Floats, labels: Sequence[_Label], axis: set[str]) -> dict[int, list[int]]:
    """A subdistrict listed among its villages, of which a few are missing."""
    names = [" ".join(value for header, value in one.values.items() if header in axis) for one in labels]
    wider = [at for at, name in enumerate(names) if mentions(name, "wider-place") or mentions(name, "total")]
    if len(axis) == 1 and len(wider) == 1 and covers_the_others(counts, wider[0]):
        return {wider[0]: [at for at in range(len(labels)) if at != wider[0]]}
    return {}


def _counts_of(population: Population) -> Floats | None:
    columns = population.column("deaths"), population.column("population")
    if columns[0] is None or columns[1] is None:
        return None
    counts = np.array([[0.0 if isinstance(cell, str) else cell for cell in column or ()] for column in columns])
    return counts if counts[1].any() and counts.min() >= 0 else None
