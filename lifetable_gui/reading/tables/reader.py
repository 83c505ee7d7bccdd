"""The one reader of tables, for the window and the command line alike: propose, test, decide or ask, and account."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.observations import MEASURE_NAMES, Measure
from lifetable_gui.core.progress import Progress, part_of, unwatched
from lifetable_gui.document.dimensions import SEPARATOR
from lifetable_gui.document.joining.sides import lacks_deaths
from lifetable_gui.document.observed import MEASURE_ABSENT, observations_of
from lifetable_gui.document.population import ROLE_NAMES, Population
from lifetable_gui.language import tr
from lifetable_gui.reading.choices import HIDDEN_SHEETS, NO_SUCH_COLUMN, chosen_grids, given_roles
from lifetable_gui.reading.ledger import Page, notices_from, set_aside
from lifetable_gui.reading.options import Answer, Findings, ImportOptions, Question
from lifetable_gui.reading.sources.loading import Source, load_file
from lifetable_gui.reading.tables.assembly import naming
from lifetable_gui.reading.tables.assembly.age_rows import tidy
from lifetable_gui.reading.tables.assembly.checks import Checked, checked, expectancy_of, with_totals_checked
from lifetable_gui.reading.tables.assembly.conversions import convert
from lifetable_gui.reading.tables.assembly.pieces import Piece
from lifetable_gui.reading.tables.assembly.populations import (
    continued,
    is_own_export,
    population_from,
    without_lone_expectancies,
)
from lifetable_gui.reading.tables.assembly.years_covered import doubt_about_years
from lifetable_gui.reading.tables.block_reader import BlockReader, BlockReading
from lifetable_gui.reading.tables.enquiries.headers import is_by_age_of_mother
from lifetable_gui.reading.tables.enquiries.indices import read_indices
from lifetable_gui.reading.tables.enquiries.tables import is_of_children, takes_given_sex
from lifetable_gui.reading.tables.joins import joined_up
from lifetable_gui.reading.tables.layout.blocks import find_blocks
from lifetable_gui.reading.tables.layout.view import View
from lifetable_gui.reading.tables.lists.counting import read_list
from lifetable_gui.reading.tables.meaning.doubts import GUESSED_MEASURE
from lifetable_gui.reading.tables.meaning.questions import WHICH_MEASURE

NO_TABLE = error(
    "no-table",
    "No table was found: there must be a column of ages beside deaths and population, or nmx, nqx, lx or dx. If "
    "there is, say what the columns hold (--column A=age --column B=deaths).",
)
ONLY_POPULATION = error(
    "only-population",
    "This looks like a population, with no deaths. Open it together with the file of deaths. If these are deaths, "
    "say so (--measure deaths).",
)
TWO_ANSWERS = error(
    "two-answers",
    "The file's columns disagree. In “{name}”, life expectancy is {first:.2f} from “{measure}” and {second:.2f} from "
    "“{other}”. Say which to build from.",
)
IN_FILE = error("in-file", "{file}: {reason}")
UNEXPLAINED = set_aside(
    warning(
        "unexplained-table", "nothing says what these figures by age are. Say what their columns hold to use them."
    )
)
OWN_EXPORT = note(
    "own-export",
    "This is Lifetable's own table, so it was built from its nqx, with the counts for their precision.",
)


@dataclass(frozen=True, eq=False)
class Reading:
    populations: list[Population]  # with deaths and population joined
    notices: tuple[Notice, ...]  # about the files as a whole
    questions: tuple[Question, ...]
    pages: tuple[Page, ...]  # the ledger
    people: tuple[Population, ...] = ()  # the tables of population alone, if there were no deaths to join them to

    def with_remarks(self) -> list[Population]:
        """All that was read, each carrying the notices about its file."""
        return [replace(one, remarks=(*self.notices, *one.remarks)) for one in (*self.populations, *self.people)]

    def settled(self) -> "Reading":
        """Raises an `InputError` unless there are tables, and no doubt about them."""
        if self.questions or not self.populations:
            raise InputError(*[question.notice for question in self.questions] or [ONLY_POPULATION()])
        return self


def load_files(paths: Sequence[Path], encoding: str | None, progress: Progress) -> list[Source]:
    sources = []
    for number, path in enumerate(paths):
        try:
            sources.append(
                load_file(path, encoding, part_of(progress, number / len(paths), (number + 1) / len(paths)))
            )
        except InputError as failure:
            if len(paths) == 1:
                raise
            raise InputError(
                *(IN_FILE(file=path.name, reason=notice.with_flags()) for notice in failure.notices)
            ) from None
    return sources


def read_file(path: Path, options: ImportOptions | None = None, progress: Progress = unwatched) -> Reading:
    options = options or ImportOptions()
    return read_source(
        load_file(path, options.encoding, part_of(progress, 0, 0.6)), options, part_of(progress, 0.6, 1)
    )


def read_source(source: Source, options: ImportOptions, progress: Progress = unwatched) -> Reading:
    return read_sources([source], options, progress)


def pages_of(sources: Sequence[Source], sheet: str | None) -> list[Page]:
    """With several files, a sheet's name is about those that have such a sheet."""
    named = [source for source in sources if any(grid.name == sheet for grid in source.grids)] or sources[:1]
    pages = []
    for source in sources:
        grids = chosen_grids(source, sheet if source in named else None)
        for grid in grids:
            parts = [source.name] * (len(sources) > 1) + [grid.name] * (len(grids) > 1)
            pages.append(Page(source.name, grid, ":".join(parts)))
    return pages


