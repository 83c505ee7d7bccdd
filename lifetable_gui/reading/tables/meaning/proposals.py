"""Propose and test: the ways in which a block's columns could be read, each scored on all the evidence."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lifetable_gui.core.arrays import Ints
from lifetable_gui.reading.tables.meaning import human
from lifetable_gui.reading.tables.meaning.fields import LEADING, Field, Voice
from lifetable_gui.reading.tables.meaning.identities import TESTABLE, UNITS, Comparison, Implied, is_radix

# Weights, in log odds. An identity outweighs any header, and a header outweighs a slightly unusual shape.
_IDENTITY, _SIGNATURE, _PAIR, _UNSTATED_UNIT, _ALONE = 20.0, 9.0, 8.0, 2.0, 4.0
_ABSURD = 3 * human.IMPOSSIBLE
_NEIGHBOURS = 40


@dataclass(frozen=True, eq=False)
class Schedule:
    """The ages of the fields' samples, and what else the decision needs."""

    ages: Ints
    are_points: bool  # the ages are lone numbers, so the figures may be about those ages only, not about groups
    last_is_open: bool
    years: float
    scope: str

    @cached_property
    def has_single_ages(self) -> bool:
        return bool(np.median(np.diff(self.ages)) <= 1)


@dataclass(frozen=True)
class Part:
    """One column as a proposal reads it. Its figures are divided by `per`."""

    field: Field
    role: str
    per: float = 1.0

    @property
    def is_as_said(self) -> bool:
        return self.role in self.field.roles or (self.role == "1qx" and "qx" in self.field.roles)

    @property
    def is_unit_as_said(self) -> bool:
        if self.role in ("deaths", "population"):
            return self.per * self.field.factor == 1
        return self.role not in ("mx", "qx", "1qx", "px") or self.per in self.field.units

    @property
    def weight(self) -> float:
        """Of the words for it."""
        roles, voice = self.field.roles, self.field.voice
        # Headers mix up m and q more often than any other two.
        is_near = self.role in ("mx", "qx", "1qx") and bool({"mx", "qx"}.intersection(roles))
        said = (
            voice.value - 0.2 * roles.index(self.role)
            if self.role in roles
            else is_near * (4 + 0.5 * self.is_as_said)
        )
        stated = self.field.units != (1.0,) or self.role == "population"
        return said - (not self.is_unit_as_said) * (Voice.HEADER.value if stated else _UNSTATED_UNIT)


@dataclass(frozen=True, eq=False)
class Proposal:
    """A table from `basis`, which is one column or deaths and population, and the columns that then follow from it."""

    basis: tuple[Part, ...]
    implied: Implied | None
    misfit: float
    has_signature: bool = False  # such as q that ends in exactly 1, or l that falls from a round radix
    confirmed: tuple[Part, ...] = ()
    has_flaw: bool = False  # such as deaths with fractions, or q well below 1 in a group that all must die in
    end_misfit: float = np.inf  # of m's last figure, as an open group's

    @property
    def lead(self) -> Part:
        return self.basis[0]

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.basis + self.confirmed

    @property
    def is_as_said(self) -> bool:
        return all(part.is_as_said and part.is_unit_as_said for part in self.basis)

    @property
    def is_proven(self) -> bool:
        return bool(self.confirmed) or (self.has_signature and self.misfit < human.IMPOSSIBLE)

    @property
    def ends_as_m(self) -> bool:
        """Less than a signature, since other measures now and then end so by chance."""
        return self.end_misfit < human.IMPOSSIBLE

    @property
    def is_guess(self) -> bool:
        """Only its shape speaks for it."""
        return not self.lead.field.roles and not self.is_proven

    @property
    def score(self) -> float:
        words = sum(part.weight for part in self.parts)
        # Of 'A x', 'A y', 'B x' and 'B y', in an unknown language, each x belongs with the other.
        alike = min(3, len(self.basis[0].field.stem & self.basis[1].field.stem)) if len(self.basis) > 1 else 0
        bonus = (
            Voice.TITLE.value * alike
            + _SIGNATURE * self.has_signature
            + _PAIR * (len(self.basis) - 1)
            + _IDENTITY * len(self.confirmed)
        )
        # Once the identities hold, or header and signature agree, an odd shape is the table's own affair.
        is_sure = self.confirmed or (self.has_signature and self.lead.is_as_said and self.misfit < _ABSURD)
        return words + bonus - min(self.misfit, 20 if is_sure else _ABSURD) / 2


def single_proposals(field: Field, schedule: Schedule) -> Iterator[Proposal]:
    if len(field.known) < 3 or np.mean(field.known < 0) > 0.15:
        return
    roles = ["qx", "mx", "lx", "dx", "px", "deaths"]
    may_be_samples = schedule.are_points and not schedule.has_single_ages
    roles += ["1qx"] * ("1qx" in field.roles or (may_be_samples and "qx" in field.roles))
    for role in roles:
        if field.voice is not Voice.USER or role in field.roles:
            for proposal in _read_as(field, role, schedule):
                if proposal.lead.is_as_said or proposal.misfit < _ABSURD:
                    yield proposal


