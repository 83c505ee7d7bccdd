"""From pieces to populations."""

from collections import Counter, defaultdict
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile

import numpy as np

from lifetable_gui.core.ages import group_label
from lifetable_gui.core.notices import InputError, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.joining.age_groups import counted, in_common, notices_on_groups
from lifetable_gui.document.notation.vocabulary import plain
from lifetable_gui.document.packed_columns import Packed
from lifetable_gui.document.population import ROLE_NAMES, ROLES_OF_MEASURE, Cell, Population, cells_of
from lifetable_gui.reading.ledger import set_aside
from lifetable_gui.reading.options import ImportOptions
from lifetable_gui.reading.tables.assembly.pieces import Piece
from lifetable_gui.reading.tables.layout.age_columns import start_of
from lifetable_gui.reading.tables.meaning.fields import LEADING

NO_OLD_POPULATION = set_aside(warning("no-old-population", "there is no population for the deaths at these ages."))
ON_SOME_PAGES = set_aside(note("on-some-pages", "only a part of the table has this column."))
NOT_NEEDED = set_aside(
    note("expectancies-beside-tables", "life expectancies alone are used only where a file has no other table.")
)

_Columns = dict[str, tuple[Cell, ...]]


def continued(pieces: list[Piece]) -> list[Piece]:
    """Join a table's later pages, or its right-hand half, to its start."""
    if len({piece.block for piece in pieces}) == 1:
        return pieces
    by_name: dict[object, list[Piece]] = defaultdict(list)
    kept = []
    for piece in pieces:
        alike = by_name[piece.block.view.page, tuple(map(plain, piece.name)), piece.sex]
        if before := next((one for one in alike[:-20:-1] if _goes_on_in(one, piece)), None):
            for one, other in ((before, piece), (piece, before)):
                for role in one.strands.keys() - other.strands.keys():
                    one.strands[role].mark(ON_SOME_PAGES)
            before.strands = {
                role: strand.followed_by(piece.strands[role])
                for role, strand in before.strands.items()
                if role in piece.strands
            }
        else:
            alike.append(piece)
            kept.append(piece)
    return kept


def _goes_on_in(start: Piece, rest: Piece) -> bool:
    shared = [role for role in start.strands if role in rest.strands and role in (*LEADING, "population", "ex")]
    if (
        not shared
        or start.block is rest.block
        or (shared == ["deaths"] and start.strands.keys() != rest.strands.keys())
    ):
        return False
    last, first = start_of(start.strands[shared[0]].ages[-1]), start_of(rest.strands[shared[0]].ages[0])
    return last is not None and first is not None and last < first


def without_lone_expectancies(pieces: list[Piece]) -> list[Piece]:
    """A block of e beside blocks of rates is theirs, to be compared with."""
    tables = [piece for piece in pieces if piece.strands.keys() - {"ex", "width", "population"}]
    if len(tables) in (0, len(pieces)):
        return pieces
    by_dimensions: dict[object, list[Piece]] = defaultdict(list)
    for piece in tables:
        by_dimensions[piece.block.view.page, piece.name].append(piece)
    for piece in pieces:
        if piece.strands.keys() - {"width"} == {"ex"}:
            owners = by_dimensions[piece.block.view.page, piece.name]
            if len(owners) == 1 and "ex" not in owners[0].strands and owners[0].strands.keys() & {"qx", "mx", "lx"}:
                owners[0].strands["ex"] = piece.strands["ex"]
            else:
                piece.mark(NOT_NEEDED)
    return [piece for piece in pieces if piece.strands.keys() - {"width"} != {"ex"}]


def population_from(piece: Piece, name: str, options: ImportOptions) -> Population:
    _drop_oldest_without_population(piece)
    ages, columns = _on_common_groups(piece) or _aligned(piece)
    lead = next(strand for role in (*ROLE_NAMES, *piece.strands) if (strand := piece.strands.get(role)))
    file_rows = lead.file_rows
    if lead.ages != ages or len(file_rows) != len(ages):
        numbers = dict(zip(lead.ages, file_rows, strict=False))
        file_rows = tuple(numbers.get(age, 0) for age in ages)
    if "width" in columns:
        ages = _with_widths(ages, columns["width"])
    years_left, alive = (columns.get("Tx") or columns.get("Lx") or ("",))[-1], columns.get("lx", ("",))[-1]
    if (
        "ex" not in columns
        and isinstance(years_left, float)
        and isinstance(alive, float)
        and alive > 0
        and (ages[-1].endswith("+") or "Tx" in columns or columns.get("qx", (1.0,))[-1] == 1)
    ):
        columns["ex"] = ("",) * (len(ages) - 1) + (years_left / alive,)
    births = [cell for cell in columns.get("births", ()) if isinstance(cell, float) and cell > 0]
    roles = [role for role in ROLE_NAMES if role in columns]
    return Population(
        name,
        ("age", *roles),
        Packed((ages, *(columns[role] for role in roles))),
        options.sex or piece.sex or Sex.BOTH,
        options.years or 1.0,
        options.births or (births[0] if len(set(births)) == 1 else sum(births)) or None,
        options.completeness,
        options.measure if options.measure and set(ROLES_OF_MEASURE[options.measure]) <= set(roles) else None,
        piece.block.view.page.file,
        remarks=tuple(piece.remarks),
        dimensions=piece.dimensions,
        file_rows=file_rows,
    )


