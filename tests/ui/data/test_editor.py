import re
from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QLocale, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from lifetable_gui.document.edits.editing import with_cells
from lifetable_gui.ui.state import region
from tests.samples import DEATHS, LABELS, PEOPLE, UN_MX, VILLAGE_CSV, csv_of, village

SHIFT = Qt.KeyboardModifier.ShiftModifier


def column(user, role):
    return list(user.document.population.column(role))


def cursor(user):
    return user.editor.currentIndex().row(), user.editor.currentIndex().column()


def pick(user, text):
    menu = user.shown(QMenu)
    next(action for action in menu.actions() if action.text() == text).trigger()
    menu.close()
    user.activate()


def test_a_table_can_be_typed_with_tab_and_enter(user):
    user.click(user.window.start_screen.buttons["new-table"])
    user.wait()
    assert "no figures yet" in user.workspace.results.problem.text()
    user.type("".join(f"{deaths:g}\t{people:g}\n" for deaths, people in zip(DEATHS, PEOPLE, strict=True)))
    assert (column(user, "deaths"), column(user, "population")) == (DEATHS, PEOPLE)
    assert user.table.ex[0] == pytest.approx(village().table.ex[0], abs=0.3)
    assert f"{user.table.ex[0]:.1f} years (95% interval" in user.workspace.results.headline.text()


def test_typing_replaces_arrows_move_on_and_escape_gives_up(user):
    user.example()
    user.click_cell(user.editor, 0, 1)
    user.type("7")
    user.press("Down")
    user.type("8")
    user.press("Right")
    user.type("9")
    user.press("Escape")
    assert (column(user, "deaths")[:2], column(user, "population")[1], cursor(user)) == ([7, 8], 438, (1, 2))
    user.press("F2", "End", "Left")
    user.type("0\n")
    assert column(user, "population")[1] == 4308


def test_undo_and_redo_bring_the_results_along(user):
    user.example()
    before = user.table.ex[0]
    user.click_cell(user.editor, 0, 1)
    user.type("30\n")
    after = user.table.ex[0]
    assert after < before - 5 and user.window.isWindowModified()
    user.press("Ctrl+Z")
    assert user.table.ex[0] == before and not user.window.isWindowModified()
    user.press("Ctrl+Y")
    assert user.table.ex[0] == after


def test_a_result_that_arrives_does_not_disturb_typing(user):
    user.example()
    user.click_cell(user.editor, 0, 1)
    user.type("4\n1")
    user.wait()
    user.type("2\n")
    assert column(user, "deaths")[:2] == [4, 12]


@pytest.mark.parametrize(
    ("example", "row", "at", "typed", "reason"),
    [
        (0, 3, 1, "none", "Age 10-14, deaths: “none” is not a number"),
        (3, 3, 1, "1.2", "Age 10-14, qx: 1.2 is above 1"),
        (1, 8, 1, "96925", "Age 35-39, lx: survivors rise"),
        (0, 7, 0, "32-34", "Ages 30-31 are missing"),
        (0, 7, 0, "28-34", "28-34 overlaps 25-29"),
    ],
)
def test_a_bad_cell_is_marked_kept_and_leaves_no_stale_result(user, example, row, at, typed, reason):
    user.example(example)
    user.click_cell(user.editor, row, at)
    user.type(typed + "\n")
    assert user.table is None
    cell, results = user.editor.cells.index(row, at), user.workspace.results
    assert (
        cell.data() == typed
        and reason in cell.data(Qt.ItemDataRole.ToolTipRole)
        and cell.data(Qt.ItemDataRole.BackgroundRole)
    )
    assert (results.headline.text(), results.plot.chart, results.complete.cells.rowCount()) == ("", None, 0)
    user.click_cell(user.workspace.notices, 0, 0)
    assert cursor(user) == (row, at)


def test_a_block_with_decimal_commas_and_a_header_is_pasted_at_the_cursor(user):
    user.press("Ctrl+N")
    user.paste(csv_of("nMx", [str(rate).replace(".", ",") for rate in UN_MX]).replace("\n", "\r\n"))
    assert column(user, "mx") == UN_MX
    assert user.table.ex[0] == pytest.approx(35, abs=0.1)
    user.press("Ctrl+Z")
    assert user.document.population.roles == ("age", "deaths", "population")


