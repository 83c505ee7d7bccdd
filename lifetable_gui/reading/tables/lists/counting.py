"""From a list of people to a table by single ages for each place and sex."""

from collections import Counter
from dataclasses import dataclass, replace
from itertools import product
from pathlib import PurePath

import numpy as np

from lifetable_gui.core.ages import group_labels
from lifetable_gui.core.arrays import Flags, Floats, Ints
from lifetable_gui.core.notices import note, warning
from lifetable_gui.core.observations import Measure, Sex
from lifetable_gui.document.dimensions import Dimension, Kind, name_from, with_headers
from lifetable_gui.document.joining.years import YEARS_FROM_PERIOD
from lifetable_gui.document.notation.numbers import DASHES
from lifetable_gui.document.notation.vocabulary import concepts_in, mentions, plain, sex_codes, sex_in
from lifetable_gui.document.population import Population, cells_of
from lifetable_gui.language import tr
from lifetable_gui.reading.ledger import HEADER, KEY, TEXT, TITLE, Entry, Fate, Page, set_aside
from lifetable_gui.reading.options import Findings, ImportOptions
from lifetable_gui.reading.tables.assembly.naming import dimensions_of, places_in
from lifetable_gui.reading.tables.lists.finding import People, find_people

_OPEN_AGE = 100

LIST_OF_DEAD = note("list-of-the-dead", "The deaths are listed one by one, and were counted by age.")
LIST_OF_LIVING = warning(
    "list-of-the-living",
    "The file lists {count:,.0f} people one by one. From its words or their ages, they were counted as the living. "
    "If they are the dead, say so (--measure deaths).",
)
ORDER_ASSUMED = warning(
    "date-order-assumed", "Nothing shows whether the day or the month comes first in the dates. The day was taken."
)
SEXES_TOGETHER = warning(
    "sexes-together", "The sex “{values}” was not understood, so the sexes were counted together."
)
NO_AGE = set_aside(warning("no-age-in-list", "the age of these people is missing or cannot be read."))
NO_SEX = set_aside(warning("no-sex-in-list", "the sex of these people is missing or cannot be read."))
FAR_OFF = set_aside(warning("far-off-year-in-list", "these deaths are dated years away from all the others."))
_COUNTED = note("counted", "each row is one person, counted at that age.")


@dataclass(frozen=True, eq=False)
class _Key:
    values: list[Dimension]
    numbers: Ints  # each person's among `values`, or -1
    sexes: tuple[Sex, ...] = ()


def read_list(page: Page, options: ImportOptions, findings: Findings) -> list[Population] | None:
    """None unless the sheet is such a list."""
    if (people := find_people(page.grid)) is None:
        return None
    rows, top = people.rows, people.header_rows[0]
    page.mark(slice(top), slice(None), TITLE)
    page.mark(np.array(people.header_rows), slice(None), HEADER)
    page.mark(rows, slice(None), TEXT)
    titles = [" ".join(filter(None, page.grid.row(row))) for row in range(top)]
    role = _whose(people, [PurePath(page.file).stem, page.grid.name, *titles, *people.header], options)
    for column in people.age_columns:
        page.mark(rows, column, Entry(Fate.USED, role, _COUNTED))
    places, sex = _places(page, people), _sex(page, people, findings)
    died = people.died if role == "deaths" else None
    kept = np.ones(len(rows), dtype=bool)
    for entry, unusable in (
        (NO_AGE, np.isnan(people.ages)),
        (FAR_OFF, ~kept if died is None else _far_off(died)),
        (NO_SEX, ~kept if sex is None else sex.numbers < 0),
    ):
        page.mark(rows[unusable], slice(None), entry)
        kept &= ~unusable
    findings.tell(LIST_OF_DEAD() if role == "deaths" else LIST_OF_LIVING(count=int(kept.sum())))
    if people.is_order_assumed:
        findings.tell(ORDER_ASSUMED())
    base = Population(
        "", ("age", role), (), options.sex or Sex.BOTH, options.years or 1.0, options.births, options.completeness
    )
    base = _described(
        replace(base, source=page.file),
        page,
        titles,
        None if died is None else died[kept & np.isfinite(died)],
        options,
    )
    return _counted(base, np.minimum(people.ages, _OPEN_AGE), kept, places, sex)


def _described(
    base: Population, page: Page, titles: list[str], died: Floats | None, options: ImportOptions
) -> Population:
    """With what the dates, the sheet's name and the titles say of them all."""
    sheet = page.grid.name * page.name.endswith(page.grid.name)
    own = [replace(one, header=tr("Sheet") * (one.kind is Kind.OTHER)) for one in dimensions_of(sheet)]
    said = [
        *own,
        *(one for text in titles[::-1] for one in dimensions_of(text) if one.kind is Kind.PERIOD),
        *places_in(titles),
    ]
    if died is not None and len(died):
        first, last, years = _period(died)
        period = "-".join(map(str, dict.fromkeys((first, last))))
        said.insert(0, Dimension("", Kind.PERIOD, period))
        if options.years is None and years != 1 and (years > 1 or not own):
            base = replace(base, years=years, remarks=(YEARS_FROM_PERIOD(period=period, years=years),))
    by_kind = {one.kind: one for one in said[::-1]}
    sex = sex_in(by_kind[Kind.SEX].value) if Kind.SEX in by_kind else None
    return replace(
        base, name=name_from(own), sex=options.sex or sex or Sex.BOTH, dimensions=tuple(by_kind.values())
    )


