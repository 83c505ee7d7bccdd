"""CSV: plain for programs, or as a spreadsheet in some region expects it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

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


def _cells(values: Sequence[Value], style: CsvStyle) -> list[str]:
    if any(issubclass(kind, str) for kind in set(map(type, values))):
        return [style.text(one) if isinstance(one, str) else _figures([one], style)[0] for one in values]
    return _figures(values, style)


def _figures(values: Sequence[Value], style: CsvStyle) -> list[str]:
    """In the fewest digits that read back as the same number. orjson finds them far sooner than `repr`."""
    text = orjson.dumps(list(values), option=orjson.OPT_SERIALIZE_NUMPY).decode()[1:-1]
    cells = text.replace(",", " ").replace(".", style.decimal).split(" ")
    if "null" not in text:
        return cells
    return [
        str(one).replace("nan", "") if cell == "null" else cell for cell, one in zip(cells, values, strict=True)
    ]


def csv_header(keys: Sequence[str], style: CsvStyle) -> str:
    return style.start + style.separator.join(map(style.text, keys)) + "\n"


def csv_rows(name: str | None, columns: Columns, keys: Sequence[str], style: CsvStyle) -> str:
    """At full precision, with `name` first in each row. A key that `columns` lacks gives empty cells."""
    if not columns.height:
        return ""
    by_key = {heading.key: values for heading, values in zip(columns.headings, columns.values, strict=True)}
    cells = [_cells(by_key[key], style) if key in by_key else [""] * columns.height for key in keys]
    start = "" if name is None else style.text(name) + style.separator
    return start + f"\n{start}".join(map(style.separator.join, zip(*cells, strict=True))) + "\n"


def csv_text(columns: Columns, style: CsvStyle = PLAIN) -> str:
    keys = [heading.key for heading in columns.headings]
    return csv_header(keys, style) + csv_rows(None, columns, keys, style)
