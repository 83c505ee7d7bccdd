"""The kinds of data that stand in for a complete register of deaths, their columns, and the choices about them."""

from dataclasses import dataclass
from enum import StrEnum

from lifetable_gui.core.observations import Sex
from lifetable_gui.language import Phrase, phrase


class DataKind(StrEnum):
    DIRECT = "direct"  # deaths, or a column of a life table
    CHILDREN = "children"
    ORPHANS = "orphans"
    INDICES = "indices"


KIND_TITLES = {
    DataKind.DIRECT: phrase("Deaths and population"),
    DataKind.CHILDREN: phrase("Children ever born and surviving"),
    DataKind.ORPHANS: phrase("Mothers or fathers alive"),
    DataKind.INDICES: phrase("One or two figures of mortality"),
}
# Each role's name and its explanation.
CENSUS_ROLES = {
    "population2": (phrase("Second census"), phrase("The people at a later census. Population is then the first.")),
    "migrants": (
        phrase("Net migrants"),
        phrase("Arrivals less departures between two censuses, over the same years as the deaths."),
    ),
}
ROLES_OF_KIND: dict[DataKind, dict[str, tuple[str, Phrase]]] = {
    DataKind.CHILDREN: {
        "women": (
            phrase("Women"),
            phrase("All women of this age, whether or not they have married or given birth."),
        ),
        "born": (phrase("Ever born"), phrase("Their children ever born alive: the total, or the mean per woman.")),
        "surviving": (phrase("Surviving"), phrase("Those of the children who are still alive.")),
        "dead": (phrase("Children dead"), phrase("Those of the children who have died.")),
        "share_dead": (phrase("Share dead"), phrase("The children who have died, as a share of those ever born.")),
        "recent_births": (
            phrase("Last year's births"),
            phrase("Births in the 12 months before the enquiry. They give the mean age at childbearing."),
        ),
    },
    DataKind.ORPHANS: {
        "respondents": (
            phrase("Respondents"),
            phrase("The people of this age who were asked whether the parent is alive."),
        ),
        "not_known": (
            phrase("Do not know"),
            phrase("Those of the respondents who do not know. They are left out."),
        ),
        "mother_alive": (
            phrase("Mother alive"),
            phrase("Those whose mother is alive: their number or their share."),
        ),
        "mother_dead": (phrase("Mother dead"), phrase("Those whose mother has died: their number or their share.")),
        "father_alive": (
            phrase("Father alive"),
            phrase("Those whose father is alive: their number or their share."),
        ),
        "father_dead": (phrase("Father dead"), phrase("Those whose father has died: their number or their share.")),
    },
    DataKind.INDICES: {
        "1q0": ("1q0", phrase("The probability of dying before age 1.")),
        "5q0": ("5q0", phrase("The probability of dying before age 5.")),
        "45q15": ("45q15", phrase("The probability that someone aged 15 dies before 60.")),
        "35q15": ("35q15", phrase("The probability that someone aged 15 dies before 50.")),
        "e0": ("e0", phrase("Life expectancy at birth.")),
    },
}
KIND_OF_ROLE = {role: kind for kind, roles in ROLES_OF_KIND.items() for role in roles}
FURTHER_ROLES = CENSUS_ROLES | {role: told for roles in ROLES_OF_KIND.values() for role, told in roles.items()}
PARENT_OF_ROLE = {
    "mother_alive": Sex.FEMALE,
    "mother_dead": Sex.FEMALE,
    "father_alive": Sex.MALE,
    "father_dead": Sex.MALE,
}
RECOMMENDED = "recommended"


@dataclass(frozen=True, slots=True)
class Estimation:
    """The choices behind an indirect estimate. Dates are text, as they were typed."""

    family: str = "west"
    edition: str | None = None  # by default classic for children, as in MortPak, and else extended
    date: str = ""  # of the enquiry, or of the first census
    second_date: str = ""
    mean_age: float | None = None  # of the mothers or the fathers at the births
    correction: str | None = None  # the method whose completeness corrects the deaths, or `RECOMMENDED`
    ages: tuple[int, int] | None = None  # the first and last exact age that completeness is judged on
    growth: float | None = None
    open_expectancy: float | None = None
