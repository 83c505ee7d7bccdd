from dataclasses import replace

import numpy as np
import pytest

from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.notices import InputError
from lifetable_gui.document.aggregation.pooling import pooled
from lifetable_gui.document.aggregation.totals import find_totals
from lifetable_gui.document.dimensions import Dimension, kind_of, name_from
from lifetable_gui.document.population import Population, cells_of

AGES = tuple(group_labels(usual_groups()))
RATES = np.geomspace(0.0005, 0.15, len(AGES))


def villages(count, size=300, seed=1):
    random = np.random.default_rng(seed)
    people = np.round(np.outer(random.uniform(0.3, 3, count), np.linspace(size, size / 10, len(AGES))))
    return np.stack([random.poisson(people * RATES), people], axis=1)


def place(counts, **known):
    dimensions = tuple(Dimension(key, kind_of(key, [value]), value) for key, value in known.items())
    columns = (AGES, *map(cells_of, counts))
    return Population(name_from(dimensions), ("age", "deaths", "population"), columns, dimensions=dimensions)


A, B, C, D = villages(4)
ALL = A + B + C + D


def flat(*counts):
    return [place(one, Region=f"R{index}") for index, one in enumerate(counts)]


LAYOUTS = {
    "total": [*flat(A, B, C, D), place(ALL, Region="Total")],
    "known by its figures": flat(A, B, ALL, C, D),
    "subtotals above": flat(ALL, A + B, A, B, C + D, C, D),
    "subtotals below": flat(A, B, A + B, C, D, C + D, ALL),
    "subtotals first": flat(ALL, A + B, C + D, A, B, C, D),
    "a district of one village": flat(ALL, A + B + C, A, B, C, D, D),
    "levels": [
        place(ALL, District="Indonesia"),
        place(A + B, District="X"),
        place(A, District="X", Village="a"),
        place(C, District="Y", Village="a"),
        place(B, District="X", Village="b"),
        place(D, District="Y", Village="d"),
        place(C + D, District="Y", Village="Jumlah"),
    ],
    "sexes and places": [
        place(counts, Region=region, Sex=sex)
        for region, men, women in (("X", A, B), ("Y", C, D), ("State Total", A + C, B + D))
        for sex, counts in (("Male", men), ("Female", women), ("Both sexes", men + women))
    ],
    "years": [
        *(place(counts, Year=str(year)) for year, counts in enumerate((A, B, C, D), 2016)),
        place(np.array([ALL[0], ALL[1] / 4]), Year="2016-2019"),
    ],
}


def counts_of(population):
    return np.array(population.columns[1:])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_everyone_is_counted_once(layout):
    pool = pooled(LAYOUTS[layout], "pool")
    assert counts_of(pool) == pytest.approx(ALL)
    assert pool.remarks[1].code == "pool-totals-left-out"
    assert pool.remarks[1].values["count"] == len(LAYOUTS[layout]) - 4


@pytest.mark.parametrize(
    "sums",
    [
        {"Bogor": (0, 1, 2, 3)},
        {"North": (0, 1), "South": (2, 3)},
        {"North": (0, 1), "South": (2, 3), "Bogor": (0, 1, 2, 3)},
    ],
)
def test_a_total_known_by_its_figures_is_one_for_both_sexes_too(sums):
    men, women = villages(4, seed=2), villages(4, seed=3)
    members = {f"V{at}": (at,) for at in range(4)} | sums
    everyone = [
        place(counts[list(own)].sum(axis=0), Village=name, Sex=sex)
        for name, own in members.items()
        for sex, counts in (("Male", men), ("Female", women), ("Both sexes", men + women))
    ]
    both = {3 * at + 2: set(own) for at, own in enumerate(members.values())}
    totals = find_totals(everyone)
    for total, own in both.items():
        assert totals[total] & both.keys() == {other for other in both if both[other] < own}


def test_a_total_may_hold_a_few_deaths_of_unknown_residence():
    more = ALL.copy()
    more[0, 3] += 2
    assert find_totals(flat(A, B, C, D, more)) == {4: {0, 1, 2, 3}}


def test_a_district_among_most_of_its_villages_is_their_total_but_a_large_town_is_not():
    small = villages(1, size=60, seed=4)[0]
    listed = flat(A, B, C, D)
    assert find_totals([*listed, place(ALL + small, Region="Kecamatan Ciawi")]) == {4: {0, 1, 2, 3}}
    assert find_totals([*listed, place(ALL + small, Region="Ciawi")]) == {}
    assert find_totals([*listed, place(5 * ALL, Region="Kota Bogor")]) == {}


def test_a_total_stays_when_only_some_of_its_parts_are_chosen():
    everyone = flat(A + B, A, B, C)
    pool = pooled([everyone[0], everyone[1], everyone[3]], "pool", everyone)
    assert counts_of(pool) == pytest.approx(A + B + C)
    assert (pool.remarks[1].code, pool.remarks[1].values["names"]) == ("pool-parts-left-out", "R1")


@pytest.mark.parametrize(
    "pair",
    [
        [place(A, Year="2015-2017"), place(B, Year="2016-2018")],
        [place(A, Region="Total", Sex="Male"), place(B, Region="X", Sex="Total")],
    ],
)
def test_a_partial_overlap_is_refused(pair):
    with pytest.raises(InputError, match="counted twice"):
        pooled(pair, "pool")


def test_a_pool_keeps_shared_dimensions_and_holds_only_its_own_parts():
    parts = [
        place(one, District="X", Village=name, Year="2019") for name, one in zip("abc", (A, B, C), strict=True)
    ]
    pool = pooled(parts[::2], "pool")
    assert [one.value for one in pool.dimensions] == ["X", "2019"]
    assert find_totals([*parts, pool]) == {3: {0, 2}}
    assert counts_of(pooled([pool, *parts[:2]], "again")) == pytest.approx(A + B + C)
    assert pooled(LAYOUTS["years"][:2], "").dimensions[0].value == "2016-2017"


def test_tables_without_dimensions_are_totals_only_by_name_or_figures():
    typed = [replace(one, dimensions=()) for one in flat(A, A, B)]
    assert find_totals([*typed, place(C, Region="X")]) == {}
    assert find_totals([*typed, replace(typed[0], name="Jumlah")]) == {3: {0, 1, 2}}


@pytest.mark.parametrize("size", [20, 300, 50_000])
def test_chance_finds_no_total_among_many_places_but_a_real_one_is_found(size):
    counts = villages(1000, size)
    assert find_totals(flat(*counts)) == {}
    assert find_totals(flat(*counts, counts[40:90].sum(axis=0))) == {1000: set(range(40, 90))}
