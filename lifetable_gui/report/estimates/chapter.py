"""The part of a report that says which ages were measured and which assumed, and shows the evidence."""

from collections.abc import Iterator

from lifetable_gui.core.notices import InputError, Severity
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.estimates.tables import Span, estimated
from lifetable_gui.document.population import Population
from lifetable_gui.language import tr
from lifetable_gui.report.blocks import Block, Figure, Paragraph, Table, Title, explained, table_of
from lifetable_gui.report.estimates.exhibits import TOPICS, exhibit, topics_of


def spans_of(population: Population, source: Abridged) -> tuple[Span, ...]:
    return estimated(population, source.conventions).spans if population.is_estimated else ()


def measured_and_assumed(spans: tuple[Span, ...]) -> Iterator[Block]:
    yield Title(tr("What was measured and what was assumed"), 2)
    yield Table((), tuple((f"{span.ages}: {tr(span.status)}", str(span.how)) for span in spans), (False, False))


def evidence(population: Population, source: Abridged, with_checks: bool) -> Iterator[Block]:
    for topic in topics_of(population, only_used=not with_checks):
        yield Title(tr(TOPICS[topic]), 2)
        try:
            shown = exhibit(topic, population, source.conventions)
        except InputError as failure:
            yield Paragraph(str(failure.notices[0]))
            continue
        yield Paragraph(shown.finding)
        told = set(map(str, source.notices))
        for notice in shown.notices:
            if str(notice) not in told:
                yield Paragraph(
                    tr("Warning: {text}", text=notice) if notice.severity > Severity.NOTE else str(notice), "bullet"
                )
        yield from (Figure(chart, f"{title}.") for title, chart in shown.charts.items())
        for columns in shown.tables.values():
            yield table_of(columns)
            if text := explained(heading for heading in columns.headings[1:] if heading.help):
                yield Paragraph(text, "small")
