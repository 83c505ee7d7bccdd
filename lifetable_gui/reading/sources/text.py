"""Text files and pasted text: finding the encoding and the separator, and cutting lines into cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import IO

from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.progress import Progress
from lifetable_gui.document.notation.numbers import parse_either
from lifetable_gui.document.notation.vocabulary import known_words
from lifetable_gui.reading.sources.aligned import are_row_names, space_aligned_rows, tab_aligned, words
from lifetable_gui.reading.sources.grid import Grid, Needed, grid_from_rows
from lifetable_gui.reading.sources.refusals import NOT_TEXT

_SAMPLE_BYTES, _SAMPLE_LINES, _LONGEST_LINE = 200_000, 300, 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LEADERS = re.compile(r"(?: ?\.){4,}")

BAD_ENCODING = error(
    "bad-encoding",
    "The file cannot be read as {encoding}. It may be cut short; else name its encoding (--encoding).",
)
BAD_LINE = error("bad-line", "Line {line} cannot be read: a quotation mark is not closed, or the line is too long.")
GUESSED_ENCODING = note(
    "guessed-encoding",
    "The file was read as {encoding}. If names look wrong, choose another encoding (--encoding).",
)


def read_text_file(
    file: IO[bytes], encoding: str | None, notices: list[Notice], progress: Progress, needed: Needed | None
) -> Grid:
    if encoding is None:
        encoding = _encoding_of(file, progress)
        if not encoding.startswith("utf"):
            notices.append(GUESSED_ENCODING(encoding=encoding))
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    try:
        with io.TextIOWrapper(file, encoding, newline="") as text:
            return _grid(
                iter(partial(text.readline, _LONGEST_LINE), ""), lambda: progress(file.tell() / size), needed
            )
    except (UnicodeError, LookupError):
        raise InputError(BAD_ENCODING(encoding=encoding)) from None


def read_pasted(text: str) -> Grid:
    return _grid(io.StringIO(text, newline=""), lambda: None, None)


def _encoding_of(file: IO[bytes], progress: Progress) -> str:
    start = file.read(_SAMPLE_BYTES)
    if marked := next((name for mark, name in _MARKS if start.startswith(mark)), None):
        return marked
    for name, zeros in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if zeros.count(0) > 0.6 * len(zeros) and start.count(0) < 0.55 * len(start):
            return name
    if len(re.findall(rb"[\x00-\x08\x0e-\x19]", start)) > 0.002 * len(start):
        raise InputError(NOT_TEXT())
    decoder, block = codecs.getincrementaldecoder("utf-8")(), start
    try:
        while block:
            progress(0)
            decoder.decode(block)
            block = file.read(1 << 22)
    except UnicodeDecodeError as failure:
        near = block[max(0, failure.start - 2000) : failure.start + 20_000]
        return _code_page(start if block is start else start[:2000] + near)
    return "utf-8"


def _code_page(sample: bytes) -> str:
    """Statistical detection is poor on a table's few words, so the vocabulary decides where it can."""
    import charset_normalizer  # slow to load, and most files are UTF-8

    runs = re.findall(rb"[\x80-\xff]+", sample)
    other_script = sum(len(run) for run in runs if len(run) > 2) > sum(map(len, runs)) / 2
    scores = {}
    for name in ("cp1252", "cp1253") if other_script else ("cp1252", "cp1250", "cp850", "mac-roman"):
        try:
            scores[name] = known_words(sample.decode(name))
        except UnicodeDecodeError:
            continue
    for name in ("cp932", "cp949", "gb18030", "cp1251"):
        if known_words(sample.decode(name, "replace")) > max(scores.values(), default=0):
            return name
    best = max(scores, key=lambda name: scores[name], default="latin-1")
    if other_script and best != "cp1253" and (guess := charset_normalizer.from_bytes(sample).best()):
        return guess.encoding
    return best


