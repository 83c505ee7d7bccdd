"""The commands and their flags."""

import argparse
from collections.abc import Collection
from pathlib import Path

from lifetable_gui import __version__
from lifetable_gui.cli import estimate_flags, values
from lifetable_gui.core.methods.registry import DEFAULT_METHOD, METHODS
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.core.recipe import BOOTSTRAP, CLOSURE, JOIN_AGE, JOIN_BLEND, LAST_AGE
from lifetable_gui.core.records import ESTIMATORS
from lifetable_gui.core.separation import A0_RULES, AX_RULES, OPEN_RULES
from lifetable_gui.language import LANGUAGES
from lifetable_gui.reading.options import COLUMN_ROLES
from lifetable_gui.reading.registers.layout import REGISTER_ROLES
from lifetable_gui.reading.registers.lives import AGE_UNITS
from lifetable_gui.writing.delimited import CSV_STYLES

Parser = argparse.ArgumentParser
ESTIMATES = ("children", "orphans", "completeness", "families")
FROM_FILE, NO_COUNTRY = "from-file", "none"


def _file_flags(
    parser: Parser, roles: Collection[str], formats: str, needs_output: bool = False, needs_file: bool = True
) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", nargs=None if needs_file else "?")
    if roles is COLUMN_ROLES:
        parser.add_argument(
            "more", type=Path, nargs="*", metavar="FILE", help="further files, such as the population"
        )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", required=needs_output, help=f"write to this file: {formats}"
    )
    parser.add_argument("--quiet", action="store_true", help="print errors only")
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="of notices and reports")
    group = parser.add_argument_group("reading the file")
    group.add_argument("--sheet", help="a sheet's name or number; by default every sheet")
    group.add_argument(
        "--column",
        action="append",
        default=[],
        type=values.pair(roles),
        metavar="NAME=ROLE",
        help=f"what a column, by header or letter, holds: {', '.join(roles)}",
    )
    group.add_argument("--encoding", help="of a text file, such as cp1252")
    group = parser.add_argument_group("building the abridged table")
    group.add_argument("--a0-rule", choices=A0_RULES, help="by default andreev-kingkade")
    group.add_argument("--a0", type=values.positive, help="a fixed a0, in place of the rule")
    group.add_argument("--ax-rule", choices=AX_RULES, help="by default the file's own ax, else Greville")
    group.add_argument("--radix", type=values.positive, help="by default the file's own, else 100000")
    group.add_argument(
        "--open-expectancy", type=values.positive, metavar="YEARS", help="life expectancy in the open group"
    )
    group.add_argument(
        "--open-rule",
        choices=OPEN_RULES,
        help="by default textbook, e = 1 / m; corrected allows for the ages within the open group",
    )
    group.add_argument(
        "--completeness", type=values.positive, metavar="SHARE", help="of death registration, such as 0.85"
    )


def _table_flags(parser: Parser) -> None:
    group = parser.add_argument_group("what the figures are")
    group.add_argument("--measure", choices=[measure.value for measure in Measure], help="the column to build from")
    group.add_argument("--per", type=values.positive, help="the unit of rates, such as 1000")
    group.add_argument("--decimal", choices=("point", "comma"), help="the decimal mark")
    group.add_argument("--sex", choices=[sex.value for sex in Sex])
    group.add_argument("--years", type=values.positive, help="how many years the deaths cover; by default 1")
    group.add_argument(
        "--partner",
        metavar="NAME",
        help="where several populations fit the deaths: one of them, sum, mean or censuses",
    )
    group.add_argument("--births", type=values.positive, help="over the same years, for the infant rate")
    group.add_argument("--table", action="append", default=[], metavar="NAME", help="only this population")
    group.add_argument("--pool", action="store_true", help="add the populations' deaths and person-years together")
    group.add_argument("--regroup", action="store_true", help="group single ages as 0, 1-4, 5-9, ... 85+ first")


def _recipe_flags(parser: Parser, one_method: bool = True) -> None:
    group = parser.add_argument_group("expanding")
    group.add_argument(
        "--country",
        metavar="NAME",
        help=f"lean on this country's pattern: its name or ISO 3 code, {FROM_FILE} for the file's own column of "
        f"countries, or {NO_COUNTRY}",
    )
    group.add_argument(
        "--smooth", action="store_true", default=None, help="figures without counts come from a small place"
    )
    group.add_argument(
        "--size", type=values.positive, metavar="PEOPLE", help="of that place, if known; it implies --smooth"
    )
    group.add_argument("--adjust", action="store_true", default=None, help="add Kostaki's adjustment")
    group.add_argument("--reference", type=Path, metavar="FILE", help="a complete table as the standard")
    group.add_argument("--reference-table", metavar="NAME", help="which population of that file, if it has several")
    group.add_argument("--closure", choices=CLOSURE.choices, help=CLOSURE.help)
    group.add_argument(
        "--last-age", type=int, metavar="AGE", help=f"of the open row; by default {LAST_AGE.default}"
    )
    if not one_method:
        return
    group.add_argument(
        "--borrow", action=argparse.BooleanOptionalAction, help="let the places in the file borrow from each other"
    )
    group.add_argument(
        "--interest", type=values.rate, metavar="RATE", help="such as 0.06 or 6%%; it adds the commutation columns"
    )
    group.add_argument("--method", metavar="KEY", help=f"see `lifetable methods`; by default {DEFAULT_METHOD}")
    group.add_argument(
        "--set",
        action="append",
        default=[],
        type=values.pair(),
        metavar="OPTION=VALUE",
        help="see `lifetable methods KEY`",
    )
    group.add_argument("--join", metavar="KEY", help="a second method, for the older ages")
    group.add_argument("--join-age", type=int, default=JOIN_AGE.default, metavar="AGE", help=JOIN_AGE.help)
    group.add_argument("--join-blend", type=int, default=JOIN_BLEND.default, metavar="YEARS", help=JOIN_BLEND.help)
    group.add_argument("--join-set", action="append", default=[], type=values.pair(), metavar="OPTION=VALUE")
    group.add_argument(
        "--bootstrap",
        type=int,
        nargs="?",
        const=BOOTSTRAP.default,
        metavar="N",
        help="intervals from N simulated tables",
    )


