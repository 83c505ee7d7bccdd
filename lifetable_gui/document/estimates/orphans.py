"""Adult mortality from a population's columns of mothers or fathers alive."""

from dataclasses import replace

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.indirect.orphans import Orphanhood, orphanhood
from lifetable_gui.core.notices import InputError, Notice, error, note, warning
from lifetable_gui.core.observations import MISSING_VALUE, NEGATIVE_VALUE, Sex
from lifetable_gui.document.data_kinds import PARENT_OF_ROLE
from lifetable_gui.document.estimates.cells import Answers, answers_of, needed, refuse
from lifetable_gui.document.estimates.choices import enquiry_date, model_of
from lifetable_gui.document.population import ROLE_NAMES, Population

_FIRST, _END, _FEWEST = 5, 50, 2

BOTH_PARENTS = error("both-parents", "Mothers and fathers give two tables. Keep the columns of one of them here.")
NO_MEAN_AGE = error(
    "no-parents-age", "Give the mothers' mean age at the birth of their children. It is often near 27 (--mean-age)."
)
NO_FATHERS_AGE = error(
    "no-fathers-age",
    "Give the fathers' mean age at the birth of their children. It is often near 33 (--fathers-age).",
)
MORE_THAN_ASKED = error("more-than-asked", "Age {group}, {name}: {given} is more than the {asked} who were asked.")
NOT_A_SHARE = error(
    "not-a-share", "Age {group}, {name}: {given} is not a share. Numbers of people need a column of respondents."
)
NOBODY_ASKED = error("nobody-asked", "Age {group}, {name}: nobody answered, so there is no share.")
UNKNOWN_UNUSED = warning(
    "unknown-unused",
    "The shares were taken to leave out those who do not know. If they do not, give numbers of people.",
)
AS_PERCENTAGES = note("as-percentages", "“{name}” was read as percentages.")


def orphans_of(population: Population) -> Orphanhood:
    answers = answers_of(population, _FIRST, _END, _FEWEST)
    parents = {PARENT_OF_ROLE[role] for role in answers.columns if role in PARENT_OF_ROLE}
    if len(parents) != 1:
        raise InputError(
            BOTH_PARENTS()
            if parents
            else needed(population, "father_alive" if "father_alive" in population.roles else "mother_alive")
        )
    sex = parents.pop()
    date, notices = enquiry_date(population)
    with answers.placing():
        alive = _share_alive(answers, "mother" if sex is Sex.FEMALE else "father", notices)
        if (mean_age := population.estimation.mean_age) is None:
            raise InputError(NO_MEAN_AGE() if sex is Sex.FEMALE else NO_FATHERS_AGE())
        found = orphanhood(answers.ages, alive, model_of(population, sex), date, mean_age)
    return replace(found, notices=(*answers.notices, *notices, *answers.placed(found.notices)))


def _share_alive(answers: Answers, parent: str, notices: list[Notice]) -> Floats:
    """With the living and the dead both counted, those who do not know are left out."""
    roles = [role for role in (f"{parent}_alive", f"{parent}_dead") if role in answers.columns]
    role, given = roles[0], answers.columns[roles[0]]
    asked = sum(map(answers.columns.__getitem__, roles)) if len(roles) == 2 else answers.columns.get("respondents")
    for one in (*roles, *["respondents"] * (len(roles) == 1 and asked is not None)):
        values = answers.columns[one]
        refuse(answers.faults(MISSING_VALUE, np.isnan(values), one))
        refuse(answers.faults(NEGATIVE_VALUE, values < 0, one, value=values))
    if isinstance(asked, np.ndarray) and (len(roles) == 2 or _are_people(given, asked, role)):
        asked = asked - np.nan_to_num(answers.columns.get("not_known", 0.0)) * (len(roles) == 1)
        refuse(answers.faults(NOBODY_ASKED, asked <= 0, role))
        refuse(answers.faults(MORE_THAN_ASKED, given > asked, role, given=given, asked=asked))
        share = given / asked
    else:
        whole = 100 if given.max() > 1 and np.median(given) > 0.5 * (role.endswith("alive") + 1) else 1
        refuse(answers.faults(NOT_A_SHARE, given > whole, role, given=given))
        notices += [AS_PERCENTAGES(name=ROLE_NAMES[role])] * (whole == 100)
        unknown = np.nan_to_num(answers.columns.get("not_known", np.zeros(len(given))))
        are_counted = asked is not None and not np.any(unknown % 1) and np.any(given + unknown > 1.01 * whole)
        if are_counted:
            notices.append(UNKNOWN_UNUSED())
        share = given / (whole - unknown * (not are_counted))
    return np.asarray(share if role.endswith("alive") else 1 - share)


def _are_people(given: Floats, asked: Floats, role: str) -> bool:
    """Rather than shares or percentages that stand beside the numbers asked."""
    if np.median(given) > 100:
        return True
    if np.any(given % 1 > 0):
        return False
    # Most of the young have a living parent, so whole numbers far below those asked are percentages.
    return role.endswith("dead") or bool(given[0] > 0.5 * asked[0])
