"""What one enquiry, or one given index, says of a span of ages."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from lifetable_gui.core.models.families import Model
from lifetable_gui.core.models.matching import for_sex
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.data_kinds import ROLES_OF_KIND, DataKind
from lifetable_gui.document.estimates.cells import check_roles, refuse
from lifetable_gui.document.estimates.children import children_of
from lifetable_gui.document.estimates.choices import model_of
from lifetable_gui.document.estimates.orphans import orphans_of
from lifetable_gui.document.population import Population
from lifetable_gui.language import Phrase, number, phrase

MEASURED, GIVEN, ASSUMED = phrase("Measured"), phrase("Given"), phrase("Assumed")
CHILDHOOD = 5
FROM_CHILDREN = note(
    "from-children",
    "Ages 0-4 are measured from children ever born and surviving: 1q0 is {q1:.4f} and 5q0 {q5:.4f} ({sex}), from "
    "mothers aged {ages} and {model}.",
)
FROM_ORPHANS = note(
    "from-orphans",
    "Ages 15-59 are measured from the survival of parents: 45q15 is {q:.4f} ({sex}), from respondents aged {ages}.",
)
REFERS_TO = note(
    "refers-to", "The estimate for ages {ages} refers to about {date:.1f}, not to the date of the enquiry."
)
FROM_INDICES = note("from-indices", "The table is matched to {indices}.")
NO_INDEX = error("no-index", "Type one figure, such as infant mortality (1q0) of 0.026, or two.")
INDEX_NOT_A_NUMBER = error("index-not-a-number", "{name}: “{text}” is not a number.")
ONE_ROW = error("one-row", "A model life table is matched to one row of figures, but there are {count}.")
NO_HEADLINE = error("no-estimate", "No age group gives an estimate that a life table could be built on.")
IN_CHILDREN = error("in-children", "In the children of “{name}”: {reason}")
OTHER_SEX = error(
    "children-of-other-sex", "The children of “{name}” are not of this table's sex, nor of both sexes."
)
_AGES_OF_INDEX = {"1q0": "0", "5q0": "0-4", "45q15": "15-59", "35q15": "15-49"}


class Span(NamedTuple):
    ages: str
    status: Phrase
    how: Notice


@dataclass(frozen=True, eq=False)
class Estimated:
    source: Abridged
    spans: tuple[Span, ...]
    by_family: dict[str, float]  # life expectancy at birth; empty where no model supplies the adult ages


@dataclass(frozen=True, eq=False)
class Part:
    """What one enquiry measures."""

    model: Model
    indices: dict[str, float]
    span: Span
    notices: tuple[Notice, ...]


def child_part(population: Population, sex: Sex) -> Part:
    found = children_of(population)
    if (mean := found.headline) is None:
        raise InputError(NO_HEADLINE(), *found.notices)
    indices = {"1q0": mean.q1, "5q0": mean.q5}
    indices = indices if sex is population.sex else for_sex(mean.model, indices, sex)
    ages = f"{mean.first_age}-{mean.last_age}"
    how = FROM_CHILDREN(q1=indices["1q0"], q5=indices["5q0"], sex=SEX_NAMES[sex], ages=ages, model=mean.model.title)
    notices = (*_dated("0-4", mean.date), *found.notices)
    return Part(replace(mean.model, sex=sex), indices, Span("0-4", MEASURED, how), notices)


def linked_part(children: Population, sex: Sex) -> Part:
    """Its notices are about another table's cells, and so mark none here."""
    if children.sex not in (sex, Sex.BOTH):
        raise InputError(OTHER_SEX(name=children.name))
    try:
        part = child_part(children, sex)
    except InputError as failure:
        raise InputError(IN_CHILDREN(name=children.name, reason=failure.notices[0].with_flags())) from None
    return replace(part, notices=tuple(replace(one, rows=(), column="") for one in part.notices))


def orphan_part(population: Population) -> Part:
    found = orphans_of(population)
    if (mean := found.headline) is None:
        raise InputError(NO_HEADLINE(), *found.notices)
    how = FROM_ORPHANS(q=mean.q45_15, sex=SEX_NAMES[found.model.sex], ages=f"{mean.first_age}-{mean.last_age}")
    notices = (*_dated("15-59", mean.date), *found.notices)
    return Part(found.model, {"45q15": mean.q45_15}, Span("15-59", MEASURED, how), notices)


def given_part(population: Population) -> Part:
    check_roles(population)
    columns = {role: cells for role in ROLES_OF_KIND[DataKind.INDICES] if (cells := population.column(role))}
    rows = [row for row in population.filled_rows if any(cells[row] != "" for cells in columns.values())]
    if len(rows) != 1:
        raise InputError(ONE_ROW(count=len(rows)) if rows else NO_INDEX())
    given = {role: cells[rows[0]] for role, cells in columns.items() if cells[rows[0]] != ""}
    refuse(
        [
            INDEX_NOT_A_NUMBER(name=role, text=cell, rows=(0,), column=role)
            for role, cell in given.items()
            if isinstance(cell, str)
        ]
    )
    indices = {role: float(cell) for role, cell in given.items()}
    told = FROM_INDICES(indices="; ".join(f"{role} = {number(value)}" for role, value in indices.items()))
    ages = ", ".join(_AGES_OF_INDEX[role] for role in indices if role in _AGES_OF_INDEX)
    return Part(model_of(population), indices, Span(ages or "0+", GIVEN, told), ())


def _dated(ages: str, date: float | None) -> list[Notice]:
    return [REFERS_TO(ages=ages, date=date)] if date is not None and np.isfinite(date) else []
