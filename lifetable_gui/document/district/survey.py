"""Where each place stands among the others of its level, sex and period, and against their whole."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.areas.funnel import Finding, Funnel, funnel_for
from lifetable_gui.core.areas.ranks import rank_ranges
from lifetable_gui.core.areas.ratios import (
    NO_END,
    Tally,
    added_up,
    expected_deaths,
    in_common_groups,
    ratios_with_limits,
)
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.table import Z_95, LifeTable
from lifetable_gui.document.aggregation.totals import find_totals, is_pool
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.district.addresses import Address, Level, Stratum, addresses_of
from lifetable_gui.document.district.profiles import Estimate, Profile, profile_of
from lifetable_gui.document.population import Population, cells_of
from lifetable_gui.language import tr

_HOLDS_MORE = 1.02  # times its parts' people, from which a total has places that are not listed


@dataclass(frozen=True, eq=False)
class Whole:
    """All the places of a stratum that have counts, each person counted once."""

    tally: Tally
    profile: Profile
    table: LifeTable | None


@dataclass(frozen=True, eq=False)
class Peers:
    """The places of one level in one stratum. `observed` and `expected` are NaN for one without counts."""

    stratum: Stratum
    level: Level
    members: tuple[int, ...]  # positions in the project
    observed: Floats
    expected: Floats
    joins_sexes: bool = False  # each member then stands for all the populations of its place

    @cached_property
    def counted(self) -> list[int]:
        """Rows among the members."""
        return [int(row) for row in np.flatnonzero(np.isfinite(self.expected))]

    @cached_property
    def ratios(self) -> tuple[Floats, Floats, Floats]:
        return ratios_with_limits(self.observed, self.expected)

    @cached_property
    def funnel(self) -> Funnel | None:
        return funnel_for(self.observed[self.counted], self.expected[self.counted]) if self.counted else None

    @cached_property
    def findings(self) -> list[Finding]:
        found = (
            self.funnel.findings(self.observed[self.counted], self.expected[self.counted]) if self.funnel else []
        )
        by_row = dict(zip(self.counted, found, strict=True))
        return [by_row.get(row, Finding.NONE) for row in range(len(self.members))]

    @cached_property
    def spared(self) -> set[int]:
        """The rows that stand out from the whole, but not from the ordinary places."""
        rows = self.counted
        plain = Funnel(self.funnel.tail).findings(self.observed[rows], self.expected[rows]) if self.funnel else []
        return {row for row, finding in zip(rows, plain, strict=True) if finding and not self.findings[row]}

    @property
    def title(self) -> str:
        level = tr("{level}, totals", level=self.level.title) if self.level.height else self.level.title
        return f"{level} ({self.stratum.title})"


@dataclass(frozen=True, eq=False)
class Survey:
    """The lists run along the project's populations."""

    profiles: Sequence[Profile]
    addresses: Sequence[Address]
    peers: Sequence[Peers]  # the narrowest level first
    wholes: dict[Stratum, Whole]
    findings: Sequence[Finding]
    ranks: dict[int, tuple[int, int, int]]  # the best, the worst, and among how many

    @property
    def compares_places(self) -> bool:
        return any(len(peers.members) > 1 for peers in self.peers)

    def first_age(self, members: Iterable[int]) -> int:
        return _first_age(self.profiles[at] for at in members)

    def whole_figure(self, peers: Peers, key: str) -> Estimate:
        """Without counts, only the file's own total can give it."""
        whole = self.wholes.get(peers.stratum)
        totals = (
            self.profiles[at]
            for at, one in enumerate(self.addresses)
            if one.parts and one.parts >= set(peers.members)
        )
        profile = whole.profile if whole else next(totals, None)
        return profile.figure(key, self.first_age(peers.members)) if profile else Estimate()


