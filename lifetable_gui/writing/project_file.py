"""A project's file: versioned JSON. `docs/project-file.md` describes the format.

The names in the file are spelt out here, so that renaming a field in the code cannot change the format.
"""

import hashlib
import json
import math
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from lifetable_gui import __version__
from lifetable_gui.core.abridged import check_conventions
from lifetable_gui.core.arrays import TOP_AGE
from lifetable_gui.core.judging.comparison import Criteria
from lifetable_gui.core.methods.declaration import Reference
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.core.notices import CANNOT_OPEN, InputError, Message, Notice, Severity, error
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.core.recipe import Join, Recipe, checked
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.data_kinds import Estimation
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.kept_figures import SECONDS_TO_SAVE, FigureBook, Figures, Saved
from lifetable_gui.document.population import ROLE_NAMES, Population
from lifetable_gui.document.project import Credits, Project
from lifetable_gui.held_files import patiently
from lifetable_gui.language import Phrase
from lifetable_gui.writing.atomic import replacing
from lifetable_gui.writing.migrations import MIGRATIONS

SUFFIX = ".lifetable"
FORMAT, VERSION = "lifetable-project", 3
_Json = dict[str, Any]
_T = TypeVar("_T")

DAMAGED_PROJECT = error(
    "damaged-project", "This is not a whole Lifetable project ({detail}). The file has not been changed."
)
NEWER_PROJECT = error(
    "newer-project",
    "This project was saved by a newer Lifetable (format {version}). Install that to open it; the file has not been changed.",
)
WILL_NOT_OVERWRITE = error(
    "will-not-overwrite",
    "“{path}” is damaged or from a newer Lifetable, and will not be overwritten. Choose another name.",
)


_CONVENTIONS = {
    "a0_rule": str,
    "a0": float,
    "ax_rule": str,
    "radix": float,
    "open_expectancy": float,
    "open_rule": str,
}
_ESTIMATION = {
    "family": str,
    "edition": str,
    "date": str,
    "second_date": str,
    "mean_age": float,
    "correction": str,
    "growth": float,
    "open_expectancy": float,
}
_CREDITS = ("title", "office", "author")


def save_project(
    project: Project, path: Path, progress: Progress = unwatched, figures: Sequence[Figures | None] | None = None
) -> None:
    """With its headline figures, which are worked out here unless they are given."""
    if figures is None:
        figures = FigureBook().figures(project, SECONDS_TO_SAVE)
    if path.is_file() and path.stat().st_size:
        try:
            load_project(path)
        except InputError as failure:
            if failure.notices[0].message not in (DAMAGED_PROJECT, NEWER_PROJECT):
                raise
            raise InputError(WILL_NOT_OVERWRITE(path=str(path))) from None
    write_project(project, path, progress, figures)


def write_project(
    project: Project, path: Path, progress: Progress = unwatched, figures: Sequence[Figures | None] = ()
) -> None:
    """One population a line, so that a large project never holds up the window's thread for long."""
    with replacing(path) as file:
        file.write(_dump(_settings_json(project))[:-1] + b', "populations": [')
        for index, population in enumerate(project.populations):
            progress(index / len(project.populations))
            content = _population_json(population) | {"figures": figures[index] if figures else None}
            file.write((b",\n" if index else b"\n") + _dump(content))
        file.write(b"\n]}\n")


def _dump(content: _Json) -> bytes:
    return json.dumps(content, ensure_ascii=False, allow_nan=False).encode("utf-8", "replace")


