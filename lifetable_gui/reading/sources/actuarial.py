"""The Society of Actuaries' tables, as XTbML or as its CSV and Excel export, turned into plain grids."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal, DecimalException
from itertools import pairwise
from typing import IO
from xml.etree.ElementTree import Element

import numpy as np

from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.reading.sources.grid import Grid, grid_from_rows
from lifetable_gui.reading.sources.refusals import DAMAGED, EMPTY_FILE, NOT_TEXT
from lifetable_gui.reading.sources.safe_xml import parsed

LARGEST_XTBML = 20_000_000
_MORTALITY = re.compile(r"mortality|cso|group life|life table|^$", re.IGNORECASE)
# Some tables of factors are filed under mortality.
_FACTORS = re.compile(r"\b(adjustment|factoring out) factors\b", re.IGNORECASE)
_MONTHLY = re.compile(r"monthly (mortality|death) rates", re.IGNORECASE)
_AGE_RANGE = re.compile(r"[.,]?\s*Min(imum)?\.? (\w+ )?Age\b.*", re.IGNORECASE | re.DOTALL)
_AXES = "Row, Column (if applicable)->"

NOT_MORTALITY = error(
    "not-mortality", "“{name}” is a table of “{kind}”, not of yearly mortality from all causes by age."
)
ONLY_SELECT = error(
    "only-select", "“{name}” has only rates by time since selection. A life table needs ultimate rates by age."
)
SELECT_LEFT_OUT = warning(
    "select-left-out", "“{name}”: the select rates were left out. The ultimate rates were read, at attained ages."
)
SCALED = note("scaled", "“{name}”: the values were divided by {divisor:,g}, as the file's scaling factor says.")
XTBML_TOO_LARGE = error("xml-too-large", "The XML file is larger than {limit:.0f} MB. Split it into parts.")


@dataclass
class _Table:
    description: str = ""
    scaling: str = ""
    axes: list[str] = field(default_factory=list)
    values: list[tuple[tuple[str, ...], str]] = field(default_factory=list)  # by their place on each axis
    lines: dict[str, int] = field(default_factory=dict)  # in an export: the number of each row, by its first cell


def is_xml(start: bytes) -> bool:
    return (
        re.match(rb"(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(\?xml|(\w+:)?XTbML)", start.replace(b"\0", b""))
        is not None
    )


def read_xtbml(file: IO[bytes], notices: list[Notice]) -> list[Grid]:
    content = file.read(LARGEST_XTBML + 1)
    if b"XTbML" not in content[:10_000].replace(b"\0", b""):
        raise InputError(NOT_TEXT())
    if len(content) > LARGEST_XTBML:
        raise InputError(XTBML_TOO_LARGE(limit=LARGEST_XTBML / 1e6))
    root = parsed(_in_utf8(content))
    tables = [
        _Table(
            table.findtext("MetaData/TableDescription", ""),
            table.findtext("MetaData/ScalingFactor", ""),
            [_axis_name(axis) for axis in table.iterfind("MetaData/AxisDef")],
            [value for values in table.iterfind("Values") for value in _values(values, (), 0)],
        )
        for table in root.iter("Table")
    ]
    return _grids(root.findtext(".//TableName", ""), root.findtext(".//ContentType", ""), tables, notices)


def _in_utf8(content: bytes) -> bytes:
    """The parser knows no East Asian encoding."""
    if not (declared := re.match(rb"""<\?xml[^>]*encoding=["']([\w-]+)[^>]*>""", content)):
        return content
    try:
        return content[declared.end() :].decode(declared[1].decode()).encode()
    except (UnicodeError, LookupError):
        raise InputError(DAMAGED()) from None


def _axis_name(axis: Element) -> str:
    return axis.get("id") or axis.findtext("AxisName", "")


def _values(parent: Element, place: tuple[str, ...], depth: int) -> Iterator[tuple[tuple[str, ...], str]]:
    if depth > 10:
        raise InputError(DAMAGED())
    for child in parent:
        within = (*place, child.attrib["t"].strip()) if "t" in child.attrib else place
        if child.tag != "Y":
            yield from _values(child, within, depth + 1)
        elif text := (child.text or "").strip():
            yield within, text


def without_soa_layout(grid: Grid, notices: list[Notice]) -> list[Grid]:
    """The tables of an export, which lists "Name:, value" above each. Any other grid is returned as it is."""
    labels = grid.columns[0].texts
    if len(grid.columns) < 2 or "Table Name:" not in labels[:10] or "Row\\Column" not in labels:
        return [grid]
    facts: dict[str, list[str]] = {}
    tables: list[_Table] = []
    heads: list[str] = []
    lines: dict[str, int] = {}
    for row, number in enumerate(grid.row_numbers(np.arange(grid.height)).tolist()):
        label, *cells = grid.row(row)
        lines[label] = number
        if label == "Row\\Column":
            heads = cells
            axes = facts.pop(_AXES + "id:", None) or facts.pop(_AXES + "AxisName:", None)
            axes = axes or (["Age", "Duration"] if any(heads[1:]) else ["Age"])
            described = (" ".join(facts.get(key, [])) for key in ("Table Description:", "Scaling Factor:"))
            tables.append(_Table(next(described), next(described), axes, lines=dict(lines)))
        elif heads and label[:1].isdigit():
            tables[-1].lines[label] = number
            places = ((label, head)[: len(tables[-1].axes)] for head in heads)
            tables[-1].values += [(place, cell) for place, cell in zip(places, cells, strict=True) if cell]
        elif label:
            facts[label] = list(filter(None, cells))
    name, kind = (" ".join(facts.get(key, [])) for key in ("Table Name:", "Content Type:"))
    return [replace(plain, hidden=grid.hidden) for plain in _grids(name, kind, tables, notices)]


