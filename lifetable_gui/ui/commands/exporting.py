"""Saving tables, plots and reports."""

from collections.abc import Callable, Generator
from contextlib import closing
from itertools import count
from pathlib import Path

from lifetable_gui.core.notices import InputError
from lifetable_gui.core.progress import Progress
from lifetable_gui.document.batch import Outcome, work_through
from lifetable_gui.document.district.summary import Summary
from lifetable_gui.language import tr
from lifetable_gui.report.chart_painter import save_chart
from lifetable_gui.ui.commands.host import Host
from lifetable_gui.ui.dialogs.report_dialog import ReportDialog
from lifetable_gui.ui.state.file_names import sources_of
from lifetable_gui.ui.state.region import spreadsheet_style
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.writing.atomic import replacing
from lifetable_gui.writing.export import save_columns, save_life_tables
from lifetable_gui.writing.workbook import write_blank


def _formats(*suffixes: str) -> dict[str, str]:
    names = {
        ".xlsx": tr("Excel workbook"),
        ".csv": "CSV",
        ".txt": tr("Text in the HMD's layout"),
        ".tex": "LaTeX",
        ".png": "PNG",
        ".svg": "SVG",
    }
    return {suffix: names[suffix] for suffix in suffixes}


class Exporting:
    def __init__(self, session: Host) -> None:
        self._session, self._window, self._document = session, session.window, session.document

    def _write(self, path: Path, work: Callable[[Progress], None]) -> None:
        prompts.run_task(
            self._window,
            self._session.worker,
            tr("Saving…"),
            work,
            lambda _: self._session.say(tr("Saved {path}", path=str(path))),
        )

    def _choose(self, title: str, name: str, formats: dict[str, str]) -> Path | None:
        return prompts.file_to_save(self._window, title, name, formats, sources_of(self._document.project))

    def _refused(self, complete: bool = True) -> bool:
        """Say why there is nothing to export before asking for a file name."""
        outcome = self._session.workspace.outcome
        if outcome is None or (outcome.result if complete else outcome.source):
            return False
        prompts.tell_failure(self._window, InputError(*outcome.errors), tr("There is no table yet."))
        return True

    def table(self, complete: bool = True) -> None:
        """What the results side shows: the life table, or a comparison."""
        population = self._document.population
        comparison = self._session.workspace.comparison_shown() if complete else None
        if population is None or (comparison is None and self._refused(complete)):
            return
        formats = _formats(".xlsx", ".csv", ".tex") if comparison else _formats(".xlsx", ".csv", ".txt", ".tex")
        kind = tr("Comparison") if comparison else tr("Complete table") if complete else tr("Abridged table")
        path = self._choose(tr("Export table"), f"{population.name} - {kind}", formats)
        if path is not None and comparison is not None:
            self._write(path, lambda _: save_columns(path, tr("Comparison"), comparison, spreadsheet_style()))
        elif path is not None:
            self.table_to(path, complete)

    def table_to(self, path: Path, complete: bool = True) -> None:
        project, known = self._document.project, self._session.workspace.outcome
        populations, recipe = [project.populations[self._document.current]], project.recipe if complete else None

        def work(progress: Progress) -> None:
            outcomes = (
                [known]
                if known and complete
                else list(work_through(populations, project.conventions, recipe, progress, project.populations))
            )
            if outcomes[0].errors:
                raise InputError(*outcomes[0].errors)
            save_life_tables(path, outcomes, populations, recipe, spreadsheet_style())

        self._write(path, work)

    def everything(self) -> None:
        if path := self._choose(tr("Expand all"), tr("Life tables"), _formats(".xlsx", ".csv", ".txt")):
            self.everything_to(path)

    def everything_to(self, path: Path) -> None:
        project = self._document.project

        def work(progress: Progress) -> list[str]:
            noted, has_own_summary = Summary(project.conventions, project.recipe), path.suffix.lower() == ".xlsx"
            failed: list[str] = []

            def watched() -> Generator[Outcome, None, None]:
                for outcome in work_through(
                    project.populations, project.conventions, project.recipe, progress, every_core=True
                ):
                    failed.extend(f"{outcome.population.name}: {error}" for error in outcome.errors[:1])
                    yield outcome

            with closing(watched()) as made:  # so that its workers stop at once if the file cannot be written
                outcomes = made if has_own_summary else noted.noting(made)
                save_life_tables(path, outcomes, project.populations, project.recipe, spreadsheet_style())
            counts = {"done": len(project.populations) - len(failed), "total": len(project.populations)}
            lines = [
                tr("{done:,.0f} of {total:,.0f} populations were written to {path}.", path=str(path), **counts)
            ]
            if not has_own_summary:
                # The user agreed to replace one file only, so the summary takes a name that is free.
                names = (path.with_name(f"{path.stem}-summary{f'-{n}' * (n > 1)}.csv") for n in count(1))
                summary = next(name for name in names if not name.exists())
                save_columns(summary, "", noted.columns(), spreadsheet_style())
                lines.append(tr("The summary, with each population's warnings, is in {path}.", path=str(summary)))
            return lines + failed[:5] + ["…"] * (len(failed) > 5)

        def done(lines: list[str]) -> None:
            prompts.tell(self._window, "\n\n".join(lines), is_error=False)

        prompts.run_task(self._window, self._session.worker, tr("Expanding all populations…"), work, done)

    def plot(self) -> None:
        population = self._document.population
        if self._session.workspace.plot.chart is None or population is None:
            prompts.tell(self._window, tr("There is no plot to save yet."), is_error=False)
        elif path := self._choose(tr("Save plot"), population.name, _formats(".png", ".svg")):
            self.plot_to(path)

    def plot_to(self, path: Path) -> None:
        plot = self._session.workspace.plot
        if (chart := plot.chart) is not None:
            extent = plot.extent()
            self._write(path, lambda _: save_chart(chart, path, extent))

    def report(self) -> ReportDialog | None:
        if len(self._document.project.populations) == 1 and self._refused():
            return None
        workspace = self._session.workspace
        dialog = ReportDialog(
            self._window,
            self._session.worker,
            self._document,
            workspace.populations.selected(),
            workspace.outcome,
            workspace.methods.finished,
            workspace.tabs.currentWidget() is workspace.side_by_side,
        )
        dialog.saved.connect(lambda path: self._session.say(tr("Saved {path}", path=path)))
        dialog.open()
        return dialog

    def blank_workbook(self) -> None:
        def work(progress: Progress) -> None:
            assert path is not None
            with replacing(path) as file:
                write_blank(file)

        if path := self._choose(tr("Save a blank workbook"), tr("Data"), _formats(".xlsx")):
            self._write(path, work)
