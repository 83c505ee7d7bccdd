"""What is doubtful in the best reading: enough to ask, or only enough to tell."""

from lifetable_gui.core.notices import Message, note, warning
from lifetable_gui.reading.options import Findings
from lifetable_gui.reading.tables.meaning import human, questions
from lifetable_gui.reading.tables.meaning.fields import LEADING, RATE, Voice
from lifetable_gui.reading.tables.meaning.proposals import Part, Proposal, Schedule

_CLEAR = 5.0  # a lead in log odds
_RARE_UNITS = (100.0, 10_000.0)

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


def doubt_about(best: Proposal, rivals: list[Proposal], schedule: Schedule) -> Message | None:
    """What to ask, if anything, before `best` is taken."""
    if best.confirmed:
        return None
    lead, close = best.lead, [one for one in rivals if best.score - one.score < _CLEAR]
    if lead.field.voice is Voice.USER and all(part.is_as_said for part in best.basis):
        return questions.WHICH_UNIT if close and not lead.is_unit_as_said else None
    if _is_inhuman(best, rivals):
        return questions.NOT_HUMAN if lead.is_as_said else questions.WHICH_MEASURE
    if _goes_against_the_words(best):
        return None if best.is_proven and not close else questions.NOT_AS_HEADED
    if lead.role == "1qx" and any(one.lead.role == "qx" for one in close):
        return questions.NOT_AS_HEADED
    if any(_contests(one, best, schedule) for one in rivals):
        return questions.NOT_AS_HEADED if lead.field.roles else questions.WHICH_MEASURE
    if lead.is_as_said and lead.is_unit_as_said:
        # Only readings that the words allow just as well, as m and q under 'rate', are rivals to a header.
        close = [one for one in close if one.lead.role in lead.field.roles and one.lead.is_unit_as_said]
    if len(best.basis) > 1:
        if best.is_guess and not lead.field.is_whole:
            return questions.WHICH_MEASURE
        return questions.WHICH_POPULATION if any(len(one.basis) > 1 for one in close) else None
    if best.is_guess and (lead.role == "deaths" or lead.field.is_whole or best.misfit > human.USUAL):
        return questions.WHICH_MEASURE
    if not close:
        return questions.WHICH_UNIT if _has_commoner_unit(best, rivals) else None
    return questions.WHICH_UNIT if all(one.lead.role == lead.role for one in close) else questions.WHICH_MEASURE


def _is_inhuman(best: Proposal, rivals: list[Proposal]) -> bool:
    """A header is believed of an odd table, but not of an absurd one, nor where another reading is quite usual."""
    if best.misfit <= human.IMPOSSIBLE or best.has_signature:
        return False
    is_only_odd = best.misfit < 1.7 * human.IMPOSSIBLE and all(one.misfit > human.USUAL for one in rivals)
    return not (best.lead.is_as_said and is_only_odd)


def _contests(rival: Proposal, best: Proposal, schedule: Schedule) -> bool:
    """No header settles a lone column that would do as another kind of rate, if a mark in its figures points there."""
    role, other = best.lead.role, rival.lead.role
    if len(best.basis) > 1 or best.has_signature or other == role or other not in RATE:
        return False
    limit = best.misfit + human.USUAL
    if best.has_flaw and rival.misfit < limit:
        return True
    if role == "deaths":
        # Their misfit is a fixed price, which says nothing for them.
        return rival.has_signature or rival.ends_as_m
    if role == best.lead.field.role == "qx" and schedule.ages[1] == 1:
        # Honest q often ends as m would. Where infants stand apart the two differ in shape, which is the better sign.
        limit = best.misfit + _CLEAR
    # At single ages m and q give nearly the same table, and end alike.
    return not (role == "qx" and schedule.has_single_ages) and rival.misfit + rival.end_misfit < limit


def _has_commoner_unit(best: Proposal, rivals: list[Proposal]) -> bool:
    """Very high mortality in a common unit looks like low mortality in a rare one."""
    others = (one for one in rivals if one.lead.role == best.lead.role and one.lead.per not in _RARE_UNITS)
    is_rare = best.lead.per in _RARE_UNITS and not best.lead.is_unit_as_said
    return is_rare and any(one.misfit < human.IMPOSSIBLE for one in others)


def _goes_against_the_words(best: Proposal) -> bool:
    lead, *population = best.basis
    belied = (part.field.voice is Voice.HEADER and not part.is_as_said for part in population)
    return (
        bool(lead.field.roles and not lead.is_as_said)
        or any(belied)
        or not all(part.is_unit_as_said for part in population)
    )


def tell_of_guesses(proposal: Proposal, findings: Findings, scope: str) -> None:
    """Whatever was not read just as the file's words say."""
    lead, letter = proposal.lead, scope + proposal.lead.field.letter
    for part in filter(_is_against_header, proposal.parts):
        header, measure = " ".join(part.field.header), questions.ROLE_WORDS[part.role]
        findings.tell_once(AGAINST_HEADER(letter=scope + part.field.letter, header=header, measure=measure))
    if proposal.confirmed:
        if not any(part.is_as_said for part in proposal.parts):
            findings.tell(BY_IDENTITIES())
    elif len(proposal.basis) > 1:
        if not all(part.is_as_said for part in proposal.basis):
            findings.tell_once(GUESSED_COUNTS(deaths=letter, population=proposal.basis[1].field.letter))
    else:
        if not _is_against_header(lead) and (grounds := _grounds(proposal)):
            findings.tell_once(grounds(letter=letter, measure=questions.ROLE_WORDS[lead.role]))
        if not lead.is_unit_as_said:
            findings.tell(GUESSED_UNIT(per=lead.per))


def _grounds(proposal: Proposal) -> Message | None:
    """None if the file itself names the measure."""
    field = proposal.lead.field
    if proposal.lead.role in field.roles and field.roles != RATE and field.voice is not Voice.FILE_NAME:
        return None
    if proposal.has_signature:
        return BY_SIGNATURE
    return BY_FILE_NAME if field.voice is Voice.FILE_NAME else GUESSED_MEASURE


def _is_against_header(part: Part) -> bool:
    """For the columns that a table may be built from."""
    is_named = part.field.voice is Voice.HEADER and part.field.role != "unused"
    return is_named and not part.is_as_said and part.role in LEADING
