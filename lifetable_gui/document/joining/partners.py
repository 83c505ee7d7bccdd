"""Finding each table of deaths its population."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from lifetable_gui.core.notices import InputError, Notice, error, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import Kind
from lifetable_gui.document.joining.censuses import CENSUSES, between_censuses, census_pair
from lifetable_gui.document.joining.pairs import joined, names_of
from lifetable_gui.document.joining.sides import (
    Side,
    Span,
    dimension_of,
    lacks_deaths,
    lacks_population,
    period_of,
    period_text,
    shared_headers,
    spelling,
    value_of,
)
from lifetable_gui.document.joining.years import YEARS_IN_DOUBT
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr

SUM, MEAN = "sum", "mean"
_MOST_TOLD, _NEAR_YEARS = 5, 2

WHICH_PARTNER = error(
    "which-partner", "Several populations could go with the deaths of “{name}”. Say which to use."
)
OTHER_PERIOD = warning(
    "joined-period", "The deaths of {deaths} were set against the population of {population}. Check that."
)
NO_PERIOD = warning("joined-no-period", "One population, of no stated year, was used for the deaths of every year.")
OTHER_PLACE = warning(
    "joined-place",
    "The deaths of “{deaths}” were set against the population of “{population}”. Check that they are one place.",
)
NO_SEX = warning(
    "joined-no-sex", "Only one of the two tables says which sex it is of. Check that both are of the same."
)
PARTS_LEFT = warning(
    "joined-parts", "The population is not divided as these deaths are, so only their total was used: {names}."
)
DEATHS_LEFT = warning(
    "no-partner-deaths", "No population was found for these deaths ({count:,.0f} in all): {names}."
)
PEOPLE_LEFT = warning(
    "no-partner-population",
    "No deaths were found for these populations ({count:,.0f} in all), so they were left out: {names}.",
)
CANNOT_JOIN = error("cannot-join", "“{name}” could not be joined to its population. {reason}")

_Key = tuple[tuple[str, ...], Sex | None]


@dataclass
class Joined:
    populations: list[Population] = field(default_factory=list)  # in their order, without those of population alone
    notices: list[Notice] = field(default_factory=list)
    lonely: list[Population] = field(default_factory=list)  # those among them that found no population
    unused: list[Population] = field(default_factory=list)  # populations that found no deaths
    count: int = 0
    # Where several populations would fit: the question, and each choice in words. The first was taken meanwhile.
    doubt: tuple[Notice, dict[str, str]] | None = None


def join(populations: Sequence[Population], choice: str | None = None) -> Joined:
    """`choice` is among populations that the deaths do not tell apart: a value of their dimension, `SUM` or `MEAN`.

    `CENSUSES` keeps two of them apart, as a first census and a second.
    """
    deaths, people = (
        Side(filter(lacks_population, populations), "deaths"),
        Side(filter(lacks_deaths, populations), "population"),
    )
    joiner = _Joiner(deaths, people, choice)
    if people.members:
        joiner.run()
    result = joiner.result
    kept = (joiner.made.get(id(one), one) for one in populations if not lacks_deaths(one))
    result.populations = [one for one in kept if one is not None]
    result.unused = [one for one in people.members if id(one) not in joiner.used]
    result.lonely = [one for one in deaths.members if id(one) not in joiner.made and people.members]
    for message, left in ((DEATHS_LEFT, result.lonely), (PEOPLE_LEFT, result.unused), (PARTS_LEFT, joiner.parts)):
        if left:
            result.notices.append(message(count=len(left), names=names_of(left)))
    return result


def _sexes(populations: Iterable[Population]) -> set[Sex]:
    sexes = {one.sex for one in populations}
    return {Sex.MALE, Sex.FEMALE} if Sex.BOTH in sexes else sexes


class _Joiner:
    def __init__(self, deaths: Side, people: Side, choice: str | None) -> None:
        self._deaths, self._people, self._choice = deaths, people, choice
        self._headers = shared_headers(deaths, people)
        self._by_sex = {Sex.BOTH} not in (deaths.sexes, people.sexes)
        self.result = Joined()
        self.made: dict[int, Population | None] = {}
        self.used: set[int] = set()
        self.parts: list[Population] = []

    def run(self) -> None:
        partners: dict[_Key, list[Population]] = defaultdict(list)
        for one in self._people.members:
            partners[self._key(one, self._headers.values())].append(one)
        groups: dict[tuple[_Key, Span | None], list[Population]] = defaultdict(list)
        for one in self._deaths.members:
            groups[self._key(one, self._headers), period_of(one)].append(one)
        for ((values, sex), period), group in groups.items():
            both = partners.get((values, Sex.BOTH), [])
            offered = partners.get((values, sex), [])
            if not offered and sex is Sex.BOTH:
                offered = [one for part in (Sex.MALE, Sex.FEMALE) for one in partners.get((values, part), [])]
            try:
                is_pair = self._choice == CENSUSES and self._join_censuses(group, offered)
                if is_pair or self._join(group, self._in_period(period, offered)):
                    # The total beside the sexes is not missed.
                    self.used.update(id(one) for year in self._in_period(period, both) for one in year)
            except InputError as failure:
                if len(self.result.notices) < _MOST_TOLD:
                    self.result.notices.append(CANNOT_JOIN(name=group[0].name, reason=str(failure.notices[0])))

    def _key(self, population: Population, headers: Iterable[str]) -> _Key:
        return tuple(value_of(population, header) for header in headers), population.sex if self._by_sex else None

    def _in_period(self, period: Span | None, offered: list[Population]) -> list[list[Population]]:
        """The populations of each year that the deaths cover."""
        by_period: dict[Span | None, list[Population]] = defaultdict(list)
        for one in offered:
            by_period[period_of(one)].append(one)
        if period in by_period:
            return [by_period[period]]
        if period is None:
            return [offered] if offered else []
        if within := [
            group for own, group in by_period.items() if own and own[0] <= period[1] and period[0] <= own[1]
        ]:
            return within
        if None in by_period:
            return [by_period[None]]
        # One census may serve the years round it, but a series that lacks a year does not lend another.
        near = [group for own, group in by_period.items() if own and abs(own[0] - period[0]) <= _NEAR_YEARS]
        return near if len(self._people.periods) == 1 or len(self._deaths.periods) == len(near) == 1 else []

    def _join(self, group: list[Population], years: list[list[Population]]) -> bool:
        dead = self._deaths.without_parts(group, self._headers)
        if not years or len({one.dimensions for one in dead}) < len(dead):
            return False
        chosen = [self._chosen(self._people.without_parts(year, self._headers.values()), dead[0]) for year in years]
        living = [one for part, _ in chosen for one in part]
        is_unstated = _sexes(dead) != _sexes(living)
        # One sex must never be set against both.
        if not all(part for part, _ in chosen) or (
            is_unstated and (len(self._deaths.sexes) > 1 or len(self._people.sexes) > 1 or self._by_sex)
        ):
            return False
        remarks = [*self._doubts(dead, living), *[NO_SEX()] * is_unstated]
        made = joined(
            dead, living, sum(divisor for _, divisor in chosen), min(_sexes(dead), _sexes(living), key=len), remarks
        )
        self.made |= dict.fromkeys(map(id, group)) | {id(dead[0]): made}
        self.parts += [one for one in group if all(one is not other for other in dead)]
        self.used.update(id(one) for year in years for one in year)
        self.result.count += 1
        return True

    def _join_censuses(self, group: list[Population], offered: list[Population]) -> bool:
        dead = self._deaths.without_parts(group, self._headers)
        if len(dead) != 1 or (pair := census_pair(offered)) is None or _sexes(dead) != _sexes(pair):
            return False
        self.made |= dict.fromkeys(map(id, group)) | {id(dead[0]): between_censuses(dead[0], *pair)}
        self.parts += [one for one in group if one is not dead[0]]
        self.used.update(map(id, pair))
        self.result.count += 1
        return True

    def _chosen(self, group: list[Population], deaths: Population) -> tuple[list[Population], int]:
        """Those to add up, and what to divide their sum by. Nothing in the figures says whether they are parts."""
        rivals = [one for one in group if one.sex is group[0].sex]
        if len(rivals) == 1:
            return group, 1
        headers = [
            one.header
            for one in rivals[0].dimensions
            if len({dimension_of(other, one.header) for other in rivals}) > 1
        ]
        values = {
            own.value: own.kind for one in rivals for header in headers[-1:] if (own := dimension_of(one, header))
        }
        choice = self._choice
        if choice in (None, CENSUSES):
            together = {SUM: tr("All of them, added up"), MEAN: tr("Their average")}
            are_parts = Kind.PLACE in values.values() or max(map(self._people.size, rivals)) > 1.2 * min(
                map(self._people.size, rivals)
            )
            answers = dict(list(together.items())[:: 1 if are_parts else -1]) | {
                value: value for value in list(values)[:_MOST_TOLD]
            }
            if choice is None and census_pair(group):
                answers[CENSUSES] = tr("Two censuses, kept apart")
            self.result.doubt = self.result.doubt or (WHICH_PARTNER(name=deaths.name), answers)
            choice = next(iter(answers))
        if choice in (SUM, MEAN):
            return group, len(rivals) if choice == MEAN else 1
        named = [one for one in group if any(spelling(own.value) == spelling(choice) for own in one.dimensions)]
        return named * (len({one.sex for one in named}) == len(named)), 1

    def _doubts(self, dead: list[Population], living: list[Population]) -> list[Notice]:
        doubts = []
        period, others = period_of(dead[0]), sorted({span for one in living if (span := period_of(one))})
        if period and not others and len(self._deaths.periods) > 1:
            doubts.append(NO_PERIOD())
        if period and any(not period[0] <= first <= period[1] for first, _ in others):
            doubts.append(OTHER_PERIOD(deaths=period_text([period]), population=period_text(others)))
        if period and period[1] > period[0] and dead[0].years == 1 and others != [period]:
            doubts.append(YEARS_IN_DOUBT(period=period_text([period]), years=float(period[1] - period[0] + 1)))
        places = [
            [one.value for one in side[0].dimensions if one.kind is Kind.PLACE and not one.is_total]
            for side in (dead, living)
        ]
        if all(places) and not self._headers and len(dead) == len(living) == 1:
            doubts.append(OTHER_PLACE(deaths=places[0][-1], population=places[1][-1]))
        return doubts
