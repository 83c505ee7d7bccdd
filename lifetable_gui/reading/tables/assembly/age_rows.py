"""From the rows that a file has to one row for each age group: subtotals, parts of the first year, ragged ends."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from lifetable_gui.core.arrays import HIGHEST_RATE, TOP_AGE, Floats
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.document.notation.age_labels import parse_age, parse_days
from lifetable_gui.reading.ledger import Entry, Fate, set_aside
from lifetable_gui.reading.tables.assembly.pieces import Piece, Strand
from lifetable_gui.reading.tables.layout.age_columns import BARE_OPEN, start_of
from lifetable_gui.reading.tables.meaning.identities import rounding_of

_ADDITIVE = ("deaths", "population", "dx", "Lx", "births")
_WILD_FROM = 85

SUBTOTAL = set_aside(note("subtotals", "these rows only add up other rows."))
AFTER_THE_END = Entry(Fate.LABEL, "empty")
WILD = set_aside(
    warning(
        "wild-oldest-rates",
        "the oldest rates are wild, as rates of a few people are. The table is closed before them.",
    )
)
INFANT_PARTS = note("infant-parts", "The parts of the first year of life were taken together as age 0.")
NOT_A_SUBTOTAL = warning(
    "not-a-subtotal",
    "The row for ages {group} overlaps others and is not their sum: it has {given:.6g}, and they give {found:.6g}.",
)

_Span = tuple[float, float]


@lru_cache(maxsize=256)
def _spans(ages: tuple[str, ...]) -> list[_Span | None]:
    """Each row's first age and the first past it. A lone number runs up to the next row."""
    labels = [parse_age(age) for age in ages]
    starts = sorted({start for age in ages if (start := start_of(age)) is not None and start >= 1})
    ranges = [label for label in labels if label and label.upper is not None and label.upper > label.start]
    # In '0-1, 1-5, 5-10' a group ends where the next begins.
    touching = sum(label.upper in starts for label in ranges) > sum(
        (label.upper or 0) + 1 in starts for label in ranges
    )
    spans: list[_Span | None] = []
    for age, label in zip(ages, labels, strict=True):
        if label is None:
            spans.append((days[0] / 365, days[1] / 365) if (days := parse_days(age)) else None)
        elif label.is_open:
            spans.append((label.start + (label.exclusive and not touching), np.inf))
        elif label.upper is None or label.upper == label.start:
            spans.append((label.start, next((start for start in starts if start > label.start), label.start + 1)))
        else:
            spans.append((label.start, label.upper + (not touching)))
    return spans


@lru_cache(maxsize=256)
def _overlaps(ages: tuple[str, ...]) -> dict[int, list[int]]:
    """For each row that holds several others, the narrowest rows that lie at least partly within it."""
    spans = {row: span for row, span in enumerate(_spans(ages)) if span}
    wide = {
        row
        for row, (start, end) in spans.items()
        if len({span for span in spans.values() if start <= span[0] and span[1] <= end + 0.01} - {(start, end)}) > 1
    }
    narrow = {row: span for row, span in spans.items() if row not in wide}
    return {
        row: [
            other
            for other, span in narrow.items()
            if span[0] < spans[row][1] - 0.01 and spans[row][0] < span[1] - 0.01
        ]
        for row in wide
    }


@lru_cache(maxsize=256)
def plain_rows(ages: tuple[str, ...]) -> list[int]:
    """The rows of whole years that hold no others, and do not start where an earlier one does."""
    starts = {
        label.start: row
        for row, age in reversed(list(enumerate(ages)))
        if row not in _overlaps(ages) and (label := parse_age(age))
    }
    return sorted(starts.values())


def tidy(piece: Piece) -> None:
    """An ordinary table passes untouched, and quickly."""
    if all(_is_ordinary(role, strand) for role, strand in piece.strands.items()):
        return
    for step in (_without_ragged_ends, _without_subtotals, _with_first_year_whole, _with_open_end):
        for ages in dict.fromkeys(strand.ages for strand in piece.strands.values()):
            piece.strands |= step(
                {role: strand for role, strand in piece.strands.items() if strand.ages == ages}, piece.remarks
            )
    leading = piece.strands.keys() & {"deaths", "qx", "lx", "mx", "dx"}
    if leading in ({"mx"}, {"qx"}):
        role = leading.pop()
        piece.strands[role] = _without_wild_end(role, piece.strands[role])


@lru_cache(maxsize=256)
def _are_plain(ages: tuple[str, ...]) -> bool:
    return len(plain_rows(ages)) == len(ages)


