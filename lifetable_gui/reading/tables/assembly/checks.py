"""Every redundant figure is compared with the table that will be built: the file's totals, and its own m, q, l and e."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.notices import InputError, Notice, note, warning
from lifetable_gui.core.observations import Measure, Observations, column_name
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.data_kinds import CENSUS_ROLES
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.observed import observations_of
from lifetable_gui.document.population import ROLES_OF_MEASURE, Population
from lifetable_gui.reading.ledger import Entry, Fate, set_aside
from lifetable_gui.reading.tables.assembly.age_rows import rounding_slack
from lifetable_gui.reading.tables.assembly.pieces import Piece, Strand
from lifetable_gui.reading.tables.meaning.identities import TESTABLE, Comparison, Implied, rounding_of

_VISIBLE = 0.25  # years of life expectancy

TOTAL_DIFFERS = warning(
    "total-differs",
    "The file's total of {name} is {given:,.9g}, but its rows add up to {found:,.9g}. A row may be missing or mistyped.",
)
UNKNOWN_AGES = warning(
    "deaths-of-unknown-age",
    "{count:,.9g} deaths of unknown age ({share:.1%} of all) were left out, so mortality is understated by that share.",
)
BLANKS_ARE_NONE = warning("blanks-are-none", "{count:,.0f} empty cells among the deaths were read as no deaths.")
DISAGREES = warning(
    "column-disagrees",
    "The file's own {name} disagrees with the table that was built, in {count:,.0f} of its rows. At age {age} it has "
    "{given:,.5g}, and the table {found:,.5g}.",
)
YEARS_SHOWN = warning(
    "years-from-rates",
    "The file's own rates show that its deaths cover {years:.0f} years, so that was taken as the years covered.",
)
AGREES = note("agrees", "it follows from the columns that were used.")
DIFFERS = note("differs", "it does not follow from the columns that were used.")
UNTESTED = set_aside(
    note("untested", "the table was built from other columns, and these could not be compared with it.")
)


def with_totals_checked(role: str, strand: Strand, remarks: list[Notice], grand_total: float) -> Strand:
    """`grand_total` is that of the whole column, which a total at its foot may be."""
    if role == "deaths" and (blank := _blanks_for_none(strand)):
        remarks.append(BLANKS_ARE_NONE(count=blank))
        strand = replace(strand, values=np.nan_to_num(strand.values))
    if not strand.totals and not strand.of_unknown_age:
        return strand
    found = strand.sum
    if role == "deaths" and strand.of_unknown_age > 0.002 * found:
        remarks.append(
            UNKNOWN_AGES(count=strand.of_unknown_age, share=strand.of_unknown_age / (found + strand.of_unknown_age))
        )
    if not strand.totals:
        return strand
    known = strand.values[np.isfinite(strand.values)]
    gaps = [min(abs(total - found), abs(total - found - strand.of_unknown_age)) for total in strand.totals]
    if min(gaps) == 0 and strand.sum > 0 and role == "deaths" and not strand.unread:
        # The total proves that the empty cells hold no deaths.
        return replace(strand, values=np.nan_to_num(strand.values))
    slack = rounding_slack(np.append(known, strand.totals), True) + 0.001 * found
    if min(gaps) > slack and all(abs(total - grand_total) > 0.002 * total for total in strand.totals):
        remarks.append(
            TOTAL_DIFFERS(name=column_name(role), given=strand.totals[int(np.argmin(gaps))], found=found)
        )
    return strand


def _blanks_for_none(strand: Strand) -> int:
    """A small place's form leaves a cell empty where nobody died: it has no zeros, and the deaths nearby are few."""
    empty = np.isnan(strand.values)
    if not empty.any() or empty.all() or strand.unread or strand.totals or np.any(strand.values == 0):
        return 0
    nearby = np.interp(np.flatnonzero(empty), np.flatnonzero(~empty), strand.values[~empty])
    return int(empty.sum()) if nearby.max() <= 4 and empty.sum() > 1 else 0


@dataclass(frozen=True, eq=False)
class Checked:
    population: Population
    rival: Measure | None = None  # another measure of the file's, which gives a clearly different table


def checked(piece: Piece, population: Population) -> Checked:
    """Marks the piece's cells in the ledger, and adds what disagrees to the population's remarks."""
    others = [*piece.strands.items(), *piece.seconds]
    roles = piece.strands.keys() - {"width", "births", "ax"}
    try:
        is_bare = len(roles) == 1 or roles == {"deaths", "population"}
        seen = None if is_bare and not piece.seconds else observations_of(population)
    except InputError:
        seen = None  # its faults are told cell by cell
    basis = ROLES_OF_MEASURE[seen.measure] if seen else tuple(roles)
    for role, strand in others:
        strand.mark(
            strand.read_as
            if role in (*basis, "width", "births", "ax", *CENSUS_ROLES) and strand is piece.strands[role]
            else UNTESTED
        )
    if seen is None:
        return Checked(population)
    tests = [
        (role, strand)
        for role, strand in others
        if role in TESTABLE and not (role in basis and strand is piece.strands[role])
    ]
    with np.errstate(all="ignore"):
        if seen.measure is Measure.COUNTS and (years := _years_shown(seen, tests)):
            population = replace(population, years=years, remarks=(*population.remarks, YEARS_SHOWN(years=years)))
            seen = replace(seen, years=years)
        faults = {
            role: fault for role, strand in tests[::-1] if (fault := _compare(role, strand, seen, population))
        }
    if not faults:
        if seen.deaths is not None and seen.measure is not Measure.COUNTS:
            for role in ("deaths", "population"):
                piece.strands[role].mark(piece.strands[role].read_as)
        return Checked(population)
    # One difference shows in every column that follows from it, so the plainest is told.
    told = [
        faults[role] for role in ("ex", next((role for role in TESTABLE if role in faults), "ex")) if role in faults
    ]
    population = replace(population, remarks=(*population.remarks, *told[: 1 + (len(faults) > 1)]))
    return Checked(population, _rival(population, faults))


