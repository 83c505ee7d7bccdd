"""Making one population of some deaths and the people among whom they occurred."""

from collections.abc import Sequence
from dataclasses import replace

from lifetable_gui.core.notices import Notice, note, warning
from lifetable_gui.core.observations import Sex, column_name
from lifetable_gui.document.dimensions import Kind, name_from, with_headers
from lifetable_gui.document.joining.age_groups import Counted, added, counted, in_common, notices_on_groups
from lifetable_gui.document.notation.age_labels import parse_age
from lifetable_gui.document.population import Cell, Population, cell_text, cells_of

_MOST_NAMED, _FEW_DEATHS = 5, 3

JOINED = note("joined", "The deaths were joined to the population of “{source}”.")
ADDED_UP = warning("joined-sum", "The other table does not tell these apart, so they were taken together: {names}.")
IN_THOUSANDS = warning(
    "joined-thousands", "The population is smaller than its deaths allow, and was read as being in thousands."
)
ABSENT_GROUPS = warning("joined-absent", "The deaths have no rows for ages {groups}. They were taken as none.")


def names_of(populations: Sequence[Population]) -> str:
    return "; ".join([one.name for one in populations[:_MOST_NAMED]] + ["…"] * (len(populations) > _MOST_NAMED))


def joined(
    dead: list[Population], living: list[Population], divisor: int, sexes: set[Sex], doubts: list[Notice]
) -> Population:
    """The population is the sum of `living` over `divisor`."""
    first = dead[0]
    remarks = [JOINED(source=living[0].source or living[0].name), *doubts]
    remarks += [ADDED_UP(names=names_of(part)) for part in (dead, living) if len(part) > 1]
    if len(dead) == len(living) == 1 and first.column("age") == living[0].column("age"):
        # Side by side as they are, so that a faulty cell is shown in its place.
        pairs = [pair for pair in zip(first.roles, first.columns, strict=True) if pair[0] != "population"]
        roles, columns = zip(*pairs, ("population", living[0].column("population") or ()), strict=True)
        made = replace(first, roles=roles, columns=columns)
    else:
        made = _regrouped(dead, living, divisor, remarks)
    places = [
        one
        for one in living[0].dimensions
        if one.kind is Kind.PLACE and all(one in other.dimensions for other in living)
    ]
    gained = places * all(one.kind is not Kind.PLACE for one in made.dimensions)
    everything = [*(notice for one in (*dead, *living) for notice in one.remarks), *remarks]
    made = replace(
        made,
        sex=min(sexes) if len(sexes) == 1 else Sex.BOTH,
        measure=None,
        source="; ".join(dict.fromkeys(filter(None, (first.source, living[0].source)))),
        remarks=tuple(notice for at, notice in enumerate(everything) if notice not in everything[:at]),
        dimensions=with_headers((*gained, *made.dimensions)),
    )
    return _with_thousands(made)


def _with_thousands(population: Population) -> Population:
    deaths, people = (
        sum(cell for cell in population.column(role) or () if isinstance(cell, float))
        for role in ("deaths", "population")
    )
    if not 1.5 * people < deaths / population.years < 50 * people:
        return population
    at = population.roles.index("population")
    scaled = tuple(
        float(f"{1000 * cell:.15g}") if isinstance(cell, float) else cell for cell in population.columns[at]
    )
    columns = (*population.columns[:at], scaled, *population.columns[at + 1 :])
    return replace(population, columns=columns, remarks=(*population.remarks, IN_THOUSANDS()))


def rows_of(population: Population, role: str) -> tuple[list[str], list[Cell]]:
    ages, cells = (
        [(population.column(name) or ())[row] for row in population.filled_rows] for name in ("age", role)
    )
    return [label.text if (label := parse_age(cell_text(age))) else cell_text(age) for age in ages], cells


def _deaths_of(population: Population, groups: list[str], remarks: list[Notice]) -> Counted:
    """A small place may list only the age groups in which someone died."""
    ages, cells = rows_of(population, "deaths")
    by_age = dict(zip(ages, cells, strict=True))
    absent = [age for age in groups if age not in by_age]
    youngest = [cell for cell in cells[: len(cells) // 2] if isinstance(cell, float)]
    is_ranged = sum("-" in age for age in ages) > len(ages) / 2 or len(groups) > 60
    if (
        absent
        and by_age.keys() < set(groups)
        and len(by_age) == len(ages)
        and is_ranged
        and min(youngest, default=0) <= _FEW_DEATHS
    ):
        remarks.append(ABSENT_GROUPS(groups=", ".join(absent[:12] + ["…"] * (len(absent) > 12))))
        ages, cells = groups, [by_age.get(age, 0.0) for age in groups]
    return counted(ages, cells, column_name("deaths"))


def _regrouped(dead: list[Population], living: list[Population], divisor: int, remarks: list[Notice]) -> Population:
    everyone = added([counted(*rows_of(one, "population"), column_name("population")) for one in living])
    given = added([_deaths_of(one, list(everyone.labels), remarks) for one in dead]), everyone
    deaths, people = in_common(given)
    remarks += notices_on_groups(given, deaths)
    first = dead[0]
    common = [one for one in first.dimensions if all(one in other.dimensions for other in dead)]
    name = name_from(one for one in common if one.value in first.name) or first.source.rpartition(".")[0]
    return replace(
        first,
        name=first.name if len(dead) == 1 else name or first.name,
        roles=("age", "deaths", "population"),
        columns=(deaths.labels, cells_of(deaths.counts), cells_of(people.counts / divisor)),
        dimensions=tuple(common),
        file_rows=(),
    )
