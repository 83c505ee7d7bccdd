"""Reading a register with one row a person. Only dates, ages and sex are read: never a name or a number."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np

from lifetable_gui.core.ages import ranges_text
from lifetable_gui.core.arrays import TOP_AGE, Flags, Floats, Ints
from lifetable_gui.core.notices import InputError, Message, Notice, error, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.core.records import Lives
from lifetable_gui.files.dates import DAY, UNREADABLE, Order, on_year_scale, read_dates
from lifetable_gui.files.grid import Grid
from lifetable_gui.files.import_options import Findings, Question
from lifetable_gui.files.numbers import DASHES, parse_either
from lifetable_gui.files.reader import NO_SUCH_COLUMN, ColumnUse, chosen_grids, given_roles
from lifetable_gui.files.sheets import Source
from lifetable_gui.files.vocabulary import concepts_in, means, mentions, plain, sex_codes
from lifetable_gui.language import phrase

REGISTER_ROLES = {
    "birth": phrase("Date of birth"),
    "death": phrase("Death (date or age)"),
    "entry": phrase("Moving in (date or age)"),
    "exit": phrase("Moving out (date or age)"),
    "event": phrase("Died (yes or no)"),
    "sex": phrase("Sex"),
    "ignore": phrase("Not used"),
}
AGE_UNITS = {"years": 1.0, "months": 12.0, "days": 365.25}
UNIT_NAMES = {"years": phrase("years"), "months": phrase("months"), "days": phrase("days")}
_CONCEPTS = {
    "birth-date": "birth",
    "death-date": "death",
    "entry": "entry",
    "exit": "exit",
    "sex": "sex",
    "event": "event",
}
_HEADER_WITHIN = 30

NO_REGISTER = error(
    "no-register",
    "No register was found. It needs columns for the dates of birth and death, or for the ages at entry and exit "
    "and whether the person died. Say what the columns hold (--column B=birth --column C=death).",
)
NEEDS_PERIOD = error("needs-period", "Give the first and last day of the observation period (--from and --to).")
BACKWARD_PERIOD = error("backward-period", "The observation period ends before it starts.")
NOBODY_OBSERVED = error("nobody-observed", "Nobody in the register was under observation in this period.")
WHICH_ORDER = error(
    "which-date-order",
    "Column {letter}: the dates do not show whether day or month comes first. Say which (--dates dmy or --dates mdy).",
)
WHICH_CODE = error(
    "which-death-code",
    "Column {letter}: it is not clear which value means that the person died. Say which (--died VALUE).",
)
ONE_MEANS_DIED = note(
    "one-means-died", "In column {letter}, 1 was read as a death. If it marks the survivors, say so (--died 0)."
)
GUESSED_AGE_UNIT = warning("guessed-age-unit", "The ages are too large to be years, and were read as {unit}.")
YEARS_ONLY = warning("years-only", "Column {letter} has years without day and month. They were placed at mid-year.")
SHORT_YEARS = warning(
    "short-years", "Column {letter} has two-digit years. Each was read as the latest year up to {year}."
)
NO_SCHEDULE = note(
    "no-schedule", "For those who died, the planned end of observation is unknown; the age group's end stands in."
)
UNREADABLE_ROWS = warning(
    "unreadable-rows", "A date, an age or an outcome is missing or cannot be read in rows {numbers}."
)
DEATH_BEFORE_BIRTH = warning("death-before-birth", "Death or moving comes before birth in rows {numbers}.")
EXIT_BEFORE_ENTRY = warning("exit-before-entry", "Exit or death comes before entry in rows {numbers}.")
NO_TIME_AT_RISK = warning("no-time-at-risk", "There is no time at risk in rows {numbers}.")
TOO_OLD = warning("too-old", "The person would be over 130 in rows {numbers}.")
LEFT_OUT = warning("records-left-out", "{count:,.0f} of {total:,.0f} rows were left out.")
OUTSIDE_PERIOD = note("outside-period", "{count:,.0f} people were not present during the period, and add nothing.")
RECORDS_USED = note("records-used", "{people:,.0f} people give {deaths:,.0f} deaths in {years:,.1f} person-years.")


@dataclass(frozen=True)
class RegisterOptions:
    start: date | None = None
    end: date | None = None  # this day is included
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    dates: Order | None = None
    age_unit: str | None = None
    died: str | None = None


@dataclass(frozen=True, eq=False)
class Register:
    lives: Lives
    sexes: dict[Sex, Flags]  # empty if the register does not say
    notices: tuple[Notice, ...]
    questions: tuple[Question, ...]


@dataclass(frozen=True, eq=False)
class RegisterLayout:
    grid: Grid
    header: list[str]
    columns: dict[str, int]
    rows: Ints

    @property
    def has_dates(self) -> bool:
        return "birth" in self.columns

    @property
    def is_complete(self) -> bool:
        roles = self.columns.keys()
        by_ages = {"entry", "exit"} <= roles and not roles.isdisjoint(("event", "death"))
        return {"birth", "death"} <= roles or by_ages or {"birth", "exit", "event"} <= roles

    @property
    def uses(self) -> tuple[ColumnUse, ...]:
        roles = {index: role for role, index in self.columns.items()}
        return tuple(
            ColumnUse(self.grid.letter(at), text, roles.get(at, "ignore")) for at, text in enumerate(self.header)
        )

    def distinct(self, role: str) -> tuple[Ints, list[str]]:
        return self.grid.columns[self.columns[role]].distinct(self.rows)

    def letter(self, role: str) -> str:
        return self.grid.letter(self.columns[role])


def find_layout(source: Source, options: RegisterOptions) -> RegisterLayout:
    """The sheet and header row that name the most of a register's columns."""
    candidates = [
        (grid, row, _roles_in(grid, row))
        for grid in chosen_grids(source, options.sheet)
        for row in range(min(grid.height, _HEADER_WITHIN))
    ]
    grid, row, columns = max(candidates, key=lambda candidate: len(candidate[2]))
    for name, role in options.columns.items():
        if not (given := given_roles(grid, {name: role})):
            raise InputError(NO_SUCH_COLUMN(name=name))
        index = next(iter(given))
        columns = {known: at for known, at in columns.items() if at != index} | (
            {role: index} if role != "ignore" else {}
        )
    header = grid.row(row)
    is_header = not any(text[:1].isdigit() for at, text in enumerate(header) if at in columns.values())
    used = np.zeros(grid.height, dtype=bool)
    for role, index in columns.items():
        # Totals and footnotes have nothing in these columns; a person with every date missing still has a sex.
        used |= grid.columns[index].filled if index or role in ("birth", "entry") else False
    used[: row + is_header] = False
    return RegisterLayout(grid, header if is_header else [""] * len(header), columns, np.flatnonzero(used))


