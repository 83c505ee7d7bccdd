"""Known life tables, written as offices might write them. `python -m tests.reading.tables.random_layouts N` scores N."""

import csv
import io
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise, product
from pathlib import Path

import numpy as np
import xlsxwriter

from benchmarks.baseline import heligman_pollard
from lifetable_gui.core.notices import InputError
from lifetable_gui.document.abridging import abridge
from lifetable_gui.reading.ledger import Fate
from lifetable_gui.reading.tables.reader import read_file

WORDS = {
    "en": "Age|Sex|Year|District|Males|Females|Total|{} and over|Deaths|Population|Death rate|"
    "Probability of dying|Survivors|Life expectancy",
    "id": "Umur|Jenis kelamin|Tahun|Desa|Laki-laki|Perempuan|Jumlah|{} tahun ke atas|Kematian|Penduduk|Angka kematian|Peluang kematian|"
    "Masih hidup|Harapan hidup",
    "es": "Edad|Sexo|Año|Provincia|Hombres|Mujeres|Total|{} y más|Defunciones|Población|Tasa de mortalidad|Probabilidad de morir|"
    "Sobrevivientes|Esperanza de vida",
    "fr": "Âge|Sexe|Année|Commune|Hommes|Femmes|Total|{} ans et plus|Décès|Population|"
    "Taux de mortalité|Quotient|Survivants|Espérance de vie",
}
FIELDS = ("age", "sex", "year", "place", "male", "female", "total", "open", "D", "N", "mx", "qx", "lx", "ex")
SYMBOLS = {
    "D": "Dx",
    "N": "Nx",
    "mx": "nMx",
    "qx": "nqx",
    "lx": "lx",
    "dx": "ndx",
    "Lx": "nLx",
    "Tx": "Tx",
    "ex": "ex",
    "px": "npx",
}
FOREIGN = dict(
    zip(
        SYMBOLS,
        ["vifo", "wakazi", "kiwango", "uwezekano", "walio", "wanaokufa", "miaka", "salio", "matarajio", "kuishi"],
        strict=True,
    )
)
MISLEADING = {
    "qx": ["prob_death", "deaths", "mx", "mortality"],
    "mx": ["qx", "mortality", "deaths"],
    "lx": ["population", "Lx"],
    "dx": ["deaths"],
}
MEASURES = [
    "D N", "N D", "D N mx", "N D mx qx lx ex", "qx", "mx", "lx", "qx lx", "lx dx qx", "mx qx lx dx Lx Tx ex", "ex qx px", "lx ex", "mx ex",
]  # fmt: skip
LAYOUTS = ("wide", "wide, flat", "keyed", "long", "sections", "blocks", "panels", "sheets", "across", "apart")


def true_table(random, ages, level, size):
    """Every column, from a fine grid of ages and without the product's help."""
    a, c, d, g, h = (
        0.0012 * level**2,
        0.11 + 0.03 * level,
        random.uniform(2e-4, 2e-3),
        4e-5 * level,
        random.uniform(1.094, 1.106),
    )
    q = heligman_pollard(np.array([a, 0.012 * level, c, d, 12, 21, g, h]), np.arange(125))
    lx = np.append(1, np.cumprod(1 - q))
    lived = lx[1:] + np.append(0.15, np.full(124, 0.5)) * -np.diff(lx)
    Lx, alive = np.add.reduceat(lived, ages), lx[ages]
    dx, Tx = -np.diff(alive, append=0), np.cumsum(Lx[::-1])[::-1]
    people = np.ceil(size * Lx * np.exp(-random.uniform(0, 0.025) * ages))
    columns = {"mx": dx / Lx, "qx": dx / alive, "px": 1 - dx / alive, "ex": Tx / alive, "N": people}
    columns |= {"lx": 1e5 * alive, "dx": 1e5 * dx, "Lx": 1e5 * Lx, "Tx": 1e5 * Tx}
    return columns | {"D": np.round(people * dx / Lx)}


@dataclass
class Case:
    sheets: dict
    truth: dict  # by (place, year, sex)
    measures: list
    story: str