def survey_of(
    profiles: Sequence[Profile], conventions: Conventions, recipe: Recipe | None, progress: Progress = unwatched
) -> Survey:
    populations = [profile.population for profile in profiles]
    addresses = addresses_of(populations, find_totals(populations))
    strata: dict[Stratum, list[int]] = defaultdict(list)
    for index, address in enumerate(addresses):
        strata[address.stratum].append(index)
    wholes, peers = {}, []
    countries = {one.country for one in populations}

    def blank(stratum: Stratum) -> Population:
        """For a whole, which takes the same standard as its places."""
        period = (Dimension("", Kind.PERIOD, stratum.period),)
        country = next(iter(countries)) if len(countries) == 1 else None
        return Population(tr("All places together"), (), (), stratum.sex, dimensions=period, country=country)

    for number, (stratum, members) in enumerate(strata.items()):
        watch = part_of(progress, 0.4 * number / len(strata), 0.4 * (number + 1) / len(strata))
        tallies = {at: tally for at in members if (tally := profiles[at].tally)}
        expected = {}
        if len(tallies) > 1:
            parts = [tallies[at] for at in _counted_once(tallies, addresses, populations)]
            whole = wholes[stratum] = _whole(parts, blank(stratum), conventions, recipe, watch)
            expected = dict(zip(tallies, expected_deaths(list(tallies.values()), whole.tally), strict=True))
            # Where the file has the whole as a population, there must be only one figure for it.
            if stated := [at for at in tallies if addresses[at].parts and _same(tallies[at], whole.tally)]:
                wholes[stratum] = replace(whole, profile=profiles[stated[0]])
        levels: dict[Level, list[int]] = defaultdict(list)
        for at in members:
            levels[addresses[at].level].append(at)
        for level, own in levels.items():
            counts = [
                (tallies[at].deaths.sum(), expected[at]) if at in expected else (np.nan, np.nan) for at in own
            ]
            peers.append(Peers(stratum, level, tuple(own), *np.array(counts).T))
    peers += list(_with_sexes_joined(peers, addresses))
    for stratum in dict.fromkeys(one.stratum for one in peers if one.joins_sexes):
        sexes = [wholes[replace(stratum, sex=sex)].tally for sex in (Sex.FEMALE, Sex.MALE)]
        # The file may give both sexes together for only a few of its places.
        known = wholes[stratum].tally.exposure.sum() if stratum in wholes else 0
        if sum(one.exposure.sum() for one in sexes) > _HOLDS_MORE * known:
            wholes[stratum] = _whole(sexes, blank(stratum), conventions, recipe, part_of(progress, 0.4, 0.4))
    sizes = {one.level: len(one.members) for one in sorted(peers, key=lambda one: len(one.members))}
    peers.sort(key=lambda one: -sizes[one.level])
    findings = _findings(peers, addresses)
    return Survey(
        profiles, addresses, peers, wholes, findings, _ranks(peers, profiles, findings, part_of(progress, 0.4, 1))
    )


def surveyed(
    populations: Sequence[Population],
    conventions: Conventions,
    recipe: Recipe,
    progress: Progress = unwatched,
    among: Sequence[Population] | None = None,
) -> tuple[list[Outcome], Survey]:
    """For those that also need the tables themselves."""
    outcomes, profiles = [], []
    for outcome in work_through(populations, conventions, recipe, part_of(progress, 0, 0.9), among):
        outcomes.append(outcome)
        profiles.append(profile_of(outcome, conventions))
    return outcomes, survey_of(profiles, conventions, recipe, part_of(progress, 0.9, 1))


def _first_age(profiles: Iterable[Profile]) -> int:
    ages = Counter(profile.first_age for profile in profiles if profile.first_age is not None)
    return min(ages, key=lambda age: (-ages[age], age), default=0)


def _counted_once(
    tallies: dict[int, Tally], addresses: Sequence[Address], populations: Sequence[Population]
) -> list[int]:
    """The smallest places; but a total instead of its parts, where they fall short of it."""
    smallest = {at for at in tallies if addresses[at].parts.isdisjoint(tallies)}
    people = {at: float(tally.exposure.sum()) for at, tally in tallies.items()}
    chosen = set(smallest)
    for total in sorted(tallies.keys() - smallest, key=lambda at: (-people[at], at)):
        parts = addresses[total].parts & smallest
        if (
            parts <= chosen
            and not is_pool(populations[total])
            and people[total] > _HOLDS_MORE * sum(people[at] for at in parts)
        ):
            chosen = chosen - parts | {total}
    return sorted(chosen)


