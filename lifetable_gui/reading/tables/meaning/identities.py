"""The life table's identities: from any one column follow all the others, to within rounding and the choice of ax."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints, hazard_of

UNITS = (1.0, 100.0, 1000.0, 10_000.0, 100_000.0)
TESTABLE = ("qx", "mx", "px", "lx", "dx", "Lx", "Tx", "ex")
_POWERS = 10.0 ** np.arange(10)[:, None]


def is_radix(value: float, tolerance: float = 1e-9) -> bool:
    return bool(value > 0 and abs(np.log10(value) - round(np.log10(value))) < tolerance)


def rounding_of(values: Floats) -> Floats:
    """Half a unit of each figure's last digit. A short figure may only have lost its zeros, so most count as one."""
    shifted = values * _POWERS
    whole = np.abs(shifted - np.round(shifted)) < 1e-5
    units = np.where(whole.any(axis=0), 1 / _POWERS[whole.argmax(axis=0), 0], 1e-10)
    if (known := units[np.isfinite(values) & (values != 0)]).size:
        units = np.where(values == 0, known.min(), np.minimum(units, 10 * np.sort(known)[known.size * 3 // 4]))
    return np.asarray(units / 2)


def usual_ax(ages: Ints, hazards: Floats) -> tuple[Floats, Floats]:
    """The years lived in each closed group by those who die in it, and how far a publisher's may lie from them."""
    widths, starts = np.diff(ages), ages[:-1]
    ax = widths * (0.5 - np.minimum(hazards, 4) / 12.6 + 0.0075 * np.minimum(widths, 10))
    doubt = 0.1 * widths + np.abs(ax - widths / 2)
    young = starts < 5
    return np.where(starts == 0, 0.17, np.where(young & (widths > 1), 0.38, ax / widths)) * widths, np.where(
        young, 0.36 * widths, doubt
    )


@dataclass(frozen=True)
class Comparison:
    """A column beside what the identities expect of it, row by row. NaN where they say nothing."""

    found: Floats
    expected: Floats
    tolerance: Floats
    unit: float = 1.0

    def off(self, slack: float | Floats = 0.0) -> Ints:
        """The rows that differ by more than rounding explains, and `slack` as a share besides."""
        return np.flatnonzero(np.abs(self.found - self.expected) > self.tolerance + slack * np.abs(self.expected))

    @property
    def confirms(self) -> bool:
        """A few rows may be mistyped, but several must agree closely enough to be no accident."""
        compared = np.isfinite(self.found - self.expected)
        telling = compared & (self.tolerance < 0.2 * self.expected)
        missed = len(self.off(0.003))
        return bool(telling.sum() >= 4 + missed and missed <= 0.12 * telling.sum())

    @property
    def error(self) -> float:
        gaps = np.abs(self.found - self.expected) / (np.abs(self.expected) + self.tolerance)
        return float(np.mean(gaps[np.isfinite(gaps)]))


@dataclass(frozen=True, eq=False)
class Implied:
    """The table that one column, or deaths and population, imply. Arrays leave out the last row, which is open."""

    ages: Ints
    qx: Floats
    doubt: Floats  # of qx, from rounding
    own_mx: Floats | None = None
    radix: float | None = None

    @classmethod
    def by(cls, role: str, ages: Ints, values: Floats, rounding: Floats) -> "Implied":
        widths, closed, doubt = np.diff(ages), values[:-1], rounding[:-1]
        if role == "mx":
            ax = usual_ax(ages, widths * closed)[0]
            qx = np.minimum(widths * closed / (1 + (widths - ax) * closed), 0.999)
            return cls(ages, qx, widths * doubt, closed)
        if role in ("qx", "px"):
            return cls(ages, closed if role == "qx" else 1 - closed, doubt)
        lx = values if role == "lx" else np.cumsum(np.nan_to_num(values)[::-1])[::-1]
        alive = np.where(lx[:-1] > 0, lx[:-1], np.nan)
        return cls(ages, -np.diff(lx) / alive, (doubt + rounding[1:]) / alive, None, float(lx[0]))

    @cached_property
    def hazards(self) -> Floats:
        return hazard_of(np.where((self.qx >= 0) & (self.qx < 1), self.qx, np.nan))

    @cached_property
    def _ax(self) -> tuple[Floats, Floats]:
        return usual_ax(self.ages, self.hazards)

    @cached_property
    def mx(self) -> Floats:
        if self.own_mx is not None:
            return self.own_mx
        widths = np.diff(self.ages)
        return np.asarray(self.qx / (widths - (widths - self._ax[0]) * self.qx))

    @cached_property
    def _q_doubt(self) -> Floats:
        return self.doubt if self.own_mx is None else self.doubt + self.qx * self.mx * self._ax[1]

    @cached_property
    def _survivors(self) -> tuple[Floats, Floats]:
        """For every row, out of 1; and their doubt as a share."""
        step = np.nan_to_num(self._q_doubt / np.maximum(1 - self.qx, 0.01))
        return np.append(1, np.cumprod(1 - np.clip(self.qx, 0, 1))), np.append(0, np.cumsum(step))

    @cached_property
    def _years_lived(self) -> tuple[Floats, Floats]:
        (lx, share), (ax, ax_doubt) = self._survivors, self._ax
        Lx = np.diff(self.ages) * lx[1:] + ax * lx[:-1] * self.qx
        return Lx, ax_doubt * lx[:-1] * self.qx + Lx * share[1:]

    def compare(self, role: str, values: Floats, rounding: Floats, unit: float | None = None) -> Comparison:
        """`unit` is what a rate is per. If it is None, the nearest power of ten is taken."""
        found, slack = values[:-1], rounding[:-1]
        lx, share = self._survivors
        if role == "lx":
            own = Implied.by("lx", self.ages, values, rounding)
            return Comparison(own.qx, self.qx, own.doubt + self._q_doubt)
        if role == "ex":
            return self._compare_expectancies(values, rounding)
        if role == "mx":
            expected, doubt = self.mx, self.doubt * self.mx / np.where(self.qx > 0, self.qx, np.inf)
            doubt = doubt / np.maximum(1 - self.qx, 0.1) + (self.mx**2 * self._ax[1] if self.own_mx is None else 0)
            doubt = np.where(self.qx == 0, self.doubt, doubt)
        elif role in ("qx", "px"):
            expected, doubt = self.qx, self._q_doubt
        elif role == "dx":
            expected, doubt = lx[:-1] * self.qx, lx[:-1] * (self._q_doubt + self.qx * share[:-1])
            slack = 2 * slack
        else:
            expected, doubt = self._years_lived
        if role == "Tx":
            found, slack = -np.diff(values), 2 * (slack + rounding[1:])
        if role in ("dx", "Lx", "Tx"):
            # The radix may be any number; but until many have died, any multiple of q would then pass for dx.
            unit = self.radix or max(1.0, _unit(found, expected, is_round=not np.nanmin(lx) < 0.8))
            slack = slack + np.diff(self.ages) * (role != "dx") * (unit >= 1000)
        unit = unit or _unit(found, 1 - expected if role == "px" else expected)
        return Comparison(1 - found / unit if role == "px" else found / unit, expected, doubt + slack / unit, unit)

    def _compare_expectancies(self, values: Floats, rounding: Floats) -> Comparison:
        """The years lived after the last age are unknown, so the column supplies them itself."""
        (lx, _), (Lx, doubt) = self._survivors, self._years_lived
        usable = np.flatnonzero(np.isfinite(values) & (lx > 0) & np.isfinite(np.append(0, np.cumsum(Lx))))
        last = int(usable[-1]) if len(usable) else 0
        expected, tolerance = np.full((2, len(Lx)), np.nan)
        after = values[last] * lx[last] + np.cumsum(Lx[:last][::-1])[::-1]
        expected[:last] = after / lx[:last]
        tolerance[:last] = (
            np.cumsum(doubt[:last][::-1])[::-1] / lx[:last] / 3 + rounding[:last] + rounding[last] + 0.02
        )
        return Comparison(values[:-1], expected, tolerance)


def _unit(found: Floats, expected: Floats, is_round: bool = True) -> float:
    usable = (found > 0) & (expected > 0)
    if not usable.any():
        return 1.0
    ratios = np.sort(found[usable] / expected[usable])
    typical = float(ratios[len(ratios) // 2])
    return float(10.0 ** np.clip(np.round(np.log10(typical)), 0, 8)) if is_round else typical