def make(seed):
    random = np.random.default_rng(seed)

    def pick(*options):
        return options[random.integers(len(options))]

    words = dict(zip(FIELDS, WORDS[pick(*WORDS)].split("|"), strict=True))
    top = pick(75, 80, 85, 85, 90, 100)
    ages = np.array(
        pick(
            [0, 1, *range(5, top + 1, 5)],
            [0, 1, *range(5, top + 1, 5)],
            list(range(0, top + 1, 5)),
            list(range(101)),
        )
    )
    ranges = [str(a) if b == a + 1 else f"{a}-{b - 1}" for a, b in pairwise(ages)]
    labels = pick([*ranges, f"{ages[-1]}+"], [*ranges, words["open"].format(ages[-1])], [str(age) for age in ages])
    layout, measures = pick(*LAYOUTS), pick(*MEASURES).split()
    measures = ["D", "N"] if layout == "apart" else measures
    keys = list(
        product(
            pick([""], [""], ["Alpha", "Beta"]),
            pick([""], ["2019"], ["2015", "2020"]),
            pick([""], ["male", "female"]),
        )
    )
    level, size = random.uniform(0.4, 4), pick(2e4, 1e5, 2e6)
    truth = {key: true_table(random, ages, level * random.uniform(0.7, 1.3), size) for key in keys}

    style = pick("words", "symbols", "symbols", "foreign", "misleading")
    # Rows or sheets of a measure that nothing names are beyond any reader; columns are not.
    style = pick("words", "symbols") if style == "foreign" and layout in ("long", "across", "apart") else style
    headers = {
        name: FOREIGN[name]
        if style == "foreign"
        else words.get(name, SYMBOLS[name])
        if style == "words"
        else SYMBOLS[name]
        for name in measures
    }
    if style == "misleading" and (name := pick(*measures)) in MISLEADING:
        headers[name] = pick(*MISLEADING[name])
    elif style == "misleading" and measures[:2] == ["D", "N"]:
        headers["D"], headers["N"] = words["N"], words["D"]
    per = pick(1, 1, 1, 1000, 100_000)
    for name in {"mx", "qx"} & set(measures) if per > 1 and pick(True, False) else ():
        headers[name] += f" (per {per})"
    digits = pick(5, 6, 9)

    def cells(key, name):
        values = truth[key][name] * (per if name in ("mx", "qx") else 1)
        places = (
            2
            if name == "ex"
            else digits - round(np.log10(per))
            if name in ("mx", "qx")
            else digits
            if name == "px"
            else 0
        )
        return [int(value) if places == 0 else float(value) for value in values.round(places)]

    writer = _Writer(words, labels, keys, measures, headers, cells, pick)
    sheets = getattr(writer, layout.replace(", ", "_"))()
    if pick(True, False):
        sheets = {name: [["Table 4"], [], *rows, [], ["Source: the office"]] for name, rows in sheets.items()}
    return Case(sheets, truth, measures, f"{layout}; {headers}; per {per}; {labels[:3]}…{labels[-1]}; {keys[-1]}")


