"""From the command line's flags to a project: the populations in FILE, and the choices about them."""

import shlex
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from lifetable_gui.cli.arguments import FROM_FILE, NO_COUNTRY
from lifetable_gui.cli.console import Console
from lifetable_gui.cli.estimate_flags import with_estimations
from lifetable_gui.core.abridged import check_conventions
from lifetable_gui.core.methods.declaration import Reference
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.methods.standards import reference_from
from lifetable_gui.core.notices import InputError, error, warning
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.core.progress import part_of
from lifetable_gui.core.recipe import JOIN_AGE, JOIN_BLEND, Join, Recipe, checked
from lifetable_gui.core.separation import Conventions
from lifetable_gui.core.standards.countries import find_country
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.aggregation.pooling import pooled
from lifetable_gui.document.data_kinds import Estimation
from lifetable_gui.document.edits.derived import regrouped
from lifetable_gui.document.joining.censuses import CENSUSES
from lifetable_gui.document.joining.children import without_used_children
from lifetable_gui.document.kept_figures import FigureBook
from lifetable_gui.document.own_country import countries_named, with_country
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Project
from lifetable_gui.reading.options import Answer, ImportOptions
from lifetable_gui.reading.tables.previews import preview
from lifetable_gui.reading.tables.reader import Reading, load_files, read_sources
from lifetable_gui.writing.project_file import SUFFIX, load_saved

NO_SUCH_TABLE = error("no-such-table", "There is no population “{name}”. The first are: {names}.")
WHICH_TABLE = error("which-table", "The file holds several populations. Choose one with {flag}: {names}.")
PROJECT_ALONE = error("project-alone", "A project cannot be given together with other files.")
NO_COUNTRY_COLUMN = error("no-country-column", "No column of the file names a country.")
MATCH_OR_FILE = error(
    "match-or-file", "Give either a figure to match or a file of them, but not both (--match 1q0=0.026)."
)
JOIN_UNUSED = warning(
    "join-unused", "The options of a join were not used, since no second method was named (--join)."
)
_UNSAID_JOIN = {"join_age": JOIN_AGE.default, "join_blend": JOIN_BLEND.default}
REFERENCE_UNUSED = warning("reference-unused", "This method takes no reference table, so it was not used.")


def flags(args: Namespace, *names: str) -> dict[str, Any]:
    """Those that the user gave."""
    return {name: value for name in names if (value := getattr(args, name, None)) is not None}


def conventions_from(args: Namespace, base: Conventions) -> Conventions:
    conventions = replace(base, **flags(args, "a0_rule", "a0", "ax_rule", "radix", "open_expectancy", "open_rule"))
    check_conventions(conventions)
    return conventions


def project_from(args: Namespace, console: Console) -> Project:
    """A saved project brings its own choices; flags override them."""
    paths = files_in(args)
    if args.command == "model" and bool(paths) == bool(args.match):
        raise InputError(MATCH_OR_FILE())
    if not paths:
        project, populations = Project(), [_matching(args)]
    elif any(path.suffix.lower() == SUFFIX for path in paths):
        if len(paths) > 1:
            raise InputError(PROJECT_ALONE())
        project = _opened(args.file, console)
        populations = [replace(population, **_facts(args)) for population in project.populations]
    else:
        project, populations = Project(), _read(paths, import_options(args), console, args.command == "report")
        populations = populations if args.command == "children" else without_used_children(populations)
    populations = populations if args.pool else with_estimations(populations, args)
    conventions = conventions_from(args, project.conventions)
    everyone = populations = _with_smoothing(_with_country(populations, args), args)
    if args.table:
        populations = [_named(populations, name) for name in args.table]
    if args.pool:
        populations = [replace(pooled(populations, (args.file or Path()).stem, everyone), births=args.births)]
        populations = with_estimations(populations, args)
    recipe = _recipe(args, project.recipe, console)
    lenders = everyone if args.table and recipe.borrows and not args.pool else []
    if args.regroup:
        grouped = {id(one): _regrouped(one, conventions, console) for one in populations}
        grouped |= {id(one): _regrouped(one, conventions, None) for one in lenders if id(one) not in grouped}
        populations, lenders = ([new for one in old if (new := grouped[id(one)])] for old in (populations, lenders))

    criteria = replace(project.criteria, **flags(args, "methods", "benchmark_e0"))
    if ages := getattr(args, "ages", None):
        criteria = replace(criteria, first_age=ages[0], last_age=ages[1])
    if getattr(args, "truth", None):
        criteria = replace(criteria, truth=_complete_table(args.truth, args.truth_table, "--truth-table", console))
    credits = replace(project.credits, **flags(args, "title", "office", "author"))
    return Project(tuple(populations), conventions, recipe, (), criteria, credits, tuple(lenders) or None)


def _matching(args: Namespace) -> Population:
    roles, columns = zip(*((index, (value,)) for index, value in args.match), strict=True)
    return Population(args.family or Estimation().family, roles, columns, Sex(args.sex or Sex.BOTH))