def _same(one: Tally, other: Tally) -> bool:
    first, second = ([tally.deaths.sum(), tally.exposure.sum()] for tally in (one, other))
    return bool(np.allclose(first, second, rtol=1e-4))


def _whole(
    parts: Sequence[Tally], blank: Population, conventions: Conventions, recipe: Recipe | None, progress: Progress
) -> Whole:
    tally = added_up(parts)
    common = in_common_groups(tally, parts)
    labels = group_labels(common.bounds[:-1], None if common.bounds[-1] == NO_END else int(common.bounds[-1]))
    columns = (tuple(labels), cells_of(common.deaths), cells_of(common.exposure))
    population = replace(blank, roles=("age", "deaths", "population"), columns=columns)
    (outcome,) = work_through([population], conventions, recipe and replace(recipe, borrow=False), progress)
    return Whole(tally, profile_of(outcome, conventions), outcome.table)


def _with_sexes_joined(peers: Sequence[Peers], addresses: Sequence[Address]) -> Iterator[Peers]:
    """Twice the deaths tell more. Each sex keeps its own expected deaths, so the ratio allows for sex as for age."""
    known = {(one.stratum, one.level): one for one in peers}
    for female in (one for one in peers if one.stratum.sex is Sex.FEMALE and one.counted):
        male, both = (known.get((replace(female.stratum, sex=sex), female.level)) for sex in (Sex.MALE, Sex.BOTH))
        if male is None or not male.counted:
            continue
        places: dict[tuple[str, ...], list[tuple[int, float, float]]] = defaultdict(list)
        for one in (female, male):
            for row in one.counted:
                places[addresses[one.members[row]].path].append(
                    (one.members[row], one.observed[row], one.expected[row])
                )
        if both is None or len(both.counted) < len(places):
            members = tuple(min(at for at, _, _ in own) for own in places.values())
            sums = np.array([np.sum(own, axis=0)[1:] for own in places.values()])
            yield Peers(replace(female.stratum, sex=Sex.BOTH), female.level, members, sums[:, 0], sums[:, 1], True)


def _findings(peers: Sequence[Peers], addresses: Sequence[Address]) -> list[Finding]:
    """A population's own; or else what is found of its place with both sexes together."""
    own, shared = {}, {}
    for one in peers:
        for at, finding in zip(one.members, one.findings, strict=True):
            if finding and not one.joins_sexes:
                own[at] = finding
            if finding and one.stratum.sex is Sex.BOTH:
                shared[one.stratum, one.level, addresses[at].path] = finding
    of_place = (
        shared.get((replace(one.stratum, sex=Sex.BOTH), one.level, one.path), Finding.NONE) for one in addresses
    )
    return [one if one is Finding.UNDER_REGISTERED else own.get(at, one) for at, one in enumerate(of_place)]


def _ranks(
    peers: Sequence[Peers], profiles: Sequence[Profile], findings: Sequence[Finding], progress: Progress
) -> dict[int, tuple[int, int, int]]:
    """By life expectancy. That of a place whose deaths go unregistered says nothing of its rank."""
    ranks: dict[int, tuple[int, int, int]] = {}
    for one in peers:
        members = [one.members[row] for row in one.counted]
        if one.joins_sexes or len(members) < 2:
            continue
        first_age = _first_age(profiles[at] for at in one.members)
        value, low, high = np.array([profiles[at].figure("e", first_age) for at in members]).T
        value[[findings[at] is Finding.UNDER_REGISTERED for at in members]] = np.nan
        watch = part_of(progress, len(ranks) / len(profiles), (len(ranks) + len(members)) / len(profiles))
        best, worst = rank_ranges(value, (high - low) / (2 * Z_95), watch)
        ranks |= {at: (int(best[row]), int(worst[row]), len(members)) for row, at in enumerate(members)}
    return ranks
