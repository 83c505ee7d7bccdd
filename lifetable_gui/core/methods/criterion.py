"""The choice between least squares and likelihood, which all fitted laws share."""

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats
from lifetable_gui.core.methods.declaration import Option, Task, need_counts
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.language import phrase

CRITERION = Option(
    "criterion",
    phrase("Fit by"),
    phrase("Automatic means the Poisson likelihood where there are counts, and relative least squares otherwise."),
    "automatic",
    choices={
        "automatic": phrase("Automatic"),
        "least-squares": phrase("Relative least squares"),
        "likelihood": phrase("Poisson likelihood"),
    },
)

BY_LEAST_SQUARES = note(
    "by-least-squares", "Fitted by relative least squares on nqx; the sum of squares is {loss:.4g}."
)
BY_LIKELIHOOD = note("by-likelihood", "Fitted by the Poisson likelihood of the deaths; the deviance is {loss:.4g}.")
ZEROS_LEFT_OUT = warning(
    "zeros-left-out",
    "Groups with no deaths cannot enter a relative fit and were left out, so the curve lies too high.",
)
NOT_CONVERGED = warning("not-converged", "The fit did not settle. Compare it with the data before you use it.")
ON_BOUND = warning(
    "on-bound", "The fit stopped at the limit allowed for {names}. Do not interpret such a parameter."
)


def exposure_for(task: Task, rows: slice) -> Floats | None:
    """What the likelihood needs, or None for least squares."""
    criterion = task.options.get("criterion")
    if criterion == "likelihood":
        need_counts(task)
    exposure = task.source.hazard_exposure
    return None if exposure is None or criterion == "least-squares" else exposure[rows]


def residual_variance(loss: float, hazards: Floats, estimated: Flags, by_likelihood: bool) -> float:
    """The factor for the inverse information. Deaths may vary more than Poisson's law says, but never less."""
    spare = (len(hazards) if by_likelihood else np.count_nonzero(hazards)) - int(estimated.sum())
    variance = loss / spare if spare > 0 else np.nan
    return float(np.fmax(variance, 1.0)) if by_likelihood else float(variance)


def how_fitted(loss: float, by_likelihood: bool) -> Notice:
    return (BY_LIKELIHOOD if by_likelihood else BY_LEAST_SQUARES)(loss=float(loss))


def doubts(hazards: Floats, by_likelihood: bool, converged: bool, on_bound: list[str]) -> list[Notice]:
    notices = [] if converged else [NOT_CONVERGED()]
    if not by_likelihood and not hazards.all():
        notices.append(ZEROS_LEFT_OUT())
    if on_bound:
        notices.append(ON_BOUND(names=", ".join(on_bound)))
    return notices
