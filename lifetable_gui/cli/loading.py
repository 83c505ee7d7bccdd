"""From the command line's flags to a project: the populations in FILE, and the choices about them."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from lifetable_gui.cli.console import Console
from lifetable_gui.core.abridged import check_conventions
from lifetable_gui.core.methods.declaration import Reference
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.methods.standards import reference_from
from lifetable_gui.core.notices import InputError, error, warning
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.core.recipe import Join, Recipe, checked
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.derived import pooled, regrouped
from lifetable_gui.document.population import Population, abridge
from lifetable_gui.document.project import Project
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.tables.reader import read_file
from lifetable_gui.writing.project_file import SUFFIX, load_project

NO_SUCH_TABLE = error("no-such-table", "There is no population “{name}”. The first are: {names}.")
WHICH_TABLE = error("which-table", "The file holds several populations. Choose one with {flag}: {names}.")
REFERENCE_UNUSED = warning("reference-unused", "This method takes no reference table, so it was not used.")


def flags(args: Namespace, *names: str) -> dict[str, Any]:
    """Those that the user gave."""
    return {name: value for name in names if (value := getattr(args, name, None)) is not None}


def conventions_from(args: Namespace, base: Conventions) -> Conventions:
    conventions = replace(base, **flags(args, "a0_rule", "a0", "ax_rule", "radix", "open_expectancy"))
    check_conventions(conventions)
    return conventions


def project_from(args: Namespace, console: Console) -> Project:
    """A saved project brings its own choices; flags override them."""
    facts = flags(args, "years", "births", "completeness")
    facts |= {"sex": Sex(args.sex)} if args.sex else {}
    facts |= {"measure": Measure(args.measure)} if args.measure else {}
    if args.file.suffix.lower() == SUFFIX:
        project = load_project(args.file)
        populations = [replace(population, **facts) for population in project.populations]
    else:
        decimal: dict[str, Any] = {"decimal": "." if args.decimal == "point" else ","} if args.decimal else {}
        options = ImportOptions(
            columns=dict(args.column), **flags(args, "sheet", "per", "encoding"), **facts, **decimal
        )
        project, populations = Project(), _read(args.file, options, console, args.command == "report")
    conventions = conventions_from(args, project.conventions)
    if args.table:
        populations = [_named(populations, name) for name in args.table]
    if args.pool:
        populations = [pooled(populations, args.file.stem)]
    if args.regroup:
        populations = [
            grouped for population in populations if (grouped := _regrouped(population, conventions, console))
        ]

    criteria = replace(project.criteria, **flags(args, "methods", "benchmark_e0"))
    if ages := getattr(args, "ages", None):
        criteria = replace(criteria, first_age=ages[0], last_age=ages[1])
    if getattr(args, "truth", None):
        criteria = replace(criteria, truth=_complete_table(args.truth, args.truth_table, "--truth-table", console))
    credits = replace(project.credits, **flags(args, "title", "office", "author"))
    return Project(tuple(populations), conventions, _recipe(args, project.recipe, console), (), criteria, credits)


def _read(path: Path, options: ImportOptions, console: Console, keep_remarks: bool = False) -> list[Population]:
    """Notices about the whole file are printed once, unless each population is to carry them into a report."""
    with console.progress("Reading") as progress:
        reading = read_file(path, options, progress)
    if reading.questions:
        raise InputError(*(question.notice for question in reading.questions))
    if keep_remarks:
        return reading.with_remarks()
    console.say(reading.notices)
    return reading.populations


def _named(populations: list[Population], name: str) -> Population:
    for population in populations:
        if population.name == name:
            return population
    raise InputError(NO_SUCH_TABLE(name=name, names=_first_names(populations)))


def _first_names(populations: list[Population]) -> str:
    return "; ".join(population.name for population in populations[:8])


def _regrouped(population: Population, conventions: Conventions, console: Console) -> Population | None:
    try:
        return regrouped(population, conventions)
    except InputError as failure:
        console.say(failure.notices, population)
        return None


def _complete_table(path: Path, name: str | None, flag: str, console: Console) -> Reference:
    # An error on the way leaves the console naming this file, which is the one at fault.
    main_file, console.file = console.file, str(path)
    populations = _read(path, ImportOptions(), console)
    if name is None and len(populations) > 1:
        raise InputError(WHICH_TABLE(flag=flag, names=_first_names(populations)))
    population = populations[0] if name is None else _named(populations, name)
    reference = reference_from(population.name, abridge(population))
    console.file = main_file
    return reference


def _recipe(args: Namespace, base: Recipe, console: Console) -> Recipe:
    recipe = replace(base, **flags(args, "method", "adjust", "closure", "last_age", "bootstrap"))
    kept = base.options if recipe.method == base.method else {}
    recipe = replace(recipe, options={**kept, **dict(getattr(args, "set", ()))})
    if getattr(args, "join", None):
        recipe = replace(recipe, join=Join(args.join, args.join_age, args.join_blend, dict(args.join_set)))
    recipe = checked(recipe)
    if getattr(args, "reference", None):
        recipe = replace(
            recipe, reference=_complete_table(args.reference, args.reference_table, "--reference-table", console)
        )
        if args.command == "expand" and not any(
            METHODS[one.method].takes_reference for one in (recipe, recipe.join or recipe)
        ):
            console.say([REFERENCE_UNUSED()])
    return recipe
