"""Child mortality from children ever born and surviving (Brass; Trussell 1975; Palloni and Heligman 1985).

q(x) = k D, where D is the share dead among the children of one age group of mothers. The multiplier k and the date
follow from the ratios of the first three groups' parities.
"""

from dataclasses import dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.indirect.cells import about_cells
from lifetable_gui.core.indirect.children_checks import check_counts, doubts_about, out_of_line
from lifetable_gui.core.models.coefficients import regression
from lifetable_gui.core.models.families import COALE_DEMENY, FAMILIES, Model
from lifetable_gui.core.models.fitted import CHILD_AGES
from lifetable_gui.core.models.series import at, level_where, series_of
from lifetable_gui.core.notices import InputError, Notice, error, note, warning

USUAL_MEAN_AGE = 27.0
_MEAN_AGES = (18, 40)
_MULTIPLIERS = (0.3, 2.0)
_HEADLINE_GROUPS = slice(1, 4)  # mothers of 20-34
_FEW_DEAD = 100

NEEDS_FAMILY = error("children-need-family", "Children ever born need a Coale-Demeny or a UN family.")
BAD_MEAN_AGE = error(
    "children-mean-age", "The mean age at childbearing must be from {low} to {high} years; it is {value}."
)
ODD_PARITIES = error(
    "odd-parities",
    "Age {group}, children born: women of 15-19, 20-24 and 25-29 have {first:.2f}, {second:.2f} and {third:.2f}"
    " children each, which the method cannot use. The number must rise steeply with age, and the women must be all"
    " women, married or not.",
)
ODD_YOUNGEST = warning(
    "odd-youngest",
    "Age {group}: the parities give this group an impossible multiplier or date, so it has no estimate.",
)
NO_DATA = warning(
    "children-no-data", "Age {group}: a cell is empty or there are no births, so there is no estimate."
)
NONE_DEAD = warning("no-dead-children", "Age {group}: no child has died, so no model life table fits this group.")
BEYOND_TABLES = warning(
    "children-beyond-tables",
    "Age {group}: the mortality of these children is outside {model}, so no table fits it.",
)
BEYOND_CLASSIC = warning(
    "beyond-classic",
    "Age {group}: mortality is below the last of the classic tables, so the extended tables are used. They give a"
    " life expectancy that is several years higher.",
)
PART_HEADLINE = warning("part-headline", "The summary rests on only some of the mothers aged 20-34.")
NO_HEADLINE = warning("no-child-headline", "Mothers aged 20-34 give no estimate, so there is no summary.")
FEW_DEAD = warning(
    "few-dead-children",
    "The summary rests on {count:.0f} dead children, so chance alone moves it by {share:.0%} or more.",
)
ASSUMED_MEAN_AGE = note("assumed-mean-age", "The mean age at childbearing is taken as {age:.0f} years.")
WHICH_MOTHERS = note(
    "which-mothers",
    "The summary uses mothers aged 20-34. Younger mothers overstate mortality, and older ones forget dead children.",
)
STEADY_FERTILITY = note("steady-fertility", "A fast fall in fertility, or an HIV epidemic, biases these estimates.")


@dataclass(frozen=True)
class ChildHeadline:
    """The mean 1q0 of mothers aged 20-34, and the 5q0 and e0 that go with it in the tables of `model`."""

    q1: float
    q5: float
    e0: float
    date: float  # NaN without the enquiry's
    first_age: int
    last_age: int
    dead_children: float | None  # None for means
    model: Model  # the extended tables, if the classic ones do not reach so low


@dataclass(frozen=True, eq=False)
class ChildMortality:
    """One value for each group of mothers. `qx` is the chance of dying between birth and age `x`."""

    ages: Ints
    x: Ints
    k: Floats
    qx: Floats
    years_before: Floats
    date: Floats
    q1: Floats
    q5: Floats
    e0: Floats
    model: Model
    notices: tuple[Notice, ...]
    headline: ChildHeadline | None


