import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from lifetable_gui.ui.dialogs.import_dialog import ImportDialog
from tests.reading.tables.known import E0, SINGLE, D, N
from tests.samples import LABELS, csv_of

DEATHS, PEOPLE = csv_of("age,deaths", LABELS, D), csv_of("Umur,Jumlah", LABELS, N)


def settled(user):
    dialog = user.shown(ImportDialog)
    user.qtbot.waitUntil(dialog.ok_button.isEnabled)
    return dialog


def test_a_question_offers_each_answer_with_a_live_preview(user, write):
    rates = SINGLE["mx"][:100].round(6)
    user.files = [write(csv_of("age,2019", range(100), rates))]
    user.press("Ctrl+O")
    dialog = settled(user)
    choices = {choice.text(): choice for choice in dialog.answers.buttons[0]}
    assert user.document.population is None and dialog.cells.sheet.headings[1] in ("nmx", "nqx")
    assert f"would be {E0:.1f}" in choices["Death rates (nmx)"].accessibleDescription()
    user.click(choices["Death rates (nmx)"])
    assert f"{E0:.1f} years" in settled(user).caption.text()
    user.click(dialog.ok_button)
    assert user.document.population.column("mx") == tuple(rates)


def test_the_sheet_is_coloured_by_its_reading_and_a_click_changes_a_column(user, write):
    user.window.open_file(write(csv_of("age,deaths,population,census", LABELS, D, N, [2 * size for size in N])))
    user.wait()
    user.window.trigger("see-reading")
    dialog = settled(user)

    def colours():
        return [dialog.cells.model().index(5, at).data(Qt.ItemDataRole.BackgroundRole).name() for at in range(4)]

    label, used, _, unused = colours()
    assert colours() == [label, used, used, unused] and len({label, used, unused}) == 3
    user.click_cell(dialog.cells, 5, 3)
    next(action for action in user.shown(QMenu).actions() if action.data() == "population").trigger()
    user.shown(QMenu).close()
    settled(user)
    assert colours() == [label, used, unused, used]
    user.click(dialog.ok_button)
    assert [one.column("population")[0] for one in user.document.project.populations] == [2 * N[0]]


@pytest.mark.parametrize("way", ["together", "population first", "by its button"])
def test_deaths_meet_their_population(user, write, way):
    deaths, people = write(DEATHS, "a.csv"), write(PEOPLE, "b.csv")
    if way == "by its button":
        user.window.open_file(deaths)
        assert user.table.ex[0] < E0 - 1
        user.files = [people]
        user.click(next(iter(user.workspace.notices.buttons.values())))
    for paths in {"together": [[deaths, people]], "population first": [[people], [deaths]]}.get(way, ()):
        user.session.opening.open_all(paths)
        user.wait()
    user.wait()
    assert user.table.ex[0] == pytest.approx(E0, abs=0.15) and len(user.document.project.populations) == 1


def test_an_example_gives_way_to_the_users_data_unless_it_was_touched(user, write):
    user.example()
    user.window.open_file(write(DEATHS, "mine.csv"))
    user.wait()
    assert [one.name for one in user.document.project.populations] == ["mine"]
    user.document.mark_saved(user.document.project, None)
    user.window.trigger("close")
    user.example()
    user.document.edit_population(years=2.0)
    user.window.open_file(write(DEATHS, "mine.csv"))
    user.wait()
    assert [one.name for one in user.document.project.populations] == ["Example village", "mine"]
