"""A sheet with no ages: a row for each place, and a figure or two of its mortality, such as the infant rate."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import PurePath

import numpy as np

from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.notices import InputError, note
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.data_kinds import ROLES_OF_KIND, DataKind
from lifetable_gui.document.dimensions import Dimension, Kind, kind_of, name_from, periods_in, with_headers
from lifetable_gui.document.edits.describing import with_added
from lifetable_gui.document.notation.numbers import DASHES, parse_number
from lifetable_gui.document.notation.vocabulary import concepts_in, mentions, sex_codes, sex_in
from lifetable_gui.document.observed import TWO_COLUMNS
from lifetable_gui.document.population import Cell, Population
from lifetable_gui.reading.ledger import HEADER, KEY, TITLE, Entry, Fate, Page, set_aside
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.tables.headers import scale_in
from lifetable_gui.reading.tables.meaning.series import NOT_NEEDED, NOT_UNDERSTOOD

_INDICES = ROLES_OF_KIND[DataKind.INDICES]
_TOP_ROWS = 20

ONLY_INDICES = note(
    "only-indices", "The file has no ages, so a model life table is matched to the figures of each row."
)
PER_THOUSAND = note("index-per-thousand", "“{header}” was read as per {per:,.0f}.")
_MATCHED = note("matched", "a model life table is matched to this figure.")


def read_indices(
    page: Page, given: Mapping[int, str], options: ImportOptions, findings: Findings
) -> list[Population]:
    grid = page.grid
    for top in range(min(grid.height - 1, _TOP_ROWS)):
        header = _with_title(grid.row(top), " ".join(cell for row in range(top) for cell in grid.row(row) if cell))
        roles = {
            at: role for at, text in enumerate(header) if (role := given.get(at) or _index_in(text)) in _INDICES
        }
        if roles and all(
            grid.columns[at].numeric[top + 1 : top + 4].any() and _is_header(grid.columns[at].text(top))
            for at in roles
        ):
            break
    else:
        return []
    numbered = np.any([grid.columns[at].numeric[top + 1 :] for at in roles], axis=0)
    # A place whose figure is missing or mistyped is told so. A note below the table is no place.
    cells = np.sum([column.filled[top + 1 :] for column in grid.columns], axis=0)
    rows = top + 1 + np.flatnonzero(cells > (np.arange(len(cells)) > np.flatnonzero(numbered)[-1]))
    page.mark(slice(top), slice(None), TITLE)
    page.mark(top, slice(None), HEADER)
    page.mark(rows, slice(None), set_aside(NOT_UNDERSTOOD))
    keys = _keys(page, header, rows, {*roles, *(at for at, role in given.items() if role != "key")})
    tables: dict[tuple[Dimension, ...], dict[str, list[Cell]]] = defaultdict(dict)
    for at, role in roles.items():
        table = tables[_said_by(header[at])]
        if role in table:
            raise InputError(TWO_COLUMNS(name=role))
        is_spare = _is_spare(
            role, {other for there, other in roles.items() if _said_by(header[there]) == _said_by(header[at])}
        )
        page.mark(rows, at, set_aside(NOT_NEEDED) if is_spare else Entry(Fate.USED, role, _MATCHED))
        if not is_spare:
            table[role] = _cells([grid.columns[at].text(row) for row in rows], header[at], role, options, findings)
    findings.tell(ONLY_INDICES())
    populations = []
    for number, row in enumerate(grid.row_numbers(rows).tolist()):
        for said, table in tables.items():
            dimensions = with_headers((*(own[number] for own in keys), *said))
            sexes = (sex_in(one.value) for one in dimensions if one.kind is Kind.SEX)
            populations.append(
                Population(
                    name_from(dimensions) or PurePath(page.file).stem,
                    tuple(table),
                    tuple((cells[number],) for cells in table.values()),
                    options.sex or next(sexes, None) or Sex.BOTH,
                    source=page.file,
                    dimensions=dimensions,
                    file_rows=(row,),
                )
            )
    return list(with_added((), populations))


def _with_title(header: list[str], title: str) -> list[str]:
    """Under a title that names the figure, a year or a sex alone heads a column of it."""
    if _index_in(title) is None or any(map(_index_in, header)):
        return header
    named = " ".join(word for word in title.split() if not periods_in(word) and not sex_in(word))
    return [f"{named} {text}" if periods_in(text) == [text] or sex_in(text) else text for text in header]


def _is_header(text: str) -> bool:
    return parse_number(text, ".") is None or periods_in(text) == [text]


def _is_spare(role: str, given: set[str]) -> bool:
    """A model can be matched to only so many."""
    adults = [index for index in ("45q15", "35q15", "e0") if index in given]
    if role in adults:
        return role != adults[0] and (role != "e0" or not given.isdisjoint(("1q0", "5q0")))
    return role == "1q0" and "5q0" in given and not adults


def _index_in(header: str) -> str | None:
    said = concepts_in(header, [f"index-{role}" for role in _INDICES])
    is_other = any(mentions(header, concept) for concept in ("unused", "limit", "age-not-birth"))
    return said[0].removeprefix("index-") if len(said) == 1 and not is_other else None


def _said_by(header: str) -> tuple[Dimension, ...]:
    sexes = [Dimension("", Kind.SEX, sex.value)] if (sex := sex_in(header)) else []
    return (*(Dimension("", Kind.PERIOD, period) for period in periods_in(header)[:1]), *sexes)


def _keys(page: Page, header: list[str], rows: Ints, taken: set[int]) -> list[list[Dimension]]:
    """For each column that names the rows, each row's dimension."""
    keys = []
    for at, column in enumerate(page.grid.columns):
        texts = [column.text(row) for row in rows.tolist()]
        kind = kind_of(header[at], texts[:200])
        is_worded = column.numeric[rows].sum() < column.filled[rows].sum() / 2
        if at not in taken and any(texts) and (is_worded or kind in (Kind.PERIOD, Kind.SEX)):
            page.mark(rows, at, KEY)
            codes = sex_codes(texts) if kind is Kind.SEX else {}
            values = (text if sex_in(text) or text not in codes else codes[text].value for text in texts)
            keys.append([Dimension(header[at], kind, value) for value in values])
    return keys


def _cells(texts: list[str], header: str, role: str, options: ImportOptions, findings: Findings) -> list[Cell]:
    """These figures are all small, so a mark in one is a decimal mark."""
    mark = options.decimal or ("," if any("," in text for text in texts) else ".")
    values = [None if text in DASHES else parse_number(text, mark) for text in texts]
    per = 1.0
    if role != "e0":
        are_large = np.median([value for value in values if value is not None] or [0]) > 1
        per = options.per or (
            scale_in(header) or (1000 if mentions(header, "per-thousand-births") else 1) if are_large else 1
        )
    if per != 1:
        findings.tell(PER_THOUSAND(header=header, per=per))
    return [
        text * (text not in DASHES) if value is None else float(f"{value / per:.15g}")
        for text, value in zip(texts, values, strict=True)
    ]
