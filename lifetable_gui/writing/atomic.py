"""Writing a file so that a crash or a full disk never harms the one that it replaces."""

import errno
import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from lifetable_gui.core.notices import InputError, error
from lifetable_gui.held_files import patiently

_PART = re.compile(r"\.(?P<name>.+)\.(?P<ours>lifetable-)?[0-9a-f]{8}\.part")
_SETTLED = 60  # seconds

CANNOT_WRITE = error(
    "cannot-write", "“{path}” cannot be written: {reason}. Nothing was lost; choose another place."
)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Write beside `path`, and move the result into place only once it is whole and on the disk."""
    target = path.resolve()
    partial = target.parent / f".{target.name[:50]}.lifetable-{secrets.token_hex(4)}.part"
    clear_leftovers(target)
    try:
        if target.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        with partial.open("xb") as file:
            with suppress(OSError):
                _hold(file)
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, partial)
        patiently(path, lambda: partial.replace(target))
    except OSError as failure:
        raise InputError(CANNOT_WRITE(path=str(path), reason=failure.strerror or str(failure))) from None
    finally:
        with suppress(OSError, InputError):
            patiently(partial, partial.unlink)


def clear_leftovers(path: Path) -> None:
    """Remove the half-written files that a crash or a power cut left in the folder of `path`."""
    for part in _parts_in(path.parent):
        if (match := _PART.fullmatch(part.name)) is None:
            continue
        with suppress(OSError):
            is_for_path = match["name"] == path.name[: 50 if match["ours"] else 100]
            # A file that was closed a moment ago may be about to be moved into place.
            if is_for_path or (match["ours"] and time.time() - part.stat().st_mtime > _SETTLED):
                with part.open("r+b") as file:
                    _hold(file)
                part.unlink()


def _parts_in(folder: Path) -> list[Path]:
    with suppress(OSError):
        return list(folder.glob(".*.part"))
    return []


def _hold(file: BinaryIO) -> None:
    """Fails if the file is still being written. Windows itself refuses to remove an open file."""
    if sys.platform != "win32":
        import fcntl

        # A disk without locks cannot tell, and then the file is left alone.
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)