def read_sources(sources: Sequence[Source], options: ImportOptions, progress: Progress = unwatched) -> Reading:
    findings = Findings([notice for source in sources for notice in source.notices])
    pages = pages_of(sources, options.sheet)
    hidden = [
        grid.name
        for source in sources
        for grid in source.grids
        if grid.hidden and all(page.grid is not grid for page in pages)
    ]
    if hidden and options.sheet is None:
        findings.tell(HIDDEN_SHEETS(sheets=", ".join(hidden)))
    for name, role in options.columns.items():
        if not any(given_roles(page.grid, {name: role}, page.name) for page in pages):
            raise InputError(NO_SUCH_COLUMN(name=name))
    listed: list[Population] = []
    blocks: list[BlockReading] = []
    for number, page in enumerate(pages):
        given = given_roles(page.grid, options.columns, page.name, page.file == pages[0].file)
        watch = part_of(progress, 0.6 * number / len(pages), 0.6 * (number + 1) / len(pages))
        is_table = set(given.values()) - {"ignore"} or is_by_age_of_mother(page.grid)
        if (counted := None if is_table else read_list(page, options, findings)) is not None:
            listed += counted
        else:
            blocks += _read_page(page, given, options, len(pages) > 1, watch)
    pieces = _kept(blocks, bool(listed), findings)
    made = _populations(pieces, options, findings, part_of(progress, 0.6, 1))
    populations = listed + [population for population, _ in made]
    for page in () if populations else pages:
        populations += read_indices(page, given_roles(page.grid, options.columns, page.name), options, findings)
    if not populations:
        raise InputError(NO_TABLE())
    for page in pages:
        page.close()
    findings.notices += notices_from(pages)
    if all(map(lacks_deaths, populations)):
        return Reading([], tuple(findings.notices), tuple(findings.questions), tuple(pages), tuple(populations))
    titles = {
        one.name: " ".join((*piece.block.titles, PurePath(one.source).stem))
        for one, piece in made
        if not lacks_deaths(one)
    }
    tables = joined_up(populations, titles, options, findings)
    if options.measure and not any(options.measure in one.measures for one in tables):
        raise InputError(MEASURE_ABSENT(measure=MEASURE_NAMES[options.measure]))
    return Reading(tables, tuple(findings.notices), tuple(findings.questions), tuple(pages))


def _read_page(
    page: Page, given: dict[int, str], options: ImportOptions, has_company: bool, progress: Progress
) -> list[BlockReading]:
    readings = []
    for block in find_blocks(View.of(page), next((at for at, role in given.items() if role == "age"), None)):
        progress(0)
        own = {
            at: given[origin]
            for at in range(len(block.view.columns))
            if (origin := block.view.sheet_column(at)) in given and origin is not None
        }
        readings.append(BlockReader(block, own, options, f"{page.name}!" * has_company).read(progress))
    return readings


