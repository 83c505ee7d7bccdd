"""Names for the files that the user saves, which must never cost another file."""

import os
import re
from collections.abc import Collection
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from lifetable_gui.ui.state.places import input_files

if TYPE_CHECKING:
    from lifetable_gui.document.project import Project


def sources_of(project: "Project") -> set[str]:
    return {population.source for population in project.populations}


def with_ending(path: Path, suffixes: Collection[str], chosen: str) -> Path:
    """What follows the dot in 'Kec. Gegelang' or 'Desa 2024.1' is part of the name."""
    return path if path.suffix.lower() in suffixes else path.with_name(path.name.rstrip(". ") + chosen)


def is_input(path: Path, sources: Collection[str]) -> bool:
    """Whether data came from this existing file, here or on the computer where the project with these `sources` was made."""
    return _is_named(path.name, sources) or any(_same(path, one) for one in input_files())


def free_name(folder: Path, name: str, suffixes: Collection[str], sources: Collection[str]) -> str:
    """Without its ending. In none of the formats is it a file in `folder`, or the name of an input anywhere."""
    stem = re.sub(r'[\s\\/:*?"<>|\x00-\x1f]+', " ", name)[:80].strip(" .") or "lifetable"
    known = [*sources, *(path.name for path in input_files())]
    return next(
        candidate
        for candidate in (f"{stem} ({number})" if number > 1 else stem for number in count(1))
        if not any(
            os.path.lexists(folder / (candidate + one)) or _is_named(candidate + one, known) for one in suffixes
        )
    )


def _is_named(name: str, sources: Collection[str]) -> bool:
    """A source may say more than the file's name, such as a register's period."""
    return re.search(rf"(?<![\w-]){re.escape(name)}(?!\w)", "\n".join(sources), re.IGNORECASE) is not None


def _same(path: Path, other: Path) -> bool:
    # By name first: the other may be on a network drive that is slow to say that it is gone.
    return (
        path.resolve().name.casefold() == other.name.casefold()
        and os.access(other, os.F_OK)
        and path.samefile(other)
    )
