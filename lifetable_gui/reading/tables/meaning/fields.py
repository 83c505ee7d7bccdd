"""A column of figures, and what the words round it suggest. They are hints, to be tested against the figures."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.dimensions import periods_in
from lifetable_gui.document.notation.vocabulary import means, mentions, plain, sex_codes, sex_in
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.tables.headers import (
    in_thousands,
    own_words,
    role_in,
    role_in_titles,
    scale_in,
    without_limit_words,
)
from lifetable_gui.reading.tables.meaning.human import is_pyramid
from lifetable_gui.reading.tables.meaning.identities import rounding_of

# Each column with one of these roles can give a table of its own.
LEADING = ("deaths", "qx", "lx", "mx", "dx", "px", "1qx")
RATE = ("mx", "qx")  # actuaries say 'mortality rate' for q, and demographers for m
# A file may have lost its letters' case, and offices call a life table's dx deaths. The likelier comes first.
_MEANINGS = {
    "l": ("lx", "Lx"),
    "L": ("Lx", "lx"),
    "d": ("dx", "deaths"),
    "D": ("deaths", "dx"),
    "deaths": ("deaths", "dx"),
    "e": ("ex", "population"),
    "E": ("ex", "population"),
    "p": ("px", "population"),
    "P": ("population", "px"),
    "rate": RATE,
    "thousands": ("population",),
}


class Voice(Enum):
    """Who says what a column holds. The value is the weight of that word against the figures, in log odds."""

    NOBODY = 0.0
    FILE_NAME = 5.5
    TITLE = 6.0
    HEADER = 7.0
    USER = 1000.0


@dataclass(frozen=True, eq=False)
class Field:
    """A column of figures or, in a long file, the rows of one indicator in it."""

    column: int
    letter: str
    indicator: int | None
    header: tuple[str, ...]
    sample: Floats  # its values for one population, in order of age
    roles: tuple[str, ...] = ()  # those that the words allow
    voice: Voice = Voice.NOBODY
    sex: Sex | None = None
    sex_text: str = ""
    units: tuple[float, ...] = (1.0,)  # what the words allow a rate to be per
    factor: float = 1.0  # of counts
    words: frozenset[str] = field(default_factory=frozenset)

    @property
    def role(self) -> str | None:
        return self.roles[0] if self.roles else None

    @cached_property
    def rounding(self) -> Floats:
        return rounding_of(self.sample)

    @cached_property
    def known(self) -> Floats:
        return np.asarray(self.sample[np.isfinite(self.sample)])

    @cached_property
    def is_whole(self) -> bool:
        return bool(np.all(self.known % 1 == 0))

    @cached_property
    def period(self) -> str:
        return " ".join(period for part in self.header for period in periods_in(part))

    @cached_property
    def stem(self) -> frozenset[str]:
        """Its header's words, less those for a sex or a year."""
        return frozenset(
            word for word in self.words if not word.isdigit() and not sex_in(word) and not means(word, "total")
        )

    def goes_with(self, other: "Field") -> bool:
        """Whether nothing in their headers says that they are of different populations."""
        sexes = {self.sex, other.sex} - {None}
        return len(sexes) < 2 and (self.period == other.period or not self.period or not other.period)