@dataclass
class _Writer:
    words: dict
    labels: list
    keys: list
    measures: list
    headers: dict
    cells: object
    pick: object

    def said(self, key):
        return [self.words.get(part, part) for part in key if part]

    def titles(self):
        return [self.words[name] for name, part in zip(("place", "year", "sex"), self.keys[0], strict=True) if part]

    def body(self, columns):
        rows = [list(row) for row in zip(self.labels, *(self.cells(*one) for one in columns), strict=True)]
        if self.pick(True, False) and all(name in ("D", "N") for _, name in columns):
            rows.append([self.words["total"], *np.sum([row[1:] for row in rows], axis=0).tolist()])
        return rows

    def table(self, key):
        return [[self.words["age"], *self.headers.values()], *self.body([(key, name) for name in self.measures])]

    def wide(self, measures=None):
        columns = list(product(self.keys, measures or self.measures))
        paths = [
            [*self.said(key), *[self.headers[name]] * (not measures)] or [self.words["total"]]
            for key, name in columns
        ]
        if self.pick(True, False) and not measures:
            columns = [(key, name) for name in self.measures for key in self.keys]
            paths = [[self.headers[name], *self.said(key)] for key, name in columns]
        merged = self.pick(True, False)
        header = [
            [
                self.words["age"] * (depth == 0),
                *(
                    "" if merged and at and path[: depth + 1] == paths[at - 1][: depth + 1] else path[depth]
                    for at, path in enumerate(paths)
                ),
            ]
            for depth in range(len(paths[0]))
        ]
        return {"Data": header + self.body(columns)}

    def wide_flat(self):
        columns, joint = list(product(self.keys, self.measures)), self.pick(" ", "_")
        header = [joint.join([self.headers[name], *self.said(key)]) for key, name in columns]
        return {"Data": [[self.words["age"], *header], *self.body(columns)]}

    def keyed(self):
        rows = [[*self.said(key), *row] for key in self.keys for row in self.table(key)[1:]]
        return {"Data": [[*self.titles(), self.words["age"], *self.headers.values()], *rows]}

    def long(self):
        rows = [
            [self.headers[name], *self.said(key), label, value]
            for key, name in product(self.keys, self.measures)
            for label, value in zip(self.labels, self.cells(key, name), strict=True)
        ]
        rows = self.pick(rows, sorted(rows, key=lambda row: row[-2]))
        return {"Data": [["Indicator", *self.titles(), self.words["age"], "Value"], *rows]}

    def _labels(self):
        """Each population's lines; an outer one is written only where it changes."""
        before = []
        for key in self.keys:
            said = self.said(key)
            same = next((at for at, pair in enumerate(zip(before, said, strict=False)) if pair[0] != pair[1]), 0)
            yield key, [[text] for text in said[same:]]
            before = said

    def sections(self):
        return {
            "Data": self.table(self.keys[0])[:1]
            + [row for key, lines in self._labels() for row in lines + self.table(key)[1:]]
        }

    def blocks(self):
        return {"Data": [row for key, lines in self._labels() for row in [*lines, *self.table(key), []]]}

    def panels(self):
        width, gap = len(self.measures) + 1, self.pick([], [""])
        tables = [
            [[" ".join(self.said(key)), *[""] * (width - 1)], *self.table(key)[: len(self.labels) + 1]]
            for key in self.keys
        ]
        return {"Data": [[cell for row in rows for cell in row + gap] for rows in zip(*tables, strict=True)]}

    def sheets(self):
        return {" ".join(self.said(key)) or "Data": self.table(key) for key in self.keys}

    def across(self):
        rows = [
            [*self.said(key), self.headers[name], *self.cells(key, name)]
            for key, name in product(self.keys, self.measures)
        ]
        return {"Data": [[*self.titles(), "Indicator", *self.labels], *rows]}

    def apart(self):
        return {self.words[name]: self.wide([name])["Data"] for name in ("N", "D")[:: self.pick(1, -1)]}


def written(case, seed, folder):
    kind = "xlsx" if list(case.sheets) != ["Data"] or seed % 3 == 0 else ",;"[seed % 3 - 1]
    path = folder / f"file.{'xlsx' if kind == 'xlsx' else 'csv'}"
    if kind == "xlsx":
        with xlsxwriter.Workbook(path, {"in_memory": True}) as book:
            for name, rows in case.sheets.items():
                sheet = book.add_worksheet(name)
                for number, row in enumerate(rows):
                    sheet.write_row(number, 0, row)
        return path
    text = io.StringIO()
    mark = "," if kind == ";" else "."
    rows = [
        [np.format_float_positional(c, trim="0").replace(".", mark) if isinstance(c, float) else c for c in row]
        for row in case.sheets["Data"]
    ]
    csv.writer(text, delimiter=kind).writerows(rows)
    path.write_text(text.getvalue(), encoding="utf-8")
    return path


def verdict(seed, folder):
    """'right', 'asked', 'refused', or what is wrong."""
    case = make(seed)
    try:
        reading = read_file(written(case, seed, folder))
        if any(page.ranges(Fate.UNACCOUNTED) for page in reading.pages):
            return "wrong: figures are missing from the ledger"
        if reading.questions:
            return "asked"
        tables = [(one, abridge(one).table) for one in reading.settled().populations]
    except InputError:
        return "refused"
    if len(tables) != len(case.truth):
        return f"wrong: {len(tables)} populations for {len(case.truth)}"
    for (place, year, sex), truth in case.truth.items():
        own = [
            table
            for one, table in tables
            if one.sex == (sex or "both")
            and {place, year} <= {"", *(dimension.value for dimension in one.dimensions)}
        ]
        if len(own) != 1:
            return f"wrong: {len(own)} populations with the dimensions {place, year, sex}"
        # Survival to the open group, since how long people then live is not in every file.
        found, expected = own[0].lx / own[0].lx[0], truth["lx"] / 1e5
        found = np.pad(found, (0, max(0, len(expected) - len(found))))
        if np.abs(found[: len(expected)] - expected).max() > 0.02:
            return f"wrong: other survivors for {place, year, sex}"
    return "right"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        verdicts = {seed: verdict(seed, Path(scratch)) for seed in range(*map(int, sys.argv[1:]))}
    for seed, found in verdicts.items():
        if found not in ("right", "asked"):
            print(seed, found, "|", make(seed).story)
    print(Counter(found.partition(":")[0] for found in verdicts.values()))
