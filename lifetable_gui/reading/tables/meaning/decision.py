"""Decide or ask: a clear winner among the proposals is taken, and close rivals become a question."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from lifetable_gui.core.notices import Message, warning
from lifetable_gui.reading.options import Findings
from lifetable_gui.reading.tables.meaning import human, questions
from lifetable_gui.reading.tables.meaning.counts import is_population, partners_of, unnamed_pairs
from lifetable_gui.reading.tables.meaning.doubts import doubt_about, tell_of_guesses
from lifetable_gui.reading.tables.meaning.fields import LEADING, RATE, Field, Voice
from lifetable_gui.reading.tables.meaning.proposals import (
    Proposal,
    Schedule,
    count_proposals,
    single_proposals,
    tested,
)

_MOST_ANSWERS = 4

LOOKS_LIKE_RATES = warning(
    "looks-like-rates",
    "the column looks like mortality, but its header was not understood. Say what it holds to use it.",
)
IMPOSSIBLE_COUNTS = warning("impossible-counts", "as deaths and population they give impossible rates.")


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
        part.field.stem: part for one in first.chosen if one.is_proven for part in one.parts if not part.field.roles
    }
    settled = {part.field for one in first.chosen if one.is_proven for part in one.parts}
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
        _take_best(decision, pairs, schedule)
    for proposal in sorted(decision.chosen, key=lambda one: one.lead.field.column):
        if not decision.findings.questions:
            tell_of_guesses(proposal, decision.findings, schedule.scope)
    return decision


def _counted(deaths: Field, people: Sequence[Field], schedule: Schedule) -> list[Proposal]:
    return [found for one in people for found in count_proposals(deaths, one, schedule)]


def _take_proven(
    decision: Decision, fields: Sequence[Field], pairs: dict[Field, list[Field]], schedule: Schedule
) -> None:
    """Where header and identities say the same, no rival could win, so none need be tried."""
    taken: set[Field] = set()
    for role in LEADING:
        for one in (one for one in fields if one.role == role and one not in taken):
            found = _counted(one, pairs[one], schedule) if role == "deaths" else single_proposals(one, schedule)
            said = [proposal for proposal in found if proposal.is_as_said]
            free = [other for other in fields if other not in taken]
            best = max(
                (tested(proposal, free) for proposal in said), key=lambda proposal: proposal.score, default=None
            )
            # Lx, Tx and e are too forgiving to tell m from q on their own.
            is_tight = best and any(part.role in LEADING for part in best.confirmed)
            if best and is_tight and all(part.is_as_said for part in best.confirmed if part.field.roles):
                decision.chosen.append(best)
                taken |= {part.field for part in best.parts}


def _all_proposals(free: Sequence[Field], partners: dict[Field, Field], schedule: Schedule) -> list[Proposal]:
    """The best first."""
    named = [found for one in free if one in partners for found in _counted(one, [partners[one]], schedule)]
    unnamed = [found for deaths, people in unnamed_pairs(free) for found in _counted(deaths, [people], schedule)]
    alone = [
        found
        for one in free
        for found in single_proposals(one, schedule)
        if found.lead.role != "deaths" or one not in partners
    ]
    alone = _without_chance_endings(alone, free)
    proposals = [
        tested(one, free) for one in (*named, *(one for one in unnamed if one.misfit < human.USUAL), *alone)
    ]
    return sorted((one for one in proposals if _is_allowed(one, schedule)), key=lambda one: -one.score)


def _without_chance_endings(proposals: list[Proposal], fields: Sequence[Field]) -> list[Proposal]:
    """Among many columns of one measure, a few will end as m does. If they are m, most will."""
    ending = Counter(one.roles for one in {found.lead.field for found in proposals if found.ends_as_m})
    chance = {roles for roles, count in Counter(one.roles for one in fields).items() if ending[roles] < count / 2}
    return [
        replace(one, end_misfit=np.inf) if one.ends_as_m and one.lead.field.roles in chance else one
        for one in proposals
    ]


def _take_best(decision: Decision, pairs: dict[Field, list[Field]], schedule: Schedule) -> None:
    taken = decision.taken
    # Which of several populations to use, if no identity has shown it, is asked when the two are joined.
    partners = {one: options[0] for one, options in pairs.items() if len(options) == 1}
    proposals = _all_proposals([one for one in decision.fields if one not in taken], partners, schedule)
    for best in proposals:
        # A population that the headers name may serve several columns of deaths.
        if all(part.field not in taken or part.field is partners.get(best.lead.field) for part in best.basis):
            best = replace(best, confirmed=tuple(part for part in best.confirmed if part.field not in taken))
            taken |= {part.field for part in best.parts}
            _consider(decision, best, questions.distinct_rivals(best, proposals), schedule)
    decision.is_last_resort = bool(decision.chosen) and all(
        one.is_guess and (one.implied is None or one.misfit > human.USUAL) for one in decision.chosen
    )


def _consider(decision: Decision, best: Proposal, rivals: list[Proposal], schedule: Schedule) -> None:
    """Take the best reading of some columns, ask about it, or leave them out."""
    lead, doubt = best.lead, doubt_about(best, rivals[1:], schedule)
    firm = [one for one in decision.chosen if not one.is_guess]
    if (
        doubt is questions.NOT_HUMAN
        and len(best.basis) > 1
        and any(one.lead.field.goes_with(lead.field) for one in firm)
    ):
        decision.refused |= {part.field: IMPOSSIBLE_COUNTS for part in best.basis}
        return
    is_unnamed = best.is_guess and not any(part.field.roles for part in best.basis)
    if len(best.basis) > 1:
        firm = [one for one in firm if one.lead.field.roles]
    if is_unnamed and (firm or (decision.chosen and best.misfit > human.IMPOSSIBLE)):
        if (
            best.misfit < human.USUAL
            and lead.role != "deaths"
            and "%" not in "".join(lead.field.header)
            and len(lead.field.known) > 7
        ):
            decision.refused[lead.field] = LOOKS_LIKE_RATES
        return
    # Neighbouring columns that the words do not tell apart will hold one measure in one unit.
    unproven = [one.lead for one in decision.chosen if not one.is_proven]
    alike = [one for one in unproven if (one.field.roles, one.field.units) == (lead.field.roles, lead.field.units)]
    if (
        not best.is_proven
        and lead.field.roles in ((), RATE)
        and any((one.role, one.per) != (lead.role, lead.per) for one in alike)
    ):
        doubt = questions.WHICH_MEASURE
    decision.chosen.append(best)
    if doubt is not None:
        offered = [one for one in rivals if one is best or one.is_as_said or one.misfit < human.IMPOSSIBLE]
        decision.findings.pose(questions.question_about(doubt, offered[:_MOST_ANSWERS], schedule.scope))


def _is_allowed(proposal: Proposal, schedule: Schedule) -> bool:
    """Without proof, a column is not tried as a rival to a reading that its figures cannot test."""
    lead = proposal.lead
    said = lead.field.role
    if said == "unused":
        return False
    if proposal.confirmed or len(proposal.basis) > 1:
        return True
    if said is None and human.is_expectancy(schedule.ages, lead.field.sample):
        return False
    if said is None:
        # The living also thin out with age, but from no round radix.
        is_living = (
            lead.field.is_whole
            and not proposal.has_signature
            and human.is_pyramid(schedule.ages, lead.field.sample)
        )
        return not is_living or (lead.role == "lx" and proposal.misfit < human.USUAL / 2)
    if said == "deaths" and lead.role == "dx" and schedule.scope:
        # Deaths may add up to a radix by chance. As dx they give the same table, but would not meet their population.
        return False
    if said in LEADING and said != "px":
        # Whole numbers of deaths often run like rates per 100,000.
        are_counts = said == "deaths" and lead.field.is_whole and lead.field.units == (1.0,)
        is_marked = proposal.is_proven or (proposal.ends_as_m and lead.per == 100_000)
        return lead.is_as_said or is_marked or not (are_counts and lead.role in ("mx", "qx"))
    if said == "px":
        return lead.role == "px" or proposal.is_proven
    if is_population(lead.field) and lead.field.voice is Voice.HEADER and lead.role != "lx":
        return False
    return (
        proposal.is_proven
        or (lead.role == "lx" and proposal.has_signature)
        or (
            lead.field.voice is not Voice.HEADER
            and lead.role != "deaths"
            and proposal.misfit < human.USUAL
            and not is_population(lead.field)
        )
    )