def with_headers_read(fields: Sequence[Field], given: Mapping[int, str], titles: list[str]) -> list[Field]:
    codes, suffix_codes = _sex_letters(fields, titles)
    described = []
    for one in fields:
        parts = [part for part in one.header[::-1] if part not in codes]
        if not _is_limit(one, fields):
            parts = [without_limit_words(part) if mentions(part, "limit") else part for part in parts]
        said = [role for part in parts if (role := role_in(part)) not in (None, "age")]
        # A header may be one phrase, broken over several rows.
        said = said or [role for role in [role_in(" ".join(parts[::-1]))] if role not in (None, "age")]
        role = (
            "unused"
            if "unused" in said
            else next((role for role in said if role != "rate"), next(iter(said), None))
        )
        if role == "deaths" and ("rate" in said or any(scale_in(part) not in (None, 100) for part in parts)):
            role = "mx"
        named = [(part, codes.get(part) or sex_in(part)) for part in one.header[::-1]]
        named += [(word, suffix_codes.get(word)) for part in one.header[-1:] for word in _letter_suffix(part)]
        text, sex = min(
            (pair for pair in named if pair[1]), key=lambda pair: means(pair[0], "unit"), default=("", None)
        )
        if means(text, "unit") and not any(
            sex_in(part) in (Sex.MALE, Sex.FEMALE) for other in fields for part in other.header
        ):
            text, sex = "", None
        described.append(
            replace(
                one,
                roles=_MEANINGS.get(role, (role,)) if role else (),
                voice=Voice.HEADER if role else Voice.NOBODY,
                sex=sex,
                sex_text=_sex_words(text) if sex else "",
                words=frozenset(word for part in one.header for word in plain(part).split()),
            )
        )
    return _with_totals_as_both_sexes(_with_choices(described, given))


def _is_limit(one: Field, fields: Sequence[Field]) -> bool:
    """'qx low' beside 'qx' is the end of an interval. Beside 'qx middle' it is a population, as 'SE' is beside 'NO'."""
    header = " ".join(one.header)
    if not mentions(header, "limit"):
        return False
    if "95" in header or mentions(header, "interval"):
        return True
    others = (" ".join(other.header) for other in fields)
    return any(not mentions(text, "limit") and own_words(text) <= own_words(header) for text in others)


def _with_choices(fields: list[Field], given: Mapping[int, str]) -> list[Field]:
    """In a long file, the user's word for the column of values is about the indicator that says the same, if any."""
    chosen = []
    for one in fields:
        role = given.get(one.column)
        meant = [other for other in fields if other.column == one.column and other.role == role] if role else []
        if role and (one in meant or not meant):
            roles = ("population",) if role == "thousands" else (role,)
            one = replace(one, roles=roles, voice=Voice.USER, factor=1000.0 if role == "thousands" else 1.0)
        chosen.append(one)
    return chosen


def _sex_letters(fields: Sequence[Field], titles: list[str]) -> tuple[dict[str, Sex], dict[str, Sex]]:
    """The letters that stand for sexes: as whole headers, and at the ends of headers."""
    letters = {part for one in fields for part in one.header if len(part) == 1 and part.isalpha()}
    lettered = [one for one in fields if letters.intersection(one.header)]
    # Under "Deaths" the letters L and P are sexes, and so are M and F anywhere.
    spanned = all(any(role_in(part) for part in one.header if part not in letters) for one in lettered)
    spanned |= (
        len(letters) == 2
        and all(map(str.isupper, letters))
        and (role_in_titles(titles) is not None or letters == {"L", "P"})
    )
    found = (
        sex_codes(letters)
        if spanned
        or {"m", "f"} <= set(map(str.lower, letters))
        or letters in ({"M", "V"}, {"M", "K"}, {"M", "W"}, {"H", "F"}, {"H", "M"})
        else {},
        sex_codes({word for one in fields for part in one.header[-1:] for word in _letter_suffix(part)}),
    )
    whole, suffixes = (codes if {Sex.MALE, Sex.FEMALE} <= set(codes.values()) else {} for codes in found)
    return whole, suffixes


def _letter_suffix(header: str) -> list[str]:
    return re.findall(r"(?<=\w[ _.(])[A-Za-z](?=\)?$)|(?<=\w \()[A-Za-z](?=\)$)", header)


def _sex_words(text: str) -> str:
    """'Laki-laki' of 'Kematian Laki-laki'."""
    if not role_in(text) or len(text) == 1:
        return text
    words = [word.strip("()[],") for word in re.split(r"[\s_.]+|(?<=[a-z]{2})(?=[A-Z])", text)]
    return next((word for word in words if sex_in(word) or means(word, "total")), text)


