"""From a register's lives to a population by each estimator."""

from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.notices import InputError, Notice, error, warning
from lifetable_gui.core.observations import SEX_NAMES, Measure, Sex
from lifetable_gui.core.records import ESTIMATORS, Tally, tally
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.abridging import abridge
from lifetable_gui.document.population import Population, cells_of
from lifetable_gui.language import tr
from lifetable_gui.reading.registers.lives import Register

ESTIMATOR_USED = warning("estimator-used", "The probabilities come from the estimator “{name}”. {caveat}")
NO_SEXES = error("no-sexes", "The register has no column that says who is male and who is female.")


@dataclass(frozen=True, eq=False)
class RegisterTables:
    """One population in a register, by each estimator."""

    by_estimator: dict[str, Population]

    def expectancies(self, conventions: Conventions) -> dict[str, tuple[int, float] | Notice]:
        """The first age and its life expectancy, or why the estimator gives no table."""
        found: dict[str, tuple[int, float] | Notice] = {}
        for key, population in self.by_estimator.items():
            try:
                table = abridge(population, conventions).table
                found[key] = table.first_age, float(table.ex[0])
            except InputError as failure:
                found[key] = failure.notices[0]
        return found


def from_register(
    register: Register, name: str, by_sex: bool, open_age: int, single_ages: bool, completeness: float = 1.0
) -> list[RegisterTables]:
    if by_sex and not register.sexes:
        raise InputError(NO_SEXES())
    only_sex = next((sex for sex, who in register.sexes.items() if who.all()), Sex.BOTH)
    parts = (
        {sex: register.lives.only(who) for sex, who in register.sexes.items()}
        if by_sex
        else {only_sex: register.lives}
    )
    tables = []
    for sex, lives in parts.items():
        ages = np.arange(open_age + 1) if single_ages else np.array(usual_groups(open_age))
        first = int(np.searchsorted(ages, lives.entry.min(), side="right")) - 1
        last = int(np.searchsorted(ages, lives.exit.max()))
        counted = tally(lives, ages[first:last])
        base = Population(
            f"{name} / {tr(SEX_NAMES[sex])}" if by_sex else name,
            (),
            (),
            sex,
            completeness=float(completeness),
            remarks=register.notices,
        )
        tables.append(RegisterTables({key: _by_estimator(base, counted, key) for key in ESTIMATORS}))
    return tables


def _by_estimator(base: Population, counted: Tally, key: str) -> Population:
    columns = (tuple(group_labels(counted.ages)), cells_of(counted.deaths), cells_of(counted.person_years))
    if key == "rate":
        return replace(base, roles=("age", "deaths", "population"), columns=columns)
    return replace(
        base,
        roles=("age", "deaths", "population", "qx"),
        columns=(*columns, cells_of(counted.probabilities(key))),
        measure=Measure.QX,
        remarks=(*base.remarks, ESTIMATOR_USED(name=ESTIMATORS[key].name, caveat=ESTIMATORS[key].caveat)),
    )
