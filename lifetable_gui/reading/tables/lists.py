"""A list with one row for each of the dead, or each of the living, counted by age."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from datetime import date
from itertools import product
from pathlib import PurePath

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import TOP_AGE, Flags, Floats, Ints
from lifetable_gui.core.notices import InputError, error, note, warning
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.dimensions import Dimension, Kind, name_from, with_headers
from lifetable_gui.document.notation.age_labels import parse_age, parse_days
from lifetable_gui.document.notation.numbers import parse_either
from lifetable_gui.document.notation.vocabulary import concepts_in, means, mentions, plain, sex_codes
from lifetable_gui.document.population import Population, cells_of
from lifetable_gui.language import phrase, tr
from lifetable_gui.reading.ledger import HEADER, KEY, TEXT, Entry, Fate, Page, set_aside
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.registers.dates import Order, read_dates
from lifetable_gui.reading.registers.layout import RegisterLayout, RegisterOptions, find_layout
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.loading import Source
from lifetable_gui.reading.tables.assembly.naming import dimensions_of
from lifetable_gui.reading.tables.headers import role_in

_HEADER_WITHIN, _OPEN_AGE, _FEWEST = 30, 100, 5
_NOT_STATED = phrase("Not stated")

LIST_OF_DEAD = note("list-of-the-dead", "The file lists {count:,.0f} deaths one by one. They were counted by age.")
LIST_OF_LIVING = warning(
    "list-of-the-living",
    "The file lists {count:,.0f} people one by one. From its words or their ages, they were counted as the living. "
    "If they are the dead, say so (--measure deaths).",
)
YEARS_OF_LIST = warning(
    "years-of-list",
    "The deaths run from {first} to {last}, so the years covered were taken as {years:.3g}. Change that if it is wrong (--years).",
)
ORDER_ASSUMED = warning(
    "date-order-assumed", "Nothing shows whether the day or the month comes first in the dates. The day was taken."
)
A_REGISTER = error(
    "a-register",
    "This is a register of the living and the dead, not a table. Open it as a register, which on the command line is `lifetable records`.",
)
NO_AGE = set_aside(warning("no-age-in-list", "the age of these people is missing or cannot be read."))
NO_SEX = set_aside(warning("no-sex-in-list", "the sex of these people is missing or cannot be read."))
FAR_OFF = set_aside(warning("far-off-year", "these deaths are dated years away from all the others."))
_COUNTED = note("counted", "each row is one person, counted at that age.")


@dataclass(frozen=True, eq=False)
class _List:
    header_row: int
    rows: Ints
    age_columns: list[int]
    ages: Floats  # NaN where they cannot be read
    died: Floats | None  # on the scale of years
    is_order_assumed: bool = False


def read_list(page: Page, options: ImportOptions, findings: Findings) -> list[Population] | None:
    """None unless the sheet is such a list."""
    grid = page.grid
    if any(role not in ("ignore", "key") for role in options.columns.values()) or not (found := _find(grid)):
        return None
    header, rows = grid.row(found.header_row), found.rows
    page.mark(found.header_row, slice(None), HEADER)
    page.mark(rows, slice(None), TEXT)
    words = [PurePath(page.file).stem, grid.name, *(" ".join(grid.row(row)) for row in range(found.header_row + 1))]
    role = _whose(found, words, options)
    keys = _keys(page, header, rows)
    died = found.died if role == "deaths" else None
    unusable = {
        NO_AGE: np.isnan(found.ages),
        FAR_OFF: _far_off(died) if died is not None else np.zeros(len(rows), dtype=bool),
    }
    for values, indexes in keys:
        if values[0].kind is Kind.SEX:
            unusable[NO_SEX] = indexes < 0
    kept = ~np.any(list(unusable.values()), axis=0)
    for column in found.age_columns:
        page.mark(rows, column, Entry(Fate.USED, role, _COUNTED))
    for entry, flags in unusable.items():
        page.mark(rows[flags], slice(None), entry)
    findings.tell((LIST_OF_DEAD if role == "deaths" else LIST_OF_LIVING)(count=int(kept.sum())))
    if found.is_order_assumed:
        findings.tell(ORDER_ASSUMED())
    around = [one for text in words[1:-1] for one in dimensions_of(text) if one.kind is Kind.PERIOD][-1:]
    years = options.years
    if died is not None and np.isfinite(died[kept]).any():
        first, last, span = _period(died[kept & np.isfinite(died)])
        around = [Dimension("", Kind.PERIOD, "-".join(map(str, dict.fromkeys((first, last)))))]
        if years == 1 and (years := span) != 1:
            findings.tell(YEARS_OF_LIST(first=first, last=last, years=span))
    base = Population(
        "",
        ("age", role),
        (),
        options.sex or Sex.BOTH,
        years,
        options.births,
        options.completeness,
        source=page.file,
    )
    return _counted(base, np.minimum(found.ages, _OPEN_AGE), kept, keys, around)


def _counted(
    base: Population, ages: Floats, kept: Flags, keys: list[tuple[list[Dimension], Ints]], around: list[Dimension]
) -> list[Population]:
    """Each place gets a table for each sex, even if nobody of that sex died there."""
    places = [key for key in keys if key[0][0].kind is Kind.PLACE]
    sexes = [key for key in keys if key[0][0].kind is Kind.SEX]
    people = zip(
        *(indexes[kept].tolist() for _, indexes in (*places, *sexes)), ages[kept].astype(int).tolist(), strict=True
    )
    counts: dict[tuple[int, ...], Floats] = {}
    for (*key, age), count in Counter(people).items():
        counts.setdefault(tuple(key), np.zeros(_OPEN_AGE + 1))[age] = count
    labels, made = tuple(group_labels(range(_OPEN_AGE + 1))), []
    for place, sex in product(
        sorted({key[: len(places)] for key in counts}), product(*(range(len(values)) for values, _ in sexes))
    ):
        own = [values[at] for (values, _), at in zip((*places, *sexes), (*place, *sex), strict=True)]
        said = [sex_codes([one.value for one in sexes[0][0]])[own[-1].value]] if sexes else []
        made.append(
            replace(
                base,
                name=name_from(own) or PurePath(base.source).stem,
                columns=(labels, cells_of(counts.get((*place, *sex), np.zeros(_OPEN_AGE + 1)))),
                sex=next(iter(said), base.sex),
                dimensions=with_headers((*own, *around)),
            )
        )
    return made


def _keys(page: Page, header: list[str], rows: Ints) -> list[tuple[list[Dimension], Ints]]:
    """For each column of places or of sex: its values, and each row's among them, or -1."""
    keys: list[tuple[list[Dimension], Ints]] = []
    for column, title in enumerate(header):
        is_place = mentions(title, "place") and not concepts_in(title, ("birth-date", "death-date", "code"))
        if not is_place and not (
            mentions(title, "sex") and not any(values[0].kind is Kind.SEX for values, _ in keys)
        ):
            continue
        indexes, texts = page.grid.columns[column].distinct(rows)
        codes = sex_codes(texts)
        meanings = [plain(text) for text in texts] if is_place else [codes.get(text, Sex.BOTH) for text in texts]
        spelt = {
            meaning: text
            for meaning, text in reversed(list(zip(meanings, texts, strict=True)))
            if is_place or meaning is not Sex.BOTH
        }
        known = sorted(spelt)
        numbers = np.array([known.index(meaning) if meaning in spelt else -1 for meaning in meanings])[indexes]
        if np.mean(numbers >= 0) > 0.5:
            page.mark(rows, column, KEY)
            keys.append(
                (
                    [
                        Dimension(title, Kind.PLACE if is_place else Kind.SEX, spelt[one] or tr(_NOT_STATED))
                        for one in known
                    ],
                    numbers,
                )
            )
    return sorted(keys, key=lambda key: len(key[0]))


