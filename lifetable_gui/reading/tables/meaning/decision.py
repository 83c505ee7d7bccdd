"""Decide or ask: a clear winner among the proposals is taken, and close rivals become a question."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.notices import Message, note, warning
from lifetable_gui.reading.options import Findings
from lifetable_gui.reading.tables.meaning import human, questions
from lifetable_gui.reading.tables.meaning.counts import is_population, partners_of, unnamed_pairs
from lifetable_gui.reading.tables.meaning.fields import LEADING, Field, Voice
from lifetable_gui.reading.tables.meaning.proposals import Part, Proposal, count_proposals, single_proposals, tested

_CLEAR = 5.0  # a lead in log odds

GUESSED_UNIT = warning(
    "guessed-unit", "No unit is stated for the rates. They were read as per {per:,.0f}, the only one that fits."
)
GUESSED_COUNTS = warning(
    "guessed-counts",
    "From their sizes, column {deaths} was read as the deaths and column {population} as the population.",
)
GUESSED_MEASURE = warning(
    "guessed-measure", "Column {letter} was read as “{measure}”, because nothing else fits its figures."
)
BY_SIGNATURE = note(
    "by-signature", "Column {letter} was read as “{measure}”, because it begins or ends as only that does."
)
BY_FILE_NAME = warning(
    "by-file-name", "Column {letter} was read as “{measure}”, from the file's name and the figures."
)
AGAINST_HEADER = warning(
    "against-header", "Column {letter} is headed “{header}”, but its figures show that it holds “{measure}”."
)
BY_IDENTITIES = note(
    "by-identities", "The headers were not understood; the columns were recognised by the life table's identities."
)
LOOKS_LIKE_RATES = warning(
    "looks-like-rates",
    "the column looks like mortality, but its header was not understood. Say what it holds to use it.",
)
IMPOSSIBLE_COUNTS = warning("impossible-counts", "as deaths and population they give impossible rates.")


@dataclass(frozen=True, eq=False)
class Schedule:
    """The ages of the fields' samples, and what else the decision needs."""

    ages: Ints
    are_points: bool
    last_is_open: bool
    years: float
    scope: str


@dataclass(eq=False)
class Decision:
    fields: Sequence[Field]
    chosen: list[Proposal] = field(default_factory=list)
    refused: dict[Field, Message] = field(default_factory=dict)
    findings: Findings = field(default_factory=Findings)
    # Nothing but the lack of anything better speaks for it, so it gives way to any other table in the file.
    is_last_resort: bool = False

    @property
    def taken(self) -> set[Field]:
        return {part.field for proposal in self.chosen for part in proposal.parts} | self.refused.keys()


def decide(fields: Sequence[Field], schedule: Schedule) -> Decision:
    first = _decide(fields, schedule)
    # What has been proved of one column speaks for those with the same header, but for sex or year.
    proved = {
        part.field.stem: part
        for one in first.chosen
        if _is_proven(one)
        for part in one.parts
        if not part.field.roles
    }
    settled = {part.field for one in first.chosen if _is_proven(one) for part in one.parts}
    likes = {
        one: proved[one.stem]
        for one in fields
        if not one.roles and one.stem and one.stem in proved and one not in settled
    }
    if not likes:
        return first
    hinted = {
        one: replace(one, roles=(part.role,), voice=Voice.TITLE, units=(part.per,)) for one, part in likes.items()
    }
    return _decide([hinted.get(one, one) for one in fields], schedule)


def _decide(fields: Sequence[Field], schedule: Schedule) -> Decision:
    decision = Decision(fields)
    with np.errstate(all="ignore"):
        pairs = {one: partners_of(one, fields) for one in fields if "deaths" in one.roles}
        _take_proven(decision, fields, pairs, schedule)
        _take_best(decision, fields, pairs, schedule)
    for proposal in sorted(decision.chosen, key=lambda one: one.lead.field.column):
        _tell(proposal, decision.findings, schedule.scope)
    return decision


def _alone(field: Field, schedule: Schedule) -> list[Proposal]:
    return list(single_proposals(field, schedule.ages, schedule.are_points, schedule.last_is_open))


def _counted(deaths: Field, people: Sequence[Field], schedule: Schedule) -> list[Proposal]:
    return [found for one in people for found in count_proposals(deaths, one, schedule.ages, schedule.years)]


