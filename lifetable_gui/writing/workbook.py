"""Excel workbooks: real numbers, formats, frozen headers, a chart, and a sheet on how the table was made."""

import re
import tempfile
import traceback
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain
from typing import Any, BinaryIO
from zipfile import ZipFile

from lifetable_gui import __version__
from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.description import assumption_sentences, input_facts, method_facts
from lifetable_gui.core.measures.commutation import COMMUTATION_KEYS
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.district.summary import Summary
from lifetable_gui.document.results.result_columns import (
    LIFE_HEADINGS,
    NAME,
    Columns,
    Heading,
    Value,
    life_columns,
    parameter_columns,
    title_of,
)
from lifetable_gui.language import tr

EXCEL_ROWS = 1_048_576


@contextmanager
def _book(file: BinaryIO) -> Iterator[Any]:
    import xlsxwriter  # slow to load
    from xlsxwriter.exceptions import FileCreateError

    # Rows go to temporary files as they are written, so that a large batch needs little memory.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        try:
            yield book
            book.close()
        except FileCreateError as failure:
            _close_abandoned_archive(failure.args[0])
            raise failure.args[0] from None
        finally:
            for sheet in book.worksheets():
                sheet.row_data_fh.close()


def _close_abandoned_archive(failure: OSError) -> None:
    """XlsxWriter leaves its zip file open when the disk fills, and Python would print a traceback on collecting it."""
    for frame, _ in traceback.walk_tb(failure.__traceback__):
        for value in frame.f_locals.values():
            if isinstance(value, ZipFile):
                with suppress(OSError, ValueError):
                    value.close()


def _number_format(spec: str) -> str:
    match = re.fullmatch(r"(,?)\.(\d)([f%])", spec)
    if match is None:
        return "General"
    return ("#,##0" if match[1] else "0") + ("." + "0" * int(match[2])).rstrip(".") + match[3].strip("f")


class _Sheet:
    """Appends rows under a frozen header, and goes on in a new sheet when one is full."""

    def __init__(self, book: Any, name: str, headings: Sequence[Heading], titles: Sequence[str]) -> None:
        self._book, self._name, self._headings, self._titles, self._count = book, name, headings, titles, 0
        self._formats = [book.add_format({"num_format": _number_format(heading.spec)}) for heading in headings]
        self._start()

    def _start(self) -> None:
        self._count += 1
        self.sheet = self._book.add_worksheet(self._name if self._count == 1 else f"{self._name} {self._count}")
        self.sheet.freeze_panes(1, 0)
        self.sheet.repeat_rows(0)
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        for index, (heading, title) in enumerate(zip(self._headings, self._titles, strict=True)):
            style = {"bold": True, "bottom": 1, "bg_color": "#E8EEF4", "align": "right" if heading.spec else "left"}
            self.sheet.set_column(index, index, max(len(title) + 2, 11 if heading.spec else 24))
            self.sheet.write_string(0, index, title, self._book.add_format(style))
        self.rows = 1

    def add(self, rows: Sequence[Sequence[Value]]) -> None:
        if self.rows + len(rows) > EXCEL_ROWS:
            self._start()
        for row in rows:
            for index, value in enumerate(row):
                if isinstance(value, str):
                    if value:
                        self.sheet.write_string(self.rows, index, value)
                elif value == value:
                    self.sheet.write_number(self.rows, index, value, self._formats[index])
            self.rows += 1


class _LifeSheet(_Sheet):
    """Its headers are those of the CSV output, so that programs and Lifetable itself can read it back."""

    def __init__(self, book: Any, name: str, keys: Sequence[str], first: Columns | None) -> None:
        headings = LIFE_HEADINGS | {heading.key: heading for heading in (first.headings if first else ())}
        super().__init__(book, name, [NAME, *(headings[key] for key in keys)], ["table", *keys])
        self._keys = keys

    def add_table(self, name: str, columns: Columns) -> None:
        by_key = {heading.key: values for heading, values in zip(columns.headings, columns.values, strict=True)}
        blank = [""] * columns.height
        self.add(list(zip([name] * columns.height, *(by_key.get(key, blank) for key in self._keys), strict=True)))


