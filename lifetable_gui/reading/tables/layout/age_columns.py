"""Which columns hold ages, and where one table ends and its neighbour begins."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

import numpy as np

from lifetable_gui.core.arrays import TOP_AGE
from lifetable_gui.document.notation.age_labels import AgeLabel, parse_age, parse_days
from lifetable_gui.document.notation.vocabulary import mentions, plain
from lifetable_gui.reading.sources.grid import Column
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.view import View

# Eurostat's last row, which starts wherever the others end.
BARE_OPEN = TOP_AGE + 1
_SAMPLE_ROWS, _HEADER_CELLS = 3000, 4


@lru_cache(maxsize=5000)
def start_of(text: str) -> float | None:
    """The age in years at which a row's label starts, which may be within the first year."""
    if label := parse_age(text):
        return label.start
    if (days := parse_days(text)) and days[1] <= 366:
        return days[0] / 365
    return BARE_OPEN if plain(text).startswith(("y open", "open ended age")) else None


def is_age_header(text: str) -> bool:
    return len(text) < 80 and mentions(text, "age") and parse_age(text) is None and role_in(text) in (None, "age")


def schedule_score(labels: list[AgeLabel]) -> float:
    """How much these distinct labels look like the ages of a life table. Row numbers and small counts score 0."""
    starts = sorted({label.start for label in labels})
    if len(starts) < 3:
        return 0
    steps = np.diff(starts)
    worded = sum(label.upper is not None or label.is_open for label in labels)
    score = 3.0 * (worded > len(labels) / 2) + 0.5 * (worded > 0) + 2.0 * (starts[:3] == [0, 1, 5])
    score += 1.0 * (len(starts) > 5 and np.mean((steps == 5) | (steps == 10)) > 0.7)
    by_ones = len(starts) > 40 and np.mean(steps == 1) > 0.9 and (starts[0] != 1 or 80 <= starts[-1] <= 125)
    return score + 1.0 * by_ones - 0.05 * (by_ones and starts[0] > 0)


def column_score(column: Column) -> float:
    # A long file may be sorted by age, so the sample is spread over all of it.
    filled = np.flatnonzero(column.filled)
    if (
        column.numbers is not None
        and np.count_nonzero(column.numbers[filled[:2000]] % 1 > 0) > len(filled[:2000]) / 2
    ):
        return 0
    spread = np.random.default_rng(0).choice(filled, _SAMPLE_ROWS) if len(filled) > _SAMPLE_ROWS else filled
    indexes, texts = column.distinct(np.union1d(filled[:200], spread))
    labels = [parse_age(text) for text in texts]
    is_age = np.array([label is not None for label in labels], dtype=bool)[indexes]
    if is_age.sum() < max(1, min(0.25 * len(is_age), 0.4 * len(texts))):
        return 0
    above = [texts[index] for index in indexes[: int(is_age.argmax())] if start_of(texts[index]) is None]
    roles = {role_in(text) for text in above[-1:] if len(text) < 40}
    schedule = schedule_score([label for label in labels if label])
    # What stands above may be a title, so it does not outweigh labels such as 5-9 or '5 years'.
    with_units = sum(bool(label) and any(map(str.isalpha, text)) for label, text in zip(labels, texts, strict=True))
    schedule += 2 * (schedule > 0.9 and with_units > len(texts) / 2)
    if roles - {None, "age"} and schedule < 2.9:
        return 0
    named = any(map(is_age_header, above[-_HEADER_CELLS:]))
    # Small counts also take every value from 0 up, but neither in order nor equally often.
    starts = np.array([label.start if label else -1 for label in labels])[indexes][is_age][:200]
    times = np.bincount(indexes[is_age])
    is_uneven = times[times > 0].std() > 0.6 * times[times > 0].mean()
    if schedule < 3 and times.max() > max(2, times.sum() / 2):
        return 0
    if schedule < 3 and (is_uneven or not named) and np.count_nonzero(np.diff(starts) < 0) > 0.2 * len(starts):
        return 0
    # A program's row numbers have no header, and run from 0 as ages do.
    is_index = not above or above[-1].casefold().startswith(("unnamed", "index"))
    return (schedule + 3 * named - 0.12 * (is_index and schedule == 1)) * (0.9 + 0.1 * float(is_age.mean()))


def panels(view: View, age_column: int, scores: list[float]) -> Iterator[tuple[View, int]]:
    """Split a view that holds tables side by side. Each comes with its column of ages."""
    found = [index for index, score in enumerate(scores) if score >= 2.5 or index == age_column]
    twins = [index for index, score in enumerate(scores) if score > 0.5 and _same_ages(view, index, age_column)]
    apart = [index for index in sorted({*found, *twins}) if index - 1 not in (*found, *twins)]
    firsts, starts = apart[:1], [0]
    for index, after in pairwise([*apart[1:], len(view.columns)]):
        if any(column.numeric.sum() > 2 for column in view.columns[index + 1 : after]) and (
            start := _start_of_panel(view, starts[-1], firsts[-1], index)
        ):
            firsts.append(index)
            starts.append(start)
    for first, (start, end) in zip(firsts, pairwise([*starts, len(view.columns)]), strict=True):
        # Of two spellings of the ages, such as 5 and 5-9, the one that says more.
        best = age_column if start <= age_column < end else max({first, first + 1}, key=scores.__getitem__)
        yield view.between_columns(start, end), best - start


def _starts(view: View, index: int) -> list[float | None]:
    return [start_of(view.columns[index].text(row)) for row in range(min(view.height, 300))]


def _same_ages(view: View, first: int, second: int) -> bool:
    return _starts(view, first) == _starts(view, second)


def _start_of_panel(view: View, left_start: int, left: int, right: int) -> int | None:
    """The first column of the table whose ages are in `right`, if it is not a part of the one to its left."""
    ages = _starts(view, right)
    rows = np.array([row for row, age in enumerate(ages) if age is not None] or [0])
    blanks = [at for at in range(left + 1, right) if not view.columns[at].filled[rows].any()]
    with_keys = max(left + 2, right - (left - left_start))
    if not any(column.numeric.sum() > 2 for column in view.columns[left + 1 : right]):
        return None
    if not _same_ages(view, left, right):
        return blanks[-1] + 1 if blanks and blanks[-1] >= with_keys - 2 else right
    header = [plain(cell).rstrip("0123456789 ") for cell in view.row(max(0, rows[0] - 1))]
    has_keys = any(column.filled[rows].any() for column in view.columns[left_start:left])
    if has_keys:
        # Keys on the far left belong to both tables, unless the second repeats them.
        return with_keys if header[with_keys:right] == header[left_start:left] else None
    return right if right - 1 in blanks or header[right] == header[left] else None
