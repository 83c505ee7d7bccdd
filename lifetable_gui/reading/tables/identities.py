"""Telling what columns hold from their figures alone, by the life table's own identities."""

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints, hazard_of

SCALES = (1.0, 1000.0, 100_000.0, 100.0, 10_000.0)
_ROUNDING = 0.015  # a year's deaths may be a mere 70, give or take 1


def is_radix(value: float, tolerance: float = 1e-9) -> bool:
    return bool(value > 0 and abs(np.log10(value) - round(np.log10(value))) < tolerance)


def looks_like_lx(values: Floats) -> bool:
    return (
        is_radix(values[0])
        and bool(np.all(np.diff(values) <= 0))
        and values[-1] < values[1] < values[0] < 2 * values[1]
    )


def agree(found: Floats, expected: Floats) -> float:
    """The typical relative difference, over the rows where the expected value is well above its rounding."""
    usable = np.isfinite(found) & np.isfinite(expected) & (expected > 0)
    if usable.sum() < 3:
        return np.inf
    errors = np.abs(found[usable] / expected[usable] - 1)
    return float(np.quantile(errors[np.argsort(expected[usable])[len(errors) // 3 :]], 0.8))


def is_dx_of(values: Floats, lx: Floats) -> bool:
    return agree(values[:-1], -np.diff(lx)) < _ROUNDING


def companions(ages: Ints, lx: Floats, others: dict[int, Floats]) -> dict[int, tuple[str, float]]:
    """The role and the scale of each of the other columns that an identity ties to this lx."""
    dx = -np.diff(lx, append=0)
    alive = np.where(lx > 0, lx, np.nan)
    Lx = np.append(np.diff(ages) * (lx[:-1] + lx[1:]) / 2, np.nan)
    Tx = np.cumsum(np.nan_to_num(Lx)[::-1])[::-1]
    found: dict[int, tuple[str, float]] = {}

    def take(role: str, expected: Floats, tolerance: float, scales: tuple[float, ...] = (1.0,)) -> int | None:
        errors = {
            (index, scale): agree(values / scale, expected)
            for index, values in others.items()
            if index not in found
            for scale in scales
        }
        best = min(errors, key=lambda pair: errors[pair], default=None)
        if best is None or errors[best] > tolerance:
            return None
        found[best[0]] = (role, best[1])
        return best[0]

    take("dx", dx, _ROUNDING)
    take("qx", np.append((dx / alive)[:-1], np.nan), _ROUNDING, SCALES)
    if (index := take("Lx", Lx, 0.01)) is not None:
        Lx = others[index]
    take("mx", dx / np.where(Lx > 0, Lx, np.nan), 0.03, SCALES)
    # Tx is known up to the open group's years, which each candidate supplies for itself.
    for index, values in others.items():
        if index not in found and agree(values, Tx + values[-1]) < 0.005:
            found[index] = ("Tx", 1.0)
        elif index not in found and agree(values * alive, Tx + values[-1] * lx[-1]) < 0.005:
            found[index] = ("ex", 1.0)
    return found


def is_plausible_mortality(ages: Ints, rates: Floats) -> bool:
    """Whether these yearly rates could be a human population's."""
    old, middle = rates[(ages >= 65) & (ages < 90)], rates[(ages >= 30) & (ages < 55)]
    if not len(old) or not len(middle) or not np.isfinite(old).any() or not np.isfinite(middle).any():
        return False
    at_75 = float(np.nanmean(old * np.exp(-0.09 * (ages[(ages >= 65) & (ages < 90)] - 73))))
    adult = float(np.nanmean(middle))
    return 0.008 < at_75 < 0.25 and 0.0003 < adult < min(0.045, at_75 / 2.5)


def plausible_scales(ages: Ints, values: Floats, role: str) -> list[float]:
    """The units, of per 1, per 1,000 and so on, under which a column of m or q makes sense."""
    widths = np.diff(ages, append=2 * ages[-1] - ages[-2]).clip(1)
    found = []
    for scale in SCALES:
        rates = values / scale
        if role == "qx":
            if np.nanmax(rates) > 1:
                continue
            rates = hazard_of(np.where(rates < 1, rates, np.nan)) / widths
        if is_plausible_mortality(ages, rates):
            found.append(scale)
    return found


def likelier_of_m_and_q(ages: Ints, values: Floats) -> str:
    """A guess, for the user to confirm. In five-year groups q is about five times m, except at age 0."""
    if not plausible_scales(ages, values, "qx"):
        return "mx"
    if not plausible_scales(ages, values, "mx") or np.all(np.diff(ages) == 1):
        return "qx"
    scale = plausible_scales(ages, values, "qx")[0]
    return "qx" if np.nanmax(values[:-1]) / scale > 0.28 else "mx"