def _take_proven(
    decision: Decision, fields: Sequence[Field], pairs: dict[Field, list[Field]], schedule: Schedule
) -> None:
    """Where header and identities say the same, no rival could win, so none need be tried."""
    taken: set[Field] = set()
    for role in LEADING:
        for one in (one for one in fields if one.role == role and one not in taken):
            found = _counted(one, pairs[one], schedule) if role == "deaths" else _alone(one, schedule)
            said = list(filter(_is_as_said, found))
            free = [other for other in fields if other not in taken]
            best = max(
                (tested(proposal, free) for proposal in said), key=lambda proposal: proposal.score, default=None
            )
            if best and best.confirmed and all(part.is_as_said for part in best.confirmed if part.field.roles):
                decision.chosen.append(best)
                taken |= {part.field for part in best.parts}


def _take_best(
    decision: Decision, fields: Sequence[Field], pairs: dict[Field, list[Field]], schedule: Schedule
) -> None:
    taken = decision.taken
    # Which of several populations to use, if no identity has shown it, is asked when the two are joined.
    pairs = {one: partners for one, partners in pairs.items() if len(partners) == 1}

    free = [one for one in fields if one not in taken]
    proposals = [found for one in free for found in _counted(one, pairs.get(one, ()), schedule)]
    proposals += [
        found
        for deaths, people in unnamed_pairs(free)
        for found in _counted(deaths, [people], schedule)
        if found.misfit < human.USUAL
    ]
    proposals += [
        found
        for one in free
        for found in _alone(one, schedule)
        if found.lead.role != "deaths" or not pairs.get(one)
    ]
    proposals = [found for proposal in proposals if _is_allowed(found := tested(proposal, free), schedule)]
    guesses: list[Proposal] = []
    for best in sorted(proposals, key=lambda proposal: -proposal.score):
        # A population that the headers name may serve several columns of deaths.
        shared = set(pairs.get(best.lead.field, ()))
        if any(part.field in taken - shared for part in best.basis):
            continue
        best = replace(best, confirmed=tuple(part for part in best.confirmed if part.field not in taken))
        taken |= {part.field for part in best.parts}
        rivals = questions.distinct_rivals(best, proposals)
        doubt = _doubt(best, rivals[1:])
        beside = [one for one in decision.chosen if one not in guesses]
        if (
            doubt is questions.NOT_HUMAN
            and len(best.basis) > 1
            and any(one.lead.field.goes_with(best.lead.field) for one in beside)
        ):
            decision.refused |= {part.field: IMPOSSIBLE_COUNTS for part in best.basis}
        elif (
            not best.lead.field.roles
            and not _is_proven(best)
            and (beside or (guesses and best.misfit > human.IMPOSSIBLE))
            and not all(part.field.roles for part in best.basis[1:] or best.basis)
        ):
            if (
                best.misfit < human.USUAL
                and best.lead.role != "deaths"
                and "%" not in "".join(best.lead.field.header)
            ):
                decision.refused[best.lead.field] = LOOKS_LIKE_RATES
        else:
            decision.chosen.append(best)
            guesses += [best] * (not best.lead.field.roles and not _is_proven(best))
            # Neighbouring columns that nothing tells apart will hold one measure in one unit.
            if best in guesses and (best.lead.role, best.lead.per) != (guesses[0].lead.role, guesses[0].lead.per):
                doubt = questions.WHICH_MEASURE
            if doubt is not None:
                offered = [
                    one for one in rivals if one is best or _is_as_said(one) or one.misfit < human.IMPOSSIBLE
                ]
                decision.findings.pose(questions.question_about(doubt, offered[:4], schedule.scope))
    decision.is_last_resort = 0 < len(guesses) == len(decision.chosen) and all(
        (one.lead.role == "deaths" and len(one.basis) == 1) or one.misfit > human.USUAL for one in guesses
    )


def _is_as_said(proposal: Proposal) -> bool:
    return all(part.is_as_said and part.is_unit_as_said for part in proposal.basis)


def _is_proven(proposal: Proposal) -> bool:
    return bool(proposal.confirmed) or (proposal.has_signature and proposal.misfit < human.IMPOSSIBLE)


