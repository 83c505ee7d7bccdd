"""Results as named columns of plain values, from which every table on screen or in a file is made."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace

import numpy as np

from lifetable_gui.core.arrays import Floats
from lifetable_gui.core.description import origins
from lifetable_gui.core.expansion import Expansion
from lifetable_gui.core.measures.commutation import COMMUTATION_KEYS, commutation
from lifetable_gui.core.measures.headline import headline
from lifetable_gui.core.methods.declaration import Parameter
from lifetable_gui.core.notices import Severity
from lifetable_gui.core.table import Abridged, LifeTable
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.population import ROLE_HELP
from lifetable_gui.language import fill, number, phrase, tr

Value = str | float


@dataclass(frozen=True)
class Heading:
    """`key` names the column in CSV files, and never changes. `spec` is how its numbers are shown."""

    key: str
    title: str
    spec: str = ""
    help: str = ""


@dataclass(frozen=True, eq=False)
class Columns:
    """NaN is an empty cell."""

    headings: tuple[Heading, ...]
    values: tuple[Sequence[Value], ...]

    @property
    def height(self) -> int:
        return len(self.values[0]) if self.values else 0

    def shown(self, row: int, column: int) -> str:
        value = self.values[column][row]
        return value if isinstance(value, str) else number(value, self.headings[column].spec)

    def only(self, *keys: str) -> "Columns":
        kept = [at for key in keys for at, heading in enumerate(self.headings) if heading.key == key]
        return Columns(tuple(self.headings[at] for at in kept), tuple(self.values[at] for at in kept))

    def without_empty(self) -> "Columns":
        pairs = zip(self.headings, self.values, strict=True)
        return self.only(
            *(heading.key for heading, values in pairs if any(value == value and value != "" for value in values))
        )


def from_rows(headings: Sequence[Heading], rows: Sequence[Sequence[Value]]) -> Columns:
    return Columns(tuple(headings), tuple(zip(*rows, strict=True)) if rows else ((),) * len(headings))


def title_of(heading: Heading) -> str:
    return fill("{title}", {"title": heading.title})


_LOW, _HIGH = phrase("The lower limit of the 95% interval."), phrase("The upper limit of the 95% interval.")
LIFE_HEADINGS = {
    heading.key: heading
    for heading in (
        Heading("age", phrase("Age"), ".0f", phrase("The age at the start of the row. The last row is open.")),
        Heading("n", "n", ".0f", phrase("The width of the age group in years.")),
        Heading("mx", "mx", ".6f", ROLE_HELP["mx"]),
        Heading("qx", "qx", ".6f", ROLE_HELP["qx"]),
        Heading("ax", "ax", ".3f", ROLE_HELP["ax"]),
        Heading("lx", "lx", ",.0f", ROLE_HELP["lx"]),
        Heading("dx", "dx", ",.0f", ROLE_HELP["dx"]),
        Heading("Lx", "Lx", ",.0f", phrase("The person-years lived in the group.")),
        Heading("Tx", "Tx", ",.0f", phrase("The person-years lived from this age on.")),
        Heading("ex", "ex", ".2f", ROLE_HELP["ex"]),
        Heading("deaths", phrase("Deaths"), ",.9g", ROLE_HELP["deaths"]),
        Heading("population", phrase("Population"), ",.0f", ROLE_HELP["population"]),
        Heading("qx_low", phrase("qx low"), ".6f", _LOW),
        Heading("qx_high", phrase("qx high"), ".6f", _HIGH),
        Heading("ex_low", phrase("ex low"), ".2f", _LOW),
        Heading("ex_high", phrase("ex high"), ".2f", _HIGH),
        Heading("Dx", "Dx", ",.7g", phrase("Survivors, discounted to birth.")),
        Heading("Nx", "Nx", ",.7g", phrase("The sum of Dx from this age on.")),
        Heading("Cx", "Cx", ",.7g", phrase("Deaths, discounted to birth from the end of their year.")),
        Heading("Mx", "Mx", ",.7g", phrase("The sum of Cx from this age on.")),
        Heading(
            "annuity_due",
            phrase("Annuity due"),
            ".5f",
            phrase("The present value of 1 paid at the start of each year, for life: Nx / Dx."),
        ),
        Heading(
            "insurance",
            phrase("Insurance"),
            ".6f",
            phrase("The present value of 1 paid at the end of the year of death: Mx / Dx."),
        ),
        Heading(
            "origin", phrase("Origin"), "", phrase("Marks the ages that come from the filling step or the closure.")
        ),
    )
}
BASIC_KEYS = ("age", "n", "mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex")
COUNT_KEYS = ("deaths", "population")
BAND_KEYS = ("qx_low", "qx_high", "ex_low", "ex_high")
NAME = Heading("table", phrase("Population name"), "", phrase("The name of the population."))


def life_figures(made: Abridged | Expansion) -> dict[str, Floats]:
    """By key, all that the table has besides its ages."""
    table: LifeTable = made.table
    figures = {key: getattr(table, key) for key in BASIC_KEYS[2:]}
    if isinstance(made, Abridged) and made.counts is not None:
        figures |= {"deaths": made.counts.deaths, "population": made.counts.population}
    for key, band in (("qx", table.qx_band), ("ex", table.ex_band)):
        if band is not None:
            figures |= {f"{key}_low": band.low, f"{key}_high": band.high}
    if isinstance(made, Expansion) and (interest := made.recipe.interest) is not None:
        figures |= commutation(table, made.hazard, interest)
    return figures


def life_columns(made: Abridged | Expansion, labelled: bool = False) -> Columns:
    """All that the table has. `labelled` writes ages as 1-4 and 85+, for people rather than programs."""
    table, figures = made.table, life_figures(made)
    values: dict[str, Sequence[Value]] = {
        "age": table.labels if labelled else table.ages.tolist(),
        "n": [*table.widths.tolist(), np.nan],
        **{key: column.tolist() for key, column in figures.items() if key not in COMMUTATION_KEYS},
    }
    if isinstance(made, Expansion):
        values["origin"] = origins(made)
        values |= {key: figures[key].tolist() for key in COMMUTATION_KEYS if key in figures}
    headings = [LIFE_HEADINGS[key] for key in values]
    if table.lx[0] < 5000:
        # A small radix, such as 1, needs decimals in the columns that scale with it.
        spec = f",.{min(9, int(5 - np.floor(np.log10(table.lx[0]))))}f"
        headings = [
            replace(heading, spec=spec) if heading.key in ("lx", "dx", "Lx", "Tx") else heading
            for heading in headings
        ]
    return Columns(tuple(headings), tuple(values.values()))


SUMMARY_HEADINGS = (
    NAME,
    Heading("first_age", phrase("First age"), ".0f", phrase("The age at which the table starts.")),
    Heading("e", phrase("Life expectancy"), ".2f", phrase("Life expectancy at the table's first age.")),
    Heading("e_low", phrase("Low"), ".2f", _LOW),
    Heading("e_high", phrase("High"), ".2f", _HIGH),
    Heading("e60", "e60", ".2f", ROLE_HELP["ex"]),
    Heading("e65", "e65", ".2f", ROLE_HELP["ex"]),
    Heading("q0", "q0", ".5f", phrase("The probability of dying before age 1.")),
    Heading("q5", "5q0", ".5f", phrase("The probability of dying before age 5.")),
    Heading("q15_60", "45q15", ".4f", phrase("The probability that someone aged 15 dies before 60.")),
    LIFE_HEADINGS["deaths"],
    Heading("notices", phrase("Warnings"), "", phrase("Errors and warnings about this population.")),
)


def summary_row(outcome: Outcome) -> list[Value]:
    warnings = " ".join(str(notice) for notice in outcome.notices if notice.severity > Severity.NOTE)
    if outcome.table is None or outcome.source is None:
        return [outcome.population.name, *[np.nan] * (len(SUMMARY_HEADINGS) - 2), warnings]
    deaths = float(outcome.source.counts.deaths.sum()) if outcome.source.counts else np.nan
    return [outcome.population.name, *astuple(headline(outcome.table)), deaths, warnings]


def populations_side_by_side(outcomes: Sequence[Outcome]) -> Columns:
    """Headline figures and fitted parameters, one row a population."""
    summary = from_rows(SUMMARY_HEADINGS, [summary_row(outcome) for outcome in outcomes])
    fitted = [{p.name: p for p in outcome.result.parameters} if outcome.result else {} for outcome in outcomes]
    known = {name: parameter for own in fitted for name, parameter in own.items()}
    headings = [Heading(f"parameter_{name}", name, ".4g", parameter.meaning) for name, parameter in known.items()]
    values = [[own[name].value if name in own else np.nan for own in fitted] for name in known]
    errors = [" ".join(map(str, outcome.errors[:1])) for outcome in outcomes]
    both = Columns(
        (*summary.headings[:-1], *headings, summary.headings[-1]), (*summary.values[:-1], *values, errors)
    )
    shown = both.only(*(h.key for h in both.headings if h.key != "first_age" or any(summary.values[1])))
    return shown.without_empty()


def parameter_columns(parameters: Sequence[Parameter]) -> Columns:
    headings = (
        Heading("parameter", phrase("Parameter")),
        Heading("value", phrase("Estimate"), ".5g"),
        Heading("standard_error", phrase("Standard error"), ".2g"),
        Heading("meaning", phrase("Meaning")),
    )
    return from_rows(headings, [(p.name, p.value, p.standard_error, tr(p.meaning)) for p in parameters])