def _roles_in(grid: Grid, row: int) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, text in enumerate(grid.row(row)):
        found = concepts_in(text, _CONCEPTS) if len(text) < 60 and not text[:1].isdigit() else []
        if "entry" in found and len(found) > 1 and " in " in plain(text):
            found.remove("entry")  # the "in" of "exit age in months"
        if not found:
            continue
        role = _CONCEPTS[found[0]]
        below = [
            cell for at in range(row + 1, min(row + 2000, grid.height)) if (cell := grid.columns[index].text(at))
        ][:50]
        if (
            role == "death"
            and below
            and all(cell in ("0", "1") or means(cell, "yes") or means(cell, "no") for cell in below)
        ):
            role = "event"
        # "Place of birth" and "cause of death" hold words, not dates.
        has_digits = sum(any(map(str.isdigit, cell)) or cell in DASHES for cell in below) >= len(below) / 2
        if role in ("sex", "event") or (
            has_digits and not (role == "death" and "birth" in columns and mentions(text, "age"))
        ):
            columns.setdefault(role, index)
    return columns


def read_register(layout: RegisterLayout, options: RegisterOptions, progress: Progress = unwatched) -> Register:
    if not layout.is_complete or not len(layout.rows):
        raise InputError(NO_REGISTER())
    findings = Findings()
    lives, faults = (_from_dates if layout.has_dates else _from_ages)(layout, options, findings, progress)
    wrong = np.zeros(len(layout.rows), dtype=bool)
    for message, rows in [*faults, (TOO_OLD, lives.exit > TOP_AGE)]:
        if (fresh := rows & ~wrong).any():
            findings.tell(message(numbers=ranges_text(layout.grid.row_numbers(layout.rows[fresh]), 200)))
            wrong |= fresh
    if wrong.any():
        findings.tell(LEFT_OUT(count=int(wrong.sum()), total=len(wrong)))
    used = ~wrong & (lives.exit > lives.entry)
    if absent := int(np.sum(~wrong & ~used)):
        findings.tell(OUTSIDE_PERIOD(count=absent))
    if not used.any():
        raise InputError(
            *(question.notice for question in findings.questions), NOBODY_OBSERVED(), *findings.notices
        )
    lives = lives.only(used)
    findings.tell(
        RECORDS_USED(
            people=len(lives.died), deaths=int(lives.died.sum()), years=float(np.sum(lives.exit - lives.entry))
        )
    )
    sexes = {}
    if "sex" in layout.columns:
        indexes, texts = layout.distinct("sex")
        codes = sex_codes(texts)
        sexes = {
            sex: np.array([codes.get(text) is sex for text in texts])[indexes][used]
            for sex in (Sex.FEMALE, Sex.MALE)
        }
    return Register(
        lives,
        {sex: who for sex, who in sexes.items() if who.any()},
        tuple(findings.notices),
        tuple(findings.questions),
    )


