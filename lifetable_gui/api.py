"""Lifetable from Python. What this module exports keeps working in every later release; nothing else is public."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from lifetable_gui.core import expansion
from lifetable_gui.core.abridged import UNKNOWN_CHOICE, build_abridged
from lifetable_gui.core.checking.checks import data_checks
from lifetable_gui.core.methods.registry import DEFAULT_METHOD
from lifetable_gui.core.methods.standards import reference_from
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.core.observations import Measure, Observations, Sex, validate, whole_ages
from lifetable_gui.core.progress import unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.standards.countries import find_country
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.batch import expansions_with
from lifetable_gui.document.borrowing.loans import lending_among
from lifetable_gui.document.dimensions import Dimension, Kind, dimensions_in
from lifetable_gui.document.district.summary import summary_columns
from lifetable_gui.document.district.survey import surveyed
from lifetable_gui.document.population import Population, cells_of
from lifetable_gui.document.project import Credits
from lifetable_gui.document.results.result_columns import life_columns
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.tables.reader import load_files, read_sources

__all__ = ["InputError", "Result", "abridged", "expand", "overview", "read"]

_ONE_MEASURE = error("one-measure", "Give exactly one of deaths, mx, qx, lx and dx; population goes with deaths.")
_NOT_AMONG = error("not-among", "The table must be one of those that it is to borrow from.")


@dataclass(frozen=True, eq=False)
class Result:
    table: pd.DataFrame  # the command line's columns, without `table`
    notices: tuple[str, ...]
    parameters: Mapping[str, tuple[float, float]]  # the estimate and its standard error
    _source: Abridged
    _population: Population | None = None  # as a file had it


def _frame(made: Abridged | expansion.Expansion) -> pd.DataFrame:
    columns = life_columns(made)
    named = zip(columns.headings, columns.values, strict=True)
    return pd.DataFrame({heading.key: values for heading, values in named if heading.key != "origin"})


def _result(source: Abridged, population: Population | None = None) -> Result:
    return Result(_frame(source), tuple(map(str, (*source.notices, *data_checks(source)))), {}, source, population)


def abridged(
    ages: ArrayLike,
    *,
    deaths: ArrayLike | None = None,
    population: ArrayLike | None = None,
    mx: ArrayLike | None = None,
    qx: ArrayLike | None = None,
    lx: ArrayLike | None = None,
    dx: ArrayLike | None = None,
    sex: str = "both",
    years: float = 1,
    births: float | None = None,
    completeness: float = 1,
    a0_rule: str = "andreev-kingkade",
    a0: float | None = None,
    ax_rule: str = "greville",
    radix: float | None = None,
    open_expectancy: float | None = None,
    open_rule: str = "textbook",
) -> Result:
    """The abridged table. `ages` are the groups' first ages, and the last group is open."""
    counted = Measure.DEATHS if population is None else Measure.COUNTS
    columns = {counted: deaths, Measure.MX: mx, Measure.QX: qx, Measure.LX: lx, Measure.DX: dx}
    given = {measure: np.array(values, dtype=float) for measure, values in columns.items() if values is not None}
    if len(given) != 1 or (population is not None and deaths is None):
        raise InputError(_ONE_MEASURE())
    if sex not in list(Sex):
        raise InputError(UNKNOWN_CHOICE(name="sex", value=sex, choices=", ".join(Sex)))
    people = None if population is None else np.array(population, dtype=float)
    seen = Observations(
        whole_ages(ages),
        *given.popitem(),
        people,
        sex=Sex(sex),
        years=years,
        births=births,
        completeness=completeness,
    )
    return _result(build_abridged(seen, Conventions(a0_rule, a0, ax_rule, radix, open_expectancy, open_rule)))


def read(path: str | PathLike[str], *more: str | PathLike[str]) -> dict[str, Result]:
    """The abridged table of each population in a file, by name. A file that is ambiguous raises `InputError`.

    Deaths in one file are joined to their population in another.
    """
    return {population.name: _result(abridge(population), population) for population in _populations(path, *more)}


def _populations(*paths: str | PathLike[str]) -> list[Population]:
    sources = load_files([Path(one) for one in paths], None, unwatched)
    return list(read_sources(sources, ImportOptions()).settled().with_remarks())