def _grid(lines: Iterator[str], after_chunk: Callable[[], None], needed: Needed | None) -> Grid:
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample:
        sample[0] = sample[0].removeprefix("\ufeff")
    if sample and (declared := re.fullmatch(r'"?sep=(.)"?', sample[0].strip("\r\n"))):
        separator, sample[0] = declared[1], "\n"
    else:
        separator = _separator(sample)
    every_line: Iterator[str] = chain(sample, lines)
    if separator in "\t " and (cut := tab_aligned(sample)):
        return grid_from_rows("", map(cut, every_line), after_chunk, needed)
    if separator == " ":
        unled = partial(_LEADERS.sub, " ")
        return grid_from_rows(
            "", space_aligned_rows(list(map(unled, sample)), map(unled, every_line)), after_chunk, needed
        )
    if separator == "\t" and (commas := _commas_between_packed_keys(sample)):
        every_line = (line.replace(",", "\t", commas) for line in every_line)
    rows = csv.reader(every_line, delimiter=separator, skipinitialspace=True)
    try:
        return grid_from_rows("", _named_rows_shifted(sample, separator, rows), after_chunk, needed)
    except csv.Error:
        raise InputError(BAD_LINE(line=rows.line_num)) from None


def _commas_between_packed_keys(sample: list[str]) -> int:
    """Where the first cell of every line, the header's too, holds several keys; else 0."""
    commas = sample[0].partition("\t")[0].count(",") if sample else 0
    alike = all(line.partition("\t")[0].count(",") == commas for line in sample if line.strip())
    return commas if commas > 1 and alike and '"' not in sample[0] else 0


def _split(line: str, separator: str) -> list[str]:
    if separator == " ":
        return words(line)
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return []


def _ends_in_figures(cell: str) -> bool:
    """A number or a date, perhaps with a flag after it."""
    return (len(cell) < 30 and cell.rstrip()[-1:].isdigit()) or parse_either(cell, ".") is not None


def _separator(sample: list[str]) -> str:
    """The first that cuts about as many lines as any into the same number of cells, with a number among them."""
    scores = {}
    for separator in "\t;|, ":
        rows = [_split(line, separator) for line in sample]
        widths = Counter(len(row) for row in rows if len(row) > 1 and any(map(_ends_in_figures, row)))
        scores[separator] = sum(widths.values())
    best = next(separator for separator, score in scores.items() if score >= 0.7 * max(scores.values()))
    if best == "\t" and (padded := _padded_with_tabs(sample)):
        return padded
    # Commas inside space-aligned numbers (1,408 or 0,05) leave spaces between the digits of their "cells".
    spaced = sum(bool(re.search(r"[\d+] +\d+,\d", line)) and '"' not in line for line in sample)
    return (
        " " if best == "," and spaced > scores[","] / 2 and not re.search(r"[^\W\d],\w", "".join(sample)) else best
    )


def _padded_with_tabs(sample: list[str]) -> str:
    """The separator that stands beside the tabs on most lines. In ",5" the comma is a decimal mark."""
    for separator in ";|,":
        beside = re.compile(rf"[{separator}] *\t|\t *[{separator}](?!\d+(\s|$))")
        padded = [line for line in sample if beside.search(line)]
        if len(padded) > len(sample) / 2 and all(
            line.count(separator) >= len(re.findall("\t+", line.strip())) for line in padded
        ):
            return separator
    return ""


def _named_rows_shifted(sample: list[str], separator: str, rows: Iterable[list[str]]) -> Iterator[list[str]]:
    remaining = iter(rows)
    start = list(islice(remaining, 20))
    below = [row for row in start[1:] if row]
    named = are_row_names([line.partition(separator)[0] for line in sample[1:4] if line.strip()])
    # Not where the extra cell comes from a separator at the end of each line.
    if named and {len(row) for row in below} == {len(start[0]) + 1} and any(row[-1].strip() for row in below):
        start[0] = ["", *start[0]]
    return chain(start, remaining)
