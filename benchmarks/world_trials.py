"""Trials on the UN's tables, for `benchmarks/leave_one_out.py`: villages, low open ages, and naming a country."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from benchmarks.calibrate_world import FEWEST_PEOPLE, fit_patterns, single_ages
from benchmarks.world_tables import WorldTable
from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.ages import usual_groups
from lifetable_gui.core.arrays import Floats, group_sums, hazard_of
from lifetable_gui.core.intervals import with_bands_from_covariance
from lifetable_gui.core.methods.declaration import Curve
from lifetable_gui.core.methods.recommended import most_probable_curves
from lifetable_gui.core.observations import Measure, Observations, Sex
from lifetable_gui.core.standards.levels import national_levels
from lifetable_gui.core.standards.prior import Prior
from lifetable_gui.core.standards.world import Patterns
from lifetable_gui.core.table import Z_95, Abridged, complete_table

# From a country's code to a prior that has not seen that country.
Judge = Callable[[str], Prior]

SIZES = (5_000, 25_000, 100_000)
NAMED_YEAR = 2012.5
_YOUNG_ADULTS = slice(5, 9)  # the groups 20-24 to 35-39


@dataclass(frozen=True, eq=False)
class Place:
    truth: WorldTable
    source: Abridged


def place(truth: WorldTable, person_years: float, open_age: int, random: np.random.Generator) -> Place:
    """Poisson deaths, with the country's rates and its age structure."""
    deaths, people = (column * person_years / truth.people.sum() for column in truth.counts(open_age))
    ages, drawn = np.array(usual_groups(open_age)), random.poisson(deaths).astype(float)
    return Place(truth, build_abridged(Observations(ages, Measure.COUNTS, drawn, people, sex=truth.sex)))


def _scored(tables: Sequence[WorldTable], since: float) -> list[WorldTable]:
    return [t for t in tables if t.year > since and t.sex is not Sex.BOTH and t.people.sum() > FEWEST_PEOPLE]


@cache
def places(tables: tuple[WorldTable, ...], person_years: float, open_age: int = 85) -> list[Place]:
    """One in four of the tables since 1990."""
    random = np.random.default_rng(3)
    return [
        place(table, person_years, open_age, random) for table in _scored(tables, 1990) if random.random() < 0.25
    ]


@cache
def places_with_a_hump(tables: tuple[WorldTable, ...], person_years: float) -> list[Place]:
    """HIV and violence: the twentieth of the tables since 1990 with the most deaths at 20-39 for those at 55-69."""
    random = np.random.default_rng(4)
    ranked = sorted(_scored(tables, 1990), key=lambda t: t.rates[12:15].sum() / t.rates[_YOUNG_ADULTS].sum())
    return [place(table, person_years, 85, random) for table in ranked[: len(ranked) // 20]]


def _errors(one: Place, curve: Curve) -> list[float]:
    assert curve.log_covariance is not None
    bounds, hazard, true = one.source.table.ages, hazard_of(curve.qx), one.truth.abridged.table
    table = with_bands_from_covariance(complete_table(hazard, 0, 110, true.ax[0], 1), hazard, curve.log_covariance)
    assert table.ex_band is not None
    gaps = np.log(group_sums(hazard, bounds) / true.hazards[: len(bounds) - 1])
    held = np.abs(gaps) < Z_95 * np.sqrt(np.diag(curve.log_covariance))[(bounds[:-1] + bounds[1:]) // 2]
    covered, gap = table.ex_band.low[0] <= true.ex[0] <= table.ex_band.high[0], table.ex[0] - true.ex[0]
    return [np.sqrt(np.mean(gaps**2)), gap, gap**2, covered, held.mean(), held[_YOUNG_ADULTS].mean()]


def figures(trial: Sequence[Place], judge: Judge) -> Floats:
    """The error of the groups' log rates; the bias and the error of e0; coverage of e0, of qx, and of qx at 20-39."""
    by_prior = defaultdict(list)
    for one in trial:
        by_prior[judge(one.truth.country)].append(one)
    rows = []
    for prior, own in by_prior.items():
        rows += list(map(_errors, own, most_probable_curves([one.source for one in own], prior)))
    means: Floats = np.mean(rows, axis=0)
    means[2] **= 0.5
    return means


@cache
def _patterns_without_the_period(tables: tuple[WorldTable, ...]) -> tuple[tuple[str, ...], dict[Sex, Patterns]]:
    countries, patterns = tuple(sorted({table.country for table in tables})), {}
    for sex in Sex:
        others = [table for table in tables if table.sex is sex and table.year != NAMED_YEAR]
        patterns[sex] = fit_patterns(others, single_ages(others, national_levels()), countries)
    return countries, patterns


def naming(tables: tuple[WorldTable, ...], person_years: float, judge: Judge) -> Iterator[tuple[str, Floats]]:
    """The same villages under each name. The countries' patterns are fitted without the villages' period.

    A neighbour's name stands for a place that differs from its country as much as countries next to each other do.
    """
    random, truths = np.random.default_rng(5), [table for table in _scored(tables, 0) if table.year == NAMED_YEAR]
    trial = [place(truth, person_years, 85, random) for truth in truths]
    countries, patterns = _patterns_without_the_period(tables)

    @cache
    def knowing_all(prior: Prior) -> Prior:
        return replace(prior, world=replace(prior.world, countries=countries, patterns=patterns))

    def other(truth: WorldTable, near: bool) -> str:
        names = [
            t.country for t in truths if (t.subregion == truth.subregion) == near and t.country != truth.country
        ]
        return str(random.choice(names or [truth.country]))

    names: dict[str, Callable[[WorldTable], str | None]] = {
        "no country": lambda truth: None,
        "its own": lambda truth: truth.country,
        "a neighbour": lambda truth: other(truth, True),
        "a far country": lambda truth: other(truth, False),
    }
    for label, name in names.items():
        seen = [replace(one.source.observations, country=name(one.truth), year=NAMED_YEAR) for one in trial]
        named = [
            Place(one.truth, replace(one.source, observations=own)) for one, own in zip(trial, seen, strict=True)
        ]
        yield label, figures(named, lambda country: knowing_all(judge(country)))


def _row(label: str, found: Floats) -> str:
    return "| {} | {:.3f} | {:+.2f} | {:.2f} | {:.0%} | {:.0%} | {:.0%} |".format(label, *found)


def world_report(tables: tuple[WorldTable, ...], judge: Judge) -> Iterator[str]:
    yield "| Trial | Error of log rates | Bias of e0 | Error of e0 | Holds e0 | Holds qx | At 20-39 |"
    for size in SIZES:
        yield _row(f"{size:,}", figures(places(tables, size), judge))
    for size in SIZES:
        yield _row(f"{size:,}, HIV or violence", figures(places_with_a_hump(tables, size), judge))
    for open_age in (60, 65, 70, 75):
        trial = places(tables, 1e6, open_age)
        gaps = np.array([one.source.table.ex[0] - one.truth.abridged.table.ex[0] for one in trial])
        textbook = f" e = 1 / m: bias {gaps.mean():+.2f}, error {np.sqrt(np.mean(gaps**2)):.2f}"
        yield _row(f"1,000,000, open at {open_age}", figures(trial, judge)) + textbook
    for size in SIZES[:2]:
        yield from (_row(f"{size:,}, named as {label}", found) for label, found in naming(tables, size, judge))
