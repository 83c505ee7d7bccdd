"""Checks on data that are possible but suspect. Each gives a notice in plain words; none changes a number."""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np
import scipy

from lifetable_gui.core.arrays import HIGHEST_RATE, TOP_AGE, Flags, Floats, Ints, group_sums
from lifetable_gui.core.checking.heaping import heaping_notices
from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.core.standards.levels import national_levels, to_hazard
from lifetable_gui.core.table import Abridged

_FEW_DEATHS = 200
_LOW_INFANT_SHARE, _LOW_INFANT_SHARE_BELOW_CHILDREN = 0.05, 0.25
_OLD_FROM_AGE = 50
_ODD_FACTOR = 5.0

FEW_DEATHS = warning(
    "few-deaths",
    "The table rests on only {deaths:,.0f} deaths, so chance has a large say in every figure. Pooling several "
    "years or neighbouring villages helps.",
)
FEW_OWN_DEATHS = note(
    "few-own-deaths",
    "The place has only {deaths:,.0f} deaths of its own here, so the complete table leans on the other places. It may "
    "differ from them by more than it seems to: quote the interval.",
)
LOW_INFANT = warning(
    "low-infant-mortality",
    "Infant mortality ({found:.1f} per 1,000) is far below what usually goes with this adult mortality (about "
    "{usual:.0f}). Infant deaths may be unregistered, which makes life expectancy too high.",
)
FALLS_AT_OLD_AGES = warning(
    "falls-at-old-ages",
    "Mortality falls at {groups}, where it should rise with age. Misstated ages or missed deaths are the usual causes.",
)
ODD_GROUP = warning(
    "odd-group", "The death rate at {group} is far from those on both sides of it. Check for a typing error."
)
SEVERAL_YEARS = warning(
    "several-years",
    "A life expectancy of {found:.1f} years at age {age} is very low. If the deaths are those of several years, "
    "give the years covered (--years).",
)
TOO_LONG = warning(
    "too-long-lived",
    "A life expectancy of {found:.1f} years at age {age} is beyond that of any country. Deaths may be missing, or "
    "the unit or the years covered may be wrong.",
)
RATE_BEYOND = warning(
    "rate-beyond", "The death rate at {group} is above 1.5 a year, which no population has shown."
)


def data_checks(source: Abridged, borrowed: bool = False) -> list[Notice]:
    checks = (
        partial(_few_deaths, borrowed=borrowed),
        _low_infant_mortality,
        _falls_at_old_ages,
        _odd_groups,
        _implausible_level,
        heaping_notices,
    )
    return [notice for check in checks for notice in check(source)]


@cache
def _standards(sex: Sex) -> Floats:
    """The hazards at each level, the worst first."""
    return to_hazard(national_levels().means[sex])


@cache
def _adults_and_infants(sex: Sex) -> tuple[Floats, Floats]:
    standards = _standards(sex)[::-1]
    return np.maximum.accumulate(group_sums(standards, np.array([15, 60]))[:, 0]), standards[:, 0]


def _few_deaths(source: Abridged, borrowed: bool) -> Iterator[Notice]:
    seen = source.observations
    deaths = source.counts.deaths if source.counts else seen.values if seen.measure is Measure.DEATHS else None
    if deaths is not None and deaths.sum() < _FEW_DEATHS:
        yield (FEW_OWN_DEATHS if borrowed else FEW_DEATHS)(deaths=float(deaths.sum()))


def _low_infant_mortality(source: Abridged) -> Iterator[Notice]:
    table = source.table
    first, last = table.row_of(15), table.row_of(60)
    if table.ages[:2].tolist() != [0, 1] or first is None or last is None or table.lx[last] == table.lx[first]:
        return
    usual = float(np.interp(table.hazards[first:last].sum(), *_adults_and_infants(source.observations.sex)))
    # Some countries truly pair high adult with low infant mortality, but none has fewer deaths at 0 than at 1-4.
    below_children = table.ages[2] == 5 and table.hazards[0] < table.hazards[1]
    if table.hazards[0] >= (_LOW_INFANT_SHARE_BELOW_CHILDREN if below_children else _LOW_INFANT_SHARE) * usual:
        return
    exposure = source.hazard_exposure
    if (
        exposure is None
        or scipy.special.pdtr(np.floor(exposure[0] * table.hazards[0]), exposure[0] * usual / 4) < 0.05
    ):
        yield LOW_INFANT(found=1000 * float(table.qx[0]), usual=1000 * usual, rows=_rows(source, [0]))


