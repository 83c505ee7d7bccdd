"""The table of all the places, and the page for each."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from lifetable_gui.core.areas.funnel import Finding
from lifetable_gui.core.notices import Severity
from lifetable_gui.core.observations import SEX_NAMES
from lifetable_gui.core.progress import Progress
from lifetable_gui.document.batch import Outcome
from lifetable_gui.document.district.profiles import FIGURES, Estimate
from lifetable_gui.document.district.summary import FINDING_NAMES
from lifetable_gui.document.district.survey import Survey
from lifetable_gui.language import number, phrase, tr
from lifetable_gui.report.blocks import Block, Figure, Paragraph, Table, Title
from lifetable_gui.report.charts import Chart, overlay_chart
from lifetable_gui.report.district.chapters import Chapter, Path, Places
from lifetable_gui.report.district.first_page import ADVICE, PULLED, deaths_sentence
from lifetable_gui.report.district.place_charts import estimate_text, figure_title, rank_text

_MOST_PERIODS = 4
_MARKS = {
    Finding.HIGH: phrase("More"),
    Finding.LOW: phrase("Fewer"),
    Finding.UNDER_REGISTERED: phrase("Check"),
}
_DASHED = 7  # shades on, the same colour comes again with dashes


def _finding(places: Places, path: Path) -> Finding:
    found = {places.survey.findings[at] for at in places.members[path].values()}
    return next((finding for finding in ADVICE if finding in found), Finding.NONE)


def _ranks(survey: Survey, at: int | None) -> str:
    return rank_text(*survey.ranks[at][:2]) if at in survey.ranks else ""


def _table(columns: Sequence[tuple[str, bool, Sequence[str]]]) -> Table:
    """From each column's title, whether it holds figures, and its cells. Empty columns are left out."""
    titles, numeric, cells = zip(*(column for column in columns if any(column[2])), strict=True)
    return Table(titles, tuple(zip(*cells, strict=True)), numeric)


def places_table(places: Places) -> Table:
    """In the file's order, so that it is not read as a league table."""
    survey, together = places.survey, places.together
    by_wider: dict[str, list[Path]] = defaultdict(list)
    for path, members in places.members.items():
        by_wider[survey.addresses[min(members.values())].within].append(path)
    is_grouped = 2 * len(by_wider) <= len(places.members)
    paths = [path for own in by_wider.values() for path in own]
    addresses = [survey.addresses[min(places.members[path].values())] for path in paths]
    rows = [places.rows.get(path) for path in paths]
    ratios = [Estimate() if row is None else Estimate(*(one[row] for one in together.ratios)) for row in rows]
    columns = [
        (together.level.title, False, [one.name if is_grouped else one.full_name for one in addresses]),
        (tr("Deaths"), True, ["" if row is None else number(together.observed[row], ",.0f") for row in rows]),
        (tr("Expected"), True, ["" if row is None else number(together.expected[row], ",.1f") for row in rows]),
        (tr("SMR"), True, [estimate_text(ratio, ".2f") for ratio in ratios]),
        (tr("Finding"), False, [tr(_MARKS[found]) if (found := _finding(places, path)) else "" for path in paths]),
    ]
    for peers in places.ranked:
        age, sex = survey.first_age(peers.members), peers.stratum.sex
        own = [places.members[path].get(sex) for path in paths]
        figures = [Estimate() if at is None else survey.profiles[at].figure("e", age) for at in own]
        title = (figure_title("e", age) if age else tr("Life expectancy")) + f", {tr(SEX_NAMES[sex]).lower()}" * (
            len(places.ranked) > 1
        )
        columns += [
            (title, True, list(map(estimate_text, figures))),
            (tr("Ranks"), True, [_ranks(survey, at) for at in own]),
        ]
    table = _table(columns)
    lines, subheads, remaining = list[tuple[str, ...]](), set(), iter(table.rows)
    for within, own_paths in by_wider.items():
        if within and is_grouped:
            subheads.add(len(lines))
            lines.append((within, *[""] * (len(table.header) - 1)))
        lines += islice(remaining, len(own_paths))
    return replace(table, rows=tuple(lines), subheads=frozenset(subheads))


