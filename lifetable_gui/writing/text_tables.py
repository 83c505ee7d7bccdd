"""Tables as text: CSV, the clipboard's tabs, LaTeX, and the Human Mortality Database's layout."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from lifetable_gui.document.result_columns import Columns, Value, title_of
from lifetable_gui.language import current

_FORMULA_START = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")
_LATEX = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}
_HMD_COLUMNS = (
    ("mx", 11, 5),
    ("qx", 9, 5),
    ("ax", 6, 2),
    ("lx", 8, 0),
    ("dx", 8, 0),
    ("Lx", 8, 0),
    ("Tx", 9, 0),
    ("ex", 7, 2),
)
HMD_HEADER = f"{'Year':>6}{'Age':>13}" + "".join(f"{key:>{width}}" for key, width, _ in _HMD_COLUMNS) + "\n"


def as_plain_text(text: str, separator: str = ",") -> str:
    """A spreadsheet takes a cell that starts with = + - or @ for a formula; an apostrophe stops that."""
    if text.lstrip().startswith(_FORMULA_START) and not re.fullmatch(r"-[\d.,]*", text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if re.search(f'["\r\n{separator}]', text) else text


def _csv_cells(values: Sequence[Value]) -> Iterable[str]:
    if isinstance(values[0], str):
        return (as_plain_text(str(value)) for value in values)
    texts = list(map(str, values))
    return ("" if text == "nan" else text for text in texts) if "nan" in texts else texts


def csv_rows(name: str | None, columns: Columns, keys: Sequence[str]) -> str:
    """At full precision, with `name` first in each row. A key that `columns` lacks gives empty cells."""
    by_key = {heading.key: values for heading, values in zip(columns.headings, columns.values, strict=True)}
    cells = (
        [_csv_cells(by_key[key]) if key in by_key else [""] * columns.height for key in keys]
        if columns.height
        else []
    )
    start = "" if name is None else as_plain_text(name) + ","
    return "".join(start + ",".join(row) + "\n" for row in zip(*cells, strict=True))


def csv_text(columns: Columns) -> str:
    keys = [heading.key for heading in columns.headings]
    return ",".join(keys) + "\n" + csv_rows(None, columns, keys)


def clipboard_cell(value: Value) -> str:
    """At full precision, with the language's decimal mark, as its spreadsheets expect."""
    if isinstance(value, str):
        return as_plain_text(value, "\t")
    return "" if value != value else format(value, ".15g").replace(".", current().decimal)


def clipboard_html(rows: Sequence[Sequence[Value]]) -> str:
    """Spreadsheets prefer this to plain text, and it can mark 1-4 as text, which they would turn into a date."""

    def cell(value: Value) -> str:
        if isinstance(value, str):
            return f"<td style='mso-number-format:\"\\@\"' sdnum='1033;0;@'>{escape(value)}</td>"
        return (
            "<td></td>"
            if value != value
            else f"<td x:num='{value!r}' sdval='{value!r}'>{clipboard_cell(value)}</td>"
        )

    return (
        "<meta charset='utf-8'><table>"
        + "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in rows)
        + "</table>"
    )


def latex(columns: Columns) -> str:
    """A `longtable` with `booktabs` rules."""

    def line(cells: Iterable[str]) -> str:
        escaped = (
            re.sub(r"[\\~^<>|&%$#_{}]", lambda sign: _LATEX.get(sign[0], "\\" + sign[0]), cell) for cell in cells
        )
        # After \\ a bracket or a star would be read as an argument.
        return re.sub(r"^([\[*])", r"{\1}", " & ".join(" ".join(cell.split()) for cell in escaped)) + r" \\"

    width = len(columns.headings)
    alignment = "".join("r" if heading.spec else "l" for heading in columns.headings)
    body = [line(columns.shown(row, column) for column in range(width)) for row in range(columns.height)]
    head = [
        rf"\begin{{longtable}}{{{alignment}}}",
        r"\toprule",
        line(map(title_of, columns.headings)),
        r"\midrule",
        r"\endhead",
    ]
    return "\n".join([*head, *body, r"\bottomrule", r"\end{longtable}", ""])


def hmd_rows(name: str, columns: Columns) -> str:
    """The population's name stands where the year does, as one word. The radix is always 100,000."""
    year = "_".join(name.replace('"', "").split()) or "."
    values = {heading.key: column for heading, column in zip(columns.headings, columns.values, strict=True)}
    scale = dict.fromkeys(("lx", "dx", "Lx", "Tx"), 100_000 / float(values["lx"][0]))
    lines = []
    for row, age in enumerate(values["age"]):
        figures = (
            f" {float(values[key][row]) * scale.get(key, 1):{width - 1}.{places}f}"
            for key, width, places in _HMD_COLUMNS
        )
        lines.append(f"{as_plain_text(year, ' '):>6} {age:>12}{''.join(figures)}\n")
    return "".join(lines)
