from dataclasses import replace

import pytest
from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QScrollArea,
    QToolBar,
)

from lifetable_gui.core.methods.registry import METHODS
from lifetable_gui.ui.dialogs.about import AboutDialog
from tests.ui.samples import district


def whole(view):
    """How many rows and columns are in sight with nothing cut off."""
    room, model = view.viewport().rect(), view.model()
    rows = [room.contains(view.visualRect(model.index(row, 0))) for row in range(model.rowCount())]
    columns = [
        room.contains(view.visualRect(model.index(0, at))) and view.columnWidth(at) >= view.sizeHintForColumn(at)
        for at in range(model.columnCount())
    ]
    return sum(rows), sum(columns)


@pytest.mark.parametrize("code", ["en", "id", "ms"])
def test_a_small_screen_shows_the_figures_the_populations_and_the_method_together(user, code):
    first, *others = district(10)
    rates = tuple(0.001234567 * (row + 1) for row in range(19))
    user.open(
        [replace(first, roles=(*first.roles, "mx", "qx", "dx"), columns=(*first.columns, *[rates] * 3)), *others]
    )
    user.window.set_language(code)
    for key in ("auto", "relational", "hp8"):
        user.document.choose_method(key)
        user.settle()
        rows, columns = whole(user.editor)
        assert rows >= 19 and columns >= 5 and user.workspace.notices.isVisible()
        rows, columns = whole(user.workspace.populations.view)
        assert rows >= 12 and columns == 5
        assert not any(area.verticalScrollBar().maximum() for area in user.workspace.findChildren(QScrollArea))
    assert user.window.size() == QSize(1366, 696)


def test_the_method_panel_takes_only_what_it_needs(user):
    user.example(3)
    panel, heights = user.workspace.method_panel, []
    for key in ("auto", "relational", "auto"):
        user.choose(panel.method, key)
        user.settle()
        heights.append(panel.height())
    assert METHODS["relational"].options and heights[0] == heights[2] < heights[1] < 130


def test_one_click_gives_the_results_to_the_plot_or_the_table(user):
    user.example(3)
    results, buttons = user.workspace.results, user.workspace.tabs.fill_buttons
    for part, plot, table in (("plot", True, False), ("table", False, True), ("table", True, True)):
        user.click(buttons[part])
        user.settle()
        assert (results.plot.isVisible(), results.complete.isVisible()) == (plot, table)
        assert plot or whole(results.complete)[0] >= 20
    user.press("Ctrl+3", "Ctrl+4")
    assert buttons["plot"].isChecked() and not user.workspace.side_by_side.table.isVisible()


def test_a_low_window_shows_only_the_plot_until_the_user_chooses(user):
    user.example()
    table = user.workspace.results.complete
    for height, is_shown in ((490, False), (696, True), (490, False)):
        user.window.resize(960, height)
        user.settle()
        assert (user.window.height(), table.isVisible()) == (height, is_shown)
    user.click(user.workspace.tabs.fill_buttons["plot"])
    user.window.resize(960, 495)
    user.settle()
    assert table.isVisible()


def test_a_clerk_with_one_village_sees_few_controls_and_much_of_the_table(user):
    user.example()
    user.settle()
    kinds = (QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit)
    controls = [
        widget
        for kind in kinds
        for widget in user.window.findChildren(kind)
        if widget.isVisible() and not isinstance(widget.parent(), QAbstractSpinBox)
    ]
    assert len(controls) <= 18 and not user.workspace.populations.isVisible()
    assert whole(user.workspace.results.complete)[0] >= 19


def test_tab_reaches_each_pane_in_reading_order(user):
    user.open(district(2))
    space, seen = user.workspace, []
    space.populations.filters.search.setFocus()
    for _ in range(45):
        seen.append(QApplication.focusWidget())
        if seen[-1] is space.editor:
            space.editor.go_to(19, 2)
        user.type("\t")
    wanted = [
        *space.populations.filters.choosers.values(),
        space.populations.view,
        space.data.name,
        space.data.details["years"],
        space.editor,
        space.notices.buttons[0],
        space.method_panel.method,
        space.results.complete,
    ]
    assert [widget for widget in dict.fromkeys(seen) if widget in wanted] == wanted
    assert space.tabs.fill_buttons["plot"] in seen


@pytest.mark.parametrize(("theme", "is_light_ink"), [("light", False), ("dark", True)])
def test_icons_are_drawn_for_a_dense_screen_in_the_themes_ink(user, theme, is_light_ink):
    user.example(3)
    user.window.set_theme(theme)
    bar = user.window.findChild(QToolBar)
    icons = [action.icon() for action in bar.actions() if not action.isSeparator()]
    assert len(icons) == 9
    for icon in icons:
        assert bar.iconSize() * 2 in icon.availableSizes()
        image = icon.pixmap(bar.iconSize(), 2).toImage()
        pixels = [image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height())]
        assert {pixel.lightness() > 128 for pixel in pixels if pixel.alpha() > 200} == {is_light_ink}


def test_about_shows_the_icons_licence(user):
    user.window.commands["about"].trigger()
    dialog = user.shown(AboutDialog)
    user.choose(dialog.library, "Lucide")
    assert "ISC License" in dialog.licence.toPlainText()