def _settings_json(project: Project) -> _Json:
    recipe, criteria, join = project.recipe, project.criteria, project.recipe.join
    references = list(dict.fromkeys([*project.references, *filter(None, (recipe.reference, criteria.truth))]))
    return {
        "format": FORMAT,
        "version": VERSION,
        "saved_by": __version__,
        "credits": {name: getattr(project.credits, name) for name in _CREDITS},
        "conventions": {name: getattr(project.conventions, name) for name in _CONVENTIONS},
        "recipe": {
            "method": recipe.method,
            "options": dict(recipe.options),
            "adjust": recipe.adjust,
            "closure": recipe.closure,
            "last_age": recipe.last_age,
            "bootstrap": recipe.bootstrap,
            "borrow": recipe.borrow,
            "interest": recipe.interest,
            "reference": recipe.reference and references.index(recipe.reference),
            "join": join
            and {"method": join.method, "age": join.age, "blend": join.blend, "options": dict(join.options)},
        },
        "comparison": {
            "methods": criteria.methods,
            "benchmark_e0": criteria.benchmark_e0,
            "first_age": criteria.first_age,
            "last_age": criteria.last_age,
            "truth": criteria.truth and references.index(criteria.truth),
        },
        "references": [
            {"name": one.name, "qx": [None if math.isnan(q) else q for q in one.qx.tolist()]} for one in references
        ],
    }


def _population_json(population: Population) -> _Json:
    return {
        "name": population.name,
        "sex": population.sex,
        "years": population.years,
        "births": population.births,
        "completeness": population.completeness,
        "measure": population.measure,
        "country": population.country,
        "smooth": population.smooth,
        "size": population.size,
        "estimation": None
        if population.estimation == Estimation()
        else {name: getattr(population.estimation, name) for name in (*_ESTIMATION, "ages")},
        "children": population.children and _population_json(population.children),
        "source": population.source,
        "notes": population.notes,
        "dimensions": [
            {"header": one.header, "kind": one.kind, "value": one.value} for one in population.dimensions
        ],
        "roles": population.roles,
        "columns": population.columns,
        "remarks": [
            {
                "code": notice.code,
                "severity": int(notice.severity),
                "text": notice.message.text,
                "values": dict(notice.values),
                "translated": [name for name, value in notice.values.items() if isinstance(value, Phrase)],
            }
            for notice in population.remarks
        ],
    }


def _content_of(path: Path) -> bytes:
    try:
        return patiently(path, path.read_bytes)
    except OSError as failure:
        raise InputError(CANNOT_OPEN(reason=failure.strerror or str(failure))) from None


def fingerprint_of(path: Path) -> str:
    """Empty where there is no file. From the content, since a stick's times are coarse and a backup changes them."""
    return hashlib.sha256(_content_of(path)).hexdigest() if os.access(path, os.F_OK) else ""


def load_project(path: Path, progress: Progress = unwatched) -> Project:
    return load_saved(path, progress).project


def load_saved(path: Path, progress: Progress = unwatched) -> Saved:
    def report(content: _Json) -> _Json:
        # Called for every object, which also lets other threads run while a large file is parsed.
        progress(0.2)
        return content

    try:
        content = json.loads(_content_of(path), object_hook=report)
        if content["format"] != FORMAT:
            raise ValueError("format")
        if (version := _typed(content["version"], int)) > VERSION:
            raise InputError(NEWER_PROJECT(version=version))
        for step in range(version, VERSION):
            content = MIGRATIONS[step](content)
        figures = None if version == 1 else [_figures(one["figures"]) for one in content["populations"]]
        return Saved(_project(content, progress), _typed(content["saved_by"], str), figures)
    except (ValueError, KeyError, TypeError, IndexError, AttributeError, RecursionError, OverflowError) as failure:
        raise InputError(DAMAGED_PROJECT(detail=str(failure)[:120])) from None


def _typed(value: Any, kind: type[_T]) -> _T:
    if kind is float and type(value) is int:
        value = float(value)
    if type(value) is not kind or (isinstance(value, float) and not math.isfinite(value)):
        raise TypeError(f"{str(value)[:30]!r} ≠ {kind.__name__}")
    return value


def _optional(value: Any, kind: type[_T]) -> _T | None:
    return None if value is None else _typed(value, kind)


