"""What there is to show of a population's indirect estimates: a finding in words, its charts and its tables."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from lifetable_gui.core.indirect.completeness import METHODS, Estimate
from lifetable_gui.core.notices import Notice
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.document.estimates.children import children_of
from lifetable_gui.document.estimates.families import by_each_family, fits_of
from lifetable_gui.document.estimates.orphans import orphans_of
from lifetable_gui.document.estimates.registration import Registration, registration_of
from lifetable_gui.document.estimates.tables import estimated
from lifetable_gui.document.population import Population
from lifetable_gui.document.results import estimate_columns as columns
from lifetable_gui.document.results.result_columns import Columns
from lifetable_gui.language import phrase, tr
from lifetable_gui.report.charts import Chart
from lifetable_gui.report.counted import counted_sentences
from lifetable_gui.report.estimates import charts

TOPICS = {
    "children": phrase("Child mortality"),
    "orphans": phrase("Adult mortality"),
    "completeness": phrase("Completeness"),
    "spread": phrase("Spread across families"),
    "families": phrase("Which family fits"),
}


@dataclass(frozen=True, eq=False)
class Exhibit:
    finding: str
    charts: dict[str, Chart]  # by title, the main one first
    tables: dict[str, Columns]
    notices: tuple[Notice, ...] = ()
    registration: Registration | None = None
    estimates: dict[str, Estimate] = field(default_factory=dict)  # of completeness, by the title of their chart


def topics_of(population: Population, only_used: bool = False) -> list[str]:
    """`only_used` leaves out the checks that its table does not rest on."""
    kind, is_direct = population.kind, population.kind is DataKind.DIRECT
    is_judged = population.estimation.correction is not None or population.has_figures("population2")
    applies = {
        "orphans": kind is DataKind.ORPHANS,
        "completeness": is_direct and population.has_counts and (is_judged or not only_used),
        "children": kind is DataKind.CHILDREN or population.children is not None,
        "spread": not is_direct,
        "families": is_direct and not only_used,
    }
    return [topic for topic, holds in applies.items() if holds]


def exhibit(topic: str, population: Population, conventions: Conventions) -> Exhibit:
    """Raises an `InputError` if the data do not allow it."""
    return _EXHIBITS[topic](population, conventions)


def _when(date: float) -> str:
    return " " + tr("That refers to about {date:.1f}.", date=date) if np.isfinite(date) else ""


def _children(population: Population, _: Conventions) -> Exhibit:
    population = population.children or population
    found, by_family = children_of(population), by_each_family(population, children_of)
    mean, finding = found.headline, ""
    if mean is not None:
        finding = tr(
            "Of 1,000 newborns, {q1:.1f} die before age 1 and {q5:.1f} before age 5, by {model} and the mothers aged {ages}.",
            q1=1000 * mean.q1,
            q5=1000 * mean.q5,
            model=found.model.title,
            ages=f"{mean.first_age}-{mean.last_age}",
        ) + _when(mean.date)
    others = [(one.date, one.q5) for key, one in by_family.items() if key != found.model.family]
    used = range(mean.first_age, mean.last_age) if mean else range(0)
    chart = charts.trend_chart(found.ages, found.date, {"5q0": found.q5, "1q0": found.q1}, others, used)
    tables = {
        tr("By age of mother"): columns.children_columns(found, labelled=True).without_empty(),
        tr("Means by family"): columns.child_means_columns(by_family).without_empty(),
    }
    return Exhibit(finding, {tr("Child mortality over time, by age of mother"): chart}, tables, found.notices)


def _orphans(population: Population, _: Conventions) -> Exhibit:
    found = orphans_of(population)
    mean, finding = found.headline, ""
    if mean is not None:
        finding = tr(
            "Of 1,000 people aged 15, {q:.0f} die before 60, by {model} and the respondents aged {ages}.",
            q=1000 * mean.q45_15,
            model=found.model.title,
            ages=f"{mean.first_age}-{mean.last_age}",
        ) + _when(mean.date)
    by_family = by_each_family(population, orphans_of)
    others = [(one.date, one.q45_15) for key, one in by_family.items() if key != found.model.family]
    used = range(mean.first_age, mean.last_age) if mean else range(0)
    chart = charts.trend_chart(found.ages, found.date, {"45q15": found.q45_15}, others, used)
    tables = {tr("By age of respondent"): columns.orphan_columns(found, labelled=True).without_empty()}
    return Exhibit(finding, {tr("Adult mortality over time, by age of respondent"): chart}, tables, found.notices)


def _completeness(population: Population, _: Conventions) -> Exhibit:
    registration = registration_of(population)
    chosen, found = registration.chosen, registration.found
    finding = tr("{method} finds no completeness on these ages.", method=METHODS[chosen.method])
    if not chosen.failed:
        finding = tr(
            "About {share:.0%} of adults' deaths are registered, by {method}.",
            share=chosen.completeness,
            method=METHODS[chosen.method],
        )
    if (spread := registration.spread) is not None:
        finding += f" {spread}"
    in_order = sorted(found.estimates, key=lambda one: one is not chosen)
    estimates = {tr(METHODS[one.method]): one for one in in_order if np.isfinite(one.y).any()}
    plots = {title: charts.completeness_chart(one) for title, one in estimates.items()}
    tables = {
        tr("By method"): columns.completeness_columns(found, labelled=True).without_empty(),
        tr("By age range"): columns.range_columns(registration.by_range),
    }
    return Exhibit(finding, plots, tables, found.notices, registration, estimates)


def _spread(population: Population, conventions: Conventions) -> Exhibit:
    made = estimated(population, conventions)
    finding, by_family = counted_sentences(made.source.notices), made.by_family
    if population.has_figures("e0"):
        return Exhibit(tr("Life expectancy was given, so it is the same in every family."), {}, {})
    chart = charts.spread_chart(by_family, population.estimation.family)
    title = tr("Life expectancy at birth by family")
    return Exhibit(finding, {title: chart}, {title: columns.spread_columns(by_family)})


def _families(population: Population, conventions: Conventions) -> Exhibit:
    source = abridge(population, conventions)
    found = fits_of(source, population.estimation.edition)
    plots = {tr("The life expectancy that each age implies"): charts.implied_chart(found, source.table)}
    if (logit := charts.logit_chart(found)) is not None:
        plots[tr("Brass's logit fit")] = logit
    tables = {tr("Ranking"): columns.fit_columns(found.ranked, labelled=True).without_empty()}
    return Exhibit(" ".join(map(str, found.findings)), plots, tables, found.notices)


_EXHIBITS: dict[str, Callable[[Population, Conventions], Exhibit]] = {
    "children": _children,
    "orphans": _orphans,
    "completeness": _completeness,
    "spread": _spread,
    "families": _families,
}
