"""Child mortality from a population's columns of children ever born and surviving."""

from dataclasses import replace

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.indirect.children import ChildMortality, child_mortality
from lifetable_gui.core.models.families import COALE_DEMENY
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.observations import MISSING_VALUE, NEGATIVE_VALUE
from lifetable_gui.document.estimates.cells import TOO_FEW_ROWS, Answers, answers_of, needed, refuse
from lifetable_gui.document.estimates.choices import enquiry_date, model_of
from lifetable_gui.document.population import Population

_FIRST, _END, _FEWEST = 15, 50, 3
_MOST_CHILDREN, _MANY_WOMEN = 15, 20

NOT_THE_SUM = error(
    "children-not-the-sum",
    "Age {group}, {name}: {given} and {surviving} surviving do not agree with {born} ever born.",
)
MORE_DEAD_THAN_BORN = error("more-dead-than-born", "Age {group}, {name}: {given} is more than were ever born.")
MEANS_BESIDE_WOMEN = note("means-beside-women", "The children were read as means per woman.")
MEAN_AGE_FOUND = note("mean-age-found", "Last year's births give a mean age at childbearing of {age:.1f}.")


def children_of(population: Population) -> ChildMortality:
    answers = answers_of(population, _FIRST, _END, _FEWEST)
    if answers.ages[0] != _FIRST:
        raise InputError(TOO_FEW_ROWS(count=_FEWEST, ages="15-29"))
    date, notices = enquiry_date(population)
    model, mean_age = model_of(population), population.estimation.mean_age
    with answers.placing():
        born = answers.columns.get("born")
        if born is None and {"surviving", "dead"} <= answers.columns.keys():
            born = answers.columns["surviving"] + answers.columns["dead"]
        if born is None:
            raise InputError(needed(population, "born"))
        if (surviving := _surviving(answers, born)) is None:
            raise InputError(needed(population, "surviving"))
        women = answers.columns.get("women", np.ones(len(born)))
        if np.nanmin(women) > _MANY_WOMEN and np.nanmax(born) < _MOST_CHILDREN and np.any(born % 1 > 0):
            born, surviving = born * women, surviving * women
            notices.append(MEANS_BESIDE_WOMEN())
        if mean_age is None and model.family not in COALE_DEMENY and "recent_births" in answers.columns:
            mean_age = _mean_age(answers, women, notices)
        found = child_mortality(answers.ages, women, born, surviving, model, date, mean_age)
    return replace(found, notices=(*answers.notices, *notices, *answers.placed(found.notices)))


def _surviving(answers: Answers, born: Floats) -> Floats | None:
    """Where the dead are given too, they must agree."""
    surviving = answers.columns.get("surviving")
    for role in ("dead", "share_dead"):
        if (given := answers.columns.get(role)) is None:
            continue
        dead = given if role == "dead" else born * given / (100 if np.nanmedian(given) > 1 else 1)
        refuse(answers.faults(NEGATIVE_VALUE, given < 0, role, value=given))
        refuse(answers.faults(MORE_DEAD_THAN_BORN, dead > born, role, given=given))
        if surviving is None:
            refuse(answers.faults(MISSING_VALUE, np.isnan(given) & (born > 0), role))
            surviving = born - dead
        # Published means are rounded to two decimals.
        apart = np.abs(born - surviving - dead) > 0.016 + 0.006 * born
        refuse(answers.faults(NOT_THE_SUM, apart, role, given=given, surviving=surviving, born=born))
    return surviving


def _mean_age(answers: Answers, women: Floats, notices: list[Notice]) -> float | None:
    births = answers.columns["recent_births"]
    refuse(answers.faults(MISSING_VALUE, np.isnan(births), "recent_births"))
    refuse(answers.faults(NEGATIVE_VALUE, births < 0, "recent_births", value=births))
    # It is weighted by births, and the later groups have some too.
    births = births * women if births.max() < 1 else births
    if not births.any() or answers.ages[-1] < 40 or np.all(women == 1):
        return None
    # Ages are those at the interview, half a year after the births on average.
    age = float(np.average(answers.ages + 2, weights=births))
    notices.append(MEAN_AGE_FOUND(age=age))
    return age
