"""What each answer to a question would give."""

from collections.abc import Sequence

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.document.abridging import abridge
from lifetable_gui.language import tr
from lifetable_gui.reading.options import Answer, ImportOptions
from lifetable_gui.reading.sources.loading import Source
from lifetable_gui.reading.tables.reader import read_sources

# Beyond this, reading the file again for each answer would take too long.
_MOST_CELLS = 500_000


def preview(
    sources: Sequence[Source], options: ImportOptions, answer: Answer, progress: Progress = unwatched
) -> str:
    if sum(grid.height * len(grid.columns) for source in sources for grid in source.grids) > _MOST_CELLS:
        return ""
    try:
        reading = read_sources(sources, answer.given(options), progress)
        table = abridge(reading.populations[0]).table if reading.populations else None
    except InputError:
        table = None
    if table is None:
        return tr("This gives no table.")
    return tr("Life expectancy at age {age} would be {years:.1f}.", age=table.first_age, years=float(table.ex[0]))
