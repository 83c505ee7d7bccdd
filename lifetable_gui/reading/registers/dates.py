"""Dates in a register, as points on a scale of years."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.document.notation.age_labels import EXCEL_EPOCH
from lifetable_gui.document.notation.numbers import DASHES
from lifetable_gui.document.notation.vocabulary import means, month_number, plain
from lifetable_gui.reading.registers.failed_cells import has_failed

Order = Literal["dmy", "mdy"]

DAY = 1 / 366
UNREADABLE = -np.inf
# On a calendar whose every year has 29 February, a birthday is always a whole number of years after the birth.
_MONTH_STARTS = np.cumsum([0, 0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30])
_MONTH_LENGTHS = np.array([0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_NUMERIC = re.compile(r"(\d{1,4})[-/. ] ?(\d{1,2})[-/. ] ?(\d{1,4})\.?(?:[ T]\d\d?[:.]\d\d.*)?")
_PLACE = re.compile(r"^\D+, *(?=\d)")
_NEVER = re.compile(r"(?:9999-?12-?31|(?:31[-/.]12|12[-/.]31)[-/.]9999)(?:[ T].*)?")
_TIME = re.compile(r"[ T]\d\d?:\d\d.*")
_EMPTY, _BAD, _PLAIN, _EITHER, _YEAR_ONLY = range(5)


def on_year_scale(day: date) -> float:
    """The start of that day."""
    return day.year + float(_MONTH_STARTS[day.month] + day.day - 1) * DAY


@dataclass(frozen=True, eq=False)
class Dates:
    """A column's distinct texts, cut into parts. Where day and month may be either way round, day comes first."""

    parts: np.ndarray[tuple[int, int], np.dtype[np.int64]]  # rows of kind, year, month, day

    @property
    def has_years_only(self) -> bool:
        return bool(np.any(self.parts[:, 0] == _YEAR_ONLY))

    @property
    def has_short_years(self) -> bool:
        return bool(np.any((self.parts[:, 0] >= _PLAIN) & (self.parts[:, 1] < 100)))

    @property
    def depends_on_order(self) -> bool:
        kind, _, month, day = self.parts.T
        return bool(np.any((kind == _EITHER) & (month != day)))

    def orders_shown(self) -> set[Order]:
        """A stray mistyped date does not outvote the rest."""
        kind, _, month, day = self.parts.T
        votes: dict[Order, int] = {
            "dmy": int(np.sum((kind == _EITHER) & (day > 12) & (month <= 12))),
            "mdy": int(np.sum((kind == _EITHER) & (month > 12) & (day <= 12))),
        }
        return {order for order, count in votes.items() if count > 0.05 * sum(votes.values())}

    def on_year_scale(self, order: Order, latest_year: int) -> Floats:
        """The start of each day; NaN for an empty cell, and `UNREADABLE` for one that is no date."""
        kind, year, month, day = self.parts.T
        if order == "mdy":
            month, day = np.where(kind == _EITHER, day, month), np.where(kind == _EITHER, month, day)
        year = np.where(year < 100, latest_year - (latest_year - year) % 100, year)
        known = np.clip(month, 0, 12)
        leap = (year % 4 == 0) & ((year % 100 != 0) | (year % 400 == 0))
        valid = (
            (kind != _BAD) & (month <= 12) & (day >= 1) & (day <= _MONTH_LENGTHS[known] - ((month == 2) & ~leap))
        )
        points = year + (_MONTH_STARTS[known] + day - 1) * DAY
        return np.where(
            kind == _EMPTY, np.nan, np.where(valid & (year >= 1500) & (year <= 2200), points, UNREADABLE)
        )


def read_dates(texts: list[str]) -> Dates:
    whole = [int(text) for text in texts if text.isascii() and text.isdigit() and len(text) < 9]
    # A spreadsheet's day numbers up to 2,200 fall before 1907, so a column with only those holds years, or no dates.
    are_years = all(number <= 2200 for number in whole)
    year_first = all(
        15 <= number // 10**6 <= 21 and number // 100 % 100 <= 12 for number in whole if number > 10**6
    )
    return Dates(np.array([_parts(text, are_years, year_first) for text in texts], dtype=np.int64).reshape(-1, 4))


def _parts(text: str, are_years: bool, year_first: bool) -> tuple[int, int, int, int]:
    if has_failed(text):
        return _BAD, 0, 0, 0
    # Registers give the place with the date of birth, and databases a far future date for "never".
    text = _PLACE.sub("", text)
    if _NEVER.fullmatch(text):
        return _EMPTY, 0, 0, 0
    if match := _NUMERIC.fullmatch(text):
        first, second, third = map(int, match.groups())
        if not (first or second or third):
            return _EMPTY, 0, 0, 0
        return (_PLAIN, first, second, third) if len(match[1]) == 4 else (_EITHER, third, second, first)
    if text in ("", "0") or text in DASHES or means(text, "missing") or means(text, "no") or not text.strip(".…"):
        return _EMPTY, 0, 0, 0
    if re.fullmatch(r"\d{1,8}(\.\d+)?", text, re.ASCII):
        number = int(float(text))
        if number > 10**6 and year_first:
            return _PLAIN, number // 10_000, number // 100 % 100, number % 100
        if number > 10**6:
            return _EITHER, number % 10_000, number // 10_000 % 100, number // 10**6
        if are_years and text.isdigit():
            return (_YEAR_ONLY, number, 7, 2) if number >= 1500 else (_BAD, 0, 0, 0)
        day = EXCEL_EPOCH + timedelta(number)
        return _PLAIN, day.year, day.month, day.day
    words = plain(_TIME.sub("", text)).split()
    numbers = [int(word) for word in words if word.isdecimal() and len(word) < 5]
    months = [month for word in words if (month := month_number(word))]
    if len(numbers) == 2 and months:
        day_number, year = numbers if numbers[0] <= 31 else numbers[::-1]
        return _PLAIN, year, months[-1], day_number
    return _BAD, 0, 0, 0
