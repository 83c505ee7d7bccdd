"""CSV: plain for programs, or as a spreadsheet in some region expects it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
import orjson

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.document.results.result_columns import Columns, Value

_FORMULA_START = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")
_FORMULA_AFTER_A_CUT = re.compile(r'([,;\t\r\n])[ "]*(?=[=＝]|[-+@＋－＠]\S)')


@dataclass(frozen=True)
class CsvStyle:
    separator: str
    decimal: str
    for_spreadsheet: bool = True

    @property
    def start(self) -> str:
        """Excel reads a file as UTF-8 only if it starts with a byte-order mark."""
        return "\ufeff" * self.for_spreadsheet

    def text(self, text: str) -> str:
        """A spreadsheet of another region cuts at its own separator, and then quotes no longer hold a cell together."""
        if not self.for_spreadsheet:
            return as_plain_text(text, self.separator)
        guarded = _FORMULA_AFTER_A_CUT.sub(lambda cut: cut[0] + "'" * (cut[1] != self.separator), text)
        return as_plain_text(guarded, ",;\t|")


PLAIN = CsvStyle(",", ".", for_spreadsheet=False)
CSV_STYLES = {"plain": PLAIN, "comma": CsvStyle(",", "."), "semicolon": CsvStyle(";", ",")}


def as_plain_text(text: str, separators: str) -> str:
    """A spreadsheet takes a cell that starts with = + - or @ for a formula; an apostrophe stops that."""
    if text.lstrip().startswith(_FORMULA_START) and not re.fullmatch(r"-[\d.,]*", text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if re.search(f'["\r\n{separators}]', text) else text


def _cell(value: Value, style: CsvStyle) -> str:
    return (
        style.text(value) if isinstance(value, str) else str(value).replace("nan", "").replace(".", style.decimal)
    )


def csv_header(keys: Sequence[str], style: CsvStyle) -> str:
    return style.start + style.separator.join(map(style.text, keys)) + "\n"


def csv_life_table(
    name: str, ages: Ints, figures: Mapping[str, Floats], keys: Sequence[str], style: CsvStyle
) -> str:
    """Each row has `name`, its age, its width and then `keys`. A key that `figures` lacks gives empty cells."""
    absent = np.full(len(ages), np.nan)
    lines = _lines(np.array([figures.get(key, absent) for key in keys], dtype=float).T.copy(), style)
    start = style.text(name) + style.separator
    return start + f"\n{start}".join(map(str.__add__, _ages_and_widths(tuple(ages.tolist()), style), lines)) + "\n"


@lru_cache(maxsize=16)
def _ages_and_widths(ages: tuple[int, ...], style: CsvStyle) -> list[str]:
    widths = [after - age for age, after in pairwise(ages)]
    return [
        f"{age}{style.separator}{width}{style.separator}" for age, width in zip(ages, [*widths, ""], strict=True)
    ]


def _lines(rows: Floats, style: CsvStyle) -> list[str]:
    """In the fewest digits that read back as the same number. orjson finds them far sooner than `repr`."""
    if np.isinf(rows).any():  # which JSON writes as it does NaN
        return [style.separator.join(_cell(one, style) for one in row) for row in rows.tolist()]
    text = orjson.dumps(rows, option=orjson.OPT_SERIALIZE_NUMPY).decode()[2:-2]
    if "n" in text:
        text = text.replace("null", "")
    return text.replace(",", style.separator).replace(".", style.decimal).split(f"]{style.separator}[")


def csv_text(columns: Columns, style: CsvStyle = PLAIN) -> str:
    """At full precision."""
    rows = (
        style.separator.join(_cell(one, style) for one in row) + "\n" for row in zip(*columns.values, strict=True)
    )
    return csv_header([heading.key for heading in columns.headings], style) + "".join(rows)
