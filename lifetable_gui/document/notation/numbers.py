"""Numbers as people and spreadsheets write them."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from typing import Literal

Mark = Literal[".", ","]
Certainty = Literal["shown", "inferred", "guessed"]

_ZERO_DECIMALS = re.compile(r"\d+[.,]00?")
_SPACED_DIGITS = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))|(?<=[.,]\d{3}) (?=\d{1,3}$)")
_NUMBER = {
    mark: re.compile(
        rf"[+-]?(?:(?:[1-9]\d{{0,2}}(?:\{other}\d{{3}})+|[1-9]\d?(?:\{other}\d\d)+\{other}\d{{3}}|\d+)(?:\{mark}\d*)?|\{mark}\d+)"
        r"(?:[eE][+-]?\d{1,3})?",
        re.ASCII,
    )
    for mark, other in ((".", ","), (",", "."))
}
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
# Publishers mark provisional or estimated figures: 75.3 p, 75.3*, 75.3 (e).
_FLAG = re.compile(r"(?<=\d)(?: +[bdepu]{1,3}| +(?i:orang|org|jiwa)| *\([a-z]\)| +/[A-Z]/| *\*+)$")
_SHARES = {"%": 100, "‰": 1000}
DASHES = frozenset({"-", "–", "—", "−", "‐", "‑"})


def _bare(text: str) -> tuple[str, float]:
    """Without spaces between digits or a per cent sign, and what that sign divides by."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text) if not re.search("[¹²³⁰-⁹]", text) else text
        text = "".join(str(unicodedata.decimal(sign, sign)) for sign in text.replace("−", "-").replace("٫", "."))
    text = _FLAG.sub("", text.strip().removeprefix("'"))
    divisor = _SHARES.get(text[-1:], 1)
    return _SPACED_DIGITS.sub("", text[:-1].rstrip() if divisor > 1 else text), divisor


def parse_number(text: str, mark: Mark) -> float | None:
    """None unless the text is a number when `mark` is the decimal mark."""
    if text.isascii() and (text.isdigit() or (mark == "." and text.replace(".", "", 1).isdigit())):
        return float(text) if len(text) < 300 else None
    bare, divisor = _bare(text)
    if not _NUMBER[mark].fullmatch(bare):
        return None
    value = float(bare.replace("," if mark == "." else ".", "").replace(",", ".")) / divisor
    return value if abs(value) < float("inf") else None


def other_mark(mark: Mark) -> Mark:
    return "," if mark == "." else "."


def parse_either(text: str, preferred: Mark) -> float | None:
    """With the preferred decimal mark if the text allows it, else with the other."""
    value = parse_number(text, preferred)
    return parse_number(text, other_mark(preferred)) if value is None else value


def is_ambiguous(text: str) -> bool:
    """Like 1.408, which is either a decimal or a whole number."""
    return _AMBIGUOUS.fullmatch(text) is not None


def marks_shown(texts: Iterable[str]) -> set[Mark]:
    """The decimal marks that these texts prove."""
    shown: set[Mark] = set()
    for text in texts:
        if text.isdigit() or ("," not in text and ("." not in text or ("." in shown and text.count(".") == 1))):
            continue
        with_point, with_comma = parse_number(text, ".") is not None, parse_number(text, ",") is not None
        if with_point != with_comma:
            shown.add("." if with_point else ",")
    return shown


def decimal_mark(texts: list[str], elsewhere: Callable[[], set[Mark]]) -> tuple[Mark, Certainty]:
    """The mark for a column's doubtful cells. `elsewhere` gives the marks that its neighbours prove."""
    doubtful = [text for text in texts if is_ambiguous(text)]
    if not doubtful:
        return ".", "shown"
    own = marks_shown(texts)
    if len(own) == 1:
        return own.pop(), "shown"
    written: Mark = "." if "." in doubtful[0] else ","
    as_thousands = other_mark(written)
    if own:
        return as_thousands, "guessed"
    if elsewhere() == {as_thousands}:
        return as_thousands, "shown"
    whole = [float(text) for text in texts if text.isascii() and text.isdigit()]
    large = [parse_number(text, as_thousands) or 0 for text in doubtful]
    # Whole numbers that stop just short of 1,000, where these begin, show a thousands separator.
    continues = bool(whole) and min(large) / 8 < max(whole) < 1000
    if continues or (max(large) == large[0] and large[0] in (10_000, 100_000)):
        return as_thousands, "inferred"
    if elsewhere() == {written} or max(whole, default=0) >= 1000:
        return written, "shown"
    return as_thousands, "guessed"


def number_text(value: float) -> str:
    """The shortest text that reads back as the same number."""
    return str(int(value)) if value.is_integer() and abs(value) < 1e16 else repr(value)


def without_zero_decimals(text: str) -> str:
    """Statistical packages write 2016 as 2016.0 when other cells of its column are empty."""
    return text.rstrip("0")[:-1] if _ZERO_DECIMALS.fullmatch(text) else text
