from dataclasses import replace

import pandas as pd
import pytest

from lifetable_gui.core.recipe import Recipe
from tests.districts import expectancies, villages


def listed(user):
    glances = user.workspace.populations.glances
    user.qtbot.waitUntil(lambda: all(glances.known) and not glances.dated, timeout=60_000)
    return [one.expectancy for one in glances.known]


def test_a_new_district_borrows_everywhere_until_the_user_says_otherwise(user, tmp_path):
    district = villages(8)
    user.document.add_own(district)
    box, borrowed = user.workspace.method_panel.borrow, expectancies(district)
    assert user.table.ex[0] == pytest.approx(borrowed[0]) and box.isVisible() and box.isChecked()
    assert listed(user) == pytest.approx(borrowed)

    user.document.set_population(replace(district[0], years=0.5))
    user.session.exports.table_to(tmp_path / "a.csv")
    edited = expectancies(user.document.project.populations)
    assert user.table.ex[0] == pytest.approx(edited[0])
    assert pd.read_csv(tmp_path / "a.csv")["ex"][0] == pytest.approx(edited[0])
    assert listed(user) == pytest.approx(edited) and edited[5] != pytest.approx(borrowed[5])

    user.click(box)
    assert user.table.ex[0] == pytest.approx(expectancies(user.document.project.populations[:1], Recipe())[0])


def test_it_is_offered_only_with_enough_places_and_never_switched_on_later(user):
    user.document.add_own(villages(4))
    user.settle()
    box = user.workspace.method_panel.borrow
    assert not box.isVisible()
    user.document.add_own(villages(8)[4:])
    user.settle()
    assert box.isVisible() and not box.isChecked()
