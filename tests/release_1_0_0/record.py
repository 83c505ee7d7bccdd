"""What a user's program can rely on, of the script's results and of each command's output.

`recorded.json` holds this as release 1.0.0 gave it. To record again, with that release's source in FOLDER:

    PYTHONPATH=FOLDER python tests/release_1_0_0/record.py
"""

import argparse
import inspect
import io
import json
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

from lifetable_gui import __version__, api
from lifetable_gui.cli.arguments import build_parser
from lifetable_gui.core.methods.registry import METHODS

HERE = Path(__file__).resolve().parent
RECORD = HERE / "recorded.json"
COMMANDS = [line for line in (HERE / "commands.txt").read_text().splitlines() if line and line[0] != "#"]
_NAMING = ("table", "method", "estimator")


def lay_out(folder):
    work = shutil.copytree(HERE / "inputs", folder / "work")
    shutil.copy(HERE.parent / "writing" / "projects" / "version-1.lifetable", work)
    return work


def of_table(frame):
    """The columns in order, each with its names, or its figures in five rows. Sentences may be reworded."""
    frame = frame.sort_values("method") if "method" in frame else frame
    rows = sorted({round(share * (len(frame) - 1)) for share in (0, 0.1, 0.4, 0.7, 1)})
    columns = {}
    for key, values in frame.items():
        if key in _NAMING:
            columns[key] = list(dict.fromkeys(values))
        elif pd.api.types.is_numeric_dtype(values) and key not in ("notices", "problem", "remark"):
            columns[key] = [None if pd.isna(value) else float(f"{value:.8g}") for value in values.iloc[rows]]
        else:
            columns[key] = None
    return {"rows": len(frame), "columns": columns}


def of_file(path):
    if path.suffix == ".csv":
        return of_table(pd.read_csv(path))
    if path.suffix == ".xlsx":
        sheets = pd.read_excel(path, sheet_name=None, engine="calamine")
        return {"sheets": list(sheets), "first": of_table(next(iter(sheets.values())))}
    content = path.read_bytes()
    if path.suffix == ".txt":
        lines = content.decode().splitlines()
        return {"lines": len(lines), "header": lines[2].split(), "e0": [float(lines[3].split()[-1])]}
    marks = (
        b"%PDF",
        b"word/document.xml",
        b"\\begin{tabular}",
        b"longtable",
        b"Our title",
        b"Our office",
        b"An author",
    )
    return {"holds": [mark.decode() for mark in marks if mark in content]}


def of_command(command, status, out, err):
    """Called in the folder where it ran."""
    found = {"status": status, "says why": bool(status and err)}
    if command == "--version":
        found["prints"] = re.sub(r"\d+", "N", out)
    elif command.startswith("methods"):
        found["keys"] = re.findall(r"^(?:--set )?([a-z][\w-]*)(?:=| +[A-Z])", out, re.MULTILINE)
    else:
        found["out"] = of_table(pd.read_csv(io.StringIO(out))) if out else None
        found["files"] = {path.name: of_file(path) for path in (*Path().glob("out.*"), *Path().glob("summary.*"))}
    return found


def of_script():
    found = {}
    for name, result in runpy.run_path(str(HERE / "script.py"))["results"]().items():
        if isinstance(result, api.Result):
            assert isinstance(result.notices, tuple) and all(isinstance(one, str) for one in result.notices)
            parameters = {key: [float(f"{value:.8g}")] for key, (value, _) in result.parameters.items()}
            found[name] = {"table": of_table(result.table), "parameters": parameters}
        else:
            found[name] = {"refused": bool(str(result))}
    return found


def interface():
    """Every public name, argument, flag, option and choice."""
    found = list(api.__all__)
    for function in (api.abridged, api.read, api.expand):
        for at, one in enumerate(inspect.signature(function).parameters.values()):
            found.append(f"{function.__name__}({'*' if one.kind is one.KEYWORD_ONLY else at}, {one.name})")
    (commands,) = (one for one in build_parser()._actions if isinstance(one, argparse._SubParsersAction))
    for name, parser in commands.choices.items():
        for action in parser._actions:
            for flag in action.option_strings:
                choices = () if flag == "--open-age" else action.choices or ()
                found += [f"{name} {flag}", *(f"{name} {flag} {choice}" for choice in choices)]
    for key, method in METHODS.items():
        found.append(key)
        for option in method.options:
            found += [f"{key} {option.key}", *(f"{key} {option.key}={choice}" for choice in option.choices)]
    return found


def record():
    assert __version__ == "1.0.0" and not Path(api.__file__).is_relative_to(HERE.parent.parent), api.__file__
    entries = {"interface": interface()}
    for command in (None, *COMMANDS):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(lay_out(Path(folder)))
            if command is None:
                entries |= {f"script: {name}": found for name, found in of_script().items()}
            else:
                words = [sys.executable, "-m", "lifetable_gui.cli", *shlex.split(command)]
                ran = subprocess.run(words, capture_output=True, encoding="utf-8", check=False)
                entries[command] = of_command(command, ran.returncode, ran.stdout, ran.stderr)
            os.chdir(HERE)
    lines = (f"{json.dumps(key)}: {json.dumps(value, separators=(',', ':'))}" for key, value in entries.items())
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    record()
