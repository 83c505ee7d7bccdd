"""Text whose columns are lined up with spaces or tabs."""

import re
from collections import Counter
from collections.abc import Callable, Iterator

import numpy as np

from lifetable_gui.document.notation.numbers import parse_either

_TOKEN = re.compile(r'"[^"]*"|\S+')
_PHRASE = re.compile(r"\S+(?: \S+)*")
_SPACED_THOUSANDS = re.compile(r"\d \d{3}\b")


def words(line: str) -> list[str]:
    return [token.strip('"') for token in _TOKEN.findall(line)]


def are_row_names(first_cells: list[str]) -> bool:
    """R writes a name before each row, in quotes or as a count from 1, and no header over it."""
    return len(first_cells) > 1 and (
        all(cell.startswith('"') for cell in first_cells) or first_cells == ["1", "2", "3"][: len(first_cells)]
    )


def _header_above(sample: list[str]) -> str:
    first = next((at for at, line in enumerate(sample) if is_figures(line)), 0)
    return next((line for line in reversed(sample[:first]) if line.strip()), "")


def _shape(cells: list[str]) -> tuple[bool, ...]:
    """Which cells after the first are more than a letter or a word."""
    return tuple(not cell[:1].isalpha() or cell == "NA" for cell in cells[1:])


def tab_aligned(sample: list[str]) -> Callable[[str], list[str]] | None:
    """How to cut a line, if the tabs only line the columns up. In a true tab-separated file every line has as many."""
    body, header = (
        [line.rstrip("\r\n") for line in sample if is_figures(line)],
        _header_above(sample).rstrip("\r\n"),
    )
    lines = [header, *body] if len(words(header)) > 1 else body
    if len(body) < 3 or len({line.count("\t") for line in lines}) == 1 or not any("\t" in line for line in body):
        return None
    by_words = len({len(words(line)) for line in lines}) == 1
    usual = (
        len(words(body[0]))
        if by_words
        else Counter(len(_PHRASE.findall(line)) for line in body).most_common(1)[0][0]
    )
    spaced = any(_SPACED_THOUSANDS.search(line) for line in body if len(_PHRASE.findall(line)) == usual)

    def pieces(line: str) -> list[str]:
        phrases = [phrase.strip('"') for phrase in _PHRASE.findall(line)]
        return words(line) if len(phrases) < usual == len(words(line)) and not spaced else phrases

    shape = Counter(_shape(pieces(line)) for line in body).most_common(1)[0][0]
    full = [line for line in body if len(pieces(line)) == usual and _shape(pieces(line)) == shape]
    headed = [header] if len(pieces(header)) == usual else []
    layouts = {tuple(bool(cell.strip()) for cell in line.rstrip().split("\t")) for line in headed + full}
    if len(layouts) < 2 or len(full) < 0.8 * len(body) or max(len(pieces(line)) for line in lines) > usual:
        return None
    spans = _column_spans([line.expandtabs() for line in full])

    def cut(line: str) -> list[str]:
        cells = pieces(line)
        if len(cells) < 2 or (len(cells) == usual and (_shape(cells) == shape or not is_figures(line))):
            return cells
        # A line with a gap: its place on the page says which cell is missing.
        if len(cells) < usual == len(spans):
            return _placed(line.rstrip().expandtabs(), spans)
        return cells if len(cells) == usual and _shape(cells)[-1] else line.split("\t")

    return cut


def is_figures(line: str) -> bool:
    tokens = words(line)
    figures = sum(parse_either(token, ".") is not None for token in tokens)
    return len(tokens) > 1 and figures >= max(1, len(tokens) / 3) and not tokens[-1][-1:].isalpha()


def space_aligned_rows(sample: list[str], lines: Iterator[str]) -> Iterator[list[str]]:
    """Cut at the gaps that all rows of figures share, if cutting at every space would give unequal rows."""
    body = [line.rstrip().expandtabs() for line in sample if is_figures(line)]
    widths = Counter(len(words(line)) for line in body)
    usual = widths.most_common(1)[0][0] if widths else 0
    phrases = Counter(len(_PHRASE.findall(line)) for line in body)
    is_aligned = len(body) > 2 and phrases.most_common(1)[0][0] > 1 and not any('"' in line for line in body)
    spans = _column_spans(body) if is_aligned and (len(widths) > 1 or usual != phrases.most_common(1)[0][0]) else []

    header, first_rows = _header_above(sample), [line for line in sample if is_figures(line)][:3]
    has_row_names = len(words(header)) == usual - 1 > 1 and (
        are_row_names([line.split()[0] for line in first_rows])
    )

    def cut(line: str) -> list[str]:
        tokens = words(line)
        if has_row_names and line == header and len(spans) in (0, 1, usual):
            return ["", *tokens]
        if len(spans) > 1:
            return _placed(line.rstrip().expandtabs(), spans)
        if len(tokens) == usual or (len(tokens) == usual - 1 and line.startswith('"') and line == sample[0]):
            return tokens if len(tokens) == usual else ["", *tokens]
        if is_figures(line):
            return _with_label_joined(tokens, usual)
        parts = _PHRASE.findall(line)
        return parts if len(parts) == usual else [" ".join(tokens)]

    return map(cut, lines)


def _with_label_joined(tokens: list[str], usual: int) -> list[str]:
    """'85 and over 12 340' has more words than cells; the words belong to the label."""
    words = [index for index, token in enumerate(tokens) if parse_either(token, ".") is None]
    extra = len(tokens) - usual
    if extra <= 0 or not words or words[-1] < extra - 1:
        return tokens
    start = max(0, words[-1] - extra)
    return [*tokens[:start], " ".join(tokens[start : start + extra + 1]), *tokens[start + extra + 1 :]]


def _column_spans(body: list[str]) -> list[tuple[int, int]]:
    """Stretches of positions that most rows' cells fall in. A title among the rows does not close the gaps."""
    used = np.zeros(max(map(len, body)) + 1)
    for line in body:
        for match in _PHRASE.finditer(line):
            used[match.start() : match.end()] += 1
    edges = np.flatnonzero(np.diff(used > 0.15 * len(body), prepend=False))
    return list(zip(edges[::2].tolist(), edges[1::2].tolist(), strict=True))


def _placed(line: str, spans: list[tuple[int, int]]) -> list[str]:
    """Each phrase goes to the column that it overlaps most, or is nearest to."""
    pieces = list(_PHRASE.finditer(line))
    if len(pieces) != len(spans) and len(line.split()) == len(spans) and not is_figures(line) and len(pieces) > 1:
        return line.split()
    if len(pieces) == len(spans):
        return [piece[0] for piece in pieces]
    if len(pieces) == 1 and not line.startswith("   "):
        return [line.strip()]
    cells = [""] * len(spans)
    for piece in pieces:
        at = max(range(len(spans)), key=lambda i: min(spans[i][1], piece.end()) - max(spans[i][0], piece.start()))
        cells[at] = f"{cells[at]}  {piece[0]}".strip()
    return cells
