"""The dimensions that a file gives a population outside its key columns, and names that tell populations apart."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import PurePath

from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import SEPARATOR, Dimension, Kind, periods_in, with_headers
from lifetable_gui.document.notation.vocabulary import means, mentions, plain, sex_codes, sex_in
from lifetable_gui.reading.tables.assembly.pieces import Piece
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.meaning.series import Series

_TITLES_THAT_NAME = 4
# Indonesian titles say what kind of place each name is.
_KINDS_OF_PLACE = "desa|kelurahan|kecamatan|kabupaten|provinsi"
_NAME_WORD = rf"(?!(?:{_KINDS_OF_PLACE}|kec|kab|kota|tahun|menurut|periode|dan|per|bulan)\b)[^\W\d]+"
_PLACE_AND_NAME = re.compile(
    rf"(?<!menurut )(?<!per )\b({_KINDS_OF_PLACE}) ({_NAME_WORD}(?: {_NAME_WORD})?)", re.IGNORECASE
)
_SPACES = re.compile(r"[\s_]+")


def dimensions_of(text: str) -> list[Dimension]:
    """'Desa Lingsar 2019, Males' is a place, a period and a sex. Words for a measure are none of them."""
    found = []
    if len(periods := periods_in(text)) == 1:
        found.append(Dimension("", Kind.PERIOD, periods[0]))
        text = text.replace(periods[0], " ")
    words = [word for part in re.split(r"[\s_()（）]+", text) if (word := part.strip(" ,;:[]-–/"))]
    if sex_in(text):
        said = [word for word in words if sex_in(word)]
        is_all = len(said) != 1 or means(text, "both") or sex_in(said[0]) is not sex_in(text)
        found.append(Dimension("", Kind.SEX, " ".join(words) if is_all else said[0]))
        words = [] if is_all else [word for word in words if word not in said]
    rest = " ".join(
        word for word in words if not _is_measure(word) and not any(means(word, one) for one in ("sex", "period"))
    )
    if rest and not any(map(str.isalpha, rest)):
        rest = " ".join(words)  # 'Ex 2' is a name, though 'ex' is a measure
    if rest:
        found.insert(0, Dimension("", Kind.PLACE if mentions(rest, "place") else Kind.OTHER, rest))
    return found


def _is_measure(word: str) -> bool:
    """'nqx' and 'deaths' are, but not a table's name such as 'qxA62'."""
    return len(word) > 1 and role_in(word) is not None and not (len(word) > 3 and any(map(str.isdigit, word[1:])))


def places_in(titles: Sequence[str]) -> list[Dimension]:
    """From lines such as 'Kecamatan: Lingsar', or 'Penduduk Desa Sukamaju 2023'."""
    found = []
    for title in titles:
        header, _, value = title.partition(":")
        if means(header, "place") and value.strip() and "," not in value:
            found.append(Dimension(header.strip(), Kind.PLACE, value.strip()))
        else:
            found += [
                Dimension(match[1].title(), Kind.PLACE, match[2]) for match in _PLACE_AND_NAME.finditer(title)
            ][::-1]
    return found


def series_name(series: Series) -> tuple[str, ...]:
    sex_text = next(
        (part.field.sex_text for part in series.parts.values() if part.field.sex and part.field.sex is series.sex),
        "",
    )
    sex_text = series.lead.sex_text or sex_text
    return tuple(filter(None, (series.label, "" if sex_text in series.label and len(sex_text) > 1 else sex_text)))


def series_dimensions(series: Series) -> list[Dimension]:
    """One for each header row whose words tell this series from others, and any year or sex above it."""
    label = set(_SPACES.split(series.label))
    found: list[Dimension] = []
    for part in series.lead.header:
        own = " ".join(word for word in _SPACES.split(part) if word in label)
        found += [one for one in dimensions_of(own) if one.kind in (Kind.PLACE, Kind.OTHER)]
        found += [one for one in dimensions_of(part) if one.kind is Kind.PERIOD]
        if found and found[-1].kind is Kind.OTHER and own and mentions(part, "place"):
            # Of 'Dusun I' and 'Dusun II', the word that they share is their header.
            header = next((word for word in _SPACES.split(part) if word not in label and means(word, "place")), "")
            found[-1] = Dimension(header, Kind.PLACE, found[-1].value)
    if series.label and not found:
        found.append(Dimension("", Kind.OTHER, series.label))
    if series.sex:
        text = series.lead.sex_text or series_name(series)[-1]
        said = [one for one in dimensions_of(text) if one.kind is Kind.SEX]
        found += said or [Dimension("", Kind.SEX, text)]
    return found


