"""CSV: plain for programs, or as a spreadsheet in some region expects it."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import orjson

from lifetable_gui.document.result_columns import Columns, Value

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


def _has_text(values: Sequence[Value]) -> bool:
    return any(issubclass(kind, str) for kind in set(map(type, values)))


def _stretches(columns: list[Sequence[Value]], style: CsvStyle) -> Iterator[list[str]]:
    """Each row's text, for each column that holds any text and for each run of columns that hold none."""
    for has_text, run in groupby(columns, _has_text):
        if has_text:
            for values in run:
                yield [style.text(one) if isinstance(one, str) else _figures([(one,)], style)[0] for one in values]
        else:
            yield _figures(list(zip(*run, strict=True)), style)


def _figures(rows: list[tuple[Any, ...]], style: CsvStyle) -> list[str]:
    """In the fewest digits that read back as the same number. orjson finds them far sooner than `repr`."""
    lines = orjson.dumps(rows, option=orjson.OPT_SERIALIZE_NUMPY).decode()[2:-2].split("],[")
    for at in (at for at, line in enumerate(lines) if "n" in line):
        # JSON has only null for what is not finite.
        plain = ",".join(map(str, rows[at])) if any(map(math.isinf, rows[at])) else lines[at]
        lines[at] = plain.replace("null", "").replace("nan", "")
    if (style.separator, style.decimal) == (",", "."):
        return lines
    return [line.replace(",", style.separator).replace(".", style.decimal) for line in lines]


def csv_header(keys: Sequence[str], style: CsvStyle) -> str:
    return style.start + style.separator.join(map(style.text, keys)) + "\n"


def csv_rows(name: str | None, columns: Columns, keys: Sequence[str], style: CsvStyle) -> str:
    """At full precision, with `name` first in each row. A key that `columns` lacks gives empty cells."""
    if not columns.height:
        return ""
    by_key = {heading.key: values for heading, values in zip(columns.headings, columns.values, strict=True)}
    cells = _stretches([by_key.get(key, [math.nan] * columns.height) for key in keys], style)
    start = "" if name is None else style.text(name) + style.separator
    return start + f"\n{start}".join(map(style.separator.join, zip(*cells, strict=True))) + "\n"


def csv_text(columns: Columns, style: CsvStyle = PLAIN) -> str:
    keys = [heading.key for heading in columns.headings]
    return csv_header(keys, style) + csv_rows(None, columns, keys, style)