def _whose(found: _List, words: list[str], options: ImportOptions) -> str:
    said = {concept for text in words for concept in concepts_in(text.replace("_", " "), ("deaths", "population"))}
    if "deaths" in said or found.died is not None or len(found.age_columns) > 1:
        return "deaths"
    if options.measure is Measure.DEATHS and not said:
        return "deaths"
    return "population" if said or np.nanmedian(found.ages) < 48 else "deaths"


def _far_off(died: Floats) -> Flags:
    """Mistyped years: those beyond a gap of three years or more from the run that holds the middle death."""
    years = np.unique(np.floor(died[np.isfinite(died)]))
    if not len(years):
        return np.zeros(len(died), dtype=bool)
    middle = np.floor(np.quantile(died[np.isfinite(died)], 0.5, method="nearest"))
    run = next(run for run in np.split(years, np.flatnonzero(np.diff(years) > 3) + 1) if middle in run)
    return np.asarray(np.isfinite(died) & ((died < run[0]) | (died >= run[-1] + 1)))


def _period(died: Floats) -> tuple[int, int, float]:
    """Whole calendar years, unless the dates show that the list starts or stops within one."""
    first, last = int(died.min()), int(died.max())
    length, spacing = last - first + 1, float(np.ptp(died)) / max(1, len(died) - 1)
    has_days = len(set((died % 1).round(4).tolist())) > 1
    if has_days and length - np.ptp(died) > max(0.2, 8 * spacing):
        return first, last, max(1, round(12 * (float(np.ptp(died)) + 2 * spacing))) / 12
    return first, last, float(length)


