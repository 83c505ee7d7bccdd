"""Every indirect estimate ends in an ordinary abridged table, which says what was measured and what assumed."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from lifetable_gui.core.abridged import build_abridged
from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.indirect.completeness import METHODS
from lifetable_gui.core.models.families import Model
from lifetable_gui.core.models.matching import for_sex, match, spread
from lifetable_gui.core.notices import InputError, Notice, Severity, error, note, warning
from lifetable_gui.core.observations import MISSING_VALUE, NEGATIVE_VALUE, SEX_NAMES, Measure, Observations, Sex
from lifetable_gui.core.separation import Conventions, Separator
from lifetable_gui.core.table import Abridged
from lifetable_gui.document.data_kinds import KIND_TITLES, ROLES_OF_KIND, DataKind
from lifetable_gui.document.estimates.cells import check_roles, refuse
from lifetable_gui.document.estimates.children import children_of
from lifetable_gui.document.estimates.choices import model_of
from lifetable_gui.document.estimates.families import by_each_family, family_name
from lifetable_gui.document.estimates.orphans import orphans_of
from lifetable_gui.document.estimates.registration import NO_COMPLETENESS, censuses_of, counts_of, registration_of
from lifetable_gui.document.population import ROLE_NAMES, Population
from lifetable_gui.language import Phrase, number, phrase

MEASURED, GIVEN, ASSUMED = phrase("Measured"), phrase("Given"), phrase("Assumed")
_CHILDHOOD = 5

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
FROM_MODEL = warning("from-model", "Mortality at ages {ages} is assumed, not measured: it comes from {model}.")
PATTERN_FROM_MODEL = warning(
    "pattern-from-model", "The pattern of mortality by age is assumed: it comes from {model}."
)
SPREAD = note(
    "family-spread",
    "Life expectancy at birth depends on the family, from {low:.1f} to {high:.1f} years: {figures}.",
)
CORRECTED = note(
    "corrected-deaths",
    "From age {age}, the registered deaths are corrected for a completeness of {share:.1%}, by {method} on ages "
    "{first} to {last}. The intervals do not allow for error in that figure.",
)
AS_REGISTERED = note("as-registered", "From age {age}, the deaths are taken as they were registered.")
NOT_CORRECTED = warning(
    "not-corrected", "The deaths are set against the mean of the two censuses, and taken as complete (--correct)."
)
CHILDREN_UNCORRECTED = warning(
    "children-uncorrected",
    "Deaths under age 5 are taken as registered. They are usually missed more often than adults', which makes life "
    "expectancy too high. Add children ever born and surviving, if you have them.",
)
CHILD_DEATHS_ESTIMATED = note(
    "child-deaths-estimated",
    "The deaths shown under age 5 are those that the estimate implies, not those registered.",
)
TYPED_SHARE_UNUSED = warning(
    "typed-completeness-unused", "The completeness that was typed is not used: the estimate takes its place."
)
NO_INDEX = error("no-index", "Type one figure, such as infant mortality (1q0) of 0.026, or two.")
INDEX_NOT_A_NUMBER = error("index-not-a-number", "{name}: “{text}” is not a number.")
ONE_ROW = error("one-row", "A model life table is matched to one row of figures, but there are {count}.")
NO_HEADLINE = error("no-estimate", "No age group gives an estimate that a life table could be built on.")
IN_CHILDREN = error("in-children", "In the children of “{name}”: {reason}")
OTHER_SEX = error(
    "children-of-other-sex", "The children of “{name}” are not of this table's sex, nor of both sexes."
)
NO_ROOM_FOR_CHILDREN = error(
    "no-room-for-children",
    "Child mortality can be joined only to a table that starts at age 0 and has a group from 5.",
)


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
class _Part:
    """What one enquiry measures."""

    model: Model
    indices: dict[str, float]
    span: Span
    notices: tuple[Notice, ...]


def estimated(population: Population, conventions: Conventions) -> Estimated:
    made = (_from_counts if population.kind is DataKind.DIRECT else _from_model)(population, conventions)
    notices = (*population.remarks, *(span.how for span in made.spans), *made.source.notices)
    basis = KIND_TITLES[population.kind]
    return replace(made, source=replace(made.source, notices=notices, estimated_from=basis))


def _child_part(population: Population, sex: Sex) -> _Part:
    found = children_of(population)
    if (mean := found.headline) is None:
        raise InputError(NO_HEADLINE(), *found.notices)
    indices = {"1q0": mean.q1, "5q0": mean.q5}
    indices = indices if sex is population.sex else for_sex(mean.model, indices, sex)
    ages = f"{mean.first_age}-{mean.last_age}"
    how = FROM_CHILDREN(q1=indices["1q0"], q5=indices["5q0"], sex=SEX_NAMES[sex], ages=ages, model=mean.model.title)
    notices = (*_dated("0-4", mean.date), *found.notices)
    return _Part(replace(mean.model, sex=sex), indices, Span("0-4", MEASURED, how), notices)


def _linked_part(children: Population, sex: Sex) -> _Part:
    """Its notices are about another table's cells, and so mark none here."""
    if children.sex not in (sex, Sex.BOTH):
        raise InputError(OTHER_SEX(name=children.name))
    try:
        part = _child_part(children, sex)
    except InputError as failure:
        raise InputError(IN_CHILDREN(name=children.name, reason=failure.notices[0].with_flags())) from None
    return replace(part, notices=tuple(replace(one, rows=(), column="") for one in part.notices))


