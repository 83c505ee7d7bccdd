import os
from dataclasses import replace

import pytest

from lifetable_gui.document.project import Credits, Project
from lifetable_gui.reading.tables.reader import read_file
from lifetable_gui.ui.state.autosave import abandoned_work
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.state.file_guard import FileGuard
from lifetable_gui.ui.state.places import data_folder
from lifetable_gui.writing.project_file import fingerprint_of, load_project, save_project
from tests.samples import VILLAGE_CSV


@pytest.fixture
def saved(write, tmp_path):
    """Saves the village as a project with this title."""
    project = Project(tuple(read_file(write(VILLAGE_CSV)).populations))

    def save(title, path=tmp_path / "work.lifetable"):
        path.parent.mkdir(parents=True, exist_ok=True)
        save_project(replace(project, credits=Credits(title)), path)
        return path

    return save


def title_in(path):
    return load_project(path).credits.title


def opened(user, path):
    user.window.open_file(path)
    user.wait()


def save_as_mine(user, *answers):
    user.answers = list(answers)
    user.document.edit(credits=Credits("mine"))
    user.session.saving.save()
    user.wait()


@pytest.mark.parametrize(
    ("answer", "titles"),
    [("Cancel", ["theirs"]), ("Replace", ["mine"]), ("Choose another name", ["mine", "theirs"])],
)
def test_a_file_that_changed_on_the_disk_is_not_overwritten_unasked(user, saved, tmp_path, answer, titles):
    opened(user, path := saved("before"))
    times = path.stat()
    os.utime(saved("theirs"), ns=(times.st_atime_ns, times.st_mtime_ns))
    user.document.edit(credits=Credits("undone"))
    user.document.history.undo()
    user.files = [tmp_path / "copy.lifetable"]
    save_as_mine(user, answer)
    assert "was changed by another window" in user.questions[0]
    assert [title_in(one) for one in sorted(tmp_path.glob("*.lifetable"))] == titles
    assert user.document.is_modified == (answer == "Cancel")


def test_saving_again_reopening_and_a_touched_or_missing_file_ask_nothing(user, saved):
    opened(user, saved("before"))
    opened(user, path := saved("theirs"))
    for disturb in (path.touch, path.touch, path.unlink):
        disturb()
        save_as_mine(user)
        assert title_in(path) == "mine" and not user.questions


def test_a_project_that_is_open_elsewhere_is_noticed(user, saved):
    path, other = saved("theirs"), Document(user.window)
    guard = FileGuard(other)
    other.reset(load_project(path), path)
    user.example()
    user.files = [path]
    save_as_mine(user, "Cancel")
    assert "open in another Lifetable window" in user.questions[0] and title_in(path) == "theirs"
    user.answers = ["Discard"]
    opened(user, path)
    assert "already open in another" in user.message()
    other.reset(Project(), None)
    save_as_mine(user)
    assert guard.is_open_elsewhere(path), "the window that is left takes the file over"


@pytest.fixture
def crashed(saved):
    def crash(name="abc", origin=None):
        file = saved(f"unsaved {name}", data_folder() / "recovery" / f"{name}.lifetable")
        if origin is not None:
            file.with_suffix(".origin").write_text(str(origin), encoding="utf-8")
            file.with_suffix(".base").write_text(fingerprint_of(origin), encoding="ascii")
        return file

    return crash


@pytest.mark.parametrize("lock", ["", "4242\npython\nOTHER-PC\n0123\n4567\n", f"{os.getpid()}\n\n\n"], ids=range(3))
def test_work_is_offered_whatever_its_dead_lock_says(qapp, crashed, lock):
    (file := crashed()).with_suffix(".lock").write_text(lock, encoding="utf-8")
    recovery = abandoned_work()
    assert recovery.file == file and abandoned_work() is None
    recovery.lock.unlock()


def test_the_remains_of_an_unfinished_autosave_are_cleared(qapp):
    (folder := data_folder() / "recovery").mkdir(parents=True)
    for name in ("abc.origin", "abc.lock", ".abc.lifetable.0123abcd.part", ".def.origin.lifetable-0123abcd.part"):
        (folder / name).touch()
    assert abandoned_work() is None and not list(folder.iterdir())


def begin(user, path, *answers):
    user.answers = list(answers)
    user.session.begin(path)
    user.wait()
    user.wait()
    assert not user.answers


def test_a_table_that_was_asked_for_joins_the_restored_work(user, crashed, write):
    crashed()
    begin(user, write(VILLAGE_CSV, "asked.csv"), "Restore")
    assert [one.name for one in user.document.project.populations] == ["table", "asked"]


def test_a_project_that_was_asked_for_opens_once_the_restored_work_is_safe(user, crashed, saved, tmp_path):
    crashed()
    user.files = [tmp_path / "restored.lifetable"]
    begin(user, saved("asked"), "Restore", "Save")
    assert user.document.project.credits.title == "asked"
    assert title_in(tmp_path / "restored.lifetable") == "unsaved abc"


def test_the_file_that_was_asked_for_opens_though_the_autosave_is_damaged(user, crashed, saved):
    crashed().write_bytes(b"{")
    begin(user, saved("asked"), "Restore")
    assert "not a whole" in user.message() and user.document.project.credits.title == "asked"


def test_after_discarding_the_next_autosave_is_offered(user, crashed):
    os.utime(crashed("old"), (10**9, 10**9))
    crashed("new")
    begin(user, None, "Discard", "Restore")
    assert user.document.project.credits.title == "unsaved old"


@pytest.mark.parametrize("has_changed", [False, True])
def test_restored_work_does_not_overwrite_what_was_saved_since(user, crashed, saved, has_changed):
    crashed(origin=(path := saved("before")))
    if has_changed:
        saved("theirs")
    begin(user, path, "Restore")
    assert user.document.project.credits.title == "unsaved abc"
    save_as_mine(user, "Cancel")
    assert title_in(path) == ("theirs" if has_changed else "mine")
