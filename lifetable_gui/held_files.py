"""Files that another program holds. On Windows, Excel holds one while it is open, and a virus scanner for a moment."""

import errno
import os
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from lifetable_gui.core.notices import InputError, error

_T = TypeVar("_T")
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.6, 0.8)  # seconds
_USUAL_PROGRAMS = {".csv": "Excel", ".xlsx": "Excel", ".xlsm": "Excel", ".xls": "Excel", ".docx": "Word"}

HELD_BY = error(
    "held-by", "“{path}” is probably open in {program}. Close it there and try again. Nothing was lost."
)
HELD = error(
    "held",
    "“{path}” is in use by another program, probably a viewer, a virus scanner or a backup. "
    "Close the file there or wait a moment, and try again. Nothing was lost.",
)


def patiently(path: Path, action: Callable[[], _T]) -> _T:
    """Try `action` for two seconds while `path` is held, and then say who probably holds it."""
    for pause in (*_PAUSES, 0):
        try:
            return action()
        except OSError as failure:
            if not _is_held(path, failure):
                raise
        time.sleep(pause)
    if path.with_name(f".~lock.{path.name}#").exists():
        raise InputError(HELD_BY(path=str(path), program="LibreOffice"))
    program = _USUAL_PROGRAMS.get(path.suffix.lower()) if path.exists() else None
    raise InputError(HELD_BY(path=str(path), program=program) if program else HELD(path=str(path)))


def _is_held(path: Path, failure: OSError) -> bool:
    """Windows reports a held file as a refusal, although its permissions allow the access."""
    is_there = os.access(path, os.F_OK)
    is_allowed = os.access(path, os.R_OK) and not path.is_dir() if is_there else os.access(path.parent, os.X_OK)
    return failure.errno in (errno.EBUSY, errno.ETXTBSY) or (isinstance(failure, PermissionError) and is_allowed)
