import gc
import io
import os
from dataclasses import dataclass
from functools import cache

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pandas as pd
import pytest
from hypothesis import settings

from lifetable_gui import language
from lifetable_gui.cli import commands, main

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")
_parser = cache(commands.build_parser)  # building it is a fifth of the work of a small command


def pytest_collection_finish():
    # Or every collection of garbage looks through all the libraries again.
    gc.collect()
    gc.freeze()


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    monkeypatch.setenv("LIFETABLE_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LIFETABLE_DEBUG", "1")
    yield
    language.use("en", str)


@pytest.fixture
def write(tmp_path):
    def write_file(content, name="table.csv", encoding="utf-8"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write_file


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def rows(self):
        return pd.read_csv(io.StringIO(self.out))


@pytest.fixture
def lifetable(capfd, qapp, monkeypatch):
    """Runs the command line in this process."""
    monkeypatch.setattr(commands, "build_parser", _parser)

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Run(status, *capfd.readouterr())

    return run
