import re

import numpy as np
import openpyxl
import pandas as pd
import pytest
from pypdf import PdfReader
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent, QPageRanges
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QWidget,
)

from lifetable_gui.core.mcmc import sampler
from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.ui.dialogs.register_dialog import RegisterDialog
from lifetable_gui.ui.dialogs.report_dialog import ReportDialog
from lifetable_gui.ui.widgets.prompts import ProgressDialog
from tests.cli.test_commands import COMPLETE, villages
from tests.samples import DEATHS, HP_QX, LABELS, VILLAGE_CSV, changed, register_csv


@pytest.fixture
def slow_fit(user, monkeypatch):
    # The usual chains could end before the button shows.
    monkeypatch.setattr(sampler, "_FEWEST_ROUNDS", 120)
    user.example()
    user.choose(user.workspace.method_panel.method, "hp8-bayes")
    user.qtbot.waitUntil(user.workspace.cancel_button.isVisible)


def test_a_change_of_method_in_mid_fit_wins(user, slow_fit):
    assert user.workspace.results.headline.text() == ""
    user.choose(user.workspace.method_panel.method, "hp8")
    user.wait()
    assert user.workspace.outcome.result.recipe.method == "hp8"
    assert user.workspace.results.parameters.cells.columns.values[0][0] == "A"
    assert not user.workspace.cancel_button.isVisible()


def test_cancel_stops_the_fit_and_it_can_be_run_again(user, slow_fit, monkeypatch):
    user.click(user.workspace.cancel_button)
    assert not user.window.worker.is_busy() and user.workspace.outcome is None
    monkeypatch.setattr(sampler, "_FEWEST_ROUNDS", 4)
    user.click(user.workspace.again_button)
    assert user.table.ex_band is not None


def test_closing_in_mid_fit_is_clean(user, slow_fit):
    user.answers = ["Discard"]
    user.window.close()
    user.qtbot.waitUntil(lambda: not user.window.isVisible())
    assert user.questions == ["Save the changes to this project?"]


def test_the_panel_shows_each_methods_options_and_why_it_cannot_run(user):
    user.example(3)
    panel = user.workspace.method_panel
    for key, method in METHODS.items():
        user.choose(panel.method, key)
        user.wait()
        assert list(panel.options.controls) == [option.key for option in method.options]
        assert panel.reason.isVisible() == (key == "hp8-bayes") == (user.table is None)


def test_options_reach_the_result(user):
    user.example(3)
    panel = user.workspace.method_panel
    user.choose(panel.method, "gompertz")
    user.click(panel.more.toggle)
    user.activate()
    for box, text in (
        (panel.options.controls["from-age"], "50"),
        (panel.finishing.controls["last-age"], "100"),
        (panel.conventions.controls["open_expectancy"], "4,5"),
    ):
        box.setFocus()
        box.selectAll()
        user.type(text + "\n")
    user.click(panel.adjust)
    user.choose(panel.join, "kannisto")
    assert (user.table.open_age, user.table.ex[85]) == (100, pytest.approx(4.5))
    result = user.workspace.outcome.result
    assert result.filled_ages == tuple(range(50)) and {"adjusted", "joined"} <= {
        one.code for one in result.assumptions
    }


def test_the_plot_reads_out_zooms_and_resets(user):
    user.example()
    plot = user.workspace.results.plot
    whole, q50 = plot.extent(), user.table.qx[50]
    plot.view.scene().sigMouseMoved.emit(plot.view.getViewBox().mapViewToScene(QPointF(50.2, np.log10(q50))))
    assert plot.read_out.text().startswith("Age 50.") and f"Expanded: {q50:.5g}" in plot.read_out.text()
    plot.view.setFocus()
    user.type("+")
    assert plot.extent()[0] > whole[0]
    user.click(plot.reset_button)
    assert plot.extent() == pytest.approx(whole)
    titles = set()
    for index in range(5):
        user.workspace.results.plot_choice.setCurrentIndex(index)
        assert not plot.grab().isNull()
        titles.add(plot.chart.y_title)
    assert len(titles) == 5


def test_the_complete_table_can_be_copied(user):
    user.example()
    user.click_cell(user.workspace.results.complete, 0, 0)
    user.press("Ctrl+C")
    rows = [line.split("\t") for line in QApplication.clipboard().text().splitlines()]
    assert (len(rows), rows[0][:2], float(rows[51][1])) == (
        112,
        ["Age", "qx"],
        pytest.approx(user.table.qx[50], rel=1e-14),
    )
    user.window.commands["copy-latex"].trigger()
    assert QApplication.clipboard().text().startswith(r"\begin{longtable}")