def _read_as(field: Field, role: str, schedule: Schedule) -> Iterator[Proposal]:
    ages = schedule.ages
    if role == "deaths":
        return _as_deaths(field, ages)
    if role in ("lx", "dx"):
        return _as_survivors(field, ages) if role == "lx" else _as_table_deaths(field, ages)
    return _as_rates(field, role, schedule)


def _as_deaths(field: Field, ages: Ints) -> Iterator[Proposal]:
    """Deaths alone can take nearly any shape, so their misfit is a fixed price."""
    if field.voice is Voice.USER or field.is_whole or field.known.max() > 1.5:
        misfit = 2 * _ALONE + 20 * (not field.is_whole and _rises_like_rates(field, ages))
        if (field.roles or field.units[0] != 1) and "deaths" not in field.roles:
            misfit = human.IMPOSSIBLE - 1
        if human.is_pyramid(ages, field.sample) or _falls_from_radix(field):
            misfit = 2 * human.IMPOSSIBLE
        yield Proposal((Part(field, "deaths", 1 / field.factor),), None, misfit, has_flaw=not field.is_whole)


def _falls(field: Field) -> bool:
    """As survivors do, though a few rows may be mistyped."""
    known = field.known
    return bool(np.mean(np.diff(known) <= 0) > 0.8 and known[1] < 1.01 * known[0] and known[-1] < known[0])


def _falls_from_radix(field: Field) -> bool:
    first, second = field.known[:2]
    # A hamlet's deaths may well begin with 1 or 10.
    return is_radix(first) and second > first / 2 and (first >= 100 or not field.is_whole) and _falls(field)


def _as_survivors(field: Field, ages: Ints) -> Iterator[Proposal]:
    from_radix = _falls_from_radix(field)
    if from_radix or (("lx" in field.roles or not field.roles) and _falls(field)):
        implied = Implied.by("lx", ages, field.sample, field.rounding)
        yield Proposal((Part(field, "lx"),), implied, human.misfit_of_rates(ages, implied.mx), from_radix)


def _as_table_deaths(field: Field, ages: Ints) -> Iterator[Proposal]:
    total = float(field.known.sum())
    radix = 10.0 ** round(np.log10(total)) if total > 0 else 0
    # A hundred deaths in a village are no radix.
    to_radix = abs(total - radix) <= np.nansum(field.rounding) / 2 < radix / 1000 and not human.is_pyramid(
        ages, field.sample
    )
    if to_radix or field.role == "dx":
        implied = Implied.by("dx", ages, field.sample, field.rounding)
        yield Proposal((Part(field, "dx"),), implied, human.misfit_of_rates(ages, implied.mx), bool(to_radix))


def _rises_like_rates(field: Field, ages: Ints) -> bool:
    return min(human.misfit_of_rates(ages, field.sample[:-1] / unit) for unit in UNITS) < human.USUAL


def _as_rates(field: Field, role: str, schedule: Schedule) -> Iterator[Proposal]:
    ages, last_is_open = schedule.ages, schedule.last_is_open
    known, top = field.known, 1.0 if role != "mx" else 3.0
    is_fixed = field.units != (1.0,) and 1.0 not in field.units and field.voice is Voice.USER
    units = field.units if is_fixed else dict.fromkeys((*field.units, *UNITS))
    fitting = [unit for unit in units if np.mean(known / unit > top) < 0.15]
    for unit in fitting[: 1 if role == "px" else 3]:
        values = field.sample / unit
        if role == "px" and np.median(known) < unit / 2:
            continue
        if role == "1qx":
            # The figure holds at the group's first year, and rates rise by about 9% a year.
            rates = values * np.exp(0.045 * np.append(np.diff(ages) - 1, 0) * (ages >= 30))
            implied = Implied.by("mx", ages, rates, field.rounding)
            yield Proposal((Part(field, role, unit),), None, human.misfit_of_rates(ages, implied.mx))
            continue
        implied = Implied.by(role, ages, values, field.rounding / unit)
        misfit = human.misfit_of_rates(ages, implied.mx)
        ending = known[np.flatnonzero(known)[-1]] if known.any() else 0
        closes = role == "qx" and ending == unit == known.max() and np.mean(known == unit) < 0.3
        misfit += 6 * int(np.count_nonzero(known > unit)) * (role != "mx")
        # Whole numbers with no stated unit are far more often counts.
        misfit += 10 * (field.is_whole and field.units == (1.0,) and role not in field.roles)
        # In an open group q can only be 1, and an abridged table nearly always ends in one.
        if ends_low := bool(role == "qx" and 0 < values[-1] < 0.9 and ages[-1] - ages[-2] > 1):
            misfit += 10 if last_is_open else 4
        # At single ages m and q are too alike for their shape to overrule a header, and most such tables are of q.
        if schedule.has_single_ages and not closes:
            misfit += 8 if field.role in ("mx", "qx") and role not in field.roles else 1.5 * (role == "mx")
        may_end_as_m = role == "mx" and misfit < _ABSURD and (last_is_open or schedule.are_points)
        yield Proposal(
            (Part(field, role, unit),),
            implied,
            misfit,
            has_signature=bool(closes) and misfit < _ABSURD,
            has_flaw=ends_low and last_is_open,
            end_misfit=human.misfit_of_open_rate(ages, values) if may_end_as_m else np.inf,
        )