def _orphan_part(population: Population) -> _Part:
    found = orphans_of(population)
    if (mean := found.headline) is None:
        raise InputError(NO_HEADLINE(), *found.notices)
    how = FROM_ORPHANS(q=mean.q45_15, sex=SEX_NAMES[found.model.sex], ages=f"{mean.first_age}-{mean.last_age}")
    notices = (*_dated("15-59", mean.date), *found.notices)
    return _Part(found.model, {"45q15": mean.q45_15}, Span("15-59", MEASURED, how), notices)


def _given_part(population: Population) -> _Part:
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
    return _Part(model_of(population), indices, Span(ages or "0+", GIVEN, told), ())


_AGES_OF_INDEX = {"1q0": "0", "5q0": "0-4", "45q15": "15-59", "35q15": "15-49"}


def _dated(ages: str, date: float | None) -> list[Notice]:
    return [REFERS_TO(ages=ages, date=date)] if date is not None and np.isfinite(date) else []


def _from_model(population: Population, conventions: Conventions) -> Estimated:
    if population.kind is DataKind.CHILDREN:
        parts = [_child_part(population, population.sex)]
    elif population.kind is DataKind.INDICES:
        parts = [_given_part(population)]
    else:
        parts = [_orphan_part(population)]
        if population.children is not None:
            parts.insert(0, _linked_part(population.children, parts[0].model.sex))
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
        part = _child_part(children, children.sex)
        return float(match(part.model, {"1q0": part.indices["1q0"]}).table.ex[0])

    return by_each_family(population, expectancy)


def _assumed(indices: dict[str, float], model: Model) -> Span:
    young = _CHILDHOOD if "5q0" in indices else int("1q0" in indices)
    old = 60 if "45q15" in indices else 50 if "35q15" in indices else None
    if "e0" in indices:
        return Span("0+", ASSUMED, PATTERN_FROM_MODEL(model=model.title))
    ages = f"{young}-14, {old}+" if old else f"{young}+"
    return Span(ages, ASSUMED, FROM_MODEL(ages=ages, model=model.title))