def _is_allowed(proposal: Proposal, schedule: Schedule) -> bool:
    """Without proof, a column is not tried as a rival to a reading that its figures cannot test."""
    lead = proposal.lead
    said = lead.field.role
    if proposal.confirmed or len(proposal.basis) > 1:
        return True
    if said is None:
        # The living also thin out with age, but from no round radix.
        is_living = (
            lead.field.is_whole
            and not proposal.has_signature
            and human.is_pyramid(schedule.ages, lead.field.sample)
        )
        return not is_living or (lead.role == "lx" and proposal.misfit < human.USUAL / 2)
    if said in LEADING and said != "px":
        # Whole numbers of deaths often run like rates per 100,000.
        are_counts = said == "deaths" and lead.field.is_whole and lead.field.units == (1.0,)
        return lead.is_as_said or _is_proven(proposal) or not (are_counts and lead.role in ("mx", "qx"))
    if said == "px":
        return lead.role == "px" or _is_proven(proposal)
    if said == "unused" or (is_population(lead.field) and lead.field.voice is Voice.HEADER and lead.role != "lx"):
        return False
    return _is_proven(proposal) or (
        lead.field.voice is not Voice.HEADER
        and lead.role != "deaths"
        and proposal.misfit < human.USUAL
        and not is_population(lead.field)
    )


def _doubt(best: Proposal, rivals: list[Proposal]) -> Message | None:
    """What to ask, if anything, before `best` is taken."""
    if best.confirmed:
        return None
    lead = best.lead
    close = [one for one in rivals if best.score - one.score < _CLEAR]
    if lead.field.voice is Voice.USER and all(part.is_as_said for part in best.basis):
        return questions.WHICH_UNIT if close and not lead.is_unit_as_said else None
    # A header is believed of an odd table, but not of an absurd one, nor where another reading is quite usual.
    is_odd_only = (
        lead.is_as_said and best.misfit < 1.7 * human.IMPOSSIBLE and all(one.misfit > human.USUAL for one in rivals)
    )
    if best.misfit > human.IMPOSSIBLE and not best.has_signature and not is_odd_only:
        return questions.NOT_HUMAN if lead.is_as_said else questions.WHICH_MEASURE
    contradicted = [part for part in best.basis if part.field.voice is Voice.HEADER and not part.is_as_said]
    if (
        contradicted
        or (lead.field.roles and not lead.is_as_said)
        or not all(part.is_unit_as_said for part in best.basis[1:])
    ):
        return None if best.has_signature and not close else questions.NOT_AS_HEADED
    if lead.role == "1qx" and any(one.lead.role == "qx" for one in close):
        return questions.NOT_AS_HEADED
    if lead.is_as_said and lead.is_unit_as_said:
        # Only readings that the words allow just as well, as m and q under 'rate', are rivals to a header.
        close = [
            one
            for one in close
            if one.lead.role in lead.field.roles and one.lead.is_unit_as_said and len(one.basis) >= len(best.basis)
        ]
    elif (
        not lead.field.roles
        and not best.has_signature
        and len(best.basis) == 1
        and (lead.field.is_whole or best.misfit > human.USUAL)
    ):
        return questions.WHICH_MEASURE
    if len(best.basis) > 1:
        return questions.WHICH_POPULATION if any(len(one.basis) > 1 for one in close) else None
    if not close:
        return None
    return questions.WHICH_UNIT if all(one.lead.role == lead.role for one in close) else questions.WHICH_MEASURE


def _tell(proposal: Proposal, findings: Findings, scope: str) -> None:
    """Whatever was not read just as the file's words say."""
    lead = proposal.lead
    if findings.questions:
        return
    for part in proposal.parts:
        if _is_against_header(part):
            findings.tell_once(
                AGAINST_HEADER(
                    letter=scope + part.field.letter,
                    header=" ".join(part.field.header),
                    measure=questions.ROLE_WORDS[part.role],
                )
            )
    if proposal.confirmed:
        if not any(part.is_as_said for part in proposal.parts):
            findings.tell(BY_IDENTITIES())
    elif len(proposal.basis) > 1:
        if not all(part.is_as_said for part in proposal.basis):
            findings.tell_once(
                GUESSED_COUNTS(deaths=scope + lead.field.letter, population=proposal.basis[1].field.letter)
            )
    else:
        is_vague = (
            lead.field.voice in (Voice.NOBODY, Voice.FILE_NAME)
            or lead.role not in lead.field.roles
            or lead.field.roles == ("mx", "qx")
        )
        if is_vague and not _is_against_header(lead):
            why = (
                BY_SIGNATURE
                if proposal.has_signature
                else BY_FILE_NAME
                if lead.field.voice is Voice.FILE_NAME
                else GUESSED_MEASURE
            )
            findings.tell_once(why(letter=scope + lead.field.letter, measure=questions.ROLE_WORDS[lead.role]))
        if not lead.is_unit_as_said:
            findings.tell(GUESSED_UNIT(per=lead.per))


def _is_against_header(part: Part) -> bool:
    """For the columns that a table may be built from."""
    return (
        part.field.voice is Voice.HEADER
        and part.field.role != "unused"
        and not part.is_as_said
        and part.role in LEADING
    )