def table_note() -> str:
    return tr(
        "SMR: deaths divided by expected deaths. In brackets: 95% intervals. More and Fewer: more or fewer deaths than "
        "chance can explain. Check: likely under-registered. Ranks: the best and the worst that the place could "
        "plausibly hold, where 1 lives longest."
    )


def place_pages(chapter: Chapter, outcomes: Sequence[Outcome], progress: Progress) -> Iterator[Block]:
    survey = chapter.survey
    periods: dict[object, list[int]] = defaultdict(list)
    for at, address in enumerate(survey.addresses):
        if address.stratum.rest == chapter.stratum.rest:
            periods[address.level, address.path].append(at)
    for places in reversed(chapter.levels):
        for done, (path, members) in enumerate(places.members.items()):
            progress(done / len(places.members))
            name = survey.addresses[min(members.values())].full_name
            yield Title(
                ", ".join(filter(None, (name, *chapter.stratum.rest, chapter.stratum.period))), 1, new_page=True
            )
            yield from _standing(places, path)
            yield _figures_table(survey, periods[places.together.level, path])
            if chart := _curves(survey, list(members.values()), outcomes):
                yield Figure(chart, tr("The probability of dying at each age, on a log scale."))
            for sex, at in members.items():
                for notice in outcomes[at].notices:
                    if notice.severity > Severity.NOTE:
                        yield Paragraph(f"{tr(SEX_NAMES[sex])}: " * (len(members) > 1) + str(notice), "small")


def _standing(places: Places, path: Path) -> Iterator[Block]:
    if (row := places.rows.get(path)) is None:
        return
    yield Paragraph(deaths_sentence(places.together, row), "lead")
    if not (finding := _finding(places, path)):
        yield Paragraph(
            tr(PULLED) if row in places.together.spared else tr("That is within what chance can explain.")
        )
    elif finding is places.together.findings[row]:
        yield Paragraph(f"{tr('That is beyond what chance can explain.')} {tr(ADVICE[finding][1])}")
    else:
        sexes = (sex for sex, at in places.members[path].items() if places.survey.findings[at] is finding)
        yield Paragraph(
            f"{tr(SEX_NAMES[next(sexes)])}: {tr(FINDING_NAMES[finding]).lower()}. {tr(ADVICE[finding][1])}"
        )


def _figures_table(survey: Survey, members: Sequence[int]) -> Table:
    strata = {at: survey.addresses[at].stratum for at in members}
    in_order = sorted(members, key=lambda at: strata[at].year or 0)
    latest = list(dict.fromkeys(strata[at].period for at in in_order))[-_MOST_PERIODS:]
    shown = sorted((at for at in in_order if strata[at].period in latest), key=lambda at: strata[at].sex)
    age = survey.first_age(shown)

    def figures(key: str) -> list[str]:
        spec = ".0f" if key == "q15_60" else ".1f"
        return [estimate_text(survey.profiles[at].figure(key, age), spec) for at in shown]

    deaths = [number(tally.deaths.sum(), ",.0f") if (tally := survey.profiles[at].tally) else "" for at in shown]
    return _table(
        [
            (tr("Sex"), False, [tr(SEX_NAMES[strata[at].sex]) for at in shown]),
            (tr("Period"), False, [strata[at].period for at in shown]),
            (tr("Deaths"), True, deaths),
            (figure_title("e", age), True, figures("e")),
            (tr("Ranks"), True, [_ranks(survey, at) for at in shown]),
            *((tr(FIGURES[key]), True, figures(key)) for key in ("e65", "q5", "q15_60")),
        ]
    )


def _curves(survey: Survey, members: Sequence[int], outcomes: Sequence[Outcome]) -> Chart | None:
    """The place in a solid line for each sex, and the whole in dashes."""
    tables, shades = [], []
    for shade, at in enumerate(members):
        stratum = survey.addresses[at].stratum
        sex, whole = tr(SEX_NAMES[stratum.sex]), survey.wholes.get(stratum)
        if table := outcomes[at].table:
            tables.append((sex, table))
            shades.append(shade)
            if whole and whole.table:
                tables.append((f"{tr('All places together')}, {sex.lower()}", whole.table))
                shades.append(shade + _DASHED)
    if not tables:
        return None
    chart = overlay_chart(tables, "qx")
    return replace(
        chart, series=tuple(replace(one, shade=shade) for one, shade in zip(chart.series, shades, strict=True))
    )
