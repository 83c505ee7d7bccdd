"""What one report on many places is about: their latest period, with each place's sexes in one row."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import years_of
from lifetable_gui.document.district.addresses import Address, Level, Stratum
from lifetable_gui.document.district.survey import Peers, Survey

Path = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Places:
    """Those of one level in one period."""

    survey: Survey
    by_sex: dict[Sex, Peers]

    @property
    def together(self) -> Peers:
        """Both sexes, where there are both."""
        return self.by_sex.get(Sex.BOTH) or max(self.by_sex.values(), key=lambda peers: len(peers.members))

    @property
    def ranked(self) -> list[Peers]:
        """Those that have tables: of both sexes together if every place has one, else of each sex."""
        own = [peers for peers in self.by_sex.values() if not peers.joins_sexes]
        return [self.together] if self.together in own and len(self.together.members) == len(self.members) else own

    @cached_property
    def members(self) -> dict[Path, dict[Sex, int]]:
        """Each place's populations, in the project's order."""
        found: dict[Path, dict[Sex, int]] = defaultdict(dict)
        for at in sorted({at for peers in self.by_sex.values() for at in peers.members}):
            found[self.survey.addresses[at].path][self.survey.addresses[at].stratum.sex] = at
        return dict(found)

    @cached_property
    def rows(self) -> dict[Path, int]:
        """Of each place with counts, among `together`."""
        return {self.survey.addresses[self.together.members[row]].path: row for row in self.together.counted}


@dataclass(frozen=True, eq=False)
class Chapter:
    survey: Survey
    levels: Sequence[Places]  # the narrowest first

    @property
    def places(self) -> Places:
        return self.levels[0]

    @property
    def stratum(self) -> Stratum:
        return self.places.together.stratum

    def has_same_places_in(self, period: str) -> bool:
        return {one.path for one in self._addresses if one.stratum.period == period} == self.places.members.keys()

    def absent(self) -> list[str]:
        """The places that have data only for other periods."""
        present = {one.path for one in self._addresses if one.stratum.period == self.stratum.period}
        return list({one.path: one.name for one in self._addresses if one.path not in present}.values())

    def divided_otherwise(self) -> list[str]:
        """The places that give the sexes together where the compared ones give them apart, or the reverse."""
        compared = {self.survey.addresses[at].path for at in self.places.together.members}
        present = {one.path: one.name for one in self._addresses if one.stratum.period == self.stratum.period}
        return [name for path, name in present.items() if path not in compared]

    @cached_property
    def _addresses(self) -> list[Address]:
        """Of its narrowest level, in every period."""
        level, rest = self.places.together.level, self.stratum.rest
        return [one for one in self.survey.addresses if (one.level, one.stratum.rest) == (level, rest)]


def chapters_of(survey: Survey) -> list[Chapter]:
    """Usually one. Where places are divided in some further way, such as urban and rural, there is one for each."""
    found: dict[Stratum, dict[Level, dict[Sex, Peers]]] = defaultdict(lambda: defaultdict(dict))
    sizes = Counter[Stratum]()
    for peers in survey.peers:
        if len(peers.members) > 1:
            stratum = replace(peers.stratum, sex=Sex.BOTH)
            found[stratum][peers.level][peers.stratum.sex] = peers
            sizes[stratum] = max(sizes[stratum], len(peers.members))
    chapters = []
    for rest in sorted(dict.fromkeys(stratum.rest for stratum in found), key=bool):
        own = [stratum for stratum in found if stratum.rest == rest]
        # Not a year for which only a few places have reported yet.
        covered = [stratum for stratum in own if 2 * sizes[stratum] > max(sizes[one] for one in own)]
        latest = max(covered, key=_lateness)
        chapters.append(Chapter(survey, [Places(survey, by_sex) for by_sex in found[latest].values()]))
    return chapters


def _lateness(stratum: Stratum) -> tuple[int, int]:
    """Of two that end together, the longer has more deaths to go by."""
    first, last = years_of(stratum.period) or (0, 0)
    return last, last - first
