"""Writing results to a file, in the format of its extension."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import BinaryIO

from lifetable_gui.core.expansion import gives_intervals
from lifetable_gui.core.measures.commutation import COMMUTATION_KEYS
from lifetable_gui.core.notices import InputError, error
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.population import Population
from lifetable_gui.document.results.result_columns import (
    BAND_KEYS,
    BASIC_KEYS,
    COUNT_KEYS,
    Columns,
    life_columns,
    life_figures,
)
from lifetable_gui.writing.atomic import replacing
from lifetable_gui.writing.delimited import PLAIN, CsvStyle, csv_header, csv_life_table, csv_text
from lifetable_gui.writing.hmd import HmdLayout
from lifetable_gui.writing.latex import latex
from lifetable_gui.writing.workbook import write_columns, write_life_tables

LIFE_TABLE_FORMATS = (".csv", ".xlsx", ".txt", ".tex")
COLUMN_FORMATS = (".csv", ".xlsx", ".tex")

UNKNOWN_FORMAT = error("unknown-format", "“{path}”: the name must end in one of {formats}.")
NO_ROOM_FOR_INTEREST = error(
    "no-room-for-interest", "HMD's layout has no commutation columns. Choose another format, or no interest rate."
)
NOTHING_TO_WRITE = error("nothing-to-write", "No table could be made, so “{path}” was not written.")


def format_of(path: Path, formats: Sequence[str]) -> str:
    if path.suffix.lower() not in formats:
        raise InputError(UNKNOWN_FORMAT(path=str(path), formats=", ".join(formats)))
    return path.suffix.lower()


def output_keys(populations: Sequence[Population], recipe: Recipe | None) -> tuple[str, ...]:
    """The columns of the abridged tables or, with a recipe, of the complete ones."""
    has_counts = any(population.has_counts for population in populations)
    if recipe is None:
        return BASIC_KEYS + (COUNT_KEYS + BAND_KEYS) * has_counts
    has_bands = gives_intervals(recipe) and (has_counts or any(population.smooth for population in populations))
    return BASIC_KEYS + BAND_KEYS * has_bands + COMMUTATION_KEYS * (recipe.interest is not None)


def write_as_text(
    file: BinaryIO,
    suffix: str,
    outcomes: Iterable[Outcome],
    populations: Sequence[Population],
    recipe: Recipe | None,
    style: CsvStyle = PLAIN,
) -> None:
    """Nothing at all is written, not even a header, until there is a table."""
    keys, hmd = output_keys(populations, recipe), HmdLayout(populations) if suffix == ".txt" else None
    start = hmd.header if hmd else csv_header(("table", *keys), style) if suffix == ".csv" else ""
    for outcome in outcomes:
        if outcome.table is None or outcome.source is None:
            continue
        name, made = outcome.population.name, outcome.result or outcome.source
        if suffix == ".csv":
            text = csv_life_table(name, made.table.ages, life_figures(made), keys[2:], style)
        elif hmd:
            text = hmd.rows(outcome.population, life_columns(made, labelled=True))
        else:
            text = f"% {' '.join(name.split())}\n{latex(life_columns(made, labelled=True).only(*keys))}\n"
        file.write((start + text).encode("utf-8", "replace"))
        start = ""


def save_life_tables(
    path: Path,
    outcomes: Iterable[Outcome],
    populations: Sequence[Population],
    recipe: Recipe | None,
    style: CsvStyle = PLAIN,
) -> None:
    """An older file at `path` stays as it was if no table could be made, or if the work is cancelled."""
    suffix, made = format_of(path, LIFE_TABLE_FORMATS), []
    if suffix == ".txt" and recipe and recipe.interest is not None:
        raise InputError(NO_ROOM_FOR_INTEREST())

    def watched() -> Iterable[Outcome]:
        for outcome in outcomes:
            made.append(outcome.table is not None)
            yield outcome

    with replacing(path) as file:
        if suffix == ".xlsx":
            write_life_tables(
                file,
                watched(),
                output_keys(populations, None),
                output_keys(populations, recipe) if recipe else None,
            )
        else:
            write_as_text(file, suffix, watched(), populations, recipe, style)
        if not any(made):
            raise InputError(NOTHING_TO_WRITE(path=str(path)))


def save_columns(path: Path, name: str, columns: Columns, style: CsvStyle = PLAIN) -> None:
    suffix = format_of(path, COLUMN_FORMATS)
    with replacing(path) as file:
        if suffix == ".xlsx":
            write_columns(file, name, columns)
        else:
            file.write(
                (csv_text(columns, style) if suffix == ".csv" else latex(columns)).encode("utf-8", "replace")
            )