def _is_ordinary(role: str, strand: Strand) -> bool:
    if not _are_plain(strand.ages) or strand.dashes.any():
        return False
    closed = strand.values[:-1]
    is_tame = role not in ("mx", "qx") or (
        len(closed) and closed.min() > 0 and closed.max() < 1 and strand.values[-1] <= HIGHEST_RATE
    )
    return bool(is_tame and strand.values.min() >= 0)


def _only(strands: dict[str, Strand], rows: Sequence[int], others: Entry) -> dict[str, Strand]:
    dropped = sorted(set(range(len(next(iter(strands.values())).ages))) - set(rows))
    for strand in strands.values():
        strand.mark(others, dropped)
    return {role: strand.only(list(rows)) for role, strand in strands.items()}


def _without_ragged_ends(strands: dict[str, Strand], _: list[Notice]) -> dict[str, Strand]:
    """Where tables of different lengths share their rows, each has empty cells or dashes at the others' ages."""
    ages = next(iter(strands.values())).ages
    empty = np.ones(len(ages), dtype=bool)
    for role, strand in strands.items():
        if role != "width":
            empty &= np.isnan(strand.values) | (strand.dashes & (role != "deaths" and role != "population"))
    if not empty.any() or empty.all():
        return {}
    empty &= [not any(age in strand.unread for strand in strands.values()) for age in ages]
    filled, starts = np.flatnonzero(~empty), [start_of(age) for age in ages]
    # A dash for no deaths is a figure, at the start or where the table goes on to a last, open group.
    is_zero = any(strand.dashes.any() for role, strand in strands.items() if role in ("mx", "qx", "dx"))
    first = 0 if is_zero or filled[0] < 2 else filled[0]
    # One empty last row is an open group whose rate is not given, or a slip that must be told.
    last = (
        len(ages) - 1
        if filled[-1] == len(ages) - 2 and starts[-1] != starts[-2] and not _is_closed(strands, filled[-1])
        else filled[-1]
    )
    shadowed = {row for row in np.flatnonzero(empty) if row in _overlaps(ages) or starts.count(starts[row]) > 1}
    return _only(strands, [row for row in range(first, last + 1) if row not in shadowed], AFTER_THE_END)


def _is_closed(strands: dict[str, Strand], row: int) -> bool:
    ages = next(iter(strands.values())).ages
    return ages[row].endswith("+") or "lx" in strands or ("qx" in strands and strands["qx"].values[row] == 1)


def _whole_of(role: str, values: Floats, widths: Floats) -> tuple[float, float]:
    """The least and the most that a row over these can hold."""
    if role in _ADDITIVE:
        return float(values.sum()), float(values.sum())
    if role in ("qx", "px"):
        whole = float(1 - np.prod(1 - values) if role == "qx" else np.prod(values))
        return whole, whole
    if role == "mx":
        return float(values.min()), float(values.max())
    return (float(values[0]), float(values[0])) if role in ("lx", "ex", "Tx") else (0.0, float(widths.sum()))


def _without_subtotals(strands: dict[str, Strand], remarks: list[Notice]) -> dict[str, Strand]:
    """A row is left out only if its figures show it to be the sum. Else it stays, and the overlap is an error."""
    ages = next(iter(strands.values())).ages
    if not (overlaps := _overlaps(ages)):
        return {}
    counts = {role: strand for role, strand in strands.items() if role in ("deaths", "population")}
    holes = {role: np.isnan(strand.values) for role, strand in counts.items()}
    if len(counts) == len(strands) == 2 and (holes["deaths"] != holes["population"])[list(overlaps)].any():
        # Each has its own groups, as deaths at 0 and 1-4 beside the population at 0-4.
        apart = {role: strand.only(np.flatnonzero(~holes[role])) for role, strand in counts.items()}
        return apart | {
            role: one
            for role, strand in apart.items()
            for one in _without_subtotals({role: strand}, remarks).values()
        }
    false = set()
    for row, parts in overlaps.items():
        # In the first year, every row may repeat the births or the infants as its population.
        tested = {
            role: strand
            for role, strand in strands.items()
            if role in (*_ADDITIVE[:3], "qx", "mx", "lx")
            and not (role == "population" and parse_age(ages[parts[0]]) is None)
        }
        for role, strand in tested.items():
            if found := _disagreement(role, strand, row, parts):
                false.add(row)
                remarks.append(found)
                break
    return _only(strands, [row for row in range(len(ages)) if row not in overlaps or row in false], SUBTOTAL)


