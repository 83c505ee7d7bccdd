"""Programs and commands written for release 1.0.0 give what they gave then, but for the corrections named here."""

import json
import math
import re
import shlex

import pytest

from tests.release_1_0_0 import record

RECORDED = json.loads(record.RECORD.read_text(encoding="utf-8"))
BY_THE_RECOMMENDED_METHOD = (
    "script: recommended",
    "expand town.csv",
    "expand nqx.csv",
    "expand two.csv -o out.xlsx --summary summary.csv",
)
EXPECTANCIES = re.compile(r"e(x|60|65)?(_low|_high)?")


def allowance(entry, column):
    """As arguments to `approx`."""
    if entry in BY_THE_RECOMMENDED_METHOD and column not in ("age", "n", "first_age", "deaths"):
        # It has since been calibrated on the whole world. Survivors and deaths at 110 are a few in 100,000.
        if EXPECTANCIES.fullmatch(column):
            return {"abs": 0.5}
        return {"rel": 0.25, "abs": 0 if column[0] in "qma" else 100}
    if column.endswith(("_low", "_high")) and ("bootstrap" in entry or entry == "expand version-1.lifetable"):
        # A bootstrap now draws the open group's doubt too, so all its draws differ, and is centred on the estimate.
        # That tells most in the project's small village.
        years, share = (0.5, 0.15) if "bootstrap" in entry else (1.5, 0.35)
        return {"abs": years} if column[0] == "e" else {"rel": share}
    if column in (
        "score",
        "shape_error",
        "roughness",
    ):  # methods are now judged on their own ages, and on unseen ones
        return {"abs": math.inf}
    return {"rel": 1e-4, "abs": 1e-9}


def check(entry, old, new, place=()):
    """Later releases may add to the end of anything that has names."""
    key = place[-1] if place else ""
    if isinstance(old, dict):
        assert isinstance(new, dict), place
        assert list(new)[: len(old)] == list(old), place
        for name in old:
            check(entry, old[name], new[name], (*place, name))
    elif key in ("keys", "sheets"):
        assert [name for name in new if name in old] == old, place
    elif isinstance(old, list) and any(isinstance(value, float) for value in old):
        if key.startswith("error_"):  # a group that a method only copies has no error now, where it had one of 0
            new = [0 if value is None and abs(was) < 1e-9 else value for was, value in zip(old, new, strict=True)]
        old, new = ([math.nan if value is None else value for value in values] for values in (old, new))
        assert new == pytest.approx(old, nan_ok=True, **allowance(entry, key)), (entry, place)
    else:
        assert new == old, (entry, place)


@pytest.fixture(autouse=True)
def among_the_inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(record.lay_out(tmp_path))


def test_every_name_argument_flag_and_choice_is_still_there():
    assert not set(RECORDED["interface"]) - set(record.interface())


def test_the_lists_use_every_flag_and_argument():
    flags = {name.split()[1] for name in RECORDED["interface"] if " --" in name} - {"--help"}
    assert flags <= {word for command in record.COMMANDS for word in command.split()}
    arguments = {name.split()[1][:-1] for name in RECORDED["interface"] if name.endswith(")")}
    assert arguments <= set(re.findall(r"(\w+)=", (record.HERE / "script.py").read_text()))


def test_the_script():
    found = {f"script: {name}": value for name, value in record.of_script().items()}
    assert list(found) == [entry for entry in RECORDED if entry.startswith("script: ")]
    for entry, value in found.items():
        check(entry, RECORDED[entry], value)


@pytest.mark.parametrize("command", record.COMMANDS)
def test_a_command(lifetable, command):
    ran = lifetable(*shlex.split(command))
    check(command, RECORDED[command], record.of_command(command, ran.status, ran.out, ran.err))
