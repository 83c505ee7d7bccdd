"""Dates that a register spreads over three columns, for the day, the month and the year."""

from collections.abc import Sequence

import numpy as np

from lifetable_gui.core.arrays import Ints
from lifetable_gui.document.notation.numbers import DASHES, without_zero_decimals
from lifetable_gui.document.notation.vocabulary import means, month_number, plain
from lifetable_gui.reading.registers.failed_cells import has_failed
from lifetable_gui.reading.sources.grid import Column
from lifetable_gui.reading.sources.numbering import numbered


def hold_one_date(columns: Sequence[Column], rows: Ints) -> bool:
    kinds = [_kind(_parts(column, rows)[1]) for column in columns]
    return kinds in (["small", "small", "year"], ["year", "small", "small"])


def _parts(column: Column, rows: Ints) -> tuple[Ints, list[str]]:
    codes, texts = column.distinct(rows)
    texts = [without_zero_decimals(text) for text in texts]
    return codes, [
        "" if not text.strip("0") or text in DASHES or (means(text, "missing") and not has_failed(text)) else text
        for text in texts
    ]


def _kind(texts: list[str]) -> str:
    numbers = np.array(
        [int(text) if text.isdecimal() else month_number(plain(text)) or 0 for text in texts if len(text) < 20],
        dtype=float,
    )
    numbers = numbers[numbers > 0]
    for kind, fits in (("small", numbers <= 31), ("year", (numbers >= 1500) & (numbers <= 2200))):
        if fits.sum() > len(numbers) / 2:
            return kind
    return ""


def joined(columns: Sequence[Column], rows: Ints) -> tuple[Ints, list[str]]:
    """As `Column.distinct`, with each row's parts written as one date."""
    indexes: Ints = np.zeros(len(rows), dtype=np.int64)
    dates = [""]
    for column in columns:
        codes, parts = _parts(column, rows)
        indexes, pairs = numbered(indexes * len(parts) + codes)
        dates = [f"{dates[pair // len(parts)]} {parts[pair % len(parts)]}".strip() for pair in pairs.tolist()]
    return indexes, dates
