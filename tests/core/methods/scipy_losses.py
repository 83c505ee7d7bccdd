"""The least loss that scipy's own fitter finds for Heligman-Pollard on each national table, from three starts.

They take half a minute and owe nothing to our code, so they are recorded: `python -m tests.core.methods.scipy_losses`.
"""

import json
from pathlib import Path

import numpy as np

from benchmarks.baseline import STARTS, scipy_loss
from benchmarks.national_tables import national_tables
from tests.samples import AGES, nqx_of

_RECORD = Path(__file__).with_suffix(".json")


def best_of(table):
    return min(scipy_loss(np.array(AGES), np.array(nqx_of(table.qx)), start) for start in STARTS)


def recorded():
    return {int(number): loss for number, loss in json.loads(_RECORD.read_text()).items()}


if __name__ == "__main__":
    _RECORD.write_text(json.dumps({table.number: best_of(table) for table in national_tables()}) + "\n")
