"""Adult mortality from the share of people whose mother, or father, is alive (Timaeus 1992)."""

from dataclasses import dataclass

import numpy as np

from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.indirect.cells import about_cells
from lifetable_gui.core.models.coefficients import coefficients, regression
from lifetable_gui.core.models.families import FAMILIES, Model
from lifetable_gui.core.models.series import at, series_of
from lifetable_gui.core.notices import InputError, Message, Notice, error, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.language import phrase

STANDARD_E0 = 60
_MEAN_AGES = {Sex.FEMALE: (18, 40), Sex.MALE: (20, 55)}
_FROM_AGE = {Sex.FEMALE: 25, Sex.MALE: 35}  # the age from which the parents' survival is measured
_COLUMNS = {Sex.FEMALE: "mother_alive", Sex.MALE: "father_alive"}
_NAMES = {Sex.FEMALE: phrase("mother alive"), Sex.MALE: phrase("father alive")}
_HEADLINE_AGES = (15, 30)  # first ages of groups
# Past these ages, of the respondents and of their parents, the formula for the date turns back on itself.
_UNDATED_FROM, _OLDEST_PARENTS = 40, 70
_GESTATION = 0.75
_SHARE_NOISE = 0.005
_HIGHEST_USUAL = 0.7  # 45q15

NEEDS_PARENT = error(
    "orphans-need-parent", "Orphanhood is worked for mothers or for fathers, not for both together."
)
NEEDS_FAMILY = error("orphans-need-family", "Orphanhood needs a Coale-Demeny or a UN family.")
BAD_MEAN_AGE = error(
    "orphans-mean-age", "The parents' mean age at the births must be from {low} to {high} years; it is {value}."
)
NOT_A_SHARE = error("not-a-share", "Age {group}, {name}: a share must be from 0 to 1, such as 0.95 for 95%.")
EMPTY = warning("orphans-empty", "Age {group}, {name}: the cell is empty, so there is no estimate.")
IMPOSSIBLE = warning(
    "orphans-impossible", "Age {group}, {name}: this share gives an impossible survival, so there is no estimate."
)
RISING = warning(
    "orphans-rising",
    "Age {group}, {name}: the share is higher than among younger people, though it should fall with age.",
)
VERY_HIGH = warning(
    "orphans-very-high",
    "Age {group}, {name}: adult mortality comes out extremely high. Check that the share is of parents alive, not dead.",
)
OTHER_AGES = warning(
    "orphans-other-ages", "People aged 15-34 give no estimate, so the summary rests on less reliable ages."
)
NO_HEADLINE = warning(
    "no-orphan-headline", "No age group gives an estimate that can be dated, so there is no summary."
)
NEEDS_NEXT = note(
    "orphans-need-next",
    "Age {group} has no estimate: for fathers the method needs the next age group too, and ends at 35-39.",
)
UNDATED = note("orphans-undated", "Age {group} has no date: the parents are too old for the formula.")
STANDARD = note(
    "orphans-standard", "Survival is turned into 45q15 along {model}, both sexes, at a life expectancy of 60."
)
CAVEATS = note(
    "orphans-caveats",
    "The estimates are for some years before the enquiry. Fostered children report a living parent, so the newest"
    " are too low. No correction is made for HIV.",
)


@dataclass(frozen=True)
class OrphanHeadline:
    """Means over the respondents of these ages."""

    q45_15: float
    date: float  # NaN without the enquiry's
    first_age: int
    last_age: int


@dataclass(frozen=True, eq=False)
class Orphanhood:
    """One value for each group of respondents. `survival` is from age 25 (fathers: 35), for `ages` + 5 years."""

    ages: Ints
    survival: Floats
    date: Floats
    q45_15: Floats
    model: Model
    notices: tuple[Notice, ...]
    headline: OrphanHeadline | None


