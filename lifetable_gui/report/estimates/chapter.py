"""The part of a report that says which ages were measured and which assumed, and shows the evidence."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from lifetable_gui.core.description import Facts
from lifetable_gui.core.notices import InputError, Severity
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.document.estimates.parts import Span
from lifetable_gui.document.estimates.tables import estimated
from lifetable_gui.document.population import Population
from lifetable_gui.language import number, tr
from lifetable_gui.report.blocks import Block, Figure, Paragraph, Table, Title, explained, table_of
from lifetable_gui.report.estimates.exhibits import TOPICS, exhibit, topics_of


def spans_of(population: Population, source: Abridged) -> tuple[Span, ...]:
    return estimated(population, source.conventions).spans if population.is_estimated else ()


def measured_and_assumed(spans: tuple[Span, ...]) -> Iterator[Block]:
    yield Title(tr("What was measured and what was assumed"), 2)
    yield Table((), tuple((f"{span.ages}: {tr(span.status)}", str(span.how)) for span in spans), (False, False))


def choices_of(population: Population) -> Facts:
    """Those that its figures alone do not show."""
    chosen, is_direct = population.estimation, population.kind is DataKind.DIRECT
    return [
        (tr("First census") if is_direct else tr("Date"), chosen.date),
        (tr("Second census"), chosen.second_date),
        (tr("Mean age at births"), number(chosen.mean_age) if chosen.mean_age else ""),
    ]


def estimates_among(outcomes: Sequence[Outcome]) -> Iterator[Block]:
    """For a report on many places: each way in which their tables were estimated, and how many were."""
    alike: dict[object, list[tuple[Population, Abridged]]] = defaultdict(list)
    for outcome in outcomes:
        if (one := outcome.population).is_estimated and outcome.source is not None:
            way = (one.roles, one.estimation.family, one.estimation.correction is None, one.children is None)
            alike[way].append((one, outcome.source))
    for members in alike.values():
        population, source = members[0]
        yield Paragraph(
            tr(
                "{count:,.0f} of the tables rest on indirect estimates, whose errors no interval here allows for. "
                "Each was made as that of “{name}” was:",
                count=len(members),
                name=population.name,
            )
        )
        yield from (Paragraph(str(span.how), "bullet") for span in spans_of(population, source))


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
