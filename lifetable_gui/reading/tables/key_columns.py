"""The columns that say which population, or which measure, a row belongs to."""

import unicodedata
from dataclasses import dataclass

import numpy as np
import pandas as pd

from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.vocabulary import means, mentions, sex_codes, sex_in
from lifetable_gui.reading.tables.blocks import Block
from lifetable_gui.reading.tables.headers import role_in

_MOST_PLAIN_LABELS = 2


@dataclass(frozen=True, eq=False)
class Key:
    column: int  # -1 for labels that stand alone in their rows
    indexes: Ints  # into `texts`, for each row of the block
    texts: list[str]
    sexes: dict[str, Sex]


@dataclass(frozen=True, eq=False)
class Keys:
    naming: list[Key]
    indicator: Key | None
    value_columns: list[int]
    groups: Ints  # the same number for rows of one population and indicator


def combined(first: Ints, second: Ints) -> Ints:
    return pd.factorize(first * (int(second.max()) + 1) + second)[0]


def _count(indexes: Ints) -> int:
    return len(pd.unique(indexes))


def find_keys(block: Block, ages: Ints, given: dict[int, str]) -> Keys:
    """`ages` numbers each row's age label. `given` holds the roles that the user chose."""
    known: list[Key] = []
    possible: list[tuple[bool, Key]] = []
    indicator, metric, values = None, None, []
    for index, column in enumerate(block.grid.columns):
        filled, header = int(column.filled[block.rows].sum()), " ".join(block.header[index][-1:])
        # An empty population column stays, so that deaths are not taken alone by mistake.
        if (
            index == block.age_column
            or not (filled or role_in(header) == "population")
            or given.get(index) == "ignore"
        ):
            continue
        numeric = column.numeric[block.rows].sum() >= filled / 2
        role = given.get(index) or next(filter(None, map(role_in, block.header[index][::-1])), None)
        if role not in (None, "key", "age") and (numeric or index in given):
            values.append(index)
            continue
        key = _key(block, index, header, bool(numeric))
        if role == "key":
            known.append(key)
        elif _repeats_the_age(key, ages, role):
            continue
        elif len(key.texts) > 1 and all(means(text, "metric") for text in key.texts):
            metric = key
        elif not numeric and _is_indicator(key):
            indicator = indicator or key  # a second one is its code or its description
        elif not _spans_ages(key, ages, bool(numeric)):
            if numeric or role not in (None, "age"):
                values.append(index)
        elif key.sexes or (
            any(mentions(header, word) for word in ("place", "period", "key")) and not mentions(header, "code")
        ):
            known.append(key)
        else:
            possible.append((bool(numeric), key))
    if metric is not None:
        indicator = metric if indicator is None else _qualified(indicator, metric)
    if block.sections:
        section = _section_key(block)
        if indicator is None and len(section.texts) > 1 and _is_indicator(section):
            indicator = section
        else:
            known.append(section)

    labels = [key for numeric, key in possible if not numeric and "" not in key.texts]
    labels = [key for key in labels if not any(mentions(part, "code") for part in block.header[key.column][-1:])]
    naming = known + (labels if len(labels) <= _MOST_PLAIN_LABELS else [])
    groups = indicator.indexes if indicator else np.zeros(len(ages), dtype=np.int64)
    for key in naming:
        groups = combined(groups, key.indexes)
    # Other columns name a population only where rows would otherwise share an age.
    for numeric, key in sorted(possible, key=lambda pair: pair[0]):
        if key not in naming and _count(combined(finer := combined(groups, key.indexes), ages)) > _count(
            combined(groups, ages)
        ):
            naming.append(key)
            groups = finer
        elif numeric and len(key.texts) > 1 and _count(combined(groups, key.indexes)) > _count(groups):
            values.append(key.column)
    return Keys(sorted(naming, key=lambda key: key.column), indicator, sorted(values), groups)


def _qualified(indicator: Key, metric: Key) -> Key:
    """'Deaths' beside 'Rate' is one indicator, and beside 'Number' another."""
    indexes = combined(indicator.indexes, metric.indexes)
    rows = np.unique(indexes, return_index=True)[1]
    texts = [f"{indicator.texts[indicator.indexes[row]]} {metric.texts[metric.indexes[row]]}" for row in rows]
    return Key(indicator.column, indexes, texts, {})


