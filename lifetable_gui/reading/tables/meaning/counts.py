"""Which column of population goes with which column of deaths."""

from collections.abc import Iterator, Sequence

import numpy as np

from lifetable_gui.core.observations import Sex
from lifetable_gui.reading.tables.meaning.fields import Field, Voice

_MOST_UNNAMED = 12


def is_population(field: Field) -> bool:
    """By its words. The letters e and p also stand for other things, which are smaller."""
    top = field.known.max(initial=0)
    small = {"ex": 120, "px": 1.5}.get(next((role for role in field.roles if role != "population"), ""), -1)
    return "population" in field.roles and top > small


def partners_of(deaths: Field, fields: Sequence[Field]) -> list[Field]:
    """The columns that the headers offer as the population. More than one is a doubt."""
    rivals = [one for one in fields if "deaths" in one.roles and one.sex is deaths.sex]
    people = [one for one in fields if is_population(one)]
    sexless = deaths.sex in (None, Sex.BOTH) or all(one in rivals for one in fields if "deaths" in one.roles)
    options = [one for one in people if one.sex is deaths.sex]
    options = options or [one for one in people if sexless and one.sex in (None, Sex.BOTH)]
    options = [one for one in options if one.voice is Voice.USER] or options
    if len(options) == 1 and len(rivals) > 1:
        # One population serves them all. If its header names one of them, the rest is a matter for joining.
        return options * (len({len(one.words & options[0].words) for one in rivals}) == 1)
    if len(options) > 1:
        options = [one for one in options if one.goes_with(deaths)]
    most = max((len(one.words & deaths.words) for one in options), default=0)
    options = [one for one in options if len(one.words & deaths.words) == most]
    twins = [one for one in rivals if one.header == deaths.header]
    if len(twins) == len(options) > 1:
        return [options[twins.index(deaths)]]
    is_copy = [np.array_equal(one.sample, options[0].sample, equal_nan=True) for one in options]
    return options[:1] if all(is_copy) else options


def unnamed_pairs(fields: Sequence[Field]) -> Iterator[tuple[Field, Field]]:
    """Deaths and population that the headers do not both name, or name the wrong way round."""
    counts = [one for one in fields if len(one.known) > 3 and one.known.max() > 1.5]
    open_to = [
        one for one in counts if one.voice not in (Voice.HEADER, Voice.USER) or one.role in ("deaths", "population")
    ]
    named_deaths = {one.sex for one in fields if one.role == "deaths" and one.voice in (Voice.HEADER, Voice.USER)}
    for deaths in (one for one in open_to if one.roles or one.sex not in named_deaths):
        others = [one for one in open_to if one is not deaths and one.sex is deaths.sex and one.goes_with(deaths)]
        for people in others if len(others) <= _MOST_UNNAMED else ():
            named = "deaths" in deaths.roles and is_population(people)
            forbidden = any(
                one.voice is Voice.USER and role not in one.roles
                for one, role in ((deaths, "deaths"), (people, "population"))
            )
            # A header is doubted only where the two may have been swapped.
            belied = [
                one.voice is Voice.HEADER and role not in one.roles
                for one, role in ((deaths, "deaths"), (people, "population"))
            ]
            alike = any(belied) and not all(belied)
            if (
                not (named or forbidden or alike)
                and deaths.known.sum() >= 10
                and people.known.sum() > 3 * deaths.known.sum()
            ):
                yield deaths, people
