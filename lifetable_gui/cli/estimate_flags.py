"""The flags of the indirect estimates, and what they change in a population."""

import argparse
from dataclasses import replace
from typing import Any

from lifetable_gui.cli import values
from lifetable_gui.core.indirect.estimate import METHODS
from lifetable_gui.core.models.families import EDITIONS, FAMILIES, LOG_QUAD
from lifetable_gui.core.observations import Sex
from lifetable_gui.document.data_kinds import RECOMMENDED, ROLES_OF_KIND, DataKind
from lifetable_gui.document.population import Population

_FIELDS = {
    "family": "family",
    "edition": "edition",
    "date": "date",
    "correct": "correction",
    "correct_ages": "ages",
    "growth": "growth",
    "census_expectancy": "open_expectancy",
}


def _family(text: str) -> str:
    return text.lower().replace("_", "-")


def edition_flag(group: argparse._ActionsContainer) -> None:
    group.add_argument(
        "--edition",
        choices=EDITIONS,
        help="of the Coale-Demeny tables; by default classic for children ever born, and else extended",
    )


def family_flags(group: argparse._ActionsContainer, default: str = "west") -> None:
    families = [*FAMILIES, *[LOG_QUAD] * (default == "west")]
    group.add_argument(
        "--family",
        type=_family,
        choices=families,
        metavar="KEY",
        help=f"{', '.join(families)}; by default {default}",
    )
    edition_flag(group)


def enquiry_flags(group: argparse._ActionsContainer, of_parents: bool = True) -> None:
    group.add_argument("--date", type=values.moment, help="of the census or survey: YYYY-MM-DD, YYYY-MM or YYYY")
    group.add_argument("--mean-age", type=values.positive, metavar="M", help="of the mothers at the births")
    if of_parents:
        group.add_argument("--fathers-age", type=values.positive, metavar="M", help="the same for fathers")


def census_flags(group: argparse._ActionsContainer, ages_flag: str) -> None:
    group.add_argument(
        "--dates", dest="census_dates", type=values.two_moments, metavar="D1,D2", help="of two censuses"
    )
    group.add_argument(
        ages_flag,
        dest="correct_ages",
        type=values.age_range,
        metavar="A-B",
        help="the first and last exact age that completeness is judged on; by default 5-65",
    )
    group.add_argument("--growth", type=values.rate, metavar="RATE", help="for Preston-Coale, such as 0.02")
    group.add_argument(
        "--census-expectancy",
        type=values.positive,
        metavar="YEARS",
        help="in the open group, for Preston-Coale and SEG",
    )


def table_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("where deaths are not all registered")
    family_flags(group)
    enquiry_flags(group)
    group.add_argument(
        "--correct",
        nargs="?",
        const=RECOMMENDED,
        choices=[RECOMMENDED, *METHODS],
        metavar="METHOD",
        help=f"correct the deaths from age 5 for their completeness: {', '.join(METHODS)}",
    )
    census_flags(group, "--correct-ages")


def match_flag(parser: argparse.ArgumentParser) -> None:
    indices = ROLES_OF_KIND[DataKind.INDICES]

    def index(text: str) -> tuple[str, float]:
        name, _, value = text.partition("=")
        if name not in indices:
            raise argparse.ArgumentTypeError(f"write {text!r} as INDEX=VALUE, with one of {', '.join(indices)}")
        return name, values.positive(value)

    parser.add_argument(
        "--match", action="append", default=[], type=index, metavar="INDEX=VALUE", help=f"of {', '.join(indices)}"
    )


def with_estimations(populations: list[Population], args: argparse.Namespace) -> list[Population]:
    given = vars(args)
    changes: dict[str, Any] = {field: given[flag] for flag, field in _FIELDS.items() if given.get(flag) is not None}
    if "ages" in changes and "correct" in given:
        changes.setdefault("correction", RECOMMENDED)
    dates, mothers, fathers = (given.get(flag) for flag in ("census_dates", "mean_age", "fathers_age"))
    if not (changes or dates or mothers or fathers):
        return populations
    if all(one.kind is DataKind.ORPHANS and one.sex is Sex.MALE for one in populations):
        fathers = fathers or mothers
    has_periods = len({one.year for one in populations if one.kind is not DataKind.DIRECT}) > 1

    def changed(one: Population) -> Population:
        own = dict(changes)
        if one.kind is DataKind.DIRECT:
            own.pop("date", None)
            own |= dict(zip(("date", "second_date"), dates or (), strict=False))
        else:
            own.pop("correction", None)
            if age := fathers if one.kind is DataKind.ORPHANS and one.sex is Sex.MALE else mothers:
                own["mean_age"] = age
            # One date cannot be that of several censuses: the others keep their own years.
            if has_periods and one.year and abs(int(own.get("date", "0")[:4]) + 0.5 - one.year) > 1:
                own.pop("date", None)
        return replace(
            one, estimation=replace(one.estimation, **own), children=one.children and changed(one.children)
        )

    return list(map(changed, populations))
