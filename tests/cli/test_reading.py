import pytest

from tests.reading.tables.known import E0, D, N
from tests.samples import LABELS, csv_of

DEATHS, PEOPLE = csv_of("age,deaths", LABELS, D), csv_of("age,population", LABELS, N)


def test_two_files_are_joined(lifetable, write):
    run = lifetable("expand", write(DEATHS, "deaths.csv"), write(PEOPLE, "population.csv"))
    assert (
        run.status == 0
        and run.rows["ex"][0] == pytest.approx(E0, abs=0.15)
        and set(run.rows["table"]) == {"deaths"}
    )


def test_the_faulty_one_of_two_files_is_named_and_neither_is_overwritten(lifetable, write):
    deaths, people = write(DEATHS, "deaths.csv"), write(PEOPLE, "population.csv")
    assert "error: empty.csv: The file is empty" in lifetable("abridged", deaths, write("", "empty.csv")).err
    assert lifetable("abridged", deaths, people, "-o", people).status == 2 and people.read_text() == PEOPLE


def test_inspect_prints_the_ledger(lifetable, write):
    run = lifetable("inspect", write(csv_of("age,deaths,population,blind", LABELS, D, N, range(30, 11, -1))))
    assert run.status == 0 and run.rows[["cells", "fate", "role", "figures"]].fillna("").to_numpy().tolist() == [
        ["A1:D1", "label", "header", 0],
        ["A2:A20", "label", "age", 1],
        ["B2:B20", "used", "deaths", 19],
        ["C2:C20", "used", "population", 19],
        ["D2:D20", "set-aside", "", 19],
    ]


def test_the_flags_of_an_answer_settle_its_question(lifetable, write):
    path = write(csv_of("age,population,deaths", LABELS, D, N))
    asked = lifetable("abridged", path)
    flags = asked.err.splitlines()[1].split("  ")[1].split()
    assert asked.status == 2 and lifetable("abridged", path, *flags).rows["deaths"].tolist() == D


def test_a_faulty_cell_in_a_join_is_named_and_the_other_tables_are_still_written(lifetable, write):
    deaths = csv_of("Deaths\nage,male,female", LABELS, ["#N/A", *D[1:]], D)
    people = csv_of("Population\nage,male,female", ["0-4", *LABELS[2:]], *[[N[0] + N[1], *N[2:]]] * 2)
    run = lifetable("abridged", write(deaths, "a.csv"), write(people, "b.csv"))
    assert (run.status, set(run.rows["table"])) == (2, {"female"}) and "Age 0, deaths: “#N/A”" in run.err