def _counted(base: Population, ages: Floats, kept: Flags, places: list[_Key], sex: _Key | None) -> list[Population]:
    """Each place gets a table for each sex, even if nobody of that sex died there."""
    keys = [*places, *filter(None, [sex])]
    counts: dict[tuple[int, ...], Floats] = {}
    people = zip(*(key.numbers[kept].tolist() for key in keys), ages[kept].astype(int).tolist(), strict=True)
    for (*numbers, age), count in Counter(people).items():
        counts.setdefault(tuple(numbers), np.zeros(_OPEN_AGE + 1))[age] = count
    labels, made = tuple(group_labels(range(_OPEN_AGE + 1))), []
    sexes = [(number,) for number in range(len(sex.values))] if sex else [()]
    for place, own_sex in product(sorted({numbers[: len(places)] for numbers in counts}), sexes):
        own = [key.values[at] for key, at in zip(keys, (*place, *own_sex), strict=True)]
        made.append(
            replace(
                base,
                name=" / ".join(filter(None, (base.name, name_from(own)))) or PurePath(base.source).stem,
                columns=(labels, cells_of(counts.get((*place, *own_sex), np.zeros(_OPEN_AGE + 1)))),
                sex=sex.sexes[own_sex[0]] if sex and own_sex else base.sex,
                dimensions=with_headers((*base.dimensions, *own)),
            )
        )
    return made


def _places(page: Page, people: People) -> list[_Key]:
    keys = []
    for column, header in enumerate(people.header):
        if mentions(header, "place") and not concepts_in(header, ("birth-date", "death-date", "code")):
            indexes, texts = page.grid.columns[column].distinct(people.rows)
            spelt = {plain(text): text for text in texts[::-1]}
            known = sorted(spelt)
            page.mark(people.rows, column, KEY)
            values = [Dimension(header, Kind.PLACE, spelt[one] or tr("Not stated")) for one in known]
            keys.append(_Key(values, np.array([known.index(plain(text)) for text in texts])[indexes]))
    return sorted(keys, key=lambda key: len(key.values))


def _sex(page: Page, people: People, findings: Findings) -> _Key | None:
    if columns := people.sex_columns:
        ticked = np.array(
            [
                page.grid.columns[at].where(lambda text: text and text not in DASHES, True)[people.rows]
                for at in columns
            ]
        )
        values = [Dimension("", Kind.SEX, people.subheads[at]) for at in columns]
        return _Key(values, np.where(ticked.sum(axis=0) == 1, ticked.argmax(axis=0), -1), tuple(columns.values()))
    column = next((at for at, header in enumerate(people.header) if mentions(header, "sex")), None)
    if column is None:
        return None
    indexes, texts = page.grid.columns[column].distinct(people.rows)
    codes = {text: sex for text, sex in sex_codes(texts).items() if sex is not Sex.BOTH}
    spelt = {sex: text for text, sex in reversed(codes.items())}
    sexes = tuple(sex for sex in (Sex.MALE, Sex.FEMALE) if sex in spelt)
    numbers = np.array([sexes.index(codes[text]) if text in codes else -1 for text in texts])[indexes]
    # Leaving out more than a few would understate mortality.
    if np.mean(numbers < 0) > 0.05:
        findings.tell(SEXES_TOGETHER(values=", ".join([text for text in texts if text not in codes][:5])))
        return None
    page.mark(people.rows, column, KEY)
    return _Key([Dimension(people.header[column], Kind.SEX, spelt[sex]) for sex in sexes], numbers, sexes)


def _whose(people: People, words: list[str], options: ImportOptions) -> str:
    said = {concept for text in words for concept in concepts_in(text.replace("_", " "), ("deaths", "population"))}
    if (
        "deaths" in said
        or (people.died is not None and not said)
        or (options.measure is Measure.DEATHS and not said)
    ):
        return "deaths"
    return "population" if said or options.is_population or np.nanmedian(people.ages) < 48 else "deaths"


def _far_off(died: Floats) -> Flags:
    """Mistyped years: those beyond a gap of three years or more from the run that holds the middle death."""
    years = np.unique(np.floor(died[np.isfinite(died)]))
    if not len(years):
        return np.zeros(len(died), dtype=bool)
    middle = np.floor(np.quantile(died[np.isfinite(died)], 0.5, method="nearest"))
    run = next(run for run in np.split(years, np.flatnonzero(np.diff(years) > 3) + 1) if middle in run)
    return np.asarray(np.isfinite(died) & ((died < run[0]) | (died >= run[-1] + 1)))


def _period(died: Floats) -> tuple[int, int, float]:
    """Whole calendar years, unless the dates show that the list starts or stops within one."""
    first, last = int(died.min()), int(died.max())
    length, spacing = last - first + 1, float(np.ptp(died)) / max(1, len(died) - 1)
    has_days = len(set((died % 1).round(4).tolist())) > 1
    if has_days and length - np.ptp(died) > max(0.2, 8 * spacing):
        return first, last, max(1, round(12 * (float(np.ptp(died)) + 2 * spacing))) / 12
    return first, last, float(length)
