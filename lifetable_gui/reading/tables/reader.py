"""The one reader of tables, for the window and the command line alike."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from lifetable_gui.core.arrays import Ints
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.vocabulary import means, mentions, sex_codes, sex_in
from lifetable_gui.document.population import Population
from lifetable_gui.reading.choices import NO_SUCH_COLUMN, ColumnUse, chosen_grids, given_roles
from lifetable_gui.reading.options import Findings, ImportOptions, Question
from lifetable_gui.reading.sources.grid import Grid
from lifetable_gui.reading.sources.loading import Source, load_file
from lifetable_gui.reading.tables.assembly import Piece, distinct_names, merged, population_from
from lifetable_gui.reading.tables.blocks import Block, find_blocks
from lifetable_gui.reading.tables.column_roles import LEADING_ROLES, Context, Field, Series, find_series
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.key_columns import Keys, find_keys
from lifetable_gui.reading.tables.number_columns import FigureReader

NO_TABLE = error(
    "no-table",
    "No table was found: there must be a column of ages beside deaths and population, or nmx, nqx, lx or dx. If "
    "there is, say what the columns hold (--column A=age --column B=deaths).",
)
UNHEADED_CELL = error(
    "unheaded-cell",
    "Row {row} has more cells than the header. If commas stand inside the numbers, put the numbers in quotation "
    "marks or separate the cells with semicolons. Else mark the extra column as not used (--column {letter}=ignore).",
)
AGES_WERE_DATES = note("ages-were-dates", "Some age groups had been turned into dates, and were read as {groups}.")
UNKNOWN_SEX = warning("unknown-sex", "The sex “{values}” was not understood, and is taken as both sexes (--sex).")
SEX_BY_NUMBER = note("sex-by-number", "In the sex column, 1 was read as male and 2 as female.")


@dataclass(frozen=True, eq=False)
class Reading:
    populations: list[Population]
    notices: tuple[Notice, ...]  # about the file as a whole
    questions: tuple[Question, ...]
    grid: Grid  # the sheet of the first table
    columns: tuple[ColumnUse, ...]  # of the first table, for the import dialog

    def with_remarks(self) -> list[Population]:
        """The populations, each carrying the notices about its file."""
        return [replace(population, remarks=self.notices) for population in self.populations]


def read_file(path: Path, options: ImportOptions | None = None, progress: Progress = unwatched) -> Reading:
    options = options or ImportOptions()
    return read_source(
        load_file(path, options.encoding, part_of(progress, 0, 0.6)), options, part_of(progress, 0.6, 1)
    )


def read_source(source: Source, options: ImportOptions, progress: Progress = unwatched) -> Reading:
    findings = Findings(list(source.notices))
    grids = chosen_grids(source, options.sheet)
    for name, role in options.columns.items():
        if not any(given_roles(grid, {name: role}) for grid in grids):
            raise InputError(NO_SUCH_COLUMN(name=name))
    pieces: list[Piece] = []
    uses: tuple[ColumnUse, ...] = ()
    first_grid = grids[0]
    for number, grid in enumerate(grids):
        watch = part_of(progress, number / len(grids), (number + 1) / len(grids))
        given = given_roles(grid, options.columns)
        layout_notices: list[Notice] = []
        for block in find_blocks(
            grid, next((at for at, role in given.items() if role == "age"), None), layout_notices
        ):
            watch(0)
            own = (
                {at - block.grid.first_column: role for at, role in given.items()}
                if block.grid.file_rows is None
                else {}
            )
            found, used = _read_block(block, own, options, findings, watch)
            if found and not pieces:
                first_grid, uses = grid, used
            pieces += found
            for notice in layout_notices if found else ():
                findings.tell(notice)
    by_sheet = sex_codes(piece.block.grid.name for piece in pieces)
    if {Sex.MALE, Sex.FEMALE} <= set(by_sheet.values()) and not any(map(str.isdigit, by_sheet)):
        for piece in pieces:
            piece.sex = piece.sex or by_sheet.get(piece.block.grid.name)
    pieces = merged(pieces)
    tables = [piece for piece in pieces if not piece.rows.keys().isdisjoint(LEADING_ROLES)]
    if not tables:
        raise InputError(NO_TABLE())
    names = distinct_names(tables, Path(source.name).stem)
    populations = [
        population_from(piece, name, source.name, options, findings)
        for piece, name in zip(tables, names, strict=True)
    ]
    return Reading(populations, tuple(findings.notices), tuple(findings.questions), first_grid, uses)


def _read_block(
    block: Block, given: dict[int, str], options: ImportOptions, findings: Findings, progress: Progress
) -> tuple[list[Piece], tuple[ColumnUse, ...]]:
    age_indexes, age_texts = block.grid.columns[block.age_column].distinct(block.rows)
    labels = [parse_age(text) for text in age_texts]
    starts = np.array([label.start if label else -1 for label in labels])[age_indexes]
    # An age that cannot be read keeps its place after the row before it.
    starts = starts[np.maximum.accumulate(np.where(starts < 0, 0, np.arange(len(starts))))]
    texts = np.array(
        [label.text if label else text for label, text in zip(labels, age_texts, strict=True)], dtype=object
    )
    keys = find_keys(block, age_indexes, given)
    groups = list(_row_groups(block, keys, age_indexes, starts))
    figures = FigureReader(block, keys.value_columns, options.decimal, findings)
    if not groups or not keys.value_columns:
        return [], ()

    titles = [*(path[-1] for _, path in block.sections[:1]), *block.titles, block.grid.name]
    ages, fields = _fields(block, keys, groups, starts, figures, given)
    series = find_series(fields, Context(ages, titles, options, findings))
    if not series:
        return [], ()
    _check_unheaded(block, given)
    for field in (field for one in series for field in one.fields.values()):
        figures.report_doubts(field.column)
    if dates := [label.text for label in labels if label and label.was_date]:
        findings.tell(AGES_WERE_DATES(groups=", ".join(dates)))
    if any(sex is Sex.FEMALE and text.startswith("2") for key in keys.naming for text, sex in key.sexes.items()):
        findings.tell(SEX_BY_NUMBER())

    for key in keys.naming:
        if unknown := [
            text for text, sex in key.sexes.items() if sex is Sex.BOTH and text not in sex_codes(key.texts)
        ]:
            findings.tell(UNKNOWN_SEX(values=", ".join(unknown)))

    titled_sex = next(filter(None, map(sex_in, titles[len(block.sections[:1]) :])), None)
    pieces: dict[object, Piece] = {}
    for number, (repeat, positions) in enumerate(groups):
        if number % 200 == 0:
            progress(number / len(groups))
        values = [key.texts[key.indexes[positions[0]]] for key in keys.naming]
        sex = next(
            (key.sexes[value] for key, value in zip(keys.naming, values, strict=True) if value in key.sexes), None
        )
        indicator = int(keys.indicator.indexes[positions[0]]) if keys.indicator else None
        group_ages = tuple(texts[age_indexes[positions]].tolist())
        file_rows = dict(zip(group_ages, block.grid.row_numbers(block.rows[positions]).tolist(), strict=True))
        for one in series:
            name = (*filter(None, values), *one.name)
            piece = pieces.setdefault(
                (*values, repeat, one), Piece(name, block, one.sex or sex or titled_sex, {}, file_rows)
            )
            for role, field in one.fields.items():
                if field.indicator == indicator:
                    cells = figures[field.column].cells(positions, field.factor, field.per)
                    if cells.count("") < len(cells) or role == "population":
                        piece.rows[role] = (group_ages, cells)
    return [piece for piece in pieces.values() if piece.rows], _uses(block, keys, series)


def _row_groups(block: Block, keys: Keys, ages: Ints, starts: Ints) -> Iterator[tuple[int, Ints]]:
    """Each population's positions in the block, in order of age, and which repeat of the same keys it is."""
    order = np.argsort(keys.groups, kind="stable")
    for positions in np.split(order, np.flatnonzero(np.diff(keys.groups[order])) + 1):
        if any(key.texts[key.indexes[positions[0]]] == "" for key in keys.naming) and any(
            means(cell, "total") for cell in block.grid.row(int(block.rows[positions[0]]))
        ):
            continue
        # Tables stacked with nothing between them show only as the ages starting over.
        restarts = np.flatnonzero(ages[positions] == ages[positions[0]])
        stacked = len(restarts) > 1 and np.diff(restarts, append=len(positions)).min() >= 4
        for repeat, part in enumerate(np.split(positions, restarts[1:]) if stacked else [positions]):
            yield repeat, part[np.argsort(starts[part], kind="stable")]


