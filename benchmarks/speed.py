"""Speed and memory without the window, each beside a baseline from the same run. Linux only.

python -m benchmarks.speed [fitting] [comparing] [batch] [starting] [register] [workbook]
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from threading import Event, Thread

import numpy as np
import pandas as pd
import xlsxwriter

from benchmarks.baseline import relative_errors, scipy_loss
from benchmarks.leave_one_out import simulated_village
from benchmarks.national_tables import national_tables
from lifetable_gui.core.ages import group_labels, usual_groups
from lifetable_gui.core.expansion import Expansion, expand, expand_each
from lifetable_gui.core.judging.comparison import Criteria, compare
from lifetable_gui.core.recipe import Recipe


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The least of the repeats, since noise only ever adds."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def process(*words: object) -> tuple[float, float]:
    """The seconds of a Python process, and the peak megabytes of it and its workers together."""
    # An installed program has its modules compiled.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "OPENBLAS_NUM_THREADS": "1"}
    kilobytes, ended, start = [0], Event(), time.perf_counter()
    with subprocess.Popen([sys.executable, *map(str, words)], stdout=subprocess.DEVNULL, env=environment) as child:

        def watch() -> None:
            while not ended.wait(0.1):
                with suppress(OSError):
                    kilobytes.append(resident_kilobytes(child.pid))

        Thread(target=watch).start()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = status
        ended.set()
    if status:
        raise RuntimeError(f"{words} failed")
    return time.perf_counter() - start, max(usage.ru_maxrss, *kilobytes) / 1024


def resident_kilobytes(pid: int) -> int:
    """With its children's. Libraries that they share are counted for each."""
    folder = Path(f"/proc/{pid}")
    children = [int(child) for listed in folder.glob("task/*/children") for child in listed.read_text().split()]
    pages = int((folder / "statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") // 1024 + sum(map(resident_kilobytes, children))


def baseline_seconds() -> float:
    """For one table."""
    tables = [table.abridged().table for table in national_tables()[::10]]
    return seconds(lambda: [scipy_loss(table.ages, table.qx[:-1]) for table in tables]) / len(tables)


def fitting() -> None:
    sources = [table.abridged() for table in national_tables()]
    theirs: list[float] = []
    base = seconds(lambda: theirs.extend(scipy_loss(source.table.ages, source.table.qx[:-1]) for source in sources))
    print(f"scipy's least_squares: {1000 * base / len(sources):.1f} ms a table")
    for key in ("hp8", "auto"):
        taken = seconds(lambda key=key: list(expand_each(sources, Recipe(key))), 3)  # type: ignore[misc]
        results = [result for result in expand_each(sources, Recipe(key)) if isinstance(result, Expansion)]
        ours = [
            np.sum(relative_errors(one.table.qx, one.source.table.ages, one.source.table.qx[:-1]) ** 2)
            for one in results
        ]
        worse = int(np.sum(np.array(ours) > np.array(theirs) * (1 + 1e-6)))
        print(
            f"{key}: {1000 * taken / len(sources):.2f} ms a table, {base / taken:.1f} times as fast; worse loss on {worse} of {len(ours)}"
        )


def comparing() -> None:
    base, random = baseline_seconds(), np.random.default_rng(0)
    tables = national_tables()[::40]
    for size in (0, 5_000, 100_000, 10_000_000):
        sources = [simulated_village(table, size, random) if size else table.abridged() for table in tables]
        taken = np.array([seconds(partial(list, compare(source, Recipe(), Criteria()))) for source in sources])
        print(
            f"compare, {size or 'exact'}: median {np.median(taken):.2f} s "
            f"({np.median(taken) / base:.0f} baseline fits), slowest {taken.max():.2f} s"
        )
        runs = []
        for source in sources if size else ():
            start = time.perf_counter()
            chains = next(
                notice for notice in expand(source, Recipe("hp8-bayes")).assumptions if notice.code == "chains"
            )
            runs.append((time.perf_counter() - start, chains.values["r_hat"], chains.values["draws"]))
        if runs:
            times, r_hat, draws = np.array(runs, dtype=float).T
            print(
                f"  hp8-bayes: median {np.median(times):.1f} s ({np.median(times) / base:.0f} baseline fits), slowest {times.max():.1f} s"
            )
            print(f"  worst R-hat {r_hat.max():.3f}, fewest effective draws {draws.min():.0f}")


def write_tables(path: Path, count: int) -> None:
    random, labels = np.random.default_rng(0), group_labels(usual_groups())
    given = [table.observations().values for table in national_tables()]
    with path.open("w") as file:
        file.write("area,sex,age,nqx\n")
        for number in range(count):
            nqx = 1 - (1 - given[number % len(given)]) ** random.lognormal(0, 0.02, len(labels))
            sex = national_tables()[number % len(given)].sex
            file.writelines(f"A{number},{sex},{label},{q:.8f}\n" for label, q in zip(labels, nqx, strict=True))


def write_counts(path: Path, count: int) -> None:
    """Deaths and population, of places with 5,000 to a million people."""
    random, labels = np.random.default_rng(0), group_labels(usual_groups())
    places = [simulated_village(table, 1e7, random) for table in national_tables()]
    with path.open("w") as file:
        file.write("area,sex,age,deaths,population\n")
        for number in range(count):
            place, share = places[number % len(places)], 10 ** random.uniform(3.7, 6) / 1e7
            assert place.counts is not None
            rows = zip(
                labels, random.poisson(share * place.counts.deaths), share * place.counts.population, strict=True
            )
            file.writelines(
                f"A{number},{place.observations.sex},{label},{deaths},{people:.0f}\n"
                for label, deaths, people in rows
            )


KINDS = {"nqx": write_tables, "deaths and population": write_counts}


def batch() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for kind, write in KINDS.items():
            for count in (1_400, 14_000, 140_000):
                write(path := Path(folder) / "tables.csv", count)
                # A shared machine's pace drifts within minutes, so the baseline is taken on both sides of each run.
                before = [baseline_seconds() for _ in range(3)]
                taken, memory = process("-m", "lifetable_gui.cli", "expand", path, "--quiet")
                base = np.mean([*before, *(baseline_seconds() for _ in range(3))])
                print(
                    f"{count:,} tables of {kind}, file to CSV: {taken:.1f} s "
                    f"({taken / count / base:.3f} baseline fits of {1000 * base:.1f} ms a table), {memory:.0f} MB"
                )


def starting() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for kind, write in KINDS.items():
            write(path := Path(folder) / "table.csv", 1)
            commands = ("-c", "import numpy, scipy.linalg"), ("-m", "lifetable_gui.cli", "expand", path, "--quiet")
            base, taken = np.min([[process(*words)[0] for words in commands] for _ in range(10)], axis=0)
            print(
                f"one table of {kind}: {taken:.2f} s, {taken / base:.2f} times importing numpy and scipy.linalg ({base:.2f} s)"
            )


def write_register(path: Path, people: int) -> None:
    random = np.random.default_rng(0)
    born = np.datetime64("2018-12-31") - random.integers(0, 90 * 365, people)
    died = np.maximum(born, np.datetime64("2014-01-01") + random.integers(0, 1826, people))
    dies = (
        random.random(people) < 0.002 + 0.5 * ((np.datetime64("2019-01-01") - born).astype(float) / 365 / 90) ** 6
    )
    columns = {
        "id": 5201000000000000 + np.arange(people),
        "name": [f"Person {number}" for number in range(people)],
        "sex": random.choice(["M", "F"], people),
        "birth": born.astype(str),
        "death": np.where(dies, died.astype(str), ""),
    }
    pd.DataFrame(columns).to_csv(path, index=False)


def register() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for people in (250_000, 500_000, 1_000_000):
            path = Path(folder) / "register.csv"
            # In a process of its own: a child's peak memory starts from its parent's.
            process("-c", f"from benchmarks.speed import *; write_register(Path({str(path)!r}), {people})")
            base = min(
                process("-c", f"import pandas; pandas.read_csv({str(path)!r}, parse_dates=['birth', 'death'])")[0]
                for _ in range(3)
            )
            words = (
                "-m",
                "lifetable_gui.cli",
                "records",
                path,
                "--from",
                "2014-01-01",
                "--to",
                "2018-12-31",
                "--quiet",
            )
            taken, memory = min(process(*words) for _ in range(3))
            print(
                f"{people:,} people: {taken:.1f} s, {taken / base:.1f} times pandas.read_csv ({base:.1f} s), {memory:.0f} MB"
            )


def write_workbook(path: Path, rows: int, stray: bool) -> None:
    with xlsxwriter.Workbook(path) as book:
        sheet, as_date = book.add_worksheet(), book.add_format({"num_format": "yyyy-mm-dd"})
        for row in range(rows):
            sheet.write_row(row, 0, [row, f"Person {row}", "MF"[row % 2]])
            sheet.write(row, 3, 10_000 + row * 7 % 30_000, as_date)
        if stray:
            sheet.write("XFD1048576", "x")


def workbook() -> None:
    library = "from python_calamine import load_workbook; load_workbook({!r}).get_sheet_by_index(0).to_python()"
    ours = "from lifetable_gui.reading.sources.loading import *; load_file(Path({!r}), None, lambda share: None)"
    with tempfile.TemporaryDirectory() as folder:
        paths = {stray: str(Path(folder) / f"{stray}.xlsx") for stray in (False, True)}
        for stray, path in paths.items():
            process("-c", f"from benchmarks.speed import *; write_workbook(Path({path!r}), 250_000, {stray})")
        base = min(process("-c", "import pandas; " + library.format(paths[False]))[0] for _ in range(3))
        for stray, path in paths.items():
            taken, memory = min(process("-c", ours.format(path)) for _ in range(3))
            print(
                f"250,000 rows{' and a stray last cell' * stray}: {taken:.1f} s, "
                f"{taken / base:.1f} times calamine alone ({base:.1f} s), {memory:.0f} MB"
            )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (fitting, comparing, batch, starting, register, workbook)}
    for name in sys.argv[1:] or parts:
        parts[name]()
