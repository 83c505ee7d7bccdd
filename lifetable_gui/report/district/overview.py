"""One report on all the places: plain words first, then the charts, the table and, if wanted, a page for each."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from lifetable_gui.core.description import method_facts
from lifetable_gui.core.notices import InputError, Severity, error
from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.dimensions import Kind
from lifetable_gui.document.district.survey import Survey
from lifetable_gui.document.district.timelines import Timeline, timelines_of
from lifetable_gui.document.project import Credits
from lifetable_gui.language import tr
from lifetable_gui.report.blocks import Block, Figure, Paragraph, Table, Title
from lifetable_gui.report.content import Report, assembled
from lifetable_gui.report.district.chapters import Chapter, chapters_of
from lifetable_gui.report.district.first_page import first_page
from lifetable_gui.report.district.period_charts import trend_chart
from lifetable_gui.report.district.place_charts import funnel_chart, ranking_chart
from lifetable_gui.report.district.place_pages import place_pages, places_table, table_note
from lifetable_gui.report.estimates.chapter import estimates_among

_MOST_LISTED, _MOST_ON_A_SHARED_PAGE = 30, 10

NO_PLACES = error(
    "no-places-to-compare",
    "A report on all places needs at least two places with tables for the same sex and period.",
)


def describe_places(
    outcomes: Sequence[Outcome],
    survey: Survey,
    credits: Credits,
    with_pages: bool = False,
    progress: Progress = unwatched,
) -> Report:
    chapters, results = chapters_of(survey), [outcome.result for outcome in outcomes if outcome.result]
    if not chapters or not results:
        raise InputError(NO_PLACES())
    lines = timelines_of(survey)
    blocks: list[Block] = []
    for chapter in chapters:
        if len(chapters) > 1:
            blocks.append(Title(chapter.stratum.title, 1, new_page=bool(blocks)))
        wholes = [line for line in lines if line.level is None and line.stratum.rest == chapter.stratum.rest]
        blocks += first_page(chapter, next((one for one in wholes if one.stratum.sex is chapter.stratum.sex), None))
        blocks += _gaps(chapter, outcomes)
        blocks += estimates_among(outcomes)
        if len(sources := {outcome.population.source for outcome in outcomes} - {""}) == 1:
            blocks.append(Paragraph(f"{tr('Source')}: {sources.pop()}", "small"))
        blocks += _charts(chapter, wholes)
        blocks.append(
            Title(tr("Table of places"), 1, new_page=len(chapter.places.members) > _MOST_ON_A_SHARED_PAGE)
        )
        for places in reversed(chapter.levels):
            blocks.append(places_table(places))
        blocks += [Paragraph(table_note(), "small")] * bool(chapter.places.rows)
    # A total may have had nobody to borrow from.
    recipe = max((result.recipe for result in results), key=lambda one: one.borrows)
    blocks += [
        Title(tr("How it was made"), 1),
        Table((), tuple(one for one in method_facts(recipe) if one[1]), (False, False)),
    ]
    blocks += _how(survey)
    blocks += _problems(outcomes)
    for chapter in chapters if with_pages else ():
        blocks += place_pages(chapter, outcomes, progress)
    stratum = chapters[0].stratum
    sex = tr(SEX_NAMES[stratum.sex]) if stratum.sex is not Sex.BOTH and len(chapters[0].places.by_sex) == 1 else ""
    subject = ", ".join(filter(None, (_shared_place(survey), sex, stratum.period))) if len(chapters) == 1 else ""
    title = tr("Mortality by place") + f": {subject}" * bool(subject)
    return assembled(blocks, credits, title, subject)


def _shared_place(survey: Survey) -> str:
    """The narrowest that all the places lie in, if the file names it."""
    shared = set.intersection(*(set(profile.population.dimensions) for profile in survey.profiles))
    known = reversed(survey.profiles[0].population.dimensions)
    return next((one.value for one in known if one in shared and one.kind is Kind.PLACE and not one.is_total), "")


def _first_few(names: Sequence[str]) -> str:
    return ", ".join(names[:8]) + ", …" * (len(names) > 8)


def _gaps(chapter: Chapter, outcomes: Sequence[Outcome]) -> Iterator[Block]:
    """On the first page, so that nobody takes the report for more complete than it is."""
    if absent := chapter.absent():
        text = tr(
            "Places left out, because they have no data for this period: {count:,.0f} ({names}).",
            count=len(absent),
            names=_first_few(absent),
        )
        yield Paragraph(text, "small")
    if others := chapter.divided_otherwise():
        text = tr(
            "Places left out of the figures above, because they are not divided by sex as the others are: "
            "{count:,.0f} ({names}). Give every place in the same way to include them.",
            count=len(others),
            names=_first_few(others),
        )
        yield Paragraph(text)
    if failed := sum(any(outcomes[at].errors for at in own.values()) for own in chapter.places.members.values()):
        text = tr(
            "Places for which a life table could not be made: {count:,.0f}. The reasons are under “Data checks”.",
            count=failed,
        )
        yield Paragraph(text, "small")


def _charts(chapter: Chapter, wholes: Sequence[Timeline]) -> Iterator[Block]:
    survey, places = chapter.survey, chapter.places
    yield Title(tr("The places compared"), 1, new_page=bool(places.rows))
    if funnel := funnel_chart(survey, places.together):
        yield Figure(
            funnel,
            tr(
                "Each point is a place. At 1 it has as many deaths as expected, and at 2 twice as many. Small places, on "
                "the left, stray further by chance. Only a point outside the shaded funnel needs explaining."
            ),
        )
    for peers in places.ranked:
        if ranking := ranking_chart(survey, peers, "e"):
            caption = f"{peers.stratum.title}. " + tr("The places in order of life expectancy.")
            if peers.counted:
                caption += " " + tr(
                    "Each bar shows where the true figure probably lies. Where bars overlap widely, the order is mostly chance."
                )
            yield Figure(ranking, caption)
    shown = [line for line in wholes if line.stratum.sex is not Sex.BOTH] or wholes
    named = [replace(line, name=tr(SEX_NAMES[line.stratum.sex])) for line in shown]
    if trend := trend_chart("e", survey.first_age(places.together.members), named):
        yield Figure(trend, tr("Life expectancy over time, in all the places that have data for each period."))


def _how(survey: Survey) -> Iterator[Block]:
    if survey.wholes:
        for text in (
            tr(
                "Each place is set against the whole of its own sex and period, in which no total is counted beside its "
                "parts. Expected deaths allow for age, sex, the years covered and any completeness that was given."
            ),
            tr(
                "A place is marked only outside exact Poisson limits that are widened for the number of places. If no "
                "place truly differed, at least 95 funnels in 100 would mark none. A marked place with under two thirds "
                "of its expected deaths is taken as likely under-registered."
            ),
            tr(
                "A place's plausible ranks run from just after all the places that clearly live longer to just before "
                "all those that clearly live less long. One that is likely under-registered could have any rank."
            ),
        ):
            yield Paragraph(text, "bullet")


def _problems(outcomes: Sequence[Outcome]) -> Iterator[Block]:
    failed = [outcome for outcome in outcomes if outcome.errors]
    warned = sum(any(one.severity is Severity.WARNING for one in outcome.notices) for outcome in outcomes)
    if warned:
        text = tr(
            "{warned:,.0f} of the {total:,.0f} populations have warnings, such as for few deaths. The exported summary lists them.",
            warned=warned,
            total=len(outcomes),
        )
        yield Paragraph(text, "bullet")
    if failed:
        yield Title(tr("Data checks"), 2)
    for outcome in failed[:_MOST_LISTED]:
        text = tr("No table for “{name}”: {reason}", name=outcome.population.name, reason=outcome.errors[0])
        yield Paragraph(text, "bullet")
    if len(failed) > _MOST_LISTED:
        yield Paragraph(
            tr("And {count:,.0f} more, listed in the exported summary.", count=len(failed) - _MOST_LISTED), "bullet"
        )