def test_export_takes_the_cell_that_is_still_being_typed(user, tmp_path):
    user.example()
    user.click_cell(user.editor, 0, 1)
    user.type("9")
    user.files = [tmp_path / "out.csv"]
    user.press("Ctrl+E")
    assert user.table.qx[0] > 0.05
    np.testing.assert_allclose(pd.read_csv(tmp_path / "out.csv")["qx"], user.table.qx)


def test_a_folder_that_cannot_be_written_is_named_and_nothing_is_lost(user, tmp_path):
    user.example()
    for keys, name in (("Ctrl+E", "out.xlsx"), ("Ctrl+G", "plot.png"), ("Ctrl+S", "work.lifetable")):
        user.files = [tmp_path / "gone" / name]
        user.press(keys)
        assert re.search(f"gone.{name}” cannot be written: No such file", user.message())
    assert user.table is not None and user.document.path is None


def test_a_report_is_previewed_saved_and_printed(user, tmp_path):
    user.example()
    user.press("Ctrl+P")
    dialog = user.shown(ReportDialog)
    user.qtbot.keyClicks(dialog.fields["office"], "Kantor Desa")
    user.files = [tmp_path / "report.pdf"]
    user.click(dialog.buttons[".pdf"])
    user.qtbot.waitUntil((tmp_path / "report.pdf").exists, timeout=30_000)
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    dialog.print_on(printer)
    for name in ("report.pdf", "printed.pdf"):
        pages = PdfReader(tmp_path / name).pages
        assert len(pages) == len(dialog.preview.pages) and "Kantor Desa" in " ".join(
            pages[0].extract_text().split()
        )
    assert user.document.project.credits.office == "Kantor Desa"
    printer.setPageRanges(QPageRanges.fromString("1,3"))
    dialog.print_on(printer)
    assert len(PdfReader(tmp_path / "printed.pdf").pages) == 2


def test_comparing_methods_and_picking_one(user):
    user.example(3)
    user.press("Ctrl+2")
    user.wait()
    tab = user.workspace.methods
    assert tab.ranking.cells.rowCount() == len(METHODS) - 1 and "suits these data best" in tab.verdict.text()
    tab.ranking.sortByColumn(0, Qt.SortOrder.AscendingOrder)
    scores = tab.scores
    user.click_cell(tab.ranking, 0, 0)
    assert user.document.project.recipe.method == "beers" and not user.window.worker.is_busy("methods")
    assert tab.scores == scores and "Beers" in [series.name for series in tab.plot.chart.series]
    tab.ticks.item(0).setCheckState(Qt.CheckState.Unchecked)
    user.wait()
    assert "auto" not in {score.method for score in tab.scores}


def test_searching_selecting_comparing_and_pooling_populations(user, write):
    user.window.open_file(write(villages(North=DEATHS, South=DEATHS, Northeast=changed(DEATHS, at0=9))))
    user.wait()
    populations = user.workspace.populations
    user.qtbot.keyClicks(populations.filters.search, "nor")
    user.click_cell(populations.view, 0, 0)
    user.click_cell(populations.view, 1, 0, Qt.KeyboardModifier.ControlModifier)
    assert (populations.view.model().rowCount(), user.document.population.name) == (2, "Northeast / female")
    user.press("Ctrl+3")
    user.wait()
    tab = user.workspace.side_by_side
    tab.plot_choice.setCurrentIndex(4)
    assert tab.table.cells.rowCount() == 2 and "higher in “North / female”" in tab.sentence.text()
    user.window.commands["pool"].trigger()
    user.wait()
    assert user.document.population.column("deaths")[:2] == (12, 2)


@pytest.mark.parametrize("name", ["all.xlsx", "all.csv"])
def test_expand_all_writes_the_good_and_names_the_bad(user, write, tmp_path, name):
    user.window.open_file(write(villages(A=DEATHS, B=changed(DEATHS, at0="x"), C=DEATHS)))
    user.wait()
    user.files = [tmp_path / name]
    user.window.commands["expand-all"].trigger()
    message = user.message()
    assert "2 of 3 populations" in message and "B / female: Age 0, deaths" in message
    summary = (
        pd.read_csv(tmp_path / "all-summary.csv")
        if name == "all.csv"
        else pd.read_excel(tmp_path / name, "Summary", engine="openpyxl")
    )
    assert summary.iloc[:, 2].notna().tolist() == [True, False, True]


