"""Each population's place, and the sex and period within which that place is set against others."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.document.aggregation.totals import POOLED, is_pool
from lifetable_gui.document.dimensions import KIND_NAMES, SEPARATOR, Dimension, Kind, dimensions_in, years_of
from lifetable_gui.document.notation.vocabulary import mentions
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr

_CROSSED = 1.5  # values for each place, from which a dimension divides the places rather than names them


@dataclass(frozen=True)
class Stratum:
    """Places are compared only within one of these."""

    sex: Sex
    period: str
    rest: tuple[str, ...]  # any other way in which every place is divided, such as urban and rural

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (*self.rest, tr(SEX_NAMES[self.sex]), self.period)))

    @property
    def year(self) -> float | None:
        """The middle one."""
        years = years_of(self.period)
        return sum(years) / 2 if years else None


@dataclass(frozen=True)
class Level:
    """Villages are one level and their districts another."""

    headers: tuple[str, ...]  # under which its places have a name of their own
    title: str = field(compare=False)
    height: int = 0  # above 0 for totals that only their figures show to be totals


@dataclass(frozen=True)
class Address:
    stratum: Stratum
    level: Level
    path: tuple[str, ...]  # the same for one place in every stratum
    name: str  # as short as will tell it from the others of its level
    parts: frozenset[int]  # the populations of its stratum that lie within it
    within: str = ""  # the wider places that it lies in, where those of its level lie in several

    @property
    def full_name(self) -> str:
        return f"{self.name} ({self.within})" if self.within and not self.name.endswith(")") else self.name


def addresses_of(populations: Sequence[Population], totals: Mapping[int, frozenset[int]]) -> list[Address]:
    described = [[one for one in own.dimensions or dimensions_in(own.name) if one.value] for own in populations]
    variety = _place_headers(described)
    strata = [_stratum(*pair, variety) for pair in zip(populations, described, strict=True)]
    addresses, taken = [], Counter[object]()
    for index, (population, dimensions) in enumerate(zip(populations, described, strict=True)):
        parts = frozenset(one for one in totals.get(index, ()) if strata[one] == strata[index])
        if parts and is_pool(population):
            level, path, name = Level((POOLED.code,), tr("Pooled")), [population.name], population.name
        else:
            level, path, name = _place(population, dimensions, variety)
        taken[key := (strata[index], level, *path)] += 1
        if taken[key] > 1:
            twin = f"{name} ({taken[key]})"
            path, name = [twin if part == name else part for part in path] or [twin], twin
        addresses.append(Address(strata[index], level, tuple(path), name, parts))
    return _named_apart(_with_heights(addresses))


def _place_headers(described: Sequence[Sequence[Dimension]]) -> dict[str, int]:
    """The headers that say where a population is, with the number of values under each.

    One that is not known for a place's is taken as such, unless each place comes under several of its values.
    """
    rows = [{one.header: one.value for one in own if not one.is_total} for own in described]
    kinds = {one.header: one.kind for own in described for one in own if one.kind in (Kind.PLACE, Kind.OTHER)}
    variety = {header: len({row[header] for row in rows if header in row}) for header in kinds}
    places = [header for header, kind in kinds.items() if kind is Kind.PLACE]
    unknown = [header for header in kinds if header not in places and not mentions(header, "not-place")]
    for header in sorted(unknown, key=lambda one: -variety[one]):
        pairs = {(tuple(map(row.get, places)), row[header]) for row in rows if header in row}
        if len(pairs) < _CROSSED * max(len({place for place, _ in pairs}), variety[header], 1):
            places.append(header)
    return {header: variety[header] for header in places}


def _stratum(population: Population, dimensions: Sequence[Dimension], places: Mapping[str, int]) -> Stratum:
    others = [one for one in dimensions if one.header not in places and not one.is_total]
    periods = [one.value for one in others if one.kind is Kind.PERIOD]
    # A code for a sex that nobody could read is filed under both sexes, but does not mean that.
    told_apart = (Kind.OTHER, Kind.SEX) if population.sex is Sex.BOTH else (Kind.OTHER,)
    return Stratum(population.sex, " ".join(periods), tuple(one.value for one in others if one.kind in told_apart))


def _place(
    population: Population, dimensions: Sequence[Dimension], variety: Mapping[str, int]
) -> tuple[Level, list[str], str]:
    places = [one for one in dimensions if one.header in variety]
    if not places:
        said = {one.value for one in dimensions}
        name = SEPARATOR.join(part for part in population.name.split(SEPARATOR) if part not in said)
        return Level(("",), tr(KIND_NAMES[Kind.PLACE])), [name], name
    stated = [one for one in places if not one.is_total]
    if not stated:
        return Level((), places[0].title), [], places[0].value
    # A name rather than a code, and of the names the narrowest.
    own = max(reversed(stated), key=lambda one: (_is_name(one.value), variety[one.header]))
    return (
        Level(tuple(one.header for one in stated), own.title[:1].upper() + own.title[1:]),
        [one.value for one in stated],
        own.value,
    )


def _with_heights(addresses: list[Address]) -> list[Address]:
    for index in sorted(
        (at for at, one in enumerate(addresses) if one.parts), key=lambda at: len(addresses[at].parts)
    ):
        own = addresses[index]
        below = (addresses[part].level for part in own.parts)
        height = max((one.height + 1 for one in below if one.headers == own.level.headers), default=0)
        addresses[index] = replace(own, level=replace(own.level, height=height))
    return addresses


def _named_apart(addresses: list[Address]) -> list[Address]:
    paths: dict[object, set[tuple[str, ...]]] = defaultdict(set)
    for one in addresses:
        paths[one.level, one.name].add(one.path)
        paths[one.level].add(one.path)

    varied = {key: _where_they_differ(own) for key, own in paths.items()}

    def wider(address: Address, key: object) -> str:
        return ", ".join(address.path[at] for at in varied[key] if address.path[at] != address.name)

    def named(address: Address) -> Address:
        # Codes are no help to a reader, unless nothing else tells two places apart.
        within = ", ".join(part for part in wider(address, address.level).split(", ") if _is_name(part))
        if len(paths[address.level, address.name]) == 1:
            return replace(address, within=within)
        return replace(
            address, within=within, name=f"{address.name} ({wider(address, (address.level, address.name))})"
        )

    return list(map(named, addresses))


def _is_name(value: str) -> bool:
    return any(map(str.isalpha, value))


def _where_they_differ(paths: Iterable[tuple[str, ...]]) -> list[int]:
    return [at for at, parts in enumerate(zip(*paths, strict=False)) if len(set(parts)) > 1]
