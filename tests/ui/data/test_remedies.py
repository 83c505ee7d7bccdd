import re
from dataclasses import replace

from PySide6.QtGui import QAction

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.core.notices import warning
from lifetable_gui.document.aggregation.totals import POOLED
from lifetable_gui.document.edits import editing
from lifetable_gui.ui.data.remedies import REMEDIES, remedy_of
from lifetable_gui.ui.populations.pool_dialog import PoolDialog
from lifetable_gui.ui.shell.menus import ENTRIES
from tests.samples import DEATHS, changed
from tests.ui.samples import village

GUESSED = warning("guessed", "Something was guessed.")()


def offered(user):
    user.wait()
    notices = user.workspace.notices
    return [(notices.notices[row].code, button.text()) for row, button in notices.buttons.items()]


def test_every_remedy_names_a_notice_and_a_command():
    sources = "".join(
        path.read_text(encoding="utf-8") for path in (RESOURCES.parent / "lifetable_gui").rglob("*.py")
    )
    codes = set(re.findall(r'(?:note|warning|error)\(\s*"([a-z-]+)"', sources))
    assert REMEDIES.keys() <= codes and set(REMEDIES.values()) <= ENTRIES.keys()


def test_a_remark_on_a_files_reading_leads_to_that_reading(qapp):
    commands, pooled = {"see-reading": QAction()}, POOLED(count=2)
    assert remedy_of(GUESSED, [GUESSED], commands) is commands["see-reading"]
    assert remedy_of(GUESSED, [], commands) is remedy_of(pooled, [pooled], commands) is None


def test_pooling_is_offered_only_while_there_are_others_with_counts(user):
    user.open([village("A"), editing.without_column(village("Deaths alone"), 2)])
    assert offered(user) == []
    user.document.edit(populations=(*user.document.project.populations, village("B", changed(DEATHS, at0=9))))
    assert offered(user) == [("few-deaths", "Pool with others…")]
    user.click(user.workspace.notices.buttons[0])
    dialog = user.shown(PoolDialog)
    assert dialog.ticks.count() == 1 and not dialog.ok_button.isEnabled()
    user.click_cell(dialog.ticks, 0, 0)
    user.click(dialog.ok_button)
    user.wait()
    assert user.document.population.column("deaths")[:2] == (12, 2)


def test_deaths_alone_ask_first_for_the_population(user):
    user.open([replace(editing.without_column(village("A"), 2), remarks=(GUESSED,))])
    assert offered(user)[0] == ("stationary-population", "Add the population…")
    user.files = [None]
    user.click(user.workspace.notices.buttons[0])
    assert user.files == [], "the file chooser was opened"
