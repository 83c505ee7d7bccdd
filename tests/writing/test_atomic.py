import os
from pathlib import Path

import pytest

from lifetable_gui import held_files
from lifetable_gui.core.notices import InputError
from lifetable_gui.document.project import Project
from lifetable_gui.writing.atomic import replacing, write_bytes
from lifetable_gui.writing.project_file import load_project, save_project


@pytest.fixture
def hold(monkeypatch):
    """Makes a method of `Path` fail so many times, as it does on Windows when another program has the file."""
    monkeypatch.setattr(held_files.time, "sleep", lambda _: None)

    def refuse(method, times):
        real, left = getattr(Path, method), iter(range(times))

        def refusing(*arguments):
            if next(left, None) is not None:
                raise PermissionError(13, "Access is denied")
            return real(*arguments)

        monkeypatch.setattr(Path, method, refusing)

    return refuse


def test_a_scanner_that_lets_go_is_waited_for(write, hold):
    path = write("old")
    hold("replace", 3)
    write_bytes(path, b"new")
    assert path.read_bytes() == b"new" and list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "beside", "holder"),
    [
        ("a.xlsx", None, "Excel"),
        ("a.docx", None, "Word"),
        ("a.csv", ".~lock.a.csv#", "LibreOffice"),
        ("a.lifetable", None, "virus scanner"),
    ],
)
def test_a_file_that_stays_held_is_kept_and_its_holder_named(write, hold, name, beside, holder):
    path = write("old", name)
    if beside:
        write("", beside)
    hold("replace", 99)
    with pytest.raises(InputError, match=holder):
        write_bytes(path, b"new")
    assert path.read_bytes() == b"old" and not list(path.parent.glob("*.part"))


def test_a_held_project_is_not_called_damaged(tmp_path, hold):
    save_project(Project(), path := tmp_path / "a.lifetable")
    hold("read_bytes", 3)
    assert load_project(path).populations == ()
    hold("read_bytes", 99)
    with pytest.raises(InputError, match="in use by another program"):
        save_project(Project(), path)


def test_only_our_own_abandoned_parts_are_cleared(write, tmp_path):
    gone = [".a.csv.lifetable-0123abcd.part", ".a.csv.0123abcd.part", ".b.csv.lifetable-0123abcd.part"]
    kept = ["film.part", ".b.csv.0123abcd.part"]
    for name in gone + kept:
        os.utime(write("half", name), (0, 0))
    write_bytes(tmp_path / "a.csv", b"new")
    assert sorted(path.name for path in tmp_path.iterdir()) == sorted(["a.csv", *kept])


def test_a_file_that_is_still_being_written_is_no_leftover(tmp_path):
    with replacing(path := tmp_path / "a.csv") as file:
        write_bytes(path, b"quick")
        file.write(b"slow")
    assert path.read_bytes() == b"slow"


def test_a_long_name_in_another_script_can_be_written(tmp_path):
    write_bytes(path := tmp_path / ("村" * 80 + ".csv"), b"new")
    assert path.read_bytes() == b"new"
