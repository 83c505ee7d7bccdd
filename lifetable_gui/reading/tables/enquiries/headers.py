"""Which figures answer a census's questions on children or parents. Words such as 'alive' count only beside each other."""

import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

from lifetable_gui.core.notices import InputError, error
from lifetable_gui.document.data_kinds import KIND_OF_ROLE, DataKind
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.vocabulary import concepts_in, means, mentions, sex_in
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.tables.layout.age_columns import start_of
from lifetable_gui.reading.tables.layout.blocks import Block

_Place = TypeVar("_Place")
# Where a header speaks of several, the first counts: 'born alive, now dead' holds the dead.
_OF_CHILDREN = {
    "recent-births": "recent_births",
    "now-dead": "dead",
    "still-alive": "surviving",
    "ever-born": "born",
    "women": "women",
}
SHARE_SURVIVING = "share_surviving"  # it becomes the share dead
_SHARES = {"dead": "share_dead", "surviving": SHARE_SURVIVING}
_YOUNGEST_MOTHERS, _TOP_ROWS, _MOST_INDICATORS = 10, 30, 20

PARENTS_CROSSED = error(
    "parents-crossed",
    "“{header}” speaks of both parents at once. Add up all those whose mother is alive, or whose father is, and say "
    "which column holds them (--column B=mother_alive).",
)


def is_by_age_of_mother(grid: Grid) -> bool:
    """Its 'born' and 'dead' would otherwise pass for the dates in a list of people."""
    top = range(min(grid.height, _TOP_ROWS))
    if not any(concepts_in(cell, ("ever-born", "children")) for row in top for cell in grid.row(row)):
        return False
    ages = ([label.text for row in top if (label := parse_age(column.text(row)))] for column in grid.columns)
    return any("15-19 20-24 25-29" in " ".join(dict.fromkeys(own)) for own in ages)


def headers_of_figures(block: Block, given: Mapping[int, str]) -> dict[int, list[str]]:
    """Of the columns that the user has said nothing about."""
    return {
        at: parts
        for at, parts in enumerate(block.header)
        if at != block.age_column and at not in given and block.view.columns[at].numeric[block.rows].any()
    }


def indicator_column(block: Block) -> int | None:
    """In a long file, the one that says which question each row answers."""
    for at, column in enumerate(block.view.columns):
        if at != block.age_column and not column.numeric[block.rows[0]]:
            texts = column.distinct(block.rows[: 50 * _MOST_INDICATORS])[1]
            if len(texts) <= _MOST_INDICATORS and roles_of({text: [text] for text in texts}, block, ()):
                return at
    return None


def roles_of(headers: Mapping[_Place, Sequence[str]], block: Block, given: Sequence[str]) -> dict[_Place, str]:
    """Empty unless, with the roles that the user has given, they make up an enquiry."""
    kinds = set(map(KIND_OF_ROLE.get, given))
    children = {place: role for place, header in headers.items() if (role := _child_role(header))}
    if DataKind.CHILDREN in kinds or _are_of_children(
        {role: headers[place] for place, role in children.items()}, block
    ):
        return children
    parents = {place: role for place, header in headers.items() if (role := _parent_role(header, block.titles))}
    texts = {place: " ".join(header) for place, header in headers.items()}
    crossed = [text for text in texts.values() if mentions(text, "both-parents")]
    if DataKind.ORPHANS in kinds:
        return {place: role for place, role in parents.items() if role in ("respondents", "not_known")}
    # Deaths of mothers alone may be any table's deaths.
    is_enquiry = any(
        role.endswith("_alive")
        or (
            role.endswith("_dead")
            and ("respondents" in parents.values() or _is_share(texts[place]) or mentions(texts[place], "orphaned"))
        )
        for place, role in parents.items()
    )
    if crossed and (is_enquiry or any(concepts_in(text, ("mother", "father")) for text in texts.values())):
        raise InputError(PARENTS_CROSSED(header=crossed[0]))
    return parents if is_enquiry else {}


def _are_of_children(headers: Mapping[str, Sequence[str]], block: Block) -> bool:
    """A life table, too, has those 'born alive' and 'surviving', and a register has a year's births and deaths."""
    told = {role: " ".join(header) for role, header in headers.items()}
    living, dead = (not told.keys().isdisjoint((role, _SHARES[role])) for role in ("surviving", "dead"))
    if "born" in told:
        is_named = living or (dead and not means(told["born"], "births"))
    else:
        is_named = "dead" in told and mentions(told.get("surviving", ""), "children")
    if not is_named:
        return False
    texts = block.view.columns[block.age_column].distinct(block.rows[block.aged])[1]
    return min((start for text in texts if (start := start_of(text)) is not None), default=0) >= _YOUNGEST_MOTHERS


def _is_share(header: str) -> bool:
    return "%" in header or mentions(header, "proportion")


def _child_role(header: Sequence[str]) -> str | None:
    whole = " ".join(header)
    if mentions(whole, "of-which"):
        return None
    for part in header[::-1]:
        # 'Female' under 'Children ever born' is the children's sex.
        is_sex = part is not header[0] and sex_in(part) and not mentions(part, "ever-born")
        said = [] if is_sex else concepts_in(part, _OF_CHILDREN)
        if role := next((role for concept, role in _OF_CHILDREN.items() if concept in said), None):
            is_per_birth = re.search(r"1[,. ]?000", whole) and not mentions(whole, "women")
            return _SHARES.get(role) if _is_share(whole) or (is_per_birth and role in _SHARES) else role
    is_women = header and (means(header[-1], "women") or means(header[-1], "number-asked"))
    return "women" if is_women else None


def _parent_role(header: Sequence[str], titles: Sequence[str]) -> str | None:
    whole = " ".join(header)
    if mentions(whole, "not-stated") or mentions(whole, "not-known"):
        return "not_known"
    states = ("still-alive", "now-dead", "orphaned")
    state = next((said for part in header[::-1] if (said := concepts_in(part, states))), [])
    if len({concept == "still-alive" for concept in state}) != 1:
        is_all = any(mentions(part, "respondents") or means(part, "number-asked") for part in header)
        return "respondents" if is_all else None
    parents = next((said for text in (whole, *titles) if (said := concepts_in(text, ("mother", "father")))), [])
    return f"{parents[0]}_{'alive' if state[0] == 'still-alive' else 'dead'}" if len(parents) == 1 else None
