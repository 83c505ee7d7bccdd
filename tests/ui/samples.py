from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import dimensions_in
from lifetable_gui.document.notation.vocabulary import sex_in
from lifetable_gui.document.population import Population
from tests.samples import DEATHS, LABELS, PEOPLE


def village(name, deaths=DEATHS, size=1):
    """With the dimensions that its name tells."""
    figures = (deaths, [size * people for people in PEOPLE])
    columns = [tuple(cell if isinstance(cell, str) else float(cell) for cell in cells) for cells in figures]
    roles = ("age", "deaths", "population")
    return Population(
        name, roles, (tuple(LABELS), *columns), sex_in(name) or Sex.BOTH, dimensions=dimensions_in(name)
    )


def district(villages):
    return [
        village(f"Village {number} / {sex} / {year}")
        for number in range(villages)
        for sex in ("men", "women")
        for year in (2019, 2020)
    ]