def test_expand_all_can_be_cancelled_and_leaves_no_file(user, write, tmp_path):
    user.window.open_file(write(villages(**{f"V{number}": DEATHS for number in range(3000)})))
    user.wait()
    (tmp_path / "out").mkdir()
    user.files = [tmp_path / "out" / "all.xlsx"]
    user.window.commands["expand-all"].trigger()
    user.qtbot.waitUntil(lambda: any(dialog.isVisible() for dialog in user.window.findChildren(ProgressDialog)))
    user.qtbot.keyClick(
        next(one for one in user.window.findChildren(ProgressDialog) if one.isVisible()), Qt.Key.Key_Escape
    )
    user.qtbot.waitUntil(lambda: not any((tmp_path / "out").iterdir()), timeout=30_000)
    assert not user.window.worker.is_busy()


def test_a_dropped_file_opens(user, write):
    content = QMimeData()
    content.setUrls([QUrl.fromLocalFile(str(write(VILLAGE_CSV)))])
    user.window.dropEvent(
        QDropEvent(
            QPointF(), Qt.DropAction.CopyAction, content, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        )
    )
    user.qtbot.waitUntil(lambda: user.document.population is not None)
    assert user.document.population.column("deaths") == tuple(DEATHS)


def test_a_register_shows_every_estimator_and_no_name_is_kept(user, write, tmp_path):
    user.window.open_file(write(register_csv(12_000), "register.csv"))
    dialog = user.shown(RegisterDialog)
    user.wait()
    assert (dialog.start.text(), dialog.end.text()) == ("2014-01-01", "2018-12-31")
    assert len(set(dialog.preview.cells.columns.values[1])) == 7
    user.click(dialog.by_sex)
    user.wait()
    user.click(dialog.ok_button)
    assert [population.sex for population in user.document.project.populations] == ["female", "male"]
    user.session.saving.save_to(tmp_path / "work.lifetable")
    user.wait()
    assert not re.search("Person \\d|5201000", (tmp_path / "work.lifetable").read_text(encoding="utf-8"))


def test_single_ages_can_be_abridged_or_made_the_reference(user, write):
    user.window.open_file(write(COMPLETE))
    user.wait()
    for command in ("as-reference", "regroup"):
        user.window.commands[command].trigger()
        user.wait()
    user.choose(user.workspace.method_panel.method, "relational")
    assert user.document.population.column("age") == tuple(LABELS)
    np.testing.assert_allclose(user.table.qx[:85], HP_QX[:85], rtol=1e-9)


@pytest.mark.parametrize("language", ["en", "id", "ms"])
def test_the_blank_workbook_reads_back_when_filled_in(user, tmp_path, language):
    user.window.set_language(language)
    user.files = [path := tmp_path / "blank.xlsx"]
    user.window.commands["blank-workbook"].trigger()
    user.wait()
    book = openpyxl.load_workbook(path)
    for row, deaths in enumerate(DEATHS, 4):
        book.active.cell(row, 4, deaths), book.active.cell(row, 5, 300)
    book.save(path)
    user.window.open_file(path)
    user.wait()
    (population,) = user.document.project.populations
    assert (population.sex, population.column("deaths")) == ("female", tuple(DEATHS))


def test_controls_have_names_and_labels_take_no_markup(user, write):
    user.window.open_file(write(villages(**{"<b>x</b>": DEATHS, "<img src=y>": DEATHS})))
    user.wait()
    user.workspace.show_tab(2)
    user.wait()
    for widget in user.workspace.findChildren(QWidget):
        is_control = isinstance(widget, QComboBox | QAbstractSpinBox | QLineEdit | QAbstractItemView)
        is_part = (
            isinstance(widget, QHeaderView)
            or isinstance(widget.parent(), QAbstractSpinBox)
            or widget.window() is not user.window
        )
        assert widget.accessibleName() or is_part or not is_control, widget
        if isinstance(widget, QLabel) and widget.textFormat() != Qt.TextFormat.PlainText:
            assert "<b>x" not in widget.text() and "<img src=y" not in widget.text()
    assert "&lt;b&gt;x" in user.workspace.side_by_side.plot.legend.text()


@pytest.mark.parametrize("language", ["en", "id", "ms"])
def test_it_fits_a_small_screen(user, language):
    user.example(3)
    user.window.set_language(language)
    user.wait()
    size = user.window.minimumSizeHint()
    assert size.width() <= 960 and size.height() <= 540