def _fields(
    block: Block,
    keys: Keys,
    groups: list[tuple[int, Ints]],
    starts: Ints,
    figures: FigureReader,
    given: dict[int, str],
) -> tuple[Ints, list[Field]]:
    """Each column of figures with a sample, and the ages of the samples."""
    first: dict[int | None, Ints] = {}
    for _, positions in groups:
        indicator = int(keys.indicator.indexes[positions[0]]) if keys.indicator else None
        if len(first.get(indicator, ())) < min(len(positions), 10):
            first[indicator] = positions
    ages = np.unique(starts[max(first.values(), key=len)])
    ages = np.append(ages, ages[-1] + np.arange(1, 4 - len(ages)))
    columns = keys.value_columns
    if keys.indicator:
        valued = [
            at
            for at in columns
            if any(mentions(part, "value") and role_in(part) != "unused" for part in block.header[at])
        ]
        # Of a rounded and a precise copy, the precise one has more distinct values.
        columns = sorted(valued, key=lambda at: -len(np.unique(figures[at].values)))[:1] or columns
    fields = []
    for indicator, positions in first.items():
        said = (keys.indicator.texts[indicator],) if keys.indicator and indicator is not None else ()
        _, at_age, at_position = np.intersect1d(ages, starts[positions], return_indices=True)
        for column in columns:
            sample = np.full(len(ages), np.nan)
            sample[at_age] = figures[column].values[positions][at_position]
            if np.isnan(sample).all():
                sample[:] = 0
            header = (*said, *block.header[column])
            fields.append(Field(column, block.grid.letter(column), indicator, header, sample, given.get(column)))
    return ages, fields


def _check_unheaded(block: Block, given: dict[int, str]) -> None:
    """In a comma-separated file, '0,05' or '1,408' without quotes spills into a column that has no header."""
    headed = [index for index, parts in enumerate(block.header) if parts]
    if block.grid.name or not headed or headed[-1] + 1 >= len(block.grid.columns) or headed[-1] + 1 in given:
        return
    spilt = block.rows[block.grid.columns[headed[-1] + 1].where(str.isdigit)[block.rows]]
    if len(spilt):
        raise InputError(
            UNHEADED_CELL(row=int(block.grid.row_numbers(spilt)[0]), letter=block.grid.letter(headed[-1] + 1))
        )


def _uses(block: Block, keys: Keys, series: list[Series]) -> tuple[ColumnUse, ...]:
    if block.grid.file_rows is not None:
        return ()
    roles = {field.column: "" if keys.indicator else role for one in series for role, field in one.fields.items()}
    roles |= {key.column: "key" for key in [*keys.naming, *filter(None, [keys.indicator])]} | {
        block.age_column: "age"
    }
    return tuple(
        ColumnUse(block.grid.letter(index), " ".join(parts), roles.get(index, "ignore"))
        for index, parts in enumerate(block.header)
    )
