"""Putting what the blocks of a file hold together into named populations."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile

from lifetable_gui.core.ages import group_label
from lifetable_gui.core.notices import note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.notation.age_labels import AgeLabel, parse_age
from lifetable_gui.document.notation.vocabulary import plain
from lifetable_gui.document.population import ROLE_NAMES, Cell, Population
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.tables.blocks import Block

NO_OLD_POPULATION = warning(
    "no-old-population", "There is no population from age {age} on, so those rows were left out."
)
SUBTOTALS = note("subtotals", "The rows for ages {groups} only add up other rows, and were left out.")


@dataclass(eq=False)
class Piece:
    """A population, or a part of one, from one block."""

    name: tuple[str, ...]
    block: Block
    sex: Sex | None
    rows: dict[str, tuple[tuple[str, ...], tuple[Cell, ...]]]  # by role: the age labels and the cells
    file_rows: dict[str, int]


def merged(pieces: list[Piece]) -> list[Piece]:
    """Join a table's continuation to its start, and a block of deaths to its block of population."""
    by_name: dict[object, list[Piece]] = defaultdict(list)
    kept = []
    for piece in pieces:
        alike = by_name[tuple(map(plain, piece.name)), piece.sex]
        for other in alike[-20:]:
            if {*piece.rows, *other.rows} - {"width"} == {"deaths", "population"} and (
                piece.rows.keys() & other.rows.keys()
            ) <= {"width"}:
                other.rows |= piece.rows
                break
            same_sheet = piece.block.grid.name == other.block.grid.name and piece.block is not other.block
            if (
                same_sheet
                and piece.rows.keys() == other.rows.keys()
                and piece.file_rows.keys().isdisjoint(other.file_rows)
            ):
                other.rows = {
                    role: (ages + piece.rows[role][0], cells + piece.rows[role][1])
                    for role, (ages, cells) in other.rows.items()
                }
                other.file_rows = other.file_rows | piece.file_rows
                break
        else:
            alike.append(piece)
            kept.append(piece)
    return kept


def distinct_names(pieces: list[Piece], fallback: str) -> list[str]:
    """Names that would clash gain the sheet's name, then the table's titles, then a number."""
    names = [piece.name for piece in pieces]
    contexts = [[piece.block.grid.name for piece in pieces]]
    contexts += [["".join(piece.block.titles[depth : depth + 1]) for piece in pieces] for depth in range(4)]
    for context in contexts:
        if len(set(zip(names, context, strict=True))) > len(set(names)):
            names = [(*filter(None, [text]), *name) for name, text in zip(names, context, strict=True)]
    texts = [" / ".join(" ".join(part.split()) for part in name) or fallback for name in names]
    totals, so_far = Counter(texts), Counter[str]()
    numbered = []
    for text in texts:
        so_far[text] += 1
        numbered.append(text if totals[text] == 1 else f"{text} ({so_far[text]})".strip())
    return numbered


@lru_cache(maxsize=64)
def _subtotals(texts: tuple[str, ...]) -> frozenset[str]:
    """Labels such as 0-4 beside 0 and 1-4, whose ages other rows cover exactly."""
    labels = {text: label for text in texts if (label := parse_age(text))}

    def is_tiled(wide: AgeLabel) -> bool:
        top = 999 if wide.upper is None else wide.upper
        inner = [label for label in labels.values() if label != wide and wide.start <= label.start <= top]
        inner = [label for label in inner if (wide.is_open or not label.is_open) and (label.upper or 0) <= top]
        ends = any(label.is_open if wide.is_open else (label.upper or label.start) == top for label in inner)
        return len(inner) > 1 and ends and any(label.start == wide.start for label in inner)

    return frozenset(text for text, label in labels.items() if (label.is_open or label.upper) and is_tiled(label))


def _aligned(piece: Piece) -> tuple[tuple[str, ...], dict[str, tuple[Cell, ...]]]:
    """All roles on one list of ages. A role that lacks an age gets an empty cell there."""
    schedules = {ages for ages, _ in piece.rows.values()}
    if len(schedules) == 1:
        return schedules.pop(), {role: cells for role, (_, cells) in piece.rows.items()}
    most = Counter[str]()
    for ages in schedules:
        most |= Counter(ages)
    ages = tuple(sorted(most.elements(), key=lambda text: label.start if (label := parse_age(text)) else 999))
    lookups = {role: dict(zip(*pair, strict=True)) for role, pair in piece.rows.items()}
    return ages, {role: tuple(lookup.get(age, "") for age in ages) for role, lookup in lookups.items()}


def _oldest_without_population(ages: tuple[str, ...], columns: dict[str, tuple[Cell, ...]]) -> int:
    """Some publishers give deaths to age 100 but population only to 84. One empty cell is more likely a slip."""
    people = columns.get("population", ()) if "deaths" in columns else ()
    lacking = len(list(takewhile(lambda cell: cell == "", people[::-1])))
    first = parse_age(ages[-lacking]) if lacking > 1 else None
    return lacking if first and first.start >= 80 and not {"qx", "lx"} & columns.keys() else 0


def population_from(piece: Piece, name: str, source: str, options: ImportOptions, findings: Findings) -> Population:
    ages, columns = _aligned(piece)
    if subtotals := _subtotals(ages):
        findings.tell(SUBTOTALS(groups=", ".join(sorted(subtotals))))
        kept = [row for row, age in enumerate(ages) if age not in subtotals]
        ages, columns = (
            tuple(ages[row] for row in kept),
            {role: tuple(cells[row] for row in kept) for role, cells in columns.items()},
        )
    if lacking := _oldest_without_population(ages, columns):
        findings.tell(NO_OLD_POPULATION(age=ages[-lacking]))
        end, last = (parse_age(age) for age in (ages[-lacking], ages[-lacking - 1]))
        ages, columns = ages[:-lacking], {role: cells[:-lacking] for role, cells in columns.items()}
        if end and last:
            ages = (*ages[:-1], f"{last.start}-{end.start - 1}")  # as a range, or it would pass for an open group
    file_rows = tuple(piece.file_rows.get(age, 0) for age in ages)
    if "width" in columns:
        ages = _with_widths(ages, columns["width"])
    years_left, alive = (columns.get("Tx") or columns.get("Lx") or ("",))[-1], columns.get("lx", ("",))[-1]
    if "ex" not in columns and isinstance(years_left, float) and isinstance(alive, float) and alive > 0:
        columns["ex"] = ("",) * (len(ages) - 1) + (years_left / alive,)
    births = [cell for cell in columns.get("births", ()) if isinstance(cell, float) and cell > 0]
    roles = [role for role in ROLE_NAMES if role in columns]
    return Population(
        name,
        ("age", *roles),
        (ages, *(columns[role] for role in roles)),
        options.sex or piece.sex or Sex.BOTH,
        options.years,
        options.births or (births[0] if len(set(births)) == 1 else sum(births)) or None,
        options.completeness,
        options.measure,
        source,
        file_rows=file_rows,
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
