"""Telling a list of people from a table by age, and reading each person's age, sex and date of death."""

import re
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from lifetable_gui.core.arrays import TOP_AGE, Floats, Ints
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.notation.age_labels import parse_age, parse_days
from lifetable_gui.document.notation.numbers import DASHES, parse_either
from lifetable_gui.document.notation.vocabulary import concepts_in, means, mentions, sex_codes
from lifetable_gui.reading.registers.dates import Order, read_dates
from lifetable_gui.reading.registers.layout import RegisterLayout, RegisterOptions, find_layout
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.loading import Source
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.view import taken

_HEADER_WITHIN, _FEWEST = 30, 5

A_REGISTER = error(
    "a-register",
    "This is a register of the living and the dead, not a table. Open it as a register, which on the command line is "
    "`lifetable records`.",
)


@dataclass(frozen=True, eq=False)
class People:
    header_rows: list[int]
    header: list[str]  # a heading over several columns stands over each
    subheads: list[str]
    rows: Ints
    age_columns: list[int]
    ages: Floats  # NaN where they cannot be read
    died: Floats | None = None  # on the scale of years
    is_order_assumed: bool = False

    @property
    def sex_columns(self) -> dict[int, Sex]:
        """Where a person's age, or a tick, stands under 'L' or under 'P'."""
        codes = sex_codes(filter(None, self.subheads))
        found = {
            at: codes[text] for at, text in enumerate(self.subheads) if codes.get(text, Sex.BOTH) is not Sex.BOTH
        }
        return found if len(found) == len(set(found.values())) == 2 else {}


def find_people(grid: Grid) -> People | None:
    for row in range(min(grid.height - 2, _HEADER_WITHIN)):
        header = grid.row(row)
        if sum(map(bool, header)) < min(2, len(header)):
            continue
        ages = [
            at
            for at, text in enumerate(header)
            if len(text) < 40 and mentions(text, "age") and parse_age(text) is None
        ]
        events = {
            concept
            for text in header
            if len(text) < 40
            for concept in concepts_in(text, ("birth-date", "death-date"))
        }
        if len(ages) > 1 and any(_is_column_of_a_table(grid, row, at) for at in ages):
            return None
        if ages or len(events) == 2:
            # Of 'Age of informant' and 'Age', the one that speaks of death, or else says least.
            own = min(ages, key=lambda at: (not mentions(header[at], "death-date"), len(header[at])), default=None)
            return (None if own is None else _by_ages(grid, row, own)) or (
                _by_dates(grid, row) if len(events) == 2 else None
            )
    return None


def _is_column_of_a_table(grid: Grid, header_row: int, column: int) -> bool:
    indexes, texts = grid.columns[column].distinct(slice(header_row + 1, None))
    starts = np.array([label.start if (label := parse_age(text)) else np.nan for text in texts])[indexes]
    return len(np.unique(starts[np.isfinite(starts)])) >= _FEWEST and _is_schedule(starts[np.isfinite(starts)])


def _age_in_years(text: str) -> float:
    """'76', '76,5', '76 th', '3 bulan', '2 tahun 4 bulan'."""
    if (number := parse_either(text, ".")) is not None:
        return number if 0 <= number <= TOP_AGE else np.nan
    if (days := parse_days(text)) and len(re.findall(r"\d+", text)) == 1:
        return days[0] / 365
    label = parse_age(re.sub(r"(?<=[^\W\d]) +\d+ *\D+$", "", text)) or parse_age(text)
    return label.start if label and label.upper in (None, label.start) and not label.is_open else np.nan


def _register(grid: Grid, header_row: int) -> RegisterLayout:
    """From the header down, since a title may speak of deaths too. Its rows count from the header."""
    rows = np.arange(header_row, grid.height)
    return find_layout(Source("", [Grid("", [taken(column, rows) for column in grid.columns])]), RegisterOptions())


def _dates(layout: RegisterLayout, role: str, order: Order) -> Floats:
    indexes, texts = layout.distinct(role)
    points = read_dates(texts).on_year_scale(order, date.today().year)[indexes]
    return np.where(np.isinf(points), np.nan, points)


def _order(layout: RegisterLayout) -> tuple[Order, bool]:
    """And whether it is only assumed."""
    dates = [read_dates(layout.distinct(role)[1]) for role in ("birth", "death") if role in layout.columns]
    shown = {order for one in dates for order in one.orders_shown()}
    return min(shown, default="dmy"), len(shown) != 1 and any(one.depends_on_order for one in dates)