def child_mortality(
    ages: Ints,
    women: Floats,
    born: Floats,
    surviving: Floats,
    model: Model,
    date: float | None,
    mean_age: float | None,
) -> ChildMortality:
    """For three to seven groups from 15-19 on, as totals or as means (women = 1)."""
    if model.family not in FAMILIES:
        raise InputError(NEEDS_FAMILY())
    if mean_age is not None and not _MEAN_AGES[0] <= mean_age <= _MEAN_AGES[1]:
        raise InputError(BAD_MEAN_AGE(low=_MEAN_AGES[0], high=_MEAN_AGES[1], value=float(mean_age)))
    are_means = check_counts(ages, women, born, surviving)
    k, years = _multipliers(born / women, model.family, mean_age or USUAL_MEAN_AGE)
    qx = k * (born - surviving) / np.where(born > 0, born, np.nan)
    common, notices = _common_indices(ages, k, qx, model)
    notices += doubts_about(ages, women, born, surviving)
    dead = None if are_means else born - surviving
    notices += out_of_line(ages, common[:, 1], dead)

    dates = (np.nan if date is None else date) - years
    # A group with no deaths counts as 0: leaving it out would overstate the mortality of small places.
    q1 = np.where(qx == 0, 0.0, common[:, 0])
    used = np.zeros(len(ages), dtype=bool)
    used[_HEADLINE_GROUPS] = ~np.isnan(q1[_HEADLINE_GROUPS])
    headline = _headline(ages, used, q1, dates, dead, model)
    if headline is None:
        notices.append(NO_HEADLINE())
    else:
        if used.sum() < _HEADLINE_GROUPS.stop - _HEADLINE_GROUPS.start:
            notices.append(PART_HEADLINE())
        if headline.dead_children is not None and headline.dead_children < _FEW_DEAD:
            notices.append(FEW_DEAD(count=headline.dead_children, share=headline.dead_children**-0.5))
        notices.append(WHICH_MOTHERS())
    if mean_age is None and model.family not in COALE_DEMENY:
        notices.append(ASSUMED_MEAN_AGE(age=USUAL_MEAN_AGE))
    notices.append(STEADY_FERTILITY())
    x = np.array(CHILD_AGES[: len(ages)])
    return ChildMortality(
        ages, x, k, qx, years, dates, common[:, 0], common[:, 1], common[:, 2], model, tuple(notices), headline
    )


def _multipliers(parity: Floats, family: str, mean_age: float) -> tuple[Floats, Floats]:
    """k and the years before the enquiry. The youngest group, which is the first to go astray, may have neither."""
    r1, r2 = parity[:2] / parity[1:3]
    terms = {"constant": 1.0, "r1": r1, "r2": r2, "mean_age": mean_age}
    k, years = (regression(terms, "children", family, part)[: len(parity)] for part in ("multiplier", "years"))
    absurd = (k < _MULTIPLIERS[0]) | (k > _MULTIPLIERS[1]) | (years <= 0)
    if r1 >= 1 or r2 >= 1 or absurd[1:].any() or np.any(np.diff(years[1:]) <= 0):
        first, second, third = map(float, parity[:3])
        raise InputError(
            ODD_PARITIES(rows=(0, 1, 2), column="born", group="15-29", first=first, second=second, third=third)
        )
    return np.where(absurd, np.nan, k), np.where(absurd, np.nan, years)


def _at_level_of(model: Model, column: int, q: float) -> tuple[Floats, Model]:
    """1q0, 5q0 and e0 of the table with this q(x), or NaN; and the tables that gave them."""
    series = series_of(model)
    level = level_where(1 - series.child[:, column], series.lx[:, 0], 1 - q)
    if not np.isnan(level):
        child = at(series.child, level)
        return np.array([child[0], child[CHILD_AGES.index(5)], at(series.e0, level)]), model
    if model.is_classic and q < series.child[-1, column]:
        return _at_level_of(replace(model, edition="extended"), column, q)
    return np.full(3, np.nan), model


def _common_indices(ages: Ints, k: Floats, qx: Floats, model: Model) -> tuple[Floats, list[Notice]]:
    common, extended = np.full((len(ages), 3), np.nan), np.zeros(len(ages), dtype=bool)
    for row in np.flatnonzero(qx > 0).tolist():
        common[row], source = _at_level_of(model, row, qx[row])
        extended[row] = source != model
    blank = np.isnan(common[:, 0])
    return common, [
        *about_cells(ODD_YOUNGEST, ages, np.isnan(k), "born"),
        *about_cells(NO_DATA, ages, np.isnan(qx) & ~np.isnan(k), "born"),
        *about_cells(NONE_DEAD, ages, qx == 0, "surviving"),
        *about_cells(BEYOND_TABLES, ages, blank & (qx > 0), "surviving", model=model),
        *about_cells(BEYOND_CLASSIC, ages, extended & ~blank, "surviving"),
    ]


def _headline(
    ages: Ints, used: Flags, q1: Floats, dates: Floats, dead: Floats | None, model: Model
) -> ChildHeadline | None:
    if not np.any(q1[used] > 0):
        return None
    common, source = _at_level_of(model, 0, float(q1[used].mean()))
    if np.isnan(common[0]):
        return None
    infant, under_five, e0 = map(float, common)
    first, last = int(ages[used][0]), int(ages[used][-1]) + 4
    count = None if dead is None else float(dead[used].sum())
    return ChildHeadline(infant, under_five, e0, float(dates[used].mean()), first, last, count, source)
