"""A comparison of methods as named columns."""

from collections.abc import Sequence

import numpy as np

from lifetable_gui.core.judging.comparison import Score, ranked
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.document.population import ROLE_HELP
from lifetable_gui.document.results.result_columns import NAME, Columns, Heading, Value, from_rows
from lifetable_gui.language import phrase, tr

_METHOD = Heading("method", phrase("Method"), "", phrase("Click a row to use that method."))
_SCORE_FIGURES = (
    Heading(
        "score",
        phrase("Score"),
        ".1f",
        phrase("The held-out error and the record together, with no credit for ages left out. Lower is better."),
    ),
    Heading(
        "misfit", phrase("Misfit %"), ".1f", phrase("The typical relative error on abridging again, beyond chance.")
    ),
    Heading(
        "shape_error",
        phrase("Shape %"),
        ".1f",
        phrase("How far the yearly changes in q depart from those of national tables."),
    ),
    Heading(
        "roughness",
        phrase("Roughness %"),
        ".1f",
        phrase("The typical third difference of ln μ. Lower is smoother."),
    ),
    Heading(
        "total_error", phrase("Total error"), ".3f", phrase("The sum over age groups of 100 × |fitted nqx − nqx|.")
    ),
    Heading(
        "own_share", phrase("Ages covered"), ".0%", phrase("The share of ages that the method itself supplies.")
    ),
    Heading("e0", "e0", ".2f", ROLE_HELP["ex"]),
    Heading("e65", "e65", ".2f", ROLE_HELP["ex"]),
    Heading(
        "benchmark_gap",
        phrase("e0 − benchmark"),
        ".2f",
        phrase("How far e0 lies from the benchmark that you gave."),
    ),
    Heading(
        "deviance",
        phrase("Deviance"),
        ".1f",
        phrase("The Poisson deviance. By chance it is near the number of groups."),
    ),
    Heading(
        "sum_sq_abs", phrase("Criterion 6.1"), ".3g", phrase("The sum of squared differences from the true q.")
    ),
    Heading(
        "sum_sq_rel",
        phrase("Criterion 6.2"),
        ".3f",
        phrase("The sum of squared relative differences from the true q."),
    ),
    Heading(
        "sum_sq_weighted",
        phrase("Criterion 6.3"),
        ".1f",
        phrase("Squared differences over their binomial variances."),
    ),
)
_GROUNDS = (
    Heading(
        "held_out",
        phrase("Held out %"),
        ".1f",
        phrase("The error in predicting what the method was not shown, at its own ages. It includes chance."),
    ),
    Heading(
        "record",
        phrase("Record %"),
        ".1f",
        phrase("The method's usual error at its own ages, on national tables and on places of this size."),
    ),
    Heading(
        "true_error",
        phrase("True error %"),
        ".1f",
        phrase("The typical relative difference from the true q, with no credit for ages left out."),
    ),
)
_BASIS = Heading("ranked_by", phrase("Ranked by"))
# People read first what the ranking goes by.
_FIRST_FOR_PEOPLE = ("method", "rank", "true_error", "score", "held_out", "record", "own_share", "e0", "e65")


def _score_columns(scores: Sequence[Score], for_people: bool) -> Columns:
    headings = (
        _METHOD,
        Heading("rank", phrase("Rank"), ".0f", phrase("By the true table if there is one, else by the score.")),
        *_SCORE_FIGURES,
        Heading("rises", phrase("Rises"), "", phrase("Whether q rises in every year from age 35.")),
        Heading("problem", phrase("Problem"), "", phrase("Why the method gave no table.")),
        *_GROUNDS,
    )
    yes, no = (tr("yes"), tr("no")) if for_people else ("yes", "no")
    rows = [
        [
            tr(METHODS[score.method].name) if for_people else score.method,
            np.nan if score.failure else rank,
            *(getattr(score, heading.key) for heading in _SCORE_FIGURES),
            "" if score.failure else yes if score.rises else no,
            str(score.failure or ""),
            *(getattr(score, heading.key) for heading in _GROUNDS),
        ]
        for rank, score in enumerate(ranked(scores), 1)
    ]
    return from_rows(headings, rows)


def ranking_columns(scores: Sequence[Score]) -> Columns:
    """For people: one row a method, best first."""
    columns = _score_columns(scores, for_people=True)
    others = (heading.key for heading in columns.headings if heading.key not in _FIRST_FOR_PEOPLE)
    return columns.only(*_FIRST_FOR_PEOPLE, *others).without_empty()


def group_error_columns(scores: Sequence[Score], for_people: bool) -> Columns:
    """100 × |fitted nqx - nqx|: one row a method, one column an age group. Empty where it left the group."""
    done = [(score, score.result, score.group_errors) for score in ranked(scores)]
    labels = next((result.source.table.labels[:-1] for _, result, _ in done if result), [])
    headings = [Heading(f"error_{label}", label, ".4f", phrase("100 × |fitted nqx − nqx|")) for label in labels]
    rows = [
        [
            tr(METHODS[score.method].name) if for_people else score.method,
            *([np.nan] * len(labels) if errors is None else errors.tolist()),
        ]
        for score, _, errors in done
    ]
    return from_rows([_METHOD, *headings], rows)


def comparison_columns(name: str, scores: Sequence[Score]) -> Columns:
    """For programs: all that is known of each method on one population."""
    figures, errors = _score_columns(scores, for_people=False), group_error_columns(scores, for_people=False)
    bases = [str(score.basis or "") for score in ranked(scores)]
    return Columns(
        (NAME, *figures.headings, *errors.headings[1:], _BASIS),
        ([name] * len(scores), *figures.values, *errors.values[1:], bases),
    )


def stacked(comparisons: Sequence[Columns]) -> Columns:
    """The populations' comparisons, one under another. Their age groups may differ."""
    # Scripts find the columns of release 1.0.0, the age groups' included, where they have always been.
    last = (*_GROUNDS, _BASIS)
    headings = [*dict.fromkeys(h for part in comparisons for h in part.headings if h not in last), *last]
    values: list[list[Value]] = [[] for _ in headings]
    for part in comparisons:
        own = dict(zip(part.headings, part.values, strict=True))
        for heading, column in zip(headings, values, strict=True):
            column += own.get(heading, [np.nan] * part.height)
    return Columns(tuple(headings), tuple(values))