_Faults = list[tuple[Message, Flags]]


def _from_dates(
    layout: RegisterLayout, options: RegisterOptions, findings: Findings, progress: Progress
) -> tuple[Lives, _Faults]:
    if options.start is None or options.end is None:
        raise InputError(NEEDS_PERIOD())
    if options.end < options.start:
        raise InputError(BACKWARD_PERIOD())
    roles = [role for role in ("birth", "death", "entry", "exit") if role in layout.columns]
    read = {}
    for number, role in enumerate(roles):
        progress(number / len(roles))
        indexes, texts = layout.distinct(role)
        read[role] = indexes, read_dates(texts)
    in_file = {order for _, dates in read.values() for order in dates.orders_shown()}
    when: dict[str, Floats] = dict.fromkeys(("death", "entry", "exit"), np.full(len(layout.rows), np.nan))
    for role, (indexes, dates) in read.items():
        shown = {options.dates} if options.dates else dates.orders_shown() or in_file
        if len(shown) != 1 and dates.depends_on_order:
            findings.ask(WHICH_ORDER(letter=layout.letter(role)), "dates", "dmy")
        latest = options.end.year + (0 if role == "birth" else 20)
        when[role] = dates.on_year_scale(min(shown, default="dmy"), latest)[indexes]
        if dates.has_years_only:
            findings.tell(YEARS_ONLY(letter=layout.letter(role)))
        if dates.has_short_years:
            findings.tell(SHORT_YEARS(letter=layout.letter(role), year=latest))

    unreadable = np.isnan(when["birth"]) | np.any([column == UNREADABLE for column in when.values()], axis=0)
    birth, death, moved_in, moved_out = (
        np.where(unreadable, np.nan, when[role]) for role in ("birth", "death", "entry", "exit")
    )
    if "death" not in layout.columns:
        died, unknown = _events(layout, options, findings)
        unreadable |= unknown | (died & np.isnan(moved_out))
        death, moved_out = np.where(died, moved_out, np.nan), np.where(died, np.nan, moved_out)
    faults = [
        (UNREADABLE_ROWS, unreadable),
        (DEATH_BEFORE_BIRTH, (death < birth) | (moved_out < birth)),
        (EXIT_BEFORE_ENTRY, (moved_out < moved_in) | (death < moved_in)),
    ]
    entry = np.fmax(np.fmax(birth, moved_in), on_year_scale(options.start))
    # Some registers enter a death as a moving out on the same day.
    scheduled = np.fmin(np.where(moved_out == death, np.nan, moved_out), on_year_scale(options.end + timedelta(1)))
    # At midday, so that a child who dies on the day of its birth has lived at all.
    death = death + DAY / 2
    died = death < scheduled
    return Lives(entry - birth, scheduled - birth, np.where(died, death, scheduled) - birth, died), faults


