"""Age labels as offices write them, and as Excel mangles them."""

import re
import unicodedata
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

from lifetable_gui.core.arrays import TOP_AGE
from lifetable_gui.document.notation.vocabulary import entries, means, month_number, plain

EXCEL_EPOCH = date(1899, 12, 30)
_DATE_LIKE_GROUPS = {(1, 4), (5, 9), (10, 14), (1, 5), (5, 10), (10, 15), (5, 14), (1, 9), (10, 19)}
_CODE_PREFIX = re.compile(r"^(?:agegroup_)?(?:age|years)(?=lt|ge|\d)", re.IGNORECASE)
# 'A59: 5-9', 'Y1-4:From 1 to 4 years', '02. 5-9': the office's code, and then the label.
_CODE = re.compile(
    r"^(?:[\w+-]{1,12}: *(?=\D|\d+\D|\d+$)(?!\d\d(?::|$))|[A-Za-z]\d{1,4} +[-–]? *(?=[\d<])|\w{1,2}[.)] +(?=<|\d+ *[-–+]))"
)
_DAYS_IN = {"days": 1.0, "weeks": 7.0, "months": 365 / 12}
_NAMED_DAYS = {"early-neonatal": (0, 7), "late-neonatal": (7, 28), "neonatal": (0, 28), "post-neonatal": (28, 365)}
_ZERO_DECIMALS = re.compile(r"(?<=\d)[.,]0+\b")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?[eE]\+?\d\d?")
_FOOTNOTE_MARK = re.compile(r"[¹²³⁰-⁹*†‡]+|(?<=\S)\s*[(\[](?:\d|[a-z])[)\]]$")
_NOT_A_LABEL = re.compile(
    r"^[-−]\s*\d|^[(\[]\s*\d+[a-z]?\s*[)\]]$|\d\.\d|^\d+,\d+$|^\d+[).]\s+\D|%|:|^\d+( \d{3})+$"
)


@dataclass(frozen=True)
class AgeLabel:
    start: int
    upper: int | None = None  # as written: 9 in "5-9", but 10 in "5-10"
    is_open: bool = False
    was_date: bool = False
    exclusive: bool = False  # ">84", which starts at 85 if the group before it ends at 84

    @property
    def text(self) -> str:
        if self.is_open:
            return f">{self.start}" if self.exclusive else f"{self.start}+"
        return str(self.start) if self.upper in (None, self.start) else f"{self.start}-{self.upper}"


@lru_cache(maxsize=5000)
def parse_age(text: str) -> AgeLabel | None:
    text = _without_code(_FOOTNOTE_MARK.sub("", text.strip()))
    if not 0 < len(text) <= 45:
        return None
    if means(text, "infant"):
        return AgeLabel(0, 0)
    if days := parse_days(text):
        first, after = (round(day / 365) for day in days)
        whole = after > first and abs(days[0] - 365 * first) < 2 and abs(days[1] - 365 * after) < 2
        return AgeLabel(first, after - 1) if whole else None
    if _EXPONENT.fullmatch(text):
        text = format(float(text.replace(",", ".")), "g")
    text = _ZERO_DECIMALS.sub("", _CODE_PREFIX.sub("", unicodedata.normalize("NFKC", text)))
    tokens = plain(text).split()
    numbers = [int(token) for token in tokens if token.isdecimal()]
    words = [token for token in tokens if not token.isdecimal()]
    if not numbers or (group := _from_date(numbers, words)):
        return group if numbers else None
    if len(numbers) > 2 or _NOT_A_LABEL.search(text):
        return None
    return _from_parts(text, numbers, set(words) - entries("filler"), tokens[0].isdecimal())


def _without_code(text: str) -> str:
    code = _CODE.match(text)
    # In a title such as 'Age: 5' or 'Table: 1', what stands before the colon is a word, not a code.
    is_code = code and (code[0].isupper() or any(map(str.isdigit, code[0])) or ":" not in code[0])
    return text[code.end() :] if code and is_code else text


@lru_cache(maxsize=5000)
def parse_days(text: str) -> tuple[float, float] | None:
    """The first day of life and the first day past it, for labels such as '7-27 days' or '28 days to 11 months'."""
    text = _without_code(text.strip())
    if named := next((days for name, days in _NAMED_DAYS.items() if means(text, name)), None):
        return named
    tokens = plain(text).split() if len(text) <= 45 else []
    units = [next((days for unit, days in _DAYS_IN.items() if token in entries(unit)), 0) for token in tokens]
    places = [at for at, token in enumerate(tokens) if token.isdecimal()]
    if not any(units) or not 1 <= len(places) <= 2:
        return None
    # A number with no unit after it is in years, as in '28 days to under 1 year'.
    sizes = [next(filter(None, units[at:]), 365.0) for at in places]
    first, last = int(tokens[places[0]]) * sizes[0], int(tokens[places[-1]]) * sizes[-1]
    if "<" in text or entries("under").intersection(tokens) or sizes[-1] == 365:
        return (first if len(places) == 2 else 0), last
    return first, (365 if 360 <= last <= 365 else last + sizes[-1])


def _from_parts(text: str, numbers: list[int], words: set[str], starts_with_digit: bool) -> AgeLabel | None:
    under = bool(words & entries("under")) or "<" in text
    over = bool(words & entries("over")) or any(sign in text for sign in "+>≥&∞") or text.endswith("-")
    unknown = words - entries("under") - entries("over")
    # A word or two of an unknown language may follow the number, as in "5-9 Jahre" or "100세 이상".
    if (unknown and not (starts_with_digit and len(unknown) <= 3)) or numbers[0] > TOP_AGE:
        return None
    if len(numbers) == 2:
        start, upper = numbers
        under |= text.startswith("[") and text.endswith((")", "["))
        if upper > TOP_AGE or (over and "+" in text):
            return AgeLabel(start, is_open=True)
        return AgeLabel(start, upper - under) if upper - under >= start else None
    if "≤" in text or "<=" in text:
        return AgeLabel(0, numbers[0])
    if under:
        return AgeLabel(0, numbers[0] - 1) if numbers[0] else None
    return AgeLabel(numbers[0], is_open=over, exclusive=">" in text and "=" not in text)


def _from_date(numbers: list[int], words: list[str]) -> AgeLabel | None:
    """Excel turns 1-4 into 4 January or 1 April, and 10-14 into October 2014 or 14 October."""
    months = [month for word in words if (month := month_number(word))]
    if len(numbers) == 1 and not words and 30_000 < numbers[0] < 70_000:
        day = EXCEL_EPOCH + timedelta(numbers[0])
        numbers = [day.year, day.month, day.day]
    if len(numbers) > 3 and not any(numbers[3:]):
        numbers = numbers[:3]
    if len(months) != len(words) or len(numbers) + len(months) not in ((2, 3) if months else (3,)):
        return None
    parts = [*months, *numbers]
    year = None if len(parts) == 2 else parts.pop(0 if parts[0] > 31 else 1 if parts[1] > 31 else 2) % 100
    low, high = sorted(part % 100 for part in parts)
    # With a year and the first of the month, the year may be the group's end: 1 October 2014.
    candidates = [(low, high)] + ([(high, year)] if year is not None and low == 1 else [])
    return next((AgeLabel(*pair, was_date=True) for pair in candidates if pair in _DATE_LIKE_GROUPS), None)
