"""What a population is known by: its place at each level, its sex, its period, and whatever else its file says."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from lifetable_gui.document.notation.vocabulary import means, mentions, sex_in
from lifetable_gui.language import phrase, tr

SEPARATOR = " / "
_YEAR = r"(?:1[789]|2[01])\d\d"
_PERIOD = re.compile(
    rf"(?<![\d.,])({_YEAR})(?:\s*(?:[-–—/_]|to|s[./]?d\.?|sampai|a|à)\s*({_YEAR}|\d\d))?(?!\d|[.,]\d)",
    re.IGNORECASE,
)


class Kind(StrEnum):
    PLACE = "place"
    SEX = "sex"
    PERIOD = "period"
    OTHER = "other"


KIND_NAMES = {
    Kind.PLACE: phrase("Place"),
    Kind.SEX: phrase("Sex"),
    Kind.PERIOD: phrase("Period"),
    Kind.OTHER: phrase("Group"),
}


@dataclass(frozen=True, slots=True)
class Dimension:
    """One thing that is known of a population. Among a population's places, the wider come first."""

    header: str  # the file's own; where it has none, the kind's name in English
    kind: Kind
    value: str

    @property
    def title(self) -> str:
        stem, space, number = self.header.partition(" ")
        return tr(KIND_NAMES[self.kind]) + space + number if stem == KIND_NAMES[self.kind] else self.header

    @property
    def is_total(self) -> bool:
        """Whether it says that it is the sum of the other values under its header."""
        return means(self.value, "total") or (self.kind is Kind.SEX and means(self.value, "both"))


def periods_in(text: str) -> list[str]:
    """Each year or span of years, as it is written."""
    return [match[0] for match in _PERIOD.finditer(text)]


def years_of(period: str) -> tuple[int, int] | None:
    """The first and the last year of '2019', '2015-2019' or '2015-19'."""
    if (match := _PERIOD.search(period)) is None:
        return None
    first, written = int(match[1]), match[2] or match[1]
    last = int(written) if len(written) == 4 else first + (int(written) - first) % 100
    return (first, last) if first <= last <= first + 30 else (first, first)


def kind_of(header: str, values: Iterable[str]) -> Kind:
    stated = [value for value in values if value and not means(value, "total")]
    if mentions(header, "sex") or (stated and all(sex_in(one) and len(one.split()) < 5 for one in stated)):
        return Kind.SEX
    if mentions(header, "place"):
        return Kind.PLACE
    if mentions(header, "period") or (stated and all(map(_PERIOD.fullmatch, stated))):
        return Kind.PERIOD
    return Kind.OTHER


def with_headers(dimensions: Iterable[Dimension]) -> tuple[Dimension, ...]:
    """Each gets a header that no other has: 'Place', 'Place 2', and so on."""
    headed: dict[str, Dimension] = {}
    for dimension in dimensions:
        stem = header = dimension.header or str(KIND_NAMES[dimension.kind])
        number = 1
        while header in headed:
            header = f"{stem} {(number := number + 1)}"
        headed[header] = (
            dimension if header == dimension.header else Dimension(header, dimension.kind, dimension.value)
        )
    return tuple(headed.values())


def name_from(dimensions: Iterable[Dimension]) -> str:
    return SEPARATOR.join(dimension.value for dimension in dimensions if dimension.value)


def dimensions_in(name: str) -> tuple[Dimension, ...]:
    """What a name such as 'Gegelang / Male / 2019' says. A lone word that is no sex or year is only a name."""
    parts = [Dimension("", kind_of("", [part]), part) for part in name.split(SEPARATOR)]
    return () if len(parts) == 1 and parts[0].kind is Kind.OTHER else with_headers(parts)
