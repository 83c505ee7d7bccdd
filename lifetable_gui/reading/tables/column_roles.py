"""Which columns of figures belong together as one population, and what each of them holds."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from lifetable_gui.core.arrays import Floats, Ints
from lifetable_gui.core.notices import error, note, warning
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.notation.vocabulary import means, mentions, plain, sex_codes, sex_in
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.tables import identities
from lifetable_gui.reading.tables.headers import (
    UNSETTLED,
    in_thousands,
    is_symbol,
    role_in,
    role_in_titles,
    scale_in,
)

# Each column with one of these roles gives a population of its own; the other roles only add to one.
LEADING_ROLES = ("deaths", "qx", "lx", "mx", "dx")

WHICH_MEASURE = error(
    "which-measure",
    "Nothing says what column {letter} holds. Say which measure it is (--measure mx, qx, lx, dx or deaths).",
)
WHICH_UNIT = error(
    "which-unit", "Column {letter} is not in plain rates, and its unit is not stated. Give it (--per 1000, say)."
)
WHICH_POPULATION = error(
    "which-population",
    "Several columns could be the population for the deaths in column {letter}. Mark the others as not used "
    "(--column LETTER=ignore).",
)
GUESSED_UNIT = warning(
    "guessed-unit", "No unit is stated for the rates. They were read as per {per:,.0f}, the only one that fits."
)
GUESSED_COUNTS = warning(
    "guessed-counts",
    "From their sizes, column {deaths} was read as the deaths and column {population} as the population.",
)
BY_IDENTITIES = note(
    "by-identities", "The headers were not understood; the columns were recognised by the life table's identities."
)


@dataclass(frozen=True, eq=False)
class Field:
    """A column of figures or, in a long file, the rows of one indicator in it."""

    column: int
    letter: str
    indicator: int | None
    header: tuple[str, ...]
    sample: Floats  # its values for one population, in order of age
    role: str | None = None
    sex: Sex | None = None
    sex_text: str = ""
    label: str = ""  # what tells it from other fields with its role
    per: float = 1.0
    factor: float = 1.0


@dataclass(frozen=True, eq=False)
class Series:
    name: tuple[str, ...]
    sex: Sex | None
    fields: dict[str, Field]


@dataclass(frozen=True, eq=False)
class Context:
    ages: Ints  # of the samples
    titles: list[str]
    options: ImportOptions
    findings: Findings


def find_series(fields: list[Field], context: Context) -> list[Series]:
    fields = _settled(_from_headers(fields, context.titles))
    fields = _with_other_count(_without_namesakes(fields, context.ages), context)
    if not any(field.role in (*LEADING_ROLES, "rate") for field in fields):
        fields = _from_titles_or_figures(fields, context)
    if any(field.role in ("qx", "lx", "mx") for field in fields) or {"deaths", "population"} <= {
        f.role for f in fields
    }:
        fields = [field for field in fields if field.role != "rate"]
    fields = [_rate_settled(field, context) if field.role == "rate" else field for field in fields]
    # Rates beside counts go unused, so their unit is nothing to trouble the user with.
    deaths, people = (
        sum(np.nansum(f.sample) for f in fields if f.role == role) for role in ("deaths", "population")
    )
    counted = 0 < deaths < people / 2 and context.options.measure in (None, Measure.COUNTS)
    about_units = replace(context, findings=Findings()) if counted else context
    fields = [_with_unit(field, about_units) for field in fields if field.role not in (None, "unused", "age")]
    return _grouped(_labelled(fields), context.findings)


def _from_headers(fields: list[Field], titles: list[str]) -> list[Field]:
    # Under "Deaths" the letters L and P are sexes, and so are M and F anywhere.
    letters = {
        field.header[-1]
        for field in fields
        if field.header and len(field.header[-1]) == 1 and field.header[-1].isalpha()
    }
    spanned = all(
        any(map(role_in, field.header[:-1])) for field in fields if field.header and field.header[-1] in letters
    )
    spanned |= len(letters) == 2 and all(map(str.isupper, letters)) and role_in_titles(titles) is not None
    suffixes = {word for field in fields for part in field.header[-1:] for word in _letter_suffix(part)}
    codes = sex_codes(letters) if spanned or {"m", "f"} <= set(map(str.lower, letters)) else {}
    if not {Sex.MALE, Sex.FEMALE} <= set(codes.values()):
        codes = {}
    suffix_codes = sex_codes(suffixes)
    if not {Sex.MALE, Sex.FEMALE} <= set(suffix_codes.values()):
        suffix_codes = {}

    described = []
    for field in fields:
        parts = [part for part in field.header[::-1] if part not in codes]
        roles = [role for part in parts if (role := role_in(part)) not in (None, "age")]
        role = (
            "unused"
            if "unused" in roles
            else next((role for role in roles if role != "rate"), "rate" if roles else None)
        )
        named = [(part, codes.get(part) or sex_in(part)) for part in field.header[::-1]]
        named += [(word, suffix_codes.get(word)) for part in field.header[-1:] for word in _letter_suffix(part)]
        text, sex = next((pair for pair in named if pair[1]), ("", None))
        described.append(replace(field, role=field.role or role, sex=sex, sex_text=_sex_words(text) if sex else ""))
    if any(field.sex for field in described):
        totals = {
            field: part for field in described for part in field.header if not field.sex and mentions(part, "total")
        }
        sexed_roles = {field.role for field in described if field.sex}
        described = [
            replace(field, sex=Sex.BOTH, sex_text=_sex_words(totals[field]))
            if field in totals and field.role in sexed_roles
            else field
            for field in described
        ]
    return described


def _letter_suffix(header: str) -> list[str]:
    return re.findall(r"(?<=\w[ _.(])[A-Za-z](?=\)?$)", header)


def _sex_words(text: str) -> str:
    """'Laki-laki' of 'Kematian Laki-laki'."""
    if not role_in(text) or len(text) == 1:
        return text
    words = [word.strip("()[],") for word in re.split(r"[\s_]+|(?<=[a-z]{2})(?=[A-Z])", text)]
    return next((word for word in words if sex_in(word) or means(word, "total")), text)


def _settled(fields: list[Field]) -> list[Field]:
    """Decide by the figures what the letters l, d, e and p stand for, since a file may have lost their case."""

    def by_size(field: Field) -> Field:
        values, letter = field.sample, field.role or ""
        if letter in ("l", "L"):
            rises = values[1] > 2 * values[0]
            spelt = letter == "L" and not any(part.isupper() and "LX" in part for part in field.header)
            return replace(field, role="Lx" if rises or (spelt and not identities.is_radix(values[0])) else "lx")
        if letter in ("e", "E"):
            return replace(field, role="ex" if np.nanmax(values, initial=0) < 120 else "population")
        if letter in ("p", "P"):
            return replace(field, role="population" if np.nanmax(values, initial=0) > 1.5 else "unused")
        return field

    fields = [by_size(field) for field in fields]
    survivors = [field for field in fields if field.role == "lx"]
    radixed = [field for field in survivors if identities.is_radix(field.sample[0])]
    has_population = any(field.role == "population" for field in fields)

    def by_company(field: Field) -> Field:
        if field in survivors and any(other is not field and other.header == field.header for other in radixed):
            return field if field in radixed else replace(field, role="Lx")
        if field.role in ("d", "D", "deaths") and any(
            identities.is_dx_of(field.sample, lx.sample) for lx in survivors
        ):
            return replace(field, role="dx")
        if field.role in UNSETTLED:
            adds_to_radix = identities.is_radix(float(np.nansum(field.sample)), 1e-4)
            return replace(
                field, role="deaths" if has_population or (field.role == "D" and not adds_to_radix) else "dx"
            )
        return field

    return [by_company(field) for field in fields]


def _without_namesakes(fields: list[Field], ages: Ints) -> list[Field]:
    """Actuaries' D(x), N(x), M(x) and a(x) look like demographers' symbols, but do not agree with lx."""
    survivors = [field.sample for field in fields if field.role == "lx"]
    widths = np.diff(ages)
    rates = [np.append(-np.diff(np.log(np.where(lx > 0, lx, np.nan))) / widths, np.nan) for lx in survivors]
    people = [np.where(field.sample > 0, field.sample, np.nan) for field in fields if field.role == "population"]

    def is_namesake(field: Field) -> bool:
        if not survivors or not field.header or len(field.header[-1]) > 7 or not is_symbol(field.header[-1]):
            return False
        if field.role == "ax":
            return bool(np.mean(field.sample[:-1] > widths) > 0.5)
        own = (
            [field.sample / size for size in people]
            if field.role == "deaths"
            else [field.sample / scale for scale in identities.SCALES]
        )
        return field.role in ("deaths", "mx") and all(
            identities.agree(one, rate) > 0.5 for one in own for rate in rates
        )

    return [field for field in fields if not is_namesake(field)]


def _with_other_count(fields: list[Field], context: Context) -> list[Field]:
    """Beside deaths, a column headed only by the sex may be the population, and the other way round."""
    roles = {field.role for field in fields}
    if len(roles & {"deaths", "population"}) != 1 or roles & {"qx", "lx", "mx", "rate"}:
        return fields
    found = {}
    for known in (field for field in fields if field.role in ("deaths", "population")):
        others = [field for field in fields if field.role is None and field.sex is known.sex]
        trial = replace(context, findings=Findings())
        for other in _as_counts([known, *others], trial) if len(others) == 1 else ():
            if other.column == others[0].column and other.role != known.role:
                found[others[0]] = other
                context.findings.tell(trial.findings.notices[0])
    return [found.get(field, field) for field in fields]


def _from_titles_or_figures(fields: list[Field], context: Context) -> list[Field]:
    unnamed = [field for field in fields if field.role is None]
    named = [field for field in fields if field.role is not None]
    valued = [field for field in unnamed if any(mentions(part, "value") for part in field.header)]
    unnamed = valued[:1] or unnamed
    if not unnamed:
        return fields
    if recognised := _by_identities(unnamed, context):
        return named + recognised
    measure = context.options.measure
    if len(unnamed) == 2 and measure in (None, Measure.COUNTS) and (counts := _as_counts(unnamed, context)):
        return named + counts
    if all(identities.looks_like_lx(field.sample) for field in unnamed) and measure is None:
        context.findings.tell(BY_IDENTITIES())
        return named + [replace(field, role="lx") for field in unnamed]
    role = role_in_titles(context.titles) if measure in (None, Measure.COUNTS) else measure.value
    if role is None:
        # Where only some columns could be mortality at all, the others are something else.
        rising = [
            field
            for field in unnamed
            if any(identities.plausible_scales(context.ages, field.sample, r) for r in ("mx", "qx"))
        ]
        unnamed, role = rising or (unnamed if len(unnamed) == 1 and not named else []), "rate"
    return named + _settled([replace(field, role=role) for field in unnamed])


def _by_identities(fields: list[Field], context: Context) -> list[Field]:
    if len(fields) > 60:
        return []
    recognised = []
    for lx in (field for field in fields if identities.looks_like_lx(field.sample)):
        others = {
            index: field.sample for index, field in enumerate(fields) if not identities.looks_like_lx(field.sample)
        }
        if found := identities.companions(context.ages, lx.sample, others):
            # They all take the lx column's header, which is what groups them later.
            alike: dict[str, Any] = {"header": lx.header, "sex": lx.sex, "sex_text": lx.sex_text}
            recognised.append(replace(lx, role="lx"))
            recognised += [
                replace(fields[index], role=role, per=per, **alike) for index, (role, per) in found.items()
            ]
    if recognised:
        context.findings.tell(BY_IDENTITIES())
    return recognised


def _as_counts(pair: list[Field], context: Context) -> list[Field]:
    deaths, people = sorted(pair, key=lambda field: np.nansum(field.sample))
    rates = deaths.sample / np.where(people.sample > 0, people.sample, np.nan)
    if np.nansum(deaths.sample) < 10 or not identities.is_plausible_mortality(context.ages, rates):
        return []
    context.findings.tell(GUESSED_COUNTS(deaths=deaths.letter, population=people.letter))
    return [replace(deaths, role="deaths"), replace(people, role="population")]


def _rate_settled(field: Field, context: Context) -> Field:
    if context.options.measure in (Measure.MX, Measure.QX):
        return replace(field, role=context.options.measure.value)
    if (titled := role_in_titles(context.titles)) in ("mx", "qx"):
        return replace(field, role=titled)
    if (
        field.sample[-1] in identities.SCALES
        and field.sample[-1] == np.nanmax(field.sample)
        and len(field.sample) > 5
    ):
        return replace(field, role="qx")
    guess = identities.likelier_of_m_and_q(context.ages, field.sample)
    context.findings.ask(WHICH_MEASURE(letter=field.letter), "measure", Measure(guess))
    return replace(field, role=guess)


def _with_unit(field: Field, context: Context) -> Field:
    if field.role in ("deaths", "population"):
        stated = field.header if any(map(role_in, field.header)) else (*field.header, *context.titles)
        return replace(field, factor=1000.0 if any(map(in_thousands, stated)) else 1.0)
    if field.role not in ("mx", "qx") or field.per != 1:
        return field
    values = field.sample
    # One value above 1 is a mistake in that cell; many are a unit.
    scaled = np.count_nonzero(values > 1.5) >= max(3, len(values) / 5)
    stated_here = next(filter(None, map(scale_in, field.header)), None)
    if stated_here == 100 and np.nanmax(values, initial=0) <= 1:
        stated_here = None  # a spreadsheet stores 5% as 0.05
    per = (
        context.options.per
        or stated_here
        or (next(filter(None, map(scale_in, context.titles)), None) if scaled else 1.0)
    )
    if per is None:
        closes = field.role == "qx" and values[-1] in identities.SCALES and values[-1] == np.nanmax(values)
        plausible = [float(values[-1])] if closes else identities.plausible_scales(context.ages, values, field.role)
        per = plausible[0] if plausible else 1000.0
        if len(plausible) == 1:
            context.findings.tell(GUESSED_UNIT(per=per))
        else:
            context.findings.ask(WHICH_UNIT(letter=field.letter), "per", per)
    return replace(field, per=per)


def _labelled(fields: list[Field]) -> list[Field]:
    """Label fields that share a role and a sex by the words in which their headers differ."""
    rivals: dict[object, list[Field]] = defaultdict(list)
    for field in fields:
        twins = rivals[field.role, field.sex]
        if not any(
            twin.header == field.header and np.array_equal(twin.sample, field.sample, equal_nan=True)
            for twin in twins[-3:]
        ):
            twins.append(field)
    labelled = []
    for group in rivals.values():
        words = [[word for part in field.header for word in re.split(r"[\s_]+", part)] for field in group]
        common = set.intersection(*({plain(word) for word in own} for own in words))
        labels = [" ".join(word for word in own if plain(word) not in common) for own in words]
        if len(set(labels)) < len(labels):
            labels = [f"{label} ({number})".strip() for number, label in enumerate(labels, 1)]
        labelled += [replace(field, label=label) for field, label in zip(group, labels, strict=True)]
    return sorted(labelled, key=lambda field: field.column)


def _grouped(fields: list[Field], findings: Findings) -> list[Series]:
    by_role: dict[tuple[str, Sex | None], dict[str, Field]] = defaultdict(dict)
    for field in fields:
        by_role[field.role or "", field.sex][plain(field.label)] = field
    leaders = [field for field in fields if field.role in LEADING_ROLES] or [
        field for field in fields if field.role == "population"
    ]
    several = {field.sex for field in leaders if len(by_role[field.role or "", field.sex]) > 1}
    series: dict[tuple[Sex | None, str], Series] = {}
    for field in sorted(leaders, key=lambda field: len(by_role[field.role or "", field.sex]) == 1):
        assert field.role is not None
        key = (field.sex, plain(field.label))
        if field.sex in several and len(by_role[field.role, field.sex]) == 1:
            key = next(known for known in series if known[0] == field.sex)
        name = tuple(filter(None, (field.label, field.sex_text)))
        series.setdefault(key, Series(name, field.sex, {})).fields.setdefault(field.role, field)

    for (sex, label), one in series.items():
        for role in ("population", "births", "width", "ax", "ex", "Lx", "Tx"):
            shared = role == "width" or sex is Sex.BOTH or len(series) == 1
            options = by_role.get((role, sex)) or (by_role.get((role, None), {}) if shared else {})
            if label in options:
                one.fields[role] = options[label]
            elif len(options) == 1 and (sex not in several or role in ("population", "width")):
                one.fields[role] = next(iter(options.values()))
            elif options and role == "population" and "deaths" in one.fields:
                one.fields[role] = next(iter(options.values()))
                if one.fields.keys().isdisjoint(("mx", "qx", "lx")):
                    findings.ask(WHICH_POPULATION(letter=one.fields["deaths"].letter), "columns", None)
            elif options and sex not in several and role != "population":
                one.fields[role] = next(iter(options.values()))
    return sorted(
        series.values(), key=lambda one: min(field.column for field in one.fields.values() if field.role != "width")
    )
