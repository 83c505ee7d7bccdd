"""Standard tables: the built-in ones by sex and level, a model life table, or a complete table of the user's."""

import numpy as np

from lifetable_gui.core.arrays import HIGHEST_RATE, TOP_AGE, Floats, group_sums, hazard_of, ratio
from lifetable_gui.core.methods.declaration import Option, Reference, Task
from lifetable_gui.core.models.families import FAMILIES, LOG_QUAD, LOG_QUAD_NAME, Model
from lifetable_gui.core.models.matching import match
from lifetable_gui.core.models.single_ages import ladder_of, nearest_e0, smooth_hazard
from lifetable_gui.core.notices import InputError, Notice, error, note
from lifetable_gui.core.observations import SEX_NAMES, Sex
from lifetable_gui.core.standards.levels import national_levels, to_hazard
from lifetable_gui.core.table import Abridged, LifeTable
from lifetable_gui.language import phrase

_LEVELS = {str(level): phrase(str(level)) for level in range(20, 95, 5)}
_CLASSIC = "-classic"
STANDARD_OPTIONS = (
    Option(
        "standard-family",
        phrase("Standard's family"),
        phrase("The built-in standard, or a model life table. Not used when you choose a reference table."),
        "built-in",
        choices={
            "built-in": phrase("Built-in standard"),
            **FAMILIES,
            f"west{_CLASSIC}": phrase("Coale-Demeny West (classic tables)"),
            f"north{_CLASSIC}": phrase("Coale-Demeny North (classic tables)"),
            f"east{_CLASSIC}": phrase("Coale-Demeny East (classic tables)"),
            f"south{_CLASSIC}": phrase("Coale-Demeny South (classic tables)"),
            LOG_QUAD: LOG_QUAD_NAME,
        },
    ),
    Option(
        "standard-sex",
        phrase("Standard's sex"),
        phrase("The sex of the standard. Not used when you choose a reference table."),
        "automatic",
        choices={"automatic": phrase("Automatic"), **{sex.value: name for sex, name in SEX_NAMES.items()}},
    ),
    Option(
        "standard-level",
        phrase("Standard's level (e0)"),
        phrase("The life expectancy of the standard. Automatic takes the one nearest to the data."),
        "automatic",
        choices={"automatic": phrase("Automatic"), **_LEVELS},
    ),
)

BUILT_IN = note(
    "built-in-standard", "The standard is the built-in one: {sex}, with a life expectancy of about {level:.0f}."
)
MODEL_STANDARD = note(
    "model-standard", "The standard is a model life table, {model}: {sex}, with a life expectancy of {level:.1f}."
)
NO_SUCH_LEVEL = error(
    "no-such-standard-level",
    "The standard's level must be from {low:.1f} to {high:.1f} in {model}; it is {level:.0f}.",
)
OWN_STANDARD = note("own-standard", "The standard is the table “{name}”.")
NOT_SINGLE_AGES = error(
    "reference-not-complete", "“{name}” is not a table at single ages, so it cannot be a reference."
)
NO_OVERLAP = error("reference-no-overlap", "The reference table “{name}” covers none of these age groups.")


def built_in_hazard(source: Abridged) -> Floats:
    """The built-in standard of the table's own sex and level."""
    levels, sex = national_levels(), source.observations.sex
    return to_hazard(levels.mean(sex, levels.level_of(source.table, sex)))


def standard_of(task: Task) -> tuple[Floats, Notice]:
    """The hazard by age of the standard that the user chose, with NaN where it has none, and its description."""
    if task.reference is not None:
        hazard = hazard_of(task.reference.qx)
        if np.all(np.isnan(group_sums(hazard, task.source.table.ages))):
            raise InputError(NO_OVERLAP(name=task.reference.name))
        return hazard, OWN_STANDARD(name=task.reference.name)
    levels, chosen_sex, chosen_level = (
        national_levels(),
        task.options["standard-sex"],
        task.options["standard-level"],
    )
    sex = task.source.observations.sex if chosen_sex == "automatic" else Sex(str(chosen_sex))
    if (family := str(task.options["standard-family"])) != "built-in":
        model = Model(family.removesuffix(_CLASSIC), sex, "classic" if family.endswith(_CLASSIC) else "extended")
        level = nearest_e0(model, task.source.table) if chosen_level == "automatic" else float(chosen_level)
        return _model_hazard(model, level), MODEL_STANDARD(model=model, sex=SEX_NAMES[sex], level=level)
    level = levels.level_of(task.source.table, sex) if chosen_level == "automatic" else float(chosen_level)
    return to_hazard(levels.mean(sex, level)), BUILT_IN(sex=SEX_NAMES[sex], level=level)


def _model_hazard(model: Model, level: float) -> Floats:
    try:
        return smooth_hazard(match(model, {"e0": level}).table)
    except InputError:
        # The refusal of an index marks a cell, but here the fault is in an option.
        low, *_, high = ladder_of(model).e0.tolist()
        raise InputError(NO_SUCH_LEVEL(model=model, level=level, low=low, high=high)) from None


def reference_from(name: str, source: Abridged) -> Reference:
    if not source.is_single_age:
        raise InputError(NOT_SINGLE_AGES(name=name))
    qx = np.full(TOP_AGE + 1, np.nan)
    qx[source.table.ages[:-1]] = source.table.qx[:-1]
    return Reference(name, qx)


def scaled_to_groups(hazard: Floats, table: LifeTable) -> Floats:
    """Kostaki's step: multiply the hazard in each closed group by K = ln(1 - nqx) / Σ ln(1 - q).

    A group is made level instead if it has no hazard to scale, or if scaling would pass the highest rate.
    """
    closed, widths = slice(table.first_age, table.open_age), table.widths
    sums = group_sums(hazard, table.ages)
    scaled = hazard.copy()
    scaled[closed] *= np.repeat(ratio(table.hazards, sums, 0.0), widths)
    level = (sums == 0) | (np.maximum.reduceat(scaled[: closed.stop], table.ages[:-1]) > HIGHEST_RATE)
    if level.any():
        scaled[closed] = np.where(
            np.repeat(level, widths), np.repeat(table.hazards / widths, widths), scaled[closed]
        )
    return scaled
