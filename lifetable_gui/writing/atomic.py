"""Writing a file so that a crash or a full disk never harms the one that it replaces."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from lifetable_gui.core.notices import InputError, error

CANNOT_WRITE = error(
    "cannot-write", "“{path}” cannot be written: {reason}. Nothing was lost; choose another place."
)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Write beside `path`, and move the result into place only once it is whole and on the disk."""
    target = path.resolve()
    partial = target.parent / f".{target.name[:100]}.{secrets.token_hex(4)}.part"
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(13, os.strerror(13))
        with partial.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, partial)
        partial.replace(target)
    except OSError as failure:
        raise InputError(CANNOT_WRITE(path=str(path), reason=failure.strerror or str(failure))) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)
