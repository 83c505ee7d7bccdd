"""Finding each table of adult mortality the children that go with it, and following edits to those."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from lifetable_gui.core.notices import Notice, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.document.dimensions import Kind
from lifetable_gui.document.joining.pairs import names_of
from lifetable_gui.document.joining.sides import Side, shared_headers, value_of
from lifetable_gui.document.population import Population

_NEAR_YEARS = 6

NO_CHILDREN = warning(
    "no-partner-children",
    "No one table of children matches these in place, sex and period, so they stand alone: {names}.",
)
OTHER_PLACE = warning(
    "children-of-other-place",
    "The children of “{children}” were joined to “{adults}”. Check that they are one place.",
)


def with_children(populations: Sequence[Population]) -> tuple[list[Population], list[Notice]]:
    """Those that already have children keep them."""
    children = Side((one for one in populations if one.kind is DataKind.CHILDREN), "born")
    if not children.members:
        return list(populations), []
    adults = Side((one for one in populations if one.takes_children and one.children is None), "deaths")
    headers = shared_headers(adults, children)
    by_place: dict[object, list[Population]] = defaultdict(list)
    for one in children.members:
        by_place[tuple(value_of(one, header) for header in headers.values())].append(one)
    found = {
        id(one): _best(one, by_place[tuple(value_of(one, header) for header in headers)]) for one in adults.members
    }
    linked = [_linked(one, source, bool(headers)) if (source := found.get(id(one))) else one for one in populations]
    alone = [one for one in adults.members if found[id(one)] is None]
    return linked, [NO_CHILDREN(names=names_of(alone))] if alone else []


def _best(adults: Population, offered: list[Population]) -> Population | None:
    """Of its own sex, else of both; and of the nearest period."""

    def distance(children: Population) -> tuple[float, bool]:
        return abs(
            children.year - adults.year
        ) if children.year and adults.year else 0, children.sex is not adults.sex

    fitting = sorted(
        (one for one in offered if one.sex in (adults.sex, Sex.BOTH) and distance(one)[0] <= _NEAR_YEARS),
        key=distance,
    )
    is_tied = len(fitting) > 1 and distance(fitting[0]) == distance(fitting[1])
    return fitting[0] if fitting and not is_tied else None


def _linked(adults: Population, children: Population, by_place: bool) -> Population:
    own, other = (
        [one.value for one in side.dimensions if one.kind is Kind.PLACE and not one.is_total]
        for side in (adults, children)
    )
    doubts = [OTHER_PLACE(children=children.name, adults=adults.name)] * (own != other and not by_place)
    return replace(adults, children=children, remarks=(*adults.remarks, *doubts))


def following(
    populations: Iterable[Population], edits: Iterable[tuple[Population, Population]]
) -> tuple[Population, ...]:
    """Each table that draws on children gets them as they are after these edits, given as old and new."""
    newer = {(old.name, old.columns): new for old, new in edits if old.kind is new.kind is DataKind.CHILDREN}
    if not newer:
        return tuple(populations)
    return tuple(
        replace(one, children=new) if (old := one.children) and (new := newer.get((old.name, old.columns))) else one
        for one in populations
    )


def without_used_children(populations: Sequence[Population]) -> list[Population]:
    used = {one.children.name for one in populations if one.children}
    return [one for one in populations if one.kind is not DataKind.CHILDREN or one.name not in used]
