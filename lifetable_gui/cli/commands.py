"""What each command does."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from lifetable_gui.cli.arguments import ESTIMATES, build_parser
from lifetable_gui.cli.console import Console
from lifetable_gui.cli.loading import conventions_from, files_in, flags, import_options, project_from, reading_of
from lifetable_gui.cli.tuning import release_memory
from lifetable_gui.core.finishing import FILLED
from lifetable_gui.core.judging.comparison import Score, compare, verdict
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.progress import Progress, part_of
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.records import ESTIMATORS
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.district.summary import Summary
from lifetable_gui.document.district.survey import surveyed
from lifetable_gui.document.project import Project
from lifetable_gui.document.results.comparison_columns import comparison_columns, stacked
from lifetable_gui.document.results.result_columns import (
    NAME,
    Columns,
    Heading,
    Value,
    from_rows,
)
from lifetable_gui.language import number, tr
from lifetable_gui.reading.ledger import ledger_columns
from lifetable_gui.reading.registers.layout import RegisterOptions, columns_used, find_layout
from lifetable_gui.reading.registers.lives import read_register
from lifetable_gui.reading.registers.tallies import from_register
from lifetable_gui.reading.sources.loading import load_file
from lifetable_gui.writing.delimited import CSV_STYLES, csv_text
from lifetable_gui.writing.export import (
    COLUMN_FORMATS,
    NOTHING_TO_WRITE,
    format_of,
    save_columns,
    save_life_tables,
    write_as_text,
)

INPUT_ERROR = 2

WOULD_OVERWRITE = error(
    "would-overwrite", "“{path}” is already in use by this command. Choose another name for the output."
)
BY_ESTIMATOR = note("by-estimator", "Life expectancy by estimator: {figures}.")


def run(words: Sequence[str] | None) -> int:
    args = build_parser().parse_args(words)
    if args.command == "methods":
        return _methods(args.key)
    console = Console(", ".join(map(str, files_in(args))), args.quiet)
    if args.language != "en":
        from lifetable_gui.report.translation import use_language

        use_language(args.language)
    try:
        _check_outputs(args)
        commands = {
            "abridged": _tables,
            "expand": _tables,
            "compare": _compare,
            "records": _records,
            "report": _report,
            "inspect": _inspect,
            "model": _tables,
            **dict.fromkeys(ESTIMATES, _estimates),
        }
        commands[args.command](args, console)
    except InputError as failure:
        console.say(failure.notices)
    return INPUT_ERROR if console.failed else 0


def _check_outputs(args: Namespace) -> None:
    taken = [path.resolve() for path in (*files_in(args), *flags(args, "reference", "truth").values())]
    for path in flags(args, "output", "summary").values():
        if path.resolve() in taken:
            raise InputError(WOULD_OVERWRITE(path=str(path)))
        taken.append(path.resolve())
    if summary := getattr(args, "summary", None):
        format_of(summary, COLUMN_FORMATS)


def _methods(key: str | None) -> int:
    for method in METHODS.values() if key is None else [METHODS[key]]:
        print(f"{method.key:17} {method.name}. {method.summary}")
    if key is not None:
        print(f"\nFormula: {method.formula}\nSource:  {method.citation}\nCovers:  {method.covers}")
        for option in method.options:
            allowed = "|".join(option.choices) or (
                "yes|no" if isinstance(option.default, bool) else f"{option.low:g}..{option.high:g}"
            )
            print(f"\n--set {option.key}={allowed}  (default: {option.default})\n    {option.help}")
    return 0


def _told(outcomes: Iterable[Outcome], console: Console) -> Iterator[Outcome]:
    for outcome in outcomes:
        filled = (
            [notice for notice in outcome.result.assumptions if notice.message is FILLED] if outcome.result else []
        )
        console.say([*outcome.notices, *filled], outcome.population)
        yield outcome


def _tables(args: Namespace, console: Console) -> None:
    project = project_from(args, console)
    _write_tables(project, project.recipe if args.command == "expand" else None, args, console)


def _write_tables(project: Project, recipe: Recipe | None, args: Namespace, console: Console) -> None:
    output, summary, style = args.output, getattr(args, "summary", None), CSV_STYLES[args.csv]
    noted = Summary(project.conventions, recipe)
    if not project.populations:
        return
    release_memory()
    with console.progress("Working") as progress:
        outcomes = _told(
            work_through(
                project.populations, project.conventions, recipe, progress, project.everyone, every_core=True
            ),
            console,
        )
        outcomes = noted.noting(outcomes) if summary else outcomes
        if output:
            save_life_tables(output, outcomes, project.populations, recipe, style)
        else:
            write_as_text(sys.stdout.buffer, ".csv", outcomes, project.populations, recipe, style)
    if summary:
        save_columns(summary, tr("Summary"), noted.columns(), style)


def _write_columns(columns: Columns, args: Namespace, title: str = "") -> None:
    if args.output:
        save_columns(args.output, title or tr("Comparison"), columns, CSV_STYLES[args.csv])
    else:
        sys.stdout.buffer.write(csv_text(columns, CSV_STYLES[args.csv]).encode("utf-8", "replace"))


def _inspect(args: Namespace, console: Console) -> None:
    reading = reading_of(files_in(args), import_options(args), console)
    console.say(reading.notices)
    for population in reading.populations:
        console.say(population.remarks, population)
    _write_columns(ledger_columns(reading.pages), args, tr("The reading"))


def _estimates(args: Namespace, console: Console) -> None:
    from lifetable_gui.cli.estimates import estimates

    if (columns := estimates(args, console)) is not None:
        _write_columns(columns, args, tr("Estimates"))


def _scores(outcome: Outcome, project: Project, console: Console, progress: Progress) -> list[Score]:
    if outcome.source is None:
        return []
    try:
        return list(compare(outcome.source, project.recipe, project.criteria, progress))
    except InputError as failure:
        console.say(failure.notices, outcome.population)
        return []


def _compare(args: Namespace, console: Console) -> None:
    project = project_from(args, console)
    parts: list[Columns] = []
    with console.progress("Comparing") as progress:
        share = 1 / max(1, len(project.populations))
        for index, outcome in enumerate(
            _told(work_through(project.populations, project.conventions, None), console)
        ):
            scores = _scores(outcome, project, console, part_of(progress, index * share, (index + 1) * share))
            console.say(verdict(scores, project.criteria), outcome.population)
            parts.append(comparison_columns(outcome.population.name, scores))
    if any(part.height for part in parts):
        _write_columns(stacked(parts), args)


def _records(args: Namespace, console: Console) -> None:
    options = RegisterOptions(
        args.start, args.end, args.sheet, dict(args.column), args.dates, args.age_unit, args.died
    )
    conventions = conventions_from(args, Conventions())
    with console.progress("Reading") as progress:
        source = load_file(args.file, args.encoding, part_of(progress, 0, 0.8), partial(columns_used, options))
        layout = find_layout(source, options)
        register = read_register(layout, options, part_of(progress, 0.8, 1))
    if register.questions:
        raise InputError(*(question.notice for question in register.questions))
    console.say(register.notices)
    parts = from_register(
        replace(register, notices=()),
        args.file.stem,
        args.by_sex,
        args.open_age,
        args.single_ages,
        args.completeness or 1,
    )
    rows: list[list[Value]] = []
    for part in parts:
        population, found = part.by_estimator["rate"], part.expectancies(conventions)
        for key, figure in found.items():
            figures: list[Value] = (
                [np.nan, np.nan, str(figure)]
                if isinstance(figure, Notice)
                else [*figure, tr(ESTIMATORS[key].caveat)]
            )
            rows.append([population.name, key, *figures])
        shown = (
            f"{key} {'–' if isinstance(figure, Notice) else number(figure[1], '.2f')}"
            for key, figure in found.items()
        )
        console.say([BY_ESTIMATOR(figures="; ".join(shown))], population)
    if args.side_by_side:
        keys = (("estimator", ""), ("age", ".0f"), ("ex", ".2f"), ("remark", ""))
        _write_columns(from_rows([NAME, *(Heading(key, key, spec) for key, spec in keys)], rows), args)
    else:
        project = Project(tuple(part.by_estimator[args.estimator] for part in parts), conventions)
        _write_tables(project, None, args, console)


def _report(args: Namespace, console: Console) -> None:
    # Only reports need Qt, which is slow to load and may lack its system libraries on a server.
    from lifetable_gui.report.content import Comparison, describe
    from lifetable_gui.report.district.overview import describe_places
    from lifetable_gui.report.saving import RENDERERS, save_report

    format_of(args.output, tuple(RENDERERS))
    project = project_from(args, console)
    with console.progress("Reporting") as progress:
        working = part_of(progress, 0, 0.2)
        if args.overview or args.each_place:
            outcomes, survey = surveyed(
                project.populations, project.conventions, project.recipe, working, project.everyone
            )
            report = describe_places(list(_told(outcomes, console)), survey, project.credits, args.each_place)
            save_report(report, args.output, part_of(progress, 0.2, 1))
            return
        outcomes = list(
            _told(
                work_through(project.populations, project.conventions, project.recipe, working, project.everyone),
                console,
            )
        )
        if not any(outcome.result for outcome in outcomes):
            raise InputError(NOTHING_TO_WRITE(path=str(args.output)))
        compared = {outcome: _scores(outcome, project, console, working) for outcome in outcomes if args.compare}
        comparisons = {
            outcome: Comparison(scores, project.criteria) for outcome, scores in compared.items() if scores
        }
        save_report(
            describe(outcomes, project.credits, comparisons, args.checks), args.output, part_of(progress, 0.2, 1)
        )