def _with_totals_as_both_sexes(fields: list[Field]) -> list[Field]:
    sexed_roles = {one.role for one in fields if one.sex}
    totals = {one: part for one in fields for part in one.header if not one.sex and mentions(part, "total")}
    return [
        replace(one, sex=Sex.BOTH, sex_text=_sex_words(totals[one]))
        if one in totals and one.role in sexed_roles
        else one
        for one in fields
    ]


def with_context(
    fields: list[Field], titles: list[str], file: str, options: ImportOptions, ages: Ints | None
) -> list[Field]:
    """What the user, a title or the file's name says counts for the columns whose headers name no measure.

    `ages` are given where there are other sheets or files, of which this may be the population.
    """
    measure = options.measure
    asked = None if measure is None else "deaths" if measure is Measure.COUNTS else measure.value
    named = [one for one in fields if one.role in LEADING and one.roles != RATE]
    role, voice = "population" if options.is_population else role_in_titles(titles), Voice.TITLE
    # The file's name counts only if nothing in the file speaks of a measure, however vaguely.
    if role is None and not any(one.roles for one in fields) and all(role_in(title) != "rate" for title in titles):
        role, voice = _role_in_name(file), Voice.FILE_NAME
    silent = [one for one in fields if not one.roles]
    # Beside a column headed 'value', the others are codes and flags.
    silent = [one for one in silent if any(mentions(part, "value") for part in one.header)] or silent
    vague = [one for one in fields if one.roles == RATE]
    changes: dict[Field, tuple[tuple[str, ...], Voice]] = {}
    if role and not named and not (role == "population" and any(one.role == role for one in fields)):
        changes |= dict.fromkeys(silent, (_MEANINGS.get(role, (role,)), voice))
        changes |= dict.fromkeys(vague if role in ("mx", "qx") else (), ((role,), Voice.HEADER))
    if (
        asked
        and not any(one.role == asked for one in named)
        and not (
            ages is not None
            and (role == "population" or all(is_pyramid(ages, one.sample) for one in silent or fields))
        )
    ):
        is_rate = asked in ("mx", "qx")
        misnamed = [
            one for one in named if len({other.role for other in named}) == 1 and one.voice is not Voice.USER
        ]
        meant = (vague if is_rate else []) or misnamed or silent * (not named)
        has_population = any(one.role == "population" for one in fields)
        if not (misnamed and has_population and meant is misnamed) and not (
            measure is Measure.COUNTS and not has_population
        ):
            changes |= dict.fromkeys(meant, ((asked,), Voice.USER))
    changes |= {one: (one.roles, Voice.USER) for one in named if one.role == asked}
    fields = [
        replace(one, roles=changes[one][0], voice=changes[one][1]) if one in changes else one for one in fields
    ]
    return [_with_units(one, titles, options.per) for one in fields]


def _role_in_name(file: str) -> str | None:
    name = " ".join(re.split(r"[\W_]+", file.partition(".")[0]))
    symbol = re.search(r"n([mq]x)\b", name)
    role = symbol[1] if symbol else role_in_titles([name]) if len(name) > 1 else None
    return role if role in (*LEADING, "population", "ex", "l") else None


def _with_units(one: Field, titles: list[str], per: float | None) -> Field:
    stated = next(filter(None, map(scale_in, one.header)), None)
    titled = next(filter(None, map(scale_in, titles)), None)
    # A spreadsheet stores 5% as 0.05, and a title's 'per 100,000' may be about another column.
    units = (per,) if per else (stated, 1.0)[: 1 + (stated == 100)] if stated else (1.0, titled)[: 1 + bool(titled)]
    where = one.header if one.voice is Voice.HEADER and one.role != "population" else (*one.header, *titles)
    factor = 1000.0 if any(map(in_thousands, where)) else one.factor
    return replace(one, units=tuple(filter(None, units)), factor=factor)