def _opened(path: Path, console: Console) -> Project:
    saved = load_saved(path)
    with console.progress("Checking") as progress:
        changes = FigureBook().changes(saved, progress)
    console.say(changes)
    return saved.project


def _with_country(populations: list[Population], args: Namespace) -> list[Population]:
    if (name := getattr(args, "country", None)) is None:
        return populations
    codes: list[str | None]
    if name == FROM_FILE:
        if not any(codes := countries_named(populations)):
            raise InputError(NO_COUNTRY_COLUMN())
    else:
        codes = [None if name == NO_COUNTRY else find_country(name).iso3] * len(populations)
    return [with_country(one, code) for one, code in zip(populations, codes, strict=True)]


def _with_smoothing(populations: list[Population], args: Namespace) -> list[Population]:
    if not flags(args, "smooth", "size"):
        return populations
    return [replace(one, smooth=True, size=args.size or one.size) for one in populations]


def files_in(args: Namespace) -> list[Path]:
    return [args.file, *getattr(args, "more", ())] if args.file else []


def _facts(args: Namespace) -> dict[str, Any]:
    # The births are those of the pool, not of each population in it.
    facts = flags(args, "years", "completeness", *(() if args.pool else ("births",)))
    facts |= {"sex": Sex(args.sex)} if args.sex else {}
    return facts | ({"measure": Measure(args.measure)} if args.measure else {})


def import_options(args: Namespace) -> ImportOptions:
    decimal: dict[str, Any] = {"decimal": "." if args.decimal == "point" else ","} if args.decimal else {}
    chosen = flags(args, "sheet", "per", "encoding", "partner")
    if args.command == "completeness" or flags(args, "census_dates", "correct", "correct_ages"):
        chosen.setdefault("partner", CENSUSES)
    return ImportOptions(columns=dict(args.column), **chosen, **_facts(args), **decimal)


def reading_of(paths: Sequence[Path], options: ImportOptions, console: Console) -> Reading:
    """Any question is put with the flags for each answer, and what that answer would give."""
    with console.progress("Reading") as progress:
        sources = load_files(paths, options.encoding, part_of(progress, 0, 0.6))
        reading = read_sources(sources, options, part_of(progress, 0.6, 1))
    for question in reading.questions:
        console.say([question.notice])
        for answer in question.answers:
            console.offer(_as_flags(answer), answer.text, preview(sources, options, answer))
    return reading


def _as_flags(answer: Answer) -> str:
    changes = answer.changes
    words = [word for name, role in changes.get("columns", {}).items() for word in ("--column", f"{name}={role}")]
    words += ["--measure", changes["measure"].value] if "measure" in changes else []
    words += ["--per", f"{changes['per']:.0f}"] if "per" in changes else []
    words += ["--years", f"{changes['years']:.4g}"] if "years" in changes else []
    words += ["--partner", changes["partner"]] if "partner" in changes else []
    words += ["--decimal", "point" if changes["decimal"] == "." else "comma"] if "decimal" in changes else []
    return shlex.join(words)


def _read(
    paths: Sequence[Path], options: ImportOptions, console: Console, keep_remarks: bool = False
) -> list[Population]:
    """Notices about the whole file are printed once, unless each population is to carry them into a report."""
    reading = reading_of(paths, options, console)
    if reading.questions:
        raise InputError
    if keep_remarks:
        return reading.settled().with_remarks()
    console.say(reading.settled().notices)
    return reading.populations


def _named(populations: list[Population], name: str) -> Population:
    for population in populations:
        if population.name == name:
            return population
    raise InputError(NO_SUCH_TABLE(name=name, names=_first_names(populations)))


def _first_names(populations: list[Population]) -> str:
    return "; ".join(population.name for population in populations[:8])


def _regrouped(population: Population, conventions: Conventions, console: Console | None) -> Population | None:
    try:
        return regrouped(population, conventions)
    except InputError as failure:
        if console:
            console.say(failure.notices, population)
        return None


def _complete_table(path: Path, name: str | None, flag: str, console: Console) -> Reference:
    # An error on the way leaves the console naming this file, which is the one at fault.
    main_file, console.file = console.file, str(path)
    populations = _read([path], ImportOptions(), console)
    if name is None and len(populations) > 1:
        raise InputError(WHICH_TABLE(flag=flag, names=_first_names(populations)))
    population = populations[0] if name is None else _named(populations, name)
    reference = reference_from(population.name, abridge(population))
    console.file = main_file
    return reference


def _recipe(args: Namespace, base: Recipe, console: Console) -> Recipe:
    recipe = replace(
        base, **flags(args, "method", "adjust", "closure", "last_age", "bootstrap", "borrow", "interest")
    )
    kept = base.options if recipe.method == base.method else {}
    recipe = replace(recipe, options={**kept, **dict(getattr(args, "set", ()))})
    if getattr(args, "join", None):
        recipe = replace(recipe, join=Join(args.join, args.join_age, args.join_blend, dict(args.join_set)))
    elif getattr(args, "join_set", None) or flags(args, "join_age", "join_blend").items() - _UNSAID_JOIN.items():
        console.say([JOIN_UNUSED()])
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
