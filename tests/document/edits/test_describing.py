from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lifetable_gui.core.observations import Sex
from lifetable_gui.document.dimensions import Kind, dimensions_in
from lifetable_gui.document.edits.describing import DimensionEdit, with_added, with_dimensions_edited, with_replaced
from lifetable_gui.document.notation.vocabulary import sex_in
from lifetable_gui.document.population import Population


def known_as(told, name=None):
    return Population(name or told, (), (), sex_in(told) or Sex.BOTH, dimensions=dimensions_in(told))


def keeping(population, **values):
    return [
        DimensionEdit(one.header, one.header, one.kind, values.get(one.header)) for one in population.dimensions
    ]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Oslo / men / 2019", "Norway / Bergen / men / 2019"),
        ("Oslo / men / 2019 (2)", "Norway / Bergen / men / 2019"),
        ("Oslo / 2019", "Bergen / 2019"),
        ("Oslo", "Bergen"),
        ("Oslo, revised", "Oslo, revised"),
    ],
)
def test_only_a_name_made_from_dimensions_follows_them(name, expected):
    population = known_as("Oslo / men / 2019", name)
    edits = [DimensionEdit(None, "Country", Kind.PLACE, "Norway"), *keeping(population, Group="Bergen")]
    edited = with_dimensions_edited(population, edits)
    assert (edited.name, [one.value for one in edited.dimensions]) == (
        expected,
        ["Norway", "Bergen", "men", "2019"],
    )


def test_a_name_outlives_its_last_dimension_and_headers_stay_apart():
    population = known_as("Oslo / 2019")
    assert with_dimensions_edited(population, []).name == "Oslo / 2019"
    alike = [replace(edit, header="Key") for edit in keeping(population)]
    assert [one.header for one in with_dimensions_edited(population, alike).dimensions] == ["Key", "Key 2"]


def test_a_change_of_sex_takes_the_files_own_word_and_a_name_of_its_own():
    before = [known_as("Oslo / men"), known_as("Oslo / women")]
    after = with_replaced(before, {0: replace(before[0], sex=Sex.FEMALE)})
    assert [one.name for one in after] == ["Oslo / women (2)", "Oslo / women"]
    assert with_replaced(after, {0: replace(after[0], sex=Sex.BOTH)})[0].name == "Oslo / Both sexes"


@given(st.lists(st.dictionaries(st.integers(0, 3), st.sampled_from(Sex)), max_size=6))
def test_sex_dimension_and_name_stay_in_step(steps):
    populations = [known_as(f"{place} / {sex}") for place in ("Oslo", "Bergen") for sex in ("men", "women")]
    for step in steps:
        populations = with_replaced(
            populations, {at: replace(populations[at], sex=sex) for at, sex in step.items()}
        )
        assert all(sex_in(one.dimensions[1].value) == sex_in(one.name) == one.sex for one in populations)
        assert len({one.name for one in populations}) == 4


def test_added_names_are_numbered():
    added = with_added([known_as("A"), known_as("A (3)")], [known_as("A")] * 3)
    assert [one.name for one in added] == ["A", "A (3)", "A (2)", "A (4)", "A (5)"]