def _project(content: _Json, progress: Progress) -> Project:
    references = tuple(map(_reference, content["references"]))
    stored, compared = content["recipe"], content["comparison"]
    join = stored["join"] and Join(*(stored["join"][name] for name in ("method", "age", "blend", "options")))
    standard, truth = (
        None if index is None else references[index] for index in (stored["reference"], compared["truth"])
    )
    recipe = Recipe(
        stored["method"],
        stored["options"],
        _typed(stored["adjust"], bool),
        stored["closure"],
        stored["last_age"],
        standard,
        join,
        stored["bootstrap"],
        _typed(stored["borrow"], bool),
        _optional(stored["interest"], float),
    )
    chosen: _Json = {name: _optional(content["conventions"][name], kind) for name, kind in _CONVENTIONS.items()}
    conventions = Conventions(**chosen)
    try:
        # A number out of range is the user's to mend, like a bad cell; an unknown rule means damage.
        check_conventions(
            Conventions(conventions.a0_rule, ax_rule=conventions.ax_rule, open_rule=conventions.open_rule)
        )
        recipe = checked(recipe)
    except InputError as failure:
        raise ValueError(str(failure)) from None
    criteria = Criteria(
        tuple(METHODS[key].key for key in compared["methods"]),
        _optional(compared["benchmark_e0"], float),
        _typed(compared["first_age"], int),
        _typed(compared["last_age"], int),
        truth,
    )
    populations = []
    for index, one in enumerate(content["populations"]):
        progress(0.4 + 0.6 * index / len(content["populations"]))
        populations.append(_population(one))
    credits = Credits(*(_typed(content["credits"][name], str) for name in _CREDITS))
    return Project(tuple(populations), conventions, recipe, references, criteria, credits)


def _reference(stored: _Json) -> Reference:
    qx = np.array(stored["qx"], dtype=float)
    if qx.shape != (TOP_AGE + 1,) or np.any((qx < 0) | (qx >= 1)):
        raise ValueError("references")
    return Reference(_typed(stored["name"], str), qx)


def _population(stored: _Json) -> Population:
    roles = tuple(stored["roles"])
    columns = tuple(
        tuple(cell if type(cell) is str else _typed(cell, float) for cell in column) for column in stored["columns"]
    )
    if len(roles) != len(columns) or len(set(map(len, columns))) != 1 or not set(roles) <= ROLE_NAMES.keys():
        raise ValueError("columns")
    return Population(
        _typed(stored["name"], str),
        roles,
        columns,
        Sex(stored["sex"]),
        _typed(stored["years"], float),
        _optional(stored["births"], float),
        _typed(stored["completeness"], float),
        None if stored["measure"] is None else Measure(stored["measure"]),
        _typed(stored["source"], str),
        _typed(stored["notes"], str),
        tuple(map(_remark, stored["remarks"])),
        tuple(map(_dimension, stored["dimensions"])),
        country=_optional(stored["country"], str),
        smooth=_typed(stored["smooth"], bool),
        size=_optional(stored["size"], float),
        estimation=Estimation() if stored["estimation"] is None else _estimation(stored["estimation"]),
        children=None if stored["children"] is None else _population(stored["children"]),
    )


def _estimation(stored: _Json) -> Estimation:
    chosen: _Json = {
        name: _typed(stored[name], kind) for name, kind in _ESTIMATION.items() if stored[name] is not None
    }
    if stored["ages"] is not None:
        first, last = stored["ages"]
        chosen["ages"] = _typed(first, int), _typed(last, int)
    return Estimation(**chosen)


def _figures(stored: _Json | None) -> Figures | None:
    return None if stored is None else {key: _typed(value, float) for key, value in stored.items()}


def _dimension(stored: _Json) -> Dimension:
    return Dimension(_typed(stored["header"], str), Kind(stored["kind"]), _typed(stored["value"], str))


def _remark(stored: _Json) -> Notice:
    values = {
        name: Phrase(value) if name in stored["translated"] else value for name, value in stored["values"].items()
    }
    return Notice(
        Message(_typed(stored["code"], str), Severity(stored["severity"]), _typed(stored["text"], str)), values
    )