def _age_in_years(text: str) -> float:
    """'76', '76,5', '76 th', '3 bulan', '2 tahun 4 bulan'."""
    if (number := parse_either(text, ".")) is not None:
        return number if 0 <= number <= TOP_AGE else np.nan
    if (days := parse_days(text)) and len(re.findall(r"\d+", text)) == 1:
        return days[0] / 365
    label = parse_age(text) or parse_age(re.sub(r"(?<=\D) +\d+ *\D+$", "", text))
    return label.start if label and label.upper in (None, label.start) and not label.is_open else np.nan


def _find(grid: Grid) -> _List | None:
    for row in range(min(grid.height - _FEWEST, _HEADER_WITHIN)):
        header = grid.row(row)
        ages = [
            at
            for at, text in enumerate(header)
            if len(text) < 40 and mentions(text, "age") and not means(text, "total") and parse_age(text) is None
        ]
        events = {
            concept
            for text in header
            if len(text) < 40
            for concept in concepts_in(text, ("birth-date", "death-date"))
        }
        if (ages and sum(map(bool, header)) > min(1, len(header) - 1)) or len(events) == 2:
            return (_by_ages(grid, row, ages[0]) if ages else None) or (
                _by_dates(grid) if len(events) == 2 else None
            )
    return None


def _register(grid: Grid) -> RegisterLayout:
    return find_layout(Source("", [replace(grid, hidden=False)]), RegisterOptions())


def _dates(layout: RegisterLayout, role: str, order: Order) -> Floats:
    indexes, texts = layout.distinct(role)
    points = read_dates(texts).on_year_scale(order, date.today().year)[indexes]
    return np.where(np.isinf(points), np.nan, points)


def _order(layout: RegisterLayout) -> tuple[Order, bool]:
    dates = [read_dates(layout.distinct(role)[1]) for role in ("birth", "death") if role in layout.columns]
    shown = {order for one in dates for order in one.orders_shown()}
    return min(shown, default="dmy"), len(shown) != 1 and any(one.depends_on_order for one in dates)


