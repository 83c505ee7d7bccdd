import pytest

from lifetable_gui.core.progress import Cancelled
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document.batch import work_through
from tests.mixed_batch import everything_in, mixed_populations


@pytest.mark.parametrize(
    ("conventions", "recipe"),
    [
        (Conventions(), Recipe()),
        (Conventions(open_rule="corrected", ax_rule="reed-merrell"), Recipe("lagrange", adjust=True)),
        (Conventions(a0_rule="coale-demeny"), Recipe("king", closure="makeham")),
        (Conventions(), Recipe("hp9")),
    ],
    ids=["recommended", "corrected", "makeham", "heligman-pollard"],
)
def test_a_table_is_the_same_to_the_last_digit_alone_as_in_a_batch(conventions, recipe):
    populations = mixed_populations(60)
    together = list(work_through(populations, conventions, recipe))
    assert all(together[number].errors for number in (1, 21, 41))
    assert sum(outcome.table is not None for outcome in together) > 40
    for population, outcome in zip(populations, together, strict=True):
        (alone,) = work_through([population], conventions, recipe)
        assert everything_in(outcome) == everything_in(alone)


def test_a_batch_can_be_cancelled_between_any_two_tables():
    taken = []

    def cancel_after_the_first(_):
        if taken:
            raise Cancelled

    with pytest.raises(Cancelled):
        for outcome in work_through(mixed_populations(5), Conventions(), None, cancel_after_the_first):
            taken.append(outcome)
    assert len(taken) == 1
