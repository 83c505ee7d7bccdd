"""The columns that say which population, or which measure, a row belongs to."""

import unicodedata
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import Flags, Ints
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import Kind, kind_of
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.numbers import DASHES
from lifetable_gui.document.notation.vocabulary import means, mentions, sex_codes, sex_in
from lifetable_gui.reading.ledger import AGE, BY_CHOICE, KEY, TEXT
from lifetable_gui.reading.sources.numbering import numbered, numbered_texts
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.blocks import Block

_MOST_PLAIN_LABELS = 2
INDICATOR = "indicator"  # as a column's role, where its words have shown that already


@dataclass(frozen=True, eq=False)
class Key:
    column: int  # negative for labels that stand alone in their rows
    header: str
    indexes: Ints  # into `texts`, for each row of the block
    texts: list[str]
    sexes: dict[str, Sex]

    @property
    def kind(self) -> Kind:
        if mentions(self.header, "footnote"):
            return Kind.OTHER  # such as 'Source year'
        return Kind.SEX if self.sexes else kind_of(self.header, self.texts[:200])

    def only(self, rows: Flags) -> "Key":
        if rows.all():
            return self
        indexes, used = numbered(self.indexes[rows])
        return replace(self, indexes=indexes, texts=[self.texts[at] for at in used])


@dataclass(frozen=True, eq=False)
class Keys:
    naming: list[Key]  # their values make up a population's name
    describing: list[Key]  # places and periods that follow from those, such as the district of each village
    indicator: Key | None
    value_columns: list[int]


def combined(first: Ints, second: Ints) -> Ints:
    return numbered(first * (int(second.max()) + 1) + second)[0]


def _count(indexes: Ints) -> int:
    return len(numbered(indexes)[1])


def find_keys(block: Block, ages: Ints, given: dict[int, str]) -> Keys:
    """`ages` numbers the label of each row that has an age. `given` holds the roles that the user chose."""
    known, possible, indicator, values = _sorted_columns(block, ages, given)
    aged = block.aged
    for section in _section_keys(block):
        if indicator is None and len(section.texts) > 1 and _is_indicator(section.only(aged)):
            indicator = section
        else:
            known.append(section)
    labels = [
        key
        for numeric, key in possible
        if not numeric and "" not in key.only(aged).texts and not mentions(key.header, "code")
    ]
    naming = known + (labels if len(labels) <= _MOST_PLAIN_LABELS else [])
    groups = indicator.indexes[aged] if indicator else np.zeros(len(ages), dtype=np.int64)
    for key in naming:
        groups = combined(groups, key.indexes[aged])
    # Other columns name a population only where rows would otherwise share an age.
    for numeric, key in sorted(possible, key=lambda pair: pair[0]):
        if key not in naming:
            finer = combined(groups, key.indexes[aged])
            if _count(combined(finer, ages)) > _count(combined(groups, ages)):
                naming.append(key)
                groups = finer
            elif numeric and (_count(finer) > _count(groups) or _is_all_zero(key.only(aged))):
                values.append(key.column)
    describing = [
        key
        for _, key in possible
        if key not in naming
        and key.kind in {Kind.PLACE, Kind.PERIOD} - {other.kind for other in naming}
        and _count(combined(groups, key.indexes[aged])) == _count(groups)
    ]
    for key in (*naming, *describing, *filter(None, [indicator])):
        if key.column >= 0:
            block.view.mark(block.rows, key.column, KEY)
    return Keys(sorted(naming, key=lambda key: key.column), describing, indicator, sorted(values))