def _kept(blocks: list[BlockReading], has_tables: bool, findings: Findings) -> list[Piece]:
    """Figures that nothing speaks for are asked about only if the file has no better table, or lacks its deaths."""
    firm = [piece for block in blocks if not block.is_last_resort for piece in block.pieces]
    has_tables = has_tables or any(piece.strands.keys() - {"population", "ex", "width"} for piece in firm)
    has_people = any("population" in piece.strands for piece in firm)
    headers = {piece.header for piece in firm} - {""}
    pieces = []
    for block in blocks:
        if (
            block.is_last_resort
            and has_tables
            and headers.isdisjoint(piece.header for piece in block.pieces)
            and any(piece.strands.keys() - {"population", "ex", "width"} for piece in block.pieces)
        ):
            for piece in block.pieces:
                piece.mark(UNEXPLAINED)
        else:
            pieces += block.pieces
            if has_people and not has_tables:
                _take_as_deaths(block.findings)
            findings.adopt(block.findings)
    return pieces


def _take_as_deaths(findings: Findings) -> None:
    """Counts that rise with age, given together with a population, need no question."""
    for question in list(findings.questions):
        if question.notice.message is WHICH_MEASURE and question.guess is Measure.DEATHS:
            findings.questions.remove(question)
            findings.tell(GUESSED_MEASURE(letter=question.notice.values["letter"], measure=ROLE_NAMES["deaths"]))


def _populations(
    pieces: list[Piece], options: ImportOptions, findings: Findings, progress: Progress
) -> list[tuple[Population, Piece]]:
    pieces = continued(pieces)
    sums: dict[object, float] = defaultdict(float)
    for piece in pieces:
        tidy(piece)
        for role, strand in piece.strands.items():
            sums[piece.block, role, strand.places[0].column] += strand.sum
    pieces = without_lone_expectancies(pieces)
    people = [piece for piece in pieces if piece.strands.keys() - {"width", "births"} == {"population"}]
    children = [piece for piece in pieces if is_of_children(piece.strands)]
    apart = {*people, *children}
    tables = [piece for piece in pieces if piece not in apart]
    names: dict[Piece, str] = {}
    # Apart, or a sheet of population would give the sheet of deaths its name to tell them apart.
    for group in filter(None, (tables, people, children)):
        names |= dict(zip(group, naming.complete(group, PurePath(group[0].block.view.page.file).stem), strict=True))
    taken = {names[piece] for piece in tables} if children else set()
    names |= {piece: f"{names[piece]}{SEPARATOR}{tr('children')}" for piece in children if names[piece] in taken}
    results: list[Checked] = []
    sexless = replace(options, sex=None)
    for number, piece in enumerate(pieces):
        if number % 200 == 0:
            progress(number / len(pieces))
        for role in piece.strands.keys() & {"deaths", "population"}:
            strand = piece.strands[role]
            piece.strands[role] = with_totals_checked(
                role, strand, piece.remarks, sums[piece.block, role, strand.places[0].column]
            )
        convert(piece)
        population = population_from(
            piece, names[piece], options if takes_given_sex(piece, bool(tables)) else sexless
        )
        if population.measure is None and options.years is None and is_own_export(piece):
            population = replace(population, measure=Measure.QX)
            findings.tell(OWN_EXPORT())
        if options.years is None and (doubt := doubt_about_years(piece, population)):
            population = replace(population, remarks=(*population.remarks, doubt))
        results.append(checked(piece, population))
        piece.strands = {}  # the population holds its figures now
    _ask_which_is_right(results, findings)
    return [(result.population, piece) for result, piece in zip(results, pieces, strict=True)]


def _ask_which_is_right(results: list[Checked], findings: Findings) -> None:
    """Where the disagreement is the file's, not one population's."""
    torn = [
        (result.population, result.rival)
        for result in results
        if result.rival and result.population.measure is None
    ]
    if 2 * len(torn) > len(results):
        population, rival = torn[0]
        measures = observations_of(population).measure, rival
        first, second = (expectancy_of(replace(population, measure=measure)) for measure in measures)
        notice = TWO_ANSWERS(
            name=population.name,
            first=first,
            second=second,
            measure=MEASURE_NAMES[measures[0]],
            other=MEASURE_NAMES[rival],
        )
        answers = tuple(Answer(tr(MEASURE_NAMES[measure]), {"measure": measure}) for measure in measures)
        findings.pose(Question(notice, "measure", measures[0], answers))
