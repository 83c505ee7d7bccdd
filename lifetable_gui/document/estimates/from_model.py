"""The table of a population that has no deaths: a model, matched to what was measured."""

from dataclasses import replace

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.models.families import Model
from lifetable_gui.core.models.matching import match, spread
from lifetable_gui.core.notices import InputError, Notice, note, warning
from lifetable_gui.core.observations import Measure, Observations
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.data_kinds import DataKind
from lifetable_gui.document.estimates.families import by_each_family, family_name
from lifetable_gui.document.estimates.parts import (
    ASSUMED,
    CHILDHOOD,
    Estimated,
    Span,
    child_part,
    given_part,
    linked_part,
    orphan_part,
)
from lifetable_gui.document.population import Population
from lifetable_gui.language import number

FROM_MODEL = warning("from-model", "Mortality at ages {ages} is assumed, not measured: it comes from {model}.")
PATTERN_FROM_MODEL = warning(
    "pattern-from-model", "The pattern of mortality by age is assumed: it comes from {model}."
)
SPREAD = note(
    "family-spread",
    "Life expectancy at birth depends on the family, from {low:.1f} to {high:.1f} years: {figures}.",
)


def from_model(population: Population, conventions: Conventions) -> Estimated:
    if population.kind is DataKind.CHILDREN:
        parts = [child_part(population, population.sex)]
    elif population.kind is DataKind.INDICES:
        parts = [given_part(population)]
    else:
        parts = [orphan_part(population)]
        if population.children is not None:
            parts.insert(0, linked_part(population.children, parts[0].model.sex))
    model, indices = parts[-1].model, {index: value for part in parts for index, value in part.indices.items()}
    # The children's own 5q0 follows from their 1q0 in the same family.
    fixed = {"1q0": indices["1q0"]} if population.kind is DataKind.CHILDREN else indices
    try:
        matched = match(model, fixed)
    except InputError as failure:
        raise InputError(*_in_cells_of(population, failure.notices)) from None
    by_family = _by_family(population, model, fixed)
    notices = [*(notice for part in parts for notice in part.notices), *_in_cells_of(population, matched.notices)]
    if "e0" not in indices and by_family:
        figures = "; ".join(
            f"{family_name(key)} {number(years, '.1f')}"
            for key, years in sorted(by_family.items(), key=lambda one: one[1])
        )
        notices.insert(0, SPREAD(low=min(by_family.values()), high=max(by_family.values()), figures=figures))
    table = matched.table
    seen = Observations(
        table.ages,
        Measure.QX,
        table.qx,
        ax=np.append(table.ax[:-1], np.nan),
        open_rate=float(table.mx[-1]),
        sex=model.sex,
        country=population.country,
        year=population.year,
    )
    source = build_abridged(seen, conventions)
    spans = (*(part.span for part in parts), _assumed(indices, matched.model))
    return Estimated(replace(source, notices=(*notices, *source.notices)), spans, by_family)


def _in_cells_of(population: Population, notices: tuple[Notice, ...]) -> list[Notice]:
    """An index has a cell only where it was given."""
    return [one if one.column in population.roles else replace(one, rows=(), column="") for one in notices]


def _by_family(population: Population, model: Model, indices: dict[str, float]) -> dict[str, float]:
    """Children ever born give each family an infant rate of its own."""
    if population.kind is not DataKind.CHILDREN:
        return {key: years for key, years in spread(model, indices).items() if np.isfinite(years)}

    def expectancy(children: Population) -> float:
        part = child_part(children, children.sex)
        return float(match(part.model, {"1q0": part.indices["1q0"]}).table.ex[0])

    return by_each_family(population, expectancy)


def _assumed(indices: dict[str, float], model: Model) -> Span:
    young = CHILDHOOD if "5q0" in indices else int("1q0" in indices)
    old = 60 if "45q15" in indices else 50 if "35q15" in indices else None
    if "e0" in indices:
        return Span("0+", ASSUMED, PATTERN_FROM_MODEL(model=model.title))
    ages = f"{young}-14, {old}+" if old else f"{young}+"
    return Span(ages, ASSUMED, FROM_MODEL(ages=ages, model=model.title))
