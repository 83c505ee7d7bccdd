"""A table as LaTeX."""

import re
from collections.abc import Iterable

from lifetable_gui.document.results.result_columns import Columns, title_of

_LATEX = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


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