def _from_counts(population: Population, conventions: Conventions) -> Estimated:
    seen = counts_of(population)
    adults = seen.ages >= _CHILDHOOD
    people, share, span, notices = _adults(population, seen, int(seen.ages[adults].min(initial=200)))
    spans, deaths = [span], seen.values
    shares = np.where(adults, share, population.completeness if population.estimation.correction is None else 1)
    if population.children is not None:
        if seen.ages[0] != 0 or _CHILDHOOD not in seen.ages:
            raise InputError(NO_ROOM_FOR_CHILDREN())
        part = _linked_part(population.children, seen.sex)
        young, rates = _under_five(seen, people, part.indices, conventions)
        seen = replace(seen, ages=np.array([0, 1, *seen.ages[adults]]), births=None, ax=None)
        deaths = np.append(rates * young * seen.years, deaths[adults])
        people, shares = np.append(young, people[adults]), np.append([1, 1], shares[adults])
        spans.insert(0, part.span)
        notices += [CHILD_DEATHS_ESTIMATED(), *part.notices]
    elif population.estimation.correction is not None and not adults.all():
        spans.insert(0, Span(f"0-{seen.ages[adults][0] - 1}", MEASURED, CHILDREN_UNCORRECTED()))
    # The registered deaths keep their Poisson error if it is the people at risk who are scaled.
    births = seen.births and seen.births * float(shares[0])
    seen = replace(seen, values=deaths, deaths=deaths, population=people * shares, births=births, open_rate=None)
    source = build_abridged(seen, conventions)
    assert source.counts is not None
    shown = np.add.reduceat(np.append(people, 0), np.searchsorted(seen.ages, source.table.ages))
    source = replace(source, counts=replace(source.counts, population=shown), notices=(*notices, *source.notices))
    return Estimated(source, tuple(spans), {})


def _adults(population: Population, seen: Observations, age: int) -> tuple[Floats, float, Span, list[Notice]]:
    """The people at each age, the share of adults' deaths that is registered, and how those were found."""
    if population.estimation.correction is None:
        data = censuses_of(population, seen)
        if data.second is None:
            return data.first, population.completeness, Span(f"{age}+", MEASURED, AS_REGISTERED(age=age)), []
        name = ROLE_NAMES["population2"]
        for message, wrong in ((MISSING_VALUE, np.isnan(data.second)), (NEGATIVE_VALUE, data.second < 0)):
            refuse(
                [
                    message(
                        group=seen.labels[row], name=name, value=data.second[row], rows=(row,), column="population2"
                    )
                    for row in np.flatnonzero(wrong).tolist()
                ]
            )
        return (
            (data.first + data.second) / 2,
            population.completeness,
            Span(f"{age}+", MEASURED, NOT_CORRECTED()),
            [],
        )
    registration = registration_of(population)
    chosen, notices = registration.chosen, list(registration.found.notices)
    if chosen.failed:
        raise InputError(NO_COMPLETENESS(), *(one for one in notices if one.severity > Severity.NOTE))
    how = CORRECTED(
        age=age,
        share=chosen.completeness,
        method=METHODS[chosen.method],
        first=chosen.first_age,
        last=chosen.last_age,
    )
    notices += [TYPED_SHARE_UNUSED()] * (population.completeness != 1)
    return chosen.exposure, chosen.completeness, Span(f"{age}+", MEASURED, how), notices


def _under_five(
    seen: Observations, people: Floats, indices: dict[str, float], conventions: Conventions
) -> tuple[Floats, Floats]:
    """The people at 0 and at 1-4, and the rates that give these probabilities under these conventions."""
    q1, q5 = indices["1q0"], indices["5q0"]
    qx = np.array([q1, 1 - (1 - q5) / (1 - q1)])
    rates, _ = Separator(np.array([0, 1, _CHILDHOOD]), seen.sex, conventions).from_probabilities(qx)
    young, lived = np.nan_to_num(people[seen.ages < _CHILDHOOD]), np.array([q1, q5 - q1]) / rates
    infants = young[0] if seen.ages[1] == 1 and young[0] > 0 else young.sum() * lived[0] / lived.sum()
    return np.array([infants, young.sum() - infants]), rates
