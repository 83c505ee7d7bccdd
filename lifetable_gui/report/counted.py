"""What stands beside a headline, in the window and in reports: counted figures that it departs from, or other models'."""

from collections.abc import Iterable

from lifetable_gui.core.checking import departures
from lifetable_gui.core.notices import Notice
from lifetable_gui.language import phrase, tr

_SENTENCES = {
    departures.COUNTED_INFANTS: phrase("In the data, {counted:.1f} of 1,000 die before age 1."),
    departures.COUNTED_CHILDREN: phrase("In the data, {counted:.1f} of 1,000 die before age 5."),
    departures.COUNTED_ADULTS: phrase("In the data, {counted:.0f} of 1,000 aged 15 die before 60."),
    departures.ABRIDGED_DIFFERS: (_ABRIDGED := phrase("The abridged table gives {counted:.1f} years.")),
    departures.ABRIDGED_IS_TEXTBOOK: _ABRIDGED,
}
_TEXTBOOK = phrase("It ignores the ages within its open group.")
_SPREAD = phrase(
    "The same figures give a life expectancy from {low:.1f} to {high:.1f} years, depending on the family."
)


def counted_sentences(notices: Iterable[Notice]) -> str:
    """The figures, with each reason once after those that it explains."""
    by_reason: dict[str, list[str]] = {}
    for notice in notices:
        if notice.code == "family-spread":
            by_reason[tr(_SPREAD, low=notice.values["low"], high=notice.values["high"])] = []
        if sentence := _SENTENCES.get(notice.message):
            reason = notice.values.get("why", _TEXTBOOK)
            by_reason.setdefault(tr(str(reason)), []).append(tr(sentence, counted=notice.values["counted"]))
    return " ".join(" ".join([*sentences, reason]) for reason, sentences in by_reason.items())


def is_told_in_full(notice: Notice) -> bool:
    """Whether `counted_sentences` leaves nothing for a list of notices to add."""
    return notice.message in _SENTENCES and "why" in notice.values