def _grids(name: str, kind: str, tables: list[_Table], notices: list[Notice]) -> list[Grid]:
    name, kind = " ".join(name.split()), kind.strip()
    if not _MORTALITY.search(kind):
        raise InputError(NOT_MORTALITY(name=name, kind=kind))
    if factors := _FACTORS.search(name):
        raise InputError(NOT_MORTALITY(name=name, kind=factors[0]))
    if monthly := _MONTHLY.search(" ".join(table.description for table in tables)):
        raise InputError(NOT_MORTALITY(name=name, kind=monthly[0]))
    if not (tables := [table for table in tables if table.values]):
        raise InputError(EMPTY_FILE())
    ultimate = _ultimate(tables)
    if not ultimate:
        raise InputError(ONLY_SELECT(name=name))
    if len(ultimate) < len(tables):
        notices.append(SELECT_LEFT_OUT(name=name))
    joined = _with_continuations_joined([_plain(table, name, notices) for table in ultimate])
    titles = [name] if len(joined) == 1 else [_title(table) or name for table in joined]
    if len(set(titles)) < len(titles):
        titles = [
            f"{title}, {table.values[0][0][0]}-{table.values[-1][0][0]}"
            for title, table in zip(titles, joined, strict=True)
        ]
    return [_grid(title, table, kind, len(joined) > 1) for title, table in zip(titles, joined, strict=True)]


def _title(table: _Table) -> str:
    return " ".join(_AGE_RANGE.sub("", table.description).split())


def _counts_years(table: _Table) -> bool:
    """An axis called "Year" may count from selection instead of naming calendar years."""
    return len(table.axes) > 1 and all(part.isdigit() and len(part) < 4 for part in table.values[0][0])


def _ultimate(tables: list[_Table]) -> list[_Table]:
    """Ultimate rates are by age alone, or else the one last duration that follows the select ones."""
    kept = []
    for table in tables:
        axes = [axis.casefold() for axis in table.axes]
        timed = any(re.match("dur?ation|month|week|day", axis) for axis in axes) or _counts_years(table)
        is_last_duration = (
            len(tables) > 1 and table is tables[-1] and len({place[1:] for place, _ in table.values}) == 1
        )
        said_select = "Select Age" in table.description and "Ultimate Age" not in table.description
        if timed and is_last_duration and "age" in axes[0]:
            kept.append(replace(table, axes=table.axes[:1], values=[(at[:1], text) for at, text in table.values]))
        elif not timed and any("age" in axis for axis in axes) and not (said_select and table is not tables[-1]):
            kept.append(table)
    return kept


def _plain(table: _Table, name: str, notices: list[Notice]) -> _Table:
    """With the age as its first axis, and its scaling factor, a power of ten, applied."""
    first = next(at for at, axis in enumerate(table.axes) if "age" in axis.casefold())
    order = [first, *(at for at in range(len(table.axes)) if at != first)]
    try:
        # A few files name their two axes the wrong way round.
        if len(order) == 2 and min(Decimal(place[first]) for place, _ in table.values) > 1000:
            table = replace(table, values=[(place[::-1], text) for place, text in table.values])
        power = int(table.scaling.strip() or 0)
        values = [
            (tuple(place[at] for at in order), str(float(Decimal(text).scaleb(-power))) if power else text)
            for place, text in table.values
        ]
        values.sort(key=lambda value: (value[0][1:], int(value[0][0])))
        if power:
            notices.append(SCALED(name=name, divisor=10.0**power))
    except (ValueError, IndexError, OverflowError, DecimalException):
        raise InputError(DAMAGED()) from None
    return replace(table, scaling="", axes=[table.axes[at] for at in order], values=values)


def _with_continuations_joined(tables: list[_Table]) -> list[_Table]:
    """An abridged table comes as several, one for each width of its age groups."""
    joined = tables[:1]
    for table in tables[1:]:
        last = joined[-1]
        steps = [{int(b[0][0]) - int(a[0][0]) for a, b in pairwise(one.values)} for one in (last, table)]
        gap = int(table.values[0][0][0]) - int(last.values[-1][0][0])
        if len(last.axes) == len(table.axes) == 1 and 0 < gap <= 10 and steps[0] != steps[1]:
            joined[-1] = replace(last, values=last.values + table.values, lines=table.lines | last.lines)
        else:
            joined.append(table)
    return joined


def _grid(title: str, table: _Table, kind: str, is_one_of_several: bool) -> Grid:
    try:
        numbers = [float(text) for _, text in table.values]
    except ValueError:
        raise InputError(DAMAGED()) from None
    measure = "lx" if kind.casefold() == "life table" and max(numbers) > 1 else "qx"
    rows = ([*place[1:], place[0], number] for (place, _), number in zip(table.values, numbers, strict=True))
    grid = grid_from_rows(title if is_one_of_several else "", [[title], [*table.axes[1:], "age", measure], *rows])
    labels = ("Table Name:", "Row\\Column", *(place[0] for place, _ in table.values))
    if len(table.axes) > 1 or not table.lines:
        return grid
    return replace(grid, file_rows=np.array([table.lines[label] for label in labels]))
