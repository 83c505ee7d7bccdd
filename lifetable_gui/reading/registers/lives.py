"""Reading a register with one row a person or a spell. Only dates, ages and sex are kept: never a name or a number."""

from dataclasses import dataclass
from datetime import timedelta

import numpy as np

from lifetable_gui.core.ages import ranges_text
from lifetable_gui.core.arrays import TOP_AGE, Flags, Floats
from lifetable_gui.core.notices import InputError, Message, Notice, error, note, warning
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.core.records import Lives
from lifetable_gui.document.notation.numbers import DASHES, parse_either, without_zero_decimals
from lifetable_gui.document.notation.vocabulary import means, mentions, plain, sex_codes
from lifetable_gui.language import phrase
from lifetable_gui.reading.options import Findings, Question
from lifetable_gui.reading.registers.dates import DAY, UNREADABLE, on_year_scale, read_dates
from lifetable_gui.reading.registers.failed_cells import has_failed
from lifetable_gui.reading.registers.layout import RegisterLayout, RegisterOptions
from lifetable_gui.reading.registers.people import counted_twice, persons

AGE_UNITS = {"years": 1.0, "months": 12.0, "days": 365.25}
UNIT_NAMES = {"years": phrase("years"), "months": phrase("months"), "days": phrase("days")}
# Leaving out many rows, such as all the living, would give a wrong table that looks right.
_MOST_UNREADABLE = 0.1

TOO_MANY_UNREADABLE = error(
    "too-many-unreadable",
    "{count:,.0f} of {total:,.0f} rows cannot be read: too many to leave out. Correct or delete them.",
)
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
ONLY_THE_DEAD = warning(
    "only-the-dead",
    "Everyone in this register died. Unless it follows a whole generation to its end, it must list the living too; "
    "without them, life expectancy is far too low.",
)
OUTSIDE_PERIOD = note("outside-period", "{count:,.0f} rows lie outside the period, and add nothing.")
RECORDS_USED = note("records-used", "{people:,.0f} people give {deaths:,.0f} deaths in {years:,.1f} person-years.")
SPELLS_USED = note(
    "records-used",
    "{people:,.0f} people in {count:,.0f} rows give {deaths:,.0f} deaths in {years:,.1f} person-years.",
)
ROWS_USED = note("records-used", "{count:,.0f} rows give {deaths:,.0f} deaths in {years:,.1f} person-years.")
COUNTED_TWICE = warning(
    "counted-twice",
    "Rows {numbers} overlap another row of the same person, or follow that person's death. They were counted as given.",
)
DEATHS_LEFT_OUT = warning(
    "deaths-left-out",
    "{count:,.0f} of the unreadable rows may be deaths, beside the {deaths:,.0f} that were counted. "
    "Until they are corrected, life expectancy may be too high.",
)


@dataclass(frozen=True, eq=False)
class Register:
    lives: Lives
    sexes: dict[Sex, Flags]  # empty if the register does not say
    notices: tuple[Notice, ...]
    questions: tuple[Question, ...]


def read_register(layout: RegisterLayout, options: RegisterOptions, progress: Progress = unwatched) -> Register:
    if not layout.is_complete or not len(layout.rows):
        raise InputError(NO_REGISTER())
    findings = Findings()
    for notice in layout.notices:
        findings.tell(notice)
    lives, faults, births = (_from_dates if layout.has_dates else _from_ages)(layout, options, findings, progress)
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
    unreadable = int(faults[0][1].sum())
    if unreadable > max(10, _MOST_UNREADABLE * len(wrong)):
        raise InputError(TOO_MANY_UNREADABLE(count=unreadable, total=len(wrong)), *findings.notices)
    if not used.any():
        raise InputError(
            *(question.notice for question in findings.questions), NOBODY_OBSERVED(), *findings.notices
        )
    lives = lives.only(used)
    if unreadable and "death" in layout.columns:
        indexes, texts = layout.distinct("death")
        filled = np.array([has_failed(text) or any(map(str.isdigit, text)) for text in texts])[indexes]
        if lost := int(np.sum(filled & faults[0][1])):
            findings.tell(DEATHS_LEFT_OUT(count=lost, deaths=int(lives.died.sum())))
    _count_people(layout, lives, used, births, findings)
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


def _count_people(
    layout: RegisterLayout, lives: Lives, used: Flags, births: Floats | None, findings: Findings
) -> None:
    rows, deaths, years = layout.rows[used], int(lives.died.sum()), float(np.sum(lives.exit - lives.entry))
    person = None
    if layout.identifier is not None:
        person = persons(layout.grid.columns[layout.identifier], rows, None if births is None else births[used])
    people = len(rows) if person is None else int(person.max()) + 1
    if deaths >= people:
        findings.tell(ONLY_THE_DEAD())
    if person is not None and people < len(rows):
        if (twice := counted_twice(lives, person)).any():
            findings.tell(COUNTED_TWICE(numbers=ranges_text(layout.grid.row_numbers(rows[twice]), 200)))
        findings.tell(SPELLS_USED(people=people, count=len(rows), deaths=deaths, years=years))
    elif person is None and "entry" in layout.columns:
        findings.tell(ROWS_USED(count=len(rows), deaths=deaths, years=years))
    else:
        findings.tell(RECORDS_USED(people=people, deaths=deaths, years=years))


_Faults = list[tuple[Message, Flags]]


def _from_dates(
    layout: RegisterLayout, options: RegisterOptions, findings: Findings, progress: Progress
) -> tuple[Lives, _Faults, Floats | None]:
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
    return Lives(entry - birth, scheduled - birth, np.where(died, death, scheduled) - birth, died), faults, birth


def _from_ages(
    layout: RegisterLayout, options: RegisterOptions, findings: Findings, progress: Progress
) -> tuple[Lives, _Faults, Floats | None]:
    ages: dict[str, Floats] = {"death": np.full(len(layout.rows), np.nan)}
    for role in (role for role in ("entry", "exit", "death") if role in layout.columns):
        progress(len(ages) / 4)
        indexes, texts = layout.distinct(role)
        empty = [
            not text.strip(".") or text in DASHES or (means(text, "missing") and not has_failed(text))
            for text in texts
        ]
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
    return Lives(entry, scheduled, leaves, died), faults, None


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
    given = [text for text in texts if text and not has_failed(text)]
    if options.died is not None:
        died = [text.casefold() == without_zero_decimals(options.died).casefold() for text in texts]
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
    unknown = [has_failed(text) or (not text and len(given) > 1) for text in texts]
    return np.array(died)[indexes], np.array(unknown)[indexes]
