"""One block, from its cells to a piece for each population in it."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.notices import InputError, Message, error, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.progress import Progress
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.vocabulary import mentions, sex_codes
from lifetable_gui.reading.ledger import AGE, Entry, Fate, set_aside
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.tables.assembly.age_rows import plain_rows
from lifetable_gui.reading.tables.assembly.naming import series_dimensions, series_name
from lifetable_gui.reading.tables.assembly.pieces import Cells, Piece, Strand
from lifetable_gui.reading.tables.headers import role_in
from lifetable_gui.reading.tables.layout.blocks import Block, Row
from lifetable_gui.reading.tables.layout.key_columns import Key, find_keys
from lifetable_gui.reading.tables.layout.number_columns import FigureReader
from lifetable_gui.reading.tables.layout.row_groups import RowGroup, age_labels, row_groups
from lifetable_gui.reading.tables.meaning.actuarial import (
    COMMUTATION,
    SELECT_RATES,
    commutation_columns,
    ultimate_of,
)
from lifetable_gui.reading.tables.meaning.decision import GUESSED_MEASURE, Decision, Schedule, decide
from lifetable_gui.reading.tables.meaning.fields import Field, Voice, with_context, with_headers_read
from lifetable_gui.reading.tables.meaning.proposals import Part
from lifetable_gui.reading.tables.meaning.questions import ROLE_WORDS
from lifetable_gui.reading.tables.meaning.series import A_COPY, NOT_UNDERSTOOD, Series, gather

UNHEADED_CELL = error(
    "unheaded-cell",
    "Row {row} has more cells than the header. If commas stand inside the numbers, put the numbers in quotation "
    "marks or separate the cells with semicolons. Else mark the extra column as not used (--column {letter}=ignore).",
)
AGES_WERE_DATES = note("ages-were-dates", "Some age groups had been turned into dates, and were read as {groups}.")
UNKNOWN_SEX = warning("unknown-sex", "The sex “{values}” was not understood, and is taken as both sexes (--sex).")
SEX_BY_NUMBER = note("sex-by-number", "In the sex column, 1 was read as male and 2 as female.")
ONE_POPULATION = warning(
    "one-population",
    "Several columns of deaths were each set against the same population. If they are parts, such as causes or "
    "quarters, only their total gives a life table.",
)
TOTALS = set_aside(note("totals", "these are totals over all ages."))
AGE_UNKNOWN = set_aside(warning("age-not-stated", "these figures are of people whose age is not known."))
NOT_A_TABLE = set_aside(warning("no-figures", "these populations have no deaths or rates."))

_EVIDENCE = {
    Voice.USER: note("by-user", "you said so."),
    Voice.HEADER: note("by-header", "the header says so, and the figures fit."),
    Voice.TITLE: note("by-title", "a title says so, and the figures fit."),
    Voice.FILE_NAME: note("named-so", "the file's name says so, and the figures fit."),
    Voice.NOBODY: note("by-figures", "the figures fit this best."),
}
_BY_IDENTITY = note("by-identity", "the life table's identities tie it to other columns.")


@dataclass(eq=False)
class BlockReading:
    pieces: list[Piece] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)
    is_last_resort: bool = False


class BlockReader:
    def __init__(self, block: Block, given: dict[int, str], options: ImportOptions, scope: str) -> None:
        """`scope` goes before a column's letter where there are several sheets or files."""
        self._block, self._given, self._options, self._scope = block, given, options, scope
        self._findings = Findings()
        self._ages = age_labels(block)
        self._keys = find_keys(block, self._ages.indexes[block.aged], given)
        self._groups = row_groups(block, self._keys, self._ages)
        self._figures = FigureReader(block, self._keys.value_columns, options.decimal, self._findings)
        self._years_on = 0

    def read(self, progress: Progress) -> BlockReading:
        block = self._block
        block.view.mark(block.rows, block.age_column, AGE)
        for column in self._keys.value_columns:
            block.view.mark(block.rows[block.kinds == Row.TOTAL], column, TOTALS)
            block.view.mark(block.rows[block.kinds == Row.AGE_UNKNOWN], column, AGE_UNKNOWN)
        if not self._keys.value_columns or not self._groups:
            return BlockReading()
        refused, decision, schedule = self._understand()
        series, unused = gather(decision, schedule)
        self._findings.adopt(decision.findings)
        self._set_aside(refused | unused)
        if not series:
            return BlockReading()
        self._tell_of_series(series)
        self._check_unheaded()
        self._tell_of_labels()
        for one in series:
            for part in one.parts.values():
                self._figures.report_doubts(part.field.column)
        return BlockReading(list(self._pieces(series, progress)), self._findings, decision.is_last_resort)

    def _understand(self) -> tuple[dict[Field, Message], Decision, Schedule]:
        """From the largest population, whose figures say most; or, if that leaves a doubt, from a middling one."""
        tries = []
        for group in self._samples():
            fields, refused, schedule = self._fields(group)
            tries.append((refused, decide(fields, schedule), schedule))
            findings = tries[-1][1].findings
            if not findings.questions and (len(tries) == 1 or not findings.notices):
                return tries[-1]
        return tries[0]

    def _samples(self) -> list[RowGroup]:
        if len(self._groups) == 1:
            return self._groups
        values = [self._figures[column].values for column in self._keys.value_columns[:12]]
        owner = np.zeros(len(self._block.rows), dtype=np.int64) + len(self._groups)
        for number, group in enumerate(self._groups):
            for positions in group.positions.values():
                owner[positions] = number
        filled = sum(np.bincount(owner, np.isfinite(one), len(self._groups) + 1)[:-1] for one in values)
        size = sum(np.bincount(owner, np.nan_to_num(one), len(self._groups) + 1)[:-1] for one in values)
        full = np.flatnonzero(filled >= 0.8 * np.max(filled))
        ranked = full[np.argsort(np.asarray(size)[full], kind="stable")].tolist()
        return [self._groups[number] for number in dict.fromkeys((ranked[-1], ranked[len(ranked) // 2]))]

    def _fields(self, group: RowGroup) -> tuple[list[Field], dict[Field, Message], Schedule]:
        block, indicator = self._block, self._keys.indicator
        rows: dict[int | None, dict[str, int]] = {}
        for number in dict.fromkeys(number for one in self._groups for number in one.positions):
            positions = next(one.positions[number] for one in (group, *self._groups) if number in one.positions)
            labels = self._ages.of(positions)
            rows[number] = {labels[row]: positions[row] for row in plain_rows(labels)}
        fullest = max(rows.values(), key=len)
        labels_of_most = list(fullest)
        parsed = [label for text in labels_of_most if (label := parse_age(text))]
        ages = np.array([label.start for label in parsed] or [0])
        ages = np.append(ages, ages[-1] + np.arange(1, 5 - len(ages)))
        fields = []
        for column, number in self._field_places(list(rows)):
            own = rows[number] if number is not None or not indicator else fullest
            sample = np.full(len(ages), np.nan)
            found = [at for at, text in enumerate(labels_of_most) if text in own]
            sample[found] = self._sample_values(
                column, np.array([own[labels_of_most[at]] for at in found], dtype=np.int64)
            )
            said = (indicator.texts[number],) if indicator and number is not None else ()
            fields.append(Field(column, block.view.letter(column), number, (*said, *block.header[column]), sample))
        titles = [
            *(label for _, path in block.sections[:1] for label in path[::-1]),
            *block.titles,
            block.view.page.grid.name,
        ]
        fields = with_headers_read(fields, self._given, titles)
        refused = dict.fromkeys(self._rounded_copies(fields), A_COPY)
        refused |= dict.fromkeys(commutation_columns(fields, ages), COMMUTATION)
        if ultimate := ultimate_of(fields, self._findings, self._scope):
            refused |= {one: SELECT_RATES for one in fields if one not in ultimate.fields}
            self._years_on = ultimate.years_on
        fields = [one for one in fields if one not in refused]
        fields = with_context(fields, titles, block.view.page.file, self._options, ages if self._scope else None)
        are_points = all(label.upper is None for label in parsed)
        last_is_open = bool(parsed) and parsed[-1].is_open
        return (
            fields,
            refused,
            Schedule(ages + self._years_on, are_points, last_is_open, self._options.years or 1.0, self._scope),
        )

    def _sample_values(self, column: int, positions: Ints) -> Floats:
        figures = self._figures[column]
        values, dashes = figures.values[positions], figures.dashes[positions]
        # Dashes after a large figure are the end of the column, not zeros.
        last = np.flatnonzero(~dashes & np.isfinite(values)).max(initial=0)
        return np.where(dashes & (np.arange(len(values)) > last), np.nan, values)

    def _field_places(self, indicators: list[int | None]) -> Iterator[tuple[int, int | None]]:
        """In a long file, a column with a measure of its own, such as the population, is the same for every indicator."""
        columns = self._keys.value_columns
        own = [
            at
            for at in columns
            if any(role_in(part) in ("population", "births", "width") for part in self._block.header[at])
        ]
        for column in columns:
            yield from ((column, number) for number in ([None] if column in own and own != columns else indicators))

    def _rounded_copies(self, fields: list[Field]) -> list[Field]:
        """A long file may give its values twice. The precise column has more distinct ones."""
        valued = {
            one.column
            for one in fields
            if one.indicator is not None
            and one.role != "unused"
            and any(mentions(part, "value") for part in one.header[1:])
        }
        best = max(valued, key=lambda column: len(np.unique(self._figures[column].values)), default=None)
        return [
            one
            for one in fields
            if one.indicator is not None
            and best is not None
            and one.column != best
            and not one.sex
            and not one.period
        ]

    def _set_aside(self, refused: dict[Field, Message]) -> None:
        block, indicator = self._block, self._keys.indicator
        for column in self._keys.value_columns:
            block.view.mark(
                block.rows[block.aged & np.isnan(self._figures[column].values)], column, set_aside(NOT_UNDERSTOOD)
            )
        for one, reason in refused.items():
            own = (
                np.ones(len(block.rows), dtype=bool)
                if indicator is None or one.indicator is None
                else indicator.indexes == one.indicator
            )
            block.view.mark(block.rows[own], one.column, set_aside(reason))

    def _pieces(self, series: list[Series], progress: Progress) -> Iterator[Piece]:
        keys = self._keys
        described = [(one, series_name(one), series_dimensions(one)) for one in series]
        kinds = {key: key.kind for key in (*keys.naming, *keys.describing)}
        in_order = _wider_first([*keys.naming, *keys.describing], kinds)
        for number, group in enumerate(self._groups):
            if number % 200 == 0:
                progress(number / len(self._groups))
            values = {key: key.texts[key.indexes[group.first]] for key in kinds}
            sex = next((key.sexes[value] for key, value in values.items() if value in key.sexes), None)
            name = tuple(filter(None, (values[key] for key in keys.naming)))
            dimensions = [Dimension(key.header, kinds[key], values[key]) for key in in_order]
            for one, own_name, own_dimensions in described:
                strands = {
                    role: strand for role, part in one.parts.items() if (strand := self._strand(part, one, group))
                }
                seconds = [
                    (part.role, strand) for part in one.seconds if (strand := self._strand(part, one, group))
                ]
                # An empty population column stays, so that deaths are not taken alone by mistake.
                strands = {
                    role: strand
                    for role, strand in strands.items()
                    if role == "population" or strand.unread or not np.isnan(strand.values).all()
                }
                piece = Piece(
                    self._block,
                    (*name, *own_name),
                    (*dimensions, *own_dimensions),
                    one.sex or sex,
                    strands,
                    seconds,
                    " ".join(one.lead.header),
                )
                if any(
                    role not in ("width", "births", "ax", "Lx", "Tx") and not np.isnan(strand.values).all()
                    for role, strand in strands.items()
                ):
                    yield piece
                else:
                    piece.mark(NOT_A_TABLE)

    def _strand(self, part: Part, series: Series, group: RowGroup) -> Strand | None:
        block, column, number = self._block, part.field.column, part.field.indicator
        evidence = (
            _BY_IDENTITY
            if part.role in series.proven
            else _EVIDENCE[part.field.voice if part.is_as_said else Voice.NOBODY]
        )
        read_as = Entry(Fate.USED, part.role, evidence)
        if number is None and self._keys.indicator:
            for repeated in group.positions.values():
                block.view.mark(block.rows[repeated], column, read_as)
            number = (
                series.lead.indicator if series.lead.indicator in group.positions else next(iter(group.positions))
            )
        if (positions := group.positions.get(number)) is None:
            return None
        figures, ages = self._figures[column], self._ages.of(positions, self._years_on)
        values = _divided(figures.values[positions], part.per)
        unread = (
            {
                age: figures.unread[at]
                for age, at in zip(ages, positions.tolist(), strict=True)
                if at in figures.unread
            }
            if figures.unread
            else {}
        )
        strand = Strand(
            ages,
            values,
            figures.dashes[positions],
            unread,
            (Cells(block.view, column, block.rows[positions]),),
            read_as,
        )
        if part.role in ("deaths", "population") and (others := group.others.get(number)) is not None:
            extra = _divided(figures.values[others], part.per)
            is_total = block.kinds[others] == Row.TOTAL
            strand = replace(
                strand,
                totals=tuple(extra[is_total & np.isfinite(extra)].tolist()),
                of_unknown_age=float(np.nansum(extra[~is_total])),
            )
        return strand

    def _check_unheaded(self) -> None:
        """In a comma-separated file, '0,05' or '1,408' without quotes spills into a column that has no header."""
        block = self._block
        after = max((index + 1 for index, parts in enumerate(block.header) if parts), default=len(block.header))
        if block.view.page.grid.name or after >= len(block.header) or after in self._given:
            return
        spilt = block.rows[block.view.columns[after].where(str.isdigit)[block.rows]]
        if len(spilt):
            raise InputError(
                UNHEADED_CELL(row=int(block.view.row_numbers(spilt)[0]), letter=block.view.letter(after))
            )

    def _tell_of_series(self, series: list[Series]) -> None:
        for one in series:
            if one.parts.keys() == {"population"} and not one.lead.roles:
                self._findings.tell_once(
                    GUESSED_MEASURE(letter=self._scope + one.lead.letter, measure=ROLE_WORDS["population"])
                )
        counted = [one for one in series if {"deaths", "population"} <= one.parts.keys() and not one.lead.period]
        if len({one.parts["population"].field for one in counted}) < len(counted):
            self._findings.tell(ONE_POPULATION())

    def _tell_of_labels(self) -> None:
        if self._ages.were_dates:
            self._findings.tell(AGES_WERE_DATES(groups=", ".join(self._ages.were_dates)))
        for key in self._keys.naming:
            if any(sex is Sex.FEMALE and text.strip("0.") == "2" for text, sex in key.sexes.items()):
                self._findings.tell(SEX_BY_NUMBER())
            known = sex_codes(key.sexes)
            if unknown := [
                text
                for text, sex in key.sexes.items()
                if sex is Sex.BOTH and text not in known and not mentions(text, "total")
            ]:
                self._findings.tell(UNKNOWN_SEX(values=", ".join(unknown)))


def _wider_first(keys: list[Key], kinds: dict[Key, Kind]) -> list[Key]:
    return sorted(keys, key=lambda key: (len(key.texts) if kinds[key] is Kind.PLACE else 0, key.column))


def _divided(values: Floats, per: float) -> Floats:
    """Through text, so that 87.7 per 1,000 is exactly the 0.0877 that its clean form would hold."""
    return values if per == 1 else np.array([float(f"{value:.15g}") for value in (values / per).tolist()])
