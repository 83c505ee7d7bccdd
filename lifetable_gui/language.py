"""The current language: its sentences and its way of writing numbers.

Sentences are written in English with `{name}` or `{name:.1f}` slots. `tools/translations.py` collects the
first argument of `tr` and `phrase`, and the text of every message, into the Qt Linguist files.
"""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Language:
    code: str
    name: str
    decimal: str
    thousands: str


LANGUAGES = {
    "en": Language("en", "English", ".", ","),
    "id": Language("id", "Bahasa Indonesia", ",", "."),
    "ms": Language("ms", "Bahasa Melayu", ".", ","),
}
_SLOT = re.compile(r"\{(\w+)(?::(,?(?:\.\d)?[fg%]))?\}")

_current = LANGUAGES["en"]
_look_up: Callable[[str], str] = str


class Phrase(str):
    """English text that is translated when it is shown. Plain strings, such as a user's, never are."""


def phrase(text: str) -> Phrase:
    return Phrase(text)


def use(code: str, look_up: Callable[[str], str]) -> None:
    global _current, _look_up
    _current, _look_up = LANGUAGES[code], look_up


def current() -> Language:
    return _current


def number(value: float, spec: str = ".6g") -> str:
    """`value` in the language's own format; empty where there is no value."""
    if math.isnan(value):
        return ""
    text = format(value, spec)
    if "e" in text and 1e-12 < abs(value) < 1e15:
        mantissa, exponent = text.split("e")
        text = format(float(text), f".{max(0, len(mantissa.partition('.')[2]) - int(exponent))}f")
    if (_current.decimal, _current.thousands) == (".", ","):
        return text
    return text.translate({ord("."): _current.decimal, ord(","): _current.thousands})


def fill(text: str, values: Mapping[str, object]) -> str:
    """Translate `text` and fill its slots. Unlike `str.format`, this is safe on text from a file."""

    def slot(match: re.Match[str]) -> str:
        value = values.get(match[1], match[0])
        if isinstance(value, float) or (match[2] and isinstance(value, int)):
            return number(value, match[2] or ".6g")
        return _look_up(str(value)) if isinstance(value, Phrase) else str(value)

    return _SLOT.sub(slot, _look_up(str(text)))


def tr(text: str, /, **values: object) -> str:
    return fill(text, values)