def _sorted_columns(
    block: Block, ages: Ints, given: dict[int, str]
) -> tuple[list[Key], list[tuple[bool, Key]], Key | None, list[int]]:
    """The sure keys; the possible ones, with whether each is numeric; the indicator; and the columns of figures."""
    known: list[Key] = []
    possible: list[tuple[bool, Key]] = []
    indicator, metric, values = None, None, []
    aged = block.aged
    for index, column in enumerate(block.view.columns):
        filled, header = int(column.filled[block.rows].sum()), " ".join(block.header[index][-1:])
        if given.get(index) == "ignore":
            block.view.mark(block.rows, index, BY_CHOICE)
            continue
        # An empty population column stays, so that deaths are not taken alone by mistake.
        if index == block.age_column or not (filled or role_in(header) == "population"):
            continue
        figures = int(column.numeric[block.rows].sum())
        role = given.get(index) or next(filter(None, map(role_in, block.header[index][::-1])), None)
        numeric = figures >= filled / 2 or (figures > 2 and _rest_is_missing(block, index))
        if role == INDICATOR:
            indicator = _key(block, index, header, False)
            continue
        if role not in (None, "key", "age") and (numeric or index in given):
            values.append(index)
            continue
        whole = _key(block, index, header, numeric)
        key = whole.only(aged)
        if role != "key" and key.texts == ["."]:
            pass  # the HMD's layout writes this for no year
        elif role == "key":
            known.append(whole)
        elif _repeats_the_age(key, ages, role):
            block.view.mark(block.rows, index, AGE if role == "age" else TEXT)
            continue
        elif len(key.texts) > 1 and all(means(text, "metric") for text in key.texts):
            metric = whole
        elif not numeric and _is_indicator(key):
            indicator = indicator or whole  # a second one is its code or its description
        elif not _spans_ages(key, ages, numeric):
            if numeric or role not in (None, "age") or figures > 2:
                values.append(index)
                continue
        elif key.sexes or (
            _is_key_header(header)
            and not mentions(header, "code")
            and not (numeric and _may_be_counts(key, header))
        ):
            known.append(whole)
        else:
            possible.append((numeric, whole))
        block.view.mark(block.rows, index, TEXT if not numeric else KEY)
    if metric is not None:
        indicator = metric if indicator is None else _qualified(indicator, metric)
    return known, possible, indicator, values


def _is_all_zero(key: Key) -> bool:
    """Such as the deaths of a hamlet where nobody died."""
    return set(key.texts) <= {"0", "", *DASHES}


def _may_be_counts(key: Key, header: str) -> bool:
    """The few deaths of 'Dusun B' repeat as a key's values do, and that header speaks of a place."""
    is_bare = any(means(header, concept) for concept in ("place", "period", "key"))
    return (
        not is_bare
        and all(len(text) < 3 for text in key.texts)
        and not set(key.texts).isdisjoint(("0", "", *DASHES))
    )


def _is_key_header(header: str) -> bool:
    return any(mentions(header, concept) for concept in ("place", "period", "key"))


def _rest_is_missing(block: Block, index: int) -> bool:
    column = block.view.columns[index]
    texts = column.distinct(block.rows[~column.numeric[block.rows]])[1]
    return all(not text.strip(".…: ") or means(text, "missing") for text in texts)


def _qualified(indicator: Key, metric: Key) -> Key:
    """'Deaths' beside 'Rate' is one indicator, and beside 'Number' another."""
    indexes = combined(indicator.indexes, metric.indexes)
    rows = np.unique(indexes, return_index=True)[1]
    texts = [f"{indicator.texts[indicator.indexes[row]]} {metric.texts[metric.indexes[row]]}" for row in rows]
    return replace(indicator, indexes=indexes, texts=texts)


def _key(block: Block, index: int, header: str, numeric: bool) -> Key:
    indexes, texts = block.view.columns[index].distinct(block.rows)
    if "" in texts[1:] and np.mean(blank := indexes == texts.index("")) > (
        0.5 if numeric and not _is_key_header(header) else 0.3
    ):
        # A merged cell names only the first of its rows.
        indexes = indexes[np.maximum.accumulate(np.where(blank, 0, np.arange(len(indexes))))]
        indexes, used = numbered(indexes)
        texts = [texts[at] for at in used]
    if not numeric:
        indexes, texts = _with_slips_mended(indexes, texts)
    key = Key(index, header, indexes, texts, {})
    stated = key.only(block.aged).texts
    return replace(key, sexes=_sexes(header, stated, numeric)) if len(stated) < 10 else key


