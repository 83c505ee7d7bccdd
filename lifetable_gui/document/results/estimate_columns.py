"""Indirect estimates as named columns. The keys are those of the command line, and never change."""

from collections.abc import Mapping, Sequence

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.indirect.children import ChildMortality
from lifetable_gui.core.indirect.completeness import METHODS, Completeness
from lifetable_gui.core.indirect.orphans import Orphanhood
from lifetable_gui.document.data_kinds import FURTHER_ROLES
from lifetable_gui.document.estimates.cells import WIDTH
from lifetable_gui.document.estimates.families import Fit, family_name
from lifetable_gui.document.results.result_columns import NAME, Columns, Heading, Value, from_rows
from lifetable_gui.language import phrase, tr

_FAMILY = Heading("family", phrase("Family"), "", phrase("The family of model life tables."))
_DATE = Heading("date", phrase("Date"), ".1f", phrase("The time to which the estimate refers."))
_Q1, _Q5, _Q45, _E0 = (
    Heading(key, index, spec, FURTHER_ROLES[index][1])
    for key, index, spec in (
        ("q1", "1q0", ".4f"),
        ("q5", "5q0", ".4f"),
        ("q45_15", "45q15", ".4f"),
        ("e0", "e0", ".1f"),
    )
)
_CHILDREN = (
    Heading("age", phrase("Mothers' age"), ".0f", phrase("The age group of the women.")),
    Heading("x", "x", ".0f", phrase("The age of children that this group of mothers tells of.")),
    Heading("qx", "q(x)", ".4f", phrase("The probability of dying between birth and age x.")),
    *(_DATE, _Q1, _Q5, _E0),
)
_ORPHANS = (
    Heading("age", phrase("Age"), ".0f", phrase("The age group of the respondents.")),
    Heading(
        "survival",
        phrase("Survival"),
        ".4f",
        phrase("Of women from age 25, or men from 35, for as many years as the respondents' age group ends at."),
    ),
    *(_DATE, _Q45),
)
_COMPLETENESS = (
    Heading("method", phrase("Method")),
    Heading(
        "completeness", phrase("Completeness"), ".3f", phrase("The share of adults' deaths that is registered.")
    ),
    Heading(
        "coverage", phrase("Coverage"), ".3f", phrase("How complete the first census is, relative to the second.")
    ),
    Heading("first_age", phrase("From age"), ".0f"),
    Heading("last_age", phrase("To age"), ".0f"),
    Heading("growth", phrase("Growth"), ".4f", phrase("The yearly growth rate of the stable population.")),
    Heading(
        "open_expectancy", phrase("Open group's ex"), ".1f", phrase("The life expectancy taken for the open group.")
    ),
)
_FITS = (
    _FAMILY,
    Heading(
        "score",
        phrase("Score"),
        ".2f",
        phrase(
            "How far the life expectancies that the age groups imply lie from their median, in years. Lower is better."
        ),
    ),
    Heading("e0", "e0", ".1f", phrase("The median of the life expectancies that the age groups imply.")),
    Heading("child_score", phrase("Under 10"), ".2f", phrase("The score for the ages under 10.")),
    Heading("adult_score", phrase("From 10"), ".2f", phrase("The score for the ages from 10 on.")),
    Heading("gap", phrase("Gap"), ".1f", phrase("The median under age 10, less that from 10 on.")),
    Heading("alpha", "α", ".3f", phrase("The level in Brass's logit fit to the family. Higher is more mortality.")),
    Heading("beta", "β", ".3f", phrase("The slope in that fit. Above 1, adults fare worse than in the family.")),
)


def _ages(starts: Ints, labelled: bool) -> Sequence[Value]:
    return group_labels(starts, int(starts[-1]) + WIDTH) if labelled else starts.tolist()


def with_keys(columns: Columns, table: str, family: str | None = None) -> Columns:
    """For programs: each row starts with its population and its family."""
    keys = {NAME: table} | ({_FAMILY: family} if family else {})
    return Columns(
        (*keys, *columns.headings), (*([value] * columns.height for value in keys.values()), *columns.values)
    )


def children_columns(found: ChildMortality, labelled: bool = False) -> Columns:
    figures = (found.x, found.qx, found.date, found.q1, found.q5, found.e0)
    return Columns(_CHILDREN, (_ages(found.ages, labelled), *(one.tolist() for one in figures)))


def orphan_columns(found: Orphanhood, labelled: bool = False) -> Columns:
    figures = (found.survival, found.date, found.q45_15)
    return Columns(_ORPHANS, (_ages(found.ages, labelled), *(one.tolist() for one in figures)))


def child_means_columns(by_family: Mapping[str, ChildMortality]) -> Columns:
    means = {key: found.headline for key, found in by_family.items()}
    rows: list[list[Value]] = [
        [family_name(key), one.date, one.q1, one.q5, one.e0] for key, one in means.items() if one is not None
    ]
    return from_rows((_FAMILY, _DATE, _Q1, _Q5, _E0), rows)


def spread_columns(by_family: Mapping[str, float]) -> Columns:
    return from_rows((_FAMILY, _E0), [[family_name(key), years] for key, years in by_family.items()])


def completeness_columns(found: Completeness, labelled: bool = False) -> Columns:
    rows: list[list[Value]] = [
        [
            tr(METHODS[one.method]) if labelled else one.method,
            *(one.completeness, one.coverage, one.first_age, one.last_age, one.growth, one.open_expectancy),
        ]
        for one in found.estimates
    ]
    return from_rows(_COMPLETENESS, rows)


def range_columns(by_range: Sequence[tuple[tuple[int, int], Mapping[str, float]]]) -> Columns:
    headings = [Heading(key, METHODS[key], ".3f") for key in by_range[0][1]]
    rows: list[list[Value]] = [[*ages, *found.values()] for ages, found in by_range]
    return from_rows((*_COMPLETENESS[3:5], *headings), rows)


def fit_columns(fits: Sequence[Fit], labelled: bool = False) -> Columns:
    rows: list[list[Value]] = [
        [
            family_name(one.family) if labelled else one.family,
            *(one.score, one.e0, one.child_score, one.adult_score, one.gap),
            *((logit.alpha, logit.beta) if logit else (np.nan, np.nan)),
        ]
        for one, logit in fits
    ]
    return from_rows(_FITS, rows)