def overview(
    path: str | PathLike[str],
    *more: str | PathLike[str],
    method: str = DEFAULT_METHOD,
    report: str | PathLike[str] | None = None,
    each_place: bool = False,
    borrow: bool = False,
) -> pd.DataFrame:
    """One row for each population in a file, with the columns of `--summary`. One that has no table keeps its row.

    `report` is a .pdf, .docx or .html file to write the report on all the places to.
    """
    outcomes, survey = surveyed(_populations(path, *more), Conventions(), Recipe(method, borrow=borrow))
    if report is not None:
        # Only reports need Qt.
        from lifetable_gui.report.district.overview import describe_places
        from lifetable_gui.report.saving import save_report

        save_report(describe_places(outcomes, survey, Credits(), each_place), Path(report))
    columns = summary_columns(survey)
    return pd.DataFrame(
        {heading.key: values for heading, values in zip(columns.headings, columns.values, strict=True)}
    )


def expand(
    table: Result,
    method: str = DEFAULT_METHOD,
    *,
    options: Mapping[str, bool | int | float | str] | None = None,
    adjust: bool = False,
    closure: str = "automatic",
    last_age: int = 110,
    reference: Result | None = None,
    bootstrap: int = 0,
    country: str | None = None,
    year: float | None = None,
    smooth: bool = False,
    size: float | None = None,
    among: Mapping[str, Result] | None = None,
    interest: float | None = None,
) -> Result:
    """The complete table. `reference` is a table at single ages, from `abridged` or `read`.

    The recommended method leans on the pattern of `country` around `year`. `smooth` says that figures without counts
    come from a small place, and `size` how many people it has. `among` holds the tables of a whole district by name,
    as `read` gives them, with `table` as one of them: it then borrows from the others. `interest`, such as
    0.06, adds the commutation columns.
    """
    seen = table._source.observations
    code = None if country is None else find_country(country).iso3
    seen = replace(seen, country=code, year=seen.year if year is None else year, smooth=smooth, size=size)
    validate(seen)
    standard = reference_from("reference", reference._source) if reference else None
    recipe = Recipe(
        method, options or {}, adjust, closure, last_age, standard, bootstrap=bootstrap, interest=interest
    )
    if among is None:
        result = expansion.expand(replace(table._source, observations=seen), recipe)
    else:
        result = _borrowing(table, among, seen, replace(recipe, borrow=True))
    parameters = {one.name: (float(one.value), float(one.standard_error)) for one in result.parameters}
    notices = tuple(map(str, (*result.notices, *result.assumptions)))
    return replace(table, table=_frame(result), notices=notices, parameters=parameters)


def _borrowing(
    table: Result, among: Mapping[str, Result], seen: Observations, recipe: Recipe
) -> expansion.Expansion:
    index = next((at for at, one in enumerate(among.values()) if one._source is table._source), None)
    if index is None:
        raise InputError(_NOT_AMONG())
    everyone = [one._population or _as_population(name, one._source.observations) for name, one in among.items()]
    if seen.country is not None:
        everyone = [_in_country(one, seen) for one in everyone]
    lending = lending_among(everyone, table._source.conventions)
    lending.finish(unwatched)
    lent = lending.lent_at(index) if recipe.borrows else None
    (result,) = expansions_with([(replace(table._source, observations=seen), lent)], recipe, unwatched)
    if isinstance(result, InputError):
        raise result
    return result


def _in_country(population: Population, seen: Observations) -> Population:
    if population.year is None and seen.year is not None:
        period = Dimension("year", Kind.PERIOD, f"{int(seen.year)}")
        population = replace(
            population, dimensions=(*(population.dimensions or dimensions_in(population.name)), period)
        )
    return replace(population, country=seen.country)


def _as_population(name: str, seen: Observations) -> Population:
    """Only counts are of use to the others."""
    if seen.population is None:
        return Population(name, (), ())
    columns = (tuple(seen.labels), cells_of(seen.values), cells_of(seen.population))
    roles = ("age", "deaths", "population")
    return Population(name, roles, columns, seen.sex, seen.years, seen.births, seen.completeness)
