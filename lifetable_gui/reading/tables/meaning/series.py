"""Gathering a block's columns into series: those that together describe one population."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from lifetable_gui.core.notices import Message, note
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.notation.vocabulary import plain
from lifetable_gui.reading.tables.meaning import human
from lifetable_gui.reading.tables.meaning.counts import is_population
from lifetable_gui.reading.tables.meaning.decision import Decision
from lifetable_gui.reading.tables.meaning.fields import LEADING, Field, Voice
from lifetable_gui.reading.tables.meaning.identities import UNITS
from lifetable_gui.reading.tables.meaning.proposals import Part, Schedule

NOT_UNDERSTOOD = note("not-understood", "nothing shows these columns to be part of a life table.")
NOT_NEEDED = note("not-needed", "a life table does not need these columns.")
A_COPY = note("copy", "these columns repeat others.")


@dataclass(eq=False)
class Series:
    lead: Field  # whose header names it
    parts: dict[str, Part]
    proven: set[str] = field(default_factory=set)  # the roles that an identity has confirmed
    label: str = ""  # the words in which its header differs from others of its sex
    seconds: list[Part] = field(default_factory=list)  # further columns of a role that it has, to be compared too

    @property
    def sex(self) -> Sex | None:
        return self.lead.sex or next(
            (part.field.sex for part in self.parts.values() if part.field.sex and part.role in LEADING), None
        )


def gather(decision: Decision, schedule: Schedule) -> tuple[list[Series], dict[Field, Message]]:
    """The series, and why each of the other columns is in none."""
    fields, refused = decision.fields, dict(decision.refused)
    found = [
        Series(
            _namer(one.parts),
            {part.role: part for part in one.parts},
            {part.role for part in one.parts if one.confirmed},
        )
        for one in decision.chosen
    ]
    taken = {part.field for one in found for part in one.parts.values()} | refused.keys()
    rest = [part for one in fields if one not in taken and (part := _by_its_words(one, schedule, bool(found)))]
    # A column that no reading fits still becomes a table, whose faulty cells are then named.
    found += [Series(part.field, {part.role: part}) for part in rest if part.role in LEADING]
    rest = [part for part in rest if part.role not in LEADING]
    for role in ("population", "ex"):
        found += [Series(part.field, {role: part}) for part in rest if part.role == role] * (not found)
    found = _without_copies(found, refused)
    labels = _labels([*(part for one in found for part in one.parts.values()), *rest])
    found = _merged(found, labels)
    counted = [one for one in found if "deaths" in one.parts]
    has_counts = bool(counted) and all("population" in one.parts for one in counted)
    for part in rest:
        if not _attach(part, found, labels) and part.role == "population" and not has_counts:
            found.append(Series(part.field, {part.role: part}, label=labels[part.field]))
    used = {part.field for one in found for part in (*one.parts.values(), *one.seconds)}
    for one in fields:
        if one not in used and len(one.known):
            refused.setdefault(one, NOT_NEEDED if one.voice is Voice.HEADER else NOT_UNDERSTOOD)
    return sorted(
        found, key=lambda one: min(part.field.column for part in one.parts.values() if part.role != "width")
    ), refused


def _namer(parts: Sequence[Part]) -> Field:
    """The first with a header that is understood; failing that lx, whose header is least often a rate's or a unit's."""
    order = ("deaths", "qx", "lx", "mx", "dx", "px", "1qx")
    leading = [part for part in parts if part.role in order]
    return min(
        leading,
        key=lambda part: (not part.is_as_said and part.role not in ("lx", "deaths"), order.index(part.role)),
    ).field


def _by_its_words(one: Field, schedule: Schedule, beside_tables: bool) -> Part | None:
    if is_population(one) or (
        not one.roles
        and not beside_tables
        and human.is_pyramid(schedule.ages, one.sample)
        and not human.is_expectancy(schedule.ages, one.sample)
    ):
        return Part(one, "population", 1 / one.factor)
    if not one.roles and not beside_tables and human.is_expectancy(schedule.ages, one.sample):
        return Part(one, "ex")
    role = next((role for role in one.roles if role != "population"), None)
    if role in (None, "unused") or (beside_tables and one.voice not in (Voice.HEADER, Voice.USER)):
        return None
    if role == "lx" and "Lx" in one.roles and len(one.known) > 1 and one.known[1] > 2 * one.known[0]:
        role = "Lx"
    if role == "px" or (role == "ex" and one.known.max(initial=0) > 130):
        return None
    is_rate = role in ("mx", "qx", "1qx")
    top = float(np.quantile(one.known, 0.8)) if len(one.known) else 0
    per = next((unit for unit in (*one.units, *UNITS) if top <= unit), one.units[0]) if is_rate else 1.0
    return Part(one, role, 1 / one.factor if role == "deaths" else per)


def _without_copies(found: list[Series], refused: dict[Field, Message]) -> list[Series]:
    kept: dict[object, Series] = {}
    for one in found:
        same = tuple((role, part.field.header, part.field.sample.tobytes()) for role, part in one.parts.items())
        # Small counts can be alike by chance.
        if kept.setdefault(same if one.lead.header and not one.lead.is_whole else one, one) is not one:
            refused |= {part.field: A_COPY for part in one.parts.values()}
    return list(kept.values())


def _labels(parts: Sequence[Part]) -> dict[Field, str]:
    """For columns that share a role and a sex, the words in which their headers differ."""
    rivals: dict[object, dict[Field, list[str]]] = defaultdict(dict)
    for part in parts:
        rivals[part.role, part.field.sex][part.field] = [
            word for text in part.field.header for word in re.split(r"[\s_]+", text)
        ]
    labels: dict[Field, str] = {}
    for group in rivals.values():
        common = set.intersection(*({plain(word) for word in words} for words in group.values()))
        labels |= {
            one: " ".join(word for word in words if plain(word) not in common) for one, words in group.items()
        }
    return labels


def _merged(found: list[Series], labels: dict[Field, str]) -> list[Series]:
    """Columns that the headers put together stay so even where they disagree, which is then told."""
    alike: dict[object, list[Series]] = defaultdict(list)
    kept = []
    for one in sorted(found, key=lambda one: (-len(one.parts), one.lead.column)):
        # Its neighbours may be led by another measure, and then only its other columns tell it from them.
        proven = (labels[part.field] for role, part in one.parts.items() if role in one.proven and role in LEADING)
        one.label = labels[one.lead] or next(filter(None, proven), "")
        others = alike[one.sex, plain(one.label)]
        fitting = [
            other for other in others if other.parts.keys().isdisjoint(one.parts) and other.lead.goes_with(one.lead)
        ]
        if fitting and (one.lead.voice is not Voice.NOBODY or len(found) == 2 or one.sex):
            min(fitting, key=lambda other: abs(other.lead.column - one.lead.column)).parts |= one.parts
        else:
            others.append(one)
            kept.append(one)
    return kept


def _attach(part: Part, found: list[Series], labels: dict[Field, str]) -> bool:
    if any(known.field is part.field for one in found for known in one.parts.values()):
        return True
    if part.role == "width":
        for one in found:
            one.parts.setdefault("width", part)
        return True
    near = [
        one
        for one in found
        if one.lead.goes_with(part.field) and (part.field.sex or one.sex in (None, Sex.BOTH) or len(found) == 1)
    ]
    near = [one for one in near if plain(one.label) == plain(labels[part.field])] or near * (len(near) == 1)
    if part.role == "population":
        # Beside deaths it would already have been paired with them, if it were theirs.
        near = [one for one in near if not one.parts.keys() & {"deaths", "population"}]
    for one in sorted(near, key=lambda one: (part.role in one.parts, abs(one.lead.column - part.field.column)))[:1]:
        if one.parts.setdefault(part.role, part) is not part and part.role in ("mx", "qx", "lx", "ex"):
            one.seconds.append(part)
    return bool(near)