def test_a_whole_table_can_be_pasted_on_the_start_screen_or_over_another(user):
    user.paste(csv_of("Umur\tPenduduk\tKematian", LABELS, PEOPLE, DEATHS, separator="\t"))
    assert column(user, "deaths") == DEATHS
    user.paste(csv_of("age\tnmx", LABELS, UN_MX, separator="\t"))
    assert (len(user.document.project.populations), column(user, "mx")) == (1, UN_MX)


def test_a_doubtful_paste_asks_and_a_typed_thousand_is_a_thousand(user):
    user.example()
    user.click_cell(user.editor, 0, 2)
    user.answers = ["The whole number 1408"]
    user.paste("1.408\n2.047\n")
    user.click_cell(user.editor, 2, 2)
    user.type("3.120\n")
    assert column(user, "population")[:3] == [1408, 2047, 3120]


def test_copy_cut_fill_down_insert_and_delete(user):
    user.example()
    user.click_cell(user.editor, 0, 0)
    user.click_cell(user.editor, 1, 2, SHIFT)
    user.press("Ctrl+C")
    assert QApplication.clipboard().text() == "0\t3\t112\n1-4\t1\t438\n"
    user.click_cell(user.editor, 0, 1)
    user.click_cell(user.editor, 2, 1, SHIFT)
    user.press("Ctrl+D")
    assert column(user, "deaths")[:4] == [3, 3, 3, 0]
    user.press("Ctrl+X")
    assert column(user, "deaths")[:4] == ["", "", "", 0]
    user.press("Ctrl+=")
    assert column(user, "age")[:4] == ["", "", "", "0"]
    user.press("Ctrl+-")
    assert column(user, "age") == LABELS


def test_columns_and_age_templates(user):
    user.press("Ctrl+N", "Ctrl+T")
    pick(user, "0-4, 5-9, … 75+")
    user.press("Ctrl+L")
    pick(user, "lx")
    assert (user.document.population.roles[1], column(user, "age")[::15]) == ("lx", ["0-4", "75+"])


def test_tab_leaves_the_table_at_its_end(user):
    user.example()
    user.click_cell(user.editor, 19, 2)
    user.type("\t")
    assert not user.editor.hasFocus()


@pytest.mark.parametrize(
    ("place", "language", "written", "header"),
    [
        ("id_ID", "en", "1,408", "table;age;"),
        ("en_US", "id", "1.408", "table,age,"),
        ("ms_MY", "id", "1.408", "table,age,"),
    ],
)
def test_the_clipboard_and_csv_follow_the_region_not_the_language(
    user, monkeypatch, write, tmp_path, place, language, written, header
):
    monkeypatch.setattr(region, "QLocale", SimpleNamespace(system=lambda: QLocale(place)))
    monkeypatch.setattr(region, "_list_separator", str)
    user.window.open_file(write(VILLAGE_CSV))
    user.wait()
    user.document.set_population(with_cells(user.document.population, {(0, 1): 1.408}))
    user.window.set_language(language)
    user.wait()
    user.editor.go_to(0, 1)
    user.editor.copy()
    assert QApplication.clipboard().text() == written + "\n"
    page = ElementTree.fromstring(re.sub("<meta.*?>", "", QApplication.clipboard().mimeData().html()))
    assert page.find(".//td").get("{urn:schemas-microsoft-com:office:excel}num") == "1.408"
    user.editor.go_to(1, 1)
    user.editor.paste()
    assert user.document.population.column("deaths")[:2] == (1.408, 1.408) and not user.questions
    user.wait()
    user.session.exports.table_to(tmp_path / "out.csv")
    user.wait()
    assert (tmp_path / "out.csv").read_text(encoding="utf-8").startswith("\ufeff" + header)


def test_a_stand_in_name_is_typed_over_and_the_users_own_is_added_to(user):
    user.window.commands["new-table"].trigger()
    user.settle()
    user.activate()
    name = user.workspace.data.name
    for typed, expected in (("Gegelang", "Gegelang"), ("Desa ", "Desa Gegelang")):
        user.editor.setFocus()
        QTest.mouseClick(name, Qt.MouseButton.LeftButton, pos=QPoint(2, name.height() // 2))
        user.settle()
        user.type(typed)
        assert user.document.population.name == expected


def test_single_ages_are_copied_as_numbers_and_age_groups_as_text(user):
    user.example()
    user.workspace.results.abridged.copy()
    page = ElementTree.fromstring(re.sub("<meta.*?>", "", QApplication.clipboard().mimeData().html()))
    ages = [(row[0].text, row[0].get("sdval")) for row in page.iter("tr")]
    assert ages[1:3] == [("0", "0.0"), ("1-4", None)]
