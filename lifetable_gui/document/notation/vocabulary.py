"""Looking words up in `resources/vocabulary.toml`."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.notation.numbers import without_zero_decimals

_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=\bIs)(?=[A-Z])")
_WORD = re.compile(r"[^\W\d_]+|\d+s?\b|\d+")
# One-letter codes mean different things in different languages; the set that a file uses shows which.
_SEX_LETTERS = (
    ("m", "f"),
    ("l", "p"),
    ("h", "m"),
    ("v", "m"),
    ("h", "f"),
    ("m", "w"),
    ("p", "w"),
    ("m", "k"),
    ("α", "θ"),
    ("α", "γ"),
    ("1", "2"),
)
_BOTH_LETTERS = {"a", "b", "t", "j", "0", "3", "9"}


@lru_cache(maxsize=20_000)
def plain(text: str) -> str:
    """Lower-case words without accents or punctuation, with one space between them."""
    letters = unicodedata.normalize("NFKD", _CAMEL_HUMP.sub(" ", text[:500])).casefold()
    return " ".join(_WORD.findall("".join(letter for letter in letters if not unicodedata.combining(letter))))


@cache
def _lines() -> dict[str, dict[str, str]]:
    return tomllib.loads((RESOURCES / "vocabulary.toml").read_text(encoding="utf-8"))


@cache
def entries(concept: str) -> frozenset[str]:
    return frozenset(plain(entry) for line in _lines()[concept].values() for entry in line.split(","))


@cache
def _pattern(concept: str) -> re.Pattern[str]:
    return re.compile(r"\b(?:" + "|".join(sorted(entries(concept), key=len, reverse=True)) + r")\b")


def means(text: str, concept: str) -> bool:
    """Whether the whole text is an entry."""
    return plain(text) in entries(concept)


def mentions(text: str, concept: str) -> bool:
    return _pattern(concept).search(plain(text)) is not None


def concepts_in(text: str, concepts: Iterable[str]) -> list[str]:
    """Those that the text mentions, longest entry first. Words within a longer entry do not count again."""
    words = plain(text)
    matches = [(match.span(), concept) for concept in concepts for match in _pattern(concept).finditer(words)]
    taken: list[tuple[int, int]] = []
    found = []
    for (start, end), concept in sorted(matches, key=lambda match: match[0][0] - match[0][1]):
        if all(end <= first or start >= last for first, last in taken):
            taken.append((start, end))
            found.append(concept)
    return list(dict.fromkeys(found))


@cache
def _all_words() -> frozenset[str]:
    return frozenset(
        word
        for concept in _lines()
        for entry in entries(concept)
        for word in entry.split()
        if len(word) > 2 or ord(word[0]) > 0x2E80
    )


def known_words(text: str) -> int:
    """How many of a text's words with accents or other letters are in the vocabulary: a sign of the right encoding."""
    return sum(plain(word) in _all_words() for word in set(_WORD.findall(text)) if not word.isascii())


def sex_in(text: str) -> Sex | None:
    found = concepts_in(text, ("male", "female", "both"))
    return Sex(found[0]) if len(found) == 1 else None


def sex_codes(values: Iterable[str]) -> dict[str, Sex]:
    """The sex that each of a column's values stands for, where that can be told."""
    words = {value: plain(without_zero_decimals(value)) for value in values}
    if set(words.values()) == {"0", "1"}:
        return {}  # nothing says which is which
    # Beside M and F, the letter P is for persons.
    for_both = _BOTH_LETTERS | ({"p"} if {"m", "f"} <= set(words.values()) else set())
    letters = {word for word in words.values() if len(word) == 1} - for_both
    male, female = next((pair for pair in _SEX_LETTERS if letters <= set(pair)), ("", ""))
    by_letter = {male: Sex.MALE, female: Sex.FEMALE} if letters else {}
    codes = {}
    for value, word in words.items():
        both = (word in for_both and bool(male)) or means(value, "total")
        if sex := sex_in(value) or (word and by_letter.get(word)) or (both and Sex.BOTH):
            codes[value] = sex
    return codes


@cache
def month_number(word: str) -> int | None:
    """From a month's name or its first letters, in any of the languages."""
    lines = _lines()["month-names"].values()
    names = [(plain(name), month) for line in lines for month, name in enumerate(line.split(","), 1)]
    months = {month for name, month in names if name == word or (len(word) >= 3 and name.startswith(word))}
    return months.pop() if len(months) == 1 else None