def _by_dates(grid: Grid) -> _List | None:
    layout = _register(grid)
    if not {"birth", "death"} <= layout.columns.keys() or len(layout.rows) < _FEWEST:
        return None
    order, is_assumed = _order(layout)
    born, died = _dates(layout, "birth", order), _dates(layout, "death", order)
    # A two-digit year of birth belongs to the century before the death.
    ages = np.floor(died - born + 1e-9)
    ages = np.where((ages < 0) & read_dates(layout.distinct("birth")[1]).has_short_years, ages + 100, ages)
    if np.mean(np.isfinite(born)) < 0.5 or np.ptp(born[np.isfinite(born)]) < 20:
        return None
    if np.mean(grid.columns[layout.columns["death"]].filled[layout.rows] & np.isfinite(died)) < 0.9:
        raise InputError(A_REGISTER())
    ages = np.where((ages >= 0) & (ages <= TOP_AGE), ages, np.nan)
    header_row = next(row for row in range(int(layout.rows[0]) - 1, -1, -1) if grid.row(row) == layout.header)
    return _List(
        header_row, layout.rows, [layout.columns["birth"], layout.columns["death"]], ages, died, is_assumed
    )


def _by_ages(grid: Grid, header_row: int, column: int) -> _List | None:
    header = grid.row(header_row)
    others = [at for at in range(len(header)) if at != column]
    below = np.arange(header_row + 1, grid.height)
    rows = below[np.sum([one.filled[below] for one in grid.columns], axis=0) >= min(2, len(header))]
    if len(rows) < _FEWEST or any(_holds_figures(grid, rows[:200], at, header[at]) for at in others):
        return None
    indexes, texts = grid.columns[column].distinct(rows)
    is_person = ~np.array([mentions(text, "total") or text == header[column] for text in texts])[indexes]
    rows, ages = rows[is_person], np.floor(np.array([_age_in_years(text) for text in texts])[indexes][is_person])
    if len(rows) < _FEWEST or np.mean(np.isfinite(ages)) < 0.7 or _is_schedule(ages[np.isfinite(ages)]):
        return None
    layout = _register(grid)
    if not layout.columns.keys().isdisjoint(("event", "entry", "exit")):
        return None
    died = None
    if layout.columns.get("death", column) != column:
        died = _dates(replace(layout, rows=rows), "death", _order(layout)[0])
        if np.mean(np.isfinite(died)) < 0.5:
            raise InputError(A_REGISTER())
    elif years := [at for at in others if means(header[at], "period")]:
        at, written = grid.columns[years[0]].distinct(rows)
        died = read_dates(written).on_year_scale("dmy", date.today().year)[at]
    return _List(header_row, rows, [column], ages, died)


def _holds_figures(grid: Grid, rows: Ints, column: int, header: str) -> bool:
    """As opposed to dates, years, and the numbers of people or of neighbourhoods."""
    cells = grid.columns[column]
    if (
        np.mean(cells.numeric[rows]) < 0.5
        or concepts_in(header, ("code", "sex", "place"))
        or means(header, "period")
    ):
        return False
    values = np.array([parse_either(text, ".") or 0 for text in cells.distinct(rows)[1]])
    is_dated = (
        concepts_in(header, ("birth-date", "death-date"))
        and values.max() > 1500
        and values[values > 0].min() > 1500
        and mentions(header, "date")
    )
    is_serial = len(values) > 3 and np.mean(np.diff(values) == 1) > 0.8
    is_named = (
        role_in(header)
        or concepts_in(header, ("total", "value", "metric", "male", "female"))
        or not any(map(str.isalpha, header))
    )
    return not (is_dated or is_serial) and bool(is_named or np.any(values % 1 > 0))


def _is_schedule(ages: Floats) -> bool:
    """A table has each of its evenly spaced ages equally often, in whatever order."""
    distinct, counts = np.unique(ages, return_counts=True)
    steps = np.diff(distinct)[2:]
    is_even = len(steps) < 1 or np.bincount(steps.astype(int)).max() >= 0.8 * len(steps)
    return bool(is_even and np.bincount(counts).max() >= 0.6 * len(counts)) or bool(np.all(np.diff(ages) > 0))
