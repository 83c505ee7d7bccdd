"""What the figures come to, and what to do about it, in words for someone who is no demographer."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from lifetable_gui.core.areas.funnel import Finding
from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.document.district.profiles import Estimate
from lifetable_gui.document.district.survey import Peers, Survey
from lifetable_gui.document.district.timelines import Timeline
from lifetable_gui.language import number, phrase, tr
from lifetable_gui.report.blocks import Block, Paragraph, Title
from lifetable_gui.report.district.chapters import Chapter, Places

_MOST_NAMED = {1: 10, 2: 4, 3: 2}  # under each finding, by how many findings there are, so that it stays one page
PULLED = phrase(
    "The places that stand out pull the expected figures with them, so a place in line with the ordinary ones is not marked."
)
ADVICE = {
    Finding.UNDER_REGISTERED: (
        phrase("Check that deaths are being registered"),
        phrase(
            "So few deaths more likely means missing records than good health. Compare the register with burials and "
            "the health centre's records, and check the population figure. Until then, do not quote the life "
            "expectancy found here; that of all places together may be too high as well."
        ),
    ),
    Finding.HIGH: (
        phrase("Find out why more people die"),
        phrase(
            "First make sure that the population is not undercounted, and that deaths of people from elsewhere, as in "
            "a hospital, are not counted here. If the figures hold, ask the health service to look at the causes."
        ),
    ),
    Finding.LOW: (
        phrase("See why fewer people die"),
        phrase(
            "Health may be better here, or some deaths may be missing. Check the register before drawing lessons."
        ),
    ),
}


def first_page(chapter: Chapter, whole: Timeline | None) -> Iterator[Block]:
    yield from _the_whole(chapter, whole)
    places = chapter.places
    if not places.rows:
        yield Paragraph(
            tr(
                "These tables have no counts of deaths and population, so there is no telling which differences "
                "between the places are only chance."
            )
        )
        return
    marked = _marked(places)
    for finding, (title, advice) in ADVICE.items():
        if own := marked[finding]:
            yield Title(tr(title), 2)
            room = _MOST_NAMED[sum(map(bool, marked.values()))]
            yield from (Paragraph(text, "bullet") for text in list(own.values())[:room])
            if len(own) > room:
                more = tr("And {count:,.0f} more, marked in the table of places.", count=len(own) - room)
                yield Paragraph(more, "bullet")
            yield Paragraph(tr(advice))
    if ordinary := len(places.rows.keys() - {path for own in marked.values() for path in own}):
        yield Title(tr("The other places") if any(marked.values()) else tr("No place stands out"), 2)
        yield Paragraph(
            tr(
                "In {count:,.0f} of the {total:,.0f} places, the number of deaths is within what chance can explain. "
                "Such a place deserves no praise or blame for its rank, which will change from one period to the next. "
                "A real difference can stay hidden in a small place; more years of data would show it.",
                count=ordinary,
                total=len(places.members),
            )
            + f" {tr(PULLED)}" * bool(places.together.spared)
        )
    yield Paragraph(
        tr(
            "“Expected” is how many deaths a place would have if its people, age for age, died at the same rates as "
            "those of all places together."
        ),
        "small",
    )


def _the_whole(chapter: Chapter, line: Timeline | None) -> Iterator[Block]:
    survey, peers = chapter.survey, chapter.places.together
    whole, age = survey.whole_figure(peers, "e"), survey.first_age(peers.members)
    sentences = []
    if np.isfinite(whole.value):
        lead = (
            tr(
                "In all places together, life expectancy at age {age} is {years:.1f} years.",
                age=age,
                years=whole.value,
            )
            if age
            else tr("In all places together, life expectancy at birth is {years:.1f} years.", years=whole.value)
        )
        yield Paragraph(lead, "lead")
    if np.isfinite(whole.low):
        sentences.append(
            tr("Allowing for chance, it lies between {low:.1f} and {high:.1f}.", low=whole.low, high=whole.high)
        )
    sexes = [replace(peers, stratum=replace(peers.stratum, sex=sex)) for sex in (Sex.FEMALE, Sex.MALE)]
    female, male = (survey.whole_figure(one, "e").value for one in sexes)
    if all(one.stratum in survey.wholes for one in sexes) and np.isfinite(female + male):
        sentences.append(tr("It is {female:.1f} for women and {male:.1f} for men.", female=female, male=male))
    if (
        line
        and (first := line.steps[0]).period != peers.stratum.period
        and chapter.has_same_places_in(first.period)
    ):
        sentences += _change(first.period, first.profile.figure("e", age), whole)
    if peers.counted:
        deaths = float(np.nansum(peers.observed))
        sentences.append(
            tr("The {count:,.0f} places registered {deaths:,.0f} deaths.", count=len(peers.counted), deaths=deaths)
        )
    else:
        sentences += filter(None, (_highest_and_lowest(survey, one) for one in chapter.places.ranked))
    yield Paragraph(" ".join(sentences))


def _highest_and_lowest(survey: Survey, peers: Peers) -> str:
    age = survey.first_age(peers.members)
    figures = ((survey.profiles[at].figure("e", age).value, survey.addresses[at].name) for at in peers.members)
    if not (known := sorted(one for one in figures if np.isfinite(one[0]))):
        return ""
    (low, last), (high, first) = known[0], known[-1]
    ends = {"group": peers.stratum.title, "low": low, "last": last, "high": high, "first": first}
    return tr("{group}: life expectancy runs from {low:.1f} years in {last} to {high:.1f} in {first}.", **ends)


def _change(period: str, before: Estimate, now: Estimate) -> list[str]:
    margin = np.hypot(before.high - before.low, now.high - now.low) / 2
    if not np.isfinite(margin):
        return []
    values = {"period": period, "years": before.value}
    if abs(now.value - before.value) <= margin:
        return [tr("In {period} it was {years:.1f}; the change since may be only chance.", **values)]
    return [tr("In {period} it was {years:.1f}; the change since is more than chance can explain.", **values)]


def _marked(places: Places) -> dict[Finding, dict[tuple[str, ...], str]]:
    """A sentence for each place, the largest gap in deaths first. One that stands out in one sex only says which."""
    marked: dict[Finding, dict[tuple[str, ...], str]] = {finding: {} for finding in ADVICE}
    for peers in dict.fromkeys((places.together, *places.by_sex.values())):
        for row in sorted(peers.counted, key=lambda row: -abs(peers.observed[row] - peers.expected[row])):
            address, finding = places.survey.addresses[peers.members[row]], peers.findings[row]
            if finding and not any(address.path in own for own in marked.values()):
                sex = f", {tr(SEX_NAMES[peers.stratum.sex])}" * (peers is not places.together)
                marked[finding][address.path] = f"{address.full_name}{sex}: {deaths_sentence(peers, row)}"
    return marked


def deaths_sentence(peers: Peers, row: int) -> str:
    expected = float(peers.expected[row])
    return tr(
        "{deaths:,.0f} deaths were registered, where about {expected} were expected.",
        deaths=float(peers.observed[row]),
        expected=number(expected, ",.0f" if expected >= 10 else ".1f"),
    )