def _by_age(strand: Strand, ages: Ints) -> tuple[Floats, Ints]:
    """Its figures at these ages, and the row of each; -1 where it has none."""
    rows = {label.start: row for row, age in enumerate(strand.ages) if (label := parse_age(age))}
    found = np.array([rows.get(age, -1) for age in ages.tolist()])
    return np.where(found >= 0, strand.values[found], np.nan), found


def _implied(seen: Observations) -> Iterator[Implied]:
    """With the user's years and completeness, and without: the file's own columns may be on either footing."""
    if seen.population is None or seen.measure is not Measure.COUNTS:
        role = "dx" if seen.measure is Measure.DEATHS else seen.measure.value
        yield Implied.by(role, seen.ages, seen.values, rounding_of(seen.values))
        return
    people = np.where(seen.population > 0, seen.population, np.nan)
    doubt = rounding_of(people) * seen.values / people**2 + (rounding_of(seen.values) / people) * np.any(
        seen.values % 1 > 0
    )
    for divisor in dict.fromkeys((seen.years * seen.completeness, seen.years, 1.0)):
        yield Implied.by("mx", seen.ages, seen.values / people / divisor, doubt / divisor)


def _years_shown(seen: Observations, tests: list[tuple[str, Strand]]) -> float | None:
    if seen.years != 1 or seen.population is None:
        return None
    for role, strand in tests:
        if role in ("mx", "qx"):
            values = _by_age(strand, seen.ages)[0]
            ratios = (seen.values / seen.population)[:-1] / Implied.by(
                role, seen.ages, values, rounding_of(values)
            ).mx
            ratios = ratios[np.isfinite(ratios)]
            if (
                len(ratios) > 3
                and 2 <= (years := round(float(np.median(ratios)))) <= 12
                and np.mean(np.abs(ratios / years - 1) < 0.03) > 0.7
            ):
                return float(years)
    return None


def _compare(role: str, strand: Strand, seen: Observations, population: Population) -> Notice | None:
    values, rows = _by_age(strand, seen.ages)
    rounding = rounding_of(values)
    # Offices take the infant rate from births, and work from figures before they round them.
    slack = np.where(seen.ages[:-1] == 0, 0.12, 0.03)
    tests = [
        implied.compare(role, values, rounding, 1.0 if role in ("mx", "qx", "px") else None)
        for implied in _implied(seen)
    ]
    test = min(tests, key=lambda one: len(one.off(slack)))
    if role == "ex":
        test = _against_the_result(values, rounding, seen, population) or test
    off = test.off(0 if role == "ex" else slack)
    off = off[seen.ages[off] < 100]
    if np.isfinite(test.found - test.expected).any() or role == "ex":
        strand.mark(Entry(Fate.CONFIRMED, role, AGREES))
    if not len(off):
        return None
    strand.mark(Entry(Fate.DISAGREES, role, DIFFERS), rows[off])
    row = (
        off[0]
        if len(off) > 3
        else off[np.argmax(np.abs(test.found - test.expected)[off] / (test.tolerance[off] + 1e-12))]
    )
    given, found = float(test.found[row] * test.unit), float(test.expected[row] * test.unit)
    if role in ("lx", "px", "Tx"):
        # These are tested by their steps, but told as the file has them.
        row += role == "lx"
        given = float(values[row])
        found = {"lx": values[row - 1] * (1 - found), "px": 1 - found, "Tx": found + values[row + (role == "Tx")]}[
            role
        ]
    return DISAGREES(name=role, count=len(off), age=int(seen.ages[row]), given=given, found=float(found))


def _against_the_result(
    ex: Floats, rounding: Floats, seen: Observations, population: Population
) -> Comparison | None:
    """Life expectancy also depends on how the table is closed, so nothing but the real table will do."""
    try:
        table = abridge(population).table
    except InputError:
        return None
    built = dict(zip(table.ages.tolist(), table.ex.tolist(), strict=True))
    # Few reach the oldest ages, whose figures are a matter of the closure.
    reached = dict(zip(table.ages.tolist(), (table.lx / table.lx[0]).tolist(), strict=True))
    expected = np.array([built[age] if reached.get(age, 0) > 0.3 else np.nan for age in seen.ages.tolist()])
    return Comparison(ex, expected, _VISIBLE + rounding)


def expectancy_of(population: Population) -> float | None:
    try:
        return float(abridge(population).table.ex[0])
    except InputError:
        return None


def _rival(population: Population, faults: dict[str, Notice]) -> Measure | None:
    own = expectancy_of(population)
    for measure in population.measures:
        if measure.value in faults and own is not None and float(str(faults[measure.value].values["count"])) > 3:
            other = expectancy_of(replace(population, measure=measure))
            if other is not None and abs(other - own) > 1:
                return measure
    return None