def complete(pieces: Sequence[Piece], fallback: str) -> list[str]:
    """Gives each piece what its sheet and titles say of it, and returns the names."""
    last_words = {name: name.split()[-1] for piece in pieces if (name := piece.block.view.page.grid.name.strip())}
    codes = sex_codes(last_words.values())
    sheets = {name: codes[word] for name, word in last_words.items() if word in codes and not word.isdigit()}
    by_sheet = sheets if {Sex.MALE, Sex.FEMALE} <= set(sheets.values()) else {}
    names = [piece.name for piece in pieces]
    telling: dict[int, list[str]] = {id(piece): [] for piece in pieces}
    for source in _sources():
        if len(set(names)) == len(names):
            break
        said = [source(piece) for piece in pieces]
        if len(set(zip(names, said, strict=True))) > len(set(names)):
            names = [(*filter(None, [text]), *name) for name, text in zip(names, said, strict=True)]
            for piece, text in zip(pieces, said, strict=True):
                telling[id(piece)].insert(0, text)
    said_of: dict[object, list[Dimension]] = {}
    for piece in pieces:
        key = (piece.block, *telling[id(piece)])
        if key not in said_of:
            said_of[key] = _around(piece, telling[id(piece)], by_sheet)
        _add(piece, said_of[key])
    return _numbered([SEPARATOR.join(" ".join(part.split()) for part in name) or fallback for name in names])


def _sources() -> list[Callable[[Piece], str]]:
    def title(depth: int) -> Callable[[Piece], str]:
        return lambda piece: "".join(piece.block.titles[depth : depth + 1])

    return [
        lambda piece: PurePath(piece.block.view.page.file).stem,
        lambda piece: piece.block.view.page.grid.name,
        *map(title, range(_TITLES_THAT_NAME)),
        lambda piece: " ".join(piece.block.header[piece.block.age_column][:-1]),
        lambda piece: piece.header,
        lambda piece: " ".join(piece.block.header[piece.block.age_column]),
    ]


def _around(piece: Piece, telling: list[str], by_sheet: dict[str, Sex]) -> list[Dimension]:
    """Whatever tells it from other tables; and a sex or a period wherever it is said, the nearest first."""
    sheet = piece.block.view.page.grid.name
    lines = [
        re.split(r"\s{3,}|\t", title)[0] if mentions(title, "footnote") else title for title in piece.block.titles
    ]
    # 'Last modified' and the like end what a title says of the population.
    lines = [
        next((line[: word.start()] for word in re.finditer(r"\w+", line) if means(word[0], "footnote")), line)
        for line in lines
    ]
    said = [dimensions_of(text) or [Dimension("", Kind.OTHER, text)] for text in telling if text]
    found = [one for own in said for one in own if one.kind in (Kind.PLACE, Kind.OTHER)]
    if sheet in by_sheet and not sex_in(sheet):
        rest = sheet.rpartition(" ")[0]
        found = (
            [one for one in found if not sheet.endswith(one.value)]
            + dimensions_of(rest)
            + [Dimension("", Kind.SEX, by_sheet[sheet].value)]
        )
    # A title that every table shares, such as '1980 to 2019', gives way to a line that tells them apart.
    file = PurePath(piece.block.view.page.file).stem.replace("_", " ") * piece.block.view.page.name.startswith(
        piece.block.view.page.file
    )
    for text in (*telling[::-1], *lines, sheet, file):
        found += [
            one
            for one in dimensions_of(text)
            if one.kind in {Kind.SEX, Kind.PERIOD} - {known.kind for known in found}
        ]
    known = {plain(one.value) for one in found}
    places = places_in(lines[::-1])
    return [one for one in places if not any(plain(one.value) in text for text in known)] + found


def _add(piece: Piece, around: list[Dimension]) -> None:
    own = {one.kind for one in piece.dimensions} & {Kind.SEX, Kind.PERIOD} | ({Kind.SEX} if piece.sex else set())
    headers = {one.header for one in piece.dimensions} - {""}
    added = [one for one in around if one.kind not in own and one.header not in headers]
    for one in added:
        if one.kind is Kind.SEX:
            piece.sex = sex_in(one.value) or Sex.BOTH
    order = (Kind.PLACE, Kind.OTHER, Kind.PERIOD, Kind.SEX)
    piece.dimensions = with_headers(sorted((*added, *piece.dimensions), key=lambda one: order.index(one.kind)))


def _numbered(names: list[str]) -> list[str]:
    """The last resort, where the file says nothing to tell two tables apart."""
    totals, so_far = Counter(names), Counter[str]()
    numbered = []
    for name in names:
        so_far[name] += 1
        numbered.append(name if totals[name] == 1 else f"{name} ({so_far[name]})".strip())
    return numbered