def _with_slips_mended(indexes: Ints, texts: list[str]) -> tuple[Ints, list[str]]:
    """A few rows with 'MALE' or 'male.' belong to the many with 'male'."""
    counts = np.bincount(indexes).tolist()
    alike = [" ".join(unicodedata.normalize("NFKC", text).casefold().strip(".").split()) for text in texts]
    commonest = {alike[at]: at for at in sorted(range(len(texts)), key=counts.__getitem__)}
    meant = [commonest[form] if 2 * counts[at] < counts[commonest[form]] else at for at, form in enumerate(alike)]
    mended, used = numbered(np.array(meant)[indexes])
    return mended, [texts[at] for at in used]


def _sexes(header: str, texts: list[str], numeric: bool) -> dict[str, Sex]:
    dummy = sex_in(header)
    if dummy in (Sex.FEMALE, Sex.MALE) and set(texts) <= {"0", "1"}:
        return {"1": dummy, "0": Sex.MALE if dummy is Sex.FEMALE else Sex.FEMALE}
    codes = sex_codes(texts)
    if mentions(header, "code"):
        return {}
    if mentions(header, "sex"):
        return dict.fromkeys(texts, Sex.BOTH) | codes
    worded = (
        not numeric and all(sex_in(text) or mentions(text, "total") for text in texts) and any(map(sex_in, texts))
    )
    lettered = (
        not numeric and not header and len(codes) == len(texts) and {Sex.MALE, Sex.FEMALE} <= {*codes.values()}
    )
    return dict.fromkeys(texts, Sex.BOTH) | codes if worded or lettered else {}


def _section_keys(block: Block) -> list[Key]:
    """One for each level of the labels that stand alone between the rows."""
    depth = max((len(path) for _, path in block.sections), default=0)
    starts, paths = zip((0, ()), *block.sections, strict=True)
    of_row = np.searchsorted(starts, block.rows, side="right") - 1
    keys = []
    for level in range(-depth, 0):
        of_section, labels = numbered_texts([path[level] if len(path) >= -level else "" for path in paths])
        indexes, used = numbered(of_section[of_row])
        texts = [labels[at] for at in used]
        sexes = {text: sex for text in texts if (sex := sex_in(text))}
        totals = dict.fromkeys((text for text in texts if sexes and means(text, "total")), Sex.BOTH)
        keys.append(Key(level, "", indexes, texts, sexes | totals))
    return keys


def _repeats_the_age(key: Key, ages: Ints, role: str | None) -> bool:
    """Another spelling of the age: its code, its upper end, or the row's number."""
    if len(key.texts) > 200:
        return key.texts == [str(number) for number in range(1, len(ages) + 1)]
    labels = [label for text in key.texts if (label := parse_age(text))]
    worded = sum(label.upper is not None for label in labels) > len(key.texts) / 2
    numbers = [int(text.rstrip(".")) for text in key.texts if text.rstrip(".").isdecimal()]
    numbered = (
        len(numbers) == len(key.texts) > 3
        and numbers[0] < 3
        and set(np.diff(numbers)) == {1}
        and len(numbers) >= _count(ages)
    )
    return numbered or ((worded or role == "age") and len(key.texts) > 2 and len(labels) > len(key.texts) / 2)


def _is_indicator(key: Key) -> bool:
    # One or two lone letters are more likely flags or codes than symbols.
    if len(key.texts) > 60 or "" in key.texts or key.sexes:
        return False
    if len("".join(key.texts)) <= len(key.texts) <= 2 and {text.upper() for text in key.texts} not in (
        {"D", "P"},
        {"D", "N"},
        {"D", "E"},
    ):
        return False
    roles = [role_in(text) for text in key.texts]
    measures = [role for role in roles if role not in (None, "age", "unused", "width")]
    return bool(measures) and (
        len(measures) + roles.count("unused") > len(roles) / 2 or mentions(key.header, "indicator")
    )


def _spans_ages(key: Key, ages: Ints, numeric: bool) -> bool:
    """Whether most of the column's values each hold for many ages, as a population's name does."""
    pairs = numbered(key.indexes * (int(ages.max()) + 1) + ages)[1] // (int(ages.max()) + 1)
    spanning = np.bincount(pairs) >= min(4, _count(ages))
    # Small counts repeat too, so figures are judged value by value, and words row by row.
    return bool(np.mean(spanning if numeric else spanning[key.indexes]) > 0.6)