def _comparison_flags(parser: Parser) -> None:
    group = parser.add_argument_group("comparing methods")
    group.add_argument(
        "--methods", type=values.method_keys, metavar="KEY,KEY", help="or `all`; by default all but hp8-bayes"
    )
    group.add_argument(
        "--benchmark-e0", type=values.positive, metavar="YEARS", help="a life expectancy to measure against"
    )
    group.add_argument(
        "--ages",
        type=values.age_range,
        metavar="FIRST-LAST",
        help="scored against a complete table; by default 5-70",
    )
    group.add_argument("--truth", type=Path, metavar="FILE", help="the complete table behind an abridged FILE")
    group.add_argument("--truth-table", metavar="NAME", help="which population of that file, if it has several")


def _register_flags(parser: Parser) -> None:
    group = parser.add_argument_group("the register")
    group.add_argument("--from", dest="start", type=values.day, metavar="DATE", help="the first day of observation")
    group.add_argument("--to", dest="end", type=values.day, metavar="DATE", help="the last day, which is included")
    group.add_argument("--estimator", choices=ESTIMATORS, default="rate")
    group.add_argument("--dates", choices=("dmy", "mdy"), help="whether day or month comes first")
    group.add_argument("--age-unit", choices=AGE_UNITS, help="of the ages at entry and exit")
    group.add_argument("--died", metavar="VALUE", help="the value in the outcome column that marks a death")
    group.add_argument("--by-sex", action="store_true", help="one table for each sex")
    group.add_argument(
        "--open-age", type=int, choices=range(20, 131, 5), default=85, metavar="AGE", help="by default 85"
    )
    group.add_argument("--single-ages", action="store_true", help="in place of five-year groups")
    group.add_argument(
        "--side-by-side", action="store_true", help="print each estimator's life expectancy, not a table"
    )


def build_parser() -> Parser:
    parser = Parser(
        prog="lifetable",
        description="Build abridged life tables and expand them to single ages.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"Lifetable {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    made = {
        name: commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        for name, summary in (
            ("abridged", "the abridged life table of every population in FILE"),
            ("expand", "the complete life table of every population in FILE"),
            ("compare", "one row for each method, with its criteria"),
            ("records", "an abridged table from a register of individuals"),
            ("report", "a report as PDF, Word or HTML"),
            ("inspect", "what each range of cells in FILE was read as, and the evidence"),
            ("children", "child mortality from children ever born and surviving"),
            ("orphans", "adult mortality from mothers or fathers alive"),
            ("completeness", "the completeness of death registration, from one census or two"),
            ("model", "the model life table that matches one index or two, or each row of FILE"),
            ("families", "how well each family of model life tables fits"),
            ("methods", "one line for each method, or one method's options"),
        )
    }
    tables = ".csv, .xlsx, .txt (HMD's layout) or .tex"
    for name, formats in (
        ("abridged", tables),
        ("expand", tables),
        ("compare", ".csv, .xlsx or .tex"),
        ("inspect", ".csv, .xlsx or .tex"),
        ("report", ".pdf, .docx or .html"),
        ("model", tables),
        *((name, ".csv, .xlsx or .tex") for name in ESTIMATES),
    ):
        _file_flags(made[name], COLUMN_ROLES, formats, needs_output=name == "report", needs_file=name != "model")
        _table_flags(made[name])
    for name in ("abridged", "expand", "compare", "report", "families"):
        estimate_flags.table_flags(made[name])
    for name in ("children", "orphans"):
        estimate_flags.family_flags(made[name], "each in turn")
        estimate_flags.enquiry_flags(made[name], of_parents=name == "orphans")
    estimate_flags.census_flags(made["completeness"], "--ages")
    estimate_flags.family_flags(made["model"])
    estimate_flags.match_flag(made["model"])
    for name in ("abridged", "expand", "model"):
        made[name].add_argument(
            "--summary", type=Path, metavar="OUT", help="also write one row for each population"
        )
    for name in ("expand", "compare", "report"):
        _recipe_flags(made[name], one_method=name != "compare")
    for name in ("compare", "report"):
        _comparison_flags(made[name])
    kinds = made["report"].add_mutually_exclusive_group()
    kinds.add_argument("--compare", action="store_true", help="include a comparison of methods")
    kinds.add_argument("--overview", action="store_true", help="one report that compares all the places")
    made["report"].add_argument(
        "--each-place", action="store_true", help="the overview, with a page for each place"
    )
    made["report"].add_argument(
        "--checks", action="store_true", help="include the completeness of the deaths, and which model family fits"
    )
    for flag in ("--title", "--office", "--author"):
        made["report"].add_argument(flag)
    _file_flags(made["records"], REGISTER_ROLES, tables)
    _register_flags(made["records"])
    for name in ("abridged", "expand", "compare", "records", "inspect", "model", *ESTIMATES):
        made[name].add_argument(
            "--csv",
            choices=CSV_STYLES,
            default="plain",
            help="plain is for programs; comma and semicolon (with decimal commas) are for Excel",
        )
    made["methods"].add_argument("key", nargs="?", choices=METHODS, metavar="KEY")
    return parser
