"""The Human Mortality Database's layout: a title, then Year, Age and the life table in aligned columns."""

from collections.abc import Sequence

from lifetable_gui import __version__
from lifetable_gui.document.dimensions import SEPARATOR, Kind, dimensions_in, periods_in, years_of
from lifetable_gui.document.population import Population
from lifetable_gui.document.results.result_columns import Columns
from lifetable_gui.writing.delimited import as_plain_text

_COLUMNS = (
    ("mx", 11, 5),
    ("qx", 9, 5),
    ("ax", 6, 2),
    ("lx", 8, 0),
    ("dx", 8, 0),
    ("Lx", 8, 0),
    ("Tx", 9, 0),
    ("ex", 7, 2),
)
_MISSING = "."


def _year_and_name(population: Population) -> tuple[str, str]:
    """Its period as the HMD writes one, and what its name says besides."""
    for dimension in population.dimensions or dimensions_in(population.name):
        if dimension.kind is Kind.PERIOD and (years := years_of(dimension.value)):
            # '2019 Q1' says more than its year, and so stays in the name.
            said = dimension.value if periods_in(dimension.value) == [dimension.value] else None
            rest = (part for part in population.name.split(SEPARATOR) if part != said)
            return "-".join(map(str, dict.fromkeys(years))), SEPARATOR.join(rest)
    return _MISSING, population.name


def _as_word(name: str) -> str:
    return as_plain_text("_".join(name.replace('"', "").split()) or _MISSING, ",;")


class HmdLayout:
    """A file of the HMD holds one population, which its title names. Several are told apart by two more columns."""

    def __init__(self, populations: Sequence[Population]) -> None:
        names = dict.fromkeys(_year_and_name(population)[1] for population in populations)
        self._codes = {name: code for code, name in enumerate(names, 1)}
        self._has_several = len(names) > 1
        name = "" if self._has_several else " ".join(as_plain_text(word, ";") for word in "".join(names).split())
        title = f"{name}, " * bool(name) + f"Life tables made with Lifetable {__version__}"
        keys = "".join(f"{key:>{width}}" for key, width, _ in _COLUMNS) + "  PopName  PopCode" * self._has_several
        self.header = f"{title}\n\n{'Year':>6}{'Age':>13}{keys}\n"

    def rows(self, population: Population, columns: Columns) -> str:
        """The radix is always 100,000."""
        year, name = _year_and_name(population)
        end = f"  {_as_word(name):>7} {self._codes[name]:8}\n" if self._has_several else "\n"
        values = {heading.key: column for heading, column in zip(columns.headings, columns.values, strict=True)}
        scale = dict.fromkeys(("lx", "dx", "Lx", "Tx"), 100_000 / float(values["lx"][0]))
        lines = []
        for row, age in enumerate(values["age"]):
            figures = (
                f" {float(values[key][row]) * scale.get(key, 1):{width - 1}.{places}f}"
                for key, width, places in _COLUMNS
            )
            lines.append(f"{year:>6} {age:>{18 - max(6, len(year))}}{''.join(figures)}{end}")
        return "".join(lines)
