"""What each plot of the Compare populations tab shows, and the sentence above it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from lifetable_gui.core.areas.funnel import Finding
from lifetable_gui.core.measures.decomposition import arriaga, can_be_compared
from lifetable_gui.core.progress import Progress, part_of
from lifetable_gui.core.table import LifeTable
from lifetable_gui.document.district.summary import side_by_side, standing_columns
from lifetable_gui.document.district.survey import Peers, Survey, survey_of
from lifetable_gui.document.district.timelines import Timeline, timelines_of
from lifetable_gui.document.district.worked import Worked
from lifetable_gui.document.project import Project
from lifetable_gui.document.results.result_columns import Columns, populations_side_by_side
from lifetable_gui.language import tr
from lifetable_gui.report.charts import Chart, gap_chart, gap_sentence, overlay_chart
from lifetable_gui.report.district.period_charts import FEWEST_FOR_A_SURFACE, surface_chart, trend_chart
from lifetable_gui.report.district.place_charts import funnel_chart, ranking_chart

MOST_CURVES = 12
_FIRST_COLUMNS = ("table", "first_age", "e", "e_low", "e_high", "rank_low", "rank_high", "ranked_among")
_NEXT_COLUMNS = ("finding", "smr", "smr_low", "smr_high", "deaths", "expected_deaths")

View = tuple[Chart | None, str]


@dataclass(frozen=True, eq=False)
class Compared:
    """All that takes time to work out, so that turning from one plot or selection to another takes none."""

    names: dict[int, str]  # by position in the project, in the order of the rows of `columns`
    tables: dict[int, LifeTable]
    columns: Columns
    survey: Survey | None = None  # None where only some of the populations were worked out
    timelines: Sequence[Timeline] = ()

    def rows(self, positions: Sequence[int]) -> Columns:
        row_of = {position: row for row, position in enumerate(self.names)}
        rows = [row_of[at] for at in positions if at in row_of]
        return Columns(
            self.columns.headings, tuple([values[row] for row in rows] for values in self.columns.values)
        )

    def peers_for(self, view: str) -> dict[str, Peers]:
        """By a key that outlasts an edit."""
        return {
            repr((one.stratum, one.level)): one
            for one in (self.survey.peers if self.survey else ())
            if (len(one.counted) > 1 if view == "funnel" else len(one.members) > 1 and not one.joins_sexes)
        }

    def usual_peers(self, view: str, current: int) -> str:
        """Those most like the current population; for a funnel, with both sexes together."""
        assert self.survey is not None
        own, offered = self.survey.addresses[current], self.peers_for(view)

        def likeness(key: str) -> tuple[bool, ...]:
            level, stratum = offered[key].level, offered[key].stratum
            joined = offered[key].joins_sexes
            return level == own.level, stratum.period == own.stratum.period, joined, stratum == own.stratum

        return max(offered, key=likeness)

    def has(self, view: str) -> bool:
        if view in ("ranking", "funnel"):
            return bool(self.peers_for(view))
        return any(len(line.steps) >= (2 if view == "trend" else FEWEST_FOR_A_SURFACE) for line in self.timelines)


def compare_populations(
    worked: Worked, project: Project, only: Sequence[int] | None, progress: Progress
) -> Compared:
    positions = range(len(project.populations)) if only is None else only
    found, survey = worked.of(project, positions, part_of(progress, 0, 0.9)), None
    outcomes = [outcome for outcome, _ in found]
    if only is None:
        profiles = [profile for _, profile in found]
        survey = survey_of(profiles, project.conventions, project.recipe, part_of(progress, 0.9, 1))
    placed = dict(zip(positions, outcomes, strict=True))
    columns = populations_side_by_side(outcomes)
    if survey and survey.wholes:
        columns = side_by_side(columns, standing_columns(survey, for_people=True).without_empty())
        columns = columns.only(
            *dict.fromkeys((*_FIRST_COLUMNS, *_NEXT_COLUMNS, *(h.key for h in columns.headings)))
        )
    return Compared(
        {at: outcome.population.name for at, outcome in placed.items()},
        {at: outcome.table for at, outcome in placed.items() if outcome.table is not None},
        columns,
        survey,
        timelines_of(survey) if survey else (),
    )


def curves_view(compared: Compared, quantity: str, scope: Sequence[int], total: int) -> View:
    if total < 2:
        sentence = tr("Open or type a second population to compare this one with.")
    else:
        counts = {"shown": len(scope), "total": total}
        sentence = tr(
            "{shown:,.0f} of {total:,.0f} populations. Select others in the list, with Ctrl or Shift.", **counts
        )
    tables = [(compared.names[at], compared.tables[at]) for at in scope if at in compared.tables]
    if len(tables) > MOST_CURVES:
        sentence += " " + tr("The plot shows the first {count}.", count=MOST_CURVES)
    return overlay_chart(tables[:MOST_CURVES], quantity) if tables else None, sentence


def gap_view(compared: Compared, first: int, second: int) -> View:
    if not can_be_compared(compared.tables[first], compared.tables[second]):
        return None, tr("These two tables share too few ages.")
    gap = arriaga(compared.tables[first], compared.tables[second])
    return gap_chart(gap), gap_sentence(gap, compared.names[first], compared.names[second])


def ranking_view(survey: Survey, peers: Peers, figure: str, scope: Sequence[int], current: int) -> View:
    chart = ranking_chart(survey, peers, figure, _places_in(survey, peers, scope), current)
    if chart is None:
        return None, tr("None of the populations in the list has this figure.")
    if not peers.counted:
        return chart, tr("Without deaths and population, there is no telling how much of this order is chance.")
    sentence = tr("Where intervals overlap widely, the order is mostly chance. Click a point to open it.")
    return chart, sentence + " " + tr("Zoom in for names.") if len(chart.x_names) > 40 else sentence


def funnel_view(survey: Survey, peers: Peers, scope: Sequence[int], current: int) -> View:
    found = Counter(peers.findings)
    sentence = tr(
        "Beyond chance, among {count:,.0f} places: {high:,.0f} with more deaths, {low:,.0f} with fewer, "
        "{missing:,.0f} likely under-registered. Click a point to open it.",
        count=len(peers.counted),
        high=found[Finding.HIGH],
        low=found[Finding.LOW],
        missing=found[Finding.UNDER_REGISTERED],
    )
    chart = funnel_chart(survey, peers, _places_in(survey, peers, scope), current)
    return chart, sentence if chart else tr("None of the populations in the list has this figure.")


def _places_in(survey: Survey, peers: Peers, scope: Sequence[int]) -> set[int]:
    """The list narrows the places. The sex and the period are chosen above the plot."""
    paths = {survey.addresses[at].path for at in scope}
    return {at for at in peers.members if survey.addresses[at].path in paths}


def trend_view(compared: Compared, survey: Survey, figure: str, scope: Sequence[int], current: int) -> View:
    wanted, own = set(scope), survey.addresses[current]
    lines = [line for line in compared.timelines if any(step.position in wanted for step in line.steps)]
    others, sentence = list[Timeline](), tr("Click a point to open it.")
    if len(lines) > MOST_CURVES:
        first = next((line for line in lines if (line.level, line.path) == (own.level, own.path)), lines[0])
        alike = [line for line in lines if line.level == first.level]
        lines = [line for line in alike if line.path == first.path][:MOST_CURVES]
        others = [line for line in alike if line.path != first.path]
        sentence += " " + tr("Select up to {count} in the list to name their lines.", count=MOST_CURVES)
    strata = {line.stratum for line in lines}
    wholes = [line for line in compared.timelines if line.level is None and line.stratum in strata][:3]
    chart = trend_chart(figure, survey.first_age(scope), lines, wholes, others) if lines else None
    return chart, sentence if chart else tr("None of the populations in the list has this figure.")


def surface_view(compared: Compared, current: int) -> View:
    lines = [line for line in compared.timelines if line.level and len(line.steps) >= FEWEST_FOR_A_SURFACE]
    line = next((line for line in lines if any(step.position == current for step in line.steps)), lines[0])
    return surface_chart(line, compared.tables), tr("Death rates by age and period. Click a period to open it.")