def write_life_tables(
    file: BinaryIO, outcomes: Iterable[Outcome], abridged_keys: Sequence[str], complete_keys: Sequence[str] | None
) -> None:
    remaining = iter(outcomes)
    leading: list[Outcome] = []
    for outcome in remaining:
        leading.append(outcome)
        if outcome.table is not None:
            break
    first = leading[-1]
    with _book(file) as book:
        shape = life_columns(first.source) if first.source else None
        # New columns go after the old ones.
        keys = sorted([*(complete_keys or ()), "origin"], key=lambda key: key in COMMUTATION_KEYS)
        complete = _LifeSheet(book, tr("Complete table"), keys, shape) if complete_keys else None
        charted = complete.sheet if complete else None
        abridged = _LifeSheet(book, tr("Abridged table"), abridged_keys, shape)
        charted = charted or abridged.sheet
        conventions = first.source.conventions if first.source else Conventions()
        noted = Summary(conventions, first.result.recipe if first.result else None)
        for outcome in noted.noting(chain(leading, remaining)):
            if outcome.table is not None and outcome.source is not None:
                abridged.add_table(outcome.population.name, life_columns(outcome.source))
            if complete and outcome.result:
                complete.add_table(outcome.population.name, life_columns(outcome.result))
        columns = noted.columns(for_people=True)
        summary = _Sheet(book, tr("Summary"), columns.headings, list(map(title_of, columns.headings)))
        summary.add(list(zip(*columns.values, strict=True)))
        if first.table is not None:
            _add_chart(
                book,
                charted,
                first.population.name,
                len(first.table.ages) - 1,
                len(complete_keys or abridged_keys) + 3,
            )
            _add_description(book, first, summary.rows > 2)


def _add_chart(book: Any, sheet: Any, name: str, rows: int, column: int) -> None:
    chart = book.add_chart({"type": "scatter", "subtype": "straight"})
    ages, qx = ([sheet.name, 1, index, rows, index] for index in (1, 4))
    chart.add_series({"categories": ages, "values": qx, "line": {"color": "#0072B2", "width": 2}})
    # By reference: a name given as text would be parsed if it looked like a formula.
    chart.set_title({"name": [sheet.name, 1, 0], "data": [name], "name_font": {"size": 12}})
    chart.set_x_axis({"name": tr("Age"), "label_position": "low", "num_format": "0", "min": 0})
    chart.set_y_axis(
        {
            "name": tr("Probability of dying (qx)"),
            "log_base": 10,
            "num_format": "0.0####",
            "crossing": "min",
            "max": 1,
        }
    )
    chart.set_legend({"none": True})
    chart.set_size({"width": 640, "height": 400})
    sheet.insert_chart(1, column, chart)


def _add_description(book: Any, outcome: Outcome, is_one_of_many: bool) -> None:
    assert outcome.source is not None
    population, result = outcome.population, outcome.result
    rows: list[Sequence[Value]] = [
        (tr("Made with"), f"Lifetable {__version__}"),
        (tr("Population name"), population.name),
    ]
    if is_one_of_many:
        rows.append(
            (tr("Note"), tr("All populations were treated alike. The details below are those of the first."))
        )
    rows += [(tr("Source"), population.source), (tr("Notes"), population.notes), *input_facts(outcome.source)]
    if result is not None:
        rows += [*method_facts(result.recipe), *((tr("Assumption"), text) for text in assumption_sentences(result))]
    rows += [(tr("Notice"), str(notice)) for notice in outcome.notices]
    sheet = book.add_worksheet(tr("How it was made"))
    bold, wrapped = (
        book.add_format({"bold": True, "valign": "top"}),
        book.add_format({"text_wrap": True, "align": "left", "valign": "top"}),
    )
    sheet.set_column(0, 0, 28, bold)
    sheet.set_column(1, 1, 100, wrapped)
    sheet.set_column(2, 3, 18)
    rows = [row for row in rows if row[1]]
    if result is not None and result.parameters:
        fitted = parameter_columns(result.parameters)
        rows += [(), list(map(title_of, fitted.headings)), *zip(*fitted.values, strict=True)]
    for number, row in enumerate(rows):
        for index, value in enumerate(row):
            if value == value:
                (sheet.write_string if isinstance(value, str) else sheet.write_number)(number, index, value)


def write_columns(file: BinaryIO, name: str, columns: Columns) -> None:
    with _book(file) as book:
        sheet = _Sheet(book, name, columns.headings, [heading.key for heading in columns.headings])
        sheet.add(list(zip(*columns.values, strict=True)))


def write_blank(file: BinaryIO) -> None:
    """A workbook for a clerk to fill in. The ages are text, so that Excel cannot turn them into dates."""
    with _book(file) as book:
        sheet = book.add_worksheet(tr("Data"))
        bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF4", "text_wrap": True})
        sheet.set_column(0, 0, 16, book.add_format({"num_format": "@"}))
        sheet.set_column(1, 4, 24)
        sheet.write_string(
            0, 0, tr("Fill in the figures, with 0 where nobody died. Then open this file in Lifetable.")
        )
        titles = [f"{tr(what)} {tr(who)}" for who in ("Male", "Female") for what in ("Deaths", "Population")]
        sheet.write_row(2, 0, [tr("Age"), *titles], bold)
        labels = group_labels(usual_groups())
        for row, label in enumerate(labels, 3):
            sheet.write_string(row, 0, label)
        sheet.data_validation(3, 1, 2 + len(labels), 4, {"validate": "decimal", "criteria": ">=", "value": 0})
        sheet.freeze_panes(3, 1)
