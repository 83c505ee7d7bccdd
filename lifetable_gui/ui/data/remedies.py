"""Which command of the menus answers which notice."""

from collections.abc import Iterable, Mapping, Sequence

from PySide6.QtGui import QAction

from lifetable_gui.core.notices import Notice

# From a notice's code to a command's key, the most pressing first. A command that is disabled is not offered.
REMEDIES = {
    "stationary-population": "add-population",
    "not-corrected": "check-completeness",
    "children-uncorrected": "add-children",
    "staircase": "smooth",
    "open-group-textbook": "correct-open-group",
    "abridged-is-textbook": "correct-open-group",
    "one-population": "pool-with",
    "few-deaths": "pool-with",
    "no-deaths-in-open-group": "pool-with",
    "none-died": "pool-with",
    "merged-groups": "pool-with",
    "zero-q": "pool-with",
    "zeros-left-out": "pool-with",
    "age-heaping": "regroup",
    "too-long-lived": "check-completeness",
    "low-infant-mortality": "add-children",
    "country-guessed": "country",
}
_FOR_REMARKS = "see-reading"


def in_order(notices: Iterable[Notice]) -> list[Notice]:
    """Those with the most pressing remedies first."""
    ranks = {code: rank for rank, code in enumerate(REMEDIES)}
    return sorted(notices, key=lambda notice: ranks.get(notice.code, len(ranks)))


def remedy_of(notice: Notice, remarks: Sequence[Notice], commands: Mapping[str, QAction]) -> QAction | None:
    from_reading = notice in remarks and not notice.code.startswith("pool")
    action = commands.get(REMEDIES.get(notice.code, _FOR_REMARKS if from_reading else ""))
    return action if action is not None and action.isEnabled() else None
