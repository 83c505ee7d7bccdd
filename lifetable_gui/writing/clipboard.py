"""Cells for the clipboard, at full precision. `decimal` is the mark that the spreadsheet will expect."""

from collections.abc import Sequence
from html import escape

from lifetable_gui.document.results.result_columns import Value
from lifetable_gui.writing.delimited import as_plain_text

Rows = Sequence[Sequence[Value]]


def _text(value: Value, decimal: str) -> str:
    if isinstance(value, str):
        return as_plain_text(value, "\t")
    return "" if value != value else format(value, ".15g").replace(".", decimal)


def clipboard_text(rows: Rows, decimal: str) -> str:
    return "".join("\t".join(_text(value, decimal) for value in row) + "\n" for row in rows)


def clipboard_html(rows: Rows, decimal: str) -> str:
    """Spreadsheets prefer this to plain text, and it can mark 1-4 as text, which they would turn into a date.

    Excel takes a number from `x:num` and LibreOffice from `sdval`, whatever their region.
    """

    def cell(value: Value) -> str:
        if isinstance(value, str):
            return f'<td style=\'mso-number-format:"\\@"\' sdnum="1033;0;@">{escape(value)}</td>'
        if value != value:
            return "<td></td>"
        return f'<td x:num="{float(value)!r}" sdval="{float(value)!r}" sdnum="1033;">{_text(value, decimal)}</td>'

    body = "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in rows)
    # Without the fragment's marks, Qt on Windows would put them round the whole page.
    return (
        '<html xmlns:x="urn:schemas-microsoft-com:office:excel">'
        '<head><meta http-equiv="Content-Type" content="text/html; charset=utf-8"></head>'
        f"<body><!--StartFragment--><table>{body}</table><!--EndFragment--></body></html>"
    )
