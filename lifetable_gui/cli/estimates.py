"""The commands for places where deaths are not all registered."""

from argparse import Namespace
from collections.abc import Iterable

from lifetable_gui.cli.console import Console
from lifetable_gui.cli.loading import project_from
from lifetable_gui.core.models.families import COALE_DEMENY, EDITIONS, FAMILIES
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.document.estimates.children import children_of
from lifetable_gui.document.estimates.families import fits_of, with_family
from lifetable_gui.document.estimates.orphans import orphans_of
from lifetable_gui.document.estimates.registration import registration_of
from lifetable_gui.document.population import Population
from lifetable_gui.document.project import Project
from lifetable_gui.document.results import estimate_columns
from lifetable_gui.document.results.estimate_columns import with_keys
from lifetable_gui.document.results.result_columns import Columns, from_rows

_Found = tuple[Columns, Iterable[Notice]]

NO_CHILDREN = error(
    "no-children",
    "No children ever born and surviving were found. If they are there, say what the columns hold "
    "(--column B=women --column C=born --column D=surviving).",
)
NO_ORPHANS = error(
    "no-orphans",
    "No answers on whether mothers or fathers are alive were found. If they are there, say what the columns hold "
    "(--column B=mother_alive).",
)
EDITION_USED = note("edition-used", "The Coale-Demeny families use the {edition}.")
_KINDS = {"children": (DataKind.CHILDREN, NO_CHILDREN), "orphans": (DataKind.ORPHANS, NO_ORPHANS)}


def estimates(args: Namespace, console: Console) -> Columns | None:
    """One population's fault never stops the others."""
    project, populations = _populations(args, console)
    work = {"children": _children, "orphans": _orphans, "completeness": _completeness, "families": _families}[
        args.command
    ]
    parts = []
    with console.progress("Working") as progress:
        for index, population in enumerate(populations):
            progress(index / len(populations))
            notices = list(population.remarks)
            is_each = args.command in _KINDS and args.family is None
            for one in [with_family(population, key) for key in FAMILIES] if is_each else [population]:
                try:
                    columns, told = work(one, project.conventions)
                    parts.append(columns)
                except InputError as failure:
                    told = failure.notices
                notices += told
            console.say({one.with_flags(): one for one in notices}.values(), population)
    rows = [row for part in parts for row in zip(*part.values, strict=True)]
    return from_rows(parts[0].headings, rows) if parts else None


def _populations(args: Namespace, console: Console) -> tuple[Project, list[Population]]:
    if args.command not in _KINDS:
        project = project_from(args, console)
        return project, list(project.populations)
    kind, absent = _KINDS[args.command]
    try:
        project = project_from(args, console)
    except InputError as failure:
        # The reader has taken the columns for something else, and asks about that.
        is_unread = not failure.notices or failure.notices[0].code in ("no-table", "only-population")
        raise InputError(absent()) if is_unread else failure from None
    if not (populations := [one for one in project.populations if one.kind is kind]):
        raise InputError(absent())
    return project, populations


def _children(population: Population, _: Conventions) -> _Found:
    found = children_of(population)
    edition = [EDITION_USED(edition=EDITIONS[found.model.edition])] * (found.model.family in COALE_DEMENY)
    columns = with_keys(estimate_columns.children_columns(found), population.name, found.model.family)
    return columns, (*edition, *found.notices)


def _orphans(population: Population, _: Conventions) -> _Found:
    found = orphans_of(population)
    return with_keys(estimate_columns.orphan_columns(found), population.name, found.model.family), found.notices


def _completeness(population: Population, _: Conventions) -> _Found:
    registration = registration_of(population)
    columns = with_keys(estimate_columns.completeness_columns(registration.found), population.name)
    return columns, (*registration.found.notices, *filter(None, [registration.spread]))


def _families(population: Population, conventions: Conventions) -> _Found:
    source = abridge(population, conventions)
    found = fits_of(source, population.estimation.edition)
    columns = with_keys(estimate_columns.fit_columns(found.ranked), population.name)
    return columns, (*source.notices, *found.findings, *found.notices)
