"""One row for each population: its headline figures, what it is known by, and where it stands."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from lifetable_gui.core.areas.funnel import Finding
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.district.profiles import Profile, profile_of
from lifetable_gui.document.district.survey import Survey, survey_of
from lifetable_gui.document.population import Population
from lifetable_gui.document.results.result_columns import SUMMARY_HEADINGS, Columns, Heading, Value, from_rows
from lifetable_gui.language import phrase, tr

FINDING_NAMES = {
    Finding.HIGH: phrase("More deaths"),
    Finding.LOW: phrase("Fewer deaths"),
    Finding.UNDER_REGISTERED: phrase("Likely under-registered"),
}
_RANK_HELP = phrase(
    "The plausible ranks by life expectancy, among the places of its level, sex and period. Rank 1 lives longest."
)
STANDING_HEADINGS = (
    Heading(
        "smr",
        phrase("SMR"),
        ".2f",
        phrase("The standardised mortality ratio: its deaths over those expected at the death rates of the whole."),
    ),
    Heading("smr_low", phrase("SMR low"), ".2f", phrase("The lower limit of the 95% interval.")),
    Heading("smr_high", phrase("SMR high"), ".2f", phrase("The upper limit of the 95% interval.")),
    Heading("rank_low", phrase("Best rank"), ",.0f", _RANK_HELP),
    Heading("rank_high", phrase("Worst rank"), ",.0f", _RANK_HELP),
    Heading("ranked_among", phrase("Out of"), ",.0f", _RANK_HELP),
    Heading(
        "expected_deaths",
        phrase("Expected deaths"),
        ",.1f",
        phrase("The deaths that it would register at the death rates of the whole."),
    ),
    Heading("finding", phrase("Finding"), "", phrase("Given only where chance cannot explain the difference.")),
)


class Summary:
    """Takes note of outcomes as they pass, and keeps none of their tables."""

    def __init__(self, conventions: Conventions, recipe: Recipe | None) -> None:
        self._conventions, self._recipe = conventions, recipe
        self._profiles: list[Profile] = []

    def noting(self, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
        for outcome in outcomes:
            self._profiles.append(profile_of(outcome, self._conventions))
            yield outcome

    def columns(self, for_people: bool = False, progress: Progress = unwatched) -> Columns:
        return summary_columns(survey_of(self._profiles, self._conventions, self._recipe, progress), for_people)


def summary_columns(survey: Survey, for_people: bool = False) -> Columns:
    """The columns of release 1.0.0 come first, and stay where they are."""
    return side_by_side(
        from_rows(SUMMARY_HEADINGS, [profile.row for profile in survey.profiles]),
        dimension_columns([profile.population for profile in survey.profiles]),
        standing_columns(survey, for_people),
    )


def side_by_side(*parts: Columns) -> Columns:
    return Columns(
        tuple(heading for part in parts for heading in part.headings),
        tuple(values for part in parts for values in part.values),
    )


def dimension_columns(populations: Sequence[Population]) -> Columns:
    """Under the file's own headers. One that another column already has is given a number."""
    titles = {one.header: one for population in populations for one in population.dimensions}
    taken, headings = {heading.key for heading in (*SUMMARY_HEADINGS, *STANDING_HEADINGS)}, []
    for header, dimension in titles.items():
        heading, number = Heading(header, dimension.title), 1
        while heading.key in taken:
            heading = replace(heading, key=f"{header} {(number := number + 1)}")
        taken.add(heading.key)
        headings.append(heading)
    rows = [{one.header: one.value for one in population.dimensions} for population in populations]
    return Columns(tuple(headings), tuple([row.get(header, "") for row in rows] for header in titles))


def standing_columns(survey: Survey, for_people: bool) -> Columns:
    """None at all unless several places have counts."""
    if not survey.wholes:
        return Columns((), ())
    rows: list[list[Value]] = [[np.nan] * (len(STANDING_HEADINGS) - 1) + [""] for _ in survey.profiles]
    for peers in (one for one in survey.peers if not one.joins_sexes):
        for row in peers.counted:
            at = peers.members[row]
            finding = survey.findings[at]
            rows[at] = [
                *(float(column[row]) for column in peers.ratios),
                *survey.ranks.get(at, (np.nan,) * 3),
                float(peers.expected[row]),
                tr(FINDING_NAMES[finding]) if finding and for_people else str(finding),
            ]
    return from_rows(STANDING_HEADINGS, rows)
