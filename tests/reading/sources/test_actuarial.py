from importlib.resources import files

import pytest
from pymort import MortXML

from tests.samples import codes

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def published(number):
    return (files("pymort") / "table_xml" / f"t{number}.xml").read_bytes()


def rows(grid):
    return [grid.row(row) for row in range(grid.height)]


@pytest.mark.parametrize(
    ("number", "select"), [(50012, False), (3215, True), (1041, True), (852, True), (2372, True)]
)
def test_the_ultimate_table_is_the_one_that_pymort_reads(load, number, select):
    source, theirs = load(published(number)), MortXML(published(number).decode("utf-8-sig"))
    (title, _), header, *body = rows(*source.grids)
    assert (title.split(), header) == (theirs.ContentClassification.TableName.split(), ["age", "qx"])
    assert {int(age): float(q) for age, q in body} == theirs.Tables[-1].Values["vals"].to_dict()
    assert codes(source) == ["select-left-out"] * select


def test_other_shapes(load):
    assert rows(*load(published(1501)).grids)[1:3] == [["Year", "age", "qx"], ["1900", "0", "0.145957"]]
    assert rows(*load(published(2718)).grids)[1:3] == [["age", "lx"], ["1", "1000"]]
    assert [age for age, _ in rows(*load(published(23004)).grids)[2:6]] == ["0", "1", "5", "10"]
    assert [grid.name.split("-")[-2] for grid in load(published(3132)).grids] == ["Employee", "Healthy Annuitant"]


def test_the_scaling_factor_is_a_power_of_ten(load):
    scaled = published(50012).replace(b"<ScalingFactor>0", b"<ScalingFactor>3").replace(b"0.03223", b"32.23")
    source = load(scaled)
    assert (source.grids[0].row(2), codes(source)) == (["0", "0.03223"], ["scaled"])


def test_what_is_refused(refusal):
    assert {refusal(published(number)) for number in (753, 3608, 2835, 3140, 1473)} == {"not-mortality"}
    assert refusal(published(2153)) == refusal(published(1554)) == "only-select"
    assert refusal(published(50012)[:3000]) == "damaged-file"
    assert (
        refusal('<?xml version="1.0"?><!DOCTYPE XTbML [<!ENTITY a "b">]><XTbML>&a;</XTbML>') == "not-a-table-file"
    )


EXPORT = """Table Name:,"Made-up table – Male, ANB"
Table Identity:,1
Content Type:,Insured Lives Mortality

Table # ,1
Scaling Factor:,0
"Row, Column (if applicable)->id:",Age,Duration

Row\\Column,1,2
20,0.001,0.002
21,0.002,0.003

Table # ,2
Scaling Factor:,0
"Row, Column (if applicable)->id:",Age

Row\\Column,1
22,0.004
23,0.005
"""


def test_the_csv_export(load, refusal, cells):
    source = load(EXPORT.encode("cp1252"))
    assert rows(*source.grids) == [
        ["Made-up table – Male, ANB", ""],
        ["age", "qx"],
        ["22", "0.004"],
        ["23", "0.005"],
    ]
    assert cells(*source.grids)["B19"] == "0.005"
    assert "select-left-out" in codes(source)
    assert refusal(EXPORT.replace("Insured Lives Mortality", "Projection Scale")) == "not-mortality"


@pytest.mark.parametrize("encoding", ["gbk", "utf-16"])
def test_a_declared_encoding(load, encoding):
    text = published(50012).decode("utf-8-sig").replace("utf-8", encoding).replace("1993 Indonesia", "生命表")
    assert load(text.encode(encoding)).grids[0].row(0)[0].startswith("生命表 TMI")
