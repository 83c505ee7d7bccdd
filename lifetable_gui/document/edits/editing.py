"""The edits that a spreadsheet allows, as functions from one population to the next."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from lifetable_gui import language
from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.document.data_kinds import PARENT_OF_ROLE
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.notation.numbers import DASHES, Mark, is_ambiguous, parse_either
from lifetable_gui.document.population import Cell, Population
from lifetable_gui.language import phrase

AGE_TEMPLATES = {
    phrase("0, 1-4, 5-9, … 85+"): usual_groups(85),
    phrase("0, 1-4, 5-9, … 75+"): usual_groups(75),
    phrase("0, 1-4, 5-9, … 100+"): usual_groups(100),
    phrase("0-4, 5-9, … 75+"): list(range(0, 80, 5)),
    phrase("0, 1-4, 5-14, 15-24, … 85+"): [0, 1, *range(5, 95, 10)],
    phrase("Single ages, 0 to 100+"): list(range(101)),
}
_ENQUIRIES = {
    "children": (("age", "women", "born", "surviving"), group_labels(range(15, 50, 5), 50)),
    "orphans": (("age", "respondents", "mother_alive"), group_labels(range(5, 50, 5), 50)),
    "censuses": (("age", "deaths", "population", "population2"), group_labels(range(0, 90, 5))),
    "model": (("1q0", "5q0", "45q15", "e0"), []),
}
_PEOPLE = ("population", "population2", "lx", "women", "respondents")

Position = tuple[int, int]  # row, column


def blank_population(name: str) -> Population:
    ages = tuple(group_labels(usual_groups()))
    return Population(name, ("age", "deaths", "population"), (ages, ("",) * len(ages), ("",) * len(ages)))


def blank_enquiry(name: str, key: str) -> Population:
    roles, ages = _ENQUIRIES[key]
    columns = tuple(tuple(ages) if role == "age" else ("",) * max(len(ages), 1) for role in roles)
    return _with_possible_choices(Population(name, roles, columns))


def typed_cell(text: str, role: str, mark: Mark | None = None) -> Cell:
    """What a typed text stands for. Text that is no number is kept as it is, to be marked as a mistake."""
    text = text.strip()
    if role == "age":
        return label.text if (label := parse_age(text)) and label.was_date else text
    if text in DASHES:
        return 0.0
    if mark is None and role in _PEOPLE and is_ambiguous(text):
        # Nobody types people to three decimals, and 1.408 would look right while being a thousand times too small.
        mark = "," if "." in text else "."
    value = parse_either(text, mark or ("," if language.current().decimal == "," else "."))
    return text if value is None else value


def with_cells(population: Population, cells: Mapping[Position, Cell]) -> Population:
    """The table grows to take in any position."""
    written = [position for position, cell in cells.items() if cell != ""]
    height = max([population.row_count, *(row + 1 for row, _ in written)])
    width = max([len(population.roles), *(column + 1 for _, column in written)])
    columns = [list(column) + [""] * (height - len(column)) for column in population.columns]
    columns += [[""] * height for _ in range(width - len(columns))]
    for (row, column), cell in cells.items():
        if row < height and column < width:
            columns[column][row] = cell
    roles = population.roles + ("ignore",) * (width - len(population.roles))
    return replace(population, roles=roles, columns=tuple(map(tuple, columns)))


def with_rows_inserted(population: Population, before: int, count: int) -> Population:
    return replace(
        population, columns=tuple(cells[:before] + ("",) * count + cells[before:] for cells in population.columns)
    )


def without_rows(population: Population, rows: Collection[int]) -> Population:
    kept = [row for row in range(population.row_count) if row not in rows]
    return replace(population, columns=tuple(tuple(cells[row] for row in kept) for cells in population.columns))


def with_role(population: Population, column: int, role: str) -> Population:
    """A column that had this role before is set aside. One past the last column adds a column."""
    roles = ["ignore" if other == role else other for other in population.roles]
    roles[column : column + 1] = [role]
    columns = population.columns + (("",) * population.row_count,) * (len(roles) - len(population.roles))
    return _with_possible_choices(replace(population, roles=tuple(roles), columns=columns))


def without_column(population: Population, column: int) -> Population:
    roles, columns = population.roles, population.columns
    shorter = replace(
        population, roles=roles[:column] + roles[column + 1 :], columns=columns[:column] + columns[column + 1 :]
    )
    return _with_possible_choices(shorter)


def _with_possible_choices(population: Population) -> Population:
    """Without those that its columns no longer allow. Answers about mothers give the table of women."""
    parents = [PARENT_OF_ROLE[role] for role in population.roles if role in PARENT_OF_ROLE]
    estimation = population.estimation if population.has_counts else replace(population.estimation, correction=None)
    if parents and parents[0] is not population.sex:
        estimation = replace(estimation, mean_age=None)  # fathers are older than mothers
    return replace(
        population,
        measure=population.measure if population.measure in population.measures else None,
        sex=parents[0] if parents else population.sex,
        estimation=estimation,
        children=population.children if population.takes_children else None,
    )


def with_ages(population: Population, starts: list[int]) -> Population:
    if "age" not in population.roles:
        population = with_role(population, len(population.roles), "age")
    labels, column = group_labels(starts), population.roles.index("age")
    labels += [""] * (population.row_count - len(labels))
    changed = with_cells(population, {(row, column): label for row, label in enumerate(labels)})
    return without_rows(changed, range(max(changed.filled_rows) + 1, changed.row_count))
