import random

import pytest

from lifetable_gui.reading.sources.loading import load_pasted
from tests.samples import AGES, DEATHS, LABELS, PEOPLE

TABLE = [["age", "deaths", "population"], *([*map(str, row)] for row in zip(LABELS, DEATHS, PEOPLE, strict=True))]


def rows(text):
    (grid,) = load_pasted(text).grids
    return [grid.row(row) for row in range(grid.height)]


@pytest.mark.parametrize(
    "gaps", [["\t", "\t\t"], ["\t"] * 9 + ["\t\t"], ["\t", " \t", "   ", "\t \t"], ["\t", " "]]
)
@pytest.mark.parametrize("seed", range(10))
def test_tabs_and_spaces_that_only_align(seed, gaps):
    draw = random.Random(seed)
    assert rows("".join(f"{a}{draw.choice(gaps)}{b}{draw.choice(gaps)}{c}\n" for a, b, c in TABLE)) == TABLE


@pytest.mark.parametrize("trimmed", [False, True])
@pytest.mark.parametrize("seed", range(20))
def test_an_empty_cell_between_tabs_stays_empty(seed, trimmed):
    draw = random.Random(seed)
    table = [TABLE[0]] + [[age, *(cell * (draw.random() > seed / 50) for cell in rest)] for age, *rest in TABLE[1:]]
    assert rows("\n".join("\t".join(row).rstrip("\t" * trimmed) for row in table)) == table


def test_a_remark_after_an_empty_cell_does_not_move_the_figures():
    lines = ["\t".join(row) for row in TABLE]
    lines[3] = "5-9\t\t300\tlost"
    assert rows("\n".join(lines))[3] == ["5-9", "", "300", "lost"]


def test_a_gap_among_aligned_columns_stays_in_its_column():
    lines = ["age\tdeaths\t\tpopulation", *("\t".join(row[:2]) + "\t\t" + row[2] for row in TABLE[1:])]
    lines[2], lines[3] = "1-4     1\t\t400", "5-9\t\t\t300"
    assert rows("\n".join(lines))[2:4] == [["1-4", "1", "400"], ["5-9", "", "300"]]


def test_commas_padded_with_tabs_and_decimal_commas_after_tabs():
    assert rows("".join(f"{a},\t{b}\t,{c}\n" for a, b, c in TABLE)) == TABLE
    assert rows("age\tqx\n0\t,05\n1\t,01\n5\t,02\n")[1] == ["0", ",05"]


@pytest.mark.parametrize("separator", [" ", "\t", ","])
@pytest.mark.parametrize(("name", "title"), [('"{}"', "{}"), ('"{}"', '"{}"'), ("{}", "{}")])
def test_row_names_have_no_header(separator, name, title):
    lines = [map(title.format, TABLE[0])]
    lines += [[name.format(at), str(AGES[at - 1]), *row[1:]] for at, row in enumerate(TABLE) if at]
    assert rows("\n".join(map(separator.join, lines)))[:2] == [["", *TABLE[0]], ["1", "0", *TABLE[1][1:]]]


def test_a_separator_at_the_end_of_each_line_is_no_row_name():
    assert rows('age,qx\n"1",0.1,\n"2",0.2,\n"3",0.3,\n')[:2] == [["age", "qx"], ["1", "0.1"]]
