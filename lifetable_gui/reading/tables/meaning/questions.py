"""Rival readings as a question for the user, with what each answer would give."""

from collections.abc import Sequence

import numpy as np

from lifetable_gui.core.notices import Message, error
from lifetable_gui.core.observations import MEASURE_NAMES, Measure
from lifetable_gui.language import phrase, tr
from lifetable_gui.reading.options import Answer, Question
from lifetable_gui.reading.tables.meaning.proposals import Part, Proposal

WHICH_MEASURE = error(
    "which-measure",
    "Nothing says what column {letter} holds. Say which measure it is (--measure mx, qx, lx, dx or deaths).",
)
WHICH_UNIT = error(
    "which-unit", "Column {letter} is not in plain rates, and its unit is not stated. Give it (--per 1000, say)."
)
WHICH_POPULATION = error(
    "which-population",
    "Several columns could be the population for the deaths in column {letter}. Mark the others as not used "
    "(--column LETTER=ignore).",
)
NOT_AS_HEADED = error(
    "not-as-headed", "The figures in column {letter} do not look like what the file calls them. Say what they are."
)
NOT_HUMAN = error(
    "not-human",
    "Read as the file says, column {letter} gives death rates that no human population has had. Check the unit and "
    "the years covered (--years), or say what the figures are.",
)

ROLE_WORDS = {
    **{measure.value: name for measure, name in MEASURE_NAMES.items()},
    "deaths": phrase("Deaths"),
    "population": phrase("Population"),
    "thousands": phrase("Population in thousands"),
    "1qx": phrase("One-year q at these ages"),
    "px": phrase("Probabilities of surviving (npx)"),
    "Lx": phrase("Person-years (nLx)"),
    "Tx": phrase("Years left to live (Tx)"),
    "ex": phrase("Life expectancy"),
}


def question_about(message: Message, rivals: Sequence[Proposal], scope: str) -> Question:
    """The first of `rivals` is the likeliest. `scope` names the sheet or the file, if there are several."""
    answers = tuple(_answer(proposal, scope) for proposal in rivals)
    option, guess = next(iter(answers[0].changes.items()))
    if message is WHICH_UNIT:
        option, guess = "per", rivals[0].lead.per
    return Question(message(letter=scope + rivals[0].lead.field.letter), option, guess, answers)


def _role_to_give(part: Part) -> str:
    return "thousands" if part.role == "population" and part.per != 1 else part.role


def _answer(proposal: Proposal, scope: str) -> Answer:
    lead = proposal.lead
    changes: dict[str, object] = {}
    if len(proposal.basis) == 1 and lead.role in list(Measure):
        changes["measure"] = Measure(lead.role)
        text = tr(ROLE_WORDS[lead.role])
    elif len({part.field.column for part in proposal.basis}) < len(proposal.basis):
        changes["measure"] = Measure.COUNTS
        text = tr(MEASURE_NAMES[Measure.COUNTS])
    else:
        changes["columns"] = {scope + part.field.letter: _role_to_give(part) for part in proposal.basis}
        text = "; ".join(f"{part.field.letter}: {tr(ROLE_WORDS[_role_to_give(part)])}" for part in proposal.basis)
    if lead.role in ("mx", "qx", "1qx", "px") and (lead.per != 1 or not lead.is_unit_as_said):
        changes["per"] = lead.per
        text = tr("{measure}, per {unit:,.0f}", measure=text, unit=lead.per)
    return Answer(text, changes)


def distinct_rivals(best: Proposal, others: Sequence[Proposal]) -> list[Proposal]:
    """`best`, then the other readings of its lead column from the likeliest down."""
    about = [one for one in others if any(part.field is best.lead.field for part in one.basis)]
    kinds = {_kind(one): one for one in sorted(about, key=lambda one: one.score)} | {_kind(best): best}
    return sorted(kinds.values(), key=lambda one: -np.inf if one is best else -one.score)


def _kind(proposal: Proposal) -> object:
    # Deaths alone and dx give the same table.
    return tuple((part.field, "deaths" if part.role == "dx" else part.role, part.per) for part in proposal.basis)