def _beyond_chance(source: Abridged, rows: Ints, others: Ints, limit: float) -> Flags:
    """Whether each row's rate differs from the other row's by more than `limit` standard errors."""
    if source.counts is None:
        return np.ones(len(rows), dtype=bool)
    deaths, exposure = source.counts.deaths, source.counts.exposure
    share = exposure[rows] / (exposure[rows] + exposure[others])
    total = deaths[rows] + deaths[others]
    return np.asarray(np.abs(deaths[rows] - total * share) > limit * np.sqrt(total * share * (1 - share)) + 0.5)


def _falls_at_old_ages(source: Abridged) -> Iterator[Notice]:
    table = source.table
    known = len(table.ages) - (source.open_rate is None)
    # From one single age to the next the true rise is no larger than the usual noise.
    step = 5 if source.is_single_age else 1
    ages, rates = table.ages[step:known], table.mx[:known]
    rows = ((rates[step:] < rates[:-step]) & (ages >= _OLD_FROM_AGE) & (ages <= 100)).nonzero()[0] + step
    if len(rows) and (falls := rows[_beyond_chance(source, rows, rows - step, 2)].tolist()):
        yield FALLS_AT_OLD_AGES(groups=", ".join(table.labels[row] for row in falls), rows=_rows(source, falls))


def _odd_groups(source: Abridged) -> Iterator[Notice]:
    table = source.table
    rates = table.mx[:-1]
    before, own, after = rates[:-2], rates[1:-1], rates[2:]
    lowest = np.minimum(before, after)
    odd = (own > _ODD_FACTOR * np.maximum(before, after)) & (lowest > 0) | (own * _ODD_FACTOR < lowest)
    rows = odd.nonzero()[0] + 1
    if len(rows):
        for row in rows[
            _beyond_chance(source, rows, rows - 1, 3) & _beyond_chance(source, rows, rows + 1, 3)
        ].tolist():
            yield ODD_GROUP(group=table.labels[row], rows=_rows(source, [row]))
    for row in (table.hazards > HIGHEST_RATE * table.widths).nonzero()[0].tolist():
        yield RATE_BEYOND(group=table.labels[row], rows=_rows(source, [row]))


def _implausible_level(source: Abridged) -> Iterator[Notice]:
    table = source.table
    age, expectancy = table.first_age, float(table.ex[0])
    sex = source.observations.sex
    if expectancy > max(92 - age, 1.25 * _longest(sex, age)) or (age == 0 and expectancy > 92):
        yield TOO_LONG(found=expectancy, age=age)
    if source.counts is None or source.observations.years > 1:
        return
    # High mortality spares no age, so old people who die faster than they ever have point to the period.
    old = table.ages >= 60
    exposure = source.counts.exposure[old]
    worst = _standards(sex)[1, np.minimum(table.ages[old] + 2, TOP_AGE)] @ exposure
    deaths = source.counts.deaths[old].sum()
    if (age == 0 and expectancy < 45) or deaths > worst + 3 * np.sqrt(worst):
        yield SEVERAL_YEARS(found=expectancy, age=age)


@cache
def _longest(sex: Sex, age: int) -> float:
    return float(np.exp(-np.cumsum(_standards(sex)[-1, age:])).sum() + 0.5)


def _rows(source: Abridged, rows: list[int]) -> tuple[int, ...]:
    """From rows of the table to rows of the input, which differ where groups were merged or dropped."""
    return tuple(np.searchsorted(source.observations.ages, source.table.ages[rows]).tolist())
