"""Standard error: notices, and a progress bar when someone is watching."""

import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from lifetable_gui.core.ages import ranges_text
from lifetable_gui.core.notices import Notice, Severity
from lifetable_gui.core.progress import Progress, unwatched
from lifetable_gui.document.population import Population


class Console:
    def __init__(self, file: str, quiet: bool) -> None:
        self.file, self._quiet, self.failed = file, quiet, False
        self._print: Callable[..., None] = print

    def say(self, notices: Iterable[Notice], population: Population | None = None) -> None:
        for notice in notices:
            self.failed |= notice.severity is Severity.ERROR
            if notice.severity is Severity.ERROR or not self._quiet:
                self._write(
                    ": ".join([*self._place(notice, population), notice.severity.name.lower(), notice.with_flags()])
                )

    def offer(self, flags: str, meaning: str, outcome: str) -> None:
        """One answer to the question that was just put."""
        self._write(f"  {flags:<30}  {meaning}. {outcome}".rstrip())

    def _write(self, line: str) -> None:
        # A name from a file must not be able to send commands to the terminal.
        self._print(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", line), file=sys.stderr)

    def _place(self, notice: Notice, population: Population | None) -> list[str]:
        place = [self.file or "lifetable"]
        if population is not None:
            place += [population.name] * (population.name not in self.file)
            if rows := {population.file_rows[row] for row in population.rows_of(notice) if population.file_rows} - {
                0
            }:
                place.append(f"row {ranges_text(rows, 5)}")
        return place

    @contextmanager
    def progress(self, task: str) -> Iterator[Progress]:
        if self._quiet or not sys.stderr.isatty():
            yield unwatched
            return
        from tqdm import tqdm  # slow to load

        self._print = tqdm.write  # which keeps lines clear of the bar
        with tqdm(
            total=1.0, desc=task, delay=0.5, leave=False, bar_format="{l_bar}{bar}| {elapsed}<{remaining}"
        ) as bar:

            def advance(share: float) -> None:
                bar.update(max(0.0, min(share, 1.0) - bar.n))

            yield advance
