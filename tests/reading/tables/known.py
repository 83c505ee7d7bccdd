"""One population whose every column is known, and short ways to read a text."""

import numpy as np

from lifetable_gui.document.abridging import abridge
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.sources.loading import Source, load_pasted
from lifetable_gui.reading.tables.reader import read_sources
from tests.reading.tables.random_layouts import true_table
from tests.samples import AGES

GROUPED = true_table(np.random.default_rng(1), np.array(AGES), 1.0, 2e5)
SINGLE = true_table(np.random.default_rng(1), np.arange(111), 1.0, 2e5)
E0 = GROUPED["ex"][0]
D, N = (GROUPED[name].astype(int).tolist() for name in "DN")


def read(*texts, **options):
    """Several texts are files named a.csv, b.csv, …"""
    names = [f"{letter}.csv" for letter in "abc"[: len(texts)]]
    return read_sources(
        [Source(name, load_pasted(text).grids) for name, text in zip(names, texts, strict=True)],
        ImportOptions(**options),
    )


def expectancies(*texts, **options):
    return {one.name: abridge(one).table.ex[0] for one in read(*texts, **options).settled().populations}


def told(reading):
    """Every notice by its code."""
    return {notice.code: str(notice) for one in reading.with_remarks() for notice in one.remarks}


def lines(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows)