def _disagreement(role: str, strand: Strand, row: int, parts: list[int]) -> Notice | None:
    spans = np.array([span or (0, 0) for span in _spans(strand.ages)], dtype=float)
    inside = [part for part in parts if spans[part, 0] >= spans[row, 0] and spans[part, 1] <= spans[row, 1] + 0.01]
    given, values = float(strand.values[row]), strand.values
    if np.isnan(given) or np.isnan(values[parts]).any() or not inside:
        return None
    least = _whole_of(role, values[inside], np.diff(spans[inside]))[0]
    most = _whole_of(role, values[parts], np.diff(spans[parts]))[1]
    slack = (
        rounding_slack(values[[row, *parts]], role in _ADDITIVE) + (0.002 if role in _ADDITIVE else 0.02) * given
    )
    if min(least, most) - slack <= given <= max(least, most) + slack:
        return None
    return NOT_A_SUBTOTAL(group=strand.ages[row], given=given, found=least if given < least else most)


def rounding_slack(values: Floats, are_counts: bool) -> float:
    """How far a sum of these may be from its total. Small whole counts add up exactly, unless rounded to 3 or 5."""
    if are_counts and np.all(values % 1 == 0):
        step = float(np.gcd.reduce(values.astype(np.int64)))
        return 0.0 if step <= 2 and values.max() < 300 else max(step, 1) * float(np.sqrt(len(values)))
    return float(rounding_of(values).sum())


def _with_first_year_whole(strands: dict[str, Strand], remarks: list[Notice]) -> dict[str, Strand]:
    ages = next(iter(strands.values())).ages
    if parse_age(ages[0]) or not (
        parts := [row for row, age in enumerate(ages) if parse_age(age) is None and parse_days(age)]
    ):
        return {}
    spans = [span for row in parts if (span := _spans(ages)[row])]
    edges = [0.0, *(edge for span in spans for edge in span), 1.0]
    # A month is taken to start anywhere from day 28 to day 31.
    if any(abs(edges[at] - edges[at + 1]) > 4 / 365 for at in range(0, len(edges), 2)):
        return {}
    remarks.append(INFANT_PARTS())
    widths, whole = np.diff(spans).ravel(), {}
    for role, strand in strands.items():
        values = strand.values[parts]
        stated = values[np.isfinite(values)]
        if role in ("population", "births") and len(set(stated)) == 1:
            value = float(stated[0])
        else:
            value = (
                float(np.average(values, weights=widths))
                if role == "mx"
                else np.nan
                if role == "ax"
                else _whole_of(role, values, widths)[0]
            )
        strand.mark(strand.read_as, parts)
        kept = strand.only([parts[0], *(row for row in range(len(ages)) if row not in parts)])
        whole[role] = replace(
            kept, ages=("0", *kept.ages[1:]), values=np.append(1.0 if role == "width" else value, kept.values[1:])
        )
    return whole


def _with_open_end(strands: dict[str, Strand], _: list[Notice]) -> dict[str, Strand]:
    ages = next(iter(strands.values())).ages
    if len(ages) < 2 or start_of(ages[-1]) != BARE_OPEN or (before := parse_age(ages[-2])) is None:
        return {}
    last = f"{min((before.upper or before.start) + 1, TOP_AGE)}+"
    return {role: replace(strand, ages=(*ages[:-1], last)) for role, strand in strands.items()}


def _without_wild_end(role: str, strand: Strand) -> Strand:
    """The first wild row becomes the open group, with no rate of its own."""
    values = strand.values
    old = np.array([(start_of(age) or 0) >= _WILD_FROM for age in strand.ages])
    later = np.append(np.cumsum(np.isfinite(values)[::-1])[::-1][1:], 0) > 0
    is_high = (
        values > HIGHEST_RATE
        if role == "mx"
        else (values == 1)
        & np.append(np.minimum.accumulate(np.nan_to_num(values, nan=1)[::-1])[::-1][1:] < 1, False)
    )
    is_single = np.array(
        [after == (start or 0) + 1 for start, after in pairwise([*map(start_of, strand.ages), None])]
    )
    wild = old & (is_high & (later | (role == "mx")) | (is_single & later & ((values == 0) | np.isnan(values))))
    wild &= [age not in strand.unread for age in strand.ages]
    if not wild.any() or (role == "qx" and not np.any(values[int(wild.argmax()) + 1 :] > 0)):
        return strand
    first = int(wild.argmax())
    strand.mark(WILD, list(range(first, len(values))))
    kept = strand.only(list(range(first)))
    return replace(
        kept,
        ages=(*kept.ages, f"{start_of(strand.ages[first]):.0f}+"),
        values=np.append(kept.values, np.nan),
        dashes=np.append(kept.dashes, False),
    )