def _by_dates(grid: Grid, header_row: int) -> People | None:
    layout = _register(grid, header_row)
    if not {"birth", "death"} <= layout.columns.keys() or len(layout.rows) < _FEWEST:
        return None
    order, is_assumed = _order(layout)
    born, died = _dates(layout, "birth", order), _dates(layout, "death", order)
    if np.mean(np.isfinite(born)) < 0.5 or np.ptp(born[np.isfinite(born)]) < 20 or _is_table(grid, header_row):
        return None
    if np.mean(np.isfinite(died)) < 0.9:
        raise InputError(A_REGISTER())
    ages = np.floor(died - born + 1e-9)
    # A two-digit year of birth belongs to the century before the death.
    ages = np.where((ages < 0) & read_dates(layout.distinct("birth")[1]).has_short_years, ages + 100, ages)
    ages = np.where((ages >= 0) & (ages <= TOP_AGE), ages, np.nan)
    columns = [layout.columns["birth"], layout.columns["death"]]
    return People([header_row], grid.row(header_row), [], layout.rows + header_row, columns, ages, died, is_assumed)


def _is_table(grid: Grid, header_row: int) -> bool:
    """Large counts of births and deaths can pass for a spreadsheet's dates."""
    return (
        any(role_in(text) == "population" for text in grid.row(header_row)) and grid.height - header_row <= TOP_AGE
    )


def _headers(grid: Grid, row: int) -> tuple[list[str], list[str]]:
    header, below = grid.row(row), grid.row(row + 1)
    if (
        sum(map(bool, below)) < 2
        or any(sign.isdigit() for cell in below for sign in cell)
        or all(header[at] for at, cell in enumerate(below) if cell)
    ):
        return header, []
    for at in range(1, len(header)):
        header[at] = header[at] or header[at - 1] * bool(below[at])
    return header, below


def _ages(grid: Grid, rows: Ints, columns: list[int], subheads: list[str]) -> Floats:
    """From one column; or from those for years, months and days; or from those for each sex."""
    parts = []
    for at in columns:
        indexes, texts = grid.columns[at].distinct(rows)
        unit = subheads[at] if subheads and concepts_in(subheads[at], ("months", "weeks", "days")) else ""
        parts.append(
            np.array(
                [
                    np.nan if text in DASHES or not text else _age_in_years(f"{text} {unit}".strip())
                    for text in texts
                ]
            )[indexes]
        )
    return np.where(np.isnan(parts).all(axis=0), np.nan, np.floor(np.nansum(parts, axis=0)))


def _by_ages(grid: Grid, header_row: int, column: int) -> People | None:
    header, subheads = _headers(grid, header_row)
    own = [
        at
        for at in range(column, column + 3)
        if at < len(header) and header[at] == header[column] and (subheads or at == column)
    ]
    below = np.arange(header_row + 1 + bool(subheads), grid.height)
    rows = below[np.sum([one.filled[below] for one in grid.columns], axis=0) >= min(2, len(header))]
    titles = [" ".join(pair) for pair in zip(header, subheads, strict=True)] if subheads else header
    if len(rows) < 2 or any(
        _holds_figures(grid, rows[:200], at, titles[at]) for at in range(len(header)) if at not in own
    ):
        return None
    is_person = np.ones(len(rows), dtype=bool)
    for at in {0, 1, column} & set(range(len(header))):
        # A long list repeats its header on every page.
        is_person &= ~grid.columns[at].where(lambda text: means(text, "total") or text == header[column])[rows]
    rows = rows[is_person]
    ages = _ages(grid, rows, own, subheads)
    has_names = any(mentions(text, "name") for text in header)
    if (
        not len(rows)
        or np.mean(np.isfinite(ages)) < 0.7
        or np.nanmax(ages) < 2
        or (len(rows) < _FEWEST and not has_names)
    ):
        return None
    if _is_schedule(ages[np.isfinite(ages)]) and not (has_names and len(rows) < 15):
        return None
    layout = _register(grid, header_row)
    if not layout.columns.keys().isdisjoint(("event", "entry", "exit")):
        return None
    found = People([header_row, header_row + 1][: 1 + bool(subheads)], header, subheads, rows, own, ages)
    if layout.columns.get("death", column) not in own:
        died = _dates(replace(layout, rows=rows - header_row), "death", _order(layout)[0])
        if np.mean(grid.columns[layout.columns["death"]].filled[rows]) < 0.5 and mentions(
            header[layout.columns["death"]], "date"
        ):
            raise InputError(A_REGISTER())
        return replace(found, died=died) if np.mean(np.isfinite(died)) > 0.5 else found
    for at in (at for at in range(len(header)) if at not in own and means(header[at], "period")):
        indexes, years = grid.columns[at].distinct(rows)
        return replace(found, died=read_dates(years).on_year_scale("dmy", date.today().year)[indexes])
    return found


def _holds_figures(grid: Grid, rows: Ints, column: int, header: str) -> bool:
    """As opposed to dates, years, ticks, and the numbers of people or of neighbourhoods."""
    cells = grid.columns[column]
    if (
        np.mean(cells.numeric[rows]) < 0.5
        or concepts_in(header, ("code", "sex", "place", "age"))
        or means(header, "period")
    ):
        return False
    values = np.array([parse_either(text, ".") or 0 for text in cells.distinct(rows)[1]])
    is_dated = (
        mentions(header, "date")
        and np.all((values == 0) | (values > 1500))
        and not concepts_in(header, ("total", "population"))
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
