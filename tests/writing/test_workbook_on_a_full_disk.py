import errno
import gc
import io
import sys

import pytest

from lifetable_gui.writing.workbook import _book


class FullDisk(io.BytesIO):
    def write(self, content):
        if self.tell() + len(content) > 1000:
            raise OSError(errno.ENOSPC, "No space left on device")
        return super().write(content)


def test_it_raises_the_cause_and_prints_no_traceback_later(monkeypatch):
    late = []
    monkeypatch.setattr(sys, "unraisablehook", late.append)
    with pytest.raises(OSError, match="No space"), FullDisk() as file, _book(file) as book:
        book.add_worksheet().write(0, 0, 1)
    gc.collect()
    assert late == []