def _from_ages(
    layout: RegisterLayout, options: RegisterOptions, findings: Findings, progress: Progress
) -> tuple[Lives, _Faults]:
    ages: dict[str, Floats] = {"death": np.full(len(layout.rows), np.nan)}
    for role in (role for role in ("entry", "exit", "death") if role in layout.columns):
        progress(len(ages) / 4)
        indexes, texts = layout.distinct(role)
        empty = [not text.strip(".") or text in DASHES or means(text, "missing") for text in texts]
        parsed = np.array([parse_either(text, ".") for text in texts], dtype=float)
        ages[role] = np.where(empty, np.nan, np.where(parsed >= 0, parsed, UNREADABLE))[indexes]
    unit = options.age_unit or _age_unit(layout, ages["exit"], findings)
    entry, scheduled, death = (ages[role] / AGE_UNITS[unit] for role in ("entry", "exit", "death"))
    unreadable = ~np.isfinite(entry) | ~np.isfinite(np.fmin(scheduled, death))
    if "death" in layout.columns:
        died = death <= np.fmin(scheduled, np.inf)
        leaves, scheduled = np.fmin(death, scheduled), np.where(np.isnan(scheduled), np.inf, scheduled)
    else:
        died, unknown = _events(layout, options, findings)
        unreadable |= unknown
        leaves, scheduled = scheduled, np.where(died, np.inf, scheduled)
        findings.tell(NO_SCHEDULE())
    faults = [
        (UNREADABLE_ROWS, unreadable),
        (EXIT_BEFORE_ENTRY, leaves < entry),
        (NO_TIME_AT_RISK, leaves == entry),
    ]
    return Lives(entry, scheduled, leaves, died), faults


def _age_unit(layout: RegisterLayout, exits: Floats, findings: Findings) -> str:
    header = layout.header[layout.columns["exit"]]
    if stated := next((unit for unit in ("months", "days") if mentions(header, unit)), None):
        return stated
    known = exits[np.isfinite(exits)]
    typical = float(np.quantile(known, 0.9)) if len(known) else 0
    unit = next((unit for unit, size in AGE_UNITS.items() if typical / size <= TOP_AGE), "days")
    if unit != "years":
        findings.tell(GUESSED_AGE_UNIT(unit=UNIT_NAMES[unit]))
    return unit


def _events(layout: RegisterLayout, options: RegisterOptions, findings: Findings) -> tuple[Flags, Flags]:
    """Who died, and whose outcome is not given."""
    indexes, texts = layout.distinct("event")
    header, letter = plain(layout.header[layout.columns["event"]]), layout.letter("event")
    given = [text for text in texts if text]
    if options.died is not None:
        died = [text.casefold() == options.died.casefold() for text in texts]
    else:
        died = [text == "1" or means(text, "yes") for text in texts]
        understood = all(text in ("0", "1") or means(text, "yes") or means(text, "no") for text in given)
        # Under "censored", 1 usually marks a survivor; R's survival data call the opposite flag "cens".
        if not understood or header.startswith("censor"):
            findings.ask(
                WHICH_CODE(letter=letter), "died", "0" if header.startswith("censor") else max(given, default="")
            )
            died = [text == findings.questions[-1].guess for text in texts]
        elif "1" in given and not mentions(header, "death-date"):
            findings.tell(ONE_MEANS_DIED(letter=letter))
    # Where only the deaths are marked, an empty cell is a survivor.
    return np.array(died)[indexes], np.array([not text and len(given) > 1 for text in texts])[indexes]


def is_register(source: Source) -> bool:
    """A table by age can have columns of births and deaths too, but they hold no dates."""
    layout = find_layout(source, RegisterOptions())
    if not layout.is_complete or not len(layout.rows):
        return False
    if not layout.has_dates:
        return "event" in layout.columns or len(layout.rows) > TOP_AGE
    sample = layout.grid.columns[layout.columns["birth"]].distinct(layout.rows[:50])[1]
    return len(layout.rows) > TOP_AGE or any(
        parse_either(text, ".") is None for text in sample if text[:1].isdigit()
    )


def years_of_deaths(layout: RegisterLayout) -> tuple[int, int] | None:
    """The first and last year with a death, as a first guess at the observation period."""
    if not layout.has_dates or "death" not in layout.columns:
        return None
    dates = read_dates(layout.grid.columns[layout.columns["death"]].distinct(layout.rows[:20_000])[1])
    points = dates.on_year_scale(min(dates.orders_shown(), default="dmy"), date.today().year)
    points = points[np.isfinite(points)]
    if not len(points):
        return None
    # Not the extremes, which one mistyped year would set.
    first, last = np.quantile(points, [0.03, 0.97], method="nearest")
    return int(first), int(last)
