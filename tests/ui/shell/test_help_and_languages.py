import os
import re
import subprocess
import sys

import pytest
from PySide6.QtWidgets import (
    QApplication,
    QFileDialog,
    QLineEdit,
    QScrollArea,
)

from lifetable_gui import language
from lifetable_gui.core.notices import _FLAG_HINT
from lifetable_gui.report.translation import use_language
from lifetable_gui.ui.dialogs.about import AboutDialog
from lifetable_gui.ui.dialogs.register_dialog import RegisterDialog
from lifetable_gui.ui.widgets.controls import Fold
from tests.report.test_reports import text_of
from tests.samples import VILLAGE_CSV, register_csv
from tools.translations import TRANSLATED, finished_translations, sentences, sentences_by_context


@pytest.mark.parametrize("code", TRANSLATED)
def test_every_sentence_is_translated_with_its_slots_and_compiled(code):
    known = finished_translations(code)
    wanted = [(context, sentence) for context, found in sentences_by_context().items() for sentence in found]
    assert [sentence for _, sentence in wanted if not known.get(sentence)] == [], "run python -m tools.translations"
    translator = use_language(code)
    for context, sentence in wanted:
        for pattern in (r"\{[^}]*\}", r"--[a-z-]+", r"&", r"%1"):
            assert sorted(re.findall(pattern, known[sentence])) == sorted(re.findall(pattern, sentence)), sentence
        assert "--" not in _FLAG_HINT.sub("", known[sentence])
        assert translator.translate(context, sentence) == known[sentence]
    assert all(language.tr(sentence) == known[sentence] for sentence in sentences())


def test_qts_own_menus_and_dialogs_follow_the_language(user):
    for code, undo, name in (
        ("id", "&Urungkan", "&Nama berkas:"),
        ("ms", "Buat &asal", "&Nama fail:"),
        ("en", "&Undo", "File &name:"),
    ):
        user.window.set_language(code)
        field, chooser = QLineEdit(), QFileDialog()
        assert field.createStandardContextMenu().actions()[0].text().startswith(undo)
        assert chooser.labelText(QFileDialog.DialogLabel.FileName) == name


def test_every_slot_can_be_filled():
    for sentence in sentences():
        values = dict.fromkeys(re.findall(r"\{(\w+)", sentence), 1.0)
        assert "{" not in language.fill(sentence, values), sentence
        assert not {"rows", "column"} & values.keys(), "these two names place a notice"


@pytest.mark.parametrize(
    ("code", "headline", "radix"),
    [("id", "saat lahir adalah 68,4 tahun", "100.000"), ("ms", "ketika lahir ialah 68.4 tahun", "100,000")],
)
def test_the_window_and_the_report_speak_the_language(user, lifetable, write, tmp_path, code, headline, radix):
    user.example()
    user.window.set_language(code)
    user.wait()
    assert headline in user.workspace.results.headline.text()
    assert user.workspace.results.complete.cells.index(0, 2).data() == radix
    lifetable("report", write(VILLAGE_CSV), "-o", tmp_path / "report.html", "--language", code)
    found = text_of(tmp_path / "report.html")
    assert headline in found and not re.search(r"\b(the|of|and|deaths)\b", found)


def test_about_shows_qts_licence(user):
    user.window.commands["about"].trigger()
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in user.shown(AboutDialog).licence.toPlainText()


def test_the_window_shows_before_the_slow_libraries_load():
    program = """
import sys
from PySide6.QtWidgets import QApplication
from lifetable_gui.ui import app
from lifetable_gui.ui.shell import crashes
from lifetable_gui.ui.shell import window
application = QApplication([])
app.configure()
window.MainWindow().show()
print(sorted({"numpy", "scipy", "pandas", "pyqtgraph"} & sys.modules.keys()))
"""
    assert (
        subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.strip()
        == "[]"
    )


@pytest.mark.parametrize("code", language.LANGUAGES)
def test_no_pane_is_cut_off_on_a_small_screen(user, code):
    user.example()
    user.window.set_language(code)
    user.window.showNormal()
    user.window.resize(1366, 730)
    user.wait()
    folds = user.workspace.findChildren(Fold)
    for fold in folds:
        fold.toggle.click()
    user.wait()
    QApplication.processEvents()
    areas = user.workspace.findChildren(QScrollArea)
    assert len(folds) == len(areas) == 2
    assert [area.widget().width() - area.viewport().width() for area in areas] == [0, 0]


@pytest.mark.parametrize("code", language.LANGUAGES)
def test_a_registers_column_headings_and_notes_are_shown_whole(user, write, code):
    user.window.set_language(code)
    user.window.open_file(write(register_csv(3_000), "register.csv"))
    dialog = user.shown(RegisterDialog)
    dialog.resize(1120, 660)  # its size on a 1366 x 768 screen
    user.wait()
    header = dialog.cells.horizontalHeader()
    assert [at for at in range(header.count()) if header.sectionSize(at) < header.sectionSizeHint(at)] == []
    preview = dialog.preview
    assert preview.horizontalScrollBar().maximum() == 0
    assert [row for row in range(7) if preview.rowHeight(row) < preview.sizeHintForRow(row)] == []


def test_a_plots_lines_keep_their_weight_on_a_dense_screen():
    program = """
from PySide6.QtWidgets import QApplication
import numpy as np
from lifetable_gui.report.charts import Chart, Series
from lifetable_gui.ui.results.plot import Plot
application = QApplication([])
series = Series("level", "line", np.array([0.0, 100.0]), np.array([1.0, 1.0]))
plot = Plot()
plot.resize(500, 300)
plot.show()
plot.show_chart(Chart("", "", (series,)))
application.processEvents()
image = plot.view.grab().toImage()
colours = [image.pixelColor(image.width() * 53 // 100, y) for y in range(image.height())]
print(sum(colour.saturation() > 127 for colour in colours) / image.devicePixelRatio())
"""
    run = subprocess.run(
        [sys.executable, "-c", program],
        capture_output=True,
        text=True,
        check=True,
        env=os.environ | {"QT_SCALE_FACTOR": "3"},
    )
    assert float(run.stdout) == pytest.approx(2, abs=0.4)