def _key(block: Block, index: int, header: str, numeric: bool) -> Key:
    indexes, texts = block.grid.columns[index].distinct(block.rows)
    if "" in texts[1:] and np.mean(blank := indexes == texts.index("")) > (0.5 if numeric else 0.3):
        # A merged cell names only the first of its rows.
        indexes = indexes[np.maximum.accumulate(np.where(blank, 0, np.arange(len(indexes))))]
        indexes, used = pd.factorize(indexes)
        texts = [texts[at] for at in used]
    if not numeric:
        indexes, texts = _with_slips_mended(indexes, texts)
    return Key(index, indexes, texts, _sexes(header, texts, numeric) if len(texts) < 10 else {})


def _with_slips_mended(indexes: Ints, texts: list[str]) -> tuple[Ints, list[str]]:
    """A few rows with 'MALE' or 'male.' belong to the many with 'male'."""
    counts = np.bincount(indexes).tolist()
    alike = [" ".join(unicodedata.normalize("NFKC", text).casefold().strip(".").split()) for text in texts]
    commonest = {alike[at]: at for at in sorted(range(len(texts)), key=counts.__getitem__)}
    meant = [commonest[form] if 2 * counts[at] < counts[commonest[form]] else at for at, form in enumerate(alike)]
    mended, used = pd.factorize(np.array(meant)[indexes])
    return mended, [texts[at] for at in used]


def _sexes(header: str, texts: list[str], numeric: bool) -> dict[str, Sex]:
    dummy = sex_in(header)
    if dummy in (Sex.FEMALE, Sex.MALE) and set(texts) <= {"0", "1"}:
        return {"1": dummy, "0": Sex.MALE if dummy is Sex.FEMALE else Sex.FEMALE}
    codes = sex_codes(texts)
    if mentions(header, "sex") and not mentions(header, "code"):
        return dict.fromkeys(texts, Sex.BOTH) | codes
    worded = not numeric and all(sex_in(text) or means(text, "total") for text in texts)
    return codes if worded and any(map(sex_in, texts)) and not mentions(header, "code") else {}


def _section_key(block: Block) -> Key:
    starts, texts = zip((0, ""), *((row, " / ".join(path)) for row, path in block.sections), strict=True)
    indexes, unique = pd.factorize(
        np.array(texts, dtype=object)[np.searchsorted(starts, block.rows, side="right") - 1]
    )
    sexes = {text: sex for text in unique if (sex := sex_in(text))}
    return Key(-1, indexes, unique.tolist(), sexes)


def _repeats_the_age(key: Key, ages: Ints, role: str | None) -> bool:
    """Another spelling of the age: its code, its upper end, or the row's number."""
    if len(key.texts) > 200:
        return False
    labels = [label for text in key.texts if (label := parse_age(text))]
    worded = sum(label.upper is not None for label in labels) > len(key.texts) / 2
    numbered = key.texts == [str(number) for number in range(1, len(ages) + 1)]
    return numbered or ((worded or role == "age") and len(key.texts) > 2 and len(labels) > len(key.texts) / 2)


def _is_indicator(key: Key) -> bool:
    # One or two lone letters are more likely flags or codes than symbols.
    if len(key.texts) > 60 or "" in key.texts or len("".join(key.texts)) <= len(key.texts) <= 2:
        return False
    roles = [role_in(text) for text in key.texts]
    measures = [role for role in roles if role not in (None, "age", "unused", "width")]
    return bool(measures) and len(measures) + roles.count("unused") > len(roles) / 2 and not key.sexes


def _spans_ages(key: Key, ages: Ints, numeric: bool) -> bool:
    """Whether most of the column's values each hold for many ages, as a population's name does."""
    pairs = pd.unique(key.indexes * (int(ages.max()) + 1) + ages) // (int(ages.max()) + 1)
    spanning = np.bincount(pairs) >= min(4, int(ages.max()) + 1)
    # Small counts repeat too, so figures are judged value by value, and words row by row.
    return bool(np.mean(spanning if numeric else spanning[key.indexes]) > 0.6)