def is_own_export(piece: Piece) -> bool:
    """Lifetable's own table, whose counts stand beside rates that may have been corrected or estimated since."""
    header = [parts[-1] for parts in piece.block.header if parts]
    wanted = ["mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex"]
    if (
        "mx" not in header
        or header[header.index("mx") :][:8] != wanted
        or not {"deaths", "population", *wanted} <= piece.strands.keys()
    ):
        return False
    deaths, people, mx = (piece.strands[role].values for role in ("deaths", "population", "mx"))
    # Where nobody died in the open group, its rate came from a law, and will again.
    rows = slice(None if deaths[-1] > 0 else -1)
    return not np.allclose(deaths[rows], (mx * people)[rows], rtol=1e-9)


def _aligned(piece: Piece) -> tuple[tuple[str, ...], _Columns]:
    """All roles on one list of ages. A role that lacks an age gets an empty cell there."""
    schedules = {strand.ages for strand in piece.strands.values()}
    if len(schedules) == 1:
        return schedules.pop(), {role: strand.cells for role, strand in piece.strands.items()}
    most = Counter[str]()
    for ages in {
        strand.ages
        for role, strand in piece.strands.items()
        if role in ("deaths", "population", "qx", "lx", "mx", "dx")
    }:
        most |= Counter(ages)
    ages = tuple(sorted(most.elements(), key=lambda text: 999 if (start := start_of(text)) is None else start))
    lookups = {role: dict(zip(strand.ages, strand.cells, strict=True)) for role, strand in piece.strands.items()}
    return ages, {role: tuple(lookup.get(age, "") for age in ages) for role, lookup in lookups.items()}


def _on_common_groups(piece: Piece) -> tuple[tuple[str, ...], _Columns] | None:
    """For deaths and population in different groups."""
    strands = piece.strands
    if (
        strands.keys() - {"width", "births"} != {"deaths", "population"}
        or strands["deaths"].ages == strands["population"].ages
    ):
        return None
    try:
        given = [counted(strands[role].ages, strands[role].cells, role) for role in ("deaths", "population")]
        deaths, people = in_common(given)
    except InputError:
        return None  # the faulty cells show once the two are side by side
    piece.remarks += notices_on_groups(given, deaths)
    return deaths.labels, {"deaths": cells_of(deaths.counts), "population": cells_of(people.counts)}


def _drop_oldest_without_population(piece: Piece) -> None:
    """Some publishers give deaths to age 100 but population only to 84. One empty cell is more likely a slip."""
    people = piece.strands.get("population")
    if (
        people is None
        or "deaths" not in piece.strands
        or not np.isnan(people.values[-1])
        or piece.strands.keys() & {"qx", "lx"}
    ):
        return
    lacking = len(list(takewhile(lambda cell: cell == "", people.cells[::-1])))
    kept, end = len(people.ages) - lacking, start_of(people.ages[-lacking]) if lacking else None
    if lacking < 2 or kept < 3 or end is None or end < 80:
        return
    start, last = int(start_of(people.ages[kept - 1]) or 0), people.values[kept - 2 : kept]
    if end - start == 1 and last[1] > 1.5 * last[0]:
        # The last figure is that of everyone older, so the deaths are added up to match.
        piece.strands = {role: piece.strands[role] for role in ("deaths", "population")}
        piece.strands["population"] = replace(
            people.only(list(range(kept))), ages=(*people.ages[: kept - 1], f"{start}+")
        )
        return
    for role, strand in piece.strands.items():
        if strand.ages == people.ages:
            strand.mark(NO_OLD_POPULATION, list(range(kept, len(people.ages))))
            # As a range, or it would pass for an open group.
            piece.strands[role] = replace(
                strand.only(list(range(kept))), ages=(*people.ages[: kept - 1], f"{start}-{int(end) - 1}")
            )


@lru_cache(maxsize=64)
def _with_widths(ages: tuple[str, ...], widths: tuple[Cell, ...]) -> tuple[str, ...]:
    """Write first ages as ranges. The last row is left alone: files give an open group any width."""
    if not all(
        age.isdigit() and isinstance(width, float) and width.is_integer()
        for age, width in zip(ages[:-1], widths, strict=False)
    ):
        return ages
    steps = [int(after) - int(age) == width for age, after, width in zip(ages[:-2], ages[1:], widths, strict=False)]
    if sum(steps) < len(steps) / 2:
        return ages
    return (
        *(group_label(int(age), int(age) + int(width)) for age, width in zip(ages[:-1], widths, strict=False)),
        ages[-1],
    )
