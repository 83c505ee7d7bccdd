"""One block, from its cells to a piece for each population in it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.notices import InputError, Message, error, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.progress import Progress
from lifetable_gui.document.aggregation.pooling import ONE_POPULATION
from lifetable_gui.document.data_kinds import KIND_OF_ROLE
from lifetable_gui.document.dimensions import Dimension, Kind
from lifetable_gui.document.notation.vocabulary import mentions, sex_codes
from lifetable_gui.reading.ledger import AGE, Entry, Fate, set_aside
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.tables.assembly.naming import series_dimensions, series_name
from lifetable_gui.reading.tables.assembly.pieces import Cells, Piece, Strand
from lifetable_gui.reading.tables.enquiries.counts import roles_of_counts
from lifetable_gui.reading.tables.enquiries.headers import headers_of_figures, indicator_column, roles_of
from lifetable_gui.reading.tables.enquiries.tables import (
    NOT_AN_ANSWER,
    enquiry_fields,
    enquiry_in,
    is_respondents_sex,
)
from lifetable_gui.reading.tables.layout.blocks import Block, Row
from lifetable_gui.reading.tables.layout.key_columns import INDICATOR, Key, find_keys
from lifetable_gui.reading.tables.layout.number_columns import FigureReader
from lifetable_gui.reading.tables.layout.row_groups import RowGroup, age_labels, as_run, row_groups
from lifetable_gui.reading.tables.meaning.doubts import GUESSED_MEASURE
from lifetable_gui.reading.tables.meaning.fields import Field, Voice
from lifetable_gui.reading.tables.meaning.proposals import Part
from lifetable_gui.reading.tables.meaning.questions import ROLE_WORDS
from lifetable_gui.reading.tables.meaning.series import NOT_NEEDED, NOT_UNDERSTOOD, Series, gather
from lifetable_gui.reading.tables.sampling import Sampler

UNHEADED_CELL = error(
    "unheaded-cell",
    "Row {row} has more cells than the header. If commas stand inside the numbers, put the numbers in quotation "
    "marks or separate the cells with semicolons. Else mark the extra column as not used (--column {letter}=ignore).",
)
AGES_WERE_DATES = note("ages-were-dates", "Some age groups had been turned into dates, and were read as {groups}.")
UNKNOWN_SEX = warning("unknown-sex", "The sex “{values}” was not understood, and is taken as both sexes (--sex).")
SEX_BY_NUMBER = warning("sex-by-number", "In the sex column, 1 was read as male and 2 as female.")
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
_Described = tuple[Series, tuple[str, ...], list[Dimension]]  # with its own name and dimensions
# A large file's strands share these.
_ALL_READ: dict[str, str] = {}
_entry = cache(Entry)


@dataclass(eq=False)
class BlockReading:
    pieces: list[Piece] = field(default_factory=list)
    findings: Findings = field(default_factory=Findings)
    is_last_resort: bool = False


class BlockReader:
    def __init__(self, block: Block, given: dict[int, str], options: ImportOptions, scope: str) -> None:
        """`scope` goes before a column's letter where there are several sheets or files."""
        self._block, self._options, self._scope = block, options, scope
        self._findings = Findings()
        self._ages = age_labels(block)
        self._by_header = roles_of(headers_of_figures(block, given), block, list(given.values()))
        self._is_enquiry = bool(self._by_header) or any(role in KIND_OF_ROLE for role in given.values())
        if not self._is_enquiry and (indicator := indicator_column(block)) is not None:
            self._is_enquiry, self._by_header = True, {indicator: INDICATOR}
        if not self._is_enquiry:
            self._by_header, self._findings.notices = roles_of_counts(block, given, options)
        self._given = self._by_header | given
        self._keys = find_keys(block, self._ages.indexes[block.aged], self._given)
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
        if self._is_enquiry:
            return self._read_enquiry(progress)
        sampler = Sampler(block, self._keys, self._ages, self._groups, self._figures)
        understood = sampler.understand(self._given, self._options, self._scope)
        self._years_on = understood.years_on
        series, unused = gather(understood.decision, understood.schedule)
        self._findings.adopt(understood.decision.findings)
        self._set_aside(understood.refused | unused)
        if not series:
            return BlockReading()
        self._tell_of_series(series)
        described = [(one, series_name(one), series_dimensions(one)) for one in series]
        return BlockReading(
            self._checked_pieces(described, progress), self._findings, understood.decision.is_last_resort
        )

    def _read_enquiry(self, progress: Progress) -> BlockReading:
        block = self._block
        fields = enquiry_fields(block, self._keys, self._figures, self._given, self._by_header)
        if not fields:
            return BlockReading()
        enquiry = enquiry_in(block, fields)
        for column in self._keys.value_columns:
            reason = NOT_NEEDED if column in self._given else NOT_AN_ANSWER
            block.view.mark(block.rows[block.aged], column, set_aside(reason))
        pieces = self._checked_pieces(enquiry.tables, progress)
        for piece in pieces:
            enquiry.finish(piece)
        return BlockReading(pieces, self._findings)

    def _checked_pieces(self, described: list[_Described], progress: Progress) -> list[Piece]:
        self._check_unheaded()
        self._tell_of_labels()
        for one, _, _ in described:
            for part in one.parts.values():
                self._figures.report_doubts(part.field.column)
        return list(self._pieces(described, progress))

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

    def _pieces(self, described: list[_Described], progress: Progress) -> Iterator[Piece]:
        keys, series = self._keys, [one for one, _, _ in described]
        kinds = {key: key.kind for key in (*keys.naming, *keys.describing)}
        if self._is_enquiry:
            kinds |= {key: Kind.OTHER for key in kinds if is_respondents_sex(key, series[0])}
        parts = self._parts_of_the_deaths(series)
        in_order = _wider_first([*keys.naming, *keys.describing], kinds)
        count, dimension = len(self._groups), cache(Dimension)
        self._groups.reverse()
        for number in range(count):
            group = self._groups.pop()  # its piece takes its room
            if number % 200 == 0:
                progress(number / count)
            values = {key: key.texts[key.indexes[group.first]] for key in kinds}
            sex = next(
                (
                    key.sexes[value]
                    for key, value in values.items()
                    if value in key.sexes and kinds[key] is Kind.SEX
                ),
                None,
            )
            name = tuple(filter(None, (values[key] for key in keys.naming)))
            dimensions = [dimension(key.header, kinds[key], values[key]) for key in in_order]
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
                    piece.remarks += [ONE_POPULATION()] * (one in parts)
                    yield piece

                else:
                    piece.mark(NOT_A_TABLE)

    def _parts_of_the_deaths(self, series: list[Series]) -> list[Series]:
        """Those whose deaths are split, as by cause or by quarter, while their population is not."""
        counted = [one for one in series if {"deaths", "population"} <= one.parts.keys() and not one.lead.period]
        is_split = any(mentions(key.header, "of-the-death") and len(key.texts) > 1 for key in self._keys.naming)
        sharing = Counter(one.parts["population"].field for one in counted)
        return [one for one in counted if is_split or sharing[one.parts["population"].field] > 1]

    def _strand(self, part: Part, series: Series, group: RowGroup) -> Strand | None:
        block, column, number = self._block, part.field.column, part.field.indicator
        voice = Voice.HEADER if column in self._by_header else part.field.voice if part.is_as_said else Voice.NOBODY
        evidence = _BY_IDENTITY if part.role in series.proven else _EVIDENCE[voice]
        read_as = _entry(Fate.USED, part.role, evidence)
        if number is None and self._keys.indicator:
            for repeated in group.positions.values():
                block.view.mark(block.rows[repeated], column, read_as)
            number = (
                series.lead.indicator if series.lead.indicator in group.positions else next(iter(group.positions))
            )
        if (positions := group.positions.get(number)) is None:
            return None
        figures, ages = self._figures[column], self._ages.of(positions, self._years_on)
        values = _divided(figures.values[run := as_run(positions)], part.per)
        unread = (
            {
                age: figures.unread[at]
                for age, at in zip(ages, positions.tolist(), strict=True)
                if at in figures.unread
            }
            if figures.unread
            else _ALL_READ
        )
        strand = Strand(
            ages,
            values,
            figures.dashes_at(positions),
            unread,
            (Cells(block.view, column, block.rows[run]),),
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
