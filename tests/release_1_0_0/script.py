"""A program written from the manual of release 1.0.0. Add to it if need be, but change nothing."""

from pathlib import Path

from lifetable_gui.api import InputError, Result, abridged, expand, read

AGES = [0, 1, *range(5, 90, 5)]
DEATHS = [31, 12, 4, 3, 9, 11, 10, 12, 15, 21, 26, 33, 44, 52, 61, 72, 70, 63, 55]
PEOPLE = [
    1120,
    4380,
    5710,
    5560,
    5190,
    4720,
    4550,
    4470,
    4280,
    3960,
    3620,
    3180,
    2660,
    2210,
    1710,
    1240,
    790,
    430,
    220,
]
OPTIONS = {
    "hp8": {"criterion": "likelihood"},
    "hp-old-age": {"from-age": 60, "to-age": 84},
    "topals": {"penalty": 2.5, "standard-sex": "male", "standard-level": "65"},
    "pclm": {"smoothing": 100.0},
    "quadratic-spline": {"first-slope": "chord"},
    "king": {"basis": "counts", "regress": False},
    "reed": {"weights": "relative"},
    "pollard": {"growth": 1.5},
    "gompertz": {"from-age": 50},
    "makeham": {"criterion": "king-hardy"},
}
OTHER_METHODS = (
    *("hp9", "hp5", "relational", "natural-spline", "complete-spline", "monotone-spline", "lagrange"),
    *("elandt-johnson", "sprague", "beers", "shovelton", "henderson", "jenkins", "sines", "perks", "kannisto"),
)


def results() -> dict[str, Result | InputError]:
    town = abridged(AGES, deaths=DEATHS, population=PEOPLE)
    made = {
        "counts": town,
        "deaths alone": abridged(ages=AGES, deaths=DEATHS),
        "details": abridged(
            AGES, deaths=DEATHS, population=PEOPLE, sex="female", years=2, births=2300, completeness=0.9
        ),
        "mx": abridged(AGES, mx=town.table["mx"], sex="male", a0_rule="coale-demeny", ax_rule="midpoint"),
        "qx": abridged(AGES, qx=town.table["qx"], a0=0.15, radix=1, open_expectancy=4.2),
        "lx": abridged(AGES, lx=town.table["lx"]),
        "dx": abridged(AGES, dx=town.table["dx"]),
        **read("two.csv"),
        **read(path=Path("book.xlsx")),
        "recommended": expand(town),
        "finished": expand(table=town, method="hp8", adjust=True, closure="gompertz", last_age=100),
        "reference": expand(town, "relational", reference=read("complete.csv")["West"]),
        "bootstrap": expand(town, "gompertz", bootstrap=100),
    }
    for method in (*OPTIONS, *OTHER_METHODS):
        made[method] = expand(town, method, options=OPTIONS.get(method))
    for name, wrong in {
        "two measures": lambda: abridged(AGES, deaths=DEATHS, qx=town.table["qx"]),
        "no such sex": lambda: abridged(AGES, deaths=DEATHS, sex="other"),
        "no such method": lambda: expand(town, "unknown"),
        "no such file": lambda: read("missing.csv"),
        "a bad population": lambda: read("one-bad.csv"),
    }.items():
        try:
            made[name] = wrong()
        except InputError as problem:
            made[name] = problem
    return made
