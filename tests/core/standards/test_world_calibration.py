"""The fitting of the world's model, on made-up countries whose truth is known."""

import numpy as np
import pytest

from benchmarks.calibrate_world import fit_open_group, fit_patterns, single_ages
from benchmarks.world_tables import AGES, WorldTable
from lifetable_gui.core.closing.open_group import correction_at
from lifetable_gui.core.observations import Sex
from lifetable_gui.core.standards.levels import national_levels, to_hazard
from lifetable_gui.core.standards.world import World
from lifetable_gui.core.table import years_lived
from tests.samples import village


def made_up(country, year, level, growth):
    hazard = to_hazard(national_levels().mean(Sex.MALE, level))
    years = years_lived(hazard)
    people = 100 * years * np.exp(-growth * np.arange(131))
    deaths, people = np.add.reduceat([people * hazard, people], AGES, axis=1)
    return WorldTable(country, "here", Sex.MALE, year, deaths / people, people)


def test_a_pattern_follows_its_countrys_trend_and_passes_over_a_crisis():
    years = np.arange(1952.5, 2025, 5)
    tables = [made_up("AAA", year, 25 if year == 1967.5 else 50 + (year - 1950) / 3, 0) for year in years]
    tables += [made_up("BBB", year, 70, 0) for year in years]
    patterns = fit_patterns(tables, single_ages(tables, national_levels()), ("AAA", "BBB"))
    world = World({}, ("AAA", "BBB"), {Sex.MALE: patterns}, np.empty(0))
    curves = np.array(
        [world.country_curve(name, Sex.MALE, year) for name, year in (("AAA", 1968), ("AAA", 2010), ("BBB", 1990))]
    )
    assert years_lived(to_hazard(curves)).sum(axis=1) == pytest.approx([56, 70, 70], abs=1)


def test_the_open_groups_regression_recovers_a_stable_population_that_it_has_not_seen():
    tables = [made_up("AAA", 2000, level, growth) for level in (55, 65, 80) for growth in (0, 0.01, 0.03)]
    unseen = made_up("BBB", 2000, 72, 0.02)
    source = village(*unseen.counts(65), sex=Sex.MALE)
    rate, _ = correction_at(fit_open_group(tables), 65).life_table_rate(source.open_rate, source.structure)
    true = unseen.abridged.table.ex[14]
    assert abs(1 / rate - true) < 0.3 < 1 < source.table.ex[-1] - true
