"""Telling which rows of a register are spells of the same person. Identifiers are compared, and never kept."""

import re

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.records import Lives
from lifetable_gui.document.notation.vocabulary import plain
from lifetable_gui.reading.sources.grid import Column, digests

_PERSON = (
    "person(al|a|ne)?|individu(al|o)?|indiv|subject|patient|member|resident|participant|penduduk|warga|national"
)
_NUMBER = "id|identifier|no|nr|num|number|nomor|nombor|code|kode"
# The surest first: a bare "ID" may number the rows.
_HEADERS = [
    re.compile(
        rf"({_PERSON}) ?({_NUMBER})|({_NUMBER}) ?({_PERSON})"
        rf"|(({_NUMBER}) )?(nik|ktp|kp|ic|nric|mykad|ssn|pid|pnr|dni|cpf|curp)( ({_NUMBER}))?"
        r"|(nomor|no) induk( kependudukan)?|((nombor|no) )?kad pengenalan"
    ),
    re.compile(rf"id|identifier|id (no|number)|{_PERSON}"),
]
_STAND_INS = ("-", "–", "—", ".", "?", "NA", "N/A", "#N/A", "NULL", *("0" * size for size in range(1, 19)))


def identifier_among(header: list[str]) -> int | None:
    return next((at for known in _HEADERS for at, text in enumerate(header) if known.fullmatch(plain(text))), None)


def persons(identifiers: Column, rows: Ints, births: Floats | None) -> Ints | None:
    """A number for each row, shared by one person's rows. None if some row does not say who it is."""
    codes = identifiers.codes[rows]
    keys = digests(identifiers.texts)[codes]
    if identifiers.numbers is not None:
        keys = np.where(codes < 0, identifiers.numbers[rows], keys)
    ordered, nobody = np.sort(keys), np.append(digests(_STAND_INS), 0)
    if np.any(ordered.searchsorted(nobody, "right") > ordered.searchsorted(nobody)):
        return None
    # A spreadsheet keeps 15 digits of a number, so longer ones that differed may now be alike.
    if ordered[0] >= 1e15 and not np.any(keys % 10):
        return None
    if (ordered[1:] != ordered[:-1]).all():
        return np.arange(len(rows))
    import pandas as pd  # slow to load

    found = pd.factorize(keys)[0]
    if births is None:
        return found
    # A number may be shared by a household, or given out again in the next village.
    days, distinct = pd.factorize(births)
    return pd.factorize(found * len(distinct) + days)[0]


def counted_twice(lives: Lives, person: Ints) -> Flags:
    """The spells that begin before an earlier one of the same person has ended, or after that person's death."""
    import pandas as pd  # slow to load

    order = np.lexsort((lives.entry, person))
    ends = pd.Series(np.where(lives.died, np.inf, lives.exit)[order]).groupby(person[order]).cummax().to_numpy()
    twice = np.zeros(len(person), dtype=bool)
    twice[order[1:]] = (np.diff(person[order]) == 0) & (lives.entry[order[1:]] < ends[:-1] - 1e-9)
    return twice
