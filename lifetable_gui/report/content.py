"""What a report says. The PDF, Word and HTML renderings all start from this, and all text in it is plain."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import count

from lifetable_gui import __version__
from lifetable_gui.core.checking.heaping import heaping_of
from lifetable_gui.core.description import (
    COMPARED_ALONE,
    Facts,
    assumption_sentences,
    input_facts,
    method_facts,
    method_name,
)
from lifetable_gui.core.expansion import Expansion
from lifetable_gui.core.judging.comparison import Basis, Criteria, Score, ranked, verdict
from lifetable_gui.core.measures.commutation import COMMUTATION_KEYS
from lifetable_gui.core.measures.decomposition import arriaga
from lifetable_gui.core.measures.headline import headline, main_sentence, other_sentences
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import Severity
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.population import ROLE_NAMES, Population
from lifetable_gui.document.project import Credits
from lifetable_gui.document.results.comparison_columns import ranking_columns
from lifetable_gui.document.results.result_columns import (
    Columns,
    Heading,
    life_columns,
    parameter_columns,
    populations_side_by_side,
)
from lifetable_gui.language import tr
from lifetable_gui.report.blocks import Block, Figure, Paragraph, Table, Title, explained, table_of
from lifetable_gui.report.charts import digit_chart, gap_chart, gap_sentence, overlay_chart, table_chart
from lifetable_gui.report.counted import counted_sentences, is_told_in_full
from lifetable_gui.report.estimates.chapter import choices_of, evidence, measured_and_assumed, spans_of

_MOST_CURVES, _BEST_CURVES = 12, 4
FEWEST_ROWS = 12  # that the end of a table takes to a new page
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, eq=False)
class Report:
    title: str
    byline: str
    author: str
    blocks: tuple[Block, ...]
    footer: str


@dataclass(frozen=True, eq=False)
class Comparison:
    scores: Sequence[Score]
    criteria: Criteria


def printable(text: str) -> str:
    """Without the control characters that XML forbids."""
    return _CONTROLS.sub(" ", text)


def has_note(report: Report, index: int) -> bool:
    """Whether the block is followed by small print, which must stay on its page."""
    return any(isinstance(one, Paragraph) and one.style == "small" for one in report.blocks[index + 1 : index + 2])


def describe(
    outcomes: Sequence[Outcome], credits: Credits, comparisons: dict[Outcome, Comparison], with_checks: bool = False
) -> Report:
    """`with_checks` adds the completeness of the deaths, and which model family fits."""
    many = len(outcomes) > 1
    blocks = list(_overview(outcomes)) if many else []
    for outcome in outcomes:
        if outcome.result is not None:
            blocks += [Title(outcome.population.name, 1, new_page=True)] * many
            blocks += _population(outcome.population, outcome.result, comparisons.get(outcome), with_checks)
    name = "" if many else outcomes[0].population.name
    return assembled(blocks, credits, tr("Life table: {name}", name=name) if name else tr("Life tables"), name)


def assembled(blocks: Sequence[Block], credits: Credits, usual_title: str, subject: str) -> Report:
    """With its figures numbered. Under a title of the user's own, the byline names the subject."""
    numbers = count(1)
    blocks = [
        replace(block, caption=tr("Figure {number}. {caption}", number=next(numbers), caption=block.caption))
        if isinstance(block, Figure)
        else block
        for block in blocks
    ]
    title, subject = (credits.title, subject) if credits.title else (usual_title, "")
    byline = " · ".join(filter(None, (subject, credits.office, credits.author, date.today().isoformat())))
    footer = tr("Made with Lifetable {version}", version=__version__)
    return Report(printable(title), printable(byline), printable(credits.author), tuple(blocks), footer)


def _facts(facts: Facts) -> Table:
    return Table((), tuple(fact for fact in facts if fact[1]), (False, False))


def _overview(outcomes: Sequence[Outcome]) -> Iterator[Block]:
    yield Title(tr("The populations compared"), 1)
    columns = populations_side_by_side(outcomes)
    fitted = [heading.key for heading in columns.headings if heading.key.startswith("parameter_")]
    yield table_of(
        columns.only(*(heading.key for heading in columns.headings if heading.key not in (*fitted, "notices")))
    )
    for outcome in outcomes:
        if outcome.errors:
            yield Paragraph(
                tr("No table for “{name}”: {reason}", name=outcome.population.name, reason=outcome.errors[0]),
                "bullet",
            )
    if fitted:
        yield Title(tr("Parameters"), 2)
        yield table_of(columns.only("table", *fitted))
    tables = [(outcome.population.name, outcome.table) for outcome in outcomes if outcome.table is not None]
    if 1 < len(tables) <= _MOST_CURVES:
        yield Figure(overlay_chart(tables, "qx"), tr("The probability of dying at each age, on a log scale."))
    if (
        len(tables) == 2
        and max(table.first_age for _, table in tables) < min(table.open_age for _, table in tables) - 5
    ):
        gap = arriaga(tables[0][1], tables[1][1])
        yield Figure(gap_chart(gap), tr("The gap in life expectancy, split by age (Arriaga 1984)."))
        yield Paragraph(gap_sentence(gap, tables[0][0], tables[1][0]))