def orphanhood(ages: Ints, alive: Floats, model: Model, date: float | None, mean_age: float) -> Orphanhood:
    """For unbroken five-year groups within 5-9 to 45-49. The model's sex is the parent's."""
    sex = model.sex
    _check(ages, alive, model, mean_age)

    def about(message: Message, flagged: Flags) -> list[Notice]:
        return about_cells(message, ages, flagged, _COLUMNS[sex], name=_NAMES[sex])

    # As in the IUSSP's manual. Whatever the parent's sex and the edition, so that results can be set beside its own.
    standard = Model(model.family, Sex.BOTH)
    raw = _survival(ages, alive, sex, mean_age)
    q45_15 = _adult_mortality(standard, _FROM_AGE[sex], ages + 5, raw)
    found = ~np.isnan(q45_15)
    years = np.where(found, _years_before(ages, alive, sex, mean_age), np.nan)
    dated, dates = ~np.isnan(years), (np.nan if date is None else date) - years
    notices = [
        *about(EMPTY, np.isnan(alive)),
        *about(IMPOSSIBLE, ~found & ~np.isnan(raw)),
        *about(RISING, alive > np.fmin.accumulate(alive) + _SHARE_NOISE),
        *about(VERY_HIGH, q45_15 > _HIGHEST_USUAL),
    ]

    used, headline = dated & (ages >= _HEADLINE_AGES[0]) & (ages <= _HEADLINE_AGES[1]), None
    if not used.any():
        used = dated
        notices.append(OTHER_AGES() if used.any() else NO_HEADLINE())
    if used.any():
        first, last = int(ages[used][0]), int(ages[used][-1]) + 4
        headline = OrphanHeadline(float(q45_15[used].mean()), float(dates[used].mean()), first, last)
    notices += about(NEEDS_NEXT, np.isnan(raw) & ~np.isnan(alive)) + about(UNDATED, found & ~dated)
    notices += [STANDARD(model=standard), CAVEATS()]
    return Orphanhood(ages, np.where(found, raw, np.nan), dates, q45_15, model, tuple(notices), headline)


def _check(ages: Ints, alive: Floats, model: Model, mean_age: float) -> None:
    if model.sex is Sex.BOTH:
        raise InputError(NEEDS_PARENT())
    if model.family not in FAMILIES:
        raise InputError(NEEDS_FAMILY())
    low, high = _MEAN_AGES[model.sex]
    faults = about_cells(NOT_A_SHARE, ages, (alive < 0) | (alive > 1), _COLUMNS[model.sex], name=_NAMES[model.sex])
    if not low <= mean_age <= high:
        faults.append(BAD_MEAN_AGE(low=low, high=high, value=float(mean_age)))
    if faults:
        raise InputError(*faults)


def _survival(ages: Ints, alive: Floats, sex: Sex, mean_age: float) -> Floats:
    groups, rows = len(coefficients("orphans", sex)["constant"]), ages // 5 - 1
    shares, survival = np.full((2, max(groups, rows[-1]) + 1), np.nan)
    shares[rows] = alive
    terms: dict[str, float | Floats] = {"constant": 1.0, "mean_age": mean_age}
    terms |= {"alive": shares[:groups], "alive_next": shares[1 : groups + 1]}
    survival[:groups] = regression(terms, "orphans", sex)
    return np.asarray(survival[rows])


def _adult_mortality(standard: Model, from_age: int, spans: Ints, survival: Floats) -> Floats:
    """45q15 of the standard, once its odds of dying by each age are scaled to give this survival; NaN if none do."""
    series = series_of(standard)
    odds = 1 / at(series.lx, series.level_of("e0", STANDARD_E0)) - 1
    start, young, old = odds[series.ages.searchsorted([from_age, 15, 60])]
    room = survival * odds[series.ages.searchsorted(from_age + spans)] - start
    scale = (1 - survival) / np.where((survival < 1) & (room > 0), room, np.nan)
    return np.asarray(1 - (1 + scale * young) / (1 + scale * old))


def _years_before(ages: Ints, alive: Floats, sex: Sex, mean_age: float) -> Floats:
    """Brass and Bamgboye's time location. A father is at risk from conception."""
    if sex is Sex.FEMALE:
        span, share, early = ages + 2.5, alive, 0.0
    else:
        span, share, early = ages + 5.0, np.sqrt(alive * np.append(alive[1:], np.nan)), _GESTATION
    datable = (ages < _UNDATED_FROM) & (mean_age + span <= _OLDEST_PARENTS) & (share > 0)
    left = np.where(datable, 80 - mean_age - span, np.nan) / (80 - mean_age + early)
    years = (span + early) / 2 * (1 + np.log(left / np.where(datable, share, np.nan)) / 3)
    return np.asarray(years)
