"""From the columns of an enquiry on children or parents to its tables: one for each sex, area or parent."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from lifetable_gui.core.arrays import Flags
from lifetable_gui.core.notices import InputError, Notice, error, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.data_kinds import KIND_OF_ROLE, PARENT_OF_ROLE, DataKind
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.notation.vocabulary import concepts_in, means, mentions, plain, sex_codes, sex_in
from lifetable_gui.reading.tables.assembly.pieces import Piece
from lifetable_gui.reading.tables.enquiries.headers import SHARE_SURVIVING, roles_of
from lifetable_gui.reading.tables.headers import scale_in
from lifetable_gui.reading.tables.layout.blocks import Block
from lifetable_gui.reading.tables.layout.key_columns import INDICATOR, Key, Keys
from lifetable_gui.reading.tables.layout.number_columns import FigureReader
from lifetable_gui.reading.tables.meaning.fields import Field, Voice
from lifetable_gui.reading.tables.meaning.proposals import Part
from lifetable_gui.reading.tables.meaning.series import Series

_SHARED = ("women", "recent_births", "respondents", "not_known")  # one column of these may serve several tables

BY_NUMBER_OF_CHILDREN = error(
    "by-number-of-children",
    "These seem to be women counted by how many children they have. The method needs the children's totals, or "
    "their means per woman.",
)
NOT_AN_ANSWER = warning(
    "not-an-answer",
    "these columns were not understood. If they bear on the children or the parents, the result is wrong.",
)
EVER_MARRIED = warning(
    "ever-married-women",
    "The women seem to be only those ever married. The method needs all women, or every estimate is biased.",
)


@dataclass(eq=False)
class Enquiry:
    """The tables of one block, each with its name and dimensions."""

    tables: list[tuple[Series, tuple[str, ...], list[Dimension]]] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    sex: Sex | None = None  # of the children, where no header or key says

    def finish(self, piece: Piece) -> None:
        piece.remarks += self.notices
        piece.sex = piece.sex or self.sex
        if (share := piece.strands.pop(SHARE_SURVIVING, None)) is not None:
            piece.strands.setdefault("share_dead", replace(share, values=(1 - share.values).round(15)))


def is_of_children(roles: Collection[str]) -> bool:
    return any(KIND_OF_ROLE.get(role) is DataKind.CHILDREN for role in roles)


def is_respondents_sex(key: Key, series: Series) -> bool:
    """The table's sex is the parent's, or the children's. Those who tell of children are all women."""
    return bool(key.sexes) and (not is_of_children(series.parts) or set(key.sexes.values()) == {Sex.FEMALE})


def takes_given_sex(piece: Piece, beside_adults: bool) -> bool:
    """The sex that the user gives is never a parent's. It is the children's only if it can be nobody else's."""
    if not is_of_children(piece.strands):
        return PARENT_OF_ROLE.keys().isdisjoint(piece.strands)
    return not beside_adults and piece.sex is Sex.BOTH and all(one.kind is not Kind.SEX for one in piece.dimensions)


def enquiry_fields(
    block: Block, keys: Keys, figures: FigureReader, roles: Mapping[int, str], by_header: Collection[int]
) -> list[Field]:
    def made(at: int, number: int | None, header: Sequence[str], role: str, rows: Flags) -> Field:
        voice = Voice.HEADER if at in by_header or number is not None else Voice.USER
        return Field(at, block.view.letter(at), number, tuple(header), figures[at].values[rows], (role,), voice)

    if (indicator := keys.indicator) is None or INDICATOR not in roles.values():
        own = {
            at: role for at in keys.value_columns if (role := roles.get(at, "")) in (*KIND_OF_ROLE, SHARE_SURVIVING)
        }
        return [made(at, None, block.header[at], role, block.aged) for at, role in own.items()]
    headers = {
        (at, number): [text, *(part for part in block.header[at] if not mentions(part, "value"))]
        for at in keys.value_columns
        for number, text in enumerate(indicator.texts)
    }
    return [
        made(at, number, headers[at, number], role, block.aged & (indicator.indexes == number))
        for (at, number), role in roles_of(headers, block, ()).items()
    ]


def enquiry_in(block: Block, fields: Sequence[Field]) -> Enquiry:
    columns: dict[str, list[Field]] = defaultdict(list)
    for column in fields:
        columns[column.roles[0]].append(column)
    found = Enquiry(sex=_sex_of_children(block) if is_of_children(columns) else None)
    labelled = {role: _labelled(_preferred(own)) for role, own in columns.items()}
    if sum(label.rstrip("+").isdecimal() and len(label) < 4 for label in labelled.get("born", ())) > 3:
        raise InputError(BY_NUMBER_OF_CHILDREN())
    parents = {PARENT_OF_ROLE.get(role) for role in labelled if role not in _SHARED} or {None}
    for parent in sorted(parents, key=str):
        own = {role: one for role, one in labelled.items() if role in _SHARED or PARENT_OF_ROLE.get(role) is parent}
        # The living may be split in ways that the born are not, such as by where they live.
        leading = own.get("born") or max(
            (one for role, one in own.items() if role not in _SHARED), key=len, default=None
        )
        labels = list(leading or [""])
        codes = sex_codes(labels) if len(labels) > 1 else {}
        for label in labels:
            parts = {
                role: Part(one, role, _unit(one, role))
                for role, offered in own.items()
                if (one := _under(label, role, offered, parent))
            }
            found.tables.append(_table(parts, label, parent or codes.get(label), len(parents) > 1))
    said = [*block.titles, *(" ".join(one.header) for one in labelled.get("women", {}).values())]
    found.notices += [EVER_MARRIED()] * (
        is_of_children(columns) and any(mentions(text, "ever-married") for text in said)
    )
    return found


def _unit(one: Field, role: str) -> float:
    header, top = " ".join(one.header), one.known.max(initial=0)
    stated = scale_in(header) or (100 if mentions(header, "percent") else None)
    if role == SHARE_SURVIVING and not stated:
        return 100 if top > 1 else 1
    if stated != 100:
        return stated or 1
    # A spreadsheet stores 5% as 0.05. No share of children dead reaches a half, and no percentage stays below it.
    is_of_parents = role in PARENT_OF_ROLE or role == "not_known"
    return 100 if top > (0.5 if role == "share_dead" else 1) and not is_of_parents else 1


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
    if parent is not None and role in _SHARED:
        other = "father" if parent is Sex.FEMALE else "mother"
        fields = {key: one for key, one in fields.items() if not mentions(" ".join(one.header), other)}
    alike = [one for key, one in fields.items() if plain(key) == plain(label)]
    if not alike and role in _SHARED:
        alike = [one for key, one in fields.items() if len(fields) == 1 or means(key, "total")]
    return next(iter(alike), None)


def _table(
    parts: dict[str, Part], label: str, sex: Sex | None, names_parent: bool
) -> tuple[Series, tuple[str, ...], list[Dimension]]:
    role = next((role for role in parts if role not in _SHARED), next(iter(parts)))
    lead = parts[role].field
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
