from dataclasses import replace

import pytest

from lifetable_gui import api
from lifetable_gui.core.progress import unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.document.batch import work_through
from lifetable_gui.document.district.worked import Worked
from lifetable_gui.document.project import Project
from tools.make_district import district_csv


@pytest.mark.parametrize("borrow", [False, True])
def test_after_an_edit_only_what_it_changes_is_worked_out_again(write, borrow):
    populations = tuple(api._populations(write(district_csv(9, (2024,)))))
    project, worked, everyone = (
        Project(populations, recipe=Recipe(borrow=borrow)),
        Worked(),
        range(len(populations)),
    )
    worked.of(project, everyone, unwatched)
    edited = replace(project, populations=(replace(populations[0], completeness=0.5), *populations[1:]))
    assert worked.count_missing(edited) == (len(populations) if borrow else 1)
    worked.of(edited, [2, 3], unwatched)
    afresh = work_through(edited.populations, edited.conventions, edited.recipe)
    found = [outcome.table.ex[0] for outcome, _ in worked.of(edited, everyone, unwatched)]
    assert found == pytest.approx([outcome.table.ex[0] for outcome in afresh], abs=0.01)
