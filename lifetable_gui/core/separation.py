"""The years that those who die in an age group live in it (ax), which link its rate to its probability."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints, PerTable, hazard_of, probability_of, ratio
from lifetable_gui.core.observations import Sex
from lifetable_gui.language import phrase

A0_RULES = {"andreev-kingkade": phrase("Andreev-Kingkade"), "coale-demeny": phrase("Coale-Demeny West")}
AX_RULES = {
    "given": phrase("The table's own, else Greville"),
    "greville": phrase("Greville"),
    "midpoint": phrase("Half the interval"),
    "constant-hazard": phrase("Constant hazard"),
    "reed-merrell": phrase("Reed-Merrell"),
}

OPEN_RULES = {"textbook": phrase("e = 1 / m"), "corrected": phrase("Corrected for the ages within it")}

# Each piece is (upper limit of m0, intercept, slope).
_Pieces = tuple[tuple[float, float, float], ...]
_A0: dict[str, dict[Sex, _Pieces]] = {
    "andreev-kingkade": {
        Sex.MALE: ((0.0230, 0.14929, -1.99545), (0.08307, 0.02832, 3.26021), (np.inf, 0.29915, 0)),
        Sex.FEMALE: ((0.01724, 0.14903, -2.05527), (0.06891, 0.04667, 3.88089), (np.inf, 0.31411, 0)),
    },
    "coale-demeny": {
        Sex.MALE: ((0.107, 0.045, 2.684), (np.inf, 0.330, 0)),
        Sex.FEMALE: ((0.107, 0.053, 2.800), (np.inf, 0.350, 0)),
    },
}
_A1: dict[Sex, _Pieces] = {
    Sex.MALE: ((0.107, 1.651, -2.816), (np.inf, 1.352, 0)),
    Sex.FEMALE: ((0.107, 1.522, -1.518), (np.inf, 1.361, 0)),
}
_GREVILLE_FROM_AGE = 15
_USUAL_SLOPE = 0.095  # Greville's own k, for where the neighbouring rates cannot give one
_STEEPEST_SLOPE = 0.3


@dataclass(frozen=True)
class Conventions:
    """The choices that turn observations into an abridged table."""

    a0_rule: str = "andreev-kingkade"
    a0: float | None = None  # overrides the rule
    ax_rule: str = "given"
    radix: float | None = None  # by default the input's own, or 100,000
    open_expectancy: float | None = None  # overrides the open group's rate
    open_rule: str = "textbook"  # for an open group's rate that is deaths over population


def constant_hazard_share(hazard: Floats) -> Floats:
    """The share of an interval lived by those who die in it, when its hazard is constant."""
    safe = np.maximum(hazard, 1e-4)
    return np.where(hazard < 1e-4, 0.5 - hazard / 12, 1 / safe - 1 / np.expm1(safe))


def infant_a0(m0: PerTable, sex: Sex, conventions: Conventions) -> PerTable:
    return _piecewise(_A0[conventions.a0_rule], m0, sex) if conventions.a0 is None else conventions.a0


def infant_a0_from_q(q0: PerTable, sex: Sex, conventions: Conventions) -> PerTable:
    a0: PerTable = 0.3
    for _ in range(8):
        a0 = infant_a0(q0 / (1 - (1 - a0) * q0), sex, conventions)
    return a0


@dataclass(frozen=True, eq=False)
class Separator:
    """Converts between the rates and the probabilities of the closed groups between `bounds`: a table's or a stack's."""

    bounds: Ints
    sex: Sex
    conventions: Conventions
    given_ax: Floats | None = None  # NaN where the rule is to decide

    def from_rates(self, mx: Floats) -> tuple[Floats, Floats]:
        """qx and ax."""
        n = np.diff(self.bounds)
        ax = self._by_rule(mx)
        # From a m = 1 on, q would reach 1, so a and q change together to those of a constant hazard.
        if np.any(too_high := ax * mx >= 1):
            ax = np.where(too_high, n * constant_hazard_share(n * mx), ax)
        return n * mx / (1 + (n - ax) * mx), ax

    def from_probabilities(self, qx: Floats) -> tuple[Floats, Floats]:
        """mx and ax, by iteration, since the rules are written in rates."""
        n = np.diff(self.bounds)
        mx = hazard_of(qx) / n
        ax, moving = mx, np.ones((*qx.shape[:-1], 1), dtype=bool)
        for _ in range(50):
            ax = np.where(moving, self._by_rule(mx), ax)
            mx, previous = qx / (n - (n - ax) * qx), mx
            moving &= ~(np.abs(mx - previous) <= 1e-7 * mx).all(axis=-1, keepdims=True)
            if not moving.any():
                break
        return mx, ax

    def _by_rule(self, mx: Floats) -> Floats:
        starts = self.bounds[:-1]
        n = self.bounds[1:] - starts
        rule = self.conventions.ax_rule
        if rule == "midpoint":
            ax = np.full(mx.shape, n / 2)
        elif rule == "constant-hazard":
            ax = n * constant_hazard_share(n * mx)
        elif rule == "reed-merrell":
            qx = probability_of(n * mx + 0.008 * n**3 * mx**2)
            exact = n + ratio(qx - n * mx, qx * mx, 0.0)
            ax = np.clip(np.where(mx < 1e-6, n / 2 + 0.008 * n**2, exact), 0.01 * n, 0.9 * n)
        else:
            ax = np.where(starts + n > _GREVILLE_FROM_AGE, self._greville(mx, n), n / 2)
            if starts[0] == 0 and n[0] > 1:
                ax[..., 0] = self._joined_with_infancy(mx[..., 0], int(n[0]))
            elif starts[0] == 0 and n[1] == 4:
                ax[..., 1] = _piecewise(_A1, mx[..., 0], self.sex)
        if starts[0] == 0 and n[0] == 1:
            ax[..., 0] = infant_a0(mx[..., 0], self.sex, self.conventions)
        return ax if self.given_ax is None else np.where(np.isnan(self.given_ax), ax, self.given_ax)

    def _greville(self, mx: Floats, n: Ints) -> Floats:
        """a = n/2 - n²/12 (m - k), where k is the slope of ln m between the neighbouring groups."""
        slope = np.full(mx.shape, _USUAL_SLOPE)
        if len(n) > 2:
            middles = self.bounds[:-1] + n / 2
            logs = np.log(np.where(mx > 0, mx, np.nan))
            slope[..., 1:-1] = (logs[..., 2:] - logs[..., :-2]) / (middles[2:] - middles[:-2])
            slope[..., 0], slope[..., -1] = slope[..., 1], slope[..., -2]
            slope[~(np.abs(slope) <= _STEEPEST_SLOPE)] = _USUAL_SLOPE
        ax: Floats = n / 2 - n**2 / 12 * (mx - slope)
        # The formula is a first-order series: it undershoots at high rates and overshoots in wide groups.
        if (high := n * mx > 2).any():
            ax = np.where(high, np.maximum(ax, n * constant_hazard_share(n * mx)), ax)
        return np.where(high, np.minimum(ax, 0.75 * n), np.clip(ax, 0.2 * n, 0.75 * n))

    def _joined_with_infancy(self, rate: Floats, width: int) -> PerTable:
        """For a first group such as 0-4: most of its deaths are infants', the more so the lower its rate."""
        infant_share = np.interp(rate * width, [0.01, 0.3], [0.82, 0.6])
        a0 = infant_a0(infant_share * rate * width, self.sex, self.conventions)
        return infant_share * a0 + (1 - infant_share) * (1 + 0.37 * (width - 1))


def _piecewise(table: dict[Sex, _Pieces], m0: PerTable, sex: Sex) -> PerTable:
    if sex is Sex.BOTH:
        return (_piecewise(table, m0, Sex.MALE) + _piecewise(table, m0, Sex.FEMALE)) / 2
    limits, intercepts, slopes = _columns(table[sex])
    piece = limits[:-1].searchsorted(m0, side="right")
    a0: PerTable = intercepts[piece] + slopes[piece] * m0
    return a0


@cache
def _columns(pieces: _Pieces) -> tuple[Floats, ...]:
    return tuple(np.array(column, dtype=float) for column in zip(*pieces, strict=True))
