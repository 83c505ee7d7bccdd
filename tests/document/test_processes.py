import os
import sys
import time
from functools import partial

import pytest

from lifetable_gui import language
from lifetable_gui.core.abridged import OPEN_BY_LAW
from lifetable_gui.core.progress import Cancelled, unwatched
from lifetable_gui.core.recipe import Recipe
from lifetable_gui.core.separation import Conventions
from lifetable_gui.document import batch, processes
from lifetable_gui.document.processes import shared_out
from lifetable_gui.report.translation import use_language
from tests.mixed_batch import everything_in, mixed_populations
from tests.samples import DEATHS, LABELS, PEOPLE
from tests.worker_jobs import in_a_worker_first, in_workers_only, say


@pytest.fixture
def started(monkeypatch):
    """The workers that were started."""
    found, start = [], processes._start
    monkeypatch.setattr(processes, "_start", lambda: found.append(start()) or found[-1])
    return found


def with_one_worker(works, tmp_path, progress=unwatched):
    jobs = [partial(in_a_worker_first, tmp_path / "taken", os.getpid(), work) for work in works]
    return shared_out(jobs, len(jobs), 1, progress)


def test_a_batch_is_the_same_from_several_processes_as_from_one(monkeypatch, tmp_path, started):
    populations = mixed_populations(40)
    alone = list(batch.work_through(populations, Conventions(), Recipe()))
    monkeypatch.setattr(batch, "_AT_ONCE", 4)
    monkeypatch.setattr(batch, "spare_cores", lambda: 1)
    monkeypatch.setattr(batch, "shared_out", lambda works, *_: with_one_worker(works, tmp_path))
    shared = list(batch.work_through(populations, Conventions(), Recipe(), every_core=True))
    assert list(map(everything_in, shared)) == list(map(everything_in, alone))
    assert all(outcome.population is population for outcome, population in zip(shared, populations, strict=True))
    by_law = [one for outcome in shared for one in outcome.notices if one.code == OPEN_BY_LAW.code]
    assert by_law and all(one.message is OPEN_BY_LAW for one in by_law)
    assert (tmp_path / "taken").exists() and started[0].poll() is not None


def test_the_command_keeps_its_order_notices_and_status_with_workers(monkeypatch, tmp_path, lifetable, write):
    rows = (
        f"P{number},{age},{-1 if number == 3 else deaths + number},{people}\n"
        for number in range(12)
        for age, deaths, people in zip(LABELS, DEATHS, PEOPLE, strict=True)
    )
    words = "expand", write("place,age,deaths,population\n" + "".join(rows)), "--method", "king"
    alone = lifetable(*words)
    monkeypatch.setattr(batch, "_AT_ONCE", 2)
    monkeypatch.setattr(batch, "shared_out", lambda works, *_: with_one_worker(works, tmp_path))
    assert lifetable(*words) == alone
    assert alone.status == 2 and "P3: row" in alone.err and alone.rows.table.nunique() == 11


def test_only_a_long_batch_that_asks_starts_workers(monkeypatch, started):
    monkeypatch.setattr(batch, "_AT_ONCE", 2)
    monkeypatch.setattr(batch, "spare_cores", lambda: 1)
    for count, every_core, workers in ((4, True, 0), (6, False, 0), (6, True, 1)):
        list(batch.work_through(mixed_populations(count), Conventions(), None, every_core=every_core))
        assert len(started) == workers


def test_a_worker_speaks_the_current_language(tmp_path, qapp):
    use_language("id")
    assert set(with_one_worker([partial(say, "Deaths")] * 4, tmp_path)) == {language.tr("Deaths")} != {"Deaths"}


def test_cancelling_does_not_wait_for_a_worker(tmp_path, started):
    def cancel_once_it_works(_):
        if (tmp_path / "taken").exists():
            raise Cancelled

    with pytest.raises(Cancelled):
        list(
            with_one_worker(
                [partial(in_workers_only, os.getpid(), time.sleep, 600)] * 4, tmp_path, cancel_once_it_works
            )
        )
    assert started[0].poll() is not None


def test_the_job_of_a_worker_that_dies_is_done_here(tmp_path):
    works = [partial(in_workers_only, os.getpid(), os._exit, number) for number in range(9)]
    assert list(with_one_worker(works, tmp_path)) == list(range(9))


@pytest.mark.parametrize("command", [["no-such-program"], [sys.executable, "-c", "print('hello')"]])
def test_all_is_done_here_if_no_worker_starts(monkeypatch, command):
    monkeypatch.setattr(processes, "worker_command", lambda: command)
    works = [partial(in_workers_only, os.getpid(), os._exit, number) for number in range(9)]
    assert list(shared_out(works, 9, 2, unwatched)) == list(range(9))


@pytest.mark.parametrize(
    ("program", "worker"), [("lifetable-gui.exe", "lifetable.exe"), ("lifetable-gui", "lifetable")]
)
def test_an_installed_window_starts_the_command_beside_it(monkeypatch, tmp_path, program, worker):
    monkeypatch.setattr(sys, "executable", str(tmp_path / program))
    assert processes.worker_command() == [str(tmp_path / worker), "--worker", "en"]
