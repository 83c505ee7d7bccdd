"""Through Qt's real file dialog."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox, QFileDialog, QLineEdit

from lifetable_gui.ui.state.places import settings
from lifetable_gui.ui.widgets import prompts
from lifetable_gui.ui.widgets.prompts import file_to_save
from lifetable_gui.writing.project_file import load_project
from tests.samples import VILLAGE_CSV


@pytest.fixture
def names(user, monkeypatch, tmp_path):
    """What to do in each dialog: the name to type (None takes the suggestion), and the format to pick afterwards."""
    steps, run = [], QFileDialog.exec

    def work(dialog):
        name, suffix = steps.pop(0)
        field, formats = dialog.findChild(QLineEdit, "fileNameEdit"), dialog.findChild(QComboBox, "fileTypeCombo")
        if name is not None:
            field.clear()
            QTest.keyClicks(field, name)
        for _ in range(formats.count()):
            if suffix is not None and suffix not in formats.currentText():
                QTest.keyClick(formats, Qt.Key.Key_Down)
        dialog.accept()

    def worked(dialog):
        QTimer.singleShot(0, dialog, lambda: work(dialog))
        QTimer.singleShot(10_000, dialog, dialog.reject)
        return run(dialog)

    monkeypatch.setattr(prompts, "file_to_save", file_to_save)
    monkeypatch.setattr(QFileDialog, "exec", worked)
    settings().setValue("folder", str(tmp_path))
    return steps


@pytest.fixture
def source(user, write):
    user.window.open_file(path := write(VILLAGE_CSV, "Desa.csv"))
    assert user.table is not None
    return path


def export(user):
    user.session.exports.table()
    user.wait()


@pytest.mark.parametrize("name", ["Desa.csv", "Desa - Complete table.csv", "Life tables.csv"])
def test_no_suggested_name_is_an_input_or_an_earlier_export(user, names, write, tmp_path, name):
    user.window.open_file(source := write(VILLAGE_CSV, name))
    user.wait()
    user.document.edit_population(name="Desa")
    user.wait()
    names += [(None, ".csv")] * 3
    export(user)
    export(user)
    user.session.exports.everything()
    user.message()
    assert source.read_text(encoding="utf-8") == VILLAGE_CSV and not user.questions
    assert len(list(tmp_path.glob("*.csv"))) == 5  # with the summary


def test_a_blank_workbook_is_not_suggested_over_a_filled_one(user, names, write):
    filled = write("figures", "Data.xlsx")
    names.append((None, None))
    user.session.exports.blank_workbook()
    user.wait()
    assert filled.read_bytes() == b"figures" and filled.with_name("Data (2).xlsx").exists()


@pytest.mark.parametrize("forgotten", ["source", "settings"])
def test_replacing_an_input_has_a_warning_of_its_own(user, names, source, forgotten):
    """The project may come from another computer, or its source may have been reworded."""
    settings().remove("inputs") if forgotten == "settings" else user.document.edit_population(source="The office")
    user.wait()
    names += [("Desa.csv", None), ("Desa", ".csv"), ("Desa.csv", None)]
    user.answers = ["Choose another name", "Cancel", "Replace my data file"]
    export(user)
    assert source.read_text(encoding="utf-8") == VILLAGE_CSV
    export(user)
    assert source.read_text(encoding="utf-8-sig").startswith("table")
    assert ["your data came from" in question for question in user.questions] == [True] * 3


def test_a_dot_in_a_name_is_kept(user, names, source, tmp_path):
    names += [("Kec. Gegelang", ".csv"), ("Kec. Lingsar", None), ("Desa 2024.1", None), ("Desa 2024.2", None)]
    export(user)
    export(user)
    for _ in range(2):
        user.session.saving.save(rename=True)
        user.wait()
    made = {path.name for path in tmp_path.glob("*.*")} - {source.name}
    assert made == {"Kec. Gegelang.csv", "Kec. Lingsar.xlsx", "Desa 2024.1.lifetable", "Desa 2024.2.lifetable"}


def test_the_question_is_about_the_name_with_its_ending(user, names, source, tmp_path):
    names += [("Desa 2024.1", None)] * 2
    user.session.saving.save()
    user.wait()
    user.document.edit_population(notes="later")
    user.answers = ["Cancel"]
    user.session.saving.save(rename=True)
    user.wait()
    assert user.questions == ["“Desa 2024.1.lifetable” already exists. Replace it?"]
    assert load_project(tmp_path / "Desa 2024.1.lifetable").populations[0].notes == ""