def _population(
    population: Population, result: Expansion, comparison: Comparison | None, with_checks: bool
) -> Iterator[Block]:
    figures = headline(result.table)
    warnings = [notice for notice in result.notices if notice.severity > Severity.NOTE]
    yield Title(tr("Summary"), 2)
    yield Paragraph(main_sentence(figures), "lead")
    yield Paragraph(other_sentences(figures))
    if counted := counted_sentences(result.notices):
        yield Paragraph(counted)
    caption = tr(
        "The probability of dying at each age, on a log scale. Each age group of the data is drawn as its one-year "
        "equivalent. Method: {method}.",
        method=method_name(result.recipe),
    )
    yield Figure(table_chart(result, "qx"), caption)
    if spans := spans_of(population, result.source):
        yield from measured_and_assumed(spans)
    yield Title(tr("Data checks"), 2)
    if not warnings:
        yield Paragraph(tr("The checks found nothing to warn of."))
    yield from (Paragraph(tr("Warning: {text}", text=notice), "bullet") for notice in warnings)
    told = [*warnings, *(span.how for span in spans)]
    notes = (notice for notice in result.notices if notice not in told and not is_told_in_full(notice))
    yield from (Paragraph(str(notice), "bullet") for notice in notes)
    if heaping := heaping_of(result.source.observations):
        yield Figure(digit_chart(heaping), tr("Ages by their last digit."))

    yield from evidence(population, result.source, with_checks)

    yield Title(tr("Method and assumptions"), 2)
    yield _facts(method_facts(result.recipe))
    yield from (Paragraph(text, "bullet") for text in assumption_sentences(result))
    if result.parameters:
        yield table_of(parameter_columns(result.parameters))
    yield Title(tr("Input"), 2)
    yield _facts(
        [
            (tr("Source"), population.source),
            (tr("Notes"), population.notes),
            *choices_of(population),
            *input_facts(result.source),
        ]
    )
    yield table_of(_input_columns(population))
    if population.children is not None:
        yield _facts([(tr("Under age 5"), population.children.name), *choices_of(population.children)])
        yield table_of(_input_columns(population.children))
    yield Figure(table_chart(result, "lx"), tr("Survivors to each age."))
    if comparison is not None:
        yield from _comparison(comparison)
        if result.recipe.borrows:
            yield Paragraph(tr(COMPARED_ALONE), "small")

    shown = ("age", "mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex", "ex_low", "ex_high")
    yield Title(tr("Abridged table"), 2)
    yield table_of(life_columns(result.source, labelled=True).only(*shown))
    if result.source.counts is not None:
        yield Paragraph(
            tr("Low and high are 95% limits, by Chiang's variance with Silcocks's term for the open group."),
            "small",
        )
    yield Title(tr("Complete table"), 2, new_page=True)
    yield Paragraph(
        tr(
            "mx: death rate. qx: probability of dying. lx: survivors. dx: deaths. Lx: person-years lived. "
            "Tx: person-years left. ex: life expectancy."
        )
        + f" {tr('Low and high are 95% limits.')}" * (result.table.ex_band is not None),
        "small",
    )
    complete = ("age", "mx", "qx", "qx_low", "qx_high", "lx", "dx", "Lx", "Tx", "ex", "ex_low", "ex_high", "origin")
    yield table_of(life_columns(result, labelled=True).only(*complete))
    if result.recipe.interest is not None:
        columns = life_columns(result, labelled=True).only("age", *COMMUTATION_KEYS)
        yield Title(
            tr("Commutation columns at {rate}% interest", rate=100 * result.recipe.interest), 2, new_page=True
        )
        yield Paragraph(explained(columns.headings[1:]), "small")
        yield table_of(columns)


def _input_columns(population: Population) -> Columns:
    used = [
        (role, column)
        for role, column in zip(population.roles, population.columns, strict=True)
        if role != "ignore"
    ]
    headings = tuple(
        Heading(role, ROLE_NAMES[role], ",.7g" if role in ("mx", "qx", "lx", "dx", "ax", "ex") else ",.9g")
        for role, _ in used
    )
    return Columns(headings, tuple([column[row] for row in population.filled_rows] for _, column in used))


def _comparison(comparison: Comparison) -> Iterator[Block]:
    yield Title(tr("Comparison of methods"), 2)
    if best := verdict(comparison.scores, comparison.criteria):
        yield Paragraph(" ".join([*map(str, best), tr("Methods that cover only some ages are listed last.")]))
    done = [score for score in ranked(comparison.scores) if score.result is not None]
    measures = (
        ("true_error", "sum_sq_abs", "sum_sq_rel")
        if any(score.basis is Basis.TRUTH for score in done)
        else ("score", "held_out", "record")
    )
    columns = ranking_columns(done).only(
        "rank", "method", *measures, "own_share", "e0", "e65", "benchmark_gap", "rises"
    )
    yield table_of(columns)
    yield Paragraph(explained(columns.only(*measures, "own_share", "rises").headings), "small")
    for score in comparison.scores:
        if score.failure is not None:
            yield Paragraph(f"{tr(METHODS[score.method].name)}: {score.failure}", "small")
    if results := [score.result for score in done[:_BEST_CURVES] if score.result]:
        curves = [(method_name(result.recipe), result.table) for result in results]
        yield Figure(overlay_chart(curves, "qx", results[0].source.table), tr("The methods that rank highest."))
