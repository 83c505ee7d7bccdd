"""Columns that answer a census's questions: children ever born and surviving, parents alive, and a second count."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from lifetable_gui.core.notices import InputError, Notice, error, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.data_kinds import KIND_OF_ROLE, PARENT_OF_ROLE, DataKind
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.vocabulary import concepts_in, means, mentions, plain, sex_codes, sex_in
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.blocks import Block
from lifetable_gui.reading.tables.meaning.fields import Field, Voice
from lifetable_gui.reading.tables.meaning.proposals import Part
from lifetable_gui.reading.tables.meaning.series import Series

# Where a header speaks of several, the first counts: 'born alive, now dead' holds the dead.
_OF_CHILDREN = {
    "recent-births": "recent_births",
    "now-dead": "dead",
    "still-alive": "surviving",
    "ever-born": "born",
    "women": "women",
}
_YOUNGEST_MOTHERS, _TOP_ROWS = 10, 30
_SHARED = ("women", "recent_births", "respondents", "not_known")  # one column of these may serve several tables

BY_NUMBER_OF_CHILDREN = error(
    "by-number-of-children",
    "These seem to be women counted by how many children they have. The method needs the children's totals, or "
    "their means per woman.",
)
EVER_MARRIED = warning(
    "ever-married-women",
    "The women seem to be only those ever married. The method needs all women, or every estimate is biased.",
)


@dataclass(eq=False)
class Enquiry:
    """The tables of one block, each with its name and dimensions."""

    tables: list[tuple[Series, tuple[str, ...], list[Dimension]]] = field(default_factory=list)
    unused: list[int] = field(default_factory=list)  # columns
    notices: list[Notice] = field(default_factory=list)
    sex: Sex | None = None  # of the children, where no header or key says


def roles_by_header(
    block: Block, first_age: float, given: Mapping[int, str], has_two_censuses: bool
) -> dict[int, str]:
    """Words such as 'alive' and 'women' count only where the other headers make up an enquiry."""
    headers = {
        at: parts
        for at, parts in enumerate(block.header)
        if at != block.age_column and at not in given and block.view.columns[at].numeric[block.rows].any()
    }
    kinds = {KIND_OF_ROLE.get(role) for role in given.values()}
    children = {at: role for at, parts in headers.items() if (role := _child_role(parts))}
    said = {*children.values(), *given.values()}
    is_named = "born" in said and not said.isdisjoint(("surviving", "dead", "share_dead"))
    if DataKind.CHILDREN in kinds or (is_named and first_age >= _YOUNGEST_MOTHERS):
        return children
    parents = {at: role for at, parts in headers.items() if (role := _parent_role(parts, block.titles))}
    if DataKind.ORPHANS in kinds or any(
        role.endswith("_alive") or mentions(" ".join(headers[at]), "orphaned") for at, role in parents.items()
    ):
        return parents
    counts = {
        at: "population" for at, parts in headers.items() if parts and means(re.sub(r"\d", "", parts[-1]), "census")
    }
    if not has_two_censuses and any(role_in(part) == "population" for parts in headers.values() for part in parts):
        counts = {}  # a column that is headed as the population is the better one
    counts |= {at: "population2" for at, parts in headers.items() if parts and means(parts[-1], "second-census")}
    if has_two_censuses or "population2" in (*given.values(), *counts.values()):
        counts |= {at: "migrants" for at, parts in headers.items() if mentions(" ".join(parts), "migrants")}
    return counts


def is_by_age_of_mother(grid: Grid) -> bool:
    """Its 'born' and 'dead' would otherwise pass for the dates in a list of people."""
    top = range(min(grid.height, _TOP_ROWS))
    if not any(mentions(cell, "ever-born") for row in top for cell in grid.row(row)):
        return False
    ages = ([label.text for row in top if (label := parse_age(column.text(row)))] for column in grid.columns)
    return any("15-19 20-24 25-29" in " ".join(dict.fromkeys(own)) for own in ages)


def _child_role(header: Sequence[str]) -> str | None:
    whole = " ".join(header)
    for part in header[::-1]:
        # 'Female' under 'Children ever born' is the children's sex.
        said = (
            concepts_in(part, _OF_CHILDREN)
            if part is header[0] or not sex_in(part) or mentions(part, "ever-born")
            else []
        )
        if role := next((role for concept, role in _OF_CHILDREN.items() if concept in said), None):
            if "%" in whole or mentions(whole, "proportion"):
                return "share_dead" if role == "dead" else None
            return role
    is_women = header and (means(header[-1], "women") or means(header[-1], "number-asked"))
    return "women" if is_women else None


def _parent_role(header: Sequence[str], titles: Sequence[str]) -> str | None:
    whole = " ".join(header)
    if mentions(whole, "not-stated") or mentions(whole, "not-known"):
        return "not_known"
    state = next(
        (said for part in header[::-1] if (said := concepts_in(part, ("still-alive", "now-dead", "orphaned")))), []
    )
    if len({concept == "still-alive" for concept in state}) != 1:
        is_all = any(mentions(part, "respondents") or means(part, "number-asked") for part in header)
        return "respondents" if is_all else None
    parents = next((said for text in (whole, *titles) if (said := concepts_in(text, ("mother", "father")))), [])
    return f"{parents[0]}_{'alive' if state[0] == 'still-alive' else 'dead'}" if len(parents) == 1 else None


def enquiry_in(block: Block, roles: Mapping[int, str], given: Mapping[int, str]) -> Enquiry | None:
    columns: dict[str, list[Field]] = defaultdict(list)
    for at, role in sorted(roles.items()):
        if role in KIND_OF_ROLE and KIND_OF_ROLE[role] is not DataKind.INDICES:
            voice = Voice.USER if at in given else Voice.HEADER
            columns[role].append(
                Field(at, block.view.letter(at), None, tuple(block.header[at]), np.empty(0), (role,), voice)
            )
    if not columns:
        return None
    found = Enquiry(sex=_sex_of_children(block) if "born" in columns else None)
    labelled = {role: _labelled(_preferred(fields)) for role, fields in columns.items()}
    if sum(label.rstrip("+").isdecimal() and len(label) < 4 for label in labelled.get("born", ())) > 3:
        raise InputError(BY_NUMBER_OF_CHILDREN())
    parents = {PARENT_OF_ROLE.get(role) for role in labelled if role not in _SHARED} or {None}
    for parent in sorted(parents, key=str):
        own = {role: one for role, one in labelled.items() if role in _SHARED or PARENT_OF_ROLE.get(role) is parent}
        labels = list(max((one for role, one in own.items() if role not in _SHARED), key=len, default={"": None}))
        codes = sex_codes(labels) if len(labels) > 1 else {}
        for label in labels:
            parts = {
                role: Part(one, role)
                for role, fields in own.items()
                if (one := _under(label, role, fields, parent))
            }
            found.tables.append(_table(parts, label, parent or codes.get(label), len(parents) > 1))
    used = {part.field.column for series, _, _ in found.tables for part in series.parts.values()}
    found.unused = [at for at in roles if at not in used]
    said = [
        *block.titles,
        *(" ".join(one.header) for one in labelled.get("women", {}).values() if one.column in used),
    ]
    found.notices += [EVER_MARRIED()] * ("born" in columns and any(mentions(text, "ever-married") for text in said))
    return found


def _preferred(fields: list[Field]) -> list[Field]:
    """Totals rather than the means or shares that were worked out from them, and all women rather than some."""
    chosen = [one for one in fields if one.voice is Voice.USER] or fields
    for concept in ("average", "per-woman", "proportion", "ever-married"):
        chosen = [
            one for one in chosen if not mentions(" ".join(one.header).replace("%", " percent "), concept)
        ] or chosen
    return chosen


def _labelled(fields: list[Field]) -> dict[str, Field]:
    """By the words in which their headers differ."""
    words = [[word for part in one.header for word in re.split(r"[\s_]+", part)] for one in fields]
    common = set.intersection(*({plain(word) for word in own} for own in words))
    labels = [" ".join(word.strip("(),") for word in own if plain(word) not in common) for own in words]
    return dict(
        zip(labels if len(set(labels)) == len(labels) else (one.letter for one in fields), fields, strict=True)
    )


def _under(label: str, role: str, fields: dict[str, Field], parent: Sex | None) -> Field | None:
    """The column of this role that belongs to the table with this label."""
    if parent is not None:
        other = "father" if parent is Sex.FEMALE else "mother"
        fields = {key: one for key, one in fields.items() if not mentions(" ".join(one.header), other)}
    alike = [one for key, one in fields.items() if plain(key) == plain(label)]
    if not alike and role in _SHARED:
        alike = [one for key, one in fields.items() if len(fields) == 1 or means(key, "total")]
    return next(iter(alike), None)


def _table(
    parts: dict[str, Part], label: str, sex: Sex | None, names_parent: bool
) -> tuple[Series, tuple[str, ...], list[Dimension]]:
    role, lead = next(
        ((role, part.field) for role, part in parts.items() if role not in _SHARED), next(iter(parts.items()))
    )
    lead = lead if isinstance(lead, Field) else lead.field
    dimensions = []
    if role in PARENT_OF_ROLE:
        dimensions = [Dimension("", Kind.OTHER, label)] * bool(label)
        dimensions += [Dimension("", Kind.SEX, str(sex))] * names_parent
    else:
        sex = sex or _children_in(" ".join(lead.header))
        if label:
            kind = (
                Kind.SEX if sex and len(label.split()) < 3 else Kind.PERIOD if lead.period == label else Kind.OTHER
            )
            dimensions = [Dimension("", kind, label)]
    return Series(replace(lead, sex=sex), parts), tuple(one.value for one in dimensions), dimensions


def _children_in(text: str) -> Sex | None:
    said = concepts_in(text, ("sons", "daughters", "both"))
    return {"sons": Sex.MALE, "daughters": Sex.FEMALE, "both": Sex.BOTH}[said[0]] if len(said) == 1 else None


def _sex_of_children(block: Block) -> Sex:
    """'Women' or 'females' in a title are the mothers."""
    for text in (block.view.page.grid.name, *block.titles):
        if (means(text, "male") or means(text, "female")) and not mentions(text, "mothers-only"):
            return sex_in(text) or Sex.BOTH
        if mentions(text, "sons-or-daughters") and (sex := _children_in(text)):
            return sex
    return Sex.BOTH
