import os
import time
from functools import partial

from lifetable_gui.document import batch, processes
from lifetable_gui.ui.widgets.prompts import ProgressDialog
from tests.mixed_batch import mixed_populations
from tests.worker_jobs import in_a_worker_first, in_workers_only


def test_cancelling_an_export_stops_its_worker_and_leaves_no_file(user, monkeypatch, tmp_path):
    user.open(mixed_populations(3))
    started, start, mark = [], processes._start, tmp_path / "taken"
    endless = partial(in_a_worker_first, mark, os.getpid(), partial(in_workers_only, os.getpid(), time.sleep, 600))
    monkeypatch.setattr(processes, "_start", lambda: started.append(start()) or started[-1])
    monkeypatch.setattr(batch, "_AT_ONCE", 1)
    monkeypatch.setattr(batch, "spare_cores", lambda: 1)
    monkeypatch.setattr(
        batch,
        "shared_out",
        lambda _, *rest: ([(None, None, ())] for _ in processes.shared_out([endless] * 3, *rest)),
    )
    user.session.exports.everything_to(tmp_path / "all.csv")
    user.qtbot.waitUntil(mark.exists, timeout=60_000)
    user.window.findChild(ProgressDialog).reject()
    user.qtbot.waitUntil(lambda: started[0].poll() is not None and not list(tmp_path.glob("*all*")), timeout=30_000)
