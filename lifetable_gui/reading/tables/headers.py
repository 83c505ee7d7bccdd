"""What a header, an indicator or a title says: the measure and its unit."""

import re
from functools import cache, lru_cache

from lifetable_gui.document.notation.vocabulary import concepts_in, entries, means, mentions, plain

_WORDED_ROLES = ("mx", "qx", "px", "lx", "dx", "Lx", "Tx", "ex", "ax", "births", "deaths", "population", "rate")
# nqx, q(x), q_x, Q(x,n), qxn, 5qx, qi; the letter's case is kept, since lx and Lx differ.
_SYMBOL = re.compile(
    r"(?<![^\W\d_])(n?)_?([mqldteapn])[ _.]?(?:xn|x|i|[(\[] ?x ?(?:[,;] ?(?:x ?\+ ?)?[n\d] ?)?[)\]])"
    r"(?![^\W\d_](?<!(?-i:[A-Z])))",
    re.IGNORECASE,
)
_SUBSCRIPTS = str.maketrans("ₙₓᵢ°", "nxi ")
_BY_LETTER = {"m": "mx", "q": "qx", "t": "Tx", "a": "ax", "n": "population"}
# Whether these hold what their letter suggests depends on their case and on their figures.
UNSETTLED = ("l", "L", "d", "D", "e", "E", "p", "P")


@lru_cache(maxsize=5000)
def role_in(text: str) -> str | None:
    """A role; or a letter from `UNSETTLED`; or 'rate' (m or q), 'width', 'age' or 'unused'; or None."""
    text = text.translate(_SUBSCRIPTS).strip()
    if means(text, "width"):
        return "population" if text == "N" else "width"
    worded = concepts_in(text, ("unused", *_WORDED_ROLES))
    is_figure = (
        worded or is_symbol(text) or mentions(text, "value") or len(plain(text).split()) == 1 or "95" in text
    )
    if "unused" in worded or (is_figure and mentions(text, "limit")):
        return "unused"
    letter = text if len(text) == 1 and text.lower() in "mqldteap" else None
    for symbol in _SYMBOL.finditer(text):
        # "di", "mi" and "ai" are words too, and "MAX" or "TAX" are no symbols at all.
        whole = symbol[0] == text or not symbol[0].lower().endswith("i")
        after = text[symbol.end() : symbol.end() + 2]
        if whole and (symbol[0].islower() or not (after[:1].isalpha() and after.isupper())):
            letter = "L" if symbol[1] and symbol[2] == "l" else symbol[2]
            break
    if letter:
        return _BY_LETTER.get(letter.lower(), letter)
    if worded and set(worded) <= {"deaths", "population"} and ("%" in text or mentions(text, "percent")):
        return "unused"
    if (
        "deaths" in worded
        and set(worded) <= {"deaths", "population", "rate"}
        and ("rate" in worded or scale_in(text))
    ):
        return "mx"
    if worded:
        # "Population" in "population that died" or "deaths per 1,000 population" is not what the column holds.
        return next((role for role in worded if role not in ("population", "rate", "births")), worded[0])
    return "age" if mentions(text, "age") else None


def without_limit_words(text: str) -> str:
    return " ".join(word for word in re.split(r"[\s_.]+", text) if not means(word, "limit"))


def own_words(text: str) -> set[str]:
    """Those that speak of no measure, unit or limit, and so must be about the population."""
    general = {
        word
        for concept in (*_WORDED_ROLES, "limit", "value", "estimate", "per")
        for entry in entries(concept)
        for word in entry.split()
    }
    return {
        word for word in plain(text).split() if word not in general and not word.isdigit() and not role_in(word)
    }


def is_symbol(text: str) -> bool:
    return _SYMBOL.search(text) is not None


def role_in_titles(titles: list[str]) -> str | None:
    """The one measure that the nearest title with any speaks of."""
    for title in titles:
        roles = set(concepts_in(title, _WORDED_ROLES))
        if len(roles - {"rate"}) > 1 and not scale_in(title):
            return None
        if (role := role_in(title)) not in (None, "age", "unused", "rate", "width"):
            return role
    return None


@cache
def _per_pattern() -> re.Pattern[str]:
    return re.compile(
        rf"\b(?:{'|'.join(entries('per'))}) (100 ?000|10 ?000|1 ?000|100)\b(?! 000)|^(100000|1000) n?[qm]"
    )


def scale_in(text: str) -> float | None:
    """The 1,000 of 'per 1,000'."""
    if match := _per_pattern().search(
        plain(re.sub(r"[/×*](?= ?10|1[., ]0)", " per ", text).replace("100k", "100000"))
    ):
        return float((match[1] or match[2]).replace(" ", ""))
    if "‰" in text or mentions(text, "per-thousand"):
        return 1000.0
    return 100.0 if "%" in text else None


def in_thousands(text: str) -> bool:
    return mentions(text, "thousands") or re.search(r"[('‘’]000\)?", text) is not None
