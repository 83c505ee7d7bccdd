"""Deaths and population that came apart, joined on their dimensions and on the age groups that they share."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from lifetable_gui.core.notices import InputError, Notice, note, warning
from lifetable_gui.core.observations import Sex, column_name
from lifetable_gui.document.age_groups import Counted, added, counted, in_common
from lifetable_gui.document.dimensions import Dimension, Kind, name_from, with_headers, years_of
from lifetable_gui.document.notation.vocabulary import entries, mentions, plain
from lifetable_gui.document.population import Population, cell_text, cells_of

_MOST_NAMED = 5

JOINED = note("joined", "The deaths were joined to the population of “{source}”.")
REGROUPED = note(
    "joined-groups",
    "Deaths and population have different age groups, so those that they share were used: {groups}.",
)
AGES_LEFT_OUT = warning(
    "joined-ages", "Deaths and population do not cover the same ages. Only ages {first} to {last} were used."
)
ADDED_UP = warning("joined-sum", "The other table does not tell these apart, so they were added up: {names}.")
OTHER_PERIOD = warning(
    "joined-period",
    "The deaths of {deaths} were set against the population of {population}. Check that, and the years covered (--years).",
)
NO_PERIOD = warning("joined-no-period", "One population, of no stated year, was used for the deaths of every year.")
OTHER_PLACE = warning(
    "joined-place",
    "The deaths of “{deaths}” were set against the population of “{population}”. Check that they are one place.",
)
DEATHS_LEFT = warning(
    "no-partner-deaths", "No population was found for these deaths ({count:,.0f} in all): {names}."
)
PEOPLE_LEFT = warning(
    "no-partner-population",
    "No deaths were found for these populations ({count:,.0f} in all), so they were left out: {names}.",
)
CANNOT_JOIN = warning("cannot-join", "“{name}” could not be joined to its population. {reason}")

_Key = tuple[tuple[str, ...], Sex | None]


def _kinds_of_figures(population: Population) -> set[str]:
    pairs = zip(population.roles, population.columns, strict=True)
    return {role for role, cells in pairs if cells.count("") < len(cells)} & {
        "deaths",
        "population",
        "mx",
        "qx",
        "lx",
        "dx",
    }


def lacks_population(population: Population) -> bool:
    return _kinds_of_figures(population) == {"deaths"} and "age" in population.roles


def lacks_deaths(population: Population) -> bool:
    return _kinds_of_figures(population) == {"population"}


@dataclass
class Joined:
    populations: list[Population] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    unused: list[Population] = field(default_factory=list)  # of those that had no deaths
    count: int = 0


@lru_cache(maxsize=20_000)
def _spelling(value: str) -> str:
    """'15 Pará', 'PARA' and 'Estado Pará' are one place."""
    words = plain(re.sub(r"^[\w.]*\d[\w.]*\W+(?=[^\W\d]{3})|^\w+: ", "", value)).split()
    while len(words) > 1 and words[0] in entries("place") and words[0] not in ("kota", "city"):
        words.pop(0)
    return "".join(word.lstrip("0") or "0" for word in words)


class _Side:
    """The tables of deaths, or those of population, with the values that each of their dimensions takes."""

    def __init__(self, members: Iterable[Population]) -> None:
        self.members = list(members)
        self.values: dict[str, set[str]] = defaultdict(set)
        self.kinds: dict[str, Kind] = {}
        for one in self.members:
            for dimension in one.dimensions:
                if dimension.kind in (Kind.PLACE, Kind.OTHER):
                    self.values[dimension.header].add(_value(one, dimension.header))
                    self.kinds[dimension.header] = dimension.kind
        self.sexes = {one.sex for one in self.members}
        self.periods = {_period(one) for one in self.members}


def _value(population: Population, header: str) -> str:
    dimension = next((one for one in population.dimensions if one.header == header), None)
    return "" if dimension is None or dimension.is_total else _spelling(dimension.value)


def _period(population: Population) -> tuple[int, int] | None:
    """Two columns, such as a first and a last year, make one period."""
    spans = [span for one in population.dimensions if one.kind is Kind.PERIOD and (span := years_of(one.value))]
    return (min(spans)[0], max(span[1] for span in spans)) if spans else None


def _shared_headers(deaths: _Side, people: _Side) -> dict[str, str]:
    """Headers differ from file to file, so dimensions are matched by their values."""
    overlaps = [
        (len((values & others) - {""}), plain(header) == plain(other), header, other)
        for header, values in deaths.values.items()
        for other, others in people.values.items()
    ]
    shared: dict[str, str] = {}
    for count, same_header, header, other in sorted(overlaps, reverse=True):
        are_places = deaths.kinds[header] is people.kinds[other] is Kind.PLACE
        both_vary = min(len(deaths.values[header]), len(people.values[other])) > 1
        one_varies = max(len(deaths.values[header]), len(people.values[other])) > 1
        # Lists of places with no name in common must not be added up as if they were the same whole.
        if (
            (count or (both_vary and (same_header or are_places)) or (one_varies and same_header and are_places))
            and header not in shared
            and other not in shared.values()
        ):
            shared[header] = other
    return shared


def join(populations: Sequence[Population]) -> Joined:
    """Those with deaths alone gain their population; those with population alone go; the others stay as they are."""
    deaths, people = (_Side(filter(test, populations)) for test in (lacks_population, lacks_deaths))
    result = Joined()
    made: dict[int, Population | None] = {}
    used: set[int] = set()
    if deaths.members and people.members:
        _Joiner(deaths, people, result, made, used).run()
    kept = (made.get(id(one), one) for one in populations if not lacks_deaths(one))
    result.populations = [one for one in kept if one is not None]
    result.unused = [one for one in people.members if id(one) not in used]
    lonely = [one for one in deaths.members if id(one) not in made] if people.members else []
    for message, left in ((DEATHS_LEFT, lonely), (PEOPLE_LEFT, result.unused)):
        if left:
            result.notices.append(message(count=len(left), names=_names(left)))
    return result


def _names(populations: Sequence[Population]) -> str:
    return "; ".join([one.name for one in populations[:_MOST_NAMED]] + ["…"] * (len(populations) > _MOST_NAMED))


class _Joiner:
    def __init__(
        self, deaths: _Side, people: _Side, result: Joined, made: dict[int, Population | None], used: set[int]
    ) -> None:
        self._deaths, self._people, self._result, self._made, self._used = deaths, people, result, made, used
        self._headers = _shared_headers(deaths, people)
        self._by_sex = (
            Sex.BOTH not in (deaths.sexes & people.sexes) or min(len(deaths.sexes), len(people.sexes)) > 1
        )
        self._by_sex &= {Sex.BOTH} not in (deaths.sexes, people.sexes)

    def run(self) -> None:
        partners: dict[_Key, list[Population]] = defaultdict(list)
        for one in self._people.members:
            partners[self._key(one, self._headers.values())].append(one)
        groups: dict[tuple[_Key, object], list[Population]] = defaultdict(list)
        for one in self._deaths.members:
            groups[self._key(one, self._headers), _period(one)].append(one)
        for (key, _), group in groups.items():
            offered = partners.get(key, [])
            if not offered and key[1] is Sex.BOTH:
                offered = [one for sex in (Sex.MALE, Sex.FEMALE) for one in partners.get((key[0], sex), [])]
            try:
                self._join(group, offered, key[1])
            except InputError as failure:
                if len(self._result.notices) < _MOST_NAMED:
                    self._result.notices.append(CANNOT_JOIN(name=group[0].name, reason=str(failure.notices[0])))

    def _key(self, population: Population, headers: Iterable[str]) -> _Key:
        return tuple(_value(population, header) for header in headers), population.sex if self._by_sex else None

    def _in_period(self, period: tuple[int, int] | None, offered: list[Population]) -> list[list[Population]]:
        """The populations of each year that the deaths cover."""
        by_period: dict[tuple[int, int] | None, list[Population]] = defaultdict(list)
        for one in offered:
            by_period[_period(one)].append(one)
        if period in by_period:
            return [by_period[period]]
        within = [
            group
            for own, group in by_period.items()
            if own and period and own[0] <= period[1] and period[0] <= own[1]
        ]
        only_choice = len(self._people.periods) == 1 and (len(self._deaths.periods) == 1 or None in by_period)
        return within or list(by_period.values()) * only_choice

    def _join(self, group: list[Population], offered: list[Population], sex: Sex | None) -> None:
        dead = _whole(group, "deaths", self._deaths, set(self._headers))
        years = [
            _whole(part, "population", self._people, set(self._headers.values()))
            for part in self._in_period(_period(group[0]), offered)
        ]
        if not dead or not years or not all(years):
            return
        living = [one for part in years for one in part]
        # One sex must never be set against both.
        covered = [
            {Sex.MALE, Sex.FEMALE} if Sex.BOTH in (sexes := {one.sex for one in part}) else sexes
            for part in (dead, living)
        ]
        if covered[0] != covered[1] and (
            len(self._deaths.sexes) > 1 or len(self._people.sexes) > 1 or self._by_sex
        ):
            return
        remarks = [JOINED(source=living[0].source or living[0].name), *self._doubts(dead, living, len(years))]
        remarks += [ADDED_UP(names=_names(part)) for part in (dead, years[0]) if len(part) > 1]
        if len(dead) == len(living) == 1 and dead[0].column("age") == living[0].column("age"):
            pairs = [pair for pair in zip(dead[0].roles, dead[0].columns, strict=True) if pair[0] != "population"]
            roles, columns = zip(*pairs, ("population", living[0].column("population") or ()), strict=True)
            joined = replace(dead[0], roles=roles, columns=columns)
        else:
            joined = _regrouped(dead, living, len(years), remarks)
        own = {one.kind for one in joined.dimensions}
        gained = [
            one
            for one in living[0].dimensions
            if one.kind is Kind.PLACE and Kind.PLACE not in own and len(years[0]) == 1
        ]
        self._made |= dict.fromkeys(map(id, dead)) | {
            id(dead[0]): replace(
                joined,
                sex=min(covered, key=len).pop() if min(map(len, covered)) == 1 else Sex.BOTH,
                measure=None,
                source="; ".join(dict.fromkeys(filter(None, (dead[0].source, living[0].source)))),
                remarks=_distinct([*(notice for one in (*dead, *living) for notice in one.remarks), *remarks]),
                dimensions=with_headers((*joined.dimensions, *gained)),
            )
        }
        self._used.update(map(id, living))
        self._result.count += 1

    def _doubts(self, dead: list[Population], living: list[Population], years: int) -> list[Notice]:
        doubts = []
        period, other = _period(dead[0]), _period(living[0])
        if period and other is None and len(self._deaths.periods) > 1:
            doubts.append(NO_PERIOD())
        elif period and (period != other or years > 1) and (other or period[1] > period[0]):
            spans = sorted({span for one in living if (span := _period(one))})
            is_known = dead[0].years == period[1] - period[0] + 1 and all(
                period[0] <= first <= period[1] for first, _ in spans
            )
            doubts += [OTHER_PERIOD(deaths=_span_text([period]), population=_span_text(spans))] * (not is_known)
        places = [
            [one.value for one in side[0].dimensions if one.kind is Kind.PLACE and not one.is_total]
            for side in (dead, living)
        ]
        if all(places) and not self._headers and len(dead) == len(living) == 1:
            doubts.append(OTHER_PLACE(deaths=places[0][-1], population=places[1][-1]))
        return doubts


def _span_text(spans: Sequence[tuple[int, int]]) -> str:
    return "-".join(map(str, dict.fromkeys((spans[0][0], spans[-1][1])))) if spans else "?"


def _whole(group: list[Population], role: str, side: _Side, shared: set[str]) -> list[Population]:
    """Of tables that the other side does not tell apart, those that make up the whole once; none if that is unsure."""
    if len({one.sex for one in group}) > 1 and any(one.sex is Sex.BOTH for one in group):
        group = [one for one in group if one.sex is Sex.BOTH]
    varying = [header for header in side.values.keys() - shared if len({_value(one, header) for one in group}) > 1]
    for header in varying:
        if totals := [one for one in group if _is_total(one, header, group, role)]:
            group = totals
        elif role == "population" and side.kinds[header] is not Kind.PLACE:
            return []  # they may be two estimates of the same people
    keys = {(one.sex, *(_value(one, header) for header in varying)) for one in group}
    return group if len(keys) == len(group) else []


def _is_total(one: Population, header: str, group: list[Population], role: str) -> bool:
    def size(population: Population) -> float:
        return sum(cell for cell in population.column(role) or () if isinstance(cell, float))

    value = next((dimension.value for dimension in one.dimensions if dimension.header == header), "")
    others = [size(other) for other in group if other is not one and other.sex is one.sex]
    is_sum = len(others) > 1 and size(one) > 50 and abs(size(one) - sum(others)) <= 0.002 * size(one)
    return not _value(one, header) or is_sum or (mentions(value, "total") and size(one) >= max(others, default=0))


def _counted(population: Population, role: str) -> Counted:
    ages, cells = (
        [(population.column(name) or ())[row] for row in population.filled_rows] for name in ("age", role)
    )
    return counted([cell_text(age) for age in ages], cells, column_name(role))


def _regrouped(dead: list[Population], living: list[Population], years: int, remarks: list[Notice]) -> Population:
    given = added([_counted(one, "deaths") for one in dead]), added([_counted(one, "population") for one in living])
    deaths, people = in_common(given)
    remarks += notices_on_groups(given, deaths)
    first = dead[0]
    common: list[Dimension] = [one for one in first.dimensions if all(one in other.dimensions for other in dead)]
    return replace(
        first,
        name=first.name
        if len(dead) == 1
        else name_from(one for one in common if one.value in first.name)
        or first.source.rpartition(".")[0]
        or first.name,
        roles=("age", "deaths", "population"),
        columns=(deaths.labels, cells_of(deaths.counts), cells_of(people.counts / years)),
        dimensions=tuple(common),
        file_rows=(),
    )


def notices_on_groups(given: Sequence[Counted], common: Counted) -> list[Notice]:
    labels = common.labels
    if any(part.counts.sum() > part.within(common.bounds).counts.sum() * (1 + 1e-9) for part in given):
        return [AGES_LEFT_OUT(first=int(common.bounds[0]), last=labels[-1].rpartition("-")[2])]
    return [REGROUPED(groups=", ".join((*labels[:3], "…", labels[-1])))] * any(
        part.labels != labels for part in given
    )


def _distinct(notices: Sequence[Notice]) -> tuple[Notice, ...]:
    return tuple(notice for at, notice in enumerate(notices) if notice not in notices[:at])