def count_proposals(deaths: Field, people: Field, schedule: Schedule) -> Iterator[Proposal]:
    ages, years = schedule.ages, schedule.years
    for factor in dict.fromkeys((people.factor, *([1.0, 1000.0] if people.voice is not Voice.USER else []))):
        counted, exposure = deaths.sample * deaths.factor, people.sample * factor
        rates = counted / np.where(exposure > 0, exposure, np.nan)
        rounding = rates * people.rounding * factor / np.where(exposure > 0, exposure, np.nan)
        # Whole deaths may have been worked out from rates and rounded, but to allow for that in a few leaves no test.
        if not deaths.is_whole or deaths.factor != 1 or np.count_nonzero(deaths.known >= 5) >= 8:
            rounding = rounding + deaths.rounding * deaths.factor / np.where(exposure > 0, exposure, np.nan)
        basis = Part(deaths, "deaths", 1 / deaths.factor), Part(people, "population", 1 / factor)
        yield Proposal(
            basis, Implied.by("mx", ages, rates, rounding), human.misfit_of_counts(ages, counted, exposure * years)
        )


def tested(proposal: Proposal, fields: Sequence[Field]) -> Proposal:
    """With the other columns that its identities confirm."""
    implied, lead = proposal.implied, proposal.lead
    if implied is None or (proposal.misfit > _ABSURD and not lead.is_as_said):
        return proposal
    own = {part.field for part in proposal.basis}
    near = [one for one in fields if one not in own and one.goes_with(lead.field) and len(one.known) > 3]
    near.sort(key=lambda one: abs(one.column - lead.field.column))
    matches: list[tuple[float, int, int, Part]] = []
    radixes: dict[Field, float] = {}
    for field in near[:_NEIGHBOURS]:
        found = {role: test for role in _roles_to_try(field) if (test := _test(implied, field, role)).confirms}
        # Where rounding leaves a choice, as between m and q at single ages, the header makes it.
        errors = {
            role: test.error * (0.5 if role in field.roles else 1) - 1e-9 * (role in field.roles)
            for role, test in found.items()
        }
        # At single ages lx lies close to Lx, but only lx has the right steps.
        role = "lx" if "lx" in errors else min(errors, key=errors.__getitem__, default=None)
        # A column that repeats the lead's own measure is another population, or a copy.
        if role is not None and role != lead.role:
            part = Part(field, role, found[role].unit if role in ("qx", "mx", "px") else 1.0)
            matches.append((round(errors[role], 4), -len(field.words & lead.field.words), len(matches), part))
            if role in ("dx", "Lx") and not part.is_as_said:
                radixes[field] = found[role].unit
    best = {part.role: part for *_, part in sorted(matches, reverse=True)}
    # A table has one radix. At another, dx and Lx are the deaths and the people of a population that does not grow.
    if "lx" in best and (radix := best["lx"].field.known[0]) > 0:
        best = {role: part for role, part in best.items() if abs(radixes.get(part.field, radix) / radix - 1) < 0.05}
    # Many a falling column is near some multiple of Lx, and above all another population's lx.
    if best.keys() == {"Lx"} and (not best["Lx"].is_as_said or _falls_from_radix(best["Lx"].field)):
        return proposal
    # In a unit so wrong that hardly anyone dies, any multiple of the rates passes for dx.
    if best.keys() == {"dx"} and proposal.misfit > _ABSURD and not proposal.is_as_said:
        return proposal
    # Any column and its running total are as dx and lx, so with no word for them they must also look the part.
    is_spoken_for = any(part.is_as_said for part in (lead, *best.values()))
    if (
        not is_spoken_for
        and {lead.role, *best} <= {"dx", "lx"}
        and not (proposal.has_signature and proposal.misfit < human.IMPOSSIBLE)
    ):
        return proposal
    return replace(proposal, confirmed=tuple(sorted(best.values(), key=lambda part: part.field.column)))


def _test(implied: Implied, field: Field, role: str) -> Comparison:
    return implied.compare(role, field.sample, field.rounding)


def _roles_to_try(field: Field) -> Sequence[str]:
    if field.voice is Voice.USER:
        return [role for role in field.roles if role in TESTABLE]
    # The limits of a tight interval agree with the table as well as its own column does.
    if field.role in ("width", "ax", "births", "unused"):
        return ()
    known = field.known
    if known[-1] > known[len(known) // 3]:
        return ("qx", "mx", "dx")
    # A life table's own population is its Lx, but a column that is headed so is the population of its deaths.
    roles = (
        ("px", "lx", "dx", "ex")
        if field.role == "population" and field.voice is Voice.HEADER
        else ("px", "lx", "dx", "Lx", "Tx", "ex")
    )
    return roles if known.argmax() < len(known) / 2 and field.role not in LEADING[1:] else ("qx", "mx", *roles)
