"""What a report is made of. All text in it is plain."""

from collections.abc import Iterable
from dataclasses import dataclass

from lifetable_gui.document.results.result_columns import Columns, Heading, title_of
from lifetable_gui.language import tr
from lifetable_gui.report.charts import Chart


@dataclass(frozen=True)
class Title:
    text: str
    level: int
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    style: str = "body"  # or 'lead', 'bullet', 'small'


@dataclass(frozen=True)
class Table:
    """Without a header it is a list of labels and their values."""

    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    numeric: tuple[bool, ...]
    subheads: frozenset[int] = frozenset()  # rows that head those below them, in bold


@dataclass(frozen=True, eq=False)
class Figure:
    chart: Chart
    caption: str


Block = Title | Paragraph | Table | Figure


def table_of(columns: Columns) -> Table:
    width = range(len(columns.headings))
    rows = tuple(tuple(columns.shown(row, column) for column in width) for row in range(columns.height))
    return Table(
        tuple(map(title_of, columns.headings)), rows, tuple(bool(heading.spec) for heading in columns.headings)
    )


def explained(headings: Iterable[Heading]) -> str:
    return " ".join(f"{title_of(heading)}: {tr(heading.help)}" for heading in headings)
