"""Accuracy and speed, and the calibration. Run each as `python -m benchmarks.NAME`."""

import os

# As in the product's own commands: on matrices this small, threads only add overhead.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
